#include "base/text_json.h"
#include "exchange/results/result.h"

static json_t *parts_json(const Parts *parts, const char *key, Lang lang)
{
    json_t *rows = json_array();
    EACH(const Part, part, *parts)
        json_array_append_new(rows, json_pack("{ss sf}", "name", part->name.in[lang], key, part->value));
    return rows;
}

static json_t *alternatives_json(const Alternatives *alternatives, Lang lang)
{
    json_t *rows = json_array();
    EACH(const Alternative, one, *alternatives)
        json_array_append_new(rows, json_pack("{ss sf so sb ss?}", "name", one->name.in[lang], "total", one->total,
                                              "per_unit",
                                              one->units > 0 ? json_real(alternative_per_unit(one)) : json_null(),
                                              "built_in", one->built_in, "remark", one->remark.in[lang]));
    return rows;
}

static json_t *groups_json(const Groups *groups, Lang lang)
{
    return json_pack("{so so so}", "family", parts_json(&groups->family, "kgco2e", lang), "part",
                     parts_json(&groups->part, "kgco2e", lang), "supplier",
                     parts_json(&groups->supplier, "kgco2e", lang));
}

static json_t *plan_json(const Ledger *ledger, const Plan *plan, Lang lang)
{
    json_t *steps = json_array();
    EACH(const PlanStep, step, plan->steps)
        json_array_append_new(steps, json_pack("{ss sf sf}", "name", step->name.in[lang], "total", step->total,
                                               "per_unit", step->total / step->units));
    return json_pack("{so so sb so}", "target", plan->target ? json_real(plan->target->value) : json_null(),
                     "reached", plan->target ? json_boolean(plan_reaches_target(ledger, plan)) : json_null(),
                     "illustrations", plan->illustrates, "steps", steps);
}

static json_t *quality_json(const Quality *quality)
{
    json_t *result = json_object(), *scores = quality->scored > 0 ? json_array() : json_null();
    for (DataType type = 0; type < TYPE_COUNT; type++)
        json_object_set_new(result, data_type_name(type), json_real(quality->by_type[type]));
    for (size_t i = 0; i < PEDIGREE_SCORES && quality->scored > 0; i++)
        json_array_append_new(scores, json_real(quality->scores[i]));
    json_object_set_new(result, "scored", json_real(quality->scored));
    json_object_set_new(result, "pedigree", scores);
    return result;
}

static json_t *uncertainty_json(const Analysis *a, Lang lang)
{
    const Uncertainty *u = &a->uncertainty;
    json_t *defaults = json_array();
    for (Spread spread = 0; spread < SPREAD_COUNT; spread++)
        if (a->quality.inputs[spread] && spread_default(spread) > 0)
            json_array_append_new(defaults,
                                  json_pack("{ss sf sI sf}", "for", spread_name(spread), "gsd",
                                            spread_default(spread), "inputs", (json_int_t)a->quality.inputs[spread],
                                            "share", a->quality.by_spread[spread]));
    const double scale = ledger_per_unit(a->ledger, 1);
    json_t *per_unit = json_pack("{sf sf sf sf sf}", "mean", u->mean * scale, "sd", u->sd * scale, "p2_5",
                                 u->p2_5 * scale, "p50", u->p50 * scale, "p97_5", u->p97_5 * scale);
    return json_pack("{sI sI sf sf sf sf sf so so so}", "samples", (json_int_t)u->sampling.samples, "seed",
                     (json_int_t)u->sampling.seed, "mean", u->mean, "sd", u->sd, "p2_5", u->p2_5, "p50", u->p50,
                     "p97_5", u->p97_5, "drivers", parts_json(&a->drivers, "share", lang), "defaults", defaults,
                     "per_unit", per_unit);
}

json_t *result_stages_json(const Ledger *ledger, double scale)
{
    json_t *stages = json_object();
    for (Stage stage = 0; stage < STAGE_COUNT; stage++)
        if (stage_in(stage, ledger->stages))
            json_object_set_new(stages, stage_tag(stage), json_real(ledger->by_stage[stage] * scale));
    return stages;
}

json_t *analysis_json(const Analysis *a, Lang lang)
{
    const double total = a->ledger->total;
    json_t *hotspots = json_array(), *sensitivity = json_array();
    EACH(const Source, source, a->sources)
        json_array_append_new(hotspots, json_pack("{ss ss sf sb}", "name", source->name.in[lang], "stage",
                                                  stage_tag(source->stage), "kgco2e", source->kgco2e,
                                                  "in_80_percent", json_array_size(hotspots) < a->main_sources));
    EACH(const Swing, input, a->sensitivity)
        json_array_append_new(sensitivity,
                              json_pack("{ss sf sf sf sf}", "name", input->name.in[lang], "low",
                                        total - input->move, "high", total + input->move, "low_per_unit",
                                        input->low_per_unit, "high_per_unit", input->high_per_unit));
    json_t *all =
        json_pack("{si sf sf sf sf so so so so so so so so so}", "version", 1, "total", total, "per_unit",
                  ledger_per_unit(a->ledger, total), "gtp100", a->gtp100, "gtp100_not_reweighted", a->not_reweighed,
                  "stages", result_stages_json(a->ledger, 1), "hotspots", hotspots, "materials",
                  parts_json(&a->materials, "kgco2e", lang), "gases", parts_json(&a->gases, "kgco2e", lang),
                  "sensitivity", sensitivity, "method_choices", alternatives_json(&a->choices, lang), "uncertainty",
                  uncertainty_json(a, lang), "scenarios", alternatives_json(&a->scenarios, lang), "data_quality",
                  quality_json(&a->quality));
    double gate = 0;
    json_object_set_new(all, "cradle_to_gate",
                        ledger_cradle_to_gate(a->ledger, &gate) ? json_real(gate) : json_null());
    json_object_set_new(all, "groups", groups_json(&a->groups, lang));
    json_object_set_new(all, "plan", plan_json(a->ledger, &a->plan, lang));
    return all;
}

static json_t *change_json(const Change *change, Lang lang)
{
    return json_pack("{ss* ss sf sf sf sf sf}", "stage",
                     change->stage < STAGE_COUNT ? stage_tag(change->stage) : NULL, "name", change->name.in[lang],
                     "before", change->before, "after", change->after, "difference", change->after - change->before,
                     "activity", change->activity, "factor", change->factor);
}

static json_t *difference_json(const Difference *d, Lang lang)
{
    json_t *stages = json_array(), *lines = json_array();
    EACH(const Change, change, d->stages)
        json_array_append_new(stages, change_json(change, lang));
    EACH(const Change, change, d->changes)
        json_array_append_new(lines, change_json(change, lang));
    return json_pack("{sI sI so so so}", "from", (json_int_t)d->from, "to", (json_int_t)d->to, "total",
                     change_json(&d->total, lang), "stages", stages, "lines", lines);
}

json_t *comparison_json(const Comparison *c, Lang lang)
{
    json_t *conditions = json_array(), *studies = json_array(), *differences = json_array();
    EACH(const Condition, one, c->conditions)
        json_array_append_new(conditions,
                              json_pack("{ss ss ss ss?}", "name", one->name, "text", one->text.in[lang], "result",
                                        verdict_name(one->verdict), "detail", one->detail.in[lang]));
    for (size_t i = 0; i < c->studies.count; i++) {
        const Ledger *ledger = c->studies.items[i]->ledger;
        json_t *study =
            json_pack("{so ss}", "file", text_json(ledger->inventory->path), "label", c->labels.items[i].in[lang]);
        if (c->has_figures)
            json_object_update_new(study, json_pack("{sf sf so}", "total", ledger->total, "footprint",
                                                    ledger_per_unit(ledger, ledger->total), "stages",
                                                    result_stages_json(ledger, ledger_per_unit(ledger, 1))));
        json_array_append_new(studies, study);
    }
    EACH(const Difference, difference, c->differences) {
        json_t *one = difference_json(difference, lang);
        json_object_set_new(one, "comparable", json_boolean(c->valid));
        json_array_append_new(differences, one);
    }
    return json_pack("{si sb sb so so so}", "version", 1, "tracking", c->tracking, "comparable", c->valid,
                     "conditions", conditions, "studies", studies, "differences", differences);
}
