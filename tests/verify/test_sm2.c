/* SM2 both ways: what Bouncy Castle signs, we check, and what we sign, it checks. */
#include "support/patch.h"

#define JARS "/usr/share/java/bcprov.jar:/usr/share/java/bcpkix.jar:/usr/share/java/bcutil.jar"
#define PEER "java -XX:TieredStopAtLevel=1 -cp " JARS ":. Sm2Peer "
#define SM2_TRUST "--trust $T/sm2-root.pem"
#define SEAL_TRUST SM2_TRUST " --trust $T/sm2-issuer.pem"

/* plain.pdf with a signature that `command` gives. The bytes that it covers are the same each time. */
static void sign_plain(const char *name, const char *command)
{
    Patch patch = patch_begin("plain.pdf");
    const char *signature = patch_signature(&patch, "/Filter /GM.PKILite /SubFilter /Some.vendor");
    patch_set(&patch, patch_reference(&patch, "/AcroForm/Fields")->entries.items[SIGNER_SEAL].value, "/V",
              signature);
    patch_sign(&patch, name, command);
}

static int set_up(void **state)
{
    make_keys();
    succeed("$CFPRESS report -q tests/standards/worked/pressure-vessel.xml --samples 100 -o $T/plain.pdf");
    succeed("javac -encoding UTF-8 -nowarn -cp " JARS " -d $T tests/verify/Sm2Peer.java");
    sign_plain("first.pdf", "cp covered to-sign && echo nothing");
    succeed("cd $T && " PEER "make to-sign");
    return 0;
}

static const char *verified(const char *name, const char *options, int status)
{
    const Outcome outcome = shell("cd $T && $CFPRESS verify %s --json %s", name, options);
    EXPECT(outcome.status == status, "%s gives %d\n%s%s", name, outcome.status, outcome.out, outcome.err);
    return outcome.out;
}

/* The version in the first line, which no reader of the structure minds. */
static void change_one_byte(const char *name)
{
    succeed("cd $T && LC_ALL=C sed '0,/%%PDF-1.7/s//%%PDF-1.6/' %s >changed.pdf && ! cmp -s %s changed.pdf", name,
            name);
}

static void every_form_holds_until_a_byte_changes(void **state)
{
    static const char *const FORMS[] = {"cms",        "gbt-attributes", "gbt-bytes", "gbt-numbers",
                                        "gbt-digest", "gbt-no-lengths", "seal-4",    "seal-5"};
    for (size_t i = 0; i < COUNT_OF(FORMS); i++) {
        const char *name = format("%s.pdf", FORMS[i]);
        const char *trust = text_starts(name, "seal") ? SEAL_TRUST : SM2_TRUST;
        sign_plain(name, format("cat %s.der", FORMS[i]));
        expect_holds(verified(name, format("--strict %s", trust), 0), "\"signer\": \"SM2 signer\"");
        expect_holds(verified(name, TRUST, 1), "signer-untrusted");
        expect_holds(verified(name, format("--crl signer-revoked.crl %s", trust), 1), "signer-revoked");
        change_one_byte(name);
        expect_holds(verified("changed.pdf", trust, 1), "signature-broken");
    }
    verified("cms.pdf", "--crl false.crl " SM2_TRUST, 0);
    succeed("cd $T && $CFPRESS archive add --db sm2.db seal-4.pdf " SEAL_TRUST);
    expect_holds(succeed("$CFPRESS archive list --json --db $T/sm2.db"), "SM2 signer");
}

static void a_false_seal_or_chain_fails(void **state)
{
    static const char *const CASES[][3] = {
        {"cms-by-stranger", "", "signer-untrusted"},
        {"seal-forged", "", "seal-not-by-its-maker"},
        {"seal-of-another", "", "seal-signer-not-permitted"},
        {"seal-digest-of-another", "", "seal-signer-not-permitted"},
        {"seal-expired", "", "seal-not-valid-then"},
        {"seal-by-stranger", "", "signer-untrusted"},
        {"seal-4", "--crl maker-revoked.crl", "signer-revoked"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        sign_plain("false.pdf", format("cat %s.der", CASES[i][0]));
        const char *said = verified("false.pdf", format("%s " SEAL_TRUST, CASES[i][1]), 1);
        expect_holds(said, CASES[i][2]);
        expect_holds(said, "\"trusted\": false");
    }
}

/* Writes the file's only signature to NAME.der, and the bytes that it covers to NAME.covered. */
static void take_apart(const char *name)
{
    Arena *arena = fresh()->arena;
    const Bytes file = read_bytes(format("%s.pdf", name));
    const Revision *last = revisions_last(revisions_read(arena, file));
    const Form form = form_read(arena, last);
    const PdfValue *contents = value_at_key(form_field_named(&form, "seal")->signature, "/Contents");
    const size_t gap = (size_t)(contents->source.data - file.data), after = gap + contents->source.size;
    Buffer covered = {.arena = arena};
    buffer_append(&covered, file.data, gap);
    buffer_append(&covered, file.data + after, file.size - after);
    write_bytes(format("%s.der", name), contents->data);
    write_bytes(format("%s.covered", name), buffer_bytes(&covered));
}

static void bouncy_castle_accepts_what_we_sign(void **state)
{
    const char *sign = "cd $T && CFPRESS_PASSWORD=secret $CFPRESS sign plain.pdf --role seal";
    expect_lacks(succeed("%s -o pem.pdf --key sm2.key --cert sm2.pem --cert sm2-issuer.pem 2>&1", sign), "warning");
    expect_lacks(succeed("%s -o pfx.pdf --key sm2.pfx 2>&1", sign), "warning");
    expect_holds(succeed("%s -o gbt.pdf --key sm2.pfx --gbt35275 2>&1", sign), "6.4.3-2");
    static const char *const NAMES[] = {"pem", "pfx", "gbt"};
    for (size_t i = 0; i < COUNT_OF(NAMES); i++) {
        verified(format("%s.pdf", NAMES[i]), "--strict " SM2_TRUST, 0);
        take_apart(NAMES[i]);
    }
    assert_string_equal(succeed("cd $T && " PEER
                                "check pem.der pem.covered pfx.der pfx.covered gbt.der gbt.covered "
                                "pem.der gbt.covered gbt.der pem.covered"),
                        "true\ntrue\ntrue\nfalse\nfalse\n");
    succeed("grep -aq /GM.sm2cms.detached $T/gbt.pdf && grep -aq /adbe.pkcs7.detached $T/pem.pdf");

    expect_holds(shell("%s -o no.pdf --key rsa.key --cert rsa.pem --gbt35275", sign).err, "only an SM2 key");
    expect_holds(shell("%s -o no.pdf --key sm2.pfx --crl signer-revoked.crl", sign).err, "has been revoked");
    assert_false(file_exists(scratch("no.pdf")));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_form_holds_until_a_byte_changes),
        cmocka_unit_test(a_false_seal_or_chain_fails),
        cmocka_unit_test(bouncy_castle_accepts_what_we_sign),
    };
    return cmocka_run_group_tests(tests, set_up, teardown);
}
