/* Electricity and heat that are bought. */
#include "base/decimal.h"
#include "study/footprint/conversion.h"
#include "study/footprint/lines.h"
#include "study/footprint/lookup.h"
#include "study/footprint/markets.h"

/* amount − each attribute that is deducted − each contract's amount */
static Working net_amount(Tally *tally, const Item *item)
{
    const Node *node = item->node;
    const Quantity *amount = node_quantity(node, "amount"), *exported = node_quantity(node, "exported");
    if (!amount)
        return (Working){.broken = true};
    LIST(const Quantity *) terms = {0};
    PUSH(tally->arena, terms, amount);
    const Strings deductions = node_attributes_with(tally->arena, node, DEDUCTED);
    EACH(const char *, name, deductions) {
        const Quantity *part = node_quantity(node, *name);
        if (part && !dimension_equal(amount->unit.dimension, part->unit.dimension)) {
            FAIL(tally->cx, node->place, "unit-unfitting", plain(*name), plain(node_code(node, *name)),
                 amount->unit.symbol);
            return (Working){.broken = true};
        }
        PUSH(tally->arena, terms, part);
    }
    EACH_CHILD(contract, node)
        if (node_is(contract, "contract"))
            PUSH(tally->arena, terms, node_quantity(contract, "amount"));
    Working net = working_sum(tally->arena, terms.items, terms.count, -1);
    const double may_be_negative_by = tally->standard->net_exports && exported ? exported->value : 0;
    net.broken = decimal_compare(net.value, -may_be_negative_by) < 0;
    if (net.broken)
        FAIL(tally->cx, node->place, node_child(node, "contract") ? "contract-too-large" : "deduction-too-large",
             item->name, net.text);
    return net;
}

static void post_contract(Tally *tally, Item *item, const Node *contract)
{
    const Phrase detail = JOIN(tally->arena, word(tally->cx, "part-separator"), word(tally->cx, "element.contract"),
                               node_text(contract, "name"));
    const Phrase name = JOIN(tally->arena, word(tally->cx, "part-separator"), item->name, detail);
    tally_post(tally, item,
               (Entry){.flow = FLOW_ELECTRICITY,
                       .node = contract,
                       .detail = detail,
                       .activity = working_of(tally->arena, node_quantity(contract, "amount")),
                       .factor = lookup_factor(tally, contract, "factor", name)});
}

void post_electricity(Tally *tally, Item *item)
{
    const Node *node = item->node;
    markets_post_power(tally, item, (Entry){.flow = FLOW_ELECTRICITY, .activity = net_amount(tally, item)});
    if (node_child(node, "contract") && !node_equals(node, "supply", "grid"))
        tally_forbid(tally, node, "supply", "reason.contract-within-grid");
    EACH_CHILD(contract, node)
        if (node_is(contract, "contract"))
            post_contract(tally, item, contract);
}

void post_heat(Tally *tally, Item *item)
{
    const Factor *factor = lookup_energy(tally, item, FLOW_HEAT);
    const Working net = net_amount(tally, item);
    if (!net.broken)
        tally_post(
            tally, item,
            (Entry){.flow = FLOW_HEAT, .activity = convert_to_heat(tally, item, net, factor), .factor = factor});
}
