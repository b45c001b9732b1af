/* The energy that refrigeration equipment uses, season by season: formula (12). Steps cannot say it: a
 * season's figure is an energy, a mass or a volume, and its factor's kind decides whether it is electricity. */
#include "base/decimal.h"
#include "study/footprint/electricity.h"
#include "study/footprint/lines.h"
#include "study/footprint/lookup.h"
#include "study/footprint/markets.h"
#include "study/standards/refrigeration.h"

#include <string.h>

static const double MOST_HOURS_A_YEAR = 8784;

/* A season's figure is for a year, whether or not its unit says so. Energy is shown in kWh, as in the formula. */
static Unit carrier_unit(Arena *arena, const Quantity *given)
{
    const Dimension dimension = given->unit.dimension;
    if (dimension.power[BASE_ENERGY])
        return unit_of(arena, "kWh");
    return dimension.power[BASE_YEAR] ? unit_of(arena, dimension.power[BASE_MASS] ? "kg" : "m3") : given->unit;
}

/* `carrier` decides, then the kind of the factor. A factor of no stated kind is electricity's when it is per kWh,
 * unless the line is one of the library's fuels, which go by their names here as on a <fuel>. */
static bool is_electric(const Tally *tally, const Item *item, const Factor *factor)
{
    if (node_has(item->node, "carrier"))
        return node_equals(item->node, "carrier", "electricity");
    if (factor && factor->kind != KIND_UNSTATED)
        return factor_is_electric(factor);
    if (factor && !(phrase_given(factor->value->unit.per) && text_ends(factor->value->unit.per.in[LANG_ZH], "Wh")))
        return false;
    return !library_fuel(tally->arena, tally->ledger->library, item->name.in[LANG_ZH]);
}

/* Σ hours × (load ÷ cop + backup) over a season's bins; else the figure given, or NULL for a season not served. */
static const Quantity *season_energy(Tally *tally, const Node *node, const char *season, Data *bins)
{
    double kwh = 0;
    bool binned = false;
    EACH_CHILD(bin, node) {
        const Quantity *hours = node_quantity(bin, "hours"), *load = node_quantity(bin, "load");
        const Quantity *cop = node_quantity(bin, "cop"), *backup = node_quantity(bin, "backup");
        if (!node_equals(bin, "season", season) || !hours || !load || !cop)
            continue;
        const double own = hours->value * (load->value / cop->value + (backup ? backup->value : 0));
        kwh += own;
        binned = true;
        Data *row = data_add_map(bins);
        data_set_text(row, "season", word_in(tally->cx, "season", season));
        refrigeration_show(tally, row, "temperature", node_quantity(bin, "temperature"), 1);
        refrigeration_show(tally, row, "hours", hours, 1);
        refrigeration_show(tally, row, "load", load, 1);
        refrigeration_show(tally, row, "cop", cop, 1);
        refrigeration_show(tally, row, "backup", backup, 1);
        data_set_text(row, "kwh", plain(decimal_figure(tally->arena, own, 1, 3)));
    }
    if (binned)
        tally_forbid(tally, node, season, "reason.bins-given");
    const Quantity *given = node_quantity(node, season);
    if (binned || !given)
        return binned ? quantity_of(tally->arena, kwh, "kWh") : NULL;
    return quantity_in(tally->arena, given->value, carrier_unit(tally->arena, given));
}

static bool is_number(Arena *arena, const char *text, Quantity *number)
{
    return !quantity_parse(arena, text, number) && quantity_is_bare(number);
}

/* "<15" or "25~35", as the standard's own tables write them. */
static bool is_bound_or_range(Arena *arena, const char *text)
{
    static const char *const BOUNDS[] = {"<=", ">=", "<", ">", "≤", "≥"}, *const DASHES[] = {"~", "〜", "–"};
    Quantity number;
    for (size_t i = 0; i < COUNT_OF(BOUNDS); i++)
        if (text_starts(text, BOUNDS[i]))
            return is_number(arena, text + strlen(BOUNDS[i]), &number);
    for (size_t i = 0; i < COUNT_OF(DASHES); i++) {
        const char *dash = strstr(text, DASHES[i]);
        if (dash)
            return is_number(arena, text_trim(arena, text, (size_t)(dash - text)), &number) &&
                   is_number(arena, dash + strlen(DASHES[i]), &number);
    }
    return false;
}

/* A test's temperatures are only printed, and enter no formula. */
static void show_temperature(const Tally *tally, Data *row, const char *key, const Node *test,
                             const char *attribute)
{
    const char *text = node_code(test, attribute);
    Quantity number;
    if (!text || is_number(tally->arena, text, &number))
        refrigeration_show(tally, row, key, text ? &number : NULL, 1);
    else if (is_bound_or_range(tally->arena, text_fold(tally->arena, text)))
        data_set_text(row, key, plain(text));
    else
        FAIL(tally->cx, test->place, "test-temperature", plain(attribute), plain(text));
}

static void show_tests(const Tally *tally, const Node *node, Data *tests)
{
    EACH_CHILD(test, node) {
        if (!node_is(test, "test-point"))
            continue;
        Data *row = data_add_map(tests);
        data_set_text(row, "name", node_text(test, "name"));
        data_set_text(row, "source", node_text(test, "source"));
        show_temperature(tally, row, "indoor_dry", test, "indoor-dry");
        show_temperature(tally, row, "indoor_wet", test, "indoor-wet");
        show_temperature(tally, row, "outdoor_dry", test, "outdoor-dry");
        show_temperature(tally, row, "outdoor_wet", test, "outdoor-wet");
    }
}

/* (12): (CSTE + HSTE) × (1 − k) × N × factor */
void refrigeration_post_energy(Tally *tally, Item *item)
{
    Arena *arena = tally->arena;
    const Node *node = item->node;
    const bool defaulted = !node_has(node, "factor") && is_electric(tally, item, NULL);
    const Factor *factor = defaulted ? NULL : lookup_factor(tally, node, "factor", item->name);
    const bool electric = is_electric(tally, item, factor);

    Data *row = data_add_map(((const RefrigerationTables *)tally->own)->carriers),
         *bins = data_set_list(row, "bins");
    const Quantity *seasons[2];
    seasons[0] = season_energy(tally, node, "cooling", bins);
    seasons[1] = season_energy(tally, node, "heating", bins);
    if (!node_has(node, "cooling") && !node_has(node, "heating") && !node_child(node, "bin"))
        context_fail(tally->cx, node->place, "seasonal-energy-empty");
    if (seasons[0] && seasons[1] && !dimension_equal(seasons[0]->unit.dimension, seasons[1]->unit.dimension)) {
        FAIL(tally->cx, node->place, "unit-unfitting", plain("heating"), quantity_phrase(arena, seasons[1]),
             seasons[0]->unit.symbol);
        return;
    }
    const Unit unit = seasons[0] ? seasons[0]->unit : seasons[1] ? seasons[1]->unit : unit_of(arena, "kWh");
    double hours = 0;
    EACH_CHILD(bin, node)
        hours += node_quantity(bin, "hours") ? node_quantity(bin, "hours")->value : 0;
    if (decimal_compare(hours, MOST_HOURS_A_YEAR) > 0)
        tally_warn_of_slip(tally, "bin-hours", node,
                           MESSAGE(tally->cx, "finding.bin-hours", plain(decimal_short(arena, hours, 7))));
    const Quantity *renewable = refrigeration_ratio(tally, node, "renewable", 0);
    item->renewable_share = renewable;
    Working energy = working_sum(arena, seasons, COUNT_OF(seasons), 1);
    if (renewable && renewable->value > 0)
        energy =
            working_scaled(arena, energy, SAY(tally->cx, "one-minus", quantity_phrase(tally->arena, renewable)),
                           1 - renewable->value);
    energy = tally_over_life(tally, node, energy);
    item->amount = tally_scaled(tally, item, quantity_in(arena, energy.value, unit));
    (defaulted ? markets_post_power : tally_post)(tally, item,
                                                  (Entry){.flow = electric ? FLOW_ELECTRICITY : FLOW_ENERGY,
                                                          .activity = energy,
                                                          .factor = factor,
                                                          .formula = "12"});
    if (node_has(node, "upstream"))
        tally_post(
            tally, item,
            (Entry){.flow = FLOW_UPSTREAM,
                    .detail = word(tally->cx, "detail.upstream"),
                    .activity = energy,
                    .factor = lookup_factor(tally, node, "upstream", SAY(tally->cx, "upstream-of", item->name)),
                    .formula = "12"});

    data_set_text(row, "name", item->name);
    data_set_text(row, "model", node_text(node, "model"));
    data_set_text(row, "renewable", quantity_phrase(tally->arena, renewable));
    refrigeration_show(tally, row, "cooling", seasons[0], 1 / unit.scale);
    refrigeration_show(tally, row, "heating", seasons[1], 1 / unit.scale);
    data_set_text(row, "carrier_unit", unit.symbol);
    show_tests(tally, node, data_set_list(row, "tests"));
}
