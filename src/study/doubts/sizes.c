/* Doubts about a line's size beside the product's mass: a plant's total taken for one product's, one product's
 * amount shared out again, or a unit that is a thousand times off. They see only the effect, so they run last. */
#include "study/doubts/doubts.h"

#include <math.h>

/* For each kg of product. Machining and assembly take about 0.1 to 3 kWh. */
static const double MOST_KWH_A_KG = 15, LEAST_KWH_A_KG = 0.003, LEAST_SHARED_KWH_A_KG = 0.0002;
/* Of one line, for each kg of product. A circuit board or an air freight may come near these. */
static const double MOST_KGCO2E_A_KG[STAGE_COUNT] = {[STAGE_RAW_MATERIALS] = 40,
                                                     [STAGE_MANUFACTURING] = 10,
                                                     [STAGE_DISTRIBUTION] = 25,
                                                     [STAGE_USE] = 40,
                                                     [STAGE_END_OF_LIFE] = 10};

static bool is_running_energy(const Entry *entry)
{
    return entry->item->stage == STAGE_USE &&
           (entry->flow == FLOW_ELECTRICITY || entry->flow == FLOW_HEAT || entry->flow == FLOW_ENERGY ||
            entry->flow == FLOW_COMBUSTION || entry->flow == FLOW_UPSTREAM);
}

static void check_too_large(Doubts *d, const Entry *entry)
{
    const Item *item = entry->item;
    /* Running a product has no bound by its mass, and what it holds, such as a refrigerant, has its own doubts. */
    if (entry->counting != COUNTED || is_running_energy(entry) || item->node->parent == d->product)
        return;
    const double kg = fmax(d->product_kg.most, 1); /* a gasket takes more for its mass than a machine does */
    const double years = entry->activity.lifelong && item->stage == STAGE_USE ? d->ledger->lifetime->value : 1;
    bool estimated = false;
    const double kwh = entry_energy_kwh(d, entry, &estimated);
    if (kwh > MOST_KWH_A_KG * kg * (item->stage == STAGE_RAW_MATERIALS ? 4 : 1))
        DOUBT_LINE(d, "amount-range", item->node, "doubt.energy-too-large", item_title(d->cx, item),
                   doubt_figure(d, kwh, "kWh"), doubt_figure(d, d->product_kg.most, "kg"));
    else if (entry->kgco2e > MOST_KGCO2E_A_KG[item->stage] * kg * years)
        DOUBT_LINE(d, "amount-range", entry->node, "doubt.emissions-too-large", entry_title(d->cx, entry),
                   doubt_figure(d, entry->kgco2e, "kgCO2e"), doubt_figure(d, d->product_kg.most, "kg"));
}

/* Water has so small a factor that a plant's total of it stays below the bounds on emissions. */
static void check_resource(Doubts *d, const Entry *entry)
{
    static const double MOST_KG_A_KG = 500, KG_A_M3 = 1000;
    if (entry->flow != FLOW_RESOURCE || entry->item->stage != STAGE_MANUFACTURING)
        return;
    const Dimension dimension = entry->activity.dimension;
    const bool water =
        dimension_fits(d->arena, dimension, "m3") && prose_suggests(d->arena, entry->item->name, "water");
    const double kg = entry->activity.value * (water ? KG_A_M3 : 1);
    if ((water || dimension_equal(dimension, DIMENSION_OF(BASE_MASS))) &&
        kg > MOST_KG_A_KG * fmax(d->product_kg.most, 1))
        DOUBT_LINE(d, "amount-range", entry->node, "doubt.resource-too-large", entry_title(d->cx, entry),
                   doubt_figure(d, kg, "kg"), doubt_figure(d, d->product_kg.most, "kg"));
}

/* Returns whether a process was doubted. */
static bool check_shared_twice(Doubts *d)
{
    Map kwh_of = {0};
    EACH(const Entry *const, entry, d->ledger->entries) {
        bool estimated = false;
        const double kwh = entry_energy_kwh(d, *entry, &estimated);
        if (kwh <= 0 || !(*entry)->item->process || (*entry)->item->component)
            continue;
        const char *key = map_key_of(d->arena, (*entry)->item->process);
        double *sum = map_get(&kwh_of, key);
        sum = sum ? sum : NEW(d->arena, double);
        *sum += kwh;
        map_put(d->arena, &kwh_of, key, sum);
    }
    bool found = false;
    EACH(const Allocation, allocation, d->ledger->allocations) {
        const double *kwh = map_get(&kwh_of, map_key_of(d->arena, allocation->process));
        if (!kwh || *kwh >= LEAST_SHARED_KWH_A_KG * d->product_kg.least)
            continue;
        found = true;
        DOUBT_LINE(d, "allocation-share", allocation->process, "doubt.shared-twice",
                   phrase_or(node_text(allocation->process, "name"), word(d->cx, "element.process")),
                   doubt_figure(d, *kwh, "kWh"), doubt_figure(d, d->product_kg.least, "kg"));
    }
    return found;
}

static void check_manufacturing_energy(Doubts *d)
{
    double kwh = 0;
    EACH(const Entry *const, entry, d->ledger->entries) {
        bool estimated = false;
        kwh += (*entry)->item->stage == STAGE_MANUFACTURING ? entry_energy_kwh(d, *entry, &estimated) : 0;
    }
    if (kwh > 0 && kwh < LEAST_KWH_A_KG * d->product_kg.least)
        doubt_aspect(d, "amount-range", d->ledger->inventory->stages[STAGE_MANUFACTURING], "energy",
                     MESSAGE(d->cx, "doubt.energy-too-small", doubt_figure(d, kwh, "kWh"),
                             doubt_figure(d, d->product_kg.least, "kg")));
}

/* A figure that was not to hand, written as 0. */
static void check_zero(Doubts *d, const Item *item)
{
    const Quantity *amount = node_quantity(item->node, node_has(item->node, "count") ? "count" : "amount");
    if (amount && amount->value == 0 && item->entries.count &&
        text_among(item->node->tag, "material component electricity"))
        DOUBT_LINE(d, "amount-zero", item->node, "doubt.amount-zero", item_title(d->cx, item));
}

/* Spare parts seldom cost several times what all of the product's own did. */
static void check_replacement(Doubts *d, const Item *item)
{
    const double own = d->ledger->by_stage[STAGE_RAW_MATERIALS];
    if (node_is(item->node, "replacement") && own > 0 && item->kgco2e > 3 * own)
        DOUBT_LINE(d, "amount-range", item->node, "doubt.replacement", item_title(d->cx, item),
                   doubt_figure(d, item->kgco2e, "kgCO2e"), doubt_figure(d, own, "kgCO2e"));
}

void doubt_sizes(Doubts *d)
{
    EACH(const Item *const, item, d->ledger->items) {
        check_zero(d, *item);
        check_replacement(d, *item);
    }
    if (d->product_kg.most <= 0)
        return;
    EACH(const Entry *const, entry, d->ledger->entries) {
        check_too_large(d, *entry);
        check_resource(d, *entry);
    }
    if (!check_shared_twice(d))
        check_manufacturing_energy(d);
}
