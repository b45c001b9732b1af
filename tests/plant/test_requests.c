/* Requests to suppliers, and their replies, through the command line. */
#include "support/books.h"
#include "support/studies.h"
#include "support/trips.h"

#define LORRY "柴油货车运输（18t）"

/* 20 + 2 × 1 × 5.5 + 4 × 3 + 10 × 1 + 1 × 2 = 55 kgCO2e, and 乙厂's 0.002 t × 100 km × 0.129. */
static const char STUDY[] =
    "<inventory version='1' standard='fan'><producer name='买方'/><report date='2026-03-01'/>"
    "<scope from='2025-01-01' to='2025-12-31'/>"
    "<suppliers><supplier name='乙厂'><transport id='way' mode='road' distance='100 km' factor='" LORRY
    "'/></supplier>"
    "</suppliers><raw-materials>"
    "<material id='S1' name='钢' part='外壳' amount='10 kg' factor='2 kgCO2e/kg'><supplier name='甲厂'/></material>"
    "<component id='M1' name='电机' model='A' count='2' mass='1 kg' factor='ademe-machinery-by-mass'>"
    "<supplier name='乙厂'/></component>"
    "<component name='开关' count='4' footprint='3 kgCO2e'><supplier name='甲厂' share='25%'/>"
    "<supplier name='丙/厂' share='75%'/></component>"
    "<material name='PP' amount='10 kg' factor='1 kgCO2e/kg'/>"
    "<material name='铜' amount='1 kg' factor='2 kgCO2e/kg'><supplier name='丁厂'/></material>"
    "</raw-materials></inventory>";
static const double BEFORE = 55.0258;

static const char SOUND_DETAILS[] =
    "碳足迹的系统边界|从摇篮到大门\n数据起始日期|'2025-01-01\n数据截止日期|'2025-12-31\nGWP 来源|AR6";

typedef struct {
    const char *supplier, *details, *footprints, *inputs, *legs;
} Answers;

static const char *or_nothing(const char *text)
{
    return text ? text : "";
}

static void put_reply(const char *name, Answers a)
{
    const char *sheets = format(
        "# 供应商信息\n供应商|%s\n%s\n"
        "# 碳足迹\n物料编码|零部件名称|规格型号|材料|碳足迹|碳足迹单位|单件质量/kg|核查机构|报告或声明编号\n%s\n"
        "# 材料和能源\n零部件|产量|产量单位|类型|名称|用量|用量单位|排放因子（可不填）|因子来源\n%s\n"
        "# 运输\n运输方式|运输工具|运输距离/km\n%s",
        a.supplier, a.details ? a.details : SOUND_DETAILS, or_nothing(a.footprints), or_nothing(a.inputs),
        or_nothing(a.legs));
    assert_true(file_write(fresh(), scratch(format("replies/%s.xlsx", name)), book_of(sheets, "")));
}

static void begin(const char *xml)
{
    write_scratch("study.xml", xml);
    succeed("rm -rf %s && mkdir %s", scratch("replies"), scratch("replies"));
}

static Outcome import(void)
{
    return shell("$CFPRESS import %s --into %s", scratch("replies"), scratch("study.xml"));
}

static double total_now(void)
{
    return assessed(read_text(scratch("study.xml")))->ledger->total;
}

static void each_supplier_is_asked_about_its_own_parts_alone(void **state)
{
    const char *study =
        write_scratch("lacking.xml", changed(STUDY, SWAP("amount='1 kg' factor='2 kgCO2e/kg'", "amount='1 kg'")));
    const char *folder = scratch("requests");
    const Outcome first = shell("$CFPRESS request %s -o %s", study, folder);
    assert_int_equal(first.status, 0);
    expect_holds(first.err, "name no supplier, and so are in no request: 1");
    const char *coarse = strstr(first.out, "乙厂"), *unknown = strstr(first.out, "丁厂"),
               *large = strstr(first.out, "甲厂");
    EXPECT(coarse && coarse < unknown && unknown < large && large < strstr(first.out, "丙/厂"), "%s", first.out);
    expect_holds(large, "23.00"); /* 20, and a quarter of 12 */

    Bytes book;
    assert_true(file_read(fresh(), format("%s/甲厂.xlsx", folder), (Place){0}, &book));
    const char *parts = texts_of_book(book, "碳足迹");
    expect_holds(parts, "外壳");
    expect_holds(parts, "开关");
    expect_lacks(format("%s%s", parts, texts_of_book(book, "下拉列表")), "电机");
    assert_true(file_exists(format("%s/丙_厂.xlsx", folder)));

    const Outcome empty = shell("$CFPRESS import %s --into %s -o %s", folder, study, scratch("same.xml"));
    expect_holds(empty.out, "Not answered yet (4)");
    succeed("$CFPRESS request %s -o %s --lang en", study, folder);
    expect_holds(shell("$CFPRESS import %s --into %s -o %s", folder, study, scratch("same.xml")).out,
                 "Not answered yet (4)");
    write_scratch("requests/甲厂.xlsx", "a reply");
    assert_int_equal(shell("$CFPRESS request %s -o %s", study, folder).status, 2);
    assert_string_equal(read_text(format("%s/甲厂.xlsx", folder)), "a reply");
}

static void each_kind_of_answer_changes_its_own_share(void **state)
{
    static const struct {
        Answers answers;
        double change;
    } CASES[] = {
        {{.supplier = "甲厂", .footprints = "S1|外壳||钢|1.5|tCO2e/t"}, -5},
        {{.supplier = "甲厂", .footprints = "S1|外壳||钢|6|kgCO2e/件|2"}, 10},
        {{.supplier = "甲厂", .footprints = "|开关|||7|kgCO2e/件"}, 4},
        {{.supplier = "乙厂", .footprints = "M1|电机|A||4|kgCO2e/件"}, -3},
        {{.supplier = "乙厂", .footprints = "M1|电机|A||3|kgCO2e/kg"}, -5},
        /* For each kg, 1.1 kg at the line's own 2, and 0.5 kWh at 0.4. */
        {{.supplier = "甲厂",
          .footprints = "S1|外壳||钢",
          .inputs = "S1 外壳|100|t|材料|钢|110|t\n|||电力||50|MWh|0.4 kgCO2e/kWh"},
         4},
        /* For each piece, 1 kg × 3 and 2 kWh × 0.6205. */
        {{.supplier = "乙厂",
          .footprints = "M1|电机|A",
          .inputs = "电机|1000|件|材料|硅钢|1|t|3 kgCO2e/kg\n|||电力||2|MWh"},
         2 * 4.241 - 11},
        {{.supplier = "甲厂", .footprints = "|开关", .inputs = "开关|1|件|材料|ABS|20|g|50 kgCO2e/kg"}, -2},
        {{.supplier = "乙厂", .legs = "公路||300\n铁路|铁路运输（平均）|1000"}, 0.002 * (200 * 0.129 + 10)},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        begin(STUDY);
        put_reply("reply", CASES[i].answers);
        const Outcome outcome = import();
        EXPECT(outcome.status == 0, "case %zu: %s", i, outcome.err);
        expect_close(total_now(), BEFORE + CASES[i].change, format("case %zu", i));
        const char *taken = read_text(scratch("study.xml"));
        assert_string_equal(findings_of(assessed(taken), "factor-unused"), "");
        if (i % 3 == 0)
            expect_total_through_workbook(taken, BEFORE + CASES[i].change);
    }
}

static void a_reply_is_taken_once_and_a_new_one_replaces_it(void **state)
{
    begin(STUDY);
    put_reply(
        "reply",
        (Answers){.supplier = "乙厂", .footprints = "M1|电机|A", .inputs = "电机|1|件|材料|硅钢|1|kg|3 kgCO2e/kg"});
    expect_holds(import().out, "Not answered yet (3): 甲厂, 丙/厂, 丁厂.");
    write_scratch("study.xml", changed(read_text(scratch("study.xml")), SWAP("3 kgCO2e/kg", "4 kgCO2e/kg")));
    expect_holds(import().out, "taken before");
    expect_close(total_now(), BEFORE - 3, "with the user's own factor");
    put_reply("reply", (Answers){.supplier = "乙厂", .footprints = "M1|电机|A||1|kgCO2e/件||某机构"});
    expect_holds(import().err, "not marked as verified");
    expect_close(total_now(), BEFORE - 9, "with the new reply");
    expect_lacks(read_text(scratch("study.xml")), "verified=");
}

static const char *findings_now(const char *rule)
{
    return findings_of(assessed(read_text(scratch("study.xml"))), rule);
}

static void an_old_figure_is_still_doubted_for_its_size(void **state)
{
    begin(STUDY);
    put_reply("reply", (Answers){.supplier = "甲厂",
                                 .details = "碳足迹的系统边界|从摇篮到大门\n数据截止日期|'2020-12-31",
                                 .footprints = "S1|外壳||钢|2400|kgCO2e/kg"});
    expect_holds(import().err, "0.03 to 900");
    expect_holds(findings_now("supplier-period"), "2020");
    expect_holds(findings_now("factor-range"), "2400");
}

static void a_summed_figure_keeps_its_factor_and_its_marks(void **state)
{
    begin(changed(STUDY, SWAP("amount='10 kg' factor='2 kgCO2e/kg'",
                              "amount='10 kg' factor='2 kgCO2e/kg' accepted='2 kgCO2e/kg'")));
    Answers answers = {.supplier = "甲厂", .footprints = "S1|外壳||钢", .inputs = "S1|1|t|材料|钢|1.5|t"};
    put_reply("reply", answers);
    assert_int_equal(import().status, 0);
    answers.inputs = "S1|1|t|材料|钢|1.1|t\n|||材料|合计|1.1|t|2 kgCO2e/kg";
    put_reply("reply", answers);
    expect_holds(import().err, "is a sum of others");
    expect_close(total_now(), BEFORE + 2, "the corrected reply");
    expect_holds(findings_now("accepted-factor"), "2 kgCO2e/kg");
    assert_string_equal(findings_now("factor-unused"), "");
    const char *taken = read_text(scratch("study.xml"));
    expect_total_through_workbook(taken, BEFORE + 2);
    expect_holds(findings_of(assessed(changed(taken, SWAP("factor=\"2 kgCO2e/kg\"", "factor=\"3 kgCO2e/kg\""))),
                             "supplier-outdated"),
                 "no longer has");

    answers.inputs = "S1|1|t|材料|机件|1|t|ademe-machinery-by-mass";
    put_reply("reply", answers);
    assert_int_equal(import().status, 0);
    expect_holds(findings_now("coarse-factor"), "55 kg");
    put_reply("reply", (Answers){.supplier = "甲厂", .footprints = "S1|外壳||钢\n|开关|||3|kgCO2e/件"});
    expect_holds(import().err, "still counts by the earlier reply");
}

static void a_reply_serves_every_model(void **state)
{
    begin(changed(STUDY, INTO("inventory", "<models><model name='X'/><model name='Y'><add target='raw-materials'>"
                                           "<material id='S2' name='钢' amount='5 kg' factor='2 kgCO2e/kg'>"
                                           "<supplier name='甲厂'/></material></add></model></models>")));
    put_reply("reply",
              (Answers){.supplier = "甲厂", .footprints = "S1|外壳||钢|1|kgCO2e/kg\nS2|钢||钢|3|kgCO2e/kg"});
    assert_int_equal(import().status, 0);
    expect_holds(succeed("$CFPRESS calc %s --model X", scratch("study.xml")), "45.03");
    expect_holds(succeed("$CFPRESS calc %s --model Y", scratch("study.xml")), "60.03");
}

static void a_doubtful_answer_is_warned_of(void **state)
{
    static const struct {
        Answers answers;
        const char *warning;
        double change;
    } CASES[] = {
        {{.supplier = "甲厂", .footprints = "S1|外壳||钢\nM1|电机|A||0.1|kgCO2e/件"}, "甲厂 does not supply M1", 0},
        {{.supplier = "乙厂", .footprints = "M1|电机|B||1|kgCO2e/件"}, "not that of the inventory", 0},
        {{.supplier = "乙厂", .footprints = "M1|电机|A||1|kgCO2e/件|9"}, "weighs 9 kg in the reply", -9},
        {{.supplier = "乙厂", .details = "碳足迹的系统边界|从摇篮到大门", .footprints = "M1|电机|A||1|kgCO2e/件"},
         "not stated",
         -9},
        {{.supplier = "乙厂",
          .details = "碳足迹的系统边界|从摇篮到大门\n数据截止日期|'2022-12-31",
          .footprints = "M1|电机|A||1|kgCO2e/件"},
         "over a year before",
         -9},
        {{.supplier = "乙厂",
          .details = "碳足迹的系统边界|从摇篮到大门\nGWP 来源|AR4",
          .footprints = "M1|电机|A||1|kgCO2e/件"},
         "IPCC AR4",
         -9},
        {{.supplier = "乙厂",
          .details = "碳足迹的系统边界|从摇篮到大门（不含原材料运输）",
          .footprints = "M1|电机|A||1|kgCO2e/件"},
         "leaves out the transport",
         -9},
        {{.supplier = "乙厂", .footprints = "M1|电机|A", .inputs = "电机|1|件|材料|硅钢|1|g|1 kgCO2e/g"},
         "weigh 0.001 kg",
         -9},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        begin(STUDY);
        put_reply("reply", CASES[i].answers);
        expect_holds(import().err, CASES[i].warning);
        expect_close(total_now(), BEFORE + CASES[i].change, CASES[i].warning);
    }
}

static void a_faulty_reply_writes_nothing(void **state)
{
    static const struct {
        const char *file;
        Answers answers;
        const char *error;
    } CASES[] = {
        {"r",
         {.supplier = "乙厂", .details = "", .footprints = "M1|电机|A||1|kgCO2e/件"},
         "\"Boundary of the footprints\" is not filled in"},
        {"r",
         {.supplier = "乙厂", .details = "碳足迹的系统边界|仅本厂生产", .footprints = "M1|电机|A||1|kgCO2e/件"},
         "cannot stand for a bought part"},
        {"r",
         {.supplier = "乙厂", .footprints = "M1|电机|A||1"},
         "碳足迹!E2: error: \"Footprint\" is 1, with no unit"},
        {"r", {.supplier = "乙厂", .footprints = "M1|电机|A||0|kgCO2e/件"}, "above 0"},
        {"r", {.supplier = "乙厂", .footprints = "M1|电机|A||1|kgCO2e/件\nM1|电机|A||2|kgCO2e/件"}, "twice"},
        {"r", {.supplier = "甲厂", .footprints = "S1|外壳||钢|6|kgCO2e/件"}, "the mass of one"},
        {"r", {.supplier = "甲厂", .footprints = "S1|外壳||钢", .inputs = "S1|1|kg|电力||1|kWh"}, "no material"},
        {"r",
         {.supplier = "甲厂", .footprints = "S1|外壳||钢", .inputs = "S1|1|kg|材料|XQ-77|1|kg"},
         "材料和能源!E2: error"},
        {"r",
         {.supplier = "乙厂", .footprints = "M1|电机|A", .inputs = "M1|1|件|材料|铜|1|kg\n|||电力||1|kg"},
         "材料和能源!E3"},
        {"r",
         {.supplier = "乙厂", .footprints = "M1|电机|A", .inputs = "M1|||材料|铜|1|kg"},
         "\"Output\" is not filled in"},
        {"r", {.supplier = "乙厂", .legs = "马车||1"}, "cannot be \"马车\""},
        {"r", {.supplier = "戊厂", .legs = "公路||1"}, "supplied by \"戊厂\""},
        {"r", {.supplier = "乙厂", .footprints = "S1|外壳||钢", .legs = "公路||1"}, "supplies none of the parts"},
        {"甲厂", {.supplier = "乙厂", .legs = "公路||1"}, "was sent to 甲厂"},
        {"r", {.supplier = "丁厂", .legs = "公路||1"}, "has another reply"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        begin(STUDY);
        put_reply("a", (Answers){.supplier = "丁厂", .footprints = "|铜||铜|1|kgCO2e/kg"});
        put_reply(CASES[i].file, CASES[i].answers);
        const Outcome outcome = import();
        expect_holds(outcome.err, CASES[i].error);
        assert_int_equal(outcome.status, 2);
        assert_string_equal(read_text(scratch("study.xml")), STUDY);
    }
}

static void the_examples_bill_and_replies_change_nothing_a_second_time(void **state)
{
    static const char FOLDER[] = "examples/split-air-conditioner";
    const double kgco2e = assessed(read_text(format("%s/study.xml", FOLDER)))->ledger->total;
    write_scratch("study.xml", read_text(format("%s/study.xml", FOLDER)));
    expect_lacks(shell("$CFPRESS import %s/bill.csv --into %s --accept", FOLDER, scratch("study.xml")).err,
                 "not in the bill");
    expect_holds(succeed("$CFPRESS import %s/replies --into %s", FOLDER, scratch("study.xml")),
                 "Not answered yet (12)");
    expect_close(total_now(), kgco2e, "the total");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_supplier_is_asked_about_its_own_parts_alone),
        cmocka_unit_test(each_kind_of_answer_changes_its_own_share),
        cmocka_unit_test(a_reply_is_taken_once_and_a_new_one_replaces_it),
        cmocka_unit_test(an_old_figure_is_still_doubted_for_its_size),
        cmocka_unit_test(a_summed_figure_keeps_its_factor_and_its_marks),
        cmocka_unit_test(a_reply_serves_every_model),
        cmocka_unit_test(a_doubtful_answer_is_warned_of),
        cmocka_unit_test(the_examples_bill_and_replies_change_nothing_a_second_time),
        cmocka_unit_test(a_faulty_reply_writes_nothing),
    };
    return RUN(tests);
}
