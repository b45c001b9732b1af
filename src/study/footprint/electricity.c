#include "study/footprint/electricity.h"

#include <string.h>

const char *supply_name(Supply supply)
{
    static const char *const NAMES[] = {"", "grid", "contract", "direct", "own", "unstated"};
    return NAMES[supply];
}

bool factor_is_electric(const Factor *factor)
{
    return factor->kind == KIND_ELECTRICITY || factor->kind == KIND_ELECTRICITY_FOOTPRINT ||
           factor->kind == KIND_ELECTRICITY_CO2 || factor->kind == KIND_TRANSMISSION;
}

/* A series is named for what is measured and then for what is averaged, as in "footprint-wind" or "co2-hebei". */
Mix factor_mix(const Factor *official)
{
    static const char TECHNOLOGIES[] =
        "footprint-coal footprint-gas footprint-hydro footprint-nuclear footprint-wind footprint-solar-pv "
        "footprint-solar-thermal footprint-biomass co2-national-fossil";
    if (!official->series || !factor_is_electric(official))
        return MIX_UNKNOWN;
    if (text_among(official->series, TECHNOLOGIES))
        return MIX_TECHNOLOGY;
    if (text_ends(official->series, "-residual-mix"))
        return MIX_RESIDUAL;
    return text_ends(official->series, "-national") ? MIX_NATIONAL : MIX_REGIONAL;
}

Electricity electricity_of(const Ledger *ledger, const Entry *entry)
{
    if (entry->flow != FLOW_ELECTRICITY)
        return (Electricity){.supply = SUPPLY_NONE};
    Electricity power = {.official =
                             library_official(ledger->library, ledger->inventory->dialect->id, entry->factor)};
    power.mix = entry->factor->kind == KIND_TRANSMISSION ? MIX_TRANSMISSION
                : power.official                         ? factor_mix(power.official)
                                                         : MIX_UNKNOWN;
    power.supply = power.mix == MIX_TECHNOLOGY ? SUPPLY_UNSTATED : SUPPLY_GRID;
    for (Supply stated = SUPPLY_GRID; stated <= SUPPLY_OWN; stated++)
        if (node_equals(entry->item->node, "supply", supply_name(stated)))
            power.supply = stated;
    if (node_is(entry->node, "contract"))
        power.supply = SUPPLY_CONTRACT;
    return power;
}

static bool is_foreign_row(const Factor *row)
{
    return row->series && text_starts(row->series, "ember-");
}

bool place_is_abroad(const Context *cx, const Library *library, Phrase place)
{
    if (!phrase_given(place))
        return false;
    const char *name = text_lower(cx->arena, place.in[LANG_ZH]);
    for (Lang lang = 0; lang < LANG_COUNT; lang++) {
        const Strings words = text_split(cx->arena, word(cx, "abroad-words").in[lang], '|');
        EACH(const char *, one, words)
            if (strstr(name, *one))
                return true;
        EACH(const Factor *const, row, library->builtin.all) /* from the start, since 内蒙古 holds 蒙古 */
            if (is_foreign_row(*row) && text_starts(name, text_lower(cx->arena, (*row)->region.in[lang])))
                return true;
    }
    return false;
}

bool electricity_is_abroad(const Context *cx, const Ledger *ledger, const Entry *entry)
{
    const Factor *factor = entry->factor;
    if (factor->origin == ORIGIN_LIBRARY)
        return is_foreign_row(factor);
    if (entry->grid)
        EACH(const Phrase, market, entry->grid->markets)
            if (place_is_abroad(cx, ledger->library, *market))
                return true;
    return place_is_abroad(cx, ledger->library, factor->region);
}
