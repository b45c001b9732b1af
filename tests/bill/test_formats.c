/* Number formats that show a cell's number scaled. What each shows was worked out by hand from ECMA-376, 18.8.31.
 */
#include "base/spreadsheet/number_format.h"
#include "support/support.h"

static void a_format_with_a_unit_is_read_as_it_is_shown(void **state)
{
    static const char *const FORMATS[][2] = {
        {"0\"万\"0000", "2.5 万"},       {"0\".\"0,\"万\"", "2.5 万"}, {"0\\.0,万", "2.5 万"},
        {"0!.0000\"万kg\"", "2.5 万kg"}, {"0\"万\"0,", "2.5 万"},      {"0\"亿\"0000\"万\"0000", "0.00025 亿"},
        {"0\"kg\"000", "25 kg"},         {"0.0,\"t\"", "25.0 t"},      {"0.000,,\"M\"", "0.025 百万"},
        {"0.0\"万\"", "25000.0 万"},     {"#,##0\" kg\"", "25000 kg"}, {"[>=10000]0\\.0,\"万\";0", "2.5 万"},
        {"00\\-000", "25000"},           {"#,##0.00", "25000.00"},
    };
    Arena *arena = fresh()->arena;
    for (size_t i = 0; i < COUNT_OF(FORMATS); i++) {
        const Display display = display_of_code(arena, FORMATS[i][0]);
        assert_string_equal(display_number(arena, &display, 25000, false), FORMATS[i][1]);
        EXPECT(display.unit || !display.shift, "%s shifts", FORMATS[i][0]);
    }
}

static void a_format_without_one_keeps_the_number_and_tells_its_shift(void **state)
{
    static const struct {
        const char *code;
        int shift;
    } FORMATS[] = {{"0\\.0,", 4},     {"#,##0,", 3},         {"0.0,,", 6},
                   {"0\".\"0000", 4}, {"yyyy\\.mm\\.dd", 0}, {"0.00E+00", 0}};
    for (size_t i = 0; i < COUNT_OF(FORMATS); i++) {
        const Display display = display_of_code(fresh()->arena, FORMATS[i].code);
        EXPECT(display.shift == FORMATS[i].shift && !display.unit, "%s shifts by %d", FORMATS[i].code,
               display.shift);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_format_with_a_unit_is_read_as_it_is_shown),
        cmocka_unit_test(a_format_without_one_keeps_the_number_and_tells_its_shift),
    };
    return RUN(tests);
}
