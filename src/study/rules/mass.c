/* What goes into a product and what leaves as waste, by mass. */
#include "base/decimal.h"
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

static double waste_kg(const Audit *audit, Stage stage, bool solid_only)
{
    double kg = 0;
    EACH(const Item *const, at, audit->ledger->items) {
        const Item *item = *at;
        if (item->stage == stage && item->mass && !item->component &&
            (solid_only ? waste_is_solid(item->node) : node_is(item->node, "waste")))
            kg += item->mass->value;
    }
    return kg;
}

double audit_solid_waste_kg(const Audit *audit, Stage stage)
{
    return waste_kg(audit, stage, true);
}

/* Materials and components, less the waste of manufacturing, should come to the gross mass. Liquid and gaseous
 * waste may stem from the materials, as cutting fluid does, or from water and air, so any part of it may close the
 * gap. */
void doubt_mass_balance(Audit *audit)
{
    const Quantity *gross = node_quantity(audit->inventory->product, "gross-mass");
    double bought = 0;
    audit_material_kg(audit, &bought);
    if (!gross || !stage_in(STAGE_RAW_MATERIALS, audit->ledger->stages))
        return;
    const double solid = waste_kg(audit, STAGE_MANUFACTURING, true),
                 all = waste_kg(audit, STAGE_MANUFACTURING, false);
    const double waste = fmin(fmax(bought - gross->value, solid), all),
                 gap = fabs(bought - waste - gross->value) / gross->value;
    if (decimal_compare(gap, MOST_IMBALANCE) > 0)
        AUDIT_DOUBT(audit, "mass-balance", audit->inventory->product, "finding.mass-balance",
                    audit_amount(audit, bought, "kg"), audit_amount(audit, waste, "kg"),
                    audit_amount(audit, gross->value, "kg"), audit_percent(audit, gap));
}
