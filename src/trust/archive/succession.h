/* Which statement follows which. A later statement names the one before it as `previous`. */
#pragma once

#include "trust/archive/record.h"
#include "trust/archive/store.h"

typedef enum {
    SUCCESSION_NONE,          /* the one named is no statement of an earlier review */
    SUCCESSION_OTHER_PRODUCT, /* it is on another producer's product, or on another model */
    SUCCESSION_FOLLOWS,
} Succession;

/* How a stored statement stands to a stored document that its `previous` names. */
Succession succession_between(Store *store, Arena *arena, const Record *named, const Record *later);
/* Gives each statement among the records the newest that follows it, as its `next`. One that says "fail", or that
 * was withdrawn or superseded, does not count. */
void succession_set_next(Store *store, Arena *arena, Records records);
