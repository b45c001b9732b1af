/* Doubts about figures that the inventory states twice, or in a form that is easily mistaken. */
#include "study/doubts/doubts.h"
#include "study/inventory/labels.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static const Range AGREEING = {0.95, 1.05};
static const double MOST_GSD = 5; /* 95% of the samples then lie within a factor of 25 */

static bool spec_quantity(Arena *arena, const Node *spec, Quantity *value)
{
    const char *text = node_is(spec, "spec") ? node_code(spec, "value") : NULL;
    return text && !quantity_parse(arena, text, value) && value->value > 0;
}

double product_greatest_spec(Arena *arena, const Node *product, const char *topic, const char *unit)
{
    double greatest = 0;
    EACH_CHILD(spec, product) {
        Quantity value;
        if (spec_quantity(arena, spec, &value) && dimension_fits(arena, value.unit.dimension, unit) &&
            prose_suggests(arena, node_text(spec, "name"), topic))
            greatest = fmax(greatest, value.value);
    }
    return greatest;
}

double product_greatest_volts(Arena *arena, const Node *product)
{
    static const char DIGITS[] = "0123456789";
    double greatest = 0;
    EACH_CHILD(spec, product) {
        const char *text = node_is(spec, "spec") ? node_code(spec, "value") : NULL;
        const Phrase name = node_text(spec, "name");
        if (!text || !prose_suggests(arena, name, "voltage") || prose_suggests(arena, name, "inner-voltage"))
            continue;
        for (const char *at = strpbrk(text_fold(arena, text), DIGITS); at; at = strpbrk(at, DIGITS)) {
            const double number = (double)strtoul(at, NULL, 10);
            at += strspn(at, "0123456789. ");
            greatest = *at == 'V' || *at == 'v' ? fmax(greatest, number) : greatest;
        }
    }
    return greatest;
}

/* An element that counts in two stages may have a copy of itself in either. */
static bool are_one_element(const Node *one, const Node *other)
{
    return one == other || one->origin == other || other->origin == one ||
           (one->origin && one->origin == other->origin);
}

/* The one element that gives the attribute: the product, or one of its lines. NULL where several lines do. */
static const Node *only_giver(const Doubts *d, const char *attribute)
{
    if (node_has(d->product, attribute))
        return d->product;
    const Node *giver = NULL;
    EACH(const Item *const, item, d->ledger->items) {
        if (!node_has((*item)->node, attribute))
            continue;
        if (giver && !are_one_element(giver, (*item)->node))
            return NULL;
        giver = (*item)->node;
    }
    return giver;
}

/* A product may list a figure for several conditions, so one <spec> that agrees is enough. */
static const Node *differing_spec(const Doubts *d, const char *attribute, const Quantity *given)
{
    const Node *differing = NULL;
    EACH_CHILD(spec, d->product) {
        Quantity value;
        const Phrase name = node_text(spec, "name");
        if (!spec_quantity(d->arena, spec, &value) || !prose_suggests(d->arena, name, attribute) ||
            prose_suggests(d->arena, name, "other-condition"))
            continue;
        if (!given || !dimension_equal(given->unit.dimension, value.unit.dimension))
            continue;
        if (range_holds(AGREEING, given->value / value.value))
            return NULL;
        differing = spec;
    }
    return differing;
}

static void check_default_life(Doubts *d)
{
    const Quantity *life = d->ledger->lifetime;
    if (!d->ledger->default_lifetime || !stage_in(STAGE_USE, d->ledger->stages))
        return;
    const Node *differing = differing_spec(d, "lifetime", life);
    if (differing)
        DOUBT_LINE(d, "spec-differs", differing, "doubt.spec-default-life", node_text(differing, "name"),
                   node_text(differing, "value"), quantity_phrase(d->arena, life));
}

static void check_specs(Doubts *d, const char *attribute)
{
    const Quantity *given = node_quantity(only_giver(d, attribute), attribute);
    const Node *differing = differing_spec(d, attribute, given);
    if (differing)
        DOUBT_LINE(d, "spec-differs", differing, "doubt.spec-differs", node_text(differing, "name"),
                   node_text(differing, "value"), quantity_phrase(d->arena, given), plain(attribute));
}

static void check_spreads(Doubts *d, const Node *parent)
{
    EACH_CHILD(node, parent) {
        if (doubt_value(node, "gsd") > MOST_GSD)
            doubt_aspect(d, "spread-range", node, "gsd",
                         MESSAGE(d->cx, "doubt.spread",
                                 phrase_or(node_text(node, "name"), label_of_element(d->cx, node)),
                                 plain(node_code(node, "gsd"))));
        check_spreads(d, node);
    }
}

/* A figure whose name is also a topic can be told among the <spec> elements by that topic's words. */
static void check_restated(Doubts *d, const Node *node, Map *checked)
{
    if (!node)
        return;
    EACH(const Attribute, attribute, node->attributes)
        if (attribute->quantity && map_add(d->arena, checked, attribute->name) &&
            prose_has_topic(d->arena, attribute->name))
            check_specs(d, attribute->name);
}

void doubt_statements(Doubts *d)
{
    Map checked = {0};
    check_restated(d, d->product, &checked);
    EACH(const Item *const, item, d->ledger->items)
        check_restated(d, (*item)->node, &checked);
    check_default_life(d);
    check_spreads(d, d->ledger->inventory->root);
}
