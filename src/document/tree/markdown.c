#include "document/tree/markdown.h"

#include "base/map.h"

#include <cmark-gfm-core-extensions.h>
#include <cmark-gfm-extension_api.h>
#include <string.h>

/* cmark splits each row of a table twice, and holds it in some forty times the room of its text. Most cells of a
 * long table repeat an earlier one. So once cmark has begun a table, the rows of the usual form are split here,
 * and only the first cell of its kind becomes a node, whose text cmark reads as it does any other. */
typedef struct {
    MarkdownCells cells;
    Map by_source;        /* from a cell's Markdown to its first node */
    cmark_node *last_row; /* of cmark's, that has been gathered */
} GatheredCells;

typedef struct {
    Arena *arena;
    cmark_node *open_table; /* that the last line was a row of, if it is within no other block */
    Buffer source;          /* of one cell */
} RowReader;

/* cmark fills up a short row with cells that start in column 0, and leaves their text uninitialised. */
static const char *source_of_cell(cmark_node *cell)
{
    return cmark_node_get_start_column(cell) ? cmark_node_get_string_content(cell) : "";
}

static void add_first_of_kind(Arena *arena, GatheredCells *gathered, const char *source, cmark_node *cell)
{
    map_put(arena, &gathered->by_source, text_copy(arena, source, strlen(source)), cell);
    PUSH(arena, gathered->cells, cell);
}

/* Gathers the rows that cmark has split since the last call. */
static GatheredCells *gather_rows(Arena *arena, cmark_node *table)
{
    GatheredCells *gathered = cmark_node_get_user_data(table);
    if (!gathered) {
        gathered = NEW(arena, GatheredCells);
        cmark_node_set_user_data(table, gathered);
    }
    cmark_node *row = gathered->last_row ? cmark_node_next(gathered->last_row) : cmark_node_first_child(table);
    for (; row; row = cmark_node_next(row)) {
        EACH_NODE(cell, row) {
            cmark_node *first = map_get(&gathered->by_source, source_of_cell(cell));
            if (first)
                PUSH(arena, gathered->cells, first);
            else
                add_first_of_kind(arena, gathered, source_of_cell(cell), cell);
        }
        gathered->last_row = row;
    }
    return gathered;
}

/* Whether the line has a bar at each end and one cell for each column, and nothing that cmark would change or take
 * for a space: an escaped bar, a control character or a broken byte. */
static bool is_usual_row(Bytes line, size_t columns)
{
    if (line.size < 2 || line.data[0] != '|' || line.data[line.size - 1] != '|')
        return false;
    size_t cells = 0;
    for (size_t i = 1; i < line.size; i++) {
        if ((unsigned char)line.data[i] < ' ' || (line.data[i] == '|' && line.data[i - 1] == '\\'))
            return false;
        cells += line.data[i] == '|';
    }
    return cells == columns && text_is_utf8(line);
}

static const char *without_spaces_at_ends(Buffer *room, const char *start, const char *end)
{
    while (start < end && *start == ' ')
        start++;
    while (start < end && end[-1] == ' ')
        end--;
    room->size = 0;
    buffer_append(room, start, (size_t)(end - start));
    return room->data;
}

/* New nodes go at the end of the head row, which has been gathered by then. */
static void add_usual_row(RowReader *reader, Bytes line)
{
    GatheredCells *gathered = gather_rows(reader->arena, reader->open_table);
    cmark_node *head = cmark_node_first_child(reader->open_table), *model = cmark_node_first_child(head);
    for (const char *start = line.data + 1, *end; start < line.data + line.size; start = end + 1) {
        end = strchr(start, '|');
        const char *source = without_spaces_at_ends(&reader->source, start, end);
        cmark_node *cell = map_get(&gathered->by_source, source);
        if (cell) {
            PUSH(reader->arena, gathered->cells, cell);
            continue;
        }
        cell = cmark_node_new(cmark_node_get_type(model)); /* cmark_node_new_with_ext() would leak */
        cmark_node_set_syntax_extension(cell, cmark_node_get_syntax_extension(model));
        cmark_node_set_string_content(cell, source);
        cmark_node_append_child(head, cell);
        add_first_of_kind(reader->arena, gathered, source, cell);
    }
}

/* cmark asks this of each line, for a block to open there. It opens none. */
static cmark_node *note_table(cmark_syntax_extension *self, int indented, cmark_parser *parser, cmark_node *parent,
                              unsigned char *line, /* NOLINT(readability-non-const-parameter): cmark's type */
                              int size)
{
    (void)parser, (void)line, (void)size;
    RowReader *reader = cmark_syntax_extension_get_private(self);
    if (!indented && markdown_is_table(parent) &&
        cmark_node_get_type(cmark_node_parent(parent)) == CMARK_NODE_DOCUMENT)
        reader->open_table = parent;
    return NULL;
}

static void read_lines(RowReader *reader, cmark_parser *parser, const char *text)
{
    while (*text) {
        const Bytes line = {text, strcspn(text, "\n")};
        const size_t size = line.size + (text[line.size] == '\n');
        if (reader->open_table && is_usual_row(line, cmark_gfm_extensions_get_table_columns(reader->open_table))) {
            add_usual_row(reader, line);
        } else {
            reader->open_table = NULL;
            cmark_parser_feed(parser, text, size);
            if (memchr(text, '\r', line.size)) /* which ends a line too, so the table may have ended after it */
                reader->open_table = NULL;
        }
        text += size;
    }
}

static void release_nodes(void *root)
{
    cmark_node_free(root);
}

cmark_node *markdown_parse(Arena *arena, const char *text)
{
    cmark_gfm_core_extensions_ensure_registered();
    RowReader reader = {.arena = arena, .source = {.arena = arena}};
    cmark_syntax_extension *watcher = cmark_syntax_extension_new("note-table");
    cmark_syntax_extension_set_open_block_func(watcher, note_table);
    cmark_syntax_extension_set_private(watcher, &reader, NULL);
    cmark_parser *parser = cmark_parser_new(CMARK_OPT_VALIDATE_UTF8);
    cmark_parser_attach_syntax_extension(parser, watcher);
    cmark_parser_attach_syntax_extension(parser, cmark_find_syntax_extension("table"));
    read_lines(&reader, parser, text);
    cmark_node *root = cmark_parser_finish(parser);
    cmark_parser_free(parser);
    cmark_syntax_extension_free(cmark_get_default_mem_allocator(), watcher);
    arena_defer(arena, release_nodes, root);
    return root;
}

bool markdown_is_table(cmark_node *node)
{
    return node && text_equal(cmark_node_get_type_string(node), "table");
}

MarkdownCells markdown_cells(Arena *arena, cmark_node *table)
{
    return gather_rows(arena, table)->cells;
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
