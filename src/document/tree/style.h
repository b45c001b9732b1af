/* How each kind of text looks under a theme. */
#pragma once

#include "base/text.h"
#include "document/tree/theme.h"

typedef struct {
    FontRole role;
    Colour colour;
    double size;
    double rise; /* above the baseline */
    bool slanted;
} Style;

/* A run of text in one style. A "\n" in it is a forced break. */
typedef struct {
    const char *text;
    Style style;
} Span;

typedef LIST(Span) Spans;

typedef enum { ALIGN_LEFT, ALIGN_CENTER, ALIGN_RIGHT, ALIGN_JUSTIFY } Align;

typedef enum {
    TEXT_TITLE, /* the headings, from "#" to "#####" */
    TEXT_CHAPTER,
    TEXT_SECTION,
    TEXT_SUBSECTION,
    TEXT_MINOR_HEADING,
    TEXT_CAPTION,
    TEXT_BODY,
    TEXT_NOTE,
    TEXT_LEAD,
    TEXT_RESULT,
    TEXT_LIST_ITEM,
    TEXT_WARNING,
    TEXT_CODE,
    TEXT_KIND_COUNT,
} TextKind;

/* How a paragraph's lines are set. */
typedef struct {
    Style style;
    double leading, before, after; /* in ems */
    double left, indent;           /* in ems */
    Align align;
    bool keep;    /* whole, and with what follows */
    Colour panel; /* behind it, or NO_COLOUR */
} TextFormat;

TextFormat style_of_text(const Theme *theme, TextKind kind);
/* A caption that stands above its table. */
TextFormat style_of_table_caption(const Theme *theme);
/* Of a line in the contents. `level` is 1 for a chapter and 2 for a section. */
Style style_of_contents(const Theme *theme, int level);
/* Of the header and the footer. */
Style style_of_running_text(const Theme *theme);
/* Of the word for a draft: in the header, and across the page. The size of that follows from its length. */
Style style_of_draft_mark(const Theme *theme);
Style style_of_watermark(const Theme *theme);
/* The ground of a table's shaded cells. */
Colour style_shade(const Theme *theme);

/* The spans' texts, joined. */
const char *spans_text(Arena *arena, Spans spans);
/* The pattern with its {0} and {1} put in, as for a footer. */
const char *pattern_fill(Arena *arena, const char *pattern, const char *first, const char *second);
