/* A tree of nodes to tidy XML: one element a line, and all else in the schema's order. */
#pragma once

#include "study/inventory/node.h"

typedef LIST(const Node *) LineNodes;

/* Elements whose order means nothing are put in their usual one. `lines` gets the element that each line of the
 * text belongs to. The nodes need not have been checked. */
const char *tidy_write(Arena *arena, const Schema *schema, const Node *root, LineNodes *lines);
