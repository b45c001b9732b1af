/* A standard of the user's own, through the commands: from its folder to a PDF that is verified. */
#include "support/support.h"

#define KETTLE " --standards examples/kettle "
#define WASHER "tests/standards/washer"
#define WASH WASHER "/starter.zh.xml"
#define STUDY "examples/kettle/starter.zh.xml"

static double total_of(const char *arguments)
{
    const char *json = succeed("$CFPRESS calc --json %s", arguments);
    return strtod(strstr(json, "\"total\":") + strlen("\"total\":"), NULL);
}

/* (0.75 L × 0.093 ÷ 0.9 × 3 + 0.06) × 365 × 4 = 427.05 kWh in use, and 0.6 kWh in the factory. */
static void the_kettle_is_short_and_gives_its_figure_from_a_workbook(void **state)
{
    assert_true(strtol(succeed("find examples/kettle -type f -exec cat {} + | wc -l"), NULL, 10) < 150);
    const char *book = scratch("kettle.xlsx");
    succeed("$CFPRESS init kettle" KETTLE "-o %s", book);
    expect_close(total_of(format(KETTLE "%s", book)), 3.5 + (427.05 + 0.6) * 0.6205, "the kettle");
    expect_holds(shell("$CFPRESS calc %s", book).err, "kettle");
    succeed("sed 's/90%%/9%%/' " STUDY " >%s", scratch("slip.xml"));
    expect_holds(shell("$CFPRESS check" KETTLE "%s", scratch("slip.xml")).out,
                 "the efficiency is 9%, outside the usual 60 to 98%");
}

static void a_standard_without_sheets_or_starter_has_a_workbook(void **state)
{
    const char *folder = scratch("bare");
    succeed("cp -r examples/kettle %s && rm %s/starter.zh.xml", folder, folder);
    succeed("$CFPRESS init kettle --standards %s -o %s/empty.xlsx", folder, folder);
    expect_holds(succeed("unzip -p %s/empty.xlsx xl/workbook.xml", folder), "烧水耗电");
    expect_holds(succeed("unzip -p %s/empty.xlsx xl/sharedStrings.xml", folder), ">额定容积");
}

static void each_copy_gives_what_its_original_gives(void **state)
{
    const Dialects dialects = standards_dialects();
    const char *folder = scratch("copies");
    for (size_t i = 0; i < dialects.count; i++) {
        const char *id = dialects.items[i]->id, *own = format("%s/%s", folder, id);
        succeed("$CFPRESS standard %s --as new-%s -o %s", id, id, own);
        succeed("$CFPRESS init new-%s --standards %s -o %s.xlsx", id, folder, own);
        expect_close(total_of(format("%s.xlsx --standards %s", own, own)),
                     total_of(format("templates/workbook/%s.zh.xml", id)), id);
        for (Lang lang = 0; lang < LANG_COUNT; lang++)
            succeed("$CFPRESS report %s.xlsx --standards %s --markdown --samples 100 --lang %s -o %s-%s.md", own,
                    own, lang_code(lang), own, lang_code(lang));
    }
}

/* The starter's fan takes 0.5 kWh a day for five years. */
static void a_copy_is_changed_and_no_other_standard_is(void **state)
{
    const char *own = scratch("fan-2026"), *fan = "templates/workbook/fan.zh.xml";
    const double before = total_of(fan);
    succeed("$CFPRESS standard fan --as fan-2026 -o %s && sed -i 's/\"180\"/\"200\"/' %s/standard.xml", own, own);
    expect_close(total_of(format("%s/starter.zh.xml --standards %s", own, own)), before + 0.5 * 20 * 5 * 0.6205,
                 "200 days");
    expect_holds(shell("$CFPRESS standard fan --as fan-2026 -o %s", own).err, "is there already");
    expect_holds(shell("$CFPRESS standard fan --as microwave -o %s", scratch("none")).err, "cannot have it");

    const char *heat = "<manufacturing><heat amount='1 GJ'/></manufacturing>";
    succeed("sed -i 's/,110,/,90,/' %s/factors/heat.csv", own);
    const char *new = write_scratch("new.xml", inventory("fan-2026", "", "", heat)),
               *old = write_scratch("old.xml", inventory("fan", "", "", heat));
    expect_close(total_of(format("%s --standards %s", new, own)), 90, "its own table");
    expect_close(total_of(format("%s --standards %s", old, own)), 110, "the built-in table");
    succeed("$CFPRESS report %s --standards %s -o %s.pdf && $CFPRESS verify --allow-unsigned --strict %s.pdf", fan,
            own, old, old);
    succeed("$CFPRESS report %s/starter.zh.xml --standards %s -o %s.pdf", own, own, new);
    succeed("$CFPRESS verify --allow-unsigned --strict --standards %s %s.pdf", own, new);
}

static void a_file_is_complete_only_with_the_same_folder(void **state)
{
    const char *other = scratch("other");
    succeed("cp -r examples/kettle %s && sed -i 's/\\* 365/* 36/' %s/standard.xml", other, other);
    static const char *const COMMANDS[] = {"report", "declare"};
    for (size_t i = 0; i < COUNT_OF(COMMANDS); i++) {
        const char *pdf = scratch(format("%s.pdf", COMMANDS[i]));
        succeed("$CFPRESS %s " STUDY KETTLE "-o %s", COMMANDS[i], pdf);
        expect_holds(succeed("pdftotext %s - | tr -d '\\n '", pdf), "出具方自备的标准定义");
        const char *alone = succeed("$CFPRESS verify --allow-unsigned --json %s", pdf);
        expect_holds(alone, "own-standard-unseen");
        expect_holds(alone, "own-standard-pages");
        assert_int_not_equal(shell("$CFPRESS verify --allow-unsigned --strict %s", pdf).status, 0);
        const Outcome differing = shell("$CFPRESS verify --allow-unsigned --strict --standards %s %s", other, pdf);
        assert_int_not_equal(differing.status, 0);
        expect_holds(differing.out, "in standard.xml");
        expect_holds(succeed("$CFPRESS verify --allow-unsigned --json" KETTLE "%s", pdf), "own-standard-same");
    }
    expect_holds(succeed("$CFPRESS verify --allow-unsigned --json %s", scratch("report.pdf")), "figures-agree");
    succeed("$CFPRESS verify --allow-unsigned --strict" KETTLE "%s", scratch("report.pdf"));
}

static void a_faulty_sheet_is_an_error_with_its_row(void **state)
{
    const char *folder = scratch("sheets");
    succeed("cp -r examples/kettle %s && printf 'kind,what,unit,zh,en\\nuse,nothing,,,\\n' >%s/sheets.csv", folder,
            folder);
    const Outcome outcome = shell("$CFPRESS calc " STUDY " --standards %s", folder);
    assert_int_equal(outcome.status, 2);
    expect_holds(outcome.err, "sheets.csv:2: error: this row cannot be read");
}

static const char *report_of(const char *study, const char *folder, const char *lang)
{
    const char *page = scratch("report.md");
    succeed("$CFPRESS report %s --standards %s --markdown --samples 100 --lang %s -o %s", study, folder, lang,
            page);
    return succeed("tr -d '\\\\' <%s | sed 's/&nbsp;/ /g; s/\xC2\xA0/ /g'", page);
}

static void expect_none_of(const char *text, const char *parts)
{
    const Strings list = text_split(fresh()->arena, parts, '|');
    EACH(const char *, part, list)
        EXPECT(!strstr(text, *part), "\"%s\" is there: %.200s", *part, strstr(text, *part));
}

/* A copy of the washer, changed by a command that is run in its folder. */
static const char *washer_with(const char *change)
{
    const char *folder = scratch("washer");
    succeed("rm -rf %s && cp -r " WASHER " %s && cd %s && %s", folder, folder, folder, change);
    return folder;
}

static Outcome washer_computed_with(const char *change)
{
    return shell("$CFPRESS calc " WASH " --standards %s", washer_with(change));
}

static void a_standard_without_a_template_prints_its_own_definition(void **state)
{
    const char *chinese = report_of(WASH, WASHER, "zh"), *english = report_of(WASH, WASHER, "en");
    expect_none_of(chinese, "5.3.2|9.2|附录 A|附录 C|tag{|(—)");
    expect_none_of(english, "5.3.2|9.2|annex A|annex C|tag{|(—)|as the standard requires");
    expect_holds(english, "1. What is left out is small (4.4).");
    expect_holds(english, "| Drum: | Front-loading |");
    expect_holds(english, "Cotton (Share: 60%; Energy per cycle: 0.8 kWh)");
    expect_holds(english, "| 88 | m³ | Water per cycle: 50 L |");
    expect_holds(english, "50 L × 220 × 8 a = 88 m³ | 0.25 kgCO₂e/m³ | (A.2) | 22.0000 |");
    expect_holds(report_of(WASH, washer_with("sed -i /cutoff-item/d standard.xml"), "en"),
                 "lists no cut-off criteria");
}

static void a_template_cannot_print_the_clauses_of_another_standard(void **state)
{
    const Outcome outcome =
        washer_computed_with("mkdir templates && printf '\\n{{> parts/appliance-opening}}' >templates/report.md");
    assert_int_equal(outcome.status, 2);
    expect_holds(outcome.err, "report.md:2: error: parts/appliance-opening prints the clauses");
}

static void what_no_step_has_shown_is_false(void **state)
{
    const char *folder = washer_with("mkdir templates && echo '{{#details.use}}{{cycles}} cycles{{/details.use}}"
                                     "{{^details.use}}no use{{/details.use}}' >templates/report.md");
    succeed("sed '/<washer-use/,/<.washer-use>/d' " WASH " >%s", scratch("unused.xml"));
    expect_holds(report_of(WASH, folder, "en"), "220 cycles");
    expect_holds(report_of(scratch("unused.xml"), folder, "en"), "no use");
}

static void a_written_out_template_follows_its_definition(void **state)
{
    const char *fan = scratch("fan-200"), *oven = scratch("oven-3");
    succeed("$CFPRESS standard fan --as fan-200 -o %s && sed -i 's/\"180\"/\"200\"/; /rule=\"cutoff-mass/d; "
            "s/\"5.3.2\"/\"7.7\"/' %s/standard.xml",
            fan, fan);
    const char *page = report_of(format("%s/starter.en.xml", fan), fan, "en");
    expect_holds(page, "by 200 days a year");
    expect_holds(page, "0.5 times 200 times 5 = 500");
    expect_holds(page, "(7.7).");
    expect_none_of(page, "180 days|clause 5.3.2|of the gross mass");
    succeed("$CFPRESS standard microwave --as oven-3 -o %s && sed -i 's/\"cookings\" value=\"2\"/\"cookings\" "
            "value=\"3\"/; s/\"365\"/\"300\"/' %s/standard.xml",
            oven, oven);
    page = report_of(format("%s/starter.en.xml", oven), oven, "en");
    expect_holds(page, "3 times a day for 5 min");
    expect_holds(page, "frac{ 15 }{60} times 300");
    expect_none_of(page, "times 365");
}

/* (60% × 0.8 + 40% × 0.15) × 220 × 8 = 950.4 kWh at 0.5, and 88 m³ at 0.25. */
static void choices_and_children_go_through_a_workbook(void **state)
{
    const char *book = scratch("washer.xlsx");
    for (int labelled = 0; labelled < 2; labelled++) {
        const char *folder = washer_with(labelled ? "true" : "sed -i '/^.choice/,+2d' words.txt");
        succeed("$CFPRESS export " WASH " --standards %s -o %s --force", folder, book);
        expect_close(total_of(format("%s --standards %s", book, folder)), 475.2 + 22, "the workbook");
        const char *texts = succeed("unzip -p %s xl/sharedStrings.xml", book);
        expect_holds(texts, labelled ? ">滚筒式<" : ">front<");
        expect_holds(texts, ">单次耗电量/kWh<");
        EXPECT(strstr(texts, "额定洗涤容量/kg") < strstr(texts, "目的和范围"),
               "the capacity is not with the product");
    }
}

static void two_standards_label_one_attribute_differently(void **state)
{
    const char *both = WASHER KETTLE;
    expect_holds(report_of(WASH, both, "zh"), "| 额定洗涤容量： | 10 kg |");
    expect_holds(report_of(STUDY, both, "zh"), "| 额定容积： | 1.5 L |");
}

static void the_record_names_each_figure_by_its_label(void **state)
{
    const char *record = scratch("record.xml");
    succeed("$CFPRESS review " WASH " --standards " WASHER " --lang en -o %s", record);
    expect_holds(read_text(record), "Cotton: Energy per cycle");
    expect_holds(read_text(record), "Cotton (Share: 60%; Energy per cycle: 0.8 kWh)");
}

static void a_fault_of_the_words_is_named(void **state)
{
    static const struct {
        const char *change, *said;
        int status;
    } CASES[] = {
        {"mv words.txt words.txt.txt", "there is no words.txt", 2},
        {"sed -i s/programme.energy/programme.enrgy/ words.txt", "did you mean field.programme.energy?", 0},
        {"sed -i '/^.element.programme/,+2d' words.txt", "add [element.programme] to words.txt", 0},
        {"sed -i '/^en  Drum/d' words.txt", "[field.product.drum] has one language", 0},
        {"sed -i 's/{1}/{2}/' words.txt", "takes 3 arguments, and this step gives 2", 2},
        {"printf '[element.programme.washer]\\nen Again\\n' >>words.txt", "stands twice", 2},
        {"echo stray >>words.txt", "an entry has three lines", 2},
        {"sed -i 's,en  Programme$,en  Wash/dry,' words.txt", "a sheet cannot be called \"Wash/dry\"", 2},
        {"sed -i 's/zh  洗涤程序/zh  基本信息/' words.txt", "a sheet cannot be called \"基本信息\"", 2},
        {"sed -i 's/ container//' standard.xml", "add container to the traits of <washer-use>", 2},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const Outcome outcome = washer_computed_with(CASES[i].change);
        expect_holds(outcome.err, CASES[i].said);
        assert_int_equal(outcome.status, CASES[i].status);
    }
    const char *folder =
        washer_with("sed -i 's/^zh  /zh　/; s/^.element.programme./【element.programme.washer】/' words.txt");
    expect_none_of(shell("$CFPRESS calc " WASH " --standards %s", folder).err, "words.txt");
    expect_holds(report_of(WASH, folder, "zh"), "额定洗涤容量");
}

static void a_missing_folder_is_asked_for_only_where_it_is_needed(void **state)
{
    expect_holds(shell("$CFPRESS calc " WASH).err, "give its folder with --standards");
    const char *pdf = scratch("kept.pdf"), *archive = scratch("kept.db");
    succeed("$CFPRESS report " STUDY KETTLE "--samples 100 -o %s", pdf);
    succeed("$CFPRESS archive add %s --db %s" KETTLE, pdf, archive);
    expect_holds(succeed("$CFPRESS archive list --standard kettle --db %s", archive), "EXAMPLE-001");
    expect_holds(shell("$CFPRESS archive list --standard ketle --db %s", archive).err,
                 "there is no standard ketle");
}

static void the_xsd_describes_types_and_rules(void **state)
{
    const char *folder = scratch("described");
    succeed("$CFPRESS standard general --as described -o %s", folder);
    const char *xsd = read_text(format("%s/standard.xsd", folder));
    expect_holds(xsd, "ratio: 60% or 0.6");
    expect_holds(xsd, "data-period: ");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_kettle_is_short_and_gives_its_figure_from_a_workbook),
        cmocka_unit_test(a_standard_without_sheets_or_starter_has_a_workbook),
        cmocka_unit_test(each_copy_gives_what_its_original_gives),
        cmocka_unit_test(a_copy_is_changed_and_no_other_standard_is),
        cmocka_unit_test(a_file_is_complete_only_with_the_same_folder),
        cmocka_unit_test(a_faulty_sheet_is_an_error_with_its_row),
        cmocka_unit_test(a_standard_without_a_template_prints_its_own_definition),
        cmocka_unit_test(a_template_cannot_print_the_clauses_of_another_standard),
        cmocka_unit_test(what_no_step_has_shown_is_false),
        cmocka_unit_test(a_written_out_template_follows_its_definition),
        cmocka_unit_test(choices_and_children_go_through_a_workbook),
        cmocka_unit_test(two_standards_label_one_attribute_differently),
        cmocka_unit_test(the_record_names_each_figure_by_its_label),
        cmocka_unit_test(a_fault_of_the_words_is_named),
        cmocka_unit_test(a_missing_folder_is_asked_for_only_where_it_is_needed),
        cmocka_unit_test(the_xsd_describes_types_and_rules),
    };
    return RUN(tests);
}
