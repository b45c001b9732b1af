/* Each standard's list of what a report shall contain, item by item. An item is found by what the inventory says
 * for it, or by the words that introduce what the ledger gives. */
#include "support/support.h"

typedef struct {
    const char *item, *words;
} Required;

static const char BODY[] =
    "<raw-materials description='⟨raw⟩'><material name='钢' amount='10 kg' factor='2 kgCO2e/kg' data='site' source='⟨source⟩'/></raw-materials>"
    "<manufacturing><process name='⟨process⟩'><allocation own='1 kg' total='4 kg' reason='⟨why⟩'/>"
    "<electricity amount='400 kWh' factor='0.5 kgCO2e/kWh' factor-source='⟨grid⟩'/></process><emission gas='N2O' amount='1 g'/></manufacturing>"
    "<exclusions><excluded name='⟨cut⟩' kind='process' stage='manufacturing' estimate='0.1 kgCO2e' reason='⟨small⟩'/></exclusions>"
    "<scenarios><scenario name='⟨scenario⟩'><remove target='钢'/></scenario></scenarios>"
    "<intended-use>⟨use⟩</intended-use><category-rules>⟨rules⟩</category-rules><spatial-grid>⟨cells⟩</spatial-grid>"
    "<timing>⟨timing⟩</timing><electricity-treatment>⟨power⟩</electricity-treatment><value-choices>⟨values⟩</value-choices>"
    "<scope-changes>⟨changes⟩</scope-changes><tracking>⟨tracking⟩</tracking><comparison>⟨comparison⟩</comparison>"
    "<data-quality>⟨quality⟩</data-quality><limitations>⟨limits⟩</limitations><recommendations>⟨advice⟩</recommendations>";

static void expect_items(const char *standard, const char *product, const Required *list, size_t count)
{
    const char *xml = format(
        "<inventory version='1' standard='%s'><report number='⟨number⟩' date='2026-03-18' client='⟨client⟩' issuer='⟨issuer⟩'/>"
        "<producer name='⟨producer⟩'/><product name='⟨name⟩' model='⟨model⟩' function='⟨function⟩' biogenic-carbon='0.37 kgC' %s"
        "<description>⟨description⟩</description><spec name='s' value='⟨spec⟩'/></product>"
        "<goal>⟨goal⟩</goal><scope from='2025-01-01' to='2025-12-31' region='⟨region⟩'/>%s</inventory>",
        standard, product, BODY);
    Context *cx = fresh();
    const char *report = compose_markdown(
        cx, assessed(xml),
        &(RenderOptions){DOCUMENT_REPORT, LANG_ZH, {2026, 1, 1}, house_style(), .sampling = DEFAULT_SAMPLING});
    EXPECT(report, "%s", said(cx));
    for (const Required *required = list; required < list + count; required++) {
        const Strings words = text_split(cx->arena, required->words, '/');
        EACH(const char *, one, words)
            EXPECT(strstr(report, *one), "%s %s: no %s", standard, required->item, *one);
    }
    expect_holds(report, "0.37");
    expect_holds(report, "GTP100");
}

/* The compressor's list is numbered otherwise, and asks for nothing that this one lacks. */
static void clause_9_3_of_the_appliance_standards(void **state)
{
    static const Required LIST_9_3[] = {
        {"a) 1)", "⟨client⟩/⟨issuer⟩"},
        {"a) 2)", "⟨number⟩/2026"},
        {"a) 3)", "依据标准"},
        {"a) 4), g)", "⟨rules⟩"},
        {"b) 1)", "⟨goal⟩"},
        {"b) 2)", "⟨use⟩"},
        {"c) 1)", "⟨name⟩/⟨model⟩/⟨function⟩/⟨spec⟩"},
        {"c) 2)", "功能单位/基准流"},
        {"c) 3)", "系统边界/输入和输出类型/单元过程的处理/⟨cells⟩"},
        {"c) 4)", "取舍准则/⟨cut⟩"},
        {"c) 5)", "⟨raw⟩/| ⟨scenario⟩ | 50.27 |"},
        {"d) 1)", "⟨source⟩"},
        {"d) 2)", "重要单元过程/| ⟨process⟩ |"},
        {"d) 3)", "按气体/N2O"},
        {"d) 4)", "⟨timing⟩"},
        {"d) 5)", "时间范围/⟨region⟩"},
        {"d) 6)", "分配程序/⟨why⟩"},
        {"d) 7)", "数据质量评价/⟨quality⟩"},
        {"e) 1), 2)", "影响评价/GWP/273"},
        {"e) 3)", "逐项计算/70.27"},
        {"e) 4)", "chart pie/chart sankey"},
        {"f) 1)", "结果说明/⟨limits⟩/⟨advice⟩"},
        {"f) 2)", "chart tornado/chart histogram/14067"},
        {"f) 3)", "电力处理/⟨grid⟩/⟨power⟩"},
        {"f) 4)", "⟨values⟩"},
        {"f) 5)", "⟨changes⟩/⟨small⟩"},
        {"h)", "⟨tracking⟩"},
        {"i)", "⟨comparison⟩"},
    };
    expect_items("microwave", ">", LIST_9_3, COUNT_OF(LIST_9_3));
    expect_items("fan", ">", LIST_9_3, COUNT_OF(LIST_9_3));
    expect_items("compressor", ">", LIST_9_3, COUNT_OF(LIST_9_3));
}

static void clause_9_of_the_refrigeration_standard(void **state)
{
    static const Required LIST_9[] = {
        {"a) product", "⟨name⟩/⟨model⟩/⟨producer⟩"},
        {"a) figures", "⟨spec⟩"},
        {"a) refrigerant", "R32/1.25"},
        {"b) unit and boundary", "功能单位/系统边界"},
        {"b) basis", "碳足迹核算依据"},
        {"b) sources and cut-off", "⟨source⟩/取舍原则/⟨cut⟩"},
        {"c) inventory", "各阶段清单分析/⟨process⟩"},
        {"c) quality and assumptions", "⟨quality⟩/⟨limits⟩"},
        {"c) allocation", "⟨why⟩"},
        {"c) results", "各阶段碳足迹核算结果"},
        {"d) total and coefficient", "所含阶段的碳排放量/产品碳排放系数"}, /* this study is partial */
        {"d) contributions", "各阶段碳排放量贡献分析/chart sankey"},
    };
    expect_items("refrigeration",
                 "cooling-capacity='5 kW' lifetime='10 a'><refrigerant name='R32' charge='1.25 kg'/>", LIST_9,
                 COUNT_OF(LIST_9));
}

static void clause_7_2_of_the_special_equipment_standard(void **state)
{
    static const Required LIST_7_2[] = {
        {"a)", "⟨name⟩/⟨description⟩"},
        {"b)", "单位"},
        {"c)", "产品碳足迹的类型/部分"},
        {"d)", "免责声明"},
        {"e)", "⟨raw⟩"},
        {"f)", "系统边界/取舍准则/⟨cut⟩/⟨small⟩"},
        {"g)", "⟨source⟩/数据统计期"},
        {"h)", "温室气体清单/N₂O"},
        {"i)", "⟨why⟩"},
        {"j)", "0.07027"},
        {"k)", "碳足迹解释/chart tornado"},
        {"l)", "⟨limits⟩"},
    };
    expect_items("special-equipment", "category='固定式压力容器'>", LIST_7_2, COUNT_OF(LIST_7_2));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(clause_9_3_of_the_appliance_standards),
        cmocka_unit_test(clause_9_of_the_refrigeration_standard),
        cmocka_unit_test(clause_7_2_of_the_special_equipment_standard),
    };
    return RUN(tests);
}
