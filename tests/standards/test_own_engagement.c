/* A study under the kettle standard, from its review to the archive, and a year later under a new edition of the
 * same name. Each test goes on from the one before. */
#include "support/serving.h"
#include "support/signing.h"
#include "support/studies.h"

/* Noon on 2026-03-25. */
#define CFPRESS "cd $T && export SOURCE_DATE_EPOCH=1774440000 && $CFPRESS "
#define FIRST " --standards first "
#define SECOND " --standards second "
#define DB " --db register.db "

/* The first edition boils on 365 days a year, and the second on 300: 3.5 + (0.2925 × DAYS × 4 + 0.6) × 0.6205. */
#define FIRST_TOTAL "268.86"
#define SECOND_TOTAL "221.67"

static const char *const DOCUMENTS[] = {"report", "statement", "review-report", "declare"};

static const char *text_of(const char *pdf)
{
    return succeed("pdftotext -raw $T/%s - | tr -d ' \\n'", pdf);
}

static void expect_outcome(Outcome outcome, int status, const char *words)
{
    EXPECT(outcome.status == status, "status %d: %s%s", outcome.status, outcome.out, outcome.err);
    expect_holds(format("%s%s", outcome.out, outcome.err), words);
}

static void it_is_reviewed(void **state)
{
    make_keys();
    succeed("cp -r examples/kettle $T/first && cp -r examples/kettle $T/second && cd $T && "
            "sed -i 's/365/300/' second/standard.xml && "
            "sed 's/【示例】//' first/starter.zh.xml >plain.xml");
    write_scratch("kettle.xml", changed(read_text(scratch("plain.xml")),
                                        SWAP("示例值\"/>", "示例值\"><supplier name='钢厂'/></material>")));
    succeed(CFPRESS "review kettle.xml" FIRST "-o open.xml");
    expect_holds(read_text(scratch("open.xml")),
                 "<sample id=\"use/kettle-use/efficiency\" stated=\"90\" unit=\"%\"");
    succeed(
        "cd $T && sed 's/decision=\"\"/decision=\"met\"/; s/reason=\"\"/reason=\"已核实\"/; s/body=\"\"/body=\"示例中心\"/;"
        "s/ date=\"\"/ date=\"2026-03-25\"/; s/valid-until=\"\"/valid-until=\"2099-03-24\"/; s/name=\"\"/name=\"甲\"/;"
        "s/assurance=\"\"/assurance=\"reasonable\"/; s/conclusion=\"\"/conclusion=\"pass\"/' open.xml >record.xml");
    succeed(CFPRESS "review kettle.xml" FIRST "--from record.xml -o record.xlsx");
}

static void each_document_is_written_for_word_and_signed(void **state)
{
    for (size_t i = 0; i < COUNT_OF(DOCUMENTS); i++) {
        const char *kind = DOCUMENTS[i], *pdf = format("%s.pdf", kind);
        succeed(CFPRESS "%s kettle.xml" FIRST "--review record.xlsx -o %s.docx", kind, kind);
        succeed(CFPRESS "%s kettle.xml" FIRST "--review record.xlsx -o %s", kind, pdf);
        const char *const texts[] = {text_of(pdf),
                                     succeed("unzip -p $T/%s.docx word/document.xml | sed 's/<[^>]*>//g'", kind)};
        for (size_t t = 0; t < COUNT_OF(texts); t++) {
            expect_holds(texts[t], FIRST_TOTAL);
            expect_holds(texts[t], "出具方自备的标准定义");
        }
        succeed("cd $T && $CFPRESS sign %s -o %s" FIRST "--role seal --key rsa.key --cert rsa.pem", pdf, pdf);
        expect_holds(succeed("cd $T && $CFPRESS verify %s --json" FIRST TRUST, pdf), "own-standard-same");
    }
    succeed("cd $T && $CFPRESS verify report.pdf review-report.pdf --strict" FIRST TRUST);
}

static void it_is_archived(void **state)
{
    const Outcome added =
        shell("cd $T && $CFPRESS archive add report.pdf statement.pdf declare.pdf" DB FIRST TRUST);
    expect_outcome(added, 0, "stored as EXAMPLE-001");
    expect_lacks(added.err, "kettle");
    expect_outcome(shell("cd $T && $CFPRESS archive add review-report.pdf" DB SECOND TRUST), 0,
                   "differs from the one that was given");
    expect_holds(succeed("cd $T && $CFPRESS archive list" DB), FIRST_TOTAL);
    succeed("cd $T && $CFPRESS archive verify" DB);
}

static void it_asks_its_supplier_and_is_renewed(void **state)
{
    succeed(CFPRESS "request kettle.xml" FIRST "-o requests");
    expect_holds(succeed("unzip -p $T/requests/*.xlsx xl/sharedStrings.xml"), "壶身");
    succeed(CFPRESS "renew kettle.xml" FIRST "--number K-2 --from 2026-01-01 --to 2026-12-31 -o carried.xlsx");
    succeed(CFPRESS "renew carried.xlsx" FIRST "--confirm all -o next.xml");
    expect_holds(succeed(CFPRESS "compare --track report.pdf next.xml" FIRST TRUST), "is the same as");
    succeed("cd $T && $CFPRESS compare --track kettle.xml next.xml" FIRST "-o tracking.pdf");
    expect_holds(text_of("tracking.pdf"), "出具方自备的标准定义");
}

static void an_old_file_verifies_from_itself_and_is_not_complete_against_the_new_edition(void **state)
{
    expect_holds(succeed(CFPRESS "calc kettle.xml" SECOND), SECOND_TOTAL);
    static const char *const GIVEN[][2] = {{" ", "own-standard-unseen"}, {SECOND, "own-standard-differs"}};
    for (size_t i = 0; i < COUNT_OF(GIVEN); i++) {
        const char *json = succeed("cd $T && $CFPRESS verify report.pdf --json%s" TRUST, GIVEN[i][0]);
        expect_holds(json, "figures-agree");
        expect_holds(json, GIVEN[i][1]);
        expect_holds(json, "\"complete\": false");
        expect_outcome(shell("cd $T && $CFPRESS verify report.pdf --strict%s" TRUST, GIVEN[i][0]), 1,
                       "NOT verified");
    }
    const Outcome figures = shell("cd $T && $CFPRESS calc report.pdf" SECOND TRUST);
    expect_outcome(figures, 0, FIRST_TOTAL);
    expect_holds(figures.err, "differs from the one that was given");
    expect_outcome(shell("cd $T && $CFPRESS compare --track report.pdf next.xml" SECOND TRUST), 2, "differs");
}

static void an_old_record_does_not_vouch_for_a_new_edition(void **state)
{
    expect_outcome(shell(CFPRESS "statement kettle.xml" SECOND "--review record.xml -o no.pdf"), 2,
                   "when it was reviewed");
    succeed("cd $T && cp -r first stricter && sed -i 's/取自试验/取自第三方的试验/' stricter/words.txt");
    expect_outcome(shell(CFPRESS "statement kettle.xml --standards stricter --review record.xml -o no.pdf"), 2,
                   "a standard of your own is not the one that was reviewed");
}

static const char *condition(const char *arguments, const char *words)
{
    return succeed(CFPRESS "compare %s | grep '%s'", arguments, words);
}

static void a_comparison_claims_no_more_than_the_definitions_show(void **state)
{
    succeed(
        "cd $T && cp -r second twin && sed -i 's/name=\"kettle\"/name=\"twin\"/; /cutoff/d' twin/standard.xml && "
        "sed -i 's/\\.kettle]/.twin]/' twin/words.txt && rm twin/starter* && sed 's/\"kettle\"/\"twin\"/' kettle.xml >twin.xml");
    expect_holds(condition("kettle.xml next.xml" FIRST, "^One standard"), " Met");
    expect_holds(condition("kettle.xml twin.xml" FIRST "--standards twin", "^One standard"), "Not met");
    write_scratch("cut.xml", changed(read_text(scratch("twin.xml")),
                                     EXCLUDING("<excluded name='底座' mass='0.3 kg' reason='无数据'/>")));
    expect_holds(condition("twin.xml cut.xml --standards twin", "cut-off criteria"), "Not enough data");
}

static void the_server_takes_it(void **state)
{
    server_start(FIRST);
    const FormPart study = part_file("file", scratch("kettle.xml")),
                   record = part_file("review", scratch("record.xlsx"));
    expect_holds(expect_status(POST("/api/calc", study), 200), "268.8568");
    write_bytes("starter.xlsx", GET("/api/init?standard=kettle").body);
    expect_holds(expect_status(POST("/api/calc", part_file("file", scratch("starter.xlsx"))), 200), "268.8568");
    static const char *const ROUTES[] = {"check",  "overview",  "review",  "export",
                                         "ledger", "suppliers", "request", "translate"};
    for (size_t i = 0; i < COUNT_OF(ROUTES); i++)
        expect_status(POST(format("/api/%s", ROUTES[i]), study), 200);
    expect_status(POST("/api/renew", study, part_text("number", "K-2"), part_text("from", "2026-01-01"),
                       part_text("to", "2026-12-31")),
                  200);
    expect_status(
        POST("/api/track", part_file("file", scratch("next.xml")), part_file("earlier", scratch("kettle.xml"))),
        200);
    for (size_t i = 0; i < COUNT_OF(DOCUMENTS); i++) {
        const Reply made = POST(format("/api/%s", DOCUMENTS[i]), study, record);
        expect_status(made, 200);
        expect_holds(expect_status(POST("/api/verify", (FormPart){"file", "a.pdf", made.body}), 200),
                     "own-standard-same");
    }
}

static void a_server_with_the_new_edition_says_that_it_differs(void **state)
{
    server_start(SECOND);
    const char *json = expect_status(POST("/api/verify", part_file("file", scratch("report.pdf"))), 200);
    expect_holds(json, "own-standard-differs");
    expect_holds(json, "\"complete\": false");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(it_is_reviewed),
        cmocka_unit_test(each_document_is_written_for_word_and_signed),
        cmocka_unit_test(it_is_archived),
        cmocka_unit_test(it_asks_its_supplier_and_is_renewed),
        cmocka_unit_test(an_old_file_verifies_from_itself_and_is_not_complete_against_the_new_edition),
        cmocka_unit_test(an_old_record_does_not_vouch_for_a_new_edition),
        cmocka_unit_test(a_comparison_claims_no_more_than_the_definitions_show),
        cmocka_unit_test_teardown(the_server_takes_it, server_stop),
        cmocka_unit_test_teardown(a_server_with_the_new_edition_says_that_it_differs, server_stop),
    };
    return RUN(tests);
}
