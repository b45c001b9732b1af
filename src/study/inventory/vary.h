/* The changes that a scenario or a model makes: <set>, <remove> and <add>. */
#pragma once

#include "study/inventory/node.h"

/* Makes each change that `changes` holds in a tree that has not been checked yet, or reports why it cannot. */
void vary_apply(Context *cx, Node *root, const Node *changes);
/* Whether some element under `root` answers to a change's target. */
bool vary_finds(Arena *arena, const Node *root, const char *target);
/* NULL unless exactly one element answers to the target. */
const Node *vary_target(Arena *arena, const Node *root, const char *target);
