/* Which of a family's elements concern one model, found without reading those of all the others. Every model's tree
 * is built to check the allocations, so reading the whole family for each would take quadratic time. */
#pragma once

#include "study/inventory/family.h"

typedef struct {
    LIST(const Node *) nodes; /* in the order of the file */
    bool lacks_some;          /* other children are tied to other models */
} ModelChildren;

/* The family's names must have been checked. */
FamilyIndex *family_index_new(Arena *arena, const Family *family);
ModelChildren family_children_for(Arena *arena, const Family *family, const Node *parent, const Node *model);
/* The outputs of an allocation that the model may stand for or change, and then one new output that takes the place
 * of all the others. Its count and its count times value are their sums. */
ModelChildren family_outputs_for(Arena *arena, const Family *family, const Node *allocation, const Node *model);
