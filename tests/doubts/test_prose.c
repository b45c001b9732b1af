#include "support/studies.h"

#include "study/rules/prose.h"

static void prose_is_read_by_whole_words_and_with_denials(void **state)
{
    static const struct {
        const char *prose, *topic;
        bool suggests;
    } CASES[] = {
        {"委外处置", "outsourced", true},
        {"非委外，厂内处理", "outsourced", false},
        {"厂内回收，不委外", "outsourced", false},
        {"Outsourced", "outsourced", true},
        {"not outsourced", "outsourced", false},
        {"12 tce", "coal-equivalent", true},
        {"netcentre power", "coal-equivalent", false},
        {"Air freight, long haul", "aircraft", true},
        {"带烧烤", "grill", true},
        {"不带烧烤", "grill", false},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++)
        EXPECT(prose_suggests(fresh()->arena, plain(CASES[i].prose), CASES[i].topic) == CASES[i].suggests, "%s",
               CASES[i].prose);
}

static void a_source_of_a_whole_stage_is_doubted_once_where_it_is_written(void **state)
{
    static const struct {
        const char *source, *rule;
    } CASES[] = {
        {"电表", NULL}, {"待补充", "placeholder"}, {"无", "placeholder"}, {"估算，无计量", "estimate-as-measured"}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const char *change =
            format(SWAP("<manufacturing*</manufacturing>",
                        "<manufacturing description='d' data='site' source='%s'>\n"
                        "<electricity amount='2 kWh' factor='电力碳足迹-全国-2024'/>\n"
                        "<electricity amount='3 kWh' factor='电力碳足迹-全国-2024'/></manufacturing>"),
                   CASES[i].source);
        const Assessment *assessment = assessed(changed(sound_study("fan"), change));
        assert_int_equal(assessment->errors, 0);
        assert_int_equal(assessment->warnings, CASES[i].rule != NULL);
        EACH(const Finding, finding, assessment->findings)
            if (finding->severity == SEVERITY_WARNING) {
                assert_string_equal(finding->rule, CASES[i].rule);
                assert_string_equal(finding->node->tag, "manufacturing");
            }
    }
}

static void a_house_style_silences_no_doubt(void **state)
{
    write_scratch("style/catalogue/own.txt", "[suggests.burning]\nzh  某词\nen  someword\n");
    write_scratch(
        "burnt.xml",
        inventory("fan", "gross-mass='5 kg'", "",
                  "<end-of-life><waste name='塑料' treatment='焚烧' amount='1 kg' factor='0.02 kgCO2e/kg' "
                  "factor-source='s' data='site' source='s'/></end-of-life>"));
    const char *plain_run = shell("$CFPRESS report $T/burnt.xml --markdown -o $T/a.md --lang en").err;
    const char *styled_run =
        shell("$CFPRESS report $T/burnt.xml --markdown -o $T/b.md --lang en --templates $T/style").err;
    expect_holds(plain_run, "factor-range");
    expect_holds(styled_run, "factor-range");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(prose_is_read_by_whole_words_and_with_denials),
        cmocka_unit_test(a_source_of_a_whole_stage_is_doubted_once_where_it_is_written),
        cmocka_unit_test(a_house_style_silences_no_doubt),
    };
    return RUN(tests);
}
