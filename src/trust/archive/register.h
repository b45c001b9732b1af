/* Changing the register. Nothing is stored until the caller commits. */
#pragma once

#include "trust/archive/search.h"

typedef enum { ENTERED_NOT, ENTERED_BEFORE, ENTERED_NEW, ENTERED_SIGNATURES, ENTERED_REVISION } Entered;

/* Why a document's status changes. */
typedef struct {
    const char *text;
    bool is_public; /* a public server may show it */
} Reason;

typedef enum { MARK_WITHDRAW, MARK_SUSPEND, MARK_RESTORE } Marking;

/* `record` is record_of() the file. `reason` allows it to supersede, and may be NULL. ENTERED_NOT after an error.
 */
Entered archive_add(Context *cx, Store *store, Place place, Record record, Bytes file, const Reason *reason);
/* Adds an event to the chain. `covered` is the hash of what it vouches for. */
void archive_add_event(Store *store, Arena *arena, const char *action, const char *document, const char *reason,
                       const char *covered);
/* Marks each of the documents that can take the marking, and returns how many that was. One that has expired can.
 */
size_t archive_mark(Store *store, Arena *arena, Records documents, Marking marking, Reason reason);
