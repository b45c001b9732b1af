/* An inventory as one of its scenarios would have it. */
#include "inventory/inventory.h"

typedef LIST(Node *) Nodes;

/* Only what was written is copied, so that the copy is checked afresh. */
static Node *copy_of(Arena *arena, const Node *node, Node *parent)
{
    Node *copy = NEW(arena, Node), **link = &copy->first_child;
    *copy = (Node){.tag = node->tag, .place = node->place, .text = node->text, .parent = parent};
    EACH(const Attribute, attribute, node->attributes)
        PUSH(arena, copy->attributes, (Attribute){.name = attribute->name, .text = attribute->text});
    EACH_CHILD(child, node)
        if (!node_is(child, "scenarios")) {
            *link = copy_of(arena, child, copy);
            link = &(*link)->next;
        }
    return copy;
}

static void collect(Arena *arena, Node *parent, const char *attribute, const char *target, Nodes *found)
{
    for (Node *node = parent->first_child; node; node = node->next) {
        if (attribute ? node_equals(node, attribute, target) : node_is(node, target))
            PUSH(arena, *found, node);
        collect(arena, node, attribute, target, found);
    }
}

/* By id, else by the element's own name, else by `name`. */
static Node *find_target(Context *cx, Node *root, const Node *change)
{
    static const char *const WAYS[] = {"id", NULL, "name"};
    const char *target = node_code(change, "target");
    Nodes found = {0};
    for (size_t i = 0; i < COUNT_OF(WAYS) && !found.count; i++)
        collect(cx->arena, root, WAYS[i], target, &found);
    if (found.count == 1)
        return found.items[0];
    FAIL(cx, change->place, found.count ? "target-ambiguous" : "target-unknown", plain(target));
    return NULL;
}

/* A fault in the new value is then reported at the line that sets it. */
static void set_attribute(Arena *arena, Node *node, const Node *change)
{
    const char *name = node_code(change, "attribute"), *value = node_code(change, "value");
    size_t kept = 0;
    EACH(const Attribute, attribute, node->attributes)
        if (!text_equal(attribute->name, name))
            node->attributes.items[kept++] = *attribute;
    node->attributes.count = kept;
    if (value)
        PUSH(arena, node->attributes, (Attribute){.name = name, .text = value});
    node->place = change->place;
}

static void apply(Arena *arena, Node *target, const Node *change)
{
    if (node_is(change, "set")) {
        set_attribute(arena, target, change);
        return;
    }
    const bool adding = node_is(change, "add");
    Node **link = adding ? &target->first_child : &target->parent->first_child;
    while (*link && *link != target)
        link = &(*link)->next;
    if (!adding)
        *link = target->next;
    EACH_CHILD(line, change) {
        *link = copy_of(arena, line, target);
        link = &(*link)->next;
    }
}

const Inventory *inventory_vary(Context *cx, const Inventory *inventory, const Node *scenario)
{
    const size_t errors = cx->errors;
    Node *root = copy_of(cx->arena, inventory->root, NULL);
    if (!node_first(scenario))
        FAIL(cx, scenario->place, "scenario-empty", node_text(scenario, "name"));
    EACH_CHILD(change, scenario) {
        Node *target = find_target(cx, root, change);
        if (target)
            apply(cx->arena, target, change);
    }
    return cx->errors > errors ? NULL
                               : inventory_check(cx, inventory->path, inventory->bytes, root, inventory->dialects);
}
