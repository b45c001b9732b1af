#include "study/definition/named_rules.h"

#include "study/footprint/electricity.h"
#include "study/rules/shared.h"

static const char *key_for(const Audit *audit, const char *key)
{
    return own_key(audit->cx, audit->ledger->standard->dialect.id, key);
}

static Verdict decide_use_model(Audit *audit)
{
    if (!stage_in(STAGE_USE, audit->ledger->stages))
        return VERDICT_NOT_APPLICABLE;
    const char *tag = ((const RowRule *)audit->row->definition->rule)->element;
    if (audit_has(audit, STAGE_USE, tag))
        return VERDICT_MET;
    const Node *use = audit->inventory->stages[STAGE_USE];
    if (audit_lacks_energy(audit, STAGE_USE))
        AUDIT_FAIL(audit, "use-energy", use, "finding.no-electricity", plain(tag));
    AUDIT_WARN(audit, "use-model", use, key_for(audit, "finding.use-model"), plain(tag));
    return VERDICT_NOT_MET;
}
const Rule RULE_USE_MODEL = {decide_use_model, CAN_MEET | CAN_FAIL | CAN_SKIP, ""};

/* All the stages of the scheme, and allocation by mass. */
static Verdict decide_scheme(Audit *audit)
{
    const StageSet stages = definition_of(audit->ledger->standard)->scheme_stages;
    if (!node_has(audit->inventory->scope, "scheme"))
        return VERDICT_NOT_APPLICABLE;
    for (Stage stage = 0; stage < STAGE_COUNT; stage++)
        if (stage_in(stage, stages & ~ledger_boundary(audit->ledger)))
            AUDIT_FAIL(audit, "scheme-stage", audit->inventory->scope, key_for(audit, "finding.scheme-stage"),
                       stage_name(audit->cx, audit->ledger, stage), plain(stage_tag(stage)))
                ->about = stage_tag(stage);
    Verdict verdict = ledger_boundary(audit->ledger) == stages ? VERDICT_MET : VERDICT_NOT_MET;
    EACH(const Allocation, allocation, audit->ledger->allocations) {
        if (quantity_is(allocation->measure, BASE_MASS))
            continue;
        AUDIT_WARN(audit, "allocation-basis", allocation->node, key_for(audit, "finding.scheme-allocation"),
                   node_text(allocation->process, "name"));
        verdict = VERDICT_NOT_MET;
    }
    return verdict;
}
const Rule RULE_SCHEME = {decide_scheme, CAN_MEET | CAN_FAIL | CAN_SKIP, "scope"};

/* Use has no other supply than the grid. Manufacturing may have others, and may then take the residual
 * mix. */
static Verdict check_national_footprint(Audit *audit, const Entry *entry)
{
    const Electricity power = electricity_of(audit->ledger, entry);
    const bool in_use = entry->item->stage == STAGE_USE;
    const Verdict verdict =
        in_use ? audit_grid_average(audit, entry, SEVERITY_ERROR) : audit_grid_factor(audit, entry);
    if (verdict == VERDICT_NOT_APPLICABLE || verdict == VERDICT_NOT_MET || power.mix == MIX_UNKNOWN ||
        power.mix == MIX_TRANSMISSION)
        return verdict;
    if (power.mix == MIX_NATIONAL && power.official->kind == KIND_ELECTRICITY_FOOTPRINT)
        return VERDICT_MET;
    map_add(audit->arena, &audit->power_of_kind, map_key_of(audit->arena, entry));
    AUDIT_WARN(audit, "electricity-kind", entry->node, "finding.national-footprint", entry_title(audit->cx, entry),
               power.official->name);
    return !in_use && power.mix == MIX_RESIDUAL ? VERDICT_BY_PERSON : VERDICT_NOT_MET;
}

/* Manufacturing and use take the national grid's average footprint factor. Other stages take any grid's. */
static Verdict decide_national_grid(Audit *audit)
{
    Verdict verdict = VERDICT_NOT_APPLICABLE;
    EACH(const Entry *const, at, audit->ledger->entries) {
        const Entry *entry = *at;
        if (entry->flow != FLOW_ELECTRICITY)
            continue;
        if (entry->item->stage == STAGE_MANUFACTURING || entry->item->stage == STAGE_USE)
            verdict = verdict_worse(verdict, check_national_footprint(audit, entry));
        else
            verdict = verdict_worse(verdict, audit_grid_factor(audit, entry));
    }
    return verdict;
}
static const Rule RULE_NATIONAL_GRID = {decide_national_grid, CAN_MEET | CAN_FAIL | CAN_SKIP | CAN_ASK_PERSON,
                                        "electricity-treatment"};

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

const NamedRule SHARED_RULES[] = {
    {"by-person", BY_PERSON(NULL)},
    {"by-person-if-any", BY_PERSON_IF_ANY(NULL)},
    {"stated", STATED(NULL)},
    {"stated-if-any", STATED_IF_ANY(NULL)},
    {"aircraft", &RULE_AIRCRAFT},
    {"allocation", &RULE_ALLOCATION},
    {"allocation-by-mass", &RULE_ALLOCATION_BY_MASS},
    {"allocation-sensitivity", &RULE_ALLOCATION_SENSITIVITY},
    {"allocation-sum", &RULE_ALLOCATION_SUM},
    {"biogenic-figures", &RULE_BIOGENIC_FIGURES},
    {"biomass", &RULE_BIOMASS},
    {"by-method", &RULE_BY_METHOD},
    {"complete", &RULE_COMPLETE},
    {"cutoff-any-ground", &RULE_CUTOFF_ANY_GROUND},
    {"cutoff-item", &RULE_CUTOFF_ITEM},
    {"cutoff-mass-item", &RULE_CUTOFF_MASS_ITEM},
    {"cutoff-mass-total", &RULE_CUTOFF_MASS_TOTAL},
    {"cutoff-total", &RULE_CUTOFF_TOTAL},
    {"data-period", &RULE_DATA_PERIOD},
    {"data-quality", &RULE_DATA_QUALITY},
    {"data-type", &RULE_DATA_TYPE},
    {"database-share", &RULE_DATABASE_SHARE},
    {"described", &RULE_DESCRIBED},
    {"end-of-life-data", &RULE_END_OF_LIFE_DATA},
    {"every-source", &RULE_EVERY_SOURCE},
    {"exclusion-reason", &RULE_EXCLUSION_REASON},
    {"factor-current", &RULE_FACTOR_CURRENT},
    {"factor-source", &RULE_FACTOR_SOURCE},
    {"fuel-upstream", &RULE_FUEL_UPSTREAM},
    {"gate-boundary", &RULE_GATE_BOUNDARY},
    {"goal", &RULE_GOAL},
    {"goal-complete", &RULE_GOAL_COMPLETE},
    {"grid-factor", &RULE_GRID_FACTOR},
    {"identity", &RULE_IDENTITY},
    {"local-grid", &RULE_LOCAL_GRID},
    {"main-processes", &RULE_MAIN_PROCESSES},
    {"main-supply-transport", &RULE_MAIN_SUPPLY_TRANSPORT},
    {"national-grid", &RULE_NATIONAL_GRID},
    {"newer-factor", &RULE_NEWER_FACTOR},
    {"own-gwps", &RULE_OWN_GWPS},
    {"partial-risk", &RULE_PARTIAL_RISK},
    {"parties", &RULE_PARTIES},
    {"physical-energy", &RULE_PHYSICAL_ENERGY},
    {"power-evidence", &RULE_POWER_EVIDENCE},
    {"primary-data", &RULE_PRIMARY_DATA},
    {"product-described", &RULE_PRODUCT_DESCRIBED},
    {"production-cycle", &RULE_PRODUCTION_CYCLE},
    {"region", &RULE_REGION},
    {"scheme", &RULE_SCHEME},
    {"scrap-disposal", &RULE_DISPOSAL},
    {"scrap-transport", &RULE_SCRAP_TRANSPORT},
    {"secondary-source", &RULE_SECONDARY_SOURCE},
    {"share-sum", &RULE_SHARE_SUM},
    {"site", &RULE_SITE},
    {"stages-described", &RULE_STAGES_DESCRIBED},
    {"supplier-footprint", &RULE_SUPPLIER_FOOTPRINT},
    {"supply-transport", &RULE_SUPPLY_TRANSPORT},
    {"transport-mode", &RULE_TRANSPORT_MODE},
    {"use-grid", &RULE_USE_GRID},
    {"use-model", &RULE_USE_MODEL},
    {"waste-transport", &RULE_WASTE_TRANSPORT},
    {"waste-treatment", &RULE_WASTE_TREATMENT},
    {0},
};
