/* False files of each kind are made from today's output, and must fail for their own reason. */
#include "support/forging.h"

#include "base/digest.h"
#include "base/resource.h"
#include "report/attachments/printed_checks.h"
#include "trust/verify/pages.h"
#include "trust/verify/printed.h"

#define VESSEL "tests/standards/worked/pressure-vessel.xml"
#define BODY(kg)                                                                                                   \
    "<raw-materials><material name='steel' amount='" kg " kg' factor='2 kgCO2e/kg'/></raw-materials>"              \
    "<manufacturing><electricity amount='10 kWh' factor='0.5 kgCO2e/kWh'/></manufacturing>"

/* The study has 30.5 kg × 2 + 10 kWh × 0.5 = 66 kgCO2e. The better one has 3 kg, and so 11. */
static Bytes report, declaration, bare;

static RenderOptions options_for(DocumentKind kind)
{
    return (RenderOptions){kind, LANG_EN, {2026, 1, 1}, house_style(), fonts(), .sampling = {200, 1}};
}

static Bytes made_with(Context *cx, const Assessment *study, RenderOptions render)
{
    Bytes pdf;
    EXPECT(study && compose_pdf(cx, study, &render, &pdf), "%s", said(cx));
    return pdf;
}

static Bytes made(const char *body, DocumentKind kind, bool detached)
{
    RenderOptions render = options_for(kind);
    render.detached = detached;
    return made_with(fresh(), assessed(inventory("fan", "", "", body)), render);
}

static int set_up(void **state)
{
    report = made(BODY("30.5"), DOCUMENT_REPORT, false);
    bare = made(BODY("30.5"), DOCUMENT_REPORT, true);
    declaration = made(BODY("30.5"), DOCUMENT_DECLARATION, false);
    return 0;
}

static void expect_failure(Bytes pdf, const char *verdict, const char *reason)
{
    const char *text = content_verdicts(pdf);
    expect_holds(text, format("%s failed", verdict));
    expect_holds(text, reason);
}

static void honest_files_pass(void **state)
{
    expect_holds(content_verdicts(report), "figures passed");
    expect_holds(content_verdicts(report), "pages passed");
    expect_holds(content_verdicts(with_page_stream(report, 0, page_stream(report, 0))), "pages passed");
    expect_holds(content_verdicts(declaration), "figures not_checked");
    expect_holds(content_verdicts(declaration), "pages passed");
    expect_holds(content_verdicts(bare), "pages passed");
}

/* The name opens a list's item with a sign that gives up its empty half, and has "…" wherever a chart cuts it. */
static void honest_files_with_awkward_names_pass(void **state)
{
    const char *name = "【示例】";
    for (int i = 0; i < 40; i++)
        name = format("%s…", name);
    const char *xml = text_replaced(read_text("templates/workbook/special-equipment.zh.xml"), "【示例】电机", name);
    succeed("$CFPRESS report %s -o $T/awkward.pdf && $CFPRESS verify --allow-unsigned --strict $T/awkward.pdf",
            write_scratch("awkward.xml", xml));
}

static void the_pages_of_another_study_fail_whatever_the_manifest_claims(void **state)
{
    const Bytes better = made(BODY("3"), DOCUMENT_REPORT, false), forged = with_attachments_of(better, report);
    expect_failure(forged, "pages", "pages-differ");
    static const char *const CLAIMS[][2] = {{"\"layout\": ", "\"layout\": 99"},
                                            {"\"method\": ", "\"method\": 99"},
                                            {NULL, "\"method\": 1,\n \"layout\": 1"},
                                            {"\"head_sha256\": \"", "\"head_sha256\": \"0"}};
    const Bytes with_view = with_attachment(forged, ATTACHED_VIEW, attachment_text(better, ATTACHED_VIEW));
    for (size_t i = 0; i < COUNT_OF(CLAIMS); i++) {
        const char *old = CLAIMS[i][0]
                              ? CLAIMS[i][0]
                              : format("\"method\": %d,\n \"layout\": %d", METHOD_REVISION, LAYOUT_REVISION);
        expect_failure(with_attachment_edited(forged, ATTACHED_MANIFEST, old, CLAIMS[i][1]), "pages",
                       "pages-differ");
        expect_failure(with_attachment_edited(with_view, ATTACHED_MANIFEST, old, CLAIMS[i][1]), "pages",
                       "value-differs");
    }
    expect_failure(with_attachment_edited(forged, ATTACHED_MANIFEST, "\"format\": 2", "\"format\": 1"), "figures",
                   "The format of manifest.json");
    expect_failure(with_attachment(report, ATTACHED_VIEW, ""), "pages", "pages-not-made");
}

static void a_newer_format_fails_and_names_its_release(void **state)
{
    const Bytes later = with_attachment_edited(report, ATTACHED_MANIFEST, "\"format\": ", "\"format\": 7");
    expect_failure(with_attachment_edited(later, ATTACHED_MANIFEST, "\"cfpress ", "\"cfpress 1"), "figures",
                   "Verify the file with cfpress 1");
}

static void a_summary_is_held_against_its_pages(void **state)
{
    for (DocumentKind kind = DOCUMENT_REPORT; kind <= DOCUMENT_DECLARATION; kind++) {
        const Bytes real = kind == DOCUMENT_REPORT ? bare : declaration, better = made(BODY("3"), kind, true);
        expect_failure(with_attachments_of(better, real), "pages", "pages-differ");
        expect_failure(with_attachment(better, ATTACHED_RESULT, attachment_text(real, ATTACHED_RESULT)), "pages",
                       "value-differs");
        expect_failure(with_attachment_edited(real, ATTACHED_RESULT, "\"total\": 66", "\"total\": 11"), "figures",
                       "summary-inconsistent");
        expect_failure(with_attachment_edited(real, ATTACHED_RESULT, "\"label\": \"", "\"label\": \"9"), "pages",
                       "unit.label");
        expect_failure(with_attachment_edited(real, ATTACHED_RESULT, "\"fan\"", "\"microwave\""), "pages",
                       "Microwave");
        expect_failure(
            with_attachment_edited(real, ATTACHED_MANIFEST, "\"producer\": \"", "\"producer\": \"Other "), "pages",
            "producer.name");
    }
}

static void a_false_manifest_or_result_fails(void **state)
{
    static const char *const EDITS[][5] = {
        {ATTACHED_MANIFEST, "\"date\": \"20", "\"date\": \"19", "pages", "The date of manifest.json"},
        {ATTACHED_MANIFEST, "\"kind\": \"report", "\"kind\": \"declaration", "figures",
         "The kind of manifest.json"},
        {ATTACHED_MANIFEST, "\"lang\": \"en", "\"lang\": \"zh", "pages", "The lang of manifest.json"},
        {ATTACHED_MANIFEST, "\"model\": \"", "\"model\": \"X", "figures", "another model"},
        {ATTACHED_MANIFEST, "\"unit\": \"kg", "\"unit\": \"g", "figures", "another unit"},
        {ATTACHED_MANIFEST, "\"program\": \"", "\"program\": \"Approved by ", "figures", "The program of"},
        {ATTACHED_MANIFEST, "\"boxed\": \"", "\"boxed\": \"6", "pages", "characters-boxed"},
        {ATTACHED_MANIFEST, "\"inventory_attached\": true", "\"inventory_attached\": false", "figures",
         "inventory_attached"},
        {ATTACHED_RESULT, "\"label\": \"", "\"label\": \"10", "figures", "functional_unit.label"},
        {ATTACHED_RESULT, "\"total\": 66", "\"total\": 11", "figures", "figure-differs"},
        {ATTACHED_RESULT, "\"findings\": [", "\"findings\": [{},", "figures", "another findings"},
        {ATTACHED_RESULT, "\"verdict\": \"", "\"verdict\": \"x", "pages", PRINTED_CHECKS},
    };
    for (size_t i = 0; i < COUNT_OF(EDITS); i++)
        expect_failure(with_attachment_edited(report, EDITS[i][0], EDITS[i][1], EDITS[i][2]), EDITS[i][3],
                       EDITS[i][4]);
}

static const char *draft_inventory(void)
{
    return text_replaced(
        read_text(VESSEL), "</inventory>",
        "<exclusions><excluded name='steel' stage='raw-materials' estimate='900 tCO2e'/></exclusions></inventory>");
}

static void a_draft_cannot_deny_it(void **state)
{
    for (DocumentKind kind = DOCUMENT_REPORT; kind <= DOCUMENT_DECLARATION; kind++) {
        const Bytes draft = made_with(fresh(), assessed(draft_inventory()), options_for(kind));
        expect_holds(content_verdicts(draft), "pages passed");
        expect_failure(with_attachment_edited(draft, ATTACHED_MANIFEST, "\"draft\": true", "\"draft\": false"),
                       "pages", "The draft of manifest.json");
        const char *page = page_stream(draft, 0);
        expect_failure(with_page_stream(draft, 0, strstr(page, "EMC\n") + strlen("EMC\n")), "pages", "Page 1");
    }
}

/* The line of the declaration's content that begins the result, which has the largest type. */
static const char *headline(void)
{
    const char *page = page_stream(declaration, 0), *best = page;
    double largest = 0;
    for (const char *at = page; (at = strstr(at, "BT /F")); at++) {
        const double size = strtod(strchr(at + strlen("BT /F"), ' '), NULL);
        best = size > largest ? at : best;
        largest = size > largest ? size : largest;
    }
    return text_copy(fresh()->arena, best, strcspn(best, "\n") + 1);
}

static Bytes with_headline(const char *line)
{
    return with_page_stream(declaration, 0, text_replaced(page_stream(declaration, 0), headline(), line));
}

static void text_that_cannot_be_seen_fails(void **state)
{
    const char *line = headline(), *place = strstr(line, "Tf ") + strlen("Tf "), *glyphs = strstr(line, "[<");
    const char *start = text_copy(fresh()->arena, line, (size_t)(place - line));
    char *rest = NULL;
    const double x = strtod(place, &rest), y = strtod(rest, NULL);
    const char *cover = format("%g %g m %g %g l %g %g l %g %g l h f\n", x, y, x + 20, y, x + 20, y + 9, x, y + 9);
    const char *const CASES[][2] = {
        {format("%s3 Tr %s", start, place), "foreign-content"},
        {format("0 0 1 1 re W n %s", line), "foreign-content"},
        {format("/GS0 gs %s", line), "foreign-content"},
        {format("/OC /Off BDC %sEMC\n", line), "foreign-content"},
        {format("%s0.01 0 0 1 %g %g Tm %s", start, x, y, glyphs), "foreign-content"},
        {format("%g %g m %g %g l %g %g l h f\n%s", x - 9, y, x - 5, y, x - 5, y + 15, line), "drawing-foreign"},
        {format("1 1 1 rg %s", line), "cannot be told from its ground"},
        {format("%s%s", cover, line), "cannot be told from its ground"},
        {format("%s1 1 1 rg %s", line, cover), "is painted over"},
        {format("%s%s", line, line), "is painted over"},
        {format("%s-900 %g Td %s", start, y, glyphs), "is off the page"},
        {format("%.*s 0.5 Tf %s", (int)strlen("BT /F0"), line, place), "too small"},
        {format("%s%.6s>2000 <%s", text_copy(fresh()->arena, line, (size_t)(glyphs - line)), glyphs, glyphs + 6),
         "out of place"},
        {format("%s%g 20 Td %s", start, x, glyphs), "text-misplaced"},
        {format("%s%g %g Td [<%s", start, x, y, glyphs + 6), "pages-differ"},
        {format("%s%s%g 20 Td %s", line, start, x, glyphs), "pages-differ"},
        {format("%sEMC /Artifact << /Type /Layout >> BDC %s%g 20 Td %s", line, start, x, glyphs), "pages-differ"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++)
        expect_failure(with_headline(CASES[i][0]), "pages", CASES[i][1]);
    expect_failure(with_page_stream(report, 3, ""), "pages", "pages-differ");
    expect_failure(with_page_stream(with_page_stream(report, 3, page_stream(report, 4)), 4, page_stream(report, 3)),
                   "pages", "pages-differ");
}

static void a_thin_rule_cannot_pass_for_a_sign_or_a_digit(void **state)
{
    const char *line = headline();
    char *rest = NULL;
    const double x = strtod(strstr(line, "Tf ") + strlen("Tf "), &rest), y = strtod(rest, NULL);
    const char *const SHAPES[] = {
        format("%g %g m %g %g l S", x - 12, y + 7, x - 3, y + 7),                     /* a minus */
        format("%g %g m %g %g l S", x - 40, y + 7, x - 3, y + 7),                     /* a long one */
        format("%g %g m %g %g l S", x - 5, y, x - 5, y + 15),                         /* a 1 */
        format("%g %g m %g %g l %g %g l S", x - 12, y + 15, x - 4, y + 15, x - 4, y), /* a 7 */
        format("%g %g m %g %g l %g %g l %g %g l h S", x - 12, y, x - 4, y, x - 4, y + 15, x - 12, y + 15), /* a 0 */
        "100 12 m 200 12 l 100 13 m 200 13 l S", /* lines that add up to a thick stroke */
    };
    for (size_t i = 0; i < COUNT_OF(SHAPES); i++)
        expect_failure(with_headline(format("1 w [] 0 d %s\n%s", SHAPES[i], line)), "pages", "drawing-foreign");
    expect_holds(content_verdicts(with_headline(format("1 w [] 0 d 100 12 m 200 12 l S\n%s", line))),
                 "pages passed");
}

/* The path of a declaration's QR code, which is its only black one. */
static const char *code_of(Bytes pdf)
{
    const char *start = strstr(page_stream(pdf, 0), "BDC\n0 0 0 rg\n");
    assert_non_null(start);
    start += strlen("BDC\n0 0 0 rg\n");
    return text_copy(fresh()->arena, start, strcspn(start, "\n") + 1);
}

static void the_qr_code_must_be_that_of_the_study(void **state)
{
    const char *ours = code_of(declaration);
    const char *const FALSE_CODES[] = {code_of(made(BODY("30.6"), DOCUMENT_DECLARATION, false)), "",
                                       strstr(ours, " h ") + strlen(" h "), format("%s%s", ours, ours)};
    for (size_t i = 0; i < COUNT_OF(FALSE_CODES); i++)
        expect_failure(
            with_page_stream(declaration, 0, text_replaced(page_stream(declaration, 0), ours, FALSE_CODES[i])),
            "pages", "code-differs");
}

static qpdf_oh seal_field(const PdfReader *file)
{
    return reader_field(file, SIGNER_SEAL);
}

static void our_own_field_may_not_be_put_over_other_text(void **state)
{
    expect_failure(with_object_changed(declaration, seal_field, "/Rect", "[60 650 530 760]"), "pages",
                   "field-misplaced");
}

static void a_style_too_pale_to_read_is_darkened(void **state)
{
    Context *cx = fresh();
    Bundle style = {0};
    PUSH(cx->arena, style,
         (Member){"settings.txt",
                  bytes_of("colour.text = #CCCCCC\ncolour.accent = #FFFFFF\ncolour.muted = #DDDDDD\n")});
    RenderOptions render = options_for(DOCUMENT_REPORT);
    render.house_style = house_style_of(cx, style, catalogue_builtin(cx->arena));
    expect_holds(said(cx), "#AAAAAA");
    expect_holds(content_verdicts(made_with(cx, assessed(inventory("fan", "", "", BODY("30.5"))), render)),
                 "pages passed");
}

/* Yellow is dark enough in its blue channel, which is all that release 0.2 asked. */
static void a_style_must_be_legible_by_luminance(void **state)
{
    for (int earlier = 0; earlier < 2; earlier++) {
        Context *cx = fresh();
        Bundle style = {0};
        PUSH(cx->arena, style, (Member){"settings.txt", bytes_of("colour.accent = #FFFF00\n")});
        const Release release = {.style = {.pale_by_channel = earlier}};
        RenderOptions render = options_for(DOCUMENT_DECLARATION);
        render.house_style = house_style_over(cx, release.style, style, catalogue_builtin(cx->arena));
        /* 0xAF gives (0.2126 + 0.7152) × 0.429 = 0.398, and the grey 0xAAAAAA has 0.402. */
        assert_int_equal(render.house_style->theme.accent, earlier ? 0xFFFF00 : 0xAFAF00);
        expect_holds(content_verdicts_under(made_with(cx, assessed(inventory("fan", "", "", BODY("30.5"))), render),
                                            release),
                     earlier ? "cannot be told from its ground" : "pages passed");
    }
}

static qpdf_oh catalog(const PdfReader *file)
{
    return reader_root(file, "");
}

static qpdf_oh first_page(const PdfReader *file)
{
    return reader_item(file, reader_root(file, "/Pages/Kids"), 0);
}

static qpdf_oh first_attachment(const PdfReader *file)
{
    return reader_item(file, reader_root(file, "/AF"), 0);
}

static void what_stands_around_the_pages_is_checked(void **state)
{
    expect_failure(with_object_changed(declaration, first_page, "/CropBox", "[0 0 595 300]"), "pages", "/CropBox");
    expect_failure(
        with_object_changed(declaration, first_page, "/Annots", "[<< /Subtype /Square /Rect [0 0 595 842] >>]"),
        "pages", "/Annots");
    expect_failure(with_object_changed(declaration, catalog, "/OpenAction", "<< /S /JavaScript >>"), "pages",
                   "/OpenAction");
    expect_failure(with_object_changed(declaration, catalog, "/AF", "[]"), "figures", "attachments-ambiguous");
    expect_failure(with_object_changed(declaration, first_attachment, "/F", "(result.json)"), "figures",
                   "attachments-ambiguous");
}

static qpdf_oh headline_font(const PdfReader *file)
{
    const char *name = text_copy(file->arena, headline() + strlen("BT "), strlen("/F0"));
    return reader_get(file, reader_get(file, first_page(file), "/Resources/Font"), name);
}

static qpdf_oh headline_map(const PdfReader *file)
{
    return reader_get(file, headline_font(file), "/ToUnicode");
}

/* The page shows 00.66, and its Unicode map says that this is 66.00. */
static Bytes with_digits_exchanged(void)
{
    PdfReader *file = reader_open(fresh()->arena, declaration);
    const char *map = reader_stream(file, headline_map(file)).data;
    const char *six = strstr(map, "> <0036>") - 4, *zero = strstr(map, "> <0030>") - 4;
    Buffer copy = {.arena = file->arena};
    buffer_add(&copy, page_stream(declaration, 0));
    char *page = copy.data;
    const char *font = text_copy(file->arena, headline() + strlen("BT "), strlen("/F0 "));
    bool in_font = false, in_string = false;
    for (char *at = page; *at; at++) {
        in_font = text_starts(at, "/F") && at[2] <= '9' ? text_starts(at, font) : in_font;
        in_string = *at == '<' ? at[1] != '<' && at[-1] != '<' : in_string && *at != '>';
        if (!in_font || !in_string || *at == '<')
            continue;
        memmove(at, memcmp(at, six, 4) == 0 ? zero : memcmp(at, zero, 4) == 0 ? six : at, 4);
        at += 3;
    }
    map = text_replaced(text_replaced(text_replaced(map, "> <0036>", "> <x>"), "> <0030>", "> <0036>"), "> <x>",
                        "> <0030>");
    return with_object_changed(with_page_stream(declaration, 0, page), headline_map, NULL, map);
}

static void glyphs_must_be_the_characters_that_they_claim(void **state)
{
    const Bytes forged = with_digits_exchanged();
    expect_failure(forged, "pages", "glyphs-differ");
    expect_lacks(content_verdicts(forged), "pages-differ");
    expect_lacks(content_verdicts(forged), "figures-printed");
    expect_failure(with_object_changed(declaration, headline_font, "/BaseFont", "/Unheard-Of"), "pages",
                   "face-unnamed");
}

static Bytes with_face_renamed(Bytes pdf)
{
    return with_attachment_edited(with_object_changed(pdf, headline_font, "/BaseFont", "/Unheard-Of"),
                                  ATTACHED_MANIFEST, "\"name\": \"NotoSansCJKsc-Bold\"",
                                  "\"name\": \"Unheard-Of\"");
}

static void digits_are_told_apart_in_a_face_that_is_not_installed(void **state)
{
    const char *honest = content_verdicts(with_face_renamed(declaration));
    expect_holds(honest, "pages not_checked");
    expect_holds(honest, "other-fonts");
    expect_lacks(honest, "figures-printed");
    expect_failure(with_face_renamed(with_digits_exchanged()), "pages", "glyphs-differ");
}

/* The page shows one 6, and says that this glyph stands for 66. */
static void one_glyph_cannot_stand_for_two_digits(void **state)
{
    const char *line = headline(), *six = format("%.4s", strstr(line, "[<") + 2);
    const char *joined = format("[] TJ /Span << /ActualText <FEFF00360036> >> BDC 0 Ts <%s> Tj 0 Ts EMC [<", six);
    expect_failure(with_headline(text_replaced(line, format("[<%s%s", six, six), joined)), "pages",
                   "glyphs-differ");
}

static const char *verdicts_without_fonts(Bytes pdf)
{
    Context *cx = fresh();
    setenv("FONTCONFIG_FILE", write_scratch("no-fonts.conf", "<fontconfig/>"), 1);
    VerifyCache *cache = verify_cache_new(cx->arena, NULL);
    cache->faces = face_cache_from(cx->arena, NULL, (Strings){0});
    const Verification v = verify_pdf(cx, "x.pdf", pdf, (Trust){0}, cache);
    unsetenv("FONTCONFIG_FILE");
    return format("%s %s %s", verification_passes(&v, true) ? "passes" : "fails",
                  verification_is_complete(&v, true) ? "complete" : "in part", check_text(&v.pages));
}

static void the_text_is_checked_with_no_fonts_installed(void **state)
{
    const char *text = verdicts_without_fonts(report);
    expect_holds(text, "passes in part");
    expect_holds(text, "other-fonts");
    expect_holds(text, "pages-claim");
    expect_lacks(text, "pages-agree");
    expect_lacks(text, "figures-printed");
    expect_holds(verdicts_without_fonts(with_attachments_of(made(BODY("3"), DOCUMENT_REPORT, false), report)),
                 "fails in part failed");
}

static void a_custom_template_shows_its_lines_and_must_print_the_result(void **state)
{
    const char *ours = resource_find("templates/en/declaration.md")->data;
    const char *const TEMPLATES[] = {format("%s\nCarbon neutral.\n", ours), "Nothing to declare.\n",
                                     "# 1.00 kgCO₂e\n\n{{result.footprint}} {{result.unit}}\n"};
    const char *const SAID[][2] = {{"pages not_checked", "+ Carbon neutral."},
                                   {"pages failed", "- {{result.footprint}}"},
                                   {"pages failed", "figure-misprinted"}};
    for (size_t i = 0; i < COUNT_OF(TEMPLATES); i++) {
        Context *cx = fresh();
        Bundle style = {0};
        PUSH(cx->arena, style, (Member){"en/declaration.md", bytes_of(TEMPLATES[i])});
        RenderOptions render = options_for(DOCUMENT_DECLARATION);
        render.house_style = house_style_of(cx, style, catalogue_builtin(cx->arena));
        const char *text =
            content_verdicts(made_with(cx, assessed(inventory("fan", "", "", BODY("30.5"))), render));
        expect_holds(text, SAID[i][0]);
        expect_holds(text, SAID[i][1]);
    }
    const char *passed_off = content_verdicts(
        with_attachment_edited(declaration, ATTACHED_TEMPLATES, "<!-- lead -->", "<!-- center -->"));
    expect_holds(passed_off, "custom-templates");
    expect_holds(passed_off, "+ <!-- center -->");
}

static void add_hashes(Buffer *list, const char *folder, Bundle files)
{
    EACH(const Member, file, files)
        buffer_format(list, "%s  %s%s\n", digest_hex(list->arena, digest_sha256(file->bytes)), folder, file->name);
}

/* The invented release had other words, another template, other margins and type, another factor for the grid, and
 * no rule that this study breaks. */
static void a_file_of_an_earlier_release_verifies_in_full(void **state)
{
    Context *cx = fresh();
    const char *words =
        "[title.special-equipment]\nzh  旧名\nen  An older title\n[page-footer]\nzh  {0}/{1}\nen  {0}/{1}\n";
    Catalogue *catalogue = catalogue_builtin(cx->arena);
    assert_int_equal(catalogue_add(cx->arena, catalogue, words), 0);
    cx->catalogue = catalogue;
    Bundle style = {0}, tables = library_builtin_tables(cx->arena);
    PUSH(cx->arena, style, (Member){"en/parts/limitations.md", bytes_of("As we once put it: {{product.name}}.\n")});
    PUSH(cx->arena, style,
         (Member){"settings.txt", bytes_of("margin.left = 38 mm\nsize.text = 13\nsize.table = 7\n")});
    EACH(Member, table, tables)
        if (strstr(table->bytes.data, "grid-footprint-national-2024,"))
            table->bytes = bytes_of(text_replaced(table->bytes.data, "0.5777", "0.1111"));
    const char *xml =
        text_replaced(draft_inventory(), "</manufacturing>",
                      "<electricity amount='1 kWh' factor='grid-footprint-national-2024'/></manufacturing>");
    Assessment lenient = *assess_with(cx, xml, library_of(cx, tables, (CsvTables){0}));
    lenient.errors = lenient.warnings = lenient.findings.count = lenient.conformance.count = 0;
    RenderOptions render = options_for(DOCUMENT_REPORT);
    render.house_style = house_style_of(cx, style, catalogue);
    const Bytes pdf = made_with(cx, &lenient, render);

    Buffer hashes = {.arena = cx->arena};
    add_hashes(&hashes, "", tables);
    add_hashes(&hashes, "templates/", style);
    add_hashes(&hashes, "", bundle_builtin(cx->arena, "templates/"));
    const Release release = {true, true, buffer_text(&hashes), words};
    const char *text = content_verdicts_under(pdf, release);
    expect_holds(text, "figures passed");
    expect_holds(text, "pages passed");
    expect_holds(text, "By today's rules: ");
    expect_holds(text, "library has 0.5777");

    expect_holds(content_verdicts_under(
                     with_attachment_edited(pdf, ATTACHED_VIEW, "CFP-2026-0008", "CFP-2026-0009"), release),
                 "value-differs");
    expect_holds(
        content_verdicts_under(with_attachment_edited(pdf, ATTACHED_VIEW, "=1.529\n", "=1.429\n"), release),
        "value-differs");
    expect_failure(pdf, "figures", "library-differs");
    expect_failure(pdf, "figures", "another findings");
    expect_failure(pdf, "pages", "An older title");
    expect_holds(content_verdicts_under(with_attachment_edited(pdf, ATTACHED_RESULT, "\"findings\": [",
                                                               "\"findings\": [{\"severity\": \"error\"}"),
                                        release),
                 "The draft of manifest.json");
}

static void each_earlier_layout_has_its_record(void **state)
{
    for (int layout = 1; layout < LAYOUT_REVISION; layout++) {
        bool recorded = false;
        for (int format = 1; format <= ATTACHMENTS_FORMAT; format++)
            for (int method = 1; method <= METHOD_REVISION; method++)
                recorded = recorded || release_of(fresh()->arena, format, method, layout).hashes;
        EXPECT(recorded, "run scripts/release-record.sh on the release of layout %d", layout);
    }
}

static Bytes stored_format_1(void)
{
    Bytes pdf;
    assert_true(file_read(fresh(), "tests/verify/stored/format-1.pdf", (Place){0}, &pdf));
    return pdf;
}

static void format_1_is_checked_as_far_as_it_can_be(void **state)
{
    const Bytes old = stored_format_1();
    expect_holds(content_verdicts(old), "figures passed");
    expect_holds(content_verdicts(old), "pages not_checked");
    expect_failure(with_attachment_edited(old, ATTACHED_MANIFEST, "\"layout\": 1", "\"layout\": 999"), "figures",
                   "The layout of");
    expect_failure(with_attachment_edited(old, ATTACHED_MANIFEST, "\"draft\": false", "\"draft\": true"), "pages",
                   "The draft of");
    expect_failure(with_attachment_edited(old, ATTACHED_RESULT, "\"label\": \"", "\"label\": \"10"), "figures",
                   "functional_unit.label");
    expect_failure(with_attachment_edited(old, ATTACHED_RESULT, "\"total\": 1110.", "\"total\": 900."), "pages",
                   "figures-not-printed");
    expect_failure(with_attachment_edited(old, ATTACHED_RESULT, "\"kgco2e\": ", "\"kgco2e\": 7"), "pages",
                   "figures-not-printed");
    expect_failure(with_page_stream(old, 1, format("%s0 0 m 595 0 l 595 842 l 0 842 l h f\n", page_stream(old, 1))),
                   "pages", "is painted over");
}

/* Each of the space-separated texts is a run, in which "_" stands for a space. */
static const char *format_1_remarks(const char *runs)
{
    Context *cx = fresh();
    PageContent page = {0};
    const Strings texts = text_split(cx->arena, runs, ' ');
    EACH(const char *, text, texts)
        PUSH(cx->arena, page.runs,
             (PageRun){.text = strchr(*text, '_') ? text_replaced(*text, "_", " ") : *text, .size = 10});
    Printed printed = {.letters = {.arena = cx->arena}};
    printed_add_page(&printed, &page);
    const Attachments attachments =
        attachments_open(cx->arena, "x.pdf", reader_attachments(reader_open(cx->arena, stored_format_1())));
    const Recomputed study = {.catalogue = cx->catalogue, .summary = attachments_summary(cx->arena, &attachments)};
    Check check = {0};
    printed_check_format_1(cx, &check, &printed, &attachments, &study);
    return check_text(&check);
}

static void format_1_may_not_contradict_its_result(void **state)
{
    static const char *const CASES[][3] = {
        {"生命周期碳足迹为 1110.78_kgCO₂e", "1110.78", "910.78"},
        {"总量_1110.78 kgCO₂e", "1110.78", "910.78"},
        {"= 42.59 + 2.76 + 0.63 + 1059.96 + 4.84 = 1110.78 kgCO₂e", "1059.96", "859.96"},
        {"使用 1059.96_kgCO₂e/台 95.42%", "1059.96", "859.96"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const char *honest = format("%s 。 1110.78", CASES[i][0]);
        expect_lacks(format_1_remarks(honest), "figure-misprinted");
        expect_holds(format_1_remarks(text_replaced(honest, CASES[i][1], CASES[i][2])), "figure-misprinted");
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(honest_files_pass),
        cmocka_unit_test(honest_files_with_awkward_names_pass),
        cmocka_unit_test(the_pages_of_another_study_fail_whatever_the_manifest_claims),
        cmocka_unit_test(a_newer_format_fails_and_names_its_release),
        cmocka_unit_test(a_summary_is_held_against_its_pages),
        cmocka_unit_test(a_false_manifest_or_result_fails),
        cmocka_unit_test(a_draft_cannot_deny_it),
        cmocka_unit_test(text_that_cannot_be_seen_fails),
        cmocka_unit_test(a_thin_rule_cannot_pass_for_a_sign_or_a_digit),
        cmocka_unit_test(the_qr_code_must_be_that_of_the_study),
        cmocka_unit_test(our_own_field_may_not_be_put_over_other_text),
        cmocka_unit_test(a_style_too_pale_to_read_is_darkened),
        cmocka_unit_test(a_style_must_be_legible_by_luminance),
        cmocka_unit_test(what_stands_around_the_pages_is_checked),
        cmocka_unit_test(glyphs_must_be_the_characters_that_they_claim),
        cmocka_unit_test(digits_are_told_apart_in_a_face_that_is_not_installed),
        cmocka_unit_test(one_glyph_cannot_stand_for_two_digits),
        cmocka_unit_test(the_text_is_checked_with_no_fonts_installed),
        cmocka_unit_test(a_custom_template_shows_its_lines_and_must_print_the_result),
        cmocka_unit_test(a_file_of_an_earlier_release_verifies_in_full),
        cmocka_unit_test(each_earlier_layout_has_its_record),
        cmocka_unit_test(format_1_may_not_contradict_its_result),
        cmocka_unit_test(format_1_is_checked_as_far_as_it_can_be),
    };
    return cmocka_run_group_tests(tests, set_up, teardown);
}
