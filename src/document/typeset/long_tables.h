/* cmark holds a table in some forty times the room of its text, so a long one is parsed a piece at a time. */
#pragma once

#include "document/typeset/markdown.h"

/* As markdown_parse, but a long table may have only its first rows in the tree. `text` must last as long as the
 * tree, and rows are to be read through the two functions below. */
cmark_node *long_tables_parse(Arena *arena, const char *text);
/* How many rows have not been taken yet, with the heading row. */
size_t long_tables_row_count(cmark_node *table);
/* Takes the next row out of the table, or returns NULL. The caller frees it with cmark_node_free. */
cmark_node *long_tables_take_row(cmark_node *table);
