/* Replacing a file loses nothing that a person made. */
#include "support/signing.h"

#include "base/spreadsheet/checksum.h"

#include <sys/stat.h>
#include <zip.h>

#define FAN "examples/fan.xml"
#define SIGN "$CFPRESS sign --key $T/rsa.key --cert $T/rsa.pem"

static void expect_kept(const char *command, const char *kept, Bytes old)
{
    const Outcome outcome = shell("%s", command);
    EXPECT(outcome.status == 0, "%s: %s", command, outcome.err);
    expect_holds(outcome.err, format("so it is kept as %s/%s\n", scratch("."), kept));
    assert_true(bytes_equal(read_bytes(kept), old));
}

static void expect_nothing_kept(const char *command)
{
    const char *before = succeed("find $T -name '*.replaced-*' | sort");
    const Outcome outcome = shell("%s", command);
    EXPECT(outcome.status == 0, "%s: %s", command, outcome.err);
    expect_lacks(outcome.err, "kept as");
    assert_string_equal(succeed("find $T -name '*.replaced-*' | sort"), before);
}

static void a_signed_pdf_is_kept(void **state)
{
    make_keys();
    succeed("mkdir $T/pdf && $CFPRESS report " FAN " -o $T/plain.pdf && cp $T/plain.pdf $T/pdf/a.pdf");
    expect_nothing_kept(SIGN " --role prepare $T/plain.pdf -o $T/pdf/a.pdf");
    expect_nothing_kept(SIGN " --role review $T/pdf/a.pdf -o $T/pdf/a.pdf");
    const Bytes twice = read_bytes("pdf/a.pdf");
    expect_kept(SIGN " --role prepare $T/plain.pdf -o $T/pdf/a.pdf -q", "pdf/a.replaced-1.pdf", twice);
    /* The kept file is signed for review already, so a folder that took it in would fail. */
    expect_nothing_kept(SIGN " --role review $T/pdf -o $T/pdf");
    expect_kept("$CFPRESS compare " FAN " " FAN " -o $T/pdf/a.pdf", "pdf/a.replaced-2.pdf",
                read_bytes("pdf/a.pdf"));
    assert_true(bytes_equal(read_bytes("pdf/a.replaced-1.pdf"), twice));
    assert_string_equal(succeed("grep -ac /ByteRange $T/pdf/a.pdf || true"), "0\n");

    write_bytes("pdf/a.pdf", twice);
    assert_int_equal(shell("$CFPRESS declare " FAN " -o $T/pdf/a.pdf").status, 2);
    expect_kept("$CFPRESS declare " FAN " -o $T/pdf/a.pdf --force", "pdf/a.replaced-3.pdf", twice);
}

static void a_ledger_is_kept_once_it_is_written_in(void **state)
{
    static const char NOTE[] = "<comments>see invoice 7</comments>";
    succeed("$CFPRESS calc " FAN " -o $T/ledger.xlsx");
    expect_nothing_kept("$CFPRESS calc examples/boiler.xml -o $T/ledger.xlsx");
    zip_t *zip = zip_open(scratch("ledger.xlsx"), ZIP_CHECKCONS, NULL);
    assert_non_null(zip);
    assert_true(zip_file_add(zip, "xl/comments1.xml", zip_source_buffer(zip, NOTE, strlen(NOTE), 0), 0) >= 0);
    assert_int_equal(zip_close(zip), 0);
    expect_kept("$CFPRESS calc " FAN " -o $T/ledger.xlsx", "ledger.replaced-1.xlsx", read_bytes("ledger.xlsx"));
    expect_nothing_kept("$CFPRESS calc " FAN " -o $T/ledger.xlsx");
}

static void a_checksum_notices_each_changed_byte(void **state)
{
    Arena *arena = fresh()->arena;
    const Bytes marked = checksum_add(arena, (Bytes){"a ZIP file\0\0", 12});
    assert_true(checksum_holds(arena, marked));
    assert_int_equal((unsigned char)marked.data[10], marked.size - 12);
    for (size_t i = 0; i < marked.size; i++) {
        Buffer changed = {.arena = arena};
        buffer_append(&changed, marked.data, marked.size);
        changed.data[i] ^= 1;
        assert_false(checksum_holds(arena, buffer_bytes(&changed)));
        assert_false(checksum_holds(arena, (Bytes){marked.data, i}));
    }
}

static void a_csv_ledger_is_kept_where_its_words_differ(void **state)
{
    succeed("$CFPRESS calc " FAN " -o $T/ledger.csv && sed -i '2s/,[0-9][0-9.]*,/,-1.5e-07,/' $T/ledger.csv");
    expect_holds(read_bytes("ledger.csv").data, "-1.5e-07");
    expect_nothing_kept("$CFPRESS calc " FAN " -o $T/ledger.csv");
    succeed("sed -i '2s/$/see invoice 7/' $T/ledger.csv");
    expect_kept("$CFPRESS calc " FAN " -o $T/ledger.csv", "ledger.replaced-1.csv", read_bytes("ledger.csv"));
    succeed("echo checked >> $T/ledger.csv");
    expect_kept("$CFPRESS calc " FAN " -o $T/ledger.csv", "ledger.replaced-2.csv", read_bytes("ledger.csv"));
}

static void a_failed_write_changes_nothing(void **state)
{
    succeed("mkdir $T/full && $CFPRESS calc " FAN " -o $T/full/a.csv && echo checked >> $T/full/a.csv");
    const Bytes old = read_bytes("full/a.csv");
    assert_int_equal(shell("ulimit -f 1; $CFPRESS calc " FAN " -o $T/full/a.csv -q").status, 2);
    assert_string_equal(succeed("ls -A $T/full"), "a.csv\n");
    assert_true(bytes_equal(read_bytes("full/a.csv"), old));
}

static void a_replaced_file_keeps_its_mode(void **state)
{
    static const mode_t MODES[] = {0664, 0600, 0444, 0775};
    const mode_t before = umask(077);
    for (size_t i = 0; i < COUNT_OF(MODES); i++) {
        const char *path = write_scratch(format("mode-%zu", i), "old");
        struct stat status;
        assert_int_equal(chmod(path, MODES[i]), 0);
        assert_true(file_write(fresh(), path, bytes_of("new")));
        assert_int_equal(stat(path, &status), 0);
        assert_int_equal(status.st_mode & 0777, MODES[i]);
        assert_string_equal(read_text(path), "new");
    }
    umask(before);
}

static void kept_files_are_known_by_name(void **state)
{
    assert_true(path_is_of_kept_file("out/a.b.replaced-12.pdf"));
    assert_true(path_is_of_kept_file("a.replaced-1"));
    assert_false(path_is_of_kept_file("fan.replaced-motor.xml"));
    assert_false(path_is_of_kept_file("fan.replaced-2.motors.xml"));
    assert_false(path_is_of_kept_file("a.replaced-1.d/a.pdf"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_signed_pdf_is_kept),
        cmocka_unit_test(a_ledger_is_kept_once_it_is_written_in),
        cmocka_unit_test(a_checksum_notices_each_changed_byte),
        cmocka_unit_test(a_csv_ledger_is_kept_where_its_words_differ),
        cmocka_unit_test(a_failed_write_changes_nothing),
        cmocka_unit_test(a_replaced_file_keeps_its_mode),
        cmocka_unit_test(kept_files_are_known_by_name),
    };
    return RUN(tests);
}
