#include "exchange/results/scope.h"

#include "exchange/results/result.h"
#include "exchange/suppliers/record.h"

static json_t *unit_json(Arena *arena, const FunctionalUnit *unit)
{
    const Quantity *basis = unit->basis;
    if (!basis)
        return json_pack("{ss sn}", "kind", "piece", "per_product");
    return json_pack("{ss s{sf ss}}", "kind", unit_product_amount(arena, unit) ? "amount" : "service",
                     "per_product", "value", basis->value / basis->unit.scale, "unit",
                     result_unit_text(arena, basis->unit.symbol));
}

json_t *scope_json(Arena *arena, const Ledger *ledger)
{
    const Node *scope = ledger->inventory->scope;
    json_t *boundary = json_array(), *reports = json_array();
    for (Stage stage = 0; stage < STAGE_COUNT; stage++)
        if (stage_in(stage, ledger_boundary(ledger)))
            json_array_append_new(boundary, json_string(stage_tag(stage)));
    EACH(const char *const, report, ledger->gwp_reports)
        json_array_append_new(reports, json_string(*report));
    return json_pack("{so so sb s{ss? ss?} s{ss so}}", "unit", unit_json(arena, &ledger->unit), "boundary",
                     boundary, "inbound_transport", ledger->supply_transport, "period", "from",
                     date_phrase(arena, node_date(scope, "from")).in[LANG_EN], "to",
                     date_phrase(arena, node_date(scope, "to")).in[LANG_EN], "gwp", "set", ledger->gwp_set, "ipcc",
                     reports);
}

json_t *scope_suppliers_json(Arena *arena, const Ledger *ledger)
{
    json_t *list = json_array();
    EACH(const Supplied, supplied, ledger->supplied) {
        json_t *record = supplier_record_json(arena, supplied->document);
        json_object_set_new(record, "verified", json_boolean(supplied->verified));
        json_array_append_new(list, record);
    }
    return list;
}
