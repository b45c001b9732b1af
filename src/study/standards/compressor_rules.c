/* The requirements of the draft standard for motor-compressors. */
#include "study/rules/shared.h"
#include "study/standards/rulebooks.h"

/* With one of its two stages missing, the result is not the cradle-to-gate figure that it is given as. */
static Verdict decide_boundary(Audit *audit)
{
    const StageSet missing = STAGES_TO_GATE & ~ledger_boundary(audit->ledger);
    for (Stage stage = 0; stage < STAGE_COUNT; stage++)
        if (stage_in(stage, missing))
            AUDIT_WARN(audit, "boundary", NULL, "finding.gate-stage", stage_name(audit->cx, audit->ledger, stage))
                ->about = stage_tag(stage);
    return missing ? VERDICT_NOT_MET : VERDICT_MET;
}
static const Rule RULE_GATE_BOUNDARY = {decide_boundary, CAN_MEET | CAN_FAIL, ""};

/* Our copy of the draft has lost its clause numbers, so its clauses go by their headings. */
static const Requirement REQUIREMENTS[] = {
    {"principles", "principles", SHALL, BY_PERSON("goal limitations")},
    {"goal-complete", "purpose", SHALL, &RULE_GOAL_COMPLETE},
    {"product", "product-system", SHALL, &RULE_PRODUCT_DESCRIBED},
    {"unit", "functional-unit", SHALL, &RULE_BY_METHOD},
    {"gate-boundary", "boundary", SHALL, &RULE_GATE_BOUNDARY},
    {"supply-transport", "boundary", SHALL, &RULE_SUPPLY_TRANSPORT},
    {"partial-risk", "boundary", SHALL, BY_PERSON("limitations scope-changes")},
    {"cutoff-item", "cutoff", SHALL, &RULE_CUTOFF_ITEM},
    {"cutoff-total", "cutoff", SHALL, &RULE_CUTOFF_TOTAL},
    {"cutoff-mass-item", "cutoff", SHALL, &RULE_CUTOFF_MASS_ITEM},
    {"cutoff-mass-total", "cutoff", SHALL, &RULE_CUTOFF_MASS_TOTAL},
    {"exclusion-reason", "cutoff", SHALL, &RULE_EXCLUSION_REASON},
    {"primary-data", "data-requirements", SHALL, &RULE_MAIN_PROCESSES},
    {"data-type", "data-requirements", SHALL, &RULE_DATA_TYPE},
    {"secondary-source", "data-requirements", SHALL, &RULE_SECONDARY_SOURCE},
    {"factor-source", "data-requirements", SHALL, &RULE_FACTOR_SOURCE},
    {"secondary-fit", "data-requirements", SHALL, BY_PERSON("factors")},
    {"data-quality", "data-quality", SHALL, &RULE_DATA_QUALITY},
    {"data-period", "time-limit", SHALL, &RULE_DATA_PERIOD},
    {"complete", "data-collection", SHALL, &RULE_COMPLETE},
    {"transport-mode", "data-collection", SHALL, &RULE_TRANSPORT_MODE},
    {"component-data", "data-collection", SHALL, BY_PERSON_IF_ANY("component")},
    {"waste-treatment", "table-4", SHALL, &RULE_WASTE_TREATMENT},
    {"waste-transport", "table-4", SHALL, &RULE_WASTE_TRANSPORT},
    {"validation", "data-validation", SHALL, BY_PERSON("data-quality " STAGE_TAGS)},
    {"allocation", "allocation", SHALL, &RULE_ALLOCATION},
    {"allocation-sum", "allocation", SHALL, &RULE_ALLOCATION_SUM},
    {"allocation-sensitivity", "allocation", SHALL, &RULE_ALLOCATION_SENSITIVITY},
    {"tracking-method", "tracking", SHALL, BY_PERSON("tracking")},
    {"biogenic", "biogenic", SHALL, &RULE_BY_METHOD},
    {"power-evidence", "electricity", SHALL, &RULE_POWER_EVIDENCE},
    {"grid-factor", "electricity", SHOULD, &RULE_GRID_FACTOR},
    {"newer-factor", "electricity", SHOULD, &RULE_NEWER_FACTOR},
    {"formulas", "impact", SHALL, &RULE_BY_METHOD},
    {"gwp-stated", "impact", SHALL, &RULE_BY_METHOD},
    {"uncertainty", "interpretation", SHALL, &RULE_BY_METHOD},
    {"limitations", "interpretation", SHALL, STATED("limitations")},
    {"conclusions", "interpretation", SHALL, BY_PERSON("limitations recommendations")},
    {"separate-figures", "report", SHALL, &RULE_BY_METHOD},
    {"parties", "report-a", SHALL, &RULE_PARTIES},
    {"identity", "report-a", SHALL, &RULE_IDENTITY},
    {"category-rules", "report-a", SHALL, STATED_IF_ANY("category-rules")},
    {"goal", "report-b", SHALL, &RULE_GOAL},
    {"intended-use", "report-b", SHALL, STATED("intended-use")},
    {"report-scope", "report-c", SHALL, &RULE_BY_METHOD},
    {"spatial-grid", "report-c", SHALL, STATED_IF_ANY("spatial-grid")},
    {"stages-described", "report-c", SHALL, &RULE_STAGES_DESCRIBED},
    {"report-inventory", "report-de", SHALL, &RULE_BY_METHOD},
    {"electricity-treatment", "report-f", SHALL, STATED_IF_ANY("electricity-treatment")},
    {"value-choices", "report-f", SHALL, STATED("value-choices")},
    {"scope-changes", "report-f", SHALL, STATED_IF_ANY("scope-changes")},
    {"tracking", "report-h", SHALL, STATED("tracking")},
    {"comparison", "report-i", SHALL, BY_PERSON_IF_ANY("comparison")},
    {"critical-review", "critical-review", SHALL, BY_PERSON("report")},
    {"declaration", "declaration", SHALL, &RULE_BY_METHOD},
    {0},
};

const Rulebook COMPRESSOR_RULEBOOK = {
    .tables = {REQUIREMENTS},
    .emission_base = CUTOFF_TOTAL,
    .mass_base = CUTOFF_PRODUCT_MASS,
    .young_months = 3,
    .described = "function net-mass gross-mass spec",
    .site = {[STAGE_MANUFACTURING] = "*"},
};
