/* A fuel's combustion and its upstream emissions. */
#include "study/footprint/conversion.h"
#include "study/footprint/lines.h"
#include "study/footprint/lookup.h"
#include "study/inventory/labels.h"

static const char *const PROPERTIES[] = {"ncv", "carbon", "oxidation"};

static bool is_own_combustion(const Tally *tally, const Factor *factor)
{
    return factor->kind == KIND_COMBUSTION && text_equal(factor->standard, tally->standard->dialect.id);
}

static void report_unknown(Tally *tally, const Item *item, bool among_factors)
{
    const Library *library = tally->ledger->library;
    Strings names = {0};
    EACH(const Factor *const, factor, library->builtin.all)
        if (among_factors && is_own_combustion(tally, *factor))
            PUSH(tally->arena, names, (*factor)->name.in[LANG_ZH]);
    EACH(const Fuel, fuel, library->fuels)
        if (!among_factors)
            PUSH(tally->arena, names, fuel->name.in[LANG_ZH]);
    FAIL(tally->cx, item->node->place, "fuel-unknown", item->name,
         lookup_hint(tally, item->name.in[LANG_ZH], names, "fuel-search"));
}

static const Factor *tabled_factor(Tally *tally, const Item *item)
{
    const Factors found = index_find(tally->arena, &tally->ledger->library->builtin, item->name.in[LANG_ZH]);
    EACH(const Factor *const, factor, found)
        if (is_own_combustion(tally, *factor))
            return *factor;
    report_unknown(tally, item, true);
    return NULL;
}

/* Where the three properties came from: the line, the table of defaults, or both. */
static Phrase property_source(const Tally *tally, const Node *node, const Fuel *defaults, size_t given)
{
    const Phrase own =
        !node_has(node, "factor-source")
            ? plain(NULL)
            : JOIN(tally->arena, word(tally->cx, "source-separator"),
                   word_in(tally->cx, "data", node_code(node, "property-data")), node_text(node, "factor-source"));
    if (!given)
        return defaults ? defaults->source : own;
    return defaults && phrase_given(own) ? SAY(tally->cx, "fuel-mixed-source", own, defaults->source) : own;
}

/* Whether the calorific value is per the amount's unit. If it is per mass and the amount a volume, or the reverse,
 * a density can bridge them, and `per` becomes the value's own unit. */
static bool per_unit_of_heat(Arena *arena, Dimension ncv, Unit *per)
{
    if (dimension_equal(dimension_times(per->dimension, ncv, 1), DIMENSION_OF(BASE_ENERGY)))
        return true;
    if (!dimension_fits(arena, per->dimension, "kg m3"))
        return false;
    *per = unit_of(arena, dimension_fits(arena, ncv, "GJ/t") ? "kg" : "m3");
    return true;
}

/* ncv × carbon × oxidation × 44/12, for each unit of the amount. An amount that is energy already needs no ncv. */
static const Factor *derived_factor(Tally *tally, const Item *item, size_t given)
{
    Arena *arena = tally->arena;
    const Node *node = item->node;
    const Quantity *amount = node_quantity(node, "amount");
    const bool is_energy = quantity_is(amount, BASE_ENERGY);
    const bool complete =
        (is_energy || node_has(node, "ncv")) && node_has(node, "carbon") && node_has(node, "oxidation");
    const Fuel *defaults = complete ? NULL : library_fuel(arena, tally->ledger->library, item->name.in[LANG_ZH]);
    if (!complete && !defaults) {
        report_unknown(tally, item, false);
        return NULL;
    }
    if (is_energy)
        tally_forbid(tally, node, "ncv", "reason.amount-is-energy");
    const Quantity *ncv = defaults && !node_has(node, "ncv") ? defaults->ncv : node_quantity(node, "ncv");
    const Quantity *carbon =
        defaults && !node_has(node, "carbon") ? defaults->carbon : node_quantity(node, "carbon");
    const Quantity *oxidation =
        defaults && !node_has(node, "oxidation") ? defaults->oxidation : node_quantity(node, "oxidation");

    Working working = is_energy ? working_one() : working_of(arena, ncv);
    if (!amount || working.broken)
        return NULL;
    Unit per = amount->unit;
    if (!per_unit_of_heat(arena, working.dimension, &per)) {
        FAIL(tally->cx, node->place, "ncv-unfitting", item->name, working.text, amount->unit.symbol);
        return NULL;
    }
    working = working_times(arena, working_times(arena, working, carbon), oxidation);
    working = working_scaled(arena, working, plain("44/12"), 44.0 / 12.0);
    if (working.broken)
        return NULL;
    Factor *factor = lookup_derived(tally, node, SAY(tally->cx, "combustion-of", item->name), working.value, &per);
    factor->kind = KIND_COMBUSTION;
    factor->working = working.text;
    factor->citable = !given;
    factor->primary =
        complete && node_has(node, "property-data") && !node_equals(node, "property-data", "secondary");
    factor->source = property_source(tally, node, defaults, given);
    return factor;
}

static const Factor *combustion_factor(Tally *tally, const Item *item)
{
    const Node *node = item->node;
    size_t given = 0;
    for (size_t i = 0; i < COUNT_OF(PROPERTIES); i++) {
        given += node_has(node, PROPERTIES[i]);
        if (node_has(node, "factor"))
            tally_forbid(tally, node, PROPERTIES[i], "reason.fuel-factor");
    }
    if (!given)
        tally_forbid(tally, node, "property-data", "reason.no-property");
    if (node_has(node, "factor"))
        return lookup_factor(tally, node, "factor", SAY(tally->cx, "combustion-of", item->name));
    return !given && tally->standard->own_fuel_factors ? tabled_factor(tally, item)
                                                       : derived_factor(tally, item, given);
}

void post_fuel(Tally *tally, Item *item)
{
    const Node *node = item->node;
    const Working amount = working_of(tally->arena, node_quantity(node, "amount"));
    const Factor *combustion = combustion_factor(tally, item);
    const Working burnt = convert_fuel(tally, item, amount, combustion);
    const bool from_carbon = combustion && combustion->origin == ORIGIN_DERIVED;
    tally_post(tally, item,
               (Entry){.flow = FLOW_COMBUSTION,
                       .detail = word(tally->cx, "detail.combustion"),
                       .activity = burnt,
                       .factor = combustion,
                       .gas = from_carbon ? gases_find(tally->arena, &tally->ledger->library->gases, "CO2") : NULL,
                       .counting = node_flag(node, "biogenic") ? APART_BIOGENIC : COUNTED});

    const Factor *upstream = node_has(node, "upstream")
                                 ? lookup_factor(tally, node, "upstream", SAY(tally->cx, "upstream-of", item->name))
                                 : NULL;
    if (tally->standard->upstream == UPSTREAM_NEVER)
        tally_note(
            tally, "upstream-not-counted", node,
            message_of(tally->cx, own_key(tally->cx, tally->standard->dialect.id, "note.upstream-not-counted")));
    else if (combustion && !burnt.broken)
        tally_post(tally, item,
                   (Entry){.flow = FLOW_UPSTREAM,
                           .detail = word(tally->cx, "detail.upstream"),
                           .activity = convert_fuel(tally, item, amount, upstream),
                           .factor = upstream});
}
