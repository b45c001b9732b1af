/* A doubt's bound may change, even within a revision, and no report fails for it. $OTHER is the program as
 * scripts/doubt-bounds.mk builds it: it doubts any grid's factor above 0.2 kgCO2e/kWh. */
#include "support/forging.h"
#include "support/signing.h"

#define DOUBT "to 0.2 kgCO₂e/kWh"
#define STUDY "examples/microwave.xml"

static int set_up(void **state)
{
    const char *program = getenv("CFPRESS");
    assert_non_null(program);
    return setenv("OTHER", text_replaced(program, "/bin/cfpress", "/tests/verify/cfpress-other-bound"), 1);
}

static void a_stored_report_still_passes(void **state)
{
    const char *arguments = "verify tests/verify/stored/0.2.0/fan-zh.pdf --strict --at 2026-12-26 "
                            "--trust tests/verify/stored/0.2.0/authority.pem";
    expect_lacks(succeed("$CFPRESS %s", arguments), DOUBT);
    expect_holds(succeed("$OTHER %s | grep \"By today's rules\"", arguments), DOUBT);
    expect_holds(succeed("$OTHER %s", arguments), "is verified.");
}

static void a_reviewed_report_passes_when_a_doubt_is_added(void **state)
{
    succeed("$CFPRESS review " STUDY " -o $T/empty.xml && "
            "sed -f examples/review/microwave.sed $T/empty.xml >$T/record.xml && "
            "$CFPRESS report " STUDY " --review $T/record.xml --lang en -o $T/reviewed.pdf");
    const char *said = succeed("$OTHER verify $T/reviewed.pdf --allow-unsigned --strict");
    expect_holds(said, "By today's rules: ");
    expect_holds(said, DOUBT);
    expect_holds(said, "still open: 0");
    expect_lacks(succeed("$CFPRESS verify $T/reviewed.pdf --allow-unsigned --strict"), "today's rules");
}

static void a_report_passes_when_a_doubt_is_dropped(void **state)
{
    succeed("$OTHER report " STUDY " --lang en -o $T/doubted.pdf");
    const char *said = succeed("$CFPRESS verify $T/doubted.pdf --allow-unsigned --strict");
    expect_holds(said, "today's rules would not: ");
    expect_holds(said, DOUBT);
}

static void other_doubts_excuse_no_false_row(void **state)
{
    succeed("$OTHER report " STUDY " --lang en -o $T/rows.pdf");
    const char *said = content_verdicts(
        with_attachment_edited(read_bytes("rows.pdf"), ATTACHED_RESULT, "\"verdict\": \"", "\"verdict\": \"x"));
    expect_holds(said, "pages failed");
    expect_holds(said, "another printed_checks");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_stored_report_still_passes),
        cmocka_unit_test(a_reviewed_report_passes_when_a_doubt_is_added),
        cmocka_unit_test(a_report_passes_when_a_doubt_is_dropped),
        cmocka_unit_test(other_doubts_excuse_no_false_row),
    };
    return cmocka_run_group_tests(tests, set_up, teardown);
}
