/* Doubts under the refrigeration standard: the capacity, the refrigerant and the energy in use, each held against
 * the others. Steps cannot say them: they match gases by name, compare a line with its siblings, and fall silent
 * where the figure that they measure by is itself in doubt. */
#include "study/doubts/doubts.h"
#include "study/standards/functions.h"

#include <math.h>

static const double LEAST_KWH_A_KW = 35; /* in a year */

static double greater_capacity_kw(const Doubts *d)
{
    return fmax(doubt_value(d->product, "cooling-capacity"), doubt_value(d->product, "heating-capacity"));
}

/* Returns whether the capacity can serve as a yardstick for the other figures. */
static bool check_capacity(Doubts *d)
{
    const double kw = greater_capacity_kw(d);
    const Range kg = d->product_kg;
    if (kw <= 0 || kg.most <= 0 || range_holds((Range){0.0015 * kg.least, 0.9 * kg.most}, kw))
        return kw > 0;
    doubt_aspect(d, "capacity-range", d->product, "capacity",
                 MESSAGE(d->cx, "doubt.capacity", doubt_figure(d, kw, "kW"), doubt_figure(d, kg.most, "kg")));
    return false;
}

/* The mass of the gas in the stage's lines of one element, which name it by `attribute`. */
static double kg_of_gas(const Doubts *d, const Gas *gas, Stage stage, const char *tag, const char *attribute)
{
    double kg = 0;
    EACH(const Item *const, at, d->ledger->items) {
        const Item *item = *at;
        const char *name =
            item->stage == stage && node_is(item->node, tag) ? node_code(item->node, attribute) : NULL;
        if (name && gas && item->entries.count && gases_find(d->arena, &d->ledger->library->gases, name) == gas)
            kg += item->mass ? item->mass->value : item->entries.items[0]->activity.value;
    }
    return kg;
}

static void check_charge(Doubts *d, const Node *node, const Gas *gas, double kw)
{
    const Phrase name = node_text(node, "name"), shown = quantity_phrase(d->arena, node_quantity(node, "charge"));
    double charge = 0; /* of all circuits that hold this gas */
    EACH_CHILD(other, d->product)
        if (node_is(other, "refrigerant") && node_equals(other, "name", node_code(node, "name")))
            charge += doubt_value(other, "charge");
    const double bought = kg_of_gas(d, gas, STAGE_RAW_MATERIALS, "material", "name");
    if (bought > 0 && !range_holds((Range){0.5, 2}, bought / fmax(charge, 1e-9)))
        DOUBT_LINE(d, "charge-range", node, "doubt.charge-bought", name, shown, doubt_figure(d, bought, "kg"));
    else if (kw > 0 && !(gas && text_equal(gas->formula, "H2O")) && !range_holds((Range){0.01, 2.5}, charge / kw))
        DOUBT_LINE(d, "charge-range", node, "doubt.charge-capacity", name, shown, doubt_figure(d, kw, "kW"));
    else if (d->product_kg.most > 0 && charge > 0.3 * d->product_kg.most)
        DOUBT_LINE(d, "charge-range", node, "doubt.charge-capacity", name, shown,
                   doubt_figure(d, d->product_kg.most, "kg"));

    const double lost = kg_of_gas(d, gas, STAGE_MANUFACTURING, "emission", "gas");
    if (lost > 0.25 * charge)
        doubt_aspect(d, "charge-range", node, "filling",
                     MESSAGE(d->cx, "doubt.filling-loss", name, doubt_figure(d, lost, "kg"), shown));
    if (kg_of_gas(d, gas, STAGE_USE, "emission", "gas") + kg_of_gas(d, gas, STAGE_END_OF_LIFE, "emission", "gas") >
        0)
        doubt_aspect(d, "refrigerant-twice", node, "emission", MESSAGE(d->cx, "doubt.leak-twice", name));
}

/* Whether the text names some gas, and none that the product is charged with. */
static bool names_other_gas(const Doubts *d, const char *text)
{
    const NamedGases named = text ? greenhouse_gases_in(d, text) : (NamedGases){0};
    EACH_CHILD(node, d->product) {
        if (!node_is(node, "refrigerant"))
            continue;
        const Gas *held = gases_find(d->arena, &d->ledger->library->gases, node_code(node, "name"));
        if (!held)
            return false; /* a blend of the user's own may consist of any */
        EACH(const Gas *const, gas, named)
            if (*gas == held)
                return false;
    }
    return named.count > 0;
}

/* A factory's own chillers may leak any refrigerant, but what is lost in charging is the product's. */
static void check_refrigerant_names(Doubts *d)
{
    const Phrase held = node_text(node_child(d->product, "refrigerant"), "name");
    if (!phrase_given(held))
        return;
    EACH_CHILD(spec, d->product)
        if (node_is(spec, "spec") && prose_suggests(d->arena, node_text(spec, "name"), "refrigerant") &&
            names_other_gas(d, node_code(spec, "value")))
            DOUBT_LINE(d, "spec-differs", spec, "doubt.spec-differs", node_text(spec, "name"),
                       node_text(spec, "value"), held, plain("<refrigerant>"));
    EACH(const Item *const, at, d->ledger->items) {
        const Item *item = *at;
        if (node_is(item->node, "emission") && prose_suggests(d->arena, item_title(d->cx, item), "charging") &&
            names_other_gas(d, node_code(item->node, "gas")))
            DOUBT_LINE(d, "refrigerant-differs", item->node, "doubt.charging-other-gas", item_title(d->cx, item),
                       node_text(item->node, "gas"), held);
    }
}

static void check_leak_rate(Doubts *d, const Node *node)
{
    const Phrase name = node_text(node, "name");
    const Quantity *leak = node_quantity(node, "leak-rate");
    /* A bare 0.1 is 10%, where the table that it was copied from is headed "%". */
    if (leak && stage_in(STAGE_USE, d->ledger->stages) &&
        !range_holds((Range){0.0005, quantity_is_percent(leak) ? 0.3 : 0.09}, leak->value))
        DOUBT_LINE(d, "leak-rate", node, "doubt.leak-rate", name, audit_percent(d->audit, leak->value));
}

/* The hours of a season's bins rise and fall by degrees, so one far above all the others has a digit too many. */
static bool outlasts_its_season(const Node *bin)
{
    size_t others = 0;
    EACH_CHILD(other, bin->parent) {
        if (other == bin || !node_equals(other, "season", node_code(bin, "season")))
            continue;
        if (doubt_value(bin, "hours") <= 4 * doubt_value(other, "hours"))
            return false;
        others++;
    }
    return others >= 2;
}

static void check_bins(Doubts *d, const Node *line, double kw)
{
    EACH_CHILD(bin, line) {
        if (!node_is(bin, "bin"))
            continue;
        const double load = fmax(doubt_value(bin, "load"), doubt_value(bin, "backup"));
        if (!range_holds((Range){0.6, 25}, doubt_value(bin, "cop")))
            DOUBT_LINE(d, "bin-range", bin, "doubt.bin-cop", plain(node_code(bin, "cop")));
        else if (kw > 0 && load > 2.5 * kw)
            DOUBT_LINE(d, "bin-range", bin, "doubt.bin-load", doubt_figure(d, load, "kW"),
                       doubt_figure(d, kw, "kW"));
        else if (outlasts_its_season(bin))
            DOUBT_LINE(d, "bin-range", bin, "doubt.bin-hours",
                       quantity_phrase(d->arena, node_quantity(bin, "hours")));
        if (doubts_cover(d, bin))
            map_add(d->arena, &d->doubted, map_key_of(d->arena, line));
    }
}

static void check_carrier(Doubts *d, const Entry *entry)
{
    const Item *item = entry->item;
    if (entry->flow == FLOW_ELECTRICITY && !prose_suggests(d->arena, item->name, "electricity") &&
        (prose_suggests(d->arena, item->name, "fossil") || prose_suggests(d->arena, item->name, "heat")))
        doubt_aspect(d, "carrier", item->node, "carrier", MESSAGE(d->cx, "doubt.carrier", item->name));
}

/* A year's energy over the capacity is the hours at full load, over the coefficient of performance. A fuel drives a
 * machine about a quarter as well as electricity does. */
static void check_yearly_energy(Doubts *d, double kw)
{
    /* A whole year at full load gives 2500 at a coefficient of 3.5. A freezer's coefficient is under half of that.
     */
    const Range hours = {LEAST_KWH_A_KW,
                         prose_suggests(d->arena, doubt_product_prose(d), "freezing") ? 6500 : 2500};
    const Node *first = NULL;
    double kwh = 0, as_electricity = 0;
    EACH(const Entry *const, at, d->ledger->entries) {
        const Entry *entry = *at;
        if (!node_is(entry->item->node, "seasonal-energy") || entry->flow == FLOW_UPSTREAM)
            continue;
        check_bins(d, entry->item->node, kw);
        check_carrier(d, entry);
        bool estimated = false;
        const double own = entry_energy_kwh(d, entry, &estimated) / d->ledger->lifetime->value /
                           fmax(1 - doubt_value(entry->item->node, "renewable"), 1e-9);
        first = !first || doubts_cover(d, entry->item->node) ? entry->item->node : first;
        kwh += own;
        as_electricity += entry->flow == FLOW_ELECTRICITY ? own : own / 4;
    }
    if (kw > 0 && kwh > 0 && (kwh / kw < hours.least || as_electricity / kw > hours.most))
        DOUBT_LINE(d, "energy-range", first, "doubt.yearly-energy", doubt_figure(d, kwh, "kWh"),
                   doubt_figure(d, kw, "kW"));
}

/* One season's energy may hide a slip in the other's. A season is weighed alone where each line gives it in kWh. */
static void check_season(Doubts *d, const char *season, double kw)
{
    const Node *first = NULL;
    double kwh = 0;
    EACH(const Item *const, item, d->ledger->items) {
        const Node *node = (*item)->node;
        if (!node_is(node, "seasonal-energy"))
            continue;
        const Quantity *energy = node_quantity(node, season);
        if (doubts_cover(d, node) || node_child(node, "bin") ||
            (energy && !dimension_fits(d->arena, energy->unit.dimension, "kWh kWh/a")))
            return;
        first = first || !energy ? first : node;
        kwh += energy ? energy->value * (*item)->scale.value : 0;
    }
    if (kwh > 0 && kwh < LEAST_KWH_A_KW * kw)
        DOUBT_LINE(d, "energy-range", first, "doubt.season-energy", word_in(d->cx, "season", season),
                   doubt_figure(d, kwh, "kWh"), doubt_figure(d, kw, "kW"));
}

/* The charge is on the nameplate, but the rates are seldom more than estimates. The report says why an emission
 * does not have the type of its charge. */
static void check_rate_data(Doubts *d)
{
    EACH(const Item *const, at, d->ledger->items) {
        const Item *item = *at;
        if (item->untyped_rates && item->entries.count)
            audit_note(d->audit, "rate-data", item->node,
                       MESSAGE(d->cx, "note.rate-data", entry_title(d->cx, item->entries.items[0]),
                               word_in(d->cx, "data", node_code(item->node->origin, "data")),
                               plain(item->stage == STAGE_USE ? "leak-data" : "recovery-data")));
    }
}

void refrigeration_find_doubts(Audit *audit)
{
    Doubts d = doubts_open(audit);
    const double kw = check_capacity(&d) ? greater_capacity_kw(&d) : 0;
    EACH_CHILD(node, d.product)
        if (node_is(node, "refrigerant")) {
            check_charge(&d, node, gases_find(d.arena, &d.ledger->library->gases, node_code(node, "name")), kw);
            check_leak_rate(&d, node);
        }
    check_refrigerant_names(&d);
    check_rate_data(&d);
    check_yearly_energy(&d, kw);
    if (kw > 0) {
        check_season(&d, "cooling", doubt_value(d.product, "cooling-capacity"));
        check_season(&d, "heating", doubt_value(d.product, "heating-capacity"));
    }
}
