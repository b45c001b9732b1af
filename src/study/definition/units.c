#include "study/definition/units.h"

#include "base/decimal.h"
#include "study/definition/formula.h"
#include "study/footprint/service.h"

void unit_set_output(Tally *tally, const char *attribute, const char *unit, const char *key)
{
    Ledger *ledger = tally->ledger;
    const Quantity *given = tally_need(tally, tally->inventory->product, attribute, "reason.output-unit");
    if (!given)
        return;
    const Unit one = formula_unit(tally->arena, unit);
    const Phrase years = plain(ledger->lifetime ? ledger->lifetime->digits : NULL);
    ledger->unit = (FunctionalUnit){
        .label = SAY(tally->cx, key, tally_product_name(tally), years, quantity_phrase(tally->arena, given)),
        .per = one.symbol,
        .count = given->value / one.scale,
        .basis = quantity_in(tally->arena, given->value, one)};
}

void unit_set_service(Tally *tally)
{
    Ledger *ledger = tally->ledger;
    const Node *product = tally->inventory->product, *scope = tally->inventory->scope;
    const bool per_product = node_equals(scope, "functional-unit", "unit");
    const bool wanted = node_has(product, "service") || node_has(product, "service-name") ||
                        node_equals(scope, "functional-unit", "output");
    if (!per_product && node_has(product, "service-unit"))
        service_set_own_unit(tally);
    else if (!per_product && wanted)
        tally_need(tally, product, "service-unit", "reason.service-unit");
    ledger->unit.declared = ledger_is_partial(ledger) && !ledger->unit.lifelong;
}

void unit_set_sized_service(Tally *tally, const Quantity *size, Phrase label, bool lifelong)
{
    service_set_unit(tally, size, label);
    tally->ledger->unit.lifelong = lifelong;
}

static void note(Tally *tally, const Node *node, const char *key, Phrase given, Phrase taken)
{
    const Context *cx = tally->cx;
    tally_note(tally, "scheme", node, MESSAGE(cx, own_key(cx, tally->standard->dialect.id, key), given, taken));
}

void scheme_apply(Tally *tally, StageSet stages)
{
    Ledger *ledger = tally->ledger;
    const Node *scope = tally->inventory->scope;
    const Quantity *life = quantity_of(tally->arena, tally->standard->default_life_years, "a");
    note(tally, scope, "note.scheme", plain(NULL), plain(NULL));
    if (ledger->lifetime && decimal_compare(ledger->lifetime->value, life->value))
        note(tally, tally->inventory->product, "note.scheme-life", plain(ledger->lifetime->digits),
             plain(life->digits));
    if (node_equals(scope, "functional-unit", "unit"))
        note(tally, scope, "note.scheme-unit", plain(NULL), plain(NULL));
    ledger->lifetime = life;
    ledger->default_lifetime = true;
    ledger->stages &= stages;
    ledger->cut_off &= stages;
    ledger->supply_transport = false;
}
