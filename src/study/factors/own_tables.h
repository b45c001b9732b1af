/* Finding and reading the tables that --factors names. */
#pragma once

#include "study/factors/library.h"
#include "study/factors/own_sheet.h"

#include <jansson.h>

/* What a report's attachment with the factors is called, and so the file that `extract` writes of it. */
#define FACTORS_FILE "factors.json"

typedef struct {
    CsvTables tables;
    LIST(SheetColumns) sheets; /* how each was read by its headings, or why it was refused */
} OwnTables;

/* Each path is a CSV file, a workbook, a report's factors, or a folder of those. A file that cannot be read is an
 * error; rows are not judged here. Each of `maps` is "HEADING=FIELD[/UNIT]". */
OwnTables own_tables_load(Context *cx, const Library *library, Strings paths, Strings maps);
/* The same for files that are in memory. */
OwnTables own_tables_read(Context *cx, const Library *library, Bundle files, Strings maps);
/* The user's rows that a report carries. `factors` is the whole attachment, and may be NULL. */
CsvTables own_tables_attached(Arena *arena, const char *path, const json_t *factors);
