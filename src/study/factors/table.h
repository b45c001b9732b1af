/* Factor tables in CSV, the built-in ones and users' own, and the index that finds a row by any of its names. */
#pragma once

#include "base/csv.h"
#include "study/factors/factor.h"

typedef LIST(const Factor *) Factors;

/* One level of the look-up order. Start one as `{0}`. */
typedef struct {
    Factors all;
    Map by_name; /* text_key() to Factors */
} FactorIndex;

void index_add(Arena *arena, FactorIndex *index, const Factor *factor);
/* Every factor that answers to the name. More than one is a clash. */
Factors index_find(Arena *arena, const FactorIndex *index, const char *name);

/* Adds the table's rows. A faulty one is an error; in a user's table it is a warning, and the row is found by its
 * names with its fault, but is not listed. In a built-in table, a row whose id is "*" holds the cells that the rows
 * under it leave empty. */
void table_read_factors(Context *cx, const CsvTable *table, FactorOrigin origin, const char *standard,
                        FactorIndex *index);

/* A column with its twin `NAME_en`. */
Phrase table_phrase(const CsvTable *table, const CsvRow *row, const char *column);
/* The `aliases` column, split at "|". */
Strings table_aliases(Arena *arena, const CsvTable *table, const CsvRow *row);
/* NULL for an empty cell, or after an error. */
const Quantity *table_quantity(Context *cx, const CsvTable *table, const CsvRow *row, const char *column);
