#pragma once

#include "base/text.h"

/* Turns each run of lines with tabs into aligned columns, in which a hanzi is two wide. The first row is the
 * header. A column of figures aligns at the point. A line of one "-" becomes a rule across the table. It takes 12
 * columns at most. */
const char *columns_align(Arena *arena, const char *text);
