/* What version 2 indexes of each file besides its row: the inventory's hash, and a statement's conclusion and
 * validity. They follow from the file, whose hash is in the chain, so indexing them adds no event. */
#pragma once

#include "trust/archive/search.h"

/* The record must have its id. */
void facts_put(Store *store, Arena *arena, const Record *record);
/* Reads each file of an archive of version 1, one at a time, and indexes it. For a writer that ends the migration,
 * which takes effect with its commit. For a reader it lasts until the store is closed. */
void facts_index_old_files(Store *store);
