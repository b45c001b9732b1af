/* Factor tables in CSV, the built-in ones and users' own, and the index that finds a row by any of its names. */
#pragma once

#include "base/csv.h"
#include "study/factors/factor.h"

typedef LIST(const Factor *) Factors;

/* One level of the look-up order. Start one as `{0}`. */
typedef struct {
    Factors all;    /* that can be used */
    Factors faulty; /* that are found by their names alone */
    Map by_name;    /* text_key() to Factors */
} FactorIndex;

void index_add(Arena *arena, FactorIndex *index, const Factor *factor);
/* An index of the same rows, which may grow apart from the first. */
FactorIndex index_copy(Arena *arena, const FactorIndex *index);
/* Every factor that answers to the name. More than one is a clash. */
Factors index_find(Arena *arena, const FactorIndex *index, const char *name);

/* Adds the rows of a built-in table; a faulty one is an error. A row whose id is "*" holds the cells that the rows
 * under it leave empty. */
void table_read_builtin(Context *cx, const CsvTable *table, const char *standard, FactorIndex *index);
/* Whether it has a column for the value, and one for the name or the id. False after an error. */
bool table_has_header(Context *cx, const CsvTable *table);
/* Each fault of the row is an error. The caller sets the factor's origin. */
Factor *table_read_row(Context *cx, const CsvTable *table, const CsvRow *row);

/* A column with its twin `NAME_en`. */
Phrase table_phrase(const CsvTable *table, const CsvRow *row, const char *column);
/* The `aliases` column, split at "|". */
Strings table_aliases(Arena *arena, const CsvTable *table, const CsvRow *row);
/* NULL for an empty cell, or after an error. */
const Quantity *table_quantity(Context *cx, const CsvTable *table, const CsvRow *row, const char *column);
