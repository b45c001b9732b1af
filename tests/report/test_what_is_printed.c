/* What a page prints of a figure, and what it leaves unsaid. The answers are worked out beside each case. */
#include "support/studies.h"

#define STEEL(more) "<material name='钢' amount='1 kg' factor='2 kgCO2e/kg' " more "/>"
#define RAW(lines) "<raw-materials>" lines "</raw-materials>"
#define MAKING "<manufacturing><electricity amount='2 kWh' factor='0.5 kgCO2e/kWh'/></manufacturing>"
#define USE(kwh) "<use><electricity amount='" kwh " kWh' factor='0.5 kgCO2e/kWh'/></use>"

static const char *fill(Context *cx, const char *xml, DocumentKind kind, Lang lang)
{
    const char *text =
        compose_markdown(cx, assessed(xml),
                         &(RenderOptions){kind, lang, {2026, 6, 1}, house_style(), .sampling = {LEAST_SAMPLES, 1}});
    EXPECT(text, "%s", said(cx));
    return text;
}

static const char *worked(const char *name, Lang lang)
{
    return fill(fresh(), read_text(format("tests/standards/worked/%s.xml", name)), DOCUMENT_REPORT, lang);
}

static const char *fan(const char *body, DocumentKind kind)
{
    return fill(fresh(), inventory("fan", "", "", body), kind, LANG_ZH);
}

static void figures_have_the_digits_that_were_measured(void **state)
{
    const char *oven = worked("microwave", LANG_ZH);
    expect_holds(oven, "| 废金属 | 0.355 | kg |"); /* 232 t × 5.7 ÷ 3726000 = 0.3549114 kg */
    expect_lacks(oven, "0.35491");
    expect_holds(oven, "（AR5） | 1110.78 | 可忽略 |");
    expect_lacks(oven, "0.00000");
    expect_holds(worked("microwave-annex-a", LANG_ZH), "基准流为 1.43 台产品"); /* 1 ÷ 0.7 kW */
    expect_holds(fan("<manufacturing><process><allocation own='1' total='1000000'/>"
                     "<fuel name='天然气' amount='6 万Nm3'/></process></manufacturing>",
                     DOCUMENT_REPORT),
                 "| 0.06 | Nm³ |");
    expect_holds(worked("fan", LANG_ZH), "基准流为 1/42 台产品");
    expect_holds(fan(RAW("<material name='铜' amount='1.234567 kg' factor='2 kgCO2e/kg'/>"), DOCUMENT_REPORT),
                 "| 1.234567 |");
}

static void the_summary_has_an_interval_only_on_the_studys_own_deviations(void **state)
{
#define BODY                                                                                                       \
    "<factors><factor id='f' value='2 kgCO2e/kg' %s/></factors>" RAW("<material amount='1 kg' factor='f' %s/>")
    static const struct {
        const char *factor, *amount;
        bool shown;
    } CASES[] = {{"", "", false}, {"gsd='1.2'", "gsd='1.1'", true}, {"", "gsd='1.01'", false}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const char *text = fan(format(BODY, CASES[i].factor, CASES[i].amount), DOCUMENT_REPORT);
        assert_int_equal(strstr(text, "-->95% 区间 |") != NULL, CASES[i].shown);
        assert_int_equal(strstr(text, "主要依据假定的离散程度") == NULL, CASES[i].shown);
    }
}

static void what_a_study_lacks_is_not_spoken_of(void **state)
{
    const char *compressor = worked("compressor", LANG_ZH);
    expect_lacks(compressor, "更换件");
    expect_lacks(compressor, "使用寿命");
    expect_lacks(compressor, "改变寿命");
    expect_lacks(compressor, "谱系评分");
    expect_lacks(compressor, "| 可靠性 |");
    expect_lacks(worked("pressure-vessel", LANG_ZH), "从略");
    expect_holds(worked("elevator", LANG_ZH), "每年的用量和更换件的数量不变");
}

static void each_standard_spells_the_declared_unit_its_own_way(void **state)
{
    const char *general =
        fill(fresh(), inventory("general", "", "", RAW(STEEL("")) MAKING), DOCUMENT_REPORT, LANG_ZH);
    expect_holds(general, "声明单位");
    expect_lacks(general, "申明单位");
    expect_holds(worked("pressure-vessel", LANG_ZH), "## 二、申明单位");
}

static void no_findings_make_no_table(void **state)
{
    const char *sound = fill(fresh(), sound_study("fan"), DOCUMENT_REPORT, LANG_EN);
    expect_lacks(sound, "No deviation");
    expect_holds(sound, "Table S3　Conformance");
    expect_holds(sound, "(table S3).");
    const char *doubted =
        fill(fresh(), changed(sound_study("fan"), DROP("factor-source='钢厂'")), DOCUMENT_REPORT, LANG_EN);
    expect_holds(doubted, "Table S3　Deviations");
    expect_holds(doubted, "Table S4　Conformance");
    expect_holds(doubted, "(table S4).");
}

static void a_dominant_stage_is_drawn_as_bars_with_the_subtotal(void **state)
{
    for (DocumentKind kind = DOCUMENT_REPORT; kind <= DOCUMENT_DECLARATION; kind++) {
        const char *dominated = fan(RAW(STEEL("")) MAKING USE("194"), kind); /* 2 + 1 + 97 */
        expect_lacks(dominated, "chart pie");
        expect_holds(dominated, "| 小计：从摇篮到大门 | subtotal | 3 | 3.00 kgCO₂e/台　3.00% |");
        const char *even = fan(RAW(STEEL("")) MAKING USE("14"), kind); /* 2 + 1 + 7 */
        expect_holds(even, "chart pie");
        expect_holds(even, "从摇篮到大门的小计为 3.00 kgCO₂e/台");
        expect_lacks(fan(RAW(STEEL("")) USE("14"), kind), "从摇篮到大门");
    }
}

static void no_two_bars_have_one_label(void **state)
{
    const char *text = fan(RAW(STEEL("part='底座'") STEEL("part='网罩'") STEEL("part='网罩'")), DOCUMENT_REPORT);
    expect_holds(text, "| 钢（底座） | yes |");
    expect_holds(text, "| 钢（网罩）（1） | yes |");
    expect_holds(text, "| 钢（网罩）（2） | yes |");
}

static void english_warns_of_each_printed_text_that_has_none(void **state)
{
    static const char XML[] =
        "<inventory version='1' standard='fan'><product name='风扇' function='送风' function-en='Blows'/>\n"
        "<goal>改进产品</goal>\n" RAW(STEEL("") "\n" STEEL("part='base'")) "</inventory>";
    Context *report = fresh(), *declaration = fresh(), *chinese = fresh();
    fill(report, XML, DOCUMENT_REPORT, LANG_EN);
    assert_int_equal(report->warnings, 3);
    expect_holds(said(report),
                 "1: “风扇” has no English, so the English document prints it in Chinese (add name-en=");
    expect_holds(said(report),
                 "2: “改进产品” has no English, so the English document prints it in Chinese (add en=");
    expect_holds(said(report), "3: “钢”");
    fill(declaration, XML, DOCUMENT_DECLARATION, LANG_EN); /* it prints neither the goal nor the lines */
    assert_int_equal(declaration->warnings, 1);
    fill(chinese, XML, DOCUMENT_REPORT, LANG_ZH);
    assert_int_equal(chinese->warnings, 0);
}

/* The file holds what `cfpress templates` wrote in that release. Never replace it. */
static void a_house_style_of_the_last_release_still_works(void **state)
{
    succeed("mkdir $T/style $T/styled && tar -xzf tests/report/stored/house-style-0.1.0.tar.gz -C $T/style && "
            "$CFPRESS report -q --templates $T/style examples/fan.xml -o $T/fan.pdf && "
            "$CFPRESS declare -q --templates $T/style examples/fan.xml --lang en -o $T/short.pdf");
    expect_holds(succeed("pdftotext $T/fan.pdf -"), "最大的排放源");
    expect_holds(shell("$CFPRESS verify $T/fan.pdf").out, "The visible text of the pages, in order, is what");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(figures_have_the_digits_that_were_measured),
        cmocka_unit_test(the_summary_has_an_interval_only_on_the_studys_own_deviations),
        cmocka_unit_test(what_a_study_lacks_is_not_spoken_of),
        cmocka_unit_test(each_standard_spells_the_declared_unit_its_own_way),
        cmocka_unit_test(no_findings_make_no_table),
        cmocka_unit_test(a_dominant_stage_is_drawn_as_bars_with_the_subtotal),
        cmocka_unit_test(no_two_bars_have_one_label),
        cmocka_unit_test(english_warns_of_each_printed_text_that_has_none),
        cmocka_unit_test(a_house_style_of_the_last_release_still_works),
    };
    return RUN(tests);
}
