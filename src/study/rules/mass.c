/* What goes into a product and what leaves as waste, by mass. */
#include "base/decimal.h"
#include "study/rules/prose.h"
#include "study/rules/shared.h"

#include <math.h>

/* Our own limit. No standard gives one. */
static const double MOST_IMBALANCE = 0.05;

bool item_is_input(const Item *item)
{
    return item->stage == STAGE_RAW_MATERIALS &&
           (node_is(item->node, "material") || node_is(item->node, "component"));
}

bool waste_is_solid(const Node *node)
{
    return node_is(node, "waste") && (!node_has(node, "kind") || node_equals(node, "kind", "solid"));
}

/* A component with no mass of its own weighs what is nested in it. */
static bool is_weighed_above(const Item *item)
{
    for (item = item->component; item; item = item->component)
        if (item->mass)
            return true;
    return false;
}

bool audit_material_kg(const Audit *audit, double *kg)
{
    bool complete = true;
    *kg = 0;
    EACH(const Item *const, at, audit->ledger->items) {
        const Item *item = *at;
        if (!item_is_input(item) || is_weighed_above(item))
            continue;
        *kg += item->mass ? item->mass->value : 0;
        complete =
            complete && (item->mass || node_child(item->node, "material") || node_child(item->node, "component"));
    }
    return complete;
}

typedef enum { WASTE_SOLID, WASTE_WATER, WASTE_OTHER_FLUID } WasteForm;

/* Liquid waste is taken for water, unless it is named as a spent fluid, as 废切削液 is. */
static WasteForm form_of(const Audit *audit, const Item *waste)
{
    if (waste_is_solid(waste->node))
        return WASTE_SOLID;
    const bool spent =
        prose_suggests(audit->arena, waste->name, "fluid") && !prose_suggests(audit->arena, waste->name, "water");
    return node_equals(waste->node, "kind", "water") && !spent ? WASTE_WATER : WASTE_OTHER_FLUID;
}

static double waste_kg(const Audit *audit, Stage stage, WasteForm form)
{
    double kg = 0;
    EACH(const Item *const, at, audit->ledger->items) {
        const Item *item = *at;
        if (item->stage == stage && item->mass && !item->component && node_is(item->node, "waste") &&
            form_of(audit, item) == form)
            kg += item->mass->value;
    }
    return kg;
}

double audit_solid_waste_kg(const Audit *audit, Stage stage)
{
    return waste_kg(audit, stage, WASTE_SOLID);
}

/* The mass of the materials that are named as water, or as something else that can be poured away. */
static double fluid_kg(const Audit *audit)
{
    double kg = 0;
    EACH(const Item *const, at, audit->ledger->items) {
        const Item *item = *at;
        if (item_is_input(item) && node_is(item->node, "material") && item->mass && !is_weighed_above(item) &&
            prose_suggests(audit->arena, item->name, "fluid"))
            kg += item->mass->value;
    }
    return kg;
}

/* Materials and components, less the waste of manufacturing, should come to the gross mass. Waste gas and spent
 * fluids may stem from the materials or from elsewhere, so any part of them may close the gap. Waste water is
 * mostly tap water, and closes it only as far as fluids are among the materials. */
void doubt_mass_balance(Audit *audit)
{
    const Quantity *gross = node_quantity(audit->inventory->product, "gross-mass");
    double bought = 0;
    audit_material_kg(audit, &bought);
    if (!gross || !stage_in(STAGE_RAW_MATERIALS, audit->ledger->stages))
        return;
    const double solid = waste_kg(audit, STAGE_MANUFACTURING, WASTE_SOLID);
    const double water = waste_kg(audit, STAGE_MANUFACTURING, WASTE_WATER);
    const double all = solid + waste_kg(audit, STAGE_MANUFACTURING, WASTE_OTHER_FLUID) +
                       (water > 0 ? fmin(water, fluid_kg(audit)) : 0);
    const double waste = fmin(fmax(bought - gross->value, solid), all),
                 gap = fabs(bought - waste - gross->value) / gross->value;
    if (decimal_compare(gap, MOST_IMBALANCE) > 0)
        AUDIT_DOUBT(audit, "mass-balance", audit->inventory->product, "finding.mass-balance",
                    audit_amount(audit, bought, "kg"), audit_amount(audit, waste, "kg"),
                    audit_amount(audit, gross->value, "kg"), audit_percent(audit, gap));
}
