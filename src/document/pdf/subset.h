/* The part of a face that a document uses. libharu's own font code cannot load CFF faces and damages hanzi in
 * others, so HarfBuzz makes the subsets. */
#pragma once

#include "document/pdf/outlines.h"
#include "document/typeset/document.h"

typedef struct {
    const char *text; /* of its first use, which the Unicode map gives it */
    uint8_t size;
    uint16_t id;   /* in the whole face */
    uint16_t code; /* in page content */
    int width;     /* in thousandths of an em */
} UsedGlyph;

typedef struct {
    const Face *face;
    LIST(UsedGlyph) glyphs;
    uint16_t *slots;  /* for each of the face's glyph ids: 1 + its place in `glyphs`, or 0 */
    const char *name; /* with its subset tag */
    Cut cut;
} Subset;

typedef struct {
    LIST(Subset *) used;
    Subset **by_face;
} Subsets;

bool subsets_make(Context *cx, const Document *document, Outlines *outlines, Subsets *subsets);
static inline const UsedGlyph *subset_glyph(const Subset *subset, uint16_t id)
{
    return &subset->glyphs.items[subset->slots[id] - 1];
}
/* The ToUnicode CMap. */
Bytes subset_unicode_map(Arena *arena, const Subset *subset);
/* Appends the text as UTF-16BE. */
void utf16_add(Buffer *out, const char *text, size_t size);
/* The same, as hexadecimal digits. */
void utf16_hex_add(Buffer *out, const char *text, size_t size);
/* Appends the bytes as hexadecimal digits. */
void hex_add(Buffer *out, Bytes bytes);
/* A glyph's code is written as this many hexadecimal digits. */
enum { CODE_DIGITS = 4 };
void code_write(char digits[static CODE_DIGITS], uint16_t code);
void code_add(Buffer *out, uint16_t code);
