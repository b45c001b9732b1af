/* A buyer's study that takes figures from suppliers' files. The figures are worked out by hand. */
#include "app/study.h"
#include "app/verify.h"
#include "support/forging.h"
#include "support/signing.h"
#include "support/studies.h"

/* To the gate: 2 × 3 + 4 × 0.5 = 8. Its end of life, 2 × 5 = 10, must not pass to the buyer. */
static const char SUPPLIER[] =
    "<inventory version='1' standard='general'>"
    "<report number='S-1' date='2026-02-10' issuer='i' rules='r'/>"
    "<producer name='Motor Works' address='a' contact='c' urn='urn:example:works'/>"
    "<product name='Motor' model='M-1' function='f' net-mass='2 kg' gross-mass='2 kg' urn='urn:example:m1' "
    "fossil-carbon='0 kgC'/><goal>g</goal><scope from='2025-01-01' to='2025-12-31'/>"
    "<raw-materials><material name='Secret alloy' amount='2 kg' factor='3 kgCO2e/kg'/></raw-materials>"
    "<manufacturing><electricity amount='4 kWh' factor='0.5 kgCO2e/kWh'/></manufacturing>"
    "<end-of-life><waste name='w' amount='2 kg' factor='5 kgCO2e/kg'/></end-of-life></inventory>";

/* The same product, sold by the tonne: 8 ÷ 2 kg = 4 kgCO2e/kg. */
#define BY_MASS SWAP("<product ", "<product service='2 kg' service-unit='1 t' ")
#define SIGNED "--role seal --key ec.key --cert ec.pem"

static const char *buyer(const char *line)
{
    return format("<inventory version='1' standard='general'><report number='B-1' date='2026-06-01' issuer='i'/>"
                  "<producer name='Buyer' address='a' contact='c'/><product name='Pump' model='P' function='f' "
                  "net-mass='6 kg' gross-mass='6 kg'/><goal>g</goal><scope from='2025-01-01' to='2025-12-31'/>\n"
                  "<raw-materials>%s</raw-materials></inventory>",
                  line);
}

static const char *three_of(const char *file)
{
    return buyer(format("<component name='Motor' count='3' mass='2 kg' report='%s'/>", file));
}

static void issue(const char *file, const char *changes, const char *command)
{
    write_scratch("supplier.xml", changed(SUPPLIER, changes));
    shell("cd $T && $CFPRESS %s supplier.xml -o %s", command, file);
    EXPECT(file_exists(scratch(file)), "%s was not written", file);
}

/* Decides every point as met or accepted, and issues the statement. */
static void issue_statement(const char *file, const char *body, const char *conclusion, const char *signing)
{
    write_scratch("supplier.xml", SUPPLIER);
    succeed(
        "cd $T && rm -f record.xml && $CFPRESS review supplier.xml -o record.xml && sed -i -e 's/ body=\"\"/ body=\"%s\"/' "
        "-e '/<review /s/ date=\"\"/ date=\"2026-03-01\"/' -e 's/valid-until=\"\"/valid-until=\"2027-02-28\"/' "
        "-e 's/assurance=\"\"/assurance=\"reasonable\"/' -e 's/conclusion=\"\"/conclusion=\"%s\"/' "
        "-e 's/<reviewer name=\"\"/<reviewer name=\"R\"/' -e 's/decision=\"\"/decision=\"accepted\"/' "
        "-e 's/ reason=\"\"/ reason=\"r\"/' -e 's/ remarks=\"\"/ remarks=\"r\"/' record.xml && "
        "$CFPRESS statement supplier.xml --review record.xml -o %s %s",
        body, conclusion, file, signing);
}

static int issue_all(void **state)
{
    make_keys();
    certify("works", "Motor Works", "-newkey ec -pkeyopt ec_paramgen_curve:P-256 -days 30");
    issue("report.pdf", "", "report --samples 100");
    issue("signed.pdf", "", "declare " SIGNED);
    issue("by-mass.pdf", BY_MASS, "declare --lang en");
    issue("by-area.pdf", SWAP("<product ", "<product service='5 m2' service-unit='10 m2' "), "declare");
    issue("panel.pdf", SWAP("<product ", "<product service='50' service-unit='1' "), "declare");
    issue("older.pdf", SWAP("from='2025-01-01' to='2025-12-31'", "from='2023-01-01' to='2023-12-31' gwp='ar5'"),
          "declare");
    issue("draft.pdf", INTO("inventory", "<use/>"), "declare");
    issue("no-gate.pdf", WITHOUT("manufacturing"), "declare");
    issue("pact.json", "", "pact");
    issue("by-mass.json", BY_MASS, "pact");
    issue_statement("statement.pdf", "Body", "pass", SIGNED);
    issue_statement("unsigned-statement.pdf", "Body", "pass", "");
    issue_statement("qualified.pdf", "Body", "qualified", SIGNED);
    issue_statement("own.pdf", "Body", "pass", "--role seal --key works.key --cert works.pem");
    return 0;
}

static const Assessment *study_with(Context *cx, const char *xml, NamedFiles files, bool trusting)
{
    Strings paths = {0};
    PUSH(cx->arena, paths, scratch("authority.pem"));
    const AppSetup setup = {.library = library(),
                            .house_style = house_style(),
                            .trust = trusting ? app_trust(cx, paths, (Date){0}) : (Trust){0}};
    return app_assess(cx, &setup,
                      app_inventory(cx, &(InputFile){.name = "buyer.xml", .bytes = bytes_of(xml), .files = files}));
}

static const Assessment *studied(const char *xml, bool trusting)
{
    Context *cx = fresh();
    const Assessment *assessment = study_with(cx, xml, (NamedFiles){.folder = scratch(".")}, trusting);
    EXPECT(assessment, "%s", said(cx));
    return assessment;
}

static const char *refusal(const char *xml)
{
    Context *cx = fresh();
    EXPECT(!study_with(cx, xml, (NamedFiles){.folder = scratch(".")}, true), "%s was not refused", xml);
    return said(cx);
}

static const char *supplier_rules(const Assessment *assessment)
{
    const char *rules = "";
    EACH(const Finding, finding, assessment->findings)
        if (text_starts(finding->rule, "supplier-"))
            rules = format("%s%s%s", rules, *rules ? " " : "", finding->rule + strlen("supplier-"));
    return rules;
}

static void only_the_part_before_the_gate_is_taken(void **state)
{
    static const struct {
        const char *line;
        double kgco2e;
    } CASES[] = {
        {"<component name='c' count='3' report='report.pdf'/>", 24},
        {"<component name='c' count='3' report='signed.pdf'/>", 24},
        {"<component name='c' count='3' report='statement.pdf'/>", 24},
        {"<component name='c' count='3' report='pact.json'/>", 24},
        {"<material name='m' amount='500 g' report='by-mass.pdf'/>", 2},
        {"<material name='m' amount='0.01 t' report='by-mass.json'/>", 40},
        {"<material name='m' amount='2 m2' report='by-area.pdf'/>", 3.2}, /* 8 ÷ 5 m² × 2 m² */
        {"<component name='c' count='2' report='by-area.pdf'/>", 16},
        /* 10 kg × (25% × 4 + 75% × 2) */
        {"<material name='m' amount='10 kg' factor='2 kgCO2e/kg'><supplier share='25%' report='by-mass.pdf'/>"
         "<supplier share='75%'/></material>",
         25},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++)
        expect_close(studied(buyer(CASES[i].line), false)->ledger->total, CASES[i].kgco2e, CASES[i].line);
}

static void doubts_name_what_is_wanting_and_only_a_statement_verifies(void **state)
{
    static const struct {
        const char *file, *changes;
        bool trusting, verified;
        const char *rules;
    } CASES[] = {
        {"statement.pdf", "", true, true, ""},
        {"statement.pdf", SWAP("2026-06-01", "2027-02-28"), true, true, ""},
        {"statement.pdf", SWAP("2026-06-01", "2027-03-01"), true, false, "expired"},
        {"statement.pdf", DROP(" date='2026-06-01'"), true, false, "expired"},
        {"statement.pdf", SWAP("2026-06-01", "2026-03-01"), true, true, ""},
        {"statement.pdf", SWAP("2026-06-01", "2026-02-28"), true, false, "later"},
        {"statement.pdf", SWAP("count=", "model='m-1' count="), true, true, ""},
        {"statement.pdf", SWAP("count=", "model='M-2' count="), true, false, "model"},
        {"panel.pdf", "", true, false, "unsigned piece"},
        {"report.pdf", SWAP("mass='2 kg'", "mass='40 g'"), true, false, "unsigned piece"},
        {"pact.json", SWAP("mass='2 kg'", "mass='7 kg'"), true, false, "unsigned piece"},
        {"pact.json", SWAP("2026-06-01", "2025-06-01"), true, false, "unsigned later"},
        {"statement.pdf", "", false, false, "untrusted"},
        {"unsigned-statement.pdf", "", true, false, "unsigned"},
        {"qualified.pdf", "", true, false, "conclusion"},
        {"own.pdf", "", true, false, "own-statement"},
        {"signed.pdf", "", true, false, ""},
        {"signed.pdf", SWAP("count=", "model='M-2' count="), true, false, "model"},
        {"signed.pdf", SWAP("to='2025-12-31'", "to='2026-12-31'"), true, false, ""},
        {"signed.pdf", SWAP("to='2025-12-31'", "to='2027-01-01'"), true, false, "period"},
        {"report.pdf", "", true, false, "unsigned"},
        {"draft.pdf", "", true, false, "unsigned draft"},
        {"older.pdf", "", true, false, "unsigned period gwp"},
        {"pact.json", "", true, false, "unsigned"},
        {"pact.json", SWAP("2026-06-01", "2029-01-01"), true, false, "unsigned expired"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const Assessment *study = studied(changed(three_of(CASES[i].file), CASES[i].changes), CASES[i].trusting);
        EXPECT(text_equal(supplier_rules(study), CASES[i].rules), "case %zu: %s", i, supplier_rules(study));
        EXPECT(study->ledger->factors.items[0]->primary == CASES[i].verified, "case %zu is wrongly verified", i);
    }
}

static void a_line_that_does_not_fit_its_file_is_refused(void **state)
{
    static const char *const CASES[][2] = {
        {"<material name='m' amount='2 kg' report='signed.pdf'/>", "gives only the footprint of one piece"},
        {"<component name='c' count='1' report='by-mass.pdf'/>", "is per t, but"},
        {"<material name='m' amount='2 m2' report='by-mass.json'/>", "is per kg, but"},
        {"<component name='c' count='1' report='signed.pdf' footprint='1 kgCO2e'/>", "cannot have footprint"},
        {"<component name='c' count='1' report='signed.pdf' verified='true'/>", "cannot have verified"},
        {"<component name='c' count='1' report='no-gate.pdf'/>", "no cradle-to-gate figure"},
        {"<component name='c' count='1' report='absent.pdf'/>", "absent.pdf"},
        {"<component name='c' count='1' report='../signed.pdf'/>", "../signed.pdf"},
        {"<component name='c' count='1' report='authority.pem'/>", "neither a PDF of cfpress nor"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const char *error = refusal(buyer(CASES[i][0]));
        EXPECT(text_starts(error, "2: "), "%s", error);
        expect_holds(error, CASES[i][1]);
    }
}

static void a_damaged_or_false_pdf_is_refused(void **state)
{
    const Bytes pdf = read_bytes("older.pdf"), report = read_bytes("report.pdf");
    const Bytes halved =
        with_attachment_edited(pdf, "result.json", "\"raw-materials\": 6.0", "\"raw-materials\": 3.0");
    const Bytes files[] = {
        {text_copy(fresh()->arena, pdf.data, pdf.size / 2), pdf.size / 2},
        with_attachment_edited(halved, "result.json", "\"end-of-life\": 10.0", "\"end-of-life\": 13.0"),
        with_attachment_edited(pdf, "result.json", "2023-12-31", "2025-12-31"),
        with_attachment_edited(pdf, "result.json", "\"ar5\"", "\"ar6\""),
        with_attachment_edited(report, "inventory.xml", "3 kgCO2e/kg", "1 kgCO2e/kg"),
        with_attachment_edited(report, "result.json", "2025-12-31", "2026-12-31"),
        with_attachment_edited(read_bytes("signed.pdf"), "manifest.json", "S-1", "S-1"), /* saved anew */
    };
    for (size_t i = 0; i < COUNT_OF(files); i++) {
        write_bytes("false.pdf", files[i]);
        expect_holds(refusal(three_of("false.pdf")), "2: the supplier's file false.pdf cannot be used");
    }
}

static void a_pact_file_is_read_strictly(void **state)
{
    const char *json = read_text(scratch("pact.json"));
    static const char *const FAULTS[][3] = {
        {"\"3.0.0\"", "\"1.0.0\"", "only versions 2 and 3"},
        {"\"pcfExcludingBiogenicUptake\": \"8\"", "\"pcfExcludingBiogenicUptake\": \"8,5\"", "pcfExcluding"},
        {"\"pcfExcludingBiogenicUptake\": \"8\"", "\"pcfExcludingBiogenicUptake\": \"-8\"", "below zero"},
        {"\"declaredUnitAmount\": \"1\"", "\"declaredUnitAmount\": \"0\"", "declaredUnitAmount"},
        {"\"piece\"", "\"megabit second\"", "no unit like"},
        {"\"AR6\"", "\"latest\"", "ipccCharacterizationFactors"},
        {"\"referencePeriodEnd\"", "\"end\"", "referencePeriodEnd"},
    };
    for (size_t i = 0; i < COUNT_OF(FAULTS); i++) {
        write_scratch("other.json", text_replaced(json, FAULTS[i][0], FAULTS[i][1]));
        expect_holds(refusal(three_of("other.json")), FAULTS[i][2]);
    }
    write_scratch("other.json", format("{\"data\": [%s, %s]}", json, json));
    expect_holds(refusal(three_of("other.json")), "holds 2 footprints");

    /* The figure is for all of the declared amount: 8 ÷ 4 pieces × 3. */
    const char *four = text_replaced(json, "\"declaredUnitAmount\": \"1\"", "\"declaredUnitAmount\": \"4\"");
    write_scratch("other.json", format("{\"data\": %s}", text_replaced(four, "Active", "Deprecated")));
    const Assessment *study = studied(three_of("other.json"), false);
    expect_close(study->ledger->total, 6, "of four pieces");
    assert_string_equal(supplier_rules(study), "unsigned deprecated piece");
    assert_int_equal(study->ledger->supplied.items[0].document->to.day, 31);

    write_scratch("other.json", text_replaced(json, "Percent\": \"0\"", "Percent\": \"40\""));
    assert_string_equal(supplier_rules(studied(three_of("other.json"), false)), "unsigned exempted");

    static const char *const PARTS[][2] = {{"80\"", "unsigned parts"},
                                           {"0.8\"", "unsigned parts"},
                                           {"8.01\"", "unsigned"},
                                           {"8\", \"landUseChangeGhgEmissions\": \"2\"", "unsigned parts"},
                                           {"10\", \"technologicalCO2Removals\": \"-2\"", "unsigned"}};
    for (size_t i = 0; i < COUNT_OF(PARTS); i++) {
        write_scratch("other.json", text_replaced(json, "\"fossilGhgEmissions\": \"8\"",
                                                  format("\"fossilGhgEmissions\": \"%s", PARTS[i][0])));
        assert_string_equal(supplier_rules(studied(three_of("other.json"), false)), PARTS[i][1]);
    }

    write_scratch("other.json", text_replaced(json, "\"piece\"", "\"liter\""));
    expect_close(studied(buyer("<material name='m' amount='0.5 m3' report='other.json'/>"), false)->ledger->total,
                 4000, "500 litres");
}

/* Both files are as the release of format 1 wrote them. The fan's first two stages are those of its result.json. */
static void files_of_format_1_serve(void **state)
{
    succeed("cp tests/suppliers/stored/format-1-declaration.pdf tests/verify/stored/format-1.pdf $T");
    const Assessment *study = studied(three_of("format-1-declaration.pdf"), false);
    expect_close(study->ledger->total, 3 * (14.976193 + 1.4511009962), "three fans");
    assert_string_equal(supplier_rules(study), "unsigned in-part unknown");
    expect_holds(succeed("$CFPRESS calc $T/format-1-declaration.pdf --json"), "\"recomputed\": false");

    study = studied(changed(three_of("format-1.pdf"), SWAP("mass='2 kg'", "mass='13 kg'")), false);
    assert_string_equal(supplier_rules(study), "untrusted in-part");
    assert_string_equal(study->ledger->supplied.items[0].document->gwp, "AR6");
}

static void an_upload_brings_its_files_with_it(void **state)
{
    Context *cx = fresh();
    NamedFiles files = {0};
    PUSH(cx->arena, files.bundle, (Member){"signed.pdf", read_bytes("signed.pdf")});
    expect_close(study_with(cx, three_of("suppliers/signed.pdf"), files, false)->ledger->total, 24, "uploaded");
    assert_null(study_with(cx, three_of(scratch("report.pdf")), files, false));
}

static void the_buyers_report_stands_alone_and_claims_no_more(void **state)
{
    const char *xml =
        changed(three_of("report.pdf"),
                INTO("raw-materials", "<component name='Fan' count='1' report='statement.pdf'/>")
                    INTO("inventory", "<scenarios><scenario name='s'><set target='Fan' attribute='report' "
                                      "value='pact.json'/></scenario></scenarios>"));
    write_scratch("buyer.xml", xml);
    succeed(
        "cd $T && mkdir -p alone && $CFPRESS report buyer.xml --lang en --samples 100 -o alone/buyer.pdf " TRUST);
    const char *text = succeed("pdftotext -layout $T/alone/buyer.pdf -");
    expect_holds(text, succeed("sha256sum <$T/statement.pdf | head -c 64"));
    expect_holds(text, "Test signer");
    expect_holds(text, "Verified by Body");
    expect_lacks(text, "Secret");
    succeed("cd $T/alone && $CFPRESS extract buyer.pdf -o files && ! grep -r Secret files && ! ls files/*.pdf");

    const char *verdicts = succeed("$CFPRESS verify $T/alone/buyer.pdf --allow-unsigned --json");
    expect_holds(verdicts, "supplier-claims-unseen");
    expect_holds(verdicts, "\"complete\": true");
    expect_holds(succeed("$CFPRESS verify $T/alone/buyer.pdf --allow-unsigned --strict"), "was not seen");
    expect_holds(succeed("$CFPRESS calc $T/alone/buyer.pdf --json"), "\"total\": 32.0");

    const Bytes pdf = read_bytes("alone/buyer.pdf");
    static const char *const FORGERIES[][3] = {
        {"suppliers.json", "\"cradle_to_gate\": 8.0", "\"cradle_to_gate\": 7.0"},
        {"suppliers.json", "\"kind\": \"report\"", "\"kind\": \"statement\""},
        {"suppliers.json", "Test signer", "Another body"},
        {"suppliers.json", "\"documents\"", "\"none\""},
        {"result.json", "\"verified\": false", "\"verified\": true"},
    };
    for (size_t i = 0; i < COUNT_OF(FORGERIES); i++)
        expect_holds(
            content_verdicts(with_attachment_edited(pdf, FORGERIES[i][0], FORGERIES[i][1], FORGERIES[i][2])),
            "figures failed");
}

static void calc_reads_a_document_without_its_inventory(void **state)
{
    const char *json = succeed("$CFPRESS calc $T/by-mass.pdf --json");
    static const char *const PARTS[] = {"\"total\": 18.0",      "\"cradle_to_gate\": 8.0", "\"recomputed\": false",
                                        "\"kind\": \"amount\"", "\"to\": \"2025-12-31\"",  "\"set\": \"ar6\""};
    for (size_t i = 0; i < COUNT_OF(PARTS); i++)
        expect_holds(json, PARTS[i]);
    expect_holds(succeed("$CFPRESS calc $T/by-mass.pdf"), "9000.00"); /* 18 ÷ 0.002 t */
    expect_holds(succeed("$CFPRESS calc $T/statement.pdf $T/report.pdf --csv"),
                 ",S-1,Motor,M-1,general,6,2,,,10,18,");
    assert_int_equal(shell("$CFPRESS calc $T/signed.pdf --csv").status, 2);
}

static void the_attributes_survive_a_workbook(void **state)
{
    write_scratch("book.xml", changed(buyer("<component name='c' count='3' report='signed.pdf'/><material name='m' "
                                            "amount='1 kg'><supplier name='s' report='by-mass.pdf'/></material>"
                                            "<material name='n' amount='1 kg' report='by-mass.json'/>"),
                                      SWAP("<product ", "<product urn='urn:example:p' fossil-carbon='0.5 kgC' ")
                                          SWAP("<producer ", "<producer urn='urn:example:b' ")));
    succeed("cd $T && $CFPRESS export book.xml && $CFPRESS import book.xlsx -o back.xml " TRUST);
    static const char *const KEPT[] = {"report=\"signed.pdf\"",   "report=\"by-mass.pdf\"",
                                       "report=\"by-mass.json\"", "urn=\"urn:example:p\"",
                                       "urn=\"urn:example:b\"",   "fossil-carbon=\"0.5 kgC\""};
    for (size_t i = 0; i < COUNT_OF(KEPT); i++)
        expect_holds(read_text(scratch("back.xml")), KEPT[i]);
    expect_holds(succeed("$CFPRESS calc $T/book.xlsx --json"), "\"total\": 32.0");
}

static void no_output_replaces_a_suppliers_file(void **state)
{
    write_scratch("report.xml", three_of("report.pdf"));
    write_scratch("pact.xml", three_of("pact.json"));
    succeed("cd $T && sha256sum report.pdf pact.json >sums && ! $CFPRESS report report.xml && "
            "! $CFPRESS calc pact.xml -o pact.json && sha256sum -c sums");
}

static void the_demonstrations_chain_has_no_warning(void **state)
{
    succeed("scripts/demo-chain.sh $CFPRESS $T/chain");
    static const char *const STUDIES[] = {"compressor", "air-conditioner"};
    for (size_t i = 0; i < COUNT_OF(STUDIES); i++) {
        const char *json = succeed("cd $T/chain && $CFPRESS calc %s.xml --json --trust authority.pem", STUDIES[i]);
        expect_lacks(json, "\"severity\": \"warning\"");
        expect_holds(json, i ? "\"verified\": true" : "\"verified\": false");
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(only_the_part_before_the_gate_is_taken),
        cmocka_unit_test(doubts_name_what_is_wanting_and_only_a_statement_verifies),
        cmocka_unit_test(a_line_that_does_not_fit_its_file_is_refused),
        cmocka_unit_test(a_damaged_or_false_pdf_is_refused),
        cmocka_unit_test(a_pact_file_is_read_strictly),
        cmocka_unit_test(files_of_format_1_serve),
        cmocka_unit_test(an_upload_brings_its_files_with_it),
        cmocka_unit_test(the_buyers_report_stands_alone_and_claims_no_more),
        cmocka_unit_test(calc_reads_a_document_without_its_inventory),
        cmocka_unit_test(the_attributes_survive_a_workbook),
        cmocka_unit_test(no_output_replaces_a_suppliers_file),
        cmocka_unit_test(the_demonstrations_chain_has_no_warning),
    };
    return cmocka_run_group_tests(tests, issue_all, teardown);
}
