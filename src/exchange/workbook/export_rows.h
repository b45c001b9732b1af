/* Which cell of which sheet each part of an inventory goes to. */
#pragma once

#include "exchange/workbook/form.h"
#include "study/inventory/node.h"

/* Each row has a text, or NULL, for each of the form's columns, as the inventory spells it. An upright sheet has
 * one such row, and another for each further element of a kind that repeats. */
typedef LIST(const char **) ExportRows;

/* The rows of each of the forms. With `ordered`, each line gets its place in the inventory as a number. */
const ExportRows *export_rows_make(const Forms *forms, const Node *root, Lang lang, bool ordered);
