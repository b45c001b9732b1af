#include "base/suggest.h"
#include "study/definition/grammar.h"
#include "study/definition/named_rules.h"
#include "study/definition/parts.h"
#include "study/rules/shared.h"

static Verdict decide_by_steps(Audit *audit)
{
    const RowRule *own = (const RowRule *)audit->row->definition->rule;
    Verdict verdict;
    return steps_decide(audit, own->steps, &verdict) || !own->named ? verdict : own->named->decide(audit);
}

/* Reports each word of the attribute that is neither an element nor one of `others`. */
static const char *tags_in(const NameScope *scope, const Node *node, const char *attribute, const char *others)
{
    const char *text = node_code(node, attribute);
    const Strings tags = text ? text_split(scope->cx->arena, text, ' ') : (Strings){0};
    EACH(const char *, tag, tags)
        if (!schema_element(scope->schema, *tag) && !text_among(*tag, others))
            FAIL(scope->cx, node->place, "definition.element-unknown", plain(*tag));
    return text;
}

/* NULL after an error. */
static const Rule *find_rule(Context *cx, const Definition *definition, const Node *row)
{
    const char *name = node_code(row, "rule");
    const NamedRule *const lists[] = {definition->functions ? definition->functions->rules : NULL, SHARED_RULES};
    Strings known = {0};
    for (size_t i = 0; i < COUNT_OF(lists); i++)
        for (const NamedRule *named = lists[i]; named && named->name; named++)
            if (text_equal(named->name, name))
                return named->rule;
    for (const NamedRule *named = SHARED_RULES; named->name; named++)
        PUSH(cx->arena, known, named->name);
    const Strings near = suggest_near(cx->arena, name, known, 1);
    FAIL(cx, row->place, "definition.rule-unknown", plain(name), plain(near.count ? near.items[0] : "by-person"));
    return NULL;
}

/* Reports an attribute that the rule needs and lacks, or has and does not read. */
static void check_parameter(Context *cx, const Node *row, const char *attribute, bool wanted)
{
    if (wanted && !node_has(row, attribute))
        FAIL(cx, row->place, "attribute-missing", plain(row->tag), plain(attribute));
    else if (!wanted && node_has(row, attribute))
        FAIL(cx, row->place, "definition.parameter-unused", plain(attribute));
}

static void take_named_rule(const Definition *definition, const NameScope *scope, const Node *row, RowRule *own)
{
    Context *cx = scope->cx;
    const Rule *rule = find_rule(cx, definition, row);
    if (!rule)
        return;
    const char *reads = own->rule.rests_on;
    if (!node_first(row) ||
        !rule->rests_on) /* its steps may leave it to a person, who then needs something to read */
        check_parameter(cx, row, "reads", !rule->rests_on);
    check_parameter(cx, row, "element", rule == &RULE_USE_MODEL);
    own->named = rule;
    own->rule =
        (Rule){rule->decide, rule->outcomes, node_has(row, "reads") || !rule->rests_on ? reads : rule->rests_on};
    if (node_has(row, "reads") && (rule->decide == decide_stated || rule->decide == decide_stated_if_any)) {
        const Element *element = schema_element(scope->schema, reads);
        if (!element || !(element->spec.traits & ELEMENT_TEXT) || !text_equal(element->spec.parents, "inventory"))
            FAIL(cx, row->place, "definition.no-prose", plain(reads));
        else if (rule->decide == decide_stated)
            key_check(scope, row->place, text_format(cx->arena, "statement.%s", reads));
    }
}

/* Where no other step gives the verdict, the row's rule does, or else its last step. */
static void take_steps(Definition *definition, const NameScope *scope, const Node *row, RowRule *own)
{
    own->steps = steps_read(definition, *scope, row);
    own->rule.decide = decide_by_steps;
    own->rule.outcomes |= steps_outcomes(scope->cx->arena, own->steps);
    if (node_has(row, "rule"))
        return;
    check_parameter(scope->cx, row, "element", false);
    const Node *last = node_first(row);
    while (last && last->next)
        last = last->next;
    if (!node_is(last, "verdict") || node_has(last, "when"))
        context_fail(scope->cx, row->place, "definition.verdict-needed");
}

static Requirement read_row(Definition *definition, const NameScope *scope, const Node *row)
{
    Context *cx = scope->cx;
    const char *id = node_code(row, "id"), *reads = tags_in(scope, row, "reads", "");
    RowRule *own = NEW(cx->arena, RowRule);
    *own = (RowRule){.rule.rests_on = reads ? reads : "", .element = tags_in(scope, row, "element", "")};
    if (grammar_is_name(cx, row, "id"))
        key_check(scope, row->place, text_format(cx->arena, "requirement.%s", id));
    if (node_has(row, "rule"))
        take_named_rule(definition, scope, row, own);
    if (node_first(row) || !node_has(row, "rule"))
        take_steps(definition, scope, row, own);
    return (Requirement){id, node_code(row, "clause"), node_equals(row, "force", "should") ? SHOULD : SHALL,
                         &own->rule};
}

static const char *described_in(const NameScope *scope, const Node *list)
{
    const char *text = node_code(list, "described");
    const Strings names = text ? text_split(scope->cx->arena, text, ' ') : (Strings){0};
    EACH(const char *, name, names) {
        if (!text_equal(*name, "spec") && !schema_attribute(scope->subject, *name))
            FAIL(scope->cx, list->place, "definition.attribute-unknown", plain("product"), plain(*name));
        else
            key_check(scope, list->place, text_format(scope->cx->arena, "field.product.%s", *name));
    }
    return text ? text : "function";
}

static Rulebook limits_in(const NameScope *scope, const Node *list)
{
    enum { MONTHS_A_YEAR = 12 };
    Context *cx = scope->cx;
    const Quantity *young = node_quantity(list, "young-months");
    const bool whole = !young || (young->value <= MONTHS_A_YEAR && young->value == (int)young->value);
    if (!whole)
        FAIL(cx, list->place, "definition.whole-number", plain(young->digits), plain("12"));
    grammar_bits(cx, list, "never-cut", "material auxiliary precious waste process stage capital");
    return (Rulebook){.emission_base =
                          (EmissionBase)grammar_index(cx->arena, list, "emission-base", GRAMMAR_EMISSION_BASES),
                      .mass_base = (MassBase)grammar_index(cx->arena, list, "mass-base", GRAMMAR_MASS_BASES),
                      .mass_below = node_flag(list, "mass-below"),
                      .never_cut = node_code(list, "never-cut"),
                      .waste_by_mass = node_flag(list, "waste-by-mass"),
                      .young_months = young && whole ? (int)young->value : 1, /* as the shared row is worded */
                      .described = described_in(scope, list),
                      .lesser_data_admitted = grammar_bits(cx, list, "lesser-data-admitted", STAGE_TAGS),
                      .upstream_prescribed = grammar_bits(cx, list, "upstream-prescribed", STAGE_TAGS),
                      .every_source = node_flag(list, "every-source")};
}

void rows_read(Definition *definition, NameScope scope)
{
    Context *cx = scope.cx;
    const Node *list = node_child(definition->root, "requirements");
    Rulebook *book = &definition->rulebook;
    *book = limits_in(&scope, list);
    LIST(Requirement) rows = {0};
    Map ids = {0};
    EACH_CHILD(node, list) {
        if (node_is(node, "data")) {
            const Stage stage = stage_from_tag(node_code(node, "stage"));
            book->primary[stage] = tags_in(&scope, node, "primary", "* leg");
            book->site[stage] = tags_in(&scope, node, "site", "* leg");
            continue;
        }
        const Requirement row = read_row(definition, &scope, node);
        if (!map_add(cx->arena, &ids, row.id))
            FAIL(cx, node->place, "definition.name-taken", plain(row.id));
        PUSH(cx->arena, rows, row);
    }
    if (!rows.count) /* or every study would conform to it */
        context_fail(cx, definition->root->place, "definition.rows-needed");
    PUSH(cx->arena, rows, (Requirement){0});
    book->tables[0] = rows.items;
}
