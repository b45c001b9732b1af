/* What a report's summary, a declaration and `check` say of the conformance table. */
#include "support/studies.h"

#define TWO_BREACHES WITHOUT("intended-use") WITHOUT("tracking")

static const char *document(DocumentKind kind, const char *standard, const char *changes)
{
    Context *cx = fresh();
    const char *text = compose_markdown(
        cx, assessed(changed(sound_study(standard), changes)),
        &(RenderOptions){kind, LANG_ZH, {2026, 1, 1}, house_style(), .sampling = DEFAULT_SAMPLING});
    EXPECT(text, "%s", said(cx));
    return text;
}

static void a_summary_counts_the_rows_that_are_not_met(void **state)
{
    expect_holds(document(DOCUMENT_REPORT, "fan", ""), "未发现不符合的要求");
    const char *report = document(DOCUMENT_REPORT, "fan", TWO_BREACHES);
    expect_holds(report, "2 项要求不符合");
    expect_lacks(report, "未发现不符合");
}

static void a_report_lists_the_gases_considered(void **state)
{
    const Dialects dialects = standards_dialects();
    for (size_t d = 0; d < dialects.count; d++) {
        const char *report = document(DOCUMENT_REPORT, dialects.items[d]->id,
                                      INTO("manufacturing", "<emission gas='SF6' amount='1 g'/>"));
        expect_holds(report, "纳入考虑的温室气体");
        expect_holds(report, "按气体单独量化的有：六氟化硫");
    }
}

static void findings_about_lines_of_one_name_are_told_apart(void **state)
{
    const char *report =
        document(DOCUMENT_REPORT, "fan",
                 INTO("manufacturing", "\n<waste name='w' amount='1 g' factor='1 kgCO2e/kg'/>\n")
                     INTO("end-of-life", "\n<waste name='w' amount='1 g' factor='1 kgCO2e/kg'/>\n"));
    expect_holds(report, "（产品制造，2 处中的第 1 处）");
    expect_holds(report, "（生命末期，2 处中的第 2 处）");
}

static void a_declaration_gives_each_notice_where_it_applies(void **state)
{
    static const struct {
        const char *notice, *standard, *with, *without;
    } CASES[] = {
        {"偏离该标准", "fan", TWO_BREACHES, ""},
        /* Advice that is not followed is no departure. */
        {"偏离该标准", "fan", TWO_BREACHES, SWAP("全国-2024", "全国-2023")},
        {"标准的缺省值", "fan", "", SWAP("<product ", "<product lifetime='8 a' ")},
        {"标准的缺省值", "fan", "", WITHOUT("use")},
        {"仅供内部使用", "special-equipment", WITHOUT("end-of-life"), ""},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        expect_holds(document(DOCUMENT_DECLARATION, CASES[i].standard, CASES[i].with), CASES[i].notice);
        expect_lacks(document(DOCUMENT_DECLARATION, CASES[i].standard, CASES[i].without), CASES[i].notice);
    }
}

static void check_lists_the_rows_that_need_attention(void **state)
{
    const char *path = write_scratch("fan.xml", changed(sound_study("fan"), TWO_BREACHES));
    const char *text = succeed("$CFPRESS check %s", path);
    expect_holds(text, "not met:\n  The intended use is stated [intended-use, 9.3 b) 2)]\n");
    expect_holds(text, "left to a person:\n");
    expect_holds(text, "  The airflow was measured to GB/T 43552 [airflow, 6.1.1.5 c)]\n");
    expect_holds(text, ", not met: 2\n");
    expect_lacks(text, "[cutoff-item");
    expect_lacks(succeed("$CFPRESS check --quiet %s", path), "[airflow");
    expect_holds(succeed("$CFPRESS check --json %s | tr -d ' \\n'", path),
                 "\"id\":\"newer-factor\",\"force\":\"should\"");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_summary_counts_the_rows_that_are_not_met),
        cmocka_unit_test(a_report_lists_the_gases_considered),
        cmocka_unit_test(findings_about_lines_of_one_name_are_told_apart),
        cmocka_unit_test(a_declaration_gives_each_notice_where_it_applies),
        cmocka_unit_test(check_lists_the_rows_that_need_attention),
    };
    return RUN(tests);
}
