/* The fonts of our own pages: what each code claims to be, and how wide a viewer takes it to be. */
#pragma once

#include "trust/pdfread/reader.h"

typedef struct {
    const char *text; /* by the font's Unicode map */
    int width;        /* in thousandths of an em */
    bool shown;       /* with that text, on a page that has been read */
} PageCode;

/* A code, and a text that a page gave it. */
typedef struct {
    uint16_t code;
    const char *text;
} GlyphClaim;

typedef struct {
    const char *name;        /* the face's PostScript name, without the subset's tag */
    const PdfValue *program; /* its stream, for reader_decode() */
    bool cff;
    int usual_width;
    LIST(PageCode) codes;
    uint32_t *places[256]; /* by a code's first byte, then by its second: 1 + its place in `codes`, or 0 */
    LIST(GlyphClaim) claims;
    Map claimed; /* those that differ from the Unicode map */
} PageFont;

/* Start one as `PageFonts fonts = {.file = reader}`. It lives in the reader's arena. */
typedef struct {
    PdfReader *file;
    LIST(PageFont *) all;
    Map by_object;
} PageFonts;

/* The font that `name`, such as "/F1", stands for on the page. NULL unless it has the form that we write. */
PageFont *page_font(PageFonts *fonts, const PdfValue *page, const char *name);
/* Notes that a page shows the code: as `text`, or as the Unicode map has it if that is NULL. Returns NULL for a
 * code that the map lacks. */
const PageCode *page_font_show(PageFonts *fonts, PageFont *font, uint16_t code, const char *text);
/* NULL for a code that the Unicode map lacks. */
PageCode *page_font_code(const PageFont *font, uint16_t code);
/* Four hexadecimal digits, or -1. */
long page_hex_unit(const char *text);
/* The UTF-16 that the hexadecimal digits at `*at` spell, which it steps over. */
const char *page_hex_text(Arena *arena, const char **at);
/* Whether the dictionary has no key but the space-separated `allowed`. */
bool page_keys_among(const PdfReader *file, qpdf_oh dictionary, const char *allowed);
/* NaN for what is no number. */
double page_number(const PdfReader *file, qpdf_oh object);
double page_value_number(const PdfValue *value);
