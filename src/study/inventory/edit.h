/* Building and changing a tree that has not been checked yet. */
#pragma once

#include "study/inventory/node.h"

/* It stands nowhere until it is put. */
Node *edit_new(Arena *arena, const char *tag, Place place);
/* After the child `before`, or first when that is NULL. */
void edit_put(Node *parent, Node *before, Node *node);
Node *edit_last_child(const Node *parent);
/* The first child with the tag, which is added if there is none. */
Node *edit_child(Arena *arena, Node *parent, const char *tag, Place place);
/* Takes the node out of its parent. */
void edit_remove(Node *node);
/* NULL takes the attribute away. */
void edit_set(Arena *arena, Node *node, const char *name, const char *text);
/* Only what was written is copied, so that the copy can be checked afresh. `left_out` is a tag, or NULL. */
Node *edit_copy(Arena *arena, const Node *node, const char *left_out);
