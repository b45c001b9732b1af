/* Merging a bill into an inventory's raw materials. */
#pragma once

#include "exchange/bill/bill.h"

typedef struct {
    size_t added, updated;
    LIST(const Node *) kept; /* the inventory's materials and components that the bill does not have */
} BillMerge;

/* A line with the same id, else the same name and part, takes what has changed in the bill since it was last
 * merged, and keeps the rest. The bill must have been read without an error, and can be merged once. */
BillMerge bill_merge(Context *cx, Node *root, Bill *bill);
