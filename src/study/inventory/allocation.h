/* What an <allocation> says about its outputs. */
#pragma once

#include "study/inventory/node.h"

/* Whether each product takes an equal share, whatever its value. */
bool allocation_is_by_count(Arena *arena, const Node *allocation);
/* The first <output> that is marked as this product's, or NULL. */
const Node *allocation_marked_output(const Node *allocation);
/* Whether the marked output is plainly that of another model than `model`: another output bears the model's name,
 * or the marked one bears a model's code that is not this one. */
bool allocation_marks_other_model(Arena *arena, const Node *allocation, const char *model);
