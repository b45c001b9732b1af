/* Doubts about allocations: the share of a whole model, taken for that of one product. */
#include "study/doubts/doubts.h"

#include "study/inventory/allocation.h"

static bool is_only_allocation(const Doubts *d, const Allocation *allocation)
{
    EACH(const Allocation, other, d->ledger->allocations)
        if (other != allocation && other->process->parent == allocation->process->parent)
            return false;
    return true;
}

/* A process such as moulding goes by the mass of the parts that it makes. Final assembly, and a whole plant, go by
 * the product's. Where manufacturing shares out one process alone, that is the plant, unless it is named for parts.
 */
static bool makes_whole_product(const Doubts *d, const Allocation *allocation)
{
    const Node *process = allocation->process;
    if (node_has(process, "part") || node_is(process->parent, "component"))
        return false;
    const Phrase prose =
        JOIN(d->arena, plain("\n"), node_text(process, "name"), node_text(allocation->node, "basis"));
    if (prose_suggests(d->arena, prose, "whole-product"))
        return true;
    return process->parent == d->ledger->inventory->stages[STAGE_MANUFACTURING] &&
           is_only_allocation(d, allocation) &&
           (prose_suggests(d->arena, prose, "assembly") || !prose_suggests(d->arena, prose, "part-making"));
}

static Range usual_mass(const Doubts *d, const Allocation *allocation)
{
    return makes_whole_product(d, allocation) ? doubt_own_mass(d, 0.6) : (Range){0, 2 * d->product_kg.most};
}

/* One product's value a hundred times from every other's was written in another unit, or for the whole output. */
static bool stands_alone(const Node *allocation, const Node *own)
{
    bool others = false;
    EACH_CHILD(output, allocation) {
        if (output == own)
            continue;
        if (range_holds((Range){0.01, 100}, doubt_value(own, "value") / doubt_value(output, "value")))
            return false;
        others = true;
    }
    return others;
}

static void check_allocation(Doubts *d, const Allocation *allocation)
{
    const Node *node = allocation->node, *output = allocation->measure ? allocation_marked_output(node) : NULL;
    const Quantity *own = output ? node_quantity(output, "value") : node_quantity(node, "own");
    const Phrase name = phrase_or(node_text(allocation->process, "name"), word(d->cx, "element.process"));
    if (!own)
        return;
    const bool in_pieces = dimension_equal(own->unit.dimension, DIMENSION_NONE) && !quantity_is_percent(own) &&
                           (!quantity_is_bare(own) || prose_suggests(d->arena, allocation->basis, "count"));
    /* A part, such as a casting, may go into one product several times. */
    if (!output && in_pieces && own->value > (node_has(allocation->process, "part") ? 100 : 9))
        DOUBT_LINE(d, "allocation-share", allocation->process, "doubt.allocation-count", name, plain(own->digits));
    else if (quantity_is(own, BASE_MASS) && d->product_kg.most > 0 &&
             !range_holds(usual_mass(d, allocation), own->value))
        DOUBT_LINE(d, "allocation-share", allocation->process, "doubt.allocation-mass", name,
                   quantity_phrase(d->arena, own), doubt_figure(d, d->product_kg.most, "kg"));
    else if (output && stands_alone(node, output))
        DOUBT_LINE(d, "allocation-share", allocation->process, "doubt.allocation-value", name,
                   quantity_phrase(d->arena, own));
}

void doubt_allocations(Doubts *d)
{
    EACH(const Allocation, allocation, d->ledger->allocations)
        check_allocation(d, allocation);
}
