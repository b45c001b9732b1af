#include "base/decimal.h"
#include "report/figures.h"
#include "report/result.h"

#include <string.h>

enum { COLUMNS = 4, MOST_ROWS = STAGE_COUNT + 2, GUTTER = 3 };

typedef struct {
    const char *cells[MOST_ROWS][COLUMNS];
    size_t rows, columns;
} Sheet;

static size_t tail_of(const char *figure)
{
    const char *point = strchr(figure, '.');
    return point ? strlen(point) : 0;
}

/* Pads the figures of a column on the right, so that their points stand under each other. */
static void align_points(Arena *arena, Sheet *sheet, size_t column)
{
    size_t tail = 0;
    for (size_t row = 1; row < sheet->rows; row++)
        tail = tail_of(sheet->cells[row][column]) > tail ? tail_of(sheet->cells[row][column]) : tail;
    for (size_t row = 1; row < sheet->rows; row++)
        sheet->cells[row][column] = text_format(arena, "%s%*s", sheet->cells[row][column],
                                                (int)(tail - tail_of(sheet->cells[row][column])), "");
}

static void add_sheet(Buffer *out, Sheet *sheet)
{
    size_t widths[COLUMNS] = {0}, whole = 0;
    for (size_t column = 0; column < sheet->columns; column++) {
        if (column)
            align_points(out->arena, sheet, column);
        for (size_t row = 0; row < sheet->rows; row++)
            widths[column] = text_columns(sheet->cells[row][column]) > widths[column]
                                 ? text_columns(sheet->cells[row][column])
                                 : widths[column];
        whole += widths[column] + (column ? GUTTER : 0);
    }
    for (size_t row = 0; row < sheet->rows; row++) {
        for (size_t i = 0; (row == 1 || row + 1 == sheet->rows) && i <= whole; i++)
            buffer_add_char(out, i < whole ? '-' : '\n');
        for (size_t column = 0; column < sheet->columns; column++) {
            const char *cell = sheet->cells[row][column];
            const int pad = (int)(widths[column] - text_columns(cell));
            buffer_format(out, "%*s%s%*s", column ? pad + GUTTER : 0, "", cell, column ? 0 : pad, "");
        }
        buffer_add_char(out, '\n');
    }
}

/* Returns whether the printed stages give the printed total. */
static bool add_column(Arena *arena, Sheet *sheet, const Ledger *ledger, const char *head,
                       const char *(*figure)(Arena *, const Ledger *, double))
{
    const Figures figures = figures_by_stage(arena, ledger, figure);
    if (!figures.total)
        return true;
    size_t row = 0;
    sheet->cells[row++][sheet->columns] = head;
    for (Stage stage = 0; stage < STAGE_COUNT; stage++)
        if (figures.stages[stage])
            sheet->cells[row++][sheet->columns] = figures.stages[stage];
    sheet->cells[row][sheet->columns++] = figures.total;
    return figures.adds_up;
}

static void add_remarks(const Context *cx, Buffer *out, const Ledger *ledger, Lang lang)
{
    const char *unit = figure_unit(cx->arena, ledger).in[lang], *colon = word(cx, "source-separator").in[lang];
    EACH(const Indicator, indicator, ledger->indicators)
        buffer_format(out, "%s%s%s %s\n", word_in(cx, "indicator", indicator->key).in[lang], colon,
                      decimal_figure(cx->arena, indicator->value, 2, 4), indicator->unit);
    if (ledger->aircraft != 0)
        buffer_format(out, "%s%s%s %s\n", word(cx, "aircraft").in[lang], colon,
                      figure_per_product(cx->arena, ledger, ledger->aircraft), unit);
    for (Counting counting = APART_BIOGENIC; counting < COUNTING_COUNT; counting++)
        if (ledger->by_counting[counting] != 0)
            buffer_format(out, "%s%s%s %s\n", word_in(cx, "counting", counting_name(counting)).in[lang], colon,
                          figure_per_product(cx->arena, ledger, ledger->by_counting[counting]), unit);
}

const char *result_text(const Context *cx, const Ledger *ledger, Lang lang)
{
    Arena *arena = cx->arena;
    Sheet sheet = {.cells = {{word(cx, "head.stage").in[lang]}}, .rows = 1, .columns = 1};
    for (Stage stage = 0; stage < STAGE_COUNT; stage++)
        if (stage_in(stage, ledger->stages))
            sheet.cells[sheet.rows++][0] = stage_name(cx, ledger, stage).in[lang];
    sheet.cells[sheet.rows++][0] = word(cx, "head.total").in[lang];

    const Phrase for_one = unit_symbol_over(arena, figure_unit(arena, ledger), word(cx, "per-product"));
    bool adds_up = add_column(arena, &sheet, ledger, for_one.in[lang], figure_per_product);
    if (ledger->unit.basis)
        adds_up =
            add_column(arena, &sheet, ledger, figure_unit_per(arena, ledger).in[lang], figure_per_unit) && adds_up;
    adds_up = add_column(arena, &sheet, ledger, "%", figure_share) && adds_up;

    Buffer out = {.arena = arena};
    buffer_format(&out, "%s\n\n", text_printable(arena, SAY(cx, "head.unit", ledger->unit.label).in[lang]));
    add_sheet(&out, &sheet);
    if (!adds_up)
        buffer_format(&out, "%s\n", word(cx, "rounding").in[lang]);
    add_remarks(cx, &out, ledger, lang);
    return buffer_text(&out);
}
