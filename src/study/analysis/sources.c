#include "study/analysis/sources.h"

#include <stdlib.h>

typedef struct {
    Source source;
    size_t order;
} Ranked;

static int by_size(const void *a, const void *b)
{
    const Ranked *first = a, *second = b;
    if (first->source.kgco2e != second->source.kgco2e)
        return first->source.kgco2e > second->source.kgco2e ? -1 : 1;
    return first->order < second->order ? -1 : 1;
}

static Source source_of(const Context *cx, const Item *item)
{
    while (item->component)
        item = item->component;
    if (!item->process)
        return (Source){.node = item->node, .stage = item->stage, .name = item->name};
    const Phrase name = phrase_or(node_text(item->process, "name"), word(cx, "element.process"));
    return (Source){.node = item->process, .stage = item->stage, .name = name};
}

bool entry_is_leg(const Entry *entry)
{
    return entry->flow == FLOW_TRANSPORT && entry->node != entry->item->node;
}

Sources sources_rank(const Context *cx, const Ledger *ledger)
{
    Arena *scratch = arena_new();
    LIST(Ranked) ranked = {0};
    EACH(const Entry *const, at, ledger->entries) { /* a source's entries stand together */
        const Entry *entry = *at;
        if (entry->counting != COUNTED)
            continue;
        const Source source = source_of(cx, entry->item);
        const Source *last = ranked.count ? &ranked.items[ranked.count - 1].source : NULL;
        if (!last || last->node != source.node || last->stage != source.stage)
            PUSH(scratch, ranked, (Ranked){source, ranked.count});
        Source *open = &ranked.items[ranked.count - 1].source;
        open->kgco2e += entry->kgco2e;
        if (!node_equals(entry_giver(entry, "data"), "data", "site") &&
            (!open->not_site || (entry_is_leg(open->not_site) && !entry_is_leg(entry))))
            open->not_site = entry;
    }
    if (ranked.count)
        qsort(ranked.items, ranked.count, sizeof *ranked.items, by_size);
    Sources sources = {ranked.count ? NEW_ARRAY(cx->arena, Source, ranked.count) : NULL, 0, ranked.count};
    EACH(const Ranked, one, ranked)
        PUSH(cx->arena, sources, one->source);
    arena_free(scratch);
    return sources;
}
