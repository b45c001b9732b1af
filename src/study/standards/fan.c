/* The draft T/CNLIC standard for electric fans. */
#include "study/standards/appliance.h"
#include "study/standards/own_doubts.h"

static const double DAYS_A_YEAR = 180;

/* (C.1): the energy of the 24-hour test × 180 days × the life. */
static void post_use(Tally *tally, Item *item)
{
    Arena *arena = tally->arena;
    const Quantity *given = node_quantity(item->node, "daily-energy");
    const Quantity *daily = !given ? NULL : quantity_of(arena, given->value, "kWh");
    const Working yearly = working_scaled(arena, working_of(arena, daily), plain("180"), DAYS_A_YEAR);
    const Working energy = tally_over_life(tally, item->node, yearly);
    appliance_post_use(tally, item, energy, "C.1");

    Data *shown = data_set_map(tally->ledger->details, "use");
    data_set_text(shown, "daily_kwh", plain(daily ? daily->digits : NULL));
    data_set_text(shown, "life_kwh", plain(quantity_of(arena, energy.value, "kWh")->digits));
}

static void begin(Tally *tally)
{
    appliance_begin(tally, &(OutputUnit){"airflow", "m3/min", "U", "unit.airflow"});
}

/* Formula (4) is printed with a factor of 100 that its own unit, 5.2 and the example there all contradict. */
static void finish(Tally *tally)
{
    const Ledger *ledger = tally->ledger;
    if (!ledger->unit.basis)
        return;
    tally_indicator(tally, (Indicator){"formula4_as_printed", ledger_per_unit(ledger, ledger->total) * 100,
                                       "kgCO₂e·min/m³", false});
    data_set_flag(ledger->details, "as_printed", true);
    tally_note(tally, "formula4", tally->inventory->scope, message_of(tally->cx, "note.formula4"));
}

static const ElementSpec ELEMENTS[] = {
    APPLIANCE_SCOPE,
    {"product", "", 0, 0, ATTRIBUTES({"airflow", VALUE_QUANTITY, POSITIVE, "m3/min"})},
    {"fan-use", "use process", ELEMENT_LINE | ELEMENT_WHOLE_LIFE, STAGE_BIT(STAGE_USE),
     ATTRIBUTES({"daily-energy", VALUE_QUANTITY, REQUIRED | POSITIVE, "kWh"},
                {"factor", VALUE_FACTOR, OPTIONAL, NULL}, FACTOR_SOURCE)},
    {0},
};

const Standard FAN = {
    .dialect = {"fan", STAGES_ALL, ELEMENTS},
    .draft = true,
    .whole_life = STAGES_ALL,
    .result_unit = "kgCO2e",
    .default_life_years = 5,
    .default_electricity = "grid-footprint-national-2023",
    .default_heat = "fan-heat",
    .default_gwp = "annex",
    .upstream = UPSTREAM_REQUIRED,
    .rulebook = &FAN_RULEBOOK,
    .find_doubts = fan_find_doubts,
    .begin = begin,
    .own_line = post_use,
    .finish = finish,
    .formula = appliance_formula,
    .allocation_formula = appliance_allocation_formula,
};
