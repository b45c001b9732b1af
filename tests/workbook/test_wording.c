/* No message of any catalogue shows XML to someone who filled in a workbook. */
#include "support/books.h"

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
        const Strings lines =
            text_starts(file->path, CATALOGUE_FOLDER) ? text_split(arena, file->data, '\n') : (Strings){0};
        EACH(const char *, line, lines)
            if (**line == '[' && text_ends(*line, "]"))
                PUSH(arena, keys, text_copy(arena, *line + 1, strlen(*line) - 2));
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

static void terms_become_sheets_and_columns(void **state)
{
    static const char *const CASES[][4] = {
        {"请写 data=\"site\"", "write data=\"site\"", "请写“数据类型”的值“现场数据”",
         "write “现场数据” under “数据类型”"},
        {"请加上 <goal>…</goal>", "add <goal>…</goal>", "请加上“量化目的”（见“基本信息”表）",
         "add “量化目的” (on the sheet “基本信息”)"},
        {"缺少 factor", "a factor is missing: give factor", "缺少“排放因子”",
         "a factor is missing: give “排放因子”"},
        {"列入 <exclusions>", "list it in <exclusions>", "列入“排除项”表", "list it in the sheet “排除项”"},
        {"请加上 mode：road、rail 或 air", "add mode: road, rail or air, for the road",
         "请加上“运输方式”：“公路运输”、“铁路运输”或“航空运输”",
         "add “运输方式”: “公路运输”, “铁路运输” or “航空运输”, for the road"},
        {"删除 <use>", "remove <use>", "删除“使用”阶段", "remove the stage “使用”"},
        {"spare part 的 <b> 与 \"name\"", "spare part, <b> and \"name\"", "spare part 的 <b> 与 \"name\"",
         "spare part, <b> and \"name\""},
    };
    Context *cx = with_starter(inventory_dialect(fresh(), (Place){0}, "", "fan", standards_dialects()), LANG_ZH);
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Diagnostic one = {.place = place_of(cx, "material"), .message = {phrase_of(CASES[i][0], CASES[i][1])}};
        assert_string_equal(glossary_explain(cx, &one).text.in[LANG_ZH], CASES[i][2]);
        assert_string_equal(glossary_explain(cx, &one).text.in[LANG_EN], CASES[i][3]);
        one.place.file = "other.xml";
        assert_string_equal(glossary_explain(cx, &one).text.in[LANG_ZH], CASES[i][0]);
    }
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
    };
    return RUN(tests);
}
