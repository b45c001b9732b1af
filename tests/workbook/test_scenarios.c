/* Scenarios in a workbook's own words, and those that aim at several lines. The factors are invented. */
#include "support/books.h"
#include "support/signing.h"

#include "exchange/workbook/export.h"
#include "exchange/workbook/import.h"

/* Aluminium: 2 × 10 + 1 × 10 = 30. Steel: 4 × 2 = 8, carried 100 km: 0.04. Screws: 0.1 × 2 twice = 0.4.
 * Power: (60 + 40) × 0.5 = 50. A motor: 5. In all 93.44. */
#define STUDY                                                                                                                       \
    "# A.2 原材料\n原料名称|重量 kg|排放因子|运输方式|运输距离 km|运输因子|编号\n"                       \
    "亲水铝箔|2|铝锭\n支架|1|铝锭\n镀锌板|4|钢材|公路|100|货车\n"                                                \
    "螺钉|0.1|钢材||||S-01\n螺钉（外机）|0.1|钢材||||S-01\n"                                                            \
    "# A.2 外购零部件\n零部件名称|数量|碳足迹\n电机|1|小电机\n"                                                 \
    "# A.3 加工过程\n名称|类型|排放因子\n总装用电|电力|厂用电\n"                                               \
    "# 月度数据\n所属项目|月份|数量\n总装用电|2025-01|60 kWh\n总装用电|2025-02|40 kWh\n"                        \
    "# 自有因子\n名称|数值\n铝锭|10 kgCO2e/kg\n钢材|2 kgCO2e/kg\n货车|0.1 kgCO2e/(t·km)\n厂用电|0.5 kgCO2e/kWh\n" \
    "小电机|5 kgCO2e\n"                                                                                                          \
    "# 情景\n情景名称|操作|对象|属性|新值|对象类别\n"

static Bytes book_with(const char *changes)
{
    return book_of(with_general("refrigeration", format("%s甲|%s", STUDY, changes)), "");
}

static const char *xml_with(const char *changes)
{
    Context *cx = fresh();
    const char *xml = workbook_import(cx, "w.xlsx", book_with(changes), standards_dialects());
    EXPECT(xml, "%s: %s", changes, said_at(cx));
    return xml;
}

static void each_change_gives_its_total_and_survives_a_round_trip(void **state)
{
    static const struct {
        const char *changes;
        double total;
    } CASES[] = {
        {"修改|镀锌板|排放因子|1 kgCO2e/kg", 93.44 - 4},
        {"|镀锌板|重量 kg|2", 93.44 - 4 - 0.02},
        {"|镀锌板|质量/g|2000", 93.44 - 4 - 0.02},
        {"|镀锌板|Mass|2 kg", 93.44 - 4 - 0.02},
        {"|镀锌板|amount|2 kg", 93.44 - 4 - 0.02},
        {"|镀锌板|运输距离 km|600", 93.44 + 0.2},
        {"|镀锌板|运输方式|铁路运输\n||镀锌板|运输因子|0.01 kgCO2e/(t·km)", 93.44 - 0.036},
        {"|总装用电|数量|×80%", 93.44 - 10},
        {"|电力|排放因子|0.1 kgCO2e/kWh", 93.44 - 40},
        {"删除|产品制造", 93.44 - 50},
        {"|产品|毛重|12 kg", 93.44},
        /* A family, of which 支架 is a member by its factor alone. */
        {"|铝|排放因子|1 kgCO2e/kg", 93.44 - 27},
        {"|aluminium|重量|×0.5", 93.44 - 15},
        {"|AL6063|排放因子|1 kgCO2e/kg|一类材料", 93.44 - 27},
        {"删除|支架\n||铝|排放因子|1 kgCO2e/kg", 93.44 - 10 - 18},
        {"删除|铝", 93.44 - 30},
        /* A part code. */
        {"|S-01|重量 kg|0.05", 93.44 - 0.2},
        /* A factor: its value, or each of its uses. */
        {"|钢材|数值|1 kgCO2e/kg", 93.44 - 4.2},
        {"|钢材|排放因子|铝锭", 93.44 + 4.2 * 8},
        {"|货车|运输因子|0.2 kgCO2e/(t·km)", 93.44 + 0.04},
        {"|小电机|排放因子|3 kgCO2e|使用该因子的各行", 93.44 - 2},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const char *xml = xml_with(CASES[i].changes);
        const Assessment *study = assessed(xml);
        expect_close(study->ledger->total, 93.44, "the study");
        expect_close(study->scenarios.items[0].total, CASES[i].total, CASES[i].changes);
        Context *cx = fresh();
        Bytes book;
        EXPECT(workbook_export(cx, study->ledger->inventory, library(), (Lang)(i % LANG_COUNT), &book), "%s",
               said_at(cx));
        assert_string_equal(workbook_import(cx, "w.xlsx", book, standards_dialects()), xml);
    }
}

static void the_result_names_the_lines_of_a_group(void **state)
{
    assert_string_equal(assessed(xml_with("|铝|排放因子|1 kgCO2e/kg"))->scenarios.items[0].remark.in[LANG_ZH],
                        "涉及亲水铝箔、支架");
}

static void an_export_is_in_the_workbooks_words(void **state)
{
    const Assessment *study = assessed(xml_with("|镀锌板|transport.mode|rail\n||product|gross-mass|12 kg"));
    Bytes book;
    assert_true(workbook_export(fresh(), study->ledger->inventory, library(), LANG_ZH, &book));
    expect_holds(texts_of_book(book, "情景"), "|镀锌板|运输方式|铁路运输|甲（续）|修改|产品|毛重|12 kg|");
}

static void a_faulty_change_names_its_cell(void **state)
{
    static const char *const CASES[][2] = {
        {"|镀锌板|颜色|红", "情景!D2 (属性): error: in the scenario “甲”: “原材料”"},
        {"|镀锌板2|重量|1 kg", "情景!C2 (对象): error: in the scenario “甲”: nothing has 镀锌板2"},
        {"|铜|排放因子|铝锭|一类材料", "情景!C2 (对象): error: in the scenario “甲”: taken as a family"},
        {"|镀锌板|重量|-1 kg", "情景!E2 (新值): error: in the scenario “甲”: "},
        {"|镀锌板|重量|2\n||镀锌板|排放因子|铝锭", "情景!E2 (新值): error: in the scenario “甲”: “2” under"},
        {"|产品|名义制冷量|3", "“3” under “名义制冷量” has no unit"},
        {"|镀锌板|排放因子|×0.5", "情景!E2 (新值): error: in the scenario “甲”: the “排放因子” of 镀锌板 is not"},
        {"|支架|运输距离|5 km", "情景!C2 (对象): error: in the scenario “甲”: 支架 has no"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        write_bytes("w.xlsx", book_with(CASES[i][0]));
        expect_holds(shell("$CFPRESS calc $T/w.xlsx").err, CASES[i][1]);
    }
}

static void a_suppliers_journey_changes_for_all_its_lines(void **state)
{
    const char *line = "<material amount='1 t' factor='0 kgCO2e/kg'><supplier name='钢厂'/></material>";
    const Assessment *study = assessed(inventory(
        "fan", "", "",
        format(
            "<suppliers><supplier name='钢厂'><transport distance='100 km' factor='0.1 kgCO2e/(t·km)'/></supplier>"
            "</suppliers><raw-materials>%s%s</raw-materials><scenarios><scenario name='近'>"
            "<set target='钢厂' attribute='transport.distance' value='30 km'/></scenario></scenarios>",
            line, line)));
    expect_close(study->scenarios.items[0].total, 2 * 30 * 0.1, "two tonnes");
}

static void a_suppliers_own_factor_is_not_changed_in_silence(void **state)
{
    Context *cx = fresh();
    assess(cx,
           inventory("fan", "", "",
                     "<raw-materials><material name='铝箔' amount='1 kg'><supplier name='乙' factor='9 kgCO2e/kg'/>"
                     "</material></raw-materials><scenarios><scenario name='再生'>"
                     "<set target='铝' attribute='factor' value='1 kgCO2e/kg'/></scenario></scenarios>"));
    expect_holds(said(cx), "the share of 铝箔 that 乙 supplies has a factor of its own");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_change_gives_its_total_and_survives_a_round_trip),
        cmocka_unit_test(the_result_names_the_lines_of_a_group),
        cmocka_unit_test(an_export_is_in_the_workbooks_words),
        cmocka_unit_test(a_faulty_change_names_its_cell),
        cmocka_unit_test(a_suppliers_journey_changes_for_all_its_lines),
        cmocka_unit_test(a_suppliers_own_factor_is_not_changed_in_silence),
    };
    return RUN(tests);
}
