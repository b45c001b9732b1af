/* A record to be filled in: a row for each open point and each line, with what an earlier record still settles. */
#pragma once

#include "study/review/subject.h"

typedef struct {
    const Ledger *ledger;
    ReviewRecord record; /* its items are in the order of `points`, and its samples in that of `lines` */
    OpenPoints points;
    SampleLines lines;
    Relation relation;   /* of the study to the earlier record */
    double moved_beyond; /* the share by more than which a correction has moved the result, if materially; else 0 */
    Phrase *earlier;     /* for each point that was reopened, what had been decided */
    size_t carried, reopened; /* the earlier decisions that hold, and those whose facts have changed */
    bool reopened_by_result;
    size_t dropped; /* earlier decisions and values seen whose point or line is gone */
} ReviewForm;

/* `earlier` may be NULL. The form lives in the context's arena. */
ReviewForm review_form(const Context *cx, const Assessment *assessment, const ReviewRecord *earlier);
