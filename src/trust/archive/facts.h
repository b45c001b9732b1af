/* What is indexed of each file besides its row: the inventory's hash, and the conclusion that it states or cites.
 * They follow from the file, whose hash is in the chain, so indexing them adds no event. */
#pragma once

#include "trust/archive/record.h"
#include "trust/archive/store.h"

/* The record must have its id. */
void facts_put(Store *store, Arena *arena, const Record *record);
/* Gives the record the review that a stored file carries. Where that is a reviewer's record, it computes the study
 * again, since only so is it known whether the record bears its conclusion. False where the review cannot be read.
 */
bool facts_read_review(const Context *cx, const Attachments *attachments, Record *record);
/* Indexes those files of an earlier version's archive that the SQL condition on `documents` selects, one at a time.
 * For a writer this takes effect with its commit. For a reader it lasts until the store is closed. */
void facts_index_old_files(Store *store, const char *condition, Strings parameters);
