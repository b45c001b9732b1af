/* The requirements of the draft T/CASEI general rules for special equipment. */
#include "base/decimal.h"
#include "study/rules/shared.h"
#include "study/standards/functions.h"
#include "study/standards/special_equipment.h"

/* 5.1 a) and b). The inventory can name one site, but cannot show that the data is of no other. */
static Verdict decide_site(Audit *audit)
{
    return verdict_worse(
        audit_fields(audit, "production-site", SEVERITY_WARNING, audit->inventory->producer, "producer", "factory"),
        VERDICT_BY_PERSON);
}
static const Rule RULE_SITE = {decide_site, CAN_FAIL | CAN_ASK_PERSON, "producer product"};

static Verdict decide_described(Audit *audit)
{
    return audit_fields(audit, "product-description", SEVERITY_WARNING, audit->inventory->product, "product",
                        "function");
}
static const Rule RULE_DESCRIBED = {decide_described, CAN_MEET | CAN_FAIL, "product"};

/* 5.2.1: a result for the public has boundary 1 or 2. Any other is allowed for internal use. */
static Verdict decide_boundary(Audit *audit)
{
    const StageSet stages = ledger_boundary(audit->ledger),
                   advised = special_equipment_boundary(audit->arena, audit->inventory->product);
    if (stages != BOUNDARY_1 && stages != BOUNDARY_2) {
        audit->assessment->internal_only = true;
        audit_find(audit, "boundary", SEVERITY_WARNING, NULL, message_of(audit->cx, "finding.boundary"));
        return VERDICT_BY_PERSON;
    }
    if (advised && stages != advised)
        audit_note(audit, "boundary", NULL,
                   MESSAGE(audit->cx, "note.boundary", plain(advised == BOUNDARY_1 ? "1" : "2")));
    return VERDICT_MET;
}
static const Rule RULE_BOUNDARY = {decide_boundary, CAN_MEET | CAN_ASK_PERSON, "goal intended-use"};

/* 5.4 a). The method keeps what is marked as biomass apart, but knows only the fuels of table B.1 to be fossil. */
static Verdict decide_biomass(Audit *audit)
{
    Verdict verdict = VERDICT_NOT_APPLICABLE;
    EACH(const Item *const, at, audit->ledger->items) {
        const Item *item = *at;
        if (!node_is(item->node, "fuel"))
            continue;
        const bool fossil = library_fuel(audit->arena, audit->ledger->library, item->name.in[LANG_ZH]) != NULL;
        verdict =
            verdict_worse(verdict, fossil != node_flag(item->node, "biogenic") ? VERDICT_BY_METHOD
                                                                               : audit_refer(audit, item->node));
    }
    return verdict;
}
static const Rule RULE_BIOMASS = {decide_biomass, CAN_BE_BUILT_IN | CAN_SKIP | CAN_ASK_PERSON, ""};

/* 6.1.1 b) and 6.3: secondary data is admitted wherever primary data cannot be had. */
static Verdict decide_primary_data(Audit *audit)
{
    return audit_primary_if_possible(audit, STAGES_ALL);
}
static const Rule RULE_PRIMARY_DATA = {decide_primary_data, CAN_MEET | CAN_SKIP | CAN_ASK_PERSON, ""};

/* 6.1.1 e). Most tables print no date of expiry, and none shows that a factor suits its activity. One technology's
 * factor does not suit power from the grid, for which table B.2 gives the average. */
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
static const Rule RULE_FACTOR_CURRENT = {decide_factor_current, CAN_FAIL | CAN_ASK_PERSON, "factors"};

/* 6.1.1 f), and the note to table A.1, which is that of AR6. */
static Verdict decide_latest_gwp(Audit *audit)
{
    if (text_among(audit->ledger->gwp_set, "annex ar6"))
        return audit_own_gwps(audit);
    AUDIT_WARN(audit, "gwp-set", audit->inventory->scope, "finding.gwp-set", plain(audit->ledger->gwp_set));
    return VERDICT_NOT_MET;
}
static const Rule RULE_LATEST_GWP = {decide_latest_gwp, CAN_MEET | CAN_FAIL | CAN_ASK_PERSON, ""};

/* The note to 6.2.4. */
static Verdict decide_green(Audit *audit)
{
    Verdict verdict = VERDICT_NOT_APPLICABLE;
    EACH(const Item *const, item, audit->ledger->items)
        if (node_has((*item)->node, "green"))
            verdict = audit_refer(audit, (*item)->node);
    return verdict;
}
static const Rule RULE_GREEN = {decide_green, CAN_SKIP | CAN_ASK_PERSON, ""};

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

/* 6.3: a supplier's footprint that nobody has verified is secondary data. A person checks that it ends at the gate.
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
static const Rule RULE_SUPPLIER_FOOTPRINT = {decide_supplier_footprint, CAN_SKIP | CAN_ASK_PERSON, ""};

/* 6.4.3 names mass, and then value. Whether another physical basis stands for a balance of materials, a person
 * judges. */
static Verdict decide_allocation(Audit *audit)
{
    Verdict verdict = VERDICT_NOT_APPLICABLE;
    EACH(const Allocation, allocation, audit->ledger->allocations) {
        verdict = verdict_worse(verdict, audit_allocation_basis(audit, allocation));
        if (!quantity_is(allocation->measure, BASE_MASS))
            verdict = verdict_worse(verdict, audit_refer(audit, allocation->process));
    }
    return verdict;
}
static const Rule RULE_ALLOCATION_BY_MASS = {decide_allocation, CAN_MEET | CAN_FAIL | CAN_SKIP | CAN_ASK_PERSON,
                                             "allocation"};

/* 6.4.5. Electricity is always in its own quantity. Only its name tells a fuel from a total in coal equivalent. */
static Verdict decide_physical_energy(Audit *audit)
{
    Verdict verdict = VERDICT_NOT_APPLICABLE;
    EACH(const Item *const, at, audit->ledger->items) {
        const Item *item = *at;
        const Node *node = item->node;
        if (!text_among(node->tag, "electricity heat fuel resource"))
            continue;
        if (item->stage == STAGE_MANUFACTURING)
            verdict = verdict_worse(verdict, node_is(node, "electricity") ? VERDICT_MET : audit_refer(audit, node));
    }
    return verdict;
}
static const Rule RULE_PHYSICAL_ENERGY = {decide_physical_energy, CAN_MEET | CAN_SKIP | CAN_ASK_PERSON, ""};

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

/* 6.5.1 c): a database factor that gives over 5% of the total calls for the supplier's own data. One figure that is
 * typed on several lines is one factor. */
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
static const Rule RULE_DATABASE_SHARE = {decide_database_share,
                                         CAN_MEET | CAN_FAIL | CAN_SKIP | CAN_LACK_DATA | CAN_ASK_PERSON, ""};

const NamedRule SPECIAL_EQUIPMENT_RULES[] = {
    {"site", &RULE_SITE},
    {"described", &RULE_DESCRIBED},
    {"boundary", &RULE_BOUNDARY},
    {"biomass", &RULE_BIOMASS},
    {"primary-data", &RULE_PRIMARY_DATA},
    {"factor-current", &RULE_FACTOR_CURRENT},
    {"latest-gwp", &RULE_LATEST_GWP},
    {"green", &RULE_GREEN},
    {"supplier-footprint", &RULE_SUPPLIER_FOOTPRINT},
    {"allocation-by-mass", &RULE_ALLOCATION_BY_MASS},
    {"physical-energy", &RULE_PHYSICAL_ENERGY},
    {"database-share", &RULE_DATABASE_SHARE},
    {0},
};
