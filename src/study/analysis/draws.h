/* The draws are a Latin hypercube: each input takes every one of N equally likely values once, in an order of its
 * own. That converges faster than free draws, and needs no exponential for each draw. An input's order depends only
 * on the seed and its index, so the studies of a batch can share their draws. */
#pragma once

#include "base/arena.h"

#include <stdint.h>

typedef struct Draws Draws;

/* What it keeps is bounded, and lasts as long as the arena. */
Draws *draws_new(Arena *arena);
/* Begins a study. What was kept for another count or seed is dropped. */
void draws_begin(Draws *draws, size_t count, uint32_t seed);
/* Ends it. If it wanted more than may be kept, all is dropped. */
void draws_end(Draws *draws);

/* For each sample, the multiplier of a lognormal input whose logarithm has this variance. `shared` says that the
 * study will ask for it again. The row lasts until the next call. */
const double *draws_row(Draws *draws, size_t input_index, double variance, bool shared);
