/* Whether a document stands. `verify`, the lists and the web pages all take the answer from here. */
#pragma once

#include "trust/archive/record.h"

typedef enum {
    STANDING_STANDS,
    STANDING_SUSPENDED,
    STANDING_EXPIRED,
    STANDING_SUPERSEDED,
    STANDING_WITHDRAWN,
    STANDING_COUNT,
} Standing;

/* As a record's status spells it. */
const char *standing_name(Standing standing);
/* What the document's own events make of it, whatever the day and the other documents. */
Standing standing_own(const Record *record);
/* Whether it has been neither superseded nor withdrawn itself. */
bool standing_is_current(const Record *record);
/* Sets the status, the cause, the reason and `holds_suspension` of each record. They are all the documents of one
 * number, in the order in which they were added. With `today` NULL, nothing has expired. */
void standing_decide(Records of_number, const char *today);
/* The status in words, with why it does not stand. */
Phrase standing_phrase(const Context *cx, const Record *record);
/* Whether it is a statement whose surveillance or end falls on `day` or before, and which no later statement has
 * followed. One whose surveillance is overdue counts until it ends. */
bool standing_is_due(const Record *record, const char *day);
