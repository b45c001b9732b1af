#include "study/footprint/lines.h"

#include "base/decimal.h"
#include "study/footprint/conversion.h"
#include "study/footprint/lookup.h"

static Working amount_of(const Tally *tally, const Item *item, const char *attribute)
{
    return working_of(tally->arena, node_quantity(item->node, attribute));
}

/* amount × rate × GWP */
static void post_emission(Tally *tally, Item *item)
{
    const Node *node = item->node;
    Entry entry = {.flow = FLOW_EMISSION,
                   .activity = amount_of(tally, item, "amount"),
                   .counting = node_flag(node, "biogenic") ? APART_BIOGENIC : COUNTED};
    if (node_has(node, "rate"))
        entry.activity = working_times(tally->arena, entry.activity, node_quantity(node, "rate"));
    entry.factor = lookup_gwp(tally, node, "gas", &entry.gas);
    if (entry.counting == APART_BIOGENIC && entry.factor &&
        !(entry.gas && text_among(entry.gas->formula ? entry.gas->formula : "", "CO2 CH4 N2O")))
        tally_forbid(tally, node, "biogenic", "reason.not-from-biomass");
    if (node_has(node, "name"))
        entry.detail = entry.gas ? entry.gas->name : plain(node_code(node, "gas"));
    tally_post(tally, item, entry);
}

static void post_removal(Tally *tally, Item *item)
{
    Working taken_up = amount_of(tally, item, "amount");
    taken_up.dimension = DIMENSION_OF(BASE_MASS); /* a kg of CO2 is a kgCO2e, so the amount may be either */
    tally_post(
        tally, item,
        (Entry){.flow = FLOW_REMOVAL,
                .activity = taken_up,
                .factor = lookup_co2(tally),
                .formula = "",
                .counting = node_flag(item->node, "biogenic") ? APART_BIOGENIC_REMOVAL : APART_FOSSIL_REMOVAL});
}

static void post_plain(Tally *tally, Item *item, Flow flow, const char *amount, const char *attribute)
{
    const Factor *factor = lookup_factor(tally, item->node, attribute, item->name);
    tally_post(tally, item,
               (Entry){.flow = flow,
                       .activity = convert_water(tally, item, amount_of(tally, item, amount), factor),
                       .detail = node_text(item->node, "treatment"),
                       .factor = factor});
}

static void post_waste(Tally *tally, Item *item)
{
    item_weigh(tally, item);
    if (!node_equals(item->node, "factor", "none"))
        post_plain(tally, item, FLOW_WASTE, "amount", "factor");
    post_legs(tally, item, item->node, working_one());
}

void item_weigh(Tally *tally, Item *item)
{
    const Quantity *amount = node_quantity(item->node, "amount"), *mass = node_quantity(item->node, "mass");
    if (mass && quantity_is(amount, BASE_MASS) && decimal_compare(mass->value, amount->value))
        tally_forbid(tally, item->node, "mass", "reason.amount-is-mass");
    item->mass = quantity_is(amount, BASE_MASS) ? item->amount : tally_scaled(tally, item, mass);
}

static double post_line(Tally *tally, const Node *node, const LineContext *setting)
{
    if (setting->yearly && node_has_trait(node, ELEMENT_WHOLE_LIFE))
        FAIL(tally->cx, node->place, "whole-life-in-yearly", plain(node->tag));
    if (node_is(node, "transport") || node_is(node, "shipment"))
        if (!tally->ledger->supply_transport && setting->stage == STAGE_RAW_MATERIALS)
            return 0;

    Item *item = tally_item(tally, node, setting);
    if (node_is(node, "material"))
        post_material(tally, item);
    else if (node_is(node, "component"))
        post_component(tally, item, setting);
    else if (node_is(node, "transport") || node_is(node, "shipment"))
        post_journey(tally, item, setting);
    else if (node_is(node, "electricity"))
        post_electricity(tally, item);
    else if (node_is(node, "heat"))
        post_heat(tally, item);
    else if (node_is(node, "fuel"))
        post_fuel(tally, item);
    else if (node_is(node, "resource"))
        post_plain(tally, item, FLOW_RESOURCE, "amount", "factor");
    else if (node_is(node, "replacement"))
        post_plain(tally, item, FLOW_REPLACEMENT, "count", "footprint");
    else if (node_is(node, "emission"))
        post_emission(tally, item);
    else if (node_is(node, "removal"))
        post_removal(tally, item);
    else if (node_is(node, "waste"))
        post_waste(tally, item);
    else
        tally->standard->own_line(tally, item);
    return item->kgco2e;
}

double lines_post_all(Tally *tally, const Node *parent, const LineContext *setting)
{
    double kgco2e = 0;
    EACH_CHILD(node, parent) {
        const bool of_the_component =
            node_is(parent, "component") && (node_is(node, "transport") || node_is(node, "supplier"));
        if (node_is(node, "process")) {
            const LineContext inner = process_enter(tally, node, setting);
            kgco2e += lines_post_all(tally, node, &inner);
        } else if (node_has_trait(node, ELEMENT_LINE) && !of_the_component) {
            kgco2e += post_line(tally, node, setting);
        }
    }
    return kgco2e;
}
