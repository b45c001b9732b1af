/* What may and what may not be appended to a signed file. Each file is made from today's output. */
#include "support/patch.h"

#include "trust/pdfread/xmp.h"

#define CADES "/Filter /Adobe.PPKLite /SubFilter /ETSI.CAdES.detached"
#define BY_OPENSSL "openssl cms -sign -binary -in covered -outform DER -md sha256 -signer ec.pem -inkey ec.key"
#define BY_CUSTOMER BY_OPENSSL " -cades"
#define WHITE_BOX "1 1 1 rg 0 0 100 100 re f"
/* In the margin at the foot of the cover. */
#define FREE_PLACE "[480 10 580 30]"

static int set_up(void **state)
{
    make_keys();
    succeed("$CFPRESS report -q tests/standards/worked/pressure-vessel.xml -o $T/plain.pdf && cd $T && "
            "$CFPRESS sign plain.pdf -o signed.pdf --role prepare --key rsa.key --cert rsa.pem");
    return 0;
}

static void expect_verdict(const char *name, const char *verdict, const char *key)
{
    const char *found = signatures_of(name);
    EXPECT(text_starts(found, verdict) && strstr(found, key), "wanted %s with %s, not: %s", verdict, key, found);
}

static const char *appearance(Patch *patch)
{
    return format("/AP << /N %s >>",
                  patch_object(patch, NULL, pdf_stream("/Subtype /Form /BBox [0 0 100 100]", WHITE_BOX)));
}

/* A new field that the page lists. */
static void add_field(Patch *patch, size_t page, const char *entries)
{
    const char *field = patch_object(patch, NULL, format("<< /Type /Annot /FT /Sig /T (customer) %s >>", entries));
    patch_extend(patch, patch_page(patch, page), "/Annots", field);
    patch_extend(patch, patch_reference(patch, "/AcroForm"), "/Fields", field);
}

/* signed.pdf with a further signature, which shows as a white box. */
static Patch with_signature(size_t page, const char *place, const char *entries)
{
    Patch patch = patch_begin("signed.pdf");
    const char *look = appearance(&patch);
    add_field(&patch, page,
              format("/Subtype /Widget /F 4 /Rect %s %s /V %s", place, look, patch_signature(&patch, entries)));
    return patch;
}

static Patch with_invisible_signature(const char *entries)
{
    return with_signature(0, "[0 0 0 0]", entries);
}

static const PdfValue *contents_of_page(const Patch *patch, size_t page)
{
    return value_at_key(revision_resolve(patch->last, patch_page(patch, page)), "/Contents");
}

static void a_second_table_of_objects_fails_in_any_trailer(void **state)
{
    Patch patch = patch_begin("signed.pdf");
    patch_end(&patch, "bad.pdf", format("/XRefStm %zu", patch.last->section));
    expect_verdict("bad.pdf", "failed", "structure-hybrid");

    /* A harmless last update hides it from a reader that looks only at the last trailer. */
    const char *start = strstr(patch.out.data + patch.out.size - 30, "startxref") + strlen("startxref");
    Revision hybrid = *patch.last;
    hybrid.section = strtoul(start, NULL, 10);
    patch.last = &hybrid;
    patch_end(&patch, "bad.pdf", "");
    expect_verdict("bad.pdf", "failed", "structure-hybrid");
    assert_int_equal(shell("$CFPRESS verify $T/bad.pdf " TRUST).status, 1);
    expect_holds(succeed("$CFPRESS extract $T/bad.pdf -o $T/doubtful 2>&1"), "may find other attachments");
}

static void what_two_readers_could_take_differently_fails(void **state)
{
    Patch patch = patch_begin("signed.pdf");
    patch_end(&patch, "good.pdf", "");
    expect_verdict("good.pdf", "passed", "signer-trusted");

    static const char *const OBJECTS[][2] = {
        {"<< /A 1 /A 2 >>", "structure-malformed"},
        {"<< /A 1 /#41 2 >>", "structure-malformed"},
        {"[1e3]", "structure-malformed"},
        {"[--1]", "structure-malformed"},
        {"<< /Length 1 >>\nstream\nabc\nendstream", "structure-malformed"},
        {"<< /Length 0 /F (elsewhere) >>\nstream\n\nendstream", "structure-malformed"},
        {"[99999 0 R]", "structure-broken-link"},
        {"[1 1 R]", "structure-broken-link"},
        {"null\nendobj\n1 0 obj\n<< /Type /Catalog >>", "structure-stray-bytes"},
        {"null\nendobj\n% 1 0 obj null", "structure-stray-bytes"},
    };
    for (size_t i = 0; i < COUNT_OF(OBJECTS); i++) {
        patch = patch_begin("signed.pdf");
        patch_object(&patch, NULL, OBJECTS[i][0]);
        patch_end(&patch, "bad.pdf", "");
        expect_verdict("bad.pdf", "failed", OBJECTS[i][1]);
    }

    patch = patch_begin("signed.pdf");
    patch_object(&patch, contents_of_page(&patch, 1), pdf_stream("", WHITE_BOX));
    patch_object(&patch, contents_of_page(&patch, 1), pdf_stream("", ""));
    patch_end(&patch, "bad.pdf", "");
    expect_verdict("bad.pdf", "failed", "structure-duplicate");

    /* A reader that heeds /Size does not see this object. */
    patch = patch_begin("signed.pdf");
    patch_object(&patch, NULL, "null");
    patch.next_number--;
    patch_end(&patch, "bad.pdf", "");
    assert_int_equal(revisions_read(fresh()->arena, read_bytes("bad.pdf"))->fault, STRUCTURE_BROKEN_LINK);
}

static void a_change_fails_even_if_it_is_undone(void **state)
{
    Patch patch = patch_begin("signed.pdf");
    patch_set(&patch, patch_page(&patch, 1), "/Rotate", "180");
    patch_end(&patch, "bad.pdf", "");
    patch = patch_begin("bad.pdf");
    patch_set(&patch, patch_page(&patch, 1), "/Rotate", "null");
    patch_end(&patch, "bad.pdf", "");
    expect_verdict("bad.pdf", "failed", "changed-after-signing");
}

static void a_signature_excuses_no_other_change(void **state)
{
    static const char *const CHANGES[][3] = {
        {"", "/OpenAction", "<< /S /JavaScript /JS (1) >>"},
        {"", "/OCProperties", "<< /OCGs [] >>"},
        {"", "/AF", "[]"},
        {"", "/Dests", "<< >>"},
        {"", "/DSS", "<< /Pages [] >>"},
        {"", "/Perms", "<< /UR3 << >> >>"},
        {"/Pages", "/Count", "1"},
    };
    for (size_t i = 0; i < COUNT_OF(CHANGES); i++) {
        Patch patch = with_invisible_signature(CADES);
        patch_set(&patch, patch_reference(&patch, CHANGES[i][0]), CHANGES[i][1], CHANGES[i][2]);
        patch_sign(&patch, "bad.pdf", BY_CUSTOMER);
        expect_verdict("bad.pdf", "failed", "signer-trusted changed-after-signing");
    }
    Patch patch = patch_begin("signed.pdf");
    patch_set(&patch, value_at_key(patch.last->trailer, "/Info"), "/Title", "(Another report)");
    patch_end(&patch, "bad.pdf", "");
    expect_verdict("bad.pdf", "failed", "changed-after-signing");

    patch = patch_begin("signed.pdf");
    patch_object(&patch, patch_reference(&patch, "/Metadata"), pdf_stream("/Type /Metadata /Subtype /XML", "<x/>"));
    patch_end(&patch, "bad.pdf", "");
    expect_verdict("bad.pdf", "failed", "changed-after-signing");

    /* The appearance of a field that is signed already. */
    patch = patch_begin("signed.pdf");
    patch_set(&patch, patch_reference(&patch, "/AcroForm/Fields")->entries.items[0].value, "/AP", "null");
    patch_end(&patch, "bad.pdf", "");
    expect_verdict("bad.pdf", "failed", "changed-after-signing");
}

static void each_lawful_addition_is_named(void **state)
{
    Patch patch = with_signature(0, FREE_PLACE, CADES);
    patch_set(&patch, patch_reference(&patch, ""), "/Extensions", "<< /ESIC << /ExtensionLevel 1 >> >>");
    patch_set(&patch, value_at_key(patch.last->trailer, "/Info"), "/Producer", "(another program)");
    patch_sign(&patch, "good.pdf", BY_CUSTOMER);
    expect_verdict("good.pdf", "passed", "field-shows");

    patch = patch_begin("good.pdf");
    patch_set(&patch, patch_reference(&patch, ""), "/DSS",
              format("<< /OCSPs [%s] >>", patch_object(&patch, NULL, pdf_stream("", "an answer"))));
    patch_set(&patch, value_at_key(patch.last->trailer, "/Info"), "/ModDate", "(D:20270101)");
    patch_end(&patch, "good.pdf", "");
    const char *said =
        succeed("cd $T && $CFPRESS sign good.pdf -o good.pdf --role seal --key rsa.key --cert rsa.pem && "
                "$CFPRESS verify good.pdf " TRUST);
    static const char *const NAMED[] = {"customer: Test signer", "a new signature field “customer”",
                                        "a changed /Producer",   "a changed /Extensions",
                                        "a changed /ModDate",    "Update 3 adds: validation data"};
    for (size_t i = 0; i < COUNT_OF(NAMED); i++)
        expect_holds(said, NAMED[i]);
}

static void a_text_may_be_written_again_in_the_other_encoding(void **state)
{
    static const char *const SPELLINGS[][2] = {{"(a\\204b)", "passed"}, {"(a\\205b)", "failed"}};
    Patch patch = patch_begin("plain.pdf");
    const PdfValue *info = value_at_key(patch.last->trailer, "/Info");
    patch_set(&patch, info, "/Author", "<FEFF006120140062>");
    add_field(&patch, 0, format("/Subtype /Widget /Rect [0 0 0 0] /V %s", patch_signature(&patch, CADES)));
    patch_sign(&patch, "wide.pdf", BY_CUSTOMER);
    for (size_t i = 0; i < COUNT_OF(SPELLINGS); i++) {
        patch = patch_begin("wide.pdf");
        patch_set(&patch, info, "/Author", SPELLINGS[i][0]);
        patch_end(&patch, "narrow.pdf", "");
        expect_verdict("narrow.pdf", SPELLINGS[i][1], "signer-trusted");
    }
}

static void metadata_is_compared_by_what_it_says(void **state)
{
    static const char *const PACKET =
        "<r:RDF xmlns:r='http://www.w3.org/1999/02/22-rdf-syntax-ns#' xmlns:d='http://purl.org/dc/elements/1.1/' "
        "xmlns:x='http://ns.adobe.com/xap/1.0/'><r:Description %s><d:creator><r:Seq><r:li>A Co., Ltd.</r:li>%s</r:Seq>"
        "</d:creator></r:Description></r:RDF>";
    const Bytes first = bytes_of(format(PACKET, "x:CreateDate='2026-03-18T00:00:00Z'", ""));
    Arena *arena = fresh()->arena;
    assert_true(
        xmp_says_the_same(arena, first,
                          bytes_of(format(PACKET, "x:ModifyDate='2027' x:CreateDate='2026-03-18T00:00:00+00:00'",
                                          "\n<r:li>A Co.</r:li><r:li>Ltd.</r:li>"))));
    assert_false(
        xmp_says_the_same(arena, first, bytes_of(format(PACKET, "x:CreateDate='2025-03-18T00:00:00Z'", ""))));
    assert_false(xmp_says_the_same(
        arena, first, bytes_of(format(PACKET, "x:CreateDate='2026-03-18T00:00:00Z'", "<r:li>B Co.</r:li>"))));
}

static void a_certification_says_whether_others_may_sign(void **state)
{
    for (int level = 1; level <= 2; level++) {
        Patch patch = patch_begin("plain.pdf");
        const char *signature = patch_signature(
            &patch,
            format(CADES " /Reference [<< /TransformMethod /DocMDP /TransformParams << /P %d >> >>]", level));
        patch_set(&patch, patch_reference(&patch, "/AcroForm/Fields")->entries.items[0].value, "/V", signature);
        patch_set(&patch, patch_reference(&patch, ""), "/Perms", format("<< /DocMDP %s >>", signature));
        patch_sign(&patch, "certified.pdf", BY_CUSTOMER);
        expect_holds(succeed("$CFPRESS verify $T/certified.pdf " TRUST), "adds: a certification");

        const Outcome ours =
            shell("cd $T && $CFPRESS sign certified.pdf -o more.pdf --role seal --key ec.key --cert ec.pem");
        assert_int_equal(ours.status, level == 1 ? 2 : 0);
        patch = patch_begin("certified.pdf");
        add_field(&patch, 0, format("/Subtype /Widget /Rect [0 0 0 0] /V %s", patch_signature(&patch, CADES)));
        patch_sign(&patch, "theirs.pdf", BY_CUSTOMER);
        expect_verdict("theirs.pdf", level == 1 ? "failed" : "passed",
                       level == 1 ? "signed-after-closing" : "intact");
    }
}

/* The rectangle of the first word on the page that has a decimal point, as poppler finds it. */
static const char *place_of_figure(size_t page)
{
    const char *place =
        succeed("pdftotext -bbox -f %zu -l %zu $T/plain.pdf - | awk -F'\"' '/>[0-9]+[.][0-9][0-9]+</ "
                "{ printf \"[%%f %%f %%f %%f]\", $2, 841.89 - $8, $6, 841.89 - $4; exit }'",
                page + 1, page + 1);
    EXPECT(*place, "no figure on page %zu", page + 1);
    return place;
}

static void a_field_may_not_cover_a_figure(void **state)
{
    Patch patch = with_signature(1, place_of_figure(1), CADES);
    patch_sign(&patch, "bad.pdf", BY_CUSTOMER);
    expect_verdict("bad.pdf", "failed", "field-covers-figure");

    patch = with_signature(1, place_of_figure(1), "/SubFilter /GM.sm2seal");
    patch_sign(&patch, "bad.pdf", "echo a seal");
    expect_verdict("bad.pdf", "failed", "field-covers-figure");

    /* One of our own fields, moved there as it is signed. */
    patch = patch_begin("signed.pdf");
    const PdfValue *seal = patch_reference(&patch, "/AcroForm/Fields")->entries.items[SIGNER_SEAL].value;
    const char *signature = patch_signature(&patch, CADES);
    patch_set(&patch, seal, "/Rect", format("[0 0 595 842] /V %s", signature));
    patch_object(&patch, value_at_key(revision_get(patch.last, revision_resolve(patch.last, seal), "/AP"), "/N"),
                 pdf_stream("/Subtype /Form /BBox [0 0 100 100]", WHITE_BOX));
    patch_sign(&patch, "bad.pdf", BY_CUSTOMER);
    expect_verdict("bad.pdf", "failed", "field-covers-figure");

    /* Some viewers draw a field on the page that it names, though no page lists it, or another does. */
    for (int listed = 0; listed < 2; listed++) {
        patch = patch_begin("signed.pdf");
        const char *look = appearance(&patch);
        const char *field =
            patch_object(&patch, NULL,
                         format("<< /Subtype /Widget /FT /Sig /T (x) /Rect " FREE_PLACE " /P %.0f 0 R %s /V %s >>",
                                patch_page(&patch, 1)->number, look, patch_signature(&patch, CADES)));
        patch_extend(&patch, patch_reference(&patch, "/AcroForm"), "/Fields", field);
        if (listed)
            patch_extend(&patch, patch_page(&patch, 0), "/Annots", field);
        patch_sign(&patch, "bad.pdf", BY_CUSTOMER);
        expect_verdict("bad.pdf", "failed", "field-astray");
    }
}

/* Signs a new field within the group "buyer", which this update makes unless `group` names it already. */
static void sign_in_group(Patch *patch, const PdfValue *group, const char *name, const char *entries)
{
    const char *parent = group ? format("%.0f 0 R", group->number) : format("%d 0 R", patch->next_number + 2);
    const char *field = patch_object(patch, NULL,
                                     format("<< /Subtype /Widget /T (%s) /Parent %s /Rect [0 0 0 0] /V %s >>", name,
                                            parent, patch_signature(patch, CADES)));
    patch_extend(patch, patch_page(patch, 0), "/Annots", field);
    if (group) {
        patch_extend(patch, group, "/Kids", field);
        return;
    }
    assert_string_equal(
        patch_object(patch, NULL, format("<< /T (buyer) /FT /Sig /Kids [%s] %s >>", field, entries)), parent);
    patch_extend(patch, patch_reference(patch, "/AcroForm"), "/Fields", parent);
}

static void fields_may_stand_in_groups(void **state)
{
    Patch patch = patch_begin("signed.pdf");
    sign_in_group(&patch, NULL, "quality", "");
    patch_sign(&patch, "grouped.pdf", BY_CUSTOMER);
    patch = patch_begin("grouped.pdf");
    sign_in_group(&patch, patch_reference(&patch, "/AcroForm/Fields")->entries.items[SIGNER_COUNT].value, "seal",
                  "");
    patch_sign(&patch, "twice.pdf", BY_CUSTOMER);
    const char *said =
        succeed("cd $T && $CFPRESS sign twice.pdf -o twice.pdf --role seal --key rsa.key --cert rsa.pem "
                "&& $CFPRESS verify twice.pdf --strict " TRUST);
    expect_holds(said, "buyer.quality: Test signer");
    expect_holds(said, "buyer.seal: Test signer");

    patch = patch_begin("signed.pdf");
    sign_in_group(&patch, NULL, "quality", "/AA << /K << /S /JavaScript /JS (1) >> >>");
    patch_sign(&patch, "bad.pdf", BY_CUSTOMER);
    expect_verdict("bad.pdf", "failed", "form-foreign");
}

static void an_earlier_copy_is_not_offered_as_a_revision(void **state)
{
    const Outcome outcome =
        shell("cd $T && $CFPRESS archive add signed.pdf plain.pdf --db copies.db " TRUST " 2>&1");
    assert_int_equal(outcome.status, 1);
    expect_holds(outcome.out, "already has this file, with more signatures");
}

static void a_field_shows_nothing_that_nobody_signed(void **state)
{
    static const char *const CASES[][2] = {
        {"/Subtype /Widget /MK << /BG [1] >>", "field-draws"},
        {"/Subtype /Widget /MK << /BC [1] >> /BS << /W 3 >>", "field-draws"},
        {"/Subtype /Widget /AA << /E << /S /JavaScript /JS (1) >> >>", "form-foreign"},
        {"/Subtype /FreeText /Contents (1.166)", "form-foreign"},
        {"/Subtype /Link /Border [0 0 90]", "form-foreign"},
        {"/MK << /BG [1] >>", "field-draws"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Patch patch = patch_begin("signed.pdf");
        add_field(&patch, 0, format("/Rect " FREE_PLACE " %s", CASES[i][0]));
        patch_end(&patch, "bad.pdf", "");
        expect_verdict("bad.pdf", "failed", CASES[i][1]);
    }
    Patch patch = patch_begin("signed.pdf");
    add_field(&patch, 0, "/Subtype /Widget /Rect " FREE_PLACE);
    patch_end(&patch, "good.pdf", "");
    expect_verdict("good.pdf", "passed", "update-adds");
}

static void a_seal_of_another_kind_fails_nothing_and_proves_nothing(void **state)
{
    Patch patch = with_signature(0, FREE_PLACE, "/Filter /GM.PkiLite /SubFilter /GM.sm2seal");
    patch_sign(&patch, "sealed.pdf", "echo a seal");
    expect_verdict("sealed.pdf", "not_checked", "signature-unchecked");
    succeed("cd $T && $CFPRESS verify sealed.pdf " TRUST " && "
            "$CFPRESS sign sealed.pdf -o more.pdf --role seal --key ec.key --cert ec.pem");

    patch = patch_begin("plain.pdf");
    add_field(&patch, 0,
              format("/Subtype /Widget /Rect [0 0 0 0] /V %s", patch_signature(&patch, "/SubFilter /GM.sm2seal")));
    patch_sign(&patch, "sealed.pdf", "echo a seal");
    expect_verdict("sealed.pdf", "not_checked", "signature-unchecked update-adds unsigned");
    expect_holds(shell("$CFPRESS report examples/fan.xml -o $T/sealed.pdf").err, "is signed");
    assert_int_equal(shell("$CFPRESS verify $T/sealed.pdf " TRUST).status, 1);

    /* A signature of a kind that we know does not become an unchecked one by being broken. */
    patch = with_invisible_signature(CADES);
    patch_sign(&patch, "bad.pdf", "echo a seal");
    expect_verdict("bad.pdf", "failed", "signature-broken");
}

static void a_signature_is_bound_to_its_certificate(void **state)
{
    /* Two certificates for one key, under one serial number, so that a signature finds either. */
    succeed("cd $T && for name in first other; do openssl req -x509 -key ec.key -subj /CN=$name -set_serial 7 "
            "-CA authority.pem -CAkey authority.key -addext basicConstraints=CA:FALSE -out $name.pem; done");
    for (int swapped = 0; swapped < 2; swapped++) {
        Patch patch = with_invisible_signature(CADES);
        patch_sign(&patch, "twin.pdf",
                   format("openssl cms -sign -cades -binary -in covered -outform DER -md sha256 -signer first.pem "
                          "-inkey ec.key -nocerts -certfile %s.pem",
                          swapped ? "other" : "first"));
        expect_verdict("twin.pdf", swapped ? "failed" : "passed", swapped ? "certificate-swapped" : "intact");
    }
}

static void object_streams_are_read_and_signed(void **state)
{
    static const char *const WAYS[] = {"--object-streams=generate", "--object-streams=generate --linearize"};
    for (size_t i = 0; i < COUNT_OF(WAYS); i++)
        succeed("cd $T && rm -rf parts && qpdf %s plain.pdf packed.pdf && $CFPRESS extract packed.pdf -o parts && "
                "cmp parts/inventory.xml \"$OLDPWD/tests/standards/worked/pressure-vessel.xml\" && "
                "$CFPRESS sign packed.pdf -o packed.pdf --role seal --key ec.key --cert ec.pem && "
                "$CFPRESS verify packed.pdf " TRUST " && qpdf --check packed.pdf && "
                "pdfsig -nocert packed.pdf | grep 'Signature is Valid'",
                WAYS[i]);
}

static void pdfbox_signs_between_two_signatures_of_ours(void **state)
{
    succeed("java -XX:TieredStopAtLevel=1 -cp /usr/share/java/pdfbox2.jar:/usr/share/java/fontbox2.jar:"
            "/usr/share/java/commons-logging.jar tests/verify/SignWithPdfbox.java $T/signed.pdf $T/outside.pdf "
            "$T/ec.key $T/ec.pem review customer");
    const char *said =
        succeed("cd $T && $CFPRESS sign outside.pdf -o outside.pdf --role seal --key rsa.key --cert rsa.pem && "
                "$CFPRESS verify outside.pdf " TRUST);
    expect_holds(said, "Reviewed: Test signer");
    expect_holds(said, "customer: Test signer");
    expect_holds(said, "is verified");
    assert_string_equal(succeed("pdfsig -nocert $T/outside.pdf | grep -c 'Signature is Valid'"), "4\n");
}

static Outcome archive_add(const char *name)
{
    return shell("cd $T && $CFPRESS archive add --db archive.db %s " TRUST, name);
}

static void the_archive_takes_only_true_further_signatures(void **state)
{
    assert_int_equal(archive_add("signed.pdf").status, 0);
    Patch patch = with_invisible_signature(CADES);
    patch_object(&patch, contents_of_page(&patch, 1), pdf_stream("", WHITE_BOX));
    patch_sign(&patch, "bad.pdf", BY_CUSTOMER);
    assert_int_equal(archive_add("bad.pdf").status, 1);

    patch = with_signature(1, place_of_figure(1), CADES);
    patch_sign(&patch, "bad.pdf", BY_CUSTOMER);
    assert_int_equal(archive_add("bad.pdf").status, 1);

    succeed("cd $T && openssl req -x509 -key ec.key -subj /CN=anyone -out self.pem && "
            "$CFPRESS sign signed.pdf -o bad.pdf --role seal --key ec.key --cert self.pem");
    const Outcome stranger = archive_add("bad.pdf");
    assert_int_equal(stranger.status, 1);
    expect_holds(stranger.err, "adds a signature that is not");
    expect_holds(succeed("$CFPRESS archive verify --db $T/archive.db"), "1 file");

    patch = with_invisible_signature(CADES);
    patch_sign(&patch, "good.pdf", BY_CUSTOMER);
    expect_holds(archive_add("good.pdf").out, "with further signatures");
    succeed("$CFPRESS archive verify --db $T/archive.db");
}

static void links_lead_to_named_destinations(void **state)
{
    const Patch patch = patch_begin("plain.pdf");
    const Revision *file = patch.last;
    const Form form = form_read(patch.out.arena, file);
    const char *known = succeed("pdfinfo -dests $T/plain.pdf");
    size_t links = 0;
    EACH(const PdfValue *const, page, form.pages) {
        const PdfValues annotations = revision_items(patch.out.arena, file, revision_get(file, *page, "/Annots"));
        EACH(const PdfValue *const, one, annotations) {
            const PdfValue *name = value_at_key(*one, "/Dest");
            if (name == &PDF_NULL)
                continue;
            assert_int_equal(name->kind, SYNTAX_NAME);
            expect_holds(known, format("\"%s\"", name->data.data + 1));
            links++;
        }
    }
    assert_true(links > 5);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_second_table_of_objects_fails_in_any_trailer),
        cmocka_unit_test(what_two_readers_could_take_differently_fails),
        cmocka_unit_test(a_change_fails_even_if_it_is_undone),
        cmocka_unit_test(a_signature_excuses_no_other_change),
        cmocka_unit_test(each_lawful_addition_is_named),
        cmocka_unit_test(a_text_may_be_written_again_in_the_other_encoding),
        cmocka_unit_test(metadata_is_compared_by_what_it_says),
        cmocka_unit_test(a_certification_says_whether_others_may_sign),
        cmocka_unit_test(a_field_may_not_cover_a_figure),
        cmocka_unit_test(fields_may_stand_in_groups),
        cmocka_unit_test(an_earlier_copy_is_not_offered_as_a_revision),
        cmocka_unit_test(a_field_shows_nothing_that_nobody_signed),
        cmocka_unit_test(a_seal_of_another_kind_fails_nothing_and_proves_nothing),
        cmocka_unit_test(a_signature_is_bound_to_its_certificate),
        cmocka_unit_test(object_streams_are_read_and_signed),
        cmocka_unit_test(pdfbox_signs_between_two_signatures_of_ours),
        cmocka_unit_test(the_archive_takes_only_true_further_signatures),
        cmocka_unit_test(links_lead_to_named_destinations),
    };
    return cmocka_run_group_tests(tests, set_up, teardown);
}
