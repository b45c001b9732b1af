/* The draft GB/T standard for refrigeration and air-conditioning equipment. */
#include "study/standards/refrigeration.h"

#include "base/decimal.h"
#include "study/footprint/lines.h"
#include "study/footprint/lookup.h"
#include "study/standards/own_doubts.h"
#include "study/standards/rulebooks.h"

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
    tally_refuse_output_unit(tally);
    tally_unit_product(tally, "unit.design-life");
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

static const char *manufacturing_formula(const Entry *entry)
{
    const Node *process = entry->item->process;
    if (entry->flow == FLOW_WASTE)
        return "9";
    if (node_equals(process, "kind", "handling"))
        return "8";
    if (entry->flow == FLOW_TRANSPORT)
        return "5";
    return node_equals(process, "kind", "machining") ? "6" : node_equals(process, "kind", "assembly") ? "7" : "6/7";
}

static const char *formula(const Entry *entry)
{
    const bool transport = entry->flow == FLOW_TRANSPORT;
    switch (entry->item->stage) {
    case STAGE_RAW_MATERIALS:
        return transport ? "3" : entry->flow == FLOW_COMPONENT || entry->item->component ? "4" : "2";
    case STAGE_MANUFACTURING: return manufacturing_formula(entry);
    case STAGE_DISTRIBUTION: return transport ? "10" : "21";
    case STAGE_USE: return entry->flow == FLOW_REPLACEMENT ? "14" : "11";
    default: return transport ? "19" : entry->flow == FLOW_WASTE ? "20" : "15";
    }
}

static const char *allocation_formula(const Node *process, bool by_count)
{
    (void)by_count;
    return node_equals(process, "kind", "handling") ? "8" : "1";
}

#define RATIO(name)                                                                                                \
    {                                                                                                              \
        name, VALUE_RATIO, OPTIONAL, NULL                                                                          \
    }
#define TEMPERATURE(name)                                                                                          \
    {                                                                                                              \
        name, VALUE_NUMBER, SIGNED, NULL                                                                           \
    }
#define SOURCED(data, source)                                                                                      \
    {data, VALUE_CHOICE, OPTIONAL, "site primary secondary"},                                                      \
    {                                                                                                              \
        source, VALUE_TEXT, OPTIONAL, NULL                                                                         \
    }
#define CARRIER_UNITS "kWh kWh/a m3 m3/a kg kg/a"
#define FACTOR {"factor", VALUE_FACTOR, OPTIONAL, NULL}, FACTOR_SOURCE

// clang-format off
static const ElementSpec ELEMENTS[] = {
    {"product", "", 0, 0, ATTRIBUTES(
        {"cooling-capacity", VALUE_QUANTITY, OPTIONAL, "kW"}, {"heating-capacity", VALUE_QUANTITY, OPTIONAL, "kW"},
        SOURCED("capacity-data", "capacity-source"), SOURCED("lifetime-data", "lifetime-source"))},
    {"material", "", 0, 0, ATTRIBUTES({"refrigerant", VALUE_CODE, OPTIONAL, NULL})},
    {"refrigerant", "product", ELEMENT_LINE, 0, ATTRIBUTES(
        {"charge", VALUE_QUANTITY, REQUIRED, "kg"}, RATIO("leak-rate"), RATIO("recovery"), RATIO("reuse"),
        {"gwp", VALUE_NUMBER, OPTIONAL, NULL}, RATIO("carbon"), FACTOR_SOURCE, SOURCED("leak-data", "leak-source"),
        SOURCED("recovery-data", "recovery-source"))},
    {"seasonal-energy", "use process", ELEMENT_CONTAINER | ELEMENT_LINE | ELEMENT_WHOLE_LIFE, STAGE_BIT(STAGE_USE), ATTRIBUTES(
        {"cooling", VALUE_QUANTITY, OPTIONAL, CARRIER_UNITS}, {"heating", VALUE_QUANTITY, OPTIONAL, CARRIER_UNITS},
        RATIO("renewable"), FACTOR, {"model", VALUE_TEXT, OPTIONAL, NULL},
        {"carrier", VALUE_CHOICE, OPTIONAL, "electricity fuel heat"}, {"upstream", VALUE_FACTOR, OPTIONAL, NULL})},
    {"bin", "seasonal-energy", 0, 0, ATTRIBUTES(
        {"season", VALUE_CHOICE, REQUIRED, "cooling heating"}, TEMPERATURE("temperature"),
        {"hours", VALUE_QUANTITY, REQUIRED, "h"}, {"load", VALUE_QUANTITY, REQUIRED, "kW"},
        {"cop", VALUE_NUMBER, REQUIRED | POSITIVE, NULL}, {"backup", VALUE_QUANTITY, OPTIONAL, "kW"})},
    {"test-point", "seasonal-energy", 0, 0, ATTRIBUTES(
        {"name", VALUE_TEXT, REQUIRED, NULL}, TEMPERATURE("indoor-dry"), TEMPERATURE("indoor-wet"),
        TEMPERATURE("outdoor-dry"), TEMPERATURE("outdoor-wet"), {"source", VALUE_TEXT, OPTIONAL, NULL})},
    {"recycling", "end-of-life process", ELEMENT_LINE | ELEMENT_SAVES, STAGE_BIT(STAGE_END_OF_LIFE), ATTRIBUTES(
        {"amount", VALUE_QUANTITY, REQUIRED | PERIODIC, NULL}, FACTOR, RATIO("rate"),
        {"recycled-feedstock", VALUE_FLAG, OPTIONAL, NULL})},
    {0},
};
// clang-format on

const Standard REFRIGERATION = {
    .dialect = {"refrigeration", STAGES_ALL, ELEMENTS},
    .draft = true,
    .whole_life = STAGES_ALL,
    .result_unit = "kgCO2e",
    .default_life_years = 10,
    .default_electricity = "rac-grid-national",
    .default_heat = "rac-heat",
    .default_gwp = "ar6",
    .annex_report = "ar2", /* table C.1 has the values of 1995 */
    .annex_fallback = "ar4",
    .own_fuel_factors = true,
    .upstream = UPSTREAM_IF_GIVEN,
    .rulebook = &REFRIGERATION_RULEBOOK,
    .find_doubts = refrigeration_find_doubts,
    .begin = begin,
    .own_line = post_own_line,
    .end_stage = refrigeration_post_refrigerants,
    .finish = finish,
    .formula = formula,
    .allocation_formula = allocation_formula,
};
