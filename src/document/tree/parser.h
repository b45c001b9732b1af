/* What the files that build a tree share. */
#pragma once

#include "document/tree/markdown.h"
#include "document/tree/tree.h"

typedef struct {
    Context *cx;
    Arena *arena;   /* the tree's */
    Arena *scratch; /* cmark's nodes, and all else that the tree does not keep */
    const Theme *theme;
    Place source;
    Buffer span_text; /* of the span that is being read */
} TreeParser;

/* parser.c */
/* Reports a fault in the Markdown, which `text` shows. */
void parser_fail(const TreeParser *parser, const char *key, const char *text);
/* The value of `name=value` among a directive's words, or NULL. The directive may be NULL. */
const char *parser_option(const TreeParser *parser, const char *directive, const char *name);
/* The same, as a number from `least` to `most`; a faulty one is reported. */
double parser_number(const TreeParser *parser, const char *directive, const char *name, double otherwise,
                     double least, double most);

/* inlines.c: the inline children of a paragraph, heading or cell. Comments not among `directives` are faults. */
Spans parser_spans(TreeParser *parser, cmark_node *node, Style style, const char *directives);
const char *parser_plain_text(TreeParser *parser, cmark_node *node);

/* `directive` is the comment that stands before the table, or NULL. */
TreeTable *parser_table(TreeParser *parser, cmark_node *node, const char *directive);
/* `words` is what follows "chart" on the fence, and `source` the Markdown within it. */
const Chart *parser_chart(TreeParser *parser, const char *words, const char *source);
const TreeFormula *parser_formula(TreeParser *parser, const char *tex);
