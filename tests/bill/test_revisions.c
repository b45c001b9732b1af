/* A second bill into an inventory that has the first. All rows and factors are invented. */
#include "support/support.h"

#include <jansson.h>

#define HEADINGS "层级,编码,名称,材质,数量,单重/kg,供应商\n"
#define PICK "--pick 'PP=1 kgCO2e/kg'"

static const char *written(void)
{
    return read_text(scratch("study.xml"));
}

static double total(void)
{
    return assessed(written())->ledger->total;
}

static Outcome import(const char *rows, const char *options)
{
    write_scratch("bom.csv", format(HEADINGS "%s", rows));
    const Outcome outcome = shell("$CFPRESS import $T/bom.csv --into $T/study.xml %s", options);
    EXPECT(outcome.status < 2, "%s", outcome.err);
    return outcome;
}

static Outcome import_table(const char *table)
{
    write_scratch("bom.csv", table);
    return shell("$CFPRESS import $T/bom.csv --into $T/study.xml");
}

static void start(const char *rows, const char *options)
{
    write_scratch("study.xml", inventory("fan", "", "", "<raw-materials/>"));
    import(rows, options);
}

static void edit(const char *from, const char *to)
{
    const char *text = written(), *at = strstr(text, from);
    EXPECT(at, "%s lacks %s", text, from);
    write_scratch("study.xml", format("%.*s%s%s", (int)(at - text), text, to, at + strlen(from)));
}

static bool is_doubted(void)
{
    return strstr(shell("$CFPRESS check $T/study.xml 2>&1").out, "part-missing") != NULL;
}

static void the_changes_are_listed_by_name_and_code(void **state)
{
    start(
        "1,A,机头,,1,,\n2,P1,外壳,PP,1,2,\n2,P2,卡扣,PP,1,1,\n1,B,底座,,2,,\n2,P3,底盘,PP,1,4,\n1,P4,旋钮,PP,1,0.5,\n",
        PICK);
    static const char REVISED[] =
        "1,A2,机头,,1,,\n2,P1,外壳,PP,1,3,\n1,B,底座,,2,,\n2,P3,底盘,PP,1,4,\n2,P2,卡扣,PP,1,1,\n1,P5,脚垫,PP,1,0.25,\n";
    json_t *account = json_loads(import(REVISED, PICK " --json -o $T/other.xml").out, 0, NULL);
    const char *change = NULL, *id = NULL, *name = NULL;
    double kg = 0;
    assert_int_equal(json_unpack(account, "{s[{}{}{ss ss ss}] s{sF}}", "changes", "change", &change, "id", &id,
                                 "name", &name, "totals", "inventory_kg", &kg),
                     0);
    assert_string_equal(format("%s %s %s", change, id, name), "moved P2 卡扣");
    expect_close(kg, 3 + 2 * (4 + 1) + 0.25 + 0.5, "with the lost knob");
    json_decref(account);

    expect_holds(import(REVISED, PICK).out,
                 "Added: 脚垫 (P5).\nChanged: 机头 (A2), code A → A2.\nChanged: 外壳 (P1), amount 2 kg → 3 kg.\n"
                 "Moved: 卡扣 (P2), from 机头 to 底座.\nRemoved: 旋钮 (P4), the bill no longer has it");
    expect_close(total(), 13.75, "each part once");
    expect_holds(import(REVISED, "--drop P4").out, "the written inventory weigh 13.25 kg");
    const char *once = written();
    const char *again = import(REVISED, "").out;
    expect_holds(again, "Nothing has changed");
    expect_holds(again, "0 lines added and 0 updated");
    assert_string_equal(written(), once);
}

static void a_lost_part_is_a_doubt_until_it_is_dropped_or_kept(void **state)
{
    static const char ONE[] = "1,P1,底座,PP,1,8,\n";
    start(format("%s1,P2,卡扣,PP,1,1,\n1,P3,旋钮,PP,1,2,\n1,P4,脚垫,PP,1,4,\n", ONE), PICK);
    expect_holds(import(ONE, "--keep P2").err, "the bill no longer has 旋钮 (P3)");
    assert_true(is_doubted());
    edit(" missing=\"true\"", "");
    succeed("$CFPRESS export $T/study.xml -o $T/study.xlsx && $CFPRESS import $T/study.xlsx --force");
    assert_true(is_doubted());
    import(ONE, "--drop-missing");
    assert_false(is_doubted());
    expect_close(total(), 8 + 1 + 2, "the two that were kept");
    assert_int_equal(shell("$CFPRESS import $T/bom.csv --into $T/study.xml --drop P1").status, 2);
}

static void typed_lines_and_other_bills_are_never_dropped(void **state)
{
    start("1,P1,底座,PP,1,1,\n1,P2,卡扣,PP,1,2,\n1,A,机头,,2,,\n2,P3,外壳,PP,1,4,\n", PICK);
    edit("</component>", "<material name='脂' amount='8 kg' factor='1 kgCO2e/kg'/></component>");
    static const char PACKAGING[] = "1,K1,纸箱,PP,1,32,\n1,K2,胶带,PP,1,64,\n";
    expect_holds(import(PACKAGING, PICK " --drop-missing").out, "This is a further bill");
    const Outcome revised =
        import("1,P1,底座,PP,1,1,\n1,P2,卡扣,PP,1,2,\n1,K2,胶带,PP,1,128,\n", PICK " --drop-missing");
    expect_holds(revised.err, "胶带 (K2) is in another bill too");
    expect_lacks(revised.err, "纸箱");
    expect_close(total(), 1 + 2 + 2 * 8 + 32 + 64 + 128, "all but 外壳");
    import("1,P1,底座,PP,1,256,\n", PICK " --further --drop-missing");
    expect_close(total(), 243 + 256, "a further bill that shares a code");
}

/* 15 kg and 16 screws of 1 kg, which stand in two assemblies. */
#define PRODUCT "1,A,机头,,1,,\n2,P1,外壳,PP,1,7,\n2,S,螺钉,PP,10,1,\n1,P2,底盘,PP,1,8,\n1,S,螺钉,PP,6,1,\n"
#define CARTON "1,K1,纸箱,PP,1,32,\n1,S,螺钉,PP,2,1,\n"

static void expect_question(const char *rows, const char *options)
{
    const char *before = written();
    write_scratch("bom.csv", format(HEADINGS "%s", rows));
    const Outcome asked = shell("$CFPRESS import $T/bom.csv --into $T/study.xml %s", options);
    assert_int_equal(asked.status, 2);
    expect_holds(asked.err, "Is this its revision, or another bill?");
    assert_string_equal(written(), before);
}

static void a_bill_that_shares_few_parts_is_asked_about_once(void **state)
{
    start(PRODUCT, PICK);
    expect_question(CARTON, PICK " --drop-missing");
    expect_question(CARTON, PICK);
    expect_question("1,S,螺钉,PP,2,1,\n", "--drop-missing");
    expect_holds(import(CARTON, PICK " --drop-missing --map BOM#1=kept").out, "This is a further bill");
    expect_close(total(), 31 + 34, "both bills");
    import("1,K1,纸箱,PP,1,64,\n1,S,螺钉,PP,3,1,\n", "--drop-missing");
    expect_close(total(), 31 + 67, "the packaging's revision");
    expect_holds(import(PRODUCT, "--drop-missing").out, "Nothing has changed");
    expect_close(total(), 31 + 67, "the product's bill again");

    start(CARTON, PICK);
    expect_question(PRODUCT, PICK " --drop-missing");
    import(PRODUCT, PICK " --drop-missing --map BOM#1=revised");
    expect_close(total(), 31, "it replaces the first");
    expect_holds(shell("$CFPRESS import $T/bom.csv --into $T/study.xml --map BOM#2=kept").err, "no earlier bill");
}

static void a_bill_that_most_of_another_shares_is_not_taken_for_it(void **state)
{
    static const char PACKAGING[] = CARTON "1,P1,外壳,PP,1,0.5,\n";
    start(PRODUCT, PICK);
    import(PACKAGING, PICK " --further");
    import(PRODUCT, "--drop-missing");
    expect_close(total(), 31 + 34.5, "the product's bill has two of the packaging's three parts");
    import("1,K2,木箱,PP,1,1,\n1,S,螺钉,PP,2,1,\n1,P1,外壳,PP,1,0.5,\n", PICK " --drop-missing");
    expect_close(total(), 31 + 3.5, "each bill has two of its parts");
}

static void a_bill_unites_two_only_when_it_is_told_to(void **state)
{
    static const char BOTH[] = PRODUCT "1,K1,纸箱,PP,1,64,\n1,K2,胶带,PP,1,2,\n";
    start(PRODUCT, PICK);
    import("1,K1,纸箱,PP,1,32,\n1,K2,胶带,PP,1,2,\n1,K3,护角,PP,1,4,\n", PICK);
    expect_question(BOTH, "--drop-missing");
    import(BOTH, "--drop-missing --map BOM#2=revised");
    expect_close(total(), 31 + 66, "one bill");
    expect_holds(import(BOTH, "").out, "Nothing has changed");
}

static void a_copied_row_of_the_workbook_counts_as_typed(void **state)
{
    start("1,P1,底座,PP,1,1,\n", PICK);
    const char *marks = strstr(written(), "imported=\"") + strlen("imported=\"");
    edit("</raw-materials>",
         format("<material name='脂' amount='2 kg' factor='1 kgCO2e/kg' imported='%.*s'/></raw-materials>",
                (int)strcspn(marks, "\""), marks));
    import("1,P1,底座,PP,1,1,\n", "--drop-missing");
    expect_close(total(), 3, "both");
}

static void a_part_that_leaves_one_of_two_assemblies_counts_once(void **state)
{
    start("1,A,机头,,1,,\n2,S,螺钉,PP,2,1,\n1,B,底座,,1,,\n2,S,螺钉,PP,3,1,\n", PICK);
    import("1,B,底座,,1,,\n2,S,螺钉,PP,5,1,\n", "");
    expect_close(total(), 5, "five screws");
    expect_lacks(written(), "机头");
}

static void a_part_may_become_an_assembly(void **state)
{
    static const char EXPLODED[] = "1,M,电机,,2,,\n2,W,绕组,PP,1,3,\n";
    start("1,M,电机,PP,2,4,\n", PICK);
    import(EXPLODED, PICK);
    expect_close(total(), 6, "by its parts");

    start("1,M,电机,,2,4,甲厂\n", "");
    edit("<component ", "<component footprint='10 kgCO2e' factor-source='甲厂的声明' ");
    expect_holds(import("1,M,电机,,2,,甲厂\n2,W,绕组,PP,1,3,\n", "").err, "its parts are left out");
    expect_close(total(), 20, "by its supplier's figure");
}

static void a_new_supplier_loses_only_what_was_the_old_ones(void **state)
{
    static const char *const FIGURES[][3] = {
        {"factor='6.2 kgCO2e/kg' factor-source='声明' verified='true'", "", NULL},
        {"report='foil.pdf'", "", NULL},
        {"factor='箔'", "<factor name='箔' value='6.2 kgCO2e/kg' source='声明'/>", NULL},
        {"factor='箔'", "<factor name='箔' value='20 kgCO2e/kg' data='secondary'/>", "factor=\"箔\""},
        {"factor='玻璃'", "", "factor=\"玻璃\""},
    };
    for (size_t i = 0; i < COUNT_OF(FIGURES); i++) {
        start("1,F,铝箔,8011,1,3.5,甲厂\n", "");
        edit("<material ", format("<material %s ", FIGURES[i][0]));
        edit("</material>", "<transport distance='60 km'/><transport distance='900 km'/></material>");
        edit("<raw-materials>", format("<factors>%s</factors><raw-materials>", FIGURES[i][1]));
        const Outcome outcome = import("1,F,铝箔,8011,1,3.5,乙厂\n", "");
        expect_holds(outcome.out, "supplier 甲厂 → 乙厂");
        expect_holds(outcome.out, "the journey of 900 km");
        expect_lacks(written(), "<transport");
        expect_lacks(written(), "甲厂");
        expect_holds(written(), "<suppliers>\n    <supplier name=\"乙厂\"/>\n  </suppliers>");
        expect_holds(written(), FIGURES[i][2] ? FIGURES[i][2] : "amount=\"3.5 kg\" imported=");
    }
    start("1,P,底座,PP,1,2,甲厂\n", PICK);
    import("1,P,底座,PP,1,2,乙厂\n", "");
    expect_close(total(), 2, "a pick for the grade stays");

    static const char TABLE[] = "编码,名称,材质,数量,单重/kg,供应商,运输距离/km\nP,底座,PP,1,2,%s\n";
    import_table(format(TABLE, "乙厂,60"));
    edit("<transport ", "<transport factor='0.1 kgCO2e/(t·km)' factor-source='车队' ");
    expect_holds(import_table(format(TABLE, "丙厂,90")).out, "belonged to 乙厂: the figure \"0.1 kgCO2e/(t·km)\"");
}

static void an_emptied_supplier_takes_its_figure_along(void **state)
{
    static const char EMPTIED[] = "1,F,铝箔,8011,1,2,\n";
    start("1,F,铝箔,8011,1,2,甲厂\n", "");
    edit("<material ", "<material factor='6.2 kgCO2e/kg' factor-source='声明' ");
    edit("</material>", "<transport distance='60 km' factor='1 kgCO2e/(t·km)'/></material>");
    expect_holds(import_table("编码,名称,材质,数量,单重/kg\nF,铝箔,8011,1,2\n").out,
                 "the bill gives no supplier, so it keeps \"甲厂\"");
    expect_close(total(), 12.52, "a bill without the column says nothing of suppliers");
    expect_holds(import(EMPTIED, "").out, "supplier 甲厂 → —; it loses what belonged to 甲厂");
    expect_lacks(written(), "6.2");
    expect_lacks(written(), "60 km");

    edit("\"/>\n  </raw-materials>", "\"><supplier name='丙厂' factor='3 kgCO2e/kg'/></material></raw-materials>");
    expect_holds(import(EMPTIED, "").out, "Nothing has changed");
    expect_close(total(), 6, "a supplier that was typed stays");
}

static void each_cell_that_changes_or_is_emptied_is_listed(void **state)
{
    static const char TABLE[] =
        "编码,名称,规格型号,数量,单重/kg,排放因子,因子来源,运输距离/km,运输方式\nF,铝箔,%s\n";
    static const char *const CASES[][2] = {
        {",1,2,6 kgCO2e/kg,手册,60,公路", "gives no model, so it keeps \"T1\""},
        {"T1,1,2,,,60,公路", "gives no factor, so it keeps \"6 kgCO2e/kg\""},
        {"T1,1,2,6 kgCO2e/kg,手册,,", "gives no distance, so it keeps \"60 km\""},
        {"T1,1,2,6 kgCO2e/kg,年鉴,60,公路", "source 手册 → 年鉴"},
        {"T1,1,2,6 kgCO2e/kg,手册,60,航空", "it loses \"0.1 kgCO2e/(t·km)\""},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        write_scratch("study.xml", inventory("fan", "", "", "<raw-materials/>"));
        import_table(format(TABLE, "T1,1,2,6 kgCO2e/kg,手册,60,公路"));
        edit("<transport ", "<transport factor='0.1 kgCO2e/(t·km)' ");
        expect_holds(import_table(format(TABLE, CASES[i][0])).out, CASES[i][1]);
    }
    expect_lacks(written(), "t·km");
}

/* 2 kg of foil. `figure` is the row's factor and its source. */
static Outcome import_foil(const char *supplier, const char *figure)
{
    return import_table(
        format("编码,名称,材质,数量,单重/kg,供应商,排放因子,因子来源\nF,铝箔,8011,1,2,%s,%s\n", supplier, figure));
}

static void start_foil(const char *figure)
{
    write_scratch("study.xml", inventory("fan", "", "", "<raw-materials/>"));
    import_foil("甲厂", figure);
}

static void a_bill_with_factors_does_not_pass_a_figure_to_the_new_supplier(void **state)
{
    start_foil("20 kgCO2e/kg,行业平均");
    edit("factor=\"20 kgCO2e/kg\" factor-source=\"行业平均\"", "factor='6 kgCO2e/kg' factor-source='声明'");
    expect_holds(import_foil("乙厂", "20 kgCO2e/kg,行业平均").err, "6 kgCO2e/kg");
    expect_close(total(), 40, "the bill's factor again");

    start_foil("6 kgCO2e/kg,甲厂的声明");
    for (int i = 0; i < 2; i++) {
        assert_int_equal(import_foil("乙厂", "6 kgCO2e/kg,甲厂的声明").status, 1);
        expect_lacks(written(), "6 kgCO2e");
    }
    import_foil("乙厂", "9 kgCO2e/kg,乙厂的声明");
    expect_close(total(), 18, "the new supplier's");

    start_foil("6 kgCO2e/kg,声明");
    edit("<material ", "<material verified='true' ");
    expect_holds(import_foil("乙厂", "6 kgCO2e/kg,声明").err, "the bill still gives the figure");
    expect_lacks(written(), "verified");
    expect_close(total(), 12, "it may be a general one");
}

static void a_remembered_figure_serves_its_own_supplier_alone(void **state)
{
    static const char CHOICES[] = "--choices $T/choices.csv";
    start("1,F,铝箔,8011,1,3.5,甲厂\n", "");
    edit("<material ", "<material factor='6.2 kgCO2e/kg' factor-source='声明' ");
    import("1,F,铝箔,8011,1,3.5,甲厂\n", CHOICES);
    start("1,F,铝箔,8011,1,3.5,乙厂\n1,G,翅片,8011,1,1,乙厂\n", CHOICES);
    expect_lacks(written(), "6.2");
    start("1,F,铝箔,8011,1,1,甲厂\n", CHOICES);
    expect_close(total(), 6.2, "the same supplier");

    write_scratch("choices.csv", "kind,key,choice,source,grade\ngrade,8011,6.2 kgCO2e/kg,声明,\n");
    for (int i = 0; i < 2; i++) {
        import("1,F,铝箔,8011,1,1,乙厂\n", CHOICES);
        expect_lacks(written(), "6.2");
    }
}

static void a_pick_leaves_a_factor_that_has_its_own_source(void **state)
{
    static const char ROWS[] = "1,P1,底座,PP,1,1,\n1,P2,旋钮,PP,1,1,\n";
    start(ROWS, PICK);
    edit("factor=\"1 kgCO2e/kg\"", "factor='0.8 kgCO2e/kg' factor-source='供应商报告'");
    expect_holds(import(ROWS, "--pick 'PP=2 kgCO2e/kg'").err, "底座 keeps its factor \"0.8 kgCO2e/kg\"");
    expect_close(total(), 2.8, "one pick");
    expect_holds(import(ROWS, "--pick 'PP=2 kgCO2e/m'").err, "is in kgCO₂e/m, but the line has 1 kg");
}

static void a_bought_part_is_a_component_unless_its_line_exists(void **state)
{
    start("1,M,电机,,2,3,甲厂\n", "--pick '电机=5 kgCO2e/kg'");
    expect_holds(written(), "<component name=\"电机\" id=\"M\" count=\"2\" mass=\"3 kg\" factor=\"5 kgCO2e/kg\"");
    const Outcome revised = import("1,M,电机,,3,2,甲厂\n", "--pick '电机=7 kgCO2e'");
    expect_lacks(revised.err, "changed both");
    expect_close(total(), 21, "per piece, on the same line");
    expect_holds(import("1,M,电机,PP,3,2,甲厂\n", "").out, "it loses \"7 kgCO2e\"");

    write_scratch("study.xml", inventory("fan", "", "",
                                         "<raw-materials><material name='电机' id='M' amount='1 kg' "
                                         "factor='5 kgCO2e/kg'/></raw-materials>"));
    import("1,M,电机,,2,3,甲厂\n", "");
    expect_holds(written(), "<material name=\"电机\" id=\"M\" amount=\"6 kg\"");
}

static void a_revision_changes_one_model_of_a_family(void **state)
{
    static const char FIRST[] =
        "1,A,机头,,1,,\n2,P1,外壳,PP,1,1,\n2,P2,卡扣,PP,1,2,\n1,P3,底盘,PP,1,4,\n1,P4,旋钮,PP,1,8,\n";
    write_scratch("study.xml", "<inventory version='1' standard='fan'><models><model name='A'/><model name='B'/>"
                               "</models><raw-materials/></inventory>");
    import(FIRST, PICK " --model A");
    import(FIRST, PICK " --model B");
    import("1,A,机头,,2,,\n2,P1,外壳,PP,1,1,\n2,P3,底盘,PP,1,4,\n1,P2,卡扣,PP,1,2,\n", "--model A --drop-missing");
    assert_string_equal(succeed("$CFPRESS calc $T/study.xml -q --csv | cut -d, -f4,6"),
                        "model,raw-materials\nA,12\nB,15\n");
}

/* The marks are those that release 0.2.0 wrote for two motors of 3 kg and a clip. */
static void lines_of_the_last_release_are_revised_too(void **state)
{
    write_scratch("study.xml",
                  inventory("fan", "", "",
                            "<raw-materials>"
                            "<material name='电机' id='M' amount='6.5 kg' factor='1 kgCO2e/kg' "
                            "imported='mc4ee6f1d75a11da493cc7dd36a3cf519e3b0c442'/>"
                            "<material name='PP' part='卡扣' id='P' amount='1 kg' factor='1 kgCO2e/kg' "
                            "imported='m9f7e40e80d1e0f40463c64826a3cf519e3b0c442'/></raw-materials>"));
    import("1,M,电机,,2,3,\n", "");
    import("1,M,电机,,2,3,\n", "--drop-missing");
    expect_close(total(), 6.5, "the user's amount stays, and the clip goes");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_changes_are_listed_by_name_and_code),
        cmocka_unit_test(a_lost_part_is_a_doubt_until_it_is_dropped_or_kept),
        cmocka_unit_test(typed_lines_and_other_bills_are_never_dropped),
        cmocka_unit_test(a_bill_that_shares_few_parts_is_asked_about_once),
        cmocka_unit_test(a_bill_that_most_of_another_shares_is_not_taken_for_it),
        cmocka_unit_test(a_bill_unites_two_only_when_it_is_told_to),
        cmocka_unit_test(an_emptied_supplier_takes_its_figure_along),
        cmocka_unit_test(each_cell_that_changes_or_is_emptied_is_listed),
        cmocka_unit_test(a_copied_row_of_the_workbook_counts_as_typed),
        cmocka_unit_test(a_part_that_leaves_one_of_two_assemblies_counts_once),
        cmocka_unit_test(a_part_may_become_an_assembly),
        cmocka_unit_test(a_new_supplier_loses_only_what_was_the_old_ones),
        cmocka_unit_test(a_bill_with_factors_does_not_pass_a_figure_to_the_new_supplier),
        cmocka_unit_test(a_remembered_figure_serves_its_own_supplier_alone),
        cmocka_unit_test(a_pick_leaves_a_factor_that_has_its_own_source),
        cmocka_unit_test(a_bought_part_is_a_component_unless_its_line_exists),
        cmocka_unit_test(a_revision_changes_one_model_of_a_family),
        cmocka_unit_test(lines_of_the_last_release_are_revised_too),
    };
    return RUN(tests);
}
