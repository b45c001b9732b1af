#include "app/calc_input.h"

#include "app/admit.h"
#include "exchange/messages/json.h"
#include "exchange/results/result.h"
#include "report/attachments/stated_scope.h"
#include "study/inventory/family.h"

/* What result.json states, with its unit and what it states apart, as far as the table of stages needs them. */
static const Ledger *stated_ledger(const Context *cx, const Attachments *attachments)
{
    Ledger *ledger = NEW(cx->arena, Ledger);
    *ledger = *attachments_summary(cx->arena, attachments);
    ledger->unit = attachments_scope(cx, attachments, ledger).unit;
    const json_t *separate = json_object_get(attachments->result, "separate");
    for (Counting counting = APART_BIOGENIC; counting < COUNTING_COUNT; counting++)
        ledger->by_counting[counting] = json_number_value(json_object_get(separate, counting_name(counting)));
    ledger->aircraft = json_number_value(json_object_get(separate, "aircraft"));
    return ledger;
}

bool app_calc_input(Context *cx, const AppSetup *setup, const InputFile *file, CalcInput *input)
{
    *input = (CalcInput){0};
    if (!reader_is_pdf(file->bytes)) {
        input->assessment = app_assess(cx, setup, app_inventory(cx, file));
        return input->assessment != NULL;
    }
    const Verification v =
        verify_pdf(cx, file->name, file->bytes, (Trust){0}, verify_cache_new(cx->arena, setup->fonts));
    if (!admit_pdf(cx, (Place){file->name, 0}, &v, PDF_FOR_FIGURES))
        return false;
    if (file->model && !text_equal(family_key(cx->arena, file->model),
                                   family_key(cx->arena, manifest_text(&v.attachments, "model")))) {
        FAIL(cx, ((Place){file->name, 0}), "model-nowhere", plain(file->model));
        return false;
    }
    *input = (CalcInput){v.study, v.study ? NULL : stated_ledger(cx, &v.attachments), v.attachments};
    return true;
}

/* Those of the space-separated keys that `from` has. */
static json_t *members(Arena *arena, const json_t *from, const char *keys)
{
    json_t *object = json_object();
    const Strings names = text_split(arena, keys, ' ');
    EACH(const char *, key, names)
        if (json_object_get(from, *key))
            json_object_set(object, *key, json_object_get(from, *key));
    return object;
}

/* The subtotal is worked out from the stages, which the pages print. Format 1 does not state it. */
static json_t *stated_json(Arena *arena, const CalcInput *input)
{
    json_t *result = members(arena, input->attachments.result, SUMMARY_KEYS);
    double to_gate = 0;
    const bool reaches_gate = ledger_cradle_to_gate(input->stated, &to_gate);
    json_object_set_new(result, "cradle_to_gate", reaches_gate ? json_real(to_gate) : json_null());
    json_object_set_new(result, "recomputed", json_false());
    return result;
}

bool app_calc_of_input(Context *cx, const CalcInput *input, CalcLayout layout, Lang lang, Bytes *bytes)
{
    if (input->assessment)
        return app_calc(cx, input->assessment, layout, lang, bytes);
    if (layout == CALC_CSV || layout == CALC_WORKBOOK) {
        context_fail(cx, (Place){input->attachments.path, 0}, "calc-no-lines");
        return false;
    }
    *bytes = bytes_of(layout == CALC_JSON ? json_text(cx->arena, stated_json(cx->arena, input))
                                          : result_text(cx, input->stated, lang));
    return true;
}

const char *app_calc_row_of_input(Context *cx, const CalcInput *input, Lang lang)
{
    if (input->assessment)
        return app_calc_row(cx, input->assessment, lang);
    json_t *row = members(cx->arena, input->attachments.manifest, "number producer product model");
    json_object_update_new(row,
                           members(cx->arena, input->attachments.result, "standard total stages functional_unit"));
    json_object_set_new(row, "recomputed", json_false());
    return json_text(cx->arena, row);
}
