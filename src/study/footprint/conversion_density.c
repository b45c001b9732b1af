/* Between volume and mass. */
#include "study/footprint/conversion.h"

#include <string.h>

/* 1 to multiply the amount by a density, -1 to divide it, and 0 where a density would not make it fit. */
static int density_power(Arena *arena, Working amount, const Factor *factor)
{
    if (amount.broken || !factor)
        return 0;
    const Dimension per = factor->value->unit.dimension;
    if (dimension_fits(arena, amount.dimension, "m3") && dimension_fits(arena, per, "kgCO2e/kg"))
        return 1;
    return dimension_fits(arena, amount.dimension, "kg") && dimension_fits(arena, per, "kgCO2e/m3") ? -1 : 0;
}

static Working by_density(Tally *tally, Item *item, Working amount, const Quantity *density, int power)
{
    item->conversion = SAY(tally->cx, "conversion.density", quantity_phrase(tally->arena, density));
    return power > 0 ? working_times(tally->arena, amount, density) : working_over(tally->arena, amount, density);
}

/* A cubic metre of LPG or LNG is usually one of gas, which weighs hundreds of times less than the liquid. So a fuel
 * that is lighter than any oil takes the library's density only for litres. */
static const Density *tabled_density(const Tally *tally, const Item *item)
{
    static const double LIGHTEST_OIL_KG_A_M3 = 650;
    const Density *density = library_density(tally->arena, tally->ledger->library, item->name.in[LANG_ZH]);
    const Quantity *amount = node_quantity(item->node, "amount");
    if (!density || !amount || density->value->value >= LIGHTEST_OIL_KG_A_M3)
        return density;
    return text_equal(amount->unit.symbol.in[LANG_EN], "L") ? density : NULL;
}

static const Quantity *fuel_density(Tally *tally, const Item *item)
{
    if (node_has(item->node, "density"))
        return node_quantity(item->node, "density");
    const Density *tabled = tabled_density(tally, item);
    if (tabled)
        tally_note(tally, "default-density", item->node,
                   MESSAGE(tally->cx, "note.default-density", item->name,
                           quantity_phrase(tally->arena, tabled->value), tabled->source, tabled->licence));
    return tabled ? tabled->value : NULL;
}

/* Our own bounds: liquids lie between LNG and glycerol, and gases between hydrogen and butane. */
static void doubt_density(Tally *tally, const Item *item)
{
    const Quantity *given = node_quantity(item->node, "density"), *amount = node_quantity(item->node, "amount");
    if (!given || !amount)
        return;
    const Density *tabled = tabled_density(tally, item);
    const double kg_a_m3 = given->value, ratio = tabled ? kg_a_m3 / tabled->value->value : 1;
    const bool liquid = kg_a_m3 >= 400 && kg_a_m3 <= 1300, gas = kg_a_m3 >= 0.08 && kg_a_m3 <= 3;
    const char *unit = amount->unit.symbol.in[LANG_EN];
    const bool fits = text_equal(unit, "L") ? liquid : text_ends(unit, "Nm³") ? gas : liquid || gas;
    if (!fits || ratio < 0.75 || ratio > 1.25)
        tally_warn_of_slip(tally, "fuel-property", item->node,
                           MESSAGE(tally->cx, "finding.density", item->name, quantity_phrase(tally->arena, given)));
}

Working convert_fuel(Tally *tally, Item *item, Working amount, const Factor *factor)
{
    const int power = density_power(tally->arena, amount, factor);
    if (!power)
        return amount;
    const Quantity *density = fuel_density(tally, item);
    if (!density) {
        tally_need(tally, item->node, "density", "reason.density");
        amount.broken = true;
        return amount;
    }
    if (!phrase_given(item->conversion))
        doubt_density(tally, item);
    return by_density(tally, item, amount, density, power);
}

static bool is_water(const Tally *tally, const Item *item)
{
    const char *name = text_key_lower(tally->arena, item->name.in[LANG_ZH]);
    if (node_is(item->node, "resource"))
        return text_among(name, "水 用水 自来水 新鲜水 新水 工业用水 生产用水 冷却水 清洗用水 纯水 去离子水 water "
                                "tapwater freshwater processwater coolingwater");
    if (!node_is(item->node, "waste"))
        return false;
    return node_has(item->node, "kind")
               ? node_equals(item->node, "kind", "water")
               : text_ends(name, "废水") || text_ends(name, "污水") || strstr(name, "wastewater");
}

Working convert_water(Tally *tally, Item *item, Working amount, const Factor *factor)
{
    const int power = density_power(tally->arena, amount, factor);
    if (!power || !is_water(tally, item))
        return amount;
    tally_note(tally, "default-density", item->node, message_of(tally->cx, "note.water-density"));
    return by_density(tally, item, amount, quantity_of(tally->arena, 1, "t/m3"), power);
}
