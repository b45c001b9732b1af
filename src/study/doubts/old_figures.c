/* Doubts about figures that are still those of the last data period. */
#include "study/doubts/doubts.h"

#include "study/inventory/periodic.h"

/* A line goes by its title. What stands in a line or a process goes by that one's title and then its own name. */
static Phrase title_of(const Doubts *d, const Map *items, const Node *node)
{
    if (!node->parent)
        return plain(NULL);
    const Item *const *item = map_get(items, map_key_of(d->arena, node));
    if (item)
        return item_title(d->cx, *item);
    const bool is_section = !node->parent->parent;
    const Phrase own = phrase_or(node_text(node, "name"),
                                 is_section ? plain(NULL) : word_in(d->cx, "old-figure-holder", node->tag));
    return JOIN(d->arena, word(d->cx, "part-separator"), title_of(d, items, node->parent), own);
}

void doubt_old_figures(Doubts *d)
{
    const OldFigures figures = periodic_old_figures(d->arena, d->ledger->inventory->root);
    Map items = {0};
    for (size_t i = 0; figures.count && i < d->ledger->items.count; i++) {
        const Item **item = &d->ledger->items.items[i];
        map_put(d->arena, &items, map_key_of(d->arena, (*item)->node), (void *)item);
    }
    EACH(const OldFigure, figure, figures) {
        const Phrase title = title_of(d, &items, figure->node);
        const Phrase value = plain(node_code(figure->node, figure->attribute));
        const Phrase named =
            JOIN(d->arena, plain(" "), word_in(d->cx, "old-figure-name", figure->attribute), value);
        const bool is_monthly = text_equal(figure->attribute, "amount") && periodic_awaits_readings(figure->node);
        doubt_aspect(d, "old-figure", figure->node, figure->attribute,
                     is_monthly
                         ? MESSAGE(d->cx, "doubt.old-readings", title, value)
                         : MESSAGE(d->cx, "doubt.old-figure", title, value, plain(figure->attribute), named));
    }
}
