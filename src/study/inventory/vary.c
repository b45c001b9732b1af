/* An inventory as one of its scenarios would have it. */
#include "study/inventory/vary.h"

#include "study/inventory/edit.h"
#include "study/inventory/inventory.h"

typedef LIST(Node *) Nodes;

typedef enum { BY_ID, BY_TAG, BY_NAME, WAY_COUNT } Way;

/* In one walk, as every change of every model of a family makes one. */
static void collect(Arena *arena, const Node *parent, const char *target, Nodes found[WAY_COUNT])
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

/* By id, else by the element's own name, else by `name`. */
static Nodes answering_to(Arena *arena, const Node *root, const char *target)
{
    Nodes found[WAY_COUNT] = {0};
    if (target)
        collect(arena, root, target, found);
    return found[found[BY_ID].count ? BY_ID : found[BY_TAG].count ? BY_TAG : BY_NAME];
}

bool vary_finds(Arena *arena, const Node *root, const char *target)
{
    return answering_to(arena, root, target).count;
}

const Node *vary_target(Arena *arena, const Node *root, const char *target)
{
    const Nodes found = answering_to(arena, root, target);
    return found.count == 1 ? found.items[0] : NULL;
}

static Node *find_target(Context *cx, Node *root, const Node *change)
{
    const char *target = node_code(change, "target");
    const Nodes found = answering_to(cx->arena, root, target);
    if (found.count == 1)
        return found.items[0];
    FAIL(cx, change->place, found.count ? "target-ambiguous" : "target-unknown", plain(target));
    return NULL;
}

static void apply(Arena *arena, Node *target, const Node *change)
{
    if (node_is(change, "set")) {
        edit_set(arena, target, node_code(change, "attribute"), node_code(change, "value"));
        target->place = change->place; /* a fault in the new value is reported at the line that sets it */
        if (node_equals(change, "attribute", "amount")) /* it takes the place of the readings' sum */
            for (Node *child = target->first_child; child; child = child->next)
                if (node_is(child, "reading"))
                    edit_remove(child);
    } else if (node_is(change, "add")) {
        EACH_CHILD(line, change)
            edit_put(target, edit_last_child(target), edit_copy(arena, line, "scenarios"));
    } else {
        edit_remove(target);
    }
}

void vary_apply(Context *cx, Node *root, const Node *changes)
{
    EACH_CHILD(change, changes) {
        Node *target = find_target(cx, root, change);
        if (target)
            apply(cx->arena, target, change);
    }
}

const Inventory *inventory_vary(Context *cx, const Inventory *inventory, const Node *scenario)
{
    const size_t errors = cx->errors;
    Node *root = edit_copy(cx->arena, inventory->root, "scenarios");
    if (!node_first(scenario))
        FAIL(cx, scenario->place, "scenario-empty", node_text(scenario, "name"));
    vary_apply(cx, root, scenario);
    if (cx->errors > errors)
        return NULL;
    const Inventory *varied = inventory_check(cx, inventory->path, inventory->bytes, root, inventory->dialects);
    return inventory_with_suppliers(cx->arena, inventory_with_files(cx->arena, varied, inventory->files),
                                    inventory->suppliers);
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
