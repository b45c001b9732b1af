/* Differences that sampling finds: what they come to together, and what a correction makes of them. */
#include "exchange/record/record_file.h"
#include "study/review/sample_findings.h"
#include "support/books.h"
#include "support/studies.h"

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

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_amount_and_its_factor_multiply),
        cmocka_unit_test(a_sample_that_covers_nothing_brings_a_warning),
        cmocka_unit_test(a_value_seen_stays_with_its_market),
        cmocka_unit_test(a_difference_outlasts_the_correction),
    };
    return RUN(tests);
}
