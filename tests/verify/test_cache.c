/* What one file leaves in the cache changes no verdict on another. */
#include "support/forging.h"
#include "support/signing.h"

static Bytes honest, reworded;

static int set_up(void **state)
{
    succeed("cp tests/verify/stored/0.2.0/compressor-en.pdf $T/stored.pdf && mkdir -p $T/style/catalogue && "
            "printf '[page-footer]\\nzh  {0}/{1}\\nen  Sheet {0}/{1}\\n' >$T/style/catalogue/own.txt && "
            "$CFPRESS report examples/motor.xml --lang en --samples 100 -o $T/honest.pdf && "
            "$CFPRESS report examples/motor.xml --lang en --samples 100 --templates $T/style -o $T/reworded.pdf");
    honest = read_bytes("honest.pdf");
    reworded = read_bytes("reworded.pdf");
    return 0;
}

static const char *verdicts_with(VerifyCache *cache, Bytes pdf)
{
    Context cx = {.arena = arena_new(), .catalogue = fresh()->catalogue};
    const Verification v = verify_pdf(&cx, "x.pdf", pdf, (Trust){0}, cache);
    const char *text = format("figures %spages %s", check_text(&v.figures), check_text(&v.pages));
    arena_free(cx.arena);
    return text;
}

static qpdf_oh font_map(const PdfReader *file)
{
    const qpdf_oh page = reader_item(file, reader_root(file, "/Pages/Kids"), 0);
    return reader_get(file, page, "/Resources/Font/F1/ToUnicode");
}

/* Its font is the very subset that we would cut, but claims that its 1 is a 7. */
static Bytes with_false_map(void)
{
    PdfReader *file = reader_open(fresh()->arena, honest);
    return with_object_changed(honest, font_map, NULL,
                               text_replaced(reader_stream(file, font_map(file)).data, "> <0031>", "> <0037>"));
}

static Bytes with_factors_edited(const char *old, const char *new)
{
    return with_attachment_edited(honest, ATTACHED_FACTORS, old, new);
}

static void each_file_gets_the_verdicts_that_it_gets_alone(void **state)
{
    const struct {
        Bytes pdf;
        const char *said;
    } files[] = {
        {reworded, "custom-templates"},
        {honest, "pages passed"},
        {with_factors_edited("0.5777", "0.5771"), "figures failed"},
        {with_factors_edited("0.5777", "0.5772"), "figures failed"},
        {with_factors_edited("0.5777", "0.5773"), "figures failed"},
        {with_factors_edited("0.5777", "x.5777"), "not-computed"},
        {with_false_map(), "glyphs-differ"},
        {read_bytes("stored.pdf"), "pages passed"},
    };
    VerifyCache *cache = verify_cache_new(fresh()->arena, NULL);
    for (size_t i = 0; i < COUNT_OF(files); i++) {
        const char *alone = content_verdicts(files[i].pdf);
        expect_holds(alone, files[i].said);
        assert_string_equal(verdicts_with(cache, files[i].pdf), alone);
        assert_string_equal(verdicts_with(cache, files[i].pdf), alone);
    }
    assert_string_equal(verdicts_with(cache, honest), content_verdicts(honest));
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(each_file_gets_the_verdicts_that_it_gets_alone)};
    return cmocka_run_group_tests(tests, set_up, teardown);
}
