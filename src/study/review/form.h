/* A record to be filled in: a row for each open point and each line, with what an earlier record still settles. */
#pragma once

#include "study/review/subject.h"

typedef struct {
    const Assessment *assessment;
    const Ledger *ledger;
    ReviewRecord record; /* its items are in the order of `points`, and its samples in that of `lines` */
    OpenPoints points;
    SampleLines lines;
    Relation relation;   /* of the study to the earlier record */
    double moved_beyond; /* the share by more than which a correction has moved the result, if materially; else 0 */
    Phrase *earlier;     /* for each point that was reopened, what had been decided */
    size_t carried, reopened; /* the earlier decisions that hold, and those whose facts have changed */
    bool reopened_by_result;
    Map moved;      /* by its earlier id, the PresentRow of each point or line whose part has moved */
    size_t closed;  /* findings that the correction has closed */
    size_t dropped; /* earlier decisions and values seen whose point or line is gone */
} ReviewForm;

/* `earlier` may be NULL. The form lives in the context's
 * arena. */
ReviewForm review_form(const Context *cx, const Assessment *assessment, const ReviewRecord *earlier);
/* Carries the findings over from that earlier record. Those that a correction closes get `today` as their date. */
void review_form_add_findings(const Context *cx, ReviewForm *form, const ReviewRecord *earlier, Date today);
