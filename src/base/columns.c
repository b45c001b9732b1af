#include "base/columns.h"

#include <string.h>

enum { MOST_COLUMNS = 12, GUTTER = 3 };

typedef struct {
    size_t width, head, tail; /* of the column, and of its figures before the point and from it on */
    bool words;               /* a cell below the header is no figure */
} Column;

static bool is_figure(const char *cell)
{
    cell += text_starts(cell, "−") ? strlen("−") : *cell == '-';
    return *cell && !cell[strspn(cell, "0123456789.")];
}

static size_t tail_of(const char *figure)
{
    const char *point = strchr(figure, '.');
    return point ? strlen(point) : 0;
}

static size_t larger(size_t a, size_t b)
{
    return a > b ? a : b;
}

/* Returns the table's width. */
static size_t measure(const Strings *rows, size_t count, Column *columns)
{
    for (size_t row = 0; row < count; row++)
        for (size_t i = 0; rows[row].count > 1 && i < rows[row].count && i < MOST_COLUMNS; i++) {
            const char *cell = rows[row].items[i];
            Column *column = &columns[i];
            column->words = column->words || (row && *cell && !is_figure(cell) && !text_equal(cell, "—"));
            if (row && is_figure(cell)) {
                column->tail = larger(column->tail, tail_of(cell));
                column->head = larger(column->head, text_columns(cell) - tail_of(cell));
            }
            column->width = larger(column->width, larger(text_columns(cell), column->head + column->tail));
        }
    size_t whole = 0;
    for (size_t i = 0; i < rows[0].count && i < MOST_COLUMNS; i++)
        whole += columns[i].width + (i ? GUTTER : 0);
    return whole;
}

static void add_table(Buffer *out, const Strings *rows, size_t count)
{
    Column columns[MOST_COLUMNS] = {0};
    const size_t whole = measure(rows, count, columns);
    for (size_t row = 0; row < count; row++) {
        size_t owed = 0; /* spaces are written only before a cell, so that no line ends in them */
        for (size_t i = 0; rows[row].count == 1 && i < whole; i++)
            buffer_add_char(out, '-');
        for (size_t i = 0; rows[row].count > 1 && i < rows[row].count && i < MOST_COLUMNS; i++) {
            const char *cell = rows[row].items[i];
            const size_t spare = columns[i].width - text_columns(cell);
            const size_t after = columns[i].words ? spare : row && *cell ? columns[i].tail - tail_of(cell) : 0;
            owed += spare - after;
            if (*cell)
                buffer_format(out, "%*s%s", (int)owed, "", cell);
            owed = (*cell ? 0 : owed) + after + GUTTER;
        }
        buffer_add_char(out, '\n');
    }
}

const char *columns_align(Arena *arena, const char *text)
{
    Buffer out = {.arena = arena};
    LIST(Strings) rows = {0};
    while (*text || rows.count) {
        const char *line = text_copy(arena, text, strcspn(text, "\n"));
        const bool last = !*text;
        text += strlen(line) + (text[strlen(line)] == '\n');
        if (strchr(line, '\t') || (rows.count && text_equal(line, "-"))) {
            PUSH(arena, rows, text_split(arena, line, '\t'));
            continue;
        }
        if (rows.count)
            add_table(&out, rows.items, rows.count);
        rows.count = 0;
        if (!last)
            buffer_format(&out, "%s\n", line);
    }
    return buffer_text(&out);
}
