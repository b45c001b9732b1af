/* The changes that a scenario or a model makes: <set>, <remove> and <add>. */
#pragma once

#include "study/inventory/node.h"

typedef LIST(Node *) VaryNodes;

typedef struct {
    VaryNodes nodes;
    bool by_id;
} VaryTargets;

/* The elements under `root` that answer to a change's target: by id, else by the element's own name, else by
 * `name`. */
VaryTargets vary_targets(Arena *arena, const Node *root, const char *target);
/* A fault in the new value is reported at `place`. */
void vary_set(Arena *arena, Node *target, const char *attribute, const char *value, Place place);
/* Makes one change. An element that it removes is left without a parent. */
void vary_change(Arena *arena, Node *target, const Node *change);
/* Makes each change that `changes` holds in a tree that has not been checked yet, or reports why it cannot. */
void vary_apply(Context *cx, Node *root, const Node *changes);
/* Whether some element under `root` answers to a change's target. */
bool vary_finds(Arena *arena, const Node *root, const char *target);
/* NULL unless exactly one element answers to the target. */
const Node *vary_target(Arena *arena, const Node *root, const char *target);
