/* What a rule calls to record its findings, and the rules that decide nothing themselves. */
#include "base/decimal.h"
#include "study/rules/shared.h"

#include <string.h>

static Finding *add(Audit *audit, const char *rule, Severity severity, const Node *node, Message message)
{
    Findings *findings = &audit->assessment->findings;
    PUSH(audit->arena, *findings,
         (Finding){.rule = rule,
                   .severity = severity,
                   .place = inventory_place(audit->inventory, node),
                   .message = message,
                   .node = node});
    return &findings->items[findings->count - 1];
}

Finding *audit_find(Audit *audit, const char *rule, Severity severity, const Node *node, Message message)
{
    Finding *finding = add(audit, rule, severity, node, message);
    if (audit->row) {
        finding->clause = audit->row->clause;
        PUSH(audit->arena, audit->row->findings, audit->assessment->findings.count - 1);
    }
    return finding;
}

Finding *audit_doubt(Audit *audit, const char *rule, const Node *node, Message message)
{
    return add(audit, rule, SEVERITY_WARNING, node, message);
}

Finding *audit_note(Audit *audit, const char *rule, const Node *node, Message message)
{
    Finding *note = add(audit, rule, SEVERITY_NOTE, node, message);
    if (audit->row)
        note->clause = audit->row->clause;
    return note;
}

Verdict audit_refer(Audit *audit, const Node *subject)
{
    if (audit->row && subject)
        PUSH(audit->arena, audit->row->subjects, subject);
    return VERDICT_BY_PERSON;
}

Verdict verdict_worse(Verdict one, Verdict other)
{
    static const int WEIGHTS[VERDICT_COUNT] = {
        [VERDICT_NOT_APPLICABLE] = 0, [VERDICT_BY_METHOD] = 1,    [VERDICT_MET] = 2,    [VERDICT_BY_PERSON] = 3,
        [VERDICT_UNDECIDED] = 4,      [VERDICT_NOT_FOLLOWED] = 5, [VERDICT_NOT_MET] = 6};
    return WEIGHTS[other] > WEIGHTS[one] ? other : one;
}

/* Enough digits that a share just past its limit does not read as the limit itself. */
Phrase audit_percent(const Audit *audit, double ratio)
{
    int digits = 3;
    while (
        digits < 12 && decimal_compare(ratio * 100, (double)(long long)(ratio * 100 + 0.5)) && ratio < 1e6 &&
        text_equal(decimal_short(audit->arena, ratio * 100, digits), decimal_fixed(audit->arena, ratio * 100, 0)))
        digits++;
    return plain(text_format(audit->arena, "%s%%", decimal_short(audit->arena, ratio * 100, digits)));
}

Phrase audit_amount(const Audit *audit, double number, const char *unit)
{
    return quantity_phrase(audit->arena, quantity_of(audit->arena, number, unit));
}

bool audit_has(const Audit *audit, Stage stage, const char *tag)
{
    EACH(const Item *const, item, audit->ledger->items)
        if ((*item)->stage == stage && node_is((*item)->node, tag))
            return true;
    return false;
}

Verdict decide_by_person(Audit *audit)
{
    (void)audit;
    return VERDICT_BY_PERSON;
}

static bool holds_any(const Node *parent, const char *tags)
{
    EACH_CHILD(node, parent)
        if (text_among(node->tag, tags) || holds_any(node, tags))
            return true;
    return false;
}

/* What stands in a stage outside the boundary, or in a scenario, is no part of the study. */
Verdict decide_by_person_if_any(Audit *audit)
{
    const char *tags = audit->row->definition->rule->rests_on;
    EACH_CHILD(part, audit->inventory->root) {
        const Stage stage = stage_from_tag(part->tag);
        if (node_is(part, "scenarios") || (stage < STAGE_COUNT && !stage_in(stage, audit->ledger->stages)))
            continue;
        if (text_among(part->tag, tags) || holds_any(part, tags))
            return VERDICT_BY_PERSON;
    }
    return VERDICT_NOT_APPLICABLE;
}

static Verdict decide_by_method(Audit *audit)
{
    (void)audit;
    return VERDICT_BY_METHOD;
}
const Rule RULE_BY_METHOD = {decide_by_method, CAN_BE_BUILT_IN, ""};
