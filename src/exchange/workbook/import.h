/* A filled workbook to an inventory. */
#pragma once

#include "study/inventory/inventory.h"

/* The tidy XML, or NULL after an error. From then on the context names cells for that XML's lines. */
const char *workbook_import(Context *cx, const char *path, Bytes bytes, Dialects dialects);
/* Its elements, unchecked, as far as its cells can be read. NULL for a file that is no workbook of ours. */
const Node *workbook_tree(Context *cx, const char *path, Bytes bytes, Dialects dialects);
/* Call it when the workbook that the context has read is written anew, which keeps only its formulas' values. */
void workbook_warn_of_formulas(Context *cx);
/* Whether it is a workbook that names its standard, however it is filled. It reports nothing. */
bool workbook_is_ours(const Context *cx, const char *path);
/* inventory_parse() for XML or a workbook. It also warns if a row of a starter's example is left. */
const Inventory *workbook_or_xml(Context *cx, const char *path, Bytes bytes, Dialects dialects);
