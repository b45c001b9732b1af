/* The model: the inventory's elements as a tree, each attribute checked and converted. */
#pragma once

#include "base/context.h"
#include "base/date.h"
#include "base/quantity.h"
#include "study/inventory/schema.h"

typedef struct {
    const char *name, *text;
    const Quantity *quantity;
    Date date;
    /* Its fault has been reported. Later steps pass over it and go on, so that one run finds every problem. */
    bool broken;
} Attribute;

typedef struct Node Node;
struct Node {
    const char *tag;
    const Element *element;
    Place place;
    LIST(Attribute) attributes;
    LIST(Attribute) derived; /* not written, but worked out or inherited; they are read like the others */
    const char *text;
    const char *comment; /* those before it, and those after its last child */
    const Node *origin;  /* the element that it is a copy of, as in one model's tree the family's is */
    const Node *listed;  /* of a line's <supplier>, its row in <suppliers>, or NULL */
    Node *parent, *first_child, *next;
};

#define EACH_CHILD(child, node) for (const Node *child = node_first(node); child; child = child->next)

/* Every function takes NULL for an element that is not there, and then answers "not given". */
const Node *node_first(const Node *node);
const Node *node_child(const Node *node, const char *tag);
bool node_is(const Node *node, const char *tag);
bool node_has_trait(const Node *node, ElementTrait trait);

/* Given, even if broken. */
bool node_has(const Node *node, const char *name);
/* The names of the attributes with that trait which it gives, in the order of the schema. */
Strings node_attributes_with(Arena *arena, const Node *node, AttributeTrait trait);
/* The attribute as it was written. NULL when not given or broken, as are the others. */
const char *node_code(const Node *node, const char *name);
const Quantity *node_quantity(const Node *node, const char *name);
Date node_date(const Node *node, const char *name);
bool node_flag(const Node *node, const char *name);
bool node_equals(const Node *node, const char *name, const char *value);
/* With its English twin. */
Phrase node_text(const Node *node, const char *name);
/* The text between the tags, with its English twin. */
Phrase node_content(const Node *node);

/* The first element whose text or attributes hold `part`. */
const Node *node_holding(const Node *root, const char *part);
