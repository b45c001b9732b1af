#include "base/columns.h"
#include "base/decimal.h"
#include "exchange/results/figures.h"
#include "exchange/results/result.h"
#include "study/inventory/labels.h"
#include "study/rules/coarse.h"

/* The header, a row for each stage, and the total. */
typedef struct {
    Buffer head, stages[STAGE_COUNT], total;
    bool adds_up;
} Sheet;

static void add_column(Sheet *sheet, const Ledger *ledger, const char *head,
                       const char *(*figure)(Arena *, const Ledger *, double))
{
    const Figures figures = figures_by_stage(sheet->head.arena, ledger, figure);
    if (!figures.total)
        return;
    buffer_format(&sheet->head, "\t%s", head);
    for (Stage stage = 0; stage < STAGE_COUNT; stage++)
        if (figures.stages[stage])
            buffer_format(&sheet->stages[stage], "\t%s", figures.stages[stage]);
    buffer_format(&sheet->total, "\t%s", figures.total);
    sheet->adds_up = sheet->adds_up && figures.adds_up;
}

static Phrase indicator_label(const Context *cx, const Ledger *ledger, const Indicator *indicator)
{
    const char *key = text_format(cx->arena, "indicator.%s", indicator->key);
    return word(cx, own_key(cx, ledger->standard->dialect.id, key));
}

static void add_remarks(const Context *cx, Buffer *out, const Ledger *ledger, Lang lang)
{
    const char *unit = figure_unit(cx->arena, ledger).in[lang], *colon = word(cx, "source-separator").in[lang];
    EACH(const Indicator, indicator, ledger->indicators)
        if (!indicator->partial)
            buffer_format(out, "%s%s%s %s\n", indicator_label(cx, ledger, indicator).in[lang], colon,
                          decimal_figure(cx->arena, indicator->value, 2, 4), indicator->unit);
    const Phrase estimated = coarse_share_phrase(cx->arena, ledger);
    if (phrase_given(estimated))
        buffer_format(out, "%s%s%s\n", word(cx, "estimated-share").in[lang], colon, estimated.in[lang]);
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
    Sheet sheet = {.head = {.arena = arena}, .total = {.arena = arena}, .adds_up = true};
    for (Stage stage = 0; stage < STAGE_COUNT; stage++)
        sheet.stages[stage].arena = arena;
    add_column(&sheet, ledger,
               unit_symbol_over(arena, figure_unit(arena, ledger), word(cx, "per-product")).in[lang],
               figure_per_product);
    if (ledger->unit.basis)
        add_column(&sheet, ledger, figure_unit_per(arena, ledger).in[lang], figure_per_unit);
    add_column(&sheet, ledger, "%", figure_share);

    Buffer out = {.arena = arena};
    buffer_format(&out, "%s\n\n", text_printable(arena, SAY(cx, "head.unit", ledger->unit.label).in[lang]));
    buffer_format(&out, "%s%s\n-\n", word(cx, "head.stage").in[lang], sheet.head.data);
    for (Stage stage = 0; stage < STAGE_COUNT; stage++)
        if (stage_in(stage, ledger->stages))
            buffer_format(&out, "%s%s\n", stage_name(cx, ledger, stage).in[lang], sheet.stages[stage].data);
    buffer_format(&out, "-\n%s%s\n", word(cx, "head.total").in[lang], sheet.total.data);
    if (!sheet.adds_up)
        buffer_format(&out, "%s\n", word(cx, "rounding").in[lang]);
    add_remarks(cx, &out, ledger, lang);
    return columns_align(arena, buffer_text(&out));
}
