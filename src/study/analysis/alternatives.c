#include "study/analysis/alternatives.h"

#include "base/decimal.h"
#include "study/analysis/target_groups.h"
#include "study/footprint/electricity.h"
#include "study/footprint/markets.h"
#include "study/footprint/service.h"

#include <string.h>

double alternative_per_unit(const Alternative *alternative)
{
    return alternative->total / alternative->units;
}

static bool same_life(const Ledger *a, const Ledger *b)
{
    return a->lifetime && b->lifetime ? !decimal_compare(a->lifetime->value, b->lifetime->value)
                                      : a->lifetime == b->lifetime;
}

Alternative scenario_outcome(const Context *cx, const Ledger *ledger, const Ledger *other, Phrase name)
{
    Alternative scenario = {.name = name, .total = other->total, .units = other->unit.count};
    scenario.shortens_life =
        ledger->lifetime && other->lifetime && other->lifetime->value < ledger->lifetime->value;
    if (!text_equal(service_unit_identity(cx, other).in[LANG_ZH], service_unit_identity(cx, ledger).in[LANG_ZH])) {
        scenario.units = 0;
        scenario.remark = word(cx, "held.other-unit");
    } else if (decimal_compare(other->unit.count, ledger->unit.count)) {
        scenario.remark = SAY(cx, "held.basis-moved", quantity_phrase(cx->arena, other->unit.basis));
    } else if (ledger->unit.lifelong && !same_life(ledger, other)) {
        scenario.remark = SAY(cx, "held.service", quantity_phrase(cx->arena, ledger->unit.basis));
    }
    return scenario;
}

/* Which lines a family or a factor stands for is not plain from the scenario, so the report names them. */
static Phrase lines_reached(const Context *cx, Phrases reached)
{
    enum { MOST_LISTED = 6 };
    if (reached.count <= MOST_LISTED)
        return reached.count ? SAY(cx, "scenario-reaches", word_list(cx, reached)) : plain(NULL);
    return SAY(cx, "scenario-reaches-many", word_list(cx, (Phrases){.items = reached.items, .count = MOST_LISTED}),
               count_phrase(cx->arena, reached.count));
}

/* An element that was changed has the place of its last change, though an earlier one may have set the attribute at
 * fault. */
static Place place_of_fault(const Node *scenario, const Diagnostic *fault)
{
    const char *target = NULL;
    EACH_CHILD(change, scenario)
        if (fault->attribute && change->place.line == fault->place.line)
            target = node_code(change, "target");
    Place place = fault->place;
    EACH_CHILD(change, scenario) {
        const char *set = target && node_is(change, "set") && node_equals(change, "target", target)
                              ? node_code(change, "attribute")
                              : NULL;
        const char *dot = set ? strchr(set, '.') : NULL;
        if (set && change->place.line <= fault->place.line && text_equal(dot ? dot + 1 : set, fault->attribute))
            place = change->place;
    }
    return place;
}

/* A fault in what a change sets lies in that change's value, unless the target has no such attribute. */
static void report_fault(Context *cx, const char *key, const Node *scenario, const Diagnostic *fault)
{
    const PhraseSource *source = fault->message.text.source;
    const bool unknown = source && source->key && text_among(source->key, "attribute-unknown attribute-foreign");
    const Phrase hint = unknown && cx->cells ? word(cx, "change-heading") : fault->message.hint;
    context_report(
        cx, fault->severity, place_of_fault(scenario, fault),
        (Message){SAY(cx, key, node_text(scenario, "name"), fault->message.text), phrase_copy(cx->arena, hint)});
    EACH_CHILD(change, scenario)
        if (fault->attribute && node_is(change, "set") && change->place.line == fault->place.line)
            context_blame(cx, unknown ? "attribute" : "value");
}

void scenario_report(Context *cx, const Context *own, const char *key, const Node *scenario)
{
    EACH(const Diagnostic, fault, own->diagnostics)
        report_fault(cx, key, scenario, fault);
}

const Ledger *scenario_compute(Context *own, const Ledger *ledger, const Node *scenario, Phrases *reached)
{
    const TargetGroups groups = target_groups_of(own, ledger);
    const Varied varied = scenario_apply(own, ledger->inventory, scenario, &groups);
    if (reached)
        *reached = varied.reached;
    return varied.inventory ? ledger_compute(own, varied.inventory, ledger->standard, ledger->library) : NULL;
}

Alternatives scenarios_named(Context *cx, const Ledger *ledger)
{
    Alternatives scenarios = {0};
    EACH_CHILD(node, node_child(ledger->inventory->root, "scenarios")) {
        Context own = {.arena = arena_new(), .catalogue = cx->catalogue};
        Phrases reached = {0};
        const Ledger *other = scenario_compute(&own, ledger, node, &reached);
        if (other) {
            Alternative scenario = scenario_outcome(cx, ledger, other, node_text(node, "name"));
            scenario.remark =
                JOIN(cx->arena, word(cx, "clause-separator"), lines_reached(cx, reached), scenario.remark);
            PUSH(cx->arena, scenarios, scenario);
        }
        scenario_report(cx, &own, "in-scenario", node);
        arena_free(own.arena);
    }
    return scenarios;
}

/* A technology's factor with no `supply` is a claim that nothing backs, so the residual mix replaces it too. */
static bool is_replaced(Electricity power, bool by_residual_mix)
{
    if (power.mix == MIX_TRANSMISSION)
        return false;
    return power.supply == SUPPLY_GRID ||
           (by_residual_mix && (power.supply == SUPPLY_CONTRACT || power.supply == SUPPLY_UNSTATED));
}

double total_with_grid(const Context *cx, const Ledger *ledger, StageSet stages, const Factor *factor)
{
    const bool residual = factor_mix(factor) == MIX_RESIDUAL, anywhere = factor_mix(factor) == MIX_TECHNOLOGY;
    double total = ledger->total;
    EACH(const Entry *const, at, ledger->entries) {
        const Entry *entry = *at;
        if (entry->counting == COUNTED && stage_in(entry->item->stage, stages) &&
            dimension_equal(entry->activity.dimension, DIMENSION_OF(BASE_ENERGY)) &&
            is_replaced(electricity_of(ledger, entry), residual) &&
            (anywhere || !electricity_is_abroad(cx, ledger, entry)))
            total += entry->activity.value * factor->value->value - entry->kgco2e;
    }
    return total;
}

double total_reweighed(Arena *arena, const Ledger *ledger, const char *sets, double *kept)
{
    double total = 0;
    *kept = 0;
    EACH(const Entry *const, at, ledger->entries) {
        const Entry *entry = *at;
        if (entry->counting != COUNTED)
            continue;
        double weight = 0;
        Weighing used = {0};
        const bool weighed = entry->gas && !gas_weigh(arena, entry->gas, sets, &weight, &used);
        /* A gas with a factor of its own is the CO2 of combustion, which weighs 1 in every set. */
        total += weighed && entry->factor->origin == ORIGIN_GWP ? entry->activity.value * weight : entry->kgco2e;
        *kept += weighed ? 0 : entry->kgco2e;
    }
    return total;
}

static void add_if_other(const Context *cx, const Ledger *ledger, Alternatives *list, Phrase name, double total)
{
    if (decimal_compare(total, ledger->total))
        PUSH(cx->arena, *list,
             (Alternative){.name = name, .total = total, .built_in = true, .units = ledger->unit.count});
}

/* The rows are named by id, so that a newer library changes no stored study's report. */
static void add_grids(const Context *cx, const Ledger *ledger, Alternatives *list, const char *ids)
{
    const Strings each = text_split(cx->arena, ids, ' ');
    EACH(const char *, id, each) {
        const Factor *factor = library_builtin(cx->arena, ledger->library, *id);
        add_if_other(cx, ledger, list,
                     SAY(cx, factor_mix(factor) == MIX_RESIDUAL ? "choice.residual-mix" : "choice.grid",
                         factor->name, quantity_phrase(cx->arena, factor->value)),
                     total_with_grid(cx, ledger, STAGES_ALL, factor));
    }
}

/* The same use in each year, for more or fewer years. A service that is delivered in use grows with them. */
static void add_life(const Context *cx, const Ledger *ledger, Alternatives *scenarios, double times)
{
    double lifelong = 0;
    EACH(const Entry *const, entry, ledger->entries)
        lifelong += (*entry)->counting == COUNTED && entry_follows_life(ledger, *entry) ? (*entry)->kgco2e : 0;
    const FunctionalUnit *unit = &ledger->unit;
    if (lifelong == 0 && !unit->lifelong)
        return;
    Alternative life = {
        .name = SAY(cx, "choice.lifetime", plain(decimal_short(cx->arena, ledger->lifetime->value * times, 6))),
        .total = ledger->total + lifelong * (times - 1),
        .built_in = true,
        .units = unit->count * (unit->lifelong ? times : 1)};
    if (unit->lifelong)
        life.remark =
            SAY(cx, "held.yearly-service",
                quantity_phrase(cx->arena, quantity_in(cx->arena, unit->basis->value * times, unit->basis->unit)));
    PUSH(cx->arena, *scenarios, life);
}

void scenarios_add_built_in(const Context *cx, const Ledger *ledger, Alternatives *scenarios)
{
    if (ledger->lifetime) {
        add_life(cx, ledger, scenarios, 0.5);
        add_life(cx, ledger, scenarios, 1.5);
    }
    add_grids(cx, ledger, scenarios, "grid-footprint-coal-2024 grid-footprint-wind-2024");
}

bool allocation_other_share(const Allocation *allocation, double *share)
{
    const Quantity *own = NULL;
    double counts = 0, values = 0;
    bool valued = true;
    EACH_CHILD(output, allocation->node)
        own = node_flag(output, "this") ? node_quantity(output, "value") : own;
    EACH_CHILD(output, allocation->node) {
        const Quantity *count = node_quantity(output, "count"), *value = node_quantity(output, "value");
        valued = valued && own && value && dimension_equal(own->unit.dimension, value->unit.dimension);
        counts += count->value;
        values += valued ? count->value * value->value : 0;
    }
    if (counts <= 0 || (!allocation->measure && (!own || !valued)))
        return false;
    *share = allocation->measure ? 1 / counts : own->value / values;
    return true;
}

static void add_allocations(const Context *cx, const Ledger *ledger, const Model *model, Alternatives *list)
{
    Map by_process = {0};
    for (size_t i = 0; i < ledger->allocations.count; i++)
        map_put(cx->arena, &by_process, map_key_of(cx->arena, ledger->allocations.items[i].process),
                &ledger->allocations.items[i]);
    EACH(Input *const, input, model->inputs) {
        const Allocation *allocation =
            (*input)->kind == INPUT_ALLOCATION ? map_get(&by_process, map_key_of(cx->arena, (*input)->node)) : NULL;
        double share = 0;
        if (allocation && allocation_other_share(allocation, &share))
            PUSH(cx->arena, *list,
                 (Alternative){.name = SAY(cx, allocation->measure ? "choice.by-count" : "choice.by-value",
                                           node_text(allocation->process, "name")),
                               .total = ledger->total + (*input)->kgco2e * (share / allocation->share.value - 1),
                               .built_in = true,
                               .units = ledger->unit.count});
    }
}

Alternatives alternatives_of_method(const Context *cx, const Ledger *ledger, const Model *model)
{
    static const char *const SETS[] = {"ar6", "ar5", "ar4"};
    Alternatives list = {0};
    add_allocations(cx, ledger, model, &list);
    add_grids(cx, ledger, &list,
              "grid-footprint-national-2024 grid-footprint-national-2023 grid-co2-national-residual-mix-2023");
    add_if_other(cx, ledger, &list, word(cx, "choice.market-grids"), markets_total_with_grids(ledger));
    for (size_t i = 0; i < COUNT_OF(SETS); i++) {
        double kept = 0;
        const double total =
            total_reweighed(cx->arena, ledger, text_format(cx->arena, "%s ar6 non-ipcc", SETS[i]), &kept);
        add_if_other(cx, ledger, &list, SAY(cx, "choice.gwp", word_in(cx, "gwp", SETS[i])), total);
    }
    double excluded = 0;
    EACH_CHILD(node, node_child(ledger->inventory->root, "exclusions")) {
        const Stage stage = stage_from_tag(node_code(node, "stage"));
        const Quantity *estimate = node_quantity(node, "estimate");
        excluded += estimate && (stage == STAGE_COUNT || stage_in(stage, ledger->stages)) ? estimate->value : 0;
    }
    add_if_other(cx, ledger, &list, word(cx, "choice.exclusions"), ledger->total + excluded);
    return list;
}
