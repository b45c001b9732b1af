#include "base/few_named.h"

Phrase few_named(const Context *cx, Phrases all)
{
    if (all.count <= MOST_NAMED)
        return word_list(cx, all);
    const Phrases first = {.items = all.items, .count = MOST_NAMED};
    return SAY(cx, "and-more", word_list(cx, first), count_phrase(cx->arena, all.count - MOST_NAMED));
}
