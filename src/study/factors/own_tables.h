/* Finding and reading the tables that --factors names. */
#pragma once

#include "study/factors/library.h"

#include <jansson.h>

/* What a report's attachment with the factors is called, and so the file that `extract` writes of it. */
#define FACTORS_FILE "factors.json"

/* Each path is a CSV file, a workbook, a report's factors, or a folder of those. A file that cannot be read is an
 * error; rows are not judged here. */
CsvTables own_tables_load(Context *cx, Strings paths);
/* The user's rows that a report carries. `factors` is the whole attachment, and may be NULL. */
CsvTables own_tables_attached(Arena *arena, const char *path, const json_t *factors);
