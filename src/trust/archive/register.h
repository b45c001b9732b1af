/* Changing the register. Nothing is stored until the caller commits. */
#pragma once

#include "trust/archive/search.h"

typedef enum { ENTERED_NOT, ENTERED_BEFORE, ENTERED_NEW, ENTERED_SIGNATURES, ENTERED_REVISION } Entered;

/* `record` is record_of() the file. `reason` allows it to supersede, and may be NULL. ENTERED_NOT after an error.
 */
Entered archive_add(Context *cx, Store *store, Place place, Record record, Bytes file, const char *reason);
/* Adds an event to the chain. `covered` is the hash of what it vouches for. */
void archive_add_event(Store *store, Arena *arena, const char *action, const char *document, const char *reason,
                       const char *covered);
/* Marks all that still stands of what the filter finds, and returns how many files that was. */
size_t archive_withdraw(Store *store, Arena *arena, Filter filter, const char *reason);
