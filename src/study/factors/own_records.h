/* The rows of a user's table once its columns are known, and the table that table.h reads of them. */
#pragma once

#include "base/csv.h"
#include "base/spreadsheet/book.h"
#include "study/factors/basis.h"

/* The texts of a row. */
typedef enum {
    ROW_TEXT_ID,
    ROW_TEXT_NAME,
    ROW_TEXT_NAME_EN,
    ROW_TEXT_ALIASES,
    ROW_TEXT_SOURCE,
    ROW_TEXT_SOURCE_EN,
    ROW_TEXT_YEAR,
    ROW_TEXT_REGION,
    ROW_TEXT_REGION_EN,
    ROW_TEXT_LICENCE,
    ROW_TEXT_LICENCE_EN,
    ROW_TEXT_NOTE,
    ROW_TEXT_NOTE_EN,
    ROW_TEXT_VALID_UNTIL,
    ROW_TEXT_PROXY,
    ROW_TEXT_COARSE,
    ROW_TEXT_PUBLIC,
    ROW_TEXT_KIND,
    ROW_TEXT_DATA,
    ROW_TEXT_SERIES,
    ROW_TEXT_HOLDS_REFRIGERANT,
    ROW_TEXT_BOUNDARY,
    ROW_TEXT_STATUS,
    ROW_TEXT_MODULE,
    ROW_TEXT_INDICATOR,
    ROW_TEXT_COUNT,
} RecordText;

typedef struct {
    size_t line;
    const char *texts[ROW_TEXT_COUNT]; /* NULL where the row has none */
    StatedFigure figure;
    const char *fault, *detail; /* one of the reasons that own_index.c lists, and what it quotes; or NULL */
} TableRecord;

typedef struct {
    const char *path;
    size_t header_line;
    LIST(TableRecord) records;
    bool published;
} RecordTable;

/* How far down a sheet its headings are looked for. */
enum { SEARCHED_ROWS = 50 };

/* The name of the field in headings.csv and layouts.csv. */
const char *record_text_name(RecordText text);
/* ROW_TEXT_COUNT for another name. */
RecordText record_text_named(const char *name);
/* "book.xlsx:Sheet", or the path of a CSV file. */
const char *sheet_path(Arena *arena, const Worksheet *sheet);
/* Never NULL. */
const char *cell_text(const SheetRow *row, size_t column);
/* The sum of three modules' cells. NULL unless each is a number. */
const char *modules_sum(Arena *arena, const char *const cells[3]);

/* Each factor has one row, with its whole figure for one unit. */
CsvTable records_as_table(Arena *arena, const Spellings *spellings, const RecordTable *records);
