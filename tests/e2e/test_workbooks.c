#include "support/books.h"
#include "support/signing.h"

#include "base/spreadsheet/book.h"

static void every_starter_renders_at_once_and_says_that_it_is_an_example(void **state)
{
    const Dialects dialects = standards_dialects();
    for (size_t i = 0; i < dialects.count * 4; i++) {
        const char *id = dialects.items[i / 4]->id, *lang = i % 2 ? "en" : "zh", *ending = i & 2 ? "xml" : "xlsx";
        const Outcome outcome =
            shell("cd $T && $CFPRESS init %s -o %zu.%s --lang %s && $CFPRESS report %zu.%s %s --lang %s", id, i,
                  ending, lang, i, ending, i % 4 ? "--markdown" : "", lang);
        EXPECT(!outcome.status && !strstr(outcome.err, "error:"), "%s", outcome.err);
        expect_holds(outcome.err, i % 2 ? "the starter's example is still here" : "示例数据");
        expect_lacks(outcome.err, i % 2 ? "is not allocated" : "没有分配");
    }
    expect_holds(succeed("pdftotext -l 1 $T/0.pdf -"), "【示例】");
    expect_holds(read_text(scratch("2.xml")), "<!-- ");
}

static void the_starters_number_is_warned_of_once_the_marks_are_gone(void **state)
{
    succeed("cd $T && $CFPRESS init fan -o marked.xml && sed 's/【示例】//g' marked.xml >unmarked.xml && "
            "sed 's/EXAMPLE-001/CFP-7/' unmarked.xml >numbered.xml");
    expect_holds(shell("$CFPRESS calc $T/unmarked.xml").err, "still has the starter's number");
    expect_lacks(shell("$CFPRESS calc $T/numbered.xml").err, "starter's number");
}

static void an_empty_starter_has_no_example(void **state)
{
    succeed("cd $T && $CFPRESS init fan --empty -o empty.xlsx && $CFPRESS init fan --empty -o empty.xml");
    expect_lacks(read_text(scratch("empty.xml")), "示例");
    expect_lacks(shell("$CFPRESS check $T/empty.xlsx").err, "example");
}

static void a_report_carries_the_imported_xml(void **state)
{
    succeed(
        "cp examples/fan.xml $T/ && cd $T && mkdir '风 扇' && $CFPRESS export fan.xml -o '风 扇/型 号.xlsx' && cd '风 扇' && "
        "$CFPRESS report 型*.xlsx -o a.pdf && $CFPRESS import 型*.xlsx && $CFPRESS report 型*.xml -o b.pdf && cmp a.pdf b.pdf && "
        "$CFPRESS extract a.pdf -o x && cmp x/inventory.xml 型*.xml && $CFPRESS verify a.pdf --allow-unsigned && "
        "$CFPRESS declare 型*.xlsx && $CFPRESS analyze 型*.xlsx --samples 100");
    expect_holds(succeed("$CFPRESS calc $T/风*/*.xlsx --json"), "\"cell\": \"B.1 原材料!A5\"");
    expect_holds(succeed("$CFPRESS check $T/风*/*.xlsx"), "型 号.xlsx:B.3 能源与资源!");
}

static void a_finding_that_names_another_line_names_its_cell(void **state)
{
    write_bytes(
        "twice.xlsx",
        book_of(with_general("fan", "# B.1 原材料\n材料名称|质量/kg|排放因子\n钢|3|玻璃\n铜|1|玻璃\n钢|3|玻璃"),
                ""));
    const char *out = shell("$CFPRESS check $T/twice.xlsx").out;
    expect_holds(out, "B.1 原材料!A4 (材料名称): warning: 钢 is listed more than once");
    expect_holds(out, "it is the same as “B.1 原材料!A2”");
    succeed("$CFPRESS init fan -o $T/warned.xlsx");
    expect_holds(succeed("$CFPRESS check $T/warned.xlsx"), "further warnings in reading it: 4;");
    expect_holds(succeed("$CFPRESS check $T/warned.xlsx --json"), "\"input_warnings\": 4");
}

static void hints_say_which_sheet_and_column_they_mean(void **state)
{
    succeed("$CFPRESS export tests/standards/worked/pressure-vessel.xml -o $T/vessel.xlsx && "
            "$CFPRESS export tests/standards/worked/microwave-annex-a.xml -o $T/annex.xlsx");
    const char *vessel = succeed("$CFPRESS check $T/vessel.xlsx"), *annex = succeed("$CFPRESS check $T/annex.xlsx");
    /* The mark is asked of the factor, though the material has a column of the same name. */
    expect_holds(vessel, "原材料!A5: warning: the factor");
    expect_holds(vessel, "“初级数据” under “数据类型” (which may be added to the sheet “自有因子”)");
    expect_holds(annex, "(产品类型): warning: not stated");
    expect_holds(annex, "the sheet “技术参数”");
    expect_lacks(annex, "<");
    expect_lacks(annex, "(产品名称): warning");
    expect_lacks(annex, "scheme is");
    expect_lacks(succeed("$CFPRESS check tests/standards/worked/microwave-annex-a.xml"), "the sheet");
}

static void nothing_that_was_filled_in_is_replaced(void **state)
{
    succeed(
        "cd $T && $CFPRESS init fan -o kept.xlsx && $CFPRESS init compressor -o kept.xml && cp kept.xlsx copy.xlsx && cp kept.xml copy.xml");
    write_scratch("bom.csv", "名称,数量\n");
    write_bytes("bom.xlsx", book_of("# BOM\n名称|数量", ""));
    succeed("cd $T && $CFPRESS calc kept.xml -o own.csv && $CFPRESS calc kept.xlsx -o own.csv");
    static const char *const COMMANDS[] = {"init microwave -o kept.xlsx",
                                           "export kept.xml",
                                           "import kept.xlsx",
                                           "calc kept.xml -o kept.xlsx",
                                           "calc kept.xlsx -o kept.xlsx --force",
                                           "import kept.xlsx -o kept.xlsx --force",
                                           "init fan -o kept.xls",
                                           "calc kept.xml -o bom.csv",
                                           "calc kept.xml -o bom.xlsx"};
    for (size_t i = 0; i < COUNT_OF(COMMANDS); i++)
        EXPECT(shell("cd $T && $CFPRESS %s", COMMANDS[i]).status == 2, "%s", COMMANDS[i]);
    succeed(
        "cd $T && cmp kept.xlsx copy.xlsx && cmp kept.xml copy.xml && $CFPRESS import kept.xlsx --force && ! cmp kept.xml copy.xml");
}

static void an_inventory_that_does_not_compute_yet_is_still_imported(void **state)
{
    write_bytes("half.xlsx", book_of(with_general("fan", "# B.1 原材料\n材料名称|质量/kg|排放因子\n钢|3"), ""));
    const Outcome outcome = shell("$CFPRESS import $T/half.xlsx");
    assert_int_equal(outcome.status, 1);
    expect_holds(outcome.err, "B.1 原材料!C2 (排放因子): error: 钢 has no factor");
    expect_holds(read_text(scratch("half.xml")), "<material name=\"钢\" amount=\"3 kg\"/>");
}

static double number_at(const SheetRow *row, size_t column)
{
    return row_cell(row, column)->text ? strtod(row_cell(row, column)->text, NULL) : 0;
}

/* The products are worked out here from the three cells that each formula names. */
static void the_ledgers_formulas_add_up_to_the_total(void **state)
{
    const Strings examples = example_paths();
    EACH(const char *, path, examples) {
        succeed("$CFPRESS calc %s -o $T/ledger.xlsx", *path);
        const Ledger *ledger = assessed(read_text(*path))->ledger;
        const char *xml = succeed("unzip -p $T/ledger.xlsx xl/worksheets/sheet2.xml");
        Book book;
        assert_true(book_read_xlsx(fresh(), "ledger", read_bytes("ledger.xlsx"), &book));
        assert_int_equal(book.items[1].rows.count, 3 + ledger->entries.count + 1);
        double sum = 0;
        for (size_t row = 4; row < 4 + ledger->entries.count; row++) {
            const SheetRow *cells = &book.items[1].rows.items[row - 1];
            expect_holds(xml, format("<f>D%zu*F%zu*H%zu</f>", row, row, row));
            sum += row_cell(cells, 8)->shows ? number_at(cells, 3) * number_at(cells, 5) * number_at(cells, 7) : 0;
        }
        expect_holds(xml, format("<f>SUM(I4:I%zu)</f>", 3 + ledger->entries.count));
        expect_close(sum, ledger->total, *path);
    }
}

static void users_text_stays_text(void **state)
{
    write_scratch(
        "text.xml",
        inventory("fan", "", "",
                  "<raw-materials><material name='=HYPERLINK(\"x\")' amount='1 kg' factor='玻璃'/>"
                  "<material name='&lt;r>&lt;/si>&lt;/r>' amount='1 kg' factor='玻璃'/></raw-materials>"));
    succeed(
        "cd $T && $CFPRESS calc text.xml -o l.xlsx && $CFPRESS export text.xml && $CFPRESS calc text.xml -o l.csv");
    expect_lacks(succeed("cd $T && unzip -p l.xlsx 'xl/worksheets/*' && unzip -p text.xlsx 'xl/worksheets/*'"),
                 "HYPERLINK");
    Book book;
    assert_true(book_read_xlsx(fresh(), "l", read_bytes("l.xlsx"), &book));
    assert_string_equal(row_cell(&book.items[1].rows.items[3], 1)->text, "=HYPERLINK(\"x\")");
    assert_string_equal(row_cell(&book.items[1].rows.items[4], 1)->text, "<r></si></r>");
    assert_true(text_starts(read_text(scratch("l.csv")), "\xEF\xBB\xBFstage,"));
    expect_holds(read_text(scratch("l.csv")), "\"'=HYPERLINK(");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_starter_renders_at_once_and_says_that_it_is_an_example),
        cmocka_unit_test(the_starters_number_is_warned_of_once_the_marks_are_gone),
        cmocka_unit_test(an_empty_starter_has_no_example),
        cmocka_unit_test(a_report_carries_the_imported_xml),
        cmocka_unit_test(a_finding_that_names_another_line_names_its_cell),
        cmocka_unit_test(hints_say_which_sheet_and_column_they_mean),
        cmocka_unit_test(nothing_that_was_filled_in_is_replaced),
        cmocka_unit_test(an_inventory_that_does_not_compute_yet_is_still_imported),
        cmocka_unit_test(the_ledgers_formulas_add_up_to_the_total),
        cmocka_unit_test(users_text_stays_text),
    };
    return RUN(tests);
}
