/* Text in styles: shaped once, then measured, broken into lines and drawn at any width. */
#pragma once

#include "document/typeset/typesetter.h"

typedef enum {
    LETTER_SPACE = 1,
    LETTER_WIDE = 2,      /* a hanzi or a full-width sign */
    LETTER_MAY_BREAK = 4, /* before it */
    LETTER_NEWLINE = 8,
    LETTER_ATTACHED = 16, /* a later glyph of the character before it */
    LETTER_OPENS = 32,    /* must not end a line */
    LETTER_CLOSES = 64,   /* must not start one */
    LETTER_BLANK_LEFT = 128,
    LETTER_BLANK_RIGHT = 256, /* a full-width sign whose right half is empty */
} LetterTrait;

typedef struct {
    const char *text;
    const Face *face; /* NULL for a newline, or a character that no face has */
    const Style *style;
    float advance, dx, dy;
    float gap; /* before it, within a line */
    uint16_t glyph, traits;
    uint8_t size;
} Letter;

/* It lives in the typesetter's scratch arena. What it draws does not. */
typedef struct {
    const char *text;
    const Letter *letters;
    size_t count;
} Prose;

typedef struct {
    size_t start, end; /* letters, without the spaces at either end */
    double indent, width;
    bool last; /* of the text, or before a forced break */
} Line;

typedef LIST(Line) Lines;

Prose prose_shape(Typesetter *setter, Spans spans);
/* The same for spans of the tree, which shrink with the document. */
Prose prose_of_tree(Typesetter *setter, Spans spans);
Prose prose_plain(Typesetter *setter, const char *text, Style style);

/* Of the letters from `start` up to `end`, set as one line. */
double prose_span_width(const Prose *prose, size_t start, size_t end);
/* Of its widest line when only forced breaks are taken, and of the widest piece that has no break in it. */
double prose_natural_width(const Prose *prose);
double prose_least_width(const Prose *prose);

/* At least one line. A piece that is wider than the measure is broken where it must be. */
Lines prose_break(Typesetter *setter, const Prose *prose, double width, double indent);
/* `box` is the line's full height and measure; the text is centred in that height. `size` is its main type size. */
void prose_draw_line(Typesetter *setter, Marks *marks, const Prose *prose, const Line *line, Rect box, double size,
                     Align align);

/* Lines of one size that stand together, as in a cell or a label. */
typedef struct {
    Prose prose;
    Lines lines;
    double size, leading;
    double width, height; /* what it takes up */
} Paragraph;

Paragraph paragraph_make(Typesetter *setter, Prose prose, double size, double leading, double width);
/* With its top at `at`, aligned within `width`. */
void paragraph_draw(Typesetter *setter, Marks *marks, const Paragraph *paragraph, Point at, double width,
                    Align align);
