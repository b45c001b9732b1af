/* Rules on whose factors a study takes, and whether they still hold. */
#include "base/decimal.h"
#include "study/rules/shared.h"

/* Special equipment, 6.1.1 e). Most tables print no date of expiry, and none shows that a factor suits its
 * activity. One technology's factor does not suit power from the grid, for which table B.2 gives the average. */
static Verdict decide_factor_current(Audit *audit)
{
    const Date to = node_date(audit->inventory->scope, "to");
    Verdict verdict = VERDICT_BY_PERSON;
    EACH(const Entry *const, entry, audit->ledger->entries)
        verdict = verdict_worse(verdict, audit_grid_factor(audit, *entry));
    EACH(const Factor *const, factor, audit->ledger->factors) {
        const Date until = (*factor)->valid_until;
        if (!until.year || !to.year || date_serial(until) >= date_serial(to))
            continue;
        AUDIT_WARN(audit, "factor-expired", NULL, "finding.factor-expired", (*factor)->name,
                   date_phrase(audit->arena, until))
            ->about = (*factor)->name.in[LANG_ZH];
        verdict = VERDICT_NOT_MET;
    }
    return verdict;
}
const Rule RULE_FACTOR_CURRENT = {decide_factor_current, CAN_FAIL | CAN_ASK_PERSON, "factors"};

static bool is_from_supplier(const Entry *entry)
{
    return entry->factor->origin == ORIGIN_LINE &&
           (entry->flow == FLOW_COMPONENT ||
            (entry->flow == FLOW_MATERIAL && (entry->supplier || node_has(entry->node, "report"))));
}

/* Whether a <factor> is called primary data, as a supplier's is, with nothing to say that it was verified. */
static bool is_declared_unverified(const Audit *audit, const Factor *factor)
{
    if (factor->origin != ORIGIN_INVENTORY || !factor->primary)
        return false;
    EACH_CHILD(node, node_child(audit->inventory->root, "factors"))
        if (node_quantity(node, "value") == factor->value)
            return node_equals(node, "data", "primary") && !node_flag(node, "verified");
    return false;
}

/* Special equipment, 6.3: a supplier's footprint that nobody has verified is secondary data. A person checks that
 * it ends at the gate.
 */
static Verdict decide_supplier_footprint(Audit *audit)
{
    Verdict verdict = VERDICT_NOT_APPLICABLE;
    EACH(const Entry *const, entry, audit->ledger->entries) {
        const bool supplied = is_from_supplier(*entry);
        const bool unverified =
            is_declared_unverified(audit, (*entry)->factor) && !node_flag((*entry)->node, "verified");
        if (supplied || unverified || (*entry)->flow == FLOW_COMPONENT ||
            ((*entry)->flow == FLOW_MATERIAL && (*entry)->factor->primary))
            verdict = audit_refer(audit, (*entry)->node);
        if (unverified || (supplied && !(*entry)->factor->primary))
            audit_note(audit, "supplier-unverified", (*entry)->node,
                       MESSAGE(audit->cx, "note.supplier-unverified", entry_title(audit->cx, *entry)));
    }
    return verdict;
}
const Rule RULE_SUPPLIER_FOOTPRINT = {decide_supplier_footprint, CAN_SKIP | CAN_ASK_PERSON, ""};

/* Energy has its own, official factors, and a supplier's primary data is no database's. */
static bool may_be_from_database(const Audit *audit, const Entry *entry)
{
    const Factor *factor = entry->factor;
    return factor->origin != ORIGIN_DERIVED && factor->origin != ORIGIN_GWP &&
           (!factor->primary || is_declared_unverified(audit, factor)) && entry->counting == COUNTED &&
           !entry->credit && entry->flow != FLOW_ELECTRICITY && entry->flow != FLOW_HEAT;
}

/* One factor, and all that it gives. */
typedef struct {
    const Entry *first;
    double kgco2e;
} FactorUse;

/* A row of a table is a database's. Of a factor that the inventory gives, nothing shows whose it is. */
static Verdict check_database_share(Audit *audit, const FactorUse *use)
{
    const Factor *factor = use->first->factor;
    const double total = audit->ledger->total;
    if (total <= 0)
        return VERDICT_UNDECIDED;
    if (decimal_compare(use->kgco2e / total, 0.05) <= 0)
        return VERDICT_MET;
    if (factor->origin == ORIGIN_LINE || factor->primary)
        return audit_refer(audit, use->first->node);
    AUDIT_WARN(audit, "database-share", use->first->node, "finding.database-share", factor->name,
               audit_percent(audit, use->kgco2e / total));
    return factor->origin == ORIGIN_INVENTORY ? VERDICT_BY_PERSON : VERDICT_NOT_MET;
}

/* Special equipment, 6.5.1 c): a database factor that gives over 5% of the total calls for the supplier's own data.
 * One figure that is typed on several lines is one factor. */
static Verdict decide_database_share(Audit *audit)
{
    Map by_factor = {0};
    LIST(FactorUse *) uses = {0};
    EACH(const Entry *const, entry, audit->ledger->entries) {
        if (!may_be_from_database(audit, *entry))
            continue;
        const Factor *factor = (*entry)->factor;
        const char *key = factor->origin == ORIGIN_LINE
                              ? text_format(audit->arena, "%d %a", (int)(*entry)->flow, factor->value->value)
                              : map_key_of(audit->arena, factor);
        FactorUse *use = map_get(&by_factor, key);
        if (!use) {
            use = NEW(audit->arena, FactorUse);
            use->first = *entry;
            map_put(audit->arena, &by_factor, key, use);
            PUSH(audit->arena, uses, use);
        }
        use->kgco2e += (*entry)->kgco2e;
    }
    Verdict verdict = VERDICT_NOT_APPLICABLE;
    EACH(FactorUse *const, use, uses)
        verdict = verdict_worse(verdict, check_database_share(audit, *use));
    return verdict;
}
const Rule RULE_DATABASE_SHARE = {decide_database_share,
                                  CAN_MEET | CAN_FAIL | CAN_SKIP | CAN_LACK_DATA | CAN_ASK_PERSON, ""};
