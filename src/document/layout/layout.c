/* Walks the tree's blocks, and adds the strips of each. */
#include "document/layout/layout.h"

#include "document/chart/chart.h"
#include "document/layout/blocks.h"
#include "document/typeset/prose_cache.h"

#include <linebreak.h>
#include <math.h>
#include <string.h>

/* Shares of a page's height, and of the type sizes. */
static const double LONGEST_LEAD_IN = 0.2, LONGEST_KEPT_WITH_LEAD_IN = 0.4, SHRINKING_STEP = 0.04;

typedef struct {
    Typesetter *setter;
    const DocumentTree *tree;
    Strip *figure;         /* the first strip of the figure just before this block */
    bool figure_may_float; /* a chart may, but a picture stays where its author put it */
    size_t section;        /* 1 + the first strip of the last heading, while only prose has followed it; else 0 */
} Walk;

/* A caption goes below the figure before it, else above the table after it. */
static void set_caption(const Walk *walk, const TreeBlock *block)
{
    const Theme *theme = &walk->tree->theme;
    TreeParagraph caption = block->paragraphs.items[0];
    if (walk->figure && walk->figure_may_float)
        walk->figure->floats = true;
    if (block->before_table && !walk->figure)
        caption.format = style_of_table_caption(theme);
    else
        typesetter_keep(walk->setter);
    paragraph_set(walk->setter, &caption);
}

static void set_picture(Typesetter *setter, const TreePicture *picture)
{
    const Image *image = layout_image_named(setter->setup, picture->name);
    if (!image) {
        typesetter_fail(setter, "markup-image", picture->name);
        return;
    }
    const Point size = layout_picture_size(picture, image, setter->width);
    typesetter_space(setter, setter->theme->text_size * 0.7);
    Strip *strip = typesetter_add_strip(setter, size.y);
    PUSH(setter->arena, strip->marks,
         (Mark){
             .kind = MARK_IMAGE, .at = {(setter->width - size.x) / 2, 0}, .area = {.size = size, .image = image}});
    typesetter_space(setter, setter->theme->text_size * 0.7);
}

static void set_rule(Typesetter *setter)
{
    Strip *strip = typesetter_add_strip(setter, setter->theme->text_size * 1.4);
    marks_add_line(setter->arena, &strip->marks, (Point){0, strip->height / 2},
                   (Point){setter->width, strip->height / 2}, paint_stroke(setter->theme->accent, 1.2));
}

static void set_fill(Typesetter *setter, double share)
{
    Strip *strip = typesetter_add_strip(setter, 0);
    strip->fill = share;
    strip->keep = true;
}

/* At the right end of the block before it. */
static void add_seal(Typesetter *setter)
{
    Strip *strip =
        setter->strips.count ? setter->strips.items[setter->strips.count - 1] : typesetter_add_strip(setter, 0);
    const double side = fmin(SEAL_SIDE, fmax(strip->height, 72) + 24);
    marks_add_field(setter->arena, &strip->marks,
                    (Rect){setter->width - (SEAL_SIDE + side) / 2, (strip->height - side) / 2, side, side},
                    SIGNER_SEAL);
}

static double height_between(const Typesetter *setter, size_t first, size_t end)
{
    double height = 0;
    for (size_t i = first; i < end; i++)
        height += setter->strips.items[i]->space + setter->strips.items[i]->height;
    return height;
}

/* A heading and the few lines that lead from it to its table stay on the page where the table begins, unless moving
 * them with the rows that are kept together would leave much of a page empty. `table` is the table's first strip.
 */
static void keep_lead_in(const Walk *walk, size_t table)
{
    const Typesetter *setter = walk->setter;
    if (!walk->section || table == setter->strips.count)
        return;
    size_t end = table + 1;
    while (end < setter->strips.count && setter->strips.items[end - 1]->keep)
        end++;
    const size_t heading = walk->section - 1;
    size_t start = heading; /* a chapter's heading moves with that of its first section */
    while (start && setter->strips.items[start - 1]->keep)
        start--;
    if (height_between(setter, heading, table) > setter->height * LONGEST_LEAD_IN ||
        height_between(setter, start, end) > setter->height * LONGEST_KEPT_WITH_LEAD_IN)
        return;
    for (size_t i = heading; i < table; i++)
        setter->strips.items[i]->keep = true;
}

static void set_table(const Walk *walk, const TreeTable *table)
{
    Typesetter *setter = walk->setter;
    const size_t first = setter->strips.count;
    typesetter_space(setter, table->label ? 0 : setter->theme->text_size * 0.45);
    table_set(setter, table);
    keep_lead_in(walk, first);
    typesetter_space(setter, setter->theme->text_size * 0.8);
}

/* Tells the pager what kind of block the strips from `first` on are, so that it knows what may pass a figure. */
static void mark_block(Walk *walk, const TreeBlock *block, size_t first)
{
    Strip *const *strips = walk->setter->strips.items;
    const size_t count = walk->setter->strips.count;
    walk->figure = NULL;
    if (first >= count || !strips[first])
        return;
    walk->figure = tree_is_figure(block) ? strips[first] : NULL;
    walk->figure_may_float = block->kind == BLOCK_CHART;
    strips[first]->fixed = walk->figure || block->kind == BLOCK_HEADING;
    strips[count - 1]->ends_block = true;
    if (block->kind == BLOCK_HEADING)
        walk->section = first + 1;
    else if (walk->figure || block->kind == BLOCK_TABLE)
        walk->section = 0;
}

static void set_block(Walk *walk, const TreeBlock *block)
{
    Typesetter *setter = walk->setter;
    const size_t first = setter->strips.count;
    switch (block->kind) {
    case BLOCK_EMPTY: return;
    case BLOCK_CONTENTS: contents_set(setter); return;
    case BLOCK_SEAL: add_seal(setter); return;
    case BLOCK_NEW_PAGE: setter->new_page = true; return;
    case BLOCK_COVER: typesetter_add_strip(setter, 0)->bare = true; return;
    case BLOCK_KEEP: typesetter_keep(setter); return;
    case BLOCK_JOIN: setter->joined = true; return;
    case BLOCK_SPACE: typesetter_space(setter, block->amount); return;
    case BLOCK_FILL: set_fill(setter, block->amount); return;
    case BLOCK_HEADING: paragraph_set(setter, block->paragraphs.items)->heading = block->heading; break;
    case BLOCK_CAPTION: set_caption(walk, block); break;
    case BLOCK_TEXT:
        EACH(const TreeParagraph, paragraph, block->paragraphs)
            paragraph_set(setter, paragraph);
        break;
    case BLOCK_TABLE: set_table(walk, block->table); break;
    case BLOCK_FORMULA: formula_set(setter, block->formula); break;
    case BLOCK_CHART: chart_set(setter, block->chart); break;
    case BLOCK_PICTURE: set_picture(setter, &block->picture); break;
    case BLOCK_RULE: set_rule(setter); break;
    }
    mark_block(walk, block, first);
}

static const Document *set_at_scale(Context *cx, const Setup *setup, Shaper *shaper, const DocumentTree *tree,
                                    double scale)
{
    const size_t errors = cx->errors;
    Typesetter setter = typesetter_open(cx, cx->arena, setup, &tree->theme, scale);
    setter.scratch = arena_new();
    setter.strip_arena = arena_new();
    setter.cache = setup->cache;
    setter.shaper = shaper;
    EACH(const TreeHeading, heading, tree->headings) {
        const char *title = text_copy(cx->arena, heading->title, strlen(heading->title));
        PUSH(cx->arena, setter.document->headings,
             (Heading){.title = title, .level = heading->level, .listed = heading->listed});
    }
    Walk walk = {.setter = &setter, .tree = tree};
    EACH(const TreeBlock, block, tree->blocks) {
        setter.block++;
        set_block(&walk, block);
        arena_free(setter.scratch);
        setter.scratch = arena_new();
    }
    typesetter_paginate(&setter);
    arena_free(setter.strip_arena);
    arena_free(setter.scratch);
    return cx->errors == errors ? setter.document : NULL;
}

const Document *layout_pages(Context *cx, const Setup *setup, const DocumentTree *tree)
{
    init_linebreak(); /* without its index, libunibreak 1 searches its whole table for each character */
    Shaper *shaper =
        setup->cache ? prose_cache_begin(setup->cache, setup->fonts) : shaper_new(cx->arena, setup->fonts);
    const Document *full_size = set_at_scale(cx, setup, shaper, tree, 1);
    if (!full_size || !tree->one_page || full_size->pages.count == 1)
        return full_size;
    for (long step = 1; step <= lround((1 - TREE_LEAST_SCALE) / SHRINKING_STEP); step++) {
        const Document *document = set_at_scale(cx, setup, shaper, tree, 1 - (double)step * SHRINKING_STEP);
        if (!document || document->pages.count == 1)
            return document;
    }
    return full_size;
}

const Document *layout_markdown(Context *cx, const Setup *setup, const Theme *theme, const char *markdown)
{
    Arena *arena = arena_new();
    const DocumentTree *tree = tree_parse(cx, arena, markdown, theme, setup->source);
    const Document *document = tree ? layout_pages(cx, setup, tree) : NULL;
    arena_free(arena);
    return document;
}
