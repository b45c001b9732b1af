/* Facts that are typed once and serve many lines: a stage's type and source of data, and a supplier's journey. */
#pragma once

#include "study/inventory/node.h"

/* Gives each line what it takes from its stage, and ties each line's supplier to its row in <suppliers>. */
void inherit_facts(Arena *arena, Node *root);
/* The element whose <transport> children are the legs of `holder`. That is `holder` itself, unless it is a supplier
 * with no leg of its own that has a row in <suppliers>. */
const Node *journey_holder(const Node *holder);
