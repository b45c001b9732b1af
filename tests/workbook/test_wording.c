/* No message of any catalogue shows XML to someone who filled in a workbook. */
#include "support/books.h"
#include "support/signing.h"

#include "base/resource.h"
#include "exchange/workbook/glossary.h"
#include "exchange/workbook/import.h"
#include "exchange/workbook/starter.h"

#include <regex.h>

static Context *with_starter(const Dialect *dialect, Lang lang)
{
    Context *cx = fresh();
    Bytes book;
    assert_true(starter_write(cx, "t.xlsx", &(StarterRequest){dialect, lang, .workbook = true},
                              standards_dialects(), library(), &book));
    assert_non_null(workbook_import(cx, "t.xlsx", book, standards_dialects()));
    return cx;
}

static Place place_of(const Context *cx, const char *tag)
{
    size_t line = 0;
    while (!node_is(cx->cells->glossary->lines.items[line], tag))
        line++;
    return (Place){"t.xlsx", line + 1};
}

static Strings catalogue_keys(Arena *arena)
{
    Strings keys = {0};
    for (const Resource *file = RESOURCES; file->path; file++) {
        if (text_ends(file->path, "/definitions.txt"))
            continue; /* a standard's definition is never a workbook */
        const Strings own =
            text_starts(file->path, CATALOGUE_FOLDER) ? catalogue_keys_in(arena, file->data) : (Strings){0};
        EACH(const char *, key, own)
            if (!text_starts(*key, "xml-")) /* these are about XML's own syntax */
                PUSH(arena, keys, *key);
    }
    return keys;
}

static void no_entry_of_the_catalogue_keeps_its_xml(void **state)
{
    regex_t xml;
    assert_int_equal(regcomp(&xml, "</?[a-z][-a-z]*[ >/]|<!--|[a-z]=\"", REG_EXTENDED | REG_NOSUB), 0);
    const Dialects dialects = standards_dialects();
    const Phrase a = plain("material"); /* both a tag and a text, so it suits any argument */
    size_t reworded = 0;
    for (size_t i = 0; i < dialects.count; i++) {
        Context *cx = with_starter(dialects.items[i], (Lang)(i % LANG_COUNT));
        const Strings keys = catalogue_keys(cx->arena);
        EACH(const char *, key, keys) {
            const Diagnostic one = {.place = place_of(cx, "material"),
                                    .message = MESSAGE(cx, *key, a, a, a, a, a, a)};
            const Message got = glossary_explain(cx, &one);
            const Phrase before = JOIN(cx->arena, plain(" "), one.message.text, one.message.hint),
                         after = JOIN(cx->arena, plain(" "), got.text, got.hint);
            for (Lang lang = 0; phrase_given(before) && lang < LANG_COUNT; lang++) {
                reworded += !regexec(&xml, before.in[lang], 0, NULL, 0);
                EXPECT(regexec(&xml, after.in[lang], 0, NULL, 0), "[%s] under %s: %s", *key, dialects.items[i]->id,
                       after.in[lang]);
            }
        }
    }
    regfree(&xml);
    assert_true(reworded > 100 * dialects.count);
}

/* Without a word, a heading and every message about it would show the attribute's name. */
static void every_column_has_a_chinese_heading(void **state)
{
    const Dialects dialects = standards_dialects();
    for (size_t i = 0; i < dialects.count; i++) {
        Context *cx = fresh();
        const Forms *forms = forms_load(cx, dialects.items[i]);
        EACH(Form *const, form, forms->all)
            EACH(const FormColumn, column, (*form)->columns) {
                const char *label = form_label(cx->arena, column).in[LANG_ZH];
                EXPECT(!column->attribute || !strstr(label, column->attribute),
                       "templates/workbook/words.csv needs a word for %s of <%s>", column->attribute,
                       (*form)->slots.items[column->slot].tags.items[0]);
            }
    }
}

static Context *with_entry(const char *entry)
{
    Context *cx = with_starter(inventory_dialect(fresh(), (Place){0}, "", "fan", standards_dialects()), LANG_ZH);
    Catalogue *catalogue = catalogue_builtin(cx->arena);
    assert_int_equal(catalogue_add(cx->arena, catalogue, entry), 0);
    cx->catalogue = catalogue;
    return cx;
}

static void terms_become_sheets_and_columns(void **state)
{
    /* The entry in each language, its Chinese for XML, and each language for a workbook. */
    static const char *const CASES[][5] = {
        {"请写 data=\"site\"", "write data=\"site\"", "请写 data=\"site\"", "请写“数据类型”的值“现场数据”",
         "write “现场数据” under “数据类型”"},
        {"请加上 <goal>…</goal>", "add <goal>…</goal>", "请加上 <goal>…</goal>",
         "请加上“量化目的”（见“基本信息”表）", "add “量化目的” (on the sheet “基本信息”)"},
        {"缺少 {@{0}}", "a factor is missing: give {@{0}}", "缺少 factor", "缺少“排放因子”",
         "a factor is missing: give “排放因子”"},
        {"列入 {@<exclusions>}", "list it in {@<exclusions>}", "列入 exclusions", "列入“排除项”表",
         "list it in the sheet “排除项”"},
        {"请加上 {@mode}：{@mode=road} 或 {@mode=air}", "add {@mode}: {@mode=road} or {@mode=air}, for the road",
         "请加上 mode：road 或 air", "请加上“运输方式”：“公路运输”或“航空运输”",
         "add “运输方式”: “公路运输” or “航空运输”, for the road"},
        {"删除 <use>", "remove <use>", "删除 <use>", "删除“使用”阶段", "remove the stage “使用”"},
        {"{0} 的 {=name} 与 {1}", "{0}, name and {1}", "factor 的 name 与 <use> mass=\"1\"",
         "factor 的 name 与 <use> mass=\"1\"", "factor, name and <use> mass=\"1\""},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const Context *cx = with_entry(format("[case]\nzh  %s\nen  %s\n", CASES[i][0], CASES[i][1]));
        Diagnostic one = {.place = place_of(cx, "material"),
                          .message = MESSAGE(cx, "case", plain("factor"), plain("<use> mass=\"1\""))};
        assert_string_equal(glossary_explain(cx, &one).text.in[LANG_ZH], CASES[i][3]);
        assert_string_equal(glossary_explain(cx, &one).text.in[LANG_EN], CASES[i][4]);
        one.place.file = "other.xml";
        assert_string_equal(glossary_explain(cx, &one).text.in[LANG_ZH], CASES[i][2]);
    }
}

static void a_house_style_with_the_same_words_keeps_their_marks(void **state)
{
    const Context *cx = with_entry("[gwp-missing]\nen  no GWP\n    give gwp and factor-source\n");
    const Diagnostic one = {.place = place_of(cx, "material"), .message = MESSAGE(cx, "gwp-missing", plain("X"))};
    assert_string_equal(glossary_explain(cx, &one).text.in[LANG_EN], "no GWP");
    expect_holds(glossary_explain(cx, &one).hint.in[LANG_EN], "and “因子来源”");
}

static void an_example_in_a_hint_stays_as_it_is(void **state)
{
    const char *said = shell("cd $T && $CFPRESS init fan -o urn.xlsx && $CFPRESS pact urn.xlsx").err;
    expect_holds(said, "such as urn:company:example:company1");
    expect_holds(said, "needs “企业标识（URN）”");
}

/* The hint names <recycling>, whose amount is the 重量 of A.7. */
static void an_attribute_is_named_by_its_own_sheet_whatever_the_hint_names(void **state)
{
    write_bytes("negative.xlsx",
                book_of(with_general("refrigeration", "# A.3 加工过程\n名称|数量|类型\n电|-5 kWh|电力"), ""));
    const char *said = shell("$CFPRESS calc $T/negative.xlsx --lang zh").err;
    expect_holds(said, "A.3 加工过程!B2");
    expect_holds(said, "“单位产品消耗/排放量”的值“-5 kWh”");
    expect_lacks(said, "“重量”");
}

static void what_is_not_stated_points_at_its_empty_cell(void **state)
{
    const char *said =
        shell("$CFPRESS init refrigeration --empty -o $T/e.xlsx --force; $CFPRESS check $T/e.xlsx 2>&1").out;
    expect_holds(said, "(产品制造商): error: not stated: the producer's name");
    expect_holds(said, "(数据起始日期): error: not stated");
    expect_holds(said, "(量化目的): error: not stated");
    expect_lacks(said, "!B4: error");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_entry_of_the_catalogue_keeps_its_xml),
        cmocka_unit_test(every_column_has_a_chinese_heading),
        cmocka_unit_test(what_is_not_stated_points_at_its_empty_cell),
        cmocka_unit_test(terms_become_sheets_and_columns),
        cmocka_unit_test(a_house_style_with_the_same_words_keeps_their_marks),
        cmocka_unit_test(an_example_in_a_hint_stays_as_it_is),
        cmocka_unit_test(an_attribute_is_named_by_its_own_sheet_whatever_the_hint_names),
    };
    return RUN(tests);
}
