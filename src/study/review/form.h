/* A record to be filled in: a row for each open point and each line, with what an earlier record still settles. */
#pragma once

#include "study/review/review.h"

typedef struct {
    const Ledger *ledger;
    ReviewRecord record; /* its items are in the order of `points`, and its samples in that of `lines` */
    OpenPoints points;
    SampleLines lines;
    Phrase *earlier;          /* for each point that was reopened, what had been decided */
    size_t carried, reopened; /* the earlier decisions that hold, and those whose facts have changed */
    size_t dropped;           /* earlier decisions and values seen whose point or line is gone */
} ReviewForm;

/* `earlier` may be NULL. The form lives in the context's arena. */
ReviewForm review_form(const Context *cx, const Assessment *assessment, const ReviewRecord *earlier);
