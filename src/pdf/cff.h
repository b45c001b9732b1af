/* Just enough of the Compact Font Format to learn which code a PDF must use for each glyph. */
#pragma once

#include "base/text.h"

/* Fills `codes[0 … count)`: the CID of each glyph in a CID-keyed font, else its own index. False for a damaged
 * font. */
bool cff_glyph_codes(Bytes font, uint16_t *codes, size_t count);
