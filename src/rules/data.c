/* Rules on the type of the data, its sources, and allocation. */
#include "base/decimal.h"
#include "rules/rules.h"

static Phrase data_type(const Audit *audit, const Node *node)
{
    return phrase_or(word_in(audit->cx, "data", node_code(node, "data")), word(audit->cx, "data.unstated"));
}

/* The processes of the first two stages, from the largest down until they reach 80% of those stages, need site
 * data. */
Verdict rule_primary_data(Audit *audit)
{
    const double whole =
        audit->ledger->by_stage[STAGE_RAW_MATERIALS] + audit->ledger->by_stage[STAGE_MANUFACTURING];
    if (whole <= 0)
        return VERDICT_NOT_APPLICABLE;
    double reached = 0;
    EACH(const Source, source, audit->assessment->sources) {
        if (!stage_in(source->stage, STAGES_TO_GATE) || decimal_compare(reached, 0.8 * whole) >= 0)
            continue;
        reached += source->kgco2e;
        const Node *giver = source->not_site ? entry_giver(source->not_site, "data") : NULL;
        if (giver)
            AUDIT_WARN(audit, "primary-data", giver, "finding.primary-data", source->name,
                       audit_percent(audit, source->kgco2e / whole), data_type(audit, giver));
    }
    return VERDICT_MET;
}

static bool names(const char *list, const char *tag)
{
    return list && (text_among(tag, list) || text_among("*", list));
}

/* Returns whether the rulebook asks anything of this data. */
static bool check_type(Audit *audit, const Item *item, const Node *giver, const char *tag)
{
    const bool site = names(audit->book->site[item->stage], tag);
    if (!site && !names(audit->book->primary[item->stage], tag))
        return false;
    if (!node_equals(giver, "data", "site") && (site || !node_equals(giver, "data", "primary")))
        AUDIT_WARN(audit, "data-type", giver, "finding.data-type", item_title(audit->cx, item),
                   data_type(audit, giver), word(audit->cx, site ? "data.site" : "data.primary"));
    return true;
}

Verdict rule_data_type(Audit *audit)
{
    Map seen = {0};
    bool applies = false;
    EACH(const Item *const, at, audit->ledger->items) {
        const Item *item = *at;
        if (item->component) /* a supplier's own inputs stand in for a footprint, which may be secondary */
            continue;
        applies = check_type(audit, item, item->node, item->node->tag) || applies;
        EACH(const Entry *const, entry, item->entries) {
            const Node *giver = entry_giver(*entry, "data");
            if (giver != item->node && map_add(audit->arena, &seen, map_key_of(audit->arena, giver)))
                check_type(audit, item, giver, node_is(giver, "transport") ? "leg" : item->node->tag);
        }
    }
    return applies ? VERDICT_MET : VERDICT_NOT_APPLICABLE;
}

/* End of life needs primary data, but secondary data is admitted where none can be had. */
Verdict rule_end_of_life_data(Audit *audit)
{
    Verdict verdict = VERDICT_NOT_APPLICABLE;
    EACH(const Item *const, item, audit->ledger->items) {
        if ((*item)->stage != STAGE_END_OF_LIFE)
            continue;
        if (!node_equals((*item)->node, "data", "site") && !node_equals((*item)->node, "data", "primary"))
            return VERDICT_BY_PERSON;
        verdict = VERDICT_MET;
    }
    return verdict;
}

/* A supplier or a leg shares its line's source, unless it states a type of data of its own. */
static bool check_source(Audit *audit, const Item *item, const Node *node)
{
    const bool measured = node_equals(node, "data", "site") || node_equals(node, "data", "primary");
    bool applies = (node == item->node || node_has(node, "data")) && (!measured || audit->book->every_source);
    if (applies && !phrase_given(node_text(node, "source")))
        AUDIT_WARN(audit, "data-source", node, "finding.data-source", item_title(audit->cx, item));
    EACH_CHILD(child, node)
        if (node_is(child, "supplier") || node_is(child, "transport"))
            applies = check_source(audit, item, child) || applies;
    return applies;
}

Verdict rule_data_source(Audit *audit)
{
    bool applies = false;
    EACH(const Item *const, item, audit->ledger->items)
        applies = check_source(audit, *item, (*item)->node) || applies;
    return applies ? VERDICT_MET : VERDICT_NOT_APPLICABLE;
}

Verdict rule_factor_source(Audit *audit)
{
    EACH(const Factor *const, at, audit->ledger->factors) {
        const Factor *factor = *at;
        if (phrase_given(factor->source))
            continue;
        const bool tabled = factor->origin == ORIGIN_INVENTORY || factor->origin == ORIGIN_FOLDER;
        AUDIT_WARN(audit, "factor-source", NULL, "finding.factor-source", factor->name,
                   plain(tabled ? "source" : "factor-source"));
        audit->assessment->findings.items[audit->assessment->findings.count - 1].place = factor->place;
    }
    return audit->ledger->factors.count ? VERDICT_MET : VERDICT_NOT_APPLICABLE;
}

/* Physical relations come first. Another basis needs its reason, which only a person can weigh. */
Verdict rule_allocation(Audit *audit)
{
    Verdict verdict = audit->ledger->allocations.count ? VERDICT_MET : VERDICT_NOT_APPLICABLE;
    EACH(const Allocation, allocation, audit->ledger->allocations) {
        const Node *node = allocation->node;
        const Quantity *measure = allocation->measure;
        const char *basis = node_code(node, "basis");
        const Phrase process =
            phrase_or(node_text(allocation->process, "name"), word(audit->cx, "element.process"));
        const bool economic =
            quantity_is(measure, BASE_MONEY) ||
            (basis && text_among(basis, "economic value price revenue profit 产值 价值 利润 销售额 经济价值"));
        const bool unitless = measure && (quantity_is_bare(measure) || quantity_is_percent(measure));
        if (economic && !phrase_given(node_text(node, "reason")))
            AUDIT_WARN(audit, "allocation-basis", node, "finding.allocation-economic", process);
        else if (unitless && !basis)
            AUDIT_WARN(audit, "allocation-basis", node, "finding.allocation-unnamed", process);
        if (economic || unitless)
            verdict = VERDICT_BY_PERSON;
    }
    return verdict;
}

/* The report tries the other basis wherever the data allows one. */
Verdict rule_allocation_sensitivity(Audit *audit)
{
    double share = 0;
    EACH(const Allocation, allocation, audit->ledger->allocations)
        if (!allocation_other_share(allocation, &share))
            return VERDICT_BY_PERSON;
    return audit->ledger->allocations.count ? VERDICT_BY_METHOD : VERDICT_NOT_APPLICABLE;
}
