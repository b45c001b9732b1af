#include "study/standards/appliance_rules.h"

#include "study/standards/appliance.h"

static Verdict decide_use_model(Audit *audit)
{
    if (!stage_in(STAGE_USE, audit->ledger->stages))
        return VERDICT_NOT_APPLICABLE;
    const char *tag = text_format(audit->arena, "%s-use", audit->ledger->standard->dialect.id);
    if (audit_has(audit, STAGE_USE, tag))
        return VERDICT_MET;
    const Node *use = audit->inventory->stages[STAGE_USE];
    if (audit_lacks_energy(audit, STAGE_USE))
        AUDIT_FAIL(audit, "use-energy", use, "finding.no-electricity", plain(tag));
    AUDIT_WARN(audit, "use-model", use, "finding.use-model", plain(tag));
    return VERDICT_NOT_MET;
}
const Rule RULE_USE_MODEL = {decide_use_model, CAN_MEET | CAN_FAIL | CAN_SKIP, ""};

/* A.4.1 and A.5.2: all three stages, and allocation by mass. */
static Verdict decide_scheme(Audit *audit)
{
    if (!appliance_follows_scheme(audit->inventory))
        return VERDICT_NOT_APPLICABLE;
    for (Stage stage = 0; stage < STAGE_COUNT; stage++)
        if (stage_in(stage, SCHEME_STAGES & ~ledger_boundary(audit->ledger)))
            AUDIT_FAIL(audit, "scheme-stage", audit->inventory->scope, "finding.scheme-stage",
                       stage_name(audit->cx, audit->ledger, stage), plain(stage_tag(stage)))
                ->about = stage_tag(stage);
    Verdict verdict = ledger_boundary(audit->ledger) == SCHEME_STAGES ? VERDICT_MET : VERDICT_NOT_MET;
    EACH(const Allocation, allocation, audit->ledger->allocations) {
        if (quantity_is(allocation->measure, BASE_MASS))
            continue;
        AUDIT_WARN(audit, "allocation-basis", allocation->node, "finding.scheme-allocation",
                   node_text(allocation->process, "name"));
        verdict = VERDICT_NOT_MET;
    }
    return verdict;
}
static const Rule RULE_SCHEME = {decide_scheme, CAN_MEET | CAN_FAIL | CAN_SKIP, "scope"};

const Requirement APPLIANCE_FIRST_ROWS[] = {
    {"goal-complete", "4", SHALL, &RULE_GOAL_COMPLETE},
    {"product", "5.1, 9.3 c) 1)", SHALL, &RULE_PRODUCT_DESCRIBED},
    {"unit", "5.2", SHALL, &RULE_BY_METHOD},
    {"supply-transport", "5.3.1", SHALL, &RULE_SUPPLY_TRANSPORT},
    {"partial-risk", "5.3.1", SHALL, &RULE_PARTIAL_RISK},
    {"cutoff-item", "5.3.2", SHALL, &RULE_CUTOFF_ITEM},
    {"cutoff-total", "5.3.2", SHALL, &RULE_CUTOFF_TOTAL},
    {"cutoff-mass-item", "5.3.2", SHALL, &RULE_CUTOFF_MASS_ITEM},
    {"cutoff-mass-total", "5.3.2", SHALL, &RULE_CUTOFF_MASS_TOTAL},
    {"exclusion-reason", "5.3.2, 9.3 f) 5)", SHALL, &RULE_EXCLUSION_REASON},
    {"primary-data", "5.4.1", SHALL, &RULE_MAIN_PROCESSES},
    {"secondary-source", "5.4.1", SHALL, &RULE_SECONDARY_SOURCE},
    {"factor-source", "5.4.1", SHALL, &RULE_FACTOR_SOURCE},
    {"secondary-fit", "5.4.1", SHALL, BY_PERSON("factors")},
    {"data-period", "5.4.2 a)", SHALL, &RULE_DATA_PERIOD},
    {"data-quality", "5.4.2, 6.1.1.1", SHALL, &RULE_DATA_QUALITY},
    {"complete", "6.1.1.1", SHALL, &RULE_COMPLETE},
    {"data-type", "6.1.1.2–6.1.1.4", SHALL, &RULE_DATA_TYPE},
    {"transport-mode", "6.1.1.2 c), 6.1.1.4 a)", SHALL, &RULE_TRANSPORT_MODE},
    {"waste-treatment", "6.1.1.3 b)", SHALL, &RULE_WASTE_TREATMENT},
    {"newer-factor", "6.1.1.3 c), 6.1.1.5", SHOULD, &RULE_NEWER_FACTOR},
    {"use-model", "6.1.1.5 b)", SHALL, &RULE_USE_MODEL},
    {0},
};

const Requirement APPLIANCE_LAST_ROWS[] = {
    {"end-of-life-data", "6.1.1.6", SHALL, &RULE_END_OF_LIFE_DATA},
    {"validation", "6.1.2", SHALL, BY_PERSON("data-quality " STAGE_TAGS)},
    {"allocation-sum", "6.2.1 b)", SHALL, &RULE_ALLOCATION_SUM},
    {"allocation-sensitivity", "6.2.1 c)", SHALL, &RULE_ALLOCATION_SENSITIVITY},
    {"allocation", "6.2.2", SHALL, &RULE_ALLOCATION},
    {"tracking-method", "6.3", SHALL, BY_PERSON("tracking")},
    {"biogenic", "6.4.1", SHALL, &RULE_BY_METHOD},
    {"power-evidence", "6.4.2", SHALL, &RULE_POWER_EVIDENCE},
    {"residual-mix", "6.4.2.3", SHALL, &RULE_BY_METHOD},
    {"formulas", "7", SHALL, &RULE_BY_METHOD},
    {"gwp-stated", "7.3.1", SHALL, &RULE_BY_METHOD},
    {"fuel-upstream", "7.3.2", SHALL, &RULE_FUEL_UPSTREAM},
    {"waste-transport", "7.3.5", SHALL, &RULE_WASTE_TRANSPORT},
    {"share-sum", "7.4", SHALL, &RULE_SHARE_SUM},
    {"uncertainty", "8, 9.3 f) 2)", SHALL, &RULE_BY_METHOD},
    {"limitations", "8, 9.3 f) 1)", SHALL, STATED("limitations")},
    {"conclusions", "8, 9.1", SHALL, BY_PERSON("limitations recommendations")},
    {"separate-figures", "9.2", SHALL, &RULE_BY_METHOD},
    {"aircraft", "9.2 d)", SHALL, &RULE_AIRCRAFT},
    {"parties", "9.3 a)", SHALL, &RULE_PARTIES},
    {"category-rules", "9.3 a) 4), g)", SHALL, STATED_IF_ANY("category-rules")},
    {"goal", "9.3 b) 1)", SHALL, &RULE_GOAL},
    {"intended-use", "9.3 b) 2)", SHALL, STATED("intended-use")},
    {"report-scope", "9.3 c) 2)–4)", SHALL, &RULE_BY_METHOD},
    {"spatial-grid", "9.3 c) 3)", SHALL, STATED_IF_ANY("spatial-grid")},
    {"stages-described", "9.3 c) 5)", SHALL, &RULE_STAGES_DESCRIBED},
    {"scenarios", "9.3 c) 5)", SHALL, BY_PERSON_IF_ANY("use end-of-life")},
    {"report-inventory", "9.3 d), e)", SHALL, &RULE_BY_METHOD},
    {"gases", "9.3 d) 3)", SHALL, &RULE_BY_METHOD},
    {"region", "9.3 d) 5)", SHALL, &RULE_REGION},
    {"electricity-treatment", "9.3 f) 3)", SHALL, &RULE_BY_METHOD},
    {"value-choices", "9.3 f) 4)", SHALL, STATED("value-choices")},
    {"scope-changes", "9.3 f) 5)", SHALL, STATED_IF_ANY("scope-changes")},
    {"tracking", "9.3 h)", SHALL, STATED("tracking")},
    {"comparison", "9.3 i)", SHALL, BY_PERSON_IF_ANY("comparison")},
    {"critical-review", "10", SHALL, BY_PERSON("report")},
    {"declaration", "11", SHALL, &RULE_BY_METHOD},
    {"scheme", "annex-a", SHALL, &RULE_SCHEME},
    {0},
};
