#include "base/csv.h"

#include "base/decimal_marks.h"

#include <csv.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    Arena *arena;
    CsvRows *rows;
    CsvRow row;
    size_t line;
    size_t spaces; /* before the cell that is being read, which libcsv drops */
    bool in_cell;
} CsvReader;

static void on_cell(void *bytes, size_t size, void *data)
{
    CsvReader *reader = data;
    if (!reader->row.cells.count)
        reader->row.line = reader->line;
    const char *text = bytes ? text_trim(reader->arena, bytes, size) : "";
    const size_t indent = *text ? reader->spaces + text_indent(bytes) : 0;
    while (indent && reader->row.indents.count <= reader->row.cells.count)
        PUSH(reader->arena, reader->row.indents, reader->row.indents.count == reader->row.cells.count ? indent : 0);
    PUSH(reader->arena, reader->row.cells, text);
    reader->in_cell = false;
}

static size_t filled_width(const CsvRow *row)
{
    size_t count = row->cells.count;
    while (count && !*row->cells.items[count - 1])
        count--;
    return count;
}

static void on_row(int end, void *data)
{
    (void)end;
    CsvReader *reader = data;
    if (filled_width(&reader->row))
        PUSH(reader->arena, *reader->rows, reader->row);
    reader->row = (CsvRow){0};
}

/* The one that most of the first lines have outside quotes; where that is a tie, the one that comes most often. */
static unsigned char separator_of(const char *text)
{
    enum { LINES = 6, A_LINE = 1 << 20 };
    size_t scores[256] = {0};
    for (size_t lines = 0; *text && lines < LINES; text += *text != '\0') {
        bool seen[256] = {0};
        for (bool quoted = false; *text && (quoted || *text != '\n'); text++) {
            const unsigned char c = (unsigned char)*text;
            quoted = quoted != (c == '"');
            scores[c] += quoted ? 0 : seen[c] ? 1 : A_LINE;
            seen[c] = seen[c] || !quoted;
        }
        lines += seen[','] || seen[';'] || seen['\t'];
    }
    const unsigned char other = scores[';'] > scores['\t'] ? ';' : '\t';
    return scores[other] > scores[','] ? other : ',';
}

/* libcsv counts a tab as a space, and would trim it where it is the separator. */
static int is_space(unsigned char c)
{
    return c == ' ';
}

/* Such as 1,5 or -2.5E-03, and nothing after it: the name 1,2-dichloroethane shows no decimal comma. */
static bool is_number(const char *cell)
{
    return strpbrk(cell, "0123456789") && !cell[strspn(cell, "0123456789+-.,eE")];
}

/* For each column, whether its numbers show a decimal comma, and none has a point or a second comma. */
static const bool *columns_with_commas(Arena *arena, const CsvRows *rows, size_t width)
{
    bool *commas = NEW_ARRAY(arena, bool, width + 1), *other = NEW_ARRAY(arena, bool, width + 1);
    EACH(const CsvRow, row, *rows)
        for (size_t at = 0; at < row->cells.count; at++) {
            const char *cell = row->cells.items[at];
            if (!is_number(cell))
                continue;
            other[at] = other[at] || strchr(cell, '.') || strchr(cell, ',') != strrchr(cell, ',');
            commas[at] = !other[at] && (commas[at] || decimal_marks_shows_comma(arena, cell));
        }
    return commas;
}

static const char *comma_as_point(Arena *arena, const char *number)
{
    const char *comma = strchr(number, ',');
    return comma ? text_format(arena, "%.*s.%s", (int)(comma - number), number, comma + 1) : number;
}

/* False after an error at each number that has two readings. */
static bool settle_numbers(Context *cx, const char *path, bool take_commas, CsvRows *rows)
{
    enum { MOST_ERRORS = 20 };
    size_t width = 0, faults = 0;
    EACH(const CsvRow, row, *rows)
        width = row->cells.count > width ? row->cells.count : width;
    DecimalMarks marks = decimal_marks_new(cx->arena, COMMA_POSSIBLE, width);
    EACH(const CsvRow, row, *rows)
        for (size_t at = 0; at < row->cells.count; at++)
            decimal_marks_note(cx->arena, &marks, row->cells.items[at], at);
    const bool *commas = take_commas ? columns_with_commas(cx->arena, rows, width) : NULL;
    EACH(CsvRow, row, *rows)
        for (size_t at = 0; at < row->cells.count && faults < MOST_ERRORS; at++)
            if (commas && commas[at] && is_number(row->cells.items[at])) {
                row->cells.items[at] = comma_as_point(cx->arena, row->cells.items[at]);
            } else if (!decimal_marks_read(cx->arena, &marks, row->cells.items[at], at)) {
                FAIL(cx, ((Place){path, row->line}), "csv-comma", plain(row->cells.items[at]));
                faults++;
            }
    return !faults;
}

static bool parse_rows(Context *cx, const char *path, const char *text, bool take_commas, CsvRows *rows)
{
    *rows = (CsvRows){0};
    const bool named = text_starts(text, "sep=") && text[4] && text[5] == '\n'; /* Excel's own first line */
    const unsigned char separator = named ? (unsigned char)text[4] : separator_of(text);
    CsvReader reader = {.arena = cx->arena, .rows = rows, .line = named};
    struct csv_parser parser;
    csv_init(&parser, CSV_STRICT | CSV_STRICT_FINI | CSV_APPEND_NULL);
    csv_set_delim(&parser, separator);
    csv_set_space_func(&parser, is_space);
    bool good = true;
    const char stops[] = {'\n', (char)separator, '\0'};
    bool line_begins = true;
    for (text += named ? 6 : 0; *text && good;) {            /* a cell at a time, to know its line and its indent */
        text += !reader.in_cell && text_starts(text, "=\""); /* exports write ="00101" to keep a code's zeros */
        size_t size = strcspn(text, stops);
        reader.line += line_begins;
        line_begins = text[size] == '\n';
        size += text[size] != '\0';
        if (!reader.in_cell)
            reader.spaces = strspn(text, " ");
        reader.in_cell = reader.in_cell || text[reader.spaces] != '\n';
        good = csv_parse(&parser, text, size, on_cell, on_row, &reader) == size;
        text += size;
    }
    good = good && csv_fini(&parser, on_cell, on_row, &reader) == 0;
    csv_free(&parser);
    if (!good)
        context_fail(cx, (Place){path, reader.line}, "csv-broken");
    return good && (separator != ';' || settle_numbers(cx, path, take_commas, rows));
}

bool csv_rows_parse(Context *cx, const char *path, const char *text, CsvRows *rows)
{
    return parse_rows(cx, path, text, false, rows);
}

bool csv_figures_parse(Context *cx, const char *path, const char *text, CsvRows *rows)
{
    return parse_rows(cx, path, text, true, rows);
}

bool csv_table_parse(Context *cx, const char *path, const char *text, CsvTable *table)
{
    *table = (CsvTable){.path = path};
    CsvRows rows;
    bool good = csv_rows_parse(cx, path, text, &rows);
    bool wide = false;
    EACH(const CsvRow, row, rows)
        wide = wide || filled_width(row) > 1;
    EACH(const CsvRow, row, rows) {
        if (table->header.count) {
            PUSH(cx->arena, table->rows, *row);
        } else if (filled_width(row) > 1 || !wide) { /* a lone cell is a title */
            table->header_line = row->line;
            EACH(const char *, cell, row->cells)
                PUSH(cx->arena, table->header, text_key_lower(cx->arena, *cell));
        }
        if (table->header.count && filled_width(row) > table->header.count) {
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

void csv_add_number(Buffer *out, double value)
{
    const char *text = text_format(out->arena, "%.15g", value);
    buffer_add(out, strtod(text, NULL) == value ? text : text_format(out->arena, "%.17g", value));
}
