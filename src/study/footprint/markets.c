#include "study/footprint/markets.h"

#include "base/decimal.h"
#include "study/footprint/electricity.h"
#include "study/footprint/lines.h"
#include "study/footprint/lookup.h"

#include <math.h>
#include <string.h>

enum { SHARE_DIGITS = 5, MOST_IN_A_LABEL = 3, MOST_IN_A_SUBTOTAL = 300 };

static const Node *market_list(const Inventory *inventory)
{
    return node_child(inventory->root, "markets");
}

/* The value is exact. Only its printed digits are rounded. */
static const Quantity *share_of(Arena *arena, double ratio)
{
    Quantity *share = NEW(arena, Quantity);
    *share = *quantity_percent(arena, ratio);
    share->digits = decimal_short(arena, ratio * 100, SHARE_DIGITS);
    return share;
}

/* A market's name and units, typed again beside its second leg, would double its share. */
static void doubt_repeated(Tally *tally, const Node *market, Map *seen)
{
    const Quantity *units = node_quantity(market, "units");
    const char *key =
        text_format(tally->arena, "%.12g %s", units->value, text_key(tally->arena, node_code(market, "name")));
    if (!map_add(tally->arena, seen, key))
        tally_warn(tally, "market-repeated", market,
                   MESSAGE(tally->cx, "finding.market-repeated", node_text(market, "name"), plain(units->digits)));
}

static bool holds_word(const Tally *tally, Phrase name, const char *key)
{
    for (Lang lang = 0; lang < LANG_COUNT; lang++) {
        const Strings words = text_split(tally->arena, word(tally->cx, key).in[lang], '|');
        EACH(const char *, one, words)
            if (strstr(text_lower(tally->arena, name.in[LANG_ZH]), *one))
                return true;
    }
    return false;
}

/* How many markets next to this one, above it or below it, have together as many units as it has. */
static size_t neighbours_summed(const Ledger *ledger, size_t at, bool above)
{
    const double units = ledger->markets.items[at].units->value;
    const size_t most = above ? at : ledger->markets.count - at - 1;
    double sum = 0;
    size_t count = 0, selling = 0;
    while (count < most && count < MOST_IN_A_SUBTOTAL && sum < units) {
        count++;
        const double own = ledger->markets.items[above ? at - count : at + count].units->value;
        sum += own;
        selling += own > 0;
    }
    return selling > 1 && !decimal_compare(sum, units) ? count : 0;
}

/* A sales ledger has subtotals. Round numbers often add up by chance, so they also need the name of a group. */
static void doubt_subtotal(Tally *tally, size_t at)
{
    const Market *market = &tally->ledger->markets.items[at];
    const size_t above = neighbours_summed(tally->ledger, at, true),
                 count = above ? above : neighbours_summed(tally->ledger, at, false);
    const double units = market->units->value;
    const bool exact = units > 100 && fmod(units, units > 1000 ? 100 : 10) != 0;
    if (count && (exact || holds_word(tally, market->name, "market-group-words")))
        tally_warn(tally, "market-repeated", market->node,
                   MESSAGE(tally->cx, "finding.market-sum", market->name, plain(market->units->digits),
                           count_phrase(tally->arena, count)));
    else if (holds_word(tally, market->name, "market-part-words"))
        tally_warn(tally, "market-repeated", market->node, MESSAGE(tally->cx, "finding.market-part", market->name));
}

static bool is_named_after(Arena *arena, const Market *market, const Factor *row)
{
    for (Lang lang = 0; lang < LANG_COUNT && phrase_given(row->region); lang++)
        if (strstr(text_lower(arena, market->name.in[LANG_ZH]), text_lower(arena, row->region.in[lang])))
            return true;
    return false;
}

/* A cell that is filled down gives one country's grid to the next market. */
static void doubt_other_grid(Tally *tally, const Market *market, const Factor *factor)
{
    const Library *library = tally->ledger->library;
    if (factor->origin != ORIGIN_LIBRARY || is_named_after(tally->arena, market, factor) ||
        !place_is_abroad(tally->cx, library, factor->region))
        return;
    EACH(const Factor *const, row, library->builtin.all)
        if (factor_is_electric(*row) && is_named_after(tally->arena, market, *row)) {
            tally_warn(tally, "market-grid", market->node,
                       MESSAGE(tally->cx, "finding.market-other-grid", market->name, factor->region));
            return;
        }
}

static void add_to_grid(Tally *tally, const Market *market, const Factor *factor)
{
    Ledger *ledger = tally->ledger;
    MarketGrid *grid = NULL;
    EACH(MarketGrid, known, ledger->grids)
        grid = known->factor == factor ? known : grid;
    if (!grid) {
        PUSH(tally->arena, ledger->grids, (MarketGrid){.factor = factor, .node = market->node});
        grid = &ledger->grids.items[ledger->grids.count - 1];
    }
    phrases_add_once(tally->arena, &grid->markets, market->name);
    grid->share = share_of(tally->arena, (grid->share ? grid->share->value : 0) + market->share->value);
}

static void read_grid(Tally *tally, const Market *market)
{
    const Node *node = market->node;
    const Factor *factor = node_has(node, "electricity")
                               ? lookup_factor(tally, node, "electricity", SAY(tally->cx, "grid-of", market->name))
                               : NULL;
    if (factor && !dimension_fits(tally->arena, factor->value->unit.dimension, "kgCO2e/kWh")) {
        FAIL(tally->cx, node->place, "unit-unfitting", plain("electricity"),
             quantity_phrase(tally->arena, factor->value), plain("kgCO2e/kWh"));
        context_blame(tally->cx, "electricity");
        return;
    }
    if (factor)
        doubt_other_grid(tally, market, factor);
    if (market->share->value > 0)
        add_to_grid(tally, market, factor);
}

void markets_read(Tally *tally)
{
    const Node *list = market_list(tally->inventory);
    double all_units = 0;
    EACH_CHILD(node, list) {
        if (!node_quantity(node, "units") || !node_code(node, "name"))
            return; /* that has been reported */
        all_units += node_quantity(node, "units")->value;
    }
    if (node_first(list) && all_units == 0) {
        context_fail(tally->cx, node_first(list)->place, "markets-without-units");
        context_blame(tally->cx, "units");
        return;
    }
    Map seen = {0};
    EACH_CHILD(node, list) {
        const Quantity *units = node_quantity(node, "units");
        doubt_repeated(tally, node, &seen);
        PUSH(tally->arena, tally->ledger->markets,
             (Market){node, node_text(node, "name"), units, share_of(tally->arena, units->value / all_units)});
    }
    for (size_t i = 0; i < tally->ledger->markets.count; i++)
        doubt_subtotal(tally, i);
    if (stage_in(STAGE_USE, tally->ledger->stages))
        EACH(const Market, market, tally->ledger->markets)
            read_grid(tally, market);
}

/* ---- Distribution ---- */

bool markets_have_legs(const Inventory *inventory)
{
    EACH_CHILD(market, market_list(inventory))
        if (node_first(market))
            return true;
    return false;
}

static void post_leg(Tally *tally, const Market *market, const Node *leg)
{
    const LineContext setting = {.stage = STAGE_DISTRIBUTION, .scale = working_one()};
    Item *item = tally_item(tally, leg, &setting);
    item->market = market;
    item->name = JOIN(tally->arena, word(tally->cx, "part-separator"), market->name, node_text(leg, "name"));
    tally_forbid(tally, leg, "mass", "reason.market-carries-product");
    post_journey(tally, item, &setting);
}

void markets_post_legs(Tally *tally)
{
    const bool carried = markets_have_legs(tally->inventory);
    EACH(const Market, market, tally->ledger->markets) {
        if (market->share->value == 0)
            continue;
        EACH_CHILD(leg, market->node)
            post_leg(tally, market, leg);
        if (carried && !node_first(market->node))
            tally_warn(tally, "transport-missing", market->node,
                       MESSAGE(tally->cx, "finding.market-without-legs", market->name,
                               quantity_phrase(tally->arena, market->share)));
    }
}

/* ---- Use ---- */

static bool names_a_grid(const Ledger *ledger)
{
    EACH(const MarketGrid, grid, ledger->grids)
        if (grid->factor)
            return true;
    return false;
}

static bool draws_on_the_grid_in_use(const Item *item)
{
    return item->stage == STAGE_USE &&
           (!node_has(item->node, "supply") || node_equals(item->node, "supply", "grid"));
}

/* "广东、江苏", or for many, "广东等 12 个市场". */
static Phrase grid_name(const Tally *tally, const MarketGrid *grid)
{
    return grid->markets.count <= MOST_IN_A_LABEL ? word_list(tally->cx, grid->markets)
                                                  : SAY(tally->cx, "several-markets", grid->markets.items[0],
                                                        count_phrase(tally->arena, grid->markets.count));
}

/* The standard's default is the mainland's grid, which is a guess for a market abroad. */
static void doubt_default_abroad(Tally *tally)
{
    if (!map_add(tally->arena, &tally->noted, "markets abroad"))
        return;
    EACH(const Market, market, tally->ledger->markets)
        if (!node_has(market->node, "electricity") && market->share->value > 0 &&
            place_is_abroad(tally->cx, tally->ledger->library, market->name))
            tally_warn(tally, "market-grid", market->node,
                       MESSAGE(tally->cx, "finding.market-abroad", market->name));
}

void markets_post_power(Tally *tally, Item *item, Entry entry)
{
    Arena *arena = tally->arena;
    const bool by_market =
        draws_on_the_grid_in_use(item) && !node_has(item->node, "factor") && !tally->standard->national_grid_in_use;
    if (by_market)
        doubt_default_abroad(tally);
    if (!by_market || !names_a_grid(tally->ledger)) {
        entry.factor = lookup_energy(tally, item, FLOW_ELECTRICITY);
        tally_post(tally, item, entry);
        return;
    }
    const Working energy = entry.activity;
    Phrases terms = {0};
    double mean = 0;
    EACH(const MarketGrid, grid, tally->ledger->grids) {
        entry.grid = grid;
        entry.detail = grid_name(tally, grid);
        entry.activity = working_times(arena, energy, grid->share);
        entry.factor = grid->factor ? grid->factor
                       : tally->standard->default_electricity
                           ? lookup_energy(tally, item, FLOW_ELECTRICITY)
                           : lookup_factor(tally, grid->node, "electricity", entry.detail);
        if (!entry.factor)
            return;
        tally_post(tally, item, entry);
        mean += grid->share->value * entry.factor->value->value;
        PUSH(arena, terms,
             SAY(tally->cx, "grid-term", entry.detail, quantity_phrase(arena, grid->share),
                 plain(decimal_short(arena, entry.factor->value->value, SHARE_DIGITS))));
    }
    tally_note(tally, "market-grids", market_list(tally->inventory),
               MESSAGE(tally->cx, "note.market-grids", phrase_join(arena, terms.items, terms.count, plain(" + ")),
                       plain(decimal_short(arena, mean, 4))));
}

static bool is_grid_power_in_use(const Ledger *ledger, const Entry *entry)
{
    const Electricity power = electricity_of(ledger, entry);
    return entry->item->stage == STAGE_USE && power.supply == SUPPLY_GRID && power.mix != MIX_TRANSMISSION;
}

double markets_total_with_grids(const Ledger *ledger)
{
    double total = ledger->total;
    EACH(const Entry *const, at, ledger->entries) {
        const Entry *entry = *at;
        if (!ledger->standard->national_grid_in_use || !is_grid_power_in_use(ledger, entry))
            continue;
        EACH(const MarketGrid, grid, ledger->grids)
            if (grid->factor)
                total += grid->share->value * (entry->activity.value * grid->factor->value->value - entry->kgco2e);
    }
    return total;
}

void markets_doubt_unused(Tally *tally)
{
    const Ledger *ledger = tally->ledger;
    const Node *list = market_list(tally->inventory);
    if (markets_have_legs(tally->inventory) && !tally->inventory->stages[STAGE_DISTRIBUTION])
        tally_warn(tally, "market-legs", node_first(list), message_of(tally->cx, "finding.market-legs-outside"));
    if (!names_a_grid(ledger))
        return;
    if (tally->standard->national_grid_in_use) {
        tally_note(tally, "market-grids", list, message_of(tally->cx, "note.market-grids-aside"));
        return;
    }
    EACH(const Entry *const, entry, ledger->entries)
        if (!(*entry)->grid && is_grid_power_in_use(ledger, *entry))
            tally_warn(tally, "market-grid", (*entry)->node,
                       MESSAGE(tally->cx, "finding.market-grids-unused", (*entry)->item->name));
}
