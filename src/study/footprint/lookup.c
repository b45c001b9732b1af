#include "study/footprint/lookup.h"

#include "base/decimal.h"
#include "base/suggest.h"
#include "study/factors/candidates.h"

#include <string.h>

/* For a hint: a factor in a unit that fits the element's amount. Where no figure is usual, it shows none. */
static Phrase example_for(Arena *arena, const Node *node, const char *attribute)
{
    if (node_is(node, "transport") || node_is(node, "shipment"))
        return plain("0.129 kgCO2e/(t·km)");
    if (text_equal(attribute, "footprint"))
        return plain("4.6 kgCO2e");
    const Quantity *amount = node_quantity(node, "amount");
    if (!amount && (node_is(node, "supplier") || node_has_trait(node, ELEMENT_ADJUSTS)))
        amount = node_quantity(node->parent, "amount");
    if (!amount)
        return plain(text_among(node->tag, "component supplier factor") || node_has_trait(node, ELEMENT_ADJUSTS)
                         ? "2.53 kgCO2e/kg"
                         : "… kgCO2e/kWh");
    if (quantity_is(amount, BASE_MASS))
        return plain("2.53 kgCO2e/kg");
    const char *unit = amount->unit.symbol.in[LANG_EN];
    return plain(!unit ? "… kgCO2e"
                       : text_format(arena, strchr(unit, '/') ? "… kgCO2e/(%s)" : "… kgCO2e/%s", unit));
}

static void declare(Tally *tally, const Node *node)
{
    Factor *factor = NEW(tally->arena, Factor);
    *factor = (Factor){.id = node_code(node, "id"),
                       .name = phrase_or(node_text(node, "name"), plain(node_code(node, "id"))),
                       .value = node_quantity(node, "value"),
                       .origin = ORIGIN_INVENTORY,
                       .place = node->place,
                       .year = node_code(node, "year"),
                       .region = node_text(node, "region"),
                       .source = node_text(node, "source"),
                       .gsd = node_quantity(node, "gsd"),
                       .pedigree = node_code(node, "pedigree"),
                       .proxy = node_flag(node, "proxy"),
                       .coarse = node_flag(node, "coarse"),
                       .citable = node_flag(node, "public"),
                       .primary = node_flag(node, "verified") ||
                                  (node_has(node, "data") && !node_equals(node, "data", "secondary"))};
    if (!phrase_given(factor->name))
        context_fail(tally->cx, node->place, "factor-nameless");
    if (factor->value && !factor_unit_fits(factor->value)) {
        FAIL(tally->cx, node->place, "factor-unit", plain("value"), plain(node_code(node, "value")),
             example_for(tally->arena, node, "value"));
        factor->value = NULL;
    }
    index_add(tally->arena, &tally->declared, factor);
}

void lookup_declare(Tally *tally)
{
    EACH_CHILD(node, node_child(tally->inventory->root, "factors"))
        declare(tally, node);
}

Phrase lookup_hint(const Tally *tally, const char *wrong, Strings known, const char *otherwise)
{
    const Strings near = suggest_near(tally->arena, wrong, known, 3);
    Phrases names = {0};
    EACH(const char *, name, near)
        PUSH(tally->arena, names, plain(*name));
    return near.count ? SAY(tally->cx, "did-you-mean", word_list(tally->cx, names)) : word(tally->cx, otherwise);
}

static void add_names(Arena *arena, const FactorIndex *index, Strings *names)
{
    EACH(const Factor *const, row, index->all) {
        const Factor *factor = *row;
        if (factor->id && factor->origin != ORIGIN_LIBRARY)
            PUSH(arena, *names, factor->id);
        for (Lang lang = 0; lang < LANG_COUNT && phrase_given(factor->name); lang++)
            PUSH(arena, *names, factor->name.in[lang]);
    }
}

enum { MOST_HINTS = 100 }; /* each compares a name with the whole library */

/* The rows that stand for the name as a grade, or what to ask the supplier for. It may be absent. */
static Phrase grade_hint(Tally *tally, const Node *node, const char *name)
{
    if (tally->cx->errors >= MOST_HINTS || !text_among(node->tag, "material component supplier resource"))
        return plain(NULL);
    if (!tally->candidates)
        tally->candidates = candidate_finder_new(tally->cx, tally->ledger->library, tally->standard->dialect.id);
    const Candidates found = candidates_for(tally->candidates, name);
    return candidates_hint(tally->candidates, &found);
}

/* Codes that differ by a letter are different things: SPCC is no misspelling of PVC. */
static bool is_short_code(const char *name)
{
    enum { LONGEST_CODE = 8 };
    return strlen(name) <= LONGEST_CODE && !name[strspn(name, "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789+-/#. ")];
}

static void report_unknown(Tally *tally, const Node *node, const char *name)
{
    Strings names = {0};
    if (tally->cx->errors < MOST_HINTS) {
        add_names(tally->arena, &tally->declared, &names);
        add_names(tally->arena, &tally->ledger->library->folders, &names);
        if (!is_short_code(name))
            add_names(tally->arena, &tally->ledger->library->builtin, &names);
    }
    const Phrase grade = grade_hint(tally, node, name);
    const bool misspelt = suggest_near(tally->arena, name, names, 1).count;
    FAIL(tally->cx, node->place, "factor-unknown", plain(name),
         JOIN(tally->arena, word(tally->cx, "sentence-space"),
              misspelt || !phrase_given(grade) ? lookup_hint(tally, name, names, "factor-search") : plain(NULL),
              grade));
}

static void report_missing(Tally *tally, const Node *node, const char *attribute, Phrase name)
{
    Message message =
        MESSAGE(tally->cx, "factor-missing", name, plain(attribute), example_for(tally->arena, node, attribute));
    message.hint =
        JOIN(tally->arena, word(tally->cx, "full-stop"), message.hint, grade_hint(tally, node, name.in[LANG_ZH]));
    context_report(tally->cx, SEVERITY_ERROR, node->place, message);
    context_blame(tally->cx, attribute);
}

/* Whoever reads the name in the inventory may take it for the library's row. */
static void warn_of_shadow(Tally *tally, const Node *node, const char *name, const Factor *own)
{
    if (own->origin == ORIGIN_LIBRARY)
        return;
    const Factors hidden =
        library_find_builtin(tally->arena, tally->ledger->library, tally->standard->dialect.id, name);
    if (hidden.count != 1 ||
        (!decimal_compare(hidden.items[0]->value->value, own->value->value) &&
         dimension_equal(hidden.items[0]->value->unit.dimension, own->value->unit.dimension)) ||
        !map_add(tally->arena, &tally->noted,
                 text_format(tally->arena, "shadow %s", map_key_of(tally->arena, own))))
        return;
    tally_warn(tally, "factor-shadows", node,
               MESSAGE(tally->cx, "finding.factor-shadows", plain(name), quantity_phrase(tally->arena, own->value),
                       quantity_phrase(tally->arena, hidden.items[0]->value), plain(hidden.items[0]->id)));
}

/* NULL for a row with a fault. That of a factor in the inventory has been reported. */
static const Factor *usable(Tally *tally, const Node *node, const char *attribute, const Factor *factor)
{
    const char *name = node_code(node, attribute);
    if (phrase_given(factor->fault.text)) {
        FAIL(tally->cx, node->place, "factor-faulty", plain(name),
             plain(context_place_name(tally->cx, factor->place, NULL)), factor->fault.text);
        context_blame(tally->cx, attribute);
    }
    if (factor->value)
        warn_of_shadow(tally, node, name, factor);
    if (factor->value && factor->origin == ORIGIN_FOLDER)
        PUSH(tally->arena, tally->ledger->borrowed, (Borrowed){.node = node, .row = factor});
    return factor->value ? factor : NULL;
}

static void report_clash(Tally *tally, const Node *node, const char *name, Factors found)
{
    Phrases places = {0};
    EACH(const Factor *const, factor, found)
        PUSH(tally->arena, places, plain(context_place_name(tally->cx, (*factor)->place, NULL)));
    FAIL(tally->cx, node->place, "factor-clash", plain(name), word_list(tally->cx, places));
}

static const Factor *written_out(Tally *tally, const Node *node, Phrase name, Quantity value)
{
    Quantity *kept = NEW(tally->arena, Quantity);
    *kept = value;
    Factor *factor = NEW(tally->arena, Factor);
    *factor = (Factor){.name = name,
                       .value = kept,
                       .origin = ORIGIN_LINE,
                       .place = node->place,
                       .source = node_text(node, "factor-source"),
                       .coarse = node_is(node, "supplier") && node_flag(node, "coarse"),
                       .primary = node_flag(node, "verified")};
    return factor;
}

const Factor *lookup_factor(Tally *tally, const Node *node, const char *attribute, Phrase name)
{
    const char *text = node_code(node, attribute);
    if (!node_has(node, attribute) || (text && !*text))
        report_missing(tally, node, attribute, name);
    if (!text || !*text)
        return NULL;

    Quantity value;
    const QuantityFault fault = quantity_parse(tally->arena, text, &value);
    if (!fault && factor_unit_fits(&value) && value.value >= 0)
        return written_out(tally, node, name, value);

    /* A name may begin with digits, as 304不锈钢冷轧卷 does. */
    Factors found = index_find(tally->arena, &tally->declared, text);
    if (!found.count)
        found = library_find(tally->arena, tally->ledger->library, tally->standard->dialect.id, text);
    if (found.count == 1)
        return usable(tally, node, attribute, found.items[0]);
    if (found.count)
        report_clash(tally, node, text, found);
    else if (fault == QUANTITY_NO_NUMBER)
        report_unknown(tally, node, text);
    else
        FAIL(tally->cx, node->place,
             fault             ? quantity_fault_key(fault)
             : value.value < 0 ? "number-negative"
                               : "factor-unit",
             plain(attribute), plain(text), example_for(tally->arena, node, attribute));
    context_blame(tally->cx, attribute);
    return NULL;
}

const Factor *lookup_energy(Tally *tally, const Item *item, Flow flow)
{
    const char *id = flow == FLOW_HEAT ? tally->standard->default_heat : tally->standard->default_electricity;
    if (!id || node_has(item->node, "factor"))
        return lookup_factor(tally, item->node, "factor", item->name);
    const Factor *factor = library_builtin(tally->arena, tally->ledger->library, id);
    tally_note(tally, "default-factor", item->node,
               MESSAGE(tally->cx, "note.default-factor", word_in(tally->cx, "flow", flow_name(flow)),
                       quantity_phrase(tally->arena, factor->value), factor->source));
    return factor;
}

Factor *lookup_derived(Tally *tally, const Node *node, Phrase name, double kgco2e, const Unit *per)
{
    const Unit unit = unit_of(tally->arena, text_format(tally->arena, "kgCO2e/(%s)", per->symbol.in[LANG_ZH]));
    Factor *factor = NEW(tally->arena, Factor);
    *factor = (Factor){.name = name,
                       .value = quantity_in(tally->arena, kgco2e, unit),
                       .origin = ORIGIN_DERIVED,
                       .place = node->place};
    return factor;
}
