/* standard.xml and its formulas, through small standards of the user's own. */
#include "support/support.h"

#include "app/standard_xsd.h"
#include "study/definition/grammar.h"
#include "study/standards/functions.h"
#include "study/standards/own.h"

#include <libxml/xmlschemas.h>

#define WORDS "[title.toy]\nen  Toys\n[element.play]\nen  Play\n[requirement.tested.toy]\nen  It is tested\n"
#define PERSON "<row id='tested' clause='1' rule='by-person' reads='play'/>"

/* `steps` stands on line 2, and `rows` on line 3. */
static const char *toy(const char *steps, const char *rows)
{
    return format(
        "<standard version='1' name='toy'><elements>"
        "<element tag='play' in='use' stage='use' traits='line whole-life container'>"
        "<attribute name='power' type='quantity' units='W'/><attribute name='share' type='ratio'/>"
        "<attribute name='mode' type='choice' choices='quiet loud'/><attribute name='amount' type='quantity'/>"
        "<attribute name='factor' type='factor'/></element>"
        "<element tag='spell' in='play'><attribute name='hours' type='quantity' units='h'/></element>"
        "</elements><defaults life='2 a'/><line element='play'>\n%s</line>"
        "<requirements emission-base='total' mass-base='product'>\n%s</requirements></standard>",
        steps, rows);
}

static Context *with_standard(const char *definition, const char *words)
{
    Context *cx = fresh();
    Catalogue *catalogue = catalogue_builtin(cx->arena);
    cx->catalogue = catalogue;
    Bundle files = {0};
    PUSH(cx->arena, files, (Member){DEFINITION_FILE, bytes_of(definition)});
    PUSH(cx->arena, files, (Member){OWN_WORDS, bytes_of(words)});
    PUSH(cx->arena, files, (Member){"templates/report.md", bytes_of("text")});
    own_standard_add(cx, catalogue, "toy", files);
    return cx;
}

static const char *energy(const char *formula)
{
    return toy(format("<use-energy value=\"%s\" per='life' number='1'/>", formula), PERSON);
}

/* `play` is the line's attributes and children. NULL after an error in the study. */
static const Ledger *computed(Context *cx, const char *play)
{
    EXPECT(!cx->errors, "%s", said(cx));
    const char *xml = inventory("toy", "", "", format("<use><play factor='0.5 kgCO2e/kWh' %s</play></use>", play));
    const Inventory *read = inventory_parse(cx, "t.xml", bytes_of(xml), standards_known(cx->catalogue));
    return ledger_compute(cx, read, standard_of(read->dialect), library());
}

static void a_formula_prints_what_it_computes(void **state)
{
    static const struct {
        const char *formula, *working;
        double kwh;
    } CASES[] = {
        {"power * 10 h", "200 W × 10 h", 2},
        {"power * 30 min + 1 kWh", "(200 W × 30 min + 1 kWh)", 1.1},
        {"5 kWh - 2 kWh - 1 kWh", "(5 kWh − 2 kWh − 1 kWh)", 2},
        {"5 kWh - (2 kWh - 1 kWh)", "(5 kWh − (2 kWh − 1 kWh))", 4},
        {"power * [24 h - 4 h] * (1 - share)", "200 W × [24 h − 4 h] × (1 − 25%)", 3},
        {"12 kWh / 2 / 3", "12 kWh ÷ 2 ÷ 3", 2},
        {"12 kWh / (2 * share)", "12 kWh ÷ (2 × 25%)", 24},
        {"（power × ３０ min ＋ 1 kWh）÷　2", "(200 W × 30 min + 1 kWh) ÷ 2", 0.55},
        {"if（given（mode）and mode ＝ ‘loud’，1 kWh，2 kWh）", "2 kWh", 2},
        {"3.6 MJ * 50%", "3.6 MJ × 50%", 0.5},
        {"sum(spell, power * hours)", "(200 W × 1 h + 200 W × 4 h)", 1},
        {"power * sum(spell, hours)", "200 W × (1 h + 4 h)", 1},
        {"if(given(share), 1 kWh, 2 kWh)", "1 kWh", 1},
        {"if(given(amount) or given(mode) and mode = 'loud', 1 kWh, 2 kWh)", "2 kWh", 2},
        {"if(power >= 0.2 kW and not power > 200 W and share != 0, 1 kWh, 2 kWh)", "1 kWh", 1},
        {"if(power &lt; 0.2 kW, 1 kWh, 2 kWh)", "2 kWh", 2},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Context *cx = with_standard(energy(CASES[i].formula), WORDS);
        const Ledger *ledger = computed(cx, "power='200 W' share='25%'><spell hours='1 h'/><spell hours='4 h'/>");
        EXPECT(ledger, "%s: %s", CASES[i].formula, said(cx));
        assert_string_equal(ledger->entries.items[0]->activity.text.in[LANG_EN], CASES[i].working);
        expect_close(ledger->total, CASES[i].kwh * 0.5, CASES[i].formula);
    }
}

static void a_name_keeps_its_working_unless_it_has_a_unit(void **state)
{
    const Ledger *ledger = computed(with_standard(toy("<let name='a' value='1 kWh + 2 kWh'/>"
                                                      "<let name='b' value='1 + 1' unit='%'/>"
                                                      "<use-energy value='a / b' per='year' number='1'/>",
                                                      PERSON),
                                                  WORDS),
                                    ">");
    assert_string_equal(ledger->entries.items[0]->activity.text.in[LANG_EN], "(1 kWh + 2 kWh) ÷ 200% × 2 a");
    assert_true(ledger->entries.items[0]->activity.lifelong);
    expect_close(ledger->total, 1.5, "total");
}

static void a_formula_without_a_value_is_never_zero(void **state)
{
    const char *const CASES[][2] = {
        {energy("power * 1 h"), "<play> needs power here"},
        {energy("if(power > 1 W, 1 kWh, 2 kWh)"), "<play> needs power here"},
        {energy("if(mode = 'loud', 1 kWh, 2 kWh)"), "<play> needs mode here"},
        {energy("1 kWh / share"), "divides by zero"},
        {energy("1 kWh - 2 kWh"), "less than zero: (1 kWh − 2 kWh)"},
        {energy("1 W * sum(spell, hours)"), "<play> needs at least one <spell>"},
        {toy("<post when='power > 1 W' value='1 kWh' per='life'/><post value='1 kWh' per='life'/>", PERSON),
         "<play> needs power here"},
        {toy("<post when='given(power)' value='1 kWh' per='life'/>", PERSON),
         "none of the standard's formulas applies"},
        {toy("<post value='1 kg' per='life'/>", PERSON), "per kWh"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Context *cx = with_standard(CASES[i][0], WORDS);
        assert_null(computed(cx, "share='0'>"));
        expect_holds(said(cx), CASES[i][1]);
    }
}

static void a_fault_has_its_line_and_a_hint(void **state)
{
    const char *const CASES[][2] = {
        {energy("power * 10"), "2: the dimensions differ: kW and kWh (a constant needs its unit"},
        {energy("1 kWh + 1 h"), "2: the dimensions differ: kWh and h"},
        {energy("powre * 1 h"), "2: powre in the formula means nothing here (did you mean power?)"},
        {energy("1 kWh * study.life"), "2: study.life in the formula means nothing here"},
        {energy("1 kWh * (2"), "2: the formula ends too soon"},
        {energy("1 kWh ^ 2"), "2: the formula cannot be read from here on: ^ 2"},
        {energy("1 kWhh"), "2: \"1 kWhh\" in the formula is no quantity"},
        {energy("amount + 1 kWh"), "2: an attribute of no fixed dimension"},
        {energy("if(mode = 'lound', 1 kWh, 2 kWh)"), "2: \"lound\" cannot stand here (write one of: quiet loud)"},
        {energy("if(power, 1 kWh, 2 kWh)"), "2: a condition is needed here, but the formula gives a figure"},
        {energy("max(1 kWh, 2 kWh)"), "2: there is no function called max"},
        {energy("sum(product, 1 kWh)"), "2: <product> does not stand in <play>"},
        {energy("(((((((((((((((((((((1 kWh)))))))))))))))))))))"), "2: the formula is too long or too deep"},
        {toy("<post value='1 kWh'/>", PERSON), "2: this formula does not say whether it is for a year"},
        {toy("<let name='hours' value='1 h'/><post value='sum(spell, power * hours)' per='life'/>", PERSON),
         "2: hours is both the name of a <let> and an attribute of <spell>"},
        {toy("", "<row id='tested' clause='1'><each element='excluded'/><verdict is='met'/></row>"),
         "3: excluded is no line"},
        {toy("",
             "<row id='tested' clause='1'><each element='play'><each element='spec'/></each><verdict is='met'/></row>"),
         "3: <spec> does not stand in <play>"},
        {toy("<post valeu='1'/>", PERSON), "2: <post> has no attribute valeu (did you mean value?)"},
        {toy("<psot value='1'/>", PERSON), "2: <psot> is not an element of <line> (did you mean post?)"},
        {toy("<verdict is='met'/>", PERSON), "2: <verdict> cannot stand in this block"},
        {toy("<let name='power' value='1'/>", PERSON), "2: the name power is taken"},
        {toy("<refuse say='too-loud'/>", PERSON), "2: there are no words for [too-loud] (add [too-loud.toy]"},
        {toy("", "<row id='tested' clause='1' rule='cutof-item'/>"), "3: there is no rule called cutof-item"},
        {toy("", "<row id='tested' clause='1' rule='stated' reads='play'/>"), "3: play is none of the inventory's"},
        {toy("", "<row id='tested' clause='1'><verdict when='true' is='met'/></row>"), "3: this row might have no"},
        {toy("", "<row id='tested' clause='1'><verdict when='mentions.steam' is='met'/><verdict is='met'/></row>"),
         "3: mentions.steam in the formula means nothing here"},
        {toy("<refuse when='class.big' say='title'/>", PERSON), "2: class.big in the formula means nothing here"},
        {"<standard version='1' name='toy'><classes attribute='type' reason='title'><class name='big' of='huge'/></classes></standard>",
         "\"huge\" cannot stand here"},
        {"<standard version='1' name='toy'><classes attribute='type' reason='title'><class name='big'/></classes></standard>",
         "either values"},
        {"<standard version='1' name='toy'><classes attribute='tpye' reason='title'/></standard>",
         "no attribute tpye"},
        {toy("", PERSON PERSON), "3: the name tested is taken"},
        {toy("", ""), "this standard has no requirement"},
        {"<standard version='1' name='fan'/>", "a standard of your own cannot have it"},
        {"<standard version='1' name='statement'/>", "a standard of your own cannot have it"},
        {"<standard version='1' name='../toy'/>", "cannot be used as a name"},
        {"<standard version='1' name='toy'><elements><element tag='play' in='use' traits='line'/></elements></standard>",
         "no formula counts <play>"},
        {"<standard version='1' name='toy' functions='refrigeration'><requirements emission-base='total' "
         "mass-base='product'><row id='tested' clause='1' rule='by-method'/></requirements></standard>",
         "the functions of refrigeration need <refrigerant> as it was"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++)
        expect_holds(said(with_standard(CASES[i][0], WORDS)), CASES[i][1]);
}

/* A standard with only these elements, and a study under it whose factory has that line. */
static const Ledger *computed_with(Context **cx, const char *elements, const char *line)
{
    *cx = with_standard(format("<standard version='1' name='toy'><elements>%s</elements>"
                               "<requirements emission-base='total' mass-base='product'>"
                               "<row id='tested' clause='1' rule='by-method'/></requirements></standard>",
                               elements),
                        WORDS "[stated.solar.toy]\nen  less solar power\n");
    const char *xml = inventory("toy", "", "", format("<manufacturing>%s</manufacturing>", line));
    const Inventory *read =
        (*cx)->errors ? NULL : inventory_parse(*cx, "t.xml", bytes_of(xml), standards_known((*cx)->catalogue));
    return read ? ledger_compute(*cx, read, standard_of(read->dialect), library()) : NULL;
}

#define ADDED(tag, name, more) "<element tag='" tag "'><attribute name='" name "' " more "/></element>"
#define KWH "type='quantity' units='kWh' "

static void an_attribute_is_deducted_by_its_trait_and_not_by_its_name(void **state)
{
    Context *cx;
    const Ledger *ledger = computed_with(&cx, ADDED("electricity", "solar", KWH "traits='deducted'"),
                                         "<electricity amount='10 kWh' solar='4 kWh' factor='0.5 kgCO2e/kWh'/>");
    expect_close(ledger->total, 3, "deducted");
    assert_string_equal(deduction_label(cx, ledger, "solar").in[LANG_EN], "less solar power");
    ledger = computed_with(&cx, ADDED("electricity", "green", KWH),
                           "<electricity amount='10 kWh' green='4 kWh' factor='0.5 kgCO2e/kWh'/>");
    expect_close(ledger->total, 5, "not deducted");

    const char *const FAULTS[][3] = {
        {ADDED("heat", "solar", "type='quantity' traits='deducted'"),
         "<heat amount='1 GJ' solar='1 kg' factor='1 kgCO2e/GJ'/>", "1 kg"},
        {ADDED("fuel", "solar", KWH "traits='deducted'"), "", "traits=\"deducted\" has no meaning here"},
        {ADDED("heat", "wind", KWH "traits='deducted'"), "", "add [stated.wind.toy]"},
        {ADDED("electricity", "exported", KWH), "", "exported needs traits=\"deducted\""},
        {ADDED("product", "label", "type='text' source-of='liftime'"), "", "liftime"},
    };
    for (size_t i = 0; i < COUNT_OF(FAULTS); i++) {
        assert_null(computed_with(&cx, FAULTS[i][0], FAULTS[i][1]));
        expect_holds(said(cx), FAULTS[i][2]);
    }
}

static void its_words_change_nothing_of_another_standard(void **state)
{
    expect_holds(said(with_standard(energy("1 kWh"), WORDS "[title.fan]\nen  Other\n")),
                 "7: the entry [title.fan] is not this standard's");
    const Context *cx = with_standard(energy("1 kWh"), WORDS "[element.material]\nen  Other\n");
    assert_string_equal(word(cx, "element.material").in[LANG_EN], "Material");
}

static void a_row_that_lacks_its_figure_is_undecided(void **state)
{
    static const struct {
        const char *play;
        Verdict verdict;
    } CASES[] = {{"power='5 W'>", VERDICT_MET}, {"power='50 W'>", VERDICT_NOT_MET}, {">", VERDICT_UNDECIDED}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Context *cx = with_standard(toy("<post value='1 kWh' per='life'/>",
                                        "<row id='tested' clause='1'><each element='play'>"
                                        "<verdict when='power > 10 W' is='not-met' say='title'/><verdict is='met'/>"
                                        "</each><verdict is='not-applicable'/></row>"),
                                    WORDS);
        assert_int_equal(assessment_make(cx, computed(cx, CASES[i].play))->conformance.items[0].verdict,
                         CASES[i].verdict);
    }
}

static Verdict verdict_of(const char *steps, const char *play)
{
    Context *cx =
        with_standard(toy("<post value='1 kWh' per='life'/>",
                          format("<row id='tested' clause='1'>%s<verdict is='not-applicable'/></row>", steps)),
                      WORDS);
    return assessment_make(cx, computed(cx, play))->conformance.items[0].verdict;
}

#define FAILS_IF(condition) "<verdict when=\"" condition "\" is='not-met' say='title'/><verdict is='met'/>"

static void a_row_that_lacks_its_choice_is_undecided(void **state)
{
    const char *steps = "<each element='play'>" FAILS_IF("mode = 'loud'") "</each>";
    assert_int_equal(verdict_of(steps, "mode='quiet'>"), VERDICT_MET);
    assert_int_equal(verdict_of(steps, "mode='loud'>"), VERDICT_NOT_MET);
    assert_int_equal(verdict_of(steps, ">"), VERDICT_UNDECIDED);
}

static void a_row_judges_each_child(void **state)
{
    const char *const STEPS[] = {
        "<each element='spell'>" FAILS_IF("hours > 3 h") "</each>",
        "<each element='play'><each element='spell'>" FAILS_IF("power * hours > 3 kWh") "</each></each>"};
    for (size_t i = 0; i < COUNT_OF(STEPS); i++) {
        assert_int_equal(verdict_of(STEPS[i], "power='1 kW'><spell hours='1 h'/><spell hours='3 h'/>"),
                         VERDICT_MET);
        assert_int_equal(verdict_of(STEPS[i], "power='1 kW'><spell hours='4 h'/><spell hours='1 h'/>"),
                         VERDICT_NOT_MET);
        assert_int_equal(verdict_of(STEPS[i], "power='1 kW'>"), VERDICT_NOT_APPLICABLE);
    }
}

static void a_row_cannot_print_the_words_of_another_check(void **state)
{
    static const struct {
        const char *parameters, *row, *words;
        bool fits;
    } CASES[] = {
        {"emission-base='to-gate'", "id='cutoff-item' rule='cutoff-item'>", "", true},
        {"emission-base='total'", "id='cutoff-item' rule='cutoff-item'>", "", false},
        {"emission-base='total'", "id='cutoff-item' rule='cutoff-item'>",
         "[requirement.cutoff-item.toy]\nen  1% of the total\n", true},
        {"emission-base='own-stage'", "id='cutoff-item' rule='cutoff-item'>",
         "[requirement.cutoff-item.toy]\nen  No exclusion is above 1% of all emissions\n", false},
        {"emission-base='to-gate'", "id='cutoff-total' rule='cutoff-item'>", "", false},
        {"emission-base='to-gate'", "id='cutoff-total'><verdict is='met'/>", "", false},
        {"emission-base='total'", "id='cutoff-total' rule='by-person' reads='excluded'>", "", true},
        {"emission-base='total'", "id='data-period' rule='data-period'>", "", true},
        {"emission-base='total' young-months='6'", "id='data-period' rule='data-period'>", "", false},
        {"emission-base='total'", "id='use-model' rule='use-model' element='fuel'>", "", false},
        {"emission-base='total'", "id='limitations' rule='stated' reads='tracking'>", "", false},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const Context *cx =
            with_standard(format("<standard version='1' name='toy'><requirements mass-base='product' %s>"
                                 "<row clause='1' %s</row></requirements></standard>",
                                 CASES[i].parameters, CASES[i].row),
                          format("[title.toy]\nen  Toys\n%s", CASES[i].words));
        EXPECT(CASES[i].fits ? !cx->errors : strstr(said(cx), "not what this row checks") != NULL, "%zu: %s", i,
               said(cx));
    }
}

static void a_number_may_have_a_unit_that_is_never_converted(void **state)
{
    Context *cx;
    const char *elements = ADDED("electricity", "warmth", "type='number' units='℃'");
    const Ledger *ledger =
        computed_with(&cx, elements, "<electricity amount='1 kWh' warmth='40 °C' factor='1 kgCO2e/kWh'/>");
    expect_close(node_quantity(ledger->items.items[0]->node, "warmth")->value, 40, "warmth");
    assert_null(
        computed_with(&cx, elements, "<electricity amount='1 kWh' warmth='104 °F' factor='1 kgCO2e/kWh'/>"));
}

static void ignore_error(void *context, const char *pattern, ...)
{
}

static bool xsd_admits(const char *xml)
{
    const char *xsd = app_standard_xsd(fresh());
    xmlSchemaParserCtxt *parser = xmlSchemaNewMemParserCtxt(xsd, (int)strlen(xsd));
    xmlSchema *schema = xmlSchemaParse(parser);
    assert_non_null(schema);
    xmlSchemaValidCtxt *validator = xmlSchemaNewValidCtxt(schema);
    xmlSchemaSetValidErrors(validator, ignore_error, ignore_error, NULL);
    xmlDoc *doc = xmlReadMemory(xml, (int)strlen(xml), NULL, NULL, XML_PARSE_NONET);
    const bool valid = doc && xmlSchemaValidateDoc(validator, doc) == 0;
    xmlFreeDoc(doc);
    xmlSchemaFreeValidCtxt(validator);
    xmlSchemaFree(schema);
    xmlSchemaFreeParserCtxt(parser);
    return valid;
}

static void the_built_in_definitions_have_their_words_and_fit_the_xsd(void **state)
{
    const Dialects dialects = standards_dialects();
    for (size_t i = 0; i < dialects.count; i++) {
        Context *cx = fresh();
        const char *path = format("standards/%s/" DEFINITION_FILE, dialects.items[i]->id);
        Definition *definition = definition_open(cx, path, bytes_of(read_text(path)));
        EXPECT(definition && definition_complete(cx, definition, (DefinitionSetting){NAMED_FUNCTIONS, true}),
               "%s: %s", path, said(cx));
        EXPECT(xsd_admits(read_text(path)), "%s", path);
    }
    assert_false(xsd_admits(toy("<post/>", PERSON)));
}

static void the_grammar_names_flows_and_verdicts_in_their_order(void **state)
{
    const Strings flows = text_split(fresh()->arena, GRAMMAR_FLOWS, ' '),
                  verdicts = text_split(fresh()->arena, GRAMMAR_VERDICTS, ' ');
    assert_int_equal(flows.count, FLOW_COUNT);
    for (size_t i = 0; i < flows.count; i++)
        assert_string_equal(flows.items[i], flow_name((Flow)i));
    for (size_t i = 0; i < verdicts.count; i++)
        assert_string_equal(verdicts.items[i], verdict_name((Verdict)i));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_formula_prints_what_it_computes),
        cmocka_unit_test(a_name_keeps_its_working_unless_it_has_a_unit),
        cmocka_unit_test(a_formula_without_a_value_is_never_zero),
        cmocka_unit_test(a_fault_has_its_line_and_a_hint),
        cmocka_unit_test(an_attribute_is_deducted_by_its_trait_and_not_by_its_name),
        cmocka_unit_test(its_words_change_nothing_of_another_standard),
        cmocka_unit_test(a_row_that_lacks_its_figure_is_undecided),
        cmocka_unit_test(a_row_that_lacks_its_choice_is_undecided),
        cmocka_unit_test(a_row_judges_each_child),
        cmocka_unit_test(a_row_cannot_print_the_words_of_another_check),
        cmocka_unit_test(a_number_may_have_a_unit_that_is_never_converted),
        cmocka_unit_test(the_built_in_definitions_have_their_words_and_fit_the_xsd),
        cmocka_unit_test(the_grammar_names_flows_and_verdicts_in_their_order),
    };
    return RUN(tests);
}
