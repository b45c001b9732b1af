/* The API against the commands, whose own tests hold their figures. */
#include "support/serving.h"
#include "support/signing.h"

#include <jansson.h>

#define FAN "tests/standards/worked/fan.xml"
#define FANS "examples/families/fans.xml"
#define IN_T "cd $T && $CFPRESS "

static json_t *json_of(Reply reply)
{
    json_t *value = json_loads(expect_status(reply, 200), 0, NULL);
    EXPECT(value, "no JSON: %s", reply.body.data);
    arena_defer(fresh()->arena, (void (*)(void *))json_delete, value);
    return value;
}

static const char *text_at(const json_t *value, const char *path)
{
    const Strings steps = text_split(fresh()->arena, path, '.');
    EACH(const char *const, step, steps)
        value =
            json_is_array(value) ? json_array_get(value, strtoul(*step, NULL, 10)) : json_object_get(value, *step);
    return json_is_string(value) ? json_string_value(value) : "(none)";
}

static void expect_file(Reply reply, const char *name)
{
    expect_status(reply, 200);
    EXPECT(bytes_equal(reply.body, read_bytes(name)), "the answer differs from %s", name);
}

static void write_changed(const char *name, const char *script)
{
    succeed("sed '%s' " FAN " >$T/%s && ! cmp -s " FAN " $T/%s", script, name, name);
}

static void json_is_that_of_the_commands(void **state)
{
    succeed("cp " FAN " " FANS " $T/ && " IN_T "export fan.xml -o book.xlsx --force");
    server_start("");
    static const char *const FILES[] = {"fan.xml", "book.xlsx", "fans.xml"}, *const COMMANDS[] = {"calc", "check"};
    for (size_t file = 0; file < COUNT_OF(FILES); file++)
        for (size_t i = 0; i < COUNT_OF(COMMANDS); i++) {
            const FormPart part = part_file("file", scratch(FILES[file]));
            const char *path = format("/api/%s", COMMANDS[i]);
            const char *command = format(IN_T "%s --json %s", COMMANDS[i], FILES[file]);
            assert_string_equal(expect_status(POST(path, part), 200), succeed("%s", command));
            assert_string_equal(POST(path, part, part_text("lang", "zh")).body.data,
                                succeed("%s --lang zh", command));
        }
    const char *model = text_at(json_of(POST("/api/overview", part_file("file", FANS))), "models.1.model");
    assert_string_equal(POST("/api/calc", part_file("file", FANS), part_text("model", model)).body.data,
                        succeed(IN_T "calc --json fans.xml --model '%s'", model));
    assert_string_equal(GET("/api/factors?q=cold+steel").body.data, succeed("$CFPRESS factors --json cold steel"));
}

static void a_pdf_is_calculated_as_by_the_command(void **state)
{
    succeed("cp " FAN " $T/ && " IN_T "report fan.xml -o whole.pdf && $CFPRESS declare fan.xml -o bare.pdf");
    server_start("");
    static const char *const FILES[] = {"whole.pdf", "bare.pdf"};
    for (size_t i = 0; i < COUNT_OF(FILES); i++)
        assert_string_equal(expect_status(POST("/api/calc", part_file("file", scratch(FILES[i]))), 200),
                            succeed(IN_T "calc --json %s", FILES[i]));
    expect_status(POST("/api/ledger", part_file("file", scratch("bare.pdf"))), 422);
}

/* One worker answers both, so the page's advice must not outlast its job. */
static void the_pages_are_not_told_to_run_commands(void **state)
{
    server_start("-j 1");
    const FormPart empty = part_text("file", "");
    const char *advice = POST("/api/overview", empty, part_text("for-page", "1")).body.data;
    expect_holds(advice, "step 1");
    expect_lacks(advice, "cfpress init");
    expect_holds(POST("/api/calc", empty).body.data, "cfpress init");
    succeed("cat templates/catalogue/*.txt >$T/all.txt && ! grep '^\\[' web/hints.txt | grep -vxFf $T/all.txt");
}

/* One worker makes them all, so none may leave a trace in the next. */
static void documents_are_those_of_the_commands(void **state)
{
    static const char *const CASES[][3] = {
        {"/api/report", "report fan.xml -o want.pdf", "fan.pdf"},
        {"/api/declare?lang=en", "declare fan.xml --lang en -o want.pdf", "fan-declaration-en.pdf"},
        {"/api/report?lang=en", "report fan.xml --lang en -o want.pdf", "fan-en.pdf"},
        {"/api/ledger", "calc fan.xml -o want.xlsx", "fan-ledger.xlsx"},
        {"/api/export", "export fan.xml -o want.xlsx", "fan.xlsx"},
    };
    server_start("-j 1");
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        succeed("cp " FAN " $T/ && rm -f $T/want.* && " IN_T "%s", CASES[i][1]);
        const Reply reply = POST(CASES[i][0], part_file("file", FAN));
        expect_file(reply, strstr(CASES[i][1], "want."));
        expect_holds(reply.head, format("filename=\"%s\"", CASES[i][2]));
        expect_holds(reply.head, "Cfpress-Status: 0\r\n");
    }
    succeed(IN_T "init fan --empty --lang en -o empty.xlsx");
    expect_file(GET("/api/init?standard=fan&empty=1&lang=en"), "empty.xlsx");
    succeed("$CFPRESS report examples/fan.xml -o $T/example.pdf");
    expect_file(POST("/api/report", part_text("example", "fan.xml")), "example.pdf");
}

static void bad_input_gets_422_and_its_place(void **state)
{
    write_changed("bad.xml", "s/gross-mass=\"5.9 kg\"/gross-mass=\"5.9 kWh\"/");
    server_start("");
    static const char *const PATHS[] = {"/api/calc", "/api/check", "/api/report", "/api/declare"};
    for (size_t i = 0; i < COUNT_OF(PATHS); i++) {
        const Reply reply = POST(PATHS[i], part_file("file", scratch("bad.xml")));
        expect_holds(expect_status(reply, 422), "\"place\": \"bad.xml:6\"");
        expect_holds(reply.head, "application/json");
        expect_status(POST(PATHS[i], part_text("file", "")), 422);
    }
    const FormPart fan = part_file("file", FAN);
    expect_status(POST("/api/verify", fan), 422);
    expect_holds(expect_status(POST("/api/calc", part_text("other", "x")), 422), "lacks the field file");
    expect_holds(expect_status(POST("/api/calc", fan, fan), 422), "more than once");
    expect_holds(expect_status(POST("/api/calc", fan, part_text("lang", "fr")), 422), "zh, en");
    expect_holds(expect_status(POST("/api/calc", fan, part_text("model", "\xff")), 422), "not UTF-8");
    expect_holds(expect_status(POST("/api/report", part_file("file", FANS)), 422), "model");
    expect_status(GET("/api/calc"), 405);
    expect_status(GET("/api/nothing"), 404);
    expect_holds(expect_status(GET("/api/archive"), 404), "--db");
}

static void a_draft_comes_with_the_status_of_its_command(void **state)
{
    write_changed("draft.xml", "/<goal>/d");
    assert_int_equal(shell(IN_T "report draft.xml").status, 1);
    server_start("");
    const Reply reply = POST("/api/report", part_file("file", scratch("draft.xml")));
    expect_file(reply, "draft.pdf");
    expect_holds(reply.head, "Cfpress-Status: 1\r\n");
    assert_string_equal(
        text_at(json_of(POST("/api/explain", part_file("file", scratch("draft.pdf")))), "verdict.answer"), "draft");
}

static void the_overview_prints_the_figures_of_the_report(void **state)
{
    server_start("");
    const json_t *overview = json_of(POST("/api/overview", part_file("file", FAN)));
    const char *report = succeed("$CFPRESS report --markdown --lang en " FAN " -o $T/fan.md && cat $T/fan.md");
    expect_holds(report, format("\n%s kgCO", text_at(overview, "study.result_footprint")));
    expect_holds(report, text_at(overview, "study.sources.0.footprint"));
    assert_string_equal(text_at(overview, "study.stages.3.name"), "Use");
    assert_string_equal(text_at(overview, "study.report_number"), "CFP-2026-0003");
    const json_t *broken = json_of(POST("/api/overview", part_text("file", "<inventory")));
    assert_true(json_is_null(json_object_get(broken, "study")));
    assert_string_equal(text_at(broken, "diagnostics.0.severity"), "error");
}

static void a_bill_is_merged_as_the_command_merges_it(void **state)
{
    const FormPart bill = part_file("bill", write_scratch("bom.csv", "名称,材质,数量,重量/kg\n底座,SPCC,4,0.5\n"));
    const FormPart into = part_file("file", FAN), map = part_text("map", "重量/kg=piece-mass"),
                   pick = part_text("pick", "SPCC=冷轧碳钢板卷");
    succeed("cp " FAN " $T/ && " IN_T "import bom.csv --into fan.xml -o fan-bill.xlsx --map %s --pick %s",
            map.value.data, pick.value.data);
    server_start("");
    assert_string_equal(text_at(json_of(POST("/api/bill", bill, into)), "questions.0.answers.0.map"),
                        map.value.data);
    expect_status(POST("/api/bill/workbook", bill, into), 422);
    expect_file(POST("/api/bill/workbook", bill, into, map, pick), "fan-bill.xlsx");
    assert_string_equal(
        text_at(json_of(POST("/api/bill", bill, part_text("standard", "fan"), map)), "lines.0.amount"), "2 kg");
}

static void the_tags_in_a_downloads_name_do_not_pile_up(void **state)
{
    static const char *const CASES[][3] = {
        {"/api/bill/workbook", "fan-bill.xml", "fan-bill.xlsx"},
        {"/api/bill/workbook", "fan-bill (2).xml", "fan-bill.xlsx"},
        {"/api/bill/workbook", "fan-replies-bill-confirmed.xml", "fan-bill.xlsx"},
        {"/api/bill/workbook", "fan-billing.xml", "fan-billing-bill.xlsx"},
        {"/api/confirm-factors", "fan-confirmed-bill.xml", "fan-confirmed.xlsx"},
        {"/api/translate/workbook", "fan-en.xml", "fan-en.xlsx"},
        {"/api/renew", "fan-CFP-2026-0003-bill.xml", "fan-N-27.xlsx"},
    };
    const FormPart bill = part_file("bill", write_scratch("bom.csv", "名称,材质,数量,单重/kg\n底座,SPCC,4,0.5\n"));
    server_start("");
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const FormPart file = part_file("file", write_scratch(CASES[i][1], read_text(FAN)));
        const Reply reply = text_equal(CASES[i][0], "/api/renew")
                                ? POST(CASES[i][0], file, part_text("number", "N-27"),
                                       part_text("from", "2026-01-01"), part_text("to", "2026-12-31"))
                                : POST(CASES[i][0], file, bill);
        expect_status(reply, 200);
        expect_holds(reply.head, format("UTF-8''%s\r", CASES[i][2]));
    }
}

/* CFP-2026-0003 stands, CFP-OLD is withdrawn, and absent.pdf is signed but not entered. */
static void make_register(void)
{
    if (file_exists(scratch("a.db")))
        return;
    make_keys();
    write_changed("old.xml", "s/CFP-2026-0003/CFP-OLD/");
    succeed(
        "cp " FAN " $T/ && cd $T && issue() { $CFPRESS \"$@\" --key ec.key --cert ec.pem --role seal; } && "
        "issue report fan.xml -o good.pdf && issue declare old.xml -o old.pdf && issue declare fan.xml -o absent.pdf && "
        "$CFPRESS declare fan.xml -o unsigned.pdf && $CFPRESS archive add --db a.db good.pdf old.pdf " TRUST
        " && $CFPRESS archive withdraw --db a.db CFP-OLD --reason 'a meter was misread'");
}

/* A verdict names the second at which it was reached. */
static const char *without_times(const char *json)
{
    return succeed("sed 's/T[0-9:]*Z//g' %s", write_scratch("verdicts.json", json));
}

static void documents_are_verified_and_explained(void **state)
{
    make_register();
    succeed(
        "cd $T && sed 's/CFP-2026-0003/CFP-2026-0004/' good.pdf >changed.pdf; head -c 3000 good.pdf >cut.pdf; { cat good.pdf; printf x; } >longer.pdf");
    static const char *const CASES[][6] = {
        {"good.pdf", "verified", "trusted", "unchanged", "follow", "stands"},
        {"old.pdf", "ended", "trusted", "unchanged", "no-data", "withdrawn"},
        {"absent.pdf", "unregistered", "trusted", "unchanged", "no-data", "absent"},
        {"unsigned.pdf", "unsigned", "unsigned", "unsigned", "no-data", "absent"},
        {"changed.pdf", "failed", "unproven", "changed", NULL, "absent"},
        {"longer.pdf", "failed", "unread", "changed", "unread", "absent"},
        {"cut.pdf", "foreign", NULL, NULL, "foreign", "absent"},
    };
    static const char *const KEYS[] = {NULL, "verdict", "issuer", "unchanged", "figures", "stands"};
    server_start("--db a.db --trust authority.pem");
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const FormPart pdf = part_file("file", scratch(CASES[i][0]));
        const json_t *explained = json_of(POST("/api/explain", pdf));
        for (size_t key = 1; key < COUNT_OF(KEYS); key++)
            if (CASES[i][key])
                assert_string_equal(text_at(explained, format("%s.answer", KEYS[key])), CASES[i][key]);
        if (i < 2)
            assert_string_equal(without_times(expect_status(POST("/api/verify", pdf), 200)),
                                without_times(shell(IN_T "verify --json --db a.db " TRUST " %s", CASES[i][0]).out));
    }
    server_stop(state);
    server_start("");
    const json_t *untrusted = json_of(POST("/api/explain", part_file("file", scratch("good.pdf"))));
    assert_string_equal(text_at(untrusted, "verdict.answer"), "untrusted");
    assert_string_equal(text_at(untrusted, "stands.answer"), "unasked");
}

static void the_register_is_read_as_the_commands_read_it(void **state)
{
    make_register();
    server_start("--db a.db");
    assert_string_equal(GET("/api/archive").body.data, succeed(IN_T "archive list --json --db a.db"));
    assert_string_equal(GET("/api/archive?q=old").body.data, succeed(IN_T "archive list --json --db a.db old"));
    assert_string_equal(GET("/api/archive?q=%27%20OR%201--").body.data, "[]\n");
    assert_string_equal(GET("/api/archive/show?number=CFP-OLD").body.data,
                        succeed(IN_T "archive show --json --db a.db CFP-OLD"));
    expect_file(GET("/api/archive/get?number=CFP-OLD&id=2"), "old.pdf");
    expect_status(GET("/api/archive/get?number=CFP-OLD&id=1"), 422);
    expect_status(POST("/api/archive", part_text("q", "x")), 405);
}

static void the_public_learns_a_standing_and_no_more(void **state)
{
    make_register();
    succeed("cp $T/a.db $T/public.db");
    server_start("--public --db public.db");
    static const char *const CLOSED[] = {"/register",
                                         "/api/archive",
                                         "/api/archive/show?number=CFP-OLD",
                                         "/api/archive/get?number=CFP-OLD",
                                         "/api/factors",
                                         "/api/init?standard=fan"};
    for (size_t i = 0; i < COUNT_OF(CLOSED); i++)
        expect_status(GET(CLOSED[i]), 404);
    expect_status(POST("/api/report", part_file("file", FAN)), 404);
    expect_status(POST("/api/verify", part_file("file", scratch("old.pdf"))), 200);
    expect_holds(expect_status(GET("/"), 200), "assets/check.js");

    const Reply by_number = GET("/api/standing?q=CFP-OLD");
    assert_string_equal(text_at(json_of(by_number), "documents.0.status"), "withdrawn");
    assert_string_equal(GET("/api/standing?q=cfp%EF%BC%8Dold").body.data, by_number.body.data);
    static const char *const PRIVATE[] = {"FS-40", "sha256", "footprint"};
    const Reply by_hash = GET(format("/api/standing?q=%s", succeed("sha256sum $T/old.pdf | head -c 64")));
    for (size_t i = 0; i < COUNT_OF(PRIVATE); i++) {
        expect_lacks(by_number.body.data, PRIVATE[i]);
        expect_holds(by_hash.body.data, PRIVATE[i]);
    }
    expect_lacks(by_hash.body.data, "misread");
    const char *inventory_hash = succeed("sha256sum $T/old.xml | head -c 64");
    assert_string_equal(
        text_at(json_of(GET(format("/api/standing?q=CFP-OLD+SHA-256+%s", inventory_hash))), "documents.0.model"),
        "FS-40");
    const char *const GUESSES[] = {"CFP", "FS-40", "%25", succeed("sha256sum $T/old.pdf | head -c 15")};
    for (size_t i = 0; i < COUNT_OF(GUESSES); i++)
        expect_holds(GET(format("/api/standing?q=%s", GUESSES[i])).body.data, "\"documents\": []");

    succeed("rm $T/public.db");
    expect_lacks(expect_status(GET("/api/standing?q=CFP-OLD"), 500), "public.db");
}

/* Decides every point of the fan's record, and returns the record. */
static FormPart fill_record(const char *name, const char *conclusion, const char *until)
{
    succeed(
        "cp " FAN " $T/ && " IN_T "review fan.xml -o blank.xml && sed 's/ body=\"\"/ body=\"Body\"/; "
        "s/ date=\"\"/ date=\"2026-03-20\"/; s/valid-until=\"\"/valid-until=\"%s\"/; s/assurance=\"\"/assurance=\"limited\"/; "
        "s/conclusion=\"\"/conclusion=\"%s\"/; s/name=\"\"/name=\"Reviewer\"/; "
        "s/decision=\"\" reason=\"\"/decision=\"%s\" reason=\"Seen\"/' blank.xml >%s",
        until, conclusion, text_equal(conclusion, "fail") ? "not-met" : "met", name);
    return part_file("review", scratch(name));
}

static void a_record_gives_the_documents_of_the_commands(void **state)
{
    const FormPart fan = part_file("file", FAN), record = fill_record("record.xml", "pass", "2099-01-01");
    succeed(IN_T "review fan.xml -o blank.xlsx && $CFPRESS review fan.xml --from record.xml -o carried.xlsx && "
                 "$CFPRESS statement fan.xml --review record.xml -o statement.pdf && "
                 "$CFPRESS report fan.xml --review record.xml -o reviewed.pdf");
    server_start("");
    expect_file(POST("/api/review", fan), "blank.xlsx");
    expect_file(POST("/api/review", fan, part_file("from", scratch("record.xml"))), "carried.xlsx");
    expect_file(POST("/api/statement", fan, record), "statement.pdf");
    expect_file(POST("/api/report", fan, record), "reviewed.pdf");
    expect_status(POST("/api/statement", fan), 422);
    expect_status(POST("/api/statement", fan, part_file("review", scratch("blank.xml"))), 422);
}

static void a_statement_that_fails_or_has_expired_is_not_shown_as_sound(void **state)
{
    static const char *const CASES[][3] = {
        {"pass", "2099-01-01", "in-part"}, {"fail", "", "rejected"}, {"pass", "2026-03-21", "ended"}};
    make_keys();
    server_start("--trust authority.pem");
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        fill_record("record.xml", CASES[i][0], CASES[i][1]);
        succeed(IN_T "statement fan.xml --review record.xml -o s%zu.pdf --key ec.key --cert ec.pem --role seal", i);
        const Reply reply = POST("/api/explain", part_file("file", scratch(format("s%zu.pdf", i))));
        assert_string_equal(text_at(json_of(reply), "verdict.answer"), CASES[i][2]);
    }
}

static void pact_is_that_of_the_command_and_warnings_can_be_had(void **state)
{
    write_changed(
        "urn.xml",
        "s/<producer /&urn=\"urn:example:b\" /; s/<product /&urn=\"urn:example:c\" fossil-carbon=\"1 kgC\" /");
    succeed(IN_T "pact urn.xml -o urn.json");
    server_start("");
    expect_file(POST("/api/pact", part_file("file", scratch("urn.xml"))), "urn.json");
    expect_holds(expect_status(POST("/api/pact", part_file("file", FAN)), 422), "urn");
    expect_holds(expect_status(POST("/api/pact", part_text("example", "motor.xml")), 200), "product-id:PM-90");

    succeed(IN_T "init fan -o starter.xml");
    const FormPart starter = part_file("file", scratch("starter.xml"));
    expect_lacks(POST("/api/calc", starter).head, "Cfpress-Warnings: 0");
    const json_t *warned = json_of(POST("/api/calc", starter, part_text("warnings", "1")));
    expect_holds(shell(IN_T "calc --json starter.xml").err, text_at(warned, "diagnostics.0.text"));
}

static void a_suppliers_file_comes_as_an_attachment(void **state)
{
    make_keys();
    write_changed("buyer.xml",
                  "s|</raw-materials>|<component name=\"Motor\" count=\"1\" report=\"parts/motor.pdf\"/>&|");
    succeed("cp examples/motor.xml $T/ && cd $T && mkdir parts && "
            "$CFPRESS declare motor.xml -o parts/motor.pdf --key ec.key --cert ec.pem --role seal");
    const FormPart buyer = part_file("file", scratch("buyer.xml")),
                   motor = part_file("attachment", scratch("parts/motor.pdf"));
    server_start("--trust authority.pem");
    expect_holds(expect_status(POST("/api/calc", buyer), 422), "not sent");
    assert_string_equal(expect_status(POST("/api/calc", buyer, motor), 200),
                        succeed(IN_T "calc --json buyer.xml " TRUST));
    server_stop(state);
    server_start("");
    assert_string_equal(POST("/api/calc", buyer, motor).body.data, succeed(IN_T "calc --json buyer.xml"));
}

static void every_example_on_the_page_computes(void **state)
{
    static const char MARK[] = "data-example=\"";
    server_start("");
    size_t count = 0;
    for (const char *at = GET("/").body.data; (at = strstr(at, MARK)); count++) {
        at += strlen(MARK);
        const Reply reply =
            POST("/api/check", part_text("example", text_copy(fresh()->arena, at, strcspn(at, "\""))));
        expect_holds(reply.head, "Cfpress-Status: 0\r\n");
    }
    assert_true(count >= 9);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_teardown(json_is_that_of_the_commands, server_stop),
        cmocka_unit_test_teardown(documents_are_those_of_the_commands, server_stop),
        cmocka_unit_test_teardown(bad_input_gets_422_and_its_place, server_stop),
        cmocka_unit_test_teardown(a_draft_comes_with_the_status_of_its_command, server_stop),
        cmocka_unit_test_teardown(the_overview_prints_the_figures_of_the_report, server_stop),
        cmocka_unit_test_teardown(a_bill_is_merged_as_the_command_merges_it, server_stop),
        cmocka_unit_test_teardown(the_tags_in_a_downloads_name_do_not_pile_up, server_stop),
        cmocka_unit_test_teardown(documents_are_verified_and_explained, server_stop),
        cmocka_unit_test_teardown(the_register_is_read_as_the_commands_read_it, server_stop),
        cmocka_unit_test_teardown(a_pdf_is_calculated_as_by_the_command, server_stop),
        cmocka_unit_test_teardown(the_pages_are_not_told_to_run_commands, server_stop),
        cmocka_unit_test_teardown(the_public_learns_a_standing_and_no_more, server_stop),
        cmocka_unit_test_teardown(a_record_gives_the_documents_of_the_commands, server_stop),
        cmocka_unit_test_teardown(a_statement_that_fails_or_has_expired_is_not_shown_as_sound, server_stop),
        cmocka_unit_test_teardown(pact_is_that_of_the_command_and_warnings_can_be_had, server_stop),
        cmocka_unit_test_teardown(a_suppliers_file_comes_as_an_attachment, server_stop),
        cmocka_unit_test_teardown(every_example_on_the_page_computes, server_stop),
    };
    return RUN(tests);
}
