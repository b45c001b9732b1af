#include "exchange/bill/figure.h"

#include "exchange/bill/marks.h"
#include "study/footprint/origin.h"
#include "study/inventory/edit.h"

bool line_is_part(const Node *node)
{
    return node_is(node, "material") || node_is(node, "component");
}

bool line_has_parts(const Node *node)
{
    EACH_CHILD(child, node)
        if (line_is_part(child) || (node_is(child, "process") && line_has_parts(child)))
            return true;
    return false;
}

const char *line_supplier(const Node *line)
{
    const Node *first = node_child(line, "supplier");
    EACH_CHILD(child, line)
        if (child != first && node_is(child, "supplier"))
            return NULL;
    return node_code(first, "name");
}

bool names_agree(Arena *arena, const char *one, const char *other)
{
    return one && other ? text_equal(text_key(arena, one), text_key(arena, other)) : one == other;
}

const char *figure_text(const Node *node)
{
    return node_code(node, node_has(node, "report")      ? "report"
                           : node_has(node, "footprint") ? "footprint"
                                                         : "factor");
}

const Node *figure_declared(const Node *root, const char *name)
{
    EACH_CHILD(own, name ? node_child(root, "factors") : NULL)
        if (node_equals(own, "id", name) || node_equals(own, "name", name))
            return own;
    return NULL;
}

/* Whether a line that does not come from this supplier uses the declared factor too. */
static bool serves_others(Arena *arena, const Node *parent, const char *factor, const char *supplier)
{
    EACH_CHILD(node, parent)
        if ((line_is_part(node) && text_equal(figure_text(node), factor) && line_supplier(node) &&
             !names_agree(arena, line_supplier(node), supplier)) ||
            serves_others(arena, node, factor, supplier))
            return true;
    return false;
}

static bool is_verified(const Node *node)
{
    return node_equals(node, "verified", "true");
}

FigureBasis figure_basis(Arena *arena, const Node *root, const Node *line)
{
    const char *figure = figure_text(line);
    if (!figure)
        return BASIS_NONE;
    const Node *declared = figure_declared(root, figure);
    if (node_has(line, "report") || is_verified(line) || is_verified(declared) ||
        node_equals(declared, "data", "primary") || node_equals(declared, "data", "site"))
        return BASIS_SUPPLIER;
    if (line_is_accepted(line) || text_equal(marks_read(arena, line).picked, mark_now(arena, line, ASPECT_FACTOR)))
        return BASIS_GRADE;
    Quantity value;
    if (!declared)
        return quantity_parse(arena, figure, &value) == QUANTITY_OK ? BASIS_SUPPLIER : BASIS_GENERAL;
    return node_equals(declared, "data", "secondary") || node_equals(declared, "proxy", "true") ||
                   serves_others(arena, node_child(root, "raw-materials"), figure, line_supplier(line))
               ? BASIS_GENERAL
               : BASIS_SUPPLIER;
}

const char *figure_own_source(Arena *arena, const Node *root, const Node *line)
{
    const char *const sources[] = {node_code(line, "report"), node_code(line, "factor-source"),
                                   node_code(figure_declared(root, figure_text(line)), "source")};
    for (size_t i = 0; i < COUNT_OF(sources) && figure_text(line); i++)
        if (sources[i])
            return figure_basis(arena, root, line) == BASIS_GRADE ? NULL : sources[i];
    return NULL;
}

const char *figure_drop(Arena *arena, Node *node)
{
    static const char *const NAMES[] = {
        "factor",  "footprint", "factor-source", "factor-source-en", "verified", "accepted",    "report",
        "product", "boundary",  "data-from",     "data-to",          "gwp-set",  "worked-with", "coarse"};
    const char *figure = figure_text(node);
    for (size_t i = 0; i < COUNT_OF(NAMES); i++)
        edit_set(arena, node, NAMES[i], NULL);
    return figure;
}
