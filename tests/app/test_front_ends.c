/* A front end that has only bytes gets from app/ what the commands give. */
#include "support/signing.h"

#include "app/admit.h"
#include "app/calc.h"
#include "app/check.h"
#include "app/publish.h"
#include "exchange/messages/json.h"
#include "exchange/messages/messages.h"

#define FAN "examples/fan.xml"

static AppSetup usual_setup(void)
{
    return (AppSetup){.library = library(), .house_style = house_style()};
}

static InputFile upload(const char *path)
{
    return (InputFile){.name = path, .bytes = bytes_of(read_text(path))};
}

static void a_report_with_its_picture_in_memory_is_the_same(void **state)
{
    make_keys();
    succeed("sed 's|<product |<product image=\"seal.png\" |' " FAN " > $T/fan.xml");
    assert_int_equal(setenv("SOURCE_DATE_EPOCH", "1790000000", 1), 0);
    succeed("$CFPRESS report $T/fan.xml --lang en -o $T/fan.pdf");
    const AppSetup setup = usual_setup();
    const RenderRequest request = {.kind = DOCUMENT_REPORT, .lang = LANG_EN, .sampling = DEFAULT_SAMPLING};
    Publisher publisher;
    assert_true(app_publisher(fresh(), &setup, &request, &publisher));

    /* The picture lies beside the file of that name, but an upload reaches no folder. */
    InputFile input = upload(scratch("fan.xml"));
    Published published;
    Context *cx = fresh();
    assert_int_equal(app_publish(cx, &publisher, &input, &published), STATUS_BAD_INPUT);
    expect_holds(said(cx), "seal.png");

    PUSH(cx->arena, input.files.bundle, (Member){"seal.png", read_bytes("seal.png")});
    assert_int_equal(app_publish(fresh(), &publisher, &input, &published), STATUS_DONE);
    assert_true(bytes_equal(published.bytes, read_bytes("fan.pdf")));
}

static void the_json_is_the_same(void **state)
{
    Context *cx = fresh();
    const AppSetup setup = usual_setup();
    const InputFile input = upload(FAN);
    const Assessment *assessment = app_check(cx, &setup, &input);
    Bytes figures;
    assert_true(app_calc(cx, assessment, CALC_JSON, LANG_EN, &figures));
    assert_string_equal(figures.data, succeed("$CFPRESS calc --json " FAN));
    json_t *result = app_check_result();
    app_check_add_part(result, FAN, app_study_status(assessment), app_check_part(cx, assessment, LANG_EN));
    assert_string_equal(json_text(cx->arena, result), succeed("$CFPRESS check --json " FAN));
}

static void messages_come_in_order_and_once(void **state)
{
    Context *cx = fresh();
    context_report(cx, SEVERITY_WARNING, (Place){"a.xml", 9}, (Message){.text = plain("late")});
    for (int twice = 0; twice < 2; twice++)
        context_report(cx, SEVERITY_ERROR, (Place){"a.xml", 2}, (Message){plain("early"), plain("mend it")});
    json_t *got = messages_json(messages_of_context(cx, LANG_EN));
    json_t *wanted =
        json_pack("[{ss ss ss s[s]} {ss ss ss s[]}]", "severity", "error", "place", "a.xml:2", "text", "early",
                  "hints", "mend it", "severity", "warning", "place", "a.xml:9", "text", "late", "hints");
    assert_true(json_equal(got, wanted));
    json_decref(got);
    json_decref(wanted);
}

/* A letter for each use: signing, the archive, a study. It is Refused, admitted with a Warning, or Admitted. */
static void each_use_needs_its_verdicts(void **state)
{
    static const struct {
        Concern concern;
        bool of_figures;
        const char *wanted;
    } CASES[] = {
        {CONCERN_NONE, true, "AAA"},           {CONCERN_FAULT, false, "RRR"},
        {CONCERN_UNCHECKED, true, "WAR"},      {CONCERN_UNCHECKED, false, "WAA"},
        {CONCERN_UNSIGNED, false, "AAA"},      {CONCERN_NO_INVENTORY, true, "WAR"},
        {CONCERN_PAGES_IN_PART, false, "WWA"}, {CONCERN_OWN_FACTOR, true, "AWA"},
        {CONCERN_DRAFT, true, "RRA"},
    };
    static const PdfUse USES[] = {PDF_TO_SIGN, PDF_TO_ARCHIVE, PDF_AS_STUDY};
    for (size_t i = 0; i < COUNT_OF(CASES); i++)
        for (size_t use = 0; use < COUNT_OF(USES); use++) {
            Context *cx = fresh();
            Verification v = {0};
            Check *check = CASES[i].of_figures ? &v.figures : &v.pages;
            PUSH(cx->arena, check->remarks, (Remark){.text = plain("a remark"), .concern = CASES[i].concern});
            const bool admitted = admit_pdf(cx, (Place){"a.pdf", 0}, &v, USES[use]);
            const int got = !admitted ? 'R' : cx->warnings ? 'W' : 'A';
            EXPECT(got == CASES[i].wanted[use], "case %zu, use %zu: %c", i, use, got);
        }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_report_with_its_picture_in_memory_is_the_same),
        cmocka_unit_test(the_json_is_the_same),
        cmocka_unit_test(messages_come_in_order_and_once),
        cmocka_unit_test(each_use_needs_its_verdicts),
    };
    return RUN(tests);
}
