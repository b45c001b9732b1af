#include "support/signing.h"

#include "app/archive.h"
#include "document/pdf/pdf.h"
#include "trust/archive/audit.h"
#include "trust/archive/register.h"

#include <signal.h>
#include <sqlite3.h>
#include <sys/wait.h>
#include <unistd.h>

#define ARCHIVE "cd $T && export XDG_DATA_HOME=$T/data && $CFPRESS archive "
#define VESSEL "CFP-2026-0008"

static int set_up(void **state)
{
    succeed(
        "v=tests/standards/worked/pressure-vessel.xml; $CFPRESS report -q $v -o $T/plain.pdf && $CFPRESS declare -q $v -o $T/short.pdf && cp $T/plain.pdf $T/signed.pdf && "
        "sed 's/\"190 kWh\"/\"100 kWh\"/' $v >$T/less.xml && sed 's/" VESSEL
        "/=1+1/; s/\"2025-/\"2026-/g' $T/less.xml >$T/next.xml && "
        "$CFPRESS report -q $T/less.xml $T/next.xml && $CFPRESS report -q $T/less.xml --lang en && $CFPRESS report -q examples/microwave.xml -o $T/oven.pdf");
    sign_all("signed.pdf");
    return 0;
}

static const char *listed(const char *arguments, const char *key)
{
    json_t *rows = json_loads(succeed(ARCHIVE "list --json %s", arguments), 0, NULL);
    const char *values = "";
    for (size_t i = 0; i < json_array_size(rows); i++)
        values = format("%s%s%s", values, i ? " " : "",
                        json_string_value(json_object_get(json_array_get(rows, i), key)));
    json_decref(rows);
    return values;
}

static void refused(int status, const char *arguments, const char *words)
{
    const Outcome outcome = shell(ARCHIVE "%s", arguments);
    assert_int_equal(outcome.status, status);
    expect_holds(format("%s%s", outcome.out, outcome.err), words);
}

static void change(const char *name, const char *sql)
{
    sqlite3 *db;
    assert_true(!sqlite3_open(scratch(name), &db) && !sqlite3_exec(db, sql, NULL, NULL, NULL) &&
                !sqlite3_close(db));
}

static const char *standing(const char *name, int status)
{
    const Outcome outcome =
        shell("cd $T && $CFPRESS verify %s --allow-unsigned --db data/cfpress/archive.db " TRUST, name);
    assert_int_equal(outcome.status, status);
    return outcome.out;
}

static void a_number_through_its_life(void **state)
{
    refused(2, "list", "no archive");
    expect_holds(succeed(ARCHIVE "add plain.pdf short.pdf"), "(unsigned)");
    const char *whole = succeed(ARCHIVE "verify");
    expect_holds(succeed(ARCHIVE "add plain.pdf"), "already stored");
    assert_string_equal(succeed(ARCHIVE "verify"), whole);
    expect_holds(standing("signed.pdf", 1), "does not hold");
    expect_holds(succeed(ARCHIVE "add signed.pdf"), "with further signatures (signer not trusted)");
    expect_holds(standing("plain.pdf", 0), "more signatures");
    expect_holds(listed("--kind report", "signers"), "prepare: 测试签名人; review");
    refused(2, "get " VESSEL " -o got.pdf", "several");
    succeed(ARCHIVE "get " VESSEL " --kind report -o got.pdf && cmp got.pdf signed.pdf && rm got.pdf");

    refused(1, "add less.pdf", "already has other bytes");
    refused(1, "add less-en.pdf", "another standard, model or result");
    refused(2, "add less.pdf --supersede", "--reason");
    succeed(ARCHIVE "add less.pdf --supersede --reason \"it's 电表\" && $CFPRESS archive add less-en.pdf");
    assert_string_equal(listed("", "status"), "superseded superseded stands stands");
    expect_holds(standing("plain.pdf", 1), "superseded: it's 电表");
    succeed(ARCHIVE "get " VESSEL " --kind report --lang zh -o got.pdf && cmp got.pdf less.pdf");
    succeed(ARCHIVE "get " VESSEL " --kind report --lang zh --revision 1 -o got.pdf && cmp got.pdf signed.pdf");

    refused(2, "withdraw " VESSEL, "--reason");
    succeed(ARCHIVE "withdraw " VESSEL " --reason gone");
    expect_holds(standing("less.pdf", 1), "withdrawn: gone");
    expect_holds(succeed(ARCHIVE "show " VESSEL), "signed further");
    expect_holds(succeed(ARCHIVE "verify --head %.64s", strrchr(whole, ' ') + 1), "5 files and 11 events");
    succeed(ARCHIVE "export -o all && cmp all/1_" VESSEL
                    "_report_zh.pdf plain.pdf && test $(ls all | wc -l) = 7 && grep -q gone all/index.json");
}

static void what_fails_is_not_stored(void **state)
{
    succeed(
        "cd $T && cp signed.pdf longer.pdf && echo x >>longer.pdf && head -c 9000 plain.pdf >cut.pdf && "
        "sed \"s|</inventory>|<exclusions><excluded name='x' stage='manufacturing' estimate='9 tCO2e'/></exclusions>&|\" less.xml >draft.xml; $CFPRESS report draft.xml; test -s draft.pdf");
    refused(1, "add --db none.db longer.pdf", "no part of the document");
    refused(1, "add --db none.db cut.pdf", "damaged");
    refused(1, "add --db none.db draft.pdf", "draft");
    assert_false(file_exists(scratch("none.db")));
    change("other.db", "CREATE TABLE t (x)");
    refused(2, "add --db other.db plain.pdf", "not an archive of cfpress");
}

static void list_filters_and_tracking_reads_it(void **state)
{
    expect_holds(succeed(ARCHIVE "add --db list.db signed.pdf next.pdf oven.pdf " TRUST), "(trusted)");
    static const char *const CASES[][2] = {
        {"微波", "CFP-2026-0001"},
        {"--producer 容器", VESSEL " =1+1"},
        {"--model mg-23", "CFP-2026-0001"},
        {"--standard microwave", "CFP-2026-0001"},
        {"--from 2026/3/19", ""},
        {"--to 2026-03-18 --model MG", "CFP-2026-0001"},
        {"--status withdrawn", ""},
        {"%", ""},
        {"\"' OR 1 --\"", ""},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++)
        assert_string_equal(listed(format("--db list.db %s", CASES[i][0]), "number"), CASES[i][1]);
    const char *csv = succeed(ARCHIVE "list --db list.db --csv");
    assert_true(text_starts(csv, "\uFEFFid,"));
    expect_holds(csv, ",'=1+1,");
    expect_holds(succeed(ARCHIVE "list --db list.db"), "1110.78   stands   unsigned");
    expect_holds(succeed("$CFPRESS compare --track --db $T/list.db --model C-2/1.0 --json"),
                 "\"comparable\": true");
}

static void damage_is_found_and_named(void **state)
{
    succeed(ARCHIVE "add --db good.db plain.pdf oven.pdf && $CFPRESS archive withdraw --db good.db " VESSEL
                    " --reason r");
    static const char *const CASES[][2] = {
        {"UPDATE files SET bytes = (SELECT bytes FROM files WHERE id = 1) WHERE id = 2",
         "CFP-2026-0001 (file 2): the stored bytes are changed"},
        {"UPDATE documents SET total = '900' WHERE id = 2", "CFP-2026-0001 (file 2): its indexed total"},
        {"UPDATE documents SET trust = 'trusted'", "not one that the chain records"},
        {"DELETE FROM events WHERE id = 2", "missing after event 1"},
        {"DELETE FROM events WHERE id = 3", "missing after event 2"},
        {"UPDATE events SET reason = 'other' WHERE id = 3", "Event 3 has been changed"},
        {"DELETE FROM documents WHERE id = 2", "no longer in the index"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        succeed("rm -f $T/bad.db; " ARCHIVE "backup --db good.db -o bad.db && $CFPRESS archive verify --db bad.db");
        change("bad.db", CASES[i][0]);
        refused(1, "verify --db bad.db", CASES[i][1]);
        if (!i)
            refused(1, "get --db bad.db CFP-2026-0001 -o x.pdf", "changed or lost");
    }
    /* A chain that is cut back with care is sound in itself. Only the kept head tells. */
    const char *head = strrchr(succeed(ARCHIVE "verify --db good.db"), ' ') + 1;
    change(
        "good.db",
        "DELETE FROM events WHERE id = 3; UPDATE head SET events = 2, hash = (SELECT hash FROM events WHERE id = 2)");
    succeed(ARCHIVE "verify --db good.db");
    refused(1, format("verify --db good.db --head %.64s", head), "not in the chain");
    change("good.db", "PRAGMA user_version = 999");
    refused(2, "list --db good.db", "version 999, from a later cfpress");
}

/* What `archive add` does once it has checked a file. Each file has a number of its own, and `pdf` for weight. */
static bool add_numbered(const char *db, Bytes pdf, int number)
{
    Context cx = {.arena = arena_new(), .catalogue = fresh()->catalogue};
    Bundle files = {0};
    PUSH(cx.arena, files, (Member){ATTACHED_MANIFEST, bytes_of(format("{\"number\": \"%d\"}", number))});
    Document document = {.size = {595, 842}};
    PUSH(cx.arena, document.pages, (Marks){0});
    const Attachments attachments = attachments_open(cx.arena, "", files);
    PUSH(cx.arena, files, (Member){"weight", pdf});
    pdf_write(&cx, &document, &(PdfInfo){.language = "en", .date = {2026, 1, 1}, .attachments = files}, &pdf);
    Store *store = store_open(&cx, scratch(db), STORE_CREATE);
    const bool added = store &&
                       archive_add(&cx, store, (Place){0}, record_of(cx.arena, pdf, &attachments, (Signatures){0}),
                                   pdf, NULL) == ENTERED_NEW &&
                       store_commit(store);
    arena_free(cx.arena);
    return added;
}

static size_t whole_count(const char *db, const char *number)
{
    Context cx = {.arena = arena_new(), .catalogue = fresh()->catalogue};
    Store *store = store_open(&cx, scratch(db), STORE_READ);
    EXPECT(store && (number || !archive_audit(&cx, store, NULL).damage.count), "%s is damaged: %s", db, said(&cx));
    const size_t count = archive_find(store, cx.arena, &(Filter){.number = number}).count;
    EXPECT(!cx.errors, "%s", said(&cx));
    arena_free(cx.arena);
    return count;
}

/* Each writer is killed at a random moment after it has had one file acknowledged. */
static void a_kill_loses_nothing_that_was_acknowledged(void **state)
{
    const Bytes pdf = read_bytes("short.pdf");
    uint64_t seed = 7;
    size_t acknowledged = 0;
    for (int round = 0; round < 100; round++) {
        int ends[2], number = round * 1000;
        assert_int_equal(pipe(ends), 0);
        const pid_t writer = fork();
        if (!writer) {
            while (add_numbered("killed.db", pdf, ++number) && write(ends[1], &number, sizeof number) > 0)
                continue;
            _exit(1);
        }
        close(ends[1]);
        assert_int_equal(read(ends[0], &number, sizeof number), sizeof number);
        nanosleep(&(struct timespec){0, (long)random_below(&seed, 20000000)}, NULL);
        kill(writer, SIGKILL);
        waitpid(writer, NULL, 0);
        do {
            assert_int_equal(whole_count("killed.db", format("%d", number)), 1);
            acknowledged++;
        } while (read(ends[0], &number, sizeof number) > 0);
        close(ends[0]);
    }
    assert_in_range(whole_count("killed.db", NULL), acknowledged, acknowledged + 100);
}

static void four_writers_and_a_backup_at_once(void **state)
{
    const Bytes pdf = read_bytes("short.pdf");
    pid_t writers[4];
    for (int writer = 0; writer < 4; writer++)
        if (!(writers[writer] = fork())) {
            for (int i = 0; i < 20; i++)
                if (!add_numbered("busy.db", pdf, writer * 100 + i))
                    _exit(1);
            _exit(0);
        }
    succeed("until test -s $T/busy.db; do sleep 0.05; done; " ARCHIVE "backup --db busy.db -o meanwhile.db");
    for (int writer = 0, status = 1; writer < 4; writer++)
        assert_true(waitpid(writers[writer], &status, 0) > 0 && status == 0);
    assert_int_equal(whole_count("busy.db", NULL), 80);
    assert_in_range(whole_count("meanwhile.db", NULL), 0, 80);
    succeed("cd $T && for f in plain short oven next; do $CFPRESS archive add --db four.db $f.pdf & done; wait");
    assert_int_equal(whole_count("four.db", NULL), 4);
}

/* A limit on the size of files stands in for the disk. It is met in the journal, or in the file itself. */
static void a_full_disk_stores_all_or_nothing(void **state)
{
    succeed(ARCHIVE "add --db before.db plain.pdf");
    bool seen[2] = {false};
    for (int blocks = 100; blocks < 3200; blocks += 500) {
        const Outcome outcome = shell(
            "cd $T && rm -f full.db* && cp before.db full.db && ulimit -f %d && $CFPRESS archive add --db full.db oven.pdf",
            blocks);
        const bool stored = strstr(outcome.out, "stored as") != NULL;
        assert_int_equal(outcome.status, stored ? 0 : 2);
        assert_int_equal(whole_count("full.db", NULL), 1 + stored);
        seen[stored] = true;
    }
    assert_true(seen[false] && seen[true]);
}

static void an_archive_of_version_1_opens_whole(void **state)
{
    succeed("cp tests/archive/stored/version-1.db $T/old.db");
    expect_holds(succeed(ARCHIVE "verify --db old.db"), "3 files and 5 events");
    assert_string_equal(listed("--db old.db", "status"), "stands withdrawn");
    succeed(
        ARCHIVE
        "get --db old.db CFP-2026-0003 -o old.pdf && $CFPRESS archive add --db old.db oven.pdf && $CFPRESS archive verify --db old.db");
    assert_memory_equal(succeed("sha256sum $T/old.pdf"), listed("--db old.db --model FS-40", "sha256"), 64);
}

static const char *asked(const char *db, const char *sql)
{
    sqlite3 *open;
    sqlite3_stmt *statement = NULL;
    assert_true(!sqlite3_open(scratch(db), &open) && !sqlite3_prepare_v2(open, sql, -1, &statement, NULL) &&
                sqlite3_step(statement) == SQLITE_ROW);
    const char *answer = format("%s", sqlite3_column_text(statement, 0));
    sqlite3_finalize(statement);
    sqlite3_close(open);
    return answer;
}

#define SCHEMA_STATE                                                                                               \
    "SELECT user_version || ' ' || (SELECT count(*) FROM sqlite_master WHERE name IN ('facts', 'evidence')) FROM pragma_user_version"

static void version_1_is_searched_by_hash_before_and_after_it_migrates(void **state)
{
    succeed("cp tests/archive/stored/version-1.db $T/first.db; " ARCHIVE
            "get --db first.db CFP-2026-0003 -o first.pdf && $CFPRESS extract -q first.pdf -o first");
    const char *search =
        format("--db first.db %.10s", succeed("grep inventory_sha256 $T/first/manifest.json | cut -d '\"' -f 4"));
    const char *head = strrchr(succeed(ARCHIVE "verify --db first.db"), ' ') + 1;
    assert_string_equal(listed(search, "number"), "CFP-2026-0003");
    succeed("cmp tests/archive/stored/version-1.db $T/first.db");
    succeed(ARCHIVE "add --db first.db oven.pdf && $CFPRESS archive verify --db first.db --head %.64s", head);
    assert_string_equal(asked("first.db", SCHEMA_STATE), "3 2");
    assert_string_equal(listed(search, "number"), "CFP-2026-0003");
    assert_string_equal(listed(format("--db first.db %.8s", succeed("sha256sum $T/oven.pdf")), "number"),
                        "CFP-2026-0001");
}

/* In a child, which says when the migration is done but for its commit, and may then wait to be killed. */
static _Noreturn void migrate(int told, bool commits)
{
    Context cx = {.arena = arena_new(), .catalogue = fresh()->catalogue};
    Store *store = app_archive_open(&cx, scratch("moving.db"), STORE_WRITE);
    if (!store || write(told, "", 1) != 1 || (commits && !store_commit(store)))
        _exit(1);
    for (;;)
        pause();
}

/* The kill comes while the files are read, before the commit, or at some moment of the commit. */
static void a_killed_migration_leaves_one_version_or_the_other(void **state)
{
    uint64_t seed = 11;
    for (int round = 0; round < 30; round++) {
        succeed("rm -f $T/moving.db*; cp tests/archive/stored/version-1.db $T/moving.db && chmod u+w $T/moving.db");
        int ends[2];
        char byte;
        assert_int_equal(pipe(ends), 0);
        const pid_t writer = fork();
        if (!writer)
            migrate(ends[1], round > 0);
        close(ends[1]);
        if (round % 3 != 2)
            assert_int_equal(read(ends[0], &byte, 1), 1);
        nanosleep(&(struct timespec){0, (long)random_below(&seed, round % 2 ? 500000 : 20000000)}, NULL);
        kill(writer, SIGKILL);
        waitpid(writer, NULL, 0);
        close(ends[0]);

        assert_int_equal(whole_count("moving.db", NULL), 2);
        const char *schema = asked("moving.db", SCHEMA_STATE);
        EXPECT(text_equal(schema, "1 0") || (round > 0 && text_equal(schema, "3 2")), "round %d left %s", round,
               schema);
        Context cx = {.arena = arena_new(), .catalogue = fresh()->catalogue};
        Store *store = app_archive_open(&cx, scratch("moving.db"), STORE_WRITE);
        assert_true(store && store_commit(store));
        arena_free(cx.arena);
        assert_string_equal(asked("moving.db", "SELECT count(*) FROM facts WHERE length(inventory_sha256) = 64"),
                            "3");
    }
    expect_holds(succeed(ARCHIVE "verify --db moving.db"), "3 files and 5 events");
}

static void evidence_is_inside_the_chain(void **state)
{
    succeed("cd $T && mkdir -p one two && echo 1 >one/bill.txt && echo 2 >two/bill.txt && ln -s .. two/up");
    refused(2, "add --db kept.db plain.pdf --evidence two", "two/up");
    refused(2, "add --db kept.db plain.pdf --evidence", "--evidence");
    succeed(ARCHIVE "add --db kept.db plain.pdf oven.pdf");
    refused(2, "get --db kept.db " VESSEL " --evidence -o bills", "no evidence");
    succeed(ARCHIVE "add --db kept.db plain.pdf --evidence one");
    expect_holds(succeed(ARCHIVE "add --db kept.db plain.pdf --evidence one --evidence=two/bill.txt"),
                 "stored: 1; there already: 1");
    succeed(ARCHIVE "get --db kept.db --evidence " VESSEL
                    " -o bills && cmp bills/bill.txt two/bill.txt && cmp bills/*-bill.txt one/bill.txt");
    refused(2, "get --db kept.db " VESSEL " --evidence -o one", "one/bill.txt");
    succeed(ARCHIVE "export --db kept.db -o kept && diff -r kept/evidence/1 bills");
    static const char *const CASES[][2] = {
        {"UPDATE evidence SET bytes = 'x'", "evidence bill.txt (of file 1): the stored bytes are changed"},
        {"DELETE FROM evidence", "changed or lost"},
        {"UPDATE events SET reason = '../out.txt' WHERE id = 3", "Event 3 has been changed"},
        {"DELETE FROM events WHERE id = 3", "missing after event 2"},
        {"UPDATE facts SET valid_until = '2099-01-01'", "indexed valid_until"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        succeed("cd $T && rm -rf again && cp kept.db spoilt.db");
        change("spoilt.db", CASES[i][0]);
        refused(1, "verify --db spoilt.db", CASES[i][1]);
        assert_int_equal(shell(ARCHIVE "get --db spoilt.db " VESSEL " --evidence -o again").status, i < 2);
        assert_false(file_exists(scratch("out.txt")));
    }
}

/* Root may write anything, so under root the reader is another user, with a copy of the program that it can reach.
 */
static void a_reader_needs_no_right_to_write_and_leaves_nothing(void **state)
{
    const char *reader = geteuid() ? "" : "setpriv --reuid=65534 --regid=65534 --clear-groups";
    succeed(
        "cp tests/archive/stored/version-1.db $T/logged.db && cp $CFPRESS $T/program && chmod a+rx $T $T/program");
    succeed(ARCHIVE "add --db journalled.db oven.pdf");
    change("logged.db", "PRAGMA journal_mode = WAL"); /* as earlier releases left it */
    static const char *const ARCHIVES[] = {"logged.db", "journalled.db"}, *const FOLDER_MODES[] = {"555", "777"};
    for (size_t i = 0; i < COUNT_OF(ARCHIVES); i++)
        for (size_t k = 0; k < COUNT_OF(FOLDER_MODES); k++) {
            succeed("cd $T && rm -rf 'shared #1?' && mkdir 'shared #1?' && cd 'shared #1?' && cp ../%s a.db && "
                    "chmod 444 a.db && chmod %s .",
                    ARCHIVES[i], FOLDER_MODES[k]);
            const Outcome read =
                shell("cd $T && db='shared #1?/a.db' && %s ./program archive list --db \"$db\" && "
                      "%s ./program archive list --db \"$db\" abcdef && %s ./program archive verify --db \"$db\"",
                      reader, reader, reader);
            assert_string_equal(succeed("cd $T/shared* && chmod 755 . && chmod 644 a.db && ls"), "a.db\n");
            EXPECT(!read.status, "%s in a folder of mode %s: %s", ARCHIVES[i], FOLDER_MODES[k], read.err);
            expect_holds(read.out, "CFP-2026-000");
            succeed(ARCHIVE "add --db shared*/a.db plain.pdf");
        }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_number_through_its_life),
        cmocka_unit_test(what_fails_is_not_stored),
        cmocka_unit_test(list_filters_and_tracking_reads_it),
        cmocka_unit_test(damage_is_found_and_named),
        cmocka_unit_test(a_kill_loses_nothing_that_was_acknowledged),
        cmocka_unit_test(four_writers_and_a_backup_at_once),
        cmocka_unit_test(a_full_disk_stores_all_or_nothing),
        cmocka_unit_test(an_archive_of_version_1_opens_whole),
        cmocka_unit_test(version_1_is_searched_by_hash_before_and_after_it_migrates),
        cmocka_unit_test(a_killed_migration_leaves_one_version_or_the_other),
        cmocka_unit_test(evidence_is_inside_the_chain),
        cmocka_unit_test(a_reader_needs_no_right_to_write_and_leaves_nothing),
    };
    return cmocka_run_group_tests(tests, set_up, teardown);
}
