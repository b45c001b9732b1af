#include "study/definition/classes.h"
#include "study/definition/grammar.h"
#include "study/definition/parts.h"
#include "study/footprint/origin.h"
#include "study/inventory/xml.h"

const Definition *definition_of(const Standard *standard)
{
    _Static_assert(offsetof(Definition, standard) == 0, "a definition begins with its standard");
    return (const Definition *)standard;
}

/* ---- What the ledger and the audit call ---- */

static void begin(Tally *tally)
{
    const Definition *definition = definition_of(tally->standard);
    tally_unit_product(tally, "unit.product");
    if (definition->classes)
        tally_need(tally, tally->inventory->product, node_code(definition->classes, "attribute"),
                   own_key(tally->cx, tally->standard->dialect.id, node_code(definition->classes, "reason")));
    if (definition->functions && definition->functions->begin)
        definition->functions->begin(tally);
    steps_compute(tally, definition->begin);
}

static const ElementSteps *line_of(const Definition *definition, const char *tag)
{
    EACH(const ElementSteps, line, definition->lines)
        if (text_equal(line->element, tag))
            return line;
    return NULL;
}

static void post_own_line(Tally *tally, Item *item)
{
    const Definition *definition = definition_of(tally->standard);
    const ElementSteps *line = line_of(definition, item->node->tag);
    if (line)
        steps_post_line(tally, line->steps, item);
    else
        definition->functions->own_line(tally, item);
}

static void post_material(Tally *tally, Item *item, Entry entry)
{
    const ElementSteps *adjustment = &definition_of(tally->standard)->adjustment;
    const Node *element = node_child(item->node, adjustment->element);
    if (element)
        steps_adjust(tally, adjustment->steps, item, element, entry);
    else
        tally_post(tally, item, entry);
}

static void finish(Tally *tally)
{
    steps_compute(tally, definition_of(tally->standard)->finish);
}

static void find_doubts(Audit *audit)
{
    const Definition *definition = definition_of(audit->ledger->standard);
    if (definition->functions && definition->functions->find_doubts)
        definition->functions->find_doubts(audit);
    steps_doubt(audit, definition->doubts);
}

/* Whether the attribute is not given, or has this value. */
static bool allows(const Node *node, const char *attribute, const char *value)
{
    return !node_has(node, attribute) || node_equals(node, attribute, value);
}

static const char *formula_number(const Ledger *ledger, const Entry *entry)
{
    const Item *item = entry->item;
    const bool bought = ledger->inventory->as_method_2 ? item->component != NULL : item_is_in_bought_part(item);
    EACH(const FormulaNumber, number, definition_of(ledger->standard)->numbers) {
        const Node *node = number->node;
        if ((!number->flows || number->flows & 1U << entry->flow) && node_is(node, "number") &&
            allows(node, "stage", stage_tag(item->stage)) && allows(node, "element", item->node->tag) &&
            allows(node, "process", node_code(item->process, "kind")) &&
            allows(node, "in-bought-part", bought ? "true" : "false"))
            return node_code(node, "is");
    }
    return "—";
}

static const char *allocation_number(const Standard *standard, const Node *process, bool by_count)
{
    EACH(const FormulaNumber, number, definition_of(standard)->numbers)
        if (node_is(number->node, "allocation-number") &&
            allows(number->node, "process", node_code(process, "kind")) &&
            allows(number->node, "by-count", by_count ? "true" : "false"))
            return node_code(number->node, "is");
    return NULL;
}

/* ---- Reading ---- */

static StageSet stages_in(Context *cx, const Node *node, const char *attribute, StageSet otherwise)
{
    const StageSet stages = grammar_bits(cx, node, attribute, STAGE_TAGS);
    return stages ? stages : otherwise;
}

Definition *definition_open(Context *cx, const char *path, Bytes bytes)
{
    const size_t errors = cx->errors;
    Node *root = xml_parse(cx, path, bytes);
    if (!root || !grammar_check(cx, root))
        return NULL;
    Definition *definition = NEW(cx->arena, Definition);
    definition->root = root;
    definition->classes = node_child(root, "classes");
    grammar_is_name(cx, root, "name");
    definition->standard.dialect =
        (Dialect){node_code(root, "name"), stages_in(cx, root, "stages", STAGES_ALL), NULL};
    elements_read(cx, definition);
    return cx->errors == errors ? definition : NULL;
}

static void read_functions(Context *cx, Definition *definition, const NamedFunctions *const *all)
{
    const char *name = node_code(definition->root, "functions");
    Buffer known = {.arena = cx->arena};
    for (; name && *all; all++) {
        definition->functions = text_equal((*all)->name, name) ? *all : definition->functions;
        buffer_format(&known, "%s%s", known.size ? " " : "", (*all)->name);
    }
    if (name && !definition->functions)
        FAIL(cx, definition->root->place, "definition.not-among", plain(name), plain(buffer_text(&known)));
}

static void read_standard(Context *cx, Definition *definition)
{
    const Node *root = definition->root, *defaults = node_child(root, "defaults");
    const Quantity *life = node_quantity(defaults, "life");
    const NamedFunctions *functions = definition->functions;
    definition->standard =
        (Standard){.dialect = definition->standard.dialect,
                   .draft = node_flag(root, "draft"),
                   .unpublished = node_flag(root, "unpublished"),
                   .whole_life = stages_in(cx, root, "whole-life", STAGES_ALL),
                   .result_unit = node_flag(root, "in-tonnes") ? "tCO2e" : "kgCO2e",
                   .default_life_years = life ? life->value : 0,
                   .default_electricity = node_code(defaults, "electricity"),
                   .default_heat = node_code(defaults, "heat"),
                   .default_gwp = node_has(defaults, "gwp") ? node_code(defaults, "gwp") : "ar6",
                   .annex_report = node_code(defaults, "annex-report"),
                   .annex_fallback = node_code(defaults, "annex-fallback"),
                   .plain_methane = node_code(defaults, "plain-methane"),
                   .net_exports = node_flag(defaults, "net-exports"),
                   .own_fuel_factors = node_flag(defaults, "own-fuel-factors"),
                   .national_grid_in_use = node_flag(defaults, "national-grid-in-use"),
                   .upstream = (UpstreamPolicy)grammar_index(cx->arena, defaults, "upstream", GRAMMAR_UPSTREAM),
                   .rulebook = &definition->rulebook,
                   .find_doubts = find_doubts,
                   .weighs_use_energy = functions && functions->weighs_use_energy,
                   .begin = begin,
                   .own_line = post_own_line,
                   .post_material = node_child(root, "adjust") ? post_material : NULL,
                   .end_stage = functions ? functions->end_stage : NULL,
                   .finish = finish,
                   .formula = formula_number,
                   .allocation_formula = allocation_number};
}

static void read_numbers(Definition *definition, const NameScope *scope)
{
    EACH_CHILD(node, node_child(definition->root, "numbers")) {
        if (node_has(node, "element") && !schema_element(scope->schema, node_code(node, "element")))
            FAIL(scope->cx, node->place, "definition.element-unknown", plain(node_code(node, "element")));
        const FormulaNumber number = {node, grammar_bits(scope->cx, node, "flow", GRAMMAR_FLOWS)};
        PUSH(scope->cx->arena, definition->numbers, number);
    }
}

static NameScope at_moment(NameScope scope, Moment moment)
{
    scope.moment = moment;
    return scope;
}

static const ElementSpec *own_element(const Definition *definition, const char *tag)
{
    for (const ElementSpec *spec = definition->standard.dialect.elements; spec->tag; spec++)
        if (text_equal(spec->tag, tag))
            return spec;
    return NULL;
}

static void read_element_steps(Definition *definition, NameScope scope, const Node *block)
{
    static const Binding ACTIVITY = {.name = "activity", .type = {.any_dimension = true, .terms = 1}};
    const bool adjusts = node_is(block, "adjust");
    const char *tag = node_code(block, "element");
    const ElementSpec *spec = own_element(definition, tag);
    if (!spec || (adjusts ? !(spec->traits & ELEMENT_ADJUSTS) : !element_is_posted(spec))) {
        FAIL(scope.cx, block->place, adjusts ? "definition.adjusting" : "definition.no-line", plain(tag));
        return;
    }
    if (line_of(definition, tag))
        FAIL(scope.cx, block->place, "definition.name-taken", plain(tag));
    scope.moment = adjusts ? AT_ADJUST : AT_LINE;
    scope.subject = schema_element(scope.schema, tag);
    scope.has_line = true;
    scope.bindings = adjusts ? &ACTIVITY : NULL;
    const ElementSteps read = {tag, steps_read(definition, scope, block)};
    if (adjusts)
        definition->adjustment = read;
    else
        PUSH(scope.cx->arena, definition->lines, read);
}

/* An element that nothing posts would count as zero. */
static void check_all_are_posted(Context *cx, const Definition *definition)
{
    const bool in_c = definition->functions && definition->functions->own_line;
    EACH_CHILD(node, node_child(definition->root, "elements")) {
        const ElementSpec *spec = own_element(definition, node_code(node, "tag"));
        if (spec && ((element_is_posted(spec) && !in_c && !line_of(definition, spec->tag)) ||
                     (spec->traits & ELEMENT_ADJUSTS && !text_equal(definition->adjustment.element, spec->tag))))
            FAIL(cx, node->place, "definition.steps-needed", plain(spec->tag));
    }
}

bool definition_complete(Context *cx, Definition *definition, DefinitionSetting setting)
{
    const size_t errors = cx->errors;
    const Node *root = definition->root;
    read_functions(cx, definition, setting.functions);
    read_standard(cx, definition);
    const Schema schema = schema_of(cx->arena, &definition->standard.dialect);
    const NameScope scope = {.cx = cx,
                             .standard = definition->standard.dialect.id,
                             .schema = &schema,
                             .classes = definition->classes,
                             .checks_words = setting.checks_words,
                             .subject = schema_element(&schema, "product")};
    key_check(&scope, root->place, "title");
    elements_check(definition, &scope);
    classes_check(cx, definition->classes, scope.subject);
    if (definition->classes)
        key_check(&scope, definition->classes->place, node_code(definition->classes, "reason"));
    read_numbers(definition, &scope);
    definition->begin = steps_read(definition, at_moment(scope, AT_BEGIN), node_child(root, "begin"));
    EACH_CHILD(block, root)
        if (node_is(block, "line") || node_is(block, "adjust"))
            read_element_steps(definition, scope, block);
    check_all_are_posted(cx, definition);
    definition->finish = steps_read(definition, at_moment(scope, AT_FINISH), node_child(root, "finish"));
    definition->doubts = steps_read(definition, at_moment(scope, AT_DOUBTS), node_child(root, "doubts"));
    rows_read(definition, at_moment(scope, AT_ROW));
    return cx->errors == errors;
}
