/* Putting the rows of a user's table in the index, and telling the user of those that cannot be used. */
#pragma once

#include "study/factors/table.h"

/* A faulty row is a warning, and is found in `index` with its fault. A row that is no factor in use, such as an
 * archived one, goes to `withheld` with its reason as its fault; one note counts those. */
void own_index_add_table(Context *cx, const CsvTable *table, FactorIndex *index, FactorIndex *withheld);
