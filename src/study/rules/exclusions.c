/* What is left out, measured against the bases of the cut-off. A base includes what was left out of its own stages.
 */
#include "study/rules/prose.h"
#include "study/rules/shared.h"

static const double UNKNOWN = -1;

bool exclusion_is(const Exclusion *exclusion, const char *kinds)
{
    const char *kind = node_code(exclusion->node, "kind");
    return text_among(kind ? kind : "material", kinds);
}

double exclusion_given(const Exclusion *exclusion, const char *attribute)
{
    const Quantity *quantity = node_quantity(exclusion->node, attribute);
    return quantity ? quantity->value : 0;
}

bool exclusion_is_doubtful_capital(const Exclusion *exclusion)
{
    return exclusion_is(exclusion, "capital") &&
           (node_has(exclusion->node, "mass") || exclusion->stage == STAGE_RAW_MATERIALS);
}

/* Nothing is no share of anything, even of a base of zero. */
static double share_of(const Exclusion *exclusion, const char *attribute, double base)
{
    const double given = exclusion_given(exclusion, attribute);
    if (!node_has(exclusion->node, attribute) || base < 0)
        return UNKNOWN;
    return given == 0 ? 0 : base > 0 ? given / base : UNKNOWN;
}

/* The sums that the bases are made of, by stage. The last place is for exclusions that name no stage. */
typedef struct {
    double kgco2e[STAGE_COUNT + 1], waste_kg[STAGE_COUNT + 1], material_kg;
    bool materials_weighed;
} Sums;

static Sums sum_up(const Audit *audit)
{
    const Ledger *ledger = audit->ledger;
    Sums sums = {0};
    sums.materials_weighed = audit_material_kg(audit, &sums.material_kg);
    for (Stage stage = 0; stage < STAGE_COUNT; stage++) {
        const double credits =
            audit->book->emission_base == CUTOFF_OWN_STAGE ? ledger->by_flow[stage][FLOW_RECYCLING] : 0;
        sums.kgco2e[stage] = ledger->by_stage[stage] - credits;
        sums.waste_kg[stage] = audit_solid_waste_kg(audit, stage);
    }
    EACH(const Exclusion, exclusion, audit->assessment->exclusions) {
        if (!exclusion->in_boundary)
            continue;
        sums.kgco2e[exclusion->stage] += exclusion_given(exclusion, "estimate");
        if (exclusion->by_mass)
            *(exclusion_is(exclusion, "waste") ? &sums.waste_kg[exclusion->stage] : &sums.material_kg) +=
                exclusion_given(exclusion, "mass");
    }
    return sums;
}

static double emission_base(const Audit *audit, const Sums *sums, Stage own)
{
    if (audit->book->emission_base == CUTOFF_OWN_STAGE)
        return own < STAGE_COUNT ? sums->kgco2e[own] : UNKNOWN;
    double base = sums->kgco2e[STAGE_COUNT];
    for (Stage stage = 0; stage < STAGE_COUNT; stage++)
        if (audit->book->emission_base == CUTOFF_TOTAL || stage_in(stage, STAGES_TO_GATE))
            base += sums->kgco2e[stage];
    return base;
}

static double mass_base(const Audit *audit, const Sums *sums, const Exclusion *exclusion)
{
    if (exclusion_is(exclusion, "waste"))
        return exclusion->stage == STAGE_COUNT || exclusion->stage == STAGE_MANUFACTURING
                   ? sums->waste_kg[STAGE_MANUFACTURING] + sums->waste_kg[STAGE_COUNT]
                   : sums->waste_kg[exclusion->stage];
    if (audit->book->mass_base == CUTOFF_MATERIAL_MASS)
        return sums->material_kg;
    const Quantity *gross = node_quantity(audit->inventory->product, "gross-mass");
    return gross ? gross->value : UNKNOWN;
}

/* Every standard leaves buildings and equipment outside its boundary. */
static Exclusion read_exclusion(const Audit *audit, const Node *node)
{
    Exclusion exclusion = {.node = node,
                           .stage = stage_from_tag(node_code(node, "stage")),
                           .name = phrase_or(node_text(node, "name"), word(audit->cx, "element.excluded"))};
    exclusion.in_boundary =
        !exclusion_is(&exclusion, "capital") &&
        (exclusion.stage == STAGE_COUNT || stage_in(exclusion.stage, ledger_boundary(audit->ledger)));
    exclusion.by_mass =
        exclusion.in_boundary && (exclusion_is(&exclusion, "waste") ? audit->book->waste_by_mass
                                                                    : !exclusion_is(&exclusion, "process stage"));
    return exclusion;
}

void exclusions_measure(Audit *audit)
{
    Assessment *assessment = audit->assessment;
    EACH_CHILD(node, node_child(audit->inventory->root, "exclusions"))
        PUSH(audit->arena, assessment->exclusions, read_exclusion(audit, node));
    const Sums sums = sum_up(audit);
    EACH(Exclusion, exclusion, assessment->exclusions) {
        exclusion->base_kgco2e = exclusion->in_boundary ? emission_base(audit, &sums, exclusion->stage) : UNKNOWN;
        exclusion->emission_share = share_of(exclusion, "estimate", exclusion->base_kgco2e);
        exclusion->unplaced_kgco2e = audit->book->emission_base == CUTOFF_TO_GATE ? sums.kgco2e[STAGE_COUNT] : 0;
        exclusion->base_kg = exclusion->by_mass ? mass_base(audit, &sums, exclusion) : UNKNOWN;
        exclusion->mass_share = share_of(exclusion, "mass", exclusion->base_kg);
        exclusion->base_unweighed = audit->book->mass_base == CUTOFF_MATERIAL_MASS &&
                                    !exclusion_is(exclusion, "waste") && !sums.materials_weighed;
    }
}

Verdict audit_unless_excluded(Audit *audit, Stage stage)
{
    EACH(const Exclusion, exclusion, audit->assessment->exclusions)
        if (exclusion_is(exclusion, "process") && (exclusion->stage == stage || exclusion->stage == STAGE_COUNT))
            return audit_refer(audit, exclusion->node);
    return VERDICT_NOT_MET;
}

/* Where emissions alone may excuse a material, a low estimate lets any mass go. Our bound is the least factor that
 * we expect of a material. */
static void doubt_estimate(Audit *audit, const Exclusion *exclusion)
{
    static const double LEAST_KGCO2E_A_KG = 0.03;
    const double kg = exclusion_given(exclusion, "mass"), kgco2e = exclusion_given(exclusion, "estimate");
    if (exclusion->mass_share > 0.01 && !exclusion_is(exclusion, "waste") &&
        node_has(exclusion->node, "estimate") && kgco2e < LEAST_KGCO2E_A_KG * kg)
        AUDIT_DOUBT(audit, "cutoff-estimate", exclusion->node, "finding.cutoff-estimate", exclusion->name,
                    audit_amount(audit, kg, "kg"), audit_amount(audit, kgco2e, "kgCO2e"));
}

/* The limits by mass hold for materials alone, so one that is written as a process or as equipment escapes them.
 * A precious one weighs little, and keeps them with ease. */
static void doubt_kind(Audit *audit, const Exclusion *exclusion)
{
    const Quantity *gross = node_quantity(audit->inventory->product, "gross-mass");
    const double kg = exclusion_given(exclusion, "mass");
    if (exclusion_is(exclusion, "process") && exclusion->stage == STAGE_RAW_MATERIALS && gross &&
        kg > 0.01 * gross->value)
        AUDIT_DOUBT(audit, "cutoff-kind", exclusion->node, "doubt.cutoff-kind", exclusion->name,
                    audit_amount(audit, kg, "kg"));
    else if (exclusion_is_doubtful_capital(exclusion))
        AUDIT_DOUBT(audit, "cutoff-kind", exclusion->node, "doubt.material-as-capital", exclusion->name);
    else if (exclusion->by_mass && !exclusion_is(exclusion, "precious") &&
             (audit->book->never_cut || !node_has(exclusion->node, "estimate")) &&
             prose_suggests(audit->arena, exclusion->name, "precious"))
        AUDIT_DOUBT(audit, "cutoff-kind", exclusion->node, "doubt.precious", exclusion->name);
}

/* A stage too is cut off on its estimate alone. That is seldom right for materials, or for a product that uses
 * energy.
 */
void doubt_exclusions(Audit *audit)
{
    EACH(const Exclusion, exclusion, audit->assessment->exclusions) {
        doubt_estimate(audit, exclusion);
        doubt_kind(audit, exclusion);
        if (!exclusion_is(exclusion, "stage"))
            continue;
        const Phrase stage = stage_name(audit->cx, audit->ledger, exclusion->stage);
        if (inventory_fills_stage(audit->inventory, exclusion->stage))
            AUDIT_DOUBT(audit, "stage-cut-off", exclusion->node, "finding.stage-cut-and-counted", stage);
        else if (!node_has(exclusion->node, "estimate"))
            AUDIT_DOUBT(audit, "cutoff-unknown", exclusion->node, "finding.stage-cut-unestimated", stage);
        else if (exclusion->in_boundary &&
                 (exclusion->stage == STAGE_RAW_MATERIALS || exclusion->stage == STAGE_USE))
            AUDIT_DOUBT(audit, "stage-cut-off", exclusion->node, "finding.stage-cut-main", stage,
                        audit_amount(audit, exclusion_given(exclusion, "estimate"), "kgCO2e"));
    }
}
