/* The issuer's own sections and figures: in the report, in the workbook, and under `verify`. */
#include "support/support.h"

#define SECTIONS                                                                                                             \
    "<section title='后记' title-en='Afterword' after='interpretation'><figure image='b.png' caption='乙图'/></section>" \
    "<section title='生产工艺 *1*' after='scope' en='Stamped.'>冲压后喷涂。\n# 再总装。"                       \
    "<figure image='a.png' caption='工艺流程'/>两图之间。<figure image='b.png' caption='车间'/>末段。</section>"

/* The example with these elements, beside its two pictures. */
static const char *study_with(const char *example, const char *sections)
{
    const char *xml = read_text(format("examples/%s.xml", example));
    succeed("cp examples/review/seal.png %s; cp docs/pages/summary.png %s", scratch("a.png"), scratch("b.png"));
    write_scratch("study.xml",
                  format("%.*s%s</inventory>", (int)(strstr(xml, "</inventory>") - xml), xml, sections));
    return scratch("study.xml");
}

static void every_report_has_a_place_after_each_part(void **state)
{
    static const char *const EXAMPLES[] = {"fan", "compressor", "refrigeration", "boiler"};
    static const char *const PARTS[] = {"overview", "goal", "scope", "inventory", "impact", "interpretation"};
    const char *sections = "";
    for (size_t i = 0; i < COUNT_OF(PARTS); i++)
        sections = format("<section title='Own %s' after='%s'/>%s", PARTS[i], PARTS[i], sections);
    for (size_t i = 0; i < COUNT_OF(EXAMPLES) * LANG_COUNT; i++) {
        succeed("\"$CFPRESS\" report %s --markdown --samples 100 --lang %s -o %s",
                study_with(EXAMPLES[i / LANG_COUNT], sections), lang_code(i % LANG_COUNT), scratch("out.md"));
        const char *at = read_text(scratch("out.md"));
        for (size_t k = 0; k < COUNT_OF(PARTS); k++)
            EXPECT((at = strstr(at, format("\n## Own %s\n", PARTS[k]))), "%s lacks %s", EXAMPLES[i / LANG_COUNT],
                   PARTS[k]);
    }
}

static void sections_are_printed_as_text_and_verified(void **state)
{
    const char *pdf = scratch("out.pdf");
    succeed("\"$CFPRESS\" report %s --samples 100 -o %s", study_with("fan", SECTIONS), pdf);
    const char *text = succeed("pdftotext -raw %s - | tr -d ' \\n' | sed 's/　//g'", pdf);
    expect_holds(text, "生产工艺*1*冲压后喷涂。#再总装。");
    expect_holds(text, "附图1工艺流程两图之间。");
    expect_holds(text, "附图2车间末段。");
    expect_holds(text, "附图3乙图");
    assert_true(strstr(text, "生产工艺*1*") < strstr(text, "生产工艺*1*冲压")); /* the contents list it */
    succeed("\"$CFPRESS\" verify %s --allow-unsigned --strict", pdf);
    succeed("\"$CFPRESS\" extract %s -o %s && cmp %s %s", pdf, scratch("taken"), scratch("taken/figure-1.png"),
            scratch("a.png"));
    succeed("\"$CFPRESS\" report %s -o %s && grep -q media/image3.png %s", scratch("study.xml"),
            scratch("out.docx"), scratch("out.docx"));
}

/* Two of these pictures do not fit on one page, so room is left before each, which the text after it could fill. */
static void no_text_passes_a_picture_to_fill_a_page(void **state)
{
    const char *content = "";
    for (int i = 1; i <= 3; i++)
        content = format("%s<figure image='b.png' caption='Shown%d'/>After%d", content, i, i);
    succeed("\"$CFPRESS\" report %s --samples 100 -o %s",
            study_with("fan", format("<section title='T' after='goal'>%s</section>", content)), scratch("out.pdf"));
    assert_string_equal(
        succeed("pdftotext -layout %s - | grep -oE '(Shown|After)[0-9]' | tr -d '\\n'", scratch("out.pdf")),
        "Shown1After1Shown2After2Shown3After3");
}

static void a_workbook_keeps_them(void **state)
{
    const char *xml = study_with("fan", SECTIONS), *book = scratch("study.xlsx");
    succeed("\"$CFPRESS\" export %s -o %s --force", xml, book);
    for (Lang lang = 0; lang < LANG_COUNT; lang++) {
        const char *inputs[] = {xml, book}, *texts[2];
        for (size_t i = 0; i < COUNT_OF(inputs); i++)
            texts[i] = succeed("\"$CFPRESS\" report %s --markdown --samples 100 --quiet --lang %s -o %s && "
                               "grep -E -A5 '生产工艺|后记|Afterword|figure-' %s",
                               inputs[i], lang_code(lang), scratch("out.md"), scratch("out.md"));
        assert_string_equal(texts[0], texts[1]);
        expect_holds(texts[1], lang == LANG_ZH ? "再总装" : "Stamped.");
        expect_holds(texts[1], "工艺流程\n\n两图之间。");
        expect_holds(texts[1], "车间\n\n末段。");
    }
}

static void a_missing_picture_or_place_is_named(void **state)
{
    const Outcome missing = shell(
        "\"$CFPRESS\" check --lang en %s",
        study_with("fan", "<section title='x' after='goal'><figure image='none.png' caption='y'/></section>"));
    assert_int_equal(missing.status, 2);
    expect_holds(missing.err, "cannot read none.png");

    write_scratch("house/en/parts/section.md", "\n");
    const Outcome left_out = shell("\"$CFPRESS\" report %s --lang en --markdown --templates %s -o %s",
                                   study_with("fan", SECTIONS), scratch("house"), scratch("out.md"));
    expect_holds(left_out.err, "“Afterword” is not printed");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_report_has_a_place_after_each_part),
        cmocka_unit_test(sections_are_printed_as_text_and_verified),
        cmocka_unit_test(no_text_passes_a_picture_to_fill_a_page),
        cmocka_unit_test(a_workbook_keeps_them),
        cmocka_unit_test(a_missing_picture_or_place_is_named),
    };
    return RUN(tests);
}
