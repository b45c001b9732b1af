/* The requirements of the draft T/CNLIC standard for electric fans. */
#include "study/standards/appliance_rules.h"

/* C.1 and C.2: the day's energy is the result of a test, which secondary data is not. */
static Verdict decide_use_test(Audit *audit)
{
    EACH(const Item *const, item, audit->ledger->items) {
        const Node *node = (*item)->node;
        if (!node_is(node, "fan-use"))
            continue;
        if (!node_equals(node, "data", "secondary"))
            return audit_refer(audit, node);
        audit_find(audit, "data-type", SEVERITY_WARNING, node, message_of(audit->cx, "finding.use-test"));
        return VERDICT_NOT_MET;
    }
    return VERDICT_NOT_APPLICABLE;
}
static const Rule RULE_USE_TEST = {decide_use_test, CAN_FAIL | CAN_SKIP | CAN_ASK_PERSON, ""};

static Verdict decide_airflow(Audit *audit)
{
    return node_has(audit->inventory->product, "airflow") ? VERDICT_BY_PERSON : VERDICT_NOT_APPLICABLE;
}
static const Rule RULE_AIRFLOW = {decide_airflow, CAN_SKIP | CAN_ASK_PERSON, "product"};

static const Requirement OWN_ROWS[] = {
    {"use-test", "6.1.1.5 b), C.1, C.2", SHALL, &RULE_USE_TEST},
    {"airflow", "6.1.1.5 c)", SHALL, &RULE_AIRFLOW},
    {"grid-factor", "6.4.2.3", SHALL, &RULE_GRID_FACTOR},
    {0},
};

const Rulebook FAN_RULEBOOK = {APPLIANCE_RULES(OWN_ROWS), .described = "function net-mass gross-mass airflow spec"};
