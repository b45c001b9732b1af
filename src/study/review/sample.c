#include "study/review/sample.h"

#include "study/inventory/paths.h"

#include <math.h>
#include <stdlib.h>

/* A line of the inventory, or one of its entries, before it is parted into readings. */
typedef struct {
    SampleLine line;
    const Item *metered; /* whose readings stand for it, or NULL */
    size_t order;
} Candidate;

typedef struct {
    const Context *cx;
    Map paths, counts;
    LIST(Candidate) all;
} Sampler;

static Phrase source_of(const Context *cx, const Node *node)
{
    return JOIN(cx->arena, word(cx, "clause-separator"), word_in(cx, "data", node_written(node, "data")),
                phrase_of(node_written(node, "source"), node_written(node, "source-en")));
}

static void add_candidate(Sampler *s, const Node *node, SampleLine line, const Item *metered)
{
    Arena *arena = s->cx->arena;
    line.id = paths_numbered(arena, &s->counts, paths_find(arena, &s->paths, node));
    const Candidate candidate = {line, metered, s->all.count};
    PUSH(arena, s->all, candidate);
}

static const Quantity *written_amount(const Item *item)
{
    const bool given = item->readings.count || node_written(item->node, "amount");
    return given ? node_quantity(item->node, "amount") : NULL;
}

/* An amount is what an invoice shows. Journeys, and lines that have no amount, are listed by their activity. */
static void add_item(Sampler *s, const Item *item)
{
    const Context *cx = s->cx;
    SampleLine whole = {.stage = item->stage,
                        .name = item_title(cx, item),
                        .source = source_of(cx, item->node),
                        .stated = written_amount(item)};
    EACH(const Entry *const, at, item->entries)
        if ((*at)->counting == COUNTED && (*at)->flow != FLOW_TRANSPORT)
            whole.kgco2e += (*at)->kgco2e;
    if (whole.stated)
        add_candidate(s, item->node, whole, item->readings.count ? item : NULL);
    EACH(const Entry *const, at, item->entries) {
        const Entry *entry = *at;
        if (entry->counting != COUNTED || (whole.stated && entry->flow != FLOW_TRANSPORT))
            continue;
        const SampleLine line = {.stage = item->stage,
                                 .name = entry_title(cx, entry),
                                 .source =
                                     JOIN(cx->arena, plain("\n"), source_of(cx, entry->node), entry->activity.text),
                                 .stated = entry_activity(cx->arena, entry),
                                 .kgco2e = entry->kgco2e};
        add_candidate(s, entry->node, line, NULL);
    }
}

static int largest_first(const void *a, const void *b)
{
    const Candidate *first = a, *second = b;
    const double gap = fabs(second->line.kgco2e) - fabs(first->line.kgco2e);
    return gap > 0 ? 1 : gap < 0 ? -1 : first->order < second->order ? -1 : 1;
}

static void add_readings(Sampler *s, const Candidate *candidate, SampleLines *lines)
{
    Arena *arena = s->cx->arena;
    const SampleLine *whole = &candidate->line;
    EACH(const Reading, reading, candidate->metered->readings) {
        const Phrase month = date_month_phrase(arena, reading->month);
        const double share = whole->stated->value != 0 ? reading->amount->value / whole->stated->value : 0;
        const SampleLine line = {
            .id = paths_numbered(arena, &s->counts, text_format(arena, "%s@%s", whole->id, month.in[LANG_EN])),
            .stage = whole->stage,
            .name = JOIN(arena, plain(" "), whole->name, month),
            .source = phrase_or(reading->source, whole->source),
            .stated = reading->amount,
            .kgco2e = whole->kgco2e * share};
        PUSH(arena, *lines, line);
    }
}

SampleLines sample_lines(const Context *cx, const Ledger *ledger)
{
    Sampler s = {.cx = cx, .paths = paths_make(cx->arena, ledger->inventory->root)};
    EACH(const Item *const, item, ledger->items)
        add_item(&s, *item);
    if (s.all.items)
        qsort(s.all.items, s.all.count, sizeof *s.all.items, largest_first);
    SampleLines lines = {0};
    EACH(const Candidate, candidate, s.all) {
        if (candidate->metered)
            add_readings(&s, candidate, &lines);
        else
            PUSH(cx->arena, lines, candidate->line);
    }
    return lines;
}

double sample_stated(const SampleLine *line)
{
    return line->stated->value / line->stated->unit.scale;
}

const char *sample_unit(const SampleLine *line)
{
    return line->stated->unit.symbol.in[LANG_EN];
}

bool sample_effect(const SampleLine *line, double seen, double *kgco2e)
{
    const double stated = sample_stated(line);
    const bool same = fabs(seen - stated) <= 1e-9 * fabs(stated); /* a record shows ten digits */
    *kgco2e = stated != 0 && !same ? line->kgco2e * (seen - stated) / stated : 0;
    return stated != 0 || seen == 0;
}
