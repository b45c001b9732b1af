#include "study/analysis/analysis.h"

#include "base/decimal.h"
#include "study/analysis/illustrations.h"

#include <math.h>
#include <stdlib.h>

const char *data_type_name(DataType type)
{
    static const char *const NAMES[TYPE_COUNT] = {"site", "primary", "secondary", "unstated"};
    return NAMES[type];
}

DataType data_type_of(const Node *node)
{
    DataType type = TYPE_SITE;
    while (type < TYPE_UNSTATED && !node_equals(node, "data", data_type_name(type)))
        type++;
    return type;
}

static void find_contributions(const Context *cx, Analysis *a, const Model *model)
{
    a->sources = sources_rank(cx, a->ledger);
    EACH(const Source, source, a->sources)
        a->emitted += fmax(source->kgco2e, 0);
    for (double reached = 0; a->main_sources < a->sources.count && decimal_compare(reached, 0.8 * a->emitted) < 0;)
        reached += a->sources.items[a->main_sources++].kgco2e;

    Map materials = {0}, gases = {0};
    EACH(const Term, term, model->terms) {
        const Entry *entry = term->entry;
        if (entry->flow == FLOW_MATERIAL || entry->flow == FLOW_COMPONENT)
            parts_add(cx->arena, &a->materials, &materials, entry->item->name.in[LANG_ZH], entry->item->name,
                      entry->kgco2e);
        const Phrase gas = entry->gas ? entry->gas->name : word(cx, "not-split");
        parts_add(cx->arena, &a->gases, &gases, gas.in[LANG_ZH], gas, entry->kgco2e);
    }
    parts_sort(&a->materials);
    parts_sort(&a->gases);
}

/* A longer life delivers more of a service, so for one unit of it the result falls although the total rises. */
static Swing swing_of(const Ledger *ledger, const Input *input)
{
    const double move = input->kgco2e * SENSITIVITY_STEP;
    const double service = input->kind == INPUT_LIFETIME && ledger->unit.lifelong ? SENSITIVITY_STEP : 0;
    /* Worked out apart from the two results, whose difference would lose the digits that break a tie. */
    const double width = 2 * (move - ledger->total * service) / (1 - service * service);
    return (Swing){.name = input->name,
                   .move = move,
                   .low_per_unit = ledger_per_unit(ledger, ledger->total - move) / (1 - service),
                   .high_per_unit = ledger_per_unit(ledger, ledger->total + move) / (1 + service),
                   .width = ledger_per_unit(ledger, width),
                   .order = input->index};
}

static int by_width(const void *a, const void *b)
{
    const Swing *first = a, *second = b;
    return parts_compare(&(Part){.value = first->width, .order = first->order},
                         &(Part){.value = second->width, .order = second->order});
}

static void rank_inputs(Arena *arena, Analysis *a, const Model *model)
{
    const double *variances = uncertainty_first_order(arena, model);
    double explained = 0;
    for (size_t i = 0; i < model->inputs.count; i++)
        explained += variances[i];
    for (size_t i = 0; i < model->inputs.count; i++) {
        const Input *input = model->inputs.items[i];
        PUSH(arena, a->sensitivity, swing_of(a->ledger, input));
        if (variances[i] > 0)
            PUSH(arena, a->drivers, (Part){input->name, variances[i] / explained, i});
        if (variances[i] > 0 && input->spread == SPREAD_GIVEN)
            a->given_variance += variances[i] / explained;
    }
    if (a->sensitivity.count)
        qsort(a->sensitivity.items, a->sensitivity.count, sizeof *a->sensitivity.items, by_width);
    parts_sort(&a->drivers);
}

static void weigh_term(Arena *arena, Quality *quality, const Term *term, double share)
{
    const Entry *entry = term->entry;
    quality->by_type[data_type_of(entry_giver(entry, "data"))] += share;
    bool has[SPREAD_COUNT] = {0};
    EACH(const Input *const, input, term->inputs)
        has[(*input)->spread] = true;
    for (Spread spread = 0; spread < SPREAD_COUNT; spread++)
        quality->by_spread[spread] += has[spread] ? share : 0;

    const char *pedigree = node_code(entry_giver(entry, "pedigree"), "pedigree");
    if (!pedigree)
        return;
    int scores[PEDIGREE_SCORES];
    pedigree_read(arena, pedigree, scores);
    quality->scored += share;
    for (size_t i = 0; i < PEDIGREE_SCORES; i++)
        quality->scores[i] += scores[i] * share;
}

static Quality weigh_quality(Arena *arena, const Model *model)
{
    Quality quality = {0};
    double size = 0;
    EACH(const Term, term, model->terms)
        size += fabs(term->entry->kgco2e);
    EACH(const Term, term, model->terms)
        weigh_term(arena, &quality, term, size > 0 ? fabs(term->entry->kgco2e) / size : 0);
    for (size_t i = 0; i < PEDIGREE_SCORES && quality.scored > 0; i++)
        quality.scores[i] /= quality.scored;
    EACH(Input *const, input, model->inputs)
        quality.inputs[(*input)->spread]++;
    return quality;
}

static void add_advice(const Context *cx, Analysis *a, const Plan *measures)
{
    Grades *grades = library_grades(cx, a->ledger->library);
    a->groups = groups_make(cx, a->ledger, grades);
    a->plan = measures->steps.count ? *measures
                                    : plan_of_illustrations(cx, a->ledger, &a->groups, grades, measures->target);
}

const Analysis *analysis_make(const Context *cx, const Ledger *ledger, Alternatives named, const Plan *measures,
                              Sampling sampling)
{
    const Model model = model_build(cx, ledger);
    if (sampling.as_method_2)
        model_vary_assemblies(cx, &model);
    else
        model_tie_credits(cx->arena, &model);
    Analysis *a = NEW(cx->arena, Analysis);
    a->ledger = ledger;
    find_contributions(cx, a, &model);
    add_advice(cx, a, measures);
    rank_inputs(cx->arena, a, &model);
    a->choices = alternatives_of_method(cx, ledger, &model);
    EACH(const Alternative, scenario, named)
        PUSH(cx->arena, a->scenarios, *scenario);
    scenarios_add_built_in(cx, ledger, &a->scenarios);
    a->uncertainty = uncertainty_sample(&model, sampling);
    a->quality = weigh_quality(cx->arena, &model);
    a->gtp100 = total_reweighed(cx->arena, ledger, "ar6-gtp100", &a->not_reweighed);
    a->gtp100_stands = ledger->total > 0 && fabs(a->not_reweighed) <= 0.5 * ledger->total;
    return a;
}
