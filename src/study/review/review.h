/* A reviewer's record, held against the study that it is about. */
#pragma once

#include "study/review/finding.h"
#include "study/review/sampled.h"

/* What counts as material where the record gives no threshold. The bound is our own. */
#define REVIEW_USUAL_THRESHOLD 0.05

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
    Sampled sample;
    ReviewFindings findings;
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
/* A major finding that is to be closed after both today and the date of issue is still open, and stops a pass. */
bool review_check_closures(Context *cx, const Review *review, Date today);
/* The same answer, with no error added. */
bool review_is_concluded(const Context *cx, const Review *review);
/* review_warnings.c. Warns of what is likely to be a slip, but can be meant. `by_body` is for a document that the
 * body issues itself. */
void review_warn(Context *cx, const Review *review, bool by_body);
/* Warns of a conclusion that is dated after today, or that has expired. */
void review_warn_of_today(Context *cx, const Review *review, Date today);

/* What ties a record to its study: the inventory's SHA-256, borrowed_hash(), and the footprint of one product. */
const char *review_inventory_hash(Arena *arena, const Ledger *ledger);
const char *review_total_text(Arena *arena, const Ledger *ledger);
/* Whether the record was made for this inventory, these tables and suppliers' files and, if it says so, this
 * result. */
bool review_is_of(Arena *arena, const ReviewRecord *record, const Ledger *ledger);
/* The threshold of materiality as a share, or 0 where the record gives none. */
double review_threshold(Arena *arena, const ReviewRecord *record);
/* A day of the inventory as the record writes one, so that the two compare as texts. NULL where it has none. */
const char *review_study_day(Arena *arena, const Node *node, const char *attribute);
/* False where either day is NULL. */
bool review_is_before(const char *day, const char *other);
/* "breach", "judging", "doubt" or "error". */
const char *point_kind_name(PointKind kind);
