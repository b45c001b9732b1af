#include "support/books.h"

#include "exchange/workbook/import.h"
#include "study/inventory/family.h"

static Family *family_in(Context *cx, const char *xml)
{
    const Inventory *whole = inventory_parse(cx, "t.xml", bytes_of(xml), standards_dialects());
    return whole ? family_of(cx, whole) : NULL;
}

/* The text of one model's inventory. */
static const char *resolved(const char *xml, const char *model)
{
    Context *cx = fresh();
    Family *family = family_in(cx, xml);
    if (family)
        family_check_allocations(cx, family);
    const Node *node = family ? family_model(cx, family, model, (Place){0}) : NULL;
    const Inventory *own = node ? family_resolve(cx, family, node) : NULL;
    EXPECT(own && !cx->errors, "%s\n%s", said(cx), xml);
    return own->bytes.data;
}

static const char *fans(const char *body)
{
    return format("<inventory version=\"1\" standard=\"fan\">\n%s</inventory>", body);
}

enum { MOST_MODELS = 5, LINES = 6 };

/* A random range, from which the family and each model's own file are written apart. */
typedef struct {
    uint32_t models;
    uint32_t users[LINES]; /* a bit for each model that has the line */
    uint32_t grams[LINES], months[3];
    uint32_t changed[MOST_MODELS][LINES]; /* another amount, or 0 */
    uint32_t removed[MOST_MODELS], added[MOST_MODELS], count[MOST_MODELS + 1], mass[MOST_MODELS + 1];
} Range;

static Range random_range(uint64_t seed)
{
    Range r = {.models = 2 + random_below(&seed, MOST_MODELS - 1)};
    for (size_t line = 0; line < LINES; line++) {
        r.users[line] =
            random_below(&seed, 2) ? (1U << r.models) - 1 : 1 + random_below(&seed, (1U << r.models) - 1);
        r.grams[line] = 1 + random_below(&seed, 2000);
        r.months[line % 3] = 5000 + random_below(&seed, 5000);
    }
    for (uint32_t model = 0; model <= r.models; model++) {
        r.count[model] = 1 + random_below(&seed, 9000);
        r.mass[model] = 2000 + random_below(&seed, 6000);
    }
    for (uint32_t model = 0; model < r.models; model++) {
        r.removed[model] = random_below(&seed, 2 * LINES);
        r.added[model] = random_below(&seed, 2) * random_below(&seed, 900);
        for (size_t line = 0; line < LINES; line++)
            r.changed[model][line] = random_below(&seed, 3) ? 0 : 1 + random_below(&seed, 2000);
    }
    return r;
}

static const char *material(uint32_t line, uint32_t grams, const char *more)
{
    return format("<material name=\"part%u\" amount=\"%u g\" factor=\"f%u\"%s>"
                  "<transport distance=\"%u00 km\" factor=\"0.1 kgCO2e/(t·km)\"/></material>",
                  line, grams, line, more, line + 1);
}

/* `own` is the model whose output is marked, or any greater number for none. */
static const char *shared_parts(const Range *r, uint32_t own, const char *power)
{
    Buffer out = {.arena = fresh()->arena};
    buffer_add(&out, "<factors>");
    for (uint32_t line = 0; line <= LINES; line++)
        buffer_format(&out, "<factor id=\"f%u\" value=\"%u.5 kgCO2e/kg\"/>", line, line + 1);
    buffer_add(&out, "</factors><manufacturing><process name=\"plant\"><allocation basis=\"mass\">");
    for (uint32_t model = 0; model <= r->models; model++)
        buffer_format(&out, "<output name=\"M%u\" count=\"%u\" value=\"%u g\"%s/>", model, r->count[model],
                      r->mass[model], model == own ? " this=\"true\"" : "");
    buffer_format(&out,
                  "</allocation>%s</process></manufacturing>"
                  "<distribution><shipment distance=\"900 km\" factor=\"0.1 kgCO2e/(t·km)\"/></distribution>",
                  power);
    return buffer_text(&out);
}

static bool has_line(const Range *r, uint32_t model, uint32_t line)
{
    return r->users[line] >> model & 1;
}

static const char *written_as_family(const Range *r)
{
    Buffer out = {.arena = fresh()->arena};
    buffer_add(&out, "<models>");
    for (uint32_t model = 0; model < r->models; model++) {
        buffer_format(&out, "<model name=\"M%u\"><set target=\"product\" attribute=\"gross-mass\" value=\"%u g\"/>",
                      model, r->mass[model]);
        for (uint32_t line = 0; line < LINES; line++)
            if (has_line(r, model, line) && r->removed[model] == line)
                buffer_format(&out, "<remove target=\"part%u\"/>", line);
            else if (has_line(r, model, line) && r->changed[model][line])
                buffer_format(&out, "<set target=\"part%u\" attribute=\"amount\" value=\"%u g\"/>", line,
                              r->changed[model][line]);
        if (r->added[model])
            buffer_format(&out, "<add target=\"raw-materials\">%s</add>", material(LINES, r->added[model], ""));
        buffer_add(&out, "</model>");
    }
    buffer_add(&out, "</models><raw-materials>");
    for (uint32_t line = 0; line < LINES; line++) {
        const char *names = NULL;
        for (uint32_t model = 0; model < r->models; model++)
            names = !has_line(r, model, line) ? names
                    : names                   ? format("%s, M%u", names, model)
                                              : format("M%u", model);
        buffer_add(&out, material(line, r->grams[line],
                                  r->users[line] + 1 == 1U << r->models ? "" : format(" for=\"%s\"", names)));
    }
    const char *power = format("<electricity><reading month=\"2025-01\" amount=\"%u kWh\"/>"
                               "<reading month=\"2025-02\" amount=\"%u kWh\"/>"
                               "<reading month=\"2025-03\" amount=\"%u kWh\"/></electricity>",
                               r->months[0], r->months[1], r->months[2]);
    return fans(format("%s</raw-materials>%s", buffer_text(&out), shared_parts(r, 0, power)));
}

static const char *written_alone(const Range *r, uint32_t model)
{
    Buffer out = {.arena = fresh()->arena};
    buffer_format(&out, "<product model=\"M%u\" gross-mass=\"%u g\"/><raw-materials>", model, r->mass[model]);
    for (uint32_t line = 0; line < LINES; line++)
        if (has_line(r, model, line) && r->removed[model] != line)
            buffer_add(&out,
                       material(line, r->changed[model][line] ? r->changed[model][line] : r->grams[line], ""));
    if (r->added[model])
        buffer_add(&out, material(LINES, r->added[model], ""));
    const char *power = format("<electricity amount=\"%u kWh\"/>", r->months[0] + r->months[1] + r->months[2]);
    return fans(format("%s</raw-materials>%s", buffer_text(&out), shared_parts(r, model, power)));
}

static void each_model_equals_its_study_written_alone(void **state)
{
    for (uint64_t seed = 1; seed <= 60; seed++) {
        const Range range = random_range(seed);
        const char *family = written_as_family(&range);
        Context *cx = fresh();
        family_check_allocations(cx, family_in(cx, family));
        EXPECT(!cx->diagnostics.count, "%s\n%s", said(cx), family);
        for (uint32_t model = 0; model < range.models; model++) {
            const Ledger *got = assessed(resolved(family, format("M%u", model)))->ledger,
                         *wanted = assessed(written_alone(&range, model))->ledger;
            assert_int_equal(got->entries.count, wanted->entries.count);
            for (size_t i = 0; i < got->entries.count; i++)
                expect_close(got->entries.items[i]->kgco2e, wanted->entries.items[i]->kgco2e, family);
            expect_close(got->total, wanted->total, family);
        }
    }
}

/* `secret` stands in everything that is B's alone. */
static const char *with_secrets(const char *secret)
{
    Buffer out = {.arena = fresh()->arena};
    static const char TEXT[] =
        "<!-- $ --><product><spec name=\"$\" for=\"B\"/></product>"
        "<models><model name=\"A\" number=\"1\"/><!-- $ --><model name=\"B\" number=\"$\">"
        "<add target=\"raw-materials\"><material name=\"$ added\" amount=\"1 kg\" factor=\"$f\"/></add></model></models>"
        "<factors><factor id=\"steel\" value=\"2 kgCO2e/kg\"/><factor id=\"$f\" value=\"3 kgCO2e/kg\"/>"
        "<factor id=\"green\" value=\"1 kgCO2e/kg\"/></factors>"
        "<raw-materials><!-- $ --><material name=\"frame\" amount=\"2 kg\" factor=\"steel\">"
        "<supplier name=\"$\" for=\"B\"/></material>"
        "<material name=\"$ part\" amount=\"1 kg\" factor=\"$f\" for=\"B\"/>"
        "<process name=\"$\"><electricity amount=\"1 kWh\" for=\"B\"/></process><!-- $ --></raw-materials>"
        "<exclusions><excluded name=\"$\" for=\"B\"/></exclusions>"
        "<scenarios><scenario name=\"$ 1\"><remove target=\"$ part\"/></scenario>"
        "<scenario name=\"$ 2\"><remove target=\"$ added\"/></scenario>"
        "<scenario name=\"$ 4\"><set target=\"$f\" attribute=\"value\" value=\"1 kgCO2e/kg\"/></scenario>"
        "<scenario name=\"$ 3\" for=\"B\"><remove target=\"frame\"/></scenario>"
        "<scenario name=\"greener\"><set target=\"frame\" attribute=\"factor\" value=\"green\"/>"
        "<add target=\"raw-materials\"><material name=\"$\" amount=\"1 kg\" factor=\"$f\" for=\"B\"/></add>"
        "</scenario></scenarios>";
    for (const char *at = TEXT; *at; at++)
        buffer_format(&out, "%s", *at == '$' ? secret : format("%c", *at));
    return fans(buffer_text(&out));
}

static void a_model_shows_nothing_of_the_others(void **state)
{
    const char *own = resolved(with_secrets("secret"), "A");
    expect_lacks(own, "secret");
    expect_lacks(own, "for=");
    assert_string_equal(own, resolved(with_secrets("a longer\nsecret"), "a"));
    const Assessment *a = assessed(own), *b = assessed(resolved(with_secrets("secret"), "B"));
    assert_int_equal(a->scenarios.count, 1);
    expect_close(a->ledger->total, 4, "A");
    expect_close(a->scenarios.items[0].total, 2, "A, greener");
    assert_int_equal(b->scenarios.count, 5);
}

static void faults_of_a_family_are_reported_at_their_lines(void **state)
{
    static const char *const CASES[][2] = {
        {"<models><model name=\"A\"/>\n<model name=\"a \"/></models>", "3: the model a is listed twice"},
        {"<models><model/></models>", "name"},
        {"<models><model name='A'/><model name='B'/><model name='A,B'/></models><use>\n<heat amount='1 GJ' for='A, B'/></use>",
         "3: \"A,B\" in for may mean"},
        {"<models><model name='A'/><model name='B'/><model name='C'/><model name='A、B'/></models><use>\n<heat amount='1 GJ' for='C,A,B'/></use>",
         "3: \"A、B\" in for may mean"},
        {"<models><model name=\"A\"/></models><use>\n<heat amount=\"1 GJ\" for=\"A，C\"/></use>",
         "3: no model is named C"},
        {"<models><model name=\"A\"/><model name=\"B\"/></models><use><process for=\"A\">\n"
         "<heat amount=\"1 GJ\" for=\"B\"/></process></use>",
         "3: this line is for B, but"},
        {"<models><model name=\"A\">\n<set target=\"product\" attribute=\"model\" value=\"B\"/></model></models>",
         "3: a model's change cannot"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Context *cx = fresh();
        assert_null(family_in(cx, fans(CASES[i][0])));
        expect_holds(said(cx), CASES[i][1]);
    }
    Context *cx = fresh();
    assert_null(assess(cx, fans("<use><heat amount=\"1 GJ\" for=\"A\"/></use>")));
    assert_null(assess(cx, fans("<models><model name=\"A\"/></models><use><heat amount=\"1 GJ\"/></use>")));
    expect_holds(said(cx), "but the inventory lists none");
    expect_holds(said(cx), "cannot be computed as one product");
}

static void what_is_allocated_must_add_up(void **state)
{
    /* Of 1000 kWh, A's products take 100 × 2 ÷ 1000 kg = 20%, B's 30%, and the heaters the other half. */
    static const char PLANT[] =
        "<models><model name=\"A\">%s</model><model name=\"B\"/>%s</models><manufacturing><process name=\"plant\">"
        "<allocation basis=\"%s\"><output name=\"A\" count=\"100\" value=\"2 kg\"/>"
        "<output name=\"B\" count=\"100\" value=\"3 kg\"/><output name=\"heater\" count=\"500\" value=\"1 kg\"/>"
        "</allocation><electricity name=\"power\" amount=\"1000 kWh\" %s/></process></manufacturing>";
    static const char *const CASES[][5] = {
        {"", "", "mass", "", NULL},
        {"", "", "mass", "for=\"A\"", "adds up to 700 kWh, but the process's total is 1000 kWh"},
        {"<set target=\"power\" attribute=\"amount\" value=\"2 MWh\"/>", "", "mass", "", "adds up to 1200 kWh"},
        {"<set target=\"A\" attribute=\"count\" value=\"400\"/>", "", "mass", "", "adds up to 1300 kWh"},
        {"<remove target=\"plant\"/>", "", "mass", "", "adds up to 800 kWh"},
        {"", "<model name=\"C\"/>", "count", "", "a share goes to C without an output"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Context *cx = fresh();
        family_check_allocations(
            cx, family_in(cx, fans(format(PLANT, CASES[i][0], CASES[i][1], CASES[i][2], CASES[i][3]))));
        EXPECT(cx->warnings == (CASES[i][4] != NULL), "%zu: %s", i, said(cx));
        expect_holds(said(cx), CASES[i][4] ? CASES[i][4] : "");
        const Assessment *b = assessed(resolved(
            fans(format(PLANT, CASES[i][0], CASES[i][1], CASES[i][2], CASES[i][3])), *CASES[i][3] ? "A" : "B"));
        bool found = false;
        EACH(const Finding, finding, b->findings)
            found = found || text_equal(finding->rule, "allocation-unbalanced");
        EXPECT(found == (CASES[i][4] != NULL), "case %zu: the model's own study says otherwise", i);
    }
    Context *cx = fresh();
    family_check_allocations(
        cx, family_in(cx, fans("<models><model name=\"A\"/><model name=\"B\"/></models><use><process>"
                               "<allocation own=\"600\" total=\"1000\"/></process></use>")));
    expect_holds(said(cx), "already add up to 120%");
}

/* Of 40 outputs of 10 products at 1 kg, M7 makes its own 3 kg. So it takes 30 ÷ 420 where the others take 10 ÷ 400
 * each, and 4,200 kWh become 300 + 39 × 105 = 4,395. */
static void many_outputs_are_summed_for_each_model(void **state)
{
    Buffer models = {.arena = fresh()->arena}, outputs = {.arena = models.arena};
    for (int i = 0; i < 40; i++) {
        buffer_format(&models, "<model name='M%d'>%s</model>", i,
                      i == 7 ? "<set target='M7' attribute='value' value='3 kg'/>" : "");
        buffer_format(&outputs, "<output name='M%d' count='10' value='1 kg'/>", i);
    }
    Context *cx = fresh();
    family_check_allocations(
        cx, family_in(cx, fans(format("<models>%s</models><manufacturing><process name='plant'>"
                                      "<allocation basis='mass'>%s</allocation><electricity amount='4200 kWh'/>"
                                      "</process></manufacturing>",
                                      buffer_text(&models), buffer_text(&outputs)))));
    expect_holds(said(cx), "adds up to 4395 kWh");
}

static void a_model_may_change_only_its_own_share(void **state)
{
    static const char *const CASES[][2] = {
        {"target='heat' attribute='amount' value='5 GJ'", "the model B changes steam"},
        {"target='allocation' attribute='total' value='2000'", "the model B changes total"},
        {"target='heat' attribute='amount' value='9000 MJ'", NULL},
        {"target='allocation' attribute='own' value='2'", NULL}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const char *xml =
            fans(format("<models><model name='A'/><model name='B'><set %s/></model></models><use><process>"
                        "<allocation own='1' total='1000'/><heat name='steam' amount='9 GJ'/></process></use>",
                        CASES[i][0]));
        Context *cx = fresh();
        family_check_allocations(cx, family_in(cx, xml));
        assert_int_equal(cx->warnings, CASES[i][1] != NULL);
        expect_holds(said(cx), CASES[i][1] ? CASES[i][1] : "");
        assert_int_equal(strstr(resolved(xml, "B"), "unbalanced") != NULL, CASES[i][1] != NULL);
    }
}

static void a_value_set_twice_is_warned_of(void **state)
{
    Context *cx = fresh();
    family_in(cx, fans("<models><model name='A'><set target='product' attribute='net-mass' value='1 kg'/>"
                       "<set target='product' attribute='net-mass' value='2 kg'/></model></models>"));
    expect_holds(said(cx), "sets net-mass of product twice");
}

static void another_models_output_is_doubted(void **state)
{
    static const struct {
        const char *marked, *other;
        bool doubted;
    } CASES[] = {{"FS-40", "FS-35", false},      {"fs-40 落地扇", "FS-35", false}, {"落地扇", "台扇", false},
                 {"FS-35", "FS-40", true},       {"FS-400", "台扇", true},         {"台扇", "FS-40", true},
                 {"台扇", "落地扇 FS-40", true}, {"16 寸落地扇", "台扇", false}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const Assessment *study = assessed(fans(format(
            "<product model=\"FS-40\"/><manufacturing><process><allocation basis=\"mass\">"
            "<output name=\"%s\" count=\"9\" value=\"1 kg\" this=\"true\"/><output name=\"%s\" count=\"9\" value=\"2 kg\"/>"
            "</allocation><heat amount=\"1 GJ\"/></process></manufacturing>",
            CASES[i].marked, CASES[i].other)));
        bool doubted = false;
        EACH(const Finding, finding, study->findings)
            doubted = doubted || text_equal(finding->rule, "allocation-model");
        EXPECT(doubted == CASES[i].doubted, "%s beside %s", CASES[i].marked, CASES[i].other);
    }
}

static void a_row_of_the_sheet_is_a_model(void **state)
{
    Context *cx = fresh();
    const char *xml =
        workbook_import(cx, "t.xlsx",
                        book_of(with_general("fan", "# Models\nModel|Report number|Motor：footprint|Gross mass/g\n"
                                                    "A|N1|4 kgCO2e|5100\nB|N2|/\n"
                                                    "# B.2 Components\nComponent|Count|Footprint|For models\n"
                                                    "Motor|1|5 kgCO2e\nRemote|2|1 kgCO2e|B"),
                                ""),
                        standards_dialects());
    EXPECT(xml && !cx->diagnostics.count, "%s", said_at(cx));
    expect_holds(resolved(xml, "A"), "gross-mass=\"5100 g\"");
    expect_close(assessed(resolved(xml, "A"))->ledger->total, 4, "A");
    expect_close(assessed(resolved(xml, "B"))->ledger->total, 7, "B");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(many_outputs_are_summed_for_each_model),
        cmocka_unit_test(a_model_may_change_only_its_own_share),
        cmocka_unit_test(a_value_set_twice_is_warned_of),
        cmocka_unit_test(each_model_equals_its_study_written_alone),
        cmocka_unit_test(a_model_shows_nothing_of_the_others),
        cmocka_unit_test(faults_of_a_family_are_reported_at_their_lines),
        cmocka_unit_test(what_is_allocated_must_add_up),
        cmocka_unit_test(another_models_output_is_doubted),
        cmocka_unit_test(a_row_of_the_sheet_is_a_model),
    };
    return RUN(tests);
}
