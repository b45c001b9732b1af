/* Today's files as a later release will see them: under the record of this one, with other rules and defaults. */
#include "support/forging.h"
#include "support/signing.h"

#include "report/attachments/printed_checks.h"
#include "trust/verify/values.h"

#define STUDY "examples/microwave.xml"

static Bytes reviewed;
static Release recorded;

static int set_up(void **state)
{
    succeed("$CFPRESS review " STUDY
            " -o $T/empty.xml && sed -f examples/review/microwave.sed $T/empty.xml >$T/record.xml && "
            "$CFPRESS report " STUDY " --review $T/record.xml --lang en -o $T/reviewed.pdf && "
            "$CFPRESS statement " STUDY " --review $T/record.xml -o $T/statement.pdf && "
            "tree=$PWD && cd $T && $tree/scripts/release-record.sh $tree");
    reviewed = read_bytes("reviewed.pdf");
    const char *stem = scratch(format("releases/method-%d-layout-%d", METHOD_REVISION, LAYOUT_REVISION));
    recorded = (Release){true,
                         true,
                         read_text(format("%s.txt", stem)),
                         read_text(format("%s.words.txt", stem)),
                         {read_text(format("%s.settings.txt", stem))}};
    return 0;
}

static const char *later_verdicts(Bytes pdf)
{
    return content_verdicts_under(pdf, recorded);
}

static void expect_in_full(Bytes pdf)
{
    const char *text = later_verdicts(pdf);
    expect_holds(text, "figures passed");
    expect_holds(text, "pages passed");
}

/* Between them they have own assemblies and credits, which earlier methods sampled in another way. */
static void every_example_still_passes_in_full(void **state)
{
    Strings examples = example_paths();
    PUSH(fresh()->arena, examples, "examples/split-air-conditioner/study.xml");
    EACH(const char *, path, examples) {
        succeed("$CFPRESS report %s -o $T/example.pdf", *path);
        expect_in_full(read_bytes("example.pdf"));
    }
}

static void a_review_is_still_held_to_its_record(void **state)
{
    expect_in_full(reviewed);
    expect_holds(later_verdicts(reviewed), "still open: 0");
    static const char *const EDITS[][4] = {
        {ATTACHED_RECORD, "conclusion=\"pass\"", "conclusion=\"fail\"", "gave “Pass”"},
        {ATTACHED_RECORD, "2028-03-19", "2027-03-19", "pages failed"},
        {ATTACHED_RECORD, "decision=\"accepted\"", "decision=\"met\"", "value-differs"},
        {ATTACHED_RECORD, "sha256=\"", "sha256=\"0", "review-false"},
        {ATTACHED_RESULT, "\"" PRINTED_POINTS "\": [", "\"other\": [", "review-false"},
    };
    for (size_t i = 0; i < COUNT_OF(EDITS); i++)
        expect_holds(later_verdicts(with_attachment_edited(reviewed, EDITS[i][0], EDITS[i][1], EDITS[i][2])),
                     EDITS[i][3]);
}

/* The record and result.json get one more point, as if the rule behind it had since been dropped. */
static void a_point_that_no_rule_gives_now_still_counts(void **state)
{
    const char *item = "<item id=\"gone@product\" decision=\"met\"/>\n<item ";
    const char *point = "\"" PRINTED_POINTS "\": [{\"id\": \"gone@product\", \"kind\": \"judging\"},";
    const Bytes listed = with_attachment_edited(reviewed, ATTACHED_RESULT, "\"" PRINTED_POINTS "\": [", point),
                decided = with_attachment_edited(listed, ATTACHED_RECORD, "<item ", item);
    expect_in_full(decided);
    expect_holds(later_verdicts(listed), "still open: 1");
    expect_lacks(later_verdicts(listed), "pages passed");
    expect_holds(content_verdicts(listed), "another " PRINTED_CHECKS);
}

/* A draft, changed to say that it is none. An honest file under laxer rules would look the same. */
static void an_error_that_an_earlier_file_does_not_admit_is_told(void **state)
{
    write_scratch(
        "draft.xml",
        inventory("fan", "", "",
                  "<raw-materials><material name='a' amount='1 kg' factor='玻璃'/></raw-materials>"
                  "<exclusions><excluded name='x' stage='raw-materials' estimate='9 kgCO2e'/></exclusions>"));
    assert_int_equal(shell("$CFPRESS report $T/draft.xml").status, 1);
    const Bytes draft = read_bytes("draft.pdf"),
                forged = with_attachment_edited(draft, ATTACHED_MANIFEST, "\"draft\": true", "\"draft\": false");
    expect_holds(later_verdicts(forged), "draft-today");
    expect_lacks(later_verdicts(draft), "draft-today");
    expect_lacks(later_verdicts(reviewed), "draft-today");
    expect_holds(later_verdicts(reviewed), "were not decided again");
}

static void rows_in_any_form_are_safe_to_read(void **state)
{
    static const char *const FORMS[] = {"\"x\"", "true", "[1, {}, {\"id\": []}, [\"a\"]]"};
    for (size_t i = 0; i < COUNT_OF(FORMS); i++)
        expect_lacks(later_verdicts(with_attachment_edited(reviewed, ATTACHED_RESULT, "\"conformance\": [",
                                                           format("\"conformance\": %s, \"x\": [", FORMS[i]))),
                     "pages passed");
}

static void the_scope_may_gain_keys_but_not_change(void **state)
{
    const char *result = attachment_text(reviewed, ATTACHED_RESULT);
    const char *stated = strstr(result, "\"inbound_transport\": true,") ? "\"inbound_transport\": true,"
                                                                        : "\"inbound_transport\": false,";
    const Bytes fewer = with_attachment_edited(reviewed, ATTACHED_RESULT, stated, "");
    expect_in_full(fewer);
    expect_holds(later_verdicts(with_attachment_edited(reviewed, ATTACHED_RESULT, "\"set\": \"", "\"set\": \"x")),
                 "another scope");
}

static void the_default_colours_may_change(void **state)
{
    const char *colour = format("#%06X", house_style()->stage_colours[STAGE_USE]);
    Release release = recorded;
    release.style.settings = text_replaced(recorded.style.settings, colour, "#123ABC");
    Context *cx = fresh();
    const RenderOptions render = {
        DOCUMENT_REPORT, LANG_EN,
        {2026, 6, 1},    house_style_over(cx, release.style, (Bundle){0}, catalogue_builtin(cx->arena)),
        fonts(),         .sampling = {LEAST_SAMPLES, 1}};
    Bytes other;
    assert_true(compose_pdf(cx, assessed(read_text(STUDY)), &render, &other));
    expect_holds(content_verdicts_under(other, release), "pages passed");
    expect_holds(content_verdicts(other), "value-differs");
}

static void an_earlier_text_may_differ_in_words_or_rounding_but_not_in_a_figure(void **state)
{
    static const struct {
        const char *stated, *computed;
        CheckResult earlier, today;
    } CASES[] = {
        {"4.2 kg × 3", "4.2 kg × 3", CHECK_PASSED, CHECK_PASSED},
        {"4.2 kg × 3", "4.23 kg × 3", CHECK_PASSED, CHECK_FAILED},
        {"4.3 kg × 3", "4.23 kg × 3", CHECK_FAILED, CHECK_FAILED},
        {"4.2 kg × 3", "4.2 kg × 2", CHECK_FAILED, CHECK_FAILED},
        {"4.2 kg by 3", "4.2 kg × 3", CHECK_INCOMPLETE, CHECK_FAILED},
        {"−4.2", "4.2", CHECK_FAILED, CHECK_FAILED},
        {"0.0", "0.04", CHECK_FAILED, CHECK_FAILED},
        {"1234.56789", "1234.5679", CHECK_PASSED, CHECK_PASSED},
        {"13800000001", "13800000002", CHECK_FAILED, CHECK_FAILED},
        {"10 ovens", " ovens", CHECK_FAILED, CHECK_FAILED},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++)
        EXPECT(value_compare(recorded, CASES[i].stated, CASES[i].computed) == CASES[i].earlier &&
                   value_compare((Release){0}, CASES[i].stated, CASES[i].computed) == CASES[i].today,
               "%s against %s", CASES[i].stated, CASES[i].computed);
}

static void no_release_rewords_a_conclusion(void **state)
{
    const Bytes statement = read_bytes("statement.pdf");
    expect_holds(later_verdicts(statement), "pages passed");
    expect_holds(later_verdicts(with_attachment_edited(statement, ATTACHED_REVIEW, "\"conclusion\": \"pass\"",
                                                       "\"conclusion\": \"fail\"")),
                 "value-differs");
}

static void expect_filled(const HouseStyle *style, const char *xml, DocumentKind kind, const json_t *review)
{
    for (Lang lang = 0; lang < LANG_COUNT; lang++) {
        Context cx = {.arena = arena_new(), .catalogue = fresh()->catalogue};
        const RenderOptions render = {
            kind, lang, {2026, 6, 1}, style, .sampling = {LEAST_SAMPLES, 1}, .review = review};
        EXPECT(compose_markdown(&cx, assess(&cx, xml), &render), "a released template needs this name: %s",
               said(&cx));
        arena_free(cx.arena);
    }
}

/* A file is checked by filling its own templates, so a name that the view drops leaves that file unchecked. */
static void the_view_keeps_each_name_that_a_release_used(void **state)
{
    const Strings archives =
                      text_split(fresh()->arena,
                                 succeed("ls tests/report/stored/house-style-* $T/tests/report/stored/*"), '\n'),
                  examples = example_paths();
    json_t *review = json_loads(attachment_text(read_bytes("statement.pdf"), ATTACHED_REVIEW), 0, NULL);
    for (size_t i = 0; i < archives.count && *archives.items[i]; i++) {
        Context *cx = fresh();
        const char *folder = scratch(format("style-%zu", i));
        succeed("mkdir %s && tar -xzf %s -C %s", folder, archives.items[i], folder);
        const HouseStyle *style = house_style_load(cx, folder, catalogue_builtin(cx->arena));
        EXPECT(style && !cx->errors, "%s", said(cx));
        for (DocumentKind kind = DOCUMENT_REPORT; kind <= DOCUMENT_STATEMENT; kind++) {
            expect_filled(style, read_text(STUDY), kind, review);
            EACH(const char *, path, examples)
                if (kind != DOCUMENT_STATEMENT)
                    expect_filled(style, read_text(*path), kind, NULL);
        }
    }
    json_decref(review);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_example_still_passes_in_full),
        cmocka_unit_test(a_review_is_still_held_to_its_record),
        cmocka_unit_test(a_point_that_no_rule_gives_now_still_counts),
        cmocka_unit_test(an_error_that_an_earlier_file_does_not_admit_is_told),
        cmocka_unit_test(rows_in_any_form_are_safe_to_read),
        cmocka_unit_test(the_scope_may_gain_keys_but_not_change),
        cmocka_unit_test(the_default_colours_may_change),
        cmocka_unit_test(an_earlier_text_may_differ_in_words_or_rounding_but_not_in_a_figure),
        cmocka_unit_test(no_release_rewords_a_conclusion),
        cmocka_unit_test(the_view_keeps_each_name_that_a_release_used),
    };
    return cmocka_run_group_tests(tests, set_up, teardown);
}
