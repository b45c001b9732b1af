/* The lines of an inventory that a merged bill does not have. */
#pragma once

#include "exchange/bill/match.h"
#include "exchange/bill/merge.h"

/* Drops, keeps or marks each line that a revised bill has lost, and adds it to the changes. Counts all others. */
void bill_settle_lost(Context *cx, Node *stage, const Matches *matches, const MergeOptions *options,
                      BillMerge *merge);
