/* A reviewer's record, held against the study that it is about. */
#pragma once

#include "study/review/record.h"
#include "study/review/sample.h"
#include "study/rules/open_points.h"

typedef enum { DECISION_OPEN, DECISION_MET, DECISION_ACCEPTED, DECISION_NOT_MET, DECISION_COUNT } Decision;

typedef struct {
    const OpenPoint *point;
    const ReviewRow *row; /* NULL where the record lacks it */
    Decision decision;
} ReviewedPoint;

typedef struct {
    const ReviewRecord *record;
    const Assessment *assessment;
    LIST(ReviewedPoint) points;
    size_t decided[DECISION_COUNT]; /* how many points have each decision */
    size_t sampled;                 /* lines with a value seen */
    /* Shares of the footprint: that of those lines, and that of their differences, each taken as positive so that
     * none hides another. */
    double coverage, difference;
    bool over_threshold;
} Review;

typedef enum {
    REVIEW_TO_ISSUE,   /* a point's facts must be those that the reviewer was shown */
    REVIEW_AS_CARRIED, /* they may have been put in other words since the document was made */
} ReviewUse;

/* The record may be unfinished. The review lives in the context's arena. NULL after an error, as for a record of
 * another inventory. */
const Review *review_bind(Context *cx, const Assessment *assessment, const ReviewRecord *record, ReviewUse use);
/* The same with other points than today's rules give. They must outlast the review. */
const Review *review_bind_to(Context *cx, const Assessment *assessment, OpenPoints points,
                             const ReviewRecord *record, ReviewUse use);
/* Adds an error for all that keeps its conclusion from being stated. Returns whether there is none. */
bool review_check_conclusion(Context *cx, const Review *review);
/* The same answer, with no error added. */
bool review_is_concluded(const Context *cx, const Review *review);
/* Warns of what is likely to be a slip, but can be meant. */
void review_warn(Context *cx, const Review *review, bool for_statement);

/* What ties a record to its study: the inventory's SHA-256, borrowed_hash(), and the footprint of one product. */
const char *review_inventory_hash(Arena *arena, const Ledger *ledger);
const char *review_total_text(Arena *arena, const Ledger *ledger);
/* Whether the record was made for this inventory, these tables and suppliers' files and, if it says so, this
 * result. */
bool review_is_of(Arena *arena, const ReviewRecord *record, const Ledger *ledger);
/* The threshold of materiality as a share, or 0 where the record gives none. */
double review_threshold(Arena *arena, const ReviewRecord *record);
/* A part's rows by their ids. */
Map review_rows_by_id(Arena *arena, const ReviewRows *rows);
/* The value seen, in the line's own unit. False where it is no figure of that kind. */
bool review_value_seen(Arena *arena, const ReviewRow *row, const SampleLine *line, double *seen);
/* "breach", "judging", "doubt" or "error". */
const char *point_kind_name(PointKind kind);
