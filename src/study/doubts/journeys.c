/* Doubts about transport: distances, what is carried, and how the sales are shared among regions. */
#include "base/decimal.h"
#include "study/doubts/doubts.h"
#include "study/footprint/electricity.h"
#include "study/footprint/markets.h"

#include <math.h>
#include <string.h>

static double longest_km(const Node *node)
{
    return node_equals(node, "mode", "road")   ? 8000
           : node_equals(node, "mode", "rail") ? 15000
           : node_equals(node, "mode", "air")  ? 20000
                                               : 45000;
}

static void check_distance(Doubts *d, const Entry *entry)
{
    /* Handling within a plant, and the way to a neighbour's scrap yard, may be a few metres. */
    const bool on_site = entry->item->stage == STAGE_MANUFACTURING || entry->item->stage == STAGE_USE;
    const Range usual = {on_site ? 0 : 0.5, longest_km(entry->node)};
    const double km = doubt_value(entry->node, "distance") / 1000;
    if (!range_holds(usual, km))
        DOUBT_LINE(d, "distance-range", entry->node, "doubt.distance", entry_title(d->cx, entry),
                   doubt_figure(d, km, "km"), doubt_range(d, usual, "km"));
}

/* A lorry's load taken for one product's, or one product's mass shared among a load's. */
static void check_carried_mass(Doubts *d, const Entry *entry)
{
    const Item *item = entry->item;
    if (entry->node != item->node || !item->mass || item->stage == STAGE_USE || d->product_kg.most <= 0)
        return;
    const bool whole_product = node_is(item->node, "shipment") && item->stage == STAGE_DISTRIBUTION;
    const double least = whole_product ? 0.5 : item->stage == STAGE_DISTRIBUTION && !item->process ? 0.01 : 0;
    if (!range_holds((Range){least * d->product_kg.least, 8 * d->product_kg.most}, item->mass->value))
        DOUBT_LINE(d, "carried-mass", item->node, "doubt.carried-mass", item_title(d->cx, item),
                   doubt_figure(d, item->mass->value, "kg"), doubt_figure(d, d->product_kg.most, "kg"));
}

typedef LIST(const Item *) Journeys;

/* "华南 75%, 华北 25%", or nothing unless every journey says how many products it carries. */
static Phrase shares_by_quantity(const Doubts *d, const Journeys *leg, double *widest_gap)
{
    double sum = 0;
    EACH(const Item *const, item, *leg) {
        if (!node_has((*item)->node, "quantity"))
            return plain(NULL);
        sum += doubt_value((*item)->node, "quantity");
    }
    Phrases shares = {0};
    for (size_t i = 0; i < leg->count && sum > 0; i++) {
        const Node *node = leg->items[i]->node;
        const double share = doubt_value(node, "quantity") / sum;
        *widest_gap = fmax(*widest_gap, fabs(share - doubt_value(node, "share")));
        PUSH(d->arena, shares,
             JOIN(d->arena, plain(" "), phrase_or(node_text(node, "region"), leg->items[i]->name),
                  audit_percent(d->audit, share)));
    }
    return word_list(d->cx, shares);
}

/* The place that a text names, or NULL. */
static const char *place_in(const Doubts *d, const char *text)
{
    const char *region = prose_mention(d->arena, plain(text), "region");
    return region || !place_is_abroad(d->cx, d->ledger->library, plain(text)) ? region : text;
}

typedef struct {
    const char *from, *to; /* each NULL where it is not named */
} Route;

/* From its `region`, else from a name such as "广东" or "佛山至上海". */
static Route route_of(const Doubts *d, const Item *item)
{
    static const char *const JOINERS[] = {"至", "到", "往", "→", "—", " to "};
    const char *name = item->name.in[LANG_ZH];
    if (node_has(item->node, "region"))
        return (Route){.to = node_code(item->node, "region")};
    for (size_t i = 0; i < COUNT_OF(JOINERS); i++) {
        const char *joiner = strstr(name, JOINERS[i]);
        if (joiner)
            return (Route){place_in(d, text_copy(d->arena, name, (size_t)(joiner - name))),
                           place_in(d, joiner + strlen(JOINERS[i]))};
    }
    return (Route){.to = place_in(d, name)};
}

/* Journeys to different places, or with different numbers of products, are alternatives and not one route, unless
 * each starts where the last one ended. Nor has any route five legs by one mode. */
static bool are_alternatives(const Doubts *d, const Journeys *leg)
{
    enum { MOST_LEGS_BY_ONE_MODE = 4 };
    const char *place = NULL, *mode = node_code(leg->items[0]->node, "mode");
    double quantity = 0;
    size_t by_that_mode = 0;
    EACH(const Item *const, item, *leg) {
        const Route route = route_of(d, *item);
        const double own_quantity = doubt_value((*item)->node, "quantity");
        if ((place && route.to && !text_equal(place, route.to) && !text_equal(place, route.from)) ||
            (quantity > 0 && own_quantity > 0 && quantity != own_quantity))
            return true;
        place = route.to ? route.to : place;
        quantity = own_quantity > 0 ? own_quantity : quantity;
        by_that_mode += (*item)->stage == STAGE_DISTRIBUTION && !route.from &&
                        text_equal(node_code((*item)->node, "mode"), mode);
    }
    return by_that_mode > MOST_LEGS_BY_ONE_MODE;
}

static void check_leg(Doubts *d, const Journeys *leg)
{
    const Node *first = leg->items[0]->node;
    double widest_gap = 0;
    const Phrase shares = shares_by_quantity(d, leg, &widest_gap);
    if (node_has(first, "share")) {
        if (leg->count > 1 && phrase_given(shares) && widest_gap > 0.1)
            doubt_aspect(d, "share-quantity", first, "share", MESSAGE(d->cx, "doubt.share-quantity", shares));
    } else if (leg->count > 1 && are_alternatives(d, leg)) {
        doubt_aspect(d, "share-missing", first, "share",
                     MESSAGE(d->cx, phrase_given(shares) ? "doubt.shares-by-quantity" : "doubt.shares-missing",
                             count_phrase(d->arena, leg->count), shares));
    }
}

/* Groups the journeys of the whole product by their leg, those with a share apart from those without. */
static void check_shares(Doubts *d)
{
    Map by_leg = {0};
    LIST(Journeys *) legs = {0};
    EACH(const Item *const, item, d->ledger->items) {
        const Node *node = (*item)->node;
        if ((*item)->market)
            continue;
        if (!node_is(node, "shipment") && (!node_is(node, "transport") || node_has(node, "mass")))
            continue;
        const char *name = node_code(node, "leg");
        const char *key =
            text_format(d->arena, "%d %d %s", (*item)->stage, node_has(node, "share"), name ? name : "");
        Journeys *leg = map_get(&by_leg, key);
        if (!leg) {
            leg = NEW(d->arena, Journeys);
            map_put(d->arena, &by_leg, key, leg);
            PUSH(d->arena, legs, leg);
        }
        PUSH(d->arena, *leg, *item);
    }
    EACH(Journeys *const, leg, legs)
        check_leg(d, *leg);
}

static bool repeats_a_market_leg(const Doubts *d, const Node *leg)
{
    EACH(const Item *const, item, d->ledger->items)
        if ((*item)->market && text_equal(node_code((*item)->node, "mode"), node_code(leg, "mode")) &&
            !decimal_compare(doubt_value((*item)->node, "distance"), doubt_value(leg, "distance")))
            return true;
    return false;
}

/* A journey to a region, beside the markets' legs, may be the same sales once more. */
static void check_beside_markets(Doubts *d)
{
    if (!markets_have_legs(d->ledger->inventory))
        return;
    EACH(const Item *const, at, d->ledger->items) {
        const Item *item = *at;
        if (item->stage == STAGE_DISTRIBUTION && !item->market &&
            text_among(item->node->tag, "shipment transport") &&
            (node_has(item->node, "share") || route_of(d, item).to || repeats_a_market_leg(d, item->node)))
            DOUBT_LINE(d, "market-legs", item->node, "doubt.beside-markets", item->name);
    }
}

void doubt_journeys(Doubts *d)
{
    EACH(const Entry *const, entry, d->ledger->entries)
        if ((*entry)->flow == FLOW_TRANSPORT) {
            check_distance(d, *entry);
            check_carried_mass(d, *entry);
        }
    check_shares(d);
    check_beside_markets(d);
}
