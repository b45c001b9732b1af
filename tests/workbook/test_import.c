#include "support/books.h"

#include "exchange/workbook/import.h"

#define B1 "# B.1 原材料\n"
#define MATERIALS B1 "材料名称|质量/kg|排放因子|供应商|供货比例/(%)|运输距离/km|运输因子\n"
#define ENERGY "# B.3 能源与资源\n设备/工序/车间|类别|消耗量|单位|类型|排放因子|生命周期阶段|上级部件\n"
#define SHARED "# 工序与分配\n工序|本产品的量|分配总量\n冲压|1|10\n"
#define PARTS "# B.2 外购零部件\n部件名称|数量 件|碳足迹 kgCO₂e/件|上级部件\n"
#define F2 "2 kgCO2e/kg"
#define T1 "1 kgCO2e/(t·km)"
#define E1 "1 kgCO2e/kWh"

static const Ledger *compute(Context *cx, const char *standard, const char *sheets, const char *settings)
{
    const Inventory *read =
        workbook_or_xml(cx, "t.xlsx", book_of(with_general(standard, sheets), settings), standards_dialects());
    return read ? ledger_compute(cx, read, standard_of(read->dialect), library()) : NULL;
}

static void reads_sheets_as_they_come_back(void **state)
{
    static const struct {
        const char *sheets;
        double total;
        const char *warning;
    } CASES[] = {
        {MATERIALS "钢|3|" F2, 6},
        {B1 "某公司 2025 年物料表\n\n填表人：|某\n排放因子|材料名称|质量/kg\n\n" F2 "|钢|3\n\n\n" F2 "|铜|1", 8},
        {B1 "序号|材料名称|质量/g|排放因子\n1|钢|3000|" F2, 6},
        {B1 "材料名称|重量（ t ）|排放因子\n钢|0.003|" F2, 6},
        {B1 "材料名称|质量|排放因子\n|（g）\n钢|3000|" F2, 6},
        {B1 "Material|Mass [g]|Factor\nsteel|3000|" F2, 6},
        {B1 "材料名称*|质量（单位：克）|排放因子：\n钢|3000|" F2, 6},
        {MATERIALS "钢|'3|" F2 "\n铜|'１，０００ g|" F2 "\n铝|' 1.0E0 |" F2, 10},
        {MATERIALS "钢|< s='4'><v>3000</v>|" F2, 6},
        {MATERIALS "钢|<><f>1+2</f><v>3.0000000000000004</v>|< t='str'><f>A9</f><v>" F2 "</v>", 6},
        {MATERIALS "钢|3|" F2 "\n铜|1|" F2 "\n合 计|<><f>SUM(B2:B3)</f><v>4</v>", 8},
        {MATERIALS "钢|3|" F2 "\n金属小计|3\n铜|1|" F2 "\nTotal (kg)|4\n注：质量为单台用量", 8},
        {MATERIALS "gypsum|3|" F2 "\nSummer coat|1|" F2, 8},
        {MATERIALS "钢|3|" F2 "\n合计|3|" F2, 6, "A3: warning: the row \"合计\" is taken as a sum"},
        {MATERIALS "钢|3|" F2 "\n材料名称|质量/kg|排放因子\n铜|1|" F2, 8},
        {MATERIALS "钢|3|" F2 "|/|/|—|/", 6},
        /* 2 + 1 t × (70% × 100 + 30% × (200 + 50)) km */
        {MATERIALS "钢|1000|0.002 kgCO2e/kg|甲|70|100|" T1 "\n|||乙|< s='1'><v>0.3</v>|200|" T1 "\n|||||50|" T1,
         147},
        {MATERIALS "钢|1000|0.002 kgCO2e/kg|甲|70|100|" T1 "\n|999|0.002 kgCO2e/kg|乙|'30%|200|" T1 "\n|||||50\n"
                   "merge A2:A4\nmerge B2:B4\nmerge D3:D4\nmerge E3:E4\nmerge G3:G4",
         147},
        {MATERIALS "钢|1000|0.002 kgCO2e/kg|甲|70|100|" T1 "\n钢（续）|||乙|30|200|" T1
                   "\n钢 (Continued)|/||||50|" T1,
         147},
        {MATERIALS "钢|1000|" F2 "|||10|" T1 "\n（续）|||||5|" T1, 2015},
        {MATERIALS "钢|3|" F2 "\n钢（续）|1|" F2, 8},
        {MATERIALS "钢|1000|" F2 "|||10|" T1 "\n|||||5|" T1 "\nsorted", 2015,
         "F3: warning: this sheet has been sorted"},
        {MATERIALS "钢|3|" F2 "\n铜|1|同上\nsorted", 8, "A3: warning: this sheet has been sorted"},
        {MATERIALS "钢|3|" F2 "\n铜|< s='9'><v>1</v>|" F2 "\nsorted", 8},
        {B1 "材料名称|质量/kg|排放因子|是否列入|备注\n钢|3|" F2 "||< t='s'><v>2</v>\n铜|< s='8'><v>1</v>|" F2 "|否",
         6},
        /* The last leg is the whole material's: 2 + 50% × 100 + 50% × 200 + 50 */
        {MATERIALS "钢|1000|0.002 kgCO2e/kg|甲|50|100|" T1 "\n|||乙|50|200|" T1 "\n|||/||50|" T1, 202},
        /* One name, factor and journey over two lines: 2 × 3000 + 3 t × 10 km */
        {MATERIALS "钢|1000|" F2 "|||10|" T1 "\n|2000\nmerge A2:A3\nmerge C2:C3\nmerge F2:F3\nmerge G2:G3", 6030},
        {B1 "材料名称|质量/kg|运输过程||排放因子\n||运输距离/km|运输因子\n钢|1000|10|" T1 "|" F2, 2010},
        {MATERIALS "钢|3|" F2 "|甲|70\n钢|3|" F2 "|乙|30", 12, "A3: warning: this row repeats"},
        {MATERIALS "钢|3|" F2 "|甲|0.7", 6, "E2: warning: 0.7 is read as 0.7% (if 70% is meant"},
        {B1 "材料名称|质量/kg|排放因子|单价\n钢|3|" F2 "|9", 6, "D1: warning: these columns are not read: 单价"},
        {MATERIALS "钢|3|" F2 "\n~铜|1|" F2, 8, "A3: warning: rows are hidden"},
        {MATERIALS "钢|3|" F2 "\n# B.1 原材料 (2)\n材料名称|质量/kg\n铜|1", 6, "\"B.1 原材料 (2)\" is not read"},
        {"# 我的材料\n表 B.1　原材料数据收集清单（不含外购零部件）\n材料名称|质量/kg|排放因子\n钢|3|" F2, 6},
        {ENERGY "|电|2|度||" E1 "\n|水|'3 kg|kg|资源|" F2, 8},
        {ENERGY "冲压|电|20|kWh||" E1 "\n|电|30|kWh||" E1 "\n/|电|1|kWh||" E1 "\nmerge A2:A3\n" SHARED, 6},
        {ENERGY "组装|电|2|kWh||" E1 "\n|电|3|kWh||" E1, 5},
        {ENERGY "冲压|电|20|kWh||" E1 "\n冲压线|电|30|kWh||" E1 "\n" SHARED, 32,
         "A3: warning: the process \"冲压线\" is not allocated"},
        {ENERGY "冲压|电|20|kWh||" E1 "\n同上|电|30|〃||同上\n" SHARED, 5},
        {B1 "材料名称|质量/kg|单位|排放因子\n钢|3000|g|" F2, 6},
        {MATERIALS "钢|< s='7'><v>3000</v>|" F2, 6},
        {B1 "序号|材料名称|质量/kg|排放因子\n1|电机|3|" F2 "\n1.1|铜|1|" F2, 8, "looks like an outline"},
        {"净重/kg|3|4\n" MATERIALS "钢|3|" F2, 6, "基本信息!C5: warning: \"4\" is not in the column of entries"},
        {ENERGY "|电|2|kWh||" E1 "|使用", 2, "2 kWh in the use stage is taken for the whole life"},
        {ENERGY "冲压|电|20|kWh/台||" E1 "\n" SHARED, 2, "is for one product already"},
        {ENERGY "冲压|电|20|kWh||" E1 "\n# 工序与分配\n工序|一台的量|分配总量\n冲压|6台|10台", 12,
         "the part allocated to one product is 6 pc"},
        {ENERGY "冲压|电|20|kWh||" E1
                "\n# 工序与分配\n工序|分配依据|产品|产量|是本产品\n冲压|count|甲|6|是\n||乙|4\n||全部|10",
         1, "is the sum of those above"},
        {"# B.5 分销\n分销量|运输距离/km|运输因子\n6000|100|" T1 "\n4000|100|" T1, 2,
         "each carries the whole product"},
        /* 2 × (1 kWh + 3 × 0.5) */
        {PARTS "电机|2\n轴承|3|0.5|电机\n" ENERGY "|电|1|kWh||" E1 "||电机", 5},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Context *cx = fresh();
        const Ledger *ledger = compute(cx, "fan", CASES[i].sheets, "");
        EXPECT(ledger && (CASES[i].warning || !cx->diagnostics.count), "%s\n%s", CASES[i].sheets, said_at(cx));
        expect_close(ledger->total, CASES[i].total, CASES[i].sheets);
        if (CASES[i].warning)
            expect_holds(said_at(cx), CASES[i].warning);
    }
}

static void refuses_with_the_sheet_and_the_cell(void **state)
{
    static const char *const CASES[][2] = {
        {MATERIALS "钢|< t='e'><f>A9</f><v>#REF!</v>|" F2,
         "t.xlsx:B.1 原材料!B2: error: the cell shows the error #REF!"},
        {MATERIALS "钢|<><f>1+2</f>|" F2, "B2: error: this formula has no stored value"},
        {MATERIALS "钢|<><f>1+2</f><v></v>|" F2, "B2: error: this formula has no stored value"},
        {MATERIALS "钢|<><v>NaN</v>|" F2, "B2: error: the cell shows the error NaN"},
        {MATERIALS "钢|<><v>1e999</v>|" F2, "B2: error: the cell shows the error"},
        {MATERIALS "钢|<><v>1e300</v>|" F2, "B2 (质量/kg): error:"},
        {MATERIALS "钢||" F2, "t.xlsx:B.1 原材料!B2 (质量/kg): error: a value is missing"},
        {MATERIALS "钢|/|" F2, "B2 (质量/kg): error: a value is missing"},
        {MATERIALS "钢|'1,25|" F2, "B2 (质量/kg): error: the comma"},
        {MATERIALS "钢|< s='2'><v>45658</v>|" F2, "B2 (质量/kg): error:"},
        {MATERIALS "钢|3", "C2 (排放因子): error: 钢 has no factor"},
        {MATERIALS "钢|3|冷轧碳钢板", "C2 (排放因子): error: no factor is named"},
        {B1 "材料名称|质量|排放因子\n钢|3|" F2, "B2 (质量): error: amount=\"3\" has no unit"},
        {B1 "材料名称|质量/斤|排放因子\n钢|3|" F2, "B1: error: the heading \"质量/斤\" is not known"},
        {MATERIALS "钢|< s='6'><v>0.4</v>|" F2, "0.4 万"},
        {MATERIALS "钢|3|" F2 "\n材料名称|质量/g|排放因子\n铜|20|" F2,
         "B3: error: the headings come again here, but with \"质量/g\""},
        {ENERGY "运行|电|2|kWh\n# 工序与分配\n工序|生命周期阶段|时间范围\n运行|产品制造|每年",
         "C1: error: the heading \"时间范围\" is not known"},
        {B1 "材料名称|质量/kg|重量/g|排放因子\n钢|3|3000|" F2,
         "C1: error: \"重量/g\" is the same field as \"质量/kg\""},
        {B1 "甲|乙\n钢|3", "A1: error: the headings cannot be found"},
        {MATERIALS "钢|3|" F2 "\n铜||" F2 "\nmerge B2:B3", "B3: error: this amount is merged"},
        {MATERIALS "钢|3|" F2 "\n铜|1|" F2 "\n钢（续）|||||5|" T1,
         "A4: error: this row says \"钢（续）\", but stands under \"铜\""},
        {MATERIALS "钢（续）|||||5|" T1, "error: this row has no line above it"},
        {MATERIALS "钢|< s='8'><v>3</v>|" F2, "B2: error: \"3\" is struck out"},
        {MATERIALS "钢|< t='s'><v>2</v>|" F2, "B2: error: \"12\" is struck out"},
        {MATERIALS "钢|< t='inlineStr'><is><r><rPr><strike/></rPr><t>3</t></r><r><t>4</t></r></is>|" F2,
         "B2: error: \"34\" is struck out"},
        {"净重/kg|< s='8'><v>3</v>", "基本信息!B5: error: \"3\" is struck out"},
        {MATERIALS "|||甲|100", "D2: error: this row has no line above it"},
        {MATERIALS "钢|3|" F2 "\n合计|3\n|||甲|100", "D4: error: this row has no line above it"},
        {ENERGY "运行|电|100|kWh/年||" E1 "|使用",
         "C2 (消耗量): error: amount=\"100 kWh/年\" is yearly, which its process must say"},
        {ENERGY "|氮气|3|kg||" F2, "E2: error: the type is missing"},
        {ENERGY "|水|3|kg|液体|" F2, "E2: error: Type cannot be \"液体\" (give one of: Electricity, Heat"},
        {ENERGY "|电|'3 MWh|kWh", "C2: error: the cell says 3 MWh, but"},
        {ENERGY "冲压|电|20|kWh\n|电|30|kWh\n" SHARED, "A3: error: this cell is empty: it could mean 冲压"},
        {ENERGY "冲压\n|电|30|kWh\n" SHARED, "A3: error: this cell is empty: it could mean 冲压"},
        {ENERGY "冲亚|电|20|kWh\n" SHARED, "工序与分配!A2: error: no row belongs to the process"},
        {ENERGY "|电|2|kWh|||使用\n|电|3|kWh", "G3: error: the stage is empty"},
        {"# B.3 能源与资源\n类别|消耗量|单位|生命周期阶段|备注\n电|2|kWh|使用\n||||续\n电|3|kWh",
         "D4: error: the stage is empty"},
        {ENERGY "|电|2|kWh||||电机", "H2: error: no component or scenario is named 电机"},
        {PARTS "电机|2\n" ENERGY "|电|1|kWh||||电机\n|电|1|kWh",
         "H3: error: this cell is empty: it could mean 电机"},
        {PARTS "电机|1\n电机|1\n轴|1|1|电机", "D4: error: several rows are called 电机"},
        {PARTS "甲|1||乙\n乙|1||甲", "D2: error: components stand within each other"},
        {PARTS "电机|1\n" ENERGY "|电|1|kWh|||使用|电机", "G2: error: 电机 is in the stage Raw materials"},
        {"原材料获取是否列入|否\n" MATERIALS "钢|3|" F2,
         "基本信息!B5: error: Raw materials is said to be left out"},
        {"净重/kg|3\n净重/g|4", "基本信息!B6: error: \"净重/g\" is the same field"},
        {"报告日期|45658", "基本信息!B5 (报告日期): error:"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Context *cx = fresh();
        EXPECT(!compute(cx, "fan", CASES[i][0], ""), "accepted: %s", CASES[i][0]);
        expect_holds(said_at(cx), CASES[i][1]);
        expect_lacks(said_at(cx), "no hint");
    }
    Context *cx = fresh();
    assert_null(compute(cx, "fan", MATERIALS "钢|<><f>1+2</f><v>0</v>|" F2, "<calcPr fullCalcOnLoad='1'/>"));
    expect_holds(said_at(cx), "no stored value");
}

static const char *imported(const char *standard, const char *sheets, const char *settings)
{
    Context *cx = fresh();
    const char *xml =
        workbook_import(cx, "t.xlsx", book_of(with_general(standard, sheets), settings), standards_dialects());
    EXPECT(xml, "%s", said_at(cx));
    return xml;
}

/* Excel's day 45658 is 2025-01-01; counted from 1904 it is 44196. */
static void reads_dates_strings_and_shown_zeros(void **state)
{
    const char *xml = imported("fan",
                               "报告日期|< s='2'><v>45658.75</v>\n数据起始日期|< s='5'><v>45689</v>\n"
                               "数据截止日期|< t='d'><v>2025-12-31T00:00:00</v>\n产品名称|< t='s'><v>1</v>\n"
                               "联系电话|13800000000\n" B1 "材料名称|质量/kg|经第三方核证|备注\n"
                               "< t='s'><v>0</v>|< s='3'><v>3.2</v>|< t='b'><v>1</v>|a--b_x000B_c",
                               "");
    expect_holds(xml, "<report date=\"2025-01-01\"/>");
    expect_holds(xml, "<scope from=\"2025-02-01\" to=\"2025-12-31\"/>");
    expect_holds(xml, "name=\"a_x000D_b\"");
    expect_holds(xml, "phone=\"13800000000\"");
    expect_holds(xml, "<!-- a- -b c -->\n    <material name=\"玻璃\" amount=\"3.200 kg\" verified=\"true\"/>");
    expect_holds(imported("compressor",
                          "# 表1 原材料\n材料名称|重量（kg）|供应商|回收方式\n铜|1|甲|闭环\n||乙\nmerge D2:D3", ""),
                 "<loop kind=\"closed\"/>\n      <supplier name=\"乙\"/>\n    </material>");
    expect_holds(imported("special-equipment", "# 能源与排放\n类别|数量|单位|绿电量\n电|100|MWh|40", ""),
                 "green=\"40 MWh\"");
    expect_holds(imported("refrigeration", "# A.1 产品基本信息\n信息|信息/数量|单位\n制冷剂充注量 (kg)|2500|g", ""),
                 "charge=\"2500 g\"");
    expect_holds(imported("fan", "报告日期|< s='2'><v>44196</v>", "<workbookPr date1904='true'/>"), "2025-01-01");
}

static void reads_the_tables_of_refrigeration(void **state)
{
    const char *xml = imported(
        "refrigeration",
        "# A.1 产品基本信息\n信息|信息/数量\n设计使用寿命 (年)|15\n制冷剂类型|R32\n制冷剂充注量 (kg)|2\n"
        "年泄漏率 (%)|2\n制冷剂类型|R290\n制冷剂充注量/g|300\n"
        "# 运行能耗\n名称|制冷季节耗能量/kWh\n电力|100\n"
        "# A.6 运行\n试验条件|室内侧入口空气状态||室外侧入口空气状态\n|干球温度/℃|湿球温度/℃|干球温度/℃|湿球温度/℃\n名义制冷|27|19|35|24\n"
        "# A.3 加工过程\n零（部）件名称|加工工艺|投入物质/能源与排放物质类别|单位产品消耗/排放量|单位\n底座|焊接|电能|1|kWh\n外壳|焊接|电能|2|kWh\n"
        "# A.7 回收\n材料类型|回收率|分配系数/再利用率|重量/kg\n铜材|'90%|0.5|17",
        "");
    expect_holds(xml, "<product gross-mass=\"10 kg\" lifetime=\"15 a\">");
    expect_holds(
        xml,
        "<refrigerant name=\"R32\" charge=\"2 kg\" leak-rate=\"2%\"/>\n    <refrigerant name=\"R290\" charge=\"300 g\"/>");
    expect_holds(xml, "indoor-dry=\"27\" indoor-wet=\"19\" outdoor-dry=\"35\" outdoor-wet=\"24\"");
    expect_holds(xml, "<process name=\"焊接\" part=\"底座\">");
    expect_holds(xml, "<process name=\"焊接\" part=\"外壳\">");
    expect_holds(xml, "amount=\"17 kg\" rate=\"90%\" recycled-feedstock=\"true\"");
}

static void expect_refusal(Bytes bytes, const char *message)
{
    Context *cx = fresh();
    assert_null(workbook_or_xml(cx, "t", bytes, standards_dialects()));
    expect_holds(said_at(cx), message);
    expect_lacks(said_at(cx), "no hint");
}

#define LINK(target) "_rels/.rels", "<R><Relationship Type='a/officeDocument' Target='" target "'/></R>"

static void names_any_other_kind_of_file(void **state)
{
    static const char *const CASES[][2] = {
        {"\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1", "of the old kind (.xls"},
        {"\x89PNG\r\n", "a picture"},
        {"Rar!\x1A\x07", "compressed archive"},
        {"<!DOCTYPE html><table>", "a web page"},
        {"<?xml version='1.0'?>\n<?mso-application progid='Excel.Sheet'?><Workbook/>", "of the old kind"},
        {"{\"total\": 1}", "JSON"},
        {"名称,数量\n钢,1\n", "import FILE --into XML"},
        {"SQLite format 3", "SQLite"},
        {"PK\3\4 cut short", "damaged"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++)
        expect_refusal(bytes_of(CASES[i][0]), CASES[i][1]);
    char locked[1025] = "\xD0\xCF\x11\xE0";
    memcpy(locked + 640, "E\0n\0c\0r\0y\0p\0t\0e\0d\0P\0a\0c\0k\0a\0g\0e", 32);
    expect_refusal((Bytes){locked, 1024}, "locked with a password");
    expect_refusal(zip_of((const char *[]){"content.xml", "<a/>", NULL}), "OpenDocument");
    expect_refusal(zip_of((const char *[]){"a.txt", "a", NULL}), "compressed archive");
    expect_refusal(zip_of((const char *[]){LINK("word/document.xml"), NULL}), "Word document");
    expect_refusal(zip_of((const char *[]){LINK("xl/workbook.bin"), NULL}), ".xlsb");
    expect_refusal(
        zip_of((const char *[]){LINK("w.xml"), "w.xml", "<!DOCTYPE w [<!ENTITY a 'b'>]><w>&a;</w>", NULL}),
        "damaged (w.xml)");
    expect_refusal(book_of("# Sheet1\n名称|数量\n钢|1", ""), "so it is no inventory");
    expect_refusal(book_of(with_general("kettle", ""), ""), "基本信息!B2: error: standard cannot be \"kettle\"");
    expect_refusal(book_of(with_general("fan", MATERIALS "< t='s'><v>7</v>"), ""), "damaged");
}

static void keeps_to_its_limits(void **state)
{
    const size_t size = ((size_t)256 << 20) + 1;
    char *blank = memset(calloc(size + 1, 1), ' ', size);
    const Bytes bomb = zip_of((const char *[]){LINK("w.xml"), "w.xml", blank, NULL});
    free(blank);
    expect_refusal(bomb, "unpacks to more than 256 MB");

    Buffer wide = {.arena = fresh()->arena};
    for (int row = 1; row < 700; row++)
        buffer_format(&wide, "<row r='%d'><c r='XFD%d'><v>1</v></c></row>", row, row);
    expect_refusal(
        zip_of((const char *[]){LINK("w.xml"), "w.xml", "<w><sheet name='a' id='1'/></w>", "_rels/w.xml.rels",
                                "<R><Relationship Id='1' Type='a/worksheet' Target='s.xml'/></R>", "s.xml",
                                format("<s><sheetData>%s</sheetData></s>", wide.data), NULL}),
        "more than 10000000 cells");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reads_sheets_as_they_come_back),
        cmocka_unit_test(refuses_with_the_sheet_and_the_cell),
        cmocka_unit_test(reads_dates_strings_and_shown_zeros),
        cmocka_unit_test(reads_the_tables_of_refrigeration),
        cmocka_unit_test(names_any_other_kind_of_file),
        cmocka_unit_test(keeps_to_its_limits),
    };
    return RUN(tests);
}
