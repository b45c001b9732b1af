/* The temperatures of refrigeration's table A.6, which are printed and never computed with. */
#include "support/support.h"

static const char *study_with(const char *wet_bulb)
{
    return write_scratch("points.xml",
                         inventory("refrigeration", "", "",
                                   format("<use><seasonal-energy cooling='500 kWh'><test-point name='t' "
                                          "indoor-wet='%s'/></seasonal-energy></use>",
                                          wet_bulb)));
}

static void a_bound_or_a_range_is_taken(void **state)
{
    static const char *const TAKEN[] = {"-7", "&lt;15", "≤ 15", "25~35", "25～35", "-7 ~ 2"};
    for (size_t i = 0; i < COUNT_OF(TAKEN); i++)
        expect_lacks(shell("$CFPRESS calc %s --lang en", study_with(TAKEN[i])).err, "indoor-wet");
    expect_holds(shell("$CFPRESS report %s --markdown -o $T/p.md; cat $T/p.md", study_with("25~35")).out, "~35");
}

static void other_text_is_refused(void **state)
{
    static const char *const REFUSED[] = {"warm", "&lt;", "25~", "15 kg"};
    for (size_t i = 0; i < COUNT_OF(REFUSED); i++)
        expect_holds(shell("$CFPRESS calc %s --lang en", study_with(REFUSED[i])).err, "is no temperature");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_bound_or_a_range_is_taken),
        cmocka_unit_test(other_text_is_refused),
    };
    return RUN(tests);
}
