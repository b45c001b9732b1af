/* What a Markdown text says, block by block, apart from how it is set. It needs no fonts. */
#pragma once

#include "base/context.h"

/* What stands in a script for a picture. */
#define SCRIPT_PICTURE_TEXT "\uFFFC"

typedef enum {
    SCRIPT_TEXT,     /* one column, with a row for each paragraph */
    SCRIPT_TABLE,    /* its cells, row by row */
    SCRIPT_CONTENTS, /* a row for each heading: its title, and a cell for its page number */
    SCRIPT_FORMULA,  /* one cell */
    SCRIPT_CHART,    /* a row for each datum: its label and its text. Their lines are parted by "\n". */
} ScriptKind;

/* All texts of a script are as script_letters() gives them. */
typedef struct {
    const char *text;       /* "" where there is none, or where another cell covers this one */
    uint32_t columns, rows; /* that it spans */
    size_t page_of;         /* the block whose page number it holds in place of a text, or 0 */
} ScriptCell;

typedef struct {
    ScriptKind kind;
    LIST(ScriptCell) cells;
    size_t column_count, head_rows;
    const char *label;   /* a table's, such as "表1"; or the lines of a chart's caption. Never NULL. */
    const char *code;    /* what its QR code holds, or NULL */
    const char *picture; /* the name of the picture that it is, or NULL */
    bool signable;       /* a signature field stands in it, or at its end */
    bool heading;        /* no figure floats past it */
    bool figure;         /* later blocks may pass it */
} ScriptBlock;

typedef struct {
    LIST(ScriptBlock) blocks; /* block N of the pages is item N - 1. One that shows no text has no cells. */
    size_t covers;            /* pages that may go without a header and a footer */
} Script;

/* `boxed` holds the characters that are drawn as boxes, and so are left out. NULL after a fault in the Markdown. */
const Script *script_read(Context *cx, const char *markdown, const char *boxed);
/* By the number that the pages give it. NULL where there is none. */
const ScriptBlock *script_block(const Script *script, size_t number);
/* The text without the characters of `boxed`, and without those that leave no ink, such as spaces. */
const char *script_letters(Arena *arena, const char *text, const char *boxed);
bool script_is_inkless(uint32_t code_point);
