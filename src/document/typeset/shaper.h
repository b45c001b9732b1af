/* HarfBuzz's answers about characters, which are kept, since a document asks the same again and again. */
#pragma once

#include "document/typeset/fonts.h"

typedef struct Shaper Shaper;

/* Lengths are in the face's own units. */
typedef struct {
    const Face *face; /* NULL when none has the character */
    uint32_t glyph;
    int32_t advance;
} Nominal;

typedef struct {
    uint32_t glyph;
    uint32_t cluster; /* the first of the characters that it stands for */
    int32_t advance, dx, dy;
} Shaped;

typedef struct {
    const Shaped *items;
    size_t count;
} ShapedRun;

Shaper *shaper_new(Arena *arena, const Fonts *fonts);
/* The character by itself, in the first face of the role that has it. */
Nominal shaper_nominal(Shaper *shaper, FontRole role, uint32_t code_point);
/* Western text in one face. The glyphs last until the next call. */
ShapedRun shaper_run(Shaper *shaper, const Face *face, const uint32_t *code_points, size_t count);
