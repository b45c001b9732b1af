#include "study/factors/own_remarks.h"

#include <ctype.h>
#include <string.h>

enum { MOST_TITLES = 100 };

TableRemarks remarks_above(Arena *arena, const Worksheet *sheet, size_t top)
{
    TableRemarks remarks = {0};
    for (const SheetRow *row = sheet->rows.items; row < sheet->rows.items + top; row++)
        for (size_t at = 0; at < row->width && remarks.titles.count < MOST_TITLES; at++)
            if (*cell_text(row, at))
                PUSH(arena, remarks.titles, cell_text(row, at));
    return remarks;
}

void remarks_note_section(Arena *arena, TableRemarks *remarks, const SheetRow *row)
{
    const size_t first = row_first_filled(row);
    bool alone = true;
    for (size_t at = first + 1; at < row->width; at++)
        alone = alone && !*cell_text(row, at);
    if (alone && !remarks->in_run)
        remarks->sections.count = 0;
    if (alone && remarks->sections.count < MOST_TITLES)
        PUSH(arena, remarks->sections, cell_text(row, first));
    remarks->in_run = alone;
}

/* GWP2021 names a year, and is not GWP20. */
static bool names_metric(const char *key, const char *metric)
{
    for (const char *at = strstr(key, metric); at; at = strstr(at + 1, metric))
        if (!isdigit((unsigned char)at[strlen(metric)]))
            return true;
    return false;
}

static bool names_other_metric(Arena *arena, const char *text)
{
    static const char *const OTHERS[] = {"gwp20", "gwp500", "gtp20", "gtp50", "gtp100"};
    const char *key = spelling_key(arena, text);
    for (size_t i = 0; i < COUNT_OF(OTHERS); i++)
        if (names_metric(key, OTHERS[i]))
            return !names_metric(key, "gwp100");
    return false;
}

/* Whether the row's indicator or the heading of its figure says GWP100, which no remark then outweighs. */
static bool states_gwp100(Arena *arena, const SheetColumns *columns, const TableRecord *record)
{
    const size_t value = columns_find(columns, "value");
    const char *indicator = record->texts[ROW_TEXT_INDICATOR];
    return (indicator && names_metric(spelling_key(arena, indicator), "gwp100")) ||
           (value != NO_COLUMN && names_metric(spelling_key(arena, columns->all.items[value].heading), "gwp100"));
}

void remarks_check(const Spellings *spellings, const TableRemarks *remarks, const SheetColumns *columns,
                   const SheetRow *row, TableRecord *record)
{
    Arena *scratch = arena_new();
    Strings texts = {0};
    EACH(const char *, title, remarks->titles)
        PUSH(scratch, texts, *title);
    EACH(const char *, section, remarks->sections)
        PUSH(scratch, texts, *section);
    for (size_t at = 0; at < columns->all.count; at++) {
        const char *field = columns->all.items[at].field;
        if (*cell_text(row, at) && (!field || text_equal(field, "note")))
            PUSH(scratch, texts, cell_text(row, at));
    }
    const Basis basis = texts.count ? basis_of(scratch, spellings, &record->figure) : (Basis){0};
    for (size_t i = 0; i < texts.count && !record->fault && *record->figure.value; i++) {
        if (names_other_metric(scratch, texts.items[i]) && !states_gwp100(scratch, columns, record))
            record->fault = "metric";
        else if (basis_contradicted(scratch, spellings, &basis, texts.items[i]))
            record->fault = "remark";
        record->detail = record->fault ? texts.items[i] : NULL;
    }
    arena_free(scratch);
}
