/* Differences that sampling finds: what they come to together, and what a correction makes of them. */
#include "exchange/record/record_file.h"
#include "study/review/sample_findings.h"
#include "support/books.h"
#include "support/studies.h"

#include <string.h>

/* Aluminium 1 kg × 2 = 2. Use 100 kWh × (0.9 × 0.5 + 0.1 × 0.3) = 48. In all 50 kgCO2e. */
static const char BODY[] =
    "<factors><factor id='home' value='0.5 kgCO2e/kWh'/><factor id='abroad' value='0.3 kgCO2e/kWh'/>"
    "<factor id='other' value='0.4 kgCO2e/kWh'/></factors>"
    "<raw-materials><material name='铝' amount='1 kg' factor='2 kgCO2e/kg'/></raw-materials>"
    "<markets><market name='广东' units='900' electricity='home'/>"
    "<market name='意大利' units='100' electricity='abroad'/></markets>"
    "<use><electricity amount='100 kWh'/></use>";

#define AMOUNT "raw-materials/material[铝]"
#define FACTOR AMOUNT "/factor"

static const Assessment *study(const char *changes)
{
    return assessed(changed(inventory("general", "", "", BODY), changes));
}

/* A record of the unchanged study that concludes "pass". */
static const ReviewRecord *record_with(const char *rows)
{
    Context *cx = fresh();
    const char *text =
        format("<review version='1' inventory-sha256='%s' conclusion='pass' materiality='5%%'>%s</review>",
               review_inventory_hash(cx->arena, study("")->ledger), rows);
    const ReviewRecord *record = record_read(cx, "record", bytes_of(text));
    EXPECT(record, "%s", said_at(cx));
    return record;
}

static const Review *reviewed(const char *rows)
{
    Context *cx = fresh();
    const Review *review = review_bind(cx, study(""), record_with(rows), REVIEW_TO_ISSUE);
    EXPECT(review, "%s", said_at(cx));
    return review;
}

/* Apart they add 0.4 and 2, which is 4.8%. Together 1.2 kg × 4 is 2.8 more, which is 5.6%. */
static void an_amount_and_its_factor_multiply(void **state)
{
    const Review *review =
        reviewed("<sample id='" AMOUNT "' seen='1.2 kg'/><sample id='" FACTOR "' seen='4 kgCO2e/kg'/>");
    expect_close(review->sample.whole.difference, 0.048, "apart");
    expect_close(review->sample.together, 0.056, "together");
    Context *cx = fresh();
    assert_false(review_check_conclusion(cx, review));
    expect_holds(said_at(cx), "at once the footprint changes by 5.6%");
}

static void a_sample_that_covers_nothing_brings_a_warning(void **state)
{
    Context *cx = fresh();
    review_warn(cx, reviewed("<sample id='markets/market[广东]/units' seen='900'/>"), true);
    expect_holds(said_at(cx), "covers none of the footprint");
}

static void a_value_seen_stays_with_its_market(void **state)
{
    const ReviewRecord *record =
        record_with("<sample id='use/electricity/factor[意大利]' seen='0.35 kgCO2e/kWh'/>");
    const ReviewForm form = review_form(
        fresh(), study(SWAP("<markets>", "<markets><market name='德国' units='5' electricity='other'/>")), record);
    const char *seen = "";
    for (size_t i = 0; i < form.lines.count; i++)
        if (form.record.parts[RECORD_SAMPLE].items[i].values[REVIEW_SEEN])
            seen =
                format("%s%s %g", seen, form.lines.items[i].name.in[LANG_ZH], sample_stated(&form.lines.items[i]));
    assert_string_equal(seen, "电力：排放因子（意大利） 0.3");
}

/* Each finding as "number grade closed text", after a correction. The factor was seen as 8 and the amount as
 * stated. */
static const char *findings_after(const char *correction)
{
    Context *cx = fresh();
    const ReviewRecord record =
        *record_with("<sample id='" FACTOR "' stated='2' unit='kgCO2e/kg' seen='8 tCO2e/t'/>"
                     "<sample id='" AMOUNT "' stated='1' unit='kg' seen='1000 g'/>");
    ReviewForm form = review_form(cx, study(correction), &record);
    assert_int_equal(form.relation, RELATION_CORRECTION);
    sample_findings_add(cx, &form, &record, (Date){2026, 3, 25});
    const char *all = "";
    EACH(const ReviewRow, row, form.record.parts[RECORD_FINDING])
        all = format("%s%s %s %s %s", all, row->values[REVIEW_ID], row->values[REVIEW_GRADE],
                     row->values[REVIEW_CLOSED] ? row->values[REVIEW_CLOSED] : "open", row->values[REVIEW_TEXT]);
    return all;
}

static void a_difference_outlasts_the_correction(void **state)
{
    assert_string_equal(
        findings_after(SWAP("factor='2 kg", "factor='8 kg")),
        "NC1 minor 2026-03-25 抽样发现差异：铝：排放因子，清单值为 2 kgCO₂e/kg，核对值为 8 kgCO₂e/kg");
    assert_string_equal(findings_after(SWAP("name='铝'", "name='铝合金'")),
                        "NC1 major open 抽样发现差异：" FACTOR "，清单值为 2 kgCO₂e/kg，核对值为 8 kgCO₂e/kg");
    assert_string_equal(findings_after(SWAP("100 kWh", "101 kWh")), "");
}

#define STEEL(kg) "<material name='钢' amount='" kg " kg' factor='90" kg " kgCO2e/kg'/>"
#define FILLER "<material name='铝' amount='1 kg' factor='12 kgCO2e/kg'/>"

/* The factor of each 钢 is far too high, and so each has a point. They differ in their figures. */
static const Assessment *with_parts(const char *in_head, const char *in_base)
{
    return assessed(inventory("general", "", "",
                              format("<raw-materials><component name='机头' count='1'>%s" FILLER "</component>"
                                     "<component name='底座' count='1'>" FILLER "%s</component></raw-materials>",
                                     in_head, in_base)));
}

static const char *decided_on_steel(const ReviewRecord *record)
{
    const char *all = "";
    EACH(const ReviewRow, row, record->parts[RECORD_ITEM])
        if (text_starts(row->values[REVIEW_ID], "factor-range@") && row->values[REVIEW_DECISION])
            all = format("%s%s %s;", all, strchr(row->values[REVIEW_ID], '['), row->values[REVIEW_REASON]);
    return all;
}

static void decisions_and_findings_follow_a_part_to_another_assembly(void **state)
{
    Context *cx = fresh();
    ReviewRecord record = review_form(cx, with_parts(STEEL("1") STEEL("2"), ""), NULL).record;
    EACH(ReviewRow, row, record.parts[RECORD_ITEM]) {
        if (!text_starts(row->values[REVIEW_ID], "factor-range@"))
            continue;
        const bool second = strstr(row->values[REVIEW_ID], "#2");
        row->values[REVIEW_DECISION] = second ? "not-met" : "accepted";
        row->values[REVIEW_REASON] = second ? "two" : "one";
    }
    ReviewForm form = review_form(cx, with_parts("", STEEL("2") STEEL("1")), &record);
    assert_string_equal(decided_on_steel(&form.record), "[底座]/material[钢] two;[底座]/material[钢]#2 one;");
    review_form_add_findings(cx, &form, &record, (Date){2026, 3, 25});
    const ReviewRow *finding = form.record.parts[RECORD_FINDING].items;
    assert_null(finding->values[REVIEW_CLOSED]);
    assert_string_equal(finding->values[REVIEW_ITEM], "factor-range@raw-materials/component[底座]/material[钢]");

    form = review_form(cx, with_parts(STEEL("1"), STEEL("3")), &record);
    assert_string_equal(decided_on_steel(&form.record), "[机头]/material[钢] one;");
    assert_int_equal(form.reopened, 1);
}

static const char *warned_of(const char *changes, const char *rows)
{
    Context *cx = fresh();
    const Assessment *assessment = study(changes);
    ReviewRecord record = *record_with(rows);
    record.parts[RECORD_HEAD].items[0].values[REVIEW_INVENTORY] =
        review_inventory_hash(cx->arena, assessment->ledger);
    const Review *review = review_bind(cx, assessment, &record, REVIEW_TO_ISSUE);
    EXPECT(review, "%s", said_at(cx));
    review_warn(cx, review, false);
    return said(cx);
}

#define FACTORY_POWER                                                                                              \
    SWAP("<markets>",                                                                                              \
         "<manufacturing><electricity name='厂' amount='20 kWh' factor='home'/></manufacturing><markets>")
#define FACTORY_SEEN "<sample id='manufacturing/electricity[厂]/factor' seen='0.6 kgCO2e/kWh'/>"

/* The factory adds 20 × 0.5 = 10, which makes 60. At 0.1 more, the 90 kWh used at home would add 9, or 15%. */
static void a_wrong_factor_names_the_other_lines_that_use_it(void **state)
{
    expect_holds(warned_of(FACTORY_POWER, FACTORY_SEEN), "they add 15% of the footprint");
    expect_lacks(
        warned_of(FACTORY_POWER, FACTORY_SEEN "<sample id='use/electricity/factor[广东]' seen='0.5 kgCO2e/kWh'/>"),
        "the same factor");
}

static void evidence_without_a_value_is_warned_of(void **state)
{
    expect_holds(warned_of("", "<sample id='" AMOUNT "' evidence='未能提供'/>"), "no value seen");
    expect_lacks(warned_of("", "<sample id='" AMOUNT "' evidence='台账' seen='1 kg'/>"), "no value seen");
}

#define CLOSED(grade, day)                                                                                         \
    "<finding id='NC1' grade='" grade "' text='x' evidence='y' item='" AMOUNT "' closed='" day "'/>"

static void a_closed_finding_is_open_again_when_its_difference_returns(void **state)
{
    const ReviewRecord *record =
        record_with(CLOSED("minor", "2026-03-01") "<sample id='" AMOUNT "' stated='1' unit='kg' seen='1'/>");
    static const struct {
        const char *correction, *closed;
    } CASES[] = {{SWAP("1 kg", "0.8 kg"), NULL}, {SWAP("100 kWh", "101 kWh"), "2026-03-01"}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Context *cx = fresh();
        ReviewForm form = review_form(cx, study(CASES[i].correction), record);
        review_form_add_findings(cx, &form, record, (Date){2026, 3, 25});
        sample_findings_add(cx, &form, record, (Date){2026, 3, 25});
        assert_int_equal(!form.record.parts[RECORD_FINDING].items[0].values[REVIEW_CLOSED], !CASES[i].closed);
    }
    expect_holds(warned_of("", CLOSED("minor", "2026-03-01") "<sample id='" AMOUNT "' seen='1.01 kg'/>"),
                 "still differs");
    expect_lacks(warned_of("", CLOSED("minor", "2026-03-01") "<sample id='" AMOUNT "' seen='1 kg'/>"),
                 "still differs");
}

static void a_major_finding_that_is_yet_to_be_closed_stops_a_pass(void **state)
{
    const Review *review = reviewed(CLOSED("major", "2026-06-01"));
    review->record->parts[RECORD_HEAD].items[0].values[REVIEW_DATE] = "2026-03-20";
    assert_false(review_check_closures(fresh(), review, (Date){2026, 5, 31}));
    assert_true(review_check_closures(fresh(), review, (Date){2026, 6, 1}));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_amount_and_its_factor_multiply),
        cmocka_unit_test(a_sample_that_covers_nothing_brings_a_warning),
        cmocka_unit_test(a_value_seen_stays_with_its_market),
        cmocka_unit_test(a_wrong_factor_names_the_other_lines_that_use_it),
        cmocka_unit_test(evidence_without_a_value_is_warned_of),
        cmocka_unit_test(a_closed_finding_is_open_again_when_its_difference_returns),
        cmocka_unit_test(a_major_finding_that_is_yet_to_be_closed_stops_a_pass),
        cmocka_unit_test(a_difference_outlasts_the_correction),
        cmocka_unit_test(decisions_and_findings_follow_a_part_to_another_assembly),
    };
    return RUN(tests);
}
