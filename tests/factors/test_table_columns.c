/* Every table here is invented. Those in a publisher's layout have its headings and none of its rows. */
#include "support/support.h"
#include "support/trips.h"

#include "study/factors/candidates.h"

#include <math.h>

#define DESNZ                                                                                                      \
    "ID,Scope,Level 1,Level 2,Level 3,Level 4,Column Text,UOM,GHG/Unit,GHG Conversion Factor 2030\n"               \
    "钢板,Scope 3,Material use,Metal,Sample,,Primary,tonnes,kg CO2e,2500\n"                                      \
    "1_2,Scope 3,Material use,Metal,Sample,,Primary,tonnes,kg CO2e of CO2 per unit,2400\n"                         \
    "1_3,Scope 1,Cars,Small,,,,miles,kg CO2e,0.2\n"
#define BASE_CARBONE                                                                                                     \
    "Type Ligne,Identifiant de l'élément,Type de l'élément,Statut de l'élément,Nom base français,"                \
    "Nom base anglais,Nom attribut français,Nom attribut anglais,Nom frontière français,Nom frontière anglais,"      \
    "Unité français,Période de validité,Total poste non décomposé,CO2f\n"                                          \
    "Poste,钢板,Facteur d'émission,Valide générique,Tôle,Sheet,,,neuf,new,kgCO2e/tonne,Année 2020,900,800\n"      \
    "Elément,钢板,Facteur d'émission,Valide générique,Tôle,Sheet,,,neuf,new,kgCO2e/tonne,Année 2020,2500,2400\n" \
    "Elément,7,Facteur d'émission,Archivé,Tôle,Sheet,,,neuf,new,kgCO2e/tonne,2015,3100,3000\n"
#define OEKOBAUDAT                                                                                                 \
    "UUID;Name (de);Name (en);Gueltig bis;Bezugsgroesse;Bezugseinheit;Modul;GWP;GWPtotal (A2);GWPfossil (A2)\n"    \
    "钢板;Blech;Sheet;2022;1000;kg;C4;7;;\n"                                                                     \
    "钢板;Blech;Sheet;2022;1000;kg;A1;2000;;\n"                                                                  \
    "钢板;Blech;Sheet;2022;1000;kg;A2;100;;\n"                                                                   \
    "钢板;Blech;Sheet;2022;1000;kg;A3;400;;\n"                                                                   \
    "b;Rohr;Pipe;2022;1;m;A1;;1;0.9\n"                                                                             \
    "b;Rohr;Pipe;2022;1;m;A1-A3;;3;2.9\n"                                                                          \
    "c;Abriss;Demolition;2022;1;m3;C1;4;;\n"

/* Each gives 2.5 kgCO2e/kg for 钢板, which is also the name of a library row with another value. */
static const char *const TABLES[] = {
    "Name,Declared amount,Declared unit,Footprint (kgCO2e)\n钢板,4,kg,10\n",
    "Name,Amount,Unit,Result (kg CO2 eq.),Dataset\n钢板,4,kg,10,An invented dataset\n",
    "Name,Amount (t),Result,Result unit\n钢板,0.004,10,kg-CO2e\n",
    "id,name,value,unit,aliases\nours,板,2.5,kgCO2e/kg,钢板\n",
    "编号,名称,排放因子,排放因子单位,序号,内部号\nK1,钢板,2500,kgCO2当量/1000 kg,1,1007\n",
    "产品名称,功能单位,碳足迹(kgCO2e)\n钢板,1吨,2500\n",
    "产品名称,声明单位,碳足迹(kgCO2e)\n钢板,每 4 kg,10\n",
    "名称,数值\n钢板,10 kgCO2e/4 kg\n",
    "名称,因子(kgCO2e/kg),单位\n钢板,2500,kgCO2e/t\n",
    "名称,数量,单位,因子(kgCO2e/kg)\n钢板,12,kg,2.5\n",
    "名称,排放因子,单位,GWP\n钢板,2.5,kgCO2e/kg,1\n",
    "factor_id,factor_value,factor_unit,method\n钢板,2.5,kgCO2e/kg,activity\n铜,9,kgCO2e/kg,activity\n",
    "name,UOM,GHG/Unit,Factor\n钢板,tonnes,kg CO2e,2500\n",
    "Activity Name,Reference Product Unit,GWP-fossil (kg CO2-Eq),GWP100 (kg CO2-Eq),Acidification\n"
    "钢板,kg,2.4,2.5,0.01\n",
    "Name,Impact category,Result,Unit,Per\n钢板,GWP-fossil,2.4,kg CO2 eq,kg\n钢板,GWP-total,2.5,kg CO2 eq,kg\n",
    "Name,Unit,A1 (kgCO2e),A2 (kgCO2e),A3 (kgCO2e),C4 (kgCO2e)\n钢板,kg,2,0.1,0.4,9\n",
    "Name,Unit,A1 (kgCO2e),A1-A3 (kgCO2e),D (kgCO2e)\n钢板,kg,2,2.5,-1\n",
    "名称,模块,数值,单位\n钢板,C4,9,kgCO2e/kg\n钢板,A1-A3,2.5,kgCO2e/kg\n",
    "名称,状态,数值,单位\n钢板,已作废,9,kgCO2e/kg\n钢板,有效,2.5,kgCO2e/kg\n",
    DESNZ,
    BASE_CARBONE,
    OEKOBAUDAT,
};

static const Library *load(Context *cx, const char *csv, const char *maps)
{
    Strings paths = {0};
    PUSH(cx->arena, paths, write_scratch("table.csv", csv));
    return library_load_mapped(cx, paths, *maps ? text_split(cx->arena, maps, '|') : (Strings){0});
}

/* The footprint of 1 kg of 钢板, or NAN where the table or the line is refused. */
static double figure_of(Context *cx, const char *csv, const char *maps)
{
    const Library *own = load(cx, csv, maps);
    const char *xml =
        inventory("fan", "", "", "<raw-materials><material amount='1 kg' factor='钢板'/></raw-materials>");
    const Assessment *study = own ? assess_with(cx, xml, own) : NULL;
    return study ? study->ledger->total : NAN;
}

static void each_table_gives_its_whole_figure_for_one_unit(void **state)
{
    for (size_t i = 0; i < COUNT_OF(TABLES); i++) {
        Context *cx = fresh();
        const double figure = figure_of(cx, TABLES[i], "");
        expect_close(figure, 2.5, format("%s%s", TABLES[i], said(cx)));
    }
}

static void a_renamed_column_gives_the_same_figure_or_a_refusal(void **state)
{
    size_t same = 0, refused = 0;
    for (size_t i = 0; i < COUNT_OF(TABLES); i++)
        for (const char *table = TABLES[i], *heading = table; heading == table || heading[-1] != '\n';) {
            const char *end = heading + strcspn(heading, ",;\n");
            const char *renamed = format("%.*sxyzzy%s", (int)(heading - table), table, end);
            Context *cx = fresh();
            const double figure = figure_of(cx, renamed, "");
            if (isnan(figure))
                EXPECT(cx->errors, "%s", renamed);
            else
                expect_close(figure, 2.5, renamed);
            *(isnan(figure) ? &refused : &same) += 1;
            heading = end + 1;
        }
    assert_true(same > 10 && refused > 50);
}

static void a_refusal_names_the_column_and_a_map_answers_it(void **state)
{
    static const char *const CASES[][3] = {
        {"Name,Basismenge,Unit,Footprint (kgCO2e)\n钢板,4,kg,10\n", "--factor-map 'Basismenge=amount'",
         "Basismenge=amount"},
        {"Name,Rank,Unit,Footprint (kgCO2e)\n钢板,4,kg,2.5\n", "--factor-map 'Rank=none'", "#2=none"},
        {"名称,数量,单位,排放因子(kgCO2e)\n钢板,4,kg,10\n", "the column \"数量\"", "数量=数量"},
        {"Stoff,Wert,Je\n钢板,10,4\n", "were not read: Stoff, Wert, Je",
         "Stoff=名称|Wert=value/kgCO2e|Je=amount/kg"},
        {"钢,9,kgCO2e/kg,activity\n钢板,2.5,kgCO2e/kg,activity\n", "header needs", NULL},
        {"id,Stoff,value\nx,钢板,2.5 kgCO2e/kg\n", "'Stoff=name'", "Stoff=name"},
        {"名称,环节,数值\n钢板,A1,2 kgCO2e/kg\n", "'环节=module'", NULL},
        {"名称,数值,排放因子,单位\n钢板,1,2.5,kgCO2e/kg\n", "could be the factors' values", "排放因子=value"},
        {"Name,Declared amount,Value,Unit\n钢板,4,10,kgCO2e/kg\n", "do not tell which amount", NULL},
        {"Name,Declared amount,Unit,Footprint (kgCO2e)\n钢板,,kg,10\n", "do not tell which amount", NULL},
        {"Name,Declared amount,Unit,Footprint (kgCO2e)\n钢板,4,,10\n", "do not tell which amount", NULL},
        {"Name,Unit,GWP100 per tonne (kgCO2e)\n钢板,kg,2500\n", "were not read: GWP100 per tonne", NULL},
        {"名称,模块,数值\n钢板,A1,2 kgCO2e/kg\n钢板,A3,1 kgCO2e/kg\n", "no figure for A1-A3", NULL},
        {"名称,气体,数值\n钢板,CH4,2 kgCO2e/kg\n", "\"CH4\" alone", NULL},
        {"名称,状态,数值\n钢板,archived,2 kgCO2e/kg\n", "it is archived", NULL},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Context *cx = fresh();
        EXPECT(isnan(figure_of(cx, CASES[i][0], "")), "%s", CASES[i][0]);
        expect_holds(said(cx), CASES[i][1]);
        if (CASES[i][2])
            expect_close(figure_of(fresh(), CASES[i][0], CASES[i][2]), 2.5, CASES[i][2]);
    }
    Context *cx = fresh();
    assert_null(load(cx, TABLES[0], "Nome=name|Name=colour"));
    expect_holds(said(cx), "no factor table has the column that \"Nome=name\"");
    expect_holds(said(cx), "\"Name=colour\" of a factor table's column is not understood");
}

#define RESULTS "Name,Unit,Result (kg CO2 eq)"

static void titles_and_notes_that_contradict_a_row_keep_it_from_use(void **state)
{
    static const char *const REFUSED[][2] = {
        {"All results per 1000 kg\n" RESULTS "\n钢板,kg,2500\n", "says \"All results per 1000 kg\""},
        {"每吨产品的结果\n" RESULTS "\n钢板,kg,2500\n", "says \"每吨产品的结果\""},
        {"单位：kgCO2e/t\n" RESULTS "\n钢板,kg,2500\n", "does not fit the row's amount"},
        {RESULTS "\n铜,kg,4\nPer tonne,,\nMetals,,\n钢板,kg,2500\n", "says \"Per tonne\""},
        {RESULTS ",备注\n钢板,kg,250,按每100kg计\n", "does not fit the row's amount"},
        {"Method:,IPCC 2021 GWP20\n" RESULTS "\n钢板,kg,3\n", "needs GWP100"},
        {RESULTS ",Method\n钢板,kg,3,IPCC 2013 GWP 20a\n", "needs GWP100"},
        {RESULTS "\n铜,kg,4\nStoff,Je,Wert (t CO2e)\n钢板,t,2.5\n", "but the header gives the unit"},
        {RESULTS "\n铜,kg,4\n,,t CO2e\n钢板,t,2.5\n", "but the header gives the unit"},
        {"name;value;unit\n1,2-dichloroethane;1;kgCO2e/kg\n钢板;2,500;kgCO2e/kg\n", "the mark in 2,500"},
        {"name;value;unit\n铜;1,5;kgCO2e/kg\n铝;9.5;kgCO2e/kg\n钢板;2,500;kgCO2e/kg\n", "the mark in 2,500"},
    };
    static const char *const TAKEN[] = {
        "Results per kg or per tonne\n" RESULTS "\n钢板,t,2500\n",
        "Copper t and paper t; 每年更新; 7850 kg/t\n" RESULTS "\n钢板,kg,2.5\n",
        "Per tonne\nName,Value\n钢板,2.5 kgCO2e/kg\n",
        "IPCC GWP 2021\n" RESULTS "\n钢板,kg,2.5\n",
        "Also has GWP20\nName,Unit,GWP100 (kg CO2 eq)\n钢板,kg,2.5\n",
        RESULTS "\n铜,kg,4\n" RESULTS "\n钢板,kg,2.5\n",
        RESULTS "\n铜,kg,4\nName,Unit,Result (t CO2 eq)\n钢板,t,2.5\n",
        RESULTS "\n铜,kg,4\nName,Amount,Result (kg CO2 eq),Unit\n钢板,4,10,kg\n",
        "Name,Amount (kg),Result (kg CO2 eq)\n铜,1,4\nName,Amount (t),Result (kg CO2 eq)\n钢板,1,2500\n",
        "Name;Amount;Unit;Result (kg CO2 eq)\n钢板;4,00E+00;kg;1,00E+01\n",
        "name;value;unit\n铜;1,5;kgCO2e/kg\n钢板;2,500;kgCO2e/kg\n",
    };
    for (size_t i = 0; i < COUNT_OF(REFUSED); i++) {
        Context *cx = fresh();
        EXPECT(isnan(figure_of(cx, REFUSED[i][0], "")), "%s", REFUSED[i][0]);
        expect_holds(said(cx), REFUSED[i][1]);
    }
    for (size_t i = 0; i < COUNT_OF(TAKEN); i++)
        expect_close(figure_of(fresh(), TAKEN[i], ""), 2.5, TAKEN[i]);
}

static void a_database_is_loaded_with_one_line_and_searched(void **state)
{
    Context *cx = fresh();
    const Library *own = load(cx, BASE_CARBONE, "");
    assert_int_equal(cx->diagnostics.count, 1);
    expect_holds(said(cx), "factors loaded: 1. Passed over: 1 archived");
    assert_int_equal(library_find(cx->arena, own, "fan", "Sheet, new").count, 1);
    const char *found = succeed("$CFPRESS factors sheet new --factors $T/table.csv");
    expect_holds(found, "boundary: neuf");
    expect_holds(found, "2020-12-31");

    own = load(cx, OEKOBAUDAT, "");
    expect_close(library_find(cx->arena, own, "fan", "Pipe").items[0]->value->value, 3,
                 "A1-A3 of the later indicators");
    assert_null(library_find(cx->arena, own, "fan", "c").items[0]->value);
}

static void a_report_carries_the_row_as_it_was_read(void **state)
{
    write_scratch(
        "study.xml",
        inventory("fan", "", "", "<raw-materials><material name='m' amount='2 kg' factor='甲'/></raw-materials>"));
    write_scratch(
        "own.csv",
        "名称,声明数量,声明单位,碳足迹(kgCO2e),系统边界,有效期至,成本中心\n甲,4,kg,10,摇篮到大门,2020,机密\n");
    succeed(
        "$CFPRESS report -q $T/study.xml --factors $T/own.csv -o $T/a.pdf; $CFPRESS extract $T/a.pdf -o $T/parts");
    expect_holds(succeed("$CFPRESS calc $T/parts/inventory.xml --factors $T/parts --json"), "\"total\": 5.0");
    expect_lacks(read_text(scratch("parts/factors.json")), "机密");
    shell("$CFPRESS report -q $T/study.xml --factors $T/own.csv --markdown -o $T/a.md");
    const char *pages = shell("tr -d '\\\\' < $T/a.md").out;
    expect_holds(pages, "10 kgCO2e / 4 kg");
    expect_holds(pages, "边界：摇篮到大门");
    expect_holds(pages, "2020-12-31");
}

static void knows_the_spellings_of_units_and_western_text(void **state)
{
    static const struct {
        const char *unit;
        double scale;
    } UNITS[] = {{"kg CO2 eq./kg", 1},     {"kg-CO2e/kg", 1}, {"kgCO2当量/kg", 1}, {"kg CO2-Äq./t", 1e-3},
                 {"kgCO2e/1000 kg", 1e-3}, {"tCO2e/1吨", 1},  {"kg CO₂ eq.", 1},   {"tonnes CO2e/kg", 1e3}};
    Context *cx = fresh();
    Unit unit;
    for (size_t i = 0; i < COUNT_OF(UNITS); i++) {
        EXPECT(unit_parse(cx->arena, UNITS[i].unit, &unit) && unit.dimension.power[BASE_CO2E] == 1, "%s",
               UNITS[i].unit);
        expect_close(unit.scale, UNITS[i].scale, UNITS[i].unit);
    }
    assert_false(unit_parse(cx->arena, "1000 kg", &unit) || unit_parse(cx->arena, "kgCO2e/100 kg", &unit) ||
                 unit_parse(cx->arena, "mgCO2e", &unit));
    /* E9 73 is also a hanzi of GB18030. */
    const Library *own = load(cx, "name,value\nCaf\xE9s,2 kgCO2e/kg\n", "");
    assert_int_equal(library_find(cx->arena, own, "fan", "Cafés").count, 1);
    expect_holds(said(cx), "Windows-1252");
}

static void a_row_of_another_boundary_is_doubted_and_never_offered(void **state)
{
    static const char MATERIAL[] = "<material amount='1 kg' factor='我们的钢板'/>",
                      COMPONENT[] = "<component name='c' count='1' mass='1 kg' factor='我们的钢板'/>",
                      WASTE[] = "<waste amount='1 kg' factor='我们的钢板'/>";
    static const struct {
        const char *heading, *cell, *line;
        bool doubted;
    } CASES[] = {
        {"boundary", "C3", MATERIAL, true},
        {"boundary", "C1-C4", COMPONENT, true},
        {"系统边界", "废弃处置", MATERIAL, true},
        {"Life cycle stage", "End-of-life", MATERIAL, true},
        {"boundary", "Gate-to-gate", MATERIAL, true},
        {"boundary", "A1-A3 + C4", MATERIAL, true},
        {"边界", "从摇篮到坟墓", MATERIAL, true},
        {"boundary", "A4", MATERIAL, true},
        {"kind", "waste", COMPONENT, true},
        {"boundary", "A1-A3", WASTE, true},
        {"boundary", "C3", WASTE, false},
        {"boundary", "A1-A3", MATERIAL, false},
        {"boundary", "Cradle-to-gate, with waste treatment", MATERIAL, false},
        {"边界", "从摇篮到大门", COMPONENT, false},
        {"boundary", "Scope 3", MATERIAL, false},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Context *cx = fresh();
        const Library *own =
            load(cx, format("name,value,%s\n我们的钢板,2 kgCO2e/kg,\"%s\"\n", CASES[i].heading, CASES[i].cell), "");
        const char *stage = CASES[i].line == WASTE ? "manufacturing" : "raw-materials";
        const Assessment *study =
            assess_with(cx, inventory("fan", "", "", format("<%s>%s</%s>", stage, CASES[i].line, stage)), own);
        EXPECT(study && !*findings_of(study, "factor-kind") == !CASES[i].doubted, "%s: %s", CASES[i].cell,
               said(cx));
        const Factors offered = candidates_for(candidate_finder_new(cx, own, NULL), "我们的钢板").rows;
        if (CASES[i].line != WASTE)
            EXPECT((offered.count && offered.items[0]->origin == ORIGIN_FOLDER) == !CASES[i].doubted, "%s",
                   CASES[i].cell);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_table_gives_its_whole_figure_for_one_unit),
        cmocka_unit_test(a_renamed_column_gives_the_same_figure_or_a_refusal),
        cmocka_unit_test(a_refusal_names_the_column_and_a_map_answers_it),
        cmocka_unit_test(titles_and_notes_that_contradict_a_row_keep_it_from_use),
        cmocka_unit_test(a_database_is_loaded_with_one_line_and_searched),
        cmocka_unit_test(a_report_carries_the_row_as_it_was_read),
        cmocka_unit_test(a_row_of_another_boundary_is_doubted_and_never_offered),
        cmocka_unit_test(knows_the_spellings_of_units_and_western_text),
    };
    return RUN(tests);
}
