#include "study/analysis/parts.h"

#include "base/decimal.h"

#include <math.h>
#include <stdlib.h>

int parts_compare(const void *a, const void *b)
{
    const Part *first = a, *second = b;
    const int order = decimal_compare(fabs(second->value), fabs(first->value));
    return order ? order : first->order < second->order ? -1 : 1;
}

void parts_sort(Parts *parts)
{
    if (parts->count)
        qsort(parts->items, parts->count, sizeof *parts->items, parts_compare);
}

void parts_add(Arena *arena, Parts *parts, Map *places, const char *key, Phrase name, double value)
{
    size_t *place = map_get(places, key);
    if (!place) {
        place = NEW(arena, size_t);
        *place = parts->count;
        map_put(arena, places, key, place);
        PUSH(arena, *parts, (Part){name, 0, *place});
    }
    parts->items[*place].value += value;
}
