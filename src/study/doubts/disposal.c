/* Doubts about waste and recycling. */
#include "study/doubts/doubts.h"

#include <math.h>

/* The whole name, a word such as 制冷剂, or a code within it, as in "R32 vented". */
static bool names_greenhouse_gas(const Doubts *d, Phrase name)
{
    return prose_suggests(d->arena, name, "greenhouse-gas") || greenhouse_gases_in(d, name.in[LANG_ZH]).count > 0;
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

/* Scrap may be listed for its dismantling and again for what follows, but is burnt, buried or recycled only once.
 */
static bool is_treated_finally(const Doubts *d, const Node *waste)
{
    const Phrase treatment = node_text(waste, "treatment");
    return prose_suggests(d->arena, treatment, "final-treatment") &&
           !prose_suggests(d->arena, treatment, "first-treatment");
}

static void check_scrapped_mass(Doubts *d)
{
    double waste_kg = 0, final_kg = 0, recycled_kg = 0;
    bool all_weighed = true;
    EACH(const Item *const, item, d->ledger->items) {
        const Node *node = (*item)->node;
        const bool solid = waste_is_solid(node);
        if ((*item)->stage != STAGE_END_OF_LIFE || (!solid && !node_has_trait(node, ELEMENT_SAVES)))
            continue;
        *(solid ? &waste_kg : &recycled_kg) += (*item)->mass ? (*item)->mass->value : 0;
        final_kg += solid && (*item)->mass && is_treated_finally(d, node) ? (*item)->mass->value : 0;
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
    if (waste_kg > 2.5 * kg.most || final_kg > 1.3 * kg.most ||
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

/* A weighed entry's material, by its line's name or else by its factor's. Either may tell that a steel is
 * stainless. */
static const char *material_of(const Doubts *d, const Entry *entry)
{
    const char *named = common_material(d->arena, entry->item->name);
    const char *of_factor = common_material(d->arena, entry->factor->name);
    return !named || (text_equal(named, "steel") && text_equal(of_factor, "stainless")) ? of_factor : named;
}

static bool is_steel(const char *material)
{
    return material && text_among(material, "steel stainless");
}

/* Whether a purchase may be what is credited. Scrap that is just called steel may hold stainless steel, and a steel
 * that is as dear as the credit may be stainless without saying so. */
static bool may_yield(const Doubts *d, const Entry *purchase, const Entry *credit)
{
    const char *bought = material_of(d, purchase), *credited = material_of(d, credit);
    if (text_equal(bought, credited) || !is_steel(bought) || !is_steel(credited))
        return text_equal(bought, credited);
    return text_equal(credited, "steel") ? !prose_suggests(d->arena, credit->item->name, "carbon-steel")
                                         : purchase->factor->value->value >= 0.75 * credit->factor->value->value;
}

typedef struct {
    double most_kg;
    double dearest; /* the highest factor that it is bought at, or 0 */
} Stock;

/* How much of the credited material the product can hold. Components, and materials of no known kind, may hold any.
 * But where the study lists a material other than steel, it is at most half of a component that is not named for
 * it.
 */
static Stock stock_for(const Doubts *d, const Entry *credit)
{
    const char *material = material_of(d, credit);
    double own_kg = 0, other_kg = 0, mixed_kg = 0, dearest = 0;
    EACH(const Entry *const, at, d->ledger->entries) {
        const Entry *entry = *at;
        if (entry->flow != FLOW_MATERIAL || !dimension_equal(entry->activity.dimension, DIMENSION_OF(BASE_MASS)) ||
            !material_of(d, entry))
            continue;
        const bool same = may_yield(d, entry, credit);
        *(same ? &own_kg : &other_kg) += entry->activity.value;
        dearest = fmax(dearest, same ? entry->factor->value->value : 0);
    }
    EACH(const Item *const, at, d->ledger->items) {
        const Item *item = *at;
        if (own_kg > 0 && !is_steel(material) && node_is(item->node, "component") && item_is_input(item) &&
            item->mass && !node_child(item->node, "material") && !node_child(item->node, "component") &&
            !prose_suggests(d->arena, item->name, material))
            mixed_kg += item->mass->value;
    }
    return (Stock){fmax(own_kg, d->product_kg.most - other_kg - mixed_kg / 2), dearest};
}

/* The mass that is recovered. An entry's own activity may be less, where a standard credits only a share of it. */
static double recovered_kg(const Entry *credit)
{
    const Quantity *rate = node_quantity(credit->node, "rate");
    return credit->item->mass ? credit->item->mass->value * (rate ? rate->value : 1) : credit->activity.value;
}

/* `sums` holds what the lines before it have credited of each material. */
static void check_credited_material(Doubts *d, const Entry *credit, Map *sums)
{
    const char *material = material_of(d, credit);
    if (!material)
        return;
    double *kg = map_get(sums, material);
    kg = kg ? kg : NEW(d->arena, double);
    *kg += recovered_kg(credit);
    map_put(d->arena, sums, material, kg);
    const Stock stock = stock_for(d, credit);
    if (d->product_kg.most > 0 && *kg > 1.05 * stock.most_kg) {
        DOUBT_LINE(d, "credit-range", credit->node, "doubt.credit-mass", credit->item->name,
                   doubt_figure(d, *kg, "kg"), doubt_figure(d, stock.most_kg, "kg"));
        *kg = 0; /* so that the next line of this material is not doubted for the same slip */
    } else if (stock.dearest > 0 && credit->factor->value->value > 2 * stock.dearest) {
        DOUBT_LINE(d, "credit-range", credit->node, "doubt.credit-same-material", credit->item->name,
                   doubt_figure(d, credit->factor->value->value, "kgCO2e/kg"),
                   doubt_figure(d, stock.dearest, "kgCO2e/kg"));
    }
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
    Map credited_kg = {0};
    EACH(const Entry *const, entry, ledger->entries)
        if ((*entry)->flow == FLOW_RECYCLING && (*entry)->counting == COUNTED && (*entry)->kgco2e < 0 &&
            dimension_equal((*entry)->activity.dimension, DIMENSION_OF(BASE_MASS)))
            check_credited_material(d, *entry, &credited_kg);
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
