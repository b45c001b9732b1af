#include "study/standards/appliance.h"

#include "base/decimal.h"
#include "study/footprint/markets.h"

bool appliance_follows_scheme(const Inventory *inventory)
{
    return node_has(inventory->scope, "scheme");
}

/* A.3 and A.4.1: the default life, three stages, and no transport of materials or components. */
static void apply_scheme(Tally *tally)
{
    Ledger *ledger = tally->ledger;
    const Node *scope = tally->inventory->scope;
    const Quantity *life = quantity_of(tally->arena, tally->standard->default_life_years, "a");
    tally_note(tally, "scheme", scope, message_of(tally->cx, "note.scheme"));
    if (ledger->lifetime && decimal_compare(ledger->lifetime->value, life->value))
        tally_note(tally, "scheme", tally->inventory->product,
                   MESSAGE(tally->cx, "note.scheme-life", plain(ledger->lifetime->digits), plain(life->digits)));
    if (node_equals(scope, "functional-unit", "unit"))
        tally_note(tally, "scheme", scope, message_of(tally->cx, "note.scheme-unit"));
    ledger->lifetime = life;
    ledger->default_lifetime = true;
    ledger->stages &= SCHEME_STAGES;
    ledger->cut_off &= SCHEME_STAGES;
    ledger->supply_transport = false;
}

void appliance_open_details(Ledger *ledger, const char *output_symbol)
{
    data_set_flag(ledger->details, "scheme", appliance_follows_scheme(ledger->inventory));
    data_set_flag(ledger->details, "use", false);
    data_set_flag(ledger->details, "as_printed", false);
    data_set_text(ledger->details, "output_symbol", plain(output_symbol));
}

void appliance_begin(Tally *tally, const OutputUnit *output)
{
    Ledger *ledger = tally->ledger;
    const bool scheme = appliance_follows_scheme(tally->inventory);
    appliance_open_details(ledger, output->symbol);
    if (scheme)
        apply_scheme(tally);
    tally_unit_product(tally, "unit.product-life");
    if (!scheme && !node_equals(tally->inventory->scope, "functional-unit", "output"))
        return;

    /* (4): the footprint of one product ÷ its output. */
    const Quantity *given = tally_need(tally, tally->inventory->product, output->attribute, "reason.output-unit");
    if (!given || !ledger->lifetime)
        return;
    const Unit unit = unit_of(tally->arena, output->unit);
    ledger->unit =
        (FunctionalUnit){.label = SAY(tally->cx, output->label_key, tally_product_name(tally),
                                      plain(ledger->lifetime->digits), quantity_phrase(tally->arena, given)),
                         .per = unit.symbol,
                         .count = given->value / unit.scale,
                         .basis = quantity_in(tally->arena, given->value, unit)};
}

void appliance_post_use(Tally *tally, Item *item, Working energy, const char *formula)
{
    if (tally->ledger->indicators.count)
        FAIL(tally->cx, item->node->place, "element-repeated", plain(item->node->tag), plain("use"));
    markets_post_power(tally, item,
                       (Entry){.flow = FLOW_ELECTRICITY,
                               .activity = energy,
                               .formula = text_format(tally->arena, "12, %s", formula)});
    if (energy.broken)
        return;
    item->amount = tally_scaled(tally, item, quantity_of(tally->arena, energy.value, "kWh"));
    tally_indicator(tally, (Indicator){"use_energy_kwh", item->amount->value, "kWh", false});
}

const char *appliance_formula(const Entry *entry)
{
    const Stage stage = entry->item->stage;
    if (stage == STAGE_END_OF_LIFE)
        return "13";
    if (stage == STAGE_USE && entry->flow == FLOW_ELECTRICITY)
        return "12";
    if (stage == STAGE_DISTRIBUTION && entry->flow == FLOW_TRANSPORT)
        return "11";
    switch (entry->flow) {
    case FLOW_COMBUSTION:
    case FLOW_UPSTREAM: return "7";
    case FLOW_HEAT: return "8";
    case FLOW_ELECTRICITY: return "9";
    default: break;
    }
    if (node_is(entry->item->node, "waste"))
        return "10";
    return stage == STAGE_RAW_MATERIALS ? "5" : stage == STAGE_MANUFACTURING ? "6" : "3";
}

const char *appliance_allocation_formula(const Node *process, bool by_count)
{
    (void)process;
    return by_count ? "2" : "1";
}
