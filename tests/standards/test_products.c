/* Products and units that a standard covers beside its usual ones, and figures that a study does not give. */
#include "support/support.h"

#include "exchange/results/result.h"

#define STEEL "<raw-materials><material name='steel' amount='1 t' factor='2 kgCO2e/kg'/></raw-materials>"
#define MADE "<manufacturing><electricity amount='100 kWh' factor='0.5 kgCO2e/kWh'/></manufacturing>"
#define RUN_YEARLY                                                                                                 \
    "<use><process name='p' per='year'><electricity amount='1 MWh' factor='0.5 kgCO2e/kWh'/></process></use>"

static const Ledger *ledger_of(const char *standard, const char *product, const char *body)
{
    return assessed(inventory(standard, product, "", body))->ledger;
}

static void equipment_may_run_on_fuel_or_heat(void **state)
{
    static const struct {
        const char *refrigerant, *line;
        double fuel_or_heat, upstream, leakage;
    } CASES[] = {
        /* An absorption chiller: 12000 m³ a year for 10 years. Water has no GWP. */
        {"name='R718' charge='200 kg'", "cooling='12000 Nm3' factor='2 kgCO2e/m3' upstream='0.5 kgCO2e/m3'", 240000,
         60000, 0},
        {"name='R718' charge='200 kg'", "cooling='300 GJ' heating='100 GJ' factor='0.11 tCO2e/GJ'", 440000, 0, 0},
        {"name='R718' charge='200 kg'", "carrier='heat' cooling='1000 kWh' factor='0.4 kgCO2e/kWh'", 4000, 0, 0},
        /* A vehicle's air conditioner: 60 L of petrol a year, and 0.5 kg × 8% × 10 years × 1530. */
        {"name='R134a' charge='0.5 kg' leak-rate='8%'", "cooling='60 L' factor='2.2 kgCO2e/L'", 1320, 0, 612},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const double *use = ledger_of("refrigeration", format("><refrigerant %s/>", CASES[i].refrigerant),
                                      format("<use><seasonal-energy name='电力' %s/></use>", CASES[i].line))
                                ->by_flow[STAGE_USE];
        expect_close(use[FLOW_ENERGY], CASES[i].fuel_or_heat, CASES[i].line);
        expect_close(use[FLOW_UPSTREAM], CASES[i].upstream, "upstream");
        expect_close(use[FLOW_EMISSION], CASES[i].leakage, "leakage");
        expect_close(use[FLOW_ELECTRICITY], 0, "the name does not make it electricity");
    }
}

/* Each product gives 2000 + 50 + 10 × 500 = 7050 kg. */
static void special_equipment_may_have_a_unit_of_its_own(void **state)
{
    static const struct {
        const char *product, *label, *per;
        double footprint;
    } CASES[] = {
        {"category='客运索道' service='50000 t·km' service-unit='100 t·km'", "100 t·km of service", "100 t·km",
         14.1},
        {"category='大型游乐设施' service='705000' service-unit='1' service-name='one ride'", "one ride",
         "functional unit", 0.01},
        {"category='大型游乐设施'", "one m n", "product", 7050},
        {"category='自动扶梯与自动人行道' service='30000 h' service-unit='1 h'", "1 h of service", "h", 0.235},
        {"category='气瓶' service='5 t' medium='oxygen'", "1 kg of oxygen held", "kg", 1.41},
        {"category='移动式压力容器' service='100000 t·km' medium='LNG'", "1 t of LNG carried 100 km", "100 t·km",
         7.05},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const Ledger *ledger =
            ledger_of("special-equipment", format("lifetime='10 a' %s", CASES[i].product), STEEL MADE RUN_YEARLY);
        expect_close(ledger_per_unit(ledger, ledger->total), CASES[i].footprint, CASES[i].product);
        assert_string_equal(ledger->unit.label.in[LANG_EN], CASES[i].label);
        expect_holds(ledger->unit.per.in[LANG_EN], CASES[i].per);
    }
    Context *cx = fresh();
    assert_null(assess(
        cx, inventory("special-equipment", "category='客运索道' service='9 km' service-unit='1 h'", "", STEEL)));
    expect_holds(said(cx), "9 km");
}

static void expect_json(const char *body, const char *key, const char *wanted)
{
    json_t *result = result_json(fresh(), assessed(inventory("fan", "gross-mass='1 t'", "", body)), LANG_EN);
    char *dumped = json_dumps(json_object_get(result, key), JSON_ENCODE_ANY | JSON_COMPACT);
    const char *got = format("%s", dumped);
    free(dumped);
    const size_t figures = json_object_size(json_object_get(result, "separate"));
    json_decref(result);
    assert_string_equal(got, wanted);
    assert_int_equal(figures, 5);
}

static void the_result_says_which_figures_the_study_gives(void **state)
{
    expect_json(STEEL MADE RUN_YEARLY, "cradle_to_gate", "2050.0");
    expect_json(STEEL RUN_YEARLY, "cradle_to_gate", "null");
    expect_json(STEEL MADE, "quantified", "[]");
    expect_json("<manufacturing><removal amount='0 kg' biogenic='true'/></manufacturing>"
                "<distribution><shipment mode='air' distance='900 km' factor='1 kgCO2e/(t·km)'/></distribution>",
                "quantified", "[\"biogenic_removal\",\"aircraft\"]");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(equipment_may_run_on_fuel_or_heat),
        cmocka_unit_test(special_equipment_may_have_a_unit_of_its_own),
        cmocka_unit_test(the_result_says_which_figures_the_study_gives),
    };
    return RUN(tests);
}
