/* What the page is told of a file: which study it holds, which files it uses, and its next period. */
#include "support/books.h"
#include "support/serving.h"
#include "support/studies.h"

static FormPart named(const char *key, const char *name, const char *text)
{
    return (FormPart){key, name, bytes_of(text)};
}

static const char *identity_of(FormPart file)
{
    return expect_status(POST("/api/identity", file), 200);
}

static void a_study_is_known_however_faulty_it_is(void **state)
{
    server_start("");
    const char *xml = inventory("fan", "net-mass='heavy'", "", "<misspelt/>");
    expect_holds(identity_of(named("file", "a.xml", xml)), "\"t-1\"");
    const Bytes book =
        book_of(with_general("fan", "# B.1 原材料\n材料名称|质量/kg\n钢|< t=\"e\"><v>#REF!</v>"), "");
    expect_holds(identity_of((FormPart){"file", "a.xlsx", book}), "\"producer\"");

    const char *cut = identity_of(named("file", "a.xml", format("%.60s", xml)));
    expect_holds(cut, "\"is_inventory\": true");
    expect_holds(cut, "\"identity\": null");
    expect_holds(identity_of(named("file", "record.xml", "<review/>")), "\"is_inventory\": false");
    expect_holds(identity_of(named("file", "notes.txt", "notes")), "\"is_inventory\": false");
}

static void a_file_serves_a_name_that_windows_would_show_for_it(void **state)
{
    static const struct {
        const char *name, *serves;
    } CASES[] = {{"照片.jpg", "照片.JPG"},
                 {"照片", "照片.JPG"},
                 {"图片\\照片.jpg", "照片.JPG"},
                 {"照片.png", NULL},
                 {"logo.png", "logo.png"},
                 {"LOGO.JPG", "logo.jpg"},
                 {"logo", NULL}};
    Context *cx = fresh();
    Member members[] = {{.name = "照片.JPG"}, {.name = "logo.png"}, {.name = "logo.jpg"}};
    const NamedFiles files = {.bundle = {.items = members, .count = COUNT_OF(members)}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const Member *found = named_files_member(cx->arena, &files, CASES[i].name);
        EXPECT(text_equal(found ? found->name : NULL, CASES[i].serves), "%s", CASES[i].name);
    }
}

static void a_file_that_only_another_model_names_is_not_unused(void **state)
{
    server_start("");
    const char *xml =
        changed(sound_study("fan"),
                INTO("inventory", "<models><model name='A'/><model name='B'>"
                                  "<set target='product' attribute='image' value='b'/></model></models>"));
    const char *overview =
        expect_status(POST("/api/overview", named("file", "a.xml", xml), named("attachment", "B.png", "x"),
                           named("attachment", "spare.pdf", "x")),
                      200);
    expect_holds(overview, "\"spare.pdf\"");
    expect_lacks(overview, "B.png");
}

static void the_next_period_is_that_of_the_command(void **state)
{
    server_start("");
    succeed("$CFPRESS renew examples/fan.xml --number N --from 2026-01-01 --to 2026-12-31 -o $T/next.xlsx");
    const Reply reply = POST("/api/renew", part_file("file", "examples/fan.xml"), part_text("number", "N"),
                             part_text("from", "2026-01-01"), part_text("to", "2026-12-31"));
    const Bytes wanted = part_file("file", scratch("next.xlsx")).value;
    assert_int_equal(reply.body.size, wanted.size);
    assert_memory_equal(reply.body.data, wanted.data, wanted.size);
    expect_status(POST("/api/renew", part_file("file", "examples/fan.xml"), part_text("number", "N")), 422);
}

static void an_earlier_report_is_tracked_against_a_model(void **state)
{
    server_start("");
    succeed("$CFPRESS report examples/families/fans.xml --model FC-40D -o $T/old.pdf && $CFPRESS renew "
            "examples/families/fans.xml --number N --from 2026-01-01 --to 2026-12-31 -o $T/next.xml");
    const FormPart next = part_file("file", scratch("next.xml")), model = part_text("model", "FC-40D");
    const Reply reply = POST("/api/track", next, model, part_file("earlier", scratch("old.pdf")));
    expect_holds(expect_status(reply, 200), "%PDF");
    expect_holds(reply.head, "Cfpress-Status: 0");
    expect_holds(POST("/api/track", next, model, part_file("earlier", scratch("next.xml"))).head,
                 "Cfpress-Status: 1");
    expect_holds(expect_status(POST("/api/track", next, model, named("earlier", "notes.txt", "notes")), 422),
                 "notes.txt");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_teardown(a_study_is_known_however_faulty_it_is, server_stop),
        cmocka_unit_test(a_file_serves_a_name_that_windows_would_show_for_it),
        cmocka_unit_test_teardown(a_file_that_only_another_model_names_is_not_unused, server_stop),
        cmocka_unit_test_teardown(the_next_period_is_that_of_the_command, server_stop),
        cmocka_unit_test_teardown(an_earlier_report_is_tracked_against_a_model, server_stop),
    };
    return RUN(tests);
}
