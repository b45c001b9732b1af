/* Every answer here was worked from the standard's formula, as its comment shows, and not taken from the program.
 */
#include "support/support.h"

#include "exchange/results/result.h"

#define RAW(lines) "<raw-materials>" lines "</raw-materials>"
#define MADE(lines) "<manufacturing>" lines "</manufacturing>"
#define SENT(lines) "<distribution>" lines "</distribution>"
#define USED(lines) "<use>" lines "</use>"
#define ENDED(lines) "<end-of-life>" lines "</end-of-life>"
#define TRUCK(km) "<transport distance='" #km " km' factor='0.1 kgCO2e/(t·km)'/>"
#define HALF "factor='0.5 kgCO2e/kWh'"

typedef struct {
    const char *formula; /* that some entry or allocation must cite */
    const char *product, *body;
    double total;
} Case;

static void run_cases(const char *standard, const Case *cases, size_t count)
{
    for (const Case *c = cases; c < cases + count; c++) {
        const Ledger *ledger = assessed(inventory(standard, c->product, "", c->body))->ledger;
        expect_close(ledger->total, c->total, c->body);
        bool cited = false;
        EACH(const Entry *const, entry, ledger->entries)
            cited = cited || text_equal((*entry)->formula, c->formula);
        EACH(const Allocation, allocation, ledger->allocations)
            cited = cited || text_equal(allocation->formula, c->formula);
        EXPECT(cited, "nothing cites (%s) in %s", c->formula, c->body);
    }
}

static double indicator(const Ledger *ledger, const char *key)
{
    EACH(const Indicator, one, ledger->indicators)
        if (text_equal(one->key, key))
            return one->value;
    stop("no indicator %s", key);
}

static void appliance_formulas(void **state)
{
    static const Case CASES[] = {
        /* 8000 ÷ (100 × 20 + 100 × 30) × 20 = 32 kWh */
        {"1", "",
         MADE(
             "<process><allocation basis='mass'><output count='100' value='20 kg' this='true'/><output count='100' value='0.03 t'/>"
             "</allocation><electricity amount='8 MWh' " HALF "/></process>"),
         16},
        /* 8000 ÷ 200 = 40 kWh */
        {"2", "",
         MADE(
             "<process><allocation basis='count'><output count='50' this='true'/><output count='150'/></allocation>"
             "<electricity amount='8000 kWh' " HALF "/></process>"),
         20},
        /* 4 × 2.5 + 0.004 × 500 × 0.1 */
        {"5", "", RAW("<material amount='4 kg' factor='2.5 kgCO2e/kg'>" TRUCK(500) "</material>"), 10.2},
        /* 0.02 × 50 + 0.0001 × 1000 × 0.1 */
        {"5", "", RAW("<material amount='200 cm2' mass='100 g' factor='50 kgCO2e/m2'>" TRUCK(1000) "</material>"),
         1.01},
        /* 10 × (0.75 × 2 + 0.25 × 4) + 0.01 × (0.75 × 100 + 200) × 0.1: shares of 60% and 20% are scaled up */
        {"5", "",
         RAW("<material amount='10 kg' factor='2 kgCO2e/kg'><supplier share='60%'>" TRUCK(
             100) "</supplier>"
                  "<supplier share='0.2' factor='4 kgCO2e/kg'/>" TRUCK(200) "</material>"),
         25.275},
        /* 3 × 2 + 3 × 0.0005 × 400 × 0.1 */
        {"5", "", RAW("<component count='3' mass='0.5 kg' footprint='2 kgCO2e/件'>" TRUCK(400) "</component>"),
         6.06},
        /* 2 × (1 × 0.5 + 4 × 0.25 × 3) */
        {"5", "",
         RAW("<component count='2'><electricity amount='1 kWh' " HALF "/><component count='4'>"
             "<material amount='250 g' factor='3 kgCO2e/kg'/></component></component>"),
         7},
        /* 2 × (0.4 × 10 + 0.6 × 3): the nested lines stand for the supplier with no footprint */
        {"5", "",
         RAW("<component count='2'><supplier share='40%' footprint='10 kgCO2e'/><supplier share='60%'/>"
             "<material amount='1 kg' factor='3 kgCO2e/kg'/></component>"),
         11.6},
        /* 0.01 × 0.25 × 27.9 + 2 × 0.05 × 273 + 0.5 × 0.2 */
        {"6", "",
         MADE("<emission gas='CH4' amount='10 g' rate='25%'/><emission gas='N2O' amount='2 m3' rate='50 g/m3'/>"
              "<resource amount='500 L' factor='0.2 kgCO2e/m3'/>"),
         27.46975},
        /* 0.003 × 5000 + 0.003 × 400 × 0.015 × 0.99 × 44/12 × 1000 */
        {"7", "",
         MADE(
             "<fuel amount='30 Nm3' ncv='400 GJ/万Nm3' carbon='0.015 tC/GJ' oxidation='99%' upstream='5000 kgCO2e/万Nm3'/>"),
         80.34},
        /* 0.003 t × 43.33 × 0.0202 × 0.98 × 44/12 × 1000, from special equipment's table B.1 */
        {"7", "", MADE("<fuel name='柴油' amount='3 kg'/>"), 9.43536748},
        /* the same with its own ncv of 50 */
        {"7", "", MADE("<fuel name='柴油' amount='3 kg' ncv='50 GJ/t'/>"), 10.8878},
        {"8", "", MADE("<heat amount='200 MJ'/>"), 22}, /* 0.2 × 110 */
        {"9", "", MADE("<electricity amount='10 kWh'/>"), 6.205},
        /* 20 × 0.1 + 0.02 × 50 × 0.1, and a pollutant that is only listed */
        {"10", "",
         MADE("<waste amount='20 kg' factor='0.1 kgCO2e/kg'>" TRUCK(
             50) "</waste><waste amount='9 mg/m3' factor='none'/>"),
         2.1},
        /* 10 × 400 × 0.1 ÷ 800 × 0.3 + 0.012 × 1000 × 0.05 × 0.7 */
        {"11", "gross-mass='12 kg'",
         SENT("<shipment load='10 t' units='800' distance='400 km' share='30%' factor='0.1 kgCO2e/(t·km)'/>"
              "<shipment distance='1000 km' share='70%' factor='0.05 kgCO2e/(t·km)'/>"),
         0.57},
        {"12", "lifetime='8 a'", USED("<process per='year'><electricity amount='50 kWh' " HALF "/></process>"),
         200},
        /* 0.012 × 100 × 0.1 + 2 × 0.5 + 3 × 2 */
        {"13", "gross-mass='12 kg'",
         ENDED(TRUCK(100) "<electricity amount='2 kWh' " HALF "/><waste amount='3 kg' factor='2 kgCO2e/kg'/>"),
         7.12},
    };
    run_cases("microwave", CASES, COUNT_OF(CASES));
    run_cases("fan", CASES, COUNT_OF(CASES));
}

static void microwave_annex_c(void **state)
{
    static const Case CASES[] = {
        /* 1.2 × 365/6 + 0.002 × 1 × 365 + 0.0006 × (24 − 1/6 − 1) × 365 = 73 + 0.73 + 5.0005 kWh a year */
        {"12, C.2", "",
         USED(
             "<microwave-use input-power='1200 W' standby-power='2 W' standby-time='30 min' off-power='0.6 W' " HALF
             "/>"),
         393.6525},
        /* 73 + 1 × 104 + 0.0006 × (8699.1667 − 104) = 182.1571; standby is not counted */
        {"12, C.4", "lifetime='4 a'",
         USED("<microwave-use input-power='1.2 kW' grill-power='1 kW' standby-power='2 W' off-power='0.6 W' " HALF
              "/>"),
         364.3142},
        /* 73 + (2 + 1.5 × 2/3) × 52 + 0.0006 × (8699.1667 − 138.6667) = 234.1363 */
        {"12, C.6", "",
         USED("<microwave-use input-power='1.2 kW' grill-power='1 kW' steam-power='1.5 kW' off-power='0.6 W' " HALF
              "/>"),
         1170.6815},
    };
    run_cases("microwave", CASES, COUNT_OF(CASES));
}

static void fan_annex_c(void **state)
{
    static const Case CASES[] = {
        {"12, C.1", "", USED("<fan-use daily-energy='400 Wh' " HALF "/>"), 180}}; /* 0.4 × 180 × 5 × 0.5 */
    run_cases("fan", CASES, COUNT_OF(CASES));
}

static void appliance_units_and_scheme(void **state)
{
    const char *body = RAW("<material amount='10 kg' factor='2 kgCO2e/kg'>" TRUCK(100) "</material>")
        MADE("<electricity amount='4 kWh' " HALF "/>") SENT(TRUCK(1000))
            USED("<process per='year'><electricity amount='2 kWh' " HALF "/></process>") ENDED(TRUCK(100));
    /* (3): 20.1 + 2 + 1 + 4 + 0.1, and (4) with 0.8 kW */
    const Ledger *oven = assessed(inventory("microwave", "gross-mass='10 kg' lifetime='4 a' output-power='800 W'",
                                            "functional-unit='output'", body))
                             ->ledger;
    expect_close(oven->total, 27.2, "(3)");
    expect_close(ledger_per_unit(oven, oven->total), 34, "(4)");
    /* annex A: 20 + 2 + 10 years × 1 */
    oven = assessed(inventory("microwave", "gross-mass='10 kg' lifetime='4 a' output-power='800 W'",
                              "scheme='annex-a'", body))
               ->ledger;
    expect_close(ledger_per_unit(oven, oven->total), 40, "annex A");
    /* 20 + 2 + 5 years × 1, with 3000 m³/h = 50 m³/min */
    const Ledger *fan =
        assessed(inventory("fan", "gross-mass='10 kg' airflow='3000 m3/h'", "scheme='annex-a'", body))->ledger;
    expect_close(ledger_per_unit(fan, fan->total), 0.54, "fan (4)");
    expect_close(indicator(fan, "formula4_as_printed"), 54, "fan (4) as printed");
}

static void figures_stated_apart(void **state)
{
    const Ledger *ledger =
        assessed(
            inventory(
                "microwave", "gross-mass='10 kg'", "",
                MADE(
                    "<fuel amount='2 kg' factor='1.5 kgCO2e/kg' upstream='0.1 kgCO2e/kg' biogenic='true'/><emission gas='N2O' amount='1 g' biogenic='true'/>"
                    "<removal amount='5 kg'/><removal amount='7 kgCO2e' biogenic='true'/>")
                    SENT("<shipment mode='air' distance='1000 km' factor='1.2 kgCO2e/(t·km)'/>")))
            ->ledger;
    expect_close(ledger->total, 12.2, "upstream and the flight");
    expect_close(ledger->aircraft, 12, "aircraft");
    expect_close(ledger->by_counting[APART_BIOGENIC], 3.273, "biogenic");
    expect_close(ledger->by_counting[APART_FOSSIL_REMOVAL], 5, "fossil removal");
    expect_close(ledger->by_counting[APART_BIOGENIC_REMOVAL], 7, "biogenic removal");
}

static void compressor_formulas(void **state)
{
    static const Case CASES[] = {
        {"1", "",
         MADE("<process><allocation own='2 kg' total='1 t'/><electricity amount='1 MWh' " HALF "/></process>"), 1},
        {"2", "",
         MADE(
             "<process><allocation basis='count'><output count='500'/></allocation><electricity amount='1 MWh' " HALF
             "/></process>"),
         1},
        {"5", "", RAW("<material amount='4 kg' factor='2.5 kgCO2e/kg'>" TRUCK(500) "</material>"), 10.2},
        {"6", "", MADE("<emission gas='R32' amount='2 g'/>"), 1.542},
        {"7", "", MADE("<fuel name='柴油' amount='3 kg' upstream='1 kgCO2e/kg'/>"),
         9.43536748}, /* combustion only */
        {"8", "", MADE("<heat amount='1 GJ'/>"), 110},
        {"9", "", MADE("<electricity amount='10 kWh'/>"), 6.205},
        {"10", "", MADE("<waste amount='20 kg' factor='0.1 kgCO2e/kg'>" TRUCK(50) "</waste>"), 2.1},
    };
    run_cases("compressor", CASES, COUNT_OF(CASES));
}

static void compressor_loops(void **state)
{
    const char *pattern = RAW(
        "<material amount='10 kg' factor='2 kgCO2e/kg'><loop %s rate='80%%' disposal='0.1 kgCO2e/kg'/></material>");
    const Ledger *closed = assessed(inventory("compressor", "", "", format(pattern, "kind='closed'")))->ledger;
    expect_close(closed->total, 20, "E_V");
    expect_close(closed->by_counting[APART_OUTSIDE], -15, "1 − 0.8 × 20");
    const Ledger *open =
        assessed(
            inventory("compressor", "", "",
                      format(pattern,
                             "kind='open' recycled-content='30%' allocation='0.5' preprocessing='0.4 kgCO2e/kg'")))
            ->ledger;
    expect_close(open->total, 18.2, "0.3 × 0.5 × 20 + 0.3 × 4 + 0.7 × 20");
    expect_close(open->by_counting[APART_OUTSIDE], -7, "1 − 0.8 × 0.5 × 20");
}

static void refrigeration_formulas(void **state)
{
    static const Case CASES[] = {
        /* The standard's own example in 6.4.2: 48 kWh for the heavier shell. */
        {"1", "",
         MADE(
             "<process><allocation basis='mass'><output count='100' value='20 kg'/><output count='100' value='30 kg' this='true'/>"
             "</allocation><electricity amount='8000 kWh' factor='1 kgCO2e/kWh'/></process>"),
         48},
        {"2", "", RAW("<material amount='2 kg' factor='镀锡板'/>"), 5.74},
        /* 5.74 + 0.002 × 1000 × 0.129 */
        {"3", "",
         RAW("<material amount='2 kg' factor='镀锡版'><transport distance='1000 km' factor='柴油货车运输(18t)'/></material>"),
         5.998},
        {"4", "", RAW("<component count='3' footprint='16.5 kgCO2e'/>"), 49.5},
        {"4", "", RAW("<component count='3'><material amount='2 kg' factor='5 kgCO2e/kg'/></component>"), 30},
        {"2", "",
         RAW("<component count='3' made='true'><material amount='2 kg' factor='5 kgCO2e/kg'/></component>"), 30},
        {"4", "", RAW("<component count='3' made='true'><component count='2' footprint='7 kgCO2e'/></component>"),
         42},
        /* (5) adds the next four */
        {"6", "",
         MADE("<process kind='machining'><fuel name='天然气' amount='2 Nm3'/><heat amount='100 MJ'/></process>"),
         15.368}, /* 2 × 2.184 + 11 */
        {"7", "", MADE("<process kind='assembly'><electricity amount='10 kWh'/></process>"), 6},
        /* 100 ÷ 50000 × 500 × 3.159 */
        {"8", "",
         MADE(
             "<process kind='handling'><allocation own='100 kg' total='50 t'/><fuel name='柴油' amount='500 kg'/></process>"),
         3.159},
        {"9", "", MADE("<waste amount='5 kg' factor='0.2 kgCO2e/kg'/>"), 1},
        {"10", "gross-mass='200 kg'", SENT(TRUCK(500)), 10},
        /* (11) adds the next three. (1000 + 500) × 0.8 × 0.6 × 10 */
        {"12", "", USED("<seasonal-energy cooling='1000 kWh' heating='500 kWh/a' renewable='20%'/>"), 7200},
        /* (100 × 6 ÷ 4 + 50 × (9 ÷ 3 + 1)) × 0.5 × 2 */
        {"12", "lifetime='2 a'",
         USED(
             "<seasonal-energy " HALF "><bin season='cooling' hours='100 h' load='6 kW' cop='4'/>"
             "<bin season='heating' temperature='-2' hours='50 h' load='9 kW' cop='3' backup='1 kW'/></seasonal-energy>"),
         350},
        {"13", "><refrigerant name='R32' charge='2 kg'/>", USED(""), 30.84}, /* 2 × 0.002 × 10 × 771 */
        {"14", "", USED("<replacement count='7' footprint='0.9 kgCO2e'/>"), 6.3},
        /* (15) adds the rest. −10 × 3 × 0.9 × 0.5, and nothing without recycled feedstock */
        {"16", "",
         ENDED(
             "<recycling amount='10 kg' factor='3 kgCO2e/kg' rate='90%' recycled-feedstock='true'/><recycling amount='9 kg' factor='3 kgCO2e/kg'/>"),
         -13.5},
        {"17", "><refrigerant name='R32' charge='2 kg'/>", ENDED(""), 1542},
        /* 2 × (1 − 0.5 × 0.4) × 771 + 2 × 0.5 × 0.6 × 12.011/52.023 × 44/12 */
        {"18", "><refrigerant name='R32' charge='2 kg' recovery='50%' reuse='40%'/>", ENDED(""),
         1233.6 + 26.4242 / 52.023},
        /* 1 × 100 + 1 × 0.3 × 44/12 */
        {"18", "><refrigerant name='X' gwp='100' carbon='30%' charge='1 kg' recovery='100%'/>", ENDED(""), 101.1},
        {"19", "gross-mass='200 kg'", ENDED(TRUCK(50)), 1},
        {"20", "", ENDED("<waste amount='5 kg' factor='2 kgCO2e/kg'/>"), 10},
    };
    run_cases("refrigeration", CASES, COUNT_OF(CASES));
}

static void refrigeration_coefficient(void **state)
{
    const Ledger *ledger =
        assessed(inventory("refrigeration", "cooling-capacity='12 kW' heating-capacity='8000 W' lifetime='15 a'",
                           "",
                           RAW("<component count='1' footprint='600 kgCO2e'/>")
                               USED("<seasonal-energy cooling='600 kWh'/>")))
            ->ledger;
    expect_close(ledger->total, 6000, "(21): 600 + 600 × 0.6 × 15");
    expect_close(indicator(ledger, "emission_coefficient"), 20, "(22): 6000 ÷ (20 × 15)");
}

static void special_equipment_formulas(void **state)
{
    static const Case CASES[] = {
        {"3", "", RAW("<material amount='2 t' factor='2.4 tCO2e/t'/>"), 4800},
        {"4", "", MADE("<electricity amount='3 MWh' green='1 MWh' factor='0.5 tCO2e/MWh'/>"), 1000},
        /* 0.001 × 29.8 t, and the upstream of biomass: its burning is not counted */
        {"5", "",
         USED(
             "<emission gas='CH4' amount='1 kg'/><fuel amount='1 t' factor='1.5 tCO2e/t' upstream='60 kgCO2e/t' biogenic='true'/>"),
         89.8},
        /* 3 × 23.21e-3 × 27.4 × 0.94 × 44/12 t */
        {"6", "", USED("<fuel name='无烟煤' amount='3 t'/>"), 6575.76436},
        /* 3000 × 38.93e-6 × 15.3 × 0.99 × 44/12 t */
        {"6", "", USED("<fuel name='天然气' amount='3000 m3'/>"), 6486.39981},
        {"7", "lifetime='20 a'",
         USED("<process per='year'><electricity amount='3 MWh' exported='500 kWh' " HALF "/></process>"), 25000},
        {"8", "", USED("<heat amount='10 GJ' exported='4 GJ'/>"), 660},
        {"8", "", USED("<heat amount='0 GJ' exported='2 GJ'/>"), -220},
        /* 5 × 0.1 − 4 × 2 t */
        {"9", "", ENDED("<waste amount='5 t' factor='0.1 tCO2e/t'/><recycling amount='4 t' factor='2 tCO2e/t'/>"),
         -7500},
    };
    run_cases("special-equipment", CASES, COUNT_OF(CASES));
}

/* Table 1, with (1) giving 600 kgCO2e at the gate and (2) 1000 in all. */
static void special_equipment_units(void **state)
{
    static const struct {
        const char *categories, *service;
        double at_gate, in_all;
    } CASES[] = {
        {"承压蒸汽锅炉 承压热水锅炉 有机热载体锅炉", "2 TJ", 600, 0.5},
        {"固定式压力容器 压力管道管件 压力管道阀门 压力管道法兰 补偿器 压力管道密封元件 压力管道特种元件", NULL,
         600, 1000},
        {"移动式压力容器", "50000 t·km", 600, 2},
        {"气瓶", "4 t", 600, 0.25},
        {"氧舱", "8000 h", 600, 0.125},
        {"压力管道管子", "250 kg", 2400, 4000},
        {"曳引与强制驱动电梯 液压驱动电梯 自动扶梯与自动人行道 其它类型电梯 桥式起重机 门式起重机 塔式起重机 流动式起重机 门座式起重机 "
         "升降机 缆索式起重机 桅杆式起重机 机械式停车设备 机动工业车辆",
         "4000 t·km", 600, 0.25},
        {"非公路用旅游观光车辆", "50000 km", 600, 2},
    };
    const char *gate =
        RAW("<material amount='250 kg' factor='2 kgCO2e/kg'/>") MADE("<electricity amount='200 kWh' " HALF "/>");
    const char *whole = format("%s" USED("<electricity amount='700 kWh' " HALF "/>")
                                   ENDED("<waste amount='250 kg' factor='0.2 kgCO2e/kg'/>"),
                               gate);
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const Strings names = text_split(fresh()->arena, CASES[i].categories, ' ');
        EACH(const char *, name, names) {
            const char *product =
                format("category='%s' %s", *name, CASES[i].service ? format("service='%s'", CASES[i].service) : "");
            const Ledger *first = assessed(inventory("special-equipment", product, "", gate))->ledger;
            const Ledger *second = assessed(inventory("special-equipment", product, "", whole))->ledger;
            expect_close(ledger_per_unit(first, first->total), CASES[i].at_gate, product);
            expect_close(ledger_per_unit(second, second->total), CASES[i].in_all, product);
        }
    }
}

static void expect_json(json_t *wanted, json_t *got, const char *what)
{
    const char *key;
    json_t *value;
    EXPECT(got, "%s is missing", what);
    if (json_is_number(wanted))
        expect_close(json_number_value(got), json_number_value(wanted), what);
    else if (json_is_string(wanted))
        assert_true(json_equal(wanted, got));
    json_object_foreach(wanted, key, value)
        expect_json(value, json_object_get(got, key), format("%s.%s", what, key));
}

/* The expected results come from a separate calculator. */
static void worked_examples(void **state)
{
    Context *cx = fresh();
    Strings paths = {0};
    assert_true(file_list(cx, "tests/standards/expected", &paths) && paths.count >= 8);
    EACH(const char *, path, paths) {
        const Assessment *assessment = assessed(
            read_text(format("tests/standards/worked/%s", path_with_ending(cx->arena, path_name(*path), ".xml"))));
        json_t *wanted = json_load_file(*path, 0, NULL), *got = result_json(cx, assessment, LANG_ZH), *line;
        assert_non_null(wanted);
        expect_json(wanted, got, *path);
        assert_int_equal(json_object_size(json_object_get(got, "stages")),
                         json_object_size(json_object_get(wanted, "stages")));
        double sum = 0;
        size_t i;
        json_array_foreach(json_object_get(got, "lines"), i, line) sum +=
            json_number_value(json_object_get(line, "kgco2e"));
        expect_close(sum, json_number_value(json_object_get(wanted, "total")), "the lines' sum");
        assert_int_equal(assessment->errors, 0);
        json_decref(wanted);
        json_decref(got);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(appliance_formulas),
        cmocka_unit_test(microwave_annex_c),
        cmocka_unit_test(fan_annex_c),
        cmocka_unit_test(appliance_units_and_scheme),
        cmocka_unit_test(figures_stated_apart),
        cmocka_unit_test(compressor_formulas),
        cmocka_unit_test(compressor_loops),
        cmocka_unit_test(refrigeration_formulas),
        cmocka_unit_test(refrigeration_coefficient),
        cmocka_unit_test(special_equipment_formulas),
        cmocka_unit_test(special_equipment_units),
        cmocka_unit_test(worked_examples),
    };
    return RUN(tests);
}
