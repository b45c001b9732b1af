#include "exchange/results/result_xlsx.h"

#include "base/spreadsheet/book.h"
#include "base/spreadsheet/xlsx_writer.h"
#include "exchange/results/result.h"

enum { TOP = 3 }; /* the rows above the first entry */

/* Columns D, F and H multiply to the entry. What is stated apart has a column of its own. */
static void write_entry(Context *cx, SheetWriter out, size_t row, const Ledger *ledger, const Entry *entry,
                        Lang lang)
{
    Arena *arena = cx->arena;
    const Quantity *factor = entry->factor->value;
    const bool counted = entry->counting == COUNTED;
    const Place place = context_origin(cx, entry->node->place);
    const Spot *spot = cell_map_find(cx->cells, place.file, place.line);
    sheet_write_text(out, row, 0, stage_name(cx, ledger, entry->item->stage).in[lang], CELL_TEXT);
    sheet_write_text(out, row, 1, entry_title(cx, entry).in[lang], CELL_TEXT);
    sheet_write_text(out, row, 2, entry->activity.text.in[lang], CELL_TEXT);
    sheet_write_number(out, row, 3, entry->activity.value / factor->unit.per_scale, CELL_VALUE);
    sheet_write_text(out, row, 4, result_unit_text(arena, factor->unit.per), CELL_TEXT);
    sheet_write_number(out, row, 5, factor->value / factor->unit.scale, CELL_VALUE);
    sheet_write_text(out, row, 6, result_unit_text(arena, factor->unit.symbol), CELL_TEXT);
    sheet_write_number(out, row, 7, (entry->credit ? -1 : 1) * factor->unit.scale * factor->unit.per_scale,
                       CELL_VALUE);
    sheet_write_formula(out, row, counted ? 8 : 9, text_format(arena, "=D%zu*F%zu*H%zu", row + 1, row + 1, row + 1),
                        entry->kgco2e, CELL_FIGURE);
    sheet_write_text(out, row, counted ? 9 : 8, NULL, CELL_FIGURE);
    sheet_write_text(out, row, 10,
                     counted ? NULL : word_in(cx, "counting", counting_name(entry->counting)).in[lang], CELL_TEXT);
    sheet_write_text(out, row, 11, entry->factor->name.in[lang], CELL_TEXT);
    sheet_write_text(out, row, 12, entry->factor->source.in[lang], CELL_TEXT);
    sheet_write_text(out, row, 13, *entry->formula ? text_format(arena, "(%s)", entry->formula) : NULL, CELL_TEXT);
    sheet_write_text(out, row, 14,
                     spot ? spot_name(arena, spot, NULL) : text_format(arena, "%zu", entry->node->place.line),
                     CELL_TEXT);
}

static void write_summary(Context *cx, SheetWriter out, const Ledger *ledger, const char *entries, Lang lang)
{
    Arena *arena = cx->arena;
    const size_t last = TOP + ledger->entries.count + !ledger->entries.count;
    const size_t total = TOP + (size_t)__builtin_popcount(ledger->stages);
    size_t row = TOP;
    for (Stage stage = 0; stage <= STAGE_COUNT; stage++) {
        const bool sum = stage == STAGE_COUNT;
        if (!sum && !stage_in(stage, ledger->stages))
            continue;
        const double kgco2e = sum ? ledger->total : ledger->by_stage[stage];
        sheet_write_text(out, row, 0, (sum ? word(cx, "head.total") : stage_name(cx, ledger, stage)).in[lang],
                         sum ? CELL_TOTAL : CELL_TEXT);
        sheet_write_formula(out, row, 1,
                            sum ? text_format(arena, "=SUM(B%d:B%zu)", TOP + 1, total)
                                : text_format(arena, "=SUMIF('%s'!A%d:A%zu,A%zu,'%s'!I%d:I%zu)", entries, TOP + 1,
                                              last, row + 1, entries, TOP + 1, last),
                            kgco2e, sum ? CELL_TOTAL : CELL_FIGURE);
        sheet_write_formula(out, row, 2, text_format(arena, "=B%zu/B%zu", row + 1, total + 3),
                            ledger_per_unit(ledger, kgco2e), sum ? CELL_TOTAL : CELL_FIGURE);
        sheet_write_formula(out, row, 3,
                            text_format(arena, "=IF(B%zu=0,0,B%zu/B%zu)", total + 1, row + 1, total + 1),
                            ledger->total != 0 ? kgco2e / ledger->total : 0, CELL_SHARE);
        row++;
    }
    sheet_write_text(out, total + 2, 0, word(cx, "ledger-units").in[lang], CELL_LABEL);
    sheet_write_number(out, total + 2, 1, ledger->unit.count, CELL_VALUE);
    sheet_write_text(out, total + 3, 0, word(cx, "ledger-computed").in[lang], CELL_LABEL);
    sheet_write_number(out, total + 3, 1, ledger->total, CELL_FIGURE);
    sheet_write_text(out, total + 4, 0, word(cx, "ledger-difference").in[lang], CELL_LABEL);
    sheet_write_formula(out, total + 4, 1, text_format(arena, "=ROUND(B%zu-B%zu,6)", total + 1, total + 4), 0,
                        CELL_FIGURE);
}

bool workbook_of_ledger(Context *cx, const Ledger *ledger, Lang lang, Bytes *bytes)
{
    static const size_t SUMMARY[] = {34, 20, 20, 14},
                        ENTRIES[] = {14, 36, 40, 12, 8, 11, 15, 9, 13, 13, 14, 30, 40, 10, 18};
    XlsxWriter *writer = xlsx_writer_new(cx);
    const SheetWriter summary = xlsx_writer_add_sheet(writer, word(cx, "ledger-summary").in[lang], TOP);
    const SheetWriter entries = xlsx_writer_add_sheet(writer, word(cx, "ledger-entries").in[lang], TOP);
    sheet_write_headings(summary, TOP - 1, word(cx, "ledger-summary-headings").in[lang], SUMMARY,
                         COUNT_OF(SUMMARY));
    sheet_write_headings(entries, TOP - 1, word(cx, "ledger-entries-headings").in[lang], ENTRIES,
                         COUNT_OF(ENTRIES));
    const Node *product = ledger->inventory->product;
    const char *title =
        JOIN(cx->arena, plain(" "), node_text(product, "model"), node_text(product, "name")).in[lang];
    sheet_write_title(summary, COUNT_OF(SUMMARY), title, SAY(cx, "head.unit", ledger->unit.label).in[lang]);
    sheet_write_title(entries, 9, title, word(cx, "ledger-note").in[lang]);
    write_summary(cx, summary, ledger, entries.sheet->name, lang);
    size_t row = TOP;
    EACH(const Entry *const, entry, ledger->entries)
        write_entry(cx, entries, row++, ledger, *entry, lang);
    sheet_write_span(entries, row, 0, 1, 8, word(cx, "head.total").in[lang], CELL_TOTAL);
    if (row > TOP)
        sheet_write_formula(entries, row, 8, text_format(cx->arena, "=SUM(I%d:I%zu)", TOP + 1, row), ledger->total,
                            CELL_TOTAL);
    return xlsx_writer_finish(writer, ledger->inventory->path, bytes);
}

bool workbook_of_models(Context *cx, const json_t *rows, Lang lang, const char *path, Bytes *bytes)
{
    XlsxWriter *writer = xlsx_writer_new(cx);
    const char *name = word(cx, "models-title").in[lang];
    const SheetWriter out = xlsx_writer_add_sheet(writer, name, TOP);
    sheet_write_title(out, 8, name, word(cx, "models-note").in[lang]);
    for (size_t at = 0; MODEL_COLUMNS[at].key; at++) {
        const ModelColumn *column = &MODEL_COLUMNS[at];
        sheet_set_column(out, at, text_among(column->key, "file product functional_unit") ? 32 : 16, CELL_VALUE);
        sheet_write_text(out, TOP - 1, at, models_heading(cx, column).in[lang], CELL_HEADING);
        for (size_t i = 0; i < json_array_size(rows); i++) {
            const json_t *value = models_value(json_array_get(rows, i), column);
            if (json_is_number(value))
                sheet_write_number(out, TOP + i, at, json_number_value(value),
                                   json_is_real(value) ? CELL_FIGURE : CELL_VALUE);
            else
                sheet_write_text(out, TOP + i, at, json_string_value(value), CELL_TEXT);
        }
    }
    return xlsx_writer_finish(writer, path, bytes);
}

bool workbook_is_of_results(Context *cx, Bytes bytes)
{
    Book book;
    if (!book_read_xlsx(cx, "", bytes, &book) || !book.count)
        return false;
    for (Lang lang = 0; lang < LANG_COUNT; lang++) {
        const bool ledger = book.count == 2 &&
                            text_equal(book.items[0].name, word(cx, "ledger-summary").in[lang]) &&
                            text_equal(book.items[1].name, word(cx, "ledger-entries").in[lang]);
        if (ledger || (book.count == 1 && text_equal(book.items[0].name, word(cx, "models-title").in[lang])))
            return true;
    }
    return false;
}
