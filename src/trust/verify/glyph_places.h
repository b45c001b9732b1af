/* Whether the glyphs of one text stand as the typesetter sets them: each beside the last, or at the start of the
 * next line. A gap, a raised digit or a stray one would make a figure read as another. */
#pragma once

#include "trust/pdfread/page_content.h"

/* What the text has between two letters. */
typedef struct {
    double least, most; /* the room that its spaces take, in ems */
    size_t breaks;      /* forced ones */
    bool spaced;        /* it has a space at which a line may break */
    bool may_hang;      /* in a formula, a new line may begin here, anywhere below */
    int script;         /* in a formula, -1 before a subscript and 1 before a superscript; else 0 */
    bool unknown;       /* it has a box, or parts of a formula meet here, so the letters may stand anywhere */
} LetterGap;

/* Adds an inkless character of the text. */
void letter_gap_add(LetterGap *gap, uint32_t code_point);

typedef struct {
    uint32_t first, last; /* of the letters that it shows */
    double left, right;   /* of its advance */
    double baseline;      /* of its line, even where it is a subscript */
    double size;          /* 0 for none */
} PlacedGlyph;

typedef struct {
    double left, right;
} LineExtent;

/* Start one with zeros. */
typedef struct {
    PlacedGlyph last;
    LineExtent line, above;
    bool has_above;
    bool could_break; /* this line so far, elsewhere than within a figure */
    bool cut_figure;  /* the line above ends within a figure */
} GlyphPlaces;

/* False where the glyph cannot follow the last. */
bool glyph_places_add(GlyphPlaces *places, LetterGap gap, PlacedGlyph glyph);
/* After the last glyph: whether the last line stands under the one before it. */
bool glyph_places_finish(const GlyphPlaces *places);
