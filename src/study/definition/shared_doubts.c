#include "study/definition/shared_doubts.h"

#include "study/rules/shared.h"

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
        !range_holds(doubt_own_mass(d, 0.5), service->value))
        doubt_aspect(
            d, "service-range", d->product, "mass",
            MESSAGE(d->cx, "doubt.own-mass", quantity_phrase(d->arena, service), doubt_figure(d, kg.most, "kg")));
}

/* Outside the table a rule's warnings belong to no clause, and its verdict is dropped. */
static const struct {
    const char *name;
    const Rule *rule;
    void (*find)(Doubts *d);
} DOUBTS[] = {
    {"production-cycle", .rule = &RULE_PRODUCTION_CYCLE},
    {"every-source", .rule = &RULE_EVERY_SOURCE},
    {"factor-source", .rule = &RULE_FACTOR_SOURCE},
    {"exclusion-reason", .rule = &RULE_EXCLUSION_REASON},
    {"supply-transport", .rule = &RULE_SUPPLY_TRANSPORT},
    {"waste-transport", .rule = &RULE_WASTE_TRANSPORT},
    {"transport-mode", .rule = &RULE_TRANSPORT_MODE},
    {"waste-treatment", .rule = &RULE_WASTE_TREATMENT},
    {"fuel-upstream", .rule = &RULE_FUEL_UPSTREAM},
    {"usual-cutoff", .find = check_exclusions},
    {"service-range", .find = check_service},
};

const char *shared_doubt_names(Arena *arena)
{
    Buffer names = {.arena = arena};
    for (size_t i = 0; i < COUNT_OF(DOUBTS); i++)
        buffer_format(&names, "%s%s", i ? " " : "", DOUBTS[i].name);
    return buffer_text(&names);
}

void shared_doubt_find(Doubts *d, const char *name)
{
    for (size_t i = 0; i < COUNT_OF(DOUBTS); i++) {
        if (!text_equal(DOUBTS[i].name, name))
            continue;
        if (DOUBTS[i].rule)
            DOUBTS[i].rule->decide(d->audit);
        else
            DOUBTS[i].find(d);
    }
}
