#include "support/books.h"

#include "exchange/workbook/export.h"
#include "exchange/workbook/form.h"
#include "exchange/workbook/import.h"
#include "study/inventory/xml.h"

static int by_text(const void *a, const void *b)
{
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

/* All that a tree says, without the writer of tidy XML. Lines keep their order; other children are sorted. */
static const char *essence(const Node *node)
{
    Arena *arena = fresh()->arena;
    Strings sorted = {0};
    Buffer out = {.arena = arena};
    buffer_format(&out, "<%s [%s] [%s]", node->tag, node->text ? node->text : "",
                  node->comment ? node->comment : "");
    EACH(const Attribute, attribute, node->attributes)
        PUSH(arena, sorted, format(" %s=%s", attribute->name, attribute->text));
    size_t delivery = 0;
    EACH_CHILD(child, node) {
        if (text_among(node->tag, "inventory product") || node_is(child, "allocation"))
            PUSH(arena, sorted, essence(child));
        else if (node_is(child, "reading") ||
                 (node_is(node, "component") && text_among(child->tag, "supplier transport")))
            PUSH(arena, sorted, format("~%04zu%s", delivery++, essence(child)));
        else
            buffer_add(&out, essence(child));
    }
    if (sorted.count)
        qsort(sorted.items, sorted.count, sizeof *sorted.items, by_text);
    EACH(const char *, one, sorted)
        buffer_add(&out, *one);
    buffer_add(&out, ">\n");
    return out.data;
}

static void expect_same(Bytes book, const char *xml)
{
    Context *cx = fresh();
    const char *back = workbook_import(cx, "t.xlsx", book, standards_dialects());
    EXPECT(back, "%s\n%s", said_at(cx), xml);
    EXPECT(text_equal(essence(xml_parse(cx, "a", bytes_of(xml))), essence(xml_parse(cx, "b", bytes_of(back)))),
           "%s\ncame back as\n%s", xml, back);
}

static Bytes exported(const char *xml, Lang lang)
{
    Context *cx = fresh();
    const Inventory *read = inventory_parse(cx, "t.xml", bytes_of(xml), standards_dialects());
    Bytes book;
    EXPECT(read && !cx->errors && workbook_export(cx, read, library(), lang, &book), "%s\n%s", said_at(cx), xml);
    return book;
}

static void every_example_comes_back_whole(void **state)
{
    const Strings examples = example_paths();
    EACH(const char *, path, examples)
        for (Lang lang = 0; lang < LANG_COUNT; lang++) {
            const Bytes book = exported(read_text(*path), lang);
            expect_same(book, read_text(*path));
            Context *cx = fresh();
            workbook_or_xml(cx, "t.xlsx", book, standards_dialects());
            EXPECT(!cx->diagnostics.count, "%s: %s", *path, said_at(cx));
        }
    assert_true(bytes_equal(exported(read_text(examples.items[0]), LANG_ZH),
                            exported(read_text(examples.items[0]), LANG_ZH)));
}

/* LibreOffice opened and saved each of these. Every later release must read them. */
static void stored_workbooks_open_whole(void **state)
{
    Context *cx = fresh();
    Strings paths;
    size_t count = 0;
    assert_true(file_list(cx, "tests/workbook/stored", &paths));
    EACH(const char *, path, paths) {
        Bytes book;
        if (text_ends(*path, ".xlsx") && file_read(cx, *path, (Place){0}, &book) && ++count)
            expect_same(book, read_text(path_with_ending(cx->arena, *path, ".xml")));
    }
    assert_true(count >= 4);
}

typedef struct {
    uint64_t seed;
    Schema schema;
    const Dialect *dialect;
    Buffer out;
    uint32_t density;
    const char *reading; /* an amount that fits the line in hand */
} Grower;

static const char *pick(Grower *g, const char *choices, char separator)
{
    const Strings all = text_split(g->out.arena, choices, separator);
    return all.items[random_below(&g->seed, (uint32_t)all.count)];
}

static const char *any_text(Grower *g)
{
    return pick(
        g,
        "甲|乙|冲压|合计|同上|甲（续）|（续）|注：略|/|无|=1+1|+86|007|304|1.50|12%|2025-01-01|&lt;r&gt;x&lt;/r&gt;|a_x000D_b|&quot;&amp;'|二&#10;行|TRUE|#REF!|材料名称|𠮷😀",
        '|');
}

static const char *value_for(Grower *g, const AttributeSpec *spec)
{
    const char *number = pick(g, "1|2.50|0.001|1,250|1.2E3|３|123456789.123456789", '|');
    switch (spec->type) {
    case VALUE_CHOICE: return text_equal(spec->name, "stage") ? "manufacturing" : pick(g, spec->detail, ' ');
    case VALUE_FLAG: return pick(g, "true false", ' ');
    case VALUE_DATE: return pick(g, "2025-03-01 2025/3/1 2025年3月1日", ' ');
    case VALUE_MONTH: return pick(g, "2025-03 2025/3 2025.10 2025年3月 2025-03-01", ' ');
    case VALUE_NUMBER:
    case VALUE_COUNT: return number;
    case VALUE_GSD: return "1.20";
    case VALUE_PEDIGREE: return "2 1 1 3 2";
    case VALUE_RATIO:
    case VALUE_RATE: return pick(g, "0.5 50% 0.50% 1 100%", ' ');
    case VALUE_MEASURE:
    case VALUE_QUANTITY:
        return format("%s%s%s", number, random_below(&g->seed, 3) ? " " : "",
                      pick(g, spec->detail ? spec->detail : "kg g m2 kWh", ' '));
    case VALUE_FACTOR: return pick(g, "玻璃|304|4.60 kgCO2e|2 kgCO2e/kg|none", '|');
    default:
        /* A heading is no attribute in XML, and a workbook would read it as the attribute that it heads. */
        if (text_equal(spec->name, "attribute"))
            return pick(g, "gross-mass amount image number mode transport.mode 甲 合计 #REF! 007", ' ');
        return text_equal(spec->name, "target") && random_below(&g->seed, 2) ? pick(g, "product report", ' ')
                                                                             : any_text(g);
    }
}

static void grow(Grower *g, const Element *element, Stage stage, size_t depth)
{
    const char *tag = element->spec.tag;
    if (!random_below(&g->seed, 8))
        buffer_add(&g->out, "<!-- 备注 -->");
    buffer_format(&g->out, "<%s", tag);
    const bool metered = schema_takes_readings(tag) && !random_below(&g->seed, 4);
    EACH(const AttributeSpec, spec, element->attributes)
        if (!(metered && text_equal(spec->name, "amount")) &&
            (spec->traits & REQUIRED || text_equal(spec->name, "stage") ||
             random_below(&g->seed, 8) < (text_equal(spec->name, "name") ? 6 : g->density)))
            buffer_format(&g->out, " %s=\"%s\"", spec->name,
                          text_equal(spec->name, "standard")                               ? g->dialect->id
                          : text_equal(tag, "reading") && text_equal(spec->name, "amount") ? g->reading
                          : text_equal(spec->name, "zh")
                              ? format("%s %zu", any_text(g), g->out.size) /* each is translated once */
                              : value_for(g, spec));
    buffer_format(&g->out, ">%s",
                  element->spec.traits & ELEMENT_TEXT && random_below(&g->seed, 4) ? any_text(g) : "");
    if (!text_equal(tag, "reading"))
        g->reading = text_equal(tag, "electricity") ? "1,250 kWh" : "2.50 kg";
    for (size_t left = metered ? 1 + random_below(&g->seed, 3) : 0; left; left--)
        grow(g, schema_element(&g->schema, "reading"), stage, depth + 1);
    LIST(const Element *) fitting = {0};
    EACH(const Element, child, g->schema) {
        if (text_equal(child->spec.tag, "reading") && !text_equal(tag, "add"))
            continue;
        const Stage own = stage_from_tag(child->spec.tag);
        const bool added = text_equal(tag, "add") && *child->spec.parents &&
                           !text_among(child->spec.parents, "inventory scenarios models") &&
                           !text_among("scenario", child->spec.parents);
        if (added ||
            (text_among(tag, child->spec.parents) && (own == STAGE_COUNT || stage_in(own, g->dialect->stages)) &&
             (!child->spec.stages || stage_in(stage, child->spec.stages))))
            if (!child->spec.stages || child->spec.stages & g->dialect->stages)
                PUSH(g->out.arena, fitting, child);
    }
    for (size_t left = fitting.count && depth < 6 ? random_below(&g->seed, depth ? 5 : 40) : 0;
         left && fitting.count; left--) {
        const size_t index = random_below(&g->seed, (uint32_t)fitting.count);
        const Element *child = fitting.items[index];
        if (child->spec.traits & ELEMENT_ONCE)
            fitting.items[index] = fitting.items[--fitting.count];
        grow(g, child, depth ? stage : stage_from_tag(child->spec.tag), depth + 1);
    }
    buffer_format(&g->out, "</%s>\n", tag);
}

static void any_inventory_comes_back_whole(void **state)
{
    const Dialects dialects = standards_dialects();
    const char *more = getenv("ROUND_TRIPS");
    for (uint32_t seed = 0; seed < (more ? strtoul(more, NULL, 10) : 40); seed++) {
        teardown(state);
        Arena *arena = fresh()->arena;
        const Dialect *dialect = dialects.items[seed % dialects.count];
        Grower g = {
            seed, schema_build(arena, (Dialects){&dialect, 1}), dialect, {.arena = arena}, seed % 4 * seed % 9,
            NULL};
        grow(&g, schema_element(&g.schema, "inventory"), STAGE_COUNT, 0);
        if (more)
            file_write(fresh(), "out/round-trip.xml", buffer_bytes(&g.out));
        expect_same(exported(g.out.data, (Lang)(seed / dialects.count % LANG_COUNT)), g.out.data);
    }
}

static void what_a_cell_cannot_hold_is_refused(void **state)
{
    Context *cx = fresh();
    char *text = memset(NEW_ARRAY(cx->arena, char, 40001), 'a', 40000);
    const char *xml = inventory("fan", "", "", format("<use/><limitations>%s</limitations>", text));
    Bytes book;
    assert_false(workbook_export(cx, inventory_parse(cx, "t.xml", bytes_of(xml), standards_dialects()), library(),
                                 LANG_ZH, &book));
    expect_holds(said(cx), "2: a workbook cannot hold this <limitations>");
}

static void every_column_has_a_heading_of_its_own(void **state)
{
    const Dialects dialects = standards_dialects();
    for (size_t i = 0; i < dialects.count; i++) {
        Context *cx = fresh();
        const Forms *forms = forms_load(cx, dialects.items[i]);
        assert_int_equal(cx->errors, 0);
        EACH(Form *const, form, forms->all)
            for (Lang lang = 0; lang < LANG_COUNT; lang++) {
                Map seen = {0};
                EACH(const FormColumn, column, (*form)->columns) {
                    const char *heading = form_heading(cx->arena, column, lang), *group = column->group.in[lang];
                    const char *key =
                        form_key(cx->arena, format("%s%s", group && strstr(heading, "℃") ? group : "", heading));
                    EXPECT(map_add(cx->arena, &seen, key), "%s, %s: %s twice", dialects.items[i]->id,
                           (*form)->name.in[lang], heading);
                    EXPECT(lang != LANG_ZH || strstr(heading, "GWP") || !column->attribute ||
                               !strstr(heading, column->attribute),
                           "%s has no word", heading);
                    EXPECT(!column->note.in[lang] || text_columns(column->note.in[lang]) < 255,
                           "Excel cannot show the note of %s", heading);
                    const Strings codes = forms_choices(forms, *form, column);
                    EACH(const char *, code, codes)
                        EXPECT(phrase_given(forms_word(forms, forms_choice_key(forms, column, *code))),
                               "%s of %s has no word", *code, heading);
                }
            }
    }
}

/* As the standards print them, without their footnote marks. */
static void sheets_begin_with_the_printed_headings(void **state)
{
    static const char *const CASES[][3] = {
        {"microwave", "B.1 原材料", "材料名称|部件名称|质量/kg|供应商|供货比例/(%)|运输方式|运输工具|运输距离/km|"},
        {"fan", "B.2 外购零部件",
         "部件名称|质量 kg|数量 件|碳足迹 kgCO₂e/件|供应商|供货比例/(%)|运输方式|运输工具|运输距离/km|"},
        {"fan", "B.3 能源与资源", "设备/工序/车间|类别|消耗量|单位|"},
        {"fan", "B.4 废弃物", "类别|名称|数量|单位|处理/处置方式|"},
        {"fan", "B.5 分销",
         "分销量|运输方式|运输工具|运输比例|销售区域/销售地点|运输距离/km|能源消耗量（可行时）|"},
        {"compressor", "表1 原材料",
         "材料名称|部件名称|重量（kg）|供应商|供货比例（%）|运输方式|运输工具|运输距离（km）|"},
        {"compressor", "表4 废弃物", "类别|名称|数量|单位|处理方式|"},
        {"refrigeration", "A.2 原材料", "原料名称|型号|所属零部件|重量 kg|运输距离 km|运输方式|"},
        {"refrigeration", "A.3 加工过程",
         "零（部）件名称|加工工艺|投入物质/能源与排放物质类别|单位产品消耗/排放量|单位|"},
        {"refrigeration", "A.7 回收", "材料类型|回收率|分配系数/再利用率|数据来源及填表说明|"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Context *cx = fresh();
        Buffer headings = {.arena = cx->arena};
        const Forms *forms = forms_load(cx, &standard_named(CASES[i][0])->dialect);
        EACH(Form *const, form, forms->all)
            if (text_equal((*form)->name.in[LANG_ZH], CASES[i][1]))
                EACH(const FormColumn, column, (*form)->columns)
                    if (!schema_previous_of(cx->arena, column->attribute)) /* only a renewed workbook has those */
                        buffer_format(&headings, "%s|", form_heading(cx->arena, column, LANG_ZH));
        EXPECT(text_starts(buffer_text(&headings), CASES[i][2]), "%s", buffer_text(&headings));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_example_comes_back_whole),
        cmocka_unit_test(stored_workbooks_open_whole),
        cmocka_unit_test(any_inventory_comes_back_whole),
        cmocka_unit_test(what_a_cell_cannot_hold_is_refused),
        cmocka_unit_test(every_column_has_a_heading_of_its_own),
        cmocka_unit_test(sheets_begin_with_the_printed_headings),
    };
    return RUN(tests);
}
