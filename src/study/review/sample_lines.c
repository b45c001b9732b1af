#include "base/few_named.h"
#include "study/inventory/labels.h"
#include "study/inventory/paths.h"
#include "study/review/sample.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* What the ledger tells of one element. */
typedef struct {
    const Node *node;
    const Item *item; /* where it is a line; else NULL */
    Phrase title;     /* absent unless it gives an activity */
    Stage stage;
    SampleWeight own;     /* of the entries whose activity it gives */
    SampleWeight within;  /* of all entries that it or an element within it takes part in */
    SampleWeight by_mass; /* of its line's entries whose activity has a mass in it */
    const char *leading;  /* the attribute that has its amount's row */
    bool modelled;        /* it is an input of a model, so all its figures have amounts' rows */
} ElementFacts;

/* A line, or the monthly readings that stand for one, before they are put in order. */
typedef struct {
    SampleLine line;
    const Item *metered;
    size_t order;
} Candidate;

typedef struct {
    const Context *cx;
    const Ledger *ledger;
    Map paths, counts, elements, factors;
    LIST(ElementFacts *) activities;
    LIST(Candidate *) all;
} Sampler;

const char *sample_kind_name(SampleKind kind)
{
    static const char *const NAMES[SAMPLE_KINDS] = {"amount", "factor", "parameter"};
    return NAMES[kind];
}

void sample_weigh(SampleWeight *weight, const Entry *entry)
{
    weight->net += entry->kgco2e;
    weight->size += fabs(entry->kgco2e);
    weight->gate_size += stage_in(entry->item->stage, STAGES_TO_GATE) ? fabs(entry->kgco2e) : 0;
}

SampleWeight sample_weight_times(SampleWeight weight, double share)
{
    return (SampleWeight){weight.net * share, weight.size * fabs(share), weight.gate_size * fabs(share)};
}

SampleWeight sample_whole(const Ledger *ledger)
{
    SampleWeight whole = {0};
    EACH(const Entry *const, entry, ledger->entries)
        if ((*entry)->counting == COUNTED)
            sample_weigh(&whole, *entry);
    return whole;
}

const Node *sample_element(const Node *node)
{
    return node->origin && node->origin->parent == node->parent ? node->origin : node;
}

Phrase sample_source(const Context *cx, const Node *node)
{
    if (!node_has_trait(node, ELEMENT_LINE))
        return plain(NULL);
    return JOIN(cx->arena, word(cx, "clause-separator"), word_in(cx, "data", node_code(node, "data")),
                node_text(node, "source"));
}

double sample_stated(const SampleLine *line)
{
    return line->stated->value / line->stated->unit.scale;
}

const char *sample_unit(Arena *arena, const SampleLine *line)
{
    static const char PRINTED[] = "CO₂";
    const char *symbol = line->stated->unit.symbol.in[LANG_EN], *gas = symbol ? strstr(symbol, PRINTED) : NULL;
    return gas ? text_format(arena, "%.*sCO2%s", (int)(gas - symbol), symbol, gas + strlen(PRINTED)) : symbol;
}

static ElementFacts *facts_of(Sampler *s, const Node *node)
{
    Arena *arena = s->cx->arena;
    node = sample_element(node);
    const char *key = map_key_of(arena, node);
    ElementFacts *facts = map_get(&s->elements, key);
    if (!facts) {
        facts = NEW(arena, ElementFacts);
        *facts = (ElementFacts){.node = node, .stage = STAGE_COUNT};
        map_put(arena, &s->elements, key, facts);
    }
    return facts;
}

static ElementFacts *activity_of(Sampler *s, const Node *node, Phrase title, Stage stage)
{
    ElementFacts *facts = facts_of(s, node);
    if (!phrase_given(facts->title)) {
        facts->title = title;
        facts->stage = stage;
        PUSH(s->cx->arena, s->activities, facts);
    }
    return facts;
}

/* An element without a name, such as a bin of temperature, is told from others of its kind by its order. */
static Phrase unnamed_title(const Context *cx, const Node *node)
{
    size_t order = 0, count = 0;
    EACH_CHILD(sibling, node->parent) {
        count += node_is(sibling, node->tag);
        order = sibling == node ? count : order;
    }
    return JOIN(cx->arena, plain(" "),
                phrase_or(label_of_own_element(cx, node), word_in(cx, "sampled-element", node->tag)),
                count > 1 ? count_phrase(cx->arena, order) : plain(NULL));
}

/* The element's title, after that of the nearest one around it that has any. */
static Phrase title_of(Sampler *s, const Node *node)
{
    const Context *cx = s->cx;
    if (!node || !node->parent || stage_from_tag(node->tag) < STAGE_COUNT)
        return plain(NULL);
    if (phrase_given(facts_of(s, node)->title))
        return facts_of(s, node)->title;
    const Phrase own = node_written(node, "name") ? node_text(node, "name") : unnamed_title(cx, node);
    return JOIN(cx->arena, word(cx, "part-separator"), title_of(s, node->parent), own);
}

/* A leg of a listed supplier serves many lines, so it is named after that supplier. */
static Phrase leg_title(Sampler *s, const Entry *entry)
{
    for (const Node *above = entry->node; above; above = above->parent)
        if (above == entry->item->node)
            return entry_title(s->cx, entry);
    return title_of(s, entry->node);
}

static void weigh_entry(Sampler *s, const Entry *entry)
{
    const Item *item = entry->item;
    const bool is_leg = entry->flow == FLOW_TRANSPORT && entry->node != item->node;
    ElementFacts *line = facts_of(s, item->node);
    sample_weigh(&(is_leg ? activity_of(s, entry->node, leg_title(s, entry), item->stage) : line)->own, entry);
    if (entry->activity.dimension.power[BASE_MASS])
        sample_weigh(&line->by_mass, entry);
    if (entry->supplier)
        sample_weigh(&facts_of(s, entry->supplier)->within, entry);
    if (entry->node != item->node && entry->node != entry->supplier)
        sample_weigh(&facts_of(s, entry->node)->within, entry);
    for (const Node *above = item->node; above; above = above->parent)
        sample_weigh(&facts_of(s, above)->within, entry);
}

static Phrase figure_name(const Context *cx, Phrase title, const Node *node, const char *attribute)
{
    const Phrase own = phrase_or(label_of_attribute(cx, node, attribute),
                                 word_in(cx, "sampled", text_format(cx->arena, "%s.%s", node->tag, attribute)));
    const Phrase label =
        phrase_or(phrase_or(own, word_in(cx, "sampled", attribute)), word_in(cx, "field.product", attribute));
    return JOIN(cx->arena, word(cx, "source-separator"), title, phrase_or(label, plain(attribute)));
}

/* An amount has the id of its element alone. */
static SampleLine line_of(Sampler *s, SampleKind kind, const Node *node, const char *attribute,
                          const Quantity *stated)
{
    Arena *arena = s->cx->arena;
    const char *path = paths_find(arena, &s->paths, node);
    const bool is_amount = text_equal(attribute, "amount");
    return (SampleLine){.id = is_amount ? path : text_format(arena, "%s/%s", path, attribute),
                        .kind = kind,
                        .stage = facts_of(s, node)->stage,
                        .name =
                            is_amount ? title_of(s, node) : figure_name(s->cx, title_of(s, node), node, attribute),
                        .source = sample_source(s->cx, node),
                        .stated = stated,
                        .node = node,
                        .attribute = attribute};
}

static Candidate *add_line(Sampler *s, SampleLine line)
{
    Candidate *candidate = NEW(s->cx->arena, Candidate);
    *candidate = (Candidate){.line = line, .order = s->all.count};
    candidate->line.id = paths_numbered(s->cx->arena, &s->counts, line.id);
    PUSH(s->cx->arena, s->all, candidate);
    return candidate;
}

/* Spreads, last period's values and a count of journeys give no figure, and a GWP has a factor's row. */
static bool is_input(const Attribute *attribute)
{
    return attribute->quantity && !text_among(attribute->name, "gsd gwp quantity") &&
           !text_ends(attribute->name, "-previous");
}

/* What rests on a figure, found by making it a little smaller. */
static SampleWeight weight_by_trial(const Sampler *s, const SampleLine *line)
{
    static const double STEP = 0.01, NOISE = 1e-9;
    SampleEffect effect = {0};
    if (!sample_effect_computed(s->cx, s->ledger, line, sample_stated(line) * (1 - STEP), &effect) ||
        fabs(effect.total) <= NOISE * STEP * fabs(s->ledger->total))
        return (SampleWeight){0};
    return (SampleWeight){-effect.total / STEP, fabs(effect.total) / STEP, fabs(effect.gate) / STEP};
}

static void add_model_inputs(Sampler *s, const ElementFacts *model, const Node *node)
{
    facts_of(s, node)->modelled = true;
    EACH(const Attribute, attribute, node->attributes) {
        if (!is_input(attribute))
            continue;
        SampleLine line = line_of(s, SAMPLE_AMOUNT, node, attribute->name, attribute->quantity);
        line.stage = model->stage;
        line.source = sample_source(s->cx, model->node);
        line.activity = model->node;
        line.weight = weight_by_trial(s, &line);
        if (line.weight.size > 0 || (node == model->node && attribute->quantity->value == 0))
            add_line(s, line);
    }
    EACH_CHILD(child, node)
        if (!phrase_given(facts_of(s, child)->title))
            add_model_inputs(s, model, child);
}

/* A model's inputs share its footprint by how much each moves it. So one small input never covers the whole. */
static void add_model(Sampler *s, const ElementFacts *model)
{
    const size_t first = s->all.count;
    add_model_inputs(s, model, model->node);
    double sum = 0;
    for (size_t i = first; i < s->all.count; i++)
        sum += s->all.items[i]->line.weight.size;
    for (size_t i = first; i < s->all.count && sum > 0; i++) {
        SampleWeight *weight = &s->all.items[i]->line.weight;
        *weight = sample_weight_times(model->own, weight->size / sum);
    }
}

static void add_activity(Sampler *s, ElementFacts *facts)
{
    const Node *node = facts->node;
    const bool metered = facts->item && facts->item->readings.count;
    facts->leading = metered || node_written(node, "amount") ? "amount"
                     : node_written(node, "distance")        ? "distance"
                     : node_written(node, "count")           ? "count"
                                                             : NULL;
    if (!facts->leading) {
        add_model(s, facts);
        return;
    }
    SampleLine line = line_of(s, SAMPLE_AMOUNT, node, facts->leading, node_quantity(node, facts->leading));
    line.weight = facts->own;
    line.activity = node;
    if (line.stated)
        add_line(s, line)->metered = metered ? facts->item : NULL;
}

static bool names_a_figure(const Node *node)
{
    return node &&
           (node_written(node, "factor") || node_written(node, "footprint") || node_written(node, "report"));
}

static const char *factor_attribute(const Entry *entry)
{
    if (entry->factor->origin == ORIGIN_GWP)
        return "gwp";
    if (entry->flow == FLOW_UPSTREAM)
        return "upstream";
    return dimension_equal(entry->activity.dimension, DIMENSION_NONE) ? "footprint" : "factor";
}

/* One line of power has a row for each grid. A market tells them apart, since their order changes with the list. */
static void name_after_markets(const Context *cx, SampleLine *line, const MarketGrid *grid)
{
    line->id = text_format(cx->arena, "%s[%s]", line->id, node_code(grid->node, "name"));
    line->name = SAY(cx, "sampled-for-markets", line->name, few_named(cx, grid->markets));
}

/* Each line has a row of its own, even for a factor that others share, since it may be the wrong one for it. */
static void add_factor(Sampler *s, const Entry *entry)
{
    const Context *cx = s->cx;
    const Factor *factor = entry->factor;
    const bool own_node = entry->node != entry->item->node && entry->node != entry->supplier;
    const Node *giver = own_node                          ? entry->node
                        : names_a_figure(entry->supplier) ? entry->supplier
                                                          : entry->item->node;
    const Node *node = sample_element(giver);
    const char *attribute = factor_attribute(entry);
    const MarketGrid *grid = s->ledger->grids.count > 1 ? entry->grid : NULL;
    const char *key = text_format(cx->arena, "%s %s %.17g %s", map_key_of(cx->arena, node), attribute,
                                  factor->value->value, grid ? map_key_of(cx->arena, grid) : "");
    Candidate *candidate = map_get(&s->factors, key);
    if (!candidate) {
        SampleLine line = line_of(s, SAMPLE_FACTOR, node, attribute, factor->value);
        line.stage = entry->item->stage;
        line.source = JOIN(cx->arena, word(cx, "source-separator"),
                           factor->origin == ORIGIN_LINE ? plain(NULL) : factor->name,
                           phrase_or(factor->source, factor->working));
        if (grid)
            name_after_markets(cx, &line, grid);
        candidate = add_line(s, line);
        map_put(cx->arena, &s->factors, key, candidate);
    }
    sample_weigh(&candidate->line.weight, entry);
    PUSH(cx->arena, candidate->line.entries, entry);
}

static SampleWeight weight_in_stage(Sampler *s, const Node *node, const char *attribute)
{
    const ElementFacts *facts = facts_of(s, node);
    if (facts->item && text_equal(attribute, "mass"))
        return facts->by_mass;
    if (facts->within.size > 0 || node_has_trait(node, ELEMENT_LINE) || node_is(node, "process"))
        return facts->within;
    return weight_in_stage(s, node->parent, ""); /* an allocation bears on all of its process */
}

/* `stage` is STAGE_COUNT outside the stages, where only a trial tells whether a figure counts. */
static void add_parameters(Sampler *s, const Node *node, Stage stage)
{
    const ElementFacts *facts = facts_of(s, node);
    EACH(const Attribute, attribute, node->attributes) {
        if (!is_input(attribute) || facts->modelled || text_equal(attribute->name, facts->leading) ||
            text_equal(attribute->name, "lifetime"))
            continue;
        SampleLine line = line_of(s, SAMPLE_PARAMETER, node, attribute->name, attribute->quantity);
        line.stage = stage;
        line.weight = stage < STAGE_COUNT ? weight_in_stage(s, node, attribute->name) : weight_by_trial(s, &line);
        if (line.weight.size > 0)
            add_line(s, line);
    }
    EACH_CHILD(child, node) {
        const Stage own = node->parent ? stage : stage_from_tag(child->tag);
        if (!text_among(child->tag, "reading factors scenarios exclusions") &&
            (own == STAGE_COUNT || stage_in(own, s->ledger->stages)))
            add_parameters(s, child, own);
    }
}

/* The life has a row even where it is the standard's default. */
static void add_life(Sampler *s)
{
    const Ledger *ledger = s->ledger;
    if (!ledger->lifetime || !ledger->inventory->product)
        return;
    SampleLine line = line_of(s, SAMPLE_PARAMETER, ledger->inventory->product, "lifetime", ledger->lifetime);
    line.source = ledger->default_lifetime ? word(s->cx, "sampled-default") : plain(NULL);
    line.weight = weight_by_trial(s, &line);
    if (line.weight.size > 0)
        add_line(s, line);
}

static int by_kind_and_size(const void *a, const void *b)
{
    const Candidate *first = *(Candidate *const *)a, *second = *(Candidate *const *)b;
    if (first->line.kind != second->line.kind)
        return first->line.kind < second->line.kind ? -1 : 1;
    const double gap = second->line.weight.size - first->line.weight.size;
    return gap > 0 ? 1 : gap < 0 ? -1 : first->order < second->order ? -1 : 1;
}

void sample_add_readings(Arena *arena, const SampleLine *whole, const Item *item, Map *counts, SampleLines *lines)
{
    EACH(const Reading, reading, item->readings) {
        const Phrase month = date_month_phrase(arena, reading->month);
        SampleLine line = *whole;
        line.id = paths_numbered(arena, counts, text_format(arena, "%s@%s", whole->id, month.in[LANG_EN]));
        line.name = JOIN(arena, plain(" "), whole->name, month);
        line.source = phrase_or(reading->source, whole->source);
        line.stated = reading->amount;
        line.node = reading->node;
        line.weight = sample_weight_times(
            whole->weight, whole->stated->value != 0 ? reading->amount->value / whole->stated->value : 0);
        PUSH(arena, *lines, line);
    }
}

SampleLines sample_lines(const Context *cx, const Ledger *ledger)
{
    Sampler s = {.cx = cx, .ledger = ledger, .paths = paths_make(cx->arena, ledger->inventory->root)};
    EACH(const Item *const, item, ledger->items)
        activity_of(&s, (*item)->node, item_title(cx, *item), (*item)->stage)->item = *item;
    EACH(const Entry *const, entry, ledger->entries)
        if ((*entry)->counting == COUNTED) {
            weigh_entry(&s, *entry);
            add_factor(&s, *entry);
        }
    EACH(ElementFacts *const, facts, s.activities)
        add_activity(&s, *facts);
    add_life(&s);
    add_parameters(&s, ledger->inventory->root, STAGE_COUNT);
    if (s.all.items)
        qsort(s.all.items, s.all.count, sizeof(Candidate *), by_kind_and_size);
    SampleLines lines = {0};
    EACH(Candidate *const, candidate, s.all) {
        if ((*candidate)->metered)
            sample_add_readings(cx->arena, &(*candidate)->line, (*candidate)->metered, &s.counts, &lines);
        else
            PUSH(cx->arena, lines, (*candidate)->line);
    }
    sample_propose(lines, sample_whole(ledger));
    return lines;
}
