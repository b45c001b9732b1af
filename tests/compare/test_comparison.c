#include "support/studies.h"

#include "study/compare/comparison.h"

#define KNOWN "data='site' source='s' factor-source='s'"
#define STEEL(amount, factor) "<material name='steel' amount='" amount "' factor='" factor "' " KNOWN "/>"
#define RAW(lines) "<raw-materials>" lines "</raw-materials>"
#define MADE "<manufacturing><electricity amount='10 kWh' factor='0.5 kgCO2e/kWh' " KNOWN "/></manufacturing>"
#define USED(factor) "<use><fan-use daily-energy='0.1 kWh' factor='" factor " kgCO2e/kWh' " KNOWN "/></use>"
#define SHARED(basis)                                                                                              \
    "<manufacturing><process name='p'><allocation basis='" basis                                                   \
    "'><output name='x' count='2' value='1 kg' this='true'/>"                                                      \
    "</allocation><electricity amount='10 kWh' factor='0.5 kgCO2e/kWh' " KNOWN "/></process></manufacturing>"
#define SOME RAW(STEEL("10 kg", "2 kgCO2e/kg"))
#define YEAR(year) "from='" #year "-01-01' to='" #year "-12-31'"

static const char *fan(const char *product, const char *scope, const char *body)
{
    return inventory("fan", format("airflow='10 m3/min' %s", product),
                     format("%s %s", strstr(scope, "functional-unit") ? "" : "functional-unit='unit'", scope),
                     body);
}

static const Comparison *compared(const char *first, const char *second, bool tracking)
{
    Context *cx = fresh();
    Studies studies = {0};
    PUSH(cx->arena, studies, assessed(first));
    PUSH(cx->arena, studies, assessed(second));
    return comparison_make(cx, studies, tracking);
}

static const char *failed(const Comparison *c)
{
    const char *names = "";
    EACH(const Condition, condition, c->conditions)
        if (condition->verdict == VERDICT_NOT_MET)
            names = format("%s[%s]", names, condition->name);
    assert_int_equal(c->valid, !*names);
    assert_int_equal(c->differences.count, c->tracking ? c->has_figures : c->valid);
    return names;
}

static void each_condition_stops_a_comparison(void **state)
{
    const char *base = fan("", "", SOME MADE USED("0.5"));
    const char *cases[][2] = {
        {"", fan("", "", RAW(STEEL("9 kg", "2 kgCO2e/kg")) MADE USED("0.5"))},
        {"[unit]", fan("", "functional-unit='output'", SOME MADE USED("0.5"))},
        {"[scenario]", fan("lifetime='3 a'", "", SOME MADE USED("0.5"))},
        {"[gwp]", fan("", "gwp='ar4'", SOME MADE USED("0.5"))},
        {"[electricity]", fan("", "", SOME MADE USED("0.4"))},
        {"[cutoff]",
         fan("", "",
             SOME MADE USED(
                 "0.5") "<exclusions><excluded name='x' kind='process' stage='use' estimate='90 kgCO2e'/></exclusions>")},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_string_equal(failed(compared(base, cases[i][1], false)), cases[i][0]);
    expect_holds(failed(compared(base, fan("", "", SOME MADE), false)), "[boundary]");
    expect_holds(failed(compared(fan("", "", SOME MADE), inventory("compressor", "", "", SOME MADE), false)),
                 "[standard]");
    assert_string_equal(
        failed(compared(fan("", "", SOME SHARED("mass")), fan("", "", SOME SHARED("count")), false)),
        "[allocation]");
}

static void own_units_and_named_rules_must_be_the_same(void **state)
{
    const char *board = inventory("general", "service='5' service-unit='1' service-name='a board'", "", SOME MADE);
    const char *panel = inventory("general", "service='5' service-unit='1' service-name='a panel'", "", SOME MADE);
    assert_string_equal(failed(compared(board, board, false)), "");
    assert_string_equal(failed(compared(board, panel, false)), "[unit]");
    assert_string_equal(failed(compared(board, changed(board, SWAP("<report ", "<report rules='r' ")), false)),
                        "[standard]");
}

/* 10 kg × 2 becomes 8 kg × 3: the activity gives −2 × 2.5, and the factor +1 × 9. */
static void a_difference_is_split_into_activity_and_factor(void **state)
{
    const Comparison *c = compared(
        fan("", "", SOME MADE),
        fan("", "",
            RAW(STEEL("0.008 t", "3000 kgCO2e/t") "<material name='new' amount='1 kg' factor='0.5 kgCO2e/kg' " KNOWN
                                                  "/>") MADE),
        false);
    assert_string_equal(failed(c), "");
    const Difference *d = c->differences.items;
    assert_int_equal(d->changes.count, 2);
    expect_close(d->changes.items[0].activity, -5, "less steel");
    expect_close(d->changes.items[0].factor, 9, "dearer steel");
    expect_close(d->changes.items[1].activity, 0.5, "a new line is all activity");
    expect_close(d->total.before, 25, "before");
    expect_close(d->total.after, 29.5, "after");
    expect_close(d->total.activity + d->total.factor, 4.5, "both parts");
}

#define WITHIN(assembly, lines) "<component name='" assembly "' count='1' made='true'>" lines "</component>"

static void a_part_that_has_moved_is_one_line(void **state)
{
    const char *before = fan("", "", RAW(WITHIN("head", STEEL("10 kg", "2 kgCO2e/kg"))) MADE);
    assert_int_equal(compared(before, fan("", "", SOME MADE), false)->differences.items->changes.count, 0);
    const Difference *d =
        compared(before, fan("", "", RAW(WITHIN("base", STEEL("10 kg", "3 kgCO2e/kg"))) MADE), false)
            ->differences.items;
    assert_int_equal(d->changes.count, 1);
    expect_close(d->total.factor, 10, "dearer steel");
    expect_close(d->total.activity, 0, "as much as before");
}

#define SOLD(home, abroad)                                                                                         \
    "<markets data='site' source='s'><market name='home' units='" home "'/><market name='abroad' units='" abroad   \
    "' electricity='0.3 kgCO2e/kWh' factor-source='s'/></markets>"

static bool speaks_of_markets(const char *earlier, const char *later)
{
    const Comparison *c = compared(fan("", YEAR(2024), earlier), fan("", YEAR(2025), later), true);
    EACH(const Condition, condition, c->conditions)
        if (text_equal(condition->name, "market-shares"))
            return condition->verdict == VERDICT_BY_PERSON;
    return false;
}

static void a_shift_between_markets_is_told(void **state)
{
    assert_true(speaks_of_markets(SOME SOLD("300", "100"), SOME SOLD("100", "100")));
    assert_false(speaks_of_markets(SOME SOLD("300", "100"), SOME SOLD("600", "200")));
    assert_false(speaks_of_markets(SOME, SOME));
}

static void tracking_needs_periods_apart(void **state)
{
    const char *earlier = fan("", YEAR(2024), SOME MADE),
               *later = fan("", YEAR(2025), RAW(STEEL("9 kg", "2 kgCO2e/kg")) MADE);
    const Comparison *c = compared(later, earlier, true);
    assert_string_equal(failed(c), "");
    expect_close(c->differences.items[0].total.after, 23, "the later period comes last");
    assert_string_equal(failed(compared(earlier, fan("", "from='2024-12-31' to='2025-12-30'", SOME MADE), true)),
                        "[interval]");
}

/* 10 kg and then 5 kg of steel at 2 kgCO2e/kg, beside 5 kgCO2e of power. */
static void periods_that_are_not_comparable_still_show_what_changed(void **state)
{
    const char *halved = RAW(STEEL("5 kg", "2 kgCO2e/kg")) MADE;
    const char *earlier = fan("", YEAR(2024), SOME MADE), *later = fan("", YEAR(2025) " gwp='ar4'", halved);
    write_scratch("a.xml", earlier);
    write_scratch("b.xml", later);
    const Outcome text = shell("$CFPRESS compare $T/a.xml $T/b.xml --track -o $T/t.pdf --lang en"),
                  json = shell("$CFPRESS compare $T/a.xml $T/b.xml --track --json");
    assert_true(text.status == 1 && json.status == 1);
    const char *const shown[] = {text.out, succeed("pdftotext $T/t.pdf -")};
    for (size_t i = 0; i < COUNT_OF(shown); i++) {
        expect_holds(shown[i], "−10.00");
        expect_holds(shown[i], "not comparable");
        expect_holds(shown[i], "ar4");
        expect_lacks(shown[i], "40.00%");
    }
    expect_holds(json.out, "\"difference\": -10.0");
    expect_lacks(json.out, "\"comparable\": true");

    const char *other_product = changed(later, SWAP("<producer name='*'", "<producer name='another'"));
    assert_false(compared(earlier, other_product, true)->has_figures);
    assert_false(compared(earlier, fan("", YEAR(2025) " functional-unit='output'", halved), true)->has_figures);
}

static void the_command_names_no_winner_unless_all_conditions_hold(void **state)
{
    write_scratch("a.xml", fan("", YEAR(2024), SOME MADE));
    write_scratch("b.xml", fan("", YEAR(2025), RAW(STEEL("5 kg", "2 kgCO2e/kg")) MADE));
    write_scratch("c.xml", fan("", "gwp='ar4'", RAW(STEEL("5 kg", "2 kgCO2e/kg")) MADE));
    expect_holds(succeed("$CFPRESS compare $T/a.xml $T/b.xml"), "40.00%");
    expect_holds(succeed("$CFPRESS compare $T/a.xml $T/b.xml --json"), "\"difference\": -10.0");
    expect_holds(
        succeed("$CFPRESS compare $T/a.xml $T/b.xml --track -o $T/t.pdf >/dev/null && pdftotext $T/t.pdf -"),
        "40.00%");
    const Outcome text = shell("$CFPRESS compare $T/a.xml $T/c.xml"),
                  json = shell("$CFPRESS compare $T/a.xml $T/c.xml --json");
    assert_true(text.status == 1 && json.status == 1);
    expect_holds(text.out, "The same GWPs");
    expect_lacks(text.out, "15.00");
    expect_lacks(json.out, "\"total\"");
    assert_int_equal(shell("$CFPRESS compare $T/a.xml $T/none.xml").status, 2);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_condition_stops_a_comparison),
        cmocka_unit_test(own_units_and_named_rules_must_be_the_same),
        cmocka_unit_test(a_difference_is_split_into_activity_and_factor),
        cmocka_unit_test(a_part_that_has_moved_is_one_line),
        cmocka_unit_test(a_shift_between_markets_is_told),
        cmocka_unit_test(tracking_needs_periods_apart),
        cmocka_unit_test(periods_that_are_not_comparable_still_show_what_changed),
        cmocka_unit_test(the_command_names_no_winner_unless_all_conditions_hold),
    };
    return RUN(tests);
}
