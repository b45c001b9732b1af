/* The view of a comparison. Its figures are for each functional unit. */
#include "base/decimal.h"
#include "report/view/view_parts.h"

#include <math.h>

enum { MOST_CHARTED = 10 };

/* With the places of the first study's total, so that a column of them lines up. */
static void set_per_unit(const Viewer *v, Data *map, const char *key, double kgco2e_per_unit)
{
    view_set_figure(map, key, figure_per_unit(v->arena, v->ledger, kgco2e_per_unit * v->ledger->unit.count));
}

static Data *add_change(const Viewer *v, Data *list, const Change *change)
{
    const double moved = decimal_compare(change->after, change->before) ? change->after - change->before : 0;
    Data *row = data_add_map(list);
    data_set_text(row, "name", change->name);
    set_per_unit(v, row, "before", change->before);
    set_per_unit(v, row, "after", change->after);
    set_per_unit(v, row, "change", moved);
    set_per_unit(v, row, "by_activity", change->activity);
    set_per_unit(v, row, "by_factor", change->factor);
    if (change->stage < STAGE_COUNT)
        view_set_charted(v, row, moved, change->stage);
    return row;
}

static void add_difference(const Viewer *v, Data *list, const Comparison *c, const Difference *d)
{
    Data *stages = data_list(v->arena), *lines = data_list(v->arena), *largest = data_list(v->arena);
    EACH(const Change, change, d->stages)
        add_change(v, stages, change);
    EACH(const Change, change, d->changes) {
        Data *row = add_change(v, lines, change);
        data_set_text(row, "stage", stage_name(v->cx, v->ledger, change->stage));
        if (lines->members.count <= MOST_CHARTED)
            data_add(largest, row);
    }
    const int order = decimal_compare(d->total.after, d->total.before);
    Data *map = add_change(v, list, &d->total);
    view_set_count(map, "number", list->members.count);
    data_set_text(map, "from", c->labels.items[d->from]);
    data_set_text(map, "to", c->labels.items[d->to]);
    data_set_flag(map, "lower", order < 0);
    data_set_flag(map, "higher", order > 0);
    data_set_flag(map, "same", !order);
    set_per_unit(v, map, "gap", fabs(d->total.after - d->total.before));
    view_set_figure(map, "percent",
                    d->total.before > 0
                        ? decimal_figure(v->arena, fabs(d->total.after / d->total.before - 1) * 100, 2, 1)
                        : NULL);
    data_set(map, "stages", stages);
    data_set(map, "lines", lines);
    data_set(map, "largest", largest);
}

/* A reader must be told where the figures rest on a standard of the user's own. */
static Phrase own_standards_of(const Context *cx, const Comparison *c)
{
    Phrases names = {0};
    for (size_t i = 0; i < c->studies.count; i++) {
        const Standard *standard = c->studies.items[i]->ledger->standard;
        if (standard->edition)
            phrases_add_once(cx->arena, &names,
                             SAY(cx, "as-own-definition", word_in(cx, "title", standard->dialect.id)));
    }
    return word_list(cx, names);
}

static void add_study(const Viewer *v, Data *list, const Comparison *c, size_t index)
{
    const Ledger *ledger = c->studies.items[index]->ledger;
    const Inventory *inventory = ledger->inventory;
    const double footprint = ledger_per_unit(ledger, ledger->total);
    Data *row = data_add_map(list);
    data_set_text(row, "label", c->labels.items[index]);
    data_set_text(row, "producer", node_text(inventory->producer, "name"));
    data_set_text(row, "number", node_text(inventory->report, "number"));
    data_set_text(row, "unit", ledger->unit.label);
    data_set_text(row, "period",
                  SAY(v->cx, "period", date_phrase(v->arena, node_date(inventory->scope, "from")),
                      date_phrase(v->arena, node_date(inventory->scope, "to"))));
    Phrases stages = {0};
    for (Stage stage = 0; stage < STAGE_COUNT; stage++)
        if (stage_in(stage, ledger->stages))
            PUSH(v->arena, stages, stage_name(v->cx, ledger, stage));
    data_set_text(row, "boundary", word_list(v->cx, stages));
    data_set_flag(row, "without_supply_transport",
                  !ledger->supply_transport && stage_in(STAGE_RAW_MATERIALS, ledger->stages));
    if (!c->has_figures)
        return;
    set_per_unit(v, row, "footprint", footprint);
    data_set_text(row, "value", plain(decimal_short(v->arena, footprint, 8)));
}

const Data *view_comparison(const Context *cx, const Comparison *c, const ViewOptions *options)
{
    const Viewer v = {.cx = cx, .arena = cx->arena, .ledger = c->studies.items[0]->ledger, .options = options};
    Data *root = data_map(cx->arena), *studies = data_set_list(root, "studies");
    Data *conditions = data_set_list(root, "conditions"), *differences = data_set_list(root, "shown_differences");
    data_set(root, "differences", c->valid ? differences : data_list(cx->arena));
    data_set_text(root, "own_standards", own_standards_of(cx, c));
    data_set_flag(root, "has_figures", c->has_figures);
    data_set_flag(root, "tracking", c->tracking);
    data_set_flag(root, "valid", c->valid);
    data_set_text(root, "unit_per", figure_unit_per(cx->arena, v.ledger));
    for (size_t i = 0; i < c->studies.count; i++)
        add_study(&v, studies, c, i);
    EACH(const Condition, condition, c->conditions) {
        Data *row = data_add_map(conditions);
        data_set_text(row, "text", condition->text);
        data_set_text(row, "verdict", word_in(cx, "verdict", verdict_name(condition->verdict)));
        data_set_text(row, "detail", condition->detail);
    }
    EACH(const Difference, difference, c->differences)
        add_difference(&v, differences, c, difference);
    return root;
}
