/* cmark-gfm's tree, and the inline text within it. */
#pragma once

#include "document/typeset/prose.h"

#include <cmark-gfm.h>

/* With the table extension only. The tree is freed with the arena. */
cmark_node *markdown_parse(Arena *arena, const char *text);
bool markdown_is_table(cmark_node *node);
/* The words within an HTML comment, or NULL for any other node. */
const char *markdown_directive(Arena *arena, cmark_node *node);
/* The value of `name=value` among a directive's words, or `otherwise`. */
const char *directive_option(Arena *arena, const char *directive, const char *name, const char *otherwise);
/* The same, as a number from `least` to `most`; a faulty one is reported. */
double directive_number(Galley *galley, const char *directive, const char *name, double otherwise, double least,
                        double most);

/* The inline children of a paragraph, heading or cell. Comments that are not among `directives` are faults. */
Spans markdown_spans(Galley *galley, cmark_node *node, Style style, const char *directives);
/* The same as plain text, in the galley's lasting arena. */
const char *markdown_text(Galley *galley, cmark_node *node);
bool markdown_has_html(cmark_node *node);
bool markdown_has_directive(Galley *galley, cmark_node *node, const char *name);

#define EACH_NODE(child, node)                                                                                     \
    for (cmark_node *child = cmark_node_first_child(node); child; child = cmark_node_next(child))
