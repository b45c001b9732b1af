/* What a standard would require is only our doubt under the general method. */
#include "study/doubts/doubts.h"
#include "study/rules/shared.h"
#include "study/standards/own_doubts.h"

static const double USUAL_MOST_CUT = 0.05, HOURS_A_YEAR = 8784;

static void check_exclusions(Doubts *d)
{
    double emissions = 0, mass = 0;
    EACH(const Exclusion, exclusion, d->audit->assessment->exclusions) {
        if (!exclusion->in_boundary)
            continue;
        if (exclusion->emission_share < 0 && exclusion->mass_share < 0)
            DOUBT_LINE(d, "cutoff-unknown", exclusion->node, "doubt.cutoff-unknown", exclusion->name);
        emissions += exclusion->emission_share > 0 ? exclusion->emission_share : 0;
        mass += exclusion->mass_share > 0 ? exclusion->mass_share : 0;
    }
    const Node *list = node_child(d->ledger->inventory->root, "exclusions");
    if (!range_holds((Range){0, USUAL_MOST_CUT}, emissions))
        DOUBT_LINE(d, "cutoff-range", list, "doubt.cutoff-emissions", audit_percent(d->audit, emissions));
    else if (!range_holds((Range){0, USUAL_MOST_CUT}, mass))
        DOUBT_LINE(d, "cutoff-range", list, "doubt.cutoff-mass", audit_percent(d->audit, mass));
}

/* The service divides the whole result. Two of its kinds can be held against the product itself. */
static void check_service(Doubts *d)
{
    const Quantity *service = d->ledger->unit.basis, *life = d->ledger->lifetime;
    const Range kg = d->product_kg;
    if (life && quantity_is(service, BASE_TIME) && service->value > HOURS_A_YEAR * life->value)
        doubt_aspect(d, "service-range", d->product, "life",
                     MESSAGE(d->cx, "doubt.service-life", quantity_phrase(d->arena, service),
                             quantity_phrase(d->arena, life)));
    if (kg.most > 0 && quantity_is(service, BASE_MASS) && !d->ledger->unit.lifelong &&
        !range_holds((Range){0.2 * kg.least, 1.1 * kg.most}, service->value))
        doubt_aspect(
            d, "service-range", d->product, "mass",
            MESSAGE(d->cx, "doubt.own-mass", quantity_phrase(d->arena, service), doubt_figure(d, kg.most, "kg")));
}

void general_find_doubts(Audit *audit)
{
    /* Outside the table a rule's warnings belong to no clause, and its verdict is dropped. */
    static const Rule *const BORROWED[] = {&RULE_PRODUCTION_CYCLE, &RULE_EVERY_SOURCE,     &RULE_FACTOR_SOURCE,
                                           &RULE_EXCLUSION_REASON, &RULE_SUPPLY_TRANSPORT, &RULE_WASTE_TRANSPORT,
                                           &RULE_TRANSPORT_MODE,   &RULE_WASTE_TREATMENT,  &RULE_FUEL_UPSTREAM};
    for (size_t i = 0; i < COUNT_OF(BORROWED); i++)
        BORROWED[i]->decide(audit);
    Map factors_named = {0};
    EACH(const Entry *const, entry, audit->ledger->entries)
        doubt_direct_co2(audit, *entry, &factors_named);
    Doubts d = doubts_open(audit);
    check_exclusions(&d);
    check_service(&d);
}
