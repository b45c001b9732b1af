/* What a certificate, a revocation list or an earlier signature allows, and what other programs harmlessly write.
 */
#include "support/patch.h"

#include "trust/pdfread/xmp.h"

#define CADES "/Filter /Adobe.PPKLite /SubFilter /ETSI.CAdES.detached"
#define BY_KEY "openssl cms -sign -cades -binary -in covered -outform DER -md sha256 -signer %s.pem -inkey %s.key"
#define EC_KEY "-newkey ec -pkeyopt ec_paramgen_curve:P-256 -days 30"

static int set_up(void **state)
{
    make_keys();
    succeed(
        "$CFPRESS report -q tests/standards/worked/pressure-vessel.xml --samples 100 -o $T/plain.pdf && cd $T && "
        "$CFPRESS sign plain.pdf -o signed.pdf --role prepare --key rsa.key --cert rsa.pem");
    return 0;
}

static void expect_verdict(const char *name, const char *verdict, const char *key)
{
    const char *found = signatures_of(name);
    EXPECT(text_starts(found, verdict) && strstr(found, key), "wanted %s with %s, not: %s", verdict, key, found);
}

/* Another program signs one of our fields. `more` is further entries for the field. */
static void sign_role(const char *from, const char *to, SignerRole role, const char *key, const char *entries,
                      const char *more)
{
    Patch patch = patch_begin(from);
    const char *signature = patch_signature(&patch, format(CADES " %s", entries));
    patch_set(&patch, patch_reference(&patch, "/AcroForm/Fields")->entries.items[role].value, "/V",
              format("%s %s", signature, more));
    patch_sign(&patch, to, format(BY_KEY, key, key));
}

static void a_certificate_serves_only_its_purposes(void **state)
{
    static const struct {
        const char *extension;
        bool serves;
    } CASES[] = {
        {"extendedKeyUsage=codeSigning", false},
        {"extendedKeyUsage=timeStamping,OCSPSigning", false},
        {"extendedKeyUsage=serverAuth,clientAuth", false},
        {"extendedKeyUsage=1.3.6.1.4.1.99999.1", false},
        {"extendedKeyUsage=codeSigning,emailProtection", true},
        {"extendedKeyUsage=clientAuth", true},
        {"extendedKeyUsage=anyExtendedKeyUsage", true},
        {"extendedKeyUsage=critical,1.3.6.1.5.5.7.3.36", true},
        {"1.3.6.1.5.5.7.1.3=critical,DER:3000", true},
        {"1.3.6.1.4.1.99999.2=critical,DER:3000", false},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        certify("limited", "Limited", format(EC_KEY " -addext %s", CASES[i].extension));
        sign_role("plain.pdf", "limited.pdf", SIGNER_SEAL, "limited", "", "");
        EXPECT(text_starts(signatures_of("limited.pdf"), CASES[i].serves ? "passed" : "failed"), "%s",
               CASES[i].extension);
    }
}

static void a_locked_field_stays_unsigned(void **state)
{
    static const struct {
        const char *lock;
        bool locks_seal;
    } CASES[] = {
        {"/Action /All", true},
        {"/Action /Include /Fields [(seal)]", true},
        {"/Action /Include /Fields [(review) (sea)]", false},
        {"/Action /Exclude /Fields [(review)]", true},
        {"/Action /Exclude /Fields [(seal)]", false},
    };
    for (size_t i = 0; i < 2 * COUNT_OF(CASES); i++) {
        const bool in_field = i % 2, locks = CASES[i / 2].locks_seal;
        const char *lock = CASES[i / 2].lock;
        sign_role(
            "plain.pdf", "locked.pdf", SIGNER_PREPARE, "ec",
            in_field ? "" : format("/Reference [<< /TransformMethod /FieldMDP /TransformParams << %s >> >>]", lock),
            in_field ? format("/Lock << %s >>", lock) : "");
        sign_role("locked.pdf", "theirs.pdf", SIGNER_SEAL, "ec", "", "");
        expect_verdict("theirs.pdf", locks ? "failed" : "passed", locks ? "signed-while-locked" : "intact");
        const Outcome ours =
            shell("cd $T && $CFPRESS sign locked.pdf -o ours-%zu.pdf --role seal --key ec.key --cert ec.pem", i);
        assert_int_equal(ours.status, locks ? 2 : 0);
    }
}

static void a_certification_comes_first(void **state)
{
    static const char CERTIFIES[] = "/Reference [<< /TransformMethod /DocMDP /TransformParams << /P 2 >> >>]";
    sign_role("plain.pdf", "first.pdf", SIGNER_SEAL, "ec", CERTIFIES, "/CA 0.8");
    expect_verdict("first.pdf", "passed", "intact");
    sign_role("signed.pdf", "late.pdf", SIGNER_SEAL, "ec", CERTIFIES, "");
    expect_verdict("late.pdf", "not_checked", "certification-not-first");
}

/* The authority's list of so many days from now. Unless `reason` is NULL, it names rsa.pem as revoked in two days.
 */
static void make_list(const char *name, int days, const char *reason)
{
    write_scratch("ca.conf",
                  "[ca]\ndefault_ca = c\n[c]\ndatabase = index.txt\ndefault_md = sha256\ndefault_crl_days = 7\n");
    write_scratch("index.txt", "");
    if (reason)
        succeed(
            "cd $T && printf 'R\\t491231000000Z\\t%%s,%%s\\t%%s\\tunknown\\t/CN=x\\n' $(date -u -d '2 days' +%%y%%m%%d%%H%%M%%SZ) %s "
            "$(openssl x509 -in rsa.pem -noout -serial | cut -d= -f2) >index.txt",
            reason);
    succeed("cd $T && openssl ca -gencrl -config ca.conf -cert authority.pem -keyfile authority.key -out %s "
            "-crl_lastupdate $(date -u -d '%d days' +%%y%%m%%d%%H%%M%%SZ)",
            name, days);
}

static int status_in(int days, const char *options)
{
    return shell("cd $T && $CFPRESS verify signed.pdf " TRUST " --at $(date -u -d '%d days' +%%F) %s", days,
                 options)
        .status;
}

static void a_hold_may_be_lifted_and_a_revocation_may_not(void **state)
{
    make_list("earlier.crl", 1, NULL);
    make_list("hold.crl", 3, "holdInstruction,holdInstructionNone");
    make_list("revoked.crl", 3, "superseded");
    make_list("later.crl", 4, NULL);
    make_list("after-expiry.crl", 40, NULL);
    assert_int_equal(status_in(5, "--crl hold.crl"), 1);
    assert_int_equal(status_in(5, "--crl earlier.crl --crl hold.crl"), 1);
    assert_int_equal(status_in(5, "--crl hold.crl --crl after-expiry.crl"), 1);
    assert_int_equal(status_in(5, "--crl later.crl --crl hold.crl"), 0);
    assert_int_equal(status_in(5, "--crl later.crl --crl revoked.crl"), 1);
}

static void a_key_may_be_invalid_before_its_revocation(void **state)
{
    make_list("lost.crl", 3, "keyCompromise");
    make_list("lost-earlier.crl", 3, "keyTime,$(date -u -d '-10 days' +%Y%m%d%H%M%SZ)");
    assert_int_equal(status_in(1, "--crl lost.crl"), 0);
    assert_int_equal(status_in(1, "--crl lost-earlier.crl"), 1);
}

static void certificates_come_in_bundles_and_in_der(void **state)
{
    succeed(
        "cd $T && openssl crl2pkcs7 -nocrl -certfile ec.pem -certfile authority.pem -out text.p7b && "
        "openssl pkcs7 -in text.p7b -outform DER -out binary.p7b && openssl x509 -in ec.pem -outform DER -out ec.cer && "
        "openssl x509 -in authority.pem -outform DER -out authority.cer");
    static const char *const CASES[][2] = {
        {"text.p7b", "binary.p7b"}, {"binary.p7b", "text.p7b"}, {"ec.cer", "authority.cer"}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++)
        succeed("cd $T && $CFPRESS sign signed.pdf -o bundle-%zu.pdf --role seal --key ec.key --cert %s && "
                "$CFPRESS verify bundle-%zu.pdf --trust %s",
                i, CASES[i][0], i, CASES[i][1]);
    static const char *const CERTIFICATES[] = {"ec.pem", "ec.cer", "binary.p7b"};
    for (size_t i = 0; i < COUNT_OF(CERTIFICATES); i++)
        expect_holds(shell("cd $T && $CFPRESS sign plain.pdf -o no.pdf --role seal --key %s", CERTIFICATES[i]).err,
                     "is a certificate");
}

static void dates_in_metadata_are_instants(void **state)
{
    static const char PACKET[] =
        "<r:RDF xmlns:r='http://www.w3.org/1999/02/22-rdf-syntax-ns#' "
        "xmlns:x='http://ns.adobe.com/xap/1.0/'><r:Description x:CreateDate='%s'/></r:RDF>";
    static const struct {
        const char *date;
        bool same;
    } CASES[] = {{"2026-03-18T00:00Z", true},
                 {"2026-03-18T08:00:00+08:00", true},
                 {"2026-03-17T18:30:00.000-05:30", true},
                 {"2026-03-18T00:00:00+08:00", false},
                 {"2026-03-18T00:00:01Z", false},
                 {"2026-03-18T00:00:00.5Z", false},
                 {"2026-03-18T00:00:00", false},
                 {"2026-03-18T", false}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++)
        EXPECT(xmp_says_the_same(fresh()->arena, bytes_of(format(PACKET, "2026-03-18T00:00:00Z")),
                                 bytes_of(format(PACKET, CASES[i].date))) == CASES[i].same,
               "%s", CASES[i].date);
}

static void a_size_too_large_or_space_before_the_table_is_harmless(void **state)
{
    for (int spaced = 0; spaced < 2; spaced++) {
        Patch patch = patch_begin("signed.pdf");
        patch.next_number += spaced ? 0 : 3;
        buffer_add(&patch.out, spaced ? "\n" : "");
        const size_t table = patch.out.size;
        patch_end(&patch, "odd.pdf", "");
        if (spaced)
            succeed("cd $T && LC_ALL=C sed -i 's/^%zu$/%zu/' odd.pdf", table, table - 1);
        succeed("$CFPRESS verify $T/odd.pdf --strict " TRUST);
    }
}

static void the_number_of_revisions_has_a_stated_limit(void **state)
{
    succeed("cp $T/plain.pdf $T/many.pdf");
    for (int revisions = 1; revisions <= 200; revisions++) {
        Patch patch = patch_begin("many.pdf");
        patch_end(&patch, "many.pdf", "");
    }
    expect_holds(shell("$CFPRESS verify $T/many.pdf --allow-unsigned").out, "more than 200 revisions");
}

/* A white box by a second signer, or by nobody, at the height of the page's first decimal figure or in the margin.
 */
static void add_box(const char *name, bool beside, bool keyless)
{
    const char *place =
        !beside ? "[480 5 580 20]"
                : succeed("pdftotext -bbox -f 2 -l 2 $T/plain.pdf - | awk -F'\"' '/>[0-9]+[.][0-9][0-9]+</ "
                          "{ printf \"[5 %%f 25 %%f]\", 841.89 - $8, 841.89 - $4; exit }'");
    Patch patch = patch_begin("signed.pdf");
    const char *look =
        patch_object(&patch, NULL, pdf_stream("/Subtype /Form /BBox [0 0 9 9]", "1 1 1 rg 0 0 9 9 re f"));
    const char *field = patch_object(
        &patch, NULL,
        format("<< /Type /Annot /Subtype /Widget /FT /Sig /T (box) /F 4 /Rect %s /AP << /N %s >> /V %s >>", place,
               look, patch_signature(&patch, keyless ? "/SubFilter /Unknown.kind" : CADES)));
    patch_extend(&patch, patch_page(&patch, 1), "/Annots", field);
    patch_extend(&patch, patch_reference(&patch, "/AcroForm"), "/Fields", field);
    patch_sign(&patch, name, keyless ? "echo nothing" : format(BY_KEY, "ec", "ec"));
}

static void an_appearance_beside_the_print_is_doubted(void **state)
{
    add_box("free.pdf", false, false);
    expect_verdict("free.pdf", "passed", "field-shows");
    add_box("beside.pdf", true, false);
    expect_verdict("beside.pdf", "not_checked", "field-beside-print");
    add_box("keyless-free.pdf", false, true);
    add_box("keyless-beside.pdf", true, true);
    static const struct {
        const char *name;
        int status;
    } CASES[] = {{"beside", 0}, {"keyless-free", 0}, {"keyless-beside", 1}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++)
        assert_int_equal(shell("cd $T && $CFPRESS archive add --db %zu.db %s.pdf " TRUST, i, CASES[i].name).status,
                         CASES[i].status);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_certificate_serves_only_its_purposes),
        cmocka_unit_test(a_locked_field_stays_unsigned),
        cmocka_unit_test(a_certification_comes_first),
        cmocka_unit_test(a_hold_may_be_lifted_and_a_revocation_may_not),
        cmocka_unit_test(a_key_may_be_invalid_before_its_revocation),
        cmocka_unit_test(certificates_come_in_bundles_and_in_der),
        cmocka_unit_test(dates_in_metadata_are_instants),
        cmocka_unit_test(a_size_too_large_or_space_before_the_table_is_harmless),
        cmocka_unit_test(the_number_of_revisions_has_a_stated_limit),
        cmocka_unit_test(an_appearance_beside_the_print_is_doubted),
    };
    return cmocka_run_group_tests(tests, set_up, teardown);
}
