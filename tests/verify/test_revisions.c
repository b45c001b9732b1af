/* What has been released stays verifiable. docs/architecture.md says what to do when one of these fails. */
#include "support/support.h"

#include "base/digest.h"
#include "exchange/results/result.h"
#include "report/attachments/write.h"
#include "trust/pdfread/reader.h"

static const char *hash(Bytes bytes)
{
    return format("%.16s", digest_hex(fresh()->arena, digest_sha256(bytes)));
}

static void add_json(Buffer *out, json_t *value)
{
    char *text = json_dumps(value, JSON_REAL_PRECISION(9));
    buffer_add(out, text);
    free(text);
    json_decref(value);
}

static void expect_recorded(const char *line)
{
    EXPECT(strstr(read_text("tests/verify/revisions.txt"), line),
           "the output has changed, so a revision must; tests/verify/revisions.txt lacks\n%s", line);
}

static void drop_words(json_t *value)
{
    for (size_t i = 0; i < json_array_size(value); i++)
        drop_words(json_array_get(value, i));
    const char *key;
    json_t *member;
    json_object_foreach(value, key, member) drop_words(member);
    json_string_set(value, "");
}

static void figures_change_only_with_the_method(void **state)
{
    Buffer all = {.arena = fresh()->arena};
    const Strings examples = example_paths();
    EACH(const char *, path, examples) {
        json_t *result = result_json(fresh(), assessed(read_text(*path)), LANG_ZH);
        json_object_del(result, "findings");
        drop_words(result);
        add_json(&all, result);
    }
    EACH(const Member, table, library()->tables)
        buffer_add(&all, table->bytes.data);
    expect_recorded(format("method %d %s\n", METHOD_REVISION, hash(buffer_bytes(&all))));
    for (int revision = 2; revision <= METHOD_REVISION; revision++)
        assert_true(phrase_given(word_in(fresh(), "correction", format("%d", revision))));
}

/* The text is the same on any machine. The files are, with the same fonts and libraries. */
static void pages_change_only_with_the_layout(void **state)
{
    Buffer text = {.arena = fresh()->arena}, files = {.arena = text.arena},
           fonts_and_libraries = {.arena = text.arena};
    const Strings examples = example_paths();
    for (size_t i = 0; i < examples.count * LANG_COUNT; i++) {
        Context cx = {.arena = arena_new(), .catalogue = fresh()->catalogue};
        const Assessment *study = assess(&cx, read_text(examples.items[i / LANG_COUNT]));
        const RenderOptions render = {DOCUMENT_REPORT, i % LANG_COUNT,       {2026, 1, 1},        house_style(),
                                      fonts(),         .sampling = {500, 1}, .program = "cfpress"};
        buffer_add(&text, hash(bytes_of(compose_markdown(&cx, study, &render))));
        Bytes pdf;
        assert_true(compose_pdf(&cx, study, &render, &pdf));
        PdfReader *file = reader_open(cx.arena, pdf);
        for (size_t page = 0; page < (size_t)qpdf_get_num_pages(file->pdf); page++)
            buffer_add(&files,
                       hash(reader_stream(file, reader_get(file, qpdf_get_page_n(file->pdf, page), "/Contents"))));
        arena_free(cx.arena);
    }
    expect_recorded(format("layout %d text %s\n", LAYOUT_REVISION, hash(buffer_bytes(&text))));
    add_json(&fonts_and_libraries, attachments_fonts_and_libraries_json(text.arena, fonts()));
    const char *machine = hash(buffer_bytes(&fonts_and_libraries)),
               *line =
                   format("layout %d press %s pages %s\n", LAYOUT_REVISION, machine, hash(buffer_bytes(&files)));
    if (strstr(read_text("tests/verify/revisions.txt"), machine))
        expect_recorded(line);
    else
        print_message("No pages are recorded for these fonts and libraries: %s", line);
}

static void stored_reports_still_verify(void **state)
{
    const char *said = succeed(
        "$CFPRESS verify tests/verify/stored/format-1.pdf --trust tests/verify/stored/format-1-authority.pem --at 2026-12-22");
    expect_holds(said, "Signatures: passed");
    expect_holds(said, "Figures: passed");
    expect_holds(said, "1110.78");

    said = succeed(
        "$CFPRESS verify tests/verify/stored/format-2.pdf --strict --trust tests/verify/stored/format-2-authority.pem "
        "--at 2026-12-26");
    expect_holds(said, "format-2.pdf is verified.");
    expect_holds(said, "1110.78");
}

static void a_stored_statement_still_verifies(void **state)
{
    const char *said = succeed(
        "$CFPRESS verify tests/verify/stored/format-2-statement.pdf --trust tests/verify/stored/format-2-body.pem --at 2026-12-26");
    expect_holds(said, "Signatures: passed");
    expect_holds(said, "Pages: passed");
    expect_holds(said, "valid until 2028-03-19");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(figures_change_only_with_the_method),
        cmocka_unit_test(pages_change_only_with_the_layout),
        cmocka_unit_test(stored_reports_still_verify),
        cmocka_unit_test(a_stored_statement_still_verifies),
    };
    return RUN(tests);
}
