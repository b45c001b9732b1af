#include "web/overview.h"

#include "app/check.h"
#include "app/identity.h"
#include "base/data_json.h"
#include "base/decimal.h"
#include "base/text_json.h"
#include "exchange/messages/messages.h"
#include "exchange/results/figures.h"
#include "exchange/results/result.h"
#include "study/footprint/origin.h"
#include "study/inventory/periodic.h"

/* What is taken from the view, by path. */
static const char *const SHOWN[] = {
    "draft",           "report.number",    "standard.reference", "standard.none",     "producer.name",
    "product.name",    "product.model",    "unit.label",         "boundary.included", "boundary.partial",
    "period.text",     "result.footprint", "result.unit_per",    "error_count",       "not_met_count",
    "by_person_count", "estimated_share",
};
static const char *const SHOWN_OF_BAR[] = {"name", "stage", "included", "footprint", "share", "value", "colour"};

static json_t *leaf_json(const Data *data, Lang lang)
{
    return !data                     ? json_null()
           : data->kind == DATA_TEXT ? text_json(data->text.in[lang])
                                     : json_boolean(data_is_true(data));
}

/* "product.name" is set as "product_name". */
static void take(Arena *arena, json_t *object, const Data *view, const char *path, Lang lang)
{
    const Strings steps = text_split(arena, path, '.');
    Buffer key = {.arena = arena};
    EACH(const char *const, step, steps) {
        view = view ? data_get(view, *step) : NULL;
        buffer_format(&key, "%s%s", key.size ? "_" : "", *step);
    }
    json_object_set_new(object, buffer_text(&key), leaf_json(view, lang));
}

static json_t *bars_json(Arena *arena, const Data *list, Lang lang)
{
    json_t *bars = json_array();
    for (size_t i = 0; list && i < list->members.count; i++) {
        json_t *bar = json_object();
        for (size_t key = 0; key < COUNT_OF(SHOWN_OF_BAR); key++)
            take(arena, bar, list->members.items[i].value, SHOWN_OF_BAR[key], lang);
        json_array_append_new(bars, bar);
    }
    return bars;
}

static json_t *advice_json(const Data *view, Lang lang)
{
    const Data *analysis = data_get(view, "analysis"), *advice = data_get(view, "advice");
    return json_pack("{so so so so so}", "by_family", data_json(data_get(advice, "by_family"), lang), "by_part",
                     data_json(data_get(analysis, "by_part"), lang), "by_supplier",
                     data_json(data_get(analysis, "by_supplier"), lang), "plan",
                     data_json(data_get(analysis, "plan"), lang), "illustrations",
                     data_json(data_get(advice, "illustrations"), lang));
}

static json_t *conformance_json(const Context *cx, const Assessment *assessment, Lang lang)
{
    json_t *rows = result_conformance_json(assessment, lang);
    for (size_t i = 0; i < assessment->conformance.count; i++) {
        const Phrase verdict = word_in(cx, "verdict", verdict_name(assessment->conformance.items[i].verdict));
        json_object_set_new(json_array_get(rows, i), "verdict", text_json(verdict.in[lang]));
    }
    return rows;
}

static const Node *section_of(const Node *node)
{
    while (node->parent->parent)
        node = node->parent;
    return node;
}

/* How many old figures each stage, or other section of the inventory, has that can be confirmed. */
static json_t *old_figures_json(const Context *cx, const Ledger *ledger, Lang lang)
{
    const OldFigures figures = periodic_old_figures(cx->arena, ledger->inventory->root);
    json_t *sections = json_array();
    EACH_CHILD(section, ledger->inventory->root) {
        json_int_t count = 0;
        EACH(const OldFigure, figure, figures)
            count += section_of(figure->node) == section && !periodic_awaits_readings(figure->node);
        if (!count)
            continue;
        const Stage stage = stage_from_tag(section->tag);
        const Phrase name = stage < STAGE_COUNT
                                ? stage_name(cx, ledger, stage)
                                : phrase_or(word_in(cx, "old-figure-section", section->tag), plain(section->tag));
        json_array_append_new(
            sections, json_pack("{ss ss sI}", "target", section->tag, "name", name.in[lang], "count", count));
    }
    return sections;
}

/* The page suggests the year that follows the study's period. */
static void add_next_period(Arena *arena, json_t *study, const Inventory *inventory)
{
    const Date end = node_date(inventory->scope, "to");
    const Date from = end.year ? date_add_days(end, 1) : end;
    const Date to = end.year ? date_add_days(date_add_months(from, 12), -1) : end;
    json_object_set_new(study, "next_from", text_json(date_phrase(arena, from).in[LANG_EN]));
    json_object_set_new(study, "next_to", text_json(date_phrase(arena, to).in[LANG_EN]));
}

static json_t *study_json(Context *cx, const AppSetup *setup, const Assessment *assessment, Lang lang)
{
    ViewOptions options = {
        .kind = DOCUMENT_REPORT, .house_style = setup->house_style, .sampling = DEFAULT_SAMPLING};
    if (!app_today(cx, &options.date))
        return json_null();
    const Data *view = view_build(cx, assessment, &options);
    json_t *study = json_pack("{so so so so}", "stages", bars_json(cx->arena, data_get(view, "stages"), lang),
                              "sources", bars_json(cx->arena, data_get(view, "sources"), lang), "findings",
                              messages_json(messages_of_findings(cx, assessment, SEVERITY_NOTE, lang)),
                              "conformance", conformance_json(cx, assessment, lang));
    for (size_t i = 0; i < COUNT_OF(SHOWN); i++)
        take(cx->arena, study, view, SHOWN[i], lang);
    json_object_set_new(study, "advice", advice_json(view, lang));
    json_object_set_new(study, "has_accepted_factors",
                        json_boolean(holds_accepted_factor(assessment->ledger->inventory->root)));
    json_object_set_new(study, "old_figures", old_figures_json(cx, assessment->ledger, lang));
    add_next_period(cx->arena, study, assessment->ledger->inventory);
    return study;
}

/* It is computed in an arena of its own, since a family may have hundreds. */
static json_t *model_json(const Context *cx, const AppSetup *setup, const InputFile *model, Lang lang)
{
    Context own = {.arena = arena_new(), .catalogue = cx->catalogue};
    const Assessment *assessment = app_assess(&own, setup, app_inventory(&own, model));
    json_t *row = json_pack("{so si}", "model", text_json(model->model), "status",
                            (int)(own.errors ? STATUS_BAD_INPUT : app_study_status(assessment)));
    if (assessment && !own.errors) {
        const Ledger *ledger = assessment->ledger;
        json_object_update_new(
            row,
            json_pack("{so ss ss sI sI}", "number", text_json(node_code(ledger->inventory->report, "number")),
                      "footprint", decimal_typeset(own.arena, figure_per_unit(own.arena, ledger, ledger->total)),
                      "unit_per", figure_unit_per(own.arena, ledger).in[lang], "errors",
                      (json_int_t)assessment->errors, "warnings", (json_int_t)assessment->warnings));
    }
    arena_free(own.arena);
    return row;
}

json_t *overview_json(Context *cx, const AppSetup *setup, const InputFile *input, Lang lang)
{
    InputFile whole = *input, chosen;
    InputPaths studies;
    json_t *models = json_array();
    size_t index = 0;
    whole.model = NULL;
    app_list_studies_of(cx, &whole, &studies);
    for (size_t i = 0; i < studies.paths.count && input_paths_model(&studies, i); i++) {
        Context uncounted = {.arena = cx->arena, .catalogue = cx->catalogue};
        app_study_input(&uncounted, &studies, i, &chosen);
        json_array_append_new(models, model_json(cx, setup, &chosen, lang));
        index = text_equal(chosen.model, input->model) ? i : index;
    }
    const bool has_input = studies.paths.count && app_study_input(cx, &studies, index, &chosen);
    const Assessment *assessment = has_input ? app_check(cx, setup, &chosen) : NULL;
    json_t *study = assessment ? study_json(cx, setup, assessment, lang) : json_null();
    return json_pack("{so so so so so}", "model", text_json(has_input ? chosen.model : NULL), "models", models,
                     "study", study, "unused", app_unused_files(cx, input), "diagnostics",
                     messages_json(messages_of_context(cx, lang)));
}
