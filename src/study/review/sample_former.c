/* Records and signed reports of version 0.2 name these lines, so their ids and weights must not change. */
#include "study/inventory/paths.h"
#include "study/review/sample.h"

typedef struct {
    const Context *cx;
    Map paths, counts;
    SampleLines lines;
} Sampler;

static const char *id_of(Sampler *s, const Node *node)
{
    return paths_numbered(s->cx->arena, &s->counts, paths_find(s->cx->arena, &s->paths, node));
}

static void add_amount(Sampler *s, const Item *item, const Quantity *amount)
{
    SampleLine line = {.id = id_of(s, item->node),
                       .stage = item->stage,
                       .name = item_title(s->cx, item),
                       .stated = amount,
                       .activity = item->node,
                       .former = true};
    EACH(const Entry *const, entry, item->entries)
        if ((*entry)->counting == COUNTED && (*entry)->flow != FLOW_TRANSPORT)
            sample_weigh(&line.weight, *entry);
    if (item->readings.count)
        sample_add_readings(s->cx->arena, &line, item, &s->counts, &s->lines);
    else
        PUSH(s->cx->arena, s->lines, line);
}

static void add_activity(Sampler *s, const Entry *entry)
{
    const Context *cx = s->cx;
    SampleLine line = {.id = id_of(s, entry->node),
                       .stage = entry->item->stage,
                       .name = entry_title(cx, entry),
                       .source = JOIN(cx->arena, plain("\n"), sample_source(cx, entry->node), entry->activity.text),
                       .stated = entry_activity(cx->arena, entry),
                       .activity = sample_element(entry->flow == FLOW_TRANSPORT ? entry->node : entry->item->node),
                       .former = true};
    sample_weigh(&line.weight, entry);
    PUSH(cx->arena, s->lines, line);
}

SampleLines sample_former_lines(const Context *cx, const Ledger *ledger)
{
    Sampler s = {.cx = cx, .paths = paths_make(cx->arena, ledger->inventory->root)};
    EACH(const Item *const, at, ledger->items) {
        const Item *item = *at;
        const Quantity *amount =
            item->readings.count || node_written(item->node, "amount") ? node_quantity(item->node, "amount") : NULL;
        if (amount)
            add_amount(&s, item, amount);
        EACH(const Entry *const, entry, item->entries)
            if ((*entry)->counting == COUNTED && (!amount || (*entry)->flow == FLOW_TRANSPORT))
                add_activity(&s, *entry);
    }
    return s.lines;
}
