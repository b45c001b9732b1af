#include "support/support.h"

#include "study/inventory/xsd.h"

#include <libxml/xmlschemas.h>

#define RAW(lines) "<raw-materials>" lines "</raw-materials>"
#define MADE(lines) "<manufacturing>" lines "</manufacturing>"
#define USED(lines) "<use>" lines "</use>"
#define STEEL "name='钢' amount='1 kg' factor='2 kgCO2e/kg'"
#define LEG "distance='1 km' factor='1 kgCO2e/(t·km)'"
#define POWER "<electricity amount='1 kWh'/>"

static void refuses_bad_input_with_its_place_and_a_hint(void **state)
{
    static const struct {
        const char *standard, *product, *body, *message;
    } CASES[] = {
        {"fan", "", RAW("<material amount='3' factor='2 kgCO2e/kg'/>"), "2: amount=\"3\" has no unit"},
        {"fan", "", RAW("<material name='钢' amount='3 kg' factor='2 kgCO2e/kWh'/>"),
         "2: the factor of 钢 is per kWh, but its amount is in kg"},
        {"fan", "", RAW("<material name='钢' amount='3 kg'/>"), "2: 钢 has no factor"},
        {"fan", "", RAW("<material name='钢' amount='3 kg' factor=''/>"), "2: 钢 has no factor"},
        {"fan", "", RAW("<material amount='3 kg' factor='2'/>"), "is not a factor in CO2e"},
        {"fan", "", RAW("<material amount='3 kg' factor='-2 kgCO2e/kg'/>"), "is negative"},
        {"fan", "", RAW("<material amount='3 kg' factor='none'/>"), "no factor is named none"},
        {"fan", "", RAW("<material amount='3 kg' factor='冷轧碳钢板'/>"), "did you mean 冷轧碳钢板卷"},
        {"fan", "", RAW("<material amount='-3 kg' factor='玻璃'/>"), "is negative"},
        {"fan", "", RAW("<material amount='' factor='玻璃'/>"), "amount is empty"},
        {"fan", "", RAW("<materail " STEEL "/>"), "did you mean material?"},
        {"fan", "", RAW("<material amuont='1 kg' factor='玻璃'/>"), "did you mean amount?"},
        {"fan", "", RAW("<material " STEEL ">3 kg</material>"), "cannot hold text"},
        {"fan", "", RAW("<material " STEEL " data='guess'/>"), "give one of: site, primary, secondary"},
        {"fan", "", RAW("<material " STEEL " mass='2 kg'/>"), "amount is a mass already"},
        {"fan", "", RAW("<material amount='1 m2' factor='1 kgCO2e/m2'><transport " LEG "/></material>"),
         "needs mass here"},
        {"fan", "", RAW("<material " STEEL "><transport mass='9 kg' " LEG "/></material>"),
         "cannot have mass here"},
        {"fan", "", RAW("<material " STEEL "><supplier share='60'/></material>"), "write 60%"},
        {"fan", "", RAW("<material " STEEL "><supplier share='60%'/><supplier share='41%'/></material>"),
         "add up to 101%"},
        {"fan", "", RAW("<material " STEEL "><supplier share='60%'/><supplier/></material>"), "needs share"},
        {"fan", "", RAW("<material " STEEL "><supplier footprint='1 kgCO2e'/></material>"),
         "cannot have footprint"},
        {"fan", "", RAW("<component name='c' count='1' footprint='1 kgCO2e'><material " STEEL "/></component>"),
         "both a footprint and nested"},
        {"fan", "", RAW("<component name='c' count='1'/>"), "c has no factor"},
        {"fan", "", RAW("") RAW(""), "more than one <raw-materials>"},
        {"fan", "", "", "no life-cycle stage"},
        {"fan", "", MADE("<electricity amount='1 kg'/>"), "converts to kWh"},
        {"fan", "", MADE("<electricity amount='2 kWh' green='1 kWh'/>"), "under the standard fan"},
        {"fan", "", MADE("<heat amount='1 GJ' exported='2 GJ'/>"), "more is taken off"},
        {"fan", "", MADE("<fuel name='烟煤' amount='1 L'/>"), "needs density"},
        {"fan", "", MADE("<fuel name='沼气' amount='1 m3'/>"), "no default values for the fuel"},
        {"fan", "", MADE("<fuel amount='1 kg' factor='3 kgCO2e/kg' oxidation='98%'/>"), "cannot have oxidation"},
        {"fan", "", MADE("<emission gas='R9999' amount='1 kg'/>"), "the gas R9999 is not known"},
        {"fan", "", MADE("<emission gas='R466A' amount='1 kg'/>"), "no GWP for Trifluoroiodomethane"},
        {"fan", "", MADE("<emission gas='CO2' amount='1 m3'/>"), "a GWP is per mass"},
        {"fan", "", MADE("<process><allocation own='2 kg' total='1 kg'/>" POWER "</process>"),
         "more than the total"},
        {"fan", "", MADE("<process><allocation own='2 kg' total='5 m2'/>" POWER "</process>"), "not the same kind"},
        {"fan", "",
         MADE("<process><allocation basis='mass'><output count='2' value='1 kg'/></allocation></process>"),
         "exactly one"},
        {"fan", "", MADE("<process><allocation basis='count'><output count='0'/></allocation></process>"),
         "more than the total"},
        {"fan", "", MADE("<process><allocation basis='mass' own='1 kW' total='9 kW'/></process>"),
         "not the same kind"},
        {"fan", "", MADE("<emission gas='SF6' amount='1 kg' biogenic='true'/>"), "only be CO2, CH4 or N2O"},
        {"compressor", "", RAW("") "<exclusions><excluded stage='use'/></exclusions>", "has no stage <use>"},
        {"fan", "", "<distribution><shipment " LEG "/></distribution>", "no gross mass"},
        {"fan", "", "<distribution><shipment load='1 t' " LEG "/></distribution>", "needs units"},
        {"fan", "", "<end-of-life><recycling " STEEL "/></end-of-life>", "the standard fan has no <recycling>"},
        {"fan", "", USED("<process per='year'><fan-use daily-energy='1 kWh'/></process>"), "covers the whole life"},
        {"fan", "", USED("<fan-use daily-energy='1 kWh'/><fan-use daily-energy='2 kWh'/>"),
         "more than one <fan-use>"},
        {"fan", "", MADE("<process><fan-use daily-energy='1 kWh'/></process>"),
         "cannot stand in the stage <manufacturing>"},
        {"fan", "lifetime='20000 h'", USED(POWER), "converts to a"},
        {"microwave", "", USED("<microwave-use input-power='1 kW' off-power='0 W' steam-power='1 kW'/>"),
         "<electricity"},
        {"microwave", "", USED("<microwave-use input-power='1 kW' off-power='0 W'/>"), "needs standby-power"},
        {"microwave", "",
         USED("<microwave-use input-power='1 kW' off-power='0 W' standby-power='1 W' standby-time='716 min'/>"),
         "too long"},
        {"compressor", "", RAW("") USED(POWER), "has no stage <use>"},
        {"compressor", "", RAW("<material " STEEL "><loop kind='open'/></material>"), "needs allocation"},
        {"compressor", "", MADE("<process per='year'>" POWER "</process>"), "need a lifetime"},
        {"refrigeration", "", USED("<seasonal-energy/>"), "has no energy"},
        {"refrigeration", "", USED("<seasonal-energy name='天然气' cooling='1 kWh'/>"), "has no factor"},
        {"refrigeration", "",
         USED(
             "<seasonal-energy cooling='1 kWh'><bin season='cooling' hours='1 h' load='1 kW' cop='2'/></seasonal-energy>"),
         "one or the other"},
        {"special-equipment", "", RAW("") "<distribution/>", "belong to production"},
        {"special-equipment", "category='桥式起重'", RAW(""), "did you mean 桥式起重机"},
        {"special-equipment", "category='气瓶'", USED(POWER), "needs service"},
        {"special-equipment", "category='气瓶' service='5 GJ'", USED(POWER), "converts to kg"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Context *cx = fresh();
        EXPECT(!assess(cx, inventory(CASES[i].standard, CASES[i].product, "", CASES[i].body)), "accepted: %s",
               CASES[i].body);
        expect_holds(said(cx), CASES[i].message);
        expect_lacks(said(cx), "no hint");
    }
}

static void refuses_what_is_no_inventory(void **state)
{
    static const char *const CASES[][2] = {
        {"", "the file is empty"},
        {"hello", "not an XML file"},
        {"%PDF-1.7", "not an inventory"},
        {"<invoice/>", "not <inventory>"},
        {"<inventory version='2' standard='fan'/>", "version 2"},
        {"<inventory version='1' standard='kettle'/>", "microwave, fan, compressor"},
        {"\n\n<inventory version='1' standard='fan'>\n<use>\n</inventory>", "5: <use> of line 4 is never closed"},
        {"<inventory version='1' standard='fan'><goal>R&D</goal></inventory>", "write & as &amp;"},
        {"<?xml version='1.0'?>\n<!DOCTYPE inventory [<!ENTITY x SYSTEM 'secret.txt'>]>\n<inventory>&x;</inventory>",
         "2: an inventory may not have a DOCTYPE"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Context *cx = fresh();
        assert_null(assess(cx, CASES[i][0]));
        expect_holds(said(cx), CASES[i][1]);
    }
    Buffer deep = {.arena = fresh()->arena};
    for (int i = 0; i < 40; i++)
        buffer_add(&deep, "<component>");
    Context *cx = fresh();
    assert_null(assess(cx, deep.data));
    expect_holds(said(cx), "more than 32 deep");
}

static void reports_every_problem_at_once_and_each_only_once(void **state)
{
    Context *cx = fresh();
    assess(
        cx,
        inventory("fan", "", "",
                  RAW("<material amount='3' factor='没有'/>\n<material\n amount='1 kg'\n factr='玻璃'/>\n<foo/>")));
    expect_holds(said(cx), "2: amount=\"3\" has no unit");
    expect_holds(said(cx), "2: no factor is named 没有");
    expect_holds(said(cx), "3: <material> has no attribute factr");
    expect_holds(said(cx), "6: <foo> is not an element");
    assert_int_equal(cx->errors, 4);
}

static void keeps_text_as_it_was_written(void **state)
{
    const Assessment *a = assessed(inventory(
        "fan", "", "",
        RAW("<!-- c --><material name='A&amp;B &lt;1>' name-en='E' amount='1 kg' factor='玻璃'/>") "<limitations en='L'>\n  一<![CDATA[<b>]]>\n  二\n</limitations>"));
    assert_string_equal(a->ledger->items.items[0]->name.in[LANG_ZH], "A&B <1>");
    assert_string_equal(a->ledger->items.items[0]->name.in[LANG_EN], "E");
    const Phrase text = node_content(node_child(a->ledger->inventory->root, "limitations"));
    assert_string_equal(text.in[LANG_ZH], "一<b>\n二");
    assert_string_equal(text.in[LANG_EN], "L");
}

static void ignore_error(void *data, const char *message, ...)
{
}

static bool xsd_admits(const char *xml)
{
    xmlSchemaParserCtxt *parser = xmlSchemaNewParserCtxt("docs/inventory.xsd");
    xmlSchema *schema = xmlSchemaParse(parser);
    assert_non_null(schema);
    xmlSchemaValidCtxt *validator = xmlSchemaNewValidCtxt(schema);
    xmlSchemaSetValidErrors(validator, ignore_error, ignore_error, NULL);
    xmlDoc *doc = xmlReadMemory(xml, (int)strlen(xml), NULL, NULL, XML_PARSE_NONET);
    const bool valid = doc && xmlSchemaValidateDoc(validator, doc) == 0;
    xmlFreeDoc(doc);
    xmlSchemaFreeValidCtxt(validator);
    xmlSchemaFree(schema);
    xmlSchemaFreeParserCtxt(parser);
    return valid;
}

static void the_xsd_is_in_step_with_the_reader(void **state)
{
    EXPECT(text_equal(read_text("docs/inventory.xsd"), xsd_write(fresh()->arena, standards_dialects())),
           "run: cfpress schema -o docs/inventory.xsd");
    const Strings examples = example_paths();
    EACH(const char *, path, examples)
        EXPECT(xsd_admits(read_text(*path)), "%s", *path);
    assert_true(xsd_admits(inventory("fan", "", "", RAW("<material " STEEL "/>"))));
    assert_false(xsd_admits(inventory("fan", "", "", RAW("<material amount='3' factor='玻璃'/>"))));
    assert_false(xsd_admits(inventory("fan", "", "", RAW("<material " STEEL " prat='x'/>"))));
}

static void the_manual_names_every_element_and_attribute(void **state)
{
    const char *manual = read_text("docs/inventory.md");
    const Schema schema = schema_build(fresh()->arena, standards_dialects());
    EACH(const Element, element, schema) {
        EXPECT(strstr(manual, format("<%s", element->spec.tag)), "<%s>", element->spec.tag);
        EACH(const AttributeSpec, spec, element->attributes)
            EXPECT(text_ends(spec->name, "-en") || text_ends(spec->name, PREVIOUS_SUFFIX) ||
                       strstr(manual, format("`%s`", spec->name)),
                   "%s of <%s>", spec->name, element->spec.tag);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(refuses_bad_input_with_its_place_and_a_hint),
        cmocka_unit_test(refuses_what_is_no_inventory),
        cmocka_unit_test(reports_every_problem_at_once_and_each_only_once),
        cmocka_unit_test(keeps_text_as_it_was_written),
        cmocka_unit_test(the_xsd_is_in_step_with_the_reader),
        cmocka_unit_test(the_manual_names_every_element_and_attribute),
    };
    return RUN(tests);
}
