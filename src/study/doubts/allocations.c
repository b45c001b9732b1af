/* Doubts about allocations: the share of a whole model, taken for that of one product. */
#include "study/doubts/doubts.h"

static const Node *own_output(const Node *allocation)
{
    EACH_CHILD(output, allocation)
        if (node_flag(output, "this"))
            return output;
    return NULL;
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
    const Node *node = allocation->node, *output = allocation->measure ? own_output(node) : NULL;
    const Quantity *own = output ? node_quantity(output, "value") : node_quantity(node, "own");
    const Phrase name = phrase_or(node_text(allocation->process, "name"), word(d->cx, "element.process"));
    if (!own)
        return;
    const bool in_pieces = dimension_equal(own->unit.dimension, DIMENSION_NONE) && !quantity_is_percent(own) &&
                           (!quantity_is_bare(own) || prose_suggests(d->arena, allocation->basis, "count"));
    /* A part, such as a casting, may go into one product several times. */
    if (!output && in_pieces && own->value > (node_has(allocation->process, "part") ? 100 : 9))
        DOUBT_LINE(d, "allocation-share", allocation->process, "doubt.allocation-count", name, plain(own->digits));
    else if (quantity_is(own, BASE_MASS) && d->product_kg.most > 0 && own->value > 3 * d->product_kg.most)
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
