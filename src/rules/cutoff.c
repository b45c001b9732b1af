/* What may be left out: 1% an item and 5% in all, by emissions and by mass. Each base includes what was left out.
 */
#include "base/decimal.h"
#include "rules/rules.h"

static const double ITEM_LIMIT = 0.01, TOTAL_LIMIT = 0.05, UNKNOWN = -1;

static const char *kind_of(const Exclusion *exclusion)
{
    const char *kind = node_code(exclusion->node, "kind");
    return kind ? kind : "material";
}

static bool is_waste(const Exclusion *exclusion)
{
    return text_equal(kind_of(exclusion), "waste");
}

static double given(const Exclusion *exclusion, const char *attribute)
{
    const Quantity *quantity = node_quantity(exclusion->node, attribute);
    return quantity ? quantity->value : 0;
}

static double share_of(const Exclusion *exclusion, const char *attribute, double base)
{
    return node_has(exclusion->node, attribute) && base > 0 ? given(exclusion, attribute) / base : UNKNOWN;
}

/* The sums that the bases are made of, by stage. The last place is for exclusions that name no stage. */
typedef struct {
    double kgco2e[STAGE_COUNT + 1], estimates[STAGE_COUNT + 1], waste_kg[STAGE_COUNT + 1], material_kg;
} Sums;

static Sums sum_up(const Audit *audit)
{
    const Ledger *ledger = audit->ledger;
    Sums sums = {0};
    audit_material_kg(audit,
                      &sums.material_kg); /* a line with no mass makes the base smaller and the rule stricter */
    for (Stage stage = 0; stage < STAGE_COUNT; stage++) {
        const double credits =
            audit->book->emission_base == CUTOFF_OWN_STAGE ? ledger->by_flow[stage][FLOW_RECYCLING] : 0;
        sums.kgco2e[stage] = ledger->by_stage[stage] - credits;
        sums.waste_kg[stage] = audit_solid_waste_kg(audit, stage);
    }
    EACH(const Exclusion, exclusion, audit->assessment->exclusions) {
        if (!exclusion->in_boundary)
            continue;
        sums.estimates[exclusion->stage] += given(exclusion, "estimate");
        if (exclusion->by_mass)
            *(is_waste(exclusion) ? &sums.waste_kg[exclusion->stage] : &sums.material_kg) +=
                given(exclusion, "mass");
    }
    return sums;
}

static double emission_base(const Audit *audit, const Sums *sums, Stage own)
{
    if (audit->book->emission_base == CUTOFF_OWN_STAGE)
        return own < STAGE_COUNT ? sums->kgco2e[own] + sums->estimates[own] : UNKNOWN;
    double base = 0;
    for (Stage stage = 0; stage <= STAGE_COUNT; stage++) {
        const bool counts = audit->book->emission_base == CUTOFF_TOTAL || stage_in(stage, STAGES_TO_GATE);
        base += sums->estimates[stage] + (counts ? sums->kgco2e[stage] : 0);
    }
    return base;
}

static double mass_base(const Audit *audit, const Sums *sums, const Exclusion *exclusion)
{
    if (is_waste(exclusion))
        return exclusion->stage == STAGE_COUNT || exclusion->stage == STAGE_MANUFACTURING
                   ? sums->waste_kg[STAGE_MANUFACTURING] + sums->waste_kg[STAGE_COUNT]
                   : sums->waste_kg[exclusion->stage];
    if (audit->book->mass_base == CUTOFF_MATERIAL_MASS)
        return sums->material_kg;
    const Quantity *gross = node_quantity(audit->inventory->product, "gross-mass");
    return gross ? gross->value : UNKNOWN;
}

void cutoff_measure(Audit *audit)
{
    Assessment *assessment = audit->assessment;
    EACH_CHILD(node, node_child(audit->inventory->root, "exclusions")) {
        Exclusion exclusion = {.node = node,
                               .stage = stage_from_tag(node_code(node, "stage")),
                               .name = phrase_or(node_text(node, "name"), word(audit->cx, "element.excluded"))};
        exclusion.in_boundary = exclusion.stage == STAGE_COUNT || stage_in(exclusion.stage, audit->ledger->stages);
        exclusion.by_mass =
            exclusion.in_boundary &&
            (is_waste(&exclusion) ? audit->book->waste_by_mass : !text_equal(kind_of(&exclusion), "process"));
        PUSH(audit->arena, assessment->exclusions, exclusion);
    }
    const Sums sums = sum_up(audit);
    EACH(Exclusion, exclusion, assessment->exclusions) {
        exclusion->base_kgco2e = exclusion->in_boundary ? emission_base(audit, &sums, exclusion->stage) : UNKNOWN;
        exclusion->emission_share = share_of(exclusion, "estimate", exclusion->base_kgco2e);
        exclusion->base_kg = exclusion->by_mass ? mass_base(audit, &sums, exclusion) : UNKNOWN;
        exclusion->mass_share = share_of(exclusion, "mass", exclusion->base_kg);
    }
}

/* A breach outweighs what could not be decided, which outweighs what passed. */
static Verdict worse(Verdict so_far, Verdict next)
{
    if (so_far == VERDICT_NOT_MET || next == VERDICT_NOT_MET)
        return VERDICT_NOT_MET;
    return so_far == VERDICT_UNDECIDED ? so_far : next;
}

static Verdict cannot_decide(Audit *audit, const Exclusion *exclusion, const char *key)
{
    AUDIT_WARN(audit, "cutoff-unknown", exclusion->node, key, exclusion->name);
    return VERDICT_UNDECIDED;
}

static Verdict check_emission(Audit *audit, const Exclusion *exclusion)
{
    if (exclusion->emission_share < 0)
        return cannot_decide(audit, exclusion, "finding.cutoff-no-estimate");
    if (decimal_compare(exclusion->emission_share, ITEM_LIMIT) <= 0)
        return VERDICT_MET;
    AUDIT_FAIL(audit, "cutoff-item", exclusion->node, "finding.cutoff-item", exclusion->name,
               audit_amount(audit, given(exclusion, "estimate"), "kgCO2e"),
               audit_amount(audit, exclusion->base_kgco2e, "kgCO2e"),
               audit_percent(audit, exclusion->emission_share));
    return VERDICT_NOT_MET;
}

Verdict rule_cutoff_item(Audit *audit)
{
    Verdict verdict = VERDICT_NOT_APPLICABLE;
    EACH(const Exclusion, exclusion, audit->assessment->exclusions)
        if (exclusion->in_boundary)
            verdict = worse(verdict, check_emission(audit, exclusion));
    return verdict;
}

/* All that was left out of one stage, or of any when `stage` is STAGE_COUNT. */
static Verdict check_sum(Audit *audit, bool by_mass, Stage stage)
{
    Verdict verdict = VERDICT_NOT_APPLICABLE;
    double sum = 0, base = 0;
    EACH(const Exclusion, exclusion, audit->assessment->exclusions) {
        const bool elsewhere = stage < STAGE_COUNT && exclusion->stage < STAGE_COUNT && exclusion->stage != stage;
        if (elsewhere || !(by_mass ? exclusion->by_mass && !is_waste(exclusion) : exclusion->in_boundary))
            continue;
        const bool known = (by_mass ? exclusion->mass_share : exclusion->emission_share) >= 0;
        verdict = worse(verdict, known ? VERDICT_MET : VERDICT_UNDECIDED);
        if (known) {
            sum += given(exclusion, by_mass ? "mass" : "estimate");
            base = by_mass ? exclusion->base_kg : exclusion->base_kgco2e;
        }
    }
    if (base <= 0 || decimal_compare(sum / base, TOTAL_LIMIT) <= 0)
        return verdict;
    const char *unit = by_mass ? "kg" : "kgCO2e";
    AUDIT_FAIL(audit, by_mass ? "cutoff-mass-total" : "cutoff-total",
               node_child(audit->inventory->root, "exclusions"),
               stage < STAGE_COUNT ? "finding.cutoff-stage" : "finding.cutoff-total",
               audit_amount(audit, sum, unit), audit_amount(audit, base, unit), audit_percent(audit, sum / base),
               stage_name(audit->cx, audit->ledger, stage));
    return VERDICT_NOT_MET;
}

Verdict rule_cutoff_total(Audit *audit)
{
    if (audit->book->emission_base != CUTOFF_OWN_STAGE)
        return check_sum(audit, false, STAGE_COUNT);
    Verdict verdict = VERDICT_NOT_APPLICABLE;
    for (Stage stage = 0; stage < STAGE_COUNT; stage++) {
        const Verdict own = check_sum(audit, false, stage);
        verdict = own == VERDICT_NOT_APPLICABLE ? verdict : worse(verdict, own);
    }
    return verdict;
}

Verdict rule_cutoff_mass_total(Audit *audit)
{
    return check_sum(audit, true, STAGE_COUNT);
}

static Verdict check_mass(Audit *audit, const Exclusion *exclusion)
{
    const Rulebook *book = audit->book;
    if (book->never_cut && text_among(kind_of(exclusion), book->never_cut)) {
        AUDIT_FAIL(audit, "cutoff-mass-item", exclusion->node, "finding.cutoff-kind", exclusion->name,
                   word_in(audit->cx, "excluded", kind_of(exclusion)));
        return VERDICT_NOT_MET;
    }
    if (exclusion->mass_share < 0)
        return cannot_decide(audit, exclusion, "finding.cutoff-no-mass");
    if (decimal_compare(exclusion->mass_share, ITEM_LIMIT) < (book->mass_below ? 0 : 1))
        return VERDICT_MET;
    AUDIT_FAIL(audit, "cutoff-mass-item", exclusion->node,
               book->mass_below ? "finding.cutoff-below" : "finding.cutoff-item", exclusion->name,
               audit_amount(audit, given(exclusion, "mass"), "kg"), audit_amount(audit, exclusion->base_kg, "kg"),
               audit_percent(audit, exclusion->mass_share));
    return VERDICT_NOT_MET;
}

static Verdict check_masses(Audit *audit, bool waste)
{
    Verdict verdict = VERDICT_NOT_APPLICABLE;
    EACH(const Exclusion, exclusion, audit->assessment->exclusions)
        if (exclusion->by_mass && is_waste(exclusion) == waste)
            verdict = worse(verdict, check_mass(audit, exclusion));
    return verdict;
}

Verdict rule_cutoff_mass_item(Audit *audit)
{
    return check_masses(audit, false);
}

Verdict rule_cutoff_waste(Audit *audit)
{
    return check_masses(audit, true);
}

Verdict rule_exclusion_reason(Audit *audit)
{
    EACH(const Exclusion, exclusion, audit->assessment->exclusions)
        if (!phrase_given(node_text(exclusion->node, "reason")))
            AUDIT_WARN(audit, "exclusion-reason", exclusion->node, "finding.exclusion-reason", exclusion->name);
    return audit->assessment->exclusions.count ? VERDICT_MET : VERDICT_NOT_APPLICABLE;
}
