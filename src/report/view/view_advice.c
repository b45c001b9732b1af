/* The view of what could be changed: the groups of what is bought, and the plan. Its figures are for one functional
 * unit. What rests on our tables of names stands apart, under "advice", since a later release may read a name
 * otherwise. */
#include "base/decimal.h"
#include "report/view/view_parts.h"

#include <math.h>

enum { MOST_GROUPS = 6 };

static void set_number(Data *map, const char *key, double value)
{
    data_set_text(map, key, plain(decimal_short(map->arena, value, 9)));
}

/* The footprint from cradle to gate, where that is not the whole result; else 0. */
static double gate_beside_total(const Ledger *ledger)
{
    double gate = 0;
    return ledger_cradle_to_gate(ledger, &gate) && decimal_compare(gate, ledger->total) ? gate : 0;
}

static void add_group(const Viewer *v, Data *list, Phrase name, double kgco2e)
{
    Data *row = data_add_map(list);
    data_set_flag(row, "first", list->members.count == 1);
    data_set_text(row, "name", name);
    view_set_figures(v, row, kgco2e);
    view_shorten_share(v, row, kgco2e);
    set_number(row, "value", kgco2e);
    const double gate = gate_beside_total(v->ledger);
    view_set_figure(row, "gate_share", gate > 0 ? decimal_fixed(v->arena, kgco2e / gate * 100, 2) : NULL);
}

/* The largest, then all the rest in one row. */
static void add_groups(const Viewer *v, Data *list, const Parts *parts)
{
    const size_t shown = parts->count > MOST_GROUPS + 1 ? MOST_GROUPS : parts->count;
    double rest = 0;
    for (size_t i = 0; i < parts->count; i++) {
        if (i < shown)
            add_group(v, list, parts->items[i].name, parts->items[i].value);
        else
            rest += parts->items[i].value;
    }
    if (shown < parts->count)
        add_group(v, list, SAY(v->cx, "other-items", count_phrase(v->arena, parts->count - shown)), rest);
}

/* Where one hotspot beyond the gate, as a rule the power in use, would dwarf all others in a chart, only those up
 * to the gate are shown, and their shares are of that subtotal. */
static void add_hotspots(const Viewer *v, Data *advice, const Hotspots *hotspots)
{
    const double gate = gate_beside_total(v->ledger);
    const bool to_gate = gate > 0 && hotspots->count && !stage_in(hotspots->items[0].stage, STAGES_TO_GATE) &&
                         hotspots->items[0].part.value >= DOMINANT_SHARE * v->ledger->total;
    const double whole = to_gate ? gate : v->ledger->total;
    data_set_flag(advice, "hotspots_to_gate", to_gate);
    Data *list = data_set_list(advice, "hotspots");
    EACH(const Hotspot, hotspot, *hotspots) {
        const double kgco2e = hotspot->part.value;
        if (list->members.count == MOST_GROUPS || kgco2e <= fmax(0, LEAST_SHARE * whole) ||
            (to_gate && !stage_in(hotspot->stage, STAGES_TO_GATE)))
            continue;
        Data *row = data_add_map(list);
        data_set_text(row, "name", hotspot->part.name);
        view_set_figures(v, row, kgco2e);
        view_set_figure(row, "share", whole > 0 ? decimal_fixed(v->arena, kgco2e / whole * 100, 2) : NULL);
        view_set_charted(v, row, kgco2e, hotspot->stage);
    }
}

/* A change from `before` to `after`: its size without a sign, and which way it goes. */
static void set_change(const Viewer *v, Data *map, double before, double after)
{
    const double size = decimal_compare(before, after) ? fabs(before - after) : 0;
    view_set_figures(v, map, size);
    view_shorten_share(v, map, size);
    data_set_flag(map, "changes", size > 0);
    data_set_flag(map, "rises", size > 0 && after > before);
    data_set_flag(map, "falls", size > 0 && after < before);
    view_set_figure(map, "after", figure_per_unit(v->arena, v->ledger, after));
    view_set_figure(map, "legible_after", view_legible_figure(v->arena, v->ledger, after));
    set_number(map, "before_value", before);
    set_number(map, "after_value", after);
}

static void set_plan(const Viewer *v, Data *owner, const char *key, const Plan *plan, bool wanted)
{
    const Ledger *ledger = v->ledger;
    if (!wanted || (!plan->steps.count && !plan->target)) {
        data_set_flag(owner, key, false);
        return;
    }
    Data *map = data_set_map(owner, key), *steps = data_set_list(map, "steps");
    double before = ledger->total;
    EACH(const PlanStep, step, plan->steps) {
        Data *row = data_add_map(steps);
        view_set_count(row, "number", steps->members.count);
        data_set_text(row, "name", step->name);
        set_change(v, row, before, plan_step_result(ledger, step));
        before = plan_step_result(ledger, step);
    }
    set_change(v, data_set_map(map, "together"), ledger->total, plan_result(ledger, plan));
    data_set_flag(map, "target", false);
    if (!plan->target)
        return;
    Data *target = data_set_map(map, "target");
    data_set_text(target, "percent", quantity_phrase(v->arena, plan->target));
    data_set_flag(target, "reached", plan_reaches_target(ledger, plan));
    set_change(v, target, plan_result(ledger, plan), plan_goal(ledger, plan));
}

void view_add_advice(const Viewer *v, Data *root, Data *analysis, const Analysis *a)
{
    Data *advice = data_set_map(root, "advice");
    data_set_flag(advice, "has_gate", gate_beside_total(v->ledger) > 0);
    add_hotspots(v, advice, &a->groups.hotspots);
    add_groups(v, data_set_list(advice, "by_family"), &a->groups.family);
    add_groups(v, data_set_list(analysis, "by_part"), &a->groups.part);
    add_groups(v, data_set_list(analysis, "by_supplier"),
               a->groups.names_suppliers ? &a->groups.supplier : &(Parts){0});
    set_plan(v, advice, "illustrations", &a->plan, a->plan.illustrates);
    set_plan(v, analysis, "plan", &a->plan, !a->plan.illustrates);
}
