/* Rules on how a process is shared between its products. */
#include "study/inventory/allocation.h"
#include "study/rules/shared.h"

/* A count is for products whose physical figures differ little. Our bound is a half more than the least. */
static bool counts_unlike_products(Audit *audit, const Allocation *allocation, Phrase process)
{
    if (!allocation_is_by_count(audit->arena, allocation->node))
        return false;
    const Quantity *least = NULL, *most = NULL;
    EACH_CHILD(output, allocation->node) {
        const Quantity *value = node_quantity(output, "value");
        if (!value || quantity_is(value, BASE_MONEY) ||
            (least && !dimension_equal(least->unit.dimension, value->unit.dimension)))
            continue;
        least = !least || value->value < least->value ? value : least;
        most = !most || value->value > most->value ? value : most;
    }
    if (!least || !most || most->value <= 1.5 * least->value)
        return false;
    AUDIT_DOUBT(audit, "allocation-basis", allocation->node, "doubt.unlike-by-count", process,
                quantity_phrase(audit->arena, least), quantity_phrase(audit->arena, most));
    return true;
}

/* The unit of the measure tells the kind of basis. Its wording only raises a doubt. */
Verdict audit_allocation_basis(Audit *audit, const Allocation *allocation)
{
    const Node *node = allocation->node;
    const Quantity *measure = allocation->measure;
    const char *basis = node_code(node, "basis");
    const Phrase process = phrase_or(node_text(allocation->process, "name"), word(audit->cx, "element.process"));
    const bool reasoned = phrase_given(node_text(node, "reason"));
    const bool money = quantity_is(measure, BASE_MONEY),
               unitless = measure && (quantity_is_bare(measure) || quantity_is_percent(measure));
    if ((money && !reasoned) || (unitless && !basis)) {
        AUDIT_WARN(audit, "allocation-basis", node,
                   money ? "finding.allocation-economic" : "finding.allocation-unnamed", process);
        return VERDICT_NOT_MET;
    }
    const bool sounds_economic =
        basis && text_among(basis, "economic value price revenue profit 产值 价值 利润 销售额 经济价值");
    if (sounds_economic && !reasoned)
        AUDIT_DOUBT(audit, "allocation-basis", node, "finding.allocation-economic", process);
    const bool unlike = counts_unlike_products(audit, allocation, process);
    return money || unitless || unlike ? audit_refer(audit, allocation->process) : VERDICT_MET;
}

static Verdict decide_basis(Audit *audit)
{
    Verdict verdict = VERDICT_NOT_APPLICABLE;
    EACH(const Allocation, allocation, audit->ledger->allocations)
        verdict = verdict_worse(verdict, audit_allocation_basis(audit, allocation));
    return verdict;
}
const Rule RULE_ALLOCATION = {decide_basis, CAN_MEET | CAN_FAIL | CAN_SKIP | CAN_ASK_PERSON, "allocation"};

/* Shares that are worked out from all the outputs add up to the whole. A share that is given shows nothing of the
 * others, and one that is marked as unbalanced is known to clash with them. */
static Verdict decide_sum(Audit *audit)
{
    Verdict verdict = VERDICT_NOT_APPLICABLE;
    EACH(const Allocation, allocation, audit->ledger->allocations)
        verdict = verdict_worse(verdict,
                                node_child(allocation->node, "output") && !node_flag(allocation->node, "unbalanced")
                                    ? VERDICT_BY_METHOD
                                    : audit_refer(audit, allocation->process));
    return verdict;
}
const Rule RULE_ALLOCATION_SUM = {decide_sum, CAN_BE_BUILT_IN | CAN_SKIP | CAN_ASK_PERSON, "allocation"};

/* The report tries the other basis wherever the data allows one. */
static Verdict decide_sensitivity(Audit *audit)
{
    Verdict verdict = VERDICT_NOT_APPLICABLE;
    double share = 0;
    EACH(const Allocation, allocation, audit->ledger->allocations)
        verdict = verdict_worse(verdict, allocation_other_share(allocation, &share)
                                             ? VERDICT_BY_METHOD
                                             : audit_refer(audit, allocation->process));
    return verdict;
}
const Rule RULE_ALLOCATION_SENSITIVITY = {decide_sensitivity, CAN_BE_BUILT_IN | CAN_SKIP | CAN_ASK_PERSON,
                                          "allocation"};

/* Special equipment, 6.4.3 names mass, and then value. Whether another physical basis stands for a balance of
 * materials, a person judges. */
static Verdict decide_allocation_by_mass(Audit *audit)
{
    Verdict verdict = VERDICT_NOT_APPLICABLE;
    EACH(const Allocation, allocation, audit->ledger->allocations) {
        verdict = verdict_worse(verdict, audit_allocation_basis(audit, allocation));
        if (!quantity_is(allocation->measure, BASE_MASS))
            verdict = verdict_worse(verdict, audit_refer(audit, allocation->process));
    }
    return verdict;
}
const Rule RULE_ALLOCATION_BY_MASS = {decide_allocation_by_mass, CAN_MEET | CAN_FAIL | CAN_SKIP | CAN_ASK_PERSON,
                                      "allocation"};
