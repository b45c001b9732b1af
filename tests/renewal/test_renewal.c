/* The next period's inventory, and how its figures know that they are old. */
#include "support/books.h"
#include "support/signing.h"
#include "support/studies.h"
#include "support/trips.h"

#define NEXT "--number T-2 --from 2026-01-01 --to 2026-12-31"
#define KNOWN "data='site' source='s' factor-source='s'"

/* 2 × 3 + 4 × 0.5 + (600 + 400) × 0.5 ÷ (60 + 40) = 13 kgCO2e, and a journey of 0.01 t × 100 km × 0.1 = 0.1. */
static const char *study(void)
{
    return inventory(
        "general", "gross-mass='10 kg'", "",
        "<markets><market name='Italy' units='60'><transport mode='road' distance='100 km' "
        "factor='0.1 kgCO2e/(t·km)' " KNOWN "/></market></markets>"
        "<raw-materials><material name='steel' amount='2 kg' factor='3 kgCO2e/kg' " KNOWN "/>"
        "<component name='screw' count='4' mass='0.1 kg' footprint='0.5 kgCO2e' " KNOWN "/></raw-materials>"
        "<manufacturing><process name='shop'><allocation basis='count'><output name='m' count='60' this='true'/>"
        "<output name='other' count='40'/></allocation>"
        "<electricity name='meter' factor='0.5 kgCO2e/kWh' " KNOWN "><reading month='2025-01' amount='600 kWh' "
        "source='bill 1'/><reading month='2025-02' amount='0.4 MWh'/></electricity></process></manufacturing>"
        "<distribution/>");
}

static const char *renewed(const char *xml, const char *options)
{
    write_scratch("old.xml", xml);
    succeed("$CFPRESS renew $T/old.xml %s -o $T/new.xml --force", options);
    return read_text(scratch("new.xml"));
}

/* The values that are doubted as old, in the inventory's order. */
static const char *old_values(const char *xml)
{
    const char *values = "";
    const Assessment *assessment = assessed(xml);
    EACH(const Finding, finding, assessment->findings)
        if (text_equal(finding->rule, "old-figure"))
            values = format("%s[%s]", values, node_code(finding->node, finding->about));
    return values;
}

static void the_new_period_has_no_date_and_no_old_reading(void **state)
{
    const char *xml =
        renewed(changed(study(), SWAP("<report ", "<report revision='2' revision-reason='r' ")), NEXT);
    expect_holds(xml, "<report number=\"T-2\" issuer=\"i\" client=\"c\"/>");
    expect_holds(xml, "from=\"2026-01-01\" to=\"2026-12-31\"");
    expect_holds(xml, "<reading month=\"2026-01\"/>");
    expect_holds(xml, "<reading month=\"2026-12\"/>");
    expect_lacks(xml, "2025");
    expect_lacks(xml, "2027");
    expect_lacks(xml, "bill 1");
}

static void each_figure_is_old_until_it_is_typed_again_or_confirmed(void **state)
{
    static const char *const CASES[][2] = {
        {"", "[60][2 kg][4][60][40][1000 kWh]"},
        {SWAP("amount=\"2 kg\"", "amount=\"2000 g\""), "[60][2000 g][4][60][40][1000 kWh]"},
        {SWAP("amount=\"2 kg\"", "amount=\"2.1 kg\""), "[60][4][60][40][1000 kWh]"},
        {DROP(" count-previous=\"4\"") SWAP("units=\"60\"", "units=\"70\""), "[2 kg][60][40][1000 kWh]"},
        {SWAP("month=\"2026-01\"", "month=\"2026-01\" amount=\"90 kWh\""), "[60][2 kg][4][60][40]"},
    };
    assert_string_equal(old_values(study()), "");
    const char *xml = renewed(study(), NEXT);
    for (size_t i = 0; i < COUNT_OF(CASES); i++)
        assert_string_equal(old_values(changed(xml, CASES[i][0])), CASES[i][1]);
    expect_total_through_workbook(xml, 13.1);
}

static void a_month_that_is_filled_in_ends_the_old_sum(void **state)
{
    const char *xml = renewed(study(), NEXT);
    const Assessment *begun =
        assessed(changed(xml, SWAP("month=\"2026-01\"", "month=\"2026-01\" amount=\"200 kWh\"")));
    expect_close(begun->ledger->total, 9.1, "200 kWh in place of 1000");
    expect_holds(findings_of(begun, "reading-missing"), "2026-02");
    expect_close(assessed(changed(xml, SWAP("name=\"meter\"", "name=\"meter\" amount=\"400 kWh\"")))->ledger->total,
                 10.1, "a sum that is typed in place of the months");
    Context *cx = fresh();
    assert_null(assess(cx, changed(xml, DROP(" amount-previous=\"1000 kWh\""))));
    const char *third = renewed(xml, "--number T-3 --from 2027-01-01 --to 2027-12-31");
    assert_string_equal(old_values(third), "[60][2 kg][4][60][40][1000 kWh]");
}

static void a_journey_is_old_where_it_is_a_line_of_its_own(void **state)
{
    const char *xml = renewed(
        changed(study(),
                SWAP("<distribution/>",
                     "<distribution><transport mode='road' distance='800 km' factor='0.1 kgCO2e/(t·km)' " KNOWN
                     "/></distribution>")),
        NEXT);
    assert_string_equal(old_values(xml), "[60][2 kg][4][60][40][1000 kWh][800 km]");
    expect_total_through_workbook(xml, 13.9);
}

static void a_workbooks_formulas_are_named_as_lost(void **state)
{
    succeed("$CFPRESS export examples/fan.xml -o $T/plain.xlsx --lang en");
    expect_lacks(shell("$CFPRESS renew $T/plain.xlsx " NEXT " -o $T/plain-next.xlsx").err, "formulas");
    const char *sheets =
        with_general("fan", "# B.1 原材料\n材料名称|质量/kg|排放因子\n钢|<><f>4*0.5</f><v>2</v>|3 kgCO2e/kg");
    write_bytes("sums.xlsx", book_of(sheets, ""));
    const Outcome outcome = shell("$CFPRESS renew $T/sums.xlsx " NEXT " -o $T/sums-next.xlsx");
    expect_holds(outcome.err, "the formulas in these cells: B.1 原材料!B2\n");
    assert_int_equal(outcome.status, 0);
}

static void many_figures_are_confirmed_at_once(void **state)
{
    static const char *const CASES[][2] = {
        {"--confirm raw-materials", "[60][60][40][1000 kWh]"},
        {"--confirm 原材料获取 --confirm Italy", "[60][40][1000 kWh]"},
        {"--confirm shop", "[60][2 kg][4][1000 kWh]"},
        {"--confirm all", "[1000 kWh]"},
    };
    const char *xml = renewed(study(), NEXT);
    for (size_t i = 0; i < COUNT_OF(CASES); i++)
        assert_string_equal(old_values(renewed(xml, CASES[i][0])), CASES[i][1]);
    assert_string_equal(old_values(renewed(study(), NEXT " --confirm all")), "[1000 kWh]");
}

static void old_figures_do_not_meet_the_data_period(void **state)
{
    const char *dated = SWAP("number=\"T-2\"", "number=\"T-2\" date=\"2027-02-01\"");
    const char *old = changed(renewed(sound_study("fan"), NEXT), dated);
    assert_int_equal(row_named(assessed(old), "data-period")->verdict, VERDICT_UNDECIDED);
    assert_int_equal(row_named(assessed(renewed(old, "--confirm all")), "data-period")->verdict, VERDICT_MET);
}

static void a_family_is_renewed_through_its_workbook(void **state)
{
    succeed("$CFPRESS export examples/families/fans.xml -o $T/fans.xlsx --lang en && "
            "$CFPRESS renew $T/fans.xlsx " NEXT " -o $T/next.xlsx && "
            "$CFPRESS renew $T/next.xlsx --confirm raw-materials -o $T/confirmed.xlsx");
    const char *own = shell("$CFPRESS check $T/next.xlsx --model FC-35A").out;
    expect_holds(own, "1.3 kg is still the last period's");
    expect_holds(own, "the last period's sum of 597400 kWh");
    expect_lacks(own, "1.55 kg");
    expect_holds(shell("$CFPRESS check $T/next.xlsx --model FC-40A").out, "1.55 kg is still the last period's");
    const char *left = shell("$CFPRESS check $T/confirmed.xlsx --model FC-35A").out;
    expect_lacks(left, "1.3 kg is still");
    expect_holds(left, "2.85 kg is still");
    expect_holds(left, "confirmed.xlsx:Models!");
    shell("$CFPRESS import $T/next.xlsx -o $T/next.xml");
    expect_holds(read_text(scratch("next.xml")), "<model name=\"FC-45A\" number=\"T-2-4\">");
}

static void every_example_is_renewed_with_its_total(void **state)
{
    const Strings paths = example_paths();
    EACH(const char *const, path, paths) {
        const char *xml = read_text(*path);
        expect_total_through_workbook(renewed(xml, "--number T-2 --from 2030-01-01 --to 2030-12-31"),
                                      assessed(xml)->ledger->total);
    }
}

/* An amount that lacked the trait would pass into the next period in silence. */
static void every_amount_but_a_readings_is_periodic(void **state)
{
    const Schema schema = schema_build(fresh()->arena, standards_dialects());
    EACH(const Element, element, schema) {
        const AttributeSpec *amount = schema_attribute(element, "amount");
        EXPECT(!amount || text_equal(element->spec.tag, "reading") || amount->traits & PERIODIC, "<%s>",
               element->spec.tag);
    }
}

static void what_will_be_outdated_is_named(void **state)
{
    const char *old =
        changed(study(), SWAP("factor='0.5 kgCO2e/kWh' " KNOWN,
                              "factor='grid-footprint-national-2023' source='ledger of 2025'")
                             SWAP("mass='0.1 kg' footprint='0.5 kgCO2e' " KNOWN, "report='motor.json'"));
    write_scratch("old.xml", old);
    expect_holds(shell("$CFPRESS renew $T/old.xml " NEXT " -o $T/a.xml").err, "were not checked");
    succeed("$CFPRESS pact examples/motor.xml -o $T/motor.json"); /* valid for three years after 2025 */
    const Outcome soon = shell("$CFPRESS renew $T/old.xml " NEXT " -o $T/a.xml");
    expect_holds(soon.err, "has a newer official factor");
    expect_holds(soon.err, "ledger of 2025");
    expect_lacks(soon.err, "motor.json");
    expect_holds(
        succeed("$CFPRESS renew $T/old.xml --number T-5 --from 2029-01-01 --to 2029-12-31 -o $T/b.xml --json"),
        "motor.json is valid until");
}

static void a_scenario_with_amounts_of_its_own_is_named(void **state)
{
    write_scratch(
        "old.xml",
        changed(
            study(),
            SWAP("<distribution/>",
                 "<distribution/><scenarios>"
                 "<scenario name='outright'><set target='steel' attribute='amount' value='1.8 kg'/></scenario>"
                 "<scenario name='by a tenth'><set target='steel' attribute='amount' value='×0.9'/></scenario>"
                 "<scenario name='cleaner'><set target='steel' attribute='factor' value='1 kgCO2e/kg'/></scenario>"
                 "</scenarios>")));
    expect_holds(shell("$CFPRESS renew $T/old.xml " NEXT " -o $T/next.xml --force").err, "figures: outright\n");
}

static void documents_tell_of_old_figures_beside_the_period(void **state)
{
    static const char PRINT[] =
        "for kind in report declare; do $CFPRESS $kind $T/new.xml --lang en -o $T/$kind.pdf >&2; "
        "pdftotext $T/$kind.pdf - | grep -o 'not confirmed: [0-9]*'; done";
    const char *old = renewed(study(), NEXT);
    assert_string_equal(shell("%s", PRINT).out, "not confirmed: 6\nnot confirmed: 6\n");
    renewed(old, "--confirm steel");
    assert_string_equal(shell("%s", PRINT).out, "not confirmed: 5\nnot confirmed: 5\n");
}

static void a_faulty_request_writes_nothing(void **state)
{
    static const char *const CASES[][2] = {
        {"", "needs a report number"},
        {"--number T-2 --from 2026-01-01", "needs a report number"},
        {"--number t-1 --from 2026-01-01 --to 2026-12-31", "the last period's report"},
        {"--number T-2 --from soon --to 2026-12-31", "is not a date"},
        {"--number T-2 --from 2027-01-01 --to 2026-12-31", "but ends on"},
        {"--number T-2 --from 2025-01-01 --to 2025-12-31", "no later than"},
        {"--number T-2 --from 2026-01-01 --to 2206-12-31", "over ten years"},
        {NEXT " --confirm iron", "is called \"iron\""},
    };
    write_scratch("old.xml", study());
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const Outcome refused = shell("$CFPRESS renew $T/old.xml %s -o $T/none.xml", CASES[i][0]);
        assert_int_equal(refused.status, 2);
        expect_holds(refused.err, CASES[i][1]);
    }
    succeed("test ! -e $T/none.xml");
    assert_int_equal(shell("$CFPRESS renew $T/old.xml " NEXT " -o $T/old.xml --force").status, 2);
    assert_string_equal(read_text(scratch("old.xml")), study());
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_new_period_has_no_date_and_no_old_reading),
        cmocka_unit_test(each_figure_is_old_until_it_is_typed_again_or_confirmed),
        cmocka_unit_test(a_month_that_is_filled_in_ends_the_old_sum),
        cmocka_unit_test(a_journey_is_old_where_it_is_a_line_of_its_own),
        cmocka_unit_test(a_workbooks_formulas_are_named_as_lost),
        cmocka_unit_test(many_figures_are_confirmed_at_once),
        cmocka_unit_test(old_figures_do_not_meet_the_data_period),
        cmocka_unit_test(a_family_is_renewed_through_its_workbook),
        cmocka_unit_test(every_example_is_renewed_with_its_total),
        cmocka_unit_test(every_amount_but_a_readings_is_periodic),
        cmocka_unit_test(what_will_be_outdated_is_named),
        cmocka_unit_test(a_scenario_with_amounts_of_its_own_is_named),
        cmocka_unit_test(documents_tell_of_old_figures_beside_the_period),
        cmocka_unit_test(a_faulty_request_writes_nothing),
    };
    return RUN(tests);
}
