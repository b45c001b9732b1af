/* Signed files that earlier releases made keep their verdicts. "Revisions" in docs/architecture.md says what to do
 * when a change makes one of them fail. */
#include "support/support.h"

#define STORED "tests/verify/stored/0.2.0/"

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

static const char *verdicts_of(const char *name)
{
    return shell("$CFPRESS verify " STORED "%s.pdf --trust " STORED "authority.pem --at 2026-12-26", name).out;
}

static void reports_of_each_standard_verify_in_full(void **state)
{
    static const char *const NAMES[] = {"microwave-reviewed-en", "fan-zh",    "compressor-en",
                                        "refrigeration-en",      "boiler-zh", "buyer-zh"};
    for (size_t i = 0; i < COUNT_OF(NAMES); i++)
        expect_holds(verdicts_of(NAMES[i]), format("%s.pdf is verified.", NAMES[i]));
}

/* That release cited formula (4) for its materials, where today's cites (2). */
static void a_report_with_an_own_assembly_verifies_in_full(void **state)
{
    succeed("$CFPRESS verify --allow-unsigned --strict " STORED "own-assembly-en.pdf");
}

/* Their figures cannot be computed again. */
static void files_without_an_inventory_keep_their_pages(void **state)
{
    static const char *const NAMES[] = {"declaration-zh", "statement-en", "elevator-no-inventory-zh"};
    for (size_t i = 0; i < COUNT_OF(NAMES); i++) {
        const char *said = verdicts_of(NAMES[i]);
        expect_holds(said, "Signatures: passed");
        expect_holds(said, "Figures: not fully checked");
        expect_holds(said, "Pages: passed");
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(stored_reports_still_verify),
        cmocka_unit_test(a_stored_statement_still_verifies),
        cmocka_unit_test(reports_of_each_standard_verify_in_full),
        cmocka_unit_test(a_report_with_an_own_assembly_verifies_in_full),
        cmocka_unit_test(files_without_an_inventory_keep_their_pages),
    };
    return RUN(tests);
}
