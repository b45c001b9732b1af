/* The sample: which figures it lists, what they cover, and the effect of a value seen. */
#include "exchange/record/record_book.h"
#include "exchange/record/record_file.h"
#include "study/review/form.h"
#include "study/review/record_xml.h"
#include "support/books.h"
#include "support/studies.h"

#include <math.h>

/* Raw materials: steel 10 kg × 2 = 20, and a motor of 6. Manufacturing: 1000 kWh × 1/100 × 0.5 = 5. Use: 0.5 kWh a
 * day × 180 days × 5 years × 0.5 = 225. So 31 to the gate, and 256 in all. */
static const char BODY[] = "<raw-materials><material name='钢' amount='10 kg' factor='2 kgCO2e/kg'/>"
                           "<component name='电机' count='1' footprint='6 kgCO2e'/></raw-materials>"
                           "<manufacturing><process name='冲压'><allocation own='1' total='100'/>"
                           "<electricity amount='1000 kWh' factor='0.5 kgCO2e/kWh'/></process></manufacturing>"
                           "<use><fan-use daily-energy='0.5 kWh' factor='0.5 kgCO2e/kWh'/></use>";

static const Ledger *fan(void)
{
    return assessed(inventory("fan", "", "", BODY))->ledger;
}

static Sampled sampled_of(const Ledger *ledger, const char *rows)
{
    Context *cx = fresh();
    const ReviewRecord *record =
        record_read(cx, "record", bytes_of(format("<review version='1' inventory-sha256='0'>%s</review>", rows)));
    EXPECT(record, "%s", said_at(cx));
    const Sampled sampled = sampled_bind(cx, ledger, record);
    EXPECT(!cx->errors, "%s", said_at(cx));
    return sampled;
}

static void each_kind_of_figure_has_its_effect_and_its_coverage(void **state)
{
    static const struct {
        const char *id, *seen;
        double effect, gate_effect, amounts, factors; /* in kgCO2e */
    } CASES[] = {
        {"raw-materials/material[钢]", "11 kg", 2, 2, 20, 0},
        {"raw-materials/material[钢]/factor", "8.5 tCO2e/t", 65, 65, 0, 20},
        {"raw-materials/component[电机]/footprint", "5 kgCO2e", -1, -1, 0, 6},
        {"raw-materials/component[电机]/count", "2", 6, 6, 6, 0},
        {"manufacturing/process[冲压]/allocation/total", "50", 5, 5, 0, 0},
        {"use/fan-use/daily-energy", "0.71 kWh", 94.5, 0, 225, 0},
        {"use/fan-use/factor", "0.5 kgCO2e/kWh", 0, 0, 0, 225},
        {"product/lifetime", "6 a", 45, 0, 0, 0},
        {"use/fan-use", "900 kWh", 225, 0, 225, 0}, /* as version 0.2 listed it */
    };
    const Ledger *ledger = fan();
    expect_close(ledger->total, 256, "total");
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const char *id = CASES[i].id;
        const Sampled sampled = sampled_of(ledger, format("<sample id='%s' seen='%s'/>", id, CASES[i].seen));
        const bool to_gate = !text_starts(id, "use");
        expect_close(sampled.lines.items[0].effect, CASES[i].effect / 256, id);
        expect_close(sampled.gate.difference, fabs(CASES[i].gate_effect) / 31, id);
        expect_close(sampled.whole.amounts, CASES[i].amounts / 256, id);
        expect_close(sampled.whole.factors, CASES[i].factors / 256, id);
        expect_close(sampled.gate.amounts, to_gate ? CASES[i].amounts / 31 : 0, id);
        expect_close(sampled.gate.factors, to_gate ? CASES[i].factors / 31 : 0, id);
    }
    const Sampled twice = sampled_of(
        ledger, "<sample id='use/fan-use' seen='450 kWh'/><sample id='use/fan-use/daily-energy' seen='0.5 kWh'/>");
    expect_close(twice.whole.amounts, 225.0 / 256, "an activity and its input");
}

/* The result is per m³/min, so a fifth less air gives a quarter more. */
static void the_functional_unit_counts(void **state)
{
    const Ledger *ledger =
        assessed(inventory("fan", "airflow='40 m3/min'", "functional-unit='output'", BODY))->ledger;
    expect_close(sampled_of(ledger, "<sample id='product/airflow' seen='32 m3/min'/>").whole.difference, 0.25,
                 "airflow");
}

/* Use alone is 88% of the footprint. Up to the gate, steel and the motor are 26 of 31. */
static void the_proposal_reaches_the_part_that_use_hides(void **state)
{
    const SampleLines lines = sample_lines(fresh(), fan());
    const char *proposed = "";
    EACH(const SampleLine, line, lines)
        if (line->proposed && line->kind == SAMPLE_AMOUNT)
            proposed = format("%s %s", proposed, line->id);
    assert_string_equal(proposed,
                        " use/fan-use/daily-energy raw-materials/material[钢] raw-materials/component[电机]/count");
}

static void every_examples_rows_add_up_and_compute_it_again(void **state)
{
    Strings paths = example_paths();
    PUSH(fresh()->arena, paths, "examples/split-air-conditioner/study.xml");
    EACH(const char *, path, paths) {
        Context *cx = fresh();
        const Assessment *example = assess(cx, read_text(*path));
        if (!example) /* it names a supplier's file, which is not at hand here */
            continue;
        const SampleLines lines = sample_lines(cx, example->ledger);
        double sums[SAMPLE_KINDS] = {0};
        EACH(const SampleLine, line, lines) {
            SampleEffect effect;
            sums[line->kind] += line->weight.net;
            if (line->kind != SAMPLE_FACTOR)
                EXPECT(sample_effect_computed(cx, example->ledger, line, sample_stated(line), &effect) &&
                           fabs(effect.total) < 1e-9 * example->ledger->total,
                       "%s: %s", *path, line->id);
        }
        expect_close(sums[SAMPLE_AMOUNT], example->ledger->total, *path);
        expect_close(sums[SAMPLE_FACTOR], example->ledger->total, *path);
    }
}

#define FOIL "<material name='箔' amount='1 kg' factor='6 kgCO2e/kg'><supplier name='甲厂'/></material>"
#define IN_ASSEMBLY(name) "<component name='" name "' count='1' made='true'>" FOIL "</component>"

static const Assessment *study_of(const char *parts)
{
    return assessed(inventory("fan", "", "", format("<raw-materials>%s</raw-materials>", parts)));
}

/* The reviewer has seen the foil's amount and its factor, and the record has been through a workbook. */
static const char *sample_after_correction(const char *parts)
{
    Context *cx = fresh();
    ReviewForm first = review_form(cx, study_of(IN_ASSEMBLY("机头")), NULL);
    EACH(ReviewRow, row, first.record.parts[RECORD_SAMPLE])
        row->values[REVIEW_SEEN] = strstr(row->values[REVIEW_ID], "箔") ? row->values[REVIEW_STATED] : NULL;
    Bytes book;
    assert_true(record_book_write(cx, &first, LANG_ZH, &book));
    const ReviewRecord *record = record_read(cx, "record.xlsx", book);
    EXPECT(record, "%s", said_at(cx));
    const ReviewForm form = review_form(cx, study_of(parts), record);
    const char *seen = "";
    EACH(const ReviewRow, row, form.record.parts[RECORD_SAMPLE])
        if (row->values[REVIEW_SEEN])
            seen = format("%s[%s]", seen, row->values[REVIEW_SEEN]);
    return seen;
}

static void a_value_seen_follows_its_part_and_stays_with_its_supplier(void **state)
{
    assert_string_equal(sample_after_correction(IN_ASSEMBLY("底座")), "[1][6]");
    assert_string_equal(sample_after_correction(FOIL), "[1][6]");
    assert_string_equal(sample_after_correction(changed(FOIL, SWAP("'1 kg'", "'2 kg'"))), "[6]");
    assert_string_equal(sample_after_correction(IN_ASSEMBLY("底座") IN_ASSEMBLY("立柱")), "");
    assert_string_equal(sample_after_correction(changed(IN_ASSEMBLY("机头"), SWAP("甲厂", "乙厂"))), "[1]");
}

static void records_of_version_0_2_open_and_carry_over(void **state)
{
    static const char *const FILES[] = {"tests/review/stored/0.2/record.xml",
                                        "tests/review/stored/0.2/record.xlsx"};
    const char *xml = read_text("tests/review/stored/0.2/fan.xml");
    for (size_t i = 0; i < COUNT_OF(FILES); i++) {
        Context *cx = fresh();
        Bytes bytes;
        assert_true(file_read(cx, FILES[i], (Place){0}, &bytes));
        const ReviewRecord *record = record_read(cx, FILES[i], bytes);
        EXPECT(record, "%s", said_at(cx));
        const Review *review = review_bind(cx, assessed(xml), record, REVIEW_TO_ISSUE);
        EXPECT(review, "%s", said_at(cx));
        /* Its decisions all stand. Only the three rows that version 0.2 put to nobody keep it from concluding. */
        EACH(const ReviewedPoint, one, review->points)
            assert_int_equal(one->decision == DECISION_OPEN,
                             text_among(one->point->id, "within-scope biogenic separate-figures"));
        Context *concluding = fresh();
        assert_false(review_check_conclusion(concluding, review));
        assert_int_equal(concluding->errors, 3);
        const ReviewForm form = review_form(cx, assessed(changed(xml, SWAP("0.49 kWh", "0.5 kWh"))), record);
        const char *carried = record_xml_form(cx, &form, LANG_EN).data;
        assert_int_equal(form.relation, RELATION_CORRECTION);
        assert_int_equal(form.dropped, 0);
        expect_holds(carried, "id=\"use/fan-use\" stated=\"450\" unit=\"kWh\" seen=\"450\"");
        expect_holds(carried, "第一工厂");
        assert_int_equal(
            review_form(cx,
                        assessed(changed(xml, SWAP("2025-01-01", "2026-01-01") SWAP("2025-12-31", "2026-12-31"))),
                        record)
                .relation,
            RELATION_NEW_PERIOD);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_kind_of_figure_has_its_effect_and_its_coverage),
        cmocka_unit_test(the_functional_unit_counts),
        cmocka_unit_test(the_proposal_reaches_the_part_that_use_hides),
        cmocka_unit_test(every_examples_rows_add_up_and_compute_it_again),
        cmocka_unit_test(a_value_seen_follows_its_part_and_stays_with_its_supplier),
        cmocka_unit_test(records_of_version_0_2_open_and_carry_over),
    };
    return RUN(tests);
}
