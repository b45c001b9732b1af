#include "study/analysis/inputs.h"

#include "base/decimal.h"

#include <math.h>

/* ecoinvent 3, as OcelotProject/Ocelot tabulates it: reliability, completeness, time, geography, technology. */
static const double PEDIGREE_VARIANCE[PEDIGREE_SCORES][5] = {
    {0, 0.0006, 0.002, 0.008, 0.04},      {0, 0.0001, 0.0006, 0.002, 0.008}, {0, 0.0002, 0.002, 0.008, 0.04},
    {0, 0.000025, 0.0001, 0.0006, 0.002}, {0, 0.0006, 0.008, 0.04, 0.12},
};

typedef struct {
    const Context *cx;
    const Ledger *ledger;
    Model model;
    Map known, allocated;
} Builder;

double spread_default(Spread spread)
{
    static const double GSD[SPREAD_COUNT] = {
        [SPREAD_PEDIGREE] = 1.05, [SPREAD_SITE] = 1.05,   [SPREAD_PRIMARY] = 1.10,
        [SPREAD_OTHER] = 1.25,    [SPREAD_FACTOR] = 1.20, [SPREAD_COARSE] = 2.00};
    return GSD[spread];
}

const char *spread_name(Spread spread)
{
    static const char *const NAMES[SPREAD_COUNT] = {"none",    "given", "pedigree", "site",
                                                    "primary", "other", "factor",   "coarse"};
    return NAMES[spread];
}

void pedigree_read(Arena *arena, const char *text, int scores[PEDIGREE_SCORES])
{
    const char *digits = text_key(arena, text);
    for (size_t i = 0; i < PEDIGREE_SCORES; i++)
        scores[i] = digits[i] - '0';
}

static void set_spread(Arena *arena, Input *input, const Quantity *gsd, const char *pedigree, Spread otherwise)
{
    input->spread = gsd ? SPREAD_GIVEN : pedigree ? SPREAD_PEDIGREE : otherwise;
    const double sigma = input->spread == SPREAD_NONE ? 0 : log(gsd ? gsd->value : spread_default(input->spread));
    input->variance = sigma * sigma;
    int scores[PEDIGREE_SCORES];
    if (pedigree)
        pedigree_read(arena, pedigree, scores);
    for (size_t i = 0; pedigree && i < PEDIGREE_SCORES; i++)
        input->variance += PEDIGREE_VARIANCE[i][scores[i] - 1];
}

/* Returns the input if it is new, for the caller to describe. */
static Input *depend(Builder *b, Term *term, InputKind kind, const char *key)
{
    Arena *arena = b->cx->arena;
    Input *input = map_get(&b->known, key);
    const bool known = input != NULL;
    if (!known) {
        input = NEW(arena, Input);
        *input = (Input){.kind = kind, .index = b->model.inputs.count};
        map_put(arena, &b->known, key, input);
        PUSH(arena, b->model.inputs, input);
    }
    input->kgco2e += term->entry->kgco2e;
    input->uses++;
    PUSH(arena, term->inputs, input);
    return known ? NULL : input;
}

static Input *depend_on_node(Builder *b, Term *term, InputKind kind, const Node *node)
{
    Input *input = depend(b, term, kind, map_key_of(b->cx->arena, node));
    if (input)
        input->node = node;
    return input;
}

static void describe_data(const Context *cx, Input *input, Phrase name, const Node *giver)
{
    const Spread by_type = !giver                                  ? SPREAD_NONE
                           : node_equals(giver, "data", "site")    ? SPREAD_SITE
                           : node_equals(giver, "data", "primary") ? SPREAD_PRIMARY
                                                                   : SPREAD_OTHER;
    input->name = name;
    set_spread(cx->arena, input, node_quantity(input->node, "gsd"), node_code(input->node, "pedigree"), by_type);
}

/* Two lines that burn one fuel with the same properties share one factor. */
static void add_factor(Builder *b, Term *term)
{
    Arena *arena = b->cx->arena;
    const Factor *factor = term->entry->factor;
    const char *key = factor->origin == ORIGIN_DERIVED
                          ? text_format(arena, "%s %s", factor->name.in[LANG_ZH], factor->working.in[LANG_ZH])
                          : map_key_of(arena, factor);
    Input *input = depend(b, term, factor->origin == ORIGIN_GWP ? INPUT_GWP : INPUT_FACTOR, key);
    if (!input)
        return;
    input->name = input->kind == INPUT_GWP ? factor->name : SAY(b->cx, "input.factor", factor->name);
    const Spread by_kind = input->kind == INPUT_GWP ? SPREAD_NONE : factor->coarse ? SPREAD_COARSE : SPREAD_FACTOR;
    /* Pedigree scores start from a narrow spread, which a coarse factor does not have. */
    set_spread(arena, input, factor->gsd, factor->coarse && !factor->gsd ? NULL : factor->pedigree, by_kind);
}

/* An own assembly only groups its parts, whose amounts are inputs themselves. A whole number of it is exact. */
static bool is_own_assembly(const Node *node)
{
    const Quantity *count =
        node_is(node, "component") && node_flag(node, "made") ? node_quantity(node, "count") : NULL;
    return count && count->value == floor(count->value);
}

static void add_activity(Builder *b, Term *term)
{
    const Context *cx = b->cx;
    const Entry *entry = term->entry;
    const bool within_line = entry->node != entry->item->node;
    for (const Item *item = entry->item; item; item = item->component) {
        /* A rate of no stated type adds no spread, so its line varies as the element that it is made of. */
        const Node *node = item->untyped_rates ? item->node->origin : item->node;
        Input *amount = depend_on_node(b, term, INPUT_AMOUNT, node);
        if (amount)
            describe_data(cx, amount, SAY(cx, "input.amount", item_title(cx, item)),
                          is_own_assembly(node) ? NULL : node);
    }
    Input *distance =
        entry->flow == FLOW_TRANSPORT && within_line ? depend_on_node(b, term, INPUT_DISTANCE, entry->node) : NULL;
    if (distance)
        describe_data(cx, distance, SAY(cx, "input.distance", entry_title(cx, entry)), entry_giver(entry, "data"));
    /* A supplier's share is taken as certain, unless the inventory says otherwise. */
    const bool doubted = node_has(entry->supplier, "gsd") || node_has(entry->supplier, "pedigree");
    Input *share = doubted ? depend_on_node(b, term, INPUT_AMOUNT, entry->supplier) : NULL;
    if (share)
        describe_data(
            cx, share,
            SAY(cx, "input.amount", SAY(cx, "with-detail", entry->item->name, node_text(entry->supplier, "name"))),
            NULL);
}

static void add_scaling(Builder *b, Term *term)
{
    for (const Node *above = term->entry->item->node->parent; above; above = above->parent) {
        Input *share = node_is(above, "process") && map_get(&b->allocated, map_key_of(b->cx->arena, above))
                           ? depend_on_node(b, term, INPUT_ALLOCATION, above)
                           : NULL;
        if (share)
            share->name = SAY(b->cx, "input.allocation", node_text(above, "name"));
    }
    Input *life = entry_follows_life(b->ledger, term->entry) ? depend(b, term, INPUT_LIFETIME, "lifetime") : NULL;
    if (life)
        life->name = word(b->cx, "input.lifetime");
}

Model model_build(const Context *cx, const Ledger *ledger)
{
    Builder b = {.cx = cx, .ledger = ledger};
    EACH(const Allocation, allocation, ledger->allocations)
        map_add(cx->arena, &b.allocated, map_key_of(cx->arena, allocation->process));
    EACH(const Entry *const, entry, ledger->entries) {
        if ((*entry)->counting != COUNTED)
            continue;
        Term term = {.entry = *entry, .drawn_kgco2e = (*entry)->kgco2e};
        add_activity(&b, &term);
        add_factor(&b, &term);
        add_scaling(&b, &term);
        PUSH(cx->arena, b.model.terms, term);
    }
    return b.model;
}

void model_vary_assemblies(const Context *cx, const Model *model)
{
    EACH(Input *const, input, model->inputs)
        if ((*input)->kind == INPUT_AMOUNT && is_own_assembly((*input)->node))
            describe_data(cx, *input, (*input)->name, (*input)->node);
}

/* With a `factor`, only what was bought at a factor of that value. */
static bool is_purchase(const Term *term, const Factor *factor)
{
    const Entry *entry = term->entry;
    if ((entry->flow != FLOW_MATERIAL && entry->flow != FLOW_COMPONENT) || term->drawn_kgco2e <= 0)
        return false;
    const Quantity *own = entry->factor->value;
    return !factor || (dimension_equal(own->unit.dimension, factor->value->unit.dimension) &&
                       !decimal_compare(own->value, factor->value->value));
}

/* Takes the credit off those purchases, in proportion. False, with nothing changed, if they are less than it. */
static bool deduct_from_purchases(const Model *model, Term *credit, const Factor *factor)
{
    double bought = 0;
    EACH(const Term, term, model->terms)
        bought += is_purchase(term, factor) ? term->drawn_kgco2e : 0;
    if (bought <= 0 || decimal_compare(bought, -credit->drawn_kgco2e) < 0)
        return false;
    const double kept = fmax(0, 1 + credit->drawn_kgco2e / bought);
    EACH(Term, term, model->terms)
        term->drawn_kgco2e *= is_purchase(term, factor) ? kept : 1;
    credit->drawn_kgco2e = 0;
    return true;
}

/* A credit goes to the purchases of its own material where those cover it, and otherwise to all purchases. */
void model_tie_credits(Arena *arena, const Model *model)
{
    size_t *tied_uses = NEW_ARRAY(arena, size_t, model->inputs.count);
    for (int pass = 0; pass < 2; pass++)
        EACH(Term, term, model->terms) {
            if (term->entry->flow != FLOW_RECYCLING || term->drawn_kgco2e >= 0 ||
                !deduct_from_purchases(model, term, pass == 0 ? term->entry->factor : NULL))
                continue;
            EACH(const Input *const, input, term->inputs)
                tied_uses[(*input)->index]++;
        }
    EACH(Input *const, input, model->inputs)
        if (tied_uses[(*input)->index] == (*input)->uses)
            set_spread(arena, *input, NULL, NULL, SPREAD_NONE);
}
