/* Groups, measures and illustrations. Every figure is worked out in the comment above its test. */
#include "support/trips.h"

#include "study/analysis/analysis.h"

#define DATA " data='site' source='s'"
#define FACTOR(value) " factor='" value "' factor-source='s'" DATA

/* Materials 2 × 20 + 1 × 10 + 3 × 2 + 4 = 60 and their journey 0.2; manufacturing 10 × 0.6 = 6; use 100 × 0.6 = 60.
 */
static const char *study(const char *scenarios)
{
    return inventory(
        "general", "gross-mass='7 kg'", "",
        format(
            "<raw-materials>"
            "<component name='换热器' count='1' made='true'" DATA ">"
            "<material name='3102-H24 铝箔' part='翅片' amount='2 kg'" FACTOR(
                "20 kgCO2e/kg") ">"
                                "<supplier name='甲' share='75%%'/>"
                                "<supplier name='乙' share='25%%'><transport mode='road' distance='4000 km'" FACTOR(
                                    "0.1 kgCO2e/(t·km)") "/></supplier>"
                                                         "</material></component>"
                                                         "<material name='8011-O 铝箔' part='贴膜' amount='1 kg'" FACTOR(
                                                             "10 kgCO2e/kg") "><supplier name='甲'/></material>"
                                                                             "<material name='PP' part='翅片' amount='3 kg'" FACTOR(
                                                                                 "2 kgCO2e/kg") "/>"
                                                                                                "<component name='某种部件' count='1' mass='1 kg' footprint='4 kgCO2e' factor-source='s'" DATA
                                                                                                "><supplier name='乙'/></component>"
                                                                                                "</raw-materials>"
                                                                                                "<manufacturing><electricity name='网电' supply='grid' amount='10 kWh'" FACTOR(
                                                                                                    "0.6 kgCO2e/kWh") "/></manufacturing>"
                                                                                                                      "<use><electricity name='使用耗电' amount='100 kWh'" FACTOR(
                                                                                                                          "0.6 kgCO2e/kWh") "/></use>%s",
            scenarios));
}

static const Analysis *analysed(const char *xml)
{
    const Assessment *assessment = assessed(xml);
    return analysis_make(fresh(), assessment->ledger, assessment->scenarios, &assessment->plan,
                         (Sampling){.samples = 100, .seed = 1});
}

static const char *listed(Parts parts)
{
    Buffer out = {.arena = fresh()->arena};
    EACH(const Part, part, parts)
        buffer_format(&out, "%s %g; ", part->name.in[LANG_ZH], part->value);
    return buffer_text(&out);
}

/* 甲 has three quarters of 40, and 10. 乙 has the other quarter, and 4. */
static void what_is_bought_is_grouped_in_three_ways(void **state)
{
    const Groups groups = analysed(study(""))->groups;
    assert_string_equal(listed(groups.family), "铝板、铝带或铝箔 50; 聚丙烯 6; 某种部件 4; ");
    assert_string_equal(listed(groups.part), "翅片 46; 贴膜 10; 某种部件 4; ");
    assert_string_equal(listed(groups.supplier), "甲 40; 乙 14; 未注明供应商 6; ");
}

/* The rest of the total stands beside the families, by its kind and stage. */
static void hotspots_are_families_and_kinds_of_flow(void **state)
{
    Parts parts = {0};
    const Hotspots hotspots = analysed(study(""))->groups.hotspots;
    EACH(const Hotspot, hotspot, hotspots)
        PUSH(fresh()->arena, parts, hotspot->part);
    assert_string_equal(listed(parts), "电力 – 使用 60; 铝板、铝带或铝箔 50; 聚丙烯 6; 电力 – 产品制造 6; "
                                       "某种部件 4; 运输 – 原材料获取 0.2; ");
}

/* The foil is (1.0815 + 2.4205) kg × 18.2 = 63.74, and the compressor 31.6, of 237.85 from cradle to gate. */
static void the_summary_names_no_assembly(void **state)
{
    const char *summary =
        succeed("$CFPRESS report examples/split-air-conditioner/study.xml --markdown --samples 100 "
                "-o $T/ac.md && sed -n '/^## 摘要/,/^## 目录/p' $T/ac.md | head -60");
    expect_holds(summary, "63.74 kgCO₂e/台　26.80%");
    expect_holds(summary, "| 压缩机 | 31.6 | 31.60 kgCO₂e/台　13.29%");
    expect_lacks(summary, "总成");
}

#define THINNER                                                                                                    \
    "<scenario name='减薄' measure='true'><set target='3102-H24 铝箔' attribute='amount' value='1.5 kg'/></scenario>"
#define RECYCLED                                                                                                   \
    "<scenario name='再生' measure='true'><set target='铝' attribute='factor' value='4 kgCO2e/kg'/></scenario>"
#define NO_MEASURE "<scenario name='他法'><set target='PP' attribute='amount' value='1 kg'/></scenario>"

/* Of 126.2, thinner foil saves 10 and 0.05 of its journey. Recycled metal then saves 1.5 × 16 + 6 = 30, though
 * alone it would save 38. That leaves 86.15, which is 31.7% less. */
static void measures_count_what_they_share_once(void **state)
{
    for (int target = 31; target <= 32; target++) {
        const Analysis *a =
            analysed(study(format("<scenarios target='%d%%'>" THINNER NO_MEASURE RECYCLED "</scenarios>", target)));
        assert_false(a->plan.illustrates);
        assert_int_equal(a->plan.steps.count, 2);
        expect_close(a->plan.steps.items[0].total, 116.15, "the first step");
        expect_close(a->plan.steps.items[1].total, 86.15, "both steps");
        expect_close(a->scenarios.items[2].total, 88.2, "the second alone");
        assert_int_equal(plan_reaches_target(a->ledger, &a->plan), target == 31);
    }
}

static void a_plan_survives_the_workbook_and_is_printed(void **state)
{
    write_scratch("plan.xml", study("<scenarios target='32%'>" THINNER RECYCLED "</scenarios>"));
    succeed("cd $T && $CFPRESS export plan.xml -o plan.xlsx && $CFPRESS analyze plan.xlsx --json >plan.json");
    const char *json = succeed("tr -d ' \\n' <$T/plan.json");
    expect_holds(json, "\"target\":0.32");
    expect_holds(json, "\"reached\":false");
    shell("cd $T && $CFPRESS report plan.xml --markdown -o plan.md && $CFPRESS report plan.xml -o plan.pdf");
    expect_holds(read_text(scratch("plan.md")), "尚未达到，还需减少 0.33");
    expect_holds(read_text(scratch("plan.md")), "占从摇篮到大门的 75.53%");
    expect_holds(succeed("$CFPRESS verify $T/plan.pdf --allow-unsigned"), "Pages: passed");
}

static void a_measure_that_cannot_follow_is_an_error(void **state)
{
    Context *cx = fresh();
    assert_null(assess(
        cx,
        study(
            "<scenarios><scenario name='去掉' measure='true'><remove target='某种部件'/></scenario>"
            "<scenario name='换用' measure='true'><set target='某种部件' attribute='footprint' value='3 kgCO2e'/></scenario></scenarios>")));
    expect_holds(said(cx), "applied after those before it");
}

static void a_measure_must_save_within_the_same_boundary(void **state)
{
    Context *cx = fresh();
    assert_null(assess(
        cx, study("<scenarios><scenario name='s' measure='true'><remove target='use'/></scenario></scenarios>")));
    expect_holds(said(cx), "changes the system boundary");
    cx = fresh();
    assert_non_null(assess(
        cx, study("<scenarios>" THINNER "<scenario name='s' measure='true'>"
                  "<set target='3102-H24 铝箔' attribute='amount' value='1.8 kg'/></scenario></scenarios>")));
    assert_int_equal(cx->warnings, 1);
    expect_holds(said(cx), "“s” does not lower the footprint");
}

static void a_measure_that_saves_nothing_has_no_sign(void **state)
{
    write_scratch("same.xml", study("<scenarios><scenario name='Same' measure='true'>"
                                    "<set target='PP' attribute='amount' value='3000 g'/></scenario></scenarios>"));
    for (Lang lang = 0; lang < LANG_COUNT; lang++) {
        shell("cd $T && $CFPRESS report same.xml --markdown --force --lang %s -o same.md", lang_code(lang));
        const char *text = read_text(scratch("same.md"));
        expect_holds(text, "| 1 | Same | 0.00 | 0.00 | 126.20 |");
        expect_holds(text, lang == LANG_ZH ? "与现状相同" : "the same as today");
        expect_lacks(text, "−0.00 ");
        expect_lacks(succeed("$CFPRESS analyze $T/same.xml --lang %s", lang_code(lang)), "-0.00 ");
    }
}

static void a_shorter_life_is_no_measure(void **state)
{
    static const char *const LIVES[] = {"6 a", "4 a"};
    for (size_t shorter = 0; shorter < COUNT_OF(LIVES); shorter++) {
        Context *cx = fresh();
        assess(
            cx,
            inventory("fan", "gross-mass='1 kg'", "",
                      format("<use><electricity amount='1 kWh'/></use><scenarios><scenario name='s' measure='true'>"
                             "<set target='product' attribute='lifetime' value='%s'/></scenario></scenarios>",
                             LIVES[shorter])));
        assert_int_equal(cx->errors, shorter);
        expect_holds(said(cx), shorter ? "shortens the life" : "");
    }
}

/* The markets take 82.5% of the units at 0.5777 kgCO2e/kWh, 7.5% at 0.54574 and 10% at 0.28478. R32 weighs 771, and
 * a fifth of the charge leaks in ten years. Half of what is recovered is reused, and the other half is burnt. */
static void the_air_conditioners_plan_is_as_worked_by_hand(void **state)
{
    const double grid = 0.825 * 0.5777 + 0.075 * 0.54574 + 0.1 * 0.28478, burnt = 12.011 / 52.023 * 44 / 12;
    const double at_30 = (0.2 + 0.85) * 771 + 0.15 * burnt, at_80 = (0.2 + 0.6) * 771 + 0.4 * burnt;
    const double savings[] = {(40 + 25) * 10 * grid, (0.62 - 0.55) * at_30, 0.55 * (at_30 - at_80)};
    const Analysis *a = analysed(read_text("examples/split-air-conditioner/study.xml"));
    assert_int_equal(a->plan.steps.count, COUNT_OF(savings));
    double total = a->ledger->total;
    for (size_t i = 0; i < COUNT_OF(savings); i++) {
        total -= savings[i];
        expect_close(a->plan.steps.items[i].total, total, a->plan.steps.items[i].name.in[LANG_EN]);
    }
    expect_close(a->scenarios.items[2].total, a->ledger->total - 0.62 * (at_30 - at_80), "the last alone");
    assert_true(plan_reaches_target(a->ledger, &a->plan));
}

static double row_value(const char *id)
{
    return library_builtin(fresh()->arena, library(), id)->value->value;
}

static void illustrations_take_only_rows_of_the_library(void **state)
{
    const Analysis *a = analysed(study(""));
    const double aluminium = 50 - 3 * row_value("tw-recycled-aluminium-ingot"), use = 6;
    const Factor *solar = library_builtin(fresh()->arena, library(), "grid-footprint-solar-pv-2024");
    const double power = 6 - quantity_of(fresh()->arena, 10, "kWh")->value * solar->value->value;
    const double plastic = 6 - 3 * row_value("tw-recycled-pp-pellets");
    assert_true(a->plan.illustrates);
    assert_int_equal(a->plan.steps.count, 4);
    expect_holds(a->plan.steps.items[0].name.in[LANG_ZH], "再生铝");
    expect_close(a->plan.steps.items[0].total, 126.2 - aluminium, "the largest first");
    expect_close(plan_result(a->ledger, &a->plan), 126.2 - aluminium - use - power - plastic, "all");
    expect_holds(succeed("$CFPRESS analyze examples/refrigeration.xml --lang en"), "Recover and reuse 50%");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(what_is_bought_is_grouped_in_three_ways),
        cmocka_unit_test(measures_count_what_they_share_once),
        cmocka_unit_test(a_plan_survives_the_workbook_and_is_printed),
        cmocka_unit_test(a_measure_that_cannot_follow_is_an_error),
        cmocka_unit_test(a_measure_must_save_within_the_same_boundary),
        cmocka_unit_test(a_measure_that_saves_nothing_has_no_sign),
        cmocka_unit_test(hotspots_are_families_and_kinds_of_flow),
        cmocka_unit_test(the_summary_names_no_assembly),
        cmocka_unit_test(a_shorter_life_is_no_measure),
        cmocka_unit_test(the_air_conditioners_plan_is_as_worked_by_hand),
        cmocka_unit_test(illustrations_take_only_rows_of_the_library),
    };
    return RUN(tests);
}
