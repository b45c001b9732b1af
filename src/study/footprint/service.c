#include "study/footprint/service.h"

#include "base/decimal.h"

/* A rating such as 1 kW, an area or the product's own mass says how large the product is. A longer life gives no
 * more of it, as it does of hours, heat or tonne-kilometres. */
static bool measures_the_product(const Tally *tally, const Quantity *service)
{
    const Dimension dimension = service->unit.dimension;
    const Node *product = tally->inventory->product;
    const Quantity *mass = node_quantity(product, node_has(product, "gross-mass") ? "gross-mass" : "net-mass");
    return dimension.power[BASE_TIME] < 0 || dimension.power[BASE_YEAR] < 0 ||
           dimension_fits(tally->arena, dimension, "m2") ||
           (mass && quantity_is(service, BASE_MASS) && decimal_compare(service->value, mass->value) <= 0);
}

static bool grows_with_life(const Tally *tally)
{
    const Quantity *service = node_quantity(tally->inventory->product, "service");
    return service && stage_in(STAGE_USE, tally->ledger->stages) && !measures_the_product(tally, service);
}

void service_set_unit(Tally *tally, const Quantity *one, Phrase label)
{
    const Node *product = tally->inventory->product;
    const Quantity *service = tally_need(tally, product, "service", "reason.service");
    if (!service || !one)
        return;
    if (!dimension_equal(service->unit.dimension, one->unit.dimension)) {
        FAIL(tally->cx, product->place, "unit-unfitting", plain("service"), plain(node_code(product, "service")),
             phrase_or(one->unit.symbol, word(tally->cx, "piece")));
        return;
    }
    const Phrase per =
        decimal_compare(one->value, one->unit.scale) ? quantity_phrase(tally->arena, one) : one->unit.symbol;
    tally->ledger->unit = (FunctionalUnit){.label = phrase_or(node_text(product, "service-name"), label),
                                           .per = quantity_is_bare(one) ? word(tally->cx, "per-own-unit") : per,
                                           .count = service->value / one->value,
                                           .lifelong = grows_with_life(tally),
                                           .basis = quantity_in(tally->arena, service->value, one->unit)};
}

void service_set_own_unit(Tally *tally)
{
    const Quantity *one = node_quantity(tally->inventory->product, "service-unit");
    const char *key = grows_with_life(tally) ? "unit.own" : "unit.own-part";
    service_set_unit(tally, one,
                     SAY(tally->cx, key, quantity_phrase(tally->arena, one), tally_product_name(tally)));
}

Phrase service_unit_identity(const Context *cx, const Ledger *ledger)
{
    const Node *product = ledger->unit.basis ? ledger->inventory->product : NULL;
    const Strings names = node_attributes_with(cx->arena, product, OF_SERVICE);
    Phrases parts = {0};
    PUSH(cx->arena, parts, ledger->unit.per);
    PUSH(cx->arena, parts, node_text(product, "service-name"));
    EACH(const char *, name, names)
        PUSH(cx->arena, parts, node_text(product, *name));
    return phrase_join(cx->arena, parts.items, parts.count, word(cx, "part-separator"));
}

double service_units_in_piece(const FunctionalUnit *unit)
{
    const bool counted = unit->basis && dimension_equal(unit->basis->unit.dimension, DIMENSION_NONE);
    return counted && decimal_compare(unit->count, 1) ? unit->count : 0;
}
