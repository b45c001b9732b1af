/* Doubts about a stage that holds something, but not the thing that such a stage is mostly made of. */
#include "study/doubts/doubts.h"

#include "study/rules/shared.h"

static bool holds_only_transport(const Doubts *d, Stage stage)
{
    bool any = false;
    EACH(const Item *const, item, d->ledger->items) {
        if ((*item)->stage != stage || (*item)->node->parent == d->product)
            continue;
        if (!text_among((*item)->node->tag, "transport shipment"))
            return false;
        any = true;
    }
    return any;
}

void doubt_gaps(Doubts *d)
{
    const Node *const *stages = d->ledger->inventory->stages;
    if (audit_lacks_energy(d->audit, STAGE_MANUFACTURING))
        doubt_aspect(d, "energy-missing", stages[STAGE_MANUFACTURING], "energy",
                     MESSAGE(d->cx, "doubt.energy-missing", stage_name(d->cx, d->ledger, STAGE_MANUFACTURING)));
    if (holds_only_transport(d, STAGE_END_OF_LIFE))
        audit_doubt(d->audit, "disposal-missing", stages[STAGE_END_OF_LIFE], message_of(d->cx, "finding.disposal"));
}
