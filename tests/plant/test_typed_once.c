/* Facts that are typed once: a supplier's journey, a stage's type of data, and a part's factor per mass. */
#include "support/studies.h"
#include "support/trips.h"

#include "study/inventory/scenario.h"

#define LORRY "factor='0.1 kgCO2e/(t·km)' factor-source='s'"
#define MILL                                                                                                       \
    "<supplier name='甲厂' contact='Li'><transport mode='road' distance='100 km' " LORRY "/>"                      \
    "<transport mode='rail' distance='1000 km' factor='0.01 kgCO2e/(t·km)' factor-source='s'/></supplier>"

static const char *supplied(const char *list, const char *lines)
{
    return inventory("fan", "", "",
                     format("<suppliers>%s</suppliers><raw-materials>%s</raw-materials>", list, lines));
}

static void a_suppliers_journey_serves_all_its_lines(void **state)
{
    const char *xml = supplied(
        MILL, "<material name='a' amount='10 kg' factor='0 kgCO2e/kg'><supplier name='甲厂'/></material>"
              "<component name='b' count='2' mass='3 kg' footprint='0 kgCO2e'><supplier name=' 甲厂' share='25%'/>"
              "<supplier name='乙厂' share='75%'/></component>"
              "<material name='c' amount='100 kg' factor='0 kgCO2e/kg'><supplier name='甲厂'>"
              "<transport mode='road' distance='5 km' " LORRY "/></supplier></material>");
    /* (10 kg + 6 kg × 25%) × (10 + 10) kgCO2e/t, and the last line's own 0.1 t × 5 km × 0.1. */
    const Assessment *study = assessed(xml);
    expect_close(study->ledger->total, 0.28, "the total");
    assert_int_equal(study->ledger->factors.count, 3 + 2 + 1);
    expect_holds(findings_of(study, "transport-missing"), "b");
    assert_int_equal(text_split(fresh()->arena, findings_of(study, "transport-missing"), '\n').count, 2);
    expect_total_through_workbook(xml, 0.28);
}

static void a_fault_in_the_list_is_reported_once(void **state)
{
    static const char TWO_LINES[] =
        "<material name='a' amount='1 kg' factor='1 kgCO2e/kg'><supplier name='A'/></material>"
        "<material name='b' amount='1 kg' factor='1 kgCO2e/kg'><supplier name='A'/></material>";
    static const char *const CASES[][2] = {
        {"<supplier name='A'/><supplier name='A'/>", "listed twice"},
        {"<supplier contact='Li'/>", "by its name"},
        {"<supplier name='A' share='50%'/>", "only contacts and journeys"},
        {"<supplier name='A'><transport distance='1 km' factor='no such lorry'/></supplier>", "no such lorry"},
        {"<supplier name='A'><transport distance='1 km' mass='1 kg' " LORRY "/></supplier>", "mass"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++)
        expect_one_error(supplied(CASES[i][0], TWO_LINES), CASES[i][1]);
}

static void a_scenario_moves_a_supplier_for_all_its_lines(void **state)
{
    const char *xml = changed(
        supplied("<supplier name='A'><transport id='way' distance='100 km' " LORRY "/></supplier>",
                 "<material name='a' amount='1 t' factor='0 kgCO2e/kg'><supplier name='A'/></material>"
                 "<material name='b' amount='2 t' factor='0 kgCO2e/kg'><supplier name='A'/></material>"),
        INTO("inventory", "<scenarios><scenario name='s'><set target='way' attribute='distance' value='10 km'/>"
                          "</scenario></scenarios>"));
    const Ledger *ledger = assessed(xml)->ledger;
    Context *cx = fresh();
    const Inventory *varied =
        scenario_apply(cx, ledger->inventory, node_first(node_child(ledger->inventory->root, "scenarios")), NULL)
            .inventory;
    expect_close(ledger->total, 30, "as it is");
    expect_close(ledger_compute(cx, varied, ledger->standard, library())->total, 3, "in the scenario");
}

static void a_stage_gives_its_lines_their_type_and_source(void **state)
{
    const char *xml = inventory("fan", "", "",
                                "<manufacturing data='site' source='台账' source-en='Log'><process name='p'>"
                                "<electricity amount='1 kWh' factor='1 kgCO2e/kWh'/></process>"
                                "<electricity amount='1 kWh' factor='1 kgCO2e/kWh' source='Meter'/>"
                                "<electricity amount='1 kWh' factor='1 kgCO2e/kWh' data='secondary'/>"
                                "<electricity factor='1 kgCO2e/kWh'><reading month='2025-01' amount='1 kWh' "
                                "source='Invoice'/></electricity></manufacturing>");
    static const char *const WANTED[][2] = {
        {"site", "Log"}, {"site", "Meter"}, {"secondary", NULL}, {"site", "Invoice"}};
    const Ledger *ledger = assessed(xml)->ledger;
    for (size_t i = 0; i < COUNT_OF(WANTED); i++) {
        const Node *line = ledger->items.items[i]->node;
        assert_string_equal(node_code(line, "data"), WANTED[i][0]);
        EXPECT(text_equal(node_text(line, "source").in[LANG_EN], WANTED[i][1]), "the source of line %zu", i);
    }
    expect_total_through_workbook(xml, 4);
}

static const char *part(const char *attributes, const char *inside)
{
    return inventory(
        "fan", "", "",
        format("<raw-materials><component name='m' %s>%s</component></raw-materials>", attributes, inside));
}

static void a_component_may_have_a_factor_per_mass(void **state)
{
    expect_close(assessed(part("count='2' mass='100 g' factor='4 kgCO2e/kg'", ""))->ledger->total, 0.8, "alone");
    /* 2 × (50% × 0.1 × 4 + 25% × 0.1 × 8 + 25% × 3) */
    expect_total_through_workbook(part("count='2' mass='100 g' factor='4 kgCO2e/kg'",
                                       "<supplier share='50%'/><supplier share='25%' factor='8 kgCO2e/kg'/>"
                                       "<supplier share='25%' footprint='3 kgCO2e'/>"),
                                  2.3);
    expect_one_error(part("count='2' factor='4 kgCO2e/kg'", ""), "mass of one piece");
    expect_one_error(part("count='2' mass='1 kg' factor='4 kgCO2e/kg' footprint='1 kgCO2e'", ""), "one of the two");
    expect_one_error(part("count='2' mass='1 kg' factor='4 kgCO2e/kWh'", ""), "kWh");
    expect_one_error(part("count='2' mass='1 kg' factor='4 kgCO2e/kg'",
                          "<material name='x' amount='1 kg' factor='1 kgCO2e/kg'/>"),
                     "m");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_suppliers_journey_serves_all_its_lines),
        cmocka_unit_test(a_fault_in_the_list_is_reported_once),
        cmocka_unit_test(a_scenario_moves_a_supplier_for_all_its_lines),
        cmocka_unit_test(a_stage_gives_its_lines_their_type_and_source),
        cmocka_unit_test(a_component_may_have_a_factor_per_mass),
    };
    return RUN(tests);
}
