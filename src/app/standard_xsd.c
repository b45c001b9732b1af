#include "app/standard_xsd.h"

#include "study/definition/definition.h"
#include "study/definition/grammar.h"
#include "study/definition/named_rules.h"
#include "study/definition/shared_doubts.h"
#include "study/standards/standards.h"

/* By TAG, TAG.ATTRIBUTE, or .ATTRIBUTE for all elements that have it. docs/extending.md describes the steps. */
static const char *const DESCRIPTIONS[][2] = {
    {"standard.name", "Small letters, digits and hyphens. An inventory asks for the standard by it."},
    {"standard.stages", "The stages that a study may have, of: " STAGE_TAGS},
    {"standard.whole-life", "The stages of a footprint that is not partial."},
    {"element", "A new element, or with the tag of a shared one, such as product, new attributes for that."},
    {"element.in", "What a new element may stand in: stages, process, component, product, material, or an element\n"
                   "defined before it. One that stands in a stage is a line, and needs the steps of a line."},
    {"element.stage", "The only stage in which it may stand."},
    {"element.traits", "Any of these, parted by spaces:\n"
                       "line: it causes emissions, and takes name, data, source and the like.\n"
                       "once: there is at most one in its parent.\n"
                       "whole-life: it covers the product's life, so it may use per=\"year\".\n"
                       "container: it holds other new elements, which get a sheet of their own.\n"
                       "saves: its factor is that of a material which need not be made.\n"
                       "adjusts: with once, it stands in a material and changes how that is counted."},
    {"attribute", "words.txt labels it as [field.TAG.NAME], and each of its choices as [choice.TAG.NAME.CHOICE]."},
    {"attribute.type", "text: words, which NAME-en may give in English. code: an id, the same in each language.\n"
                       "choice: one of its choices. flag: true or false. date, month: 2025-03-01, 2025-03.\n"
                       "number: a bare number. count: one that may be in pieces. ratio: 60% or 0.6.\n"
                       "quantity: a number with a unit. measure: a quantity or a bare number.\n"
                       "rate: a ratio or a quantity. factor: an emission factor, or the name of one."},
    {"attribute.traits",
     "Any of these, parted by spaces:\n"
     "required: it must be given. positive: it is above zero. signed: it may be below zero.\n"
     "periodic: it holds for one data period, so renew asks for it again.\n"
     "deducted: it is taken off its line of electricity or heat, and worded as [stated.ATTRIBUTE.NAME].\n"
     "capacity: an allocation that goes by this figure of the product is said to go by capacity.\n"
     "classifies: products that are compared must agree in it.\n"
     "of-service: units of service that differ in it are not the same.\n"
     "contained: a material that gives it stays in the product, and is neither burnt nor released."},
    {"attribute.source-of", "Of a text: the attributes whose source it states."},
    {"attribute.units",
     "Of a quantity: one unit for each dimension that it may have, such as kWh. With just one,\n"
     "the workbook's heading shows it. Of a number: a unit that is never converted, such as r/min."},
    {"attribute.choices", "Of a choice: its codes, in small letters and parted by spaces."},
    {"defaults.life", "The service life of a product that states none, such as 8 a."},
    {"defaults.electricity", "The id of the factor for electricity that names none. cfpress factors lists ids."},
    {"defaults.heat", "The id of the factor for heat that names none."},
    {"defaults.gwp", "The IPCC report of the GWPs, or annex for the standard's own table in factors/."},
    {"defaults.upstream", "Whether the upstream of a fuel must be given, counts if it is given, or never counts."},
    {"classes", "Tells products apart by one attribute, which each study must then give. A formula asks for\n"
                "class.NAME, or for class.any. For a message, study.class-text is the attribute as it is written,\n"
                "and study.class-hint names the nearest values."},
    {"classes.reason", "The key of the words that say why the attribute is needed."},
    {"class.values", "The values of the attribute that belong to it, parted by spaces."},
    {"class.of", "In place of values: the earlier classes that it takes in."},
    {"number.in-bought-part", "Whether the line stands in a component that is no own assembly."},
    {"number", "The formula number of the entries that fit all its attributes. An entry that none fits has none."},
    {"number.flow", "Any of: " GRAMMAR_FLOWS},
    {"requirements.emission-base",
     "What an exclusion's emissions are a share of: the first two stages, the total, or its own stage."},
    {"requirements.mass-base", "What an exclusion's mass is a share of: the gross mass, or that of all materials."},
    {"requirements.mass-below", "An excluded mass must be less than its limit, and not merely within it."},
    {"requirements.never-cut",
     "Kinds that no mass excuses, of: material auxiliary precious waste process stage capital"},
    {"requirements.young-months", "The least data period of a product that has been made for less than a year."},
    {"requirements.described", "The attributes of the product that the rule product-described asks for."},
    {"data", "The elements of a stage that need primary or site data. * is every line, and leg is transport."},
    {"row.id", "words.txt words the row as [requirement.ID.NAME]. Reviewers' records refer to it."},
    {"row.clause", "As it is printed."},
    {"row.force", "A row that is only recommended is should."},
    {"row.reads", "The elements that a person reads to decide the row, or whose text it asks for."},
    {"row.element", "For the rule use-model: the element that holds the standard's model of use."},
    {"verdict.is", "met, not-met: the requirement holds, or is broken; not-met must say why.\n"
                   "not-applicable: the study has nothing that it speaks of. undecided: data is lacking.\n"
                   "by-method: the way of computing ensures it. by-person: a reviewer decides."},
    {"verdict.internal-only", "The documents say that the result is not for the public."},
    {"service-unit.size", "One unit of the product's service, such as 1 GJ. Without it the study gives the size."},
    {"service-unit.lifelong", "A longer life gives more of the service."},
    {"indicator.whole-life", "It is defined for the whole life, so a partial study does not print it."},
    {"post.factor", "The attribute that holds the factor, where that is not the one called factor."},
    {"show.unit", "With a unit the template gets a bare number in it, and otherwise the working."},
    {".per", "year: the value is multiplied by the service life. life: it covers that life already."},
    {".when", "A condition. The step runs only where it holds."},
    {".say", "The key of its words, which words.txt gives as [KEY.NAME]."},
    {".with", "The formulas for {0}, {1} and so on in those words, parted by semicolons."},
    {".rule", "The name that its finding is listed under."},
    {".about", "Tells this doubt from others about the same line."},
    {".at", "The element that its finding points to, or study for none."},
};

/* The words of the first built-in row that has the rule. NULL where none has it. */
static const char *rule_in_words(const Context *cx, const char *rule)
{
    const Dialects built_in = standards_dialects();
    for (size_t i = 0; i < built_in.count; i++) {
        const char *standard = built_in.items[i]->id;
        EACH_CHILD(row, node_child(definition_of(standard_named(standard))->root, "requirements")) {
            if (!node_equals(row, "rule", rule))
                continue;
            const char *key = text_format(cx->arena, "requirement.%s", node_code(row, "id"));
            return word(cx, own_key(cx, standard, key)).in[LANG_EN];
        }
    }
    return NULL;
}

static const char *rules_described(const Context *cx)
{
    Buffer text = {.arena = cx->arena};
    buffer_add(&text, "by-person: a reviewer decides. by-person-if-any: only where the study has what it reads.\n"
                      "stated: the text that it reads is there. stated-if-any: a reviewer decides if it is not.\n"
                      "The others, each with the words of a built-in row that it decides:");
    for (const NamedRule *rule = SHARED_RULES; rule->name; rule++) {
        const char *words = rule_in_words(cx, rule->name);
        if (!text_starts(rule->name, "by-person") && !text_starts(rule->name, "stated"))
            buffer_format(&text, "\n%s%s%s", rule->name, words ? ": " : "", words ? words : "");
    }
    return buffer_text(&text);
}

static void describe(Arena *arena, Map *descriptions, const char *key, const char *text)
{
    Bytes *held = NEW(arena, Bytes);
    *held = bytes_of(text);
    map_put(arena, descriptions, key, held);
}

const char *app_standard_xsd(const Context *cx)
{
    Arena *arena = cx->arena;
    Map descriptions = {0};
    for (size_t i = 0; i < COUNT_OF(DESCRIPTIONS); i++)
        describe(arena, &descriptions, DESCRIPTIONS[i][0], DESCRIPTIONS[i][1]);
    describe(arena, &descriptions, "row.rule", rules_described(cx));
    describe(arena, &descriptions, "shared-doubt.name",
             text_format(arena, "One of: %s", shared_doubt_names(arena)));
    return grammar_xsd(arena, descriptions);
}
