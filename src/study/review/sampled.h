/* The values that a reviewer has seen, held against the study's. */
#pragma once

#include "study/review/record.h"
#include "study/review/sample.h"

typedef struct {
    const SampleLine *line;
    const ReviewRow *row;
    double seen;   /* in the line's own unit */
    double effect; /* as a share of the footprint, with its sign */
} SampledLine;

/* Shares of the footprint, or of its part up to the gate. */
typedef struct {
    double amounts, factors; /* what the sampled lines of each kind cover */
    double difference;       /* the effects of all, each taken as positive so that none hides another */
} SampleShares;

typedef struct {
    LIST(SampledLine) lines;
    size_t counts[SAMPLE_KINDS];
    SampleShares whole, gate;
    double together; /* the size of sample_effect_together(), as a share of the footprint */
    bool has_gate;   /* whether the footprint goes on past the gate, so that the part up to it is stated too */
} Sampled;

/* The study's lines, and after them those of version 0.2 that the rows name. */
SampleLines sampled_lines_for(const Context *cx, const Ledger *ledger, const ReviewRows *rows);
/* Adds an error for each row that names no line, or whose value cannot be compared. */
Sampled sampled_bind(Context *cx, const Ledger *ledger, const ReviewRecord *record);
/* The value seen, in the line's own unit. False where it is no figure of that kind. */
bool sampled_value_seen(Arena *arena, const ReviewRow *row, const SampleLine *line, double *seen);
