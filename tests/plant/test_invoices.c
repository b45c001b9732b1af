/* Amounts in the units that invoices have. */
#include "study/footprint/electricity.h"
#include "study/footprint/steam.h"
#include "support/books.h"
#include "support/studies.h"
#include "support/trips.h"

#include "exchange/workbook/import.h"

#include <math.h>

static const char *factory(const char *standard, const char *line)
{
    return inventory(standard, "", "", format("<manufacturing>%s</manufacturing>", line));
}

static void expect_near(double got, double wanted, double within)
{
    EXPECT(fabs(got - wanted) <= within, "got %.10g, wanted %.10g", got, wanted);
}

/* The points that the release gives for checking a program. Each value is what python3-iapws 1.5.3, an independent
 * implementation, computes there, to nine digits. Its coefficients of regions 2 and 4 equal ours. */
static void steam_has_the_verification_values_of_if97(void **state)
{
    static const double ZERO = 273.15;
    expect_near(steam_kj_a_kg(0.0035, 300 - ZERO), 2549.91145, 5e-6);
    expect_near(steam_kj_a_kg(0.0035, 700 - ZERO), 3335.68375, 5e-6);
    expect_near(steam_kj_a_kg(30, 700 - ZERO), 2631.49474, 5e-6);
    expect_near(steam_boiling_mpa(300 - ZERO), 0.353658941e-2, 5e-12);
    expect_near(steam_boiling_mpa(500 - ZERO), 2.63889776, 5e-9);
    expect_near(steam_boiling_mpa(600 - ZERO), 12.3443146, 5e-8);
    expect_near(steam_boiling_celsius(0.1) + ZERO, 372.755919, 5e-7);
    expect_near(steam_boiling_celsius(1) + ZERO, 453.035632, 5e-7);
    expect_near(steam_boiling_celsius(10) + ZERO, 584.149488, 5e-7);
}

#define HEAT(attributes) "<heat amount='1 t' factor='1000 kgCO2e/GJ' " attributes "/>"

static void each_amount_is_converted(void **state)
{
    static const struct {
        const char *line;
        double kgco2e;
    } CASES[] = {
        {HEAT("enthalpy='2783.74 kJ/kg'"), 2700},
        {HEAT("enthalpy='2783.74 kJ/kg' exported='500 kg'"), 1350},
        /* python3-iapws gives 2777.12 kJ/kg when saturated at 1 MPa, 2943.22 at 250 °C, and 2745.92 when saturated
         * at 150 °C. */
        {HEAT("pressure='1 MPa'"), 2777.12 - 83.74},
        {HEAT("pressure='10 bar' temperature='178'"), 2777.12 - 83.74},
        {HEAT("pressure='1000 kPa' temperature='250 ℃'"), 2943.22 - 83.74},
        {HEAT("name='蒸汽' temperature='150 °C'"), 2745.92 - 83.74},
        {HEAT("temperature='70'"), 209.34},
        {HEAT("name='高温热水' temperature='120' pressure='1 MPa'"), 418.68},
        {"<heat amount='2 t' factor='300 kgCO2e/t'/>", 600},
        {"<fuel name='x' amount='10 L' density='0.8 kg/L' factor='3 kgCO2e/kg' upstream='1 kgCO2e/L'/>", 34},
        {"<fuel name='x' amount='8 kg' density='800 kg/m3' factor='3 kgCO2e/L'/>", 30},
        {"<fuel name='柴油' amount='10 L' factor='3 kgCO2e/kg'/>", 8.307 * 3},
        {"<fuel name='柴油' amount='1 m3' density='0.8 kg/L' ncv='40 GJ/t' carbon='0.03 tC/GJ' oxidation='100%'/>",
         3520},
        {"<waste kind='water' amount='2 t' factor='0.5 kgCO2e/m3'/>", 1},
        {"<waste name='清洗废水' amount='2 m3' factor='0.5 kgCO2e/t'/>", 1},
        {"<resource name='自来水' amount='3 t' factor='0.5 kgCO2e/m3'/>", 1.5},
        {"<electricity factor='0.5 kgCO2e/kWh'><reading month='2025-01' amount='9 MWh'/>"
         "<contract amount='2000 kWh' factor='0.04 kgCO2e/kWh' source='GEC 1'/>"
         "<contract amount='1 MWh' factor='0.03 kgCO2e/kWh'/></electricity>",
         3000 + 80 + 30},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++)
        expect_close(assessed(factory("fan", CASES[i].line))->ledger->total, CASES[i].kgco2e, CASES[i].line);
    Buffer all = {.arena = fresh()->arena};
    double sum = 0;
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        buffer_add(&all, CASES[i].line);
        sum += CASES[i].kgco2e;
    }
    expect_total_through_workbook(factory("refrigeration", buffer_text(&all)), sum);
}

static void what_would_be_a_guess_is_an_error(void **state)
{
    static const char *const CASES[][2] = {
        {HEAT(""), "given as a mass"},
        {HEAT("pressure='0.7 MPa(g)'"), "to a gauge pressure add 0.101 MPa"},
        {HEAT("enthalpy='50 kJ/kg'"), "no more heat"},
        {HEAT("temperature='15'"), "no more heat"},
        {HEAT("temperature='150'"), "steam or hot water"},
        {HEAT("name='蒸汽' pressure='1 MPa' temperature='150'"), "boils at 179.9"},
        {HEAT("name='热水' pressure='1 MPa'"), "temperature"},
        {HEAT("pressure='800 MPa'"), "outside the range"},
        {HEAT("pressure='1 MPa' enthalpy='2800 kJ/kg'"), "keep either"},
        {"<heat amount='1 GJ' pressure='1 MPa'/>", "given as a mass"},
        {"<fuel name='x' amount='1 L' factor='3 kgCO2e/kg' upstream='1 kgCO2e/kg'/>", "density"},
        {"<fuel name='液化石油气' amount='1 m3' factor='3 kgCO2e/kg'/>", "density"},
        {"<resource name='胶水' amount='1 t' factor='1 kgCO2e/m3'/>", "per m³"},
        {"<electricity amount='1 kWh'><contract amount='2 kWh' factor='0.04 kgCO2e/kWh'/></electricity>", "exceed"},
        {"<electricity amount='3 kWh'><contract amount='2 kWh'/></electricity>", "factor"},
        {"<electricity amount='3 kWh' supply='own'><contract amount='2 kWh' factor='0 kgCO2e/kWh'/></electricity>",
         "grid's bill"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++)
        expect_one_error(factory("fan", CASES[i][0]), CASES[i][1]);
}

static void a_slip_of_the_unit_is_doubted(void **state)
{
    const char *diesel = "<fuel name='柴油' amount='1 L' density='0.84 kg/m3' factor='3 kgCO2e/kg'/>";
    expect_holds(findings_of(assessed(factory("fan", diesel)), "fuel-property"), "density");
    expect_holds(findings_of(assessed(factory("fan", HEAT("enthalpy='2780 GJ/t'"))), "heat-property"), "enthalpy");
}

static void a_contract_takes_the_unit_of_its_row(void **state)
{
    Context *cx = fresh();
    const char *sheets =
        with_general("fan", "# B.3 能源与资源\n类别|消耗量|单位|排放因子|其中合同电力|合同电力的因子\n"
                            "电|9|万kWh|0.5 kgCO2e/kWh|1|0.05 kgCO2e/kWh");
    const char *xml = workbook_import(cx, "t.xlsx", book_of(sheets, ""), standards_dialects());
    EXPECT(xml, "%s", said_at(cx));
    const Ledger *ledger = assessed(xml)->ledger;
    expect_close(ledger->total, 40500, "the total");
    assert_int_equal(electricity_of(ledger, ledger->entries.items[0]).supply, SUPPLY_GRID);
    assert_int_equal(electricity_of(ledger, ledger->entries.items[1]).supply, SUPPLY_CONTRACT);
}

static void each_refrigerant_figure_has_its_own_type_and_source(void **state)
{
    static const char STUDY[] =
        "<inventory version='1' standard='refrigeration'><product lifetime='10 a' lifetime-source='Drawing 7'>"
        "<refrigerant name='R32' charge='1 kg' leak-rate='1%' recovery='30%' reuse='0' data='site' source='Nameplate' "
        "leak-data='primary' leak-source='Service log' recovery-data='secondary' recovery-source='Estimate'/></product>"
        "<use/><end-of-life/></inventory>";
    const Assessment *study = assessed(STUDY);
    assert_string_equal(node_code(entry_giver(study->ledger->entries.items[0], "data"), "data"), "primary");
    assert_string_equal(node_code(entry_giver(study->ledger->entries.items[1], "data"), "data"), "secondary");
    assert_string_equal(findings_of(study, "rate-data"), "");
    expect_holds(findings_of(assessed(changed(STUDY, DROP(" recovery-data='secondary'"))), "rate-data"),
                 "no type of data");
    assert_int_equal(
        row_named(assessed(changed(STUDY, DROP(" recovery-data='secondary'"))), "end-of-life-data")->verdict,
        VERDICT_BY_PERSON);
    const char *measured = changed(STUDY, SWAP("'secondary'", "'primary'") SWAP("'Estimate'", "'Recovery log'"));
    assert_int_equal(row_named(assessed(measured), "end-of-life-data")->verdict, VERDICT_MET);
    expect_total_through_workbook(STUDY, study->ledger->total);
    const char *report =
        shell("$CFPRESS report %s --markdown --lang en -o %s", write_scratch("r.xml", STUDY), scratch("r.md"))
                    .status < 2
            ? read_text(scratch("r.md"))
            : "";
    expect_holds(report, "| Design life (years) | 10 | Drawing 7 |");
    const char *recovery = strstr(report, "| Refrigerant R32 |");
    assert_non_null(recovery);
    const char *row = format("%.*s", (int)strcspn(recovery, "\n"), recovery);
    expect_holds(row, "Estimate");
    expect_lacks(row, "Nameplate");
}

static void a_rate_of_no_type_does_not_pass_for_site_data(void **state)
{
    static const char STUDY[] =
        "<inventory version='1' standard='refrigeration'><product lifetime='10 a'><refrigerant name='R32' "
        "charge='1 kg' leak-rate='1%' recovery='30%' reuse='0' data='site' source='Nameplate'/></product>"
        "<use/><end-of-life/></inventory>";
    const Assessment *study = assessed(STUDY);
    EACH(const Entry *const, entry, study->ledger->entries)
        assert_null(node_code(entry_giver(*entry, "data"), "data"));
    assert_int_equal(row_named(study, "data-type")->verdict, VERDICT_BY_PERSON);
    assert_string_equal(findings_of(study, "data-type"), "");
    expect_holds(findings_of(study, "rate-data"), "R32 (leakage)");
    shell("$CFPRESS report %s --markdown --lang zh -o $T/u.md", write_scratch("u.xml", STUDY));
    expect_holds(read_text(scratch("u.md")), "| 泄漏 | 充注量：Nameplate |");
    expect_holds(read_text(scratch("u.md")), "| R32 | 现场数据：Nameplate |");

    /* The charge stays one input, with the spread of site data. */
    const char *analysis = shell("$CFPRESS analyze $T/u.xml --json | tr -d ' \\n'").out;
    expect_holds(analysis, "\"for\":\"site\",\"gsd\":1.05,\"inputs\":1,");
    expect_holds(analysis, "\"unstated\":1.0");

    const Ledger *ledger = study->ledger;
    Context *cx = fresh();
    const Ledger *released =
        ledger_compute(cx, inventory_as_method_2(cx->arena, ledger->inventory), ledger->standard, library());
    assert_string_equal(node_code(entry_giver(released->entries.items[0], "data"), "data"), "site");
}

/* The figures are worked out from the example's own cells, for one of its 200,000 products. */
static void the_example_prints_its_conversions(void **state)
{
    succeed("$CFPRESS report examples/split-air-conditioner/study.xml --markdown --lang en -o %s", scratch("e.md"));
    const char *report = read_text(scratch("e.md"));
    expect_holds(report, "IF97), which gives 0.0242 GJ"); /* 9 kg × (2768.3 − 83.74) kJ/kg */
    expect_holds(report, "kg/L, which gives 0.0581 kg");  /* 0.07 L × 0.8307 */
    expect_holds(report, "of which contracted power 2 kWh");
    expect_holds(report, "own generation");
    expect_holds(report, "| 14800 | — | 10% |");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(steam_has_the_verification_values_of_if97),
        cmocka_unit_test(each_amount_is_converted),
        cmocka_unit_test(what_would_be_a_guess_is_an_error),
        cmocka_unit_test(each_refrigerant_figure_has_its_own_type_and_source),
        cmocka_unit_test(a_rate_of_no_type_does_not_pass_for_site_data),
        cmocka_unit_test(the_example_prints_its_conversions),
        cmocka_unit_test(a_slip_of_the_unit_is_doubted),
        cmocka_unit_test(a_contract_takes_the_unit_of_its_row),
    };
    return RUN(tests);
}
