#include "exchange/results/models.h"

#include "base/columns.h"
#include "base/csv.h"
#include "base/decimal.h"
#include "exchange/results/result.h"
#include "study/footprint/standard.h"

#include <stdlib.h>

const ModelColumn MODEL_COLUMNS[] = {
    {"file", NULL, "file"},
    {"number", NULL, "number"},
    {"product", NULL, "product"},
    {"model", NULL, "model"},
    {"standard", NULL, "standard"},
    {"raw-materials", "stages", "raw-materials"},
    {"manufacturing", "stages", "manufacturing"},
    {"distribution", "stages", "distribution"},
    {"use", "stages", "use"},
    {"end-of-life", "stages", "end-of-life"},
    {"total", NULL, "total"},
    {"per_unit", "functional_unit", "footprint"},
    {"functional_unit", "functional_unit", "label"},
    {"errors", NULL, "errors"},
    {"warnings", NULL, "warnings"},
    {"status", NULL, "status"},
    {0},
};

json_t *models_row(const Context *cx, const Assessment *assessment, Lang lang)
{
    const Ledger *ledger = assessment->ledger;
    json_t *row = result_names_json(ledger->inventory, lang);
    json_object_update_new(row, json_pack("{ss sf so s{ss sf sf} sI sI}", "standard", ledger->standard->dialect.id,
                                          "total", ledger->total, "stages", result_stages_json(ledger, 1),
                                          "functional_unit", "label", ledger->unit.label.in[lang], "footprint",
                                          ledger_per_unit(ledger, ledger->total), "count", ledger->unit.count,
                                          "errors", (json_int_t)assessment->errors, "warnings",
                                          (json_int_t)assessment->warnings + (json_int_t)cx->warnings));
    return row;
}

const json_t *models_value(const json_t *row, const ModelColumn *column)
{
    const json_t *value =
        json_object_get(column->within ? json_object_get(row, column->within) : row, column->member);
    return json_is_null(value) ? NULL : value;
}

Phrase models_heading(const Context *cx, const ModelColumn *column)
{
    return phrase_or(word_in(cx, "models", column->key), word_in(cx, "stage", column->key));
}

const char *models_csv(Arena *arena, const json_t *rows)
{
    Buffer out = {.arena = arena};
    for (const ModelColumn *column = MODEL_COLUMNS; column->key; column++)
        buffer_format(&out, "%s%c", column->key, column[1].key ? ',' : '\n');
    for (size_t i = 0; i < json_array_size(rows); i++)
        for (const ModelColumn *column = MODEL_COLUMNS; column->key; column++) {
            const json_t *value = models_value(json_array_get(rows, i), column);
            if (json_is_number(value))
                csv_add_number(&out, json_number_value(value));
            else
                csv_add_text(&out, json_string_value(value));
            buffer_add_char(&out, column[1].key ? ',' : '\n');
        }
    return buffer_text(&out);
}

static bool fits_terminal(const ModelColumn *column)
{
    return !text_among(column->key, "number product standard per_unit functional_unit status");
}

/* A row's stages have the decimals of its total, as in a report. */
static const char *cell_text(Arena *arena, const json_t *row, const ModelColumn *column)
{
    const json_t *value = models_value(row, column);
    if (json_is_real(value)) {
        const int places = decimal_places(json_number_value(json_object_get(row, "total")), 2, 4);
        const char *text = decimal_fixed(arena, json_real_value(value), places);
        return strtod(text, NULL) != 0 ? text : decimal_figure(arena, json_real_value(value), places, 2);
    }
    return json_is_integer(value) ? text_format(arena, "%lld", json_integer_value(value))
           : value                ? text_printable(arena, json_string_value(value))
                                  : "—";
}

const char *models_text(const Context *cx, const json_t *rows, Lang lang)
{
    Buffer out = {.arena = cx->arena};
    for (size_t i = 0; i <= json_array_size(rows); i++) {
        for (const ModelColumn *column = MODEL_COLUMNS; column->key; column++)
            if (fits_terminal(column))
                buffer_format(&out, "%s%s", column == MODEL_COLUMNS ? "" : "\t",
                              i ? cell_text(cx->arena, json_array_get(rows, i - 1), column)
                                : models_heading(cx, column).in[lang]);
        buffer_add(&out, i ? "\n" : "\n-\n");
    }
    buffer_format(&out, "\n%s\n", word(cx, "models-note").in[lang]);
    return columns_align(cx->arena, buffer_text(&out));
}
