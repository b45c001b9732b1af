/* The requirements of T/CNLIC 0179—2024, microwave ovens. */
#include "study/footprint/electricity.h"
#include "study/standards/appliance_rules.h"

/* Formula (12) has no other supply than the grid. Formula (9) has those of 6.4.2, which also asks for the residual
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
    AUDIT_WARN(audit, "electricity-kind", entry->node, "finding.national-footprint", entry_title(audit->cx, entry),
               power.official->name);
    return !in_use && power.mix == MIX_RESIDUAL ? VERDICT_BY_PERSON : VERDICT_NOT_MET;
}

/* (9) and (12) take the national grid's average footprint factor. Other stages are held to 6.4.2.3 alone. */
static Verdict decide_national_grid(Audit *audit)
{
    Map seen = {0};
    Verdict verdict = VERDICT_NOT_APPLICABLE;
    EACH(const Entry *const, at, audit->ledger->entries) {
        const Entry *entry = *at;
        if (entry->flow != FLOW_ELECTRICITY)
            continue;
        if (entry->item->stage == STAGE_MANUFACTURING || entry->item->stage == STAGE_USE) {
            verdict = verdict_worse(verdict, check_national_footprint(audit, entry));
        } else {
            verdict = verdict_worse(verdict, audit_grid_factor(audit, entry));
            doubt_direct_co2(audit, entry, &seen);
        }
    }
    return verdict;
}
static const Rule RULE_NATIONAL_GRID = {decide_national_grid, CAN_MEET | CAN_FAIL | CAN_SKIP | CAN_ASK_PERSON,
                                        "electricity-treatment"};

static const Requirement OWN_ROWS[] = {
    {"grid-factor", "6.4.2.3, 7.3.4, 7.5", SHALL, &RULE_NATIONAL_GRID},
    {0},
};

const Rulebook MICROWAVE_RULEBOOK = {APPLIANCE_RULES(OWN_ROWS),
                                     .described = "type function net-mass gross-mass spec"};
