#include "support/support.h"

#include "study/analysis/samples.h"

#include <math.h>

#define RAW(lines) "<raw-materials>" lines "</raw-materials>"
#define MADE(lines) "<manufacturing>" lines "</manufacturing>"
#define SCENARIO(changes) "\n<scenarios><scenario name='s'>\n" changes "</scenario></scenarios>"
#define FACTORS                                                                                                    \
    "<factors><factor id='f' value='1 kgCO2e/kg' gsd='1.5'/><factor id='g' value='1 kgCO2e/kg' gsd='1.5'/></factors>"
#define EXACT(name, factor) "<material name='" name "' amount='50 kg' gsd='1' factor='" factor "'/>"

static const Analysis *analysed_as(const char *standard, const char *product, const char *body, Sampling sampling)
{
    const Assessment *assessment = assessed(inventory(standard, product, "", body));
    return analysis_make(fresh(), assessment->ledger, assessment->scenarios, &assessment->plan, sampling);
}

static const Analysis *analysed(const char *body)
{
    return analysed_as("fan", "lifetime='10 a'", body, DEFAULT_SAMPLING);
}

static void expect_within(double got, double wanted, double share)
{
    EXPECT(fabs(got / wanted - 1) <= share, "%g is not within %g of %g", got, share, wanted);
}

static double part(Parts parts, const char *name)
{
    EACH(const Part, one, parts)
        if (strstr(one->name.in[LANG_EN], name))
            return one->value;
    stop("no part is named %s", name);
}

static const Swing *swing(const Analysis *analysis, const char *name)
{
    EACH(const Swing, one, analysis->sensitivity)
        if (strstr(one->name.in[LANG_EN], name))
            return one;
    stop("no input is named %s", name);
}

static const Alternative *alternative(Alternatives alternatives, const char *name)
{
    EACH(const Alternative, one, alternatives)
        if (strstr(one->name.in[LANG_EN], name))
            return one;
    stop("no alternative is named %s", name);
}

static double total_of(Alternatives alternatives, const char *name)
{
    return alternative(alternatives, name)->total;
}

/* With median m and σ = ln gsd: the limits are m·gsd^±1.96, the mean m·e^(σ²/2), the sd mean·√(e^σ² − 1). */
static void one_line_is_lognormal(void **state)
{
    const Uncertainty u = analysed(FACTORS RAW(EXACT("a", "f")))->uncertainty;
    expect_within(u.p50, 50, 1e-4);
    expect_within(u.p2_5, 22.5859, 1e-3);
    expect_within(u.p97_5, 110.688, 1e-3);
    expect_within(u.mean, 54.2837, 1e-3);
    expect_within(u.sd, 22.9464, 3e-3);
}

/* Two lognormals multiply to one: σ² = 2·ln²1.5 = 0.328804. */
static void an_amount_and_its_factor_vary_apart(void **state)
{
    const Uncertainty u =
        analysed(FACTORS RAW("<material name='a' amount='50 kg' gsd='1.5' factor='f'/>"))->uncertainty;
    expect_within(u.p2_5, 16.2510, 0.04);
    expect_within(u.p97_5, 153.837, 0.04);
    expect_within(u.mean, 58.9344, 0.005);
}

static void a_shared_factor_is_drawn_once(void **state)
{
    const Analysis *shared = analysed(FACTORS RAW(EXACT("a", "f") EXACT("b", "f")));
    const Analysis *apart = analysed(FACTORS RAW(EXACT("a", "f") EXACT("b", "g")));
    expect_within(shared->uncertainty.sd, 2 * 22.9464, 3e-3);
    expect_within(apart->uncertainty.sd, sqrt(2) * 22.9464, 0.02);
    expect_close(part(shared->drivers, "f: factor"), 1, "one driver");
    expect_close(part(apart->drivers, "g: factor"), 0.5, "two drivers");
    expect_close(swing(shared, "f: factor")->move, 10, "a tenth of both lines");
    expect_close(swing(apart, "f: factor")->move, 5, "a tenth of one line");
}

static void the_seed_decides_the_draws(void **state)
{
    const char *body = FACTORS RAW(EXACT("a", "f") EXACT("b", "g"));
    const double first = analysed_as("fan", "", body, (Sampling){1000, 1})->uncertainty.p97_5;
    assert_true(first == analysed_as("fan", "", body, (Sampling){1000, 1})->uncertainty.p97_5);
    assert_true(first != analysed_as("fan", "", body, (Sampling){1000, 2})->uncertainty.p97_5);
}

static void earlier_studies_change_no_draw(void **state)
{
    static const char *const SPREADS[] = {"1.2", "1.2", "1.2", "2", "1.2"};
    Arena *arena = arena_new();
    const Sampling in_batch = {.samples = 1001, .seed = 1, .draws = draws_new(arena)};
    for (size_t i = 0; i < COUNT_OF(SPREADS); i++) {
        const char *body =
            text_format(arena, FACTORS RAW("<material name='a' amount='5 kg' gsd='%s' factor='f'/>"), SPREADS[i]);
        const double alone = analysed_as("fan", "", body, (Sampling){1001, 1})->uncertainty.sd;
        assert_true(alone == analysed_as("fan", "", body, in_batch)->uncertainty.sd);
    }
    arena_free(arena);
}

static void defaults_and_unscored_data_are_owned_up_to(void **state)
{
    const Quality q =
        analysed(RAW("<material name='a' amount='60 kg' factor='1 kgCO2e/kg' data='site' pedigree='1 2 3 4 5'/>"
                     "<material name='b' amount='10 kg' factor='2 kgCO2e/kg' data='primary' pedigree='5 2 1 4 1'/>"
                     "<material name='c' amount='5 kg' factor='3 kgCO2e/kg' data='secondary'/>"
                     "<material name='d' amount='1 kg' factor='5 kgCO2e/kg' gsd='2'/>"))
            ->quality;
    const double types[TYPE_COUNT] = {0.6, 0.2, 0.15, 0.05}, scores[PEDIGREE_SCORES] = {2, 2, 2.5, 4, 4};
    for (DataType type = 0; type < TYPE_COUNT; type++)
        expect_close(q.by_type[type], types[type], data_type_name(type));
    for (size_t i = 0; i < PEDIGREE_SCORES; i++)
        expect_close(q.scores[i], scores[i], "a score");
    expect_close(q.scored, 0.8, "scored");
    expect_close(q.by_spread[SPREAD_OTHER], 0.15, "the default for secondary data");
    expect_close(q.by_spread[SPREAD_GIVEN], 0.05, "given");
    expect_close(q.by_spread[SPREAD_FACTOR], 1, "the default for factors");
}

static void contributions_add_up(void **state)
{
    const Analysis *a = analysed(RAW("<material name='a' amount='50 kg' factor='1 kgCO2e/kg'/>"
                                     "<material name='b' amount='30 kg' factor='1 kgCO2e/kg'/>")
                                     MADE("<emission name='c' gas='CO2' amount='20 kg'/>"));
    assert_int_equal(a->main_sources, 2);
    expect_close(part(a->materials, "b"), 30, "a material");
    expect_close(part(a->gases, "not split"), 80, "factors in CO2e");
    assert_int_equal(a->gases.count, 2);
    expect_close(a->gases.items[1].value, 20, "the gas");
}

/* N2O weighs 273 in AR6, 265 in AR5 and 298 in AR4; its GTP100 in AR6 is 233. */
static void gases_are_weighed_again(void **state)
{
    const Analysis *a = analysed(RAW("<material name='a' amount='7 kg' factor='1 kgCO2e/kg'/>")
                                     MADE("<emission gas='N2O' amount='1 kg'/>"));
    expect_close(a->ledger->total, 280, "GWP100");
    expect_close(a->gtp100, 240, "GTP100");
    expect_close(a->not_reweighed, 7, "the factor in CO2e");
    expect_close(total_of(a->choices, "Fifth"), 272, "AR5");
    expect_close(total_of(a->choices, "Fourth"), 305, "AR4");
}

static void other_choices_of_method(void **state)
{
    const Analysis *a = analysed(MADE(
        "<process name='p'><allocation basis='mass'><output name='x' count='10' value='1 kg' this='true'/>"
        "<output name='y' count='10' value='4 kg'/></allocation><electricity amount='1000 kWh' factor='0.5 kgCO2e/kWh'/></process>"
        "<electricity name='solar' supply='own' amount='100 kWh' factor='0.05 kgCO2e/kWh'/>") "<exclusions><excluded name='e' stage='manufacturing' estimate='0.1 kgCO2e'/>"
                                                                                              "<excluded name='outside' stage='use' estimate='9 kgCO2e'/></exclusions>");
    expect_close(a->ledger->total, 15, "500 ÷ 50 + 5");
    expect_close(total_of(a->choices, "by count"), 30, "500 ÷ 20 + 5");
    expect_close(total_of(a->choices, "0.5777"), 20 * 0.5777 + 5, "solar power stays as it is");
    expect_close(total_of(a->choices, "exclusions included"), 15.1, "only within the boundary");
}

static void the_lifetime_moves_only_what_is_yearly(void **state)
{
    const Analysis *a =
        analysed("<use><process name='p' per='year'><electricity amount='10 kWh' factor='1 kgCO2e/kWh'/></process>"
                 "<replacement name='r' count='1' footprint='7 kgCO2e'/></use>");
    expect_close(swing(a, "Lifetime")->move, 10, "a tenth of 100");
    expect_close(total_of(a->scenarios, "of 5 years"), 57, "half");
    expect_close(total_of(a->scenarios, "of 15 years"), 157, "half as much again");
}

/* 20 kWh from the grid, 10 by contract, 5 by a direct line and 2 from a generator: 10 + 0.3 + 0.25 + 1.8 kg. */
static void the_residual_mix_moves_contracted_power_alone_with_the_grid(void **state)
{
    const Analysis *a =
        analysed(MADE("<electricity name='a' amount='20 kWh' factor='0.5 kgCO2e/kWh'/>"
                      "<electricity name='b' supply='contract' amount='10 kWh' factor='0.03 kgCO2e/kWh'/>"
                      "<electricity name='c' supply='direct' amount='5 kWh' factor='0.05 kgCO2e/kWh'/>"
                      "<electricity name='d' supply='own' amount='2 kWh' factor='0.9 kgCO2e/kWh'/>"
                      "<heat name='electricity' amount='10 kWh' factor='0.4 kgCO2e/kWh'/>"));
    expect_close(total_of(a->choices, "contracted"), 30 * 0.6096 + 0.25 + 1.8 + 4, "the residual mix");
    expect_close(total_of(a->choices, "0.5777"), 20 * 0.5777 + 0.3 + 0.25 + 1.8 + 4, "another grid average");
}

/* 2000 kg to make and 500 kg a year for 20 years, over 10000 t·km: 1.2 kg for each. */
#define CRANE                                                                                                      \
    RAW("<material name='a' amount='1 t' factor='2 kgCO2e/kg'/>")                                                  \
    "<use><process name='p' per='year'><electricity amount='1000 kWh' factor='0.5 kgCO2e/kWh'/></process></use>"

static const Analysis *crane_analysed(const char *body)
{
    return analysed_as("special-equipment", "category='桥式起重机' service='10000 t·km' lifetime='20 a'", body,
                       DEFAULT_SAMPLING);
}

static void a_shorter_life_raises_the_result_for_a_unit_of_service(void **state)
{
    const Analysis *a = crane_analysed(CRANE);
    const Alternative *half = alternative(a->scenarios, "of 10 years");
    expect_close(half->total, 7000, "the total falls");
    expect_close(alternative_per_unit(half), 1.4, "7000 ÷ 5000");
    expect_holds(half->remark.in[LANG_EN], "the same service each year, 5000 t·km in all");
    expect_close(swing(a, "Lifetime")->low_per_unit, 11000.0 / 9000, "18 years");
    expect_close(swing(a, "Lifetime")->high_per_unit, 13000.0 / 11000, "22 years");
    expect_close(swing(a, "a: ")->high_per_unit, 1.22, "a tenth more of the material");
}

static void a_scenario_says_what_became_of_the_service(void **state)
{
    const Alternative *shorter =
        crane_analysed(CRANE SCENARIO("<set target='product' attribute='lifetime' value='10 a'/>"))
            ->scenarios.items;
    expect_close(alternative_per_unit(shorter), 0.7, "7000 ÷ 10000");
    expect_holds(shorter->remark.in[LANG_EN], "stays at 10000 t·km");
    const Alternative *busier =
        crane_analysed(CRANE SCENARIO("<set target='product' attribute='service' value='40000 t·km'/>"))
            ->scenarios.items;
    expect_close(alternative_per_unit(busier), 0.3, "12000 ÷ 40000");
    const Alternative *other =
        crane_analysed(CRANE SCENARIO("<set target='scope' attribute='functional-unit' value='unit'/>"))
            ->scenarios.items;
    assert_true(other->units == 0);
    expect_holds(other->remark.in[LANG_EN], "not comparable");
}

static void gtp100_is_a_footprint_only_if_most_was_weighed_again(void **state)
{
    assert_true(
        analysed(RAW(EXACT("a", "1 kgCO2e/kg")) MADE("<emission gas='N2O' amount='1 kg'/>"))->gtp100_stands);
    assert_false(
        analysed(RAW(EXACT("a", "1 kgCO2e/kg")) MADE("<emission gas='N2O' amount='1 g'/>"))->gtp100_stands);
}

#define STUDY                                                                                                                            \
    "<factors><factor id='f' value='2 kgCO2e/kg'/></factors>" RAW(                                                                       \
        "<material id='a' name='steel' amount='10 kg' factor='f'><transport distance='1000 km' factor='0.1 kgCO2e/(t·km)'/></material>" \
        "<material name='twin' amount='1 kg' factor='f'/><material name='twin' amount='2 kg' factor='f'/>") "<use><process name='run' per='year'><electricity amount='10 kWh' factor='1 kgCO2e/kWh'/></process></use>"

static void a_scenario_is_computed_in_full(void **state)
{
    static const struct {
        const char *body;
        double total;
    } CASES[] = {
        {STUDY SCENARIO("<set target='a' attribute='amount' value='5 kg'/>"), 116.5}, /* its transport halves too */
        {STUDY SCENARIO("<set target='f' attribute='value' value='1 kgCO2e/kg'/>"), 114},
        {STUDY SCENARIO("<set target='product' attribute='lifetime' value='4 a'/>"), 67},
        {STUDY SCENARIO("<set target='run' attribute='per'/>"), 37},
        {STUDY SCENARIO("<remove target='steel'/>"), 106},
        {STUDY SCENARIO(
             "<remove target='use'/><add target='raw-materials'><material name='n' amount='3 kg' factor='f'/></add>"),
         33},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const Analysis *a = analysed(CASES[i].body);
        expect_close(a->ledger->total, 127, "the study itself");
        assert_false(a->scenarios.items[0].built_in);
        expect_close(a->scenarios.items[0].total, CASES[i].total, CASES[i].body);
    }
}

static void a_faulty_scenario_is_an_error_at_its_line(void **state)
{
    static const char *const CASES[][2] = {
        {STUDY SCENARIO("<remove target='nothing'/>"), "nothing"},
        {STUDY SCENARIO("<remove target='twin'/>"), "twin"},
        {STUDY SCENARIO("<set target='a' attribute='amont' value='5 kg'/>"), "amont"},
        {STUDY SCENARIO("<set target='a' attribute='amount' value='5 kWh'/>"), "kWh"},
        {STUDY SCENARIO("<set target='a' attribute='factor'/>"), "factor"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Context *cx = fresh();
        assert_null(assess(cx, inventory("fan", "lifetime='10 a'", "", CASES[i][0])));
        expect_holds(said(cx), "4: ");
        expect_holds(said(cx), CASES[i][1]);
    }
}

static void rows_of_samples_are_summed_and_sorted(void **state)
{
    double row[7];
    const double by[] = {3, -0.5, 1e300, 0, -4, 1.5000000000000002, 1.5}, more[] = {1, 0, 0, 0, -1, 0, 0};
    const double sorted[] = {-9, -1, 0, 3, 3.0000000000000004, 7, 2e300};
    samples_fill(row, 2, COUNT_OF(row));
    samples_multiply(row, by, COUNT_OF(row));
    samples_add(row, more, COUNT_OF(row));
    samples_sort(fresh()->arena, row, COUNT_OF(row));
    for (size_t i = 0; i < COUNT_OF(row); i++)
        EXPECT(row[i] == sorted[i], "place %zu holds %.17g", i, row[i]);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(one_line_is_lognormal),
        cmocka_unit_test(an_amount_and_its_factor_vary_apart),
        cmocka_unit_test(a_shared_factor_is_drawn_once),
        cmocka_unit_test(the_seed_decides_the_draws),
        cmocka_unit_test(earlier_studies_change_no_draw),
        cmocka_unit_test(defaults_and_unscored_data_are_owned_up_to),
        cmocka_unit_test(contributions_add_up),
        cmocka_unit_test(gases_are_weighed_again),
        cmocka_unit_test(other_choices_of_method),
        cmocka_unit_test(the_lifetime_moves_only_what_is_yearly),
        cmocka_unit_test(the_residual_mix_moves_contracted_power_alone_with_the_grid),
        cmocka_unit_test(a_shorter_life_raises_the_result_for_a_unit_of_service),
        cmocka_unit_test(a_scenario_says_what_became_of_the_service),
        cmocka_unit_test(gtp100_is_a_footprint_only_if_most_was_weighed_again),
        cmocka_unit_test(a_scenario_is_computed_in_full),
        cmocka_unit_test(a_faulty_scenario_is_an_error_at_its_line),
        cmocka_unit_test(rows_of_samples_are_summed_and_sorted),
    };
    return RUN(tests);
}
