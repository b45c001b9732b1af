#include "study/inventory/edit.h"

Node *edit_new(Arena *arena, const char *tag, Place place)
{
    Node *node = NEW(arena, Node);
    *node = (Node){.tag = tag, .place = place};
    return node;
}

void edit_put(Node *parent, Node *before, Node *node)
{
    Node **link = before ? &before->next : &parent->first_child;
    node->parent = parent;
    node->next = *link;
    *link = node;
}

Node *edit_last_child(const Node *parent)
{
    Node *last = parent->first_child;
    while (last && last->next)
        last = last->next;
    return last;
}

Node *edit_child(Arena *arena, Node *parent, const char *tag, Place place)
{
    Node *child = parent->first_child;
    while (child && !node_is(child, tag))
        child = child->next;
    if (!child) {
        child = edit_new(arena, tag, place);
        edit_put(parent, edit_last_child(parent), child);
    }
    return child;
}

void edit_remove(Node *node)
{
    Node **link = &node->parent->first_child;
    while (*link != node)
        link = &(*link)->next;
    *link = node->next;
}

void edit_set(Arena *arena, Node *node, const char *name, const char *text)
{
    size_t kept = 0;
    EACH(const Attribute, attribute, node->attributes)
        if (!text_equal(attribute->name, name))
            node->attributes.items[kept++] = *attribute;
    node->attributes.count = kept;
    if (text && !node->attributes.items) {
        enum { USUAL_ATTRIBUTES = 6 }; /* growing to this many from none would take over twice their room */
        node->attributes.items = NEW_ARRAY(arena, Attribute, USUAL_ATTRIBUTES);
        node->attributes.capacity = USUAL_ATTRIBUTES;
    }
    if (text)
        PUSH(arena, node->attributes, (Attribute){.name = name, .text = text});
}

Node *edit_copy(Arena *arena, const Node *node, const char *left_out)
{
    Node *copy = edit_new(arena, node->tag, node->place), *last = NULL;
    copy->text = node->text;
    copy->comment = node->comment;
    copy->origin = node->origin;
    EACH(const Attribute, attribute, node->attributes)
        PUSH(arena, copy->attributes, (Attribute){.name = attribute->name, .text = attribute->text});
    EACH_CHILD(child, node)
        if (!node_is(child, left_out)) {
            Node *next = edit_copy(arena, child, left_out);
            edit_put(copy, last, next);
            last = next;
        }
    return copy;
}
