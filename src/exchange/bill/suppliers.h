/* A bill's suppliers, in the inventory's list of them, where one row holds the journey of all a supplier's lines.
 */
#pragma once

#include "exchange/bill/bill.h"

/* Adds a row for each supplier of the merged bill that has none, and returns how many. The row of a supplier that
 * the bill has replaced goes, if no line names it and it holds no more than its name. */
size_t bill_list_suppliers(Arena *arena, Node *root, const Bill *bill);
