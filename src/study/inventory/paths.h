/* Names for an inventory's elements that hold no line number, and so outlast corrections. */
#pragma once

#include "study/inventory/node.h"

/* Gives each element below the root a path, such as "raw-materials/material[钢]". */
Map paths_make(Arena *arena, const Node *root);
/* "inventory" for the root, for NULL, and for an element of another tree. */
const char *paths_find(Arena *arena, const Map *paths, const Node *node);
/* The name itself the first time, and then with "#2", "#3" and so on. `counts` starts empty. */
const char *paths_numbered(Arena *arena, Map *counts, const char *name);
/* The attribute as it was written, or NULL. Any element may be asked, so this does not go through the schema. */
const char *node_written(const Node *node, const char *name);
