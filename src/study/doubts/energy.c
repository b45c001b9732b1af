/* Doubts about electricity, heat and fuels. */
#include "study/doubts/doubts.h"

#include "study/footprint/electricity.h"

#include <string.h>

/* Between natural gas, at 0.20, and coal, at 0.34. */
static const double TYPICAL_KGCO2_A_KWH = 0.26;

static const Fuel *tabled_fuel(const Doubts *d, const Item *item)
{
    return library_fuel(d->arena, d->ledger->library, item->name.in[LANG_ZH]);
}

static bool gives_energy(const Entry *entry, const Quantity *ncv)
{
    return ncv && dimension_equal(dimension_times(entry->activity.dimension, ncv->unit.dimension, 1),
                                  DIMENSION_OF(BASE_ENERGY));
}

/* All that is taken off the line's amount, in base units. */
static double deducted_from(const Doubts *d, const Node *line)
{
    const Strings names = node_attributes_with(d->arena, line, DEDUCTED);
    double sum = 0;
    EACH(const char *, name, names)
        sum += doubt_value(line, *name);
    return sum;
}

/* What the line uses though it is deducted. It goes with the line's first entry, so that it counts once. */
static double used_but_deducted(const Doubts *d, const Entry *entry)
{
    const Item *item = entry->item;
    if (entry != item->entries.items[0])
        return 0;
    return (deducted_from(d, item->node) - doubt_value(item->node, "exported")) * item->scale.value;
}

double entry_energy_kwh(const Doubts *d, const Entry *entry, bool *estimated)
{
    const Item *item = entry->item;
    if (entry->flow != FLOW_ELECTRICITY && entry->flow != FLOW_HEAT && entry->flow != FLOW_ENERGY &&
        entry->flow != FLOW_COMBUSTION)
        return 0;
    if (dimension_equal(entry->activity.dimension, DIMENSION_OF(BASE_ENERGY)))
        return entry->activity.value + used_but_deducted(d, entry);
    const Fuel *fuel = node_has(item->node, "ncv") ? NULL : tabled_fuel(d, item);
    const Quantity *ncv = fuel ? fuel->ncv : node_quantity(item->node, "ncv");
    if (gives_energy(entry, ncv))
        return entry->activity.value * ncv->value;
    *estimated = true;
    return entry->kgco2e / TYPICAL_KGCO2_A_KWH;
}

static bool is_for_whole_life(const Entry *entry)
{
    for (const Node *above = entry->item->node->parent; above; above = above->parent)
        if (node_is(above, "process") && node_has(above, "per"))
            return true;
    return entry->activity.lifelong;
}

static bool is_counted_once(const Doubts *d, const Entry *entry)
{
    return entry->item->stage == STAGE_USE && d->ledger->lifetime && d->ledger->lifetime->value > 1 &&
           !is_for_whole_life(entry);
}

void doubt_energy_counted_once(Doubts *d)
{
    EACH(const Entry *const, at, d->ledger->entries) {
        const Entry *entry = *at;
        bool estimated = false;
        if (is_counted_once(d, entry) && !node_has_trait(entry->item->node, ELEMENT_WHOLE_LIFE) &&
            entry_energy_kwh(d, entry, &estimated) > 0 &&
            entry->item->kgco2e * (d->ledger->lifetime->value - 1) > 0.1 * d->ledger->total &&
            !prose_suggests(d->arena, item_title(d->cx, entry->item), "yearly"))
            DOUBT_LINE(d, "counted-once", entry->item->node, "doubt.counted-once", item_title(d->cx, entry->item),
                       quantity_phrase(d->arena, d->ledger->lifetime));
    }
}

static void check_yearly_name(Doubts *d, const Entry *entry)
{
    if (is_counted_once(d, entry) && prose_suggests(d->arena, item_title(d->cx, entry->item), "yearly"))
        DOUBT_LINE(d, "counted-once", entry->item->node, "doubt.yearly-name", item_title(d->cx, entry->item),
                   quantity_phrase(d->arena, d->ledger->lifetime));
}

/* ---- Electricity and heat ---- */

static void check_supply(Doubts *d, const Entry *entry, bool generation_counted)
{
    static const Range GRIDS = {0.1, 1.3}; /* every official average of a mainland grid lies within */
    static const Range GRIDS_ABROAD = {0.015, 1.4};
    const Electricity power = electricity_of(d->ledger, entry);
    const Node *node = entry->item->node;
    const Phrase title = entry_title(d->cx, entry), value = quantity_phrase(d->arena, entry->factor->value);
    const bool per_kwh = dimension_equal(entry->activity.dimension, DIMENSION_OF(BASE_ENERGY));
    const bool from_grid = power.supply == SUPPLY_GRID || power.supply == SUPPLY_UNSTATED;
    const Range usual = electricity_is_abroad(d->cx, d->ledger, entry) ? GRIDS_ABROAD : GRIDS;
    if (map_get(&d->audit->odd_power, map_key_of(d->arena, node)))
        return;
    if (power.mix == MIX_TRANSMISSION) {
        if (!generation_counted)
            DOUBT_LINE(d, "electricity-supply", node, "doubt.transmission-alone", title, value);
    } else if (from_grid && power.mix == MIX_TECHNOLOGY) {
        DOUBT_LINE(d, "electricity-supply", node, "doubt.one-technology", title, power.official->name);
    } else if (from_grid && per_kwh && entry->factor->origin != ORIGIN_LIBRARY &&
               !range_holds(usual, entry->factor->value->value)) {
        DOUBT_LINE(d, "electricity-supply", node, "doubt.unlike-a-grid", title, value,
                   doubt_range(d, usual, "kgCO2e/kWh"));
    } else if (!from_grid && entry->item->stage == STAGE_USE && entry->factor->value->value < GRIDS.least) {
        DOUBT_LINE(d, "electricity-supply", node, "doubt.users-power", title, value);
    }
}

static void check_deductions(Doubts *d, const Item *item)
{
    const double amount = doubt_value(item->node, "amount");
    const double deducted = deducted_from(d, item->node);
    if (doubt_value(item->node, "exported") > 0 && deducted > amount)
        DOUBT_LINE(d, "deduction-range", item->node, "doubt.net-export", item_title(d->cx, item));
    else if (amount > 0 && deducted >= 0.9 * amount)
        DOUBT_LINE(d, "deduction-range", item->node, "doubt.deduction", item_title(d->cx, item),
                   audit_percent(d->audit, deducted / amount));
}

/* A process that runs in another province can say so in its name. */
static void check_province(Doubts *d, const Entry *entry)
{
    const Factor *official = electricity_of(d->ledger, entry).official;
    const Phrase factory = node_text(d->ledger->inventory->producer, "factory");
    if (entry->item->stage != STAGE_MANUFACTURING || !official || entry->factor != official ||
        !prose_is(d->arena, official->region, "province") || !prose_suggests(d->arena, factory, "province"))
        return;
    const Phrase places = JOIN(d->arena, plain("\n"), factory, item_title(d->cx, entry->item));
    for (Lang lang = 0; lang < LANG_COUNT; lang++)
        if (strstr(text_lower(d->arena, places.in[LANG_ZH]), text_lower(d->arena, official->region.in[lang])))
            return;
    DOUBT_LINE(d, "grid-elsewhere", entry->node, "doubt.grid-elsewhere", item_title(d->cx, entry->item),
               official->region, factory);
}

/* ---- Fuels ---- */

static void check_biomass(Doubts *d, const Entry *entry)
{
    const Item *item = entry->item;
    const bool named_biomass = prose_suggests(d->arena, item->name, "biomass");
    if (entry->counting == COUNTED && named_biomass && entry->kgco2e > 0)
        DOUBT_LINE(d, "biomass-as-fossil", item->node, "doubt.biomass-as-fossil", item->name);
    else if (entry->counting == APART_BIOGENIC && !named_biomass &&
             (tabled_fuel(d, item) || prose_suggests(d->arena, item->name, "fossil")))
        DOUBT_LINE(d, "fossil-as-biogenic", item->node, "finding.fossil-as-biogenic", item->name);
}

/* A property is held against the table's for a fuel of that name, else against all fuels from wet wood to
 * hydrogen. */
static void check_property(Doubts *d, const Item *item, const char *attribute, const Quantity *tabled, Range usual)
{
    const Quantity *given = node_quantity(item->node, attribute);
    if (!given)
        return;
    if (tabled && dimension_equal(tabled->unit.dimension, given->unit.dimension))
        usual = (Range){tabled->value / 2, tabled->value * 2};
    if (!range_holds(usual, given->value))
        DOUBT_LINE(d, "fuel-property", item->node, "doubt.fuel-property", item->name,
                   word_in(d->cx, "property", attribute), quantity_phrase(d->arena, given));
}

static void check_properties(Doubts *d, const Entry *entry)
{
    static const double KWH_A_MJ = 1 / 3.6;
    const Item *item = entry->item;
    const Fuel *fuel = tabled_fuel(d, item);
    const bool by_mass = dimension_equal(entry->activity.dimension, DIMENSION_OF(BASE_MASS));
    const double ncv = doubt_value(item->node, "ncv") / KWH_A_MJ; /* MJ/kg or MJ/m3 */
    const Range mj = by_mass ? (Range){5, 145} : ncv > 1000 ? (Range){15000, 45000} : (Range){2.5, 130};
    check_property(d, item, "ncv", fuel ? fuel->ncv : NULL, (Range){mj.least * KWH_A_MJ, mj.most * KWH_A_MJ});
    check_property(d, item, "carbon", fuel ? fuel->carbon : NULL, (Range){0.008 / KWH_A_MJ, 0.08 / KWH_A_MJ});
    check_property(d, item, "oxidation", NULL, (Range){0.7, 1});
    if (!fuel || entry->factor->origin == ORIGIN_DERIVED)
        return;
    const double per_kwh = fuel->carbon->value * fuel->oxidation->value * 44 / 12;
    const double tabled = gives_energy(entry, fuel->ncv) ? per_kwh * fuel->ncv->value
                          : dimension_equal(entry->activity.dimension, DIMENSION_OF(BASE_ENERGY)) ? per_kwh
                                                                                                  : 0;
    if (tabled > 0 && !range_holds((Range){0.4, 2.5}, entry->factor->value->value / tabled))
        DOUBT_LINE(d, "fuel-property", item->node, "doubt.fuel-property", item->name,
                   word_in(d->cx, "property", "factor"), quantity_phrase(d->arena, entry->factor->value));
}

/* Winning and delivering a fossil fuel adds from a twentieth to a half of what burning it gives. */
static void check_upstream(Doubts *d, const Entry *upstream)
{
    const Item *item = upstream->item;
    const Entry *burnt = item->entries.items[0];
    if (burnt == upstream || burnt->kgco2e <= 0)
        return;
    const double ratio = upstream->kgco2e / burnt->kgco2e;
    if (!range_holds((Range){burnt->counting == COUNTED ? 0.025 : 0, 0.9}, ratio))
        DOUBT_LINE(d, "upstream-range", item->node, "doubt.upstream", item->name, audit_percent(d->audit, ratio));
}

void doubt_energy(Doubts *d)
{
    StageSet generating = 0;
    EACH(const Entry *const, entry, d->ledger->entries)
        if ((*entry)->flow == FLOW_ELECTRICITY && (*entry)->factor->kind != KIND_TRANSMISSION)
            generating |= STAGE_BIT((*entry)->item->stage);
    EACH(const Entry *const, at, d->ledger->entries) {
        const Entry *entry = *at;
        if (entry->flow == FLOW_ELECTRICITY) {
            check_supply(d, entry, stage_in(entry->item->stage, generating));
            check_province(d, entry);
        }
        if (entry->flow == FLOW_ELECTRICITY || entry->flow == FLOW_HEAT)
            check_deductions(d, entry->item);
        if (entry->flow == FLOW_COMBUSTION) {
            check_biomass(d, entry);
            check_properties(d, entry);
        }
        if (entry->flow == FLOW_UPSTREAM)
            check_upstream(d, entry);
        check_yearly_name(d, entry);
    }
    if (!d->ledger->standard->weighs_use_energy)
        doubt_energy_counted_once(d);
}
