#include "document/typeset/long_tables.h"

#include <stdlib.h>
#include <string.h>

enum { HEAD_LINES = 2, PIECE_ROWS = 200 };

/* The lines of a table that have been held back from cmark. */
typedef struct {
    Bytes head;       /* the heading row and the line under it, which each piece needs in order to be a table */
    const char *rest; /* the first row that has not been parsed */
    size_t rows;      /* from there on */
    size_t line;      /* of the last row that stays, in the shortened text */
} HeldRows;

typedef LIST(HeldRows) HeldTables;

static const char *skip_lines(const char *text, size_t count)
{
    for (; count && *text; count--) {
        text += strcspn(text, "\n");
        text += *text == '\n';
    }
    return text;
}

/* A line that starts with a bar and has a cell after it cannot end a table, or begin any other block. */
static bool is_row(const char *line)
{
    return line[0] == '|' && !strchr("\n", line[1 + strspn(line + 1, "| \t\v\f")]);
}

/* A link's definition reaches into every piece, and a carriage return ends a line that is not counted here. */
static bool must_stay_whole(const char *text)
{
    for (const char *at = strstr(text, "]:"); at; at = strstr(at + 1, "]:"))
        if (at - text < 2 || at[-1] != '\\' || at[-2] == '\\')
            return true;
    return strchr(text, '\r') != NULL;
}

/* Returns the text without the later rows of whatever looks like a long table, or NULL if nothing does. */
static const char *shorten(Arena *arena, const char *text, HeldTables *held)
{
    Buffer out = {.arena = arena};
    const char *copied = text;
    size_t lines = 0;
    for (const char *at = text; *at;) {
        const char *first = at;
        size_t count = 0;
        for (; is_row(at); count++)
            at = skip_lines(at, 1);
        if (count > HEAD_LINES + PIECE_ROWS) {
            const char *body = skip_lines(first, HEAD_LINES), *rest = skip_lines(body, PIECE_ROWS);
            lines += HEAD_LINES + PIECE_ROWS;
            PUSH(arena, *held,
                 (HeldRows){{first, (size_t)(body - first)}, rest, count - HEAD_LINES - PIECE_ROWS, lines});
            buffer_append(&out, copied, (size_t)(rest - copied));
            copied = at;
        } else {
            lines += count;
        }
        at = skip_lines(at, 1);
        lines++;
    }
    if (!held->count)
        return NULL;
    buffer_add(&out, copied);
    return buffer_text(&out);
}

/* Gives each table its held rows. Fails unless cmark has read every shortened run of lines as one whole table. */
static bool attach(cmark_node *tree, HeldTables held)
{
    size_t next = 0;
    EACH_NODE(node, tree)
        if (next < held.count && markdown_is_table(node) && long_tables_row_count(node) == 1 + PIECE_ROWS &&
            (size_t)cmark_node_get_start_line(cmark_node_last_child(node)) == held.items[next].line)
            cmark_node_set_user_data(node, &held.items[next++]);
    return next == held.count;
}

cmark_node *long_tables_parse(Arena *arena, const char *text)
{
    HeldTables held = {0};
    const char *shorter = shorten(arena, text, &held);
    cmark_node *tree = shorter && !must_stay_whole(text) ? markdown_parse(arena, shorter) : NULL;
    return tree && attach(tree, held) ? tree : markdown_parse(arena, text);
}

size_t long_tables_row_count(cmark_node *table)
{
    const HeldRows *held = cmark_node_get_user_data(table);
    size_t count = held ? held->rows : 0;
    EACH_NODE(row, table)
        count++;
    return count;
}

static void parse_piece(cmark_node *table, HeldRows *held)
{
    const size_t rows = held->rows < PIECE_ROWS ? held->rows : PIECE_ROWS;
    const char *end = skip_lines(held->rest, rows);
    Buffer text = {.arena = arena_new()};
    buffer_append(&text, held->head.data, held->head.size);
    buffer_append(&text, held->rest, (size_t)(end - held->rest));
    cmark_node *heading =
        cmark_node_first_child(cmark_node_first_child(markdown_parse(text.arena, buffer_text(&text))));
    for (size_t i = 0; i < rows; i++)
        if (!cmark_node_append_child(table, cmark_node_next(heading)))
            abort(); /* see is_row: no row may be lost in silence */
    held->rest = end;
    held->rows -= rows;
    arena_free(text.arena);
}

cmark_node *long_tables_take_row(cmark_node *table)
{
    HeldRows *held = cmark_node_get_user_data(table);
    if (!cmark_node_first_child(table) && held && held->rows)
        parse_piece(table, held);
    cmark_node *row = cmark_node_first_child(table);
    if (row)
        cmark_node_unlink(row);
    return row;
}
