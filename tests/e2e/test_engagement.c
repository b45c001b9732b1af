/* A body's whole engagement: a wrong factor, a finding of its own, the notice, the correction, the statement, the
 * archive, surveillance a year later, suspension and withdrawal. Each test goes on from the one before. */
#include "support/forging.h"
#include "support/signing.h"
#include "support/studies.h"

/* Noon on 2026-03-20, 2026-03-25 and 2027-03-10. */
#define AT_THE_NOTICE "cd $T && export SOURCE_DATE_EPOCH=1774008000 && $CFPRESS "
#define AT_THE_STATEMENT "cd $T && export SOURCE_DATE_EPOCH=1774440000 && $CFPRESS "
#define A_YEAR_LATER "cd $T && export SOURCE_DATE_EPOCH=1804680000 && $CFPRESS "
#define DB " --db register.db "
#define ALUMINIUM "raw-materials/material[铝]/factor"

/* Fills the first empty attribute of that name that follows `after`. */
static void fill(const char *record, const char *after, const char *attribute, const char *value)
{
    const char *text = read_text(scratch(record)), *from = strstr(text, after);
    EXPECT(from, "%s lacks %s", record, after);
    write_scratch(
        record, format("%.*s%s", (int)(from - text), text,
                       text_replaced(from, format(" %s=\"\"", attribute), format(" %s=\"%s\"", attribute, value))));
}

static void add_to(const char *record, const char *elements)
{
    write_scratch(record, text_replaced(read_text(scratch(record)), "</review>", format("%s</review>", elements)));
}

static void decide_the_rest(const char *record)
{
    succeed("sed -i 's/decision=\"\"/decision=\"met\"/' $T/%s", record);
}

static void conclude(const char *record, const char *date, const char *surveillance, const char *until)
{
    decide_the_rest(record);
    fill(record, "<review ", "conclusion", "pass");
    fill(record, "<review ", "date", date);
    fill(record, "<review ", "surveillance-due", surveillance);
    fill(record, "<review ", "valid-until", until);
}

/* Without spaces and line breaks, which depend on the layout. */
static const char *text_of(const char *pdf)
{
    return succeed("pdftotext -raw $T/%s - | tr -d ' \\n'", pdf);
}

/* The aluminium was given the steel's factor. It is 3 kg, so 12.5 in place of 2 adds 31.5 kgCO2e. */
static void a_wrong_factor_and_a_finding_give_a_notice(void **state)
{
    const char *first = changed(
        sound_study("fan"),
        SWAP("amount='10 kg'", "amount='7 kg'") INTO(
            "raw-materials",
            "<material name='铝' amount='3 kg' factor='2 kgCO2e/kg' factor-source='铝厂' data='site' source='台账'>"
            "<transport mode='road' distance='100 km' factor='柴油货车运输（18t）'/></material>"));
    write_scratch("first.xml", first);
    write_scratch("fan.xml", changed(first, SWAP("'3 kg' factor='2 kgCO2e", "'3 kg' factor='12.5 kgCO2e")));
    succeed(AT_THE_NOTICE "review first.xml -o old.xml");
    static const char *const HEAD[][2] = {{"body", "示例认证中心"},   {"assurance", "reasonable"},
                                          {"materiality", "5%"},      {"independent-reviewer", "复核员乙"},
                                          {"decided-by", "决定人丙"}, {"name", "核查员甲"}};
    for (size_t i = 0; i < COUNT_OF(HEAD); i++)
        fill("old.xml", "<review ", HEAD[i][0], HEAD[i][1]);
    succeed("sed -i 's/<review /<review number=\"V-1\" check-at=\"check.example.com\" /' $T/old.xml");
    fill("old.xml", ALUMINIUM, "seen", "12.5");
    fill("old.xml", "\"secondary-fit\"", "decision", "not-met");
    fill("old.xml", "\"secondary-fit\"", "reason", "铝用了钢的因子");
    add_to("old.xml", "<visit date='2026-03-19' place='一厂'/>"
                      "<finding id='NC1' grade='major' text='电表未检定' item='primary-data' due='2026-04-19'/>");
    decide_the_rest("old.xml");
    succeed(AT_THE_NOTICE "review-report first.xml --review old.xml -o notice.pdf && "
                          "$CFPRESS verify --allow-unsigned --strict notice.pdf && $CFPRESS archive add" DB
                          "notice.pdf");
    static const char *const PRINTED[] = {"不符合项通知",   "有2项不符合尚未关闭", "电表未检定",
                                          "2026-04-19",     "NC2严重不符合",       "未核对活动数据",
                                          "超出实质性阈值", "尚未作出核查结论",    "2026年3月20日"};
    const char *notice = text_of("notice.pdf");
    for (size_t i = 0; i < COUNT_OF(PRINTED); i++)
        expect_holds(notice, PRINTED[i]);
    const double total = assessed(first)->ledger->total;
    expect_holds(notice, format("差异合计为碳足迹的%.2f%%", 31.5 / total * 100));
    expect_holds(content_verdicts(
                     with_attachment_edited(read_bytes("notice.pdf"), "review.xml", "seen=\"12.5\"", "seen=\"2\"")),
                 "pages failed");

    const char *report = succeed(
        AT_THE_NOTICE "report first.xml --review old.xml --samples 100 --markdown -o first.md && cat first.md");
    expect_holds(report, "2 项要求不符合");
    expect_holds(report, "理由：NC1 严重不符合：电表未检定");
    succeed("cd $T && sed 's/primary-data/primary-date/' old.xml >mistyped.xml");
    expect_holds(shell(AT_THE_NOTICE "review-report first.xml --review mistyped.xml").err,
                 "no requirement, point or line");
}

static void the_correction_closes_one_finding_and_the_reviewer_the_other(void **state)
{
    expect_holds(succeed(AT_THE_STATEMENT "review fan.xml --from old.xml -o new.xml --json"),
                 "\"findings_closed\": 1");
    conclude("new.xml", "2026-03-25", "2027-03-24", "2028-03-24");
    const Outcome refused = shell(AT_THE_STATEMENT "statement fan.xml --review new.xml");
    assert_int_equal(refused.status, 2);
    expect_holds(refused.err, "the major finding NC1 is still open");

    succeed("cd $T && sed '/id=\"NC1\"/s/major/minor/' new.xml >minor.xml");
    succeed(AT_THE_STATEMENT
            "statement fan.xml --review minor.xml -o minor.pdf && $CFPRESS verify --allow-unsigned minor.pdf");
    expect_holds(text_of("minor.pdf"), "除上列未关闭的不符合项外");
    expect_holds(
        content_verdicts(with_attachment_edited(read_bytes("minor.pdf"), "review.json", "\"minor\"", "\"major\"")),
        "review-false");

    fill("new.xml", "id=\"NC1\"", "response", "已送检");
    fill("new.xml", "id=\"NC1\"", "evidence", "检定证书");
    fill("new.xml", "id=\"NC1\"", "closed", "2026-03-24");
    succeed(
        AT_THE_STATEMENT
        "review fan.xml --from new.xml -o record.xlsx && $CFPRESS review fan.xml --from record.xlsx -o again.xml && "
        "test \"$(grep '<finding' again.xml)\" = \"$(grep '<finding' new.xml)\"");
}

static void the_documents_are_issued_signed_and_archived(void **state)
{
    const Outcome issued = shell(
        AT_THE_STATEMENT
        "statement fan.xml --review record.xlsx -q && $CFPRESS review-report fan.xml --review record.xlsx -q && "
        "$CFPRESS review-report fan.xml --review record.xlsx --lang en -q");
    assert_int_equal(issued.status, 0);
    static const char *const STATED[] = {"生产厂示例工厂",    "各阶段结果",           "因子1项",
                                         "未核对活动数据",    "未见影响碳足迹的差异", "复核员乙",
                                         "check.example.com", "2027-03-24前接受监督"};
    const char *statement = text_of("fan-statement.pdf"), *own = text_of("fan-review-report.pdf");
    for (size_t i = 0; i < COUNT_OF(STATED); i++)
        expect_holds(statement, STATED[i]);
    expect_lacks(statement, "电表");
    expect_holds(own, "NC2严重不符合，已于2026-03-25关闭");
    expect_holds(own, "铝用了钢的因子");
    expect_lacks(own, "不符合项通知");
    expect_holds(text_of("fan-review-report-en.pdf"), "NC1Major,closedon2026-03-24");

    succeed(AT_THE_STATEMENT "report fan.xml --review record.xlsx --samples 100 -q");
    expect_holds(text_of("fan.pdf"), "2026年3月18日核查日期：2026年3月25日");
    expect_holds(text_of("fan.pdf"), "评价方：示例公司核查机构：示例认证中心");
    sign_all("fan-review-report.pdf");
    expect_holds(succeed("$CFPRESS verify $T/fan-review-report.pdf --strict " TRUST),
                 "One key signed several roles");
    succeed(AT_THE_STATEMENT "archive add" DB "fan-review-report.pdf --supersede --reason 更正 " TRUST
                             " && $CFPRESS archive add" DB "fan.pdf fan-statement.pdf");
    expect_holds(succeed(AT_THE_STATEMENT "archive list" DB "--kind review-report --status stands"), "Pass");
}

static void surveillance_gives_a_statement_that_follows_the_first(void **state)
{
    expect_lacks(succeed(AT_THE_STATEMENT "archive list" DB "--due 30"), "V-1");
    expect_holds(succeed(A_YEAR_LATER "archive list" DB "--due 30"), "V-1");
    write_scratch("next.xml", changed(read_text(scratch("fan.xml")),
                                      SWAP("T-1", "T-2") SWAP("2026-03-18", "2027-03-01")
                                          SWAP("2025-01-01", "2026-01-01") SWAP("2025-12-31", "2026-12-31")));
    expect_holds(shell(A_YEAR_LATER "review next.xml --from record.xlsx -o year.xml").err, "another period");
    conclude("year.xml", "2027-03-10", "2028-03-09", "2029-03-09");
    const Outcome issued = shell(A_YEAR_LATER "statement next.xml --review year.xml");
    assert_int_equal(issued.status, 0);
    expect_holds(issued.err, "no figure was sampled");
    expect_holds(issued.err, "no site visit");
    const char *statement = text_of("next-statement.pdf");
    expect_holds(statement, "上一期声明为V-1");
    expect_holds(statement, "未进行现场核查");
    expect_holds(statement, "未抽样核对任何数据");
    expect_lacks(statement, "声明编号");
    succeed(A_YEAR_LATER "archive add" DB "next-statement.pdf");
    expect_holds(succeed(A_YEAR_LATER "archive show" DB "V-1 --json"), "\"next\": \"T-2\"");
    expect_lacks(succeed(A_YEAR_LATER "archive list" DB "--due 30"), "V-1");
}

static void expect_report(int status, const char *words)
{
    const Outcome outcome = shell(A_YEAR_LATER "verify fan.pdf --allow-unsigned --at 2027-03-10" DB);
    assert_int_equal(outcome.status, status);
    expect_holds(outcome.out, words);
}

static void the_statement_is_suspended_restored_and_withdrawn(void **state)
{
    succeed(A_YEAR_LATER "archive suspend" DB "V-1 --reason 投诉");
    expect_report(1, "the statement that it cites is suspended");
    succeed(A_YEAR_LATER "archive restore" DB "V-1 --reason 已查明");
    expect_report(0, "It stands");
    succeed(A_YEAR_LATER "archive withdraw" DB "V-1 --reason 数据不实");
    expect_report(1, "the statement that it cites is withdrawn");
    assert_int_equal(shell(A_YEAR_LATER "archive restore" DB "V-1 --reason r").status, 2);
    expect_lacks(succeed(A_YEAR_LATER "archive list" DB "--status stands"), "T-1");
    succeed(A_YEAR_LATER "archive verify" DB);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_wrong_factor_and_a_finding_give_a_notice),
        cmocka_unit_test(the_correction_closes_one_finding_and_the_reviewer_the_other),
        cmocka_unit_test(the_documents_are_issued_signed_and_archived),
        cmocka_unit_test(surveillance_gives_a_statement_that_follows_the_first),
        cmocka_unit_test(the_statement_is_suspended_restored_and_withdrawn),
    };
    return RUN(tests);
}
