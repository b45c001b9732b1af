/* Named parts of a whole, added up by name and ranked. */
#pragma once

#include "base/map.h"
#include "base/phrase.h"

typedef struct {
    Phrase name;
    double value;
    size_t order; /* in which it was met, to break ties */
} Part;

/* Largest first, whatever the sign, once they are sorted. */
typedef LIST(Part) Parts;

/* Adds to the part that has the key, or starts one of that name. `places` starts empty, and serves this list until
 * it is sorted. */
void parts_add(Arena *arena, Parts *parts, Map *places, const char *key, Phrase name, double value);
void parts_sort(Parts *parts);
/* The order of two parts, for qsort(). */
int parts_compare(const void *a, const void *b);
