/* A method for any product, which follows no standard's text: the shared lines, with the appliances' formulas.
 * Since no standard prescribes them, it has no default life and no default factor for electricity or heat. */
#include "study/footprint/service.h"
#include "study/standards/appliance.h"
#include "study/standards/own_doubts.h"

static void set_unit(Tally *tally)
{
    const Ledger *ledger = tally->ledger;
    const Node *product = tally->inventory->product, *scope = tally->inventory->scope;
    tally_unit_product(tally, ledger->lifetime && stage_in(STAGE_USE, ledger->stages) ? "unit.product-life"
                                                                                      : "unit.product");
    if (node_equals(scope, "functional-unit", "unit"))
        return;
    if (node_has(product, "service-unit"))
        service_set_own_unit(tally);
    else if (node_has(product, "service") || node_has(product, "service-name") ||
             node_equals(scope, "functional-unit", "output"))
        tally_need(tally, product, "service-unit", "reason.service-unit");
}

static void begin(Tally *tally)
{
    Ledger *ledger = tally->ledger;
    tally_forbid(tally, tally->inventory->report, "standard-number", "reason.no-standard-number");
    if (text_equal(ledger->gwp_set, "annex"))
        tally_forbid(tally, tally->inventory->scope, "gwp", "reason.no-annex");
    appliance_open_details(ledger, "Q");
    set_unit(tally);
    ledger->unit.declared = ledger_is_partial(ledger) && !ledger->unit.lifelong;
}

static const ElementSpec ELEMENTS[] = {
    {"report", "", 0, 0, ATTRIBUTES({"rules", VALUE_TEXT, OPTIONAL, NULL})},
    {"product", "", 0, 0, ATTRIBUTES(SERVICE_ATTRIBUTES)},
    {0},
};

const Standard GENERAL = {
    .dialect = {"general", STAGES_ALL, ELEMENTS},
    .unpublished = true,
    .whole_life = STAGES_ALL,
    .result_unit = "kgCO2e",
    .default_gwp = "ar6",
    .upstream = UPSTREAM_REQUIRED,
    .rulebook = &GENERAL_RULEBOOK,
    .find_doubts = general_find_doubts,
    .begin = begin,
    .formula = appliance_formula,
    .allocation_formula = appliance_allocation_formula,
};
