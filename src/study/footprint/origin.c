#include "study/footprint/origin.h"

#include "study/inventory/edit.h"

bool item_is_in_bought_part(const Item *item)
{
    for (const Item *around = item->component; around; around = around->component)
        if (!node_flag(around->node, "made"))
            return true;
    return false;
}

bool item_is_brought_in(const Item *item)
{
    return !item_is_in_bought_part(item) && (node_is(item->node, "material") || node_is(item->node, "component")) &&
           !node_flag(item->node, "made");
}

bool line_is_accepted(const Node *line)
{
    const char *accepted =
        node_is(line, "component") || node_is(line, "material") ? node_code(line, "accepted") : NULL;
    return accepted && (node_equals(line, "factor", accepted) || node_equals(line, "footprint", accepted));
}

bool holds_accepted_factor(const Node *node)
{
    EACH_CHILD(child, node)
        if (holds_accepted_factor(child))
            return true;
    return line_is_accepted(node);
}

size_t confirm_accepted_factors(Arena *arena, Node *node)
{
    size_t confirmed = line_is_accepted(node);
    edit_set(arena, node, "accepted", NULL);
    for (Node *child = node->first_child; child; child = child->next)
        confirmed += confirm_accepted_factors(arena, child);
    return confirmed;
}

bool supplier_rests_on_line(const Node *supplier)
{
    const char *factor = node_is(supplier, "supplier") ? node_code(supplier, "worked-with") : NULL;
    return factor && node_equals(supplier->parent, "factor", factor);
}

bool entry_is_accepted(const Entry *entry)
{
    return (entry->flow == FLOW_MATERIAL || entry->flow == FLOW_COMPONENT) &&
           (!entry->supplier || supplier_rests_on_line(entry->supplier)) && line_is_accepted(entry->item->node);
}

Phrase item_grade(const Context *cx, const Item *item)
{
    const bool of_part = node_is(item->node, "material") && node_has(item->node, "part");
    return JOIN(cx->arena, plain(" "), item->name, of_part ? plain(NULL) : node_text(item->node, "model"));
}
