/* The general method: any stages, a unit of one's own, and no claim of conformity. */
#include "support/support.h"

#define SITE " data='site' source='s' factor-source='s'"
#define LEG "<transport mode='road' distance='100 km' factor='0.1 kgCO2e/(t·km)' factor-source='s'/>"
#define RAW                                                                                                        \
    "<raw-materials><material name='a' amount='10 kg' factor='2 kgCO2e/kg'" SITE ">" LEG                           \
    "</material></raw-materials>"
#define MADE(lines)                                                                                                \
    "<manufacturing><electricity amount='4 kWh' factor='0.5 kgCO2e/kWh'" SITE "/>" lines "</manufacturing>"
#define USE                                                                                                        \
    "<use><process name='p' per='year'><electricity amount='100 kWh' factor='0.5 kgCO2e/kWh'" SITE                 \
    "/></process></use>"
#define TO_GATE RAW MADE("")
#define WHOLE_LIFE                                                                                                 \
    TO_GATE "<distribution><shipment mode='road' distance='900 km' factor='0.1 kgCO2e/(t·km)'" SITE                \
            "/></distribution>" USE                                                                                \
            "<end-of-life><waste name='w' treatment='t' amount='10 kg' factor='0.1 kgCO2e/kg'" SITE                \
            "/></end-of-life>"
#define EXCLUDED(figures)                                                                                          \
    "<exclusions><excluded name='e' stage='raw-materials' reason='r' " figures "/></exclusions>"

static const char *study(const char *product, const char *scope, const char *body)
{
    return inventory("general", format("gross-mass='10 kg' %s", product), scope, body);
}

static void any_stages_and_any_unit(void **state)
{
    static const struct {
        const char *product, *body;
        double footprint;
        const char *label;
        bool declared, lifelong;
    } CASES[] = {
        {"", TO_GATE, 22.1, "one m n", true, false}, /* 20 + 0.1 + 2 */
        {"", MADE(""), 2, "one m n", true, false},
        {"", MADE("<emission gas='N2O' amount='10 g'" SITE "/>"), 4.73, "one m n", true, false},
        {"lifetime='10 a'", WHOLE_LIFE, 524, "one m n with a service life of 10 years", false,
         false}, /* + 0.9 + 500 + 1 */
        {"",
         TO_GATE "<end-of-life><recycling name='a' amount='10 kg' rate='80%' factor='1.5 kgCO2e/kg'" SITE
                 "/></end-of-life>",
         10.1, "one m n", true, false}, /* − 10 × 80% × 1.5 */
        {"service='10 kg' service-unit='1 kg'", TO_GATE, 2.21, "1 kg of m n", true, false},
        {"service='500 cm2' service-unit='1 m2'", TO_GATE, 442, "1 m² of m n", true, false},
        {"service='50' service-unit='1' service-name='one board'", TO_GATE, 0.442, "one board", true, false},
        {"lifetime='10 a' service='40000 h' service-unit='1000 h'", WHOLE_LIFE, 13.1, "1000 h of service", false,
         true},
        {"lifetime='10 a' service='4 kW' service-unit='1 kW'", WHOLE_LIFE, 131, "1 kW of m n", false, false},
        {"lifetime='10 a' service='10 kg' service-unit='1 t'", WHOLE_LIFE, 52400, "1 t of m n", false, false},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const Assessment *assessment = assessed(study(CASES[i].product, "", CASES[i].body));
        const Ledger *ledger = assessment->ledger;
        expect_close(ledger_per_unit(ledger, ledger->total), CASES[i].footprint, CASES[i].label);
        assert_string_equal(ledger->unit.label.in[LANG_EN], CASES[i].label);
        assert_int_equal(ledger->unit.declared, CASES[i].declared);
        assert_int_equal(ledger->unit.lifelong, CASES[i].lifelong);
        EXPECT(!assessment->errors && !assessment->warnings, "%s: %s", CASES[i].label,
               assessment->findings.items[0].message.text.in[LANG_EN]);
    }
}

/* Materials 17.0646; transport 1.394 t·km × 0.078 + 0.306 t·km × 0.129. The shared process gives this model
 * 2.4 kg ÷ 2000 t, so 0.9 kWh and 0.06 m³ of gas, which burns to 38.93 MJ/m³ × 0.0153 kgC/MJ × 99% × 44/12. */
static void the_example_motor(void **state)
{
    const Assessment *motor = assessed(read_text("examples/motor.xml"));
    expect_close(motor->ledger->by_stage[STAGE_RAW_MATERIALS], 17.212806, "raw materials");
    expect_close(motor->ledger->by_stage[STAGE_MANUFACTURING],
                 1.6 * 0.5777 + 0.06 * (2.16213327 + 0.5) + 0.12 + 0.003225, "manufacturing");
    assert_int_equal(motor->errors + motor->warnings, 0);
}

static void nothing_is_guessed(void **state)
{
    static const char *const CASES[][4] = {
        {"", "", MADE("<electricity name='x' amount='1 kWh'/>"), "x has no factor"},
        {"", "", MADE("<heat name='x' amount='1 GJ'/>"), "x has no factor"},
        {"", "", USE, "need a lifetime"},
        {"service='5 h'", "", TO_GATE, "needs service-unit"},
        {"", "functional-unit='output'", TO_GATE, "needs service-unit"},
        {"service-unit='1 h'", "", TO_GATE, "needs service"},
        {"service='5 kg' service-unit='1 h'", "", TO_GATE, "converts to h"},
        {"", "gwp='annex'", TO_GATE, "has no annex"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Context *cx = fresh();
        assert_null(assess(cx, study(CASES[i][0], CASES[i][1], CASES[i][2])));
        expect_holds(said(cx), CASES[i][3]);
    }
}

static void what_a_standard_would_require_is_a_doubt(void **state)
{
    static const char *const CASES[][5] = {
        {"", "from='2025-10-01' to='2025-12-31'", TO_GATE, "data-period", "92 days"},
        {"", "", TO_GATE EXCLUDED("estimate='2.9 kgCO2e'"), "cutoff-range", "11.6"}, /* of 25 */
        {"", "", TO_GATE EXCLUDED("mass='0.6 kg'"), "cutoff-range", "gross mass"},
        {"", "", TO_GATE EXCLUDED(""), "cutoff-unknown", "no estimate"},
        {"", "", RAW MADE("<fuel name='柴油' amount='1 kg'" SITE "/>"), "fuel-upstream", "柴油"},
        {"", "", RAW MADE("<heat name='x' amount='1 MJ' factor='fan-heat'/>"), "data-source", "x"},
        {"", "", RAW MADE("<electricity amount='780 MWh' factor='0.5 kgCO2e/kWh'" SITE "/>"), "amount-range",
         "780000 kWh"},
        {"service='1 kg' service-unit='1 kg'", "", TO_GATE, "service-range", "weighs 10 kg"},
        {"lifetime='10 a' service='400000 h' service-unit='1 h'", "", WHOLE_LIFE, "service-range", "400000 h"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const Assessment *assessment = assessed(study(CASES[i][0], CASES[i][1], CASES[i][2]));
        EXPECT(assessment->warnings == 1 && !assessment->errors, "%s: %zu warnings", CASES[i][3],
               assessment->warnings);
        const Finding *doubt = assessment->findings.items;
        assert_string_equal(doubt->rule, CASES[i][3]);
        expect_holds(doubt->message.text.in[LANG_EN], CASES[i][4]);
        assert_false(phrase_given(doubt->clause));
        assert_int_equal(assessment->rows[VERDICT_BY_PERSON] + assessment->rows[VERDICT_NOT_APPLICABLE],
                         assessment->conformance.count);
    }
}

static void no_document_claims_conformity(void **state)
{
    static const char *const SAYS[LANG_COUNT][2] = {
        [LANG_ZH] = {"不声明符合任何标准", "供应商碳足迹规则"},
        [LANG_EN] = {"no conformity with a standard is claimed", "rules for suppliers"}};
    static const char *const NEVER[] = {"24067",      "14067—",          "5.3.2",           "9.2 ",
                                        "标准的符号", "按标准",          "未发现不符合",    "| 符合 |",
                                        "| Met |",    "of the standard", "as the standard", "found unmet"};
    static const DocumentKind KINDS[] = {DOCUMENT_REPORT, DOCUMENT_DECLARATION};
    const Assessment *motor = assessed(read_text("examples/motor.xml"));
    for (size_t i = 0; i < COUNT_OF(KINDS) * LANG_COUNT; i++) {
        const Lang lang = (Lang)(i % LANG_COUNT);
        Context *cx = fresh();
        const char *text = compose_markdown(cx, motor,
                                            &(RenderOptions){.kind = KINDS[i / LANG_COUNT],
                                                             .lang = lang,
                                                             .house_style = house_style(),
                                                             .sampling = DEFAULT_SAMPLING});
        EXPECT(text, "%s", said(cx));
        expect_holds(text, SAYS[lang][0]);
        expect_holds(text, SAYS[lang][1]);
        for (size_t never = 0; never < COUNT_OF(NEVER); never++)
            EXPECT(!strstr(text, NEVER[never]), "it says: %.80s", strstr(text, NEVER[never]));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(any_stages_and_any_unit),
        cmocka_unit_test(the_example_motor),
        cmocka_unit_test(nothing_is_guessed),
        cmocka_unit_test(what_a_standard_would_require_is_a_doubt),
        cmocka_unit_test(no_document_claims_conformity),
    };
    return RUN(tests);
}
