/* Which row of an earlier record's sample stands for each line of a corrected study. */
#pragma once

#include "study/review/sampled.h"

/* Ties a part's factor or journey to its suppliers, where the line's id does not name them. NULL
 * for any other line. */
const char *sample_digest(Arena *arena, const SampleLine *line);
/* For each line's id, the earlier ReviewRow that still stands for it. A part that has only moved keeps its row,
 * unless there are several to choose from. What was seen of one supplier does not pass to another. */
Map sample_rows_carried(Arena *arena, SampleLines lines, const ReviewRows *earlier);
