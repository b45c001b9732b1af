/* Mass × distance × factor, in its three forms. */
#include "study/footprint/lines.h"
#include "study/footprint/lookup.h"
#include "study/inventory/inherit.h"

static Working times_distance(const Tally *tally, const Node *node, Working mass)
{
    return working_times(tally->arena, mass, node_quantity(node, "distance"));
}

static Working carried_mass(Tally *tally, const Node *line)
{
    Arena *arena = tally->arena;
    const Quantity *amount = node_quantity(line, "amount"), *count = node_quantity(line, "count");
    if (quantity_is(amount, BASE_MASS) || (!amount && !node_is(line, "component")))
        return working_of(arena, amount);
    const Working mass = working_of(arena, tally_need(tally, line, "mass", "reason.transport"));
    return amount || (count && count->value == 1) ? mass : working_join(arena, working_of(arena, count), mass);
}

/* A leg in <suppliers> serves many lines, but has one factor, whose fault is reported once. */
static const Factor *leg_factor(Tally *tally, const Item *item, const Node *leg, Phrase what)
{
    Arena *arena = tally->arena;
    const bool shared = node_is(leg->parent->parent, "suppliers");
    const Factor **factor = shared ? map_get(&tally->leg_factors, map_key_of(arena, leg)) : NULL;
    if (factor)
        return *factor;
    tally_forbid(tally, leg, "mass", "reason.mass-of-line");
    const Phrase owner = shared ? node_text(leg->parent, "name") : item->name;
    const Factor *found =
        lookup_factor(tally, leg, "factor", JOIN(arena, word(tally->cx, "part-separator"), owner, what));
    if (shared) {
        factor = NEW(arena, const Factor *);
        *factor = found;
        map_put(arena, &tally->leg_factors, map_key_of(arena, leg), (void *)factor);
    }
    return found;
}

void post_legs(Tally *tally, Item *item, const Node *holder, Working share)
{
    Arena *arena = tally->arena;
    const Node *supplier = holder == item->node ? NULL : holder;
    EACH_CHILD(leg, journey_holder(holder)) {
        if (!node_is(leg, "transport"))
            continue;
        const Phrase what =
            phrase_or(node_text(leg, "name"), phrase_or(word_in(tally->cx, "mode", node_code(leg, "mode")),
                                                        word(tally->cx, "element.transport")));
        const Phrase separator = word(tally->cx, "part-separator");
        tally_post(tally, item,
                   (Entry){.flow = FLOW_TRANSPORT,
                           .node = leg,
                           .supplier = supplier,
                           .detail = JOIN(arena, separator, node_text(supplier, "name"), what),
                           .activity = times_distance(tally, leg,
                                                      working_join(arena, carried_mass(tally, item->node), share)),
                           .factor = leg_factor(tally, item, leg, what)});
    }
}

static const Quantity *product_mass(Tally *tally, const Node *node, const LineContext *setting,
                                    const char *attribute)
{
    if (setting->allocated || setting->component)
        tally_warn_of_slip(tally, "scaled-gross-mass", node,
                           MESSAGE(tally->cx, "finding.scaled-gross-mass", plain(attribute)));
    if (node_is(node->parent, "market") && map_add(tally->arena, &tally->noted, "gross mass of markets"))
        tally_need(tally, tally->inventory->product, "gross-mass", "reason.market-carries-product");
    else if (!node_is(node->parent, "market") && !node_has(tally->inventory->product, "gross-mass"))
        FAIL(tally->cx, node->place, "gross-mass-missing", plain(attribute));
    return node_quantity(tally->inventory->product, "gross-mass");
}

void post_journey(Tally *tally, Item *item, const LineContext *setting)
{
    Arena *arena = tally->arena;
    const Node *node = item->node;
    Working activity;
    if (node_has(node, "load") || node_has(node, "units")) {
        const Quantity *load = tally_need(tally, node, "load", "reason.load-and-units");
        const Quantity *units = tally_need(tally, node, "units", "reason.load-and-units");
        activity = working_over(arena, times_distance(tally, node, working_of(arena, load)), units);
        item->mass = load && units ? quantity_of(arena, load->value / units->value, "kg") : NULL;
    } else {
        item->mass = node_has(node, "mass")
                         ? node_quantity(node, "mass")
                         : product_mass(tally, node, setting, node_is(node, "shipment") ? "load" : "mass");
        activity = times_distance(tally, node, working_of(arena, item->mass));
    }
    if (item->market || node_has(node, "share"))
        activity =
            working_times(arena, activity, item->market ? item->market->share : node_quantity(node, "share"));
    item->amount = item->mass = tally_scaled(tally, item, item->mass);
    tally_post(tally, item,
               (Entry){.flow = FLOW_TRANSPORT,
                       .activity = activity,
                       .detail = word_in(tally->cx, "mode", node_code(node, "mode")),
                       .factor = lookup_factor(tally, node, "factor", item->name)});
}
