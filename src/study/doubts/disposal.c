/* Doubts about waste and recycling. */
#include "study/doubts/doubts.h"

#include <ctype.h>
#include <math.h>
#include <string.h>

static bool is_greenhouse_gas(const Doubts *d, const char *name)
{
    const Gas *gas = gases_find(d->arena, &d->ledger->library->gases, name);
    double gwp = 0;
    Weighing used = {0};
    return gas && !gas_weigh(d->arena, gas, "ar6", &gwp, &used);
}

/* The whole name, a word such as 制冷剂, or a code within it, as in "R32 vented". */
static bool names_greenhouse_gas(const Doubts *d, Phrase name)
{
    static const char IN_CODES[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-";
    if (is_greenhouse_gas(d, name.in[LANG_ZH]) || prose_suggests(d->arena, name, "greenhouse-gas"))
        return true;
    for (const char *at = text_fold(d->arena, name.in[LANG_ZH]); *at;) {
        const size_t length = strspn(at, IN_CODES);
        if (length > 2 && isalpha((unsigned char)*at) && is_greenhouse_gas(d, text_copy(d->arena, at, length)))
            return true;
        at += length ? length : 1;
    }
    return false;
}

/* factor="none" lists a pollutant of waste gas or water. Anything that is burnt, buried or hauled has a footprint.
 */
static void check_listed_only(Doubts *d, const Item *item)
{
    const Node *node = item->node;
    const Phrase treatment = node_text(node, "treatment");
    const bool bulky = item->mass && item->mass->value > 0.01 * d->product_kg.most;
    /* A pollutant may have been listed without its kind. */
    const bool surely_solid = node_has(node, "kind") || (item->mass && (phrase_given(treatment) || bulky));
    if (names_greenhouse_gas(d, item->name))
        DOUBT_LINE(d, "waste-not-counted", node, "doubt.gas-not-counted", item->name);
    else if ((waste_is_solid(node) && surely_solid) ||
             (item->mass && prose_suggests(d->arena, treatment, "burning")))
        DOUBT_LINE(d, "waste-not-counted", node, "finding.waste-not-counted", item->name);
}

/* A gas that is let out counts by its GWP, which the factor of a treatment is not. */
static void check_venting(Doubts *d, const Item *item)
{
    if (node_equals(item->node, "kind", "gas") &&
        prose_suggests(d->arena, node_text(item->node, "treatment"), "venting") &&
        !prose_suggests(d->arena, node_text(item->node, "treatment"), "burning") &&
        names_greenhouse_gas(d, item->name))
        DOUBT_LINE(d, "waste-not-counted", item->node, "doubt.gas-as-waste", item->name);
}

/* Plastic and oil are mostly fossil carbon, so burning a kilogram gives two to three of CO2. */
static void check_burning(Doubts *d, const Entry *entry)
{
    const Item *item = entry->item;
    const double per_kg = entry->factor->value->value;
    if (dimension_equal(entry->activity.dimension, DIMENSION_OF(BASE_MASS)) && per_kg < 0.5 &&
        prose_suggests(d->arena, node_text(item->node, "treatment"), "burning") &&
        prose_suggests(d->arena, item->name, "plastic"))
        DOUBT_LINE(d, "factor-range", item->node, "doubt.burnt-plastic", item->name,
                   doubt_figure(d, per_kg, "kgCO2e/kg"));
}

static void check_scrapped_mass(Doubts *d)
{
    double waste_kg = 0, recycled_kg = 0;
    bool all_weighed = true;
    EACH(const Item *const, item, d->ledger->items) {
        const Node *node = (*item)->node;
        const bool solid = waste_is_solid(node);
        if ((*item)->stage != STAGE_END_OF_LIFE || (!solid && !node_has_trait(node, ELEMENT_SAVES)))
            continue;
        *(solid ? &waste_kg : &recycled_kg) += (*item)->mass ? (*item)->mass->value : 0;
        all_weighed = all_weighed && (*item)->mass;
    }
    const Node *stage = d->ledger->inventory->stages[STAGE_END_OF_LIFE];
    const Range kg = d->product_kg;
    if (kg.most <= 0)
        return;
    if (recycled_kg > 1.05 * kg.most)
        doubt_aspect(d, "recycled-mass", stage, "recycled",
                     MESSAGE(d->cx, "finding.recycled-mass", doubt_figure(d, recycled_kg, "kg"),
                             doubt_figure(d, kg.most, "kg")));
    /* The same scrap may be listed for its dismantling and again for its treatment. */
    if (waste_kg > 2.5 * kg.most ||
        (all_weighed && waste_kg + recycled_kg > 0 && waste_kg + recycled_kg < 0.2 * kg.least))
        doubt_aspect(d, "scrapped-mass", stage, "waste",
                     MESSAGE(d->cx, "doubt.scrapped-mass", doubt_figure(d, fmax(waste_kg, recycled_kg), "kg"),
                             doubt_figure(d, kg.most, "kg")));
}

/* Where all that is bought is weighed material, none can be credited at a factor far above the dearest one's. */
static void check_credited_factors(Doubts *d)
{
    double dearest = 0;
    EACH(const Entry *const, entry, d->ledger->entries) {
        const bool material = (*entry)->flow == FLOW_MATERIAL;
        if ((*entry)->flow == FLOW_COMPONENT ||
            (material && !dimension_equal((*entry)->activity.dimension, DIMENSION_OF(BASE_MASS))))
            return;
        dearest = fmax(dearest, material ? (*entry)->factor->value->value : 0);
    }
    EACH(const Entry *const, at, d->ledger->entries) {
        const Entry *entry = *at;
        if (entry->flow == FLOW_RECYCLING && entry->counting == COUNTED && entry->kgco2e < 0 && dearest > 0 &&
            dimension_equal(entry->activity.dimension, DIMENSION_OF(BASE_MASS)) &&
            entry->factor->value->value > 2 * dearest)
            DOUBT_LINE(d, "credit-range", entry->node, "doubt.credit-factor", entry->item->name,
                       doubt_figure(d, entry->factor->value->value, "kgCO2e/kg"),
                       doubt_figure(d, dearest, "kgCO2e/kg"));
    }
}

/* A weighed entry's material, by its line's name or else by its factor's. */
static const char *material_of(const Doubts *d, const Entry *entry)
{
    const char *named = common_material(d->arena, entry->item->name);
    const char *material = named ? named : common_material(d->arena, entry->factor->name);
    return text_equal(material, "stainless") ? "steel" : material;
}

/* Components, and materials of no known kind, may hold any material. So they raise the mass that can be credited.
 */
static void check_credited_material(Doubts *d, const Entry *credit)
{
    const char *material = material_of(d, credit);
    if (!material)
        return;
    double other_kg = 0, own_kg = 0, dearest = 0;
    EACH(const Entry *const, at, d->ledger->entries) {
        const Entry *entry = *at;
        const char *bought = entry->flow == FLOW_MATERIAL ? material_of(d, entry) : NULL;
        if (!bought || !dimension_equal(entry->activity.dimension, DIMENSION_OF(BASE_MASS)))
            continue;
        const bool same = text_equal(bought, material);
        *(same ? &own_kg : &other_kg) += entry->activity.value;
        dearest = fmax(dearest, same ? entry->factor->value->value : 0);
    }
    const double most_kg = fmax(own_kg, d->product_kg.most - other_kg);
    if (d->product_kg.most > 0 && credit->activity.value > 1.2 * most_kg)
        DOUBT_LINE(d, "credit-range", credit->node, "doubt.credit-mass", credit->item->name,
                   doubt_figure(d, credit->activity.value, "kg"), doubt_figure(d, most_kg, "kg"));
    else if (dearest > 0 && credit->factor->value->value > 2 * dearest)
        DOUBT_LINE(d, "credit-range", credit->node, "doubt.credit-same-material", credit->item->name,
                   doubt_figure(d, credit->factor->value->value, "kgCO2e/kg"),
                   doubt_figure(d, dearest, "kgCO2e/kg"));
}

/* A credit gives back what making the material cost, so it cannot pass what all the purchases were charged. */
static void check_credits(Doubts *d)
{
    const Ledger *ledger = d->ledger;
    const double *bought = ledger->by_flow[STAGE_RAW_MATERIALS];
    const double charged = ledger->by_stage[STAGE_RAW_MATERIALS] - bought[FLOW_TRANSPORT];
    const double credit = -ledger->by_flow[STAGE_END_OF_LIFE][FLOW_RECYCLING];
    if (credit > 0 && credit > charged * 1.001) {
        doubt_aspect(d, "credit-range", ledger->inventory->stages[STAGE_END_OF_LIFE], "credit",
                     MESSAGE(d->cx, "doubt.credit-above-purchases", doubt_figure(d, credit, "kgCO2e"),
                             doubt_figure(d, charged, "kgCO2e")));
        return;
    }
    Map by_name = {0};
    EACH(const Entry *const, entry, ledger->entries) {
        if ((*entry)->flow != FLOW_MATERIAL || credit <= 0)
            continue;
        double *sum = map_get(&by_name, (*entry)->item->name.in[LANG_ZH]);
        sum = sum ? sum : NEW(d->arena, double);
        *sum += (*entry)->kgco2e;
        map_put(d->arena, &by_name, (*entry)->item->name.in[LANG_ZH], sum);
    }
    /* Bought components hold the same material, under other names. */
    EACH(const Entry *const, entry, ledger->entries) {
        const double *sum = (*entry)->credit && (*entry)->counting == COUNTED
                                ? map_get(&by_name, (*entry)->item->name.in[LANG_ZH])
                                : NULL;
        if (sum && -(*entry)->kgco2e > 1.5 * *sum + bought[FLOW_COMPONENT])
            DOUBT_LINE(d, "credit-range", (*entry)->node, "doubt.credit-above-material", (*entry)->item->name,
                       doubt_figure(d, -(*entry)->kgco2e, "kgCO2e"), doubt_figure(d, *sum, "kgCO2e"));
    }
    check_credited_factors(d);
    EACH(const Entry *const, entry, ledger->entries)
        if ((*entry)->flow == FLOW_RECYCLING && (*entry)->counting == COUNTED && (*entry)->kgco2e < 0 &&
            dimension_equal((*entry)->activity.dimension, DIMENSION_OF(BASE_MASS)))
            check_credited_material(d, *entry);
}

void doubt_disposal(Doubts *d)
{
    EACH(const Item *const, item, d->ledger->items)
        if (node_is((*item)->node, "waste") && node_equals((*item)->node, "factor", "none"))
            check_listed_only(d, *item);
    EACH(const Entry *const, entry, d->ledger->entries)
        if ((*entry)->flow == FLOW_WASTE) {
            check_burning(d, *entry);
            check_venting(d, (*entry)->item);
        }
    check_scrapped_mass(d);
    check_credits(d);
}
