/* The blocks that have a file of their own. Each adds its strips to the galley. */
#pragma once

#include "document/typeset/markdown.h"

#define RULE_WIDTH 0.4
enum { CAPTION_LEVEL = 6, MOST_LIST_LEVELS = 12 };

/* typeset.c */
/* Whether the block is a chart or a picture. */
bool block_is_figure(cmark_node *node);
/* The number of a table's caption, such as "表 1". NULL for the caption of anything else. */
const char *caption_label(Galley *galley, cmark_node *caption);

/* `label` is the caption's number, such as "表 1", for the pages that the table runs on to; it may be NULL. */
void table_set(Galley *galley, cmark_node *table, const char *directive, const char *label);
/* A fenced block of TeX. */
void math_set(Galley *galley, const char *source);
/* The characters that it prints, in the order in which they are drawn. */
const char *math_text(Galley *galley, const char *source);
/* A fenced block that holds a Markdown table of figures. `kind` is what follows "chart" on the fence. */
void chart_set(Galley *galley, const char *kind, const char *source);
Style caption_style(const Galley *galley);

/* body.c. `directive` is the comment that stands before the paragraph, or NULL. */
void paragraph_block_set(Galley *galley, cmark_node *node, const char *directive);
/* What stands before the item with this number. */
const char *list_marker(Arena *arena, cmark_node *list, int number);
void list_set(Galley *galley, cmark_node *list);
void quote_set(Galley *galley, cmark_node *quote);
void rule_set(Galley *galley);

/* contents.c */
/* Whether the node is a heading of a level that the outline and the contents hold. */
bool contents_takes_heading(cmark_node *node);
void contents_collect(Galley *galley, cmark_node *tree);
void contents_set(Galley *galley);
