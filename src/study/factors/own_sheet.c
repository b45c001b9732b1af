#include "study/factors/own_sheet.h"

#include "base/decimal.h"
#include "study/factors/library.h"

#include <string.h>

#define NOWHERE SIZE_MAX

enum { SEARCHED_ROWS = 50, LONGEST_HEADING = 160 };

typedef struct {
    Arena *arena;
    const Spellings *spellings;
    Strings columns; /* our name for each, else its own heading */
    size_t value, unit, per;
    const char *shared_unit; /* from the value's heading, or the row under it */
    const char *rival;       /* the heading of a second column that could be the value */
} Layout;

static const char *key_of(Arena *arena, const char *group, const char *text)
{
    const char *key = text_key_lower(arena, text);
    return text_format(arena, "%s=%.*s", group, (int)(strlen(key) - text_ends(key, "*")), key);
}

Spellings spellings_load(Context *cx)
{
    const Bundle files = bundle_builtin(cx->arena, NAMES_FOLDER);
    const CsvTable table = csv_table_among(cx, &files, NAMES_FOLDER "headings.csv");
    Spellings spellings = {0};
    EACH(const CsvRow, row, table.rows) {
        const Strings sides = text_split(cx->arena, csv_cell(&table, row, "column"), '=');
        const char *group = sides.count > 1 ? sides.items[0] : "", **code = &sides.items[sides.count - 1];
        Strings all = text_split(cx->arena, csv_cell(&table, row, "headings"), '|');
        PUSH(cx->arena, all, *code);
        EACH(const char *, spelling, all)
            map_put(cx->arena, &spellings.by_key, key_of(cx->arena, group, *spelling), (void *)code);
    }
    return spellings;
}

const char *spellings_code(Arena *arena, const Spellings *spellings, const char *group, const char *text)
{
    const char *const *code = (const char *const *)map_get(&spellings->by_key, key_of(arena, group, text));
    return code ? *code : NULL;
}

static const char *text_at(const SheetRow *row, size_t column)
{
    const SheetCell *cell = row_cell(row, column);
    return cell->shows ? cell->text : "";
}

static bool is_co2e(Arena *arena, const char *text)
{
    Unit unit;
    return *text && unit_parse(arena, text_key(arena, text), &unit) && unit.dimension.power[BASE_CO2E] == 1;
}

/* A unit may be given in two languages, as 吨二氧化碳当量/吨 (tCO2e/t). Where both say the same, this is the first.
 */
static const char *said_once(Arena *arena, const char *text)
{
    const char *key = text_key(arena, text);
    for (const char *at = key; *at && at < key + LONGEST_HEADING; at++) {
        const bool turns = *at == '(' || (at > key && at[-1] & 0x80 && !(*at & 0x80));
        const char *first = turns ? text_copy(arena, key, (size_t)(at - key)) : "";
        Unit one, other;
        if (*first && unit_parse(arena, first, &one) && unit_parse(arena, at, &other) &&
            dimension_equal(one.dimension, other.dimension) && !decimal_compare(one.scale, other.scale))
            return first;
    }
    return text;
}

/* The unit of "/(kgCO2e/kg)", "[kgCO2e/kg]" or "kgCO2e/kg". NULL unless it is one of CO2e. */
static const char *unit_within(Arena *arena, const char *text)
{
    text = text_key(arena, text);
    text += strspn(text, "/,_");
    const size_t size = strlen(text);
    if (size > 2 && strchr("([", *text) && strchr(")]", text[size - 1]))
        text = text_copy(arena, text + 1, size - 2);
    text += text_starts(text, "单位:") ? strlen("单位:") : 0;
    if (text_ends(text, "/单位") || text_ends(text, "/unit")) /* each row then names its own */
        text = text_copy(arena, text, strcspn(text, "/"));
    text = said_once(arena, text);
    return is_co2e(arena, text) ? text : NULL;
}

/* For a heading of the value that names a unit, as 排放因子 (kgCO2e/kg) and "kgCO2e/kg" do, that unit. */
static const char *unit_of_heading(const Layout *l, const char *heading)
{
    const char *text = text_key(l->arena, heading);
    for (size_t end = 0; text[end] && strlen(text) < LONGEST_HEADING; end++) {
        const char *label = text_copy(l->arena, text, end);
        const bool fits = !end || (text_is_utf8(bytes_of(label)) &&
                                   text_equal(spellings_code(l->arena, l->spellings, "", label), "value"));
        const char *unit = fits ? unit_within(l->arena, text + end) : NULL;
        if (unit)
            return unit;
    }
    return NULL;
}

static size_t column_of(Strings columns, const char *name)
{
    for (size_t at = 0; at < columns.count; at++)
        if (text_equal(columns.items[at], name))
            return at;
    return NOWHERE;
}

/* A column that has our own name keeps it; the others take the names that are left. */
static Layout layout_of(Arena *arena, const Spellings *spellings, const SheetRow *row)
{
    Layout l = {.arena = arena, .spellings = spellings};
    for (size_t at = 0; at < row->width; at++)
        PUSH(arena, l.columns, text_key_lower(arena, text_at(row, at)));
    const bool plain_value = column_of(l.columns, "value") != NOWHERE;
    for (size_t at = 0; at < row->width; at++) {
        const char *heading = text_at(row, at), *unit = unit_of_heading(&l, heading);
        const char *name = unit ? "value" : spellings_code(arena, spellings, "", heading);
        if (name && column_of(l.columns, name) == NOWHERE) {
            l.columns.items[at] = name;
            l.shared_unit = unit ? unit : l.shared_unit;
        } else if (text_equal(name, "value") && !plain_value) {
            l.rival = heading;
        }
    }
    l.value = column_of(l.columns, "value");
    l.unit = column_of(l.columns, "unit");
    l.per = column_of(l.columns, "per");
    /* One heading may stand over both halves of the unit. */
    const char *next = l.unit == NOWHERE ? "?" : text_at(row, l.unit + 1);
    if (l.per == NOWHERE && (!*next || text_equal(spellings_code(arena, spellings, "", next), "unit")))
        l.per = l.unit + 1;
    return l;
}

/* "kg" of "/kg", "每 kg", "per kg" and "1 kg". */
static const char *denominator(Arena *arena, const char *text)
{
    static const char *const LEADS[] = {"/", "每", "per ", "1 "};
    text = text_fold(arena, text);
    for (size_t i = 0; i < COUNT_OF(LEADS); i++)
        if (text_starts(text, LEADS[i]))
            text = text_trim(arena, text + strlen(LEADS[i]), strlen(text + strlen(LEADS[i])));
    return text;
}

static const char *over(Arena *arena, const char *top, const char *bottom)
{
    const bool compound = *bottom != '(' && (strstr(bottom, "·") || strpbrk(bottom, " .*/"));
    return text_format(arena, compound ? "%s/(%s)" : "%s/%s", top, bottom);
}

/* The row's whole unit. Parts that do not fit together are left as they are, and the row is then refused. */
static const char *unit_in(const Layout *l, const SheetRow *row)
{
    const char *top = said_once(l->arena, text_at(row, l->unit));
    const char *bottom = said_once(l->arena, denominator(l->arena, text_at(row, l->per)));
    Quantity value;
    if (quantity_parse(l->arena, text_at(row, l->value), &value) == QUANTITY_OK && !quantity_is_bare(&value)) {
        const bool whole = strchr(value.unit.symbol.in[LANG_ZH], '/');
        return *top || !*bottom || whole ? top : over(l->arena, "", bottom);
    }
    if (*top && !*bottom && l->shared_unit && !is_co2e(l->arena, top)) {
        bottom = denominator(l->arena, top);
        top = "";
    }
    if (!*top && l->shared_unit) {
        top = l->shared_unit;
        if (text_ends(top, over(l->arena, "", bottom)))
            return top;
    } else if (strchr(text_fold(l->arena, top), '/')) {
        return top;
    }
    return *bottom ? over(l->arena, top, bottom) : top;
}

static CsvRow row_of(const Layout *l, const SheetRow *row, size_t unit_column, size_t width)
{
    CsvRow out = {.line = row->number};
    bool struck = false;
    for (size_t at = 0; at < width; at++) {
        const char *text = at < l->columns.count ? text_at(row, at) : "";
        const char *code = *text && *l->columns.items[at]
                               ? spellings_code(l->arena, l->spellings, l->columns.items[at], text)
                               : NULL;
        PUSH(l->arena, out.cells, at == unit_column ? unit_in(l, row) : code ? code : text);
        struck = struck || (row_cell(row, at)->struck && (at == l->value || at == row_first_filled(row)));
    }
    /* Cells past the headings stay past them, as 1,5 may have been meant as one number. */
    const bool halved = is_co2e(l->arena, text_at(row, l->unit)) && !strchr(text_at(row, l->unit), '/');
    for (size_t at = l->columns.count; at < row->width; at++)
        if (!(halved && at == l->per) && row->cells[at].shows)
            PUSH(l->arena, out.cells, row->cells[at].text);
    if (struck)
        out.cells.items[l->value] = text_format(l->arena, "~~%s~~", text_at(row, l->value));
    return out;
}

bool own_sheet_read(Context *cx, const Spellings *spellings, const Worksheet *sheet, CsvTable *table)
{
    Arena *arena = cx->arena;
    for (size_t top = 0; top < sheet->rows.count && top < SEARCHED_ROWS; top++) {
        const SheetRow *headings = &sheet->rows.items[top];
        Layout l = layout_of(arena, spellings, headings);
        if (l.value == NOWHERE ||
            (column_of(l.columns, "name") == NOWHERE && column_of(l.columns, "id") == NOWHERE))
            continue;
        *table =
            (CsvTable){.path = sheet->name ? text_format(arena, "%s:%s", sheet->path, sheet->name) : sheet->path,
                       .header_line = headings->number};
        if (l.rival)
            FAIL(cx, ((Place){table->path, headings->number}), "table-two-values",
                 plain(text_at(headings, l.value)), plain(l.rival));
        EACH(const char *, column, l.columns)
            PUSH(arena, table->header, *column);
        if (l.unit == NOWHERE)
            PUSH(arena, table->header, "unit");
        for (size_t i = top + 1; i < sheet->rows.count; i++) {
            const SheetRow *row = &sheet->rows.items[i];
            const char *unit = i == top + 1 && !l.shared_unit ? unit_within(arena, text_at(row, l.value)) : NULL;
            if (unit)
                l.shared_unit = unit;
            else if (!text_equal(text_at(row, l.value), text_at(headings, l.value)))
                PUSH(arena, table->rows, row_of(&l, row, column_of(table->header, "unit"), table->header.count));
        }
        return true;
    }
    return false;
}
