/* The general method has no text to hold a study against, so no row is ever met or broken: each is a person's. */
#include "study/rules/shared.h"
#include "study/standards/rulebooks.h"

static Verdict decide_named_rules(Audit *audit)
{
    return phrase_given(node_text(audit->inventory->report, "rules")) ? VERDICT_BY_PERSON : VERDICT_NOT_APPLICABLE;
}
static const Rule RULE_NAMED_RULES = {decide_named_rules, CAN_SKIP | CAN_ASK_PERSON,
                                      "report category-rules scope " STAGE_TAGS};

static const Requirement ROWS[] = {
    {"named-rules", "no-clause", SHALL, &RULE_NAMED_RULES},
    {"scope-fits-goal", "no-clause", SHALL, BY_PERSON("goal intended-use scope product excluded")},
    {"data-fits-goal", "no-clause", SHALL, BY_PERSON("data-quality factors " STAGE_TAGS)},
    {0},
};

const Rulebook GENERAL_RULEBOOK = {
    .tables = {ROWS}, .emission_base = CUTOFF_TOTAL, .mass_base = CUTOFF_PRODUCT_MASS, .every_source = true};
