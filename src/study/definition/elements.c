#include "study/definition/grammar.h"
#include "study/definition/parts.h"

#include <string.h>

#define LINE_HOLDERS STAGE_TAGS " process component"

typedef LIST(ElementSpec) ElementSpecs;

/* Where a standard follows no text, a study may name the rules that it follows. */
static const AttributeSpec NAMING_RULES[] = {{"rules", VALUE_TEXT, OPTIONAL, NULL}, {0}};

bool element_is_posted(const ElementSpec *spec)
{
    for (Stage stage = 0; stage < STAGE_COUNT; stage++)
        if (text_among(stage_tag(stage), spec->parents))
            return true;
    return text_among("process", spec->parents) || text_among("component", spec->parents);
}

static void check_units(Context *cx, const Node *node)
{
    const Strings units = text_split(cx->arena, node_code(node, "units"), ' ');
    Unit unit;
    EACH(const char *, text, units)
        if (!**text || !unit_parse(cx->arena, *text, &unit))
            FAIL(cx, node->place, "definition.unit-unknown", plain(*text));
}

static AttributeSpec read_attribute(Context *cx, const Node *node)
{
    const ValueType type = (ValueType)grammar_index(cx->arena, node, "type", GRAMMAR_TYPES);
    const char *name = node_code(node, "name"), *choices = node_code(node, "choices");
    grammar_is_name(cx, node, "name");
    if ((type == VALUE_CHOICE) != (choices != NULL) || (node_has(node, "source-of") && type != VALUE_TEXT) ||
        (node_has(node, "units") && type != VALUE_QUANTITY && type != VALUE_NUMBER) ||
        (choices && !text_equal(choices, text_lower(cx->arena, choices))))
        context_fail(cx, node->place, "definition.attribute-detail");
    else if (node_has(node, "units") && type == VALUE_QUANTITY)
        check_units(cx, node);
    if (text_ends(name, "-en") || text_ends(name, PREVIOUS_SUFFIX))
        FAIL(cx, node->place, "definition.name-taken", plain(name));
    /* In the order of AttributeTrait's bits. */
    const unsigned traits = grammar_bits(
        cx, node, "traits", "required positive signed periodic deducted capacity classifies of-service contained");
    const char *detail = choices ? choices : node_code(node, type == VALUE_TEXT ? "source-of" : "units");
    /* A number's unit is only a label, which value_check() compares with a folded text. */
    return (AttributeSpec){name, type, traits,
                           detail && type == VALUE_NUMBER ? text_key(cx->arena, detail) : detail};
}

static unsigned read_traits(Context *cx, const Node *node)
{
    static const ElementTrait TRAITS[] = {ELEMENT_ONCE,      ELEMENT_LINE,  ELEMENT_WHOLE_LIFE,
                                          ELEMENT_CONTAINER, ELEMENT_SAVES, ELEMENT_ADJUSTS};
    const unsigned bits = grammar_bits(cx, node, "traits", "once line whole-life container saves adjusts");
    unsigned traits = 0;
    for (size_t i = 0; i < COUNT_OF(TRAITS); i++)
        traits |= bits & 1U << i ? (unsigned)TRAITS[i] : 0;
    return traits;
}

static ElementSpec read_element(Context *cx, const Node *node)
{
    LIST(AttributeSpec) attributes = {0};
    Map names = {0};
    grammar_is_name(cx, node, "tag");
    EACH_CHILD(child, node) {
        const AttributeSpec spec = read_attribute(cx, child);
        if (!map_add(cx->arena, &names, spec.name))
            FAIL(cx, child->place, "definition.name-taken", plain(spec.name));
        PUSH(cx->arena, attributes, spec);
    }
    PUSH(cx->arena, attributes, (AttributeSpec){0});
    return (ElementSpec){.tag = node_code(node, "tag"),
                         .parents = node_has(node, "in") ? node_code(node, "in") : "",
                         .traits = read_traits(cx, node),
                         .stages = grammar_bits(cx, node, "stage", STAGE_TAGS),
                         .attributes = attributes.items};
}

void elements_read(Context *cx, Definition *definition)
{
    ElementSpecs specs = {0};
    Map tags = {0};
    EACH_CHILD(node, node_child(definition->root, "elements")) {
        const ElementSpec spec = read_element(cx, node);
        if (!map_add(cx->arena, &tags, spec.tag))
            FAIL(cx, node->place, "definition.name-taken", plain(spec.tag));
        PUSH(cx->arena, specs, spec);
    }
    if (node_flag(definition->root, "unpublished"))
        PUSH(cx->arena, specs, (ElementSpec){.tag = "report", .parents = "", .attributes = NAMING_RULES});
    PUSH(cx->arena, specs, (ElementSpec){0});
    definition->standard.dialect.elements = specs.items;
}

/* An element that all standards have may only gain attributes. */
static void check_addition(Context *cx, const Node *node, const Element *shared)
{
    if (node_has(node, "in") || node_has(node, "stage") || node_has(node, "traits"))
        FAIL(cx, node->place, "definition.shared-element", plain(shared->spec.tag));
    EACH_CHILD(child, node)
        if (schema_attribute(shared, node_code(child, "name")))
            FAIL(cx, child->place, "definition.name-taken", plain(node_code(child, "name")));
}

/* A new element stands among the lines, in the product, in a material, or in an element defined before it. */
static void check_new(const NameScope *scope, const Node *node, const Element *element, const char *earlier)
{
    Context *cx = scope->cx;
    const char *tag = element->spec.tag;
    const Strings parents = text_split(cx->arena, element->spec.parents, ' ');
    const char *known = text_format(cx->arena, LINE_HOLDERS " product material%s", earlier);
    if (!node_has(node, "in"))
        FAIL(cx, node->place, "attribute-missing", plain(node->tag), plain("in"));
    EACH(const char *, parent, parents)
        if (**parent && !text_among(*parent, known))
            FAIL(cx, node->place, "definition.not-among", plain(*parent), plain(known));
    const unsigned traits = element->spec.traits, adjusting = ELEMENT_ADJUSTS | ELEMENT_ONCE;
    if (element_is_posted(&element->spec) && !(traits & ELEMENT_LINE))
        FAIL(cx, node->place, "definition.no-line", plain(tag));
    if ((text_among("material", element->spec.parents) || traits & ELEMENT_ADJUSTS) &&
        (traits != adjusting || !text_equal(element->spec.parents, "material")))
        FAIL(cx, node->place, "definition.adjusting", plain(tag));
    if (element_is_posted(&element->spec))
        key_check(scope, node->place, text_format(cx->arena, "element.%s", tag));
}

/* A trait that nothing would read is refused, since its attribute would count for nothing. */
static void check_traits(const NameScope *scope, const Node *node, const AttributeSpec *spec)
{
    static const struct {
        AttributeTrait trait;
        const char *name, *tags, *types;
    } USES[] = {{DEDUCTED, "deducted", "electricity heat", "quantity"},
                {CAPACITY, "capacity", "product", "quantity"},
                {CLASSIFIES, "classifies", "product", "text code choice"},
                {OF_SERVICE, "of-service", "product", "text code choice"},
                {CONTAINED, "contained", "material", "text code choice"}};
    Context *cx = scope->cx;
    const char *tag = node_code(node->parent, "tag");
    for (size_t i = 0; i < COUNT_OF(USES); i++)
        if (spec->traits & USES[i].trait &&
            (!text_among(tag, USES[i].tags) || !text_among(node_code(node, "type"), USES[i].types)))
            FAIL(cx, node->place, "definition.trait-misplaced", plain(USES[i].name), plain(USES[i].tags),
                 plain(USES[i].types));
    if (text_equal(spec->name, "exported") && text_equal(tag, "electricity") && !(spec->traits & DEDUCTED))
        FAIL(cx, node->place, "definition.trait-needed", plain(spec->name), plain("deducted"));
    if (spec->traits & DEDUCTED && spec->traits & SIGNED)
        FAIL(cx, node->place, "definition.parameter-unused", plain("signed"));
    if (spec->traits & DEDUCTED)
        key_check(scope, node->place, text_format(cx->arena, "stated.%s", spec->name));
    if (spec->traits & CLASSIFIES)
        key_check(scope, node->place, text_format(cx->arena, "field.product.%s", spec->name));
}

static void check_attributes(const NameScope *scope, const Node *parent, const Element *element)
{
    Context *cx = scope->cx;
    EACH_CHILD(node, parent) {
        check_traits(scope, node, schema_attribute(element, node_code(node, "name")));
        const char *figures = node_code(node, "source-of");
        const Strings names = figures ? text_split(cx->arena, figures, ' ') : (Strings){0};
        EACH(const char *, name, names)
            if (!schema_attribute(element, *name))
                FAIL(cx, node->place, "definition.attribute-unknown", plain(element->spec.tag), plain(*name));
    }
}

void elements_check(const Definition *definition, const NameScope *scope)
{
    Arena *arena = scope->cx->arena;
    const Schema shared = schema_build(arena, (Dialects){0});
    Buffer earlier = {.arena = arena};
    EACH_CHILD(node, node_child(definition->root, "elements")) {
        const char *tag = node_code(node, "tag");
        check_attributes(scope, node, schema_element(scope->schema, tag));
        if (schema_element(&shared, tag)) {
            check_addition(scope->cx, node, schema_element(&shared, tag));
        } else {
            check_new(scope, node, schema_element(scope->schema, tag), buffer_text(&earlier));
            buffer_format(&earlier, " %s", tag);
        }
    }
}
