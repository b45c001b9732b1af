#include "support/forging.h"
#include "support/patch.h"

#include "base/digest.h"
#include "document/pdf/pdf.h"
#include "trust/sign/update.h"
#include "trust/verify/verify.h"

#define VESSEL "tests/standards/worked/pressure-vessel.xml"

static int set_up(void **state)
{
    succeed("$CFPRESS report -q " VESSEL " -o $T/plain.pdf && cp $T/plain.pdf $T/signed.pdf");
    sign_all("signed.pdf");
    return 0;
}

/* The three verdicts, then the keys of all remarks. */
static const char *verdicts(const char *arguments, int status)
{
    const Outcome outcome = shell("cd $T && $CFPRESS verify --json %s", arguments);
    EXPECT(outcome.status == status, "%s gives %d\n%s%s", arguments, outcome.status, outcome.out, outcome.err);
    json_t *root = json_loads(outcome.out, 0, NULL);
    const char *results = "", *keys = "", *const names[] = {"signatures", "figures", "pages"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        const json_t *check = json_object_get(root, names[i]), *remarks = json_object_get(check, "remarks");
        results = format("%s%s ", results, json_string_value(json_object_get(check, "result")));
        for (size_t k = 0; k < json_array_size(remarks); k++)
            keys = format("%s %s", keys, json_string_value(json_object_get(json_array_get(remarks, k), "key")));
    }
    json_decref(root);
    return format("%s|%s", results, keys);
}

/* Appends an update that redefines one object. */
static void append_update(const char *from, const char *to, qpdf_oh (*find)(const PdfReader *), const char *object)
{
    const PdfReader *file = reader_open(fresh()->arena, read_bytes(from));
    Patch patch = patch_begin(from);
    patch_object(&patch, &(PdfValue){.number = qpdf_oh_get_object_id(file->pdf, find(file))}, object);
    patch_end(&patch, to, "");
    succeed("qpdf --check $T/%s", to);
}

static qpdf_oh a_page(const PdfReader *file)
{
    return reader_get(file, qpdf_get_page_n(file->pdf, 3), "/Contents");
}

static qpdf_oh a_link(const PdfReader *file)
{
    return reader_item(file, reader_get(file, qpdf_get_page_n(file->pdf, 2), "/Annots"), 0);
}

static qpdf_oh the_inventory(const PdfReader *file)
{
    return reader_get(file, reader_item(file, reader_root(file, "/AF"), 1), "/EF/F");
}

static void a_signature_is_needed_and_must_be_trusted(void **state)
{
    expect_holds(verdicts("signed.pdf " TRUST, 0), "passed passed passed |");
    expect_holds(verdicts("signed.pdf " TRUST, 0), "revocation-unchecked");
    expect_holds(verdicts("signed.pdf", 1), "failed passed passed | signature-intact signer-untrusted");
    expect_holds(verdicts("signed.pdf --allow-unsigned --trust rsa.pem", 1),
                 "signer-trusted signature-intact signer-untrusted");
    expect_holds(verdicts("signed.pdf --at 2001-01-01 " TRUST, 1), "signer-untrusted");
    expect_holds(verdicts("plain.pdf " TRUST, 1), "not_checked passed passed | unsigned");
    verdicts("plain.pdf --allow-unsigned", 0);
}

static void only_a_full_check_is_called_verified(void **state)
{
    succeed(
        "$CFPRESS declare -q " VESSEL
        " -o $T/part.pdf && cd $T && $CFPRESS sign part.pdf -o part.pdf --role seal --key ec.key --cert ec.pem");
    expect_holds(succeed("$CFPRESS verify --strict $T/signed.pdf " TRUST " | tail -1"), "is verified");
    expect_holds(succeed("$CFPRESS verify --strict --json $T/signed.pdf " TRUST), "\"complete\": true");
    expect_lacks(succeed("$CFPRESS verify $T/part.pdf " TRUST " | tail -1"), "verified");
    expect_holds(succeed("$CFPRESS verify --json $T/part.pdf " TRUST), "\"complete\": false");
    verdicts("part.pdf --strict " TRUST, 1);
    verdicts("plain.pdf --strict", 1);
    verdicts("plain.pdf --strict --allow-unsigned", 0);
    expect_lacks(succeed("$CFPRESS verify --allow-unsigned $T/plain.pdf | tail -1"), "verified");
}

static void a_flipped_byte_or_a_cut_fails(void **state)
{
    const Bytes whole = read_bytes("signed.pdf");
    const size_t places[] = {9, 5000, whole.size / 2, whole.size - 2000, whole.size - 100, whole.size - 1};
    for (size_t i = 0; i < COUNT_OF(places); i++) {
        char *copy = memcpy(NEW_ARRAY(fresh()->arena, char, whole.size), whole.data, whole.size);
        copy[places[i]] ^= 1;
        write_bytes("bad.pdf", (Bytes){copy, whole.size});
        assert_true(text_starts(verdicts("bad.pdf --allow-unsigned " TRUST, 1), "failed"));
        write_bytes("bad.pdf", (Bytes){whole.data, places[i]});
        assert_true(text_starts(verdicts("bad.pdf --allow-unsigned " TRUST, 1), "failed"));
    }
}

static void whatever_is_appended_fails(void **state)
{
    append_update("signed.pdf", "bad.pdf", a_page, pdf_stream("", "0 0 500 500 re f"));
    const char *page = verdicts("bad.pdf " TRUST, 1);
    expect_holds(page, "failed passed failed |");
    expect_holds(page, "changed-after-signing");
    expect_lacks(page, "signature-broken");
    append_update("signed.pdf", "bad.pdf", a_link,
                  "<< /Type /Annot /Subtype /Square /IC [1 1 1] /Rect [0 0 595 842] >>");
    expect_holds(verdicts("bad.pdf " TRUST, 1), "failed passed failed |");
    append_update("signed.pdf", "bad.pdf", the_inventory,
                  pdf_stream("", text_replaced(read_text(VESSEL), "示例", "别的")));
    expect_holds(verdicts("bad.pdf " TRUST, 1), "failed failed failed |");
    expect_holds(verdicts("bad.pdf " TRUST, 1), "inventory-swapped");
    const Outcome refused =
        shell("cd $T && $CFPRESS sign bad.pdf -o no.pdf --role seal --key ec.key --cert ec.pem");
    assert_int_equal(refused.status, 1);
}

/* Our command would refuse, so the later signature is made as another program would make it. */
static void a_later_signature_does_not_cover_a_change(void **state)
{
    succeed("cd $T && $CFPRESS sign plain.pdf -o one.pdf --role prepare --key ec.key --cert ec.pem");
    append_update("one.pdf", "bad.pdf", a_page, pdf_stream("", "0 0 500 500 re f"));
    Context *cx = fresh();
    const Signing signing = {
        SIGNER_SEAL,
        signer_load(cx, &(KeySource){scratch("ec.key"), text_split(cx->arena, scratch("ec.pem"), '\n')}), fonts()};
    Bytes covered;
    assert_true(update_sign(cx, revisions_read(cx->arena, read_bytes("bad.pdf")), &signing, &covered));
    write_bytes("bad.pdf", covered);
    expect_holds(verdicts("bad.pdf " TRUST, 1),
                 "signature-intact signer-trusted signature-intact signer-trusted changed-after-signing");
}

static const RenderOptions *render(void)
{
    static RenderOptions one;
    one = (RenderOptions){DOCUMENT_REPORT, LANG_ZH, {2026, 1, 1},
                          house_style(),   fonts(), .sampling = DEFAULT_SAMPLING};
    return &one;
}

static Bytes report_of(Context *cx, const Assessment *study)
{
    Bytes pdf;
    assert_true(compose_pdf(cx, study, render(), &pdf));
    return pdf;
}

static void forge(const Assessment *shown, Bundle files)
{
    Context *cx = fresh();
    Bytes pdf;
    assert_true(pdf_write(cx, compose_pages(cx, shown, render()),
                          &(PdfInfo){.language = "zh-CN", .date = {2026, 1, 1}, .attachments = files}, &pdf));
    write_bytes("forged.pdf", pdf);
}

static void a_false_file_is_neither_signed_nor_compared(void **state)
{
    const char *xml = read_text("examples/microwave.xml");
    const Bytes real = report_of(fresh(), assessed(xml)),
                better = report_of(fresh(),
                                   assessed(text_replaced(xml, "input-power=\"1250 W\"", "input-power=\"900 W\"")));
    write_bytes("forged.pdf", with_attachments_of(better, real));
    expect_holds(verdicts("forged.pdf --allow-unsigned", 1),
                 "not_checked passed failed | unsigned figures-agree pages-differ figures-not-printed");
    expect_holds(shell("cd $T && $CFPRESS sign forged.pdf -o no.pdf --role seal --key ec.key --cert ec.pem").err,
                 "1110.78");
    expect_holds(shell("$CFPRESS compare $T/forged.pdf examples/microwave.xml").err, "where the attachments give");
    write_bytes("forged.pdf", with_attachment_edited(real, ATTACHED_RESULT, "\"total\": 1110.", "\"total\": 900."));
    expect_holds(shell("$CFPRESS compare $T/forged.pdf examples/microwave.xml").err, "result.json gives 900.");
}

/* The face is DejaVu Serif, under a name that no installed face has. */
static void a_face_of_the_users_own_is_checked_when_it_is_given(void **state)
{
    succeed(
        "mkdir $T/faces && LC_ALL=C sed 's/DejaVuSerif/DejaVuOther/g; s/u\\x00S\\x00e\\x00r\\x00i\\x00f/u\\x00O\\x00t\\x00h\\x00e\\x00r/g' "
        "$(find /usr/share/fonts -name DejaVuSerif.ttf | head -1) >$T/faces/serif.ttf");
    succeed("$CFPRESS report -q " VESSEL " --fonts $T/faces -o $T/faced.pdf");
    expect_holds(verdicts("faced.pdf --allow-unsigned --fonts faces", 0), "passed passed |");
    expect_holds(verdicts("faced.pdf --allow-unsigned", 0),
                 "passed not_checked | unsigned figures-agree other-fonts");
}

static const char *remarks_on(const char *xml)
{
    return content_verdicts(report_of(fresh(), assessed(xml)));
}

static void an_own_factor_under_an_official_name_is_named(void **state)
{
    const char *body =
        "<factors><factor id='grid-footprint-national-2024' value='%s kgCO2e/kWh'/></factors>"
        "<manufacturing><electricity amount='1 kWh' factor='grid-footprint-national-2024'/></manufacturing>";
    expect_holds(remarks_on(inventory("fan", "", "", format(body, "0.3777"))),
                 "is 0.3777 kgCO₂e/kWh where the library has 0.5777");
    expect_lacks(remarks_on(inventory("fan", "", "", format(body, "0.5777"))), "Beware");
}

static void a_signed_file_is_not_replaced_by_mistake(void **state)
{
    expect_holds(shell("cp $T/signed.pdf $T/kept.pdf && $CFPRESS report " VESSEL " -o $T/kept.pdf").err,
                 "is signed");
    succeed("cmp $T/signed.pdf $T/kept.pdf && $CFPRESS report " VESSEL
            " -o $T/kept.pdf --force && cmp $T/plain.pdf $T/kept.pdf");
    expect_holds(shell("cd $T && $CFPRESS sign plain.pdf -o ec.key --role seal --key ec.key --cert ec.pem").err,
                 "is no PDF");
    expect_holds(shell("$CFPRESS check $T/plain.pdf").err, "not an inventory");
}

static void every_example_verifies(void **state)
{
    succeed(
        "$CFPRESS report -q examples -o $T/all && $CFPRESS report -q examples/elevator.xml --lang en --seed 3 --samples 200 -o $T/all");
    assert_string_equal(
        succeed("for f in $T/all/*; do $CFPRESS verify --allow-unsigned $f; done | grep -c 'Pages: passed'"),
        format("%zu\n", example_paths().count + 1));
    succeed(
        "$CFPRESS declare -q examples -o $T/short && for f in $T/short/*; do $CFPRESS verify --allow-unsigned $f || exit 1; done");
    expect_holds(succeed("$CFPRESS compare $T/all/fan.pdf examples/fan.xml --json"), "\"difference\": 0.0");
}

static void a_report_carries_all_that_made_it_and_no_more(void **state)
{
    succeed(
        "cd $T && mkdir own && $CFPRESS templates -o style && cp seal.png style/标志.png && cp seal.png photo.png && "
        "echo 'logo = 标志.png' >>style/settings.txt && echo 'Our own words.' >>style/zh/parts/limitations.md && echo private >style/notes.md && "
        "printf '[page-footer]\\nzh  {0}/{1}\\nen  {0}/{1}\\n' >style/catalogue/mine.txt");
    write_scratch("own/table.csv",
                  "name,value,source\nmine,2 kgCO2e/kg,\"a, b\"\nlater,3 kgCO2e/kg,c\nlicensed,4 kgCO2e/kg,d\n");
    write_scratch(
        "own.xml",
        inventory(
            "fan", "image='photo.png'", "",
            "<raw-materials><material name='a' amount='1 kg' factor='mine'/></raw-materials><scenarios><scenario name='s'><set target='a' attribute='factor' value='later'/></scenario></scenarios>"));
    succeed(
        "cd $T && $CFPRESS report own.xml --templates style --factors own && $CFPRESS extract own.pdf -o data && cmp own.xml data/inventory.xml && rm -r own style photo.png");
    expect_holds(verdicts("own.pdf --allow-unsigned", 0),
                 "passed not_checked | unsigned figures-agree custom-style custom-templates template-line-added");
    expect_holds(succeed("$CFPRESS verify --allow-unsigned $T/own.pdf"),
                 "anything: catalogue/mine.txt, zh/parts/limitations.md.");
    expect_lacks(read_text(scratch("data/factors.json")), "\"licensed\"");

    succeed("$CFPRESS report -q --no-attach " VESSEL " -o $T/bare.pdf && $CFPRESS declare -q " VESSEL
            " -o $T/short.pdf");
    for (int i = 0; i < 2; i++) {
        const char *name = i ? "short" : "bare";
        assert_string_equal(succeed("cd $T && $CFPRESS extract %s.pdf -o x%d && ls x%d", name, i, i),
                            "manifest.json\nresult.json\ntemplates.json\nview.txt\n");
        expect_lacks(succeed("cat $T/x%d/*", i), "\"lines\"");
        expect_holds(succeed("cat $T/x%d/*", i),
                     digest_hex(fresh()->arena, digest_sha256(bytes_of(read_text(VESSEL)))));
        expect_holds(verdicts(format("%s.pdf --allow-unsigned", name), 0), "not_checked not_checked passed |");
    }
}

static void extract_stays_in_its_folder(void **state)
{
    Bundle files = {0};
    static const char *const NAMES[] = {"../up.txt", "_._up.txt", "a/b", "..", "-rf"};
    for (size_t i = 0; i < COUNT_OF(NAMES); i++)
        PUSH(fresh()->arena, files, (Member){NAMES[i], bytes_of(NAMES[i])});
    forge(assessed(read_text(VESSEL)), files);
    assert_string_equal(succeed("cd $T && $CFPRESS extract forged.pdf -o box/in && find box -type f | sort"),
                        "box/in/2-_._up.txt\nbox/in/_.\nbox/in/_._up.txt\nbox/in/_rf\nbox/in/a_b\n");
    expect_holds(verdicts("forged.pdf --allow-unsigned", 1), "no-attachments");
    assert_int_equal(shell("cd $T && echo mine >box/in/a_b && $CFPRESS extract forged.pdf -o box/in").status, 2);
    assert_int_equal(
        shell(
            "cd $T && echo mine >kept && ln -sf ../../kept box/in/a_b && $CFPRESS extract forged.pdf -o box/in --force")
            .status,
        2);
    assert_string_equal(read_text(scratch("kept")), "mine\n");
}

static void an_attachment_may_not_inflate_without_limit(void **state)
{
    const size_t size = (FILE_MOST_MEGABYTES << 20) + 1;
    Bundle files = {0};
    PUSH(fresh()->arena, files, (Member){ATTACHED_INVENTORY, {NEW_ARRAY(fresh()->arena, char, size), size}});
    forge(assessed(read_text(VESSEL)), files);
    expect_holds(verdicts("forged.pdf --allow-unsigned", 1), "failed failed failed |");
}

/* The files are sparse, so they take no room on the disk. */
static void a_pdf_may_be_larger_than_an_inventory(void **state)
{
    succeed("cd $T && printf %%%%PDF-1.7 >long.pdf && cp long.pdf huge.pdf && truncate -s 65M long.pdf long.xml && "
            "truncate -s 257M huge.pdf");
    Bytes bytes = {0};
    assert_true(file_read(fresh(), scratch("long.pdf"), (Place){0}, &bytes));
    assert_int_equal(bytes.size, 65 << 20);
    expect_holds(shell("$CFPRESS calc $T/long.xml").err, "64 MB");
    expect_holds(shell("$CFPRESS verify $T/huge.pdf").err, "256 MB");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_signature_is_needed_and_must_be_trusted),
        cmocka_unit_test(only_a_full_check_is_called_verified),
        cmocka_unit_test(a_flipped_byte_or_a_cut_fails),
        cmocka_unit_test(a_pdf_may_be_larger_than_an_inventory),
        cmocka_unit_test(whatever_is_appended_fails),
        cmocka_unit_test(a_later_signature_does_not_cover_a_change),
        cmocka_unit_test(a_false_file_is_neither_signed_nor_compared),
        cmocka_unit_test(a_face_of_the_users_own_is_checked_when_it_is_given),
        cmocka_unit_test(an_own_factor_under_an_official_name_is_named),
        cmocka_unit_test(a_signed_file_is_not_replaced_by_mistake),
        cmocka_unit_test(every_example_verifies),
        cmocka_unit_test(a_report_carries_all_that_made_it_and_no_more),
        cmocka_unit_test(extract_stays_in_its_folder),
        cmocka_unit_test(an_attachment_may_not_inflate_without_limit),
    };
    return cmocka_run_group_tests(tests, set_up, teardown);
}
