/* Inventories for the benchmark, made from the microwave example. */
#pragma once

#include "base/text.h"

/* Another maker's product: the names hold other hanzi, and every amount, distance and power differs. */
Bytes variant_of(Arena *arena, const char *example, unsigned number);
/* The example with `count` more lines of materials, each with its own name and amount. */
Bytes variant_with_lines(Arena *arena, const char *example, unsigned count);
