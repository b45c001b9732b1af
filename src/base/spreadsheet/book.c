#include "base/spreadsheet/book.h"

#include "base/csv.h"
#include "base/decimal.h"
#include "base/encoding.h"
#include "base/sniff.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* The text of the formula ="00101". */
static const char *without_formula(Arena *arena, const char *cell)
{
    const bool quoted = text_starts(cell, "=\"") && text_equal(strchr(cell + 2, '"'), "\"");
    return quoted ? text_trim(arena, cell + 2, strlen(cell) - 3) : cell;
}

static bool read_csv(Context *cx, const char *path, Bytes bytes, bool figures, Book *book)
{
    const char *text = sniff_expect_text(cx, path, bytes) ? encoding_decode(cx, path, bytes, NULL) : NULL;
    CsvRows rows;
    if (text && *text == '<') {
        if (sniff_expect_markup(cx, path, text))
            sniff_refuse(cx, path, "xml");
        return false;
    }
    if (!text || !(figures ? csv_figures_parse : csv_rows_parse)(cx, path, text, &rows))
        return false;
    Worksheet sheet = {.path = path};
    EACH(const CsvRow, row, rows) {
        SheetCell *cells = NEW_ARRAY(cx->arena, SheetCell, row->cells.count);
        for (size_t i = 0; i < row->cells.count; i++) {
            const char *cell = without_formula(cx->arena, row->cells.items[i]);
            const bool error = text_among(cell, "#REF! #N/A #DIV/0! #VALUE! #NAME? #NUM! #NULL!");
            cells[i] = (SheetCell){.text = cell,
                                   .indent = (uint16_t)(i < row->indents.count ? row->indents.items[i] : 0),
                                   .shows = error   ? SHOWS_ERROR
                                            : *cell ? SHOWS_VALUE
                                                    : SHOWS_NOTHING};
        }
        PUSH(cx->arena, sheet.rows, (SheetRow){.number = row->line, .cells = cells, .width = row->cells.count});
    }
    *book = (Book){0};
    PUSH(cx->arena, *book, sheet);
    return true;
}

bool book_read(Context *cx, const char *path, Bytes bytes, Book *book)
{
    return sniff_is_package(bytes) ? book_read_xlsx(cx, path, bytes, book) : read_csv(cx, path, bytes, false, book);
}

bool book_read_figures(Context *cx, const char *path, Bytes bytes, Book *book)
{
    return sniff_is_package(bytes) ? book_read_xlsx(cx, path, bytes, book) : read_csv(cx, path, bytes, true, book);
}

const SheetCell *row_cell(const SheetRow *row, size_t column)
{
    static const SheetCell EMPTY = {0};
    return row && column < row->width ? &row->cells[column] : &EMPTY;
}

size_t row_first_filled(const SheetRow *row)
{
    size_t column = 0;
    while (column < row->width && !row->cells[column].shows)
        column++;
    return column;
}

Place sheet_place(Arena *arena, const Worksheet *sheet, size_t row, size_t column)
{
    if (!sheet->name)
        return (Place){sheet->path, row};
    return (Place){text_format(arena, "%s:%s!%s", sheet->path, sheet->name, cell_name(arena, row, column)), 0};
}

bool sheet_refuse_struck(Context *cx, const Worksheet *sheet, const SheetRow *row, size_t column)
{
    const SheetCell *cell = row_cell(row, column);
    if (cell->struck)
        FAIL(cx, sheet_place(cx->arena, sheet, row->number, column), "cell-struck", plain(cell->text));
    return cell->struck;
}

const char *cell_as_shown(Arena *arena, const SheetCell *cell)
{
    enum { MOST_DIGITS = 14 };
    return cell->hidden_digits
               ? decimal_short(arena, strtod(cell->text, NULL) / pow(10, cell->hidden_digits), MOST_DIGITS)
               : cell->text;
}

const char *sheet_text(Context *cx, const Worksheet *sheet, const SheetRow *row, size_t column)
{
    const SheetCell *cell = row_cell(row, column);
    if (cell->shows == SHOWS_ERROR || cell->shows == SHOWS_UNCOMPUTED)
        FAIL(cx, sheet_place(cx->arena, sheet, row->number, column),
             cell->shows == SHOWS_ERROR ? "cell-error" : "cell-uncomputed", plain(cell->text));
    if (cell->hidden_digits)
        WARN(cx, sheet_place(cx->arena, sheet, row->number, column), "cell-scaled", plain(cell->text),
             plain(cell_as_shown(cx->arena, cell)));
    return cell->shows == SHOWS_VALUE ? cell->text : NULL;
}
