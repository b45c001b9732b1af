/* The sheet of models has a column for each value that they set. Which those are depends on the inventory, so they
 * are added to its form. Each function leaves any other form alone. */
#pragma once

#include "base/spreadsheet/book.h"
#include "exchange/workbook/form.h"
#include "study/inventory/node.h"

/* Before reading: every column that the sheet's headings may mean. */
void model_columns_of_sheet(const Forms *forms, Form *form, const Worksheet *sheet);
/* Before writing: those that the models use, or the product's figures where there is no model yet. */
void model_columns_of_tree(const Forms *forms, Form *form, const Node *root);
/* Fills a model's row with its first changes, as long as each has a column to the right of the one before. Returns
 * the first change that is left, or NULL. Those are written as a scenario's are. */
const Node *model_columns_fill(const Forms *forms, const Form *form, const Node *model, const char **row);
