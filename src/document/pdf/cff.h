/* Just enough of the Compact Font Format to learn which code a PDF must use for each glyph, and to put other glyphs
 * into a CID-keyed subset. */
#pragma once

#include "base/text.h"

typedef struct {
    Bytes outline; /* its charstring */
    uint16_t cid;
    uint8_t dict; /* its place in the FDArray */
} CffGlyph;

bool cff_is_keyed(Bytes font);
/* Fills `codes[0 … count)`: the CID of each glyph in a CID-keyed font, else its own index. False for a damaged
 * font. */
bool cff_glyph_codes(Bytes font, uint16_t *codes, size_t count);
/* These two are false for a damaged font. The outline points into `font`. */
bool cff_outline(Bytes font, size_t glyph, Bytes *outline);
bool cff_dict_of(Bytes font, size_t glyph, uint8_t *dict);
/* `model` is a CID-keyed subset without subroutines, whose offsets all take four bytes, as HarfBuzz writes it.
 * Gives the same with these glyphs in place of its own. They begin with .notdef, and use all its font dicts. Empty
 * if the model is not of that form. */
Bytes cff_with_glyphs(Arena *arena, Bytes model, const CffGlyph *glyphs, size_t count);
