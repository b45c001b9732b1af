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

/* What a material or a component is called without its assemblies. NULL for the entry of any other line. */
static const char *part_key(Arena *arena, const Entry *entry)
{
    const Item *item = entry->item;
    if (!node_is(item->node, "material") && !node_is(item->node, "component"))
        return NULL;
    const Phrase part = node_is(item->node, "material") ? node_text(item->node, "part") : plain(NULL);
    const Phrase name = JOIN(arena, plain("/"), item->name, part, entry->detail);
    return text_format(arena, "%d %d %s", item->stage, entry->flow, text_key(arena, name.in[LANG_ZH]));
}

/* The lines of one part_key() that each study alone has. */
typedef struct {
    size_t counts[2];
    Pair *last[2];
} Unpaired;

/* A part that has moved, or whose assembly has a new name, is one line, under its later name. Where several could
 * be meant, they stay apart. */
static Pairs with_moves_joined(Arena *arena, Pairs pairs)
{
    Map by_key = {0};
    LIST(Unpaired *) groups = {0};
    EACH(Pair *const, pair, pairs) {
        const size_t side = (*pair)->entries[0] ? 0 : 1;
        const char *key = (*pair)->entries[1 - side] ? NULL : part_key(arena, (*pair)->entries[side]);
        if (!key)
            continue;
        Unpaired *group = map_get(&by_key, key);
        if (!group) {
            group = NEW(arena, Unpaired);
            map_put(arena, &by_key, key, group);
            PUSH(arena, groups, group);
        }
        group->counts[side]++;
        group->last[side] = *pair;
    }
    EACH(Unpaired *const, group, groups) {
        if ((*group)->counts[0] != 1 || (*group)->counts[1] != 1)
            continue;
        Pair *earlier = (*group)->last[0], *later = (*group)->last[1];
        later->entries[0] = earlier->entries[0];
        later->change.before = earlier->change.before;
        earlier->entries[0] = NULL;
    }
    Pairs joined = {0};
    EACH(Pair *const, pair, pairs)
        if ((*pair)->entries[0] || (*pair)->entries[1])
            PUSH(arena, joined, *pair);
    return joined;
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
    pairs = with_moves_joined(cx->arena, pairs);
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
