/* The table of translations, and the command that fills it. */
#include "support/books.h"
#include "support/signing.h"

#include "exchange/workbook/import.h"
#include "study/factors/english.h"

#include <jansson.h>

#define PANEL(more) "<material name='前面板' amount='1 kg' factor='2 kgCO2e/kg' " more "/>"

static const char *study_with(const char *lines, const char *rows)
{
    return format("<inventory version='1' standard='fan'><goal>改进\n产品</goal>"
                  "<raw-materials source='甲厂台账'>%s</raw-materials><translations>%s</translations></inventory>",
                  lines, rows);
}

static void the_table_serves_every_place_but_one_with_its_own_twin(void **state)
{
    const Ledger *ledger =
        assessed(study_with(PANEL("") PANEL("name-en='Fascia'") PANEL("part='前面板'"),
                            "<text zh='前面板' en='Front panel'/><text zh='改进产品' en='To improve'/>"
                            "<text zh='甲厂台账' en='Log of plant A'/><text zh='未译'/>"))
            ->ledger;
    assert_string_equal(ledger->items.items[0]->name.in[LANG_EN], "Front panel");
    assert_string_equal(ledger->items.items[0]->name.in[LANG_ZH], "前面板");
    assert_string_equal(ledger->items.items[1]->name.in[LANG_EN], "Fascia");
    assert_string_equal(node_text(ledger->items.items[2]->node, "part").in[LANG_EN], "Front panel");
    assert_string_equal(node_text(ledger->items.items[2]->node, "source").in[LANG_EN], "Log of plant A");
    assert_string_equal(node_content(node_child(ledger->inventory->root, "goal")).in[LANG_EN], "To improve");
}

static void two_translations_of_one_text_are_an_error(void **state)
{
    Context *cx = fresh();
    assert_null(assess(cx, study_with(PANEL(""), "<text zh='前面板' en='A'/><text zh='前面板' en='B'/>")));
    expect_holds(said(cx), "“前面板” is translated in two ways: “A” and “B”");
    assessed(study_with(PANEL(""), "<text zh='前面板'/><text zh='前面板' en='A'/><text zh='前面板' en='A'/>"));
}

static void the_glossary_says_all_of_a_name_or_nothing(void **state)
{
    static const char *const CASES[][2] = {
        {"前面板", "Front panel"},
        {"室内直流电机 ZW-20", "Indoor DC motor ZW-20"},
        {"右侧板", "Right side panel"},
        {"螺钉（外机）", "Screw (outdoor unit)"},
        {"φ7×0.25 内螺纹", "φ7×0.25 inner-grooved"},
        {"柴油货车，18 t", "Diesel truck, 18 t"},
        {"示例电机厂", NULL},
        {"上海某某钢管有限公司", NULL},
        {"钢板回收。", NULL},
        {"电机前板盖", NULL},
    };
    const EnglishGlossary glossary = english_glossary_load(fresh());
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const char *got = english_of(&glossary, CASES[i][0]).text;
        EXPECT(text_equal(got, CASES[i][1]), "%s gave %s", CASES[i][0], got ? got : "nothing");
    }
    assert_false(english_of(&glossary, "前面板").composed);
    assert_true(english_of(&glossary, "右侧板").composed);
}

static void translate_lists_each_text_once_with_what_is_known(void **state)
{
    write_scratch("old.xml",
                  study_with(PANEL("part='乙件' part-en='Part B'"), "<text zh='前面板' en='Old panel'/>"));
    write_scratch("new.xml", study_with(PANEL("") PANEL("part='乙件'") PANEL("part='丙件' part-en='Part C'")
                                            PANEL("part='丙件'") PANEL("part='底座'") PANEL("part='顶盖'"),
                                        "<text zh='顶盖' en='Lid'/><text zh='已删'/><text zh='留用' en='Kept'/>"));
    const char *account = succeed("cd $T && $CFPRESS translate new.xml --from old.xml --lang en -o en.xml --json");
    json_t *json = json_loads(account, 0, NULL);
    json_t *wanted = json_loads(
        "{\"in_table\": 1, \"from_study\": 1, \"from_earlier\": 2, \"from_glossary\": 1, \"missing\": 2}", 0, NULL);
    EXPECT(json_equal(json_object_get(json, "counts"), wanted), "%s", account);
    json_decref(json);
    json_decref(wanted);
    expect_holds(read_text(scratch("en.xml")), "    <text zh=\"顶盖\" en=\"Lid\"/>\n"
                                               "    <text zh=\"留用\" en=\"Kept\"/>\n"
                                               "    <text zh=\"改进&#10;产品\"/>\n"
                                               "    <text zh=\"甲厂台账\"/>\n"
                                               "    <text zh=\"前面板\" en=\"Old panel\"/>\n"
                                               "    <text zh=\"乙件\" en=\"Part B\"/>\n"
                                               "    <text zh=\"丙件\" en=\"Part C\"/>\n"
                                               "    <!-- Glossary (model-labelled); check it -->\n"
                                               "    <text zh=\"底座\" en=\"Base\"/>\n  </translations>");
    succeed("cd $T && $CFPRESS translate en.xml --lang en -o again.xml && cmp en.xml again.xml");
    assert_int_equal(shell("cd $T && $CFPRESS translate new.xml -o old.xml").status, 2);
    expect_holds(shell("cd $T && echo x >bad.xml && $CFPRESS translate new.xml --from bad.xml -o x.xml").err,
                 "bad.xml");
}

/* Each missing text gets a stand-in, so what is still Chinese afterwards has no way into the table. */
static void a_filled_table_leaves_no_warning_and_changes_no_figure(void **state)
{
    static const char *const EXAMPLES[] = {"fan", "refrigeration", "compressor", "elevator"};
    for (size_t i = 0; i < COUNT_OF(EXAMPLES); i++) {
        const char *path = scratch("chinese.xml");
        succeed("sed -E 's/ ([a-z-]+-)?en=\"[^\"]*\"//g' examples/%s.xml >%s", EXAMPLES[i], path);
        const char *before = shell("$CFPRESS report %s --lang en --markdown -o $T/a.md --force", path).err;
        expect_holds(before, "texts have no English");
        succeed("$CFPRESS translate %s -o $T/t.xlsx --force && cd $T && $CFPRESS import t.xlsx --force && "
                "sed -i -E 's|(<text zh=\"[^\"]*\")/>|\\1 en=\"English\"/>|' t.xml",
                path);
        const Outcome after = shell("cd $T && $CFPRESS report t.xml --lang en --markdown -o b.md --force");
        expect_lacks(after.err, "no English");
        expect_close(assessed(read_text(scratch("t.xml")))->ledger->total, assessed(read_text(path))->ledger->total,
                     path);
    }
}

static void a_models_inventory_has_no_text_of_another_model(void **state)
{
    write_scratch("family.xml",
                  "<inventory version='1' standard='fan'><models><model name='A'>"
                  "<set target='product' attribute='name' value='甲型'/></model><model name='B'/></models>"
                  "<raw-materials>" PANEL("") PANEL("for='B' part='底座'") "</raw-materials></inventory>");
    succeed("cd $T && $CFPRESS translate family.xml -o all.xml && grep -q 'zh=\"甲型\"' all.xml");
    shell("cd $T && $CFPRESS report all.xml --model A -o a.pdf; $CFPRESS extract a.pdf -o a");
    const char *attached = read_text(scratch("a/inventory.xml"));
    expect_holds(attached, "Front panel");
    expect_lacks(attached, "底座");
}

static void an_empty_workbook_has_no_english_column_and_an_old_heading_keeps_its_meaning(void **state)
{
    succeed("cd $T && $CFPRESS init refrigeration --empty --lang zh -o empty.xlsx");
    expect_lacks(texts_of_book(read_bytes("empty.xlsx"), NULL), "（英文）|");
    Context *cx = fresh();
    const Inventory *read =
        workbook_or_xml(cx, "w.xlsx", book_of(with_general("fan", "生产者名称|甲公司\n生产者（英文）|A Ltd"), ""),
                        standards_dialects());
    assert_string_equal(node_code(read->producer, "en"), "A Ltd");
    expect_holds(said_at(cx), "B6 (生产者（英文）): warning: this is the English of the company's profile");
}

static void one_command_confirms_all_accepted_factors(void **state)
{
    write_scratch("accepted.xml", study_with("<material amount='1 kg' factor='玻璃' accepted='玻璃'/>"
                                             "<material amount='2 kg' factor='玻璃' accepted='玻璃'/>",
                                             ""));
    expect_holds(succeed("cd $T && $CFPRESS confirm-factors accepted.xml -o confirmed.xml"),
                 "Factors confirmed: 2");
    expect_lacks(read_text(scratch("confirmed.xml")), "accepted");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_table_serves_every_place_but_one_with_its_own_twin),
        cmocka_unit_test(two_translations_of_one_text_are_an_error),
        cmocka_unit_test(the_glossary_says_all_of_a_name_or_nothing),
        cmocka_unit_test(translate_lists_each_text_once_with_what_is_known),
        cmocka_unit_test(a_filled_table_leaves_no_warning_and_changes_no_figure),
        cmocka_unit_test(a_models_inventory_has_no_text_of_another_model),
        cmocka_unit_test(an_empty_workbook_has_no_english_column_and_an_old_heading_keeps_its_meaning),
        cmocka_unit_test(one_command_confirms_all_accepted_factors),
    };
    return RUN(tests);
}
