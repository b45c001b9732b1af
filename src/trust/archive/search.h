/* Reading the register. */
#pragma once

#include "trust/archive/record.h"
#include "trust/archive/store.h"

/* A NULL field fits anything. */
typedef struct {
    const char *id, *sha256, *number, *kind, *lang, *standard, *status, *from, *to;
    const char *producer, *model, *word; /* parts of a name; `word` may be in any, or give a hash */
    const char *today;                   /* as 2026-01-31; without it, no statement has expired */
    bool every_copy;                     /* also those that a copy with more signatures has followed */
} Filter;

/* The start of a SHA-256, in lower case, where the word is one or is the text of a QR code; else NULL. */
const char *archive_hash_in(Arena *arena, const char *word);
/* In the order in which they were added. A status is "stands", "expired", "superseded" or "withdrawn". */
Records archive_find(Store *store, Arena *arena, const Filter *filter);
/* The stored bytes. False, after an error, when they are not those that were added. */
bool archive_bytes(Context *cx, Store *store, const Record *record, Bytes *bytes);
/* The events of a number, or all for NULL. The caller owns the array. */
json_t *archive_history(Store *store, Arena *arena, const char *number);
