/* The faces, and which of them each role falls back through. Read-only once loaded. */
#pragma once

#include "base/context.h"
#include "typeset/face.h"

typedef enum { ROLE_SERIF, ROLE_SANS, ROLE_BOLD, ROLE_COUNT } FontRole;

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
/* The first face of the role that has the character, or NULL. */
const Face *fonts_face_for(const Fonts *fonts, FontRole role, uint32_t code_point, uint32_t *glyph);
/* "serif", "sans" or "bold". */
const char *font_role_name(FontRole role);
