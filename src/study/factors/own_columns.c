#include "study/factors/own_columns.h"

#include "base/unit.h"

#include <string.h>

enum { LONGEST_HEADING = 160 };

const char MAPPED_FIELDS[] = "name value unit amount id name_en aliases source year region valid_until boundary "
                             "module indicator status note none";

/* headings.csv tells three kinds of value apart. A "value" is a factor. A "footprint" is the figure of some amount,
 * so a quantity beside it is its basis. A "result" is that too, but counts only where there is no other. */
static const char VALUES[] = "value footprint result";

ColumnMaps column_maps_parse(Context *cx, const Spellings *spellings, Strings maps)
{
    Arena *arena = cx->arena;
    ColumnMaps parsed = {0};
    EACH(const char *, written, maps) {
        const char *equals = strrchr(*written, '='), *stroke = equals ? strchr(equals, '/') : NULL;
        const char *field =
            equals
                ? spellings_code(arena, spellings, "",
                                 stroke ? text_copy(arena, equals + 1, (size_t)(stroke - equals - 1)) : equals + 1)
                : NULL;
        field = !field                          ? NULL
                : text_among(field, VALUES)     ? "value"
                : text_equal(field, "quantity") ? "amount"
                                                : field;
        const char *unit = stroke && text_equal(field, "value")    ? basis_co2e_unit(arena, stroke + 1)
                           : stroke && text_equal(field, "amount") ? stroke + 1
                                                                   : NULL;
        if (field && (unit || !stroke))
            PUSH(
                arena, parsed,
                (ColumnMap){.written = *written,
                            .heading = spelling_key(arena, text_copy(arena, *written, (size_t)(equals - *written))),
                            .field = field,
                            .unit = unit});
        else
            FAIL(cx, (Place){0}, "table-map-faulty", plain(*written), plain(MAPPED_FIELDS));
    }
    return parsed;
}

/* A heading of a figure may end in its unit, as 排放因子 (kgCO2e/kg) and "Amount (kg)" do, or be that unit. */
static bool read_with_unit(Arena *arena, const Spellings *spellings, TableColumn *column)
{
    const char *text = text_fold(arena, column->heading);
    for (const char *at = text; *at && strlen(text) < LONGEST_HEADING; text_next(&at)) {
        const char *co2e = basis_co2e_unit(arena, at);
        if (!co2e && !strchr("([/", *at))
            continue;
        const char *field = at == text
                                ? "footprint"
                                : spellings_code(arena, spellings, "", text_copy(arena, text, (size_t)(at - text)));
        const char *inside = text_copy(arena, at + 1, strcspn(at + 1, ")]"));
        Unit unit;
        if (!field)
            continue;
        if (co2e && (text_among(field, VALUES) || text_among(field, "a1 a2 a3 none")))
            column->unit = co2e;
        else if (text_among(field, "amount quantity") && unit_parse(arena, inside, &unit))
            column->unit = inside;
        else
            continue;
        column->field = field;
        return true;
    }
    return false;
}

static TableColumn column_of(Arena *arena, const Spellings *spellings, const ColumnMaps *maps, const char *heading,
                             size_t at)
{
    TableColumn column = {.heading = heading};
    if (*heading && !read_with_unit(arena, spellings, &column))
        column.field = spellings_code(arena, spellings, "", heading);
    const char *key = spelling_key(arena, heading), *number = text_format(arena, "#%zu", at + 1);
    EACH(ColumnMap, map, *maps)
        if ((*key && text_equal(map->heading, key)) || text_equal(map->heading, number))
            column.map = map;
    if (!column.map)
        return column;
    /* An unknown heading may still end in a unit, as "合计 (kgCO2e)" does. */
    const char *bracket = strpbrk(text_fold(arena, heading), "([");
    if (!column.unit && bracket && text_equal(column.map->field, "value"))
        column.unit = basis_co2e_unit(arena, bracket);
    column.field = column.map->field;
    column.unit = column.map->unit ? column.map->unit : column.unit;
    return column;
}

size_t columns_find(const SheetColumns *columns, const char *field)
{
    for (size_t at = 0; at < columns->all.count; at++)
        if (text_equal(columns->all.items[at].field, field))
            return at;
    return NO_COLUMN;
}

/* Of two columns for one field, the higher wins: a mapped one, then one that has the field's own name. */
static int precedence(Arena *arena, const TableColumn *column)
{
    if (column->map)
        return 3;
    if (text_equal(text_key_lower(arena, column->heading), column->field) &&
        !text_among(column->field, "footprint result"))
        return 2;
    return !text_equal(column->field, "result");
}

static void keep_one_value(Arena *arena, SheetColumns *columns)
{
    TableColumn *best = NULL;
    EACH(TableColumn, column, columns->all) {
        if (!column->field || !text_among(column->field, VALUES))
            continue;
        const int ahead = best ? precedence(arena, column) - precedence(arena, best) : 1;
        if (ahead >= 0)
            columns->rival = ahead ? NULL : column->heading;
        best = ahead > 0 ? column : best;
    }
    const bool by_modules = !best && columns_find(columns, "a1") != NO_COLUMN;
    const bool of_amount = by_modules || (best && !text_equal(best->field, "value"));
    columns->loose_value = best && text_equal(best->field, "result");
    EACH(TableColumn, column, columns->all) {
        if (column == best)
            column->field = "value";
        else if (column->field &&
                 (text_among(column->field, VALUES) || (best && text_among(column->field, "a1 a2 a3"))))
            column->field = "none";
        else if (text_equal(column->field, "quantity") && best && !of_amount)
            column->field = NULL; /* beside a factor it may be the basis, or how much is used */
    }
}

static void keep_one_of_each_text(Arena *arena, SheetColumns *columns)
{
    EACH(TableColumn, column, columns->all)
        EACH(TableColumn, later, columns->all)
            if (later > column && column->field && text_equal(column->field, later->field) &&
                !text_among(column->field, "unit amount none"))
                (precedence(arena, later) > precedence(arena, column) ? column : later)->field = NULL;
}

/* The column of datasets gives the names where no other does, and else their source. */
static void place_dataset(SheetColumns *columns)
{
    const bool named = columns_find(columns, "name") != NO_COLUMN || columns_find(columns, "id") != NO_COLUMN;
    const char *free_source = columns_find(columns, "source") == NO_COLUMN ? "source" : NULL;
    EACH(TableColumn, column, columns->all)
        if (text_equal(column->field, "dataset"))
            column->field = named ? free_source : "name";
}

SheetColumns columns_of(Arena *arena, const Spellings *spellings, const ColumnMaps *maps, const SheetRow *row)
{
    SheetColumns columns = {.line = row->number};
    for (size_t at = 0; at < row->width; at++) {
        TableColumn column = column_of(arena, spellings, maps, cell_text(row, at), at);
        /* One heading may stand over both halves of the unit. */
        if (!*column.heading && !column.map && at && *cell_text(row, at - 1) &&
            text_equal(columns.all.items[at - 1].field, "unit"))
            column.field = "unit";
        PUSH(arena, columns.all, column);
    }
    keep_one_value(arena, &columns);
    keep_one_of_each_text(arena, &columns);
    place_dataset(&columns);
    return columns;
}

bool columns_suffice(const SheetColumns *columns)
{
    const bool modules = columns_find(columns, "a1") != NO_COLUMN && columns_find(columns, "a2") != NO_COLUMN &&
                         columns_find(columns, "a3") != NO_COLUMN;
    return (modules || columns_find(columns, "value") != NO_COLUMN) &&
           (columns_find(columns, "name") != NO_COLUMN || columns_find(columns, "id") != NO_COLUMN);
}

const char *column_label(Arena *arena, const SheetColumns *columns, size_t at)
{
    const char *heading = columns->all.items[at].heading, *key = spelling_key(arena, heading);
    size_t alike = 0;
    EACH(const TableColumn, column, columns->all)
        alike += text_equal(spelling_key(arena, column->heading), key);
    return *key && alike == 1 && !strpbrk(heading, "'\n") ? heading : text_format(arena, "#%zu", at + 1);
}
