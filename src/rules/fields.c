/* Rules on what identifies and describes a study, and on its data period. */
#include "rules/rules.h"

void audit_fields(Audit *audit, const char *rule, Severity severity, const Node *node, const char *tag,
                  const char *attributes)
{
    const Strings names = text_split(audit->arena, attributes, ' ');
    EACH(const char *, name, names) {
        if (node_has(node, *name) || node_has(node_child(node, *name), "value"))
            continue;
        const char *example = text_equal(*name, "spec") ? "<spec name=\"…\" value=\"…\"/>"
                                                        : text_format(audit->arena, "%s=\"…\"", *name);
        const Phrase field = word(audit->cx, text_format(audit->arena, "field.%s.%s", tag, *name));
        audit_add(audit, rule, severity, node,
                  MESSAGE(audit->cx, "finding.field", field, plain(tag), plain(example)));
    }
}

Verdict rule_identity(Audit *audit)
{
    const Inventory *inventory = audit->inventory;
    audit_fields(audit, "missing-field", SEVERITY_ERROR, inventory->report, "report", "number");
    audit_fields(audit, "missing-field", SEVERITY_ERROR, inventory->producer, "producer", "name");
    audit_fields(audit, "missing-field", SEVERITY_ERROR, inventory->product, "product", "name model");
    return VERDICT_MET;
}

Verdict rule_goal(Audit *audit)
{
    const Node *goal = node_child(audit->inventory->root, "goal");
    if (!phrase_given(node_content(goal)))
        audit_add(audit, "missing-field", SEVERITY_ERROR, goal, message_of(audit->cx, "finding.goal"));
    return VERDICT_MET;
}

Verdict rule_parties(Audit *audit)
{
    audit_fields(audit, "report-parties", SEVERITY_WARNING, audit->inventory->report, "report", "client issuer");
    return VERDICT_MET;
}

Verdict rule_product_described(Audit *audit)
{
    audit_fields(audit, "product-description", SEVERITY_WARNING, audit->inventory->product, "product",
                 audit->book->described);
    /* Which of the <spec> elements are the ones that the standard lists, only a person can tell. */
    return text_among("spec", audit->book->described) ? VERDICT_BY_PERSON : VERDICT_MET;
}

Verdict rule_limitations(Audit *audit)
{
    /* Every report states the limits of the method. Whether the study has others, only its author knows. */
    return phrase_given(node_content(node_child(audit->inventory->root, "limitations"))) ? VERDICT_MET
                                                                                         : VERDICT_BY_PERSON;
}

Verdict rule_partial_risk(Audit *audit)
{
    return ledger_is_partial(audit->ledger) ? VERDICT_BY_PERSON : VERDICT_NOT_APPLICABLE;
}

/* The data is that of the last year before the study, so it ends neither long before the report nor after it. */
static void check_age(Audit *audit, Date to)
{
    const Date issued = node_date(audit->inventory->report, "date");
    const bool future = issued.year && date_serial(to) > date_serial(issued);
    if (future || (issued.year && date_serial(issued) > date_serial(date_add_months(to, 12))))
        AUDIT_WARN(audit, "data-age", audit->inventory->scope, future ? "finding.data-future" : "finding.data-old",
                   date_phrase(audit->arena, to), date_phrase(audit->arena, issued));
}

Verdict rule_data_period(Audit *audit)
{
    const Node *scope = audit->inventory->scope;
    audit_fields(audit, "missing-field", SEVERITY_ERROR, scope, "scope", "from to");
    const Date to = node_date(scope, "to"), start = node_date(scope, "production-start");
    Date from = node_date(scope, "from");
    if (!from.year || !to.year)
        return VERDICT_MET;

    if (start.year && date_serial(start) > date_serial(from)) /* there is no data from before production began */
        from = start;

    const bool advised = !audit->book->young_months;
    const bool young = !advised && start.year && date_serial(date_add_months(start, 12)) > date_serial(to);
    const int months = young ? audit->book->young_months : 12;
    if (date_serial(to) + 1 < date_serial(date_add_months(from, months))) { /* both ends are in the period */
        const char *key = advised ? "finding.period-advised" : young ? "finding.period-young" : "finding.period";
        audit_add(audit, "data-period", advised ? SEVERITY_WARNING : SEVERITY_ERROR, scope,
                  MESSAGE(audit->cx, key, date_phrase(audit->arena, from), date_phrase(audit->arena, to),
                          audit_amount(audit, (double)(date_serial(to) - date_serial(from) + 1), ""),
                          audit_amount(audit, months, "")));
    } else if (!node_has(audit->inventory->report, "date")) {
        return VERDICT_UNDECIDED; /* long enough, but nothing says whether it is recent */
    }
    check_age(audit, to);
    return VERDICT_MET;
}
