/* The text as one long column of strips, before it is cut into pages. */
#pragma once

#include "document/tree/style.h"
#include "document/typeset/document.h"
#include "document/typeset/shaper.h"

#define RULE_WIDTH 0.4

/* A slice that is never split: a line, a table row, a figure. Its marks are relative to its top left corner. */
typedef struct Strip Strip;
struct Strip {
    Marks marks;
    Arena *lists;   /* holds its marks and those of the strips just before it, until it is on a page; or NULL */
    uint32_t block; /* of the tree, from 1 */
    double height;
    double space; /* above it, unless it is first on its page */
    double fill;  /* its weight in sharing out what is left of the page */
    bool keep;    /* on one page with the next strip */
    bool new_page;
    bool floats; /* it begins a captioned figure, which later blocks may pass to fill a page */
    bool fixed;  /* it begins a heading or a figure, which never passes one */
    bool ends_block;
    bool bare;             /* its page has no header or footer */
    const Strip *repeat;   /* goes above it when it is first on a page: a table's header */
    Marks closing;         /* added when it is last on a page: the bottom rule of a split row */
    size_t heading;        /* 1 + the heading that it begins, or 0 */
    size_t page_number_of; /* 1 + the heading whose page number ends it, or 0 */
};

typedef struct {
    Context *cx;
    Arena *arena;
    Arena *scratch;     /* lasts for one block */
    Arena *strip_arena; /* lasts until the strips have been put on pages */
    const Setup *setup;
    const Theme *theme; /* the tree's, with its type sizes times `scale` */
    double scale;       /* below 1 while the text is shrunk to fit one page */
    Document *document;
    ProseCache *cache; /* may be NULL */
    Shaper *shaper;
    uint32_t block;       /* that is being set */
    double width, height; /* of the text area */
    LIST(Strip *) strips;
    double space;  /* owed to the next strip */
    bool new_page; /* likewise */
    bool joined;   /* the next strip touches the last */
    Map missing;
} Typesetter;

/* For a new document in `arena`. The caller adds the shaper and the two passing arenas. */
Typesetter typesetter_open(Context *cx, Arena *arena, const Setup *setup, const Theme *theme, double scale);
Strip *typesetter_add_strip(Typesetter *setter, double height);
/* Spaces between blocks overlap: the larger one holds. */
void typesetter_space(Typesetter *setter, double space);
/* Keeps the last strip with whatever comes next. */
void typesetter_keep(Typesetter *setter);
/* Reports a fault in the Markdown, which `text` shows. */
void typesetter_fail(Typesetter *setter, const char *key, const char *text);
/* A style of the tree, as it is set. */
Style typesetter_scaled(const Typesetter *setter, Style style);

/* Cuts the strips into the document's pages, and adds headers, footers and page numbers. */
void typesetter_paginate(Typesetter *setter);
