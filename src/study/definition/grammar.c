#include "study/definition/grammar.h"

#include "base/suggest.h"
#include "study/inventory/value.h"
#include "study/inventory/xsd.h"

#include <string.h>

// clang-format off
#define NEEDED(name) {name, VALUE_CODE, REQUIRED, NULL}
#define CODE(name) {name, VALUE_CODE, OPTIONAL, NULL}
#define FLAG(name) {name, VALUE_FLAG, OPTIONAL, NULL}
#define NUMBER(name, traits) {name, VALUE_NUMBER, traits, NULL}
#define CHOICE(name, traits, choices) {name, VALUE_CHOICE, traits, choices}
#define PROCESS CHOICE("process", OPTIONAL, "machining assembly handling")
#define AT CHOICE("at", OPTIONAL, "product scope report producer study")
#define SAYING NEEDED("rule"), NEEDED("say"), CODE("with"), AT
#define BLOCKS "begin line adjust finish doubts row if each group"
#define STEP(tag, ...) {tag, BLOCKS, 0, 0, ATTRIBUTES(__VA_ARGS__, CODE("when"))}

static const ElementSpec GRAMMAR[] = {
    {"standard", "", ELEMENT_ONCE, 0, ATTRIBUTES(
        CHOICE("version", REQUIRED, "1"), NEEDED("name"), FLAG("draft"), FLAG("unpublished"), CODE("stages"),
        CODE("whole-life"), FLAG("in-tonnes"), CODE("functions"))},
    {"elements", "standard", ELEMENT_ONCE, 0, NULL},
    {"element", "elements", 0, 0, ATTRIBUTES(
        NEEDED("tag"), CODE("in"), CHOICE("stage", OPTIONAL, STAGE_TAGS), CODE("traits"))},
    {"attribute", "element", 0, 0, ATTRIBUTES(
        NEEDED("name"), CHOICE("type", REQUIRED, GRAMMAR_TYPES), CODE("traits"), CODE("units"), CODE("choices"),
        CODE("source-of"))},
    {"defaults", "standard", ELEMENT_ONCE, 0, ATTRIBUTES(
        {"life", VALUE_QUANTITY, POSITIVE, "a"}, CODE("electricity"), CODE("heat"), FLAG("national-grid-in-use"),
        CHOICE("gwp", OPTIONAL, "annex ar4 ar5 ar6"), CHOICE("annex-report", OPTIONAL, "ar2 ar4 ar5 ar6"),
        CHOICE("annex-fallback", OPTIONAL, "ar4 ar5"), CODE("plain-methane"), FLAG("own-fuel-factors"),
        FLAG("net-exports"),
        CHOICE("upstream", OPTIONAL, GRAMMAR_UPSTREAM))},
    {"classes", "standard", ELEMENT_ONCE, 0, ATTRIBUTES(NEEDED("attribute"), NEEDED("reason"))},
    {"class", "classes", 0, 0, ATTRIBUTES(NEEDED("name"), CODE("values"), CODE("of"))},
    {"numbers", "standard", ELEMENT_ONCE, 0, NULL},
    {"number", "numbers", 0, 0, ATTRIBUTES(
        NEEDED("is"), CHOICE("stage", OPTIONAL, STAGE_TAGS), CODE("flow"), CODE("element"), PROCESS,
        FLAG("in-bought-part"))},
    {"allocation-number", "numbers", 0, 0, ATTRIBUTES(NEEDED("is"), FLAG("by-count"), PROCESS)},
    {"begin", "standard", ELEMENT_ONCE, 0, NULL},
    {"line", "standard", 0, 0, ATTRIBUTES(NEEDED("element"))},
    {"adjust", "standard", ELEMENT_ONCE, 0, ATTRIBUTES(NEEDED("element"))},
    {"finish", "standard", ELEMENT_ONCE, 0, NULL},
    {"doubts", "standard", ELEMENT_ONCE, 0, NULL},
    {"requirements", "standard", ELEMENT_ONCE, 0, ATTRIBUTES(
        CHOICE("emission-base", REQUIRED, GRAMMAR_EMISSION_BASES), CHOICE("mass-base", REQUIRED, GRAMMAR_MASS_BASES),
        FLAG("mass-below"), CODE("never-cut"), FLAG("waste-by-mass"), NUMBER("young-months", POSITIVE),
        CODE("described"), CODE("lesser-data-admitted"), CODE("upstream-prescribed"), FLAG("every-source"))},
    {"data", "requirements", 0, 0, ATTRIBUTES(CHOICE("stage", REQUIRED, STAGE_TAGS), CODE("primary"), CODE("site"))},
    {"row", "requirements", 0, 0, ATTRIBUTES(
        NEEDED("id"), NEEDED("clause"), CHOICE("force", OPTIONAL, "shall should"), CODE("rule"), CODE("reads"),
        CODE("element"))},

    {"let", BLOCKS, 0, 0, ATTRIBUTES(NEEDED("name"), NEEDED("value"), CODE("unit"))},
    {"if", BLOCKS, 0, 0, ATTRIBUTES(NEEDED("when"))},
    STEP("each", NEEDED("element"), CODE("list")),
    STEP("group", NEEDED("name")),
    STEP("show", NEEDED("name"), NEEDED("value"), CODE("unit"), NUMBER("digits", POSITIVE), NUMBER("places", OPTIONAL)),
    STEP("need", NEEDED("attribute"), NEEDED("reason")),
    STEP("forbid", NEEDED("attribute"), NEEDED("reason")),
    STEP("refuse", NEEDED("say"), CODE("with")),
    STEP("note", SAYING),
    STEP("warn", SAYING),
    STEP("unit", NEEDED("say"), FLAG("only")),
    STEP("output-unit", NEEDED("attribute"), NEEDED("unit"), NEEDED("say")),
    STEP("service-unit", {"size", VALUE_QUANTITY, POSITIVE, NULL}, CODE("say"), CODE("with"), FLAG("lifelong")),
    {"declared-unit", BLOCKS, 0, 0, ATTRIBUTES(CODE("when"))},
    STEP("scheme", NEEDED("stages")),
    STEP("post", NEEDED("value"), CHOICE("per", OPTIONAL, "year life"), CODE("factor"),
         CHOICE("flow", OPTIONAL, "resource waste recycling"), FLAG("apart"), CODE("number")),
    {"use-energy", BLOCKS, 0, 0, ATTRIBUTES(
        NEEDED("value"), CHOICE("per", OPTIONAL, "year life"), NEEDED("number"), CODE("name"))},
    STEP("indicator", NEEDED("key"), NEEDED("value"), NEEDED("unit"), CODE("printed"), FLAG("whole-life")),
    STEP("doubt", SAYING, CODE("about")),
    STEP("range", NEEDED("value"), NUMBER("least", REQUIRED | SIGNED), NUMBER("most", REQUIRED | SIGNED), CODE("unit"),
         SAYING, CODE("about")),
    STEP("shared-doubt", NEEDED("name")),
    STEP("verdict", CHOICE("is", REQUIRED, GRAMMAR_VERDICTS), CODE("rule"), CODE("say"), CODE("with"), AT,
         FLAG("internal-only")),
    {0},
};
// clang-format on

Schema grammar_schema(Arena *arena)
{
    Schema schema = {0};
    for (const ElementSpec *spec = GRAMMAR; spec->tag; spec++) {
        Element element = {.spec = *spec};
        for (const AttributeSpec *attribute = spec->attributes; attribute && attribute->name; attribute++)
            PUSH(arena, element.attributes, *attribute);
        PUSH(arena, schema, element);
    }
    return schema;
}

const char *grammar_xsd(Arena *arena, Map descriptions)
{
    const Schema schema = grammar_schema(arena);
    return xsd_of_schema(arena, &schema,
                         &(XsdNotes){"The definition of a standard for cfpress, version 1.", "", descriptions});
}

/* The nearest of the known names, or else all of them. */
static Phrase hint_among(const Context *cx, const char *wrong, Strings known)
{
    const Strings near = suggest_near(cx->arena, wrong, known, 1);
    Phrases all = {0};
    EACH(const char *, name, known)
        PUSH(cx->arena, all, plain(*name));
    return near.count ? SAY(cx, "did-you-mean", plain(near.items[0]))
                      : SAY(cx, "definition.these-are-known", phrase_or(word_list(cx, all), word(cx, "none")));
}

static void check_attributes(Context *cx, Node *node)
{
    EACH(Attribute, attribute, node->attributes) {
        const AttributeSpec *spec = schema_attribute(node->element, attribute->name);
        if (spec && *attribute->text) {
            value_check(cx, node->place, spec, attribute);
        } else if (spec) {
            FAIL(cx, node->place, "value-empty", plain(attribute->name));
        } else if (!text_starts(attribute->name, "xsi:")) {
            Strings known = {0};
            EACH(const AttributeSpec, other, node->element->attributes)
                PUSH(cx->arena, known, other->name);
            FAIL(cx, node->place, "attribute-unknown", plain(attribute->name), plain(node->tag),
                 hint_among(cx, attribute->name, known));
        }
    }
    EACH(const AttributeSpec, spec, node->element->attributes)
        if (spec->traits & REQUIRED && !node_has(node, spec->name))
            FAIL(cx, node->place, "attribute-missing", plain(node->tag), plain(spec->name));
}

static void check_node(Context *cx, const Schema *schema, Node *node)
{
    check_attributes(cx, node);
    if (node->text)
        FAIL(cx, node->place, "text-unexpected", plain(node->tag), plain(node->text));
    for (Node *child = node->first_child; child; child = child->next) {
        child->element = schema_element(schema, child->tag);
        if (!child->element || !text_among(node->tag, child->element->spec.parents)) {
            Strings known = {0};
            EACH(const Element, other, *schema)
                if (text_among(node->tag, other->spec.parents))
                    PUSH(cx->arena, known, other->spec.tag);
            FAIL(cx, child->place, "element-unknown", plain(child->tag), plain(node->tag),
                 hint_among(cx, child->tag, known));
        } else if (node_has_trait(child, ELEMENT_ONCE) && node_child(node, child->tag) != child) {
            FAIL(cx, child->place, "element-repeated", plain(child->tag), plain(node->tag));
        } else {
            check_node(cx, schema, child);
        }
    }
}

bool grammar_check(Context *cx, Node *root)
{
    const size_t errors = cx->errors;
    const Schema schema = grammar_schema(cx->arena);
    root->element = schema_element(&schema, "standard");
    if (node_is(root, "standard"))
        check_node(cx, &schema, root);
    else
        FAIL(cx, root->place, "definition.root", plain(root->tag));
    return cx->errors == errors;
}

static unsigned place_among(Strings known, const char *name)
{
    unsigned place = 0;
    while (place < known.count && !text_equal(known.items[place], name))
        place++;
    return place;
}

unsigned grammar_bits(Context *cx, const Node *node, const char *attribute, const char *known)
{
    if (!node_has(node, attribute))
        return 0;
    const Strings given = text_split(cx->arena, node_code(node, attribute), ' '),
                  all = text_split(cx->arena, known, ' ');
    unsigned bits = 0;
    EACH(const char *, name, given) {
        const unsigned place = place_among(all, *name);
        if (place < all.count)
            bits |= 1U << place;
        else if (**name)
            FAIL(cx, node->place, "definition.not-among", plain(*name), plain(known));
    }
    return bits;
}

unsigned grammar_index(Arena *arena, const Node *node, const char *attribute, const char *known)
{
    return node_has(node, attribute) ? place_among(text_split(arena, known, ' '), node_code(node, attribute)) : 0;
}

bool grammar_is_name(Context *cx, const Node *node, const char *attribute)
{
    return grammar_text_is_name(cx, node->place, node_code(node, attribute));
}

bool grammar_text_is_name(Context *cx, Place place, const char *name)
{
    enum { MOST_LETTERS = 40 };
    const size_t size = strspn(name, "abcdefghijklmnopqrstuvwxyz0123456789-");
    const bool sound = *name >= 'a' && !name[size] && size <= MOST_LETTERS;
    if (!sound)
        FAIL(cx, place, "definition.name", plain(name));
    return sound;
}
