/* The expected families are model-labelled. */
#include "support/support.h"

#include "study/factors/grades.h"
#include "study/factors/search.h"

/* Every word of the tables of names and of the library is read with and without the search for a needed text. */
static void passing_over_patterns_changes_no_reading(void **state)
{
    Context *cx = fresh();
    Grades *quick = grades_load(cx), *full = grades_load(cx);
    assert_null(grades_compile_all(full));
    const Strings names =
        text_split(cx->arena,
                   succeed("cat factors/names/grades.csv factors/names/families.csv tests/factors/test_grades.c | "
                           "tr -d '\\\\()?[]' | tr ' ,|\"' '\\n' | tr _ ' ' | LC_ALL=C sort -u"),
                   '\n');
    size_t read = 0;
    EACH(const char *, name, names) {
        const GradeReading a = grades_read(quick, *name), b = grades_read(full, *name);
        EXPECT(a.families.count == b.families.count && a.certain == b.certain && a.asides.count == b.asides.count &&
                   (!a.families.count || text_equal(a.families.items[0]->id, b.families.items[0]->id)),
               "%s", *name);
        read += a.families.count > 0;
    }
    assert_true(read > 1000);
}

static void every_pattern_compiles_and_every_row_exists(void **state)
{
    Context *cx = fresh();
    const MaterialFamilies families = grades_families(grades_load(cx));
    assert_null(grades_compile_all(grades_load(cx)));
    EXPECT(!cx->errors && families.count > 100, "%s", said(cx));
    EACH(const MaterialFamily *const, family, families)
        EACH(const char *, id, (*family)->rows) {
            const Factor *row = library_builtin(cx->arena, library(), *id);
            EXPECT(row && row->kind == KIND_MATERIAL, "%s of %s is no material's row", *id, (*family)->id);
        }
}

static void reads_designations_of_every_system(void **state)
{
    static const char *const CASES[][2] = {
        {"cold-rolled", "SPCC-SD t0.8|DC04|ST12|HC340LA|冷軋鋼板"},
        {"carbon-steel", "Q355B|S235JR|SS400|20#|AISI 1045|SWRCH22A|10B21"},
        {"alloy-steel", "40Cr|42CrMo4|65Mn|GCr15|12Cr1MoVG|NM400"},
        {"galvanised", "DX53D+Z275|SGCC|Q235 镀锌|鍍鋅鋼板"},
        {"stainless", "SUS430|316L|1.4301|X5CrNi18-10|022Cr17Ni12Mo2|不锈钢螺钉"},
        {"cast-iron", "HT200|FCD450|EN-GJS-400-15"},
        {"cast-aluminium", "A380|ZL104|AlSi10Mg"},
        {"copper", "TP2|C12200|紫铜管 Φ9.52×0.35"},
        {"brass", "H62|C3604|CuZn37|Brass|HPb59-1|铜螺母|黄铜截止阀"},
        {"copper-alloy", "QSn6.5-0.1|磷青铜|C5191"},
        {"powder-coating", "聚酯粉末涂料|聚酯粉末|环氧聚酯粉末|Polyester powder coating|polyester powder|塑粉"},
        {"pet-film", "PET薄膜|Mylar"},
        {"harness", "室内机线束|Wiring harness"},
        {"cable", "电源线 3×1.5|Power cord"},
        {"cell-aaa", "7号电池|电池 7号|AAA battery|碱性电池 LR03"},
        {"bought-part", "压缩机|截止阀|Four-way valve"},
        {"electrical-part", "温度传感器|Terminal block|四通阀线圈"},
        {"metal-tape", "铝箔胶带|Aluminium foil tape"},
        {"pa66", "PA66+GF30|Nylon 66"},
        {"pp", "PP-T20|>PP<"},
        {"pc-abs", "PC/ABS"},
        {"fasteners", "M4x10 螺钉|卡箍"},
        {"circuit-board", "主控板|PCBA"},
    };
    Context *cx = fresh();
    Grades *grades = grades_load(cx);
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const Strings names = text_split(cx->arena, CASES[i][1], '|');
        EACH(const char *, name, names) {
            const GradeReading read = grades_read(grades, *name);
            EXPECT(read.certain && text_equal(read.families.items[0]->id, CASES[i][0]), "%s is read as %s", *name,
                   read.families.count ? read.families.items[0]->id : "nothing");
        }
    }
    const Strings unknown = text_split(
        cx->arena, "真空绝热板|蓄冷板|聚酯漆|Polyester resin|压缩机支架|PC817|XK-204|电机支架|废钢|10 pcs", '|');
    EACH(const char *, name, unknown)
        EXPECT(!grades_read(grades, *name).families.count, "%s should be unknown", *name);
}

static Search searched(const char *words)
{
    Context *cx = fresh();
    return library_search(cx, library(), text_split(cx->arena, words, ' '));
}

static void the_search_ranks_by_grade(void **state)
{
    static const char *const FIRST[][2] = {
        {"HDPE", "gbt51366-hdpe"}, /* a proxy has that very name */
        {"SPCC", "rac-cold-rolled-carbon-steel-sheet-and-coil"},
        {"R134a", "HFC-134a"},
        {"waste PP", "ademe-pp-incineration"},
        {"PCB", "keiti-rigid-printed-circuit-board"},
        {"压缩机", "ademe-machinery-by-mass"},
        {"聚酯粉末涂料", NULL},
        {"XK9", NULL},
    };
    for (size_t i = 0; i < COUNT_OF(FIRST); i++) {
        const Hits hits = searched(FIRST[i][0]).hits;
        const char *first = hits.count ? hits.items[0].id : NULL;
        EXPECT(text_equal(first, FIRST[i][1]), "%s finds %s", FIRST[i][0], first ? first : "nothing");
    }
    const Hits copper = searched("铜").hits;
    EACH(const Hit, hit, copper)
        expect_lacks(hit->name.in[LANG_ZH], "废");
    expect_holds(searched("青铜").advice.in[LANG_EN], "Ask the supplier");
}

static void a_grade_in_place_of_a_factor_gets_candidates_and_no_guess(void **state)
{
    Context *cx = fresh();
    assert_null(assess(
        cx, inventory("fan", "", "", "<raw-materials><material amount='1 kg' factor='SPCC'/></raw-materials>")));
    expect_holds(said(cx), "Candidates: Cold-rolled carbon steel sheet and coil");
    expect_lacks(said(cx), "PVC");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(passing_over_patterns_changes_no_reading),
        cmocka_unit_test(every_pattern_compiles_and_every_row_exists),
        cmocka_unit_test(reads_designations_of_every_system),
        cmocka_unit_test(the_search_ranks_by_grade),
        cmocka_unit_test(a_grade_in_place_of_a_factor_gets_candidates_and_no_guess),
    };
    return RUN(tests);
}
