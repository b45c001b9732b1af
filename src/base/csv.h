/* Tables in CSV, through libcsv. */
#pragma once

#include "base/bundle.h"
#include "base/context.h"

typedef struct {
    Strings cells;
    size_t line;
    LIST(size_t) indents; /* the white space that was trimmed before each cell, up to the last that had any */
} CsvRow;

/* Without empty rows. */
typedef LIST(CsvRow) CsvRows;

typedef struct {
    const char *path;
    Strings header; /* in lower case */
    size_t header_line;
    CsvRows rows;
} CsvTable;

/* The separator is a comma, a semicolon or a tab: whichever the first lines have most of. */
bool csv_rows_parse(Context *cx, const char *path, const char *text, CsvRows *rows);
/* The same for a table of figures. In a file with semicolons, a column whose numbers show a decimal comma and never
 * a point is given with points. */
bool csv_figures_parse(Context *cx, const char *path, const char *text, CsvRows *rows);
/* The first row is the header, but for titles above it. */
bool csv_table_parse(Context *cx, const char *path, const char *text, CsvTable *table);
/* Empty when there is no such table. */
CsvTable csv_table_among(Context *cx, const Bundle *tables, const char *path);
bool csv_has_column(const CsvTable *table, const char *column);
/* NULL when the cell is empty or the column is not there. */
const char *csv_cell(const CsvTable *table, const CsvRow *row, const char *column);

/* Writes one cell of users' text, so that a spreadsheet shows it as text and never runs it as a formula. */
void csv_add_text(Buffer *out, const char *text);
/* With the fewest digits that read back as the same double. */
void csv_add_number(Buffer *out, double value);
