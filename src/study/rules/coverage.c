/* Rules on whether the inventory covers what its boundary says. */
#include "study/rules/shared.h"

/* A line of the product itself, such as a refrigerant, does not fill the stage that it is counted in. */
static bool fills_its_stage(const Audit *audit, const Item *item)
{
    const Quantity *written = node_quantity(item->node, node_has(item->node, "count") ? "count" : "amount");
    return item->entries.count && item->node->parent != audit->inventory->product &&
           !(written && written->value == 0);
}

/* Transport alone does not fill the stage of raw materials, where it is a small part of making them. */
Verdict find_empty_stages(Audit *audit)
{
    StageSet empty = audit->ledger->stages;
    bool bought = false;
    EACH(const Item *const, at, audit->ledger->items) {
        const Item *item = *at;
        if (!fills_its_stage(audit, item))
            continue;
        empty &= ~STAGE_BIT(item->stage);
        bought =
            bought || (item->stage == STAGE_RAW_MATERIALS && !text_among(item->node->tag, "transport shipment"));
    }
    for (Stage stage = 0; stage < STAGE_COUNT; stage++)
        if (stage_in(stage, empty))
            AUDIT_FAIL(audit, "empty-stage", audit->inventory->stages[stage], "finding.empty-stage",
                       stage_name(audit->cx, audit->ledger, stage));
    const bool only_carried = !bought && stage_in(STAGE_RAW_MATERIALS, audit->ledger->stages & ~empty);
    if (only_carried)
        AUDIT_FAIL(audit, "empty-stage", audit->inventory->stages[STAGE_RAW_MATERIALS], "finding.only-transport",
                   stage_name(audit->cx, audit->ledger, STAGE_RAW_MATERIALS));
    return empty || only_carried ? VERDICT_NOT_MET : VERDICT_MET;
}

bool audit_lacks_energy(const Audit *audit, Stage stage)
{
    bool filled = false;
    EACH(const Entry *const, at, audit->ledger->entries) {
        const Entry *entry = *at;
        if (entry->item->stage != stage)
            continue;
        if (entry->flow == FLOW_COMBUSTION || entry->flow == FLOW_ENERGY ||
            dimension_equal(entry->activity.dimension, DIMENSION_OF(BASE_ENERGY)))
            return false;
        filled = filled || fills_its_stage(audit, entry->item);
    }
    return filled;
}

Verdict audit_counted(Audit *audit, const Item *item, Flow flow)
{
    EACH(const Entry *const, entry, item->entries)
        if ((*entry)->flow == flow && (*entry)->kgco2e > 0)
            return VERDICT_MET;
    return audit_refer(audit, item->node);
}

/* An inventory can show that it lacks a stage, but never that it lacks nothing. */
static Verdict decide_complete(Audit *audit)
{
    return verdict_worse(find_empty_stages(audit), VERDICT_BY_PERSON);
}
const Rule RULE_COMPLETE = {decide_complete, CAN_FAIL | CAN_ASK_PERSON, STAGE_TAGS " excluded"};

/* The method keeps biogenic figures apart. Where no line gives any, only a person knows whether there are none. */
static Verdict decide_biogenic_figures(Audit *audit)
{
    const Ledger *ledger = audit->ledger;
    return ledger_quantifies(ledger, APART_BIOGENIC) || ledger_quantifies(ledger, APART_BIOGENIC_REMOVAL)
               ? VERDICT_BY_METHOD
               : VERDICT_BY_PERSON;
}
const Rule RULE_BIOGENIC_FIGURES = {decide_biogenic_figures, CAN_BE_BUILT_IN | CAN_ASK_PERSON, STAGE_TAGS};

static Verdict decide_partial_risk(Audit *audit)
{
    return ledger_is_partial(audit->ledger) ? VERDICT_BY_PERSON : VERDICT_NOT_APPLICABLE;
}
const Rule RULE_PARTIAL_RISK = {decide_partial_risk, CAN_SKIP | CAN_ASK_PERSON, "limitations scope-changes"};

/* The standards ask this of a factory's waste. Of any other it is only our doubt. */
static Verdict decide_waste_treatment(Audit *audit)
{
    Verdict verdict = VERDICT_NOT_APPLICABLE;
    EACH(const Item *const, at, audit->ledger->items) {
        const Item *item = *at;
        if (!node_is(item->node, "waste"))
            continue;
        const bool stated = phrase_given(node_text(item->node, "treatment")),
                   required = item->stage == STAGE_MANUFACTURING;
        if (!stated && required)
            AUDIT_WARN(audit, "waste-treatment", item->node, "finding.waste-treatment", item->name);
        else if (!stated)
            AUDIT_DOUBT(audit, "waste-treatment", item->node, "finding.waste-treatment", item->name);
        if (required)
            verdict = verdict_worse(verdict, stated ? audit_statement(audit, item->node, "treatment",
                                                                      node_text(item->node, "treatment"),
                                                                      word(audit->cx, "stated.treatment"))
                                                    : VERDICT_NOT_MET);
    }
    return verdict;
}
const Rule RULE_WASTE_TREATMENT = {decide_waste_treatment, CAN_MEET | CAN_FAIL | CAN_SKIP | CAN_ASK_PERSON, ""};

/* A process that is excluded from the fuel's stage may be its upstream. */
static Verdict decide_fuel_upstream(Audit *audit)
{
    Verdict verdict = VERDICT_NOT_APPLICABLE;
    EACH(const Item *const, at, audit->ledger->items) {
        const Item *item = *at;
        if (!node_is(item->node, "fuel"))
            continue;
        if (node_has(item->node, "upstream")) {
            verdict = verdict_worse(verdict, audit_counted(audit, item, FLOW_UPSTREAM));
            continue;
        }
        AUDIT_WARN(audit, "fuel-upstream", item->node, "finding.fuel-upstream", item->name);
        verdict = verdict_worse(verdict, stage_in(item->stage, audit->book->upstream_prescribed)
                                             ? audit_unless_excluded(audit, item->stage)
                                             : audit_refer(audit, item->node));
    }
    return verdict;
}
const Rule RULE_FUEL_UPSTREAM = {decide_fuel_upstream, CAN_MEET | CAN_FAIL | CAN_SKIP | CAN_ASK_PERSON, ""};
