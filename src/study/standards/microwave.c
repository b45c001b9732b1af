/* T/CNLIC 0179—2024, microwave ovens. */
#include "base/decimal.h"
#include "study/standards/appliance.h"
#include "study/standards/own_doubts.h"

typedef struct {
    double input_kw, standby_kw, standby_min, off_kw, grill_kw, steam_kw;
} Oven;

static const double DAYS = 365, WEEKS = 52, MICROWAVE_H_A_DAY = 10.0 / 60, GRILL_H_A_WEEK = 2,
                    STEAM_H_A_WEEK = 40.0 / 60;

/* (C.1): twice a day for five minutes, each time followed by standby. */
static double plain_kwh_a_year(const Oven *o)
{
    const double standby_h = o->standby_min * 2 / 60;
    return (o->input_kw * MICROWAVE_H_A_DAY + o->standby_kw * standby_h +
            o->off_kw * (24 - MICROWAVE_H_A_DAY - standby_h)) *
           DAYS;
}

/* (C.3), and (C.5) with the hours of steam. Neither has a term for standby. */
static double combination_kwh_a_year(const Oven *o, double steam_h_a_week)
{
    const double off_h = (24 - MICROWAVE_H_A_DAY) * DAYS - (GRILL_H_A_WEEK + steam_h_a_week) * WEEKS;
    return o->input_kw * MICROWAVE_H_A_DAY * DAYS +
           (o->grill_kw * GRILL_H_A_WEEK + o->steam_kw * steam_h_a_week) * WEEKS + o->off_kw * off_h;
}

/* Reads one of annex C's values, and shows it to the template in the formula's own unit. */
static double take(const Tally *tally, const Node *node, Data *shown, const char *attribute, const char *key)
{
    const Quantity *quantity = node_quantity(node, attribute);
    const double value = !quantity ? 0 : quantity_is(quantity, BASE_TIME) ? quantity->value * 60 : quantity->value;
    data_set_text(shown, key, plain(quantity ? decimal_short(tally->arena, value, 10) : NULL));
    return value;
}

static void check_model(Tally *tally, const Node *node, const Oven *oven)
{
    const bool grill = node_has(node, "grill-power");
    if (!grill && node_has(node, "steam-power")) {
        context_fail(tally->cx, node->place, "steam-without-grill");
    } else if (!grill) {
        tally_need(tally, node, "standby-power", "reason.standby");
        tally_need(tally, node, "standby-time", "reason.standby");
        if (decimal_compare(oven->standby_min * 2 / 60, 24 - MICROWAVE_H_A_DAY) > 0)
            FAIL(tally->cx, node->place, "standby-too-long", plain(node_code(node, "standby-time")));
    } else if (node_has(node, "standby-power") || node_has(node, "standby-time")) {
        tally_note(tally, "standby-not-counted", node, message_of(tally->cx, "note.standby"));
    }
}

static void post_use(Tally *tally, Item *item)
{
    const Node *node = item->node;
    Data *shown = data_set_map(tally->ledger->details, "use");
    Oven oven;
    oven.input_kw = take(tally, node, shown, "input-power", "input_kw");
    oven.standby_kw = take(tally, node, shown, "standby-power", "standby_kw");
    oven.standby_min = take(tally, node, shown, "standby-time", "standby_min");
    oven.off_kw = take(tally, node, shown, "off-power", "off_kw");
    oven.grill_kw = take(tally, node, shown, "grill-power", "grill_kw");
    oven.steam_kw = take(tally, node, shown, "steam-power", "steam_kw");
    check_model(tally, node, &oven);

    const bool grill = node_has(node, "grill-power"), steam = node_has(node, "steam-power");
    const double yearly =
        grill ? combination_kwh_a_year(&oven, steam ? STEAM_H_A_WEEK : 0) : plain_kwh_a_year(&oven);
    const Quantity *yearly_kwh = quantity_of(tally->arena, yearly, "kWh");
    /* (C.2), (C.4) and (C.6) */
    const Working energy = tally_over_life(tally, node, working_of(tally->arena, yearly_kwh));
    appliance_post_use(tally, item, energy, steam ? "C.6" : grill ? "C.4" : "C.2");

    data_set_flag(shown, "c1", !grill);
    data_set_flag(shown, "c3", grill && !steam);
    data_set_flag(shown, "c5", steam);
    data_set_text(shown, "combination", word(tally->cx, steam ? "subscript.all-three" : "subscript.with-grill"));
    data_set_text(shown, "grill", word(tally->cx, "subscript.grill"));
    data_set_text(shown, "steam", word(tally->cx, "subscript.steam"));
    data_set_text(shown, "yearly_kwh", plain(yearly_kwh->digits));
    data_set_text(shown, "life_kwh", plain(quantity_of(tally->arena, energy.value, "kWh")->digits));
}

static void begin(Tally *tally)
{
    appliance_begin(tally, &(OutputUnit){"output-power", "kW", "P", "unit.output-power"});
}

#define POWER(name, traits)                                                                                        \
    {                                                                                                              \
        name, VALUE_QUANTITY, traits, "W"                                                                          \
    }

static const ElementSpec ELEMENTS[] = {
    APPLIANCE_SCOPE,
    {"product", "", 0, 0, ATTRIBUTES(POWER("output-power", POSITIVE))},
    {"microwave-use", "use process", ELEMENT_LINE | ELEMENT_WHOLE_LIFE, STAGE_BIT(STAGE_USE),
     ATTRIBUTES(POWER("input-power", REQUIRED | POSITIVE), POWER("standby-power", OPTIONAL),
                {"standby-time", VALUE_QUANTITY, OPTIONAL, "min"}, POWER("off-power", REQUIRED),
                POWER("grill-power", POSITIVE), POWER("steam-power", POSITIVE),
                {"factor", VALUE_FACTOR, OPTIONAL, NULL}, FACTOR_SOURCE)},
    {0},
};

const Standard MICROWAVE = {
    .dialect = {"microwave", STAGES_ALL, ELEMENTS},
    .whole_life = STAGES_ALL,
    .result_unit = "kgCO2e",
    .default_life_years = 10,
    .default_electricity = "microwave-e-national-2023",
    .national_grid_in_use = true,
    .default_heat = "fan-heat", /* it prints none; its twin for fans does */
    .default_gwp = "annex",
    .upstream = UPSTREAM_REQUIRED,
    .rulebook = &MICROWAVE_RULEBOOK,
    .find_doubts = microwave_find_doubts,
    .begin = begin,
    .own_line = post_use,
    .formula = appliance_formula,
    .allocation_formula = appliance_allocation_formula,
};
