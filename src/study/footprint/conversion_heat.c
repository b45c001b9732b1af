/* Steam and hot water by the tonne. The heat that is bought is what they hold above water at 20 °C. */
#include "base/decimal.h"
#include "study/footprint/conversion.h"
#include "study/footprint/steam.h"

#include <math.h>
#include <string.h>

static const char *const PROPERTIES[] = {"enthalpy", "pressure", "temperature"};
static const double COLD_CELSIUS = 20, COLD_KJ_A_KG = 83.74, WATER_KJ_A_KG_K = 4.1868, BOILING_CELSIUS = 100;
/* Beyond these, steam lies outside the part of IAPWS-IF97 that we compute, or is no steam that anyone sells. */
static const double LEAST_MPA = 0.1, MOST_MPA = 16.5, MOST_SATURATED_CELSIUS = 349, MOST_CELSIUS = 800;
/* An invoice rounds its figures, so saturated steam may seem to be this far below its boiling point. */
static const double SATURATED_WITHIN_K = 5;

static bool name_holds(const Tally *tally, const Item *item, const char *zh, const char *en)
{
    const char *name = text_lower(tally->arena, item->name.in[LANG_ZH]);
    return strstr(name, zh) || strstr(name, en);
}

static Phrase celsius_phrase(Arena *arena, double celsius)
{
    return plain(text_format(arena, "%s °C", decimal_short(arena, celsius, 4)));
}

static Working refuse(Tally *tally, const Item *item, const char *attribute, Message message)
{
    context_report(tally->cx, SEVERITY_ERROR, item->node->place, message);
    context_blame(tally->cx, attribute);
    return (Working){.broken = true};
}

/* (enthalpy − 83.74 kJ/kg) */
static Working above_cold_water(Tally *tally, const Item *item, const Quantity *enthalpy)
{
    const Quantity *terms[] = {enthalpy, quantity_of(tally->arena, COLD_KJ_A_KG, "kJ/kg")};
    const Working heat = working_sum(tally->arena, terms, COUNT_OF(terms), -1);
    if (heat.value > 0)
        return heat;
    return refuse(tally, item, "enthalpy", MESSAGE(tally->cx, "heat-too-cold", item->name));
}

static Working by_enthalpy(Tally *tally, Item *item)
{
    static const double LEAST_STEAM_KJ_A_KG = 2000, MOST_KJ_A_KG = 4200;
    const Quantity *enthalpy = node_quantity(item->node, "enthalpy");
    tally_forbid(tally, item->node, "pressure", "reason.enthalpy-given");
    tally_forbid(tally, item->node, "temperature", "reason.enthalpy-given");
    const double kj_a_kg = enthalpy->value / unit_of(tally->arena, "kJ/kg").scale;
    if (kj_a_kg > MOST_KJ_A_KG || (kj_a_kg < LEAST_STEAM_KJ_A_KG && name_holds(tally, item, "汽", "steam")))
        tally_warn_of_slip(
            tally, "heat-property", item->node,
            MESSAGE(tally->cx, "finding.enthalpy", item->name, quantity_phrase(tally->arena, enthalpy)));
    item->conversion = SAY(tally->cx, "conversion.enthalpy", quantity_phrase(tally->arena, enthalpy));
    return above_cold_water(tally, item, enthalpy);
}

/* (temperature − 20 °C) × 4.1868 kJ/(kg·K) */
static Working hot_water(Tally *tally, Item *item, double celsius)
{
    Arena *arena = tally->arena;
    if (celsius <= COLD_CELSIUS)
        return refuse(tally, item, "temperature", MESSAGE(tally->cx, "heat-too-cold", item->name));
    Working heat = working_of(arena, quantity_of(arena, (celsius - COLD_CELSIUS) * WATER_KJ_A_KG_K, "kJ/kg"));
    heat.text = plain(text_format(arena, "(%s °C − %g °C) × %g kJ/(kg·K)", decimal_short(arena, celsius, 7),
                                  COLD_CELSIUS, WATER_KJ_A_KG_K));
    item->conversion = SAY(tally->cx, "conversion.hot-water", celsius_phrase(arena, celsius));
    return heat;
}

/* The enthalpy is rounded as it is printed, so that a reader can redo the working. */
static Working steam(Tally *tally, Item *item, const char *key, double mpa, double celsius)
{
    Arena *arena = tally->arena;
    const Quantity *enthalpy = quantity_of(arena, round(steam_kj_a_kg(mpa, celsius) * 100) / 100, "kJ/kg");
    item->conversion = SAY(tally->cx, key, plain(decimal_short(arena, mpa, 4)), celsius_phrase(arena, celsius),
                           quantity_phrase(arena, enthalpy));
    tally_note(tally, "steam-enthalpy", item->node, message_of(tally->cx, "note.steam-enthalpy"));
    return above_cold_water(tally, item, enthalpy);
}

static Working by_temperature(Tally *tally, Item *item, double celsius)
{
    const bool named_steam = name_holds(tally, item, "汽", "steam");
    const bool named_water = name_holds(tally, item, "水", "water") && !named_steam;
    if (celsius > MOST_SATURATED_CELSIUS)
        return refuse(tally, item, "temperature", MESSAGE(tally->cx, "steam-range", item->name));
    if (named_water || (!named_steam && celsius <= BOILING_CELSIUS))
        return hot_water(tally, item, celsius);
    if (named_steam && celsius >= BOILING_CELSIUS)
        return steam(tally, item, "conversion.saturated", steam_boiling_mpa(celsius), celsius);
    return refuse(tally, item, "temperature",
                  MESSAGE(tally->cx, "steam-or-water", item->name, celsius_phrase(tally->arena, celsius)));
}

static Working by_pressure(Tally *tally, Item *item, const Quantity *pressure, const Quantity *temperature)
{
    Arena *arena = tally->arena;
    const double mpa = pressure->value / unit_of(arena, "MPa").scale;
    if (decimal_compare(mpa, LEAST_MPA) < 0 || decimal_compare(mpa, MOST_MPA) > 0)
        return refuse(tally, item, "pressure", MESSAGE(tally->cx, "steam-range", item->name));
    if (temperature && temperature->value > MOST_CELSIUS)
        return refuse(tally, item, "temperature", MESSAGE(tally->cx, "steam-range", item->name));
    const bool named_steam = name_holds(tally, item, "汽", "steam");
    const bool named_water = name_holds(tally, item, "水", "water") && !named_steam;
    if (named_water && !temperature) {
        tally_need(tally, item->node, "temperature", "reason.hot-water");
        return (Working){.broken = true};
    }
    const double boiling = steam_boiling_celsius(mpa), celsius = temperature ? temperature->value : boiling;
    if (!named_water && celsius > boiling)
        return steam(tally, item, "conversion.superheated", mpa, celsius);
    if (!named_water && celsius >= boiling - SATURATED_WITHIN_K)
        return steam(tally, item, "conversion.saturated", mpa, boiling);
    if (celsius <= boiling && (named_water || (!named_steam && celsius <= BOILING_CELSIUS)))
        return hot_water(tally, item, celsius);
    return refuse(tally, item, "temperature",
                  MESSAGE(tally->cx, "steam-state", item->name, quantity_phrase(arena, pressure),
                          celsius_phrase(arena, boiling), celsius_phrase(arena, celsius)));
}

Working convert_to_heat(Tally *tally, Item *item, Working amount, const Factor *factor)
{
    const Node *node = item->node;
    const bool by_mass = dimension_fits(tally->arena, amount.dimension, "kg");
    bool described = false;
    for (size_t i = 0; i < COUNT_OF(PROPERTIES); i++) {
        described = described || node_has(node, PROPERTIES[i]);
        amount.broken = amount.broken || (node_has(node, PROPERTIES[i]) && !node_quantity(node, PROPERTIES[i]));
        if (!by_mass)
            tally_forbid(tally, node, PROPERTIES[i], "reason.heat-by-mass");
    }
    if (!by_mass || amount.broken)
        return amount;
    if (!described)
        return factor && dimension_fits(tally->arena, factor->value->unit.dimension, "kgCO2e/GJ")
                   ? refuse(tally, item, "pressure", MESSAGE(tally->cx, "heat-undescribed", item->name))
                   : amount;
    const Quantity *pressure = node_quantity(node, "pressure"), *temperature = node_quantity(node, "temperature");
    const Working heat = node_has(node, "enthalpy") ? by_enthalpy(tally, item)
                         : pressure                 ? by_pressure(tally, item, pressure, temperature)
                                                    : by_temperature(tally, item, temperature->value);
    Working converted = working_join(tally->arena, amount, heat);
    converted.units = plain("kJ");
    return converted;
}
