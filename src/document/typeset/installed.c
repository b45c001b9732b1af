#include "document/typeset/installed.h"

#include "base/loaded.h"

#include <fontconfig/fontconfig.h>
#include <stdlib.h>
#include <string.h>

#define FONTCONFIG_FUNCTIONS(X)                                                                                    \
    X(FcConfigDestroy) X(FcConfigGetFonts) X(FcInitLoadConfigAndFonts) X(FcPatternGetString)

typedef struct {
    FONTCONFIG_FUNCTIONS(LOADED_MEMBER)
} Fontconfig;

static const char *property(Arena *arena, const Fontconfig *lib, const FcPattern *face, const char *name)
{
    FcChar8 *text = NULL;
    return lib->FcPatternGetString(face, name, 0, &text) == FcResultMatch ? text_format(arena, "%s", text) : NULL;
}

static int by_path(const void *a, const void *b)
{
    return strcmp(((const Installed *)a)->path, ((const Installed *)b)->path);
}

InstalledFaces installed_faces(Arena *arena)
{
    InstalledFaces faces = {0};
    void *library = loaded_library_if_any(SONAME_FONTCONFIG);
    if (!library)
        return faces;
    const Fontconfig lib = {FONTCONFIG_FUNCTIONS(LOADED_VALUE)};
    FcConfig *config = lib.FcInitLoadConfigAndFonts();
    if (!config)
        return faces;
    const FcFontSet *all = lib.FcConfigGetFonts(config, FcSetSystem);
    for (int i = 0; all && i < all->nfont; i++) {
        const Installed face = {property(arena, &lib, all->fonts[i], FC_POSTSCRIPT_NAME),
                                property(arena, &lib, all->fonts[i], FC_FILE)};
        if (face.name && face.path)
            PUSH(arena, faces, face);
    }
    lib.FcConfigDestroy(config);
    if (faces.count)
        qsort(faces.items, faces.count, sizeof *faces.items, by_path);
    return faces;
}
