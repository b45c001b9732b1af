/* A workbook's cells as a person sees them, whatever file they came from. */
#pragma once

#include "base/context.h"

typedef enum {
    SHOWS_NOTHING,
    SHOWS_VALUE,      /* a number's text is plain: 3.20, 70% or 2025-01-31 */
    SHOWS_ERROR,      /* such as #REF! */
    SHOWS_UNCOMPUTED, /* a formula with no stored value */
} Shows;

typedef struct {
    const char *text; /* trimmed, and never NULL or empty unless it shows nothing */
    Shows shows;
    uint16_t indent; /* the white space before the text, and the indent of the cell's format */
    bool continued;  /* merged with the cell above, whose content it repeats */
    bool struck;     /* out, in whole or in part */
    bool formula;
    uint8_t hidden_digits; /* its format moves the decimal point so far to the left, and names no unit for that */
} SheetCell;

typedef struct {
    size_t number;
    SheetCell *cells;
    size_t width;
    bool hidden;
    uint8_t group_depth; /* in the spreadsheet's own outline of rows */
} SheetRow;

typedef struct {
    const char *path;
    const char *name;    /* NULL for a CSV file */
    LIST(SheetRow) rows; /* rising; those with no content are left out */
    bool sorted;         /* the spreadsheet remembers having sorted them */
    bool annotated;      /* some cells have comments, which are not read */
    bool illustrated;    /* it has pictures, charts or shapes, which are not read */
    Arena **row_arena;   /* holds the rows of an .xlsx sheet and their cells, but no texts; else NULL */
} Worksheet;

typedef LIST(Worksheet) Book;

enum { BOOK_MOST_CELLS = 10000000 };

/* An .xlsx file. False after an error, which names any other kind of package. */
bool book_read_xlsx(Context *cx, const char *path, Bytes bytes, Book *book);
/* That, or a CSV file as one sheet. */
bool book_read(Context *cx, const char *path, Bytes bytes, Book *book);
/* The same, but a CSV file may have decimal commas, as csv_figures_parse() reads them. */
bool book_read_figures(Context *cx, const char *path, Bytes bytes, Book *book);

/* Frees the rows before the context ends. The sheets' names and the cells' texts stay. */
void book_release_rows(Book *book);

/* An empty cell where the row is NULL or shorter. */
const SheetCell *row_cell(const SheetRow *row, size_t column);
/* The first column that shows something; the width if none does. */
size_t row_first_filled(const SheetRow *row);
Place sheet_place(Arena *arena, const Worksheet *sheet, size_t row, size_t column);
/* Whether the cell is struck out, which is an error: it may be meant to count, or not, or in part. */
bool sheet_refuse_struck(Context *cx, const Worksheet *sheet, const SheetRow *row, size_t column);
/* The text, but for a number with `hidden_digits`: 2.5 for 25000 in the format 0\.0, */
const char *cell_as_shown(Arena *arena, const SheetCell *cell);
/* The cell's text. NULL for an empty cell, and after an error for one with no value. It warns of a number that
 * is shown scaled. */
const char *sheet_text(Context *cx, const Worksheet *sheet, const SheetRow *row, size_t column);
