/* Which line of an inventory each row of a bill stands for. */
#pragma once

#include "exchange/bill/marks.h"
#include "exchange/bill/merge.h"

/* A material or a component as the merge found it. */
typedef struct {
    Node *node;
    ImportMarks marks;
    const Node *holder; /* the component that it stood in, or the stage */
    bool had_parts;
    bool revised; /* an earlier edition of this bill gave it */
    bool foreign; /* another bill gave it, so no row stands for it */
    bool matched;
} KnownLine;

typedef LIST(BillLine *) BillLines;

typedef struct {
    LIST(KnownLine *) known; /* in the inventory's order */
    Map known_by_node;
    Map parts;     /* of each row, and of NULL, to the BillLines that stand in it */
    Map codes;     /* of the bill's rows */
    size_t number; /* that the bill's lines get in their marks */
    MergeKind kind;
} Matches;

/* Sets `merged` of each row that has a line already. It may ask which earlier bill this one revises. */
Matches bill_match(Context *cx, Node *stage, Bill *bill, const MergeOptions *options);
/* The rows that stand directly in `assembly`, which is NULL for the product. */
BillLines matches_parts(Arena *arena, const Matches *matches, const BillLine *assembly);
/* NULL for a node that the merge has added, or that is no material or component. */
KnownLine *matches_known(Arena *arena, const Matches *matches, const Node *node);
