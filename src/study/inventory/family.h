/* An inventory with <models>, and the inventory of each model alone. */
#pragma once

#include "base/map.h"
#include "study/inventory/inventory.h"

typedef struct FamilyIndex FamilyIndex;

typedef struct {
    const Inventory *inventory;
    LIST(const Node *) models;         /* in the order in which they are listed */
    LIST(const Node *) named_as_lists; /* those whose name also reads as a list of other models */
    Map by_name;
    Map unbalanced; /* the allocations of which family_check_allocations() has warned */
    const FamilyIndex *index;
} Family;

bool inventory_is_family(const Inventory *inventory);
/* Reports an inventory that cannot be computed as it stands: a family, or one that ties a line to a model without
 * listing any. */
void family_refuse_unresolved(Context *cx, const Inventory *inventory);

/* Checks the models' names and every `for`. NULL after an error. */
Family *family_of(Context *cx, const Inventory *inventory);
/* NULL after an error at `place`, which lists the models. */
const Node *family_model(Context *cx, const Family *family, const char *name, Place place);
/* The first few, for a message. */
Phrase family_names(const Context *cx, const Family *family);
const char *family_model_name(const Node *model);
/* The form in which the names of models are compared. */
const char *family_key(Arena *arena, const char *name);
/* The keys of the models that a `for` names. */
Strings family_keys_in(Arena *arena, const Family *family, const char *names);
/* Whether every `for` on the element, and on all that holds it, names the model. */
bool family_model_has(Arena *arena, const Family *family, const Node *node, const Node *model);

/* family_resolve.c */

/* The model's tree, not checked yet. Each node names its `origin`. NULL after an error. */
Node *family_tree(Context *cx, const Family *family, const Node *model);
/* The same, but in each allocation one output stands for all that the model neither is nor changes. */
Node *family_tree_with_summed_outputs(Context *cx, const Family *family, const Node *model);
/* The model's own inventory: a tidy text with no comment and nothing that only other models use. Its bytes depend
 * on nothing else in the family but whether its allocations add up. The context's `origins` then lead back to the
 * family's file. NULL after an error.
 */
const Inventory *family_resolve(Context *cx, const Family *family, const Node *model);

/* family_write_back.c */

/* Carries into the family what was done to the raw materials of `tree`, which family_tree() gave, so that no other
 * model changes. Each line that is new or differs moves out of `tree`, and is tied to the model by `for`. One that
 * has gone is left to the other models. Differences in the attribute `ignored` alone do not count. `root` is the
 * family's own tree, which is no longer checked afterwards. */
void family_write_back(Context *cx, const Family *family, const Node *model, Node *tree, const char *ignored,
                       Node *root);

/* family_balance.c */

/* Warns where the models together take more or less of a shared process than the plant used. family_resolve() then
 * marks those allocations as `unbalanced`, so that each model's report and review tell of it. */
void family_check_allocations(Context *cx, Family *family);
