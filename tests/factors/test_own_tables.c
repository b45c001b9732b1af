#include "support/books.h"

static const Library *load(Context *cx, const char *path)
{
    Strings paths = {0};
    PUSH(cx->arena, paths, path);
    return library_load(cx, paths);
}

static const char *two_kg_of(const char *factor)
{
    return inventory(
        "fan", "", "",
        format("<raw-materials><material name='m' amount='2 kg' factor='%s'/></raw-materials>", factor));
}

static void expect_five(const char *path, const char *what)
{
    Context *cx = fresh();
    const Library *own = load(cx, path);
    const Assessment *study = own ? assess_with(cx, two_kg_of("甲"), own) : NULL;
    EXPECT(study && !cx->diagnostics.count, "%s\n%s", what, said(cx));
    expect_close(study->ledger->total, 5, what);
}

static void reads_tables_as_people_have_them(void **state)
{
    static const char *const TABLES[] = {
        "名称 *,数值 *,单位,来源,是替代值\n甲,2.5,kgCO2e/kg,某处,是\n",
        "因子表,,\n制表：某人,2025,\n材料名称,排放因子（kgCO₂e/t）,年份\n甲,2500,2025\n",
        "Material;Emission factor [tCO2e/t]\n甲;2.5\n",
        "名称,数值\n,gCO2e/kg\n甲,2500\n",
        "名称,数值\n单位,(kg CO2e/kg)\n甲,2.5\n名称,数值\n",
        "名称,数值,分子单位,分母单位\n甲,2500,kgCO2e,t\n",
        "name,value,unit,per\n甲,2.5,kg CO2e,1 kg\n",
        "名称,数值,单位,,来源\n甲,2.5,kgCO2e,/kg,某处\n",
        "名称,数值,单位,单位\n甲,2.5,kgCO2e,kg\n",
        "名称,单位,碳足迹/kgCO2e\n甲,t,2500\n",
        "名称,单位,因子（kgCO2e/单位）\n甲,kg,2.5\n",
        "名称,数值,单位\n甲,2500,\"千克二氧化碳当量/吨\n(kg CO2-eq/ t)\"\n",
        "名称,数值,单位\n甲,2.5,kgCO2e/kg（千克二氧化碳当量/千克）\n",
        "Activity,Unit,kg CO2e\n甲,t,2500\n",
        "名称,数值,声明单位\n甲,2.5 kgCO2e,kg\n",
        "name,名称,value,因子\n甲,乙,2.5 kgCO2e/kg,7\n",
    };
    for (size_t i = 0; i < COUNT_OF(TABLES); i++)
        expect_five(write_scratch("one.csv", TABLES[i]), TABLES[i]);
}

static void reads_workbooks_and_what_extract_wrote(void **state)
{
    Context *cx = fresh();
    const char *path = write_scratch("books/a.xlsx", "");
    assert_true(file_write(cx, path, book_of("# 因子\n标题\n名称|数值|单位\n甲|2.5|kgCO2e/kg", "")));
    expect_five(path, "a workbook");
    expect_five(path_folder(cx->arena, path), "its folder");
    const char *ours =
        with_general("fan", "# 技术参数\n名称|数值\n甲|220 V\n# 自有因子\n名称|数值|单位\n甲|2.5|kgCO2e/kg");
    assert_true(file_write(cx, path, book_of(ours, "")));
    expect_five(path, "an inventory's workbook");

    write_scratch("own.csv", "名称,排放因子 (kgCO2e/t)\n甲,2500\n");
    write_scratch("study.xml", two_kg_of("甲"));
    succeed(
        "$CFPRESS report -q $T/study.xml --factors $T/own.csv -o $T/a.pdf; $CFPRESS extract $T/a.pdf -o $T/parts");
    expect_five(scratch("parts"), "what extract wrote");

    assert_true(file_write(cx, path, book_of("# 因子\n名称|数值|单位\n甲|< s='10'><v>25000</v>|kgCO2e/kg", "")));
    const char *refusal = shell("$CFPRESS calc $T/study.xml --factors $T/books").err;
    expect_holds(refusal, "is faulty: a cell holds 25000, but its number format");
}

static void a_bad_row_is_a_warning_until_a_line_uses_it(void **state)
{
    static const char *const CASES[][2] = {
        {"钢板,,kgCO2e/kg", "value"},
        {"钢板,1,kg", "is not a factor"},
        {"钢板,\"1,5\",kgCO2e/kg", "the comma"},
        {"钢板,1,5,kgCO2e/kg", "more cells"},
        {"钢板,-1,kgCO2e/kg", "negative"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Context *cx = fresh();
        const Library *own =
            load(cx, write_scratch("bad.csv", format("name,value,unit\n甲,2.5,kgCO2e/kg\n%s\n", CASES[i][0])));
        assert_true(own && assess_with(cx, two_kg_of("甲"), own) && cx->warnings == 1);
        expect_holds(said(cx), "3: this row is left out");
        cx = fresh();
        assert_null(assess_with(cx, two_kg_of("钢板"), own)); /* the library's row of that name must not step in */
        expect_holds(said(cx), "bad.csv:3, is faulty");
        expect_holds(said(cx), CASES[i][1]);
    }
}

static void check_warns_of_a_shadow(void **state)
{
    write_scratch("shadow.xml", two_kg_of("冷轧碳钢板卷"));
    write_scratch("low.csv", "name,value\n冷轧碳钢板卷,1 kgCO2e/kg\n");
    write_scratch("same.csv", "name,value\n冷轧碳钢板卷,2.530 tCO2e/t\n");
    expect_holds(shell("$CFPRESS check $T/shadow.xml --factors $T/low.csv").out,
                 "shadows a library row of that name (2.530 ");
    expect_lacks(shell("$CFPRESS check $T/shadow.xml --factors $T/same.csv").out, "shadows");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reads_tables_as_people_have_them),
        cmocka_unit_test(reads_workbooks_and_what_extract_wrote),
        cmocka_unit_test(a_bad_row_is_a_warning_until_a_line_uses_it),
        cmocka_unit_test(check_warns_of_a_shadow),
    };
    return RUN(tests);
}
