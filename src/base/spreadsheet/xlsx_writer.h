/* Writing a workbook, through libxlsxwriter. Rows and columns count from 0. */
#pragma once

#include "base/context.h"
#include "base/date.h"

#include <xlsxwriter.h>

typedef enum {
    CELL_TITLE,
    CELL_NOTE,
    CELL_HEADING,
    CELL_SECTION,
    CELL_LABEL,
    CELL_NEEDED_HEADING, /* these two show a * that is no part of the text */
    CELL_NEEDED_LABEL,
    CELL_DERIVED, /* not to be typed in */
    CELL_TEXT,    /* what is typed over it stays text too */
    CELL_VALUE,
    CELL_DATE,
    CELL_FIGURE,
    CELL_SHARE,
    CELL_TOTAL,
    CELL_COUNT,
} CellStyle;

typedef struct XlsxWriter XlsxWriter;

typedef struct {
    XlsxWriter *writer;
    lxw_worksheet *sheet;
} SheetWriter;

/* A drop-down list and a note, for a range of cells. All may be empty. */
typedef struct {
    Strings choices;
    const char *source; /* a formula for the choices, in place of them */
    bool strict;        /* nothing else may be typed */
    const char *title, *note;
} Prompt;

/* It must be finished. */
XlsxWriter *xlsx_writer_new(Context *cx);
/* False after an error, which is reported at `path`. The bytes depend on nothing but what was written. */
bool xlsx_writer_finish(XlsxWriter *writer, const char *path, Bytes *bytes);
/* It prints one page wide, with the rows up to `frozen_rows` on every page and always in view. */
SheetWriter xlsx_writer_add_sheet(XlsxWriter *writer, const char *name, size_t frozen_rows);

/* Text is never a formula or markup. NULL gives an empty cell. */
void sheet_write_text(SheetWriter out, size_t row, size_t column, const char *text, CellStyle style);
void sheet_write_span(SheetWriter out, size_t row, size_t column, size_t rows, size_t columns, const char *text,
                      CellStyle style);
/* A title over the first columns, and a note under it. */
void sheet_write_title(SheetWriter out, size_t columns, const char *title, const char *note);
/* A row of headings, which "|" parts, over columns of these widths. */
void sheet_write_headings(SheetWriter out, size_t row, const char *headings, const size_t *widths, size_t count);
void sheet_write_number(SheetWriter out, size_t row, size_t column, double number, CellStyle style);
/* False, with nothing written, unless the text is a plain decimal or percentage that a cell gives back unchanged.
 */
bool sheet_write_decimal(SheetWriter out, size_t row, size_t column, const char *text);
void sheet_write_date(SheetWriter out, size_t row, size_t column, Date date);
void sheet_write_formula(SheetWriter out, size_t row, size_t column, const char *formula, double value,
                         CellStyle style);
void sheet_write_text_formula(SheetWriter out, size_t row, size_t column, const char *formula, const char *value,
                              CellStyle style);
/* In the widths of a digit. `style` gives its format to the rest of the column, but no border. */
void sheet_set_column(SheetWriter out, size_t column, size_t width, CellStyle style);
/* The same, for a column that is hidden in a group, and neither shown nor printed until that is opened. */
void sheet_fold_column(SheetWriter out, size_t column, size_t width, CellStyle style);
/* Nothing can be typed on the sheet until the lock, which has no password, is taken off. */
void sheet_lock(SheetWriter out);
void sheet_set_height(SheetWriter out, size_t row, size_t lines);
void sheet_set_prompt(SheetWriter out, size_t row, size_t rows, size_t column, const Prompt *prompt);
/* How many lines the text takes in a cell of that width. */
size_t cell_text_lines(const char *text, size_t width);
