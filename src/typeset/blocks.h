/* The blocks that have a file of their own. Each adds its strips to the galley. */
#pragma once

#include "typeset/markdown.h"

#define RULE_WIDTH 0.4

/* `label` is the caption's number, such as "表 1", for the pages that the table runs on to; it may be NULL. */
void table_set(Galley *galley, cmark_node *table, const char *directive, const char *label);
/* A fenced block of TeX. */
void math_set(Galley *galley, const char *source);
/* A fenced block that holds a Markdown table of figures. `kind` is what follows "chart" on the fence. */
void chart_set(Galley *galley, const char *kind, const char *source);
Style caption_style(const Galley *galley);
