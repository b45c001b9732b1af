/* A product of quantities that carries its own working. The text that a report prints and the value that it counts
 * are built by the same calls, so they cannot disagree. */
#pragma once

#include "base/quantity.h"

typedef struct {
    Phrase text;  /* "3.45 kg × 30% × 1250 km" */
    double value; /* in base units */
    Dimension dimension;
    Phrase units;  /* of the terms that have a dimension, for messages */
    bool compound; /* more than one plain term */
    bool lifelong; /* one of its terms is the lifetime */
    bool broken;   /* a term was missing or faulty, which has been reported */
} Working;

/* The empty product. */
Working working_one(void);
/* A NULL quantity breaks the working. */
Working working_of(Arena *arena, const Quantity *quantity);
Working working_times(Arena *arena, Working working, const Quantity *quantity);
Working working_over(Arena *arena, Working working, const Quantity *quantity);
/* By a pure number, shown as `shown`: a lifetime, or (1 − 5%). */
Working working_scaled(Arena *arena, Working working, Phrase shown, double number);
Working working_join(Arena *arena, Working first, Working second);
/* (a + b + …), or (a − b − …) when `sign` is -1. NULL terms are passed over; all have one dimension. */
Working working_sum(Arena *arena, const Quantity *const *terms, size_t count, int sign);
