/* The draft GB/T standard for refrigeration and air-conditioning equipment. */
#include "study/standards/refrigeration.h"

#include "base/decimal.h"
#include "study/footprint/lines.h"
#include "study/footprint/lookup.h"
#include "study/standards/functions.h"

static const double RECYCLED_FEEDSTOCK_SHARE = 0.5;

const Quantity *refrigeration_ratio(const Tally *tally, const Node *node, const char *attribute, double otherwise)
{
    return node_has(node, attribute) ? node_quantity(node, attribute) : quantity_percent(tally->arena, otherwise);
}

Phrase refrigeration_ratio_phrase(const Tally *tally, const Node *node, const char *attribute, double otherwise)
{
    const Phrase text = quantity_phrase(tally->arena, refrigeration_ratio(tally, node, attribute, otherwise));
    return node_has(node, attribute) ? text : SAY(tally->cx, "by-default", text);
}

void refrigeration_show(const Tally *tally, Data *row, const char *key, const Quantity *quantity, double scale)
{
    const char *figure = quantity ? decimal_short(tally->arena, quantity->value * scale, 7) : NULL;
    data_set_text(row, key, plain(decimal_typeset(tally->arena, figure)));
}

Phrase refrigeration_source(const Tally *tally, const Node *node, const char *data, const char *source)
{
    return JOIN(tally->arena, word(tally->cx, "source-separator"),
                word_in(tally->cx, "data", node_code(node, data)), node_text(node, source));
}

/* (16): −amount × factor × rate × A */
static void post_recycling(Tally *tally, Item *item)
{
    Arena *arena = tally->arena;
    const Node *node = item->node;
    const Quantity *rate = refrigeration_ratio(tally, node, "rate", 1);
    const Quantity *share =
        quantity_of(arena, node_flag(node, "recycled-feedstock") ? RECYCLED_FEEDSTOCK_SHARE : 0, "");
    item_weigh(tally, item);
    tally_post(
        tally, item,
        (Entry){.flow = FLOW_RECYCLING,
                .credit = true,
                .formula = "16",
                .detail = word(tally->cx, "detail.credit"),
                .activity = working_times(
                    arena, working_times(arena, working_of(arena, node_quantity(node, "amount")), rate), share),
                .factor = lookup_factor(tally, node, "factor", item->name)});

    Data *row = data_add_map(((const RefrigerationTables *)tally->own)->recycling);
    data_set_text(row, "name", item->name);
    const Phrase shown = quantity_phrase(arena, rate); /* the standard has no default for it */
    data_set_text(row, "rate", node_has(node, "rate") ? shown : SAY(tally->cx, "by-assumption", shown));
    if (!node_has(node, "rate") && share->value > 0)
        tally_note(tally, "recycling-rate", node, MESSAGE(tally->cx, "note.recycling-rate", item->name));
    data_set_text(row, "share", quantity_phrase(tally->arena, share));
    data_set_text(row, "source", node_text(node, "source"));
}

static void post_own_line(Tally *tally, Item *item)
{
    (node_is(item->node, "recycling") ? post_recycling : refrigeration_post_energy)(tally, item);
}

static void begin(Tally *tally)
{
    Data *details = tally->ledger->details;
    const Node *product = tally->inventory->product;
    RefrigerationTables *tables = NEW(tally->arena, RefrigerationTables);
    tables->carriers = data_set_list(details, "carriers");
    tables->recycling = data_set_list(details, "recycling");
    tally->own = tables;
    refrigeration_show(tally, details, "cooling_kw", node_quantity(product, "cooling-capacity"), 1);
    refrigeration_show(tally, details, "heating_kw", node_quantity(product, "heating-capacity"), 1);
    data_set_text(details, "capacity_source",
                  refrigeration_source(tally, product, "capacity-data", "capacity-source"));
    data_set_text(details, "lifetime_source",
                  refrigeration_source(tally, product, "lifetime-data", "lifetime-source"));
    refrigeration_describe_refrigerants(tally);
}

double refrigeration_capacity_kw(const Node *product)
{
    const Quantity *cooling = node_quantity(product, "cooling-capacity"),
                   *heating = node_quantity(product, "heating-capacity");
    return (cooling ? cooling->value : 0) + (heating ? heating->value : 0);
}

/* (22): C₀ = total ÷ ((cooling + heating capacity) × life) */
static void finish(Tally *tally)
{
    const Ledger *ledger = tally->ledger;
    const double kw = refrigeration_capacity_kw(tally->inventory->product);
    data_set_text(ledger->details, "capacity_kw", plain(kw > 0 ? decimal_short(tally->arena, kw, 7) : NULL));
    if (kw > 0)
        tally_indicator(tally, (Indicator){"emission_coefficient", ledger->total / (kw * ledger->lifetime->value),
                                           "kgCO₂e/(kW·a)", ledger_is_partial(ledger)});
}

const NamedFunctions REFRIGERATION_FUNCTIONS = {
    .name = "refrigeration",
    .begin = begin,
    .own_line = post_own_line,
    .end_stage = refrigeration_post_refrigerants,
    .finish = finish,
    .find_doubts = refrigeration_find_doubts,
    .rules = REFRIGERATION_RULES,
};
