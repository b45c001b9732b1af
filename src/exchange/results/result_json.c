#include "exchange/results/result.h"
#include "exchange/results/scope.h"
#include "study/footprint/standard.h"
#include "study/rules/coarse.h"

const char *result_unit_text(Arena *arena, Phrase symbol)
{
    return phrase_given(symbol) ? text_fold(arena, symbol.in[LANG_ZH]) : "";
}

static json_t *entry_json(const Context *cx, const Entry *entry, Lang lang)
{
    const Factor *factor = entry->factor;
    const Unit *unit = &factor->value->unit;
    return json_pack(
        "{ss ss sf sI ss ss? ss? ss ss? s{sf ss ss} s{ss? ss? sf ss ss? sb sb}}", "stage",
        stage_tag(entry->item->stage), "name", entry_title(cx, entry).in[lang], "kgco2e", entry->kgco2e, "line",
        (json_int_t)entry->node->place.line, "kind", flow_name(entry->flow), "process",
        node_text(entry->item->process, "name").in[lang], "gas", entry->gas ? entry->gas->id : NULL, "formula",
        entry->formula, "data", node_code(entry_giver(entry, "data"), "data"), "activity", "value",
        entry->activity.value / unit->per_scale, "unit", result_unit_text(cx->arena, unit->per), "working",
        entry->activity.text.in[lang], "factor", "id", factor->id, "name", factor->name.in[lang], "value",
        factor->value->value / unit->scale, "unit", result_unit_text(cx->arena, unit->symbol), "source",
        factor->source.in[lang], "proxy", factor->proxy, "coarse", factor->coarse);
}

json_t *result_finding_json(const Finding *finding, Lang lang)
{
    const char *clause = finding->clause.in[lang];
    return json_pack("{ss ss ss sI ss ss?}", "rule", finding->rule, "severity", severity_name(finding->severity),
                     "clause", clause ? clause : "", "line", (json_int_t)finding->place.line, "message",
                     finding->message.text.in[lang], "hint", finding->message.hint.in[lang]);
}

json_t *result_conformance_json(const Assessment *assessment, Lang lang)
{
    json_t *rows = json_array();
    EACH(const Conformance, row, assessment->conformance)
        json_array_append_new(rows, json_pack("{ss ss ss ss ss}", "id", row->id, "force", force_name(row->force),
                                              "clause", row->clause.in[lang], "requirement",
                                              row->requirement.in[lang], "result", verdict_name(row->verdict)));
    return rows;
}

/* `separate` keeps a number under every key, as programs add them up. This says which of them the study gives. */
static json_t *quantified_json(const Ledger *ledger)
{
    json_t *keys = json_array();
    for (Counting counting = APART_BIOGENIC; counting < COUNTING_COUNT; counting++)
        if (ledger_quantifies(ledger, counting))
            json_array_append_new(keys, json_string(counting_name(counting)));
    if (ledger_air_freight(ledger) == AIR_COUNTED)
        json_array_append_new(keys, json_string("aircraft"));
    return keys;
}

json_t *result_json(const Context *cx, const Assessment *assessment, Lang lang)
{
    const Ledger *ledger = assessment->ledger;
    json_t *stages = result_stages_json(ledger, 1), *separate = json_object(), *indicators = json_object();
    json_t *lines = json_array(), *apart = json_array(), *findings = json_array();
    for (Counting counting = APART_BIOGENIC; counting < COUNTING_COUNT; counting++)
        json_object_set_new(separate, counting_name(counting), json_real(ledger->by_counting[counting]));
    json_object_set_new(separate, "aircraft", json_real(ledger->aircraft));
    EACH(const Indicator, indicator, ledger->indicators)
        json_object_set_new(indicators, indicator->key, json_real(indicator->value));
    EACH(const Entry *const, entry, ledger->entries) {
        json_t *line = entry_json(cx, *entry, lang);
        if ((*entry)->counting != COUNTED)
            json_object_set_new(line, "separate", json_string(counting_name((*entry)->counting)));
        json_array_append_new((*entry)->counting == COUNTED ? lines : apart, line);
    }
    EACH(const Finding, finding, assessment->findings)
        json_array_append_new(findings, result_finding_json(finding, lang));
    double to_gate = 0;
    const bool reaches_gate = ledger_cradle_to_gate(ledger, &to_gate);
    json_t *result =
        json_pack("{si ss sf so so s{ss sf sf} so so so so so so}", "version", 1, "standard",
                  ledger->standard->dialect.id, "total", ledger->total, "cradle_to_gate",
                  reaches_gate ? json_real(to_gate) : json_null(), "stages", stages, "functional_unit", "label",
                  ledger->unit.label.in[lang], "footprint", ledger_per_unit(ledger, ledger->total), "count",
                  ledger->unit.count, "separate", separate, "quantified", quantified_json(ledger), "indicators",
                  indicators, "lines", lines, "separate_lines", apart, "findings", findings);
    json_object_set_new(result, "estimated_share", json_real(coarse_share(ledger)));
    json_object_set_new(result, "scope", scope_json(cx->arena, ledger));
    if (ledger->supplied.count)
        json_object_set_new(result, "supplier_documents", scope_suppliers_json(cx->arena, ledger));
    return result;
}

json_t *result_names_json(const Inventory *inventory, Lang lang)
{
    return json_pack("{ss? ss? ss? ss?}", "number", node_text(inventory->report, "number").in[lang], "producer",
                     node_text(inventory->producer, "name").in[lang], "product",
                     node_text(inventory->product, "name").in[lang], "model",
                     node_text(inventory->product, "model").in[lang]);
}
