#include "study/factors/table.h"

#include <stdio.h>

static void index_name(Arena *arena, FactorIndex *index, const char *name, const Factor *factor)
{
    if (!name)
        return;
    const char *key = text_key(arena, name);
    Factors *known = map_get(&index->by_name, key);
    if (!known) {
        known = NEW(arena, Factors);
        map_put(arena, &index->by_name, key, known);
    }
    if (!known->count || known->items[known->count - 1] != factor)
        PUSH(arena, *known, factor);
}

void index_add(Arena *arena, FactorIndex *index, const Factor *factor)
{
    if (phrase_given(factor->fault.text))
        PUSH(arena, index->faulty, factor);
    else
        PUSH(arena, index->all, factor);
    index_name(arena, index, factor->id, factor);
    for (Lang lang = 0; lang < LANG_COUNT; lang++)
        index_name(arena, index, factor->name.in[lang], factor);
    EACH(const char *, alias, factor->aliases)
        index_name(arena, index, *alias, factor);
}

FactorIndex index_copy(Arena *arena, const FactorIndex *index)
{
    FactorIndex copy = {0};
    EACH(const Factor *const, factor, index->all)
        index_add(arena, &copy, *factor);
    EACH(const Factor *const, factor, index->faulty)
        index_add(arena, &copy, *factor);
    return copy;
}

Factors index_find(Arena *arena, const FactorIndex *index, const char *name)
{
    const Factors *found = map_get(&index->by_name, text_key(arena, name));
    return found ? *found : (Factors){0};
}

Phrase table_phrase(const CsvTable *table, const CsvRow *row, const char *column)
{
    char english[32];
    snprintf(english, sizeof english, "%s_en", column);
    return phrase_of(csv_cell(table, row, column), csv_cell(table, row, english));
}

Strings table_aliases(Arena *arena, const CsvTable *table, const CsvRow *row)
{
    const char *cell = csv_cell(table, row, "aliases");
    return cell ? text_split(arena, cell, '|') : (Strings){0};
}

static const Quantity *parse(Context *cx, Place place, const char *column, const char *text)
{
    Quantity *quantity = NEW(cx->arena, Quantity);
    const QuantityFault fault = quantity_parse(cx->arena, text, quantity);
    if (!fault && quantity->value >= 0)
        return quantity;
    FAIL(cx, place, fault ? quantity_fault_key(fault) : "number-negative", plain(column), plain(text));
    return NULL;
}

const Quantity *table_quantity(Context *cx, const CsvTable *table, const CsvRow *row, const char *column)
{
    const char *cell = csv_cell(table, row, column);
    return cell ? parse(cx, (Place){table->path, row->line}, column, cell) : NULL;
}

static const Quantity *read_value(Context *cx, const CsvTable *table, const CsvRow *row)
{
    const Place place = {table->path, row->line};
    const char *number = csv_cell(table, row, "value"), *unit = csv_cell(table, row, "unit");
    const char *text = text_format(cx->arena, "%s %s", number ? number : "", unit ? unit : "");
    const Quantity *value = parse(cx, place, "value", text);
    if (!value || factor_unit_fits(value))
        return value;
    FAIL(cx, place, "factor-unit", plain("value"), plain(text), plain("2.53 kgCO2e/kg"));
    return NULL;
}

static FactorKind read_kind(const char *cell)
{
    for (FactorKind kind = 0; kind < KIND_COUNT; kind++)
        if (text_equal(cell, factor_kind_name(kind)))
            return kind;
    return KIND_UNSTATED;
}

static bool read_flag(Context *cx, const CsvTable *table, const CsvRow *row, const char *column)
{
    const char *cell = csv_cell(table, row, column), *flag = cell ? text_lower(cx->arena, cell) : "false";
    if (!text_among(flag, "true false"))
        FAIL(cx, ((Place){table->path, row->line}), "choice-unknown", plain(column), plain(cell),
             plain("true, false"));
    return text_equal(flag, "true");
}

Factor *table_read_row(Context *cx, const CsvTable *table, const CsvRow *row)
{
    Factor *factor = NEW(cx->arena, Factor);
    if (row->cells.count > table->header.count && *row->cells.items[table->header.count])
        context_fail(cx, (Place){table->path, row->line}, "csv-too-many-cells");
    const char *year = csv_cell(table, row, "year"), *until = csv_cell(table, row, "valid_until");
    *factor = (Factor){
        .id = csv_cell(table, row, "id"),
        .name = table_phrase(table, row, "name"),
        .aliases = table_aliases(cx->arena, table, row),
        .value = read_value(cx, table, row),
        .kind = read_kind(csv_cell(table, row, "kind")),
        .covers = factor_coverage_named(csv_cell(table, row, "@covers")),
        .place = {table->path, row->line},
        .printed = csv_cell(table, row, "printed"),
        .series = csv_cell(table, row, "series"),
        .year = text_equal(year, "undated") ? NULL : year,
        .region = table_phrase(table, row, "region"),
        .source = table_phrase(table, row, "source"),
        .licence = table_phrase(table, row, "licence"),
        .note = table_phrase(table, row, "note"),
        .proxy = read_flag(cx, table, row, "proxy"),
        .coarse = read_flag(cx, table, row, "coarse"),
        .published = read_flag(cx, table, row, "@published"),
        .boundary = plain(csv_cell(table, row, "@boundary")),
        .working = plain(csv_cell(table, row, "@declared")),
        .primary = text_equal(csv_cell(table, row, "data"), "primary"),
        .citable = read_flag(cx, table, row, "public"),
        .holds_refrigerant = read_flag(cx, table, row, "holds_refrigerant"),
    };
    if (until && !date_parse(cx->arena, until, &factor->valid_until))
        FAIL(cx, factor->place, "date-expected", plain("valid_until"), plain(until));
    factor->name = phrase_or(factor->name, plain(factor->id));
    if (!phrase_given(factor->name))
        context_fail(cx, factor->place, "factor-nameless");
    return factor;
}

/* The row, with its empty cells taken from `common`. */
static CsvRow completed(Arena *arena, const CsvRow *row, const CsvRow *common)
{
    CsvRow whole = {.line = row->line};
    for (size_t at = 0; at < row->cells.count || at < common->cells.count; at++) {
        const char *own = at < row->cells.count ? row->cells.items[at] : "";
        PUSH(arena, whole.cells, !*own && at < common->cells.count ? common->cells.items[at] : own);
    }
    return whole;
}

bool table_has_header(Context *cx, const CsvTable *table)
{
    const bool whole =
        csv_has_column(table, "value") && (csv_has_column(table, "id") || csv_has_column(table, "name"));
    if (!whole)
        context_fail(cx, (Place){table->path, table->header_line}, "table-header");
    return whole;
}

void table_read_builtin(Context *cx, const CsvTable *table, const char *standard, FactorIndex *index)
{
    if (!table_has_header(cx, table))
        return;
    const CsvRow *common = NULL;
    EACH(const CsvRow, row, table->rows) {
        if (text_equal(csv_cell(table, row, "id"), "*")) {
            common = row;
            continue;
        }
        const CsvRow whole = common ? completed(cx->arena, row, common) : *row;
        Factor *factor = table_read_row(cx, table, &whole);
        factor->origin = ORIGIN_LIBRARY;
        factor->standard = standard;
        factor->citable = true;
        index_add(cx->arena, index, factor);
    }
}
