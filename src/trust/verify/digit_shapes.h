/* Tells digits apart in a face that is not ours, by holding their shapes against those of the built-in faces. */
#pragma once

#include "trust/verify/glyph_shapes.h"

typedef struct DigitShapes DigitShapes;

DigitShapes *digit_shapes_new(Arena *arena);
/* Takes the face's glyph in hand as a model of `digit`, from 0 to 9. */
void digit_shapes_add(DigitShapes *shapes, FT_Face face, unsigned digit);
/* Whether the face's glyph in hand is blank, or plainly more like another digit than like `digit`. False where
 * there is no model of that digit. */
bool digit_shapes_refute(const DigitShapes *shapes, FT_Face face, unsigned digit);
