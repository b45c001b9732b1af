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

/* Each result lasts until the next call of the same function. */
/* The N multipliers of a lognormal input whose logarithm has this variance, in rising order. */
const double *draws_multipliers(Draws *draws, double variance);
/* For each sample, which of its multipliers the input takes. `shared` says that the study will ask for it again. */
const uint32_t *draws_order(Draws *draws, size_t input_index, bool shared);
