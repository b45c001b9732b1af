/* Walks the Markdown's blocks and adds each to the galley. */
#include "document/typeset/long_tables.h"
#include "document/typeset/text_block.h"

#include <linebreak.h>
#include <math.h>
#include <string.h>

#define PARAGRAPH_STYLES "note center flush right lead result"

/* Shares of a page's height, and of the type sizes. */
static const double LONGEST_LEAD_IN = 0.2, SHRINKING_STEP = 0.04;
enum { MOST_SHRINKING_STEPS = 7 };

typedef struct {
    Galley *galley;
    const char *directive; /* the comment just before this block, if it is meant for one */
    const char *label;     /* of the caption just before it */
    Strip *figure;         /* the first strip of the figure just before it */
    size_t headings_set;
    size_t section; /* 1 + the first strip of the last heading, while only prose has followed it; else 0 */
} Walk;

static cmark_node *next_block(const Galley *galley, cmark_node *node)
{
    do
        node = cmark_node_next(node);
    while (node && markdown_directive(galley->scratch, node));
    return node;
}

/* A label ends at a wide space. */
const char *caption_label(Galley *galley, cmark_node *caption)
{
    cmark_node *before = cmark_node_previous(caption);
    while (before && markdown_directive(galley->scratch, before))
        before = cmark_node_previous(before);
    if ((before && block_is_figure(before)) || !markdown_is_table(next_block(galley, caption)))
        return NULL;
    const char *text = markdown_text(galley, caption), *gap = strstr(text, "　");
    return gap ? text_copy(galley->arena, text, (size_t)(gap - text)) : text;
}

/* A caption goes below the figure before it, else above the table after it. */
static void set_caption(Walk *walk, cmark_node *node)
{
    Galley *galley = walk->galley;
    TextFormat format = display_format(galley, ROLE_BOLD, 1, 0, ALIGN_CENTER);
    format.style = caption_style(galley);
    format.leading = 1.6;
    format.keep = !walk->figure && markdown_is_table(next_block(galley, node));
    if (walk->figure)
        walk->figure->floats = true;
    format.before = format.keep ? 1 : 0.3;
    format.after = format.keep ? 0.4 : 1;
    if (!format.keep)
        galley_keep(galley);
    text_set_node(galley, node, &format);
    walk->label = caption_label(galley, node);
}

static void set_heading(Walk *walk, cmark_node *node)
{
    static const struct {
        double scale, before, after;
    } LEVELS[] = {{2.6, 0.3, 0.4}, {1.42, 1.3, 0.5}, {1.14, 1.05, 0.35}, {1, 0.8, 0.25}, {1, 0.6, 0.2}};
    Galley *galley = walk->galley;
    const int level = cmark_node_get_heading_level(node);
    const bool centred = level == 1 || (walk->directive && text_among("center", walk->directive));
    TextFormat format = display_format(galley, ROLE_BOLD, LEVELS[level - 1].scale,
                                       level <= 2 ? galley->theme->accent : galley->theme->ink,
                                       centred ? ALIGN_CENTER : ALIGN_LEFT);
    format.style.size *= text_equal(walk->directive, "small") ? 0.75 : 1;
    format.before = LEVELS[level - 1].before;
    format.after = LEVELS[level - 1].after;
    format.keep = true;
    Strip *strip = text_set_node(galley, node, &format);
    if (contents_takes_heading(node))
        strip->heading = ++walk->headings_set;
}

static void set_fence(Galley *galley, cmark_node *node)
{
    const char *info = cmark_node_get_fence_info(node), *source = cmark_node_get_literal(node);
    if (text_equal(info, "math")) {
        math_set(galley, source);
    } else if (text_starts(info, "chart ")) {
        chart_set(galley, info + strlen("chart "), source);
    } else if (*info) {
        galley_fail(galley, "markup-unknown", info);
    } else {
        const TextFormat format = display_format(galley, ROLE_SANS, 0.85, galley->theme->ink, ALIGN_LEFT);
        text_set_lines(
            galley, prose_plain(galley, text_trim(galley->scratch, source, strlen(source)), format.style), &format);
    }
}

static void set_fill(Galley *galley, const char *directive)
{
    Strip *strip = galley_add(galley, 0);
    strip->fill = directive_number(galley, directive, "fill", 1, 0, 100);
    strip->keep = true;
}

/* At the right end of the block before it. */
static void add_seal(Galley *galley)
{
    Strip *strip = galley->strips.count ? galley->strips.items[galley->strips.count - 1] : galley_add(galley, 0);
    const double side = fmin(SEAL_SIDE, fmax(strip->height, 72) + 24);
    marks_add_field(galley->arena, &strip->marks,
                    (Rect){galley->width - (SEAL_SIDE + side) / 2, (strip->height - side) / 2, side, side},
                    SIGNER_SEAL);
}

/* Returns whether the directive is meant for the block after it. */
static bool apply_directive(Galley *galley, const char *directive)
{
    if (text_equal(directive, "page"))
        galley->new_page = true;
    else if (text_equal(directive, "cover"))
        galley_add(galley, 0)->bare = true;
    else if (text_equal(directive, "contents"))
        contents_set(galley);
    else if (text_equal(directive, "join"))
        galley->joined = true;
    else if (text_equal(directive, "one-page"))
        galley->one_page = true;
    else if (text_equal(directive, "keep"))
        galley_keep(galley);
    else if (text_equal(directive, "sign-seal"))
        add_seal(galley);
    else if (text_starts(directive, "fill="))
        set_fill(galley, directive);
    else if (text_starts(directive, "space="))
        galley_space(galley, directive_number(galley, directive, "space", 0, 0, galley->height / 2));
    else if (text_among(directive, PARAGRAPH_STYLES " unlisted small table") || text_starts(directive, "table ") ||
             text_equal(directive, "center unlisted"))
        return true;
    else
        galley_fail(galley, "markup-unknown", directive);
    return false;
}

bool block_is_figure(cmark_node *node)
{
    cmark_node *child = cmark_node_first_child(node);
    return text_starts(cmark_node_get_type(node) == CMARK_NODE_CODE_BLOCK ? cmark_node_get_fence_info(node) : "",
                       "chart ") ||
           (cmark_node_get_type(child) == CMARK_NODE_IMAGE && !cmark_node_next(child));
}

/* Tells the pager what kind of block the strips from `first` on are, so that it knows what may pass a figure. */
static void mark_block(Walk *walk, cmark_node *node, size_t first)
{
    Strip *const *strips = walk->galley->strips.items;
    const size_t count = walk->galley->strips.count;
    const int level = cmark_node_get_heading_level(node);
    walk->figure = NULL;
    if (first >= count || !strips[first])
        return;
    walk->figure = block_is_figure(node) ? strips[first] : NULL;
    strips[first]->fixed = walk->figure || (level && level != CAPTION_LEVEL);
    strips[count - 1]->ends_block = true;
    if (level && level != CAPTION_LEVEL)
        walk->section = first + 1;
    else if (walk->figure || markdown_is_table(node))
        walk->section = 0;
}

/* A heading and the few lines that lead from it to its table stay on the page where the table begins. */
static void keep_lead_in(const Walk *walk)
{
    const Galley *galley = walk->galley;
    if (!walk->section)
        return;
    double height = 0;
    for (size_t i = walk->section - 1; i < galley->strips.count; i++)
        height += galley->strips.items[i]->space + galley->strips.items[i]->height;
    for (size_t i = walk->section - 1; i < galley->strips.count && height <= galley->height * LONGEST_LEAD_IN; i++)
        galley->strips.items[i]->keep = true;
}

static void set_block(Walk *walk, cmark_node *node)
{
    Galley *galley = walk->galley;
    const char *directive = markdown_directive(galley->arena, node), *label = walk->label;
    if (directive) {
        walk->directive = apply_directive(galley, directive) ? directive : walk->directive;
        return;
    }
    const size_t first = galley->strips.count;
    walk->label = NULL;
    switch (cmark_node_get_type(node)) {
    case CMARK_NODE_PARAGRAPH: paragraph_block_set(galley, node, walk->directive); break;
    case CMARK_NODE_HEADING:
        (cmark_node_get_heading_level(node) == CAPTION_LEVEL ? set_caption : set_heading)(walk, node);
        break;
    case CMARK_NODE_LIST: list_set(galley, node); break;
    case CMARK_NODE_BLOCK_QUOTE: quote_set(galley, node); break;
    case CMARK_NODE_THEMATIC_BREAK: rule_set(galley); break;
    case CMARK_NODE_CODE_BLOCK: set_fence(galley, node); break;
    case CMARK_NODE_HTML_BLOCK: galley_fail(galley, "markup-unknown", cmark_node_get_literal(node)); break;
    default:
        keep_lead_in(walk);
        galley_space(galley, label ? 0 : galley->theme->text_size * 0.45);
        table_set(galley, node, walk->directive, label);
        galley_space(galley, galley->theme->text_size * 0.8);
    }
    walk->directive = NULL;
    mark_block(walk, node, first);
}

/* `overflows` says that the text asked for one page, and took more. */
static const Document *set_document(Context *cx, const Setup *setup, const char *markdown, bool *overflows)
{
    const Theme *theme = &setup->theme;
    const size_t errors = cx->errors;
    Galley galley = {.cx = cx,
                     .arena = cx->arena,
                     .scratch = arena_new(),
                     .strip_arena = arena_new(),
                     .setup = setup,
                     .theme = theme,
                     .document = NEW(cx->arena, Document),
                     .shaper = shaper_new(cx->arena, setup->fonts),
                     .width = theme->page.x - theme->left - theme->right,
                     .height = theme->page.y - theme->top - theme->bottom};
    galley.document->size = theme->page;
    init_linebreak(); /* without its index, libunibreak 1 searches its whole table for each character */
    Arena *source = arena_new();
    cmark_node *tree = long_tables_parse(source, markdown);
    contents_collect(&galley, tree);
    Walk walk = {.galley = &galley};
    EACH_NODE(node, tree) {
        galley.block++;
        set_block(&walk, node);
        arena_free(galley.scratch);
        galley.scratch = arena_new();
    }
    arena_free(source);
    galley_paginate(&galley);
    arena_free(galley.strip_arena);
    arena_free(galley.scratch);
    *overflows = cx->errors == errors && galley.one_page && galley.document->pages.count > 1;
    return cx->errors == errors ? galley.document : NULL;
}

const Document *typeset(Context *cx, const Setup *setup, const char *markdown)
{
    bool overflows = false;
    const Document *full_size = set_document(cx, setup, markdown, &overflows);
    for (int step = 1; overflows && step <= MOST_SHRINKING_STEPS; step++) {
        Setup smaller = *setup;
        smaller.theme.text_size *= 1 - step * SHRINKING_STEP;
        smaller.theme.table_size *= 1 - step * SHRINKING_STEP;
        const Document *document = set_document(cx, &smaller, markdown, &overflows);
        if (!overflows)
            return document;
    }
    return full_size;
}
