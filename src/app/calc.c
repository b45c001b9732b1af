#include "app/calc.h"

#include "base/text_json.h"
#include "exchange/messages/json.h"
#include "exchange/results/models.h"
#include "exchange/results/result.h"
#include "exchange/results/result_xlsx.h"

static json_t *study_json(const Context *cx, const Assessment *assessment, Lang lang)
{
    json_t *result = result_json(cx, assessment, lang);
    json_add_cells(cx, json_object_get(result, "lines"));
    json_add_cells(cx, json_object_get(result, "separate_lines"));
    json_place_findings(cx, assessment, lang, json_object_get(result, "findings"));
    return result;
}

bool app_calc(Context *cx, const Assessment *assessment, CalcLayout layout, Lang lang, Bytes *bytes)
{
    if (layout == CALC_WORKBOOK)
        return workbook_of_ledger(cx, assessment->ledger, lang, bytes);
    *bytes = bytes_of(layout == CALC_JSON  ? json_text(cx->arena, study_json(cx, assessment, lang))
                      : layout == CALC_CSV ? result_csv(cx, assessment->ledger, lang)
                                           : result_text(cx, assessment->ledger, lang));
    return true;
}

const char *app_calc_row(Context *cx, const Assessment *assessment, Lang lang)
{
    return json_text(cx->arena, models_row(cx, assessment, lang));
}

void app_calc_add_row(json_t *rows, const char *file, Status status, const char *row)
{
    json_t *whole = json_pack("{so si}", "file", text_json(file), "status", (int)status);
    json_object_update_new(whole, json_loads(row, 0, NULL));
    json_array_append_new(rows, whole);
}

bool app_calc_table(Context *cx, json_t *rows, CalcLayout layout, Lang lang, const char *path, Bytes *bytes)
{
    if (layout == CALC_WORKBOOK)
        return workbook_of_models(cx, rows, lang, path, bytes);
    *bytes = bytes_of(layout == CALC_JSON ? json_text(cx->arena, json_pack("{si sO}", "version", 1, "models", rows))
                      : layout == CALC_CSV ? models_csv(cx->arena, rows)
                                           : models_text(cx, rows, lang));
    return true;
}
