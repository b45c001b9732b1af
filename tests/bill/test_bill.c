#include "support/books.h"
#include "support/signing.h"

#include <jansson.h>

#define INTO "--into $T/oven.xml"

static const char *start(const char *lines)
{
    return write_scratch("oven.xml",
                         inventory("fan", "", "", format("<!-- ours --><raw-materials>%s</raw-materials>", lines)));
}

static void a_bill_becomes_lines(void **state)
{
    static const char *const CASES[][3] = {
        {"物料编码,物料名称,规格型号,用量,单位\n0012,冷轧板,0.5 mm,3.2,KG\n", "",
         "<material name=\"冷轧板\" id=\"0012\" model=\"0.5 mm\" amount=\"3.2 KG\" imported="},
        {"某厂 BOM\n\n序号;品名;材质;数量;单位;单重(g)\n1;底板;冷轧板;2;PCS;450\n合计;;;2;;450\n", "",
         "<material name=\"冷轧板\" part=\"底板\" amount=\"900 g\" imported="},
        {"Part No.\tDescription\tQty\tUoM\tUnit weight [kg]\tUnit footprint (kgCO2e)\nM1\tMotor\t2\tEA\t0.25\t1.05\n",
         "", "<component name=\"Motor\" id=\"M1\" count=\"2\" mass=\"0.25 kg\" footprint=\"1.05 kgCO2e\""},
        {"名称,数量,单位,总重/g\n电路板,120,cm2,45\n", "", "amount=\"120 cm2\" mass=\"45 g\""},
        {"名称,重量\n,g\n钢\33[0m,30\n", "", "<material name=\"钢 [0m\" amount=\"30 g\""},
        {"名称,数量,单位\n,-,-\n粉末,30,G\n", "", "amount=\"30 g\""},
        {"子项物料名称,用量:分子,用量:分母,子项单位,单重/kg\n托盘,1,4,个,20\n", "", "amount=\"5 kg\""},
        {"对象描述,组件数量(CUn),组件单位,单重/g\n螺钉,0.012,KPC,2\n", "", "amount=\"24 g\""},
        {"名称,用量,单位,损耗率\n钢,10,kg,20%\n", "", "source=\"物料清单（用量 × (1 + 损耗率 20%)）\""},
        {"名称,重量,重量单位\n钢,3,t\n", "", "amount=\"3 t\""},
        {"Teil,Anz,Gew,Preis\nBlech,4,250,9\n",
         "--map Teil=name --map Anz=count --map Gew=piece-mass/g --map Preis=none", "amount=\"1000 g\""},
        {"名称,数量,重量/kg\n钢,4,2\n", "--map 重量/kg=total-mass", "amount=\"2 kg\""},
        {"名称;重量/kg;单价\n钢;2,500;0.5\n", "", "amount=\"2500 kg\""},
        {"sep=;\n名称;重量/kg;供应商;运输方式;运距/km\n钢;3;甲;铁路;1250\n", "",
         "<supplier name=\"甲\">\n        <transport mode=\"rail\" distance=\"1250 km\"/>"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const char *path = start("");
        write_scratch("bom.csv", CASES[i][0]);
        const Outcome outcome = shell("$CFPRESS import $T/bom.csv " INTO " %s", CASES[i][1]);
        EXPECT(outcome.status < 2 && strstr(outcome.out, "1 lines added") && !strstr(outcome.err, "not read"),
               "%s%s", outcome.err, outcome.out);
        expect_holds(read_text(path), CASES[i][2]);
        expect_holds(read_text(path), "<!-- ours -->");
    }
}

/* An assembly is never counted beside its parts: 2 × (1 kg + 3 × 0.5 kg) × 2 + 4 kg × 2 = 18. */
static void levels_become_nested_components(void **state)
{
    static const char *const LEVELS[][6] = {{"0", "1", "2", "2", "3", "1"},
                                            {"0", ".1", "..2", "..2", "...3", ".1"},
                                            {"0", "+", "++", "++", "+++", "+"},
                                            {"0", "1", "1.1", "1.2", "1.2.1", "2"}};
    for (size_t i = 0; i < COUNT_OF(LEVELS); i++) {
        const char *path = start(""), *const *l = LEVELS[i];
        write_scratch(
            "bom.csv",
            format(
                "层级,名称,数量,单位,单重/kg,排放因子/(kgCO2e/kg)\n%s,整机,1,台,9\n%s,电机,2,个,2.5\n%s,铜线,1,kg,,2\n"
                "%s,轴承,3,个,0.5\n%s,钢,0.5,kg,,2\n%s,外壳,1,个,4,2\n",
                l[0], l[1], l[2], l[3], l[4], l[5]));
        const Outcome outcome = shell("$CFPRESS import $T/bom.csv " INTO);
        EXPECT(!outcome.status, "%s", outcome.err);
        expect_holds(read_text(path), "count=\"2\" mass=\"2.5 kg\" made=\"true\"");
        expect_close(assessed(read_text(path))->ledger->total, 18, l[4]);
    }
}

static void merging_updates_and_keeps_the_rest(void **state)
{
    const char *path = start(
        "<material name='冷轧板' amount='1 kg' factor='2 kgCO2e/kg' data='site'><transport distance='100 km' factor='1 kgCO2e/(t·km)'/></material>"
        "<component name='电机' count='1' footprint='5 kgCO2e'/>"
        "<material id='A7' name='新 名' amount='1 kg' factor='10 kgCO2e/kg'/>"
        "<material name='纸箱' amount='1 kg' factor='1 kgCO2e/kg'/>");
    write_bytes(
        "bom.xlsx",
        book_of(
            "# 封面\n某厂\n# BOM\n物料编码|物料名称|数量|单位|单重/kg|运输距离/km\n|冷轧板|3|kg||200\nM1|电机|2|台|0.3\nA7|新名|2|kg",
            ""));
    const Outcome outcome = shell("$CFPRESS import $T/bom.xlsx " INTO);
    EXPECT(!outcome.status, "%s", outcome.err);
    expect_holds(outcome.out, "0 lines added and 3 updated");
    expect_holds(outcome.err, "warning: 纸箱 is not in the bill");
    const char *once = read_text(path);
    expect_holds(once, "<component name=\"电机\" id=\"M1\" count=\"2\" mass=\"0.3 kg\" footprint=\"5 kgCO2e\" ");
    expect_close(assessed(once)->ledger->total, 3 * 2 + 0.003 * 200 + 2 * 5 + 2 * 10 + 1, "merged");
    succeed("$CFPRESS import $T/bom.xlsx " INTO);
    assert_string_equal(read_text(path), once);
}

static void a_factor_never_passes_to_another_material(void **state)
{
    const char *path = start(
        "<material id='1' name='钢' amount='1 kg' factor='2 kgCO2e/kg'/>"
        "<material id='3' name='锌' amount='1 kg' factor='1 kgCO2e/kg' factor-source-en='old' verified='true'/>"
        "<material id='2' name='铜' amount='1 kg' factor='4 kgCO2e/kg'><supplier name='甲' factor='3 kgCO2e/kg'/></material>");
    write_bytes("bom.xlsx",
                book_of("# BOM\n编号|名称|重量/kg|供应商|排放因子\n1|铝|1\n3|锌|1||玻璃\n2|铜|1|乙", ""));
    const Outcome outcome = shell("$CFPRESS import $T/bom.xlsx " INTO);
    assert_int_equal(outcome.status, 1);
    expect_holds(outcome.err, "钢 is now 铝, so its factor was taken away");
    expect_holds(outcome.err, "the supplier of 铜 changes from 甲 to 乙");
    expect_holds(read_text(path), "<material name=\"铝\" id=\"1\" amount=\"1 kg\" imported");
    expect_holds(read_text(path), "<material name=\"锌\" id=\"3\" amount=\"1 kg\" factor=\"玻璃\" imported");
    expect_holds(read_text(path), "<supplier name=\"乙\"/>");
}

static void a_struck_or_sorted_bill_is_not_taken_in_silence(void **state)
{
    const char *path = start(""), *before = read_text(path);
    write_bytes("bom.xlsx", book_of("# BOM\n名称|重量/kg\n钢|1\n铜|< s='8'><v>2</v>", ""));
    const Outcome struck = shell("$CFPRESS import $T/bom.xlsx " INTO);
    assert_int_equal(struck.status, 2);
    expect_holds(struck.err, "BOM!B3: error: \"2\" is struck out");
    assert_string_equal(read_text(path), before);

    write_bytes("bom.xlsx", book_of("# BOM\n名称|重量/kg\n钢|1\n铜|2\nsorted", ""));
    expect_lacks(shell("$CFPRESS import $T/bom.xlsx " INTO).err, "sorted");
    start("");
    write_bytes("bom.xlsx", book_of("# BOM\n层级|名称|数量|单位\n1|电机|1|个\n2|铜|2|kg\nsorted", ""));
    expect_holds(shell("$CFPRESS import $T/bom.xlsx " INTO).err, "BOM!A3: warning: this sheet has been sorted");
}

static void no_factor_is_picked(void **state)
{
    const char *path = start("");
    write_scratch("bom.csv", "名称,重量/kg\n冷轧板,3\n玻璃,1\nABS,1\n");
    const Outcome outcome = shell("$CFPRESS import $T/bom.csv " INTO);
    assert_int_equal(outcome.status, 1);
    expect_holds(outcome.out, "3 have no factor yet");
    expect_holds(outcome.err, "冷轧板 has no factor yet\n  hint: ");
    expect_holds(outcome.err, "Candidates: Cold-rolled");
    expect_holds(outcome.err, "ABS resin");
    expect_lacks(read_text(path), "factor=");
    assert_int_equal(shell("$CFPRESS calc $T/oven.xml").status, 2);
    succeed("$CFPRESS export $T/oven.xml -o $T/to-fill.xlsx");
}

static void a_doubtful_bill_changes_nothing(void **state)
{
    static const char *const CASES[][3] = {
        {"名称,数量,重量/kg\n钢,4,2\n", "",
         "bom.csv:2: error: there are 4, so is \"重量/kg\" the mass of one or of all"},
        {"名称,重量\n钢,2\n", "", "bom.csv:2: error: the column \"重量\" has no unit"},
        {"名称;重量/kg\n钢;1,25\n", "", "the comma"},
        {"名称;重量/kg\n钢;2,500\n", "", "bom.csv:2: error: the mark in 2,500 may be"},
        {"层级;名称;重量/kg\n1;电机;\n1.1;钢;2,500\n", "", "the mark in 2,500"},
        {"名称;重量/kg;单价\n钢;2,500;3,5\n铜;0.5;4\n", "", "the mark in 2,500"},
        {"名称;重量/kg;单价\n钢;2.500;3,5\n", "", "the mark in 2.500"},
        {"名称,数量,单重/kg\n钢,,2\n", "", "钢 has no quantity"},
        {"名称,数量,单位\n钢,#N/A,kg\n", "", "the error #N/A"},
        {"名称,数量,单位\n钢,-1,kg\n", "", "is negative"},
        {"名称,数量,单位\n胶带,1,坨\n", "", "--map '坨=count'"},
        {"名称,数量\n铜,2\n", "", "the inventory has 铜 as a line of the kind Material"},
        {"名称,重量/kg\n漆,2\n", "", "the inventory has 漆 in a process that is allocated"},
        {"层级,名称,数量\n甲,钢,1\n", "", "level is not understood"},
        {"甲,乙\n1,2\n", "", "--map HEADING=name"},
        {"名称,数量\n钢,1\n", "--map 名称=flavour", "is not understood"},
        {"名称,数量\n钢,1\n", "--map 重=mass", "has no heading \"重\""},
        {"层级,名称,数量\n0,甲,1\n1,轴,1\n0,乙,1\n1,轴,2\n", "", "--map '名称:乙=product'"},
        {"层级,名称,数量\n0,甲,100\n1,轴,100\n", "", "the bill may be for 100 of the product"},
        {"父件编码,名称,数量\nP,电机,1\nM,轴,1\n", "", "several bills (P, M)"},
        {"名称,数量\n", "", "has no rows"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const char *path = start(
                       "<material name='铜' amount='1 kg' factor='玻璃'/><process><allocation own='1' total='9'/>"
                       "<material name='漆' amount='9 kg' factor='玻璃'/></process>"),
                   *before = read_text(path);
        write_scratch("bom.csv", CASES[i][0]);
        const Outcome outcome = shell("$CFPRESS import $T/bom.csv " INTO " %s", CASES[i][1]);
        EXPECT(outcome.status == 2, "accepted: %s", CASES[i][0]);
        expect_holds(outcome.err, CASES[i][2]);
        assert_string_equal(read_text(path), before);
    }
}

static const char *const STEEL = "<factors><factor name='板' value='2 kgCO2e/kg' source='invented'/></factors>";

static void replace_in(const char *path, const char *from, const char *to)
{
    const char *text = read_text(path), *at = strstr(text, from);
    EXPECT(at, "%s lacks %s", text, from);
    write_scratch("oven.xml", format("%.*s%s%s", (int)(at - text), text, to, at + strlen(from)));
}

static void a_revised_bill_keeps_the_users_mends(void **state)
{
    static const char *const BILL =
        "编码,名称,材质,数量,单重/kg,因子\n,前面板,SGCC,1,2,1 kgCO2e/kg\nB,顶盖,SGCC,1,%d,1 kgCO2e/kg\n";
    const char *path = start("");
    write_scratch("bom.csv", format(BILL, 3));
    succeed("$CFPRESS import $T/bom.csv " INTO);
    replace_in(path, "name=\"SGCC\" part=\"前面板\" amount=\"2 kg\" factor=\"1 kg",
               "name=\"镀锌板\" part=\"前面板\" amount=\"2.5 kg\" factor=\"4 kg");
    replace_in(path, "amount=\"3 kg\"", "amount=\"3.5 kg\"");
    write_scratch("bom.csv", format(BILL, 7));
    const Outcome outcome = shell("$CFPRESS import $T/bom.csv " INTO);
    expect_holds(outcome.out, "0 lines added and 1 updated");
    expect_holds(outcome.err,
                 "note: the quantity of 镀锌板 (前面板) was changed in the inventory and not in the bill");
    expect_holds(outcome.err, "warning: the quantity of SGCC (顶盖) was changed both");
    expect_close(assessed(read_text(path))->ledger->total, 2.5 * 4 + 7, "mended");
}

static void an_accepted_factor_is_shown_and_doubted(void **state)
{
    const char *path = start("");
    write_scratch("bom.csv", "层级,名称,材质,数量,单重/kg\n1,机箱,,1,\n2,前面板,SPCC,1,2\n2,顶盖,SPCC,1,3\n");
    succeed("$CFPRESS import $T/bom.csv --accept " INTO);
    const char *check = shell("$CFPRESS check $T/oven.xml 2>&1").out;
    expect_holds(check, "SPCC is represented by the factor of");
    const char *page = shell("$CFPRESS report $T/oven.xml --markdown -q -o $T/oven.md; cat $T/oven.md").out;
    expect_holds(page, "按牌号代表 SPCC");
    expect_holds(page, "| SPCC | 机箱，前面板 | 2 |");
    expect_holds(page, "SPCC（顶盖）");

    succeed("$CFPRESS import $T/bom.csv --pick 'SPCC=2 kgCO2e/kg' " INTO);
    expect_lacks(read_text(path), "accepted=");
    expect_close(assessed(read_text(path))->ledger->total, 10, "picked");
    write_scratch("bom.csv", "名称,重量/kg\nXQ-77,1\n");
    assert_int_equal(shell("$CFPRESS import $T/bom.csv --accept " INTO).status, 1);
}

static void an_own_assembly_is_not_bought(void **state)
{
    static const char *const ASSEMBLY = "<component name='机箱' count='1' made='true'>%s"
                                        "<material name='钢' amount='1 kg' factor='2 kgCO2e/kg'/></component>";
    start(format(ASSEMBLY, ""));
    const char *found = shell("$CFPRESS check $T/oven.xml --json | grep -A8 '\"transport-missing\"'").out;
    expect_holds(found, "钢");
    expect_lacks(found, "机箱");
    start(format(ASSEMBLY, "<supplier name='甲'/>"));
    expect_holds(shell("$CFPRESS calc $T/oven.xml").err, "机箱 is the maker's own assembly, but");
}

static void the_type_of_data_is_asked_of_parts_and_not_of_their_assembly(void **state)
{
    write_scratch(
        "oven.xml",
        inventory("refrigeration", "", "",
                  "<raw-materials><component name='机箱' count='1' made='true'>"
                  "<material name='钢' amount='1 kg' factor='2 kgCO2e/kg'/></component></raw-materials>"));
    const char *found = shell("$CFPRESS check $T/oven.xml 2>&1 | grep 'warning.*\\[data-type'").out;
    expect_holds(found, "钢 uses data of no stated type");
    expect_lacks(found, "机箱 uses");
}

static void a_workbook_keeps_its_language(void **state)
{
    static const char *const SHEETS[][2] = {{"zh", "merged.xlsx:A.2 原材料!"},
                                            {"en", "merged.xlsx:A.2 Materials!"}};
    write_scratch("bom.csv", "名称,数量,单位\nXQ-77,1,kg\n");
    for (size_t i = 0; i < COUNT_OF(SHEETS); i++)
        expect_holds(shell("$CFPRESS init refrigeration --lang %s -o $T/starter.xlsx --force && "
                           "$CFPRESS import $T/bom.csv --into $T/starter.xlsx -o $T/merged.xlsx --force",
                           SHEETS[i][0])
                         .err,
                     SHEETS[i][1]);
}

static void an_accepted_factor_is_a_point_of_the_review(void **state)
{
    start("");
    write_scratch("bom.csv", "名称,数量,单位\nSPCC,1,kg\n");
    succeed("$CFPRESS import $T/bom.csv --accept " INTO);
    static const char REVIEW[] = "$CFPRESS review $T/oven.xml -o $T/record.xml --force && cat $T/record.xml";
    expect_holds(succeed(REVIEW), "id=\"accepted-factor@raw-materials/material[SPCC]\"");
    succeed("$CFPRESS import $T/bom.csv --pick SPCC=冷轧碳钢板卷 " INTO);
    expect_lacks(succeed(REVIEW), "accepted-factor");
}

static void a_cable_is_not_taken_for_the_cord_of_a_notebook(void **state)
{
    const char *path = start("");
    write_scratch("bom.csv", "名称,规格,数量,单重/kg\n电源线,RVV 3×4,1,0.66\n");
    assert_int_equal(shell("$CFPRESS import $T/bom.csv --accept " INTO).status, 0);
    expect_holds(read_text(path), "accepted=\"PVC电线\"");
}

static void a_coating_is_not_taken_for_its_resin(void **state)
{
    const char *path = start("");
    write_scratch("bom.csv", "名称,材质,数量,单位\n粉末涂料,聚酯,1,kg\n");
    shell("$CFPRESS import $T/bom.csv --accept " INTO);
    expect_holds(read_text(path), "part=\"粉末涂料\"");
    expect_lacks(read_text(path), "聚对苯二甲酸");
    succeed("$CFPRESS import $T/bom.csv --pick '聚酯=4 kgCO2e/kg' " INTO);
}

static void a_number_that_is_shown_scaled_is_a_question(void **state)
{
    static const char *const ANSWERS[][2] = {{"per", "amount=\"25000 kg\""}, {"none", "amount=\"250000000 kg\""}};
    write_bytes("bom.xlsx", book_of("# BOM\n名称|质量(万kg)\n钢|< s='10'><v>25000</v>", ""));
    for (size_t i = 0; i < COUNT_OF(ANSWERS); i++) {
        const char *path = start("");
        expect_holds(shell("$CFPRESS import $T/bom.xlsx " INTO).err, "shows 25000 as 2.5");
        expect_lacks(shell("$CFPRESS import $T/bom.xlsx --map '质量(万kg)÷10000=%s' " INTO, ANSWERS[i][0]).err,
                     "shows");
        expect_holds(read_text(path), ANSWERS[i][1]);
    }
}

static void choices_serve_the_next_product(void **state)
{
    write_scratch("oven.xml", inventory("fan", "", "", format("%s<raw-materials/>", STEEL)));
    write_scratch("bom.csv", "编码,名称,Gew\nA,XQ-77,1\nB,XQ-78,1\n");
    assert_int_equal(
        shell("$CFPRESS import $T/bom.csv --map Gew=总重/kg --pick XQ-77=板 --choices $T/c.csv " INTO).status, 1);
    expect_holds(shell("cat $T/c.csv").out,
                 "heading,Gew,total-mass/kg,,\r\ngrade,XQ-77,2 kgCO2e/kg,invented,\r\ngrade,XQ-78,,,");
    succeed("printf 'code,C,5 kgCO2e/kg,,XQ-77\\ncode,D,9 kgCO2e/kg,,XQ-99\\n' >>$T/c.csv");
    const char *path = start("");
    write_scratch("bom.csv", "编码,名称,Gew\nC,XQ-77,3\nD,XQ-77,10\n");
    succeed("$CFPRESS import $T/bom.csv --choices $T/c.csv " INTO);
    expect_close(assessed(read_text(path))->ledger->total, 3 * 5 + 10 * 2, "remembered");

    write_scratch("other.csv", "name,value\nsteel,2\n");
    assert_int_equal(shell("$CFPRESS import $T/bom.csv --choices $T/other.csv " INTO).status, 2);
    assert_string_equal(shell("cat $T/other.csv").out, "name,value\nsteel,2\n");
}

static void a_bill_goes_into_a_workbook_and_comes_out_as_one(void **state)
{
    start("");
    write_scratch("bom.csv", "层级,名称,数量,单位\n1,机箱,1,个\n2,SPCC,2,kg\n1,XQ-77,1,kg\n");
    succeed("$CFPRESS export $T/oven.xml -o $T/a.xlsx --force");
    assert_int_equal(shell("$CFPRESS import $T/bom.csv --into $T/a.xlsx").status, 2);
    const Outcome outcome = shell("$CFPRESS import $T/bom.csv --into $T/a.xlsx -o $T/b.xlsx --accept");
    EXPECT(outcome.status == 1, "%s", outcome.err);
    expect_holds(outcome.err, "b.xlsx:");
    expect_holds(outcome.err, "!");
    succeed("$CFPRESS import $T/bom.csv --into $T/b.xlsx --force --pick 'XQ-77=1 kgCO2e/kg'");
    const char *xml = shell("$CFPRESS import $T/b.xlsx -q; cat $T/b.xml").out;
    expect_holds(xml, "made=\"true\"");
    expect_holds(xml, "accepted=");
    expect_holds(xml, "factor=\"1 kgCO2e/kg\"");
}

static void the_json_has_questions_lines_and_candidates(void **state)
{
    start("");
    write_scratch("bom.csv", "名称,每台用几个,单重/kg,子项类型\nSPCC,2,3,标准件\nSECC,2,3,替代件\n");
    json_t *asked = json_loads(shell("$CFPRESS import $T/bom.csv --json " INTO).out, 0, NULL);
    const char *map = NULL, *reason = NULL, *factor = NULL;
    int status = 0;
    double kg = 0;
    assert_int_equal(
        json_unpack(asked, "{si s[{s[{ss}]}]}", "status", &status, "questions", "answers", "map", &map), 0);
    assert_int_equal(status, 2);
    json_t *done = json_loads(shell("$CFPRESS import $T/bom.csv --json --map %s " INTO, map).out, 0, NULL);
    assert_int_equal(json_unpack(done, "{s[{}{ss}] s[{s[{ss}]}] s{sF}}", "lines", "left_out", &reason, "grades",
                                 "candidates", "factor", &factor, "totals", "mass_kg", &kg),
                     0);
    assert_string_equal(reason, "substitute");
    expect_close(kg, 6, "mass");
    succeed(format("$CFPRESS import $T/bom.csv --map %s --pick 'SPCC=%s' " INTO, map, factor));
    json_decref(asked);
    json_decref(done);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_bill_becomes_lines),
        cmocka_unit_test(levels_become_nested_components),
        cmocka_unit_test(merging_updates_and_keeps_the_rest),
        cmocka_unit_test(a_factor_never_passes_to_another_material),
        cmocka_unit_test(a_struck_or_sorted_bill_is_not_taken_in_silence),
        cmocka_unit_test(no_factor_is_picked),
        cmocka_unit_test(a_revised_bill_keeps_the_users_mends),
        cmocka_unit_test(an_accepted_factor_is_shown_and_doubted),
        cmocka_unit_test(an_own_assembly_is_not_bought),
        cmocka_unit_test(the_type_of_data_is_asked_of_parts_and_not_of_their_assembly),
        cmocka_unit_test(a_workbook_keeps_its_language),
        cmocka_unit_test(an_accepted_factor_is_a_point_of_the_review),
        cmocka_unit_test(a_cable_is_not_taken_for_the_cord_of_a_notebook),
        cmocka_unit_test(a_coating_is_not_taken_for_its_resin),
        cmocka_unit_test(a_number_that_is_shown_scaled_is_a_question),
        cmocka_unit_test(choices_serve_the_next_product),
        cmocka_unit_test(a_bill_goes_into_a_workbook_and_comes_out_as_one),
        cmocka_unit_test(the_json_has_questions_lines_and_candidates),
        cmocka_unit_test(a_doubtful_bill_changes_nothing),
    };
    return RUN(tests);
}
