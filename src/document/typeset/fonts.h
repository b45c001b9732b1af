/* The faces, and which of them each role falls back through. Read-only once loaded. */
#pragma once

#include "base/context.h"
#include "document/tree/theme.h"
#include "document/typeset/face.h"
#include "document/typeset/installed.h"

typedef struct {
    LIST(const Face *) faces, chains[ROLE_COUNT];
} Fonts;

/* A user's own faces. They come first in their roles; the built-in chain supplies what they lack. */
typedef struct {
    const char *folder;               /* NULL for none */
    const char *families[ROLE_COUNT]; /* a family, full, PostScript or file name; NULL to go by convention */
} FontChoice;

/* NULL after an error, which names the package to install. */
const Fonts *fonts_load(Context *cx, const FontChoice *choice);
/* The same, where the built-in faces are looked for in `folders`, not in the usual ones, before fontconfig is
 * asked. */
const Fonts *fonts_load_from(Context *cx, const FontChoice *choice, Strings folders);
/* Where faces are looked for, in this order. Fontconfig is asked last, and only once. */
typedef struct {
    const char *own_folder; /* the user's, or NULL */
    Strings folders;        /* for the built-in faces */
    bool asked;             /* whether fontconfig has been */
    InstalledFaces installed;
} FaceSearch;

typedef struct {
    const char *name; /* its PostScript name */
    bool serves[ROLE_COUNT];
} BuiltinFace;

typedef LIST(BuiltinFace) BuiltinFaces;

/* In the order in which each role falls back through them, whether or not they are installed. */
BuiltinFaces fonts_builtin_faces(Context *cx);
/* A face's name in what a PDF name may hold. */
const char *fonts_pdf_name(Arena *arena, const char *name);
Strings fonts_usual_folders(Context *cx);
/* The face with this PostScript name, with its `font`; or NULL. It lasts as long as the context's arena. */
Face *fonts_find(Context *cx, FaceSearch *search, const char *name);
/* The first face of the role that has the character, or NULL. */
const Face *fonts_face_for(const Fonts *fonts, FontRole role, uint32_t code_point, uint32_t *glyph);
/* "serif", "sans" or "bold". */
const char *font_role_name(FontRole role);
