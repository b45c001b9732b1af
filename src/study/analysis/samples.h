/* Arithmetic on rows of samples, where the sampler spends its time. */
#pragma once

#include "base/arena.h"

void samples_fill(double *row, double value, size_t count);
void samples_multiply(double *restrict row, const double *restrict by, size_t count);
/* Adds `more` times `by` to the row. */
void samples_add_product(double *restrict row, const double *restrict more, const double *restrict by,
                         size_t count);
void samples_add(double *restrict row, const double *restrict more, size_t count);
/* Into rising order. It takes room for a copy from the arena. */
void samples_sort(Arena *arena, double *row, size_t count);
