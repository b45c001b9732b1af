#include "study/factors/published.h"

#include "study/factors/library.h"

#include <fnmatch.h>
#include <string.h>

#define NOWHERE SIZE_MAX

/* A setting, with the places of its columns in one sheet. */
typedef struct {
    const LayoutSetting *setting;
    RecordText text; /* ROW_TEXT_COUNT for a field of another kind */
    LIST(size_t) columns;
    size_t when;
} PlacedSetting;

typedef LIST(PlacedSetting) PlacedSettings;

static Strings list_in(Arena *arena, const CsvTable *table, const CsvRow *row, const char *column)
{
    const char *cell = csv_cell(table, row, column);
    return cell ? text_split(arena, cell, '|') : (Strings){0};
}

PublishedLayouts published_layouts(Context *cx)
{
    const Bundle files = bundle_builtin(cx->arena, NAMES_FOLDER);
    const CsvTable table = csv_table_among(cx, &files, NAMES_FOLDER "layouts.csv");
    PublishedLayouts layouts = {0};
    EACH(const CsvRow, row, table.rows)
        PUSH(cx->arena, layouts,
             (LayoutSetting){.layout = csv_cell(&table, row, "layout"),
                             .field = csv_cell(&table, row, "field"),
                             .columns = list_in(cx->arena, &table, row, "columns"),
                             .text = csv_cell(&table, row, "text"),
                             .when = csv_cell(&table, row, "when"),
                             .patterns = list_in(cx->arena, &table, row, "matches")});
    return layouts;
}

static size_t column_headed(const SheetRow *headings, const char *pattern)
{
    for (size_t at = 0; pattern && at < headings->width; at++)
        if (!fnmatch(pattern, cell_text(headings, at), 0))
            return at;
    return NOWHERE;
}

/* The name of the layout whose needed headings the row has, or NULL. */
static const char *layout_of(const PublishedLayouts *layouts, const SheetRow *row)
{
    EACH(const LayoutSetting, setting, *layouts) {
        bool has_all = text_equal(setting->field, "needs");
        EACH(const char *, heading, setting->columns)
            has_all = has_all && column_headed(row, *heading) != NOWHERE;
        if (has_all)
            return setting->layout;
    }
    return NULL;
}

static PlacedSettings place_settings(Arena *arena, const PublishedLayouts *layouts, const char *layout,
                                     const SheetRow *headings)
{
    PlacedSettings placed = {0};
    EACH(const LayoutSetting, setting, *layouts) {
        if (!text_equal(setting->layout, layout) || text_equal(setting->field, "needs"))
            continue;
        PlacedSetting one = {.setting = setting,
                             .text = record_text_named(setting->field),
                             .when = column_headed(headings, setting->when)};
        EACH(const char *, heading, setting->columns)
            PUSH(arena, one.columns, column_headed(headings, *heading));
        PUSH(arena, placed, one);
    }
    return placed;
}

static bool applies(const PlacedSetting *placed, const SheetRow *row)
{
    EACH(const char *, pattern, placed->setting->patterns)
        if (!fnmatch(*pattern, cell_text(row, placed->when), 0))
            return true;
    return !placed->setting->when;
}

/* Without the quotation marks that an export has doubled and left in a cell. */
static const char *unquoted(Arena *arena, const char *text)
{
    if (*text != '"')
        return text;
    Buffer out = {.arena = arena};
    for (; *text; text++)
        if (*text != '"')
            buffer_add_char(&out, *text);
    return text_trim(arena, buffer_text(&out), out.size);
}

/* NULL where the setting gives no text for this row. */
static const char *text_by(Arena *arena, const PlacedSetting *placed, const SheetRow *row)
{
    if (!applies(placed, row))
        return NULL;
    const char *text = placed->setting->text;
    EACH(const size_t, column, placed->columns) {
        const char *cell = unquoted(arena, cell_text(row, *column));
        if (*cell)
            text = text ? text_format(arena, "%s, %s", text, cell) : cell;
    }
    return text;
}

/* The year that a text ends with, as "Année 2020" and "GHG Conversion Factor 2024" do. Else NULL. */
static const char *closing_year(const char *text)
{
    const size_t size = strlen(text);
    return size > 4 && text[size - 5] == ' ' && strspn(text + size - 4, "0123456789") == 4 ? text + size - 4 : NULL;
}

/* A validity that names no day, such as "3 ans", is printed as a note. */
static void settle_validity(Arena *arena, TableRecord *record)
{
    const char *text = record->texts[ROW_TEXT_VALID_UNTIL];
    Date date;
    if (!text || date_parse(arena, text, &date) || (strlen(text) == 4 && strspn(text, "0123456789") == 4))
        return;
    record->texts[ROW_TEXT_VALID_UNTIL] = closing_year(text);
    if (!closing_year(text) && !record->texts[ROW_TEXT_NOTE])
        record->texts[ROW_TEXT_NOTE] = text;
}

/* False for a row that the layout skips. */
static bool read_record(Arena *arena, const PlacedSettings *settings, const SheetRow *headings, const SheetRow *row,
                        TableRecord *record)
{
    *record = (TableRecord){.line = row->number};
    EACH(const PlacedSetting, placed, *settings) {
        const char *field = placed->setting->field;
        if (placed->text != ROW_TEXT_COUNT) {
            if (!record->texts[placed->text])
                record->texts[placed->text] = text_by(arena, placed, row);
        } else if (text_equal(field, "skip")) {
            if (applies(placed, row))
                return false;
        } else if (text_equal(field, "year-in-heading")) {
            record->texts[ROW_TEXT_YEAR] = closing_year(text_by(arena, placed, headings));
        } else if (text_equal(field, "value")) {
            if (!record->figure.value)
                record->figure.value = text_by(arena, placed, row);
        } else {
            /* "unit", or "amount", which may not be left empty. */
            const char *text = text_by(arena, placed, row);
            if (text || text_equal(field, "amount"))
                PUSH(arena, record->figure.units, text ? text : "0");
        }
    }
    record->figure.value = record->figure.value ? record->figure.value : "";
    settle_validity(arena, record);
    return record->texts[ROW_TEXT_ID];
}

bool published_read(Arena *arena, const PublishedLayouts *layouts, const Worksheet *sheet, RecordTable *table)
{
    for (size_t top = 0; top < sheet->rows.count && top < SEARCHED_ROWS; top++) {
        const SheetRow *headings = &sheet->rows.items[top];
        const char *layout = layout_of(layouts, headings);
        if (!layout)
            continue;
        const PlacedSettings settings = place_settings(arena, layouts, layout, headings);
        *table =
            (RecordTable){.path = sheet_path(arena, sheet), .header_line = headings->number, .published = true};
        for (size_t i = top + 1; i < sheet->rows.count; i++) {
            TableRecord record;
            if (read_record(arena, &settings, headings, &sheet->rows.items[i], &record))
                PUSH(arena, table->records, record);
        }
        return true;
    }
    return false;
}
