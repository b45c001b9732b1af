#include "support/trips.h"

#include "study/factors/candidates.h"
#include "study/rules/coarse.h"

#include <stdlib.h>

/* 2 × 10 kg × 5.5 = 110 of machinery, with 30 of steel and 60 of power before the gate. Use does not count. */
static const char *with_compressors(void)
{
    return inventory(
        "fan", "", "",
        "<raw-materials><material name='钢' amount='10 kg' factor='3 kgCO2e/kg'/>"
        "<component name='压缩机' count='2' mass='10 kg' factor='机械设备（按质量）'/></raw-materials>"
        "<manufacturing><electricity amount='100 kWh' factor='0.6 kgCO2e/kWh'/></manufacturing>"
        "<distribution><material name='垫' amount='1 kg' factor='机械设备（按质量）'/></distribution>");
}

static void the_share_is_of_the_first_two_stages(void **state)
{
    const Assessment *study = assessed(with_compressors());
    expect_close(coarse_share(study->ledger), 0.55, "110 of 200");
    expect_holds(findings_of(study, "coarse-factor"), "压缩机");
    const Assessment *plain_steel = assessed(
        inventory("fan", "", "", "<raw-materials><material amount='1 kg' factor='钢板'/></raw-materials>"));
    assert_true(coarse_share(plain_steel->ledger) == 0);
    assert_string_equal(findings_of(plain_steel, "coarse-factor"), "");
}

static void calc_the_analysis_and_the_report_show_it(void **state)
{
    write_scratch("coarse.xml", with_compressors());
    expect_holds(shell("$CFPRESS calc $T/coarse.xml").out, "rests on coarse factors: 55.0%");
    expect_holds(shell("$CFPRESS calc $T/coarse.xml --json").out, "\"estimated_share\": 0.55");
    expect_holds(shell("$CFPRESS analyze $T/coarse.xml --json | tr -d ' \\n'").out,
                 "\"for\":\"coarse\",\"gsd\":2.0");
    shell("$CFPRESS report $T/coarse.xml --markdown -o $T/coarse.md");
    expect_holds(read_text(scratch("coarse.md")), "55.0%");
}

static void a_users_row_for_one_part_is_not_taken_for_another(void **state)
{
    Context *cx = fresh();
    assert_true(candidates_for(candidate_finder_new(cx, library(), NULL), "压缩机").known);
    Strings paths = {0};
    PUSH(cx->arena, paths, write_scratch("bearing.csv", "name,value\n轴承,4 kgCO2e/kg\n"));
    assert_false(candidates_for(candidate_finder_new(cx, library_load(cx, paths), NULL), "压缩机").known);
}

static void every_row_that_is_meant_for_screening_is_coarse(void **state)
{
    size_t count = 0;
    EACH(const Factor *const, row, library()->builtin.all)
        if (phrase_given((*row)->note) && strstr((*row)->note.in[LANG_EN], "screening")) {
            EXPECT((*row)->coarse, "%s", (*row)->id);
            count++;
        }
    assert_int_equal(count, 2); /* motors and drives */
    Context *cx = fresh();
    Strings paths = {0};
    PUSH(cx->arena, paths, write_scratch("motor.csv", "name,value\n我厂电机,4 kgCO2e/kg\n"));
    const Candidates own = candidates_for(candidate_finder_new(cx, library_load(cx, paths), NULL), "直流电机");
    assert_true(own.known);
    assert_string_equal(own.rows.items[0]->name.in[LANG_ZH], "我厂电机");
}

/* The bills are invented. */
static void at_most_one_line_in_seven_is_left_without_a_figure(void **state)
{
    static const char *const BILLS[] = {"examples/split-air-conditioner/bill.csv",
                                        "tests/factors/bills/dishwasher.csv", "tests/factors/bills/microwave.csv",
                                        "tests/factors/bills/refrigerator.csv",
                                        "tests/factors/bills/washing-machine.csv"};
    succeed("$CFPRESS init refrigeration --empty -o $T/empty.xlsx");
    for (size_t i = 0; i < COUNT_OF(BILLS); i++) {
        shell("$CFPRESS import %s --into $T/empty.xlsx --accept --force -o $T/filled.xml", BILLS[i]);
        const long lines = strtol(succeed("tail -n +2 %s | wc -l", BILLS[i]), NULL, 10);
        const long marked = strtol(succeed("grep -o ' accepted=' $T/filled.xml | wc -l"), NULL, 10);
        const long assemblies = strtol(succeed("grep -o ' made=' $T/filled.xml | wc -l"), NULL, 10);
        EXPECT(7 * (lines - assemblies - marked) <= lines - assemblies, "%s: %ld of %ld", BILLS[i], marked,
               lines - assemblies);
    }
}

static void a_kind_of_methane_is_not_taken_for_ethane(void **state)
{
    Context *cx = fresh();
    assert_null(
        assess(cx, inventory("fan", "", "",
                             "<manufacturing><emission gas='Methane, fossil' amount='1 kg'/></manufacturing>")));
    expect_holds(said(cx), "Methane, fossil, combustion");
    expect_lacks(said(cx), " ethane");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_share_is_of_the_first_two_stages),
        cmocka_unit_test(calc_the_analysis_and_the_report_show_it),
        cmocka_unit_test(a_users_row_for_one_part_is_not_taken_for_another),
        cmocka_unit_test(every_row_that_is_meant_for_screening_is_coarse),
        cmocka_unit_test(at_most_one_line_in_seven_is_left_without_a_figure),
        cmocka_unit_test(a_kind_of_methane_is_not_taken_for_ethane),
    };
    return RUN(tests);
}
