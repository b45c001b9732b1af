/* Bringing one line of an inventory up to date with its row of a bill. */
#pragma once

#include "exchange/bill/bill.h"
#include "exchange/bill/marks.h"

typedef struct {
    Context *cx;
    const Node *root;
    BillLine *row; /* `merged` is the line */
    size_t bill;   /* its number, for the marks */
    bool is_new;
    Phrases effects; /* gets what the line has lost or kept through the change, for the list of changes */
    bool restated[ASPECT_COUNT]; /* gets whether the bill gave that aspect before, and now gives it otherwise */
    bool confirmed;              /* gets whether the row has confirmed an amount of the last period */
} LineUpdate;

/* The line takes what has changed in the bill since it was last merged, and keeps the rest. */
void update_line(LineUpdate *update);
/* Makes a material the component that its row also describes: so many pieces of that mass. */
void update_to_pieces(Arena *arena, const BillLine *row, Node *line);

/* delivery.c. Gives the line its row's supplier and leg. A new supplier loses what was the old one's. So does a
 * line whose supplier the bill `named_before`, and now leaves empty. */
void update_delivery(LineUpdate *update, bool named_before);
/* Sets all attributes of `from`. What described an old value goes with it. */
void update_attributes(Arena *arena, Node *node, const Node *from);
