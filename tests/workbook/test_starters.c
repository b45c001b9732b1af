#include "support/books.h"

#include "base/spreadsheet/book.h"
#include "exchange/workbook/import.h"
#include "exchange/workbook/starter.h"
#include "study/inventory/xml.h"

static Bytes starter(StarterRequest request)
{
    Context *cx = fresh();
    Bytes bytes;
    EXPECT(starter_write(cx, "t", &request, standards_dialects(), library(), &bytes), "%s", said(cx));
    return bytes;
}

static const Dialect *dialect(const char *id)
{
    return inventory_dialect(fresh(), (Place){0}, "", id, standards_dialects());
}

static void an_empty_starter_holds_no_value(void **state)
{
    const Dialects dialects = standards_dialects();
    for (size_t i = 0; i < dialects.count * 2; i++) {
        Context *cx = fresh();
        const Bytes bytes = starter((StarterRequest){dialects.items[i / 2], (Lang)(i / 2 % 2), true, i % 2});
        const Inventory *read = workbook_or_xml(cx, "t", bytes, dialects);
        EXPECT(read && read->stages[0] && !cx->diagnostics.count, "%s", said_at(cx));
        EACH_CHILD(section, read->root)
            assert_true(!section->attributes.count && !section->text && !section->first_child);
    }
}

/* A leg or an allocation is a part of the marked row that it stands in. A refrigerant is no part of a row. */
static void expect_marks(const Node *node, const char *mark, bool in_marked_row)
{
    bool marked = (node->text && strstr(node->text, mark)) || (node->comment && strstr(node->comment, mark));
    EACH(const Attribute, attribute, node->attributes)
        marked = marked || strstr(attribute->text, mark);
    EXPECT(marked || !node->attributes.count || text_among(node->tag, "inventory process") ||
               (in_marked_row && text_among(node->tag, "transport allocation")),
           "<%s> on line %zu lacks the mark", node->tag, node->place.line);
    EACH_CHILD(child, node)
        expect_marks(child, mark, marked);
}

static void every_invented_element_is_marked(void **state)
{
    const Dialects dialects = standards_dialects();
    for (size_t i = 0; i < dialects.count * LANG_COUNT; i++) {
        const Lang lang = (Lang)(i % LANG_COUNT);
        const Bytes xml = starter((StarterRequest){.dialect = dialects.items[i / LANG_COUNT], .lang = lang});
        expect_marks(xml_parse(fresh(), "t", xml), word(fresh(), "example-mark").in[lang], false);
    }
}

static const char *read_sheets(Context *cx, const char *standard, const char *sheets)
{
    const Inventory *read =
        workbook_or_xml(cx, "t.xlsx", book_of(with_general(standard, sheets), ""), standards_dialects());
    EXPECT(read, "%s", said_at(cx));
    return read->bytes.data;
}

#define TABLE_A1 "# A.1 产品基本信息\n信息|信息/数量|数据来源及填表说明\n"

static void the_examples_rates_are_noticed_without_a_mark(void **state)
{
    for (int recovery = 70; recovery <= 71; recovery++) {
        Context *cx = fresh();
        read_sheets(cx, "refrigeration",
                    format(TABLE_A1
                           "制冷剂充注量 (kg)|9\n年泄漏率 (%%)|2\n制冷剂回收率/%%|%d\n制冷剂再利用率/%%|60",
                           recovery));
        (recovery == 70 ? expect_holds : expect_lacks)(said_at(cx), "the same as the starter's invented ones");
    }
}

static void a_source_in_table_a1_is_kept(void **state)
{
    Context *cx = fresh();
    const char *xml =
        read_sheets(cx, "refrigeration",
                    TABLE_A1 "产品型号|K1|铭牌\n制冷剂类型|R32|如 R410A、R32。\n制冷剂充注量 (kg)|9|称重记录\n"
                             "年泄漏率 (%)||售后统计");
    expect_holds(xml, "charge=\"9 kg\" source=\"称重记录\"");
    expect_holds(xml, "<!-- 产品型号: 铭牌 -->");
    expect_holds(said_at(cx), "\"铭牌\" is kept only as a remark");
    expect_holds(said_at(cx), "售后统计");
    assert_int_equal(cx->warnings, 2);
}

static void the_chosen_factor_shows_and_is_not_read(void **state)
{
    Context *cx = fresh();
    Book book;
    assert_true(
        book_read_xlsx(cx, "t", starter((StarterRequest){dialect("fan"), LANG_ZH, .workbook = true}), &book));
    size_t shown = 0;
    EACH(const Worksheet, sheet, book)
        EACH(const SheetRow, row, sheet->rows)
            for (size_t at = 1; text_starts(sheet->name, "B.1") && at < row->width; at++)
                if (text_equal(row->cells[at - 1].text, "冷轧碳钢板卷") && ++shown)
                    expect_holds(row->cells[at].text, "2.530");
    assert_int_equal(shown, 1);

    read_sheets(cx, "fan",
                "# B.1 原材料\n材料名称|质量/kg|排放因子|所选因子\n钢|3|玻璃|<><f>C2</f>\n|||<><f>C3</f>");
    assert_int_equal(cx->diagnostics.count, 0);
    read_sheets(cx, "fan", "# B.1 原材料\n材料名称|质量/kg|排放因子|所选因子\n钢|3|玻璃|2.1");
    expect_holds(said_at(cx), "\"2.1\" there is not read");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_empty_starter_holds_no_value),
        cmocka_unit_test(every_invented_element_is_marked),
        cmocka_unit_test(the_examples_rates_are_noticed_without_a_mark),
        cmocka_unit_test(a_source_in_table_a1_is_kept),
        cmocka_unit_test(the_chosen_factor_shows_and_is_not_read),
    };
    return RUN(tests);
}
