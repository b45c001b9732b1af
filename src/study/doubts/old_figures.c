/* Doubts about figures that are still those of the last data period, or are very far from them. */
#include "study/doubts/doubts.h"

#include "study/inventory/periodic.h"

/* A misplaced decimal point passes it, even where the true figure has moved by half the other way. */
static const double WIDEST_CHANGE = 5;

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

static Phrase named_figure(const Doubts *d, const OldFigure *figure)
{
    return JOIN(d->arena, plain(" "), word_in(d->cx, "old-figure-name", figure->attribute),
                plain(node_code(figure->node, figure->attribute)));
}

static void doubt_unchanged(Doubts *d, const OldFigure *figure, Phrase title)
{
    const Phrase value = plain(node_code(figure->node, figure->attribute));
    const bool is_monthly = text_equal(figure->attribute, "amount") && periodic_awaits_readings(figure->node);
    doubt_aspect(d, "old-figure", figure->node, figure->attribute,
                 is_monthly ? MESSAGE(d->cx, "doubt.old-readings", title, value)
                            : MESSAGE(d->cx, "doubt.old-figure", title, value, plain(figure->attribute),
                                      named_figure(d, figure)));
}

/* Shares are held to their sum instead, and the sum of a few months' readings is no year's figure. */
static bool has_leapt(const OldFigure *figure)
{
    const double now = doubt_value(figure->node, figure->attribute), before = figure->previous.value;
    EACH_CHILD(child, figure->node)
        if (periodic_is_blank_reading(child))
            return false;
    return now > 0 && before > 0 && !text_equal(figure->attribute, "share") &&
           !range_holds((Range){1 / WIDEST_CHANGE, WIDEST_CHANGE}, now / before);
}

void doubt_old_figures(Doubts *d)
{
    const Node *root = d->ledger->inventory->root;
    const OldFigures twinned = periodic_twinned_figures(d->arena, root);
    if (!twinned.count)
        return;
    Map items = {0};
    for (size_t i = 0; i < d->ledger->items.count; i++) {
        const Item **item = &d->ledger->items.items[i];
        map_put(d->arena, &items, map_key_of(d->arena, (*item)->node), (void *)item);
    }
    const OldFigures unchanged = periodic_old_figures(d->arena, root);
    EACH(const OldFigure, figure, unchanged)
        doubt_unchanged(d, figure, title_of(d, &items, figure->node));
    EACH(const OldFigure, figure, twinned)
        if (has_leapt(figure) && !doubts_cover(d, figure->node))
            doubt_aspect(d, "changed-figure", figure->node, figure->attribute,
                         MESSAGE(d->cx, "doubt.changed-figure", title_of(d, &items, figure->node),
                                 named_figure(d, figure), quantity_phrase(d->arena, &figure->previous),
                                 doubt_figure(d, WIDEST_CHANGE, "")));
}
