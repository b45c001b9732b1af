/* The conditions for comparing products (9.3 i) and for tracking one (6.3). */
#include "study/compare/comparison.h"
#include "study/rules/rules.h"

#include "base/decimal.h"
#include "study/footprint/service.h"
#include "study/inventory/periodic.h"

#include <stdlib.h>
#include <string.h>

/* What a study says on one point. Studies agree when the texts are equal; an absent text agrees with any. */
typedef Phrase (*Aspect)(const Context *cx, const Assessment *study);

static int by_text(const void *a, const void *b)
{
    return strcmp(((const Phrase *)a)->in[LANG_ZH], ((const Phrase *)b)->in[LANG_ZH]);
}

static Phrase sorted_list(const Context *cx, Phrases list)
{
    if (list.count)
        qsort(list.items, list.count, sizeof *list.items, by_text);
    return word_list(cx, list);
}

/* A user's standard may have the title of another, and other formulas. */
static Phrase standard_of_study(const Context *cx, const Assessment *study)
{
    const Standard *standard = study->ledger->standard;
    return JOIN(cx->arena, word(cx, "part-separator"), word_in(cx, "title", standard->dialect.id),
                plain(standard->edition ? standard->dialect.id : NULL),
                node_text(study->ledger->inventory->report, "rules"));
}

static Phrase unit_of_study(const Context *cx, const Assessment *study)
{
    const Node *product = study->ledger->inventory->product;
    const Strings classes = node_attributes_with(cx->arena, product, CLASSIFIES);
    Phrases parts = {0};
    EACH(const char *, name, classes)
        PUSH(cx->arena, parts, node_text(product, *name));
    PUSH(cx->arena, parts, service_unit_identity(cx, study->ledger));
    return phrase_join(cx->arena, parts.items, parts.count, word(cx, "part-separator"));
}

static Phrase boundary_of(const Context *cx, const Assessment *study)
{
    Phrases stages = {0};
    for (Stage stage = 0; stage < STAGE_COUNT; stage++)
        if (stage_in(stage, study->ledger->stages))
            PUSH(cx->arena, stages, word_in(cx, "stage", stage_tag(stage)));
    if (!study->ledger->supply_transport)
        PUSH(cx->arena, stages, word(cx, "without-supply-transport"));
    return word_list(cx, stages);
}

/* The life, the standard's model of use, and the ways of disposal. */
static Phrase scenario_of(const Context *cx, const Assessment *study)
{
    const Ledger *ledger = study->ledger;
    Phrases assumed = {0};
    if (stage_in(STAGE_USE, ledger->stages))
        phrases_add_once(cx->arena, &assumed,
                         quantity_phrase(cx->arena, ledger->lifetime
                                                        ? quantity_of(cx->arena, ledger->lifetime->value, "a")
                                                        : NULL));
    EACH(const Item *const, at, ledger->items) {
        const Item *item = *at;
        if (item->stage == STAGE_USE && node_has_trait(item->node, ELEMENT_WHOLE_LIFE) &&
            !node_is(item->node, "replacement") && item->entries.count)
            phrases_add_once(cx->arena, &assumed,
                             JOIN(cx->arena, plain(" "),
                                  SAY(cx, "by-formula", plain(item->entries.items[0]->formula)),
                                  node_text(item->node, "model")));
        if (item->stage == STAGE_END_OF_LIFE)
            phrases_add_once(cx->arena, &assumed, node_text(item->node, "treatment"));
    }
    return phrase_or(sorted_list(cx, assumed), word(cx, "none"));
}

static Phrase allocation_of(const Context *cx, const Assessment *study)
{
    Phrases bases = {0};
    EACH(const Allocation, allocation, study->ledger->allocations)
        phrases_add_once(cx->arena, &bases, allocation->basis);
    return sorted_list(cx, bases);
}

static Phrase gwp_of(const Context *cx, const Assessment *study)
{
    Phrases parts = {0};
    PUSH(cx->arena, parts, plain(study->ledger->gwp_set));
    EACH(const Item *const, item, study->ledger->items)
        if (node_has((*item)->node, "gwp"))
            phrases_add_once(cx->arena, &parts,
                             JOIN(cx->arena, plain(" "), (*item)->name, plain(node_code((*item)->node, "gwp"))));
    return sorted_list(cx, parts);
}

/* Whether direct CO2 factors stand in for life-cycle ones, and whether energy that is used is deducted. */
static Phrase electricity_method_of(const Context *cx, const Assessment *study)
{
    Phrases parts = {0};
    EACH(const Entry *const, entry, study->ledger->entries) {
        const Factor *official =
            (*entry)->flow == FLOW_ELECTRICITY
                ? library_official(study->ledger->library, study->ledger->inventory->dialect->id, (*entry)->factor)
                : NULL;
        if (official && official->kind == KIND_ELECTRICITY_CO2)
            phrases_add_once(cx->arena, &parts, word(cx, "kind.electricity-co2"));
        const Strings deductions = node_attributes_with(cx->arena, (*entry)->node, DEDUCTED);
        EACH(const char *, name, deductions)
            if (!text_equal(*name, "exported"))
                phrases_add_once(cx->arena, &parts, deduction_label(cx, study->ledger, *name));
    }
    return phrase_or(sorted_list(cx, parts), word(cx, "as-given"));
}

/* Factories may have different grids. Two products in use must have the same. */
static Phrase electricity_of(const Context *cx, const Assessment *study)
{
    Phrases factors = {0};
    EACH(const Entry *const, entry, study->ledger->entries)
        if ((*entry)->flow == FLOW_ELECTRICITY && (*entry)->item->stage == STAGE_USE)
            phrases_add_once(
                cx->arena, &factors,
                SAY(cx, "in-use",
                    JOIN(cx->arena, plain(" × "),
                         quantity_phrase(cx->arena, (*entry)->grid && (*entry)->grid->share->value < 1
                                                        ? (*entry)->grid->share
                                                        : NULL),
                         quantity_phrase(cx->arena,
                                         quantity_of(cx->arena, (*entry)->factor->value->value, "kgCO2e/kWh")))));
    return JOIN(cx->arena, word(cx, "clause-separator"), electricity_method_of(cx, study),
                sorted_list(cx, factors));
}

static Phrase market_shares_of(const Context *cx, const Assessment *study)
{
    Phrases shares = {0};
    EACH(const Market, market, study->ledger->markets)
        PUSH(cx->arena, shares,
             JOIN(cx->arena, plain(" "), market->name, plain(decimal_fixed(cx->arena, market->share->value, 3))));
    return sorted_list(cx, shares);
}

static Phrase product_of(const Context *cx, const Assessment *study)
{
    const Inventory *inventory = study->ledger->inventory;
    return JOIN(cx->arena, plain(" "), node_text(inventory->producer, "name"),
                node_text(inventory->product, "model"));
}

static void add_condition(const Context *cx, Comparison *c, const char *name, Verdict verdict, Phrases details)
{
    const Phrase detail = phrase_join(cx->arena, details.items, details.count, word(cx, "clause-separator"));
    PUSH(cx->arena, c->conditions,
         (Condition){name, word_in(cx, "condition", name), verdict,
                     verdict == VERDICT_NOT_MET ? detail : plain(NULL)});
    c->valid = c->valid && verdict != VERDICT_NOT_MET;
}

/* Returns whether no two studies disagree. */
static bool require_same(const Context *cx, Comparison *c, const char *name, Aspect aspect)
{
    Phrases distinct = {0}, details = {0};
    for (size_t i = 0; i < c->studies.count; i++) {
        const Phrase said = aspect(cx, c->studies.items[i]);
        phrases_add_once(cx->arena, &distinct, said);
        if (phrase_given(said))
            PUSH(cx->arena, details, JOIN(cx->arena, word(cx, "source-separator"), c->labels.items[i], said));
    }
    const Verdict agreed = !details.count                     ? VERDICT_NOT_APPLICABLE
                           : details.count < c->studies.count ? VERDICT_BY_PERSON
                                                              : VERDICT_MET;
    add_condition(cx, c, name, distinct.count > 1 ? VERDICT_NOT_MET : agreed, details);
    return distinct.count <= 1;
}

/* Nothing tells which inputs of a user's own model of use are assumptions, such as the cycles of a year. */
static void require_same_scenario(const Context *cx, Comparison *c)
{
    require_same(cx, c, "scenario", scenario_of);
    Condition *scenario = &c->conditions.items[c->conditions.count - 1];
    const Ledger *first = c->studies.items[0]->ledger;
    if (scenario->verdict == VERDICT_MET && first->standard->edition && stage_in(STAGE_USE, first->stages))
        scenario->verdict = VERDICT_BY_PERSON;
}

/* A standard of the user's own need not have a row for the cut-off. */
static bool has_unchecked_exclusions(const Assessment *study)
{
    EACH(const Conformance, row, study->conformance)
        if (text_starts(row->id, "cutoff"))
            return false;
    return study->exclusions.count && study->ledger->standard->edition;
}

/* One standard gives one set of cut-off criteria, so they are the same when every study keeps them. */
static void require_no_errors(const Context *cx, Comparison *c, const char *name, bool of_cutoff)
{
    Phrases details = {0};
    Verdict verdict = VERDICT_MET;
    for (size_t i = 0; i < c->studies.count; i++)
        EACH(const Finding, finding, c->studies.items[i]->findings) {
            if (text_starts(finding->rule, "cutoff") != of_cutoff)
                continue;
            if (finding->severity == SEVERITY_ERROR)
                phrases_add_once(
                    cx->arena, &details,
                    JOIN(cx->arena, word(cx, "source-separator"), c->labels.items[i], plain(finding->rule)));
            verdict = of_cutoff ? VERDICT_UNDECIDED : verdict;
        }
    for (size_t i = 0; of_cutoff && i < c->studies.count; i++)
        verdict = has_unchecked_exclusions(c->studies.items[i]) ? VERDICT_UNDECIDED : verdict;
    add_condition(cx, c, name, details.count ? VERDICT_NOT_MET : verdict, details);
}

static Date period_date(const Assessment *study, const char *attribute)
{
    return node_date(study->ledger->inventory->scope, attribute);
}

/* Periods that do not overlap lie at least one period apart. */
static void require_periods_apart(const Context *cx, Comparison *c)
{
    Phrases details = {0};
    for (size_t i = 1; i < c->studies.count; i++) {
        const Date end = period_date(c->studies.items[i - 1], "to"),
                   start = period_date(c->studies.items[i], "from");
        if (!end.year || !start.year || date_serial(start) <= date_serial(end))
            PUSH(cx->arena, details, SAY(cx, "periods-overlap", c->labels.items[i - 1], c->labels.items[i]));
    }
    add_condition(cx, c, "interval", details.count ? VERDICT_NOT_MET : VERDICT_MET, details);
}

/* A figure that was carried over unconfirmed would show as no change. */
static void doubt_old_figures_of(const Context *cx, Comparison *c)
{
    for (size_t i = 0; i < c->studies.count; i++)
        if (periodic_old_figures(cx->arena, c->studies.items[i]->ledger->inventory->root).count) {
            add_condition(cx, c, "own-figures", VERDICT_UNDECIDED, (Phrases){0});
            return;
        }
}

/* Selling more where the grid is cleaner lowers the footprint of a product that has not changed. */
static void doubt_market_shares_of(const Context *cx, Comparison *c)
{
    const Phrase first = market_shares_of(cx, c->studies.items[0]);
    for (size_t i = 1; i < c->studies.count; i++)
        if (!text_equal(first.in[LANG_ZH], market_shares_of(cx, c->studies.items[i]).in[LANG_ZH])) {
            add_condition(cx, c, "market-shares", VERDICT_BY_PERSON, (Phrases){0});
            return;
        }
}

static void sort_by_period(Studies *studies)
{
    for (size_t i = 1; i < studies->count; i++)
        for (const Assessment **at = &studies->items[i];
             at > studies->items && date_serial(period_date(at[-1], "to")) > date_serial(period_date(*at, "to"));
             at--) {
            const Assessment *later = at[-1];
            at[-1] = *at;
            *at = later;
        }
}

static Phrase label_of(const Context *cx, const Assessment *study, size_t index, bool tracking)
{
    const Node *product = study->ledger->inventory->product;
    const Phrase name = tracking ? date_phrase(cx->arena, period_date(study, "to"))
                                 : phrase_or(node_text(product, "model"), node_text(product, "name"));
    return JOIN(cx->arena, plain(" "), plain(text_format(cx->arena, "[%zu]", index + 1)), name);
}

const Comparison *comparison_make(const Context *cx, Studies studies, bool tracking)
{
    Comparison *c = NEW(cx->arena, Comparison);
    *c = (Comparison){.tracking = tracking, .studies = studies, .valid = true};
    if (tracking)
        sort_by_period(&c->studies);
    for (size_t i = 0; i < studies.count; i++)
        PUSH(cx->arena, c->labels, label_of(cx, studies.items[i], i, tracking));

    require_same(cx, c, "standard", standard_of_study);
    const bool same_unit = require_same(cx, c, "unit", unit_of_study);
    require_same(cx, c, "boundary", boundary_of);
    require_same_scenario(cx, c);
    require_no_errors(cx, c, "cutoff", true);
    require_same(cx, c, "allocation", allocation_of);
    require_same(cx, c, "gwp", gwp_of);
    require_same(cx, c, "electricity", tracking ? electricity_method_of : electricity_of);
    require_no_errors(cx, c, "sound", false);
    doubt_market_shares_of(cx, c);
    bool same_product = false;
    if (tracking) {
        same_product = require_same(cx, c, "product", product_of);
        require_periods_apart(cx, c);
        doubt_old_figures_of(cx, c);
    }
    c->has_figures = c->valid || (same_product && same_unit);
    const Strings left =
        text_split(cx->arena, tracking ? "data-system rules" : "category data-quality data-collection", ' ');
    EACH(const char *, name, left)
        add_condition(cx, c, *name, VERDICT_BY_PERSON, (Phrases){0});

    for (size_t to = 1; to < studies.count && c->has_figures; to++) {
        const size_t from = tracking ? to - 1 : 0;
        Difference difference = difference_between(cx, studies.items[from]->ledger, studies.items[to]->ledger);
        difference.from = from;
        difference.to = to;
        PUSH(cx->arena, c->differences, difference);
    }
    return c;
}
