/* The part of the view that a document's summary gives: its names, its period, its result and its stages. A
 * document without its inventory is checked against this part alone, so nothing here reads the inventory or the
 * lines. */
#include "base/decimal.h"
#include "report/view/view_review.h"

static void add_names(Viewer *v, Data *root, const StudySummary *summary)
{
    Data *report = v->maps.report = data_set_map(root, "report");
    data_set_flag(root, "draft", summary->draft);
    data_set_text(report, "number", summary->number);
    data_set_text(report, "date", date_phrase(v->arena, summary->date));
    view_set_count(report, "year", (size_t)summary->date.year);
    view_set_count(report, "month", (size_t)summary->date.month);
    view_set_count(report, "day", (size_t)summary->date.day);
    data_set_text(report, "inventory_sha256", plain(summary->inventory_sha256));
    data_set_text(report, "program", plain(v->options->program));
    v->maps.standard = data_set_map(root, "standard");
    data_set_text(v->maps.standard, "title", word_in(v->cx, "title", v->ledger->standard->dialect.id));
    v->maps.producer = data_set_map(root, "producer");
    data_set_text(v->maps.producer, "name", summary->producer);
    v->maps.product = data_set_map(root, "product");
    data_set_text(v->maps.product, "name", summary->product);
    data_set_text(v->maps.product, "model", summary->model);
}

static void add_scope(Viewer *v, Data *root, const StudySummary *summary)
{
    v->maps.unit = data_set_map(root, "unit");
    data_set_text(v->maps.unit, "label", v->ledger->unit.label);
    data_set_text(v->maps.unit, "count", plain(decimal_short(v->arena, v->ledger->unit.count, 10)));
    v->maps.period = data_set_map(root, "period");
    if (!summary->gwp_set)
        return;
    const Date from = summary->from, to = summary->to;
    data_set_text(v->maps.period, "text",
                  from.year || to.year
                      ? SAY(v->cx, "period", date_phrase(v->arena, from), date_phrase(v->arena, to))
                      : plain(NULL));
    data_set_text(root, "gwp_set", view_gwp_set(v, summary->gwp_set));
}

static void add_stages(Viewer *v, Data *root)
{
    const Ledger *ledger = v->ledger;
    Data *all = data_set_list(root, "stages"), *by_key = data_set_map(root, "stage");
    Phrases inside = {0}, outside = {0};
    for (Stage stage = 0; stage < STAGE_COUNT; stage++) {
        if (!stage_in(stage, ledger->standard->whole_life))
            continue;
        const bool included = stage_in(stage, ledger->stages);
        const Phrase name = stage_name(v->cx, ledger, stage);
        Data *map = v->maps.stages[stage] = data_add_map(all);
        data_set(by_key, view_key(v->arena, stage_tag(stage)), map);
        data_set_text(map, "name", name);
        data_set_flag(map, "included", included);
        view_set_figures(v, map, ledger->by_stage[stage]);
        view_set_charted(v, map, ledger->by_stage[stage], stage);
        phrases_add_once(v->arena, included ? &inside : &outside, name);
    }
    Data *boundary = v->maps.boundary = data_set_map(root, "boundary");
    data_set_flag(boundary, "partial", ledger_is_partial(ledger));
    data_set_text(boundary, "included", word_list(v->cx, inside));
    data_set_text(boundary, "left_out", word_list(v->cx, outside));
    data_set_text(boundary, "first", inside.count ? inside.items[0] : plain(NULL));
    data_set_text(boundary, "last", inside.count ? inside.items[inside.count - 1] : plain(NULL));
}

/* False where it would only repeat the total, or where one of its stages is left out. */
static void add_cradle_to_gate(const Viewer *v, Data *root)
{
    double kgco2e = 0;
    if (!ledger_cradle_to_gate(v->ledger, &kgco2e) || v->ledger->stages == STAGES_TO_GATE) {
        data_set_flag(root, "cradle_to_gate", false);
        return;
    }
    Data *map = data_set_map(root, "cradle_to_gate");
    view_set_figures(v, map, kgco2e);
    view_set_charted(v, map, kgco2e, STAGE_RAW_MATERIALS);
}

/* A figure of zero is left out, as only the lines tell it from one that was not quantified. */
static void add_separate(Viewer *v, Data *root)
{
    const Ledger *ledger = v->ledger;
    Data *separate = v->maps.separate = data_set_map(root, "separate");
    if (ledger->aircraft != 0)
        view_set_figures(v, data_set_map(separate, "aircraft"), ledger->aircraft);
    for (Counting counting = APART_BIOGENIC; counting < COUNTING_COUNT; counting++)
        if (ledger->by_counting[counting] != 0)
            view_set_figures(v, data_set_map(separate, counting_name(counting)), ledger->by_counting[counting]);
}

void view_add_summary(Viewer *v, Data *root, const StudySummary *summary)
{
    add_names(v, root, summary);
    add_scope(v, root, summary);
    Data *result = v->maps.result = data_set_map(root, "result");
    view_set_figures(v, result, v->ledger->total);
    data_set_text(result, "unit", figure_unit(v->arena, v->ledger));
    data_set_text(result, "unit_per", summary->unit_per);
    view_set_legible_units(v, result, summary->unit_per);
    add_stages(v, root);
    add_cradle_to_gate(v, root);
    add_separate(v, root);
}

const Data *view_of_summary(const Context *cx, const StudySummary *summary, const ViewOptions *options)
{
    Viewer v = {.cx = cx, .arena = cx->arena, .ledger = summary->ledger, .options = options};
    Data *root = data_map(cx->arena);
    view_add_summary(&v, root, summary);
    view_add_review(&v, root);
    return root;
}
