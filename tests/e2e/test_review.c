/* A study followed as its reviewer would: record, correction, report, statement, signatures and archive. */
#include "support/forging.h"
#include "support/signing.h"
#include "support/studies.h"

#define RUN_IN "cd $T && $CFPRESS "
#define ARCHIVE RUN_IN "archive --db register.db "
/* Fills in whatever is still empty: every point is met, but for the one that the rules found to be broken. */
#define DECIDE                                                                                                            \
    "sed -i -e '/id=\"intended-use\"/s/decision=\"\" reason=\"\"/decision=\"accepted\" reason=\"用途见委托合同\" " \
    "reason-en=\"The contract gives the use\"/' -e 's/decision=\"\" reason=\"\" evidence=\"\"/decision=\"met\" "          \
    "evidence=\"记录 A\"/; s/body=\"\"/body=\"某核查机构\"/; s/ date=\"\"/ date=\"2026-03-20\"/; "                 \
    "s/valid-until=\"\"/valid-until=\"2027-03-19\"/; s/assurance=\"\"/assurance=\"reasonable\"/; "                        \
    "s/conclusion=\"\"/conclusion=\"pass\"/; s/materiality=\"\"/materiality=\"5%%\"/; s/name=\"\"/name=\"核查员甲\"/' "

static const char *refused(const char *command, const char *unwritten)
{
    const Outcome outcome = shell(RUN_IN "%s -o %s", command, unwritten);
    assert_int_equal(outcome.status, 2);
    assert_false(file_exists(scratch(unwritten)));
    return outcome.err;
}

/* Without spaces and line breaks, which depend on the layout. */
static const char *text_of(const char *pdf)
{
    return succeed("pdftotext -raw $T/%s - | tr -d ' \\n'", pdf);
}

static void expect_one_page(const char *pdf)
{
    succeed("pdfinfo $T/%s | grep -q '^Pages: *1$'", pdf);
}

static void a_record_is_made_corrected_and_carried_over(void **state)
{
    const char *first =
        changed(sound_study("fan"), WITHOUT("intended-use") SWAP("amount='10 kg'", "amount='9.8 kg'"));
    write_scratch("first.xml", first);
    write_scratch("fan.xml",
                  changed(first, SWAP("9.8 kg", "10 kg")
                                     SWAP("<report ", "<report revision='2' revision-reason='钢材用量有误' ")));
    succeed(RUN_IN "review first.xml -o old.xml");
    expect_holds(refused("statement first.xml --review old.xml", "no.pdf"), "is still open");
    expect_holds(refused("statement first.xml", "no.pdf"), "--review");
    succeed("cd $T && " DECIDE "old.xml && sed -i '/material\\[钢\\]\"/s/seen=\"\"/seen=\"10\"/' old.xml");
    succeed(RUN_IN "report first.xml --review old.xml");
    assert_int_equal(shell(RUN_IN "review first.xml -o old.xml").status, 2);

    expect_holds(refused("report fan.xml --review old.xml", "no.pdf"), "was not made for fan.xml");
    expect_holds(shell(RUN_IN "review fan.xml --from old.xml -o new.xml").err, "reopened");
    const char *open = refused("statement fan.xml --review new.xml", "no.pdf");
    expect_holds(open, "complete is still open");
    expect_lacks(open, "use-test");
    expect_lacks(open, "intended-use");
    succeed(RUN_IN "report fan.xml --review new.xml -o under-way.pdf");
    expect_holds(text_of("under-way.pdf"), "尚未作出");
    succeed("cd $T && " DECIDE "new.xml && $CFPRESS review fan.xml --from new.xml -o record.xlsx");
}

static void the_report_prints_the_decisions_and_carries_them(void **state)
{
    succeed(RUN_IN "report fan.xml --review record.xlsx");
    const char *text = text_of("fan.pdf");
    static const char *const PRINTED[] = {"第2版",          "钢材用量有误",   "评审判定：符合",
                                          "评审判定：接受", "用途见委托合同", "记录A"};
    for (size_t i = 0; i < COUNT_OF(PRINTED); i++)
        expect_holds(text, PRINTED[i]);
    expect_lacks(text, "待评审");
    expect_holds(succeed("pdftotext -raw -f 2 -l 2 $T/fan.pdf - | tr -d ' \\n'"), "核查结论通过（合理保证）");
    expect_holds(succeed(RUN_IN "verify --allow-unsigned --strict fan.pdf"), "still open: 0");
    const Bytes pdf = read_bytes("fan.pdf");
    expect_holds(content_verdicts(with_attachment_edited(pdf, "review.xml", "\"accepted\"", "\"met\"")),
                 "pages failed");
    expect_holds(content_verdicts(with_attachment_edited(pdf, "review.xml", "sha256=\"", "sha256=\"0")),
                 "review-false");
    succeed(
        RUN_IN
        "report fan.xml --review record.xlsx --no-attach -o bare.pdf && $CFPRESS verify --allow-unsigned bare.pdf");

    succeed(
        "cd $T && sed '/id=\"use-test\"/s/decision=\"met\"\\( reason=\"\"\\)\\?/decision=\"not-met\" reason=\"无试验\"/' new.xml >unmet.xml");
    expect_holds(refused("statement fan.xml --review unmet.xml", "no.pdf"), "cannot be \"pass\"");
    expect_holds(shell(RUN_IN "report fan.xml --review unmet.xml -o unmet.pdf").err, "prints no conclusion");
    expect_holds(text_of("unmet.pdf"), "2项要求不符合");
}

static void the_statement_is_one_page_and_is_checked(void **state)
{
    succeed(RUN_IN
            "statement fan.xml --review record.xlsx && $CFPRESS statement fan.xml --review new.xml --lang en");
    expect_one_page("fan-statement.pdf");
    expect_one_page("fan-statement-en.pdf");
    expect_holds(text_of("fan-statement.pdf"), "2026-03-20至2027-03-19");
    expect_holds(text_of("fan-statement.pdf"), "要求“写明预期用途”");
    expect_holds(text_of("fan-statement.pdf"), "用途见委托合同");
    expect_holds(text_of("fan-statement-en.pdf"), "Thecontractgivestheuse");
    const char *warned = shell(RUN_IN "statement fan.xml --review new.xml --lang en").err;
    expect_holds(warned, "prints them in Chinese: 2; among them “某核查机构”");
    expect_lacks(shell(RUN_IN "statement fan.xml --review new.xml -o chinese.pdf").err, "in Chinese");
    succeed(RUN_IN "extract fan-statement.pdf -o carried");
    assert_int_equal(shell("grep -r '钢\\|记录 A' $T/carried").status, 1);
    expect_holds(succeed(RUN_IN "verify --allow-unsigned --at 2027-03-19 fan-statement.pdf"),
                 "is valid until 2027-03-19");
    expect_holds(succeed(RUN_IN "verify --allow-unsigned --at 2027-03-20 fan-statement.pdf"), "has expired");

    const Bytes pdf = read_bytes("fan-statement.pdf");
    static const char *const FORGED[][3] = {
        {"2027-03-19", "2030-03-19", "pages failed"},
        {"2025-12-31", "2026-12-31", "pages failed"},
        {"reasonable", "limited", "pages failed"},
        {"\"pass\"", "\"fail\"", "pages failed"},
        {"\"accepted\"", "\"not-met\"", "review-false"},
        {"inventory_sha256\": \"", "inventory_sha256\": \"0", "review-false"},
    };
    for (size_t i = 0; i < COUNT_OF(FORGED); i++)
        expect_holds(content_verdicts(with_attachment_edited(pdf, "review.json", FORGED[i][0], FORGED[i][1])),
                     FORGED[i][2]);
    succeed(RUN_IN "declare fan.xml --review new.xml && $CFPRESS verify --allow-unsigned fan-declaration.pdf");
    expect_holds(text_of("fan-declaration.pdf"), "某核查机构");
    succeed(
        "cd $T && sed 's/conclusion=\"pass\"/conclusion=\"fail\"/' new.xml >failed.xml && "
        "$CFPRESS declare fan.xml --review failed.xml -o failed.pdf && $CFPRESS verify --allow-unsigned failed.pdf");
    expect_holds(text_of("failed.pdf"), "核查结论：不通过");
}

static void many_long_reasons_leave_it_one_page(void **state)
{
    succeed(
        "cd $T && sed 's/decision=\"met\"\\( reason=\"\"\\)\\?/decision=\"accepted\" reason=\"%0200d\"/' new.xml >long.xml && "
        "$CFPRESS statement fan.xml --review long.xml --lang en -o long.pdf && $CFPRESS verify --allow-unsigned long.pdf",
        7);
    expect_one_page("long.pdf");
    expect_holds(text_of("long.pdf"), "Thereportgivesthereasons");
}

static void under_no_standard_it_claims_no_conformity(void **state)
{
    write_scratch("motor.xml", sound_study("general"));
    succeed(
        RUN_IN
        "review motor.xml -o motor-record.xml && " DECIDE "motor-record.xml && "
        "$CFPRESS statement motor.xml --review motor-record.xml --lang en -o motor.pdf && $CFPRESS verify --allow-unsigned motor.pdf");
    expect_holds(text_of("motor.pdf"), "noconformitywithastandardisclaimed");
    expect_lacks(text_of("motor.pdf"), "bythestandard");
    expect_holds(text_of("fan-statement-en.pdf"), "bythestandard");
}

static void a_record_is_bound_to_one_model_of_a_family(void **state)
{
    succeed("cp -r examples/families $T/ && " RUN_IN "review families/fans.xml --model FC-40A -o model.xml && "
            "$CFPRESS report -q families/fans.xml --model FC-40A --review model.xml -o model.pdf");
    expect_holds(refused("report families/fans.xml --model FC-45A --review model.xml", "no.pdf"),
                 "was not made for");
}

/* A line of the fan takes its factor as `naming` says, and `swap` replaces what that names by a file of the same
 * figure. */
static void expect_bound_to_source(const char *naming, const char *swap)
{
    write_scratch("buyer.xml",
                  changed(sound_study("fan"),
                          format(INTO("raw-materials", "<material name='铝' amount='1 kg' %s/>"), naming)));
    succeed(RUN_IN "review buyer.xml --factors tables -o bound.xml --force && " DECIDE "bound.xml && "
                   "sed -i 's/decision=\"met\"/decision=\"accepted\" reason=\"r\"/' bound.xml && "
                   "$CFPRESS review buyer.xml --factors tables --from bound.xml -o bound.xlsx --force && "
                   "$CFPRESS statement buyer.xml --factors tables --review bound.xlsx -o bound.pdf && "
                   "$CFPRESS report buyer.xml --factors tables --review bound.xml --samples 100 -o bound.pdf && "
                   "$CFPRESS verify --allow-unsigned bound.pdf && "
                   "sed 's/ sources-sha256=\"[^\"]*\"//; s/ total=\"[^\"]*\"//' bound.xml >typed.xml");
    expect_holds(refused("statement buyer.xml --factors tables --review typed.xml", "no.pdf"),
                 "does not say which");

    succeed("cd $T && %s", swap);
    expect_holds(refused("statement buyer.xml --factors tables --review bound.xlsx", "no.pdf"),
                 "not the one that was reviewed");
    succeed(RUN_IN "review buyer.xml --factors tables --from bound.xlsx -o renewed.xml --force");
    const char *open = refused("statement buyer.xml --factors tables --review renewed.xml", "no.pdf");
    expect_holds(open, "secondary-fit is still open");
    expect_holds(open, "complete is still open");
    expect_lacks(open, "use-test");
    succeed("grep -q 'conclusion=\"\"' $T/renewed.xml");
}

static void a_record_is_bound_to_the_rows_and_files_that_the_study_uses(void **state)
{
    succeed(
        "cd $T && mkdir tables && printf 'name,value,unit,source,year\\nown,9,kgCO2e/kg,s,2024\\n' >tables/t.csv");
    expect_bound_to_source("factor='own'", "sed -i s/2024/2023/ tables/t.csv");
    /* A row that the study does not use may change. */
    succeed("cd $T && echo other,1,kgCO2e/kg,s,2024 >>tables/t.csv && "
            "$CFPRESS report buyer.xml --factors tables --review renewed.xml --markdown -o renewed.md");

    write_scratch("seller.xml", changed(sound_study("general"),
                                        SWAP("<product ", "<product service='2 kg' service-unit='1 t' ")));
    succeed(RUN_IN "declare seller.xml -o seller.pdf");
    expect_bound_to_source("report='seller.pdf'", "echo >>seller.xml && $CFPRESS declare seller.xml -o seller.pdf");
}

static void both_are_signed_and_archived_with_their_evidence(void **state)
{
    sign_all("fan.pdf");
    succeed(RUN_IN
            "statement fan.xml --review record.xlsx -o signed.pdf --role approve --key rsa.key --cert rsa.pem && "
            "$CFPRESS sign signed.pdf -o signed.pdf --role seal --key ec.key --cert ec.pem --image seal.png && "
            "$CFPRESS verify " TRUST " fan.pdf signed.pdf");
    succeed("cd $T && mkdir -p evidence/发票 && echo 10 >evidence/发票/钢.txt && : >evidence/empty");
    succeed(ARCHIVE "add first.pdf");
    succeed(ARCHIVE "add fan.pdf --supersede --reason 更正 --evidence evidence --evidence record.xlsx " TRUST);
    const Outcome added = shell(ARCHIVE "add signed.pdf " TRUST);
    assert_int_equal(added.status, 0);
    expect_lacks(added.err, "different inventories");
    succeed(
        ARCHIVE
        "get T-1 --evidence -o back && cmp back/record.xlsx record.xlsx && rm back/record.xlsx && diff -r back evidence");
    succeed(ARCHIVE "get T-1 --kind statement -o got.pdf && cmp got.pdf signed.pdf");

    const char *hash = succeed("sha256sum $T/fan.xml");
    expect_holds(text_of("signed.pdf"), format("%.64s", hash));
    const char *found = succeed(ARCHIVE "list %.12s --at 2027-03-19", hash);
    expect_holds(found, "statement");
    expect_holds(found, "report");
    expect_lacks(found, "superseded");
    expect_lacks(found, "expired");
    expect_holds(succeed(ARCHIVE "list 'T-1\nSHA-256 %.64s' --at 2027-03-20 --status expired", hash), "statement");
    expect_lacks(succeed(ARCHIVE "list --at 2027-03-20 --status stands"), "statement");
    succeed(
        ARCHIVE
        "add fan-statement-en.pdf && $CFPRESS verify fan-statement-en.pdf --allow-unsigned --db register.db --at 2027-03-19");
    const Outcome late =
        shell(RUN_IN "verify fan-statement-en.pdf --allow-unsigned --db register.db --at 2027-03-20");
    assert_int_equal(late.status, 1);
    expect_holds(late.out, "expired: 2027-03-19");
    succeed("cd $T && sed 's/钢材用量有误/更正文字/' fan.xml >reworded.xml && $CFPRESS report reworded.xml");
    expect_holds(shell(ARCHIVE "add reworded.pdf --supersede --reason 更正").err, "different inventories");
    succeed(ARCHIVE "verify");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_record_is_made_corrected_and_carried_over),
        cmocka_unit_test(the_report_prints_the_decisions_and_carries_them),
        cmocka_unit_test(the_statement_is_one_page_and_is_checked),
        cmocka_unit_test(many_long_reasons_leave_it_one_page),
        cmocka_unit_test(under_no_standard_it_claims_no_conformity),
        cmocka_unit_test(a_record_is_bound_to_one_model_of_a_family),
        cmocka_unit_test(a_record_is_bound_to_the_rows_and_files_that_the_study_uses),
        cmocka_unit_test(both_are_signed_and_archived_with_their_evidence),
    };
    return RUN(tests);
}
