/* Which study a record is of: its producer, product and period. */
#pragma once

#include "study/review/review.h"

typedef enum {
    RELATION_NONE,       /* there is no earlier record */
    RELATION_SAME,       /* the very same inventory, sources and result */
    RELATION_CORRECTION, /* the same product and period */
    RELATION_NEW_PERIOD, /* the same product */
    RELATION_OTHER,      /* another producer or product */
} Relation;

/* Writes the study's names, period, hashes and result into a record's head. */
void subject_write(Arena *arena, ReviewRow *head, const Ledger *ledger);
/* How the study relates to the one that the record was made for. What either does not state is taken to fit. */
Relation subject_relation(Arena *arena, const ReviewRecord *record, const Ledger *ledger);
/* Whether the record names its study. Those of version 0.2 do not. */
bool subject_is_named(const ReviewRecord *record);
/* The producer, product, model and period that the record names, in words. Absent where it names none. */
Phrase subject_phrase(const Context *cx, const ReviewRecord *record);
/* "same", "correction", "new-period" or "other"; NULL for none. */
const char *relation_name(Relation relation);
