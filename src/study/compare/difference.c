#include "base/decimal.h"
#include "study/compare/comparison.h"

#include <math.h>
#include <stdlib.h>

/* One line in each of the two studies. */
typedef struct {
    const Entry *entries[2];
    Change change;
    size_t order;
} Pair;

typedef LIST(Pair *) Pairs;

/* Lines are paired by their stage and full name; those of one name, in their order. */
static void pair_up(const Context *cx, const Ledger *ledger, size_t side, Map *by_key, Pairs *pairs)
{
    Map counts = {0};
    EACH(const Entry *const, entry, ledger->entries) {
        if ((*entry)->counting != COUNTED)
            continue;
        const Phrase name = entry_title(cx, *entry);
        const char *title = text_format(cx->arena, "%d %d %s", (*entry)->item->stage, (*entry)->flow,
                                        text_key(cx->arena, name.in[LANG_ZH]));
        size_t *count = map_get(&counts, title);
        count = count ? count : NEW(cx->arena, size_t);
        map_put(cx->arena, &counts, title, count);
        const char *key = text_format(cx->arena, "%zu %s", ++*count, title);
        Pair *pair = map_get(by_key, key);
        if (!pair) {
            pair = NEW(cx->arena, Pair);
            *pair = (Pair){.change = {.stage = (*entry)->item->stage, .name = name}, .order = pairs->count};
            map_put(cx->arena, by_key, key, pair);
            PUSH(cx->arena, *pairs, pair);
        }
        pair->entries[side] = *entry;
        *(side ? &pair->change.after : &pair->change.before) = ledger_per_unit(ledger, (*entry)->kgco2e);
    }
}

/* The factor's part is its change times the mean of the two activities, and the activity's part is the rest. A line
 * that is new, gone, or measured in another dimension has changed in activity alone. */
static void split(Pair *pair, const Ledger *before, const Ledger *after)
{
    const Entry *a = pair->entries[0], *b = pair->entries[1];
    Change *change = &pair->change;
    if (a && b && dimension_equal(a->activity.dimension, b->activity.dimension) &&
        decimal_compare(a->factor->value->value, b->factor->value->value)) {
        const double activity =
            (ledger_per_unit(before, a->activity.value) + ledger_per_unit(after, b->activity.value)) / 2;
        change->factor = (b->credit ? -activity : activity) * (b->factor->value->value - a->factor->value->value);
    }
    change->activity = decimal_compare(change->after, change->before + change->factor)
                           ? change->after - change->before - change->factor
                           : 0;
}

static void add_up(Change *sum, const Change *change)
{
    sum->before += change->before;
    sum->after += change->after;
    sum->activity += change->activity;
    sum->factor += change->factor;
}

static int by_size(const void *a, const void *b)
{
    const Pair *first = *(Pair *const *)a, *second = *(Pair *const *)b;
    const int order = decimal_compare(fabs(second->change.after - second->change.before),
                                      fabs(first->change.after - first->change.before));
    return order ? order : first->order < second->order ? -1 : 1;
}

Difference difference_between(const Context *cx, const Ledger *before, const Ledger *after)
{
    Map by_key = {0};
    Pairs pairs = {0};
    pair_up(cx, before, 0, &by_key, &pairs);
    pair_up(cx, after, 1, &by_key, &pairs);
    if (pairs.count)
        qsort(pairs.items, pairs.count, sizeof *pairs.items, by_size);
    Difference difference = {.total = {.stage = STAGE_COUNT, .name = word(cx, "head.total")}};
    Change stages[STAGE_COUNT] = {0};
    EACH(Pair *const, pair, pairs) {
        split(*pair, before, after);
        const Change change = (*pair)->change;
        add_up(&stages[change.stage], &change);
        add_up(&difference.total, &change);
        if (change.activity != 0 || change.factor != 0)
            PUSH(cx->arena, difference.changes, change);
    }
    for (Stage stage = 0; stage < STAGE_COUNT; stage++) {
        stages[stage].stage = stage;
        stages[stage].name = stage_name(cx, before, stage);
        if (stage_in(stage, before->stages | after->stages))
            PUSH(cx->arena, difference.stages, stages[stage]);
    }
    return difference;
}
