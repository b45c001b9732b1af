#include "trust/verify/stated_view.h"

#include "base/decimal.h"
#include "report/attachments/printed_checks.h"
#include "report/attachments/stated_scope.h"
#include "report/view/view_review.h"

#include <math.h>

static Phrase text_in(const json_t *object, const char *key)
{
    return plain(json_string_value(json_object_get(object, key)));
}

static void add_stages(const Viewer *v, Data *root)
{
    const Ledger *ledger = v->ledger;
    Data *all = data_set_list(root, "stages"), *by_key = data_set_map(root, "stage");
    Phrases inside = {0}, outside = {0};
    for (Stage stage = 0; stage < STAGE_COUNT; stage++) {
        if (!stage_in(stage, ledger->standard->whole_life))
            continue;
        Data *map = data_add_map(all);
        const Phrase name = stage_name(v->cx, ledger, stage);
        data_set(by_key, view_key(v->arena, stage_tag(stage)), map);
        data_set_text(map, "name", name);
        data_set_flag(map, "included", stage_in(stage, ledger->stages));
        view_set_figures(v, map, ledger->by_stage[stage]);
        view_set_charted(v, map, ledger->by_stage[stage], stage);
        phrases_add_once(v->arena, stage_in(stage, ledger->stages) ? &inside : &outside, name);
    }
    Data *boundary = data_set_map(root, "boundary");
    data_set_flag(boundary, "partial", ledger_is_partial(ledger));
    data_set_text(boundary, "included", word_list(v->cx, inside));
    data_set_text(boundary, "left_out", word_list(v->cx, outside));
}

static void add_figures(const Viewer *v, Data *root, const Attachments *attachments)
{
    Data *result = data_set_map(root, "result"), *separate = data_set_map(root, "separate");
    view_set_figures(v, result, v->ledger->total);
    data_set_text(result, "unit", figure_unit(v->arena, v->ledger));
    data_set_text(result, "unit_per", text_in(attachments->manifest, "unit"));
    const char *key;
    const json_t *value;
    json_object_foreach(json_object_get(attachments->result, "separate"), key,
                        value) if (json_number_value(value) != 0 && fabs(json_number_value(value)) < 1e100)
        view_set_figures(v, data_set_map(separate, key), json_number_value(value));
    Data *unit = data_set_map(root, "unit");
    data_set_text(unit, "label", v->ledger->unit.label);
    data_set_text(unit, "count", plain(decimal_short(v->arena, v->ledger->unit.count, 10)));
}

static void add_names(const Viewer *v, Data *root, const json_t *manifest)
{
    const Date date = v->options->date;
    Data *report = data_set_map(root, "report"), *product = data_set_map(root, "product");
    data_set_flag(root, "draft", json_is_true(json_object_get(manifest, "draft")));
    data_set_text(report, "number", text_in(manifest, "number"));
    data_set_text(report, "inventory_sha256", text_in(manifest, "inventory_sha256"));
    data_set_text(report, "program", text_in(manifest, "program"));
    data_set_text(report, "date", date_phrase(v->arena, date));
    view_set_count(report, "year", (size_t)date.year);
    view_set_count(report, "month", (size_t)date.month);
    view_set_count(report, "day", (size_t)date.day);
    data_set_text(product, "name", text_in(manifest, "product"));
    data_set_text(product, "model", text_in(manifest, "model"));
    data_set_text(data_set_map(root, "producer"), "name", text_in(manifest, "producer"));
    data_set_text(data_set_map(root, "standard"), "title",
                  word_in(v->cx, "title", v->ledger->standard->dialect.id));
}

/* A buyer takes these from the data, so the pages must print the same. */
static void add_scope(const Viewer *v, Data *root, const Attachments *attachments)
{
    const StatedScope scope = attachments_scope(v->cx, attachments, v->ledger);
    if (!scope.gwp_set)
        return;
    data_set_text(root, "gwp_set", view_gwp_set(v, scope.gwp_set));
    data_set_text(data_set_map(root, "period"), "text",
                  scope.from.year || scope.to.year
                      ? SAY(v->cx, "period", date_phrase(v->arena, scope.from), date_phrase(v->arena, scope.to))
                      : plain(NULL));
}

const Data *stated_view(const Context *cx, const Attachments *attachments, const Recomputed *study)
{
    Data *root = data_map(cx->arena);
    const Viewer v = {.cx = cx, .arena = cx->arena, .ledger = study->summary, .options = &study->options};
    if (!study->assessment) {
        add_names(&v, root, attachments->manifest);
        add_figures(&v, root, attachments);
        add_stages(&v, root);
        add_scope(&v, root, attachments);
        view_add_review(&v, root);
        view_add_cradle_to_gate(&v, root);
        return root;
    }
    const Data *view = view_build(cx, study->assessment, &study->options);
    EACH(const DataMember, member, view->members)
        data_set(root, member->key, member->value);
    if (attachments->release.earlier_method) {
        printed_checks_restore(root, json_object_get(attachments->result, PRINTED_CHECKS));
        view_add_review(&v, root); /* the rows are the file's own, but their decisions are the record's */
    }
    return root;
}
