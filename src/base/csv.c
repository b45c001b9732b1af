#include "base/csv.h"

#include <csv.h>
#include <string.h>

typedef struct {
    Arena *arena;
    CsvTable *table;
    CsvRow row;
    size_t line;
    bool filled;
} Reader;

static void on_cell(void *bytes, size_t size, void *data)
{
    Reader *reader = data;
    const char *cell = bytes ? text_trim(reader->arena, bytes, size) : "";
    if (!reader->row.cells.count)
        reader->row.line = reader->line;
    reader->filled = reader->filled || *cell;
    PUSH(reader->arena, reader->row.cells, cell);
}

static void on_row(int end, void *data)
{
    (void)end;
    Reader *reader = data;
    if (reader->filled && reader->table->header.count) {
        PUSH(reader->arena, reader->table->rows, reader->row);
    } else if (reader->filled) {
        reader->table->header_line = reader->row.line;
        EACH(const char *, cell, reader->row.cells)
            PUSH(reader->arena, reader->table->header, text_key_lower(reader->arena, *cell));
    }
    reader->row = (CsvRow){0};
    reader->filled = false;
}

static unsigned char separator_of(const char *text)
{
    size_t counts[256] = {0};
    for (text += strspn(text, " \n"); *text && *text != '\n'; text++)
        counts[(unsigned char)*text]++;
    const unsigned char other = counts[';'] > counts['\t'] ? ';' : '\t';
    return counts[other] > counts[','] ? other : ',';
}

/* libcsv counts a tab as a space, and would trim it where it is the separator. */
static int is_space(unsigned char c)
{
    return c == ' ';
}

bool csv_table_parse(Context *cx, const char *path, const char *text, CsvTable *table)
{
    *table = (CsvTable){.path = path};
    Reader reader = {.arena = cx->arena, .table = table};
    struct csv_parser parser;
    csv_init(&parser, CSV_STRICT | CSV_STRICT_FINI | CSV_APPEND_NULL);
    csv_set_delim(&parser, separator_of(text));
    csv_set_space_func(&parser, is_space);
    bool good = true;
    while (*text && good) { /* a line at a time, to know each row's place */
        size_t size = strcspn(text, "\n");
        size += text[size] == '\n';
        reader.line++;
        good = csv_parse(&parser, text, size, on_cell, on_row, &reader) == size;
        text += size;
    }
    good = good && csv_fini(&parser, on_cell, on_row, &reader) == 0;
    csv_free(&parser);
    if (!good)
        context_fail(cx, (Place){path, reader.line}, "csv-broken");
    EACH(const CsvRow, row, table->rows) {
        size_t count = row->cells.count;
        while (count > table->header.count && !*row->cells.items[count - 1])
            count--;
        if (count > table->header.count) {
            context_fail(cx, (Place){path, row->line}, "csv-too-many-cells");
            good = false;
        }
    }
    return good;
}

CsvTable csv_table_among(Context *cx, const Bundle *tables, const char *path)
{
    CsvTable table = {0};
    const Member *member = bundle_find(tables, path);
    if (member)
        csv_table_parse(cx, path, member->bytes.data, &table);
    return table;
}

static size_t column_index(const CsvTable *table, const char *column)
{
    size_t index = 0;
    while (index < table->header.count && !text_equal(table->header.items[index], column))
        index++;
    return index;
}

bool csv_has_column(const CsvTable *table, const char *column)
{
    return column_index(table, column) < table->header.count;
}

const char *csv_cell(const CsvTable *table, const CsvRow *row, const char *column)
{
    const size_t index = column_index(table, column);
    return index < table->header.count && index < row->cells.count && *row->cells.items[index]
               ? row->cells.items[index]
               : NULL;
}

void csv_add_text(Buffer *out, const char *text)
{
    if (!text || !*text)
        return;
    if (strchr("=+-@\t\r", *text_fold(out->arena, text)))
        text = text_format(out->arena, "'%s", text);
    if (!text[strcspn(text, ",;\t\"\r\n")]) {
        buffer_add(out, text);
        return;
    }
    const size_t size = csv_write(NULL, 0, text, strlen(text));
    char *quoted = NEW_ARRAY(out->arena, char, size);
    buffer_append(out, quoted, csv_write(quoted, size, text, strlen(text)));
}
