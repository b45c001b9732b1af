#include "study/factors/own_records.h"

#include "base/date.h"
#include "base/quantity.h"

#include <string.h>

static const char *const TEXT_NAMES[ROW_TEXT_COUNT] = {
    "id",       "name",      "name_en", "aliases",    "source", "source_en", "year",
    "region",   "region_en", "licence", "licence_en", "note",   "note_en",   "valid_until",
    "proxy",    "coarse",    "public",  "kind",       "data",   "series",    "holds_refrigerant",
    "boundary", "status",    "module",  "indicator"};

const char *record_text_name(RecordText text)
{
    return TEXT_NAMES[text];
}

RecordText record_text_named(const char *name)
{
    RecordText text = 0;
    while (text < ROW_TEXT_COUNT && !text_equal(name, TEXT_NAMES[text]))
        text++;
    return text;
}

const char *sheet_path(Arena *arena, const Worksheet *sheet)
{
    return sheet->name ? text_format(arena, "%s:%s", sheet->path, sheet->name) : sheet->path;
}

const char *cell_text(const SheetRow *row, size_t column)
{
    const SheetCell *cell = row_cell(row, column);
    return cell->shows ? cell->text : "";
}

const char *modules_sum(Arena *arena, const char *const cells[3])
{
    double sum = 0;
    for (size_t i = 0; i < 3; i++) {
        Quantity part;
        if (quantity_parse(arena, cells[i], &part) != QUANTITY_OK || !quantity_is_bare(&part))
            return NULL;
        sum += part.value;
    }
    return text_format(arena, "%.12g", sum);
}

/* The rows of one thing in a table that has a row for each module of EN 15804. */
typedef struct {
    const TableRecord *first;
    const TableRecord *parts[3]; /* A1, A2 and A3 */
    bool has_whole, repeats_part;
} Modules;

typedef struct {
    Arena *arena, *scratch;
    const Spellings *spellings;
    const RecordTable *records;
    Map modules; /* by what their rows have in common */
    CsvTable table;
} TableMaker;

/* NULL where the row has no such text, or spells no code in it. */
static const char *code_of(const TableMaker *m, const TableRecord *record, RecordText text)
{
    return record->texts[text] ? spellings_code(m->scratch, m->spellings, TEXT_NAMES[text], record->texts[text])
                               : NULL;
}

/* Why the row is no factor in use, or NULL. */
static const char *reason_to_withhold(const TableMaker *m, const TableRecord *record)
{
    if (text_equal(code_of(m, record, ROW_TEXT_STATUS), "archived"))
        return "archived";
    if (record->texts[ROW_TEXT_INDICATOR] && !text_equal(code_of(m, record, ROW_TEXT_INDICATOR), "whole"))
        return "part";
    return NULL;
}

/* NULL for a row that names no module. */
static Modules *modules_of(TableMaker *m, const TableRecord *record)
{
    static const RecordText COMMON[] = {ROW_TEXT_ID, ROW_TEXT_NAME, ROW_TEXT_REGION, ROW_TEXT_YEAR,
                                        ROW_TEXT_SOURCE};
    if (!code_of(m, record, ROW_TEXT_MODULE) || reason_to_withhold(m, record))
        return NULL;
    Buffer key = {.arena = m->scratch};
    for (size_t i = 0; i < COUNT_OF(COMMON); i++)
        buffer_format(&key, "%s\n", record->texts[COMMON[i]] ? record->texts[COMMON[i]] : "");
    Modules *modules = map_get(&m->modules, buffer_text(&key));
    if (!modules) {
        modules = NEW(m->scratch, Modules);
        modules->first = record;
        map_put(m->scratch, &m->modules, buffer_text(&key), modules);
    }
    return modules;
}

static void note_module(TableMaker *m, const TableRecord *record)
{
    Modules *modules = modules_of(m, record);
    const char *code = code_of(m, record, ROW_TEXT_MODULE);
    if (!modules)
        return;
    modules->has_whole = modules->has_whole || text_equal(code, "A1-A3");
    if (text_among(code, "A1 A2 A3")) {
        const TableRecord **part = &modules->parts[code[1] - '1'];
        modules->repeats_part = modules->repeats_part || *part;
        *part = record;
    }
}

/* A1, A2 and A3 together. False unless each is there once, with a figure for the same unit. */
static bool add_up(const TableMaker *m, const Modules *modules, Basis *sum)
{
    const char *values[3];
    for (size_t i = 0; i < 3; i++) {
        if (!modules->parts[i] || modules->parts[i]->fault || modules->repeats_part)
            return false;
        const Basis part = basis_of(m->scratch, m->spellings, &modules->parts[i]->figure);
        if (part.conflict || (i && !text_equal(part.unit, sum->unit)))
            return false;
        values[i] = part.value;
        *sum = (Basis){.unit = part.unit};
    }
    sum->value = modules_sum(m->scratch, values);
    return sum->value;
}

/* A year alone is valid to its end. */
static const char *last_day(Arena *arena, const char *text)
{
    return strlen(text) == 4 && strspn(text, "0123456789") == 4 ? text_format(arena, "%s-12-31", text) : text;
}

static void add_cell(TableMaker *m, CsvRow *row, const char *column, const char *text)
{
    if (!m->table.rows.count)
        PUSH(m->arena, m->table.header, column);
    PUSH(m->arena, row->cells, text ? text : "");
}

static void add_made_cell(TableMaker *m, CsvRow *row, const char *column, const char *text)
{
    add_cell(m, row, column, text && *text ? text_copy(m->arena, text, strlen(text)) : NULL);
}

/* The columns whose names begin with "@" are ours. No heading of a user's can be taken for one, even in a table
 * that an earlier release attached to a report as it found it. */
static void add_row(TableMaker *m, const TableRecord *record, Basis basis)
{
    CsvRow row = {.line = record->line};
    for (RecordText text = 0; text < ROW_TEXT_BOUNDARY; text++) {
        const bool coded = text >= ROW_TEXT_PROXY && text <= ROW_TEXT_DATA;
        const char *cell = record->texts[text], *code = coded ? code_of(m, record, text) : NULL;
        add_cell(m, &row, TEXT_NAMES[text],
                 code                                   ? code
                 : cell && text == ROW_TEXT_VALID_UNTIL ? last_day(m->arena, cell)
                                                        : cell);
    }
    add_made_cell(m, &row, "value", basis.value);
    add_made_cell(m, &row, "unit", basis.unit);
    add_made_cell(m, &row, "@declared", basis.declared);
    add_cell(m, &row, "@boundary", record->texts[ROW_TEXT_BOUNDARY]);
    add_cell(m, &row, "@covers", code_of(m, record, ROW_TEXT_BOUNDARY));
    add_cell(m, &row, "@published", m->records->published ? "true" : NULL);
    add_cell(m, &row, "@fault", record->fault ? record->fault : basis.conflict ? "basis" : NULL);
    add_made_cell(m, &row, "@detail", record->fault ? record->detail : basis.conflict);
    PUSH(m->arena, m->table.rows, row);
}

static void add_record(TableMaker *m, const TableRecord *stated)
{
    TableRecord record = *stated;
    const char *withheld = reason_to_withhold(m, stated);
    if (withheld) {
        record.fault = withheld;
        record.detail = record.texts[ROW_TEXT_INDICATOR];
    }
    const Modules *modules = modules_of(m, stated);
    const bool whole = !modules || text_equal(code_of(m, stated, ROW_TEXT_MODULE), "A1-A3");
    if (!whole && (modules->has_whole || modules->first != stated))
        return;
    /* A stage that is given in words, such as "End of life", is no module but says what the figure covers. */
    if (modules)
        record.texts[ROW_TEXT_BOUNDARY] = "A1-A3";
    else if (!record.texts[ROW_TEXT_BOUNDARY])
        record.texts[ROW_TEXT_BOUNDARY] = record.texts[ROW_TEXT_MODULE];
    Arena *scratch = arena_new();
    Basis basis = {0};
    if (whole && !record.fault)
        basis = basis_of(scratch, m->spellings, &record.figure);
    else if (!whole && !add_up(m, modules, &basis))
        record.fault = "modules";
    add_row(m, &record, basis);
    arena_free(scratch);
}

CsvTable records_as_table(Arena *arena, const Spellings *spellings, const RecordTable *records)
{
    TableMaker m = {.arena = arena,
                    .scratch = arena_new(),
                    .spellings = spellings,
                    .records = records,
                    .table = {.path = records->path, .header_line = records->header_line}};
    EACH(const TableRecord, record, records->records)
        note_module(&m, record);
    EACH(const TableRecord, record, records->records)
        add_record(&m, record);
    arena_free(m.scratch);
    return m.table;
}
