/* Rules on transport: that it is there, that its mode is known, and that its shares add up. */
#include "base/decimal.h"
#include "study/footprint/origin.h"
#include "study/inventory/inherit.h"
#include "study/rules/prose.h"
#include "study/rules/shared.h"

typedef struct {
    const Node *first;
    double sum;
} Leg;

/* Shipments with a share and no leg form one leg; one with neither stands alone. */
static Verdict decide_share_sum(Audit *audit)
{
    Map by_name = {0};
    LIST(Leg *) legs = {0};
    EACH(const Item *const, item, audit->ledger->items) {
        const Node *node = (*item)->node;
        if (!node_is(node, "shipment"))
            continue;
        const char *name = node_text(node, "leg").in[LANG_ZH];
        const Quantity *share = node_quantity(node, "share");
        if (!name && !share)
            continue;
        const char *key =
            text_format(audit->arena, "%s %s", stage_tag((*item)->stage), text_key(audit->arena, name ? name : ""));
        Leg *leg = map_get(&by_name, key);
        if (!leg) {
            leg = NEW(audit->arena, Leg);
            leg->first = node;
            map_put(audit->arena, &by_name, key, leg);
            PUSH(audit->arena, legs, leg);
        }
        leg->sum += share ? share->value : 1;
    }
    Verdict verdict = legs.count ? VERDICT_MET : VERDICT_NOT_APPLICABLE;
    EACH(Leg *const, leg, legs) {
        if (!decimal_compare((*leg)->sum, 1))
            continue;
        AUDIT_FAIL(audit, "share-sum", (*leg)->first, "finding.share-sum",
                   phrase_or(node_text((*leg)->first, "leg"), word(audit->cx, "element.shipment")),
                   audit_percent(audit, (*leg)->sum));
        verdict = VERDICT_NOT_MET;
    }
    return verdict;
}
const Rule RULE_SHARE_SUM = {decide_share_sum, CAN_MEET | CAN_FAIL | CAN_SKIP, ""};

/* Transport that stands alone may carry any line of its stage; the inventory does not say which. */
static bool has_pooled_transport(const Audit *audit, Stage stage)
{
    return audit_has(audit, stage, "transport") || audit_has(audit, stage, "shipment");
}

/* Every supplier's share travels, by its own legs or by the line's. */
static bool is_delivered(const Node *line)
{
    if (node_child(line, "transport"))
        return true;
    EACH_CHILD(node, line)
        if (node_is(node, "supplier") && !node_child(journey_holder(node), "transport"))
            return false;
    return node_child(line, "supplier") != NULL;
}

static Verdict decide_supply_transport(Audit *audit)
{
    if (!audit->ledger->supply_transport)
        return VERDICT_NOT_APPLICABLE;
    const bool pooled = has_pooled_transport(audit, STAGE_RAW_MATERIALS);
    Verdict verdict = VERDICT_NOT_APPLICABLE;
    EACH(const Item *const, at, audit->ledger->items) {
        const Item *item = *at;
        if (!item_is_input(item) || !item_is_brought_in(item))
            continue;
        if (is_delivered(item->node)) {
            verdict = verdict_worse(verdict, audit_counted(audit, item, FLOW_TRANSPORT));
        } else if (pooled) {
            verdict = verdict_worse(verdict, audit_refer(audit, item->node));
        } else {
            AUDIT_WARN(audit, "transport-missing", item->node, "finding.supply-transport", item->name);
            verdict = verdict_worse(verdict, audit_unless_excluded(audit, STAGE_RAW_MATERIALS));
        }
    }
    return verdict;
}
const Rule RULE_SUPPLY_TRANSPORT = {decide_supply_transport, CAN_MEET | CAN_FAIL | CAN_SKIP | CAN_ASK_PERSON, ""};

/* Only the main materials need their transport. A person says which those are, unless nothing travels at all. */
static Verdict decide_main_supply_transport(Audit *audit)
{
    const Verdict verdict = decide_supply_transport(audit);
    EACH(const Entry *const, entry, audit->ledger->entries)
        if (verdict == VERDICT_NOT_MET && (*entry)->flow == FLOW_TRANSPORT &&
            (*entry)->item->stage == STAGE_RAW_MATERIALS)
            return VERDICT_BY_PERSON;
    return verdict;
}
const Rule RULE_MAIN_SUPPLY_TRANSPORT = {decide_main_supply_transport,
                                         CAN_MEET | CAN_FAIL | CAN_SKIP | CAN_ASK_PERSON, ""};

/* Whether a waste leaves the site is known only from `outsourced`. */
static Verdict check_waste_transport(Audit *audit, const Item *item, bool pooled)
{
    const Node *node = item->node;
    const bool in_factory = item->stage == STAGE_MANUFACTURING, stated = node_has(node, "outsourced");
    if (node_child(node, "transport"))
        return in_factory ? audit_counted(audit, item, FLOW_TRANSPORT) : VERDICT_NOT_APPLICABLE;
    if (in_factory && node_flag(node, "outsourced")) {
        if (pooled)
            return audit_refer(audit, node);
        AUDIT_WARN(audit, "transport-missing", node, "finding.waste-transport", item->name);
        return audit_unless_excluded(audit, STAGE_MANUFACTURING);
    }
    if (!stated && prose_suggests(audit->arena, node_text(node, "treatment"), "outsourced"))
        AUDIT_DOUBT(audit, "transport-missing", node, "finding.waste-transport", item->name);
    return in_factory && !stated ? audit_refer(audit, node) : VERDICT_NOT_APPLICABLE;
}

static Verdict decide_waste_transport(Audit *audit)
{
    const bool pooled = has_pooled_transport(audit, STAGE_MANUFACTURING);
    Verdict verdict = VERDICT_NOT_APPLICABLE;
    EACH(const Item *const, item, audit->ledger->items)
        if (node_is((*item)->node, "waste") && !node_equals((*item)->node, "kind", "gas"))
            verdict = verdict_worse(verdict, check_waste_transport(audit, *item, pooled));
    return verdict;
}
const Rule RULE_WASTE_TRANSPORT = {decide_waste_transport, CAN_MEET | CAN_FAIL | CAN_SKIP | CAN_ASK_PERSON, ""};

static Verdict decide_mode(Audit *audit)
{
    Verdict verdict = VERDICT_NOT_APPLICABLE;
    EACH(const Entry *const, entry, audit->ledger->entries) {
        if ((*entry)->flow != FLOW_TRANSPORT)
            continue;
        const bool stated = node_has((*entry)->node, "mode");
        if (!stated)
            AUDIT_WARN(audit, "transport-mode", (*entry)->node, "finding.transport-mode",
                       entry_title(audit->cx, *entry));
        verdict = verdict_worse(verdict, stated ? VERDICT_MET : VERDICT_NOT_MET);
    }
    return verdict;
}
const Rule RULE_TRANSPORT_MODE = {decide_mode, CAN_MEET | CAN_FAIL | CAN_SKIP, ""};

/* The report states aircraft apart, which it can do only where each transport has its mode. */
static Verdict decide_aircraft(Audit *audit)
{
    return decide_mode(audit) == VERDICT_NOT_MET ? VERDICT_UNDECIDED : VERDICT_BY_METHOD;
}
const Rule RULE_AIRCRAFT = {decide_aircraft, CAN_BE_BUILT_IN | CAN_LACK_DATA, ""};

void doubt_air_factors(Audit *audit)
{
    Map by_air = {0}; /* for each factor, the factor again if its name suggests aircraft */
    EACH(const Factor *const, factor, audit->ledger->factors)
        if ((*factor)->origin != ORIGIN_LINE && prose_suggests(audit->arena, (*factor)->name, "aircraft"))
            map_add(audit->arena, &by_air, map_key_of(audit->arena, *factor));
    EACH(const Entry *const, at, audit->ledger->entries) {
        const Entry *entry = *at;
        if (by_air.count && entry->flow == FLOW_TRANSPORT && node_has(entry->node, "mode") &&
            !node_equals(entry->node, "mode", "air") && map_get(&by_air, map_key_of(audit->arena, entry->factor)))
            AUDIT_DOUBT(audit, "transport-mode", entry->node, "finding.air-factor", entry_title(audit->cx, entry),
                        entry->factor->name);
    }
}
