/* The short way to a number's digits, against the C library's. */
#include "support/support.h"

#include "base/decimal.h"

#include <math.h>

/* With as many places as give 14 digits, there is no second rounding, so printf must agree. */
static void expect_as_printf(double value)
{
    char wanted[80];
    snprintf(wanted, sizeof wanted, "%.13e", value);
    const int places = 13 - (int)strtol(strchr(wanted, 'e') + 1, NULL, 10);
    if (places < 0)
        return;
    Arena *arena = arena_new();
    assert_int_equal(decimal_places(value, 0, 14), places);
    snprintf(wanted, sizeof wanted, "%.*f", places, value);
    assert_string_equal(decimal_fixed(arena, value, places), wanted);
    arena_free(arena);
}

static void expect_around(double value)
{
    expect_as_printf(nextafter(value, 0));
    expect_as_printf(value);
    expect_as_printf(-nextafter(value, INFINITY));
}

static void digits_are_exact_at_ties_and_powers_of_ten(void **state)
{
    uint64_t seed = 8170;
    for (int exponent = -12; exponent < 14; exponent++) {
        const double scale = pow(10, exponent);
        expect_around(scale);
        expect_around(scale * 0.999999999999995);
        for (int i = 0; i < 500; i++) {
            const double digits = 1e13 + random_below(&seed, 9000000) * 1e7 + random_below(&seed, 10000000);
            expect_around((digits + 0.5) / 1e13 * scale);
            expect_around((digits + random_below(&seed, 1000) / 1e3) / 1e13 * scale);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(digits_are_exact_at_ties_and_powers_of_ten),
    };
    return RUN(tests);
}
