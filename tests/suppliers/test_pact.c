/* `cfpress pact`. The figures are worked out by hand beside each study. */
#include "app/pact.h"
#include "support/studies.h"

#include <jansson.h>

/* To the gate: 2 × 3 + 0.002 t × 1000 km × 1 + 4 × 0.5 + 0.1 × 27 = 12.7, of which 2.7 is biogenic methane.
 * Left out before the gate: 0.1, which is 0.1 ÷ 12.8 = 0.78125%. Uptake: 0.3 × 44 ÷ 12 = 1.1. */
static const char STUDY[] =
    "<inventory version='1' standard='general'>\n"
    "<report number='N-1' date='2026-02-10' issuer='i' rules='House rules'/>\n"
    "<producer name='Maker' address='a' contact='c' urn='urn:company:example:maker'/>\n"
    "<product name='Board' model='B-1' function='f' net-mass='1900 g' gross-mass='2 kg' "
    "urn='urn:pact:example.com:product-id:B-1' fossil-carbon='0.25 kgC' biogenic-carbon='0.3 kgC'/>\n"
    "<goal>g</goal><scope from='2025-01-01' to='2025-12-31'/>\n"
    "<raw-materials><material name='Secret resin' amount='2 kg' factor='3 kgCO2e/kg'>"
    "<transport mode='air' distance='1000 km' factor='1 kgCO2e/(t·km)'/></material></raw-materials>\n"
    "<manufacturing><electricity amount='4 kWh' factor='0.5 kgCO2e/kWh'/>"
    "<emission gas='CH4-biogenic' amount='0.1 kg'/></manufacturing>\n"
    "<end-of-life><waste name='w' amount='2 kg' factor='5 kgCO2e/kg'/></end-of-life>\n"
    "<exclusions><excluded name='Label' stage='raw-materials' estimate='0.1 kgCO2e' reason='r'/>"
    "<excluded name='Sorting' stage='end-of-life' kind='process' estimate='0.05 kgCO2e' reason='r'/></exclusions>\n"
    "</inventory>";

static Status export_pact(Context *cx, const char *xml, const char **json)
{
    const InputFile input = {.name = "study.xml", .bytes = bytes_of(xml)};
    PactResult result;
    const Status status = app_pact(cx, &(AppSetup){.library = library(), .house_style = house_style()}, &input,
                                   LANG_EN, NULL, &result);
    *json = result.json.data;
    return status;
}

static const char *exported(const char *xml)
{
    Context *cx = fresh();
    const char *json;
    EXPECT(export_pact(cx, xml, &json) == STATUS_DONE, "%s", said(cx));
    return json;
}

/* A member of the footprint or of its `pcf`, as compact JSON; or "absent". */
static const char *member(const char *json, const char *key)
{
    json_t *all = json_loads(json, 0, NULL);
    const json_t *value = json_object_get(json_object_get(all, key) ? all : json_object_get(all, "pcf"), key);
    char *text = value ? json_dumps(value, JSON_COMPACT | JSON_ENCODE_ANY) : NULL;
    const char *kept = format("%s", text ? text : "absent");
    free(text);
    json_decref(all);
    return kept;
}

static void fields_are_those_worked_out_by_hand(void **state)
{
    static const struct {
        const char *changes, *key, *wanted;
    } CASES[] = {
        {"", "pcfExcludingBiogenicUptake", "\"12.7\""},
        {"", "pcfIncludingBiogenicUptake", "\"11.6\""},
        {"", "biogenicCO2Uptake", "\"-1.1\""},
        {"", "fossilGhgEmissions", "\"10\""},
        {"", "biogenicNonCO2Emissions", "\"2.7\""},
        {"", "aircraftGhgEmissions", "\"2\""},
        {"", "fossilCarbonContent", "\"0.25\""},
        {"", "exemptedEmissionsPercent", "\"0.78125\""},
        {"", "exemptedEmissionsDescription", "\"Label\""},
        {"", "declaredUnitOfMeasurement", "\"piece\""},
        {"", "declaredUnitAmount", "\"1\""},
        {"", "productMassPerDeclaredUnit", "\"1.9\""},
        {"", "referencePeriodStart", "\"2025-01-01T00:00:00Z\""},
        {"", "referencePeriodEnd", "\"2026-01-01T00:00:00Z\""},
        {"", "created", "\"2026-02-10T00:00:00Z\""},
        {"", "companyIds", "[\"urn:company:example:maker\"]"},
        {"", "ipccCharacterizationFactors", "[\"AR6\"]"},
        {"", "crossSectoralStandards", "[\"House rules\"]"},
        {"", "geographyCountry", "absent"},
        {SWAP("<scope ", "<scope region='中国大陆' "), "geographyCountry", "\"CN\""},
        {SWAP("address='a'", "address='印度尼西亚雅加达'"), "geographyCountry", "\"ID\""},
        {SWAP("address='a'", "address='广东省' factory='Hanoi, Vietnam'"), "geographyCountry", "\"VN\""},
        {SWAP("0.5 kgCO2e/kWh", "ember-ita-2024"), "geographyCountry", "\"IT\""},
        {"", "productOrSectorSpecificRules", "absent"},
        {"", "secondaryEmissionFactorSources",
         "[{\"name\":\"Other sources, which are not disclosed\",\"version\":\"not stated\"}]"},
        {"", "primaryDataShare", "\"0\""},
        /* The measured methane is 2.7 of 12.7. The measured power has a secondary factor. */
        {SWAP("<manufacturing>", "<manufacturing data='site'>"), "primaryDataShare", "\"21.2598425197\""},
        {"", "packagingEmissionsIncluded", "false"},
        {SWAP("name='Secret resin'", "name='Carton'"), "packagingEmissionsIncluded", "true"},
        {SWAP("<scope ", "<scope gwp='ar5' "), "ipccCharacterizationFactors", "[\"AR5\"]"},
        {DROP(" biogenic-carbon='0.3 kgC'"), "pcfIncludingBiogenicUptake", "\"12.7\""},
        {DROP(" biogenic-carbon='0.3 kgC'"), "biogenicCarbonContent", "absent"},
        {SWAP("<product ", "<product service='0.0019 t' service-unit='1 t' "), "declaredUnitAmount", "\"1.9\""},
        {SWAP("<product ", "<product service='3 m2' service-unit='1 m2' "), "declaredUnitOfMeasurement",
         "\"square meter\""},
        {SWAP("<product ", "<product service='3 kW' service-unit='1 kW' "), "declaredUnitOfMeasurement",
         "\"piece\""},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const char *got = member(exported(changed(STUDY, CASES[i].changes)), CASES[i].key);
        EXPECT(text_equal(got, CASES[i].wanted), "%s is %s, not %s", CASES[i].key, got, CASES[i].wanted);
    }
    expect_lacks(exported(STUDY), "Secret");
}

static void the_id_follows_the_content(void **state)
{
    assert_string_equal(exported(STUDY), exported(STUDY));
    assert_string_not_equal(member(exported(STUDY), "id"),
                            member(exported(changed(STUDY, SWAP("4 kWh", "5 kWh"))), "id"));
}

static void what_is_missing_is_asked_for(void **state)
{
    static const struct {
        const char *changes, *said;
    } CASES[] = {
        {DROP(" urn='urn:company:example:maker'"), "3: PACT's mandatory companyIds needs urn in <producer>"},
        {DROP("urn='urn:pact*' "), "4: PACT's mandatory productIds needs urn in <product>"},
        {SWAP("urn:company:example:maker", "91440000 MA"), "is no URN"},
        {SWAP("example:maker", "example:制造"), "is no URN"},
        {DROP("fossil-carbon='0.25 kgC' "), "fossilCarbonContent"},
        {SWAP("0.25 kgC", "2.5 kgC"), "more than the product's net mass"},
        {DROP("net-mass='1900 g' "), "productMassPerDeclaredUnit"},
        {DROP(" rules='House rules'"), "crossSectoralStandards"},
        {DROP(" to='2025-12-31'"), "referencePeriodEnd"},
        {DROP("estimate='0.1 kgCO2e' "), "exemptedEmissionsPercent"},
        {WITHOUT("manufacturing"), "does not compute both"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Context *cx = fresh();
        const char *json;
        assert_int_equal(export_pact(cx, changed(STUDY, CASES[i].changes), &json), STATUS_BAD_INPUT);
        assert_null(json);
        expect_holds(said(cx), CASES[i].said);
    }
}

static void a_draft_gives_no_file(void **state)
{
    const char *path = write_scratch(
        "draft.xml", changed(STUDY, DROP(" number='N-1'") DROP("<goal>g</goal>") INTO("inventory", "<use/>")));
    const Outcome outcome = shell("$CFPRESS pact %s -o $T/draft.json", path);
    assert_int_equal(outcome.status, 1);
    expect_holds(outcome.err, "cannot be marked as a draft");
    assert_false(file_exists(scratch("draft.json")));
}

static void a_report_gives_the_file_of_its_inventory(void **state)
{
    const char *path = write_scratch(
        "fan.xml",
        changed(sound_study("fan"), SWAP("<producer ", "<producer urn='urn:example:a' ")
                                        SWAP("<product ", "<product urn='urn:example:b' fossil-carbon='0 kgC' ")));
    succeed("$CFPRESS report %s -o $T/fan.pdf && $CFPRESS pact $T/fan.pdf -o $T/fan.json", path);
    const char *json = read_text(scratch("fan.json"));
    assert_string_equal(json, succeed("$CFPRESS pact %s", path));
    assert_string_equal(member(json, "crossSectoralStandards"), "[\"ISO14067\"]");
    assert_int_equal(shell("$CFPRESS pact %s -o $T/fan.pdf", path).status, 2);
}

static void what_a_customer_could_mistake_is_warned_of(void **state)
{
    static const char *const CASES[][2] = {
        {SWAP("<product ", "<product service='50' service-unit='1' "), "is the whole product"},
        {INTO("inventory", "<models><model name='B-1'/><model name='B-2'/></models>"), "also has the identifier"},
        {INTO("inventory", "<models><model name='B-1'/><model name='B-2'>"
                           "<set target='product' attribute='urn' value='urn:example:b2'/></model></models>"),
         NULL},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Context *cx = fresh();
        const InputFile input = {
            .name = "study.xml", .bytes = bytes_of(changed(STUDY, CASES[i][0])), .model = "B-1"};
        PactResult result;
        assert_int_equal(app_pact(cx, &(AppSetup){.library = library(), .house_style = house_style()}, &input,
                                  LANG_EN, NULL, &result),
                         STATUS_DONE);
        if (CASES[i][1])
            expect_holds(said(cx), CASES[i][1]);
        else
            expect_lacks(said(cx), "identifier");
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(what_a_customer_could_mistake_is_warned_of),
        cmocka_unit_test(fields_are_those_worked_out_by_hand),
        cmocka_unit_test(the_id_follows_the_content),
        cmocka_unit_test(what_is_missing_is_asked_for),
        cmocka_unit_test(a_draft_gives_no_file),
        cmocka_unit_test(a_report_gives_the_file_of_its_inventory),
    };
    return RUN(tests);
}
