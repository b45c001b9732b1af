/* One stored file as the archive lists it. */
#pragma once

#include "trust/verify/verify.h"

/* Up to FIELD_STATUS they are the columns of `documents`. From FIELD_SHA256 up to there, the file itself gives
 * them. It also gives those from FIELD_INVENTORY to FIELD_PREVIOUS, which are the columns of `facts`. */
typedef enum {
    FIELD_ID,
    FIELD_REVISION,
    FIELD_TRUST,
    FIELD_SHA256,
    FIELD_NUMBER,
    FIELD_KIND,
    FIELD_LANG,
    FIELD_PRODUCT,
    FIELD_MODEL,
    FIELD_PRODUCER,
    FIELD_STANDARD,
    FIELD_DATE,
    FIELD_TOTAL,
    FIELD_FOOTPRINT,
    FIELD_UNIT,
    FIELD_SIGNERS,
    FIELD_STATUS,
    FIELD_REASON,
    FIELD_INVENTORY,
    FIELD_CONCLUSION,
    FIELD_VALID_UNTIL,
    FIELD_STATEMENT_NUMBER,
    FIELD_REVIEW_DATE,
    FIELD_SURVEILLANCE_DUE,
    FIELD_PREVIOUS,
    FIELD_NEXT,  /* the number of the statement that follows this one; see succession.h */
    FIELD_CAUSE, /* where another document gives it its status: one of the next two */
    FIELD_COUNT,
} Field;

#define CAUSE_STATEMENT "statement"
#define CAUSE_CONCLUSION "conclusion"

/* An event that changed a document's status. Its action is "" where there has been none. */
typedef struct {
    const char *action, *reason;
    bool is_public;
} StatusEvent;

typedef struct {
    const char *values[FIELD_COUNT]; /* "" where there is none */
    StatusEvent ending;              /* its supersession or withdrawal */
    StatusEvent suspension;          /* the last time that it was suspended or restored */
    bool holds_suspension;           /* it is suspended, or was when it was superseded and has no successor yet */
    bool reason_is_public;
} Record;

typedef LIST(Record) Records;

const char *field_name(Field field);
/* The fields that the file gives, and its trust. */
Record record_of(Arena *arena, Bytes file, const Attachments *attachments, Signatures signers);
/* Sets the fields that a review's summary gives, if it has a conclusion. `summary` may be NULL. */
void record_set_review(Arena *arena, Record *record, const json_t *summary);
/* It grows in the order of adding. */
long long record_id(const Record *record);
bool record_is_statement(const Record *record);
/* Whether the report or its statement has this number, in any case and width. */
bool record_has_number(Arena *arena, const Record *record, const char *number);
bool records_share(const Record *a, const Record *b, Field field);
/* Whether they are of one kind and language, so that the later is a revision or a copy of the earlier. */
bool records_share_slot(const Record *a, const Record *b);
/* Names may be translated, and an inventory may gain its English. The standard and the result may not change. */
bool records_of_one_study(const Record *a, const Record *b);
/* Whether they are one document, in whatever language or printing: of one kind and one study, and from one review.
 */
bool records_say_the_same(const Record *a, const Record *b);
/* Of the texts, each with its length, so that no two lists share a hash. */
const char *texts_hash(Arena *arena, const char *const *texts, size_t count);
/* The caller owns the value. */
json_t *record_json(const Record *record);
/* As Excel reads it: a byte-order mark, CRLF, and no text that it would run. */
const char *records_csv(Arena *arena, Records records);
