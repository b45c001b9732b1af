/* A standard of the user's own, through the commands: from its folder to a PDF that is verified. */
#include "support/support.h"

#define KETTLE " --standards examples/kettle "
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
    succeed("$CFPRESS standard fan --as fan-2026 -o %s && sed -i 's/daily \\* 180/daily * 200/' %s/standard.xml",
            own, own);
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

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_kettle_is_short_and_gives_its_figure_from_a_workbook),
        cmocka_unit_test(a_standard_without_sheets_or_starter_has_a_workbook),
        cmocka_unit_test(each_copy_gives_what_its_original_gives),
        cmocka_unit_test(a_copy_is_changed_and_no_other_standard_is),
        cmocka_unit_test(a_file_is_complete_only_with_the_same_folder),
        cmocka_unit_test(a_faulty_sheet_is_an_error_with_its_row),
    };
    return RUN(tests);
}
