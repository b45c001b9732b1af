/* Doubts about the product's own figures, and about the masses of its components. */
#include "study/doubts/doubts.h"

static void check_masses(Doubts *d)
{
    const Quantity *net = node_quantity(d->product, "net-mass"), *gross = node_quantity(d->product, "gross-mass");
    if (net && gross && !range_holds((Range){0.2, 1}, net->value / gross->value))
        doubt_aspect(d, "net-mass", d->product, "net-mass",
                     MESSAGE(d->cx, net->value > gross->value ? "finding.net-mass" : "doubt.net-far-below",
                             quantity_phrase(d->arena, net), quantity_phrase(d->arena, gross)));
    const Quantity *carbon = node_quantity(d->product, "biogenic-carbon");
    if (carbon && d->product_kg.most > 0 && carbon->value > d->product_kg.most * 0.6) /* wood is half carbon */
        doubt_aspect(d, "biogenic-carbon", d->product, "biogenic-carbon",
                     MESSAGE(d->cx, "doubt.biogenic-carbon", quantity_phrase(d->arena, carbon),
                             doubt_figure(d, d->product_kg.most, "kg")));
}

static void check_lifetime(Doubts *d)
{
    const double usual = d->ledger->standard->default_life_years;
    const Range years = usual > 0 ? (Range){usual * 0.3, usual * 4} : (Range){3, 70};
    const Quantity *life = d->ledger->lifetime;
    if (life && stage_in(STAGE_USE, d->ledger->stages) && !range_holds(years, life->value))
        doubt_aspect(d, "lifetime-range", d->product, "lifetime",
                     MESSAGE(d->cx, "doubt.lifetime", quantity_phrase(d->arena, life), doubt_range(d, years, "a")));
}

/* The lines nested in a component are for one piece, and it is easy to give them for all the pieces. */
static void check_contents(Doubts *d, size_t index)
{
    const Item *component = d->ledger->items.items[index];
    if (!node_is(component->node, "component") || !component->mass || component->mass->value <= 0 ||
        node_child(component->node, "supplier"))
        return;
    double kg = 0;
    bool all_weighed = true;
    for (size_t i = index + 1; i < d->ledger->items.count && d->ledger->items.items[i]->component; i++) {
        const Item *inner = d->ledger->items.items[i];
        if (inner->component != component ||
            (!node_is(inner->node, "material") && !node_is(inner->node, "component")))
            continue;
        kg += inner->mass ? inner->mass->value : 0;
        all_weighed = all_weighed && inner->mass;
    }
    if (kg > 0 && !range_holds((Range){all_weighed ? 0.3 : 0, 3}, kg / component->mass->value))
        DOUBT_LINE(d, "component-mass", component->node, "doubt.component-mass", item_title(d->cx, component),
                   doubt_figure(d, kg, "kg"), doubt_figure(d, component->mass->value, "kg"));
}

void doubt_product(Doubts *d)
{
    check_masses(d);
    check_lifetime(d);
    for (size_t i = 0; i < d->ledger->items.count; i++)
        check_contents(d, i);
}
