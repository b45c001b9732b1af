/* The letters that the pages must show, block by block, as the document's tree gives them. */
#pragma once

#include "document/tree/letters.h"
#include "document/tree/tree.h"

typedef enum {
    EXPECTED_TEXT,     /* one column, with a row for each paragraph */
    EXPECTED_TABLE,    /* its cells, row by row */
    EXPECTED_CONTENTS, /* a row for each heading: its title, and a cell for its page number */
    EXPECTED_FORMULA,  /* one cell */
    EXPECTED_CHART,    /* a row for each datum: its label and its text. Their lines are parted by "\n". */
} ExpectedKind;

/* Where a word of a formula stands to the word before it. */
typedef enum {
    JOIN_FREE, /* it begins or follows a fraction, a bracket or the like */
    JOIN_BESIDE,
    JOIN_BESIDE_OR_BELOW, /* a line may break before it */
    JOIN_SUBSCRIPT,
    JOIN_SUPERSCRIPT,
    JOIN_TAG,
} SpanJoin;

typedef struct {
    const char *text;   /* as letters_in() gives it; "" where there is none, or where another cell covers this */
    const Spans *spans; /* the same text with its spaces, in its styles; NULL where it is covered or a picture */
    uint32_t columns, rows; /* that it spans */
    size_t page_of;         /* the block whose page number it holds in place of a text, or 0 */
} ExpectedCell;

typedef struct {
    ExpectedKind kind;
    LIST(ExpectedCell) cells;
    size_t column_count, head_rows;
    const char *label; /* the letters of a table's number, such as "表1"; or of a chart's caption. Never NULL. */
    Span styled_label; /* the same with its spaces */
    const SpanJoin *joins; /* for each span of a formula; else NULL */
    const char *code;      /* what its QR code holds, or NULL */
    const char *picture;   /* the name of the picture that it is, or NULL */
    bool signable;         /* a signature field stands in it, or at its end */
    bool heading;          /* no figure floats past it */
    bool figure;           /* later blocks may pass it */
} ExpectedBlock;

typedef struct {
    const DocumentTree *tree;
    LIST(ExpectedBlock) blocks; /* block N of the pages is item N - 1. One that shows no text has no cells. */
    size_t covers;              /* pages that may go without a header and a footer */
} ExpectedText;

/* `boxed` holds the characters that are drawn as boxes, and so are left out. The tree must outlast the result. */
const ExpectedText *expected_text_of(Arena *arena, const DocumentTree *tree, const char *boxed);
/* By the number that the pages give it. NULL where there is none. */
const ExpectedBlock *expected_block(const ExpectedText *expected, size_t number);
