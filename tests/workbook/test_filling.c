/* What someone meets who fills in a workbook: its columns, and the cells that its messages name. */
#include "support/books.h"
#include "support/signing.h"

#include "exchange/workbook/header.h"
#include "exchange/workbook/import.h"
#include "exchange/workbook/starter.h"

static const Dialect *dialect_named(const char *id)
{
    return inventory_dialect(fresh(), (Place){0}, "", id, standards_dialects());
}

/* All the texts of a sheet of the empty Chinese workbook, each followed by "|". */
static const char *texts_of_empty(Context *cx, const char *standard, const char *sheet_name)
{
    Bytes bytes;
    const StarterRequest request = {dialect_named(standard), LANG_ZH, .empty = true, .workbook = true};
    assert_true(starter_write(cx, "e.xlsx", &request, standards_dialects(), library(), &bytes));
    return texts_of_book(bytes, sheet_name);
}

static void an_empty_workbook_has_the_columns_of_an_ordinary_study(void **state)
{
    expect_holds(texts_of_empty(fresh(), "refrigeration", "A.5 运输"), "|运输比例|运输段|");
    expect_holds(texts_of_empty(fresh(), "refrigeration", "A.2 外购零部件"), "|碳足迹文件|");
    expect_holds(texts_of_empty(fresh(), "fan", "B.1 原材料"), "|碳足迹文件|");
    const Dialects dialects = standards_dialects();
    for (size_t i = 0; i < dialects.count; i++) {
        const Forms *forms = forms_load(fresh(), dialects.items[i]);
        EACH(Form *const, form, forms->all)
            EACH(const FormColumn, column, (*form)->columns)
                EXPECT(!column->seldom || !(column->needed || (column->holds == HOLDS_WITHIN &&
                                                               form_slot(*form, "reading") == column->slot)),
                       "%s is needed, and folded away", column->labels.in[LANG_ZH]);
    }
}

static void every_heading_that_may_be_added_means_its_own_column(void **state)
{
    const Dialects dialects = standards_dialects();
    Buffer faults = {.arena = fresh()->arena};
    for (size_t i = 0; i < dialects.count * LANG_COUNT; i++) {
        const Forms *forms = forms_load(fresh(), dialects.items[i / LANG_COUNT]);
        EACH(Form *const, form, forms->all)
            EACH(const FormColumn, column, (*form)->columns) {
                const char *label = form_label(faults.arena, column).in[i % LANG_COUNT];
                if (!column->listed &&
                    header_match(*form, faults.arena, label).column != (size_t)(column - (*form)->columns.items))
                    buffer_format(&faults, "%s: %s\n", (*form)->name.in[LANG_EN], label);
            }
    }
    EXPECT(!faults.size, "these headings mean another column:\n%s", buffer_text(&faults));
}

static Outcome run_on(const char *command, const char *standard, const char *sheets)
{
    write_bytes("w.xlsx", book_of(with_general(standard, sheets), ""));
    return shell("cd $T && $CFPRESS %s w.xlsx 2>&1", command);
}

static void a_row_with_a_share_is_a_shipment(void **state)
{
    Context *cx = fresh();
    const char *sheet = "# A.5 运输\n运输距离/km|运输因子|运输比例\n100|0.1 kgCO2e/(t·km)|60%\n"
                        "1000|0.1 kgCO2e/(t·km)|40%";
    const char *xml =
        workbook_import(cx, "w.xlsx", book_of(with_general("refrigeration", sheet), ""), standards_dialects());
    EXPECT(xml, "%s", said_at(cx));
    /* 0.01 t × (60% × 100 km + 40% × 1000 km) × 0.1 */
    expect_close(assessed(xml)->ledger->total, 0.46, "distribution");
    const char *said = run_on("calc", "refrigeration",
                              "# A.5 运输\n类型|运输距离/km|运输因子|运输比例\n运输|100|0.1 kgCO2e/(t·km)|60%")
                           .out;
    expect_holds(said, "A.5 运输!D2: error: the type \"Transport\" does not take \"Share of shipments\"");
}

static void a_message_names_the_cell_that_is_wrong(void **state)
{
#define MATERIAL "# B.1 原材料\n材料名称|质量/kg|排放因子|运输方式|运输距离/km|运输因子\n钢|3|"
    static const char *const CASES[][3] = {
        {"calc", MATERIAL "2 kgCO2e/kg|公路|100|2 kgCO2e/kWh", "!F2 (运输因子): error: the factor of"},
        {"calc", MATERIAL "2 kgCO2e/kWh", "!C2 (排放因子): error: the factor of"},
        {"check", MATERIAL "2 kgCO2e/kg|公路|100|900 kgCO2e/(t·km)", "!F2 (运输因子): warning: "},
        {"check", MATERIAL "2 kgCO2e/kg|公路|90000|0.1 kgCO2e/(t·km)", "!E2 (运输距离/km): warning: "},
        {"check", MATERIAL "0 kgCO2e/kg", "!C2 (排放因子): warning: the factor of 钢 is zero"},
        {"report", "产品名称|风扇\n产品图片|none.png\n" MATERIAL "2 kgCO2e/kg", "基本信息!B6 (产品图片): error: "},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++)
        expect_holds(run_on(CASES[i][0], "fan", CASES[i][1]).out, CASES[i][2]);
}

static void an_example_of_a_factor_has_the_unit_of_its_line(void **state)
{
    static const char *const CASES[][2] = {
        {"<transport distance='1 km' mass='1 kg'/>", "\"0.129 kgCO2e/(t·km)\""},
        {"<transport distance='1 km' mass='1 kg' factor='0.1'/>", "\"0.129 kgCO2e/(t·km)\""},
        {"<material amount='45 g'/>", "\"2.53 kgCO2e/kg\""},
        {"<resource amount='2 m3'/>", "\"… kgCO2e/m"},
        {"<component count='1' footprint='3'/>", "\"4.6 kgCO2e\""},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Context *cx = fresh();
        assert_null(assess(cx, inventory("fan", "", "", format("<raw-materials>%s</raw-materials>", CASES[i][0]))));
        expect_holds(said(cx), format("such as %s", CASES[i][1]));
    }
}

static const char *imported(const char *sheets)
{
    Context *cx = fresh();
    const char *xml =
        workbook_import(cx, "w.xlsx", book_of(with_general("refrigeration", sheets), ""), standards_dialects());
    return xml ? xml : said_at(cx);
}

static void a_common_name_tells_the_type_of_its_row(void **state)
{
    const char *xml = imported("# A.3 加工过程\n名称|数量\n天然气|1 m3\nDiesel|1 L\n蒸汽|1 GJ\n自来水|1 t");
    expect_holds(xml, "<fuel name=\"天然气\"");
    expect_holds(xml, "<fuel name=\"Diesel\"");
    expect_holds(xml, "<heat name=\"蒸汽\"");
    expect_holds(xml, "<resource name=\"自来水\"");
    expect_holds(imported("# A.3 加工过程\n名称|类型|数量\n天然气|资源|1 m3"), "<resource name=\"天然气\"");
    expect_holds(imported("# A.3 加工过程\n名称|数量\n氮气|1 m3"), "error");
}

/* A supplier's reply may have brought a line of the same name as the factory's. */
static void readings_go_to_the_line_of_their_name_that_has_no_amount(void **state)
{
    static const char SHEETS[] = "# A.3 加工过程\n名称|数量|排放因子\n电|%s|1 kgCO2e/kWh\n电|%s|0.5 kgCO2e/kWh\n"
                                 "# 月度数据\n所属项目|月份|数量\n电|2025-01|60 kWh\n电|2025-02|40 kWh";
    expect_close(assessed(imported(format(SHEETS, "2 kWh", "")))->ledger->total, 2 + 50, "the second line");
    expect_close(assessed(imported(format(SHEETS, "", "2 kWh")))->ledger->total, 100 + 1, "the first line");
    expect_holds(imported(format(SHEETS, "", "")), "several rows are called");
    expect_holds(imported(format(SHEETS, "100 kWh", "100 kWh")), "several rows are called");
}

static void a_pasted_picture_is_warned_of(void **state)
{
    /* Excel's picture in a cell, WPS's, and one that floats over the sheet. */
    static const char *const PICTURES[] = {
        "产品图片|< t='e' vm='1'><v>#VALUE!</v>",
        "产品图片|< t='str'><f>_xlfn.DISPIMG(\"ID_1\",1)</f><v>=DISPIMG(\"ID_1\",1)</v>", "drawing"};
    for (size_t i = 0; i < COUNT_OF(PICTURES); i++) {
        Context *cx = fresh();
        const char *xml =
            workbook_import(cx, "w.xlsx", book_of(with_general("fan", PICTURES[i]), ""), standards_dialects());
        expect_holds(said_at(cx), "warning: the sheet \"基本信息\" has a pasted picture");
        expect_lacks(xml, "image");
    }
    Context *cx = fresh();
    const char *spilt = "净重|< t='e' vm='1'><f>A1:A9</f><v>#VALUE!</v>"; /* how Excel stores #SPILL! */
    workbook_import(cx, "w.xlsx", book_of(with_general("fan", spilt), ""), standards_dialects());
    expect_holds(said_at(cx), "基本信息!B5: error: ");
}

static void a_workbook_from_the_web_page_names_no_command(void **state)
{
    Context *cx = fresh();
    expect_holds(texts_of_empty(cx, "fan", "填表说明"), "cfpress check");
    cx = fresh();
    cx->catalogue = catalogue_for_page(cx->arena, cx->catalogue);
    const char *guide = texts_of_empty(cx, "fan", "填表说明");
    expect_holds(guide, "第 3 步");
    expect_lacks(guide, "cfpress");
}

static void one_cell_confirms_all_accepted_factors(void **state)
{
    const char *lines =
        "# B.1 原材料\n材料名称|质量/kg|排放因子|按牌号自动选取的因子\n甲|3|玻璃|玻璃\n乙|1|玻璃|玻璃";
    expect_holds(run_on("check", "fan", lines).out, "has not been confirmed");
    expect_holds(run_on("check", "fan", format("自动选取的因子均已核对|否\n%s", lines)).out,
                 "has not been confirmed");
    succeed("cd $T && $CFPRESS export w.xlsx -o open.xlsx --force");
    expect_lacks(run_on("check", "fan", format("自动选取的因子均已核对|是\n%s", lines)).out,
                 "has not been confirmed");
    /* The cell is offered only while there is something to confirm, so it cannot confirm what is taken later. */
    succeed("cd $T && $CFPRESS export w.xlsx -o confirmed.xlsx --force");
    expect_holds(texts_of_book(read_bytes("open.xlsx"), NULL), "自动选取的因子均已核对");
    expect_lacks(texts_of_book(read_bytes("confirmed.xlsx"), NULL), "自动选取的因子均已核对");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_empty_workbook_has_the_columns_of_an_ordinary_study),
        cmocka_unit_test(every_heading_that_may_be_added_means_its_own_column),
        cmocka_unit_test(a_row_with_a_share_is_a_shipment),
        cmocka_unit_test(a_message_names_the_cell_that_is_wrong),
        cmocka_unit_test(an_example_of_a_factor_has_the_unit_of_its_line),
        cmocka_unit_test(a_common_name_tells_the_type_of_its_row),
        cmocka_unit_test(readings_go_to_the_line_of_their_name_that_has_no_amount),
        cmocka_unit_test(a_pasted_picture_is_warned_of),
        cmocka_unit_test(a_workbook_from_the_web_page_names_no_command),
        cmocka_unit_test(one_cell_confirms_all_accepted_factors),
    };
    return RUN(tests);
}
