/* Each rule, just inside its limit and just outside it. */
#include "support/support.h"

#define RAW(lines) "<raw-materials>" lines "</raw-materials>"
#define MADE(lines) "<manufacturing>" lines "</manufacturing>"
#define SENT(lines) "<distribution>" lines "</distribution>"
#define USED(lines) "<use>" lines "</use>"
#define ENDED(lines) "<end-of-life>" lines "</end-of-life>"
#define CUT(items) "<exclusions>" items "</exclusions>"
#define KG(n, more) "<material name='" #n "' amount='" #n " kg' factor='1 kgCO2e/kg' " more "/>"
#define KWH(n, more) "<electricity amount='" #n " kWh' factor='1 kgCO2e/kWh' " more "/>"
#define LEG "distance='1 km' factor='0.1 kgCO2e/(t·km)'"
#define GIVING(n, stage) "<excluded kind='process' stage='" stage "' estimate='" #n " kgCO2e'/>"
#define WEIGHING(n, kind) "<excluded kind='" kind "' stage='raw-materials' estimate='0 kgCO2e' mass='" #n " kg'/>"
/* Its emissions are no ground for leaving it out. */
#define ONLY_WEIGHING(n, kind) "<excluded kind='" kind "' stage='raw-materials' mass='" #n " kg'/>"
#define FIVE(x) x x x x x

enum { NONE = -1, NOTE = SEVERITY_NOTE, WARNING = SEVERITY_WARNING, ERROR = SEVERITY_ERROR };

typedef struct {
    const char *rule;
    int severity;
    const char *standards, *body, *product, *scope;
} Case;

static int severity_of(const Assessment *assessment, const char *rule)
{
    int worst = NONE;
    EACH(const Finding, finding, assessment->findings) {
        if (text_equal(finding->rule, rule) && (int)finding->severity > worst)
            worst = (int)finding->severity;
        for (Lang lang = 0; lang < LANG_COUNT; lang++)
            EXPECT(finding->message.text.in[lang][0] != '[' && !strchr(finding->message.text.in[lang], '{'), "%s",
                   finding->message.text.in[lang]);
        EXPECT(finding->place.line && (finding->severity == SEVERITY_NOTE || phrase_given(finding->message.hint)),
               "%s", finding->rule);
    }
    return worst;
}

static void run_cases(const Case *cases, size_t count)
{
    for (const Case *c = cases; c < cases + count; c++) {
        const char *all = "microwave fan compressor refrigeration special-equipment";
        const Strings standards =
            text_split(fresh()->arena, text_equal(c->standards, "*") ? all : c->standards, ' ');
        EACH(const char *, standard, standards) {
            const char *xml = inventory(*standard, c->product ? c->product : "", c->scope ? c->scope : "", c->body);
            const int severity = severity_of(assessed(xml), c->rule);
            EXPECT(severity == c->severity, "%s is %d, not %d, in\n%s", c->rule, severity, c->severity, xml);
        }
    }
}

static void cut_off_by_emissions(void **state)
{
    static const Case CASES[] = {
        /* The base includes what is left out: 1 of 99 + 1 is exactly 1%. */
        {"cutoff-item", NONE, "*", RAW(KG(99, "")) CUT(GIVING(1, "raw-materials"))},
        {"cutoff-item", ERROR, "*", RAW(KG(99, "")) CUT(GIVING(1.001, "raw-materials"))},
        {"cutoff-total", NONE, "*", RAW(KG(95, "")) CUT(FIVE(GIVING(1, "raw-materials")))},
        {"cutoff-total", ERROR, "*",
         RAW(KG(95, "")) CUT(FIVE(GIVING(1, "raw-materials")) GIVING(0.001, "raw-materials"))},
        /* Use widens the base under refrigeration alone. */
        {"cutoff-item", ERROR, "microwave fan special-equipment",
         RAW(KG(50, "")) USED(KWH(900, "")) CUT(GIVING(1, "raw-materials"))},
        {"cutoff-item", NONE, "refrigeration", RAW(KG(50, "")) USED(KWH(900, "")) CUT(GIVING(1, "raw-materials"))},
        /* Manufacturing widens it, but not for special equipment, where each stage stands alone. */
        {"cutoff-item", NONE, "microwave fan compressor refrigeration",
         RAW(KG(50, "")) MADE(KWH(49, "")) CUT(GIVING(1, "raw-materials"))},
        {"cutoff-item", ERROR, "special-equipment",
         RAW(KG(50, "")) MADE(KWH(49, "")) CUT(GIVING(1, "raw-materials"))},
        {"cutoff-total", NONE, "special-equipment",
         RAW(KG(95, "")) MADE(KWH(95, "")) CUT(FIVE(GIVING(1, "raw-materials")) FIVE(GIVING(1, "manufacturing")))},
        /* Before credits. */
        {"cutoff-item", NONE, "special-equipment",
         ENDED(KWH(99, "") "<recycling amount='500 kg' factor='1 kgCO2e/kg'/>") CUT(GIVING(1, "end-of-life"))},
        {"cutoff-unknown", WARNING, "*", RAW(KG(99, "")) CUT("<excluded kind='process' stage='raw-materials'/>")},
        {"exclusion-reason", WARNING, "*", RAW(KG(99, "")) CUT(GIVING(1, "raw-materials"))},
        {"exclusion-reason", NONE, "*", RAW(KG(99, "")) CUT("<excluded reason='small'/>")},
    };
    run_cases(CASES, COUNT_OF(CASES));
}

static void cut_off_by_mass(void **state)
{
    static const Case CASES[] = {
        {"cutoff-mass-item", NONE, "microwave fan compressor", RAW(KG(9, "")) CUT(WEIGHING(0.1, "material")),
         "gross-mass='10 kg'"},
        {"cutoff-mass-item", ERROR, "microwave fan compressor", RAW(KG(9, "")) CUT(WEIGHING(0.1001, "auxiliary")),
         "gross-mass='10 kg'"},
        {"cutoff-mass-item", NONE, "microwave fan compressor special-equipment",
         RAW(KG(9, "")) CUT(WEIGHING(5, "waste") WEIGHING(5, "process")), "gross-mass='10 kg'"},
        {"cutoff-mass-total", NONE, "microwave fan compressor", RAW(KG(9, "")) CUT(FIVE(WEIGHING(0.1, "precious"))),
         "gross-mass='10 kg'"},
        {"cutoff-mass-total", ERROR, "microwave fan compressor",
         RAW(KG(9, "")) CUT(FIVE(WEIGHING(0.1, "material")) WEIGHING(0.001, "material")), "gross-mass='10 kg'"},
        {"cutoff-unknown", WARNING, "microwave", RAW(KG(9, "")) CUT(WEIGHING(0.1, "material"))},
        /* "Less than": exactly 1% of the raw materials fails. */
        {"cutoff-mass-item", NONE, "refrigeration special-equipment",
         RAW(KG(99, "")) CUT(ONLY_WEIGHING(0.999, "auxiliary"))},
        {"cutoff-mass-item", ERROR, "refrigeration special-equipment",
         RAW(KG(99, "")) CUT(ONLY_WEIGHING(1, "auxiliary"))},
        {"cutoff-mass-item", ERROR, "refrigeration special-equipment",
         RAW(KG(99, "")) CUT(ONLY_WEIGHING(0.001, "precious"))},
        {"cutoff-mass-item", NONE, "special-equipment", RAW(KG(99, "")) CUT(WEIGHING(0.5, "material"))},
        {"cutoff-mass-item", ERROR, "refrigeration", RAW(KG(99, "")) CUT(ONLY_WEIGHING(0.5, "material"))},
        {"cutoff-estimate", WARNING, "*", RAW(KG(99, "")) CUT(WEIGHING(5, "material")), "gross-mass='100 kg'"},
        {"cutoff-estimate", NONE, "*", RAW(KG(99, "")) CUT(WEIGHING(0.5, "material")), "gross-mass='100 kg'"},
        /* Refrigeration 5.3 d) is a ground of its own. */
        {"cutoff-mass-item", NONE, "refrigeration", RAW(KG(99, "")) CUT(WEIGHING(0.5, "material"))},
        {"cutoff-mass-total", NONE, "special-equipment",
         RAW(KG(95, "")) CUT(FIVE(WEIGHING(0.5, "material") WEIGHING(0.5, "material")))},
        {"cutoff-mass-total", ERROR, "special-equipment",
         RAW(KG(94.9, "")) CUT(FIVE(WEIGHING(0.5, "material") WEIGHING(0.5, "material")))},
        {"cutoff-mass-item", NONE, "refrigeration",
         MADE("<waste amount='99 kg' factor='1 kgCO2e/kg'/>") CUT("<excluded kind='waste' mass='0.999 kg'/>")},
        {"cutoff-mass-item", ERROR, "refrigeration",
         MADE("<waste amount='99 kg' factor='1 kgCO2e/kg'/>") CUT("<excluded kind='waste' mass='1 kg'/>")},
    };
    run_cases(CASES, COUNT_OF(CASES));
}

static void data_period(void **state)
{
#define SHORT "microwave fan compressor refrigeration"
    static const Case CASES[] = {
        {"data-period", NONE, "*", RAW(""), "", "from='2025-03-01' to='2026-02-28'"},
        {"data-period", ERROR, SHORT, RAW(""), "", "from='2025-03-01' to='2026-02-27'"},
        {"data-period", ERROR, SHORT, RAW(""), "",
         "from='2024-01-01' to='2024-12-30'"}, /* 365 days of a leap year */
        {"data-period", WARNING, "special-equipment", RAW(""), "", "from='2025-03-01' to='2026-02-27'"},
        {"data-period", NONE, "microwave fan refrigeration", RAW(""), "",
         "from='2025-12-01' to='2025-12-31' production-start='2025-03-19'"},
        /* A year old on the report's date, 2026-03-18. */
        {"data-period", WARNING, "microwave fan refrigeration", RAW(""), "",
         "from='2025-12-01' to='2025-12-31' production-start='2025-03-18'"},
        {"data-period", ERROR, SHORT, RAW(""), "",
         "from='2025-12-02' to='2025-12-31' production-start='2025-01-01'"},
        {"data-period", ERROR, SHORT, RAW(""), "",
         "from='2025-10-01' to='2025-12-31' production-start='2024-12-31'"},
        {"data-period", NONE, "compressor", RAW(""), "",
         "from='2025-10-01' to='2025-12-31' production-start='2025-06-01'"},
        {"data-period", ERROR, "compressor", RAW(""), "",
         "from='2025-10-02' to='2025-12-31' production-start='2025-06-01'"},
        {"missing-field", ERROR, "*", RAW(""), "", "from='2025-01-01'"},
        {"missing-field", NONE, "*", RAW("")},
        {"data-age", NONE, "*", RAW(""), "", "from='2024-01-01' to='2025-03-18'"},
        {"data-age", WARNING, "*", RAW(""), "", "from='2024-01-01' to='2025-03-17'"},
        {"data-age", WARNING, "*", RAW(""), "", "from='2025-01-01' to='2026-03-19'"},
    };
    run_cases(CASES, COUNT_OF(CASES));
}

static void missing_fields(void **state)
{
    static const char *const FIELDS[] = {"number='T-1'", "name='p'", "name='n'", "model='m'", "<goal>g</goal>"};
    const Dialects dialects = standards_dialects();
    for (size_t d = 0; d < dialects.count; d++)
        for (size_t i = 0; i < COUNT_OF(FIELDS); i++) {
            const char *xml = inventory(dialects.items[d]->id, "", "", RAW("")), *at = strstr(xml, FIELDS[i]);
            assert_non_null(at);
            assert_int_equal(severity_of(assessed(format("%.*s%s", (int)(at - xml), xml, at + strlen(FIELDS[i]))),
                                         "missing-field"),
                             ERROR);
        }
}

static void shares_data_and_coverage(void **state)
{
#define SHIPPING "microwave fan refrigeration"
#define SHIP(more) "<shipment " LEG " " more "/>"
    static const Case CASES[] = {
        {"share-sum", NONE, SHIPPING, SENT(SHIP("share='70%'") SHIP("share='0.2'") SHIP("share='10%'") SHIP("")),
         "gross-mass='1 kg'"},
        {"share-sum", ERROR, SHIPPING, SENT(SHIP("share='70%'") SHIP("share='29.9%'")), "gross-mass='1 kg'"},
        {"share-sum", ERROR, SHIPPING, SENT(SHIP("leg='a' share='50%'") SHIP("leg='b' share='50%'")),
         "gross-mass='1 kg'"},
        {"share-sum", ERROR, SHIPPING, SENT(SHIP("leg='a'") SHIP("leg='a' region='b'")), "gross-mass='1 kg'"},
        {"primary-data", NONE, "*", RAW(KG(80, "data='site'") KG(20, "data='secondary'"))},
        {"primary-data", WARNING, "microwave fan compressor",
         RAW(KG(79.9, "data='site'") KG(20.1, "data='primary'"))},
        {"primary-data", WARNING, "microwave fan compressor",
         RAW(KG(10, "data='site'")) MADE("<process>" KWH(89, "data='site'") KWH(1, "") "</process>")},
        {"data-type", NONE, "microwave fan refrigeration",
         RAW(KG(1, "data='primary'")) MADE(KWH(1, "data='site'"))},
        {"data-type", WARNING, "microwave fan refrigeration", RAW(KG(1, "data='secondary'"))},
        {"data-type", WARNING, "microwave fan compressor refrigeration", MADE(KWH(1, "data='primary'"))},
        {"data-source", WARNING, "*", RAW(KG(1, "data='secondary'"))},
        {"data-source", NONE, "microwave fan compressor", RAW(KG(1, "data='site'"))},
        {"data-source", WARNING, "refrigeration special-equipment", RAW(KG(1, "data='site'"))},
        {"factor-source", WARNING, "*", RAW(KG(1, ""))},
        {"factor-source", NONE, "*", RAW(KG(1, "factor-source='s'"))},
        {"mass-balance", NONE, "*", RAW(KG(12.5, "")) MADE("<waste amount='2 kg' factor='none'/>"),
         "gross-mass='10 kg'"},
        {"mass-balance", WARNING, "*", RAW(KG(12.51, "")) MADE("<waste amount='2 kg' factor='none'/>"),
         "gross-mass='10 kg'"},
        {"mass-balance", NONE, "*", RAW("<component count='2' mass='4.75 kg'>" KG(30, "") "</component>"),
         "gross-mass='10 kg'"},
        {"mass-balance", WARNING, "*", RAW("<component count='2'>" KG(4.74, "") "</component>"),
         "gross-mass='10 kg'"},
        {"transport-missing", WARNING, "*", RAW(KG(1, ""))},
        {"transport-missing", NONE, "*",
         RAW("<material amount='1 kg' factor='玻璃'><transport " LEG "/></material>")},
        {"transport-missing", WARNING, "microwave fan compressor",
         MADE("<waste treatment='委外处理' amount='1 kg' factor='none'/>")},
        {"transport-mode", WARNING, "*", RAW("<transport mass='1 kg' " LEG "/>")},
        {"transport-mode", NONE, "*", RAW("<transport mode='rail' mass='1 kg' " LEG "/>")},
        {"waste-treatment", WARNING, "*", MADE("<waste amount='1 kg' factor='none'/>")},
        {"fuel-upstream", WARNING, "microwave fan special-equipment", MADE("<fuel name='柴油' amount='1 kg'/>")},
        {"fuel-upstream", NONE, "compressor refrigeration", MADE("<fuel name='柴油' amount='1 kg'/>")},
        {"allocation-basis", WARNING, "*", MADE("<process><allocation own='1 元' total='9 万元'/></process>")},
        {"allocation-basis", NONE, "*",
         MADE("<process><allocation own='1 元' total='9 万元' reason='r'/></process>")},
        {"product-description", WARNING, "microwave fan compressor", RAW(""), "gross-mass='1 kg'"},
        {"product-description", NONE, "microwave compressor", RAW(""),
         "type='t' gross-mass='1 kg' net-mass='1 kg'"},
    };
    run_cases(CASES, COUNT_OF(CASES));
}

static void factors_and_slips(void **state)
{
#define POWER(factor) MADE("<electricity amount='1 kWh' factor='" factor "'/>")
#define STEEL(factor) RAW("<material amount='1 kg' factor='" factor "'/>")
    static const Case CASES[] = {
        {"newer-factor", WARNING, "*", MADE("<electricity amount='1 kWh'/>")},
        {"newer-factor", WARNING, "*", POWER("0.6205 tCO2e/MWh")},
        {"newer-factor", NONE, "*", POWER("电力碳足迹-全国-2024")},
        /* Only the standard for refrigeration prints 0.6, so elsewhere it is the user's own figure. */
        {"newer-factor", WARNING, "refrigeration", POWER("0.6 kgCO2e/kWh")},
        {"newer-factor", NONE, "general microwave fan compressor special-equipment", POWER("0.6 kgCO2e/kWh")},
        {"newer-factor", WARNING, "general", POWER("rac-grid-national")},
        {"electricity-kind", WARNING, "microwave fan compressor", POWER("电力二氧化碳-广东-2023")},
        {"electricity-kind", NONE, "microwave fan compressor", POWER("电力碳足迹-全国-2024")},
        {"factor-range", WARNING, "*", STEEL("2.5 tCO2e/kg")},
        {"factor-range", WARNING, "*", STEEL("2.5 kgCO2e/t")},
        {"factor-range", WARNING, "*", STEEL("0 kgCO2e/kg")},
        {"factor-range", NONE, "*", STEEL("900 kgCO2e/kg")},
        {"factor-range", WARNING, "*", STEEL("901 kgCO2e/kg")},
        {"factor-range", WARNING, "*", POWER("0.58 kgCO2e/MWh")},
        {"factor-kind", WARNING, "*", STEEL("柴油")},
        {"factor-kind", WARNING, "fan refrigeration", MADE("<fuel name='柴油' amount='1 kg' upstream='柴油'/>")},
        {"factor-kind", NONE, "*", STEEL("玻璃")},
        {"proxy-factor", NOTE, "*", STEEL("聚丙烯")},
        {"empty-stage", ERROR, "*", RAW(KG(1, "")) MADE("<process name='x'/>")},
        {"empty-stage", NONE, "*", RAW(KG(1, "")) MADE(KWH(1, ""))},
        {"duplicate-line", WARNING, "*",
         RAW(KG(1, "") "<material factor='1 kgCO2e/kg' name='1' amount='1000 g'/>")},
        {"duplicate-line", NONE, "*", RAW(KG(1, "part='a'") KG(1, "part='b'"))},
        {"net-mass", WARNING, "*", RAW(""), "net-mass='2 kg' gross-mass='1 kg'"},
        {"recycled-mass", WARNING, "refrigeration special-equipment",
         ENDED("<recycling amount='2 t' factor='玻璃'/>"), "gross-mass='2 kg'"},
    };
    run_cases(CASES, COUNT_OF(CASES));
}

static void rules_of_one_standard(void **state)
{
#define R32 "><refrigerant name='R32' charge='1 kg'/>"
#define ROW(n)                                                                                                     \
    "<factors><factor id='f' value='1 kgCO2e/kg'/></factors>" RAW("<material amount='" #n " kg' factor='f'/>")
    static const Case CASES[] = {
        {"use-model", WARNING, "microwave fan", USED(KWH(1, ""))},
        {"use-model", NONE, "fan", USED("<fan-use daily-energy='1 kWh'/>")},
        {"scheme-stage", ERROR, "fan", RAW("") MADE(""), "airflow='9 m3/min'", "scheme='annex-a'"},
        {"scheme-stage", NONE, "fan", RAW("") MADE("") USED(""), "airflow='9 m3/min'", "scheme='annex-a'"},
        {"allocation-basis", WARNING, "fan",
         MADE("<process><allocation basis='count'><output count='9'/></allocation></process>"),
         "airflow='9 m3/min'", "scheme='annex-a'"},
        {"boundary", WARNING, "compressor special-equipment", RAW("")},
        {"boundary", NONE, "compressor special-equipment", RAW("") MADE("")},
        {"local-grid", WARNING, "refrigeration", MADE("<electricity amount='1 kWh'/>")},
        {"local-grid", NONE, "refrigeration",
         MADE("<electricity amount='1 kWh' factor='华东区域电网'/>") USED("<electricity amount='1 kWh'/>")},
        {"factor-note", NOTE, "refrigeration", MADE("<electricity amount='1 kWh' factor='华东区域电网'/>")},
        {"refrigerant", WARNING, "refrigeration", RAW("")},
        {"refrigerant-production", WARNING, "refrigeration", RAW(KG(1, "")), R32},
        {"refrigerant-production", NONE, "refrigeration",
         RAW("<material name='R32' amount='1 kg' factor='5 kgCO2e/kg'/>"), R32},
        {"refrigerant-twice", WARNING, "refrigeration",
         ENDED("<waste amount='1 kg' factor='制冷家电报废处理（含制冷剂损失）'/>"), R32},
        {"use-energy", WARNING, "refrigeration", USED(""), R32},
        {"energy-model", WARNING, "refrigeration", USED("<seasonal-energy cooling='1 kWh'/>")},
        {"season-missing", WARNING, "refrigeration", USED("<seasonal-energy cooling='1 kWh'/>"),
         "cooling-capacity='1 kW' heating-capacity='1 kW'"},
        {"season-missing", NONE, "refrigeration", USED("<seasonal-energy cooling='1 kWh'/>"),
         "cooling-capacity='1 kW'"},
        {"capacity", WARNING, "refrigeration", RAW("") MADE("") SENT("") USED("") ENDED("")},
        {"gwp-set", WARNING, "refrigeration", RAW(""), "", "gwp='annex'"},
        {"database-share", NONE, "special-equipment", ROW(5) MADE(KWH(95, ""))},
        {"database-share", WARNING, "special-equipment", ROW(5.01) MADE(KWH(95, ""))},
        {"supplier-unverified", NOTE, "special-equipment", RAW("<component count='1' footprint='1 kgCO2e'/>")},
        {"supplier-unverified", NONE, "special-equipment",
         RAW("<component count='1' footprint='1 kgCO2e' verified='true'/>")},
        {"factor-expired", WARNING, "special-equipment", MADE("<waste amount='1 kg' factor='塑料填埋'/>")},
    };
    run_cases(CASES, COUNT_OF(CASES));
}

static void what_is_computed_as_written_but_doubtful(void **state)
{
#define OVEN(powers) USED("<microwave-use grill-power='1 kW' " powers "/>")
#define BIN(hours)                                                                                                 \
    USED("<seasonal-energy><bin season='cooling' hours='" hours "' load='1 kW' cop='3'/></seasonal-energy>")
    static const Case CASES[] = {
        {"stage-cut-off", WARNING, "fan",
         RAW(KG(99, "")) CUT("<excluded kind='stage' stage='use' estimate='0.1 kgCO2e'/>")},
        {"stage-cut-off", NONE, "fan",
         RAW(KG(99, "")) CUT("<excluded kind='stage' stage='distribution' estimate='0.1 kgCO2e'/>")},
        {"coal-equivalent", WARNING, "special-equipment",
         MADE("<fuel name='标准煤' amount='1 kg' factor='2.66 kgCO2e/kg'/>")},
        {"grid-factor", ERROR, "microwave fan refrigeration",
         USED("<electricity amount='1 kWh' factor='电力碳足迹-风力发电-2024'/>")},
        {"mass-balance", NONE, "*",
         RAW(KG(11, "")) MADE("<waste name='废乳化液' kind='water' amount='500 kg' factor='none'/>"),
         "gross-mass='10 kg'"},
        {"mass-balance", WARNING, "*", RAW(KG(11, "")) MADE("<waste kind='water' amount='500 kg' factor='none'/>"),
         "gross-mass='10 kg'"},
        {"mass-balance", NONE, "*",
         RAW(KG(10, "") "<material name='清洗剂' amount='1 kg' factor='1 kgCO2e/kg'/>")
             MADE("<waste name='废水' kind='water' amount='500 kg' factor='none'/>"),
         "gross-mass='10 kg'"},
        /* One fault, one finding. */
        {"electricity-supply", NONE, "microwave fan refrigeration",
         USED("<electricity amount='1 kWh' factor='电力碳足迹-风力发电-2024'/>")},
        {"fossil-as-biogenic", WARNING, "*", MADE("<fuel name='柴油' amount='1 kg' biogenic='true'/>")},
        {"factor-unused", WARNING, "*",
         RAW("<material amount='1 kg' factor='玻璃'><supplier share='30%' factor='玻璃'/></material>")},
        {"yearly-outside-use", WARNING, "fan", MADE("<process per='year'>" KWH(1, "") "</process>")},
        {"yearly-outside-use", NONE, "fan", USED("<process per='year'>" KWH(1, "") "</process>")},
        {"scaled-gross-mass", WARNING, "*",
         MADE("<process><allocation own='1' total='9'/><transport " LEG "/></process>"), "gross-mass='1 kg'"},
        {"waste-not-counted", WARNING, "*", MADE("<waste kind='solid' amount='1 kg' factor='none'/>")},
        {"transport-mode", WARNING, "*",
         RAW("<transport mode='road' mass='1 kg' distance='1 km' factor='航空货运'/>")},
        {"data-source", WARNING, "*",
         RAW("<material amount='1 kg' factor='玻璃' data='site' source='s'><transport data='secondary' " LEG
             "/></material>")},
        {"data-type", WARNING, "fan",
         RAW("<material amount='1 kg' data='site'><supplier data='secondary' factor='玻璃'/></material>")},
        {"factor-source", WARNING, "*", MADE("<fuel name='天然气' amount='1 m3' ncv='30 MJ/m3'/>")},
        {"data-period", ERROR, "compressor", RAW(""), "",
         "from='2025-10-01' to='2025-12-31' production-start='2025-12-20'"},
        {"cutoff-item", NONE, "fan", RAW(KG(100, "")) USED("") CUT(GIVING(1, "use"))},
        {"cutoff-item", ERROR, "fan", RAW(KG(99, "")) USED("") CUT(GIVING(1, "use"))},
        {"power-range", NONE, "microwave", OVEN("input-power='1.2 kW' off-power='1 W'"), "output-power='700 W'"},
        {"power-range", WARNING, "microwave", OVEN("input-power='1.2 W' off-power='1 W'")},
        {"power-range", WARNING, "microwave", OVEN("input-power='1.2 kW' off-power='1 kW'")},
        {"power-range", WARNING, "fan", USED("<fan-use daily-energy='490 kWh'/>")},
        {"loop", WARNING, "compressor",
         RAW("<material amount='1 kg' factor='玻璃'><loop kind='closed' recycled-content='20%'/></material>")},
        {"leak-rate", NONE, "refrigeration", USED(""), "><refrigerant name='R32' charge='1 kg' leak-rate='10%'/>"},
        {"leak-rate", WARNING, "refrigeration", USED(""),
         "><refrigerant name='R32' charge='1 kg' leak-rate='0.2'/>"},
        {"bin-hours", NONE, "refrigeration", BIN("8784 h")},
        {"bin-hours", WARNING, "refrigeration", BIN("8785 h")},
        {"local-grid", WARNING, "refrigeration", MADE("<electricity amount='1 kWh' factor='0.6 kgCO2e/kWh'/>")},
        {"refrigerant-production", WARNING, "refrigeration",
         RAW("<material name='冷媒铜管' amount='1 kg' factor='玻璃'/>"), R32},
        {"disposal-missing", WARNING, "refrigeration", ENDED(KWH(1, ""))},
        {"stage-description", WARNING, "special-equipment", RAW("")},
        {"stage-description", NONE, "special-equipment", "<raw-materials description='d'/>"},
    };
    run_cases(CASES, COUNT_OF(CASES));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(cut_off_by_emissions),
        cmocka_unit_test(cut_off_by_mass),
        cmocka_unit_test(data_period),
        cmocka_unit_test(missing_fields),
        cmocka_unit_test(shares_data_and_coverage),
        cmocka_unit_test(factors_and_slips),
        cmocka_unit_test(rules_of_one_standard),
        cmocka_unit_test(what_is_computed_as_written_but_doubtful),
    };
    return RUN(tests);
}
