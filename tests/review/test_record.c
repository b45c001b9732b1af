/* The reviewer's record: reading it, holding it against a study, and carrying it over a correction. */
#include "exchange/record/record_book.h"
#include "exchange/record/record_file.h"
#include "study/review/record_xml.h"
#include "study/review/summary.h"
#include "support/books.h"
#include "support/forging.h"
#include "support/studies.h"

/* Steel 10 kg × 2 = 20, its journey 1 t·km × 0.1 = 0.1, and (1.5 + 0.5) kWh × 0.5 = 1: in all 21.1 kgCO2e. */
#define PLAIN_FIGURES                                                                                              \
    SWAP("factor='柴油货车运输（18t）'", "factor='0.1 kgCO2e/(t·km)' factor-source='车队'")                        \
    SWAP("amount='2 kWh' factor='电力碳足迹-全国-2024' data='site' source='台账'/>",                               \
         "factor='0.5 kgCO2e/kWh' factor-source='电网' data='site' source='台账'>"                             \
         "<reading month='2025-01' amount='1.5 kWh' source='发票 0001'/>"                                        \
         "<reading month='2025-02' amount='500 Wh' source='发票 0002'/></electricity>")
#define STEEL "raw-materials/material[钢]"
#define JANUARY "manufacturing/electricity[网电]@2025-01"
#define HEAVY SWAP("gross-mass='10 kg'", "gross-mass='12 kg'")

static const Assessment *study(const char *standard, const char *changes)
{
    return assessed(changed(sound_study(standard), changes));
}

static const char *form_text(const Assessment *assessment, const ReviewRecord *earlier)
{
    const ReviewForm form = review_form(fresh(), assessment, earlier);
    return record_xml_form(fresh(), &form, LANG_EN).data;
}

static const char *all_replaced(const char *text, const char *old, const char *new)
{
    while (strstr(text, old))
        text = text_replaced(text, old, new);
    return text;
}

/* Every point is accepted, and the conclusion is "pass". */
static const char *finished(const Assessment *assessment)
{
    static const char *const FILLS[][2] = {
        {"body", "某机构"},       {"date", "2026/3/20"},    {"valid-until", "2027-03-19"},
        {"assurance", "limited"}, {"conclusion", "pass"},   {"materiality", "5%"},
        {"name", "甲"},           {"decision", "accepted"}, {"reason", "a &lt;b&gt; | c"}};
    const char *text = form_text(assessment, NULL);
    for (size_t i = 0; i < COUNT_OF(FILLS); i++)
        text = all_replaced(text, format(" %s=\"\"", FILLS[i][0]), format(" %s=\"%s\"", FILLS[i][0], FILLS[i][1]));
    return text;
}

static const char *with_seen(const char *text, const char *id, const char *seen)
{
    const char *line = strstr(text, format("<sample id=\"%s\"", id));
    EXPECT(line, "no line %s", id);
    return format("%.*s%s", (int)(line - text), text,
                  text_replaced(line, "seen=\"\"", format("seen=\"%s\"", seen)));
}

static const ReviewRecord *read_sound(Bytes bytes)
{
    Context *cx = fresh();
    const ReviewRecord *record = record_read(cx, "record", bytes);
    EXPECT(record, "%s", said_at(cx));
    return record;
}

/* All that keeps a statement from being made. */
static const char *objections(const Assessment *assessment, const char *text)
{
    Context *cx = fresh();
    const ReviewRecord *record = record_read(cx, "record.xml", bytes_of(text));
    const Review *review = record ? review_bind(cx, assessment, record, REVIEW_TO_ISSUE) : NULL;
    const bool concluded = review && review_check_conclusion(cx, review);
    assert_int_equal(concluded, !cx->errors);
    return said(cx);
}

static void what_cannot_bear_a_conclusion_is_refused(void **state)
{
    const Assessment *fan = study("fan", WITHOUT("intended-use"));
    const char *good = finished(fan);
    assert_string_equal(objections(fan, good), "");
    static const char *const CASES[][3] = {
        {"decision=\"accepted\"", "decision=\"\"", "is still open"},
        {"decision=\"accepted\"", "decision=\"not-met\"", "cannot be \"pass\""},
        {"decision=\"accepted\"", "decision=\"fine\"", "cannot be \"fine\""},
        {"reason=\"a &lt;b&gt; | c\"", "reason=\" \"", "needs a reason"},
        {"id=\"intended-use\" decision=\"accepted\" reason=\"a &lt;b&gt; | c\"",
         "id=\"intended-use\" decision=\"met\"", "needs a reason"},
        {"id=\"use-test\"", "id=\"other\"", "no point or line other"},
        {"id=\"use-test\"", "id=\"intended-use\"", "given twice"},
        {"digest=\"", "digest=\"0", "not those that were reviewed"},
        {"inventory-sha256=\"", "inventory-sha256=\"0", "was not made for"},
        {"total=\"", "total=\"1", "now comes to"},
        {"<review version=\"1\"", "<review version=\"2\"", "version is 2"},
        {"2027-03-19", "2026-03-19", "before the date of issue"},
        {"2026/3/20", "2025-12-30", "before the data period ends on 2025-12-31"},
        {"<reviewer ", "<visit date='2026-03-21' place='厂'/><reviewer ", "after the date of issue"},
        {"<reviewer ", "<visit date='March' place='厂'/><reviewer ", "Day of the visit"},
        {"2027-03-19", "next year", "not a date"},
        {"2027-03-19", "", "lacks \"Valid until\""},
        {"body=\"某机构\"", "", "lacks \"Verification body\""},
        {"name=\"甲\"", "", "lacks \"Reviewer\""},
        {"materiality=\"5%\"", "materiality=\"5\"", "with its sign"},
        {"<reviewer ", "<reviewer role='x' ", "no attribute role"},
        {"<reviewer ", "<note/><reviewer ", "no element <note>"},
        {"name=\"甲\"/>", "name=\"甲\">乙</reviewer>", "would be lost"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++)
        expect_holds(objections(fan, text_replaced(good, CASES[i][0], CASES[i][1])), CASES[i][2]);
    const char *rejected = text_replaced(good, "decision=\"accepted\"", "decision=\"not-met\"");
    assert_string_equal(objections(fan, text_replaced(rejected, "\"pass\"", "\"qualified\"")), "");
    const char *item = strstr(good, "<item ");
    expect_holds(objections(fan, format("%.*s%s", (int)(item - good), good, strchr(item, '\n'))), "is still open");
}

static const char *warnings(const Assessment *assessment, const char *text)
{
    text = text_replaced(with_seen(text, STEEL, "10"), "<reviewer ", "<visit date='2025-12-01'/><reviewer ");
    assert_string_equal(objections(assessment, text), "");
    Context *cx = fresh();
    const Review *review = review_bind(cx, assessment, read_sound(bytes_of(text)), REVIEW_TO_ISSUE);
    review_warn(cx, review, true);
    review_warn_of_today(cx, review, (Date){2026, 6, 1});
    return said(cx);
}

static void likely_slips_are_warned_of(void **state)
{
    const Assessment *fan = study("fan", "");
    const char *good = finished(fan), *qualified = text_replaced(good, "\"pass\"", "\"qualified\"");
    assert_string_equal(warnings(fan, qualified), "");
    const char *empty = all_replaced(qualified, "\"accepted\"", "\"met\"");
    expect_holds(warnings(fan, empty), "holds no reservation");
    assert_string_equal(warnings(fan, text_replaced(empty, " body=", " remarks='因子陈旧' body=")), "");
    expect_holds(warnings(fan, text_replaced(good, "2026/3/20", "2025-12-31")), "before the report");
    assert_string_equal(warnings(fan, text_replaced(good, "2027-03-19", "2031-03-20")), "");
    expect_holds(warnings(fan, text_replaced(good, "2027-03-19", "2031-03-21")), "more than five years");
    expect_holds(warnings(fan, text_replaced(good, "2027-03-19", "2026-05-31")), "already expired");
    expect_holds(
        warnings(fan, text_replaced(text_replaced(good, "2026/3/20", "2062-03-20"), "2027-03-19", "2063-03-19")),
        "after today");
    expect_holds(warnings(fan, text_replaced(good, "surveillance-due=\"", "surveillance-due=\"2027-03-20")),
                 "not within the validity");
    expect_holds(warnings(fan, text_replaced(good, "decided-by=\"", "decided-by=\"甲")),
                 "both as \"Reviewer\" and as \"Decided by\"");
    expect_holds(warnings(fan, text_replaced(good, "materiality=\"5%\"", "")), "no threshold");
    const Assessment *with_contact = study("fan", SWAP("<producer ", "<producer contact='质量部 张三' "));
    expect_holds(warnings(with_contact, text_replaced(finished(with_contact), "independent-reviewer=\"",
                                                      "independent-reviewer=\"张三")),
                 "client's contact");
    expect_holds(warnings(fan, text_replaced(good, "<reviewer ", "<visit date='2016-03-05'/><reviewer ")),
                 "before the data period begins");
    assert_string_equal(warnings(fan, text_replaced(good, "<reviewer ", "<visit date='2026-03-20'/><reviewer ")),
                        "");
}

static void no_decision_clears_an_error(void **state)
{
    const Assessment *faulty = study("fan", DROP(" model='M1'"));
    expect_holds(objections(faulty, all_replaced(finished(faulty), "\"accepted\"", "\"met\"")), "over an error");
}

static void the_sample_is_largest_first_and_names_invoices(void **state)
{
    static const struct {
        const char *id, *source;
        double stated, kgco2e;
    } WANTED[] = {{STEEL, "台账", 10, 20},
                  {JANUARY, "发票 0001", 1.5, 0.75},
                  {"manufacturing/electricity[网电]@2025-02", "发票 0002", 500, 0.25},
                  {STEEL "/transport/distance", "", 100, 0.1},
                  {STEEL "/factor", "钢厂", 2, 20},
                  {"manufacturing/electricity[网电]/factor", "电网", 0.5, 1},
                  {STEEL "/transport/factor", "车队", 0.1, 0.1}};
    const SampleLines lines = sample_lines(fresh(), study("general", PLAIN_FIGURES)->ledger);
    assert_int_equal(lines.count, COUNT_OF(WANTED));
    for (size_t i = 0; i < lines.count; i++) {
        assert_string_equal(lines.items[i].id, WANTED[i].id);
        expect_holds(phrase_or(lines.items[i].source, plain("none")).in[LANG_ZH], WANTED[i].source);
        expect_close(sample_stated(&lines.items[i]), WANTED[i].stated, WANTED[i].id);
        expect_close(lines.items[i].weight.net, WANTED[i].kgco2e, WANTED[i].id);
    }
}

/* The steel's 10 kg are 20 of 21.1 kgCO2e. So 0.2 more on its factor is 9.5%, and 0.25 more is 11.8%. */
static void a_reservation_over_twice_the_threshold_is_warned_of(void **state)
{
    const Assessment *motor = study("general", PLAIN_FIGURES);
    const char *qualified = text_replaced(finished(motor), "\"pass\"", "\"qualified\"");
    expect_lacks(warnings(motor, with_seen(qualified, STEEL "/factor", "2.2")), "twice");
    expect_holds(warnings(motor, with_seen(qualified, STEEL "/factor", "2.25")),
                 "11.8% of the footprint, more than twice");
}

static void differences_add_up_without_their_signs(void **state)
{
    const Assessment *motor = study("general", PLAIN_FIGURES);
    const char *good = finished(motor), *both = with_seen(with_seen(good, STEEL, "11000 g"), JANUARY, "1");
    const Review *review = review_bind(fresh(), motor, read_sound(bytes_of(both)), REVIEW_TO_ISSUE);
    assert_non_null(review);
    /* A further kilogram of steel is carried too: 2 + 0.01. */
    expect_close(review->sample.whole.difference, (2.01 + 0.25) / 21.1, "difference");
    expect_close(review->sample.whole.amounts, (20 + 0.75) / 21.1, "coverage");
    expect_holds(objections(motor, both), "10.7% of the footprint, beyond the threshold of 5%");
    assert_string_equal(objections(motor, text_replaced(both, "\"pass\"", "\"fail\"")), "");
    /* 0.1055 kgCO2e/kg × 10 kg = 1.055, which is 5% exactly. */
    assert_string_equal(objections(motor, with_seen(good, STEEL "/factor", "2.1055")), "");
    expect_holds(objections(motor, with_seen(good, STEEL "/factor", "2.106")), "beyond the threshold");
    expect_holds(objections(motor, text_replaced(both, "materiality=\"5%\"", "")), "lacks \"Materiality");
    static const char *const FAULTY[] = {"10 kWh", "about ten", "-1", "5%", "1,25"};
    for (size_t i = 0; i < COUNT_OF(FAULTY); i++)
        expect_holds(objections(motor, with_seen(good, STEEL, FAULTY[i])), "cannot be compared");
}

static const ReviewRow *row_of(const ReviewForm *form, RecordPart part, const char *id)
{
    const Map rows = review_rows_by_id(fresh()->arena, &form->record.parts[part]);
    EXPECT(map_get(&rows, id), "no row %s", id);
    return map_get(&rows, id);
}

static void a_correction_reopens_only_what_it_touches(void **state)
{
    const Assessment *before = study("fan", HEAVY),
                     *after = study("fan", SWAP("0.5 kWh", "0.6 kWh") SWAP("amount='10 kg'", "amount='10000 g'"));
    const ReviewRecord *old = read_sound(bytes_of(with_seen(finished(before), STEEL, "9.5")));
    const ReviewForm form = review_form(fresh(), after, old);
    assert_null(row_of(&form, RECORD_ITEM, "use-test")->values[REVIEW_DECISION]);
    assert_null(row_of(&form, RECORD_ITEM, "use-test")->values[REVIEW_REASON]);
    assert_string_equal(row_of(&form, RECORD_ITEM, "goal-complete")->values[REVIEW_REASON], "a <b> | c");
    assert_string_equal(row_of(&form, RECORD_SAMPLE, STEEL)->values[REVIEW_SEEN], "9500");
    assert_int_equal(form.dropped, 1); /* the doubt about the mass */
    assert_string_equal(record_head(&form.record)->values[REVIEW_BODY], "某机构");
    assert_null(record_head(&form.record)->values[REVIEW_CONCLUSION]);
    expect_holds(form_text(after, old), "Decide again.] Earlier: Accepted");

    /* Without digests, nothing shows that the facts are the same. */
    ReviewRecord bare = *read_sound(bytes_of(finished(before)));
    EACH(ReviewRow, row, bare.parts[RECORD_ITEM])
        row->values[REVIEW_DIGEST] = NULL;
    assert_int_equal(review_form(fresh(), after, &bare).carried, 0);
    assert_int_equal(review_form(fresh(), before, &bare).carried, bare.parts[RECORD_ITEM].count);
}

#define NEXT_YEAR SWAP("2025-01-01", "2026-01-01") SWAP("2025-12-31", "2026-12-31")

static const char *finished_in_full(const Assessment *assessment)
{
    const char *text = with_seen(finished(assessment), STEEL, "9.5");
    text = text_replaced(text, " body=", " number='V-7' remarks='去年的说明' body=");
    return text_replaced(text, "<reviewer ", "<visit date='2026-03-02' place='一厂'/><reviewer ");
}

static const char *carried(const char *changes, const char *record, Relation relation)
{
    const ReviewForm form = review_form(fresh(), study("fan", changes), read_sound(bytes_of(record)));
    assert_int_equal(form.relation, relation);
    return record_xml(fresh()->arena, read_sound(record_xml_form(fresh(), &form, LANG_EN))).data;
}

static void a_record_belongs_to_one_study_and_one_period(void **state)
{
    const char *record = finished_in_full(study("fan", ""));
    static const char *const OF_THE_PERIOD[] = {"number=\"V-7\"", "去年的说明", "一厂", "seen=\"9.5\"",
                                                "\"use-test\" decision"};
    const char *corrected = carried(SWAP("2025-12-31", "2025-12-30"), record, RELATION_CORRECTION),
               *next = carried(NEXT_YEAR, record, RELATION_NEW_PERIOD),
               *other = carried(SWAP("<producer name='", "<producer name='另一"), record, RELATION_OTHER);
    for (size_t i = 0; i < COUNT_OF(OF_THE_PERIOD); i++) {
        expect_holds(corrected, OF_THE_PERIOD[i]);
        expect_lacks(next, OF_THE_PERIOD[i]);
        expect_lacks(other, OF_THE_PERIOD[i]);
    }
    expect_holds(next, "previous=\"V-7\"");
    expect_holds(next, "\"goal-complete\" decision");
    expect_lacks(next, "\"conclusions\" decision");
    expect_holds(other, "某机构");
    expect_lacks(other, "decision");
    expect_lacks(other, "previous");
    expect_lacks(other, "<reviewer");
    carried(SWAP("model='M1'", "model='M2'"), record, RELATION_OTHER);
    expect_holds(objections(study("fan", NEXT_YEAR), record), "but for another period");

    /* One that names no period was concluded before the next year's data existed. */
    const char *unnamed = text_replaced(record, " period-from=\"2025-01-01\" period-to=\"2025-12-31\"", "");
    carried(NEXT_YEAR, unnamed, RELATION_NEW_PERIOD);
    carried(HEAVY, unnamed, RELATION_CORRECTION);
}

/* Use is nearly all of this fan's footprint, and the threshold is 5%. */
static void a_result_that_moves_materially_reopens_the_conclusions(void **state)
{
    const char *record = finished(study("fan", ""));
    expect_holds(carried(SWAP("0.5 kWh", "0.52 kWh"), record, RELATION_CORRECTION), "\"conclusions\" decision");
    expect_lacks(carried(SWAP("0.5 kWh", "0.54 kWh"), record, RELATION_CORRECTION), "\"conclusions\" decision");
}

static void a_workbook_gives_back_the_same_record(void **state)
{
    const Assessment *motor = study("general", PLAIN_FIGURES);
    const char *text = with_seen(finished(motor), JANUARY, "1.25");
    text = text_replaced(text, "materiality=\"5%\"",
                         "materiality='2.5%' number='007' remarks='=1+1' body-en='A body'");
    text = text_replaced(
        text, "<reviewer ",
        "<visit date='2026-03-02' place='一厂' place-en='Plant 1'/><reviewer name='乙' name-en='B'/><reviewer ");
    const ReviewRecord *record = read_sound(bytes_of(text));
    const ReviewForm form = review_form(fresh(), motor, record);
    for (Lang lang = 0; lang < LANG_COUNT; lang++) {
        Bytes book;
        assert_true(record_book_write(fresh(), &form, lang, &book));
        assert_string_equal(record_xml(fresh()->arena, read_sound(book)).data,
                            record_xml(fresh()->arena, record).data);
    }
}

static void a_workbook_saved_by_libreoffice_reads(void **state)
{
    Bytes book;
    assert_true(file_read(fresh(), "tests/review/stored/libreoffice.xlsx", (Place){0}, &book));
    const ReviewRecord *record = read_sound(book);
    assert_int_equal(record->parts[RECORD_ITEM].count, 14);
    assert_int_equal(record->parts[RECORD_SAMPLE].count, 4);
    const char *xml = record_xml(fresh()->arena, record).data;
    expect_holds(xml, "valid-until=\"2028-03-19\" assurance=\"reasonable\" conclusion=\"pass\" materiality=\"5%\"");
    expect_holds(xml, "<visit date=\"2026-03-05\" place=\"第一工厂\"");
    expect_holds(xml, "stated=\"3.45\" unit=\"kg\" seen=\"3.48\"");
}

#define POINTS "# Points\nReason|Id|判定|Evidence|Reason in English|Digest of the facts\n"
#define OTHER_SHEETS                                                                                                   \
    "# 抽样核对\n标识|清单值|单位|核对值|证据\n# Conclusion\nItem|Value|In English|Day of the visit\n" \
    "Version of the record|1\nInventory's SHA-256|ab\n"

static void a_workbook_is_read_by_its_headings_and_faults_name_cells(void **state)
{
    const ReviewRecord *record = read_sound(book_of(POINTS "why|x|Not met\n" OTHER_SHEETS, ""));
    assert_string_equal(record->parts[RECORD_ITEM].items[0].values[REVIEW_DECISION], "not-met");
    record = read_sound(book_of(POINTS "why|x|不满足\nwhy|y|可接受\n" OTHER_SHEETS, ""));
    assert_string_equal(record->parts[RECORD_ITEM].items[0].values[REVIEW_DECISION], "not-met");
    assert_string_equal(record->parts[RECORD_ITEM].items[1].values[REVIEW_DECISION], "accepted");
    static const char *const CASES[][2] = {
        {POINTS "why|x|maybe\n" OTHER_SHEETS, "Points!C2: error: Decision cannot be \"maybe\""},
        {POINTS "why||Met\n" OTHER_SHEETS, "lacks \"Id\""},
        {"# Points\nId|Decision\n" OTHER_SHEETS, "with the column \"Reason\""},
        {POINTS OTHER_SHEETS "Reviewr|甲\n", "Conclusion!B4: error: \"甲\" stands in a cell"},
        {POINTS OTHER_SHEETS "Conclusion|Pass\nConclusion|Fail\n", "given twice"},
        {"# Other\n1\n", "needs the sheet \"Conclusion\""},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Context *cx = fresh();
        assert_null(record_read(cx, "record.xlsx", book_of(CASES[i][0], "")));
        expect_holds(said_at(cx), CASES[i][1]);
    }
}

static void the_public_summary_names_no_line(void **state)
{
    const Assessment *fan = study("fan", SWAP("2 kgCO2e/kg", "2 tCO2e/kg"));
    const char *text = all_replaced(finished(fan), "evidence=\"\"", "evidence=\"合同 7\"");
    const Review *review = review_bind(fresh(), fan, read_sound(bytes_of(text)), REVIEW_TO_ISSUE);
    for (int for_public = 0; for_public < 2; for_public++) {
        char *summary = json_dumps(review_summary(fresh(), review, LANG_ZH, for_public), 0);
        const bool names_line = strstr(summary, "钢") != NULL, names_evidence = strstr(summary, "合同 7") != NULL;
        free(summary);
        assert_int_equal(names_line, !for_public);
        assert_int_equal(names_evidence, !for_public);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(what_cannot_bear_a_conclusion_is_refused),
        cmocka_unit_test(likely_slips_are_warned_of),
        cmocka_unit_test(no_decision_clears_an_error),
        cmocka_unit_test(the_sample_is_largest_first_and_names_invoices),
        cmocka_unit_test(a_reservation_over_twice_the_threshold_is_warned_of),
        cmocka_unit_test(differences_add_up_without_their_signs),
        cmocka_unit_test(a_correction_reopens_only_what_it_touches),
        cmocka_unit_test(a_record_belongs_to_one_study_and_one_period),
        cmocka_unit_test(a_result_that_moves_materially_reopens_the_conclusions),
        cmocka_unit_test(a_workbook_gives_back_the_same_record),
        cmocka_unit_test(a_workbook_is_read_by_its_headings_and_faults_name_cells),
        cmocka_unit_test(a_workbook_saved_by_libreoffice_reads),
        cmocka_unit_test(the_public_summary_names_no_line),
    };
    return RUN(tests);
}
