#include "study/factors/own_sheet.h"

#include "base/quantity.h"
#include "study/factors/own_remarks.h"

#include <string.h>

enum { MOST_COLUMNS = 500 };

SheetReader sheet_reader_new(Context *cx, const FactorIndex *builtin, Strings maps)
{
    const Spellings *spellings = spellings_load(cx);
    return (SheetReader){cx, spellings, builtin, column_maps_parse(cx, spellings, maps)};
}

void sheet_reader_finish(const SheetReader *reader)
{
    EACH(const ColumnMap, map, reader->maps)
        if (!map->used)
            FAIL(reader->cx, (Place){0}, "table-map-unused", plain(map->written));
}

typedef struct {
    size_t filled, numbers;
} CellCount;

static CellCount count_cells(Arena *arena, const SheetRow *row)
{
    CellCount count = {0};
    for (size_t at = 0; at < row->width; at++) {
        Quantity number;
        count.filled += *cell_text(row, at) != '\0';
        count.numbers += quantity_parse(arena, cell_text(row, at), &number) == QUANTITY_OK;
    }
    return count;
}

/* The cells of a row of data may happen to spell headings: "Copper, 9, kgCO2e/kg, activity". Its number gives it
 * away, together with a row as full above it, or with a value that has only a unit for its heading. */
static bool is_data(Arena *arena, const Worksheet *sheet, size_t top, const SheetColumns *columns)
{
    const CellCount own = count_cells(arena, &sheet->rows.items[top]);
    const size_t value = columns_find(columns, "value");
    if (own.filled < 2)
        return true;
    return own.numbers && ((top && count_cells(arena, &sheet->rows.items[top - 1]).filled >= own.filled) ||
                           (value != NO_COLUMN && basis_co2e_unit(arena, columns->all.items[value].heading)));
}

static SheetColumns take_headings(const SheetReader *reader, const Worksheet *sheet, const SheetRow *row)
{
    SheetColumns columns =
        row ? columns_of(reader->cx->arena, reader->spellings, &reader->maps, row) : (SheetColumns){0};
    columns.path = sheet_path(reader->cx->arena, sheet);
    EACH(const TableColumn, column, columns.all)
        if (column->map)
            column->map->used = true;
    return columns;
}

/* The index of the row of headings, or the count of rows. */
static size_t find_headings(const SheetReader *reader, const Worksheet *sheet, SheetColumns *columns)
{
    size_t likeliest = 0, most_words = 0, found = sheet->rows.count;
    for (size_t top = 0; top < found && top < SEARCHED_ROWS; top++) {
        const SheetRow *row = &sheet->rows.items[top];
        if (row->width > MOST_COLUMNS)
            continue;
        Arena *scratch = arena_new();
        const SheetColumns tried = columns_of(scratch, reader->spellings, &reader->maps, row);
        const CellCount count = count_cells(scratch, row);
        if (columns_suffice(&tried) && !is_data(scratch, sheet, top, &tried))
            found = top;
        if (found == top || count.filled - count.numbers > most_words) {
            most_words = count.filled - count.numbers;
            likeliest = top;
        }
        arena_free(scratch);
    }
    *columns = take_headings(reader, sheet, most_words ? &sheet->rows.items[likeliest] : NULL);
    return found;
}

void own_sheet_refuse(Context *cx, const SheetColumns *columns)
{
    const bool named = columns_find(columns, "name") != NO_COLUMN || columns_find(columns, "id") != NO_COLUMN;
    Phrases unread = {0};
    EACH(const TableColumn, column, columns->all)
        if (*column->heading && (!column->field || text_equal(column->field, "none")))
            PUSH(cx->arena, unread, plain(column->heading));
    const Place place = {columns->path, columns->line};
    if (unread.count)
        FAIL(cx, place, "table-columns-unread", word_list(cx, unread), plain(named ? "value" : "name"));
    else
        context_fail(cx, place, "table-header");
}

/* An amount that is empty reads as 0, which no figure can be for. */
static const char *amount_in(Arena *arena, const TableColumn *column, const char *cell)
{
    return !*cell ? "0" : column->unit ? text_format(arena, "%s %s", cell, column->unit) : cell;
}

/* A row's figure where it has a column for each of A1, A2 and A3. */
static void add_up_columns(Arena *arena, const SheetColumns *columns, const SheetRow *row, TableRecord *record)
{
    static const char *const FIELDS[] = {"a1", "a2", "a3"};
    const char *cells[3];
    bool same_unit = true;
    for (size_t i = 0; i < 3; i++) {
        const size_t at = columns_find(columns, FIELDS[i]);
        cells[i] = cell_text(row, at);
        same_unit = same_unit && (!i || text_equal(record->figure.heading_unit, columns->all.items[at].unit));
        record->figure.heading_unit = columns->all.items[at].unit;
    }
    const char *sum = same_unit ? modules_sum(arena, cells) : NULL;
    record->figure.value = sum ? sum : "";
    record->fault = sum ? record->fault : "modules";
    record->texts[ROW_TEXT_BOUNDARY] = "A1-A3";
}

/* Cells past the headings make the row faulty, as 1,5 may have been meant as one number. The exception is the
 * second half of a unit whose heading is the last. */
static void read_cells_past_headings(Arena *arena, const SheetColumns *columns, const SheetRow *row,
                                     TableRecord *record)
{
    const size_t width = columns->all.count;
    for (size_t at = width; at < row->width; at++) {
        const char *before = cell_text(row, at - 1);
        if (!*cell_text(row, at))
            continue;
        if (at == width && text_equal(columns->all.items[at - 1].field, "unit") && basis_co2e_unit(arena, before) &&
            !strchr(before, '/'))
            PUSH(arena, record->figure.units, cell_text(row, at));
        else if (at == width || !record->fault)
            record->fault = "cells";
    }
}

static TableRecord record_of(Arena *arena, const SheetColumns *columns, const SheetRow *row)
{
    TableRecord record = {.line = row->number};
    for (size_t at = 0; at < columns->all.count; at++) {
        const TableColumn *column = &columns->all.items[at];
        const char *cell = cell_text(row, at), *field = column->field;
        if (!field)
            continue;
        const bool of_figure = text_among(field, "value unit amount quantity a1 a2 a3");
        if (of_figure && row_cell(row, at)->hidden_digits) {
            record.fault = "scaled";
            record.detail = cell;
        }
        if (of_figure && row_cell(row, at)->struck)
            record.fault = "struck";
        if (text_equal(field, "value")) {
            record.figure.value = cell;
            record.figure.heading_unit = column->unit;
        } else if (text_equal(field, "amount") || (text_equal(field, "unit") && *cell)) {
            PUSH(arena, record.figure.units, amount_in(arena, column, cell));
        } else if (text_equal(field, "quantity")) {
            record.figure.quantity = amount_in(arena, column, cell);
        } else if (*cell && record_text_named(field) != ROW_TEXT_COUNT) {
            record.texts[record_text_named(field)] = cell;
        }
    }
    if (row_cell(row, row_first_filled(row))->struck)
        record.fault = "struck";
    if (!record.figure.value)
        add_up_columns(arena, columns, row, &record);
    read_cells_past_headings(arena, columns, row, &record);
    return record;
}

/* What is known so far of a column that is not read. */
typedef struct {
    const SheetRow *doubtful; /* the first row in which it could change the figure */
    const char *field;        /* what it would then be */
    const SheetRow *first;    /* in which it has a cell */
    bool has_other_text;      /* than the name of a module, or of one gas or part of a footprint */
} Suspicion;

/* The field that the cell could be, if that would change the row's figure. Else NULL. */
static const char *field_it_could_be(BasisHint hint, const Basis *basis, const SheetColumns *columns)
{
    const size_t value = columns_find(columns, "value");
    const bool surely_value = value != NO_COLUMN && (columns->all.items[value].map ||
                                                     text_equal(columns->all.items[value].heading, "value"));
    switch (hint) {
    case HINT_AMOUNT: return !basis->whole ? "amount" : columns->loose_value ? "value" : NULL;
    case HINT_UNIT: return !basis->whole && !basis->per ? "unit" : NULL;
    case HINT_CO2E_UNIT: return basis->from_heading || !basis->whole || !*basis->unit ? "unit" : NULL;
    case HINT_CO2E_FIGURE: return surely_value ? NULL : "value";
    default: return NULL;
    }
}

static void look_at_unread_cells(const SheetReader *reader, const SheetColumns *columns, const SheetRow *row,
                                 RecordTable *table, Suspicion *suspicions)
{
    Arena *scratch = arena_new();
    const StatedFigure figure = table->records.items[table->records.count - 1].figure;
    Basis basis = {0};
    for (size_t at = 0; at < columns->all.count; at++) {
        const char *cell = cell_text(row, at);
        Suspicion *suspicion = &suspicions[at];
        if (columns->all.items[at].field || !*cell || suspicion->doubtful)
            continue;
        basis = basis.value ? basis : basis_of(scratch, reader->spellings, &figure);
        suspicion->field = field_it_could_be(basis_hint(scratch, reader->spellings, cell), &basis, columns);
        suspicion->doubtful = suspicion->field ? row : NULL;
        suspicion->first = suspicion->first ? suspicion->first : row;
        suspicion->has_other_text = suspicion->has_other_text ||
                                    !(spellings_code(scratch, reader->spellings, "module", cell) ||
                                      text_equal(spellings_code(scratch, reader->spellings, "gas", cell), "part"));
        /* The column may hold the rows' names. The library's row of this name must not then be used in silence. */
        if (index_find(scratch, reader->builtin, cell).count)
            PUSH(reader->cx->arena, table->records,
                 (TableRecord){.line = row->number,
                               .texts = {[ROW_TEXT_NAME] = cell},
                               .fault = "unread-name",
                               .detail = column_label(reader->cx->arena, columns, at)});
    }
    arena_free(scratch);
}

static void report_suspicions(const SheetReader *reader, const SheetColumns *columns, const Suspicion *suspicions)
{
    Context *cx = reader->cx;
    for (size_t at = 0; at < columns->all.count; at++) {
        const Suspicion *suspicion = &suspicions[at];
        const SheetRow *row = suspicion->doubtful         ? suspicion->doubtful
                              : suspicion->has_other_text ? NULL
                                                          : suspicion->first;
        if (!row)
            continue;
        const char *cell = cell_text(row, at);
        const char *field = suspicion->doubtful                                            ? suspicion->field
                            : spellings_code(cx->arena, reader->spellings, "module", cell) ? "module"
                                                                                           : "indicator";
        FAIL(cx, ((Place){columns->path, row->number}), "table-column-doubtful",
             plain(column_label(cx->arena, columns, at)), plain(cell), plain(field),
             word_in(cx, "table-field", field));
    }
}

/* A long table may repeat its headings. */
static bool repeats_headings(const SheetColumns *columns, const SheetRow *row)
{
    for (size_t at = 0; at < columns->all.count; at++)
        if (!text_equal(cell_text(row, at), columns->all.items[at].heading))
            return false;
    return true;
}

/* Whether the row heads a further table. The maps do not count, since by `#2=value` any row of words would. */
static bool heads_further_table(const SheetReader *reader, const SheetRow *row)
{
    Arena *scratch = arena_new();
    bool heads = row->width <= MOST_COLUMNS && !count_cells(scratch, row).numbers;
    if (heads) {
        const SheetColumns tried = columns_of(scratch, reader->spellings, &(ColumnMaps){0}, row);
        heads = columns_suffice(&tried);
    }
    arena_free(scratch);
    return heads;
}

/* Whether a cell in the place of a figure names a unit that the figures' heading does not, as "Wert (tCO2e)" does.
 */
static bool changes_unit(Arena *arena, const TableColumn *figures, const char *cell)
{
    const char *bracket = strpbrk(text_fold(arena, cell), "([");
    const char *unit = basis_co2e_unit(arena, cell);
    unit = unit || !bracket ? unit : basis_co2e_unit(arena, bracket);
    return unit && figures->unit && !text_equal(unit, figures->unit);
}

/* Reads the rows under the headings at `top`. Returns the index of the next table's headings, or the count of rows.
 */
static size_t read_rows(const SheetReader *reader, const Worksheet *sheet, size_t top, SheetColumns *columns,
                        TableRemarks *remarks, RecordTable *table)
{
    Arena *arena = reader->cx->arena;
    const size_t value = columns_find(columns, "value"),
                 at = value == NO_COLUMN ? columns_find(columns, "a1") : value;
    TableColumn *figures = &columns->all.items[at];
    if (columns->rival)
        FAIL(reader->cx, ((Place){columns->path, columns->line}), "table-two-values", plain(figures->heading),
             plain(columns->rival));
    Suspicion *suspicions = NEW_ARRAY(arena, Suspicion, columns->all.count);
    size_t i = top + 1;
    for (; i < sheet->rows.count; i++) {
        const SheetRow *row = &sheet->rows.items[i];
        const char *cell = cell_text(row, at);
        const bool has_figure = strspn(cell, "0123456789");
        if (repeats_headings(columns, row))
            continue;
        if (!has_figure && heads_further_table(reader, row))
            break;
        if (i == top + 1 && !figures->unit && basis_co2e_unit(arena, cell)) {
            figures->unit = basis_co2e_unit(arena, cell);
        } else if (!has_figure && changes_unit(arena, figures, cell)) {
            FAIL(reader->cx, ((Place){columns->path, row->number}), "table-unit-changes", plain(cell),
                 plain(figures->unit));
        } else if (!text_equal(cell, figures->heading)) {
            TableRecord record = record_of(arena, columns, row);
            remarks_note_section(arena, remarks, row);
            remarks_check(reader->spellings, remarks, columns, row, &record);
            PUSH(arena, table->records, record);
            look_at_unread_cells(reader, columns, row, table, suspicions);
        }
    }
    report_suspicions(reader, columns, suspicions);
    return i;
}

bool own_sheet_read(const SheetReader *reader, const Worksheet *sheet, RecordTable *table, SheetColumns *columns)
{
    const size_t top = find_headings(reader, sheet, columns);
    if (top == sheet->rows.count)
        return false;
    *table = (RecordTable){.path = columns->path, .header_line = columns->line};
    TableRemarks remarks = remarks_above(reader->cx->arena, sheet, top);
    size_t next = read_rows(reader, sheet, top, columns, &remarks, table);
    while (next < sheet->rows.count) {
        SheetColumns further = take_headings(reader, sheet, &sheet->rows.items[next]);
        if (!columns_suffice(&further)) {
            own_sheet_refuse(reader->cx, &further);
            break;
        }
        next = read_rows(reader, sheet, next, &further, &remarks, table);
    }
    return true;
}
