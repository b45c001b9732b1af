/* The doubts that a definition may ask for with <shared-doubt>, where it has no row on the matter. */
#pragma once

#include "study/doubts/doubts.h"

/* Space-separated. */
const char *shared_doubt_names(Arena *arena);
void shared_doubt_find(Doubts *d, const char *name);
