#include "study/analysis/alternatives.h"
#include "study/footprint/electricity.h"
#include "support/studies.h"
#include "support/trips.h"

#define ROAD(km) "<transport mode='road' distance='" km " km' factor='0.1 kgCO2e/(t·km)' factor-source='s'/>"
#define SEA "<transport mode='water' distance='10000 km' factor='0.01 kgCO2e/(t·km)' factor-source='s'/>"
#define HOME "<market name='国内' units='900' electricity='电力碳足迹-全国-2024'>" ROAD("100") "</market>"
#define ITALY                                                                                                      \
    "<market name='意大利' units='100' electricity='0.3 kgCO2e/kWh' factor-source='s'>" ROAD("50") SEA "</market>"
#define MARKETS(rows) INTO("inventory", "<markets data='site' source='台账'>" rows "</markets>")
#define NO_SHIPMENT DROP("<shipment*/>")
#define NO_USE_FACTOR SWAP("<fan-use*/>", "<fan-use daily-energy='0.5 kWh' data='primary' source='s'/>")

static const char *fan(const char *changes)
{
    return changed(sound_study("fan"), changes);
}

static double choice_named(const Ledger *ledger, const char *part)
{
    Context *cx = fresh();
    const Model model = model_build(cx, ledger);
    const Alternatives choices = alternatives_of_method(cx, ledger, &model);
    EACH(const Alternative, choice, choices)
        if (strstr(choice->name.in[LANG_EN], part))
            return choice->total - ledger->total;
    stop("no choice holds %s", part);
}

static void markets_drive_distribution_and_use(void **state)
{
    const char *xml = fan(NO_SHIPMENT NO_USE_FACTOR MARKETS(HOME ITALY));
    const Assessment *study = assessed(xml);
    const Ledger *ledger = study->ledger;
    /* 0.01 t × (90% × 10 + 10% × (5 + 100)), and 450 kWh × (90% × 0.5777 + 10% × 0.3) */
    expect_close(ledger->by_stage[STAGE_DISTRIBUTION], 0.195, "distribution");
    expect_close(ledger->by_stage[STAGE_USE], 247.4685, "use");
    EACH(const Finding, finding, study->findings)
        EXPECT(finding->severity == SEVERITY_NOTE, "%s", finding->message.text.in[LANG_EN]);
    expect_holds(findings_of(study, "market-grids"), "90% × 0.5777 (国内) + 10% × 0.3 (意大利) = 0.5499");
    expect_total_through_workbook(xml, ledger->total);
    /* Only the factory's 2 kWh and the 405 kWh at home move from 0.5777 to 0.6205. */
    expect_close(choice_named(ledger, "0.6205"), 407 * 0.0428, "the national grid of 2023");
}

static void markets_of_one_grid_share_an_entry(void **state)
{
    const Ledger *ledger =
        assessed(fan(NO_USE_FACTOR MARKETS("<market name='广东' units='1'/><market name='江苏' units='1'/>"
                                           "<market name='法国' units='1' electricity='0.05 kgCO2e/kWh'/>"
                                           "<market name='德国' units='0' electricity='9 kgCO2e/kWh'/>")))
            ->ledger;
    assert_int_equal(ledger->grids.count, 2);
    expect_close(ledger->by_stage[STAGE_USE], 300 * 0.6205 + 150 * 0.05, "use");
}

static void an_oven_keeps_the_national_grid(void **state)
{
    const char *use = "<use><electricity amount='100 kWh'/></use><markets><market name='a' units='3'/>"
                      "<market name='b' units='1' electricity='0.2205 kgCO2e/kWh'/></markets>";
    const Ledger *ledger = assessed(inventory("microwave", "", "", use))->ledger;
    expect_close(ledger->total, 62.05, "the result");
    expect_close(choice_named(ledger, "markets' grids"), -10, "the choice");
    expect_close(assessed(inventory("fan", "", "", use))->ledger->total, 52.05, "a fan");
}

static void what_counts_for_nothing_or_twice_is_doubted(void **state)
{
    static const char *const CASES[][2] = {
        {NO_SHIPMENT MARKETS(HOME ITALY), "market-grid"},
        {NO_USE_FACTOR MARKETS("<market name='Germany' units='1'/>"), "market-grid"},
        {WITHOUT("distribution") NO_USE_FACTOR MARKETS(HOME), "market-legs"},
        {SWAP("<shipment ", "<shipment region='华东' ") NO_USE_FACTOR MARKETS(HOME), "market-legs"},
        {MARKETS(HOME "<market name='广东' units='500'/><market name='四川' units='400'/>"), "market-repeated"},
        {MARKETS("<market name='a' units='511'/><market name='b' units='412'/><market name='c' units='923'/>"),
         "market-repeated"},
        {MARKETS(HOME "<market name='其中：广东' units='500'/>"), "market-repeated"},
        {NO_USE_FACTOR MARKETS("<market name='泰国' units='1' electricity='ember-ita-2024'/>"), "market-grid"},
        {NO_USE_FACTOR MARKETS("<market name='广东' units='1' electricity='ember-ita-2024'/>"), "market-grid"},
        {NO_SHIPMENT NO_USE_FACTOR MARKETS(HOME HOME), "market-repeated"},
        {NO_SHIPMENT NO_USE_FACTOR MARKETS(HOME "<market name='b' units='1'/>"), "transport-missing"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++)
        EXPECT(*findings_of(assessed(fan(CASES[i][0])), CASES[i][1]), "case %zu lacks %s", i, CASES[i][1]);
    assert_false(place_is_abroad(fresh(), library(), plain("内蒙古")));
}

static void a_newer_grid_is_offered_to_its_market(void **state)
{
    const Assessment *study =
        assessed(fan(NO_USE_FACTOR MARKETS("<market name='意大利' units='900' electricity='ember-ita-2024'/>"
                                           "<market name='广东' units='500'/><market name='四川' units='400'/>")));
    assert_string_equal(findings_of(study, "market-repeated"), "");
    assert_string_equal(findings_of(study, "market-grid"), "");
    size_t offers = 0;
    EACH(const Finding, finding, study->findings)
        offers += node_equals(finding->node, "name", "意大利") && text_equal(finding->rule, "newer-factor") &&
                  strstr(finding->message.hint.in[LANG_EN], "electricity=");
    assert_int_equal(offers, 1);
}

static void faulty_markets_give_one_error(void **state)
{
    expect_one_error(fan(MARKETS("<market name='a' units='4万'/>")), "bare number");
    static const char *const CASES[][2] = {
        {MARKETS("<market name='a' units='0'/>"), "0 units"},
        {MARKETS("<market name='a'/>"), "units"},
        {NO_USE_FACTOR MARKETS("<market name='a' units='1' electricity='1 kgCO2e/kg'/>"), "does not fit"},
        {NO_USE_FACTOR MARKETS("<market name='a' units='1' electricity='no such grid'/>"), "no such grid"},
        {NO_SHIPMENT DROP(" gross-mass='10 kg'") MARKETS(HOME ITALY), "gross mass"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++)
        expect_one_error(fan(CASES[i][0]), CASES[i][1]);
}

static void journeys_named_after_several_places_are_doubted(void **state)
{
    static const struct {
        const char *names;
        bool doubted;
    } CASES[] = {{"广东|江苏", true},
                 {"国内|意大利", true},
                 {"佛山至上海|佛山至北京", true},
                 {"甲|乙|丙|丁|戊", true},
                 {"佛山至上海|上海至北京", false},
                 {"工厂至仓库|仓库至门店", false}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Buffer lines = {.arena = fresh()->arena};
        const Strings names = text_split(lines.arena, CASES[i].names, '|');
        EACH(const char *, name, names)
            buffer_format(
                &lines, "<transport name='%s' mode='road' distance='90 km' factor='柴油货车运输（18t）'/>", *name);
        const Assessment *study = assessed(fan(format(SWAP("<shipment*/>", "%s"), buffer_text(&lines))));
        EXPECT((*findings_of(study, "share-missing") != 0) == CASES[i].doubted, "%s", CASES[i].names);
    }
}

static void a_model_and_a_scenario_may_change_a_market(void **state)
{
    const char *family = write_scratch(
        "family.xml",
        fan(NO_SHIPMENT NO_USE_FACTOR MARKETS(HOME ITALY) INTO(
            "inventory",
            "<models><model name='A'/><model name='B'><set target='国内' attribute='units' value='0'/></model></models>"
            "<scenarios><scenario name='s'><set target='意大利' attribute='electricity' value='0.1 kgCO2e/kWh'/>"
            "</scenario></scenarios>")));
    expect_holds(succeed("$CFPRESS calc %s --model A", family), "247.47");
    expect_holds(succeed("$CFPRESS calc %s --model B", family), "135.00");   /* 450 kWh × 0.3 */
    expect_holds(succeed("$CFPRESS analyze %s --model B", family), "90.00"); /* saved at 0.1 */
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(markets_drive_distribution_and_use),
        cmocka_unit_test(markets_of_one_grid_share_an_entry),
        cmocka_unit_test(an_oven_keeps_the_national_grid),
        cmocka_unit_test(what_counts_for_nothing_or_twice_is_doubted),
        cmocka_unit_test(a_model_and_a_scenario_may_change_a_market),
        cmocka_unit_test(a_newer_grid_is_offered_to_its_market),
        cmocka_unit_test(faulty_markets_give_one_error),
        cmocka_unit_test(journeys_named_after_several_places_are_doubted),
    };
    return RUN(tests);
}
