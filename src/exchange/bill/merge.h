/* Merging a bill into an inventory's raw materials, and the list of what that changed. */
#pragma once

#include "exchange/bill/bill.h"

typedef struct {
    bool further;       /* the bill is a further one, whatever parts it shares with an earlier bill */
    Strings answers;    /* the maps that say whether it revises an earlier bill */
    bool drop_missing;  /* drops each line that the bill has lost, unless it is kept */
    Strings drop, keep; /* single lines that the bill has lost, each by its code or else its name */
} MergeOptions;

typedef enum { CHANGE_ADDED, CHANGE_CHANGED, CHANGE_MOVED, CHANGE_REMOVED, CHANGE_KIND_COUNT } ChangeKind;
/* What has become of a line that the bill has lost. An open one stays and counts, and is a doubt. */
typedef enum { FATE_NONE, FATE_OPEN, FATE_KEPT, FATE_DROPPED } Fate;

typedef struct {
    ChangeKind kind;
    const char *id, *name; /* the part's code, or NULL, and its name as the bill has it */
    Phrases details;
    Fate fate;
    const char *key; /* by which a removed line is dropped or kept; NULL where there is no choice */
} BillChange;

typedef enum { MERGE_FIRST, MERGE_REVISION, MERGE_FURTHER } MergeKind;

typedef struct {
    MergeKind kind;
    size_t added, updated;    /* the rows that got a new line, and those that had one */
    size_t unchanged;         /* those of the latter that are not among the changes */
    size_t confirmed;         /* lines whose amount was still the last period's, until this bill gave it */
    size_t kept;              /* the inventory's other materials and components */
    LIST(const Node *) typed; /* those of them that no bill gave, unless they stand in another such */
    LIST(BillChange) changes; /* in the bill's order, and then what was removed */
} BillMerge;

/* A row's line is found anywhere in the product, and is put where the bill has it. The bill must have been read
 * without an error, and can be merged once. After a question, which is added to the bill's, nothing is merged. */
BillMerge bill_merge(Context *cx, Node *root, Bill *bill, const MergeOptions *options);
/* What the materials and components of the raw materials weigh for one product, as far as they say. Those of a
 * process that is allocated or yearly are left out. */
double raw_materials_kg(Arena *arena, const Node *root);
