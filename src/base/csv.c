#include "base/csv.h"

#include <csv.h>
#include <string.h>

typedef struct {
    Arena *arena;
    CsvRows *rows;
    CsvRow row;
    size_t line;
} Reader;

static void on_cell(void *bytes, size_t size, void *data)
{
    Reader *reader = data;
    if (!reader->row.cells.count)
        reader->row.line = reader->line;
    PUSH(reader->arena, reader->row.cells, bytes ? text_trim(reader->arena, bytes, size) : "");
}

static void on_row(int end, void *data)
{
    (void)end;
    Reader *reader = data;
    Strings *cells = &reader->row.cells;
    while (cells->count && !*cells->items[cells->count - 1])
        cells->count--;
    if (cells->count)
        PUSH(reader->arena, *reader->rows, reader->row);
    reader->row = (CsvRow){0};
}

/* Each of the first lines votes for the separator that it has most of, outside quotes. */
static unsigned char separator_of(const char *text)
{
    enum { VOTERS = 5 };
    size_t votes[256] = {0};
    for (size_t voters = 0; *text && voters < VOTERS; text += *text != '\0') {
        size_t counts[256] = {0};
        for (bool quoted = false; *text && (quoted || *text != '\n'); text++) {
            quoted = quoted != (*text == '"');
            counts[(unsigned char)*text] += !quoted;
        }
        const unsigned char other = counts[';'] > counts['\t'] ? ';' : '\t';
        const unsigned char best = counts[other] > counts[','] ? other : ',';
        votes[best] += counts[best];
        voters += counts[best] > 0;
    }
    const unsigned char other = votes[';'] > votes['\t'] ? ';' : '\t';
    return votes[other] > votes[','] ? other : ',';
}

/* libcsv counts a tab as a space, and would trim it where it is the separator. */
static int is_space(unsigned char c)
{
    return c == ' ';
}

/* Spreadsheets part cells with semicolons where the comma is the decimal mark. */
static void doubt_commas(Context *cx, const char *path, const CsvRows *rows)
{
    EACH(const CsvRow, row, *rows)
        EACH(const char *, cell, row->cells) {
            const size_t whole = strspn(*cell, "0123456789");
            if (whole && whole <= 3 && **cell != '0' && (*cell)[whole] == ',' &&
                strspn(*cell + whole + 1, "0123456789,.") == 3)
                WARN(cx, ((Place){path, row->line}), "csv-comma", plain(*cell));
        }
}

bool csv_rows_parse(Context *cx, const char *path, const char *text, CsvRows *rows)
{
    *rows = (CsvRows){0};
    const bool named = text_starts(text, "sep=") && text[4] && text[5] == '\n'; /* Excel's own first line */
    const unsigned char separator = named ? (unsigned char)text[4] : separator_of(text);
    Reader reader = {.arena = cx->arena, .rows = rows, .line = named};
    struct csv_parser parser;
    csv_init(&parser, CSV_STRICT | CSV_STRICT_FINI | CSV_APPEND_NULL);
    csv_set_delim(&parser, separator);
    csv_set_space_func(&parser, is_space);
    bool good = true;
    for (text += named ? 6 : 0; *text && good;) { /* a line at a time, to know each row's place */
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
    if (separator == ';')
        doubt_commas(cx, path, rows);
    return good;
}

bool csv_table_parse(Context *cx, const char *path, const char *text, CsvTable *table)
{
    *table = (CsvTable){.path = path};
    CsvRows rows;
    bool good = csv_rows_parse(cx, path, text, &rows);
    bool wide = false;
    EACH(const CsvRow, row, rows)
        wide = wide || row->cells.count > 1;
    EACH(const CsvRow, row, rows) {
        if (table->header.count) {
            PUSH(cx->arena, table->rows, *row);
        } else if (row->cells.count > 1 || !wide) { /* a lone cell is a title */
            table->header_line = row->line;
            EACH(const char *, cell, row->cells)
                PUSH(cx->arena, table->header, text_key_lower(cx->arena, *cell));
        }
        if (table->header.count && row->cells.count > table->header.count) {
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
