/* The part of lookup.h that deals with gases. */
#include "study/footprint/lookup.h"

#include <string.h>

static Factor *gwp_factor(Tally *tally, Phrase name, double gwp, Phrase source)
{
    Factor *factor = NEW(tally->arena, Factor);
    *factor = (Factor){.name = SAY(tally->cx, "gwp-of", name),
                       .value = quantity_of(tally->arena, gwp, "kgCO2e/kg"),
                       .origin = ORIGIN_GWP,
                       .source = source};
    return factor;
}

const char *gwp_report_of(Arena *arena, const Standard *standard, const char *set)
{
    const char *annex = standard->annex_report ? standard->annex_report : "ar6";
    set = text_lower(arena, text_equal(set, "annex") ? annex : set);
    const int digits = text_starts(set, "ar") ? (int)strspn(set + 2, "0123456789") : 0;
    return digits ? text_format(arena, "AR%.*s", digits, set + 2) : NULL;
}

void lookup_note_gwp_set(Tally *tally, const char *set)
{
    const char *report = gwp_report_of(tally->arena, tally->standard, set);
    if (!report)
        return;
    EACH(const char *const, known, tally->ledger->gwp_reports)
        if (text_equal(*known, report))
            return;
    PUSH(tally->arena, tally->ledger->gwp_reports, report);
}

/* The chosen set first. What it lacks comes from AR6, else from outside the IPCC, with a note. */
static Factor *weigh(Tally *tally, const Node *node, const Gas *gas)
{
    Arena *arena = tally->arena;
    const Standard *standard = tally->standard;
    const bool annex = text_equal(tally->ledger->gwp_set, "annex");
    const char *chosen = annex ? standard->dialect.id : tally->ledger->gwp_set;
    const char *between = annex && standard->annex_fallback ? standard->annex_fallback : "ar6";
    double gwp = 0;
    Weighing used = {0};
    const Gas *lacking =
        gas_weigh(arena, gas, text_format(arena, "%s %s ar6 non-ipcc", chosen, between), &gwp, &used);
    if (lacking) {
        FAIL(tally->cx, node->place, "gwp-missing", lacking->name);
        return NULL;
    }
    Phrases terms = {0}, sources = {0};
    EACH(const WeighedPart, one, used) {
        const Phrase name = one->part.gas->name, value = plain(one->potential->value->digits);
        if (!text_equal(one->potential->set, chosen))
            tally_note(tally, "gwp-fallback", node,
                       MESSAGE(tally->cx, "note.gwp-fallback", name, value, one->potential->source));
        lookup_note_gwp_set(tally, one->potential->set);
        if (gas->parts.count)
            PUSH(arena, terms,
                 SAY(tally->cx, "blend-term", quantity_phrase(arena, quantity_percent(arena, one->part.mass_share)),
                     value, name));
        phrases_add_once(arena, &sources, one->potential->source);
    }
    phrases_add_once(arena, &sources, gas->source);
    Factor *factor = gwp_factor(tally, gas->name, gwp, word_list(tally->cx, sources));
    factor->id = gas->id;
    factor->working = phrase_join(arena, terms.items, terms.count, plain(" + "));
    return factor;
}

static const Factor *tabled_gwp(Tally *tally, const Node *node, const Gas *gas)
{
    Factor *factor = map_get(&tally->gwp_factors, gas->id);
    factor = factor ? factor : weigh(tally, node, gas);
    map_put(tally->arena, &tally->gwp_factors, gas->id, factor);
    return factor;
}

const Factor *lookup_gwp(Tally *tally, const Node *node, const char *attribute, const Gas **gas)
{
    const Gases *gases = &tally->ledger->library->gases;
    const char *name = node_code(node, attribute);
    *gas = name ? gases_find(tally->arena, gases, name) : NULL;
    if (*gas && tally->standard->plain_methane && text_equal((*gas)->id, "CH4")) {
        *gas = gases_find(tally->arena, gases, tally->standard->plain_methane);
        tally_note(tally, "plain-methane", node, MESSAGE(tally->cx, "note.plain-methane", (*gas)->name));
    }
    if (name && node_has(node, "gwp")) {
        const Quantity *given = node_quantity(node, "gwp");
        Factor *factor =
            given ? gwp_factor(tally, plain(name), given->value, node_text(node, "factor-source")) : NULL;
        if (!factor)
            return NULL;
        factor->place = node->place;
        tally_note(tally, "gwp-given", node,
                   MESSAGE(tally->cx, "note.gwp-given", plain(name), plain(given->digits)));
        return factor;
    }
    if (name && !*gas)
        FAIL(tally->cx, node->place, "gas-unknown", plain(name),
             lookup_hint(tally, name, gases_names(tally->arena, gases), "gas-search"));
    return *gas ? tabled_gwp(tally, node, *gas) : NULL;
}

const Factor *lookup_co2(Tally *tally)
{
    return tabled_gwp(tally, tally->inventory->root,
                      gases_find(tally->arena, &tally->ledger->library->gases, "CO2"));
}
