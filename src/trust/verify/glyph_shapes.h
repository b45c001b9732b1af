/* The outlines of glyphs as FreeType reads them, which is how most viewers do. */
#pragma once

#include "base/digest.h"

#include <ft2build.h>
#include FT_FREETYPE_H

/* From the closest on. Shapes are the same if no ink of one lies more than 2% of an em from ink of the other. */
typedef enum { SHAPES_SAME, SHAPES_NEAR, SHAPES_DIFFER } Likeness;

typedef struct {
    char text[2 * DIGEST_BYTES + 1];
} Fingerprint;

/* NULL for a damaged font. The bytes must outlast the face, which the caller releases. */
FT_Face shapes_open(FT_Library library, Bytes font, unsigned index);
/* Makes this the face's glyph in hand, which the other functions read. A bare CID-keyed font takes a CID. */
bool shapes_load(FT_Face face, uint32_t glyph);
/* In thousandths of an em. */
int shapes_width(FT_Face face);
Fingerprint shapes_fingerprint(FT_Face face);
Likeness shapes_compare(FT_Face a, FT_Face b);
