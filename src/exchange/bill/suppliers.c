#include "exchange/bill/suppliers.h"

#include "exchange/bill/figure.h"
#include "study/inventory/edit.h"

static void add_names(Arena *arena, const Node *parent, const char *passed_over, Map *names)
{
    EACH_CHILD(node, parent) {
        if (node_is(node, "supplier") && node_code(node, "name"))
            map_add(arena, names, text_key(arena, node_code(node, "name")));
        if (!node_is(node, passed_over))
            add_names(arena, node, passed_over, names);
    }
}

static void remove_replaced(Arena *arena, Node *root, Node *list, const Bill *bill)
{
    Map named = {0}, replaced = {0};
    add_names(arena, root, "suppliers", &named);
    EACH(BillLine *const, line, bill->lines)
        if ((*line)->former_supplier)
            map_add(arena, &replaced, text_key(arena, (*line)->former_supplier));
    for (Node *row = list->first_child; row; row = row->next) {
        const char *key = node_code(row, "name") ? text_key(arena, node_code(row, "name")) : "";
        if (map_get(&replaced, key) && !map_get(&named, key) && row->attributes.count == 1 && !row->first_child)
            edit_remove(row);
    }
}

size_t bill_list_suppliers(Arena *arena, Node *root, const Bill *bill)
{
    Map listed = {0};
    add_names(arena, node_child(root, "suppliers"), "transport", &listed);
    size_t added = 0;
    EACH(BillLine *const, line, bill->lines) {
        const char *name = line_supplier((*line)->merged);
        if (!name || !map_add(arena, &listed, text_key(arena, name)))
            continue;
        Node *list = edit_child(arena, root, "suppliers", root->place);
        Node *row = edit_new(arena, "supplier", (*line)->node->place);
        edit_set(arena, row, "name", name);
        edit_put(list, edit_last_child(list), row);
        added++;
    }
    if (node_child(root, "suppliers"))
        remove_replaced(arena, root, edit_child(arena, root, "suppliers", root->place), bill);
    return added;
}
