/* The reviewer's record as it is written down: rows of texts, whether they stand in XML or in a workbook. */
#pragma once

#include "base/context.h"
#include "base/date.h"

#define REVIEW_RECORD_VERSION "1"

/* Each is an element of the XML. The head is its root. */
typedef enum {
    RECORD_HEAD,
    RECORD_REVIEWER,
    RECORD_VISIT,
    RECORD_FINDING,
    RECORD_ITEM,
    RECORD_SAMPLE,
    RECORD_PARTS
} RecordPart;

/* Each is an attribute, and they are written in this order. An English twin follows its field. */
typedef enum {
    REVIEW_VERSION,
    REVIEW_INVENTORY,
    REVIEW_SOURCES,
    REVIEW_ID,
    REVIEW_BODY,
    REVIEW_BODY_EN,
    REVIEW_NAME,
    REVIEW_NAME_EN,
    REVIEW_DATE,
    REVIEW_PLACE,
    REVIEW_PLACE_EN,
    REVIEW_VALID_UNTIL,
    REVIEW_ASSURANCE,
    REVIEW_CONCLUSION,
    REVIEW_MATERIALITY,
    REVIEW_NUMBER,
    REVIEW_REMARKS,
    REVIEW_REMARKS_EN,
    REVIEW_INDEPENDENT,
    REVIEW_INDEPENDENT_EN,
    REVIEW_DECIDER,
    REVIEW_DECIDER_EN,
    REVIEW_SURVEILLANCE,
    REVIEW_CHECK_AT,
    REVIEW_CHECK_AT_EN,
    REVIEW_PREVIOUS,
    REVIEW_TOTAL,
    REVIEW_REPORT,
    REVIEW_PRODUCER,
    REVIEW_PRODUCT,
    REVIEW_MODEL,
    REVIEW_PERIOD_FROM,
    REVIEW_PERIOD_TO,
    REVIEW_DECISION,
    REVIEW_REASON,
    REVIEW_REASON_EN,
    REVIEW_STATED,
    REVIEW_UNIT,
    REVIEW_SEEN,
    REVIEW_GRADE,
    REVIEW_TEXT,
    REVIEW_TEXT_EN,
    REVIEW_ITEM,
    REVIEW_DUE,
    REVIEW_RESPONSE,
    REVIEW_RESPONSE_EN,
    REVIEW_EVIDENCE,
    REVIEW_EVIDENCE_EN,
    REVIEW_CLOSED,
    REVIEW_DIGEST,
    REVIEW_FIELDS,
} ReviewField;

typedef struct {
    const char *values[REVIEW_FIELDS]; /* NULL where nothing is written */
    Place place;
    Place *cells; /* of each field, where it was read from a workbook; else NULL */
} ReviewRow;

typedef LIST(ReviewRow) ReviewRows;

typedef struct {
    ReviewRows parts[RECORD_PARTS]; /* the head has exactly one row */
    bool as_released; /* a signed report of version 0.2 carries it, so it is judged by the rules of that day */
} ReviewRecord;

const char *record_tag(RecordPart part);
const char *review_field_name(ReviewField field);
bool record_part_has(RecordPart part, ReviewField field);
/* Whether the field has an English twin, which is then the next field. */
bool review_field_has_twin(ReviewField field);
/* Whether `review` writes it to tie the record to its study, so that nobody types it. */
bool review_field_is_binding(ReviewField field);
bool review_field_is_date(ReviewField field);
/* The codes that it may take, parted by spaces; NULL for a free field. */
const char *review_field_choices(ReviewField field);
/* A code in words. Absent for NULL. */
Phrase review_choice_word(const Context *cx, ReviewField field, const char *code);
/* What messages and the workbook call it. */
Phrase review_field_label(const Context *cx, ReviewField field);

/* The same within one part, where a finding has other words for the fields that it shares. */
Phrase record_column_label(const Context *cx, RecordPart part, ReviewField field);

const ReviewRow *record_head(const ReviewRecord *record);
/* With its English twin. */
Phrase review_row_text(const ReviewRow *row, ReviewField field);
/* A part's rows by their ids. */
Map review_rows_by_id(Arena *arena, const ReviewRows *rows);
/* Adds an error for each row whose id is not among `known`. */
void review_refuse_unknown(Context *cx, const ReviewRows *rows, const Map *known);
Place review_row_place(const ReviewRow *row, ReviewField field);

/* Checks a record that has just been read, and adds an error for each fault. Choices become their codes, dates read
 * 2026-01-31, and rows that say nothing are left out. */
void record_settle(Context *cx, ReviewRecord *record);
