/* PACT files as other systems write them. All are invented. */
#include "support/forging.h"

#include "exchange/pact/moments.h"

static const char FOOTPRINT[] =
    "{'id':'f-1','specVersion':'3.0.0','status':'Active','companyName':'Mill','productNameCompany':'Sheet',"
    "'productIds':['urn:example:sheet'],'validityPeriodEnd':null,'pcf':{'declaredUnitOfMeasurement':'kilogram',"
    "'declaredUnitAmount':'4','productMassPerDeclaredUnit':'4','pcfExcludingBiogenicUptake':'10',"
    "'referencePeriodStart':'2025-01-01T00:00:00Z','referencePeriodEnd':'2026-01-01T00:00:00Z',"
    "'ipccCharacterizationFactors':['AR6'],'packagingEmissionsIncluded':true,'fossilGhgEmissions':null}}";

static const char *footprint_with(const char *old, const char *replacement)
{
    return text_replaced(FOOTPRINT, old, replacement);
}

/* What `calc --json` prints for 2 kg of the file's product. The file is given with ' for ". */
static const char *calculated(const char *json, const char *attributes)
{
    write_scratch("quoted.json", json);
    write_scratch(
        "buyer.xml",
        inventory("fan", "", "",
                  format("<raw-materials><material name='m' amount='2 kg' report='a.json' %s/></raw-materials>",
                         attributes)));
    return shell("tr \"'\" '\"' <$T/quoted.json >$T/a.json; $CFPRESS calc $T/buyer.xml --json 2>&1").out;
}

static void version_2_is_for_one_declared_unit(void **state)
{
    const char *json =
        text_replaced(text_replaced(footprint_with("3.0.0", "2.1.0"), "'ipccCharacterizationFactors':['AR6']",
                                    "'characterizationFactors':'AR5'"),
                      "'declaredUnitAmount':'4','productMassPerDeclaredUnit':'4'",
                      "'declaredUnit':'kilogram','unitaryProductAmount':'4','pCfExcludingBiogenic':'3'");
    const char *result = calculated(json, "");
    expect_holds(result, "\"total\": 6.0");
    expect_holds(result, "supplier-gwp");
}

static void one_product_is_picked_from_a_list_or_an_event(void **state)
{
    const char *bar =
        text_replaced(text_replaced(text_replaced(footprint_with("Sheet", "Bar"), ":sheet", ":bar"), "f-1", "f-2"),
                      "'10'", "'20'");
    const char *old =
        text_replaced(text_replaced(footprint_with("Active", "Deprecated"), "f-1", "f-0"), "'10'", "'40'");
    const char *list = format("[%s,%s,%s]", old, FOOTPRINT, bar);
    expect_holds(calculated(format("{'data':%s}", list), "product='urn:example:sheet'"), "\"total\": 5.0");
    expect_holds(calculated(format("{'type':'x','data':{'pfs':%s}}", list), "product='Bar'"), "\"total\": 10.0");
    expect_holds(calculated(list, "product='f-0'"), "\"total\": 20.0");
    const char *refusal = calculated(list, "");
    expect_holds(refusal, "Bar (urn:example:bar)");
    expect_holds(refusal, "give the id or the name of one");
    expect_holds(refusal, "Sheet (f-0, with data until ");
    expect_lacks(refusal, "for a PDF");
    expect_holds(calculated(FOOTPRINT, "/><material name='n' amount='1 kg' factor='1 kgCO2e/kg' product='Bar'"),
                 "there is none here");
    expect_holds(calculated(FOOTPRINT, "product='Bar'"), "it has no product");

    calculated(list, "product='Bar'/><material name='n' amount='2 kg' report='a.json' product='Sheet'");
    shell("$CFPRESS report $T/buyer.xml -o $T/b.pdf; $CFPRESS export $T/buyer.xml -o $T/b.xlsx");
    expect_holds(shell("$CFPRESS calc $T/b.xlsx --json").out, "\"total\": 15.0");
    expect_holds(shell("rm $T/a.json; $CFPRESS calc $T/b.pdf --json").out, "\"total\": 15.0");
}

static void what_does_not_hold_together_is_doubted(void **state)
{
    static const char *const CASES[][3] = {
        {"Unit':'4'", "Unit':'1'", "supplier-amount"},
        {"Included':true", "Included':false", "supplier-packaging"},
        {"End':null", "End':'2029-02-01T00:00:00Z'", "supplier-validity"},
    };
    const char *sound = calculated(footprint_with("End':null", "End':'2029-01-01T00:00:00Z'"), "");
    expect_holds(sound, "\"total\": 5.0");
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        expect_lacks(sound, CASES[i][2]);
        expect_holds(calculated(footprint_with(CASES[i][0], CASES[i][1]), ""), CASES[i][2]);
    }
}

static void a_midnight_keeps_its_day_in_any_zone(void **state)
{
    /* Each with its day as a start, and as an end. */
    static const char *const CASES[][3] = {
        {"2025-01-01T00:00:00Z", "2025-01-01", "2024-12-31"},
        {"2024-12-31T16:00:00.000Z", "2025-01-01", "2024-12-31"},
        {"2024-12-31T18:30:00+00:00", "2025-01-01", "2024-12-31"},
        {"2025-01-01T05:00:00Z", "2025-01-01", "2024-12-31"},
        {"2025-01-01T00:00:00+08:00", "2025-01-01", "2024-12-31"},
        {"2025-01-01T08:00:00+08:00", "2025-01-01", "2024-12-31"},
        {"2024-12-31T15:59:59Z", "2024-12-31", "2024-12-31"},
        {"2024-12-31T23:59:59+08:00", "2024-12-31", "2024-12-31"},
        {"2024-12-31T16:00:00+08:00", "2024-12-31", "2024-12-31"},
        {"2024-12-31T17:15:30Z", "2024-12-31", "2024-12-31"},
    };
    Arena *arena = fresh()->arena;
    for (size_t i = 0; i < COUNT_OF(CASES); i++)
        for (size_t end = 0; end < 2; end++) {
            Date day;
            assert_true(moment_day(arena, CASES[i][0], end, &day));
            EXPECT(text_equal(date_phrase(arena, day).in[LANG_EN], CASES[i][1 + end]), "%s, %zu", CASES[i][0], end);
        }
}

/* The file gives 10 kgCO2e for 4 kg, so the material's 2 kg give 5. */
static void a_component_with_a_mass_takes_a_figure_per_mass(void **state)
{
    expect_holds(calculated(FOOTPRINT, "/><component name='c' count='3' mass='400 g' report='a.json'"),
                 "\"total\": 8.0");
    expect_holds(calculated(FOOTPRINT, "/><component name='c' count='2' mass='4 kg' footprint='1 kgCO2e'>"
                                       "<supplier name='A' share='50%' report='a.json'/>"
                                       "<supplier name='B' share='50%'/></component><material amount='0 kg' "
                                       "factor='1 kgCO2e/kg'"),
                 "\"total\": 16.0");
    expect_holds(calculated(FOOTPRINT, "/><component name='c' count='3' report='a.json'"), "the mass of one piece");
    const char *by_area = footprint_with("kilogram", "square meter");
    expect_holds(calculated(by_area, "/><component name='c' count='3' mass='400 g' report='a.json'"),
                 "but the amount of c is in");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(version_2_is_for_one_declared_unit),
        cmocka_unit_test(one_product_is_picked_from_a_list_or_an_event),
        cmocka_unit_test(what_does_not_hold_together_is_doubted),
        cmocka_unit_test(a_component_with_a_mass_takes_a_figure_per_mass),
        cmocka_unit_test(a_midnight_keeps_its_day_in_any_zone),
    };
    return RUN(tests);
}
