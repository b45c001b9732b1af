/* The view of the results: stages, totals, the figures stated apart, and the largest sources. */
#include "base/decimal.h"
#include "report/view/view_parts.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { LARGEST_SOURCES = 6, PROCESSES_DRAWN = 5 };

void view_set_figures(const Viewer *v, Data *map, double kgco2e)
{
    view_set_figure(map, "footprint", figure_per_unit(v->arena, v->ledger, kgco2e));
    view_set_figure(map, "legible", view_legible_figure(v->arena, v->ledger, kgco2e));
    view_set_figure(map, "per_product", figure_per_product(v->arena, v->ledger, kgco2e));
    view_set_figure(map, "precise", figure_of_entry(v->arena, v->ledger, kgco2e));
    view_set_figure(map, "share", figure_share(v->arena, v->ledger, kgco2e));
}

void view_shorten_share(const Viewer *v, Data *map, double kgco2e)
{
    if (kgco2e != 0 && fabs(kgco2e) < LEAST_SHARE * v->ledger->total)
        view_set_figure(map, "share", "<0.01");
}

/* The stage's largest processes. */
static Phrases main_processes(const Viewer *v, Stage stage)
{
    Phrases names = {0};
    bool more = false;
    EACH(const Source, source, v->assessment->sources) {
        if (source->stage != stage || more)
            continue;
        phrases_add_once(v->arena, &names, phrase_or(node_text(source->node, "leg"), source->name));
        more = names.count > PROCESSES_DRAWN + 1;
    }
    if (more) {
        names.count = PROCESSES_DRAWN;
        PUSH(v->arena, names, word(v->cx, "and-others"));
    }
    if (stage == STAGE_RAW_MATERIALS && v->ledger->by_flow[stage][FLOW_TRANSPORT] > 0)
        phrases_add_once(v->arena, &names, word(v->cx, "element.transport"));
    return names;
}

static void add_stage_detail(const Viewer *v, Data *map, Stage stage)
{
    data_set_text(map, "description", node_text(v->inventory->stages[stage], "description"));
    const Phrases processes = main_processes(v, stage);
    data_set_text(map, "processes", phrase_join(v->arena, processes.items, processes.count, plain("\n")));
    data_set_text(map, "process_list", word_list(v->cx, processes));
    Phrases parts = {0};
    for (Flow flow = 0; flow < FLOW_COUNT; flow++) {
        const double kgco2e = v->ledger->by_flow[stage][flow];
        const char *figure = figure_per_product(v->arena, v->ledger, kgco2e);
        if (kgco2e != 0)
            PUSH(v->arena, parts,
                 JOIN(v->arena, plain(kgco2e < 0 ? "\u00A0−" : "\u00A0"), word_in(v->cx, "flow", flow_name(flow)),
                      plain(figure + (kgco2e < 0))));
    }
    data_set_text(map, "breakdown", parts.count > 1 ? word_list(v->cx, parts) : plain(NULL));
    view_add_lines(v, map, stage);
    view_add_entries(v, data_set_list(map, "entries"), STAGE_BIT(stage), true);
}

static void add_stages(const Viewer *v, Data *root)
{
    const Ledger *ledger = v->ledger;
    Stage largest = STAGE_COUNT;
    for (Stage stage = 0; stage < STAGE_COUNT; stage++) {
        Data *map = v->maps.stages[stage];
        if (!map)
            continue;
        const bool included = stage_in(stage, ledger->stages);
        data_set_flag(map, "in_standard", stage_in(stage, ledger->standard->dialect.stages));
        data_set_flag(map, "follows_another", largest != STAGE_COUNT);
        if (v->options->kind == DOCUMENT_REPORT)
            add_stage_detail(v, map, stage);
        if (included && (largest == STAGE_COUNT || ledger->by_stage[stage] > ledger->by_stage[largest])) {
            largest = stage;
            data_set(root, "largest_stage", map);
        }
    }
    data_set_flag(v->maps.boundary, "to_gate", ledger->stages == STAGES_TO_GATE);
    data_set_flag(v->maps.boundary, "supply_transport", ledger->supply_transport);
    data_set_flag(v->maps.boundary, "without_supply_transport",
                  !ledger->supply_transport && stage_in(STAGE_RAW_MATERIALS, ledger->stages));
}

/* False where the inventory has no such line: that is "not quantified", which is not the same as zero. */
static void set_apart(const Viewer *v, Data *separate, const char *key, bool quantified, double kgco2e)
{
    if (quantified)
        view_set_figures(v, data_set_map(separate, key), kgco2e);
    else
        data_set_flag(separate, key, false);
}

static void add_separate(const Viewer *v)
{
    const Ledger *ledger = v->ledger;
    Data *separate = v->maps.separate;
    static const char *const NO_AIR_FIGURE[] = {
        [AIR_OUTSIDE] = "air.outside", [AIR_UNKNOWN] = "air.unknown", [AIR_NONE] = "air.none"};
    const AirFreight air = ledger_air_freight(ledger);
    bool biogenic = false;
    EACH(const Entry *const, entry, ledger->entries)
        biogenic = biogenic || ((*entry)->counting == COUNTED && (*entry)->gas && (*entry)->gas->biogenic);
    set_apart(v, separate, "fossil", true, ledger->total - ledger->biogenic_counted);
    set_apart(v, separate, "biogenic_counted", biogenic, ledger->biogenic_counted);
    set_apart(v, separate, "aircraft", air == AIR_COUNTED, ledger->aircraft);
    data_set_text(separate, "no_aircraft", air == AIR_COUNTED ? plain(NULL) : word(v->cx, NO_AIR_FIGURE[air]));
    for (Counting counting = APART_BIOGENIC; counting < COUNTING_COUNT; counting++)
        set_apart(v, separate, counting_name(counting), ledger_quantifies(ledger, counting),
                  ledger->by_counting[counting]);
    if (v->options->kind == DOCUMENT_REPORT)
        view_add_entries(v, data_set_list(separate, "entries"), STAGES_ALL, false);
}

static void add_sources(const Viewer *v, Data *list, StageSet stages)
{
    Labels labels = {0};
    EACH(const Source, source, v->assessment->sources) {
        if (list->members.count == LARGEST_SOURCES || source->kgco2e <= fmax(0, LEAST_SHARE * v->ledger->total))
            break;
        if (!stage_in(source->stage, stages))
            continue;
        Data *map = data_add_map(list);
        data_set_flag(map, "first", list->members.count == 1);
        data_set_text(map, "name", source->name);
        data_set_text(map, "stage", stage_name(v->cx, v->ledger, source->stage));
        view_set_figures(v, map, source->kgco2e);
        view_set_charted(v, map, source->kgco2e, source->stage);
        PUSH(v->arena, labels, (Label){map, view_source_detail(v, source)});
    }
    view_tell_apart(v, &labels);
}

/* Whether one stage is so large that a pie would show the others as slivers. */
static bool a_stage_dominates(const Ledger *ledger)
{
    for (Stage stage = 0; stage < STAGE_COUNT; stage++)
        if (ledger->by_stage[stage] >= DOMINANT_SHARE * ledger->total)
            return true;
    return false;
}

/* Whether one source beyond the gate, as a rule the power in use, would dwarf all others in a chart. */
static bool later_source_dominates(const Viewer *v)
{
    const Sources *sources = &v->assessment->sources;
    return sources->count && !stage_in(sources->items[0].stage, STAGES_TO_GATE) &&
           sources->items[0].kgco2e >= DOMINANT_SHARE * v->ledger->total;
}

/* "42.59 + 2.76 - 0.63", for a formula. */
static const char *sum_text(Arena *arena, const Figures *figures)
{
    Buffer out = {.arena = arena};
    for (Stage stage = 0; stage < STAGE_COUNT; stage++) {
        const char *figure = figures->stages[stage];
        if (figure)
            buffer_format(&out, "%s%s", *figure == '-' ? " - " : out.size ? " + " : "", figure + (*figure == '-'));
    }
    return buffer_text(&out);
}

/* A small stage has more places than the total, so the stages' sum is first rounded to the total's places. */
static bool sum_shows_total(Arena *arena, Figures figures)
{
    if (!figures.total)
        return true;
    double sum = 0;
    for (Stage stage = 0; stage < STAGE_COUNT; stage++)
        sum += figures.stages[stage] ? strtod(figures.stages[stage], NULL) : 0;
    const char *point = strchr(figures.total, '.');
    return text_equal(decimal_fixed(arena, sum, point ? (int)strlen(point + 1) : 0), figures.total);
}

/* The products in one functional unit: "1/42" where that is exact, else "1.43". */
static const char *reference_flow(Arena *arena, double units)
{
    if (units > 1 && !decimal_compare(units, round(units)))
        return text_format(arena, "1/%s", decimal_fixed(arena, units, 0));
    return units > 0 ? decimal_short(arena, 1 / units, 3) : NULL;
}

void view_add_results(Viewer *v, Data *root)
{
    const Ledger *ledger = v->ledger;
    Data *result = v->maps.result, *indicators = data_set_map(root, "indicators");
    const Figures of_one = figures_by_stage(v->arena, ledger, figure_per_product);
    data_set_text(result, "terms", plain(sum_text(v->arena, &of_one)));
    data_set_flag(result, "terms_add_up", of_one.adds_up);
    data_set_flag(result, "terms_show_total", sum_shows_total(v->arena, of_one));
    const Figures shares = figures_by_stage(v->arena, ledger, figure_share);
    const bool footprints_add_up =
                   sum_shows_total(v->arena, figures_by_stage(v->arena, ledger, view_legible_figure)),
               shares_add_up = sum_shows_total(v->arena, shares);
    data_set_flag(result, "footprints_add_up", footprints_add_up);
    data_set_flag(result, "shares_add_up", shares_add_up);
    data_set_flag(result, "both_add_up", footprints_add_up && shares_add_up);
    data_set_flag(result, "adds_up", figures_by_stage(v->arena, ledger, figure_per_unit).adds_up && shares.adds_up);
    bool credited = false, negative = false;
    for (Stage stage = 0; stage < STAGE_COUNT; stage++) {
        credited = credited || ledger->by_flow[stage][FLOW_RECYCLING] < 0;
        negative = negative || ledger->by_stage[stage] < 0;
    }
    data_set_flag(result, "credited", credited);
    data_set_flag(result, "negative_stage", negative);
    EACH(const Indicator, indicator, ledger->indicators)
        view_set_figure(indicators, indicator->key, decimal_figure(v->arena, indicator->value, 2, 4));
    data_set_text(root, "reference_flow", plain(reference_flow(v->arena, ledger->unit.count)));
    add_stages(v, root);
    add_separate(v);
    data_set_flag(result, "as_bars", negative || a_stage_dominates(ledger));
    if (v->options->kind == DOCUMENT_REPORT) {
        add_sources(v, data_set_list(root, "sources"), STAGES_ALL);
        add_sources(v, data_set_list(root, "gate_sources"), later_source_dominates(v) ? STAGES_TO_GATE : 0);
    }
}
