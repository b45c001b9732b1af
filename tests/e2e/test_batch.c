#include "support/signing.h"

#include "base/spreadsheet/book.h"

#include <fcntl.h>
#include <jansson.h>
#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>

/* Model N has N kg of a material at 2 kgCO2e/kg. */
static void write_models(const char *folder, int count)
{
    for (int n = 1; n <= count; n++)
        write_scratch(
            format("%s/m%03d.xml", folder, n),
            inventory(
                "special-equipment", "gross-mass='1 kg'", "",
                format(
                    "<raw-materials><material name='钢%d' amount='%d kg' factor='2 kgCO2e/kg' factor-source='s' data='site' source='s'/></raw-materials>"
                    "<manufacturing><electricity amount='1 kWh' factor='1 kgCO2e/kWh' factor-source='s' data='site' source='s'/></manufacturing>",
                    n, n)));
}

static void one_bad_file_stops_no_other_and_the_end_says_so(void **state)
{
    write_models("mixed", 3);
    write_scratch("mixed/bad.xml", "<inventory");
    write_scratch("mixed/draft.xml", inventory("fan", "", "from='2025-01-01' to='2025-01-02'",
                                               "<use><electricity amount='1 kWh'/></use>"));
    succeed(
        "cd $T && $CFPRESS init fan -o mixed/book.xlsx && $CFPRESS export mixed/m001.xml && $CFPRESS calc mixed/m002.xml -o mixed/ledger.xlsx");
    const Outcome one = shell("cd $T && $CFPRESS report mixed -o out -j 1 --samples 100");
    assert_int_equal(one.status, 2);
    expect_holds(one.err, "Files: 6. Done: 4. Failed a check: 1. Could not be used: 1.\nNot used: mixed/bad.xml\n");
    expect_holds(one.err, "mixed/ledger.xlsx: warning: passed over");
    expect_holds(one.err, "mixed/m001.xlsx: warning: passed over");
    expect_lacks(one.err, "\r");
    expect_lacks(one.err, "\33");
    assert_string_equal(succeed("ls -A $T/out"), "book.pdf\ndraft.pdf\nm001.pdf\nm002.pdf\nm003.pdf\n");
    assert_string_equal(shell("cd $T && mv out first && $CFPRESS report mixed -o out -j 3 --samples 100").err,
                        one.err);
    succeed(
        "cd $T && diff -r first out && $CFPRESS report mixed/m003.xml -o alone.pdf --samples 100 && cmp alone.pdf out/m003.pdf");

    json_t *checked = json_loads(shell("$CFPRESS check $T/mixed --json").out, 0, NULL);
    static const int STATUSES[] = {2, 0, 1, 0, 0, 0};
    for (size_t i = 0; i < COUNT_OF(STATUSES); i++) {
        const json_t *file = json_array_get(json_object_get(checked, "files"), i);
        assert_int_equal(json_integer_value(json_object_get(file, "status")), STATUSES[i]);
        assert_int_equal(json_object_get(file, "conformance") != NULL, STATUSES[i] < 2);
    }
    json_decref(checked);
}

static void two_inputs_never_share_an_output(void **state)
{
    write_models("a", 2);
    write_models("b", 1);
    const Outcome outcome = shell("cd $T && $CFPRESS declare a b ./a/m002.xml -o shared");
    assert_int_equal(outcome.status, 2);
    expect_holds(outcome.err,
                 "b/m001.xml: error: shared/m001-declaration.pdf would replace a/m001.xml or its output");
    assert_string_equal(succeed("ls -A $T/shared"), "m002-declaration.pdf\n");
    assert_int_equal(
        shell(
            "cd $T && touch b/x && ln -s ../b/x a/m001.md && ln -s x b/m001.md && $CFPRESS report a/m001.xml b/m001.xml --markdown")
            .status,
        2);
    assert_string_equal(read_text(scratch("b/x")), "");
}

static void calc_gives_one_table_of_all_models(void **state)
{
    write_models("range", 3);
    write_scratch("range/z.xml", "");
    const Outcome text = shell("cd $T && $CFPRESS calc range | tr -s ' '");
    expect_holds(text.out, "range/m002.xml m 4.000 1.000 — — — 5.000 0 ");
    expect_holds(text.out, "range/z.xml — —");
    const Outcome csv = shell("cd $T && $CFPRESS calc range --csv");
    assert_int_equal(csv.status, 2);
    expect_holds(csv.out, "\nrange/m003.xml,T-1,n,m,special-equipment,6,1,,,,7,7,");
    expect_holds(csv.out, "\nrange/z.xml,,,,,,,,,,,,,,,2\n");
    json_t *json = json_loads(shell("$CFPRESS calc $T/range --json").out, 0, NULL);
    expect_close(json_number_value(json_object_get(json_array_get(json_object_get(json, "models"), 0), "total")), 3,
                 "m001");
    json_decref(json);
    shell("$CFPRESS calc $T/range -o $T/models.xlsx");
    Book book;
    assert_true(book_read_xlsx(fresh(), "models", read_bytes("models.xlsx"), &book));
    assert_string_equal(row_cell(&book.items[0].rows.items[5], 10)->text, "7.0000");
}

static void a_folder_is_signed_with_one_key(void **state)
{
    make_keys();
    write_models("to-sign", 3);
    succeed(
        "cd $T && $CFPRESS report to-sign --samples 100 && openssl pkey -in rsa.key -aes256 -passout pass:secret -out locked.key");
    write_scratch("to-sign/other.pdf", "no PDF");
    /* A pipe can be read only once. */
    const char *sign =
        "cd $T && echo secret | $CFPRESS sign to-sign -o signed --role seal --key locked.key --cert rsa.pem --password-file /dev/stdin -j 2";
    expect_holds(shell("%s", sign).err, "Files: 4. Done: 3. Failed a check: 0. Could not be used: 1.");
    succeed("for n in 1 2 3; do $CFPRESS verify $T/signed/m00$n.pdf " TRUST " || exit 1; done");
    expect_holds(shell("%s", sign).err, "signed/m001.pdf: error: this file is signed, and is not replaced");
    expect_holds(shell("cd $T && $CFPRESS sign signed -o signed --role approve --key ec.key --cert ec.pem").err,
                 "Done: 3.");
}

static pid_t start_batch(const char *folder)
{
    const char *input = scratch("many"), *output = scratch(folder), *log = scratch("log"),
               *program = getenv("CFPRESS");
    EXPECT(program, "CFPRESS is not set");
    const pid_t child = fork();
    if (!child) {
        setpgid(0, 0);
        signal(SIGINT, SIG_DFL);
        dup2(open(log, O_WRONLY | O_CREAT | O_TRUNC, 0600), STDERR_FILENO);
        execl(program, "cfpress", "declare", input, "-o", output, "-j", "2", "-q", "--lang", "en", NULL);
        _exit(127);
    }
    while (!file_exists(format("%s/m002-declaration-en.pdf", output)))
        assert_int_equal(nanosleep(&(struct timespec){0, 2000000}, NULL) + waitpid(child, NULL, WNOHANG), 0);
    return child;
}

static void ctrl_c_leaves_no_partial_file(void **state)
{
    write_models("many", 400);
    for (int round = 0; round < 4; round++) {
        const char *folder = format("cut%d", round);
        const pid_t child = start_batch(folder);
        nanosleep(&(struct timespec){0, round * 7000000L}, NULL);
        kill(round % 2 ? child : -child, SIGINT);
        int ended = 0;
        waitpid(child, &ended, 0);
        assert_true(WIFSIGNALED(ended) && WTERMSIG(ended) == SIGINT);
        assert_int_equal(kill(-child, 0), -1);
        expect_holds(read_text(scratch("log")), "Interrupted.");
        expect_lacks(succeed("ls -A $T/%s", folder), ".tmp");
        succeed("for f in $T/%s/*; do qpdf --check $f || exit 1; done", folder);
    }
}

static void a_worker_that_dies_costs_one_file(void **state)
{
    succeed("rm -rf $T/many");
    write_models("many", 12);
    succeed("mkfifo $T/many/m000.xml"); /* its worker waits for ever */
    const pid_t child = start_batch("survivors");
    kill((pid_t)strtol(succeed("cut -d' ' -f1 /proc/%d/task/%d/children", child, child), NULL, 10), SIGKILL);
    int ended = 0;
    waitpid(child, &ended, 0);
    assert_true(WIFEXITED(ended) && WEXITSTATUS(ended) == 2);
    expect_holds(read_text(scratch("log")), "m000.xml: error: the process that worked on this file ended early");
    expect_holds(read_text(scratch("log")), "Files: 13. Done: 12.");
}

static const char *on_terminal(const char *environment, const char *arguments)
{
    return shell("cd $T && script -qec \"env %s $CFPRESS %s\" /dev/null", environment, arguments).out;
}

static void only_a_terminal_gets_colour_and_a_bar(void **state)
{
    write_models("shown", 2);
    write_scratch("shown/z.xml", "");
    const char *seen = on_terminal("-u NO_COLOR TERM=xterm", "check shown");
    expect_holds(seen, "shown/z.xml: \33[1;31merror\33[0m: ");
    expect_holds(seen, "[####################          ] 2/3");
    seen = on_terminal("NO_COLOR=1 TERM=xterm", "check shown");
    expect_holds(seen, "] 3/3");
    expect_lacks(seen, "\33");
    expect_lacks(on_terminal("TERM=dumb", "check shown"), "] 3/3");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(one_bad_file_stops_no_other_and_the_end_says_so),
        cmocka_unit_test(two_inputs_never_share_an_output),
        cmocka_unit_test(calc_gives_one_table_of_all_models),
        cmocka_unit_test(a_folder_is_signed_with_one_key),
        cmocka_unit_test(ctrl_c_leaves_no_partial_file),
        cmocka_unit_test(a_worker_that_dies_costs_one_file),
        cmocka_unit_test(only_a_terminal_gets_colour_and_a_bar),
    };
    return RUN(tests);
}
