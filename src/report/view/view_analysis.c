/* The view of the interpretation. Its figures are for one product. */
#include "base/decimal.h"
#include "report/view/view_parts.h"

#include <math.h>

enum { MOST_PROCESSES = 30, MOST_ROWS = 8, MOST_DRIVERS = 5, MOST_SAVINGS = 3, SOURCES_A_STAGE = 3 };
/* As shares of the total or of the variance: what is too small to list, and how much of the variance must come from
 * the study's own deviations for its interval to be its own. */
static const double NEGLIGIBLE_CHANGE = 0.00005, LEAST_LISTED = 0.001, OWN_VARIANCE = 0.9;

static void set_amount(const Viewer *v, Data *map, const char *key, double kgco2e)
{
    view_set_figure(map, key, figure_per_product(v->arena, v->ledger, kgco2e));
}

static void set_per_unit(const Viewer *v, Data *map, const char *key, double kgco2e_a_unit)
{
    view_set_figure(map, key, figure_per_unit(v->arena, v->ledger, kgco2e_a_unit * v->ledger->unit.count));
    view_set_figure(map, text_format(v->arena, "legible_%s", key),
                    view_legible_figure(v->arena, v->ledger, kgco2e_a_unit * v->ledger->unit.count));
}

static void set_exact(Data *map, const char *key, double value)
{
    data_set_text(map, key, plain(decimal_short(map->arena, value, 9)));
}

static void set_percent(Data *map, const char *key, double share)
{
    view_set_figure(map, key, share > 0 && share < 0.0005 ? "<0.1" : decimal_fixed(map->arena, share * 100, 1));
}

/* A sampled figure is printed no more finely than the first two digits of the standard deviation. */
static void set_sampled(const Viewer *v, Data *map, const char *key, double kgco2e, double sd)
{
    const double scale = ledger_per_unit(v->ledger, 1) / figure_kg_in_unit(v->ledger);
    view_set_figure(map, key, decimal_figure(v->arena, kgco2e * scale, decimal_places(sd * scale, 0, 2), 1));
    const double legible = ledger_per_unit(v->ledger, 1) / view_legible_kg_in_unit(v->ledger);
    view_set_figure(map, text_format(v->arena, "legible_%s", key),
                    decimal_figure(v->arena, kgco2e * legible, decimal_places(sd * legible, 0, 2), 1));
}

static bool is_below(const Viewer *v, double kgco2e, double share)
{
    return fabs(kgco2e) < share * fabs(v->ledger->total);
}

static Data *add_part(const Viewer *v, Data *list, Phrase name, double kgco2e)
{
    Data *row = data_add_map(list);
    data_set_flag(row, "first", list->members.count == 1);
    data_set_text(row, "name", name);
    view_set_figures(v, row, kgco2e);
    view_shorten_share(v, row, kgco2e);
    return row;
}

/* The largest, then all the rest in one row. */
static void add_parts(const Viewer *v, Data *list, const Parts *parts)
{
    double rest = 0;
    for (size_t i = 0; i < parts->count; i++) {
        if (i < MOST_ROWS || parts->count == MOST_ROWS + 1)
            add_part(v, list, parts->items[i].name, parts->items[i].value);
        else
            rest += parts->items[i].value;
    }
    if (parts->count > MOST_ROWS + 1)
        add_part(v, list, SAY(v->cx, "other-items", count_phrase(v->arena, parts->count - MOST_ROWS)), rest);
}

static void add_contributions(const Viewer *v, Data *map, const Analysis *a)
{
    Data *processes = data_set_list(map, "processes");
    Labels labels = {0};
    double reached = 0;
    for (size_t i = 0; i < a->main_sources && i < MOST_PROCESSES; i++) {
        const Source *source = &a->sources.items[i];
        Data *row = add_part(v, processes, source->name, source->kgco2e);
        data_set_text(row, "stage", stage_name(v->cx, v->ledger, source->stage));
        reached += source->kgco2e;
        view_set_figure(row, "running", decimal_fixed(v->arena, reached / a->emitted * 100, 2));
        PUSH(v->arena, labels, (Label){row, view_source_detail(v, source)});
    }
    view_tell_apart(v, &labels);
    view_set_count(map, "process_count", a->main_sources);
    view_set_count(map, "processes_unlisted", a->main_sources - processes->members.count);
    add_parts(v, data_set_list(map, "materials"), &a->materials);
    add_parts(v, data_set_list(map, "by_gas"), &a->gases);
}

static Data *add_flow(const Viewer *v, Data *list, Phrase name, double kgco2e, Stage stage)
{
    Data *row = add_part(v, list, name, kgco2e);
    view_set_charted(v, row, kgco2e, stage);
    return row;
}

/* Only what is emitted can flow. What sources below zero take off it is stated beside the total. */
static void add_flows(const Viewer *v, Data *map, const Analysis *a)
{
    Data *stages = data_set_list(map, "flows");
    Labels labels = {0};
    for (Stage stage = 0; stage < STAGE_COUNT; stage++) {
        Data *sources = data_list(v->arena);
        double emitted = 0, rest = 0;
        EACH(const Source, source, a->sources) {
            if (source->stage != stage || source->kgco2e <= 0)
                continue;
            emitted += source->kgco2e;
            if (sources->members.count < SOURCES_A_STAGE)
                PUSH(v->arena, labels,
                     (Label){add_flow(v, sources, source->name, source->kgco2e, stage),
                             view_source_detail(v, source)});
            else
                rest += source->kgco2e;
        }
        if (rest > 0)
            PUSH(v->arena, labels,
                 (Label){add_flow(v, sources, word(v->cx, "and-others"), rest, stage),
                         stage_name(v->cx, v->ledger, stage)});
        if (emitted <= 0)
            continue;
        data_set(add_flow(v, stages, stage_name(v->cx, v->ledger, stage), emitted, stage), "sources", sources);
    }
    view_tell_apart(v, &labels);
    const bool credited = decimal_compare(a->emitted, v->ledger->total) != 0;
    set_amount(v, map, "emitted", a->emitted);
    view_set_figure(map, "credits",
                    credited ? figure_per_product(v->arena, v->ledger, v->ledger->total - a->emitted) : NULL);
}

static void add_sensitivity(const Viewer *v, Data *list, const Analysis *a)
{
    const double result = ledger_per_unit(v->ledger, v->ledger->total);
    Labels labels = {0};
    for (size_t i = 0; i < a->sensitivity.count && i < MOST_ROWS && a->sensitivity.items[i].width != 0; i++) {
        const Swing *swing = &a->sensitivity.items[i];
        Data *row = add_part(v, list, swing->name, fabs(swing->move));
        set_amount(v, row, "low", v->ledger->total - swing->move);
        set_amount(v, row, "high", v->ledger->total + swing->move);
        set_exact(row, "low_value", -swing->move);
        set_exact(row, "high_value", swing->move);
        Data *unit = data_set_map(row, "per_unit");
        set_per_unit(v, unit, "low", swing->low_per_unit);
        set_per_unit(v, unit, "high", swing->high_per_unit);
        set_exact(unit, "low_value", swing->low_per_unit - result);
        set_exact(unit, "high_value", swing->high_per_unit - result);
        PUSH(v->arena, labels, (Label){.row = row});
    }
    view_tell_apart(v, &labels);
}

/* How far the result for one unit moves, as so many kgCO2e of the study's own product. */
static double change_for_a_unit(const Ledger *ledger, const Alternative *alternative)
{
    const double total = alternative_per_unit(alternative) * ledger->unit.count;
    return decimal_compare(total, ledger->total) ? total - ledger->total : 0;
}

static void add_alternatives(const Viewer *v, Data *list, const Alternatives *alternatives)
{
    EACH(const Alternative, alternative, *alternatives) {
        const double change =
            decimal_compare(alternative->total, v->ledger->total) ? alternative->total - v->ledger->total : 0;
        Data *row = add_part(v, list, alternative->name, change);
        set_amount(v, row, "total", alternative->total);
        data_set_flag(row, "built_in", alternative->built_in);
        data_set_text(row, "remark", alternative->remark);
        data_set_flag(row, "per_unit", false);
        if (alternative->units > 0) {
            Data *unit = data_set_map(row, "per_unit");
            set_per_unit(v, unit, "outcome", alternative_per_unit(alternative));
            const double moved = change_for_a_unit(v->ledger, alternative);
            view_set_figures(v, unit, moved);
            view_shorten_share(v, unit, moved);
            data_set_flag(unit, "negligible", moved != 0 && is_below(v, moved, NEGLIGIBLE_CHANGE));
        }
    }
}

static void add_histogram(Data *bins, const Uncertainty *u)
{
    for (size_t i = 0; i < HISTOGRAM_BINS && u->bin_width > 0; i++) {
        const double from = u->lowest + u->bin_width * (double)i, middle = from + u->bin_width / 2;
        Data *bin = data_add_map(bins);
        set_exact(bin, "low_value", from);
        set_exact(bin, "high_value", from + u->bin_width);
        set_exact(bin, "value", (double)u->bins[i]);
        data_set_flag(bin, "outside", middle < u->p2_5 || middle > u->p97_5);
    }
}

static void add_uncertainty(const Viewer *v, Data *map, const Analysis *a)
{
    const Uncertainty *u = &a->uncertainty;
    view_set_count(map, "samples", u->sampling.samples);
    set_exact(map, "seed", u->sampling.seed);
    data_set_flag(map, "certain", !a->drivers.count);
    data_set_flag(map, "own", a->given_variance >= OWN_VARIANCE);
    data_set_flag(map, "assumed", decimal_compare(a->given_variance, 1) < 0);
    data_set_flag(map, "mean_above", decimal_compare(u->mean, v->ledger->total) > 0);
    set_amount(v, map, "mean", u->mean);
    set_amount(v, map, "sd", u->sd);
    set_amount(v, map, "median", u->p50);
    set_amount(v, map, "low", u->p2_5);
    set_amount(v, map, "high", u->p97_5);
    set_exact(map, "median_value", u->p50);
    set_exact(map, "low_value", u->p2_5);
    set_exact(map, "high_value", u->p97_5);
    Data *unit = data_set_map(map, "per_unit");
    set_sampled(v, unit, "mean", u->mean, u->sd);
    set_sampled(v, unit, "sd", u->sd, u->sd);
    set_sampled(v, unit, "median", u->p50, u->sd);
    set_sampled(v, unit, "low", u->p2_5, u->sd);
    set_sampled(v, unit, "high", u->p97_5, u->sd);
    add_histogram(data_set_list(map, "bins"), u);
    Data *drivers = data_set_list(map, "drivers"), *spreads = data_set_list(map, "spreads");
    for (size_t i = 0;
         i < a->drivers.count && i < MOST_DRIVERS && (!i || a->drivers.items[i].value >= LEAST_LISTED); i++) {
        Data *row = data_add_map(drivers);
        data_set_text(row, "name", a->drivers.items[i].name);
        set_percent(row, "share", a->drivers.items[i].value);
    }
    for (Spread spread = SPREAD_GIVEN; spread < SPREAD_COUNT; spread++) {
        if (!a->quality.inputs[spread])
            continue;
        Data *row = data_add_map(spreads);
        data_set_text(row, "name", word_in(v->cx, "spread", spread_name(spread)));
        view_set_figure(row, "gsd",
                        spread_default(spread) > 0 ? decimal_fixed(v->arena, spread_default(spread), 2) : NULL);
        view_set_count(row, "count", a->quality.inputs[spread]);
        set_percent(row, "share", a->quality.by_spread[spread]);
    }
}

static void add_quality(const Viewer *v, Data *map, const Quality *quality)
{
    static const char *const SCORES[PEDIGREE_SCORES] = {"reliability", "completeness", "time", "geography",
                                                        "technology"};
    Phrases types = {0};
    for (DataType type = 0; type < TYPE_COUNT; type++) {
        const char *name = data_type_name(type);
        set_percent(map, name, quality->by_type[type]);
        if (quality->by_type[type] > 0)
            PUSH(v->arena, types,
                 SAY(v->cx, "share-of-data", word_in(v->cx, "data-class", name), data_get(map, name)->text));
    }
    data_set_text(map, "types", word_list(v->cx, types));
    set_percent(map, "scored", quality->scored);
    set_percent(map, "unscored", decimal_compare(quality->scored, 1) ? 1 - quality->scored : 0);
    for (size_t i = 0; i < PEDIGREE_SCORES; i++)
        view_set_figure(map, SCORES[i],
                        quality->scored > 0 ? decimal_fixed(v->arena, quality->scores[i], 1) : NULL);
}

/* Each is a stated change with the saving that it gives, not a claim that the change can be made. A shorter life
 * saves nothing, since the product is then replaced sooner. */
static void add_savings(const Viewer *v, Data *list, const Analysis *a)
{
    const Ledger *ledger = v->ledger;
    EACH(const Alternative, scenario, a->scenarios)
        if (!scenario->built_in && !scenario->shortens_life && scenario->units > 0 &&
            change_for_a_unit(ledger, scenario) < 0 &&
            !is_below(v, change_for_a_unit(ledger, scenario), LEAST_LISTED))
            add_part(v, list, SAY(v->cx, "saving.scenario", scenario->name), -change_for_a_unit(ledger, scenario));
    for (size_t i = 0; i < a->sources.count && i < MOST_SAVINGS && a->sources.items[i].kgco2e > 0; i++) {
        const Source *source = &a->sources.items[i];
        if (!is_below(v, source->kgco2e * SENSITIVITY_STEP, LEAST_LISTED))
            add_part(v, list, SAY(v->cx, "saving.source", source->name, stage_name(v->cx, ledger, source->stage)),
                     source->kgco2e * SENSITIVITY_STEP);
    }
    const Factor *solar = library_builtin(v->arena, ledger->library, "grid-footprint-solar-pv-2024");
    const double saved = ledger->total - total_with_grid(v->cx, ledger, STAGE_BIT(STAGE_MANUFACTURING), solar);
    if (saved > 0 && !is_below(v, saved, LEAST_LISTED))
        add_part(v, list, SAY(v->cx, "saving.solar", quantity_phrase(v->arena, solar->value)), saved);
}

/* What clause 9.3 asks of the ledger itself: the kinds of flow, and the factors of electricity. */
static void add_statements(const Viewer *v, Data *map)
{
    Phrases flows = {0}, grids = {0};
    Map seen = {0};
    bool replacements = false;
    EACH(const Entry *const, at, v->ledger->entries) {
        const Entry *entry = *at;
        phrases_add_once(v->arena, &flows, word_in(v->cx, "flow", flow_name(entry->flow)));
        replacements = replacements || entry->flow == FLOW_REPLACEMENT;
        const Phrase grid =
            entry->flow == FLOW_ELECTRICITY
                ? SAY(v->cx, "with-detail", quantity_phrase(v->arena, entry->factor->value), entry->factor->source)
                : plain(NULL);
        if (phrase_given(grid) && map_add(v->arena, &seen, grid.in[LANG_ZH]))
            PUSH(v->arena, grids, grid);
    }
    data_set_flag(map, "replacements", replacements);
    data_set_text(map, "flow_kinds", word_list(v->cx, flows));
    data_set_text(map, "grid_factors", word_list(v->cx, grids));
}

void view_add_analysis(const Viewer *v, Data *root)
{
    const Analysis *a =
        analysis_make(v->cx, v->ledger, v->assessment->scenarios, &v->assessment->plan, v->options->sampling);
    Data *map = data_set_map(root, "analysis");
    add_contributions(v, map, a);
    add_flows(v, map, a);
    add_sensitivity(v, data_set_list(map, "sensitivity"), a);
    add_alternatives(v, data_set_list(map, "choices"), &a->choices);
    add_alternatives(v, data_set_list(map, "scenarios"), &a->scenarios);
    add_uncertainty(v, data_set_map(map, "uncertainty"), a);
    add_quality(v, data_set_map(map, "quality"), &a->quality);
    add_savings(v, data_set_list(map, "savings"), a);
    view_add_advice(v, root, map, a);
    add_statements(v, map);
    data_set_flag(map, "gtp100_stands", a->gtp100_stands);
    data_set_flag(map, "lifelong_service", v->ledger->unit.lifelong);
    view_set_figures(v, data_set_map(map, "gtp100"), a->gtp100);
    view_set_figures(v, data_set_map(map, "not_reweighed"), a->not_reweighed);
}
