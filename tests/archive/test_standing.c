/* One answer to whether a document stands, and finding it by what a holder has in hand. The stored archive is of
 * version 2: a reviewed report, a declaration and the statement V-2026-7 that both cite, which was withdrawn. */
#include "support/signing.h"

#include "app/archive.h"
#include "web/standing.h"

#include <sys/wait.h>
#include <unistd.h>

#define RUN_IN "cd $T && $CFPRESS "
#define ARCHIVE RUN_IN "archive "
#define NUMBER "CFP-2026-0003"
#define ON_A_VALID_DAY " --at 2026-06-01"

static int set_up(void **state)
{
    succeed("cp tests/archive/stored/version-2.db $T/stored.db && cp tests/review/stored/0.2/* $T/");
    succeed("cd $T && for kind in report declaration statement; do "
            "$CFPRESS archive get --db stored.db " NUMBER " --kind $kind -o $kind.pdf || exit 1; done && "
            "$CFPRESS archive add --db standing.db report.pdf declaration.pdf statement.pdf");
    return 0;
}

static const char *listed(const char *arguments, const char *key)
{
    json_t *rows = json_loads(succeed(ARCHIVE "list --json %s", arguments), 0, NULL);
    const char *values = "";
    for (size_t i = 0; i < json_array_size(rows); i++) {
        const char *value = json_string_value(json_object_get(json_array_get(rows, i), key));
        values = format("%s%s%s", values, i ? " " : "", value ? value : "-");
    }
    json_decref(rows);
    return values;
}

static const char *verified(const char *pdf, const char *db, int status)
{
    const Outcome outcome = shell(RUN_IN "verify %s --allow-unsigned --db %s" ON_A_VALID_DAY, pdf, db);
    EXPECT(outcome.status == status, "%s: %s%s", pdf, outcome.out, outcome.err);
    return outcome.out;
}

/* What a public server answers, as JSON. */
static const char *looked_up(const char *db, const char *text)
{
    json_t *answer = standing_look_up(fresh(), scratch(db), text, true);
    char *dumped = json_dumps(answer, JSON_COMPACT);
    const char *copy = format("%s", dumped);
    free(dumped);
    json_decref(answer);
    return copy;
}

static void version_2_gives_the_same_answers_before_and_after_it_migrates(void **state)
{
    const char *head = strrchr(succeed(ARCHIVE "verify --db stored.db"), ' ') + 1;
    for (int migrated = 0; migrated < 2; migrated++) {
        assert_string_equal(listed("--db stored.db", "status"), "withdrawn withdrawn withdrawn");
        assert_string_equal(listed("--db stored.db", "cause"), "statement statement -");
        assert_string_equal(listed("--db stored.db v-2026-7 --kind statement", "conclusion"), "pass");
        const char *said = verified("report.pdf", "stored.db", 1);
        expect_holds(said, "the statement that it cites is withdrawn: 示例理由");
        expect_lacks(said, "is valid until");
        expect_lacks(looked_up("stored.db", NUMBER), "示例理由");
        if (!migrated)
            succeed("cmp tests/archive/stored/version-2.db $T/stored.db && " ARCHIVE
                    "add --db stored.db report.pdf");
    }
    assert_int_equal(shell("cmp tests/archive/stored/version-2.db $T/stored.db").status, 1);
    expect_holds(succeed(ARCHIVE "verify --db stored.db --head %.64s", head), "3 files and 7 events");
    succeed(ARCHIVE "get --db stored.db " NUMBER " --evidence -o back && cmp back/record.xml record.xml");
}

static void a_suspension_reaches_what_cites_the_statement_until_it_is_restored(void **state)
{
    succeed("cp $T/standing.db $T/paused.db");
    assert_int_equal(shell(ARCHIVE "restore --db paused.db V-2026-7 --reason r").status, 2);
    succeed(ARCHIVE "suspend --db paused.db V-2026-7 --reason 未接受监督 --public-reason");
    assert_string_equal(listed("--db paused.db" ON_A_VALID_DAY, "status"), "suspended suspended suspended");
    expect_holds(verified("declaration.pdf", "paused.db", 1), "cites is suspended");
    expect_holds(looked_up("paused.db", "V-2026-7"), "未接受监督");
    make_keys();
    succeed(RUN_IN "sign statement.pdf -o sealed.pdf --role seal --key ec.key --cert ec.pem");
    const char *unstored = verified("sealed.pdf " TRUST, "paused.db", 1);
    expect_holds(unstored, "It is suspended");
    expect_lacks(unstored, "does not hold this file");
    succeed(ARCHIVE "add --db paused.db sealed.pdf");
    assert_string_equal(listed("--db paused.db --kind statement" ON_A_VALID_DAY, "status"), "suspended");
    succeed(ARCHIVE "restore --db paused.db " NUMBER " --reason 监督已完成");
    expect_holds(verified("report.pdf", "paused.db", 0), "It stands");
    succeed(ARCHIVE "verify --db paused.db");
}

static const char *answer_on(const char *name, const char *question)
{
    Context *cx = fresh();
    const InputFile pdf = {.name = name, .bytes = read_bytes(name)};
    VerifyResult result;
    assert_true(app_verify(cx, &pdf, &(VerifyRequest){.trust = app_trust(cx, (Strings){0}, (Date){0})}, &result));
    json_t *answers = standing_explain(cx, &pdf, &result, LANG_EN, true);
    const char *answer =
        format("%s", json_string_value(json_object_get(json_object_get(answers, question), "answer")));
    json_decref(answers);
    return answer;
}

static void a_file_that_was_changed_after_signing_is_not_called_unchanged(void **state)
{
    succeed("cd $T && LC_ALL=C sed 's/" NUMBER
            "/CFP-2026-0007/' sealed.pdf >altered.pdf && ! cmp -s sealed.pdf altered.pdf");
    assert_string_equal(answer_on("sealed.pdf", "unchanged"), "unchanged");
    assert_string_equal(answer_on("altered.pdf", "unchanged"), "changed");
    assert_string_equal(answer_on("altered.pdf", "verdict"), "failed");
}

static void a_review_ends_for_every_document_that_states_it(void **state)
{
    assert_string_equal(listed("--db standing.db --at 2028-03-19", "status"), "stands stands stands");
    assert_string_equal(listed("--db standing.db --at 2028-03-20", "status"), "expired expired expired");
    assert_string_equal(listed("--db standing.db --at 2028-03-01 --due 17", "kind"), "");
    assert_string_equal(listed("--db standing.db --at 2028-03-01 --due 18", "kind"), "statement");
    assert_string_equal(listed("--db standing.db --at 2028-03-20 --due 18", "kind"), "");
}

static void two_conclusions_do_not_stand_together(void **state)
{
    succeed(
        RUN_IN
        "review fan.xml --from record.xml -o today.xml && "
        "sed -i 's/decision=\"\" reason=\"\"/decision=\"accepted\" reason=\"r\"/; s/conclusion=\"[a-z]*\"/conclusion=\"fail\"/; "
        "s/ date=\"\\(2026-03-20\\)\\?\"/ date=\"2026-03-19\"/' today.xml && "
        "$CFPRESS report -q fan.xml --review today.xml --samples 100 -o failed.pdf");
    expect_holds(shell(ARCHIVE "add --db both.db failed.pdf statement.pdf").err,
                 "conclusions under this number differ");
    assert_string_equal(listed("--db both.db" ON_A_VALID_DAY, "conclusion"), "fail pass");
    assert_string_equal(listed("--db both.db" ON_A_VALID_DAY, "status"), "superseded stands");
    expect_holds(verified("failed.pdf", "both.db", 1), "a later conclusion");
}

/* Issues the fan's statement from a record in which every point is accepted. `changes` are commands of sed. */
static void issue(const char *study, const char *changes, const char *options)
{
    succeed(RUN_IN
            "review %s --from record.xml -o issued.xml --force && "
            "sed -i 's/decision=\"\" reason=\"\"/decision=\"accepted\" reason=\"r\"/; "
            "s/ date=\"\"/ date=\"2026-03-20\"/; s/valid-until=\"\"/valid-until=\"2028-03-19\"/; "
            "s/conclusion=\"\"/conclusion=\"pass\"/; s/ name=\"\"/ name=\"n\"/; /<visit/d; %s' issued.xml && "
            "$CFPRESS statement -q %s --review issued.xml %s",
            study, changes, study, options);
}

static void a_translation_or_a_new_printing_does_not_revive_a_statement(void **state)
{
    issue("fan.xml", "", "--lang en -o english.pdf");
    issue("fan.xml", "", "-o again.pdf");
    succeed("cd $T && cp standing.db ended.db && cp standing.db held.db");
    succeed(ARCHIVE "withdraw --db ended.db V-2026-7 --reason r");
    const Outcome refused = shell(ARCHIVE "add --db ended.db english.pdf");
    assert_int_equal(refused.status, 1);
    expect_holds(refused.err, "withdrawn for good");
    assert_string_equal(listed("--db ended.db", "status"), "withdrawn withdrawn withdrawn");

    succeed(ARCHIVE "suspend --db held.db V-2026-7 --reason r");
    expect_holds(shell(ARCHIVE "add --db held.db again.pdf --supersede --reason r").err, "is suspended");
    assert_string_equal(listed("--db held.db" ON_A_VALID_DAY, "status"),
                        "suspended suspended superseded suspended");
    succeed(ARCHIVE "restore --db held.db V-2026-7 --reason r");
    assert_string_equal(listed("--db held.db" ON_A_VALID_DAY, "status"), "stands stands superseded stands");
}

#define SUPERSEDING " --supersede --reason r"
#define NUMBERED(number) "s/V-2026-7/" number "/; "
#define ISSUED_ON(day) "s/ date=\"2026-03-20\"/ date=\"" day "\"/; "

/* What `archive add` warns of. It must end with the status. */
static const char *added(const char *db, const char *arguments, int status)
{
    const Outcome outcome = shell(ARCHIVE "add --db %s %s", db, arguments);
    EXPECT(outcome.status == status, "%s: %s", arguments, outcome.err);
    return outcome.err;
}

static const char *statuses(const char *db)
{
    return listed(format("--db %s" ON_A_VALID_DAY, db), "status");
}

/* A copy of the standing archive, in which the statement is suspended or withdrawn. */
static void marked(const char *db, const char *command)
{
    succeed("cp $T/standing.db $T/%s && " ARCHIVE "%s --db %s V-2026-7 --reason 拒绝监督", db, command, db);
}

static void a_suspension_passes_to_a_statement_of_another_number(void **state)
{
    issue("fan.xml", NUMBERED("V-2026-7-R1"), "-o renumbered.pdf");
    static const char *const ENDS_IT[] = {"V-2026-7", "V-2026-7-R1", "ｖ－2026－7－r1", NUMBER};
    for (size_t i = 0; i < COUNT_OF(ENDS_IT); i++) {
        marked("passed.db", "suspend");
        expect_holds(added("passed.db", "renumbered.pdf" SUPERSEDING, 0), "suspended too: 拒绝监督");
        expect_holds(verified("renumbered.pdf", "passed.db", 1), "It is suspended: 拒绝监督");
        succeed(ARCHIVE "restore --db passed.db %s --reason r", ENDS_IT[i]);
        verified("renumbered.pdf", "passed.db", 0);
    }
    expect_lacks(added("passed.db", "again.pdf" SUPERSEDING, 0), "suspended");
    verified("again.pdf", "passed.db", 0);
}

/* The corrected report supersedes the statement, whose successor is added only afterwards. */
static void a_suspension_outlasts_a_correction_of_the_total(void **state)
{
    succeed("cd $T && sed 's/0.5777 kgCO2e/0.6 kgCO2e/' fan.xml >more.xml");
    issue("more.xml", "", "-o more-statement.pdf");
    succeed(RUN_IN "report -q more.xml --review issued.xml --samples 100 -o more.pdf");
    marked("waits.db", "suspend");
    expect_holds(added("waits.db", "more.pdf" SUPERSEDING, 0), "its successor will be too: 拒绝监督");
    assert_string_equal(statuses("waits.db"), "superseded superseded superseded suspended");
    expect_holds(succeed(ARCHIVE "show --db waits.db --json " NUMBER), "its successor will be too");

    succeed("cp $T/waits.db $T/lifted.db && " ARCHIVE "restore --db lifted.db V-2026-7 --reason r");
    assert_string_equal(statuses("lifted.db"), "superseded superseded superseded stands");
    expect_lacks(added("lifted.db", "more-statement.pdf" SUPERSEDING, 0), "suspended");
    assert_string_equal(statuses("lifted.db"), "superseded superseded superseded stands stands");

    expect_lacks(added("waits.db", "more-statement.pdf" SUPERSEDING, 0), "its successor");
    assert_string_equal(statuses("waits.db"), "superseded superseded superseded suspended suspended");
    succeed(ARCHIVE "restore --db waits.db V-2026-7 --reason r && $CFPRESS archive verify --db waits.db");
    assert_string_equal(statuses("waits.db"), "superseded superseded superseded stands stands");

    succeed("cp $T/standing.db $T/all.db && " ARCHIVE "suspend --db all.db " NUMBER " --reason r");
    added("all.db", "more-statement.pdf more.pdf" SUPERSEDING, 0);
    succeed(ARCHIVE "restore --db all.db V-2026-7 --reason r");
    assert_string_equal(statuses("all.db"), "superseded superseded superseded stands suspended");
}

static void no_printing_follows_a_withdrawn_statement(void **state)
{
    issue("fan.xml", NUMBERED(""), "-o unnumbered.pdf");
    issue("fan.xml", NUMBERED("ｖ－2026－7"), "-o wide.pdf");
    issue("fan.xml", ISSUED_ON("2026-03-19"), "-o earlier.pdf");
    marked("final.db", "withdraw");
    static const char *const PRINTINGS[] = {"again", "english", "sealed", "unnumbered", "wide", "earlier"};
    for (size_t i = 0; i < COUNT_OF(PRINTINGS); i++)
        expect_holds(added("final.db", format("%s.pdf" SUPERSEDING, PRINTINGS[i]), 1), "withdrawn for good");
    assert_string_equal(statuses("final.db"), "withdrawn withdrawn withdrawn");
    added("final.db", "more.pdf" SUPERSEDING, 0);
    expect_holds(verified("more.pdf", "final.db", 1), "cites is withdrawn");

    succeed("cp $T/standing.db $T/revised.db");
    added("revised.db", "renumbered.pdf" SUPERSEDING, 0);
    succeed(ARCHIVE "withdraw --db revised.db V-2026-7-R1 --reason r");
    added("revised.db", "again.pdf" SUPERSEDING, 1);
    added("revised.db", "english.pdf" SUPERSEDING, 1);
}

static void a_new_statement_follows_a_withdrawn_one_and_revives_nothing(void **state)
{
    issue("fan.xml", ISSUED_ON("2026-04-01"), "-o later.pdf");
    issue("fan.xml", "s/conclusion=\"pass\"/conclusion=\"fail\"/", "-o failing.pdf");
    static const struct {
        const char *pdf;
        bool keeps_number;
    } NEW_ONES[] = {{"renumbered.pdf", false}, {"failing.pdf", true}, {"later.pdf", true}};
    for (size_t i = 0; i < COUNT_OF(NEW_ONES); i++) {
        marked("anew.db", "withdraw");
        const char *warned = added("anew.db", format("%s" SUPERSEDING, NEW_ONES[i].pdf), 0);
        (NEW_ONES[i].keeps_number ? expect_holds : expect_lacks)(warned, "the number of a withdrawn one");
        assert_string_equal(statuses("anew.db"), "withdrawn withdrawn withdrawn stands");
        added("anew.db", "again.pdf" SUPERSEDING, 1);
    }
}

static void a_withdrawn_report_or_translation_may_be_issued_again(void **state)
{
    succeed(RUN_IN
            "report -q fan.xml --samples 100 -o one.pdf && $CFPRESS report -q fan.xml --samples 101 -o two.pdf");
    succeed(ARCHIVE "add --db reissued.db one.pdf && $CFPRESS archive withdraw --db reissued.db " NUMBER
                    " --reason r");
    added("reissued.db", "two.pdf", 1);
    expect_holds(added("reissued.db", "two.pdf" SUPERSEDING, 0), "now issued again");
    assert_string_equal(statuses("reissued.db"), "withdrawn stands");

    succeed("cp $T/standing.db $T/language.db && " ARCHIVE "add --db language.db english.pdf");
    succeed(ARCHIVE "withdraw --db language.db V-2026-7 --lang zh --reason r");
    added("language.db", "again.pdf" SUPERSEDING, 0);
    assert_string_equal(statuses("language.db"), "stands stands withdrawn stands stands");
}

/* Issues year.pdf, the statement V-2027-1 on the next period of the study as sed's `changes` make it. */
static void issue_next_year(const char *changes, const char *previous, const char *options)
{
    succeed("cd $T && sed 's/" NUMBER "/CFP-2027-0003/; s/2025-01-01/2025-03-01/; s/2025-12-31/2026-02-28/; %s' "
            "fan.xml >year.xml",
            changes);
    issue("year.xml",
          format(
              ISSUED_ON("2026-05-01") "s/2028-03-19/2029-03-19/; s/ number=\"[^\"]*\"//; s/ previous=\"[^\"]*\"//; "
                                      "s/<review /&number=\"V-2027-1\" previous=\"%s\" /",
              previous),
          format("-o year.pdf %s", options));
}

static const char *due(const char *db)
{
    return listed(format("--db %s --at 2028-03-01 --due 18", db), "statement_number");
}

static void previous_counts_only_for_one_producers_model(void **state)
{
    static const struct {
        const char *changes, *previous, *warning; /* with a warning, the earlier statement stays due */
    } CASES[] = {
        {"s/示例环境电器/另一家电器/g", "V-2026-7", "another producer or model (示例环境电器有限公司, FS-40)"},
        {"s/FS-40/FS-45/", "V-2026-7", "another producer or model"},
        {"", "V-2026-8", "no earlier statement of that number"},
        {"", "V-2027-1", "no earlier statement of that number"},
        {"", NUMBER, NULL},
        {"s/FS-40/ｆｓ－40/", "ｖ－2026－7", NULL},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        issue_next_year(CASES[i].changes, CASES[i].previous, "");
        succeed("cp $T/standing.db $T/year.db");
        const char *warned = added("year.db", "year.pdf", 0);
        const char *shown = succeed(ARCHIVE "show --db year.db --json V-2027-1");
        if (CASES[i].warning) {
            expect_holds(warned, CASES[i].warning);
            expect_holds(shown, CASES[i].warning);
        } else {
            assert_string_equal(warned, "");
            expect_holds(shown, "\"warnings\": []");
        }
        assert_string_equal(due("year.db"), CASES[i].warning ? "V-2026-7" : "");
    }
}

static void previous_holds_in_any_order_of_adding_and_any_language(void **state)
{
    issue_next_year("", "V-2026-7", "");
    expect_holds(added("late.db", "year.pdf statement.pdf english.pdf", 0), "no earlier statement");
    assert_string_equal(listed("--db late.db", "next"), "- V-2027-1 V-2027-1");
    assert_string_equal(due("late.db"), "");
}

static void a_number_that_another_report_uses_is_warned_of(void **state)
{
    succeed("cd $T && sed 's/" NUMBER "/CFP-2026-0005/' fan.xml >other.xml && "
            "sed 's/" NUMBER "/V-2026-7/' fan.xml >hiding.xml && $CFPRESS report -q hiding.xml --samples 100");
    static const char *const TAKEN[] = {"V-2026-7", "ｖ－2026－7", NUMBER};
    for (size_t i = 0; i < COUNT_OF(TAKEN); i++) {
        issue("other.xml", format(NUMBERED("%s"), TAKEN[i]), "-o other.pdf");
        succeed("cp $T/standing.db $T/shared.db");
        expect_holds(added("shared.db", "other.pdf", 0), format("%s is also that of the report " NUMBER, TAKEN[i]));
    }
    issue("other.xml", "", "-o other.pdf");
    added("shared.db", "other.pdf" SUPERSEDING, 0);
    expect_holds(succeed(ARCHIVE "show --db shared.db --json " NUMBER), "also that of the report CFP-2026-0005");
    issue("other.xml", NUMBERED("V-2026-9"), "-o other.pdf");
    added("shared.db", "other.pdf" SUPERSEDING, 0);
    expect_lacks(succeed(ARCHIVE "show --db shared.db --json " NUMBER), "is also that of");
    expect_holds(added("shared.db", "hiding.pdf", 0), "V-2026-7 is also that of the report " NUMBER);
    succeed("cp $T/standing.db $T/shared.db");
    expect_lacks(added("shared.db", "english.pdf", 0), "is also that of");
}

static void a_failed_surveillance_leaves_the_earlier_statement_due(void **state)
{
    succeed("cd $T && cp standing.db failed.db && "
            "sed 's/" NUMBER
            "/CFP-2026-0004/; s/2025-01-01/2025-03-01/; s/2025-12-31/2026-02-28/' fan.xml >next.xml");
    issue("next.xml", "s/conclusion=\"pass\"/conclusion=\"fail\" previous=\"V-2026-7\"/", "-o next.pdf");
    expect_holds(shell(ARCHIVE "add --db failed.db next.pdf").err, "V-2026-7, is neither suspended nor withdrawn");
    assert_string_equal(listed("--db failed.db --at 2028-03-01 --due 18", "statement_number"), "V-2026-7");
}

static void a_statement_is_found_by_what_is_printed_on_it(void **state)
{
    const char *hash = format("%.64s", succeed("sha256sum $T/fan.xml"));
    const char *const FOUND[] = {"V-2026-7",
                                 "ｖ-2026-7 ",
                                 format(NUMBER "\n%s", hash),
                                 format(NUMBER "%s", hash),
                                 format(NUMBER " %.40s\n%s", hash, hash + 40),
                                 format("V-2026-7 %.16s", hash),
                                 format(NUMBER "\nSHA-256 %s", hash)};
    for (size_t i = 0; i < COUNT_OF(FOUND); i++)
        expect_holds(looked_up("standing.db", FOUND[i]), "\"kind\":\"statement\"");
    expect_holds(looked_up("standing.db", format("CFP-2026-0004\nSHA-256 %s", hash)),
                 "\"mismatch\":true,\"documents\":[]");
    expect_holds(looked_up("standing.db", format(NUMBER "\n%064d", 1)), "\"mismatch\":true");
    expect_holds(looked_up("standing.db", format("X-1\n%064d", 1)), "\"mismatch\":false");
    expect_holds(shell(ARCHIVE "list --db standing.db X-1 %s", hash).err, "disagree");
    assert_string_equal(listed("--db standing.db 落地扇 示例环境 --kind report", "number"), NUMBER);
    assert_string_equal(listed("--db standing.db '落地扇 另一家'", "number"), "");
    expect_holds(succeed(ARCHIVE "show --db standing.db V-2026-7"), "2028-03-19");
}

static void a_reader_that_has_its_rows_keeps_no_writer_waiting(void **state)
{
    succeed("cp $T/standing.db $T/read.db");
    Context *cx = fresh();
    assert_int_equal(app_archive_list(cx, scratch("read.db"), &(Filter){0}).count, 3);
    succeed("cd $T && timeout 30 $CFPRESS archive withdraw --db read.db " NUMBER " --reason r");
}

static void a_backup_keeps_the_mode(void **state)
{
    assert_string_equal(succeed("cd $T && cp standing.db mode.db && chmod 640 mode.db && umask 022 && "
                                "$CFPRESS archive backup --db mode.db -o copy.db && stat -c %%a copy.db"),
                        "640\n");
}

/* The writer's change is so large that its pages reach the file before it ends without a commit. */
static void a_reader_is_told_what_to_do_after_a_killed_change(void **state)
{
    succeed("cd $T && mkdir killed && cp standing.db killed/a.db");
    succeed("cp $CFPRESS $T/program && chmod a+rx $T $T/program");
    const pid_t writer = fork();
    if (!writer) {
        Store *store = store_open(fresh(), scratch("killed/a.db"), STORE_WRITE);
        QUERY(store, fresh()->arena, "INSERT INTO evidence VALUES ('x', zeroblob(8000000))", NULL);
        _exit(0);
    }
    waitpid(writer, NULL, 0);
    const char *reader = geteuid() ? "" : "setpriv --reuid=65534 --regid=65534 --clear-groups";
    const Outcome locked = shell(
        "cd $T && chmod 444 killed/* && chmod 555 killed && %s ./program archive list --db killed/a.db", reader);
    succeed("cd $T && chmod 755 killed && chmod 644 killed/*");
    expect_holds(locked.err, "run cfpress archive verify once");
    succeed(ARCHIVE "verify --db killed/a.db && %s ./program archive list --db killed/a.db", reader);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(version_2_gives_the_same_answers_before_and_after_it_migrates),
        cmocka_unit_test(a_suspension_reaches_what_cites_the_statement_until_it_is_restored),
        cmocka_unit_test(a_file_that_was_changed_after_signing_is_not_called_unchanged),
        cmocka_unit_test(a_review_ends_for_every_document_that_states_it),
        cmocka_unit_test(two_conclusions_do_not_stand_together),
        cmocka_unit_test(a_translation_or_a_new_printing_does_not_revive_a_statement),
        cmocka_unit_test(a_suspension_passes_to_a_statement_of_another_number),
        cmocka_unit_test(a_suspension_outlasts_a_correction_of_the_total),
        cmocka_unit_test(no_printing_follows_a_withdrawn_statement),
        cmocka_unit_test(a_new_statement_follows_a_withdrawn_one_and_revives_nothing),
        cmocka_unit_test(a_withdrawn_report_or_translation_may_be_issued_again),
        cmocka_unit_test(previous_counts_only_for_one_producers_model),
        cmocka_unit_test(previous_holds_in_any_order_of_adding_and_any_language),
        cmocka_unit_test(a_number_that_another_report_uses_is_warned_of),
        cmocka_unit_test(a_failed_surveillance_leaves_the_earlier_statement_due),
        cmocka_unit_test(a_statement_is_found_by_what_is_printed_on_it),
        cmocka_unit_test(a_reader_that_has_its_rows_keeps_no_writer_waiting),
        cmocka_unit_test(a_backup_keeps_the_mode),
        cmocka_unit_test(a_reader_is_told_what_to_do_after_a_killed_change),
    };
    return cmocka_run_group_tests(tests, set_up, teardown);
}
