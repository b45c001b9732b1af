/* What the benchmarks share. */
#pragma once

#include "base/text.h"

#include <stdlib.h>

enum { ROUNDS = 21 };

double timing_now(void);
/* Of ROUNDS times, which it sorts. */
double timing_median(double *times);
/* Whether the program ended with status 0. */
bool timing_run(Strings command);
/* The peak memory of the largest program that has been run. */
long timing_most_memory(void);
