/* An inventory as one of its scenarios would have it. A scenario's change may do more than a model's: it may aim at
 * several lines, reach into a line's transport or allocation, and multiply a figure. */
#pragma once

#include "study/inventory/inventory.h"

typedef struct {
    const Node *node;             /* in the study's own inventory */
    const char *factor_attribute; /* the one that a change of `factor` means here */
} GroupMember;

typedef LIST(GroupMember) GroupMembers;

/* The lines of a family of materials, or those that use a factor. An inventory alone cannot tell which they are. */
typedef struct {
    /* `kind` is a change's target-kind, or NULL for either. */
    GroupMembers (*find)(void *state, const char *kind, const char *target);
    void *state;
} TargetGroups;

typedef struct {
    const Inventory *inventory; /* checked like any other; NULL if a change cannot be made */
    Phrases reached;            /* the names of the lines that were changed as members of a group */
} Varied;

/* `groups` may be NULL. */
Varied scenario_apply(Context *cx, const Inventory *inventory, const Node *scenario, const TargetGroups *groups);
