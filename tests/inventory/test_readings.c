#include "support/books.h"

#include "exchange/workbook/import.h"

static const char YEAR[] = "from=\"2025-01-01\" to=\"2025-12-31\"";

/* `months` holds "2025-01=100" for each reading, in kWh. The plant made 1000 products. */
static const char *plant(const char *period, const char *months)
{
    Buffer readings = {.arena = fresh()->arena};
    const Strings each = text_split(readings.arena, months, ' ');
    EACH(const char *, month, each) {
        const Strings sides = text_split(readings.arena, *month, '=');
        buffer_format(&readings, "<reading month=\"%s\" amount=\"%s kWh\" source=\"No. %s\"/>\n", sides.items[0],
                      sides.items[1], sides.items[0]);
    }
    return format("<inventory version=\"1\" standard=\"fan\"><scope %s/><manufacturing><process name=\"Plant\">"
                  "<allocation own=\"1\" total=\"1000\"/><electricity name=\"Power\" factor=\"0.5 kgCO2e/kWh\">\n"
                  "%s</electricity></process></manufacturing></inventory>",
                  period, buffer_text(&readings));
}

static const char *doubts_of(const char *xml)
{
    const Assessment *assessment = assessed(xml);
    Buffer out = {.arena = fresh()->arena};
    EACH(const Finding, finding, assessment->findings)
        if (text_starts(finding->rule, "reading-"))
            buffer_format(&out, "%zu: %s\n", finding->place.line, finding->message.text.in[LANG_EN]);
    return buffer_text(&out);
}

static const char *fuel(const char *attributes, const char *readings)
{
    return inventory("fan", "", "",
                     format("<manufacturing><fuel name=\"天然气\" factor=\"2 kgCO2e/m3\" %s>\n%s</fuel>"
                            "</manufacturing>",
                            attributes, readings));
}

static void the_amount_is_the_sum_of_the_readings(void **state)
{
    const Ledger *ledger = assessed(plant("", "2025-03=300.5 2025-01=100 2025年2月=1,200"))->ledger;
    expect_close(ledger->total, 1600.5 / 1000 * 0.5, "the total");
    const Item *item = ledger->items.items[0];
    assert_int_equal(item->readings.count, 3);
    for (size_t i = 0; i < 3; i++)
        assert_int_equal(item->readings.items[i].month.month, i + 1);
    expect_close(item->readings.items[2].amount->value, 300.5, "March");
    assert_string_equal(item->readings.items[0].source.in[LANG_EN], "No. 2025-01");

    const char *mixed =
        "<reading month=\"2025-01\" amount=\"1.5 万m3\"/><reading month=\"2025-02\" amount=\"9000 m3\"/>";
    expect_close(assessed(fuel("", mixed))->ledger->total, 48000, "two units");
    expect_close(assessed(fuel("amount=\"24000 m3\"", mixed))->ledger->total, 48000, "with a control total");
}

static void a_faulty_reading_gives_one_error(void **state)
{
    static const char *const CASES[][3] = {
        {"amount=\"5 m3\"", "month=\"2025-02\" amount=\"3 m3\"",
         "2: the amount is 5 m³, but the readings add up to 4"},
        {"", "month=\"2025-13\" amount=\"3 m3\"", "4: month=\"2025-13\" is not a month"},
        {"", "month=\"2025.1\" amount=\"3 m3\"", "is not a month"},
        {"", "amount=\"3 m3\"", "month"},
        {"", "month=\"2025-02\"", "amount"},
        {"", "month=\"2025-02\" amount=\"3\"", "4: "},
        {"", "month=\"2025-02\" amount=\"-3 m3\"", "4: "},
        {"", "month=\"2025-02\" amount=\"3 kg\"", "4: 3 kg cannot be added"},
        {"", "month=\"2025-02\" amount=\"3 mg/m3\"", "is a rate"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Context *cx = fresh();
        assert_null(
            assess(cx, fuel(CASES[i][0],
                            format("<reading month=\"2025-01\" amount=\"1 m3\"/>\n<reading %s/>", CASES[i][1]))));
        EXPECT(cx->errors == 1, "%s", said(cx));
        expect_holds(said(cx), CASES[i][2]);
    }
}

static void odd_months_are_doubted(void **state)
{
    static const char QUARTER[] = "from=\"2025-01-01\" to=\"2025-03-31\"",
                      MID_MONTH[] = "from=\"2025-01-15\" to=\"2025-04-14\"";
    static const char *const CASES[][3] = {
        {QUARTER, "2025-01=100 2025-02=34 2025-03=300", ""},
        {QUARTER, "2025-01=100 2025-03=100", "1: Plant, Power has no reading for 2025-02,"},
        {YEAR,
         "2025-01=1 2025-02=1 2025-03=1 2025-04=1 2025-05=1 2025-06=1 2025-07=1 2025-08=1 2025-09=1 2025-10=1",
         "no reading for 2025-11, 2025-12,"},
        {"", "2024-12=100 2025-02=100", "no reading for 2025-01,"},
        {MID_MONTH, "2025-01=100 2025-02=100 2025-03=100", ""},
        {MID_MONTH, "2025-02=100 2025-03=100 2025-04=100", ""},
        {MID_MONTH, "2025-02=100 2025-03=100", "no reading for 2025-01,"},
        {QUARTER, "2025-01=100 2025-02=100 2025-03=100 2025-02=90", "5: Plant, Power has 2 readings for 2025-02"},
        {QUARTER, "2025-01=100 2025-02=100 2025-03=100 2024-12=90",
         "5: the reading of Plant, Power for 2024-12 lies"},
        {QUARTER, "2025-01=100 2025-02=100 2025-03=100 2025-04=90", "for 2025-04 lies outside"},
        {QUARTER, "2025-01=100 2025-02=1100 2025-03=120", "3: Plant, Power is 1100 kWh in 2025-02"},
        {QUARTER, "2025-01=10 2025-02=110 2025-03=120", "is 10 kWh in 2025-01"},
        {"", "2025-01=9 2025-02=8 2025-03=0 2025-04=9 2025-05=8", "is 0 kWh in 2025-03"},
        {"", "2025-01=9 2025-02=8 2025-03=7 2025-04=0 2025-05=0", ""},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const char *doubts = doubts_of(plant(CASES[i][0], CASES[i][1]));
        EXPECT(*CASES[i][2] ? strstr(doubts, CASES[i][2]) && !strchr(doubts, '\n')[1] : !*doubts, "%s: %s",
               CASES[i][1], doubts);
    }
}

static void a_scenario_may_replace_the_sum(void **state)
{
    const Assessment *assessment = assessed(inventory(
        "fan", "", "",
        "<manufacturing><heat factor=\"100 kgCO2e/GJ\"><reading month=\"2025-01\" amount=\"1 GJ\"/>"
        "<reading month=\"2025-02\" amount=\"2 GJ\"/></heat></manufacturing><scenarios>"
        "<scenario name=\"a\"><set target=\"heat\" attribute=\"amount\" value=\"2.5 GJ\"/></scenario>"
        "<scenario name=\"b\"><set target=\"heat\" attribute=\"factor\" value=\"50 kgCO2e/GJ\"/></scenario>"
        "</scenarios>"));
    expect_close(assessment->scenarios.items[0].total, 250, "a new amount");
    expect_close(assessment->scenarios.items[1].total, 150, "a new factor");
}

static void the_report_prints_the_total_the_share_and_each_month(void **state)
{
    const char *path = write_scratch("plant.xml", plant("", "2025-01=700 2025-02=800"));
    succeed("$CFPRESS report %s --markdown --lang en -o $T/plant.md; test -s $T/plant.md", path);
    const char *text = read_text(scratch("plant.md"));
    expect_holds(text, "add up to 1500 kWh; one product takes 1 ÷ 1000");
    expect_holds(text, "| 800 kWh |");
    expect_holds(text, "1500 kWh × 1 ÷ 1000 = 1.5 kWh");
}

static void a_sheet_of_readings_finds_its_lines(void **state)
{
    static const char SHEETS[] = "# B.3 Energy\nName|Amount|Unit|Type|Id\nGas|||Fuel|G1\n|||Electricity\n"
                                 "# Monthly readings\nLine|Month|Amount|Unit|Invoice\n"
                                 "%s|2025-01|10|m3|A1\n|< s=\"2\"><v>45689</v>|20|m3|A2\nTotal||30\n"
                                 "Electricity|2025-01|5|kWh";
    Context *cx = fresh();
    const char *xml =
        workbook_import(cx, "t.xlsx", book_of(with_general("fan", format(SHEETS, "G1")), ""), standards_dialects());
    EXPECT(xml, "%s", said_at(cx));
    expect_holds(xml, "<reading month=\"2025-02-01\" amount=\"20 m3\" source=\"A2\"/>\n    </fuel>");
    expect_holds(xml, "<electricity>\n      <reading month=\"2025-01\" amount=\"5 kWh\"/>");
    assert_null(workbook_import(cx, "t.xlsx", book_of(with_general("fan", format(SHEETS, "Oil")), ""),
                                standards_dialects()));
    expect_holds(said_at(cx), "Monthly readings!A2: error: no material, energy or waste is named Oil");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_amount_is_the_sum_of_the_readings),
        cmocka_unit_test(a_faulty_reading_gives_one_error),
        cmocka_unit_test(odd_months_are_doubted),
        cmocka_unit_test(a_scenario_may_replace_the_sum),
        cmocka_unit_test(the_report_prints_the_total_the_share_and_each_month),
        cmocka_unit_test(a_sheet_of_readings_finds_its_lines),
    };
    return RUN(tests);
}
