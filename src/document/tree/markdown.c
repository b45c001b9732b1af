#include "document/tree/markdown.h"

#include "base/map.h"

#include <cmark-gfm-core-extensions.h>
#include <cmark-gfm-extension_api.h>
#include <string.h>

/* cmark holds a table in some forty times the room of its text, and most cells of a long table repeat an earlier
 * one. So a repeated cell is freed as soon as cmark has read its row, and the first of its kind stands for it. */
typedef struct {
    MarkdownCells cells;
    Map by_source;        /* from a cell's Markdown to its first node */
    cmark_node *last_row; /* that has been gathered */
} GatheredCells;

/* cmark fills up a short row with cells that start in column 0, and leaves their text uninitialised. */
static const char *source_of_cell(cmark_node *cell)
{
    return cmark_node_get_start_column(cell) ? cmark_node_get_string_content(cell) : "";
}

/* Gathers the rows before `end`, which is NULL for all. */
static const GatheredCells *gather_rows(Arena *arena, cmark_node *table, const cmark_node *end)
{
    GatheredCells *gathered = cmark_node_get_user_data(table);
    if (!gathered) {
        gathered = NEW(arena, GatheredCells);
        cmark_node_set_user_data(table, gathered);
    }
    cmark_node *row = gathered->last_row ? cmark_node_next(gathered->last_row) : cmark_node_first_child(table);
    for (; row && row != end; row = cmark_node_next(row)) {
        for (cmark_node *cell = cmark_node_first_child(row), *next; cell; cell = next) {
            next = cmark_node_next(cell);
            const char *source = source_of_cell(cell);
            cmark_node *first = map_get(&gathered->by_source, source);
            PUSH(arena, gathered->cells, first ? first : cell);
            if (first)
                cmark_node_free(cell);
            else
                map_put(arena, &gathered->by_source, text_copy(arena, source, strlen(source)), cell);
        }
        gathered->last_row = row;
    }
    return gathered;
}

/* cmark asks this of each line, for a block to open there. It opens none. The last row is still the parser's. */
static cmark_node *before_line(cmark_syntax_extension *self, int indented, cmark_parser *parser, cmark_node *parent,
                               unsigned char *line, /* NOLINT(readability-non-const-parameter): cmark's type */
                               int size)
{
    (void)indented, (void)parser, (void)line, (void)size;
    if (markdown_is_table(parent))
        gather_rows(cmark_syntax_extension_get_private(self), parent, cmark_node_last_child(parent));
    return NULL;
}

static void release_nodes(void *root)
{
    cmark_node_free(root);
}

cmark_node *markdown_parse(Arena *arena, const char *text)
{
    cmark_gfm_core_extensions_ensure_registered();
    cmark_syntax_extension *gatherer = cmark_syntax_extension_new("gather-cells");
    cmark_syntax_extension_set_open_block_func(gatherer, before_line);
    cmark_syntax_extension_set_private(gatherer, arena, NULL);
    cmark_parser *parser = cmark_parser_new(CMARK_OPT_VALIDATE_UTF8);
    cmark_parser_attach_syntax_extension(parser, gatherer);
    cmark_parser_attach_syntax_extension(parser, cmark_find_syntax_extension("table"));
    cmark_parser_feed(parser, text, strlen(text));
    cmark_node *root = cmark_parser_finish(parser);
    cmark_parser_free(parser);
    cmark_syntax_extension_free(cmark_get_default_mem_allocator(), gatherer);
    arena_defer(arena, release_nodes, root);
    return root;
}

bool markdown_is_table(cmark_node *node)
{
    return node && text_equal(cmark_node_get_type_string(node), "table");
}

MarkdownCells markdown_cells(Arena *arena, cmark_node *table)
{
    return gather_rows(arena, table, NULL)->cells;
}

const char *markdown_directive(Arena *arena, cmark_node *node)
{
    const cmark_node_type type = cmark_node_get_type(node);
    if (type != CMARK_NODE_HTML_BLOCK && type != CMARK_NODE_HTML_INLINE)
        return NULL;
    const char *literal = cmark_node_get_literal(node), *html = text_trim(arena, literal, strlen(literal));
    const size_t size = strlen(html);
    return size >= 7 && text_starts(html, "<!--") && strstr(html, "-->") == html + size - 3
               ? text_trim(arena, html + 4, size - 7)
               : NULL;
}
