#include "study/definition/definition.h"
#include "study/definition/grammar.h"
#include "study/definition/parts.h"
#include "study/definition/shared_doubts.h"

#include <string.h>

typedef struct {
    Definition *definition;
    NameScope scope; /* a step that gives a name adds it here, for the steps after it */
    Context *cx;
} StepReader;

static void bind(StepReader *r, const Node *node, OperandType type)
{
    const char *name = node_code(node, "name");
    OperandType other;
    if (strchr(name, '.') || name_type(&r->scope, name, &other))
        FAIL(r->cx, node->place, "definition.name-taken", plain(name));
    Binding *binding = NEW(r->cx->arena, Binding);
    *binding = (Binding){.name = name, .type = type, .earlier = r->scope.bindings};
    r->scope.bindings = binding;
}

/* Whether the step's value was read, and can be given in its `unit` if it names one. */
static bool has_fitting_value(const StepReader *r, const BlockStep *step)
{
    const char *unit = node_code(step->node, "unit");
    return step->value && (!unit || formula_fits_unit(r->cx, step->node->place, step->value, unit));
}

static void read_let(StepReader *r, BlockStep *step)
{
    if (!has_fitting_value(r, step))
        return;
    OperandType type = step->value->type;
    type.terms = node_has(step->node, "unit") ? 1 : type.terms;
    bind(r, step->node, type);
}

static void read_block(StepReader *r, BlockStep *step)
{
    step->steps = steps_read(r->definition, r->scope, step->node);
}

/* Whether the element can stand within the product or a stage. A parent comes before its child in the schema. */
static bool stands_in_study(Arena *arena, const Schema *schema, const ElementSpec *spec)
{
    if (element_is_posted(spec) || text_among("product", spec->parents))
        return true;
    const Element *parent =
        *spec->parents ? schema_element(schema, text_split(arena, spec->parents, ' ').items[0]) : NULL;
    return parent && &parent->spec < spec && stands_in_study(arena, schema, &parent->spec);
}

/* Within another <each>, it runs for that element's children, and sees that element's attributes too. */
static void read_each(StepReader *r, BlockStep *step)
{
    const char *tag = node_code(step->node, "element");
    const bool nested = r->scope.in_each;
    NameScope inner = r->scope;
    inner.subject = schema_element(inner.schema, tag);
    if (!inner.subject) {
        FAIL(r->cx, step->node->place, "definition.element-unknown", plain(tag));
        return;
    }
    const ElementSpec *spec = &inner.subject->spec;
    step->over_lines =
        !nested && (spec->traits & ELEMENT_ADJUSTS || (spec->traits & ELEMENT_LINE && element_is_posted(spec)));
    inner.outer = nested ? &r->scope : NULL;
    inner.in_each = true;
    inner.has_line = inner.has_line || step->over_lines;
    if (nested && !text_among(r->scope.subject->spec.tag, spec->parents))
        FAIL(r->cx, step->node->place, "definition.no-child", plain(tag), plain(r->scope.subject->spec.tag));
    else if (!stands_in_study(r->cx->arena, inner.schema, spec))
        FAIL(r->cx, step->node->place, "definition.no-line", plain(tag));
    else if (node_has(step->node, "list") && inner.moment != AT_FINISH)
        FAIL(r->cx, step->node->place, "definition.step-misplaced", plain(step->node->tag));
    else
        step->steps = steps_read(r->definition, inner, step->node);
}

static void read_show(StepReader *r, BlockStep *step)
{
    enum { MOST_DIGITS = 12 };
    const Quantity *digits = node_quantity(step->node, node_has(step->node, "places") ? "places" : "digits");
    has_fitting_value(r, step);
    if (digits && (digits->value > MOST_DIGITS || digits->value != (int)digits->value))
        FAIL(r->cx, step->node->place, "definition.whole-number", plain(digits->digits), plain("12"));
}

/* NULL after an error. */
static const AttributeSpec *find_attribute(const StepReader *r, const Node *node, const char *name)
{
    const AttributePath path = attribute_path(r->cx->arena, name, r->scope.subject->spec.tag);
    const AttributeSpec *spec = schema_attribute(schema_element(r->scope.schema, path.tag), path.name);
    if (!spec)
        FAIL(r->cx, node->place, "definition.attribute-unknown", plain(path.tag), plain(path.name));
    return spec;
}

static void read_attribute(StepReader *r, BlockStep *step)
{
    find_attribute(r, step->node, node_code(step->node, "attribute"));
}

static void read_output_unit(StepReader *r, BlockStep *step)
{
    const char *name = node_code(step->node, "attribute");
    const AttributeSpec *spec = strchr(name, '.') ? NULL : schema_attribute(r->scope.subject, name);
    if (!spec || !(spec->traits & POSITIVE))
        FAIL(r->cx, step->node->place, "definition.output-attribute", plain(name));
    else
        formula_fits_unit(r->cx, step->node->place, formula_read(&r->scope, step->node->place, name),
                          node_code(step->node, "unit"));
}

static void read_service_unit(StepReader *r, BlockStep *step)
{
    const AttributeSpec *service = find_attribute(r, step->node, "service"),
                        *unit = find_attribute(r, step->node, "service-unit");
    if (node_has(step->node, "size") != node_has(step->node, "say"))
        FAIL(r->cx, step->node->place, "attribute-missing", plain(step->node->tag),
             plain(node_has(step->node, "size") ? "say" : "size"));
    if (service && (service->type != VALUE_MEASURE || !(service->traits & POSITIVE)))
        FAIL(r->cx, step->node->place, "definition.output-attribute", plain(service->name));
    if (unit && (unit->type != VALUE_MEASURE || !(unit->traits & POSITIVE)))
        FAIL(r->cx, step->node->place, "definition.output-attribute", plain(unit->name));
}

static void read_scheme(StepReader *r, BlockStep *step)
{
    r->definition->scheme_stages = grammar_bits(r->cx, step->node, "stages", STAGE_TAGS);
    if (r->definition->standard.default_life_years <= 0)
        context_fail(r->cx, step->node->place, "definition.life-needed");
}

/* A line in a yearly process is multiplied by the life already. One that cannot stand in such a process must say
 * what time its formula is for, since no study can. */
static void check_yearly(const StepReader *r, const Node *node)
{
    const ElementSpec *spec = &r->scope.subject->spec;
    const bool whole_life = spec->traits & ELEMENT_WHOLE_LIFE;
    if (node_has(node, "per") && !whole_life)
        FAIL(r->cx, node->place, "definition.whole-life-needed", plain(spec->tag));
    else if (!node_has(node, "per") && whole_life && spec->stages == STAGE_BIT(STAGE_USE))
        context_fail(r->cx, node->place, "definition.per-needed");
}

static void read_post(StepReader *r, BlockStep *step)
{
    const char *factor = node_code(step->node, "factor");
    formula_yields(r->cx, step->node->place, step->value, YIELDS_FIGURE);
    check_yearly(r, step->node);
    if (!factor && r->scope.moment == AT_ADJUST)
        return;
    const AttributeSpec *spec = schema_attribute(r->scope.subject, factor ? factor : "factor");
    if (!spec || spec->type != VALUE_FACTOR)
        FAIL(r->cx, step->node->place, "definition.factor-needed", plain(r->scope.subject->spec.tag),
             plain(factor ? factor : "factor"));
    else if (r->scope.moment == AT_ADJUST)
        key_check(&r->scope, step->node->place, text_format(r->cx->arena, "detail.%s", factor));
}

static void read_use_energy(StepReader *r, BlockStep *step)
{
    formula_fits_unit(r->cx, step->node->place, step->value, "kWh");
    check_yearly(r, step->node);
    if (r->scope.subject->spec.stages != STAGE_BIT(STAGE_USE))
        FAIL(r->cx, step->node->place, "definition.use-stage-needed", plain(r->scope.subject->spec.tag));
    if (node_has(step->node, "name"))
        bind(r, step->node, (OperandType){.dimension = DIMENSION_OF(BASE_ENERGY), .may_lack = true, .terms = 1});
}

static void read_indicator(StepReader *r, BlockStep *step)
{
    has_fitting_value(r, step);
    key_check(&r->scope, step->node->place,
              text_format(r->cx->arena, "indicator.%s", node_code(step->node, "key")));
}

static void read_range(StepReader *r, BlockStep *step)
{
    const char *unit = node_code(step->node, "unit");
    if (!unit && step->value && !step->value->type.any_dimension &&
        !dimension_equal(step->value->type.dimension, DIMENSION_NONE))
        FAIL(r->cx, step->node->place, "definition.range-unit",
             plain(dimension_text(r->cx->arena, step->value->type.dimension)));
    else
        formula_fits_unit(r->cx, step->node->place, step->value, unit ? unit : "");
    if (node_quantity(step->node, "least")->value > node_quantity(step->node, "most")->value)
        context_fail(r->cx, step->node->place, "definition.range-reversed");
}

static void read_shared_doubt(StepReader *r, BlockStep *step)
{
    const char *name = node_code(step->node, "name"), *known = shared_doubt_names(r->cx->arena);
    if (!text_among(name, known))
        FAIL(r->cx, step->node->place, "definition.not-among", plain(name), plain(known));
}

/* A row that is not met must say why. */
static void read_verdict(StepReader *r, BlockStep *step)
{
    if (node_equals(step->node, "is", "not-met") && !node_has(step->node, "say"))
        FAIL(r->cx, step->node->place, "attribute-missing", plain(step->node->tag), plain("say"));
}

static const struct {
    const char *tag;
    unsigned moments;
    void (*read)(StepReader *r, BlockStep *step); /* what is particular to it, or NULL */
} KINDS[] = {
    [STEP_LET] = {"let", AT_ANY_MOMENT, read_let},
    [STEP_IF] = {"if", AT_ANY_MOMENT, read_block},
    [STEP_EACH] = {"each", AFTER_POSTING, read_each},
    [STEP_GROUP] = {"group", WHILE_COMPUTING, read_block},
    [STEP_SHOW] = {"show", WHILE_COMPUTING, read_show},
    [STEP_NEED] = {"need", WHILE_COMPUTING, read_attribute},
    [STEP_FORBID] = {"forbid", WHILE_COMPUTING, read_attribute},
    [STEP_REFUSE] = {"refuse", WHILE_COMPUTING, NULL},
    [STEP_NOTE] = {"note", WHILE_COMPUTING | AT_ROW, NULL},
    [STEP_WARN] = {"warn", WHILE_COMPUTING | AT_ROW, NULL},
    [STEP_UNIT] = {"unit", AT_BEGIN, NULL},
    [STEP_OUTPUT_UNIT] = {"output-unit", AT_BEGIN, read_output_unit},
    [STEP_SERVICE_UNIT] = {"service-unit", AT_BEGIN, read_service_unit},
    [STEP_DECLARED_UNIT] = {"declared-unit", AT_FINISH, NULL},
    [STEP_SCHEME] = {"scheme", AT_BEGIN, read_scheme},
    [STEP_POST] = {"post", WHILE_POSTING, read_post},
    [STEP_USE_ENERGY] = {"use-energy", AT_LINE, read_use_energy},
    [STEP_INDICATOR] = {"indicator", AT_FINISH, read_indicator},
    [STEP_DOUBT] = {"doubt", AT_DOUBTS, NULL},
    [STEP_RANGE] = {"range", AT_DOUBTS, read_range},
    [STEP_SHARED_DOUBT] = {"shared-doubt", AT_DOUBTS, read_shared_doubt},
    [STEP_VERDICT] = {"verdict", AT_ROW, read_verdict},
};

static const Formula *formula_in(const StepReader *r, const Node *node, const char *attribute)
{
    return node_has(node, attribute) ? formula_read(&r->scope, node->place, node_code(node, attribute)) : NULL;
}

static void read_message(const StepReader *r, BlockStep *step)
{
    const Node *node = step->node;
    const char *key = node_code(node, node_has(node, "say") ? "say" : "reason");
    if (key)
        key_check(&r->scope, node->place, key);
    if (node_has(node, "rule"))
        grammar_is_name(r->cx, node, "rule");
    const Strings arguments =
        node_has(node, "with") ? text_split(r->cx->arena, node_code(node, "with"), ';') : (Strings){0};
    EACH(const char *, argument, arguments)
        PUSH(r->cx->arena, step->with, formula_read(&r->scope, node->place, *argument));
}

static BlockStep read_step(StepReader *r, const Node *node)
{
    BlockStep step = {.node = node};
    while (step.kind < STEP_VERDICT && !text_equal(KINDS[step.kind].tag, node->tag))
        step.kind++;
    if (!(KINDS[step.kind].moments & r->scope.moment)) {
        FAIL(r->cx, node->place, "definition.step-misplaced", plain(node->tag));
        return step;
    }
    step.when = formula_in(r, node, "when");
    formula_yields(r->cx, node->place, step.when, YIELDS_TRUTH);
    step.value = formula_in(r, node, "value");
    read_message(r, &step);
    if (KINDS[step.kind].read)
        KINDS[step.kind].read(r, &step);
    return step;
}

BlockSteps steps_read(Definition *definition, NameScope scope, const Node *block)
{
    StepReader r = {definition, scope, scope.cx};
    BlockSteps steps = {0};
    EACH_CHILD(node, block) {
        const size_t errors = r.cx->errors;
        const BlockStep step = read_step(&r, node);
        PUSH(r.cx->arena, steps, step);
        if (step.kind == STEP_LET && r.cx->errors > errors) /* each use of its name would be another error */
            break;
    }
    return steps;
}

unsigned steps_outcomes(Arena *arena, BlockSteps steps)
{
    unsigned outcomes = 0;
    EACH(const BlockStep, step, steps) {
        outcomes |= steps_outcomes(arena, step->steps);
        if (step->kind == STEP_VERDICT)
            outcomes |= 1U << grammar_index(arena, step->node, "is", GRAMMAR_VERDICTS);
        if (step->when && step->when->type.may_lack)
            outcomes |= CAN_LACK_DATA;
    }
    return outcomes;
}
