/* A picture on a page must be the one that the file carries. */
#include "support/forging.h"

#define PICTURES "tests/e2e/pictures/"

static const Image *picture(const char *name)
{
    Bytes bytes;
    assert_true(file_read(fresh(), format(PICTURES "%s", name), (Place){0}, &bytes));
    return image_decode(fresh(), bytes, name, (Place){0});
}

static Bytes made(DocumentKind kind, const HouseStyle *style, Pictures pictures)
{
    Context *cx = fresh();
    const RenderOptions render = {kind, LANG_EN, {2026, 1, 1}, style, fonts(), pictures, {LEAST_SAMPLES, 1}};
    const char *xml =
        inventory("fan", pictures.product ? "image='p'" : "", "",
                  "<raw-materials><material name='a' amount='1 kg' factor='2 kgCO2e/kg'/></raw-materials>");
    Bytes pdf;
    EXPECT(compose_pdf(cx, assessed(xml), &render, &pdf), "%s", said(cx));
    return pdf;
}

static Bytes report_with(const Image *product, const Image *logo)
{
    return made(DOCUMENT_REPORT, house_style(), (Pictures){product, logo});
}

static void expect_differs(Bytes pdf)
{
    const char *text = content_verdicts(pdf);
    expect_holds(text, "pages failed");
    expect_holds(text, "picture-differs");
}

static void each_kind_of_picture_passes(void **state)
{
    static const char *const NAMES[] = {"transparent.png", "keyed.png", "deep.png",
                                        "palette.png",     "plain.jpg", "turned.jpg"};
    for (size_t i = 0; i < COUNT_OF(NAMES); i++) {
        const char *text =
            content_verdicts(report_with(picture(NAMES[i]), picture(NAMES[(i + 1) % COUNT_OF(NAMES)])));
        expect_holds(text, "pages passed");
        expect_holds(text, "pictures-agree");
        expect_lacks(text, "pictures-shown");
    }
}

/* The page shows the first, and the file carries the second. */
static const Image *passed_off(const Image *shown, const Image *carried)
{
    Image *image = NEW(fresh()->arena, Image);
    *image = *shown;
    image->file = carried->file;
    return image;
}

static void another_picture_fails(void **state)
{
    static const char *const PAIRS[][2] = {
        {"plain.jpg", "turned.jpg"}, {"palette.png", "transparent.png"}, {"deep.png", "plain.jpg"}};
    for (size_t i = 0; i < COUNT_OF(PAIRS); i++) {
        const Image *false_one = passed_off(picture(PAIRS[i][0]), picture(PAIRS[i][1]));
        expect_differs(report_with(false_one, NULL));
        expect_differs(report_with(NULL, false_one));
    }
    const Image *a = picture("palette.png"), *b = picture("transparent.png");
    expect_differs(report_with(passed_off(a, b), passed_off(b, a)));
}

static Bytes with_sample_moved(Bytes samples, unsigned bit)
{
    char *copy = memcpy(NEW_ARRAY(fresh()->arena, char, samples.size), samples.data, samples.size);
    copy[samples.size - 1] = (char)((unsigned char)copy[samples.size - 1] ^ bit);
    return (Bytes){copy, samples.size};
}

static void a_pixel_the_mask_and_the_way_up_all_count(void **state)
{
    const Image *real = picture("transparent.png");
    Image changed[] = {*real, *real, *real, *real}, rounded = *real;
    changed[0].data = with_sample_moved(real->data, 0x80);
    changed[1].alpha = with_sample_moved(real->alpha, 0x80);
    changed[2].alpha = (Bytes){0};
    changed[3].orientation = 2;
    for (size_t i = 0; i < COUNT_OF(changed); i++)
        expect_differs(report_with(NULL, &changed[i]));
    rounded.data = with_sample_moved(real->data, 1);
    expect_holds(content_verdicts(report_with(NULL, &rounded)), "pages passed");
}

static qpdf_oh first_mask(const PdfReader *file)
{
    const qpdf_oh page = reader_item(file, reader_root(file, "/Pages/Kids"), 0);
    return qpdf_oh_get_dict(file->pdf, reader_get(file, page, "/Resources/XObject/I0/SMask"));
}

static void a_picture_may_not_be_stretched_or_inverted(void **state)
{
    const Bytes pdf = report_with(NULL, picture("transparent.png"));
    const char *page = page_stream(pdf, 0), *start = strstr(page, "q ");
    expect_differs(with_page_stream(
        pdf, 0, text_replaced(page, text_copy(fresh()->arena, start, 2 + strcspn(start + 2, " ")), "q 3")));
    expect_differs(with_object_changed(pdf, first_mask, "/Decode", "[1 0]"));
}

static void the_logo_of_a_house_style_must_be_carried_too(void **state)
{
    Context *cx = fresh();
    Bundle files = {0};
    PUSH(cx->arena, files, (Member){"settings.txt", bytes_of("logo = ours.png\n")});
    PUSH(cx->arena, files, (Member){"ours.png", picture("palette.png")->file});
    HouseStyle style = *house_style_of(cx, files, catalogue_builtin(cx->arena));
    const Bytes pdf = made(DOCUMENT_REPORT, &style, (Pictures){0});
    expect_holds(content_verdicts(pdf), "pictures-agree");
    expect_differs(with_attachment(pdf, "template-1-settings.txt", "logo =\n"));
    style.logo = picture("transparent.png");
    expect_differs(made(DOCUMENT_REPORT, &style, (Pictures){0}));
}

static void a_picture_that_is_not_carried_is_named_as_unchecked(void **state)
{
    const char *text = content_verdicts(
        made(DOCUMENT_DECLARATION, house_style(), (Pictures){picture("plain.jpg"), picture("deep.png")}));
    expect_holds(text, "pages passed");
    expect_holds(text, "what it shows is not checked");
    expect_lacks(text, "pictures-agree");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_kind_of_picture_passes),
        cmocka_unit_test(another_picture_fails),
        cmocka_unit_test(a_pixel_the_mask_and_the_way_up_all_count),
        cmocka_unit_test(a_picture_may_not_be_stretched_or_inverted),
        cmocka_unit_test(the_logo_of_a_house_style_must_be_carried_too),
        cmocka_unit_test(a_picture_that_is_not_carried_is_named_as_unchecked),
    };
    return RUN(tests);
}
