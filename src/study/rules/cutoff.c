/* What may be left out: 1% an item and 5% in all, by emissions and by mass. */
#include "base/decimal.h"
#include "study/rules/shared.h"

static const double ITEM_LIMIT = 0.01, TOTAL_LIMIT = 0.05;

enum { CUTOFF_OUTCOMES = CAN_MEET | CAN_FAIL | CAN_SKIP | CAN_LACK_DATA | CAN_ASK_PERSON };

/* The verdict on a figure that keeps its limit. A zero proves nothing. */
static Verdict within_limit(Audit *audit, const Exclusion *exclusion, const char *attribute)
{
    return exclusion_given(exclusion, attribute) > 0 ? VERDICT_MET : audit_refer(audit, exclusion->node);
}

/* No limit applies to buildings and equipment, but a person judges whether a doubtful one is such. */
static Verdict check_capital(Audit *audit)
{
    Verdict verdict = VERDICT_NOT_APPLICABLE;
    EACH(const Exclusion, exclusion, audit->assessment->exclusions)
        if (exclusion_is_doubtful_capital(exclusion))
            verdict = audit_refer(audit, exclusion->node);
    return verdict;
}

static Verdict cannot_decide(Audit *audit, const Exclusion *exclusion, const char *about, const char *key)
{
    AUDIT_WARN(audit, "cutoff-unknown", exclusion->node, key, exclusion->name)->about = about;
    return VERDICT_UNDECIDED;
}

static bool emission_passes(const Exclusion *exclusion)
{
    return exclusion->emission_share >= 0 && decimal_compare(exclusion->emission_share, ITEM_LIMIT) <= 0;
}

/* Whether the limit is kept only because estimates that name no stage were counted in the base. */
static bool needs_unplaced(const Exclusion *exclusion, double kgco2e, double limit)
{
    return exclusion->unplaced_kgco2e > 0 &&
           decimal_compare(kgco2e, limit * (exclusion->base_kgco2e - exclusion->unplaced_kgco2e)) > 0;
}

static Verdict check_emission(Audit *audit, const Exclusion *exclusion)
{
    const double estimate = exclusion_given(exclusion, "estimate");
    if (exclusion->emission_share < 0 ||
        (emission_passes(exclusion) && needs_unplaced(exclusion, estimate, ITEM_LIMIT)))
        return cannot_decide(audit, exclusion, "estimate", "finding.cutoff-no-estimate");
    if (emission_passes(exclusion))
        return within_limit(audit, exclusion, "estimate");
    AUDIT_FAIL(audit, "cutoff-item", exclusion->node, "finding.cutoff-item", exclusion->name,
               audit_amount(audit, estimate, "kgCO2e"), audit_amount(audit, exclusion->base_kgco2e, "kgCO2e"),
               audit_percent(audit, exclusion->emission_share));
    return VERDICT_NOT_MET;
}

static Verdict decide_item(Audit *audit)
{
    Verdict verdict = check_capital(audit);
    EACH(const Exclusion, exclusion, audit->assessment->exclusions)
        if (exclusion->in_boundary)
            verdict = verdict_worse(verdict, check_emission(audit, exclusion));
    return verdict;
}
const Rule RULE_CUTOFF_ITEM = {decide_item, CUTOFF_OUTCOMES, "excluded"};

/* A share of a base that lacks some masses is too large, so it proves no breach. It stays an error all the same,
 * since nothing shows that the exclusion is allowed. */
static Verdict over_mass_limit(const Exclusion *exclusion)
{
    return exclusion->base_unweighed ? VERDICT_UNDECIDED : VERDICT_NOT_MET;
}

/* All that was left out of one stage, or of any when `stage` is STAGE_COUNT. */
static Verdict check_sum(Audit *audit, bool by_mass, Stage stage)
{
    Verdict verdict = VERDICT_NOT_APPLICABLE;
    const char *attribute = by_mass ? "mass" : "estimate";
    const Exclusion *measured = NULL;
    double sum = 0;
    EACH(const Exclusion, exclusion, audit->assessment->exclusions) {
        const bool elsewhere = stage < STAGE_COUNT && exclusion->stage < STAGE_COUNT && exclusion->stage != stage;
        if (elsewhere ||
            !(by_mass ? exclusion->by_mass && !exclusion_is(exclusion, "waste") : exclusion->in_boundary))
            continue;
        const bool known = (by_mass ? exclusion->mass_share : exclusion->emission_share) >= 0;
        verdict = verdict_worse(verdict, known ? within_limit(audit, exclusion, attribute) : VERDICT_UNDECIDED);
        if (known) {
            sum += exclusion_given(exclusion, attribute);
            measured = exclusion;
        }
    }
    const double base = !measured ? 0 : by_mass ? measured->base_kg : measured->base_kgco2e;
    if (!measured || base <= 0)
        return verdict;
    if (decimal_compare(sum / base, TOTAL_LIMIT) <= 0)
        return !by_mass && needs_unplaced(measured, sum, TOTAL_LIMIT) ? VERDICT_UNDECIDED : verdict;
    const char *unit = by_mass ? "kg" : "kgCO2e";
    AUDIT_FAIL(audit, by_mass ? "cutoff-mass-total" : "cutoff-total",
               node_child(audit->inventory->root, "exclusions"),
               stage < STAGE_COUNT ? "finding.cutoff-stage" : "finding.cutoff-total",
               audit_amount(audit, sum, unit), audit_amount(audit, base, unit), audit_percent(audit, sum / base),
               stage < STAGE_COUNT ? stage_name(audit->cx, audit->ledger, stage) : plain(NULL))
        ->about = stage < STAGE_COUNT ? stage_tag(stage) : NULL;
    return by_mass ? over_mass_limit(measured) : VERDICT_NOT_MET;
}

static Verdict decide_total(Audit *audit)
{
    Verdict verdict = check_capital(audit);
    if (audit->book->emission_base != CUTOFF_OWN_STAGE)
        return verdict_worse(verdict, check_sum(audit, false, STAGE_COUNT));
    for (Stage stage = 0; stage < STAGE_COUNT; stage++)
        verdict = verdict_worse(verdict, check_sum(audit, false, stage));
    return verdict;
}
const Rule RULE_CUTOFF_TOTAL = {decide_total, CUTOFF_OUTCOMES, "excluded"};

static Verdict decide_mass_total(Audit *audit)
{
    const Verdict capital = check_capital(audit);
    return verdict_worse(capital, check_sum(audit, true, STAGE_COUNT));
}
const Rule RULE_CUTOFF_MASS_TOTAL = {decide_mass_total, CUTOFF_OUTCOMES, "excluded"};

static bool is_never_cut(const Audit *audit, const Exclusion *exclusion)
{
    return audit->book->never_cut && exclusion_is(exclusion, audit->book->never_cut);
}

static bool mass_passes(const Audit *audit, const Exclusion *exclusion)
{
    return exclusion->by_mass && !is_never_cut(audit, exclusion) && exclusion->mass_share >= 0 &&
           decimal_compare(exclusion->mass_share, ITEM_LIMIT) < (audit->book->mass_below ? 0 : 1);
}

static Verdict check_mass(Audit *audit, const Exclusion *exclusion)
{
    /* Where some kinds may never go, a `kind` that was left out does not show that this is none of them. */
    if (mass_passes(audit, exclusion))
        return audit->book->never_cut && !node_has(exclusion->node, "kind")
                   ? audit_refer(audit, exclusion->node)
                   : within_limit(audit, exclusion, "mass");
    if (is_never_cut(audit, exclusion)) {
        AUDIT_FAIL(audit, "cutoff-mass-item", exclusion->node, "finding.cutoff-kind", exclusion->name,
                   word_in(audit->cx, "excluded", exclusion_is(exclusion, "precious") ? "precious" : "material"));
        return VERDICT_NOT_MET;
    }
    if (exclusion->mass_share < 0)
        return cannot_decide(audit, exclusion, "mass", "finding.cutoff-no-mass");
    const char *key = exclusion->base_unweighed ? "finding.cutoff-unweighed"
                      : audit->book->mass_below ? "finding.cutoff-below"
                                                : "finding.cutoff-item";
    AUDIT_FAIL(audit, "cutoff-mass-item", exclusion->node, key, exclusion->name,
               audit_amount(audit, exclusion_given(exclusion, "mass"), "kg"),
               audit_amount(audit, exclusion->base_kg, "kg"), audit_percent(audit, exclusion->mass_share));
    return over_mass_limit(exclusion);
}

static Verdict decide_mass_item(Audit *audit)
{
    Verdict verdict = check_capital(audit);
    EACH(const Exclusion, exclusion, audit->assessment->exclusions)
        if (exclusion->by_mass)
            verdict = verdict_worse(verdict, check_mass(audit, exclusion));
    return verdict;
}
const Rule RULE_CUTOFF_MASS_ITEM = {decide_mass_item, CUTOFF_OUTCOMES, "excluded"};

/* Its mass and its emissions are separate grounds. An exclusion needs one, and is in breach only if both fail. */
static Verdict check_any_ground(Audit *audit, const Exclusion *exclusion)
{
    if (emission_passes(exclusion) && exclusion_given(exclusion, "estimate") > 0)
        return VERDICT_MET;
    if (mass_passes(audit, exclusion))
        return check_mass(audit, exclusion);
    if (emission_passes(exclusion))
        return audit_refer(audit, exclusion->node);
    const Verdict by_emission = check_emission(audit, exclusion);
    const Verdict by_mass = exclusion->by_mass ? check_mass(audit, exclusion) : VERDICT_NOT_MET;
    return by_emission == VERDICT_NOT_MET && by_mass == VERDICT_NOT_MET ? VERDICT_NOT_MET : VERDICT_UNDECIDED;
}

static Verdict decide_any_ground(Audit *audit)
{
    Verdict verdict = check_capital(audit);
    EACH(const Exclusion, exclusion, audit->assessment->exclusions)
        if (exclusion->in_boundary)
            verdict = verdict_worse(verdict, check_any_ground(audit, exclusion));
    return verdict;
}
const Rule RULE_CUTOFF_ANY_GROUND = {decide_any_ground, CUTOFF_OUTCOMES, "excluded"};

/* The standard itself is the reason for leaving out buildings and equipment. */
static Verdict decide_reason(Audit *audit)
{
    Verdict verdict = VERDICT_NOT_APPLICABLE;
    EACH(const Exclusion, exclusion, audit->assessment->exclusions) {
        const bool reasoned =
            exclusion_is(exclusion, "capital") || phrase_given(node_text(exclusion->node, "reason"));
        if (!reasoned)
            AUDIT_WARN(audit, "exclusion-reason", exclusion->node, "finding.exclusion-reason", exclusion->name);
        else if (!exclusion_is(exclusion, "capital"))
            verdict = verdict_worse(
                verdict, audit_naming(audit, exclusion->node, "reason", word(audit->cx, "stated.reason")));
        verdict = verdict_worse(verdict, reasoned ? VERDICT_MET : VERDICT_NOT_MET);
    }
    return verdict;
}
const Rule RULE_EXCLUSION_REASON = {decide_reason, CAN_MEET | CAN_FAIL | CAN_SKIP | CAN_ASK_PERSON, "excluded"};
