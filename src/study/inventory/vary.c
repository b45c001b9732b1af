#include "study/inventory/vary.h"

#include "study/inventory/edit.h"
#include "study/inventory/inventory.h"

typedef enum { BY_ID, BY_TAG, BY_NAME, WAY_COUNT } Way;

/* In one walk, as every change of every model of a family makes one. */
static void collect(Arena *arena, const Node *parent, const char *target, VaryNodes found[WAY_COUNT])
{
    for (Node *node = parent->first_child; node; node = node->next) {
        if (*node->tag == *target && node_is(node, target))
            PUSH(arena, found[BY_TAG], node);
        EACH(const Attribute, attribute, node->attributes)
            if (*attribute->text == *target && text_equal(attribute->text, target) &&
                text_among(attribute->name, "id name"))
                PUSH(arena, found[text_equal(attribute->name, "id") ? BY_ID : BY_NAME], node);
        if (node->first_child)
            collect(arena, node, target, found);
    }
}

VaryTargets vary_targets(Arena *arena, const Node *root, const char *target)
{
    VaryNodes found[WAY_COUNT] = {0};
    if (target)
        collect(arena, root, target, found);
    const Way way = found[BY_ID].count ? BY_ID : found[BY_TAG].count ? BY_TAG : BY_NAME;
    return (VaryTargets){found[way], way == BY_ID};
}

bool vary_finds(Arena *arena, const Node *root, const char *target)
{
    return vary_targets(arena, root, target).nodes.count;
}

const Node *vary_target(Arena *arena, const Node *root, const char *target)
{
    const VaryNodes found = vary_targets(arena, root, target).nodes;
    return found.count == 1 ? found.items[0] : NULL;
}

void vary_set(Arena *arena, Node *target, const char *attribute, const char *value, Place place)
{
    edit_set(arena, target, attribute, value);
    target->place = place;
    if (text_equal(attribute, "amount")) /* it takes the place of the readings' sum */
        for (Node *child = target->first_child; child; child = child->next)
            if (node_is(child, "reading"))
                edit_remove(child);
}

void vary_change(Arena *arena, Node *target, const Node *change)
{
    if (node_is(change, "set")) {
        vary_set(arena, target, node_code(change, "attribute"), node_code(change, "value"), change->place);
    } else if (node_is(change, "add")) {
        EACH_CHILD(line, change)
            edit_put(target, edit_last_child(target), edit_copy(arena, line, "scenarios"));
    } else {
        edit_remove(target);
        target->parent = NULL;
    }
}

void vary_apply(Context *cx, Node *root, const Node *changes)
{
    EACH_CHILD(change, changes) {
        const char *target = node_code(change, "target");
        const VaryNodes found = vary_targets(cx->arena, root, target).nodes;
        if (node_has(change, "target-kind"))
            context_fail(cx, change->place, "group-in-model");
        else if (found.count == 1)
            vary_change(cx->arena, found.items[0], change);
        else
            FAIL(cx, change->place, found.count ? "target-ambiguous" : "target-unknown", plain(target));
    }
}

const Inventory *inventory_with_files(Arena *arena, const Inventory *inventory, NamedFiles files)
{
    if (!inventory)
        return NULL;
    Inventory *copy = NEW(arena, Inventory);
    *copy = *inventory;
    copy->files = files;
    return copy;
}

const Inventory *inventory_as_method_2(Arena *arena, const Inventory *inventory)
{
    if (!inventory)
        return NULL;
    Inventory *copy = NEW(arena, Inventory);
    *copy = *inventory;
    copy->as_method_2 = true;
    return copy;
}

const Inventory *inventory_with_suppliers(Arena *arena, const Inventory *inventory,
                                          const SupplierDocuments *suppliers)
{
    if (!inventory)
        return NULL;
    Inventory *copy = NEW(arena, Inventory);
    *copy = *inventory;
    copy->suppliers = suppliers;
    return copy;
}
