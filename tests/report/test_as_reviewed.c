/* What a reviewer must be able to rely on in the pages: the boundary, the notes, the numbers and the formulas. */
#include "support/studies.h"

#include "document/template/numbering.h"

#define STEEL(kg) "<raw-materials><material name='钢' amount='" kg " kg' factor='1 kgCO2e/kg'/></raw-materials>"
#define POWER(stage, kwh) "<" stage "><electricity amount='" kwh " kWh' factor='1 kgCO2e/kWh'/></" stage ">"

static const char *filled(const char *xml, DocumentKind kind, Lang lang)
{
    Context *cx = fresh();
    const char *text =
        compose_markdown(cx, assessed(xml),
                         &(RenderOptions){kind, lang, {2026, 6, 1}, house_style(), .sampling = {LEAST_SAMPLES, 1}});
    EXPECT(text, "%s", said(cx));
    return text;
}

static const char *report(const char *standard, const char *product, const char *body)
{
    return filled(inventory(standard, product, "", body), DOCUMENT_REPORT, LANG_ZH);
}

static const char *worked(const char *name)
{
    return read_text(format("tests/standards/worked/%s.xml", name));
}

static void annex_a_says_that_supply_transport_is_left_out(void **state)
{
    static const char *const SAID[] = {[LANG_ZH] = "<b>不含原材料和外购零部件的运输</b>",
                                       [LANG_EN] = "<b>the transport of materials and components is not covered"};
    for (DocumentKind kind = DOCUMENT_REPORT; kind <= DOCUMENT_DECLARATION; kind++)
        for (size_t lang = 0; lang < COUNT_OF(SAID); lang++) {
            expect_holds(filled(worked("microwave-annex-a"), kind, (Lang)lang), SAID[lang]);
            expect_lacks(filled(worked("microwave"), kind, (Lang)lang), SAID[lang]);
        }
}

static void so_does_a_statement_under_annex_a(void **state)
{
    const char *text = succeed(
        "sed 's/<scope /&scheme=\"annex-a\" /' examples/microwave.xml >$T/a.xml && "
        "$CFPRESS review $T/a.xml -o $T/a-empty.xml && sed -f examples/review/microwave.sed $T/a-empty.xml | "
        "sed '/<item /s/reason=\"\"/reason=\"r\"/' >$T/a-record.xml && "
        "$CFPRESS statement $T/a.xml --review $T/a-record.xml --markdown -o $T/a.md && cat $T/a.md");
    expect_holds(text, "<b>不含原材料和外购零部件的运输</b>");
}

static void so_does_a_comparison(void **state)
{
    const char *text = succeed("cd tests/standards/worked && "
                               "$CFPRESS compare microwave-annex-a.xml microwave.xml -o $T/c.pdf --lang zh; "
                               "pdftotext -raw $T/c.pdf - | tr -d ' \\n'");
    const char *said_once = strstr(text, "不含原材料和外购零部件的运输");
    assert_non_null(said_once);
    expect_lacks(said_once + 1, "不含原材料和外购零部件的运输");
}

static void a_stage_outside_the_boundary_is_not_described(void **state)
{
    const char *body = STEEL("1") "<end-of-life description='拆解后填埋'>"
                                  "<waste amount='1 kg' factor='1 kgCO2e/kg'/></end-of-life>";
    expect_holds(report("microwave", "", body), "拆解后填埋");
    expect_lacks(
        filled(inventory("microwave", "output-power='1 kW'", "scheme='annex-a'", body), DOCUMENT_REPORT, LANG_ZH),
        "拆解后填埋");
}

/* 10 + 10 + 10 is 30, but three times 33.33% is not 100%. */
static void the_note_on_rounding_names_what_does_not_add_up(void **state)
{
    const char *thirds = report("fan", "", STEEL("10") POWER("manufacturing", "10") POWER("use", "10"));
    expect_holds(thirds, "各百分比之和不恰为 100");
    expect_lacks(thirds, "与各阶段之和不同");
    const char *halves = report("fan", "", STEEL("10.004") POWER("use", "10.004"));
    expect_holds(halves, "与各阶段之和不同");
    expect_lacks(halves, "各百分比之和");
    /* 0.0010 + 30.00 is 30.00 to two places. */
    const char *tiny = report("fan", "", STEEL("0.001") POWER("use", "30"));
    expect_lacks(tiny, "之和不同");
    expect_lacks(tiny, "各百分比之和");
}

static void accepted_deviations_are_not_denied(void **state)
{
    const char *text = succeed(
        "$CFPRESS review examples/microwave.xml -o $T/empty.xml && "
        "sed -f examples/review/microwave.sed $T/empty.xml >$T/record.xml && "
        "$CFPRESS report examples/microwave.xml --review $T/record.xml --markdown -o $T/r.md && cat $T/r.md");
    expect_holds(text, "；接受的偏离 ");
    expect_lacks(text, "未发现偏离");
}

#define SHARED(own, total)                                                                                         \
    "<process><allocation own='" own "' total='" total "'/><electricity amount='9 kWh'/></process>"

static void every_basis_of_allocation_is_named(void **state)
{
    static const char *const CASES[][2] = {
        {SHARED("1 kg", "9 kg") SHARED("1", "9"), "质量、未注明的参数"},
        {SHARED("100 kW", "900 kW"), "制冷（热）量"},
        {SHARED("30 kW", "900 kW") SHARED("1 h", "9 h"), "功率（kW）、时间（h）"},
        {SHARED("1 m2", "9 m2"), "面积"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++)
        expect_holds(report("refrigeration", "cooling-capacity='100 kW'",
                            format("<manufacturing>%s</manufacturing>", CASES[i][0])),
                     format("| 分配依据： | %s |", CASES[i][1]));
}

/* 100 kWh a year for the default 10 years, of which 70% is counted. */
static void table_a6_has_the_energy_with_its_renewable_part(void **state)
{
    expect_holds(report("refrigeration", "", "<use><seasonal-energy cooling='100 kWh' renewable='30%'/></use>"),
                 "| 1000 | kWh | 其中 30% 由可再生能源供给，其余 700 kWh 计入排放 |");
}

static void figures_and_counts_that_differ_say_why(void **state)
{
    const char *text = filled(worked("microwave"), DOCUMENT_REPORT, LANG_ZH);
    expect_holds(text, "该表不含运输，因此同一材料的数值可能小于图 3 和表 8 中的数值");
    expect_holds(text, "数量和运输距离各算一个输入");
}

#define FROM(source) "<material amount='1 kg' factor='1 kgCO2e/kg' data='site' source='" source "'/>"

static void a_source_is_named_once_whatever_its_remarks(void **state)
{
    const char *lines = FROM("清单（损耗 3%）") FROM("台账（2025）") FROM("清单（损耗 5%）");
    expect_holds(report("fan", "", format("<raw-materials>%s</raw-materials>", lines)),
                 "现场数据 3 项，来源：清单、台账（2025）。");
}

static void marks_are_numbered_as_they_come(void **state)
{
    static const char *const CASES[][2] = {
        {"See <!-- number b -->.\n###### Table 5-2\n###### Figure 9\n###### Table <!-- number b -->",
         "See 6.\n###### Table 5-2\n###### Figure 9\n###### Table 6"},
        {"###### Table A.7\n###### Table <!-- number a -->\n###### Table <!-- number b -->",
         "###### Table A.7\n###### Table 1\n###### Table 2"},
        {"<!-- number c or 4 -->\n###### S2\n###### S<!-- number c or 4 -->", "3\n###### S2\n###### S3"},
        {"See S4.\n###### S2\n###### S<!-- number c or 4 -->", "See S4.\n###### S2\n###### S4"},
        {"<!-- number c or 4 --> <!-- number lost --> <!-- number ", "4 <!-- number lost --> <!-- number "},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++)
        assert_string_equal(numbering_apply(fresh()->arena, CASES[i][0]), CASES[i][1]);
}

static void expect_no_gap(const char *text, const char *opening)
{
    long last = 0;
    for (const char *at = strstr(text, opening); at; at = strstr(at + 1, opening)) {
        char *end = NULL;
        const long number = strtol(at + strlen(opening), &end, 10);
        EXPECT(!number || number == last + 1 || (number == last && *end == '-'), "%.40s follows %ld", at, last);
        last = number ? number : last;
    }
}

static void no_report_skips_a_number_or_leaves_a_formula_unexplained(void **state)
{
    static const char *const STUDIES[] = {"microwave", "microwave-annex-a", "fan",          "compressor",
                                          "boiler",    "pressure-vessel",   "refrigeration"};
    for (size_t i = 0; i < COUNT_OF(STUDIES); i++) {
        const char *text = filled(worked(STUDIES[i]), DOCUMENT_REPORT, LANG_ZH);
        expect_no_gap(text, "###### 表 ");
        expect_no_gap(text, "###### 图 ");
        expect_no_gap(text, "###### 附表 ");
        expect_holds(text, "　重要的单元过程\n");
        expect_holds(text, "<!-- page -->\n## 附录一");
        EXPECT(strstr(text, "随机种子") > strstr(text, "## 附录一"), "the seed is not in the appendix");
        for (const char *at = strstr(text, "\\tag{"); at; at = strstr(at + 1, "\\tag{")) {
            const char *symbols = strstr(at, "式中：");
            EXPECT(symbols && symbols < strstr(at, "\n##"), "%s: %.12s has no symbols", STUDIES[i], at);
        }
    }
}

static void a_formula_that_nothing_cites_is_not_printed(void **state)
{
    const char *text = report("fan", "", STEEL("1") POWER("manufacturing", "1"));
    expect_holds(text, "\\tag{9}");
    static const char *const UNUSED[] = {"\\tag{7}", "\\tag{8}", "\\tag{10}", "<i>NCV</i>", "GHG_{\\text{u}"};
    for (size_t i = 0; i < COUNT_OF(UNUSED); i++)
        expect_lacks(text, UNUSED[i]);
}

/* The end of life is 2700 − 47000 kgCO2e, over 540000 GJ. */
static void a_result_under_a_tonne_is_also_given_in_kilograms(void **state)
{
    for (DocumentKind kind = DOCUMENT_REPORT; kind <= DOCUMENT_DECLARATION; kind++) {
        const char *text = filled(worked("boiler"), kind, LANG_ZH);
        expect_holds(text, "<!-- result -->\n0.007349 tCO₂e/GJ");
        expect_holds(text, "7.349 kgCO₂e/GJ");
        expect_holds(text, "−0.0820 kgCO₂e/GJ");
        expect_lacks(text, "0.0000");
    }
}

/* 100 kg are bought and 95 kg recycled, so 5 kgCO2e remain. Site data (1.05) times a factor (1.20) gives the
 * interval 5 × exp(±1.96 × √(ln² 1.05 + ln² 1.2)), which is 3.454 to 7.238. */
static void recycled_mass_follows_the_mass_bought(void **state)
{
    static const char *const CREDITS[] = {"amount='95 kg' factor='1 kgCO2e/kg'",
                                          "amount='95 kg' factor='1 kgCO2e/kg' gsd='1.5'",
                                          "amount='190 kg' factor='0.5 kgCO2e/kg'"};
    for (size_t i = 0; i < COUNT_OF(CREDITS); i++) {
        const Assessment *study =
            assessed(inventory("special-equipment", "category='补偿器'", "",
                               format("<raw-materials><material amount='100 kg' factor='1 kgCO2e/kg' data='site'/>"
                                      "</raw-materials><end-of-life><recycling %s/></end-of-life>",
                                      CREDITS[i])));
        const Uncertainty u =
            analysis_make(fresh(), study->ledger, study->scenarios, &study->plan, DEFAULT_SAMPLING)->uncertainty;
        EXPECT(u.p2_5 > 3.38 && u.p2_5 < 3.53 && u.p97_5 > 7.09 && u.p97_5 < 7.39, "%g to %g", u.p2_5, u.p97_5);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(annex_a_says_that_supply_transport_is_left_out),
        cmocka_unit_test(so_does_a_statement_under_annex_a),
        cmocka_unit_test(so_does_a_comparison),
        cmocka_unit_test(a_stage_outside_the_boundary_is_not_described),
        cmocka_unit_test(the_note_on_rounding_names_what_does_not_add_up),
        cmocka_unit_test(accepted_deviations_are_not_denied),
        cmocka_unit_test(every_basis_of_allocation_is_named),
        cmocka_unit_test(table_a6_has_the_energy_with_its_renewable_part),
        cmocka_unit_test(figures_and_counts_that_differ_say_why),
        cmocka_unit_test(a_source_is_named_once_whatever_its_remarks),
        cmocka_unit_test(marks_are_numbered_as_they_come),
        cmocka_unit_test(no_report_skips_a_number_or_leaves_a_formula_unexplained),
        cmocka_unit_test(a_formula_that_nothing_cites_is_not_printed),
        cmocka_unit_test(a_result_under_a_tonne_is_also_given_in_kilograms),
        cmocka_unit_test(recycled_mass_follows_the_mass_bought),
    };
    return RUN(tests);
}
