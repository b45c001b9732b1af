/* One stored file as the archive lists it. */
#pragma once

#include "trust/verify/verify.h"

/* Up to FIELD_STATUS they are the columns of `documents`. From FIELD_SHA256 up to there, the file itself gives
 * them. It also gives those from FIELD_INVENTORY on, which are the columns of `facts`. */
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
    FIELD_COUNT,
} Field;

typedef struct {
    const char *values[FIELD_COUNT]; /* "" where there is none */
} Record;

typedef LIST(Record) Records;

const char *field_name(Field field);
/* The fields that the file gives, and its trust. */
Record record_of(Arena *arena, Bytes file, const Attachments *attachments, Signatures signers);
/* The reason that it no longer stands, or the last day of one that has expired. */
const char *record_why_ended(const Record *record);
/* Of the texts, each with its length, so that no two lists share a hash. */
const char *texts_hash(Arena *arena, const char *const *texts, size_t count);
/* The caller owns the value. */
json_t *record_json(const Record *record);
/* As Excel reads it: a byte-order mark, CRLF, and no text that it would run. */
const char *records_csv(Arena *arena, Records records);
