/* cmark-gfm's nodes, with the table extension only. */
#pragma once

#include "base/text.h"

#include <cmark-gfm.h>

typedef LIST(cmark_node *) MarkdownCells;

/* The nodes are freed with the arena. A table's cells must be read through markdown_cells(). */
cmark_node *markdown_parse(Arena *arena, const char *text);
bool markdown_is_table(cmark_node *node);
/* A table's cells, row by row, with as many in each row as the table has columns. Equal cells are one node. */
MarkdownCells markdown_cells(Arena *arena, cmark_node *table);
/* The words within an HTML comment, or NULL for any other node. */
const char *markdown_directive(Arena *arena, cmark_node *node);

#define EACH_NODE(child, node)                                                                                     \
    for (cmark_node *child = cmark_node_first_child(node); child; child = cmark_node_next(child))
