#include "support/support.h"

#include "base/resource.h"
#include "document/template/escape.h"
#include "exchange/results/figures.h"

#include <cmark-gfm-core-extensions.h>

static TemplateSource find_partial(Context *cx, const void *templates, Lang lang, const char *name)
{
    return (TemplateSource){name, text_equal(name, "row")    ? "[{{name}}]\n"
                                  : text_equal(name, "loop") ? "{{> loop}}"
                                                             : NULL};
}

static const char *render(Context *cx, const char *text)
{
    Data *data = data_map(cx->arena), *rows = data_set_list(data, "rows");
    data_set_text(data, "name", phrase_of("甲*", "A*"));
    data_set_text(data, "absent", plain(NULL));
    data_set_text(data_add_map(rows), "name", plain("1"));
    data_set_text(data_add_map(rows), "name", plain("2"));
    const MustacheOptions options = {LANG_EN,        escape_markdown,         "n/a",
                                     .strict = true, .inline_partials = true, .find_partial = find_partial};
    return mustache_render(cx, (TemplateSource){"t", text}, data, &options);
}

static void fills_templates(void **state)
{
    static const char *const CASES[][2] = {
        {"{{name}} {{{name}}} {{&name}}{{! no }}", "A\\* A* A*"},
        {"{{absent}}{{#absent}}x{{/absent}}{{^absent}}y{{/absent}}", "n/ay"},
        {"a\n{{#rows}}\n  {{> row}}\n{{/rows}}\nb", "a\n  [1]\n  [2]\nb"},
        {"{{#rows.any}}| {{> row}} |{{/rows.any}}", "| [A\\*] |"},
        {"{{=<% %>=}}<%#name%><%.%><%/name%>{{name}}", "A\\*{{name}}"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++)
        assert_string_equal(render(fresh(), CASES[i][0]), CASES[i][1]);
}

static void a_fault_in_a_template_has_its_line(void **state)
{
    static const char *const CASES[][2] = {
        {"\n\n{{nmae}}", "3: there is no variable nmae (did you mean name?)"},
        {"\n{{^absnt}}x{{/absnt}}", "2: there is no variable absnt"},
        {"{{#rows}}\n{{name.x}}{{/rows}}", "2: there is no variable name.x"},
        {"\n{{name}\n{{name}}", "2: broken tag"},
        {"\n{{#rows}}\n", "2: the section rows is never closed"},
        {"{{#rows}}\n{{/row}}", "2: {{/row}} does not close"},
        {"{{rows}}", "1: rows is not a text"},
        {"\n{{> nothing}}", "2: there is no template nothing"},
        {"{{> loop}}", "nests too deep"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Context *cx = fresh();
        assert_null(render(cx, CASES[i][0]));
        expect_holds(said(cx), CASES[i][1]);
        assert_int_equal(cx->errors, 1);
    }
}

/* The text of a parsed document, with a mark for any structure besides paragraphs and tables. */
static const char *parsed_text(const char *markdown)
{
    cmark_gfm_core_extensions_ensure_registered();
    cmark_parser *parser = cmark_parser_new(0);
    cmark_parser_attach_syntax_extension(parser, cmark_find_syntax_extension("table"));
    cmark_parser_feed(parser, markdown, strlen(markdown));
    cmark_node *tree = cmark_parser_finish(parser);
    cmark_iter *iterator = cmark_iter_new(tree);
    Buffer out = {.arena = fresh()->arena};
    for (cmark_event_type event; (event = cmark_iter_next(iterator)) != CMARK_EVENT_DONE;) {
        cmark_node *node = cmark_iter_get_node(iterator);
        const char *type = cmark_node_get_type_string(node), *literal = cmark_node_get_literal(node);
        if (text_equal(type, "text") || text_equal(literal, "<br>"))
            buffer_add(&out, text_equal(type, "text") ? literal : "\n");
        else if (event == CMARK_EVENT_ENTER && !text_among(type, "document paragraph table table_header table_row"))
            buffer_add(&out, text_equal(type, "table_cell") ? "¦" : "¤");
    }
    cmark_iter_free(iterator);
    cmark_node_free(tree);
    cmark_parser_free(parser);
    return buffer_text(&out);
}

static void any_text_stays_text(void **state)
{
    static const char *const PIECES[] = {
        "|",  "*",     "**", "#",           "<b>", "{{x}}", "![](f)", "[a](b)", "\n",         "\\", "`",  "```",
        "_",  "&amp;", "&",  "<!-- up -->", "-",   "---",   "+",      "=",      "1.",         "2)", "12", ">",
        "~~", "$",     "!",  ":",           " ",   "    ",  "铜",     "a",      "<http://x>", "\\|"};
    uint64_t seed = 1;
    for (int round = 0; round < 4000; round++) {
        Buffer raw = {.arena = fresh()->arena}, escaped = {.arena = raw.arena};
        for (uint32_t n = 1 + random_below(&seed, 5); n; n--)
            buffer_add(&raw, PIECES[random_below(&seed, COUNT_OF(PIECES))]);
        const char *text = text_trim(raw.arena, raw.data, raw.size); /* as the reader gives it */
        escape_markdown(&escaped, text);
        assert_string_equal(parsed_text(format("%s\n", escaped.data ? escaped.data : "")), text);
        assert_string_equal(parsed_text(format("| a | b |\n|-|-|\n| %s | c |\n", buffer_text(&escaped))),
                            format("¦a¦b¦%s¦c", text));
    }
}

static const char *source_code(void)
{
    return succeed("find src standards -type f -exec cat {} + | tr \"'\" '\"'"); /* a formula has single quotes */
}

/* tests/source/ checks the other way round, and the languages. */
static void the_catalogue_has_no_key_twice_and_none_unused(void **state)
{
    Context *cx = fresh();
    const char *code = source_code();
    const Strings keys =
        text_split(cx->arena, succeed("sed -n 's/^\\[\\(.*\\)\\]$/\\1/p' templates/catalogue/*"), '\n');
    assert_true(keys.count > 500);
    Map seen = {0};
    EACH(const char *, key, keys) {
        if (!**key)
            continue;
        const Wording *wording = catalogue_find(cx->catalogue, *key);
        EXPECT(map_add(cx->arena, &seen, *key) && wording, "%s is there twice, or has no text", *key);
        const char *group = text_copy(cx->arena, *key, strcspn(*key, "."));
        EXPECT(strstr(code, format("\"%s\"", *key)) || strstr(code, format("\"%s\",", group)) ||
                   strstr(code, format("\"%s.%%s", group)),
               "%s is not used", *key);
    }
}

static void expect_listed(const char *manual, const Data *data)
{
    if (data->kind != DATA_MAP && data->kind != DATA_LIST)
        return;
    EACH(const DataMember, member, data->members) {
        EXPECT(!member->key || strstr(manual, format("`%s`", member->key)), "docs/template-variables.md lacks %s",
               member->key);
        expect_listed(manual, member->value);
    }
}

static void the_manual_lists_every_variable(void **state)
{
    const char *manual = read_text("docs/template-variables.md");
    const Strings examples = example_paths();
    EACH(const char *, path, examples)
        expect_listed(manual, view_build(fresh(), assessed(read_text(*path)),
                                         &(ViewOptions){.house_style = house_style(),
                                                        .sampling = DEFAULT_SAMPLING,
                                                        .date = {2026, 1, 1}}));
}

static const char *markdown(const char *xml, DocumentKind kind, Lang lang)
{
    Context *cx = fresh();
    const char *text = compose_markdown(
        cx, assessed(xml), &(RenderOptions){kind, lang, {2026, 1, 1}, house_style(), .sampling = DEFAULT_SAMPLING});
    EXPECT(text, "%s", said(cx));
    return text;
}

static void expect_in_order(const char *text, const char *parts)
{
    const Strings list = text_split(fresh()->arena, parts, '/');
    const char *at = text;
    EACH(const char *, part, list) {
        at = strstr(at, *part);
        EXPECT(at, "\"%s\" is missing or out of order", *part);
    }
}

static void each_report_follows_its_form(void **state)
{
    static const char ANNEX_F[] =
        "产品名称：/产品规格型号：/生产者名称：/报告编号：/出具报告机构/盖章/日期：/一、概况/生产者信息/法定代表人/授权人（联系人）/联系电话/企业概况/"
        "产品信息/产品功能/产品介绍/量化方法/依据标准/二、量化目的/三、量化范围/功能单位/系统边界/☑/图 1/取舍准则/时间范围/四、清单分析/数据来源说明/初级数据/次级数据/"
        "分配原则与程序/分配依据/分配程序/清单结果/表 1　/材料名称 | 部件名称 | 质量/运输过程/表 2　/表 3　/表 4　/固体废物/废气/废水/表 5　/分销量 | 运输方式 | 运输工具 | 运输比例/"
        "数据质量评价/五、影响评价/影响类型和特征化因子选择/产品碳足迹结果计算/六、结果解释/结果说明/表 6　/图 2　/假设和局限性说明/改进建议/标准符合性一览";
    static const char *const FORMS[][2] = {
        {"microwave", ANNEX_F},
        {"fan", ANNEX_F},
        {"compressor",
         "报告号：/产品名称：/规格型号：/申请人名称：/制造商名称：/生产厂名称：/一、概况/二、量化目的/三、量化范围/图 1/四、清单分析/数据清单及来源说明/分配原则与程序/"
         "清单结果及计算/数据质量评价/五、影响评价/六、结果解释/表 2　/图 2　/改进建议"},
        {"refrigeration",
         "单位名称/联系人/设备名称/设备编号/计算依据/产品基本信息/制冷剂类型/充注量/目标与范围/计算目标/功能单位/系统边界/各阶段清单分析结果/"
         "原材料获取 | 产品生产 | 使用与维护 | 运输 | 回收与处置/26844.78 | 18.06/生命周期总碳排放量/产品碳排放系数/84.60/核算结论/编制（签章）/审核（签章）/批准（签章）/"
         "表 A.1　/表 A.2　/表 A.3　/表 A.4　/表 A.5　/表 A.6　/表 A.7　"},
        {"boiler",
         "产品名称和描述/、功能单位/产品碳足迹的类型/免责声明/各阶段的描述/取舍准则、排除/数据收集信息/温室气体清单/分配程序/碳足迹计算及影响评价/碳足迹解释/"
         "0.007349 tCO₂e/−0.0820 | −1.12/其他需要说明的情况"},
    };
    for (size_t i = 0; i < COUNT_OF(FORMS); i++)
        expect_in_order(
            markdown(read_text(format("tests/standards/worked/%s.xml", FORMS[i][0])), DOCUMENT_REPORT, LANG_ZH),
            FORMS[i][1]);
}

static void a_reviewer_can_redo_each_line(void **state)
{
    const char *text = markdown(read_text("tests/standards/worked/microwave.xml"), DOCUMENT_REPORT, LANG_ZH);
    expect_holds(
        text,
        "| 3.45 kg × 30% × 1250 km = 1.294 t·km | 0.01 kgCO₂e/(t·km) | [4] 制冷空调设备国标（征求意见稿）表B.4 | (5) | 0.0129 |");
    expect_holds(text, "| 96 万kWh × 5.7 kg ÷ 3726000 kg = 1.4686 kWh | 0.5777 kgCO₂e/kWh |");
    expect_holds(text, "= 1.25 \\times \\frac{ 10 }{60} \\times 365 + 1 \\times 2 \\times 52\n+ 0.0004 \\times");
    expect_holds(text, "飞机运输 | 0.0067 |");
    expect_holds(text, "化石温室气体清除量 | 未量化 |");
}

static void what_was_not_said_is_not_asserted(void **state)
{
    const char *text =
        markdown("<inventory version='1' standard='microwave'><use><electricity amount='1 kWh'/></use></inventory>",
                 DOCUMENT_REPORT, LANG_ZH);
    expect_in_order(
        text,
        "| 产品名称： | 未提供 |/草稿/| 地址： | 未提供 |/二、量化目的\n\n未提供/☐ 原材料获取阶段/☑ 使用阶段/不在系统边界之内");
}

static void a_concentration_is_not_allocated(void **state)
{
    const char *body =
        "<manufacturing><process><allocation own='1' total='1000'/><waste name='VOCs' amount='20 mg/m3' factor='none'/>"
        "<waste name='水' amount='20 t' factor='none'/></process></manufacturing>";
    expect_in_order(markdown(inventory("fan", "", "", body), DOCUMENT_REPORT, LANG_ZH),
                    "| VOCs | 20 | mg/| 水 | 20 | kg |");
}

static void says_when_rounded_stages_do_not_add_up(void **state)
{
    const char *pattern =
        "<raw-materials><material amount='%s kg' factor='1 kgCO2e/kg'/></raw-materials><use><electricity amount='30.004 kWh' factor='1 kgCO2e/kWh'/></use>";
    expect_holds(markdown(inventory("fan", "", "", format(pattern, "10.004")), DOCUMENT_REPORT, LANG_EN),
                 "differs from the sum of the stages");
    expect_lacks(markdown(inventory("fan", "", "", format(pattern, "10")), DOCUMENT_REPORT, LANG_EN),
                 "differs from the sum of the stages");
    const Ledger *tiny = assessed(inventory("fan", "", "", format(pattern, "0.00004")))->ledger;
    assert_string_equal(figures_by_stage(fresh()->arena, tiny, figure_per_unit).stages[STAGE_RAW_MATERIALS],
                        "0.000040");
}

static void an_english_report_has_no_chinese_of_ours(void **state)
{
    static const char *const STANDARDS[] = {"microwave",         "fan",    "compressor", "refrigeration",
                                            "special-equipment", "general"};
    for (size_t i = 0; i < COUNT_OF(STANDARDS); i++) {
        const char *xml = inventory(
            STANDARDS[i], i == 4 ? "category='补偿器' category-en='Expansion joint'" : "", "",
            "<raw-materials><material name='钢' name-en='Steel' amount='1 kg' factor='热轧碳钢'/></raw-materials>"
            "<manufacturing><fuel name='柴油' name-en='Diesel' amount='1 kg'/><electricity amount='1 万kWh' factor='1 kgCO2e/kWh'/></manufacturing>");
        for (DocumentKind kind = DOCUMENT_REPORT; kind <= DOCUMENT_DECLARATION; kind++)
            for (const char *at = markdown(xml, kind, LANG_EN), *here = at; *at; here = at)
                EXPECT(text_next(&at) < 0x3001, "%.60s", here);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(fills_templates),
        cmocka_unit_test(a_fault_in_a_template_has_its_line),
        cmocka_unit_test(any_text_stays_text),
        cmocka_unit_test(the_catalogue_has_no_key_twice_and_none_unused),
        cmocka_unit_test(the_manual_lists_every_variable),
        cmocka_unit_test(each_report_follows_its_form),
        cmocka_unit_test(a_reviewer_can_redo_each_line),
        cmocka_unit_test(what_was_not_said_is_not_asserted),
        cmocka_unit_test(a_concentration_is_not_allocated),
        cmocka_unit_test(says_when_rounded_stages_do_not_add_up),
        cmocka_unit_test(an_english_report_has_no_chinese_of_ours),
    };
    return RUN(tests);
}
