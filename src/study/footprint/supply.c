/* Materials and components, with their suppliers. */
#include "base/decimal.h"
#include "study/footprint/lines.h"
#include "study/footprint/lookup.h"
#include "study/footprint/origin.h"
#include "study/footprint/supplied.h"

typedef struct {
    const Node *node;
    Working share;
} Supplier;

typedef struct {
    LIST(Supplier) all;
    Working rest;  /* the share of those with no factor of their own */
    bool has_rest; /* true too when there are no suppliers */
} Suppliers;

/* Shares that add up to less than 100% are scaled up to it. */
static Working scaled_share(Arena *arena, const Quantity *share, double sum)
{
    const Working working = working_of(arena, share);
    return decimal_compare(sum, 1) < 0 ? working_over(arena, working, quantity_percent(arena, sum)) : working;
}

/* The attribute that holds the figure of a line or of one of its suppliers. A component's is the footprint of one
 * piece, unless it has only a factor per mass. */
static const char *figure_attribute(const Item *item, const Node *node)
{
    const bool per_mass = node_has(node, "factor") && !node_has(node, "footprint");
    return node_is(item->node, "material") || per_mass ? "factor" : "footprint";
}

/* A figure is written out or named, or comes from a supplier's document. */
static bool gives_figure(const Item *item, const Node *node)
{
    return node_has(node, figure_attribute(item, node)) || node_has(node, "report");
}

/* Whether a component's figure, which `node` gives, is for a mass and not for a piece. */
static bool is_per_mass(const Tally *tally, const Item *item, const Node *node)
{
    return node_has(node, "report") ? node_has(item->node, "mass") && supplied_is_only_per_mass(tally, node)
                                    : text_equal(figure_attribute(item, node), "factor");
}

/* What the figure of `node` is multiplied by: the amount, the count, or count × mass. */
static Working activity_for(Tally *tally, const Item *item, const Node *node)
{
    Arena *arena = tally->arena;
    if (node_is(item->node, "material"))
        return working_of(arena, node_quantity(item->node, "amount"));
    const Working count = working_of(arena, node_quantity(item->node, "count"));
    if (node_has(node, "footprint"))
        tally_forbid(tally, node, "factor", "reason.footprint-given");
    if (!is_per_mass(tally, item, node))
        return count;
    const Working mass = working_of(arena, tally_need(tally, item->node, "mass", "reason.factor-per-mass"));
    return !count.broken && count.value == 1 ? mass : working_join(arena, count, mass);
}

static const Factor *figure_of(Tally *tally, const Item *item, const Node *node, Phrase name)
{
    if (!node_has(node, "report"))
        return lookup_factor(tally, node, figure_attribute(item, node), name);
    const char *measure = node_is(item->node, "material")  ? "amount"
                          : is_per_mass(tally, item, node) ? "mass"
                                                           : "count";
    return supplied_factor(tally, item, node, node_quantity(item->node, measure), name);
}

static Suppliers read_suppliers(Tally *tally, const Item *item)
{
    Arena *arena = tally->arena;
    Suppliers suppliers = {.rest = working_one()};
    EACH_CHILD(node, item->node)
        if (node_is(node, "supplier"))
            PUSH(arena, suppliers.all, (Supplier){node, working_one()});

    double sum = 0, rest = 0;
    bool sound = true, any_own = false;
    EACH(const Supplier, supplier, suppliers.all) {
        const bool sole = suppliers.all.count == 1 && !node_has(supplier->node, "share");
        const Quantity *share =
            sole ? quantity_percent(arena, 1) : tally_need(tally, supplier->node, "share", "reason.suppliers");
        const bool own = gives_figure(item, supplier->node);
        if (node_is(item->node, "material"))
            tally_forbid(tally, supplier->node, "footprint", "reason.supplier-factor");
        sound = sound && share;
        sum += share ? share->value : 0;
        rest += share && !own ? share->value : 0;
        any_own = any_own || own;
        suppliers.has_rest = suppliers.has_rest || !own;
    }
    suppliers.has_rest = suppliers.has_rest || !suppliers.all.count;
    if (!sound || !suppliers.all.count)
        return suppliers;

    const Phrase together = quantity_phrase(arena, quantity_percent(arena, sum));
    if (decimal_compare(sum, 1) > 0)
        FAIL(tally->cx, item->node->place, "supplier-shares-over", item->name, together);
    if (decimal_compare(sum, 1) < 0)
        tally_note(tally, "supplier-shares", item->node,
                   MESSAGE(tally->cx, "note.supplier-shares", item->name, together));
    EACH(Supplier, supplier, suppliers.all)
        if (node_has(supplier->node, "share"))
            supplier->share = scaled_share(arena, node_quantity(supplier->node, "share"), sum);
    if (any_own)
        suppliers.rest = scaled_share(arena, quantity_percent(arena, rest), sum);
    return suppliers;
}

static void post_share(Tally *tally, Item *item, Entry entry)
{
    if (entry.flow == FLOW_MATERIAL && tally->standard->post_material)
        tally->standard->post_material(tally, item, entry);
    else
        tally_post(tally, item, entry);
}

static void forbid_product_without_file(Tally *tally, const Node *node)
{
    if (!node_has(node, "report"))
        tally_forbid(tally, node, "product", "reason.product-needs-file");
}

static bool serves_a_supplier(const Suppliers *suppliers)
{
    EACH(const Supplier, supplier, suppliers->all)
        if (supplier_rests_on_line(supplier->node))
            return true;
    return false;
}

/* A supplier's own factor applies to its share, and the line's to the rest. */
static void post_making(Tally *tally, Item *item, const Suppliers *suppliers, Flow flow, bool from_nested)
{
    Arena *arena = tally->arena;
    forbid_product_without_file(tally, item->node);
    if (!from_nested && (suppliers->has_rest || gives_figure(item, item->node))) {
        const Working amount = activity_for(tally, item, item->node);
        const Factor *factor = figure_of(tally, item, item->node, item->name);
        if (!suppliers->has_rest)
            tally_forbid(tally, item->node, "report", "reason.report-unused");
        if (suppliers->has_rest)
            post_share(
                tally, item,
                (Entry){.flow = flow, .activity = working_join(arena, amount, suppliers->rest), .factor = factor});
        else if (!serves_a_supplier(suppliers))
            tally_warn(
                tally, "factor-unused", item->node,
                MESSAGE(tally->cx, "finding.factor-unused", item->name, plain(figure_attribute(item, item->node))));
    }
    EACH(const Supplier, supplier, suppliers->all) {
        forbid_product_without_file(tally, supplier->node);
        if (!node_has(supplier->node, "report") && (from_nested || gives_figure(item, supplier->node)))
            supplied_doubt_stated(tally, supplier->node);
        if (!gives_figure(item, supplier->node))
            continue;
        if (node_has(supplier->node, "worked-with") && !supplier_rests_on_line(supplier->node))
            tally_warn(tally, "supplier-outdated", supplier->node,
                       MESSAGE(tally->cx, "finding.supplier-outdated", item->name,
                               plain(node_code(supplier->node, "worked-with"))));
        const Phrase who = phrase_or(node_text(supplier->node, "name"), word(tally->cx, "element.supplier"));
        const Phrase name = JOIN(arena, word(tally->cx, "part-separator"), item->name, who);
        post_share(
            tally, item,
            (Entry){.flow = flow,
                    .node = supplier->node,
                    .supplier = supplier->node,
                    .detail = who,
                    .activity = working_join(arena, activity_for(tally, item, supplier->node), supplier->share),
                    .factor = figure_of(tally, item, supplier->node, name)});
    }
}

static void post_delivery(Tally *tally, Item *item, const Suppliers *suppliers)
{
    if (!tally->ledger->supply_transport)
        return;
    EACH(const Supplier, supplier, suppliers->all)
        post_legs(tally, item, supplier->node, supplier->share);
    post_legs(tally, item, item->node, working_one());
}

void post_material(Tally *tally, Item *item)
{
    const Suppliers suppliers = read_suppliers(tally, item);
    item_weigh(tally, item);
    post_making(tally, item, &suppliers, FLOW_MATERIAL, false);
    post_delivery(tally, item, &suppliers);
}

static bool has_nested_lines(const Node *component)
{
    EACH_CHILD(node, component)
        if (!node_is(node, "transport") && !node_is(node, "supplier"))
            return true;
    return false;
}

void post_component(Tally *tally, Item *item, const LineContext *setting)
{
    Arena *arena = tally->arena;
    const Suppliers suppliers = read_suppliers(tally, item);
    const Quantity *count = node_quantity(item->node, "count"), *mass = node_quantity(item->node, "mass");
    if (count && mass)
        item->mass = tally_scaled(tally, item, quantity_in(arena, count->value * mass->value, mass->unit));

    const bool nested = has_nested_lines(item->node);
    if (nested && (gives_figure(item, item->node) || !suppliers.has_rest))
        FAIL(tally->cx, item->node->place, "component-twice", item->name);
    if (node_flag(item->node, "made") && (!nested || suppliers.all.count || node_child(item->node, "transport")))
        FAIL(tally->cx, item->node->place, "made-delivered", item->name);
    post_making(tally, item, &suppliers, FLOW_COMPONENT, nested);
    post_delivery(tally, item, &suppliers);

    LineContext inner = *setting;
    const Working pieces = count && count->value == 1 ? working_one() : working_of(arena, count);
    inner.component = item;
    inner.scale = working_join(arena, working_join(arena, pieces, suppliers.rest), setting->scale);
    item->kgco2e += lines_post_all(tally, item->node, &inner);
}

void supply_check_list(Tally *tally)
{
    static const char *const OF_ONE_LINE[] = {"share",    "factor",   "footprint", "factor-source",
                                              "verified", "boundary", "data-from", "data-to",
                                              "gwp-set",  "report",   "product"};
    Map names = {0};
    EACH_CHILD(supplier, node_child(tally->inventory->root, "suppliers")) {
        for (size_t i = 0; i < COUNT_OF(OF_ONE_LINE); i++)
            tally_forbid(tally, supplier, OF_ONE_LINE[i], "reason.listed-supplier");
        tally_need(tally, supplier, "name", "reason.listed-name");
        const char *name = node_code(supplier, "name");
        if (name && !map_add(tally->arena, &names, text_key(tally->arena, name))) {
            FAIL(tally->cx, supplier->place, "supplier-listed-twice", plain(name));
            context_blame(tally->cx, "name");
        }
    }
}
