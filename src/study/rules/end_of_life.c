/* Rules on what the end of life must hold. */
#include "study/rules/shared.h"

static Verdict need_at_end_of_life(Audit *audit, bool present, const char *rule, const char *key)
{
    if (!stage_in(STAGE_END_OF_LIFE, audit->ledger->stages))
        return VERDICT_NOT_APPLICABLE;
    if (present)
        return VERDICT_MET;
    audit_find(audit, rule, SEVERITY_WARNING, audit->inventory->stages[STAGE_END_OF_LIFE],
               message_of(audit->cx, key));
    return audit_unless_excluded(audit, STAGE_END_OF_LIFE);
}

static Verdict decide_scrap_transport(Audit *audit)
{
    bool listed = false, counted = false;
    EACH(const Entry *const, entry, audit->ledger->entries)
        if ((*entry)->item->stage == STAGE_END_OF_LIFE && (*entry)->flow == FLOW_TRANSPORT) {
            listed = true;
            counted = counted || (*entry)->kgco2e > 0;
        }
    if (listed && !counted)
        return audit_refer(audit, audit->inventory->stages[STAGE_END_OF_LIFE]);
    return need_at_end_of_life(audit, counted, "transport-missing", "finding.scrap-transport");
}
const Rule RULE_SCRAP_TRANSPORT = {decide_scrap_transport, CAN_MEET | CAN_FAIL | CAN_SKIP | CAN_ASK_PERSON, ""};

static Verdict decide_disposal(Audit *audit)
{
    bool listed = false, counted = false;
    EACH(const Item *const, item, audit->ledger->items)
        if ((*item)->stage == STAGE_END_OF_LIFE &&
            (node_is((*item)->node, "waste") || node_has_trait((*item)->node, ELEMENT_SAVES))) {
            const Quantity *amount = node_quantity((*item)->node, "amount");
            listed = true;
            counted = counted || (amount && amount->value > 0 && !node_equals((*item)->node, "factor", "none"));
        }
    if (listed && !counted)
        return audit_refer(audit, audit->inventory->stages[STAGE_END_OF_LIFE]);
    return need_at_end_of_life(audit, counted, "disposal-missing", "finding.disposal");
}
const Rule RULE_DISPOSAL = {decide_disposal, CAN_MEET | CAN_FAIL | CAN_SKIP | CAN_ASK_PERSON, ""};
