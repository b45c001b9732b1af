/* What a sample may hide: a difference that reaches further than its row, and rows that count for nothing. */
#pragma once

#include "study/review/review.h"

void sample_warn(Context *cx, const Review *review);
