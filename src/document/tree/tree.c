/* Walks the Markdown's blocks, and gives each its type. */
#include "document/tree/parser.h"

#include <math.h>
#include <string.h>

enum { CAPTION_LEVEL = 6, MOST_LIST_LEVELS = 12, DEEPEST_INDENT = 6 };

typedef struct {
    TreeParser parser;
    DocumentTree *tree;
    const char *directive; /* the comment that styles the next block, or NULL */
    const char *label;     /* of the table's caption just before the next block, or NULL */
    bool after_figure;
} BlockReader;

bool tree_is_figure(const TreeBlock *block)
{
    return block->kind == BLOCK_CHART || block->kind == BLOCK_PICTURE;
}

static void add_paragraph(BlockReader *r, TreeBlock *block, cmark_node *node, TextKind kind, TextFormat format)
{
    const TreeParagraph paragraph = {
        .kind = kind, .format = format, .spans = parser_spans(&r->parser, node, format.style, ""), .marker = ""};
    PUSH(r->parser.arena, block->paragraphs, paragraph);
}

static TreeBlock read_heading(BlockReader *r, cmark_node *node, int level)
{
    const TextKind kind = (TextKind)(TEXT_TITLE + level - 1);
    TextFormat format = style_of_text(r->parser.theme, kind);
    format.align = r->directive && text_among("center", r->directive) ? ALIGN_CENTER : format.align;
    format.style.size *= text_equal(r->directive, "small") ? 0.75 : 1;
    TreeBlock block = {.kind = BLOCK_HEADING};
    add_paragraph(r, &block, node, kind, format);
    if (kind != TEXT_CHAPTER && kind != TEXT_SECTION)
        return block;
    const char *before = markdown_directive(r->parser.scratch, cmark_node_previous(node));
    const TreeHeading heading = {.title = spans_text(r->parser.arena, block.paragraphs.items[0].spans),
                                 .level = level - 1,
                                 .listed = !before || !text_among("unlisted", before),
                                 .block = r->tree->blocks.count + 1};
    PUSH(r->parser.arena, r->tree->headings, heading);
    block.heading = r->tree->headings.count;
    return block;
}

static TreeBlock read_caption(BlockReader *r, cmark_node *node)
{
    cmark_node *next = cmark_node_next(node);
    while (markdown_directive(r->parser.scratch, next))
        next = cmark_node_next(next);
    TreeBlock block = {.kind = BLOCK_CAPTION, .before_table = markdown_is_table(next)};
    add_paragraph(r, &block, node, TEXT_CAPTION, style_of_text(r->parser.theme, TEXT_CAPTION));
    return block;
}

/* The number of a table, which ends at its caption's first wide space. NULL for any other block. */
static const char *label_in(const BlockReader *r, const TreeBlock *block)
{
    if (block->kind != BLOCK_CAPTION || !block->before_table || r->after_figure)
        return NULL;
    const char *text = spans_text(r->parser.arena, block->paragraphs.items[0].spans), *gap = strstr(text, "　");
    return gap ? text_copy(r->parser.arena, text, (size_t)(gap - text)) : text;
}

static TreeBlock read_picture(const BlockReader *r, cmark_node *image)
{
    const char *name = cmark_node_get_url(image);
    const double most_height = parser_number(&r->parser, cmark_node_get_title(image), "height", 170, 10,
                                             theme_text_area(r->parser.theme).y * 0.8);
    return (TreeBlock){.kind = BLOCK_PICTURE,
                       .picture = {text_copy(r->parser.arena, name, strlen(name)), most_height}};
}

static TreeBlock read_paragraph(BlockReader *r, cmark_node *node)
{
    cmark_node *first = cmark_node_first_child(node);
    if (cmark_node_get_type(first) == CMARK_NODE_IMAGE && !cmark_node_next(first))
        return read_picture(r, first);
    const TextKind kind = text_equal(r->directive, "note")     ? TEXT_NOTE
                          : text_equal(r->directive, "lead")   ? TEXT_LEAD
                          : text_equal(r->directive, "result") ? TEXT_RESULT
                                                               : TEXT_BODY;
    TextFormat format = style_of_text(r->parser.theme, kind);
    format.indent = r->directive ? 0 : format.indent;
    format.align = text_equal(r->directive, "center")  ? ALIGN_CENTER
                   : text_equal(r->directive, "right") ? ALIGN_RIGHT
                                                       : format.align;
    TreeBlock block = {.kind = BLOCK_TEXT};
    add_paragraph(r, &block, node, kind, format);
    return block;
}

static void add_list(BlockReader *r, TreeBlock *block, cmark_node *list, int depth)
{
    const Theme *theme = r->parser.theme;
    TextFormat format = style_of_text(theme, TEXT_LIST_ITEM);
    format.left = 1.6 * fmin(depth, DEEPEST_INDENT) + (theme->indent ? 1.6 : 0);
    const bool ordered = cmark_node_get_list_type(list) == CMARK_ORDERED_LIST;
    int next = cmark_node_get_list_start(list);
    EACH_NODE(item, list) {
        const int number = ordered ? next++ : TREE_BULLET;
        const char *marker = ordered ? text_format(r->parser.arena, "%d.", number) : "•";
        EACH_NODE(inner, item) {
            if (cmark_node_get_type(inner) == CMARK_NODE_LIST && depth < MOST_LIST_LEVELS) {
                add_list(r, block, inner, depth + 1);
            } else if (cmark_node_get_type(inner) != CMARK_NODE_PARAGRAPH) {
                parser_fail(&r->parser, "markup-nested", cmark_node_get_type_string(inner));
            } else {
                add_paragraph(r, block, inner, TEXT_LIST_ITEM, format);
                TreeParagraph *added = &block->paragraphs.items[block->paragraphs.count - 1];
                added->marker = marker;
                added->depth = depth;
                added->number = number;
                marker = "";
            }
        }
    }
    if (block->paragraphs.count) /* a list ends with as much space as a paragraph */
        block->paragraphs.items[block->paragraphs.count - 1].format.after = style_of_text(theme, TEXT_BODY).after;
}

/* A block quote is a warning. */
static void add_quote(BlockReader *r, TreeBlock *block, cmark_node *quote)
{
    EACH_NODE(inner, quote) {
        if (cmark_node_get_type(inner) == CMARK_NODE_PARAGRAPH)
            add_paragraph(r, block, inner, TEXT_WARNING, style_of_text(r->parser.theme, TEXT_WARNING));
        else
            parser_fail(&r->parser, "markup-nested", cmark_node_get_type_string(inner));
    }
}

static TreeBlock read_fence(BlockReader *r, cmark_node *node)
{
    const char *info = cmark_node_get_fence_info(node), *source = cmark_node_get_literal(node);
    if (text_equal(info, "math"))
        return (TreeBlock){.kind = BLOCK_FORMULA, .formula = parser_formula(&r->parser, source)};
    if (text_starts(info, "chart "))
        return (TreeBlock){.kind = BLOCK_CHART, .chart = parser_chart(&r->parser, info + strlen("chart "), source)};
    if (*info)
        parser_fail(&r->parser, "markup-unknown", info);
    Arena *arena = r->parser.arena;
    TreeParagraph code = {.kind = TEXT_CODE, .format = style_of_text(r->parser.theme, TEXT_CODE), .marker = ""};
    const Span span = {text_trim(arena, source, strlen(source)), code.format.style};
    PUSH(arena, code.spans, span);
    TreeBlock block = {.kind = BLOCK_TEXT};
    PUSH(arena, block.paragraphs, code);
    return block;
}

static TreeBlock read_table(BlockReader *r, cmark_node *node)
{
    TreeTable *table = parser_table(&r->parser, node, r->directive);
    table->label = r->label;
    return (TreeBlock){.kind = BLOCK_TABLE, .table = table};
}

static TreeBlock read_content(BlockReader *r, cmark_node *node)
{
    const int level = cmark_node_get_heading_level(node);
    TreeBlock text = {.kind = BLOCK_TEXT};
    switch (cmark_node_get_type(node)) {
    case CMARK_NODE_PARAGRAPH: return read_paragraph(r, node);
    case CMARK_NODE_HEADING: return level == CAPTION_LEVEL ? read_caption(r, node) : read_heading(r, node, level);
    case CMARK_NODE_THEMATIC_BREAK: return (TreeBlock){.kind = BLOCK_RULE};
    case CMARK_NODE_CODE_BLOCK: return read_fence(r, node);
    case CMARK_NODE_LIST: add_list(r, &text, node, 1); return text;
    case CMARK_NODE_BLOCK_QUOTE: add_quote(r, &text, node); return text;
    case CMARK_NODE_HTML_BLOCK:
        parser_fail(&r->parser, "markup-unknown", cmark_node_get_literal(node));
        return text;
    default: return read_table(r, node);
    }
}

static TreeBlock read_directive(BlockReader *r, const char *directive)
{
    static const struct {
        const char *name;
        BlockKind kind;
    } PLAIN[] = {{"page", BLOCK_NEW_PAGE}, {"cover", BLOCK_COVER}, {"contents", BLOCK_CONTENTS},
                 {"join", BLOCK_JOIN},     {"keep", BLOCK_KEEP},   {"sign-seal", BLOCK_SEAL}};
    for (size_t i = 0; i < COUNT_OF(PLAIN); i++)
        if (text_equal(directive, PLAIN[i].name))
            return (TreeBlock){.kind = PLAIN[i].kind};
    const TreeParser *parser = &r->parser;
    if (text_starts(directive, "fill="))
        return (TreeBlock){.kind = BLOCK_FILL, .amount = parser_number(parser, directive, "fill", 1, 0, 100)};
    if (text_starts(directive, "space="))
        return (TreeBlock){
            .kind = BLOCK_SPACE,
            .amount = parser_number(parser, directive, "space", 0, 0, theme_text_area(parser->theme).y / 2)};
    if (text_equal(directive, "one-page"))
        r->tree->one_page = true;
    else if (text_among(directive, "note center flush right lead result unlisted small table") ||
             text_starts(directive, "table ") || text_equal(directive, "center unlisted"))
        r->directive = directive;
    else
        parser_fail(parser, "markup-unknown", directive);
    return (TreeBlock){.kind = BLOCK_EMPTY};
}

static TreeBlock read_block(BlockReader *r, cmark_node *node)
{
    const char *directive = markdown_directive(r->parser.scratch, node);
    if (directive)
        return read_directive(r, directive);
    const TreeBlock block = read_content(r, node);
    r->directive = NULL;
    r->label = label_in(r, &block);
    r->after_figure = tree_is_figure(&block);
    return block;
}

const DocumentTree *tree_parse(Context *cx, Arena *arena, const char *markdown, const Theme *theme, Place source)
{
    const size_t errors = cx->errors;
    Arena *scratch = arena_new();
    DocumentTree *tree = NEW(arena, DocumentTree);
    tree->theme = *theme;
    BlockReader reader = {.parser = {cx, arena, scratch, theme, source, {.arena = scratch}}, .tree = tree};
    cmark_node *root = markdown_parse(scratch, markdown);
    EACH_NODE(node, root) {
        const TreeBlock block = read_block(&reader, node);
        PUSH(arena, tree->blocks, block);
    }
    arena_free(scratch);
    return cx->errors == errors ? tree : NULL;
}
