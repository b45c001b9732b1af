/* A user's sheet of factors, however it is laid out, as a table with the columns that table.h reads. */
#pragma once

#include "base/csv.h"
#include "base/spreadsheet/book.h"

/* The spellings of factors/names/headings.csv. */
typedef struct {
    Map by_key;
} Spellings;

Spellings spellings_load(Context *cx);
/* The code that `text` spells within a group, such as "true" for 是 in the group "proxy". Else NULL. */
const char *spellings_code(Arena *arena, const Spellings *spellings, const char *group, const char *text);

/* False, with nothing reported, if no row near the top has headings for a value and for a name or an id. */
bool own_sheet_read(Context *cx, const Spellings *spellings, const Worksheet *sheet, CsvTable *table);
