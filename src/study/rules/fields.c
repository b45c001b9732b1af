/* Rules on what identifies and describes a study. They ask whether a text is there and is more than a placeholder.
 */
#include "study/inventory/labels.h"
#include "study/rules/shared.h"

static Verdict report_missing(Audit *audit, const char *rule, Severity severity, const Node *node,
                              const char *about, Message message)
{
    audit_find(audit, rule, severity, node, message)->about = about;
    return VERDICT_NOT_MET;
}

Verdict audit_fields(Audit *audit, const char *rule, Severity severity, const Node *node, const char *tag,
                     const char *attributes)
{
    Verdict verdict = VERDICT_MET;
    const Strings names = text_split(audit->arena, attributes, ' ');
    EACH(const char *, name, names) {
        const char *about = text_format(audit->arena, "%s.%s", tag, *name);
        const char *key = text_format(audit->arena, "field.%s", about);
        const Phrase field = word(audit->cx, own_key(audit->cx, audit->ledger->standard->dialect.id, key));
        if (node_has(node, *name) || node_has(node_child(node, *name), "value")) {
            verdict = verdict_worse(verdict, audit_statement(audit, node, about, node_text(node, *name), field));
            continue;
        }
        const Phrase example = text_equal(*name, "spec") ? word(audit->cx, "term.spec-to-fill")
                                                         : SAY(audit->cx, "term.attribute-to-fill", plain(*name));
        verdict = report_missing(audit, rule, severity, node, about,
                                 MESSAGE(audit->cx, "finding.field", field, plain(tag), example));
    }
    return verdict;
}

static bool states(const Audit *audit, const char *tag)
{
    return phrase_given(node_content(node_child(audit->inventory->root, tag)));
}

static Verdict judge_statement(Audit *audit, const char *tag)
{
    const Node *node = node_child(audit->inventory->root, tag);
    return audit_statement(audit, node, tag, node_content(node),
                           phrase_or(word_in(audit->cx, "statement", tag), plain(tag)));
}

static Verdict need_statement(Audit *audit, const char *rule, Severity severity, const char *tag)
{
    if (states(audit, tag))
        return judge_statement(audit, tag);
    return report_missing(
        audit, rule, severity, node_child(audit->inventory->root, tag), tag,
        MESSAGE(audit->cx, "finding.statement", word_in(audit->cx, "statement", tag), plain(tag)));
}

Verdict decide_stated(Audit *audit)
{
    return need_statement(audit, "report-content", SEVERITY_WARNING, audit->row->definition->rule->rests_on);
}

Verdict decide_stated_if_any(Audit *audit)
{
    const char *tag = audit->row->definition->rule->rests_on;
    return states(audit, tag) ? judge_statement(audit, tag) : VERDICT_BY_PERSON;
}

/* The producer, and the product's name and model. */
static Verdict decide_identity(Audit *audit)
{
    const Inventory *inventory = audit->inventory;
    const Verdict producer =
        audit_fields(audit, "missing-field", SEVERITY_ERROR, inventory->producer, "producer", "name");
    return verdict_worse(producer, audit_fields(audit, "missing-field", SEVERITY_ERROR, inventory->product,
                                                "product", "name model"));
}
const Rule RULE_IDENTITY = {decide_identity, CAN_MEET | CAN_FAIL | CAN_ASK_PERSON, "producer product"};

static Verdict decide_goal(Audit *audit)
{
    return need_statement(audit, "missing-field", SEVERITY_ERROR, "goal");
}
const Rule RULE_GOAL = {decide_goal, CAN_MEET | CAN_FAIL | CAN_ASK_PERSON, "goal"};

/* Whether a goal answers each of the standard's questions, only its reader can tell. */
static Verdict decide_goal_complete(Audit *audit)
{
    return verdict_worse(decide_goal(audit), VERDICT_BY_PERSON);
}
const Rule RULE_GOAL_COMPLETE = {decide_goal_complete, CAN_FAIL | CAN_ASK_PERSON, "goal intended-use"};

static Verdict need_number(Audit *audit)
{
    return audit_fields(audit, "missing-field", SEVERITY_ERROR, audit->inventory->report, "report", "number");
}

static Verdict decide_parties(Audit *audit)
{
    const Verdict number = need_number(audit);
    return verdict_worse(number, audit_fields(audit, "report-parties", SEVERITY_WARNING, audit->inventory->report,
                                              "report", "client issuer"));
}
const Rule RULE_PARTIES = {decide_parties, CAN_MEET | CAN_FAIL | CAN_ASK_PERSON, "report"};

void find_missing_fields(Audit *audit)
{
    need_number(audit);
    decide_identity(audit);
    decide_goal(audit);
    audit_fields(audit, "missing-field", SEVERITY_ERROR, audit->inventory->scope, "scope", "from to");
}

/* Which of the <spec> elements are the ones that the standard lists, only a person can tell. */
static Verdict decide_product_described(Audit *audit)
{
    return verdict_worse(audit_fields(audit, "product-description", SEVERITY_WARNING, audit->inventory->product,
                                      "product", audit->book->described),
                         VERDICT_BY_PERSON);
}
const Rule RULE_PRODUCT_DESCRIBED = {decide_product_described, CAN_FAIL | CAN_ASK_PERSON, "product spec"};

static Verdict decide_region(Audit *audit)
{
    return audit_fields(audit, "report-content", SEVERITY_WARNING, audit->inventory->scope, "scope", "region");
}
const Rule RULE_REGION = {decide_region, CAN_MEET | CAN_FAIL | CAN_ASK_PERSON, "scope"};

static Verdict decide_stages_described(Audit *audit)
{
    Verdict verdict = VERDICT_MET;
    for (Stage stage = 0; stage < STAGE_COUNT; stage++) {
        const Node *node = audit->inventory->stages[stage];
        if (!stage_in(stage, audit->ledger->stages))
            continue;
        if (phrase_given(node_text(node, "description")))
            verdict = verdict_worse(
                verdict, audit_naming(audit, node, "description", word(audit->cx, "stated.description")));
        else
            verdict = report_missing(
                audit, "stage-description", SEVERITY_WARNING, node, NULL,
                MESSAGE(audit->cx, "finding.stage-description", stage_name(audit->cx, audit->ledger, stage)));
    }
    return verdict;
}
const Rule RULE_STAGES_DESCRIBED = {decide_stages_described, CAN_MEET | CAN_FAIL | CAN_ASK_PERSON, ""};

/* The report gives the figures on quality. Without any words on it the other half is missing. */
static Verdict decide_data_quality(Audit *audit)
{
    return verdict_worse(need_statement(audit, "report-content", SEVERITY_WARNING, "data-quality"),
                         VERDICT_BY_PERSON);
}
const Rule RULE_DATA_QUALITY = {decide_data_quality, CAN_FAIL | CAN_ASK_PERSON, "data-quality scope"};

/* Special equipment, 5.1 a) and b). The inventory can name one site, but cannot show that the data is of no other.
 */
static Verdict decide_site(Audit *audit)
{
    return verdict_worse(
        audit_fields(audit, "production-site", SEVERITY_WARNING, audit->inventory->producer, "producer", "factory"),
        VERDICT_BY_PERSON);
}
const Rule RULE_SITE = {decide_site, CAN_FAIL | CAN_ASK_PERSON, "producer product"};

static Verdict decide_described(Audit *audit)
{
    return audit_fields(audit, "product-description", SEVERITY_WARNING, audit->inventory->product, "product",
                        "function");
}
const Rule RULE_DESCRIBED = {decide_described, CAN_MEET | CAN_FAIL | CAN_ASK_PERSON, "product"};
