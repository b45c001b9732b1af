/* Reading the register. */
#pragma once

#include "trust/archive/query.h"
#include "trust/archive/standing.h"
#include "trust/archive/store.h"

/* A NULL field fits anything. */
typedef struct {
    const char *number;         /* a report's; or, where no report has it, a statement's own */
    const char *similar_number; /* a report's or a statement's own, in any case and width */
    const char *id, *sha256, *kind, *lang, *standard, *status, *from, *to;
    const char *producer, *model, *word; /* parts of a name; `word` is read as a Query */
    const char *due;                     /* a day, for standing_is_due() */
    const char *today;                   /* as 2026-01-31; without it, nothing has expired */
    bool every_copy;                     /* also those that a copy with more signatures has followed */
} Filter;

/* In the order in which they were added, each with its standing. */
Records archive_find(Store *store, Arena *arena, const Filter *filter);
/* A document as it is indexed, with no standing. False where there is none of that id. */
bool archive_indexed(Store *store, Arena *arena, const char *id, Record *record);
/* The document that is these bytes. Failing that, one that no longer stands and that differs from them only by what
 * was appended to either, such as a signature. `number` is the one that the bytes claim. NULL where there is none.
 */
const Record *archive_find_file(Store *store, Arena *arena, Bytes file, const char *number, const char *today);
/* The stored bytes. False, after an error, when they are not those that were added. */
bool archive_bytes(Context *cx, Store *store, const Record *record, Bytes *bytes);
/* The events of a number, or all for NULL. The caller owns the array. */
json_t *archive_history(Store *store, Arena *arena, const char *number);
