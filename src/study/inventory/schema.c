#include "study/inventory/schema.h"

#include "study/inventory/sections.h"

#include <string.h>

#define IN_LINES STAGE_TAGS " process component"
#define METERED "material electricity heat fuel resource emission removal waste"
#define TEXT(name)                                                                                                 \
    {                                                                                                              \
        name, VALUE_TEXT, OPTIONAL, NULL                                                                           \
    }
#define CODE(name)                                                                                                 \
    {                                                                                                              \
        name, VALUE_CODE, OPTIONAL, NULL                                                                           \
    }
#define FLAG(name)                                                                                                 \
    {                                                                                                              \
        name, VALUE_FLAG, OPTIONAL, NULL                                                                           \
    }
#define DATE(name)                                                                                                 \
    {                                                                                                              \
        name, VALUE_DATE, OPTIONAL, NULL                                                                           \
    }
#define FACTOR(name)                                                                                               \
    {                                                                                                              \
        name, VALUE_FACTOR, OPTIONAL, NULL                                                                         \
    }
#define MASS(name)                                                                                                 \
    {                                                                                                              \
        name, VALUE_QUANTITY, OPTIONAL, "kg"                                                                       \
    }
#define AMOUNT                                                                                                     \
    {                                                                                                              \
        "amount", VALUE_QUANTITY, REQUIRED | PERIODIC, NULL                                                        \
    }
#define DATA                                                                                                       \
    {                                                                                                              \
        "data", VALUE_CHOICE, OPTIONAL, "site primary secondary"                                                   \
    }
#define UNCERTAINTY                                                                                                \
    {"gsd", VALUE_GSD, OPTIONAL, NULL},                                                                            \
    {                                                                                                              \
        "pedigree", VALUE_PEDIGREE, OPTIONAL, NULL                                                                 \
    }
#define JOURNEY                                                                                                    \
    {"mode", VALUE_CHOICE, OPTIONAL, "road rail water air"}, TEXT("vehicle"),                                      \
        {"distance", VALUE_QUANTITY, REQUIRED | PERIODIC, "km"}, FACTOR("factor"), FACTOR_SOURCE, TEXT("region"),  \
        {"quantity", VALUE_COUNT, PERIODIC, NULL}, TEXT("energy")
#define TARGET                                                                                                     \
    {                                                                                                              \
        "target", VALUE_CODE, REQUIRED, NULL                                                                       \
    }
#define TARGET_KIND                                                                                                \
    {                                                                                                              \
        "target-kind", VALUE_CHOICE, OPTIONAL, "family factor"                                                     \
    }
#define STAGE(tag)                                                                                                 \
    {                                                                                                              \
        tag, "inventory", ELEMENT_ONCE, 0, ATTRIBUTES(TEXT("description"), DATA, TEXT("source"))                   \
    }
#define PROSE(tag, parent)                                                                                         \
    {                                                                                                              \
        tag, parent, ELEMENT_ONCE | ELEMENT_TEXT, 0, NULL                                                          \
    }

static const AttributeSpec LINE_ATTRIBUTES[] = {TEXT("name"), CODE("id"),  DATA, TEXT("source"),
                                                UNCERTAINTY,  CODE("for"), {0}};

// clang-format off
static const ElementSpec SHARED[] = {
    {"inventory", "", ELEMENT_ONCE, 0, ATTRIBUTES(
        {"version", VALUE_CHOICE, REQUIRED, "1"}, {"standard", VALUE_CODE, REQUIRED, NULL})},
    {"report", "inventory", ELEMENT_ONCE, 0, ATTRIBUTES(
        CODE("number"), DATE("date"), TEXT("issuer"), TEXT("client"), TEXT("applicant"), CODE("logo"),
        CODE("standard-number"), CODE("revision"), TEXT("revision-reason"))},
    {"producer", "inventory", ELEMENT_ONCE | ELEMENT_TEXT, 0, ATTRIBUTES(
        TEXT("name"), TEXT("address"), TEXT("representative"), TEXT("contact"), CODE("phone"), TEXT("factory"),
        CODE("urn"))},
    {"product", "inventory", ELEMENT_ONCE, 0, ATTRIBUTES(
        TEXT("name"), TEXT("model"), TEXT("type"), TEXT("function"), CODE("serial"), CODE("image"),
        {"net-mass", VALUE_QUANTITY, POSITIVE, "kg"}, {"gross-mass", VALUE_QUANTITY, POSITIVE, "kg"},
        {"lifetime", VALUE_QUANTITY, POSITIVE, "a"}, {"biogenic-carbon", VALUE_QUANTITY, OPTIONAL, "kgC kg"},
        {"fossil-carbon", VALUE_QUANTITY, OPTIONAL, "kgC kg"}, CODE("urn"))},
    PROSE("description", "product"),
    {"spec", "product", 0, 0, ATTRIBUTES({"name", VALUE_TEXT, REQUIRED, NULL}, TEXT("value"), CODE("for"))},
    PROSE("goal", "inventory"),
    {"scope", "inventory", ELEMENT_ONCE, 0, ATTRIBUTES(
        DATE("from"), DATE("to"), DATE("production-start"), TEXT("region"),
        {"functional-unit", VALUE_CHOICE, OPTIONAL, "unit output"},
        {"gwp", VALUE_CHOICE, OPTIONAL, "annex ar4 ar5 ar6"})},
    {"models", "inventory", ELEMENT_ONCE, 0, NULL},
    {"model", "models", 0, 0, ATTRIBUTES({"name", VALUE_TEXT, REQUIRED, NULL}, CODE("number"))},
    {"factors", "inventory", ELEMENT_ONCE, 0, NULL},
    {"factor", "factors", 0, 0, ATTRIBUTES(
        CODE("id"), TEXT("name"), {"value", VALUE_QUANTITY, REQUIRED, NULL}, TEXT("source"), CODE("year"),
        TEXT("region"), FLAG("proxy"), FLAG("coarse"), FLAG("public"), FLAG("verified"), DATA, UNCERTAINTY)},
    {"suppliers", "inventory", ELEMENT_ONCE, 0, ATTRIBUTES(DATA, TEXT("source"))},
    {"markets", "inventory", ELEMENT_ONCE, 0, ATTRIBUTES(DATA, TEXT("source"))},
    {"market", "markets", ELEMENT_LINE, 0, ATTRIBUTES(
        {"name", VALUE_TEXT, REQUIRED, NULL}, {"units", VALUE_COUNT, REQUIRED | PERIODIC, NULL},
        FACTOR("electricity"), FACTOR_SOURCE)},

    STAGE("raw-materials"), STAGE("manufacturing"), STAGE("distribution"), STAGE("use"), STAGE("end-of-life"),
    {"process", STAGE_TAGS " component", 0, 0, ATTRIBUTES(
        TEXT("name"), CODE("id"), TEXT("part"), {"per", VALUE_CHOICE, OPTIONAL, "year life"},
        {"kind", VALUE_CHOICE, OPTIONAL, "machining assembly handling"}, CODE("for"))},
    {"allocation", "process", ELEMENT_ONCE, 0, ATTRIBUTES(
        TEXT("basis"), TEXT("reason"), {"own", VALUE_MEASURE, PERIODIC, NULL},
        {"total", VALUE_MEASURE, POSITIVE | PERIODIC, NULL}, FLAG("unbalanced"))},
    {"output", "allocation", 0, 0, ATTRIBUTES(
        TEXT("name"), {"count", VALUE_COUNT, REQUIRED | PERIODIC, NULL},
        {"value", VALUE_MEASURE, POSITIVE | PERIODIC, NULL}, FLAG("this"))},

    {"material", IN_LINES, ELEMENT_LINE, 0, ATTRIBUTES(
        TEXT("part"), TEXT("model"), AMOUNT, MASS("mass"), FACTOR("factor"), FACTOR_SOURCE, FLAG("verified"),
        CODE("report"), CODE("product"), CODE("accepted"), CODE("imported"), FLAG("missing"))},
    {"component", IN_LINES, ELEMENT_CONTAINER | ELEMENT_LINE, 0, ATTRIBUTES(
        TEXT("model"), {"count", VALUE_COUNT, REQUIRED | PERIODIC, NULL}, MASS("mass"), FACTOR("footprint"),
        FACTOR("factor"), FACTOR_SOURCE, FLAG("verified"), CODE("report"), CODE("product"), FLAG("made"), CODE("accepted"), CODE("imported"), FLAG("missing"))},
    {"supplier", "material component suppliers", ELEMENT_LINE, 0, ATTRIBUTES(
        {"share", VALUE_RATIO, POSITIVE | PERIODIC, NULL}, FACTOR("factor"), FACTOR("footprint"), FACTOR_SOURCE,
        FLAG("verified"), CODE("report"), CODE("product"), TEXT("contact"), {"boundary", VALUE_CHOICE, OPTIONAL, "cradle-to-gate without-inbound"},
        DATE("data-from"), DATE("data-to"), {"gwp-set", VALUE_CHOICE, OPTIONAL, "ar4 ar5 ar6"}, CODE("reply"),
        CODE("worked-with"), FLAG("coarse"))},
    {"transport", IN_LINES " material supplier waste market", ELEMENT_LINE, 0, ATTRIBUTES(JOURNEY, MASS("mass"))},
    {"shipment", STAGE_TAGS " process", ELEMENT_LINE, 0, ATTRIBUTES(
        JOURNEY, TEXT("leg"), {"share", VALUE_RATIO, PERIODIC, NULL}, MASS("load"), {"units", VALUE_COUNT, POSITIVE, NULL})},
    {"electricity", IN_LINES, ELEMENT_LINE, 0, ATTRIBUTES(
        {"amount", VALUE_QUANTITY, REQUIRED | PERIODIC, "kWh"}, FACTOR("factor"), FACTOR_SOURCE,
        {"supply", VALUE_CHOICE, OPTIONAL, "grid contract direct own"})},
    {"contract", "electricity", ELEMENT_LINE, 0, ATTRIBUTES(
        {"amount", VALUE_QUANTITY, REQUIRED | PERIODIC, "kWh"}, FACTOR("factor"), FACTOR_SOURCE)},
    {"heat", IN_LINES, ELEMENT_LINE, 0, ATTRIBUTES(
        AMOUNT, {"exported", VALUE_QUANTITY, PERIODIC | DEDUCTED, NULL}, {"enthalpy", VALUE_QUANTITY, POSITIVE, "kJ/kg"},
        {"pressure", VALUE_QUANTITY, POSITIVE, "MPa"}, {"temperature", VALUE_NUMBER, OPTIONAL, "°C"}, FACTOR("factor"),
        FACTOR_SOURCE)},
    {"fuel", IN_LINES, ELEMENT_LINE, 0, ATTRIBUTES(
        AMOUNT, {"ncv", VALUE_QUANTITY, OPTIONAL, "GJ/t GJ/m3"}, {"carbon", VALUE_QUANTITY, OPTIONAL, "tC/GJ t/GJ"},
        {"oxidation", VALUE_RATIO, OPTIONAL, NULL}, FACTOR("factor"), FACTOR("upstream"), FACTOR_SOURCE,
        {"density", VALUE_QUANTITY, POSITIVE, "kg/L"}, {"property-data", VALUE_CHOICE, OPTIONAL, "site primary secondary"},
        FLAG("biogenic"))},
    {"resource", IN_LINES, ELEMENT_LINE, 0, ATTRIBUTES(AMOUNT, FACTOR("factor"), FACTOR_SOURCE)},
    {"emission", IN_LINES, ELEMENT_LINE, 0, ATTRIBUTES(
        {"gas", VALUE_CODE, REQUIRED, NULL}, AMOUNT, {"rate", VALUE_RATE, OPTIONAL, NULL},
        {"gwp", VALUE_NUMBER, OPTIONAL, NULL}, FACTOR_SOURCE, FLAG("biogenic"))},
    {"removal", IN_LINES, ELEMENT_LINE, 0, ATTRIBUTES(
        {"amount", VALUE_QUANTITY, REQUIRED | PERIODIC, "kg kgCO2e"}, FLAG("biogenic"))},
    {"waste", IN_LINES, ELEMENT_LINE, 0, ATTRIBUTES(
        {"kind", VALUE_CHOICE, OPTIONAL, "solid gas water"}, TEXT("treatment"), FLAG("outsourced"), AMOUNT, MASS("mass"),
        FACTOR("factor"), FACTOR_SOURCE)},
    {"replacement", "use process", ELEMENT_LINE | ELEMENT_WHOLE_LIFE, STAGE_BIT(STAGE_USE), ATTRIBUTES(
        {"count", VALUE_COUNT, REQUIRED, NULL}, FACTOR("footprint"), FACTOR_SOURCE, FLAG("verified"))},
    {"reading", METERED, 0, 0, ATTRIBUTES(
        {"month", VALUE_MONTH, REQUIRED, NULL}, {"amount", VALUE_QUANTITY, REQUIRED, NULL}, TEXT("source"))},

    {"exclusions", "inventory", ELEMENT_ONCE, 0, NULL},
    {"excluded", "exclusions", 0, 0, ATTRIBUTES(
        TEXT("name"), {"stage", VALUE_CHOICE, OPTIONAL, STAGE_TAGS},
        {"kind", VALUE_CHOICE, OPTIONAL, "material auxiliary precious waste process stage capital"},
        {"estimate", VALUE_QUANTITY, OPTIONAL, "kgCO2e"}, MASS("mass"), TEXT("reason"), CODE("for"))},
    {"scenarios", "inventory", ELEMENT_ONCE, 0, ATTRIBUTES({"target", VALUE_RATIO, POSITIVE, NULL})},
    {"scenario", "scenarios", 0, 0, ATTRIBUTES({"name", VALUE_TEXT, REQUIRED, NULL}, FLAG("measure"), CODE("for"))},
    {"set", "scenario model", 0, 0, ATTRIBUTES(
        TARGET, TARGET_KIND, {"attribute", VALUE_CODE, REQUIRED, NULL}, CODE("value"))},
    {"remove", "scenario model", 0, 0, ATTRIBUTES(TARGET, TARGET_KIND)},
    {"add", "scenario model", ELEMENT_CONTAINER | ELEMENT_OPEN, 0, ATTRIBUTES(TARGET)},

    PROSE("intended-use", "inventory"), PROSE("category-rules", "inventory"), PROSE("spatial-grid", "inventory"),
    PROSE("timing", "inventory"), PROSE("electricity-treatment", "inventory"), PROSE("value-choices", "inventory"),
    PROSE("scope-changes", "inventory"), PROSE("tracking", "inventory"), PROSE("comparison", "inventory"),
    PROSE("data-quality", "inventory"), PROSE("limitations", "inventory"), PROSE("recommendations", "inventory"),
    {"section", "inventory", ELEMENT_TEXT, 0, ATTRIBUTES(
        {"title", VALUE_TEXT, REQUIRED, NULL}, {"after", VALUE_CHOICE, REQUIRED, REPORT_PARTS})},
    {"figure", "section", ELEMENT_TEXT, 0, ATTRIBUTES(
        {"image", VALUE_CODE, REQUIRED, NULL}, {"caption", VALUE_TEXT, REQUIRED, NULL})},
    {"translations", "inventory", ELEMENT_ONCE, 0, NULL},
    {"text", "translations", 0, 0, ATTRIBUTES({"zh", VALUE_CODE, REQUIRED, NULL}, CODE("en"))},
    {0},
};
// clang-format on

static Element *find_element(const Schema *schema, const char *tag)
{
    EACH(Element, element, *schema)
        if (text_equal(element->spec.tag, tag))
            return element;
    return NULL;
}

const Element *schema_element(const Schema *schema, const char *tag)
{
    return find_element(schema, tag);
}

bool schema_takes_readings(const char *tag)
{
    return text_among(tag, METERED);
}

const AttributeSpec *schema_attribute(const Element *element, const char *name)
{
    EACH(const AttributeSpec, attribute, element->attributes)
        if (text_equal(attribute->name, name))
            return attribute;
    return NULL;
}

const char *schema_previous_name(Arena *arena, const char *attribute)
{
    return text_format(arena, "%s" PREVIOUS_SUFFIX, attribute);
}

const char *schema_previous_of(Arena *arena, const char *name)
{
    if (!name || !text_ends(name, PREVIOUS_SUFFIX))
        return NULL;
    return text_copy(arena, name, strlen(name) - strlen(PREVIOUS_SUFFIX));
}

static void add_attributes(Arena *arena, Element *element, const AttributeSpec *specs)
{
    for (const AttributeSpec *spec = specs; spec && spec->name; spec++) {
        if (schema_attribute(element, spec->name))
            continue;
        PUSH(arena, element->attributes, *spec);
        if (spec->type == VALUE_TEXT)
            PUSH(arena, element->attributes, (AttributeSpec)CODE(text_format(arena, "%s-en", spec->name)));
        if (spec->traits & PERIODIC)
            PUSH(arena, element->attributes, (AttributeSpec)CODE(schema_previous_name(arena, spec->name)));
    }
}

static void add_elements(Arena *arena, Schema *schema, const ElementSpec *specs)
{
    for (const ElementSpec *spec = specs; spec && spec->tag; spec++) {
        Element *element = find_element(schema, spec->tag);
        if (!element) {
            PUSH(arena, *schema, (Element){.spec = *spec});
            element = &schema->items[schema->count - 1];
        }
        add_attributes(arena, element, spec->attributes);
        if (spec->traits & ELEMENT_LINE)
            add_attributes(arena, element, LINE_ATTRIBUTES);
        if (spec->traits & ELEMENT_TEXT)
            add_attributes(arena, element, ATTRIBUTES(CODE("en")));
    }
}

Schema schema_build(Arena *arena, Dialects dialects)
{
    Schema schema = {0};
    add_elements(arena, &schema, SHARED);
    for (size_t i = 0; i < dialects.count; i++)
        add_elements(arena, &schema, dialects.items[i]->elements);
    return schema;
}

Schema schema_of(Arena *arena, const Dialect *dialect)
{
    return schema_build(arena, (Dialects){&dialect, 1});
}
