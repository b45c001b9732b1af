#include "study/inventory/periodic.h"

#include "base/decimal.h"
#include "study/inventory/paths.h"

static void collect(Arena *arena, const Node *parent, OldFigures *found)
{
    EACH_CHILD(node, parent) {
        if (!node->element || node_is(node, "scenarios"))
            continue;
        EACH(const Attribute, twin, node->attributes) {
            const char *attribute = schema_previous_of(arena, twin->name);
            const Quantity *figure = attribute ? node_quantity(node, attribute) : NULL;
            Quantity previous;
            if (figure && quantity_parse(arena, twin->text, &previous) == QUANTITY_OK &&
                dimension_equal(figure->unit.dimension, previous.unit.dimension))
                PUSH(arena, *found, (OldFigure){node, attribute, previous});
        }
        collect(arena, node, found);
    }
}

OldFigures periodic_twinned_figures(Arena *arena, const Node *root)
{
    OldFigures found = {0};
    collect(arena, root, &found);
    return found;
}

/* Quantities are compared, so that 1500 g does not pass for a new value of 1.5 kg. */
OldFigures periodic_old_figures(Arena *arena, const Node *root)
{
    const OldFigures twinned = periodic_twinned_figures(arena, root);
    OldFigures found = {0};
    EACH(const OldFigure, figure, twinned)
        if (!decimal_compare(node_quantity(figure->node, figure->attribute)->value, figure->previous.value))
            PUSH(arena, found, *figure);
    return found;
}

bool periodic_is_blank_reading(const Node *node)
{
    return node_is(node, "reading") && !node_written(node, "amount") &&
           node_written(node->parent, "amount" PREVIOUS_SUFFIX);
}

bool periodic_awaits_readings(const Node *line)
{
    EACH_CHILD(child, line)
        if (node_is(child, "reading") && !periodic_is_blank_reading(child))
            return false;
    return node_child(line, "reading") && !node_written(line, "amount");
}
