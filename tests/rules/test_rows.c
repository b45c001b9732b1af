/* Every row of every standard, driven to every result that it can take. The results are read from the clauses. */
#include "study/rules/open_points.h"
#include "support/studies.h"

typedef struct {
    const char *standards; /* "*" for all that have a text */
    const char *changes;   /* to the standard's sound study */
    /* "RESULT: ID ID; RESULT: ID". A standard passes over the rows that it lacks. */
    const char *results;
} Case;

#define APPLIANCES "microwave fan"
#define WITH_REPORT_ITEMS "microwave fan compressor"
#define SHIPPING "microwave fan refrigeration"
#define COLD "refrigeration"
#define SPECIAL "special-equipment"
#define WHOLE_LIFE SHIPPING " " SPECIAL

#define SITE " data='site' source='s'"
#define TRUCK "<transport mode='road' distance='9 km' factor='柴油货车运输（18t）'/>"
#define SCRAP(more, legs)                                                                                          \
    "<waste name='w' amount='1 kg' factor='1 kgCO2e/kg' factor-source='s' " more SITE ">" legs "</waste>"
#define POWER(more) "<electricity amount='1 kWh' " more SITE "/>"
#define DIESEL(more) "<fuel name='柴油' amount='1 kg' " more SITE "/>"
#define SHARED(allocation) INTO("manufacturing", "<process name='p'>" allocation POWER("") "</process>")
#define LEFT_OUT(more) "<excluded name='x' reason='r' " more "/>"
#define A_PROCESS(stage) EXCLUDING(LEFT_OUT("kind='process' estimate='1 gCO2e' stage='" stage "'"))
#define NO_LINES ONLY("raw-materials", "") ONLY("manufacturing", "")
#define NO_LATER_STAGES WITHOUT("use") WITHOUT("end-of-life")
#define STEEL_DATA(data) SWAP("factor-source='钢厂' data='site' source='台账'", "factor-source='钢厂' " data)
#define STEEL_FACTOR(factor) SWAP("factor='2 kgCO2e/kg' factor-source='钢厂'", "factor='" factor "'")
#define PERIOD(dates) SWAP("from='2025-01-01' to='2025-12-31'", dates)
#define NATIONAL "factor='电力碳足迹-全国-2024'"
#define WIND "factor='电力碳足迹-风力发电-2024'"
#define LINES "factor='电力碳足迹-输配电（含线损）-2024'"
#define TYPED "factor='0.55123 kgCO2e/kWh' factor-source='s'"

static const Case SOUND[] = {
    {"*", "",
     "met: identity goal parties intended-use limitations value-choices tracking category-rules spatial-grid "
     "scope-changes region stages-described factor-source every-source data-period data-type primary-data "
     "supply-transport transport-mode newer-factor use-model gate-boundary two-boundaries refrigerant "
     "refrigerant-production use-energy scrap-transport disposal end-of-life-data latest-gwp energy-model use-grid "
     "coefficient physical-energy grid-factor;"
     "by-method: unit formulas gwp-stated uncertainty aircraft report-scope "
     "report-inventory report-contents gases declaration refrigerant-loss;"
     "by-person: within-scope biogenic separate-figures "
     "principles goal-complete complete data-quality validation secondary-fit tracking-method conclusions "
     "critical-review scenarios use-test airflow drawings consumables dismantling factor-priority design-life "
     "local-grid energy-tested lawful one-site unit-fit exports factor-current data-management database-fit "
     "database-share;"
     "not-applicable: cutoff-item cutoff-total cutoff-mass-item cutoff-mass-total exclusion-reason main-inputs "
     "secondary-source waste-treatment waste-transport allocation allocation-sum allocation-sensitivity "
     "allocation-output power-evidence fuel-upstream share-sum comparison scheme component-data removals "
     "handling-period biomass green-metered supplier-footprint"},
    {APPLIANCES, "",
     "by-person: product; not-applicable: partial-risk; by-method: electricity-treatment residual-mix"},
    {"compressor", "", "by-person: product partial-risk electricity-treatment"},
    {COLD, "", "by-person: product"},
    {SPECIAL, "", "met: product"},
    {0},
};

static const Case STATEMENTS[] = {
    {"*",
     WITHOUT("goal") DROP(" model='M1'") DROP(" client='示例公司'") DROP(" region='中国'")
         DROP(" factory='示例工厂'") DROP(" description='见清单。'"),
     "not-met: goal goal-complete identity parties region one-site stages-described"},
    {"*",
     WITHOUT("data-quality") WITHOUT("limitations") WITHOUT("intended-use") WITHOUT("value-choices")
         WITHOUT("tracking"),
     "not-met: data-quality limitations intended-use value-choices tracking"},
    /* These are asked for "where there are any". */
    {WITH_REPORT_ITEMS,
     WITHOUT("category-rules") WITHOUT("spatial-grid") WITHOUT("scope-changes")
         INTO("inventory", "<comparison>c</comparison>"),
     "by-person: category-rules spatial-grid scope-changes comparison"},
    {"*", INTO("manufacturing", "<fuel name='木屑' amount='1 kg' factor='1.8 kgCO2e/kg' biogenic='true'/>"),
     "by-method: biogenic separate-figures"},
    {WITH_REPORT_ITEMS " " COLD, DROP("<spec*/>"), "not-met: product"},
    {SPECIAL, DROP(" function='见说明书'"), "not-met: product"},
    {0},
};

static const Case BOUNDARIES[] = {
    {"*", NO_LINES, "not-met: complete; not-applicable: supply-transport"},
    {WITH_REPORT_ITEMS, NO_LINES, "not-applicable: primary-data"},
    {"compressor " SPECIAL, NO_LINES, "not-applicable: physical-energy component-data"},
    {"compressor", NO_LINES, "not-applicable: data-type factor-source transport-mode newer-factor grid-factor"},
    {SHIPPING, NO_LINES NO_LATER_STAGES WITHOUT("distribution"),
     "not-applicable: data-type factor-source transport-mode newer-factor grid-factor local-grid"},
    {COLD, NO_LINES NO_LATER_STAGES WITHOUT("distribution"), "not-applicable: every-source"},
    {SPECIAL, NO_LINES NO_LATER_STAGES,
     "not-applicable: primary-data every-source factor-source transport-mode newer-factor database-share"},
    {WHOLE_LIFE, NO_LATER_STAGES,
     "by-person: partial-risk; not-applicable: use-model use-test scenarios end-of-life-data use-energy refrigerant-loss "
     "consumables scrap-transport dismantling disposal design-life energy-model energy-tested use-grid coefficient"},
    {SPECIAL, NO_LATER_STAGES, "by-person: exports"},
    {SPECIAL, NO_LATER_STAGES ONLY("manufacturing", "<heat amount='2 GJ' exported='1 GJ' factor='0.1 tCO2e/GJ'/>"),
     "by-person: exports"},
    {SPECIAL, NO_LATER_STAGES ONLY("manufacturing", ""), "not-applicable: exports"},
    {"compressor " SPECIAL, WITHOUT("manufacturing"), "not-met: gate-boundary; by-person: two-boundaries"},
    {APPLIANCES, SWAP("<scope ", "<scope scheme='annex-a' "), "met: scheme; not-applicable: supply-transport"},
    {APPLIANCES, SWAP("<scope ", "<scope scheme='annex-a' ") WITHOUT("use"), "not-met: scheme"},
    {0},
};

static const Case CUT_OFF[] = {
    {"*", EXCLUDING(LEFT_OUT("kind='material' stage='raw-materials' estimate='1 gCO2e' mass='1 g'")),
     "met: cutoff-item cutoff-total cutoff-mass-item cutoff-mass-total exclusion-reason; by-person: main-inputs"},
    {"*", EXCLUDING("<excluded name='x' stage='raw-materials' estimate='90 tCO2e' mass='900 kg'/>"),
     "not-met: cutoff-item cutoff-total cutoff-mass-item cutoff-mass-total exclusion-reason"},
    {"*", EXCLUDING(LEFT_OUT("kind='auxiliary' stage='raw-materials' estimate='0 kgCO2e' mass='0 kg'")),
     "by-person: cutoff-item cutoff-total cutoff-mass-item cutoff-mass-total"},
    {"*", EXCLUDING(LEFT_OUT("kind='capital' stage='raw-materials' mass='1 kg'")),
     "by-person: cutoff-item cutoff-total cutoff-mass-item cutoff-mass-total"},
    {SPECIAL, EXCLUDING(LEFT_OUT("stage='raw-materials' mass='1 g'")), "by-person: cutoff-mass-item"},
    {"*", PERIOD("from='2023-01-01' to='2025-12-31'"), "by-person: data-period"},
    {APPLIANCES,
     SHARED(
         "<allocation basis='count'><output count='5' value='9 kg' this='true'/><output count='5' value='40 kg'/>"
         "</allocation>"),
     "by-person: allocation"},
    {"*", EXCLUDING(LEFT_OUT("")), "undecided: cutoff-item cutoff-total cutoff-mass-item cutoff-mass-total"},
    {"*", EXCLUDING("<excluded name='x' kind='capital'/>"),
     "not-applicable: cutoff-item cutoff-total; met: exclusion-reason"},
    /* 5.3 b) needs no estimate, but the sum of 5.3 d) does. */
    {COLD, EXCLUDING(LEFT_OUT("kind='auxiliary' mass='1 kg'")), "met: cutoff-item; undecided: cutoff-total"},
    {COLD, WITHOUT("end-of-life") EXCLUDING(LEFT_OUT("kind='stage' stage='end-of-life' estimate='9 kgCO2e'")),
     "by-person: refrigerant-loss; met: coefficient"},
    {0},
};

static const Case DATA[] = {
    {WITH_REPORT_ITEMS, STEEL_DATA("data='secondary' source='s'"), "not-met: primary-data; met: secondary-source"},
    {WITH_REPORT_ITEMS, STEEL_DATA("data='secondary'"), "not-met: secondary-source"},
    /* 0.129 kg of 21, and then 12.9 of 34. */
    {WITH_REPORT_ITEMS, SWAP("<transport ", "<transport data='secondary' source='s' "), "by-person: primary-data"},
    {WITH_REPORT_ITEMS,
     SWAP("<transport mode='road' distance='100 km'", "<transport data='secondary' distance='10000 km'"),
     "not-met: primary-data"},
    {WITH_REPORT_ITEMS, STEEL_DATA(""), "undecided: primary-data secondary-source"},
    {COLD " " SPECIAL, STEEL_DATA("data='secondary'"), "not-met: every-source data-type; by-person: primary-data"},
    {"*", INTO("manufacturing", "<electricity amount='1 kWh' data='primary'/>"), "not-met: data-type"},
    {"*", INTO("manufacturing", "<electricity amount='1 kWh'/>"), "undecided: data-type"},
    {COLD,
     SWAP("<shipment*/>",
          "<shipment mode='road' distance='9 km' factor='柴油货车运输（18t）' data='secondary' source='s'/>"),
     "by-person: data-type"},
    {SHIPPING, INTO("end-of-life", "<electricity amount='1 kWh' data='secondary' source='s'/>"),
     "by-person: end-of-life-data"},
    {"*", DROP(" factor-source='钢厂'"), "not-met: factor-source"},
    {"*", PERIOD(""), "not-met: data-period"},
    {"*", PERIOD("from='2025-06-01' to='2026-05-31'"), "undecided: data-period"},
    {WITH_REPORT_ITEMS " " COLD, PERIOD("from='2025-06-01' to='2025-12-31'"), "not-met: data-period"},
    {WITH_REPORT_ITEMS " " COLD, PERIOD("from='2025-06-01' to='2025-12-31' production-start='2025-06-01'"),
     "met: data-period"},
    {SPECIAL, PERIOD("from='2025-06-01' to='2025-12-31'"), "by-person: data-period"},
    {"*", INTO("raw-materials", "<component name='c' count='1' footprint='1 kgCO2e'/>"),
     "by-person: component-data supplier-footprint"},
    {0},
};

static const Case TRANSPORT_AND_WASTE[] = {
    {"*", DROP(" mode='road'"), "not-met: transport-mode; undecided: aircraft"},
    {WITH_REPORT_ITEMS " " SPECIAL, DROP("<transport*/>"), "not-met: supply-transport"},
    {COLD, DROP("<transport*/>"), "not-met: supply-transport"},
    {"*", DROP("<transport*/>") A_PROCESS("raw-materials"), "by-person: supply-transport"},
    {"*", INTO("manufacturing", SCRAP("treatment='t' outsourced='true'", TRUCK)),
     "met: waste-treatment waste-transport"},
    {"*", INTO("manufacturing", SCRAP("outsourced='true'", "")), "not-met: waste-treatment waste-transport"},
    /* Prose does not decide a row. */
    {"*", INTO("manufacturing", SCRAP("treatment='委外处理'", "")), "by-person: waste-transport"},
    {APPLIANCES, SWAP("<shipment ", "<shipment share='100%' "), "met: share-sum"},
    {APPLIANCES, SWAP("<shipment ", "<shipment share='99%' "), "not-met: share-sum"},
    {COLD, ONLY("end-of-life", POWER("")), "not-met: scrap-transport disposal"},
    {COLD, ONLY("end-of-life", POWER("")) A_PROCESS("end-of-life"), "by-person: scrap-transport disposal"},
    {0},
};

static const Case ALLOCATION[] = {
    {"*",
     SHARED(
         "<allocation basis='mass'><output count='9' value='1 kg' this='true'/><output count='9' value='2 kg'/></allocation>"),
     "met: allocation; by-method: allocation-sum allocation-sensitivity; by-person: allocation-output"},
    {"*", SHARED("<allocation own='1 元' total='9 元' reason='r'/>"),
     "by-person: allocation allocation-sum allocation-sensitivity"},
    {"*", SHARED("<allocation own='1 元' total='9 元'/>"), "not-met: allocation"},
    {COLD, INTO("manufacturing", "<process kind='handling'>" DIESEL("") "</process>"),
     "by-person: handling-period"},
    {0},
};

static const Case ENERGY[] = {
    {"*", INTO("manufacturing", POWER("factor='电力碳足迹-全国-2023'")),
     "not-followed: newer-factor; not-met: local-grid"},
    {"*", INTO("manufacturing", POWER(TYPED)), "by-person: newer-factor grid-factor"},
    {"*", INTO("manufacturing", POWER(WIND " supply='contract'")), "by-person: power-evidence; met: grid-factor"},
    {"*", INTO("manufacturing", POWER(WIND " supply='contract'") POWER(LINES)), "by-person: grid-factor"},
    {APPLIANCES, INTO("manufacturing", POWER(LINES)), "not-met: grid-factor"},
    {APPLIANCES, INTO("manufacturing", POWER(WIND " supply='grid'")), "not-met: grid-factor"},
    {"compressor", INTO("manufacturing", POWER(WIND " supply='grid'")), "not-followed: grid-factor"},
    {SHIPPING, INTO("use", POWER(WIND)), "not-met: grid-factor; not-followed: use-grid"},
    {COLD, INTO("use", POWER(TYPED)), "by-person: use-grid"},
    {"microwave", INTO("use", POWER("factor='电力二氧化碳-广东-2023'")), "not-met: grid-factor"},
    {"fan compressor", INTO("manufacturing", POWER("factor='电力二氧化碳-广东-2023'")), "by-person: grid-factor"},
    {"*", INTO("manufacturing", DIESEL("upstream='0.5 kgCO2e/kg'")),
     "met: fuel-upstream; by-method: biomass; by-person: physical-energy"},
    {APPLIANCES, INTO("manufacturing", DIESEL("")), "not-met: fuel-upstream"},
    /* Formula (5) has a term for the upstream, and (4) has none. */
    {SPECIAL, INTO("use", DIESEL("biogenic='true'")), "not-met: fuel-upstream; by-person: biomass"},
    {SPECIAL, INTO("manufacturing", DIESEL("")), "by-person: fuel-upstream"},
    {SPECIAL, INTO("use", POWER(WIND)), "not-met: factor-current"},
    {SPECIAL, INTO("use", POWER(WIND " supply='direct'")), "by-person: factor-current"},
    {"*", INTO("manufacturing", DIESEL("")) A_PROCESS("manufacturing"), "by-person: fuel-upstream"},
    {SPECIAL, INTO("use", POWER("green='0.5 kWh'")), "by-person: green-metered"},
    {0},
};

static const Case OF_ONE_STANDARD[] = {
    {APPLIANCES, ONLY("use", POWER(NATIONAL)), "not-met: use-model"},
    {"fan", SWAP("data='primary' source='试验报告'", "data='secondary' source='s'"), "not-met: use-test"},
    {"fan", DROP(" airflow='40 m3/min'"), "not-applicable: airflow"},

    {COLD, DROP("<refrigerant*/>"),
     "by-person: refrigerant; not-applicable: refrigerant-production refrigerant-loss"},
    /* A name proves nothing, even the right one. */
    {COLD, DROP(" refrigerant='R134a'"), "by-person: refrigerant-production"},
    {COLD, SWAP("charge='30 kg'", "charge='31 kg'"), "by-person: refrigerant-production"},
    {COLD, SWAP("cooling='30000 kWh'", "cooling='0 kWh'"), "not-met: use-energy energy-model"},
    {COLD, DROP(" cooling-capacity='100 kW'"), "not-met: coefficient; undecided: energy-model"},
    {COLD, DROP(" cooling-capacity='100 kW'") ONLY("use", ""), "by-person: use-energy"},
    {COLD, DROP(" model='JB/T 14572'"), "not-met: energy-model"},
    {COLD, ONLY("use", POWER(NATIONAL)), "not-met: energy-model"},
    /* 6.1.3.4 b) prefers energy that was measured in operation. */
    {COLD, ONLY("use", "<process per='year'>" POWER(NATIONAL) "</process>"), "by-person: energy-model"},
    {COLD, SWAP("<scope ", "<scope gwp='ar4' "), "by-person: latest-gwp"},
    {COLD, INTO("manufacturing", "<removal amount='1 kg'/>"), "by-person: removals"},

    {SPECIAL, SWAP("<scope ", "<scope gwp='ar5' "), "not-met: latest-gwp"},
    {SPECIAL, INTO("use", "<emission gas='CH4' amount='1 kg' gwp='21'/>"), "by-person: latest-gwp"},
    {SPECIAL, INTO("end-of-life", "<waste amount='1 kg' factor='塑料填埋'/>"), "not-met: factor-current"},
    /* 2.35 t of 14 t; and with a hundred times the power, of 1,160 t. */
    {SPECIAL, STEEL_FACTOR("热轧碳钢"), "not-followed: database-share"},
    {SPECIAL, STEEL_FACTOR("热轧碳钢") SWAP("'1 MWh'", "'100 MWh'"), "met: database-share"},
    {SPECIAL, INTO("end-of-life", "<recycling amount='900 t' factor='热轧碳钢'/>"), "undecided: database-share"},
    {0},
};

/* A zero shows that something is listed, but not that it is counted. */
static const Case ZEROS[] = {
    {"*", SWAP("distance='100 km'", "distance='0 km'"), "by-person: supply-transport"},
    {"*", INTO("manufacturing", DIESEL("upstream='0 kgCO2e/kg'")), "by-person: fuel-upstream"},
    {COLD, SWAP("charge='30 kg'", "charge='0 kg'") DROP(" refrigerant='R134a'"),
     "by-person: refrigerant refrigerant-production"},
    {COLD,
     ONLY("end-of-life",
          "<waste amount='1 t' factor='none'/><transport distance='0 km' factor='柴油货车运输（18t）'/>"),
     "by-person: disposal scrap-transport"},
    {0},
};

/* A text that only holds a place proves no row. */
#define SAYING(tag, text) SWAP("<" tag ">*</" tag ">", "<" tag ">" text "</" tag ">")
static const Case PLACEHOLDERS[] = {
    {"*",
     SAYING("intended-use", "待填写") SAYING("limitations", "-") SAYING("value-choices", "（待补充）")
         SAYING("tracking", "T.B.D.") SAYING("goal", "……") SAYING("category-rules", "/"),
     "by-person: intended-use limitations value-choices tracking goal category-rules"},
    {"*", SAYING("limitations", "无。") SAYING("tracking", "部分供应商的数据待补充。"),
     "met: limitations tracking"},
    {"*",
     SWAP("model='M1'", "model='XXX'") SWAP("client='示例公司'", "client='待定'")
         SWAP("region='中国'", "region='?'") SWAP("description='见清单。'", "description='略'")
             SWAP("function='*'", "function='TBD'"),
     "by-person: identity parties region stages-described product"},
    {"*", SWAP("factor-source='钢厂'", "factor-source='无'"), "by-person: factor-source"},
    {"*", STEEL_DATA("data='site' source='TBD'"), "by-person: primary-data every-source"},
    {"*", STEEL_DATA("data='site' source='估算，无计量'"), "by-person: primary-data; met: every-source"},
    {"*", STEEL_DATA("data='site' source='实测，非估算'"), "met: primary-data"},
    {"*", INTO("manufacturing", "<electricity amount='1 kWh' data='site' source='估计'/>"), "by-person: data-type"},
    {"*", STEEL_DATA("data='secondary' source='N/A'"), "by-person: secondary-source"},
    {"*", INTO("manufacturing", SCRAP("treatment='待确认'", "")), "by-person: waste-treatment"},
    {"*", EXCLUDING("<excluded name='x' reason='无' mass='1 g' estimate='1 gCO2e'/>"),
     "by-person: exclusion-reason"},
    {COLD, SWAP("model='JB/T 14572'", "model='无'"), "by-person: energy-model"},
    {0},
};

static const Case WITHOUT_A_TEXT[] = {
    {"general", "", "by-person: named-rules scope-fits-goal data-fits-goal"},
    {"general", DROP(" rules='客户的规则'"), "not-applicable: named-rules"},
    {"general", NO_LINES WITHOUT("goal"), "by-person: named-rules scope-fits-goal data-fits-goal"},
    {0},
};

static const Case *const TABLES[] = {
    WITHOUT_A_TEXT,      SOUND,      STATEMENTS, BOUNDARIES,      CUT_OFF, DATA,
    TRANSPORT_AND_WASTE, ALLOCATION, ENERGY,     OF_ONE_STANDARD, ZEROS,   PLACEHOLDERS};

typedef struct {
    Arena *arena;
    Map reached; /* "STANDARD ID RESULT", where a case has asked for it */
    Map known;   /* the ids that some standard has */
    Strings asked;
    Buffer faults;
} Coverage;

/* What holds for any study. */
static void expect_consistent(const Assessment *assessment, const char *xml)
{
    Context *cx = fresh();
    Map ids = {0}, printed = {0}, points = {0};
    EACH(const Conformance, row, assessment->conformance) {
        const bool broken = row->verdict == VERDICT_NOT_MET || row->verdict == VERDICT_NOT_FOLLOWED;
        EXPECT(map_add(cx->arena, &ids, row->id), "two rows are called %s", row->id);
        EXPECT(row_can_take(row, row->verdict), "%s does not declare %s in\n%s", row->id,
               verdict_name(row->verdict), xml);
        EXPECT(!broken || row->findings.count, "%s is broken, and no finding says why, in\n%s", row->id, xml);
        EXPECT(row->verdict != VERDICT_MET || !row->findings.count, "%s is met, with a finding, in\n%s", row->id,
               xml);
    }
    EACH(const Finding, finding, assessment->findings) {
        for (Lang lang = 0; lang < LANG_COUNT; lang++) {
            const char *text = finding->message.text.in[lang];
            EXPECT(*text != '[' && !strpbrk(text, "<{") && !strstr(text, "=\""), "an issuer would not write: %s",
                   text);
        }
        const char *text = format("%zu %s", finding->place.line, finding->message.text.in[LANG_EN]);
        EXPECT(map_add(cx->arena, &printed, text), "printed twice: %s", text);
    }
    const OpenPoints open = open_points(cx, assessment);
    EACH(const OpenPoint, point, open)
        EXPECT(map_add(cx->arena, &points, point->id), "two points are called %s", point->id);
}

static void run_case(Coverage *coverage, const Case *c, const char *standard)
{
    const char *xml = changed(sound_study(standard), c->changes);
    const Assessment *assessment = assessed(xml);
    expect_consistent(assessment, xml);
    const Strings groups = text_split(coverage->arena, c->results, ';');
    EACH(const char *, group, groups) {
        const Strings halves = text_split(coverage->arena, *group, ':');
        const Strings ids = text_split(coverage->arena, halves.items[1], ' ');
        EACH(const char *, id, ids) {
            const Conformance *row = row_named(assessment, *id);
            PUSH(coverage->arena, coverage->asked, *id);
            if (!row)
                continue;
            map_add(coverage->arena, &coverage->known, *id);
            if (text_equal(verdict_name(row->verdict), halves.items[0]))
                map_add(coverage->arena, &coverage->reached, format("%s %s %s", standard, *id, halves.items[0]));
            else
                buffer_format(&coverage->faults, "%s: %s is %s, not %s, after %s\n", standard, *id,
                              verdict_name(row->verdict), halves.items[0], c->changes);
        }
    }
}

static void find_unreached(Coverage *coverage, const char *standard)
{
    const Assessment *assessment = assessed(sound_study(standard));
    EACH(const Conformance, row, assessment->conformance)
        for (Verdict verdict = 0; verdict < VERDICT_COUNT; verdict++) {
            const char *key = format("%s %s %s", standard, row->id, verdict_name(verdict));
            if (row_can_take(row, verdict) && !map_get(&coverage->reached, key))
                buffer_format(&coverage->faults, "no case reaches %s\n", key);
        }
}

static void every_row_takes_every_result_that_it_can(void **state)
{
    Coverage coverage = {.arena = fresh()->arena};
    coverage.faults.arena = coverage.arena;
    const Dialects dialects = standards_dialects();
    for (size_t d = 0; d < dialects.count; d++) {
        const char *standard = dialects.items[d]->id;
        for (size_t i = 0; i < COUNT_OF(TABLES); i++)
            for (const Case *c = TABLES[i]; c->standards; c++)
                if ((text_equal(c->standards, "*") && !standard_named(standard)->unpublished) ||
                    text_among(standard, c->standards))
                    run_case(&coverage, c, standard);
        find_unreached(&coverage, standard);
    }
    EACH(const char *, id, coverage.asked)
        EXPECT(map_get(&coverage.known, *id), "no standard has a row %s", *id);
    EXPECT(!*buffer_text(&coverage.faults), "%s", buffer_text(&coverage.faults));
}

static void a_sound_study_has_no_error_and_no_warning(void **state)
{
    const Dialects dialects = standards_dialects();
    for (size_t d = 0; d < dialects.count; d++) {
        const Assessment *assessment = assessed(sound_study(dialects.items[d]->id));
        EACH(const Finding, finding, assessment->findings)
            EXPECT(finding->severity == SEVERITY_NOTE, "%s", finding->message.text.in[LANG_EN]);
    }
}

/* A doubt is ours, so the table stays as it was. */
static void a_doubt_changes_no_row(void **state)
{
    const Dialects dialects = standards_dialects();
    for (size_t d = 0; d < dialects.count; d++) {
        const char *xml = sound_study(dialects.items[d]->id);
        const Assessment *sound = assessed(xml),
                         *doubted = assessed(changed(xml, SWAP("gross-mass='", "gross-mass='2")));
        assert_true(doubted->warnings > 0);
        EACH(const Conformance, row, sound->conformance)
            assert_int_equal(row_named(doubted, row->id)->verdict, row->verdict);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_row_takes_every_result_that_it_can),
        cmocka_unit_test(a_sound_study_has_no_error_and_no_warning),
        cmocka_unit_test(a_doubt_changes_no_row),
    };
    return RUN(tests);
}
