/* Finding the built-in faces on a system that keeps them elsewhere. */
#include "support/support.h"

/* fontconfig then knows only of the scratch folder `name`. No usual folder is searched. */
static const Fonts *load_from(Context *cx, const char *name)
{
    const char *settings =
        format("<fontconfig><dir>%s</dir><cachedir>%s</cachedir></fontconfig>", scratch(name), scratch("cache"));
    setenv("FONTCONFIG_FILE", write_scratch(format("%s.conf", name), settings), 1);
    const Fonts *found = fonts_load_from(cx, &(FontChoice){0}, (Strings){0});
    unsetenv("FONTCONFIG_FILE");
    return found;
}

static void link_font(const char *folder, const char *file, const char *as)
{
    succeed("mkdir -p %s && ln -s \"$(find /usr/share/fonts -name %s | head -n 1)\" %s/%s", scratch(folder), file,
            scratch(folder), as);
}

static Bytes report_in(const Fonts *faces)
{
    const RenderOptions render = {DOCUMENT_REPORT, LANG_ZH, {2026, 1, 1},
                                  house_style(),   faces,   .sampling = {100, 1}};
    Bytes pdf;
    assert_true(compose_pdf(fresh(), assessed(read_text("examples/microwave.xml")), &render, &pdf));
    return pdf;
}

static void faces_are_found_in_any_folder_under_any_name(void **state)
{
    link_font("other/serif", "NotoSerifCJK-Regular.ttc", "a.ttc");
    link_font("other/sans", "NotoSansCJK-Regular.ttc", "b.ttc");
    link_font("other/sans", "NotoSansCJK-Bold.ttc", "c.ttc");
    link_font("other", "DejaVuSerif.ttf", "d.ttf");
    link_font("other", "DejaVuSans.ttf", "e.ttf");
    link_font("other", "DejaVuSans-Bold.ttf", "f.ttf");
    Context *cx = fresh();
    const Fonts *found = load_from(cx, "other");
    EXPECT(found, "%s", said(cx));
    assert_string_equal(found->chains[ROLE_SERIF].items[0]->name, "NotoSerifCJKsc-Regular");
    assert_true(bytes_equal(report_in(found), report_in(fonts())));
}

static void a_missing_face_names_its_packages(void **state)
{
    link_font("some", "NotoSansCJK-Regular.ttc", "b.ttc");
    link_font("some", "DejaVuSerif.ttf", "d.ttf");
    Context *cx = fresh();
    assert_null(load_from(cx, "some"));
    assert_int_equal(cx->errors, 4);
    expect_holds(said(cx),
                 "the font NotoSerifCJKsc-Regular is not installed (install the package fonts-noto-cjk on "
                 "Debian or Ubuntu, google-noto-serif-cjk-fonts on Fedora, or noto-fonts-cjk on Arch)");
    expect_holds(said(cx), "fonts-dejavu-core");
    expect_lacks(said(cx), "NotoSansCJKsc-Regular");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(faces_are_found_in_any_folder_under_any_name),
        cmocka_unit_test(a_missing_face_names_its_packages),
    };
    return RUN(tests);
}
