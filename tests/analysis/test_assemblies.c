/* An own assembly's count is no uncertain input. */
#include "support/support.h"

static double interval_width(const char *opening, const char *closing)
{
    const char *steel = "<material amount='50 kg' factor='2 kgCO2e/kg' data='site'/>";
    const Assessment *study = assessed(
        inventory("fan", "", "", format("<raw-materials>%s%s%s</raw-materials>", opening, steel, closing)));
    const Uncertainty u =
        analysis_make(fresh(), study->ledger, study->scenarios, &study->plan, DEFAULT_SAMPLING)->uncertainty;
    return u.p97_5 / u.p2_5;
}

/* Site data (1.05) times a factor (1.20): exp(2 × 1.96 × √(ln² 1.05 + ln² 1.2)) = 2.096. With an amount of 1.25 as
 * well, it is 3.144. */
static void grouping_parts_does_not_widen_the_interval(void **state)
{
    static const struct {
        const char *component;
        double width;
    } CASES[] = {
        {"count='1' made='true'", 2.096},
        {"count='2' made='true'", 2.096},
        {"count='1' made='true' gsd='1.25'", 3.144},
        {"count='1.02' made='true'", 3.144},
        {"count='1'", 3.144},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const double got = interval_width(format("<component %s>", CASES[i].component), "</component>");
        EXPECT(got > CASES[i].width * 0.97 && got < CASES[i].width * 1.03, "%s: %g", CASES[i].component, got);
    }
}

static void a_report_that_printed_the_wider_interval_still_verifies(void **state)
{
    const char *said = succeed("$CFPRESS verify tests/analysis/stored/own-assembly-0.2.0.pdf --allow-unsigned");
    expect_holds(said, "Figures: passed");
    expect_holds(said, "Pages: passed");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(grouping_parts_does_not_widen_the_interval),
        cmocka_unit_test(a_report_that_printed_the_wider_interval_still_verifies),
    };
    return RUN(tests);
}
