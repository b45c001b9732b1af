#include "support/support.h"

static void every_row_is_complete_and_has_its_names_to_itself(void **state)
{
    Arena *arena = fresh()->arena;
    const FactorIndex *index = &library()->builtin;
    assert_int_equal(index->all.count, 141 + 115 + 80 + 36 + 303 + 19 + 11 + 8 + 16 + 9 + 3);
    EACH(const Factor *const, at, index->all) {
        const Factor *row = *at;
        EXPECT(row->id && row->value && row->kind != KIND_UNSTATED && phrase_given(row->source) &&
                   phrase_given(row->region) && !text_equal(row->name.in[LANG_ZH], row->name.in[LANG_EN]) &&
                   (row->year || row->standard),
               "%s:%zu", row->place.file, row->place.line);
        const char *const names[] = {row->id, row->name.in[LANG_ZH], row->name.in[LANG_EN]};
        for (size_t i = 0; i < COUNT_OF(names); i++)
            EXPECT(index_find(arena, index, names[i]).count == 1, "%s is not unique", names[i]);
        EXPECT(!row->series || !row->year || strstr(row->name.in[LANG_ZH], row->year), "%s lacks its year",
               row->id);
        EXPECT((row->proxy || text_starts(row->id, "ember-")) == phrase_given(row->licence),
               "%s: open factors need their credit", row->id);
    }
    assert_int_equal(library()->fuels.count, 20);
}

static void knows_parts_foreign_grids_and_densities(void **state)
{
    Arena *arena = fresh()->arena;
    const Factor *machinery = library_builtin(arena, library(), "ademe-machinery-by-mass");
    assert_true(machinery->coarse && machinery->proxy);
    expect_close(machinery->value->value, 5.5, "machinery");
    assert_false(library_builtin(arena, library(), "线束")->coarse);
    const Factor *grid = library_builtin(arena, library(), "ember-afg-2024");
    expect_close(grid->value->value, 0.13131, "a grid");
    assert_string_equal(grid->licence.in[LANG_EN], "CC BY 4.0");
    const Factor same_value = {.origin = ORIGIN_LINE, .value = grid->value};
    assert_null(library_official(library(), "fan", &same_value));
    expect_close(library_density(arena, library(), "柴油")->value->value, 830.7, "diesel, per cubic metre");
    expect_close(library_density(arena, library(), "LPG")->value->value, 529.8, "LPG, per cubic metre");
    assert_non_null(library_density(arena, library(), "液化天然气（LNG）"));
    assert_null(library_density(arena, library(), "天然气"));
}

static void every_blend_adds_up(void **state)
{
    size_t blends = 0;
    EACH(Gas *const, gas, library()->gases.all) {
        double sum = 0;
        EACH(const BlendPart, part, (*gas)->parts)
            sum += part->mass_share;
        if ((*gas)->parts.count)
            expect_close(sum, 1, (*gas)->id);
        blends += (*gas)->parts.count > 0;
        assert_ptr_equal(gases_find(fresh()->arena, &library()->gases, (*gas)->id), *gas);
    }
    assert_true(blends > 30);
}

static const char *one_kwh(const char *standard, const char *factors, const char *name)
{
    return inventory(
        standard, "", "",
        format("<factors>%s</factors><manufacturing><electricity amount='1 kWh' factor='%s'/></manufacturing>",
               factors, name));
}

static const Library *with_table(Context *cx, const char *folder, const char *csv)
{
    Strings folders = {0};
    PUSH(cx->arena, folders, path_folder(cx->arena, write_scratch(format("%s/table.csv", folder), csv)));
    return library_load(cx, folders);
}

static void looks_up_in_order(void **state)
{
    Context *cx = fresh();
    const Library *own = with_table(cx, "own", "Name;Value;Unit;Aliases\r\n全国;0.4;kgCO2e/kWh;甲|乙\r\n");
    assert_non_null(own);
    const char *declared = "<factor id='全国' value='0.3 kgCO2e/kWh'/>";
    expect_close(assess_with(cx, one_kwh("microwave", declared, "全国"), own)->ledger->total, 0.3,
                 "the inventory's");
    expect_close(assess_with(cx, one_kwh("microwave", "", "全国"), own)->ledger->total, 0.4, "the folder's");
    expect_close(assess_with(cx, one_kwh("fan", "", "乙"), own)->ledger->total, 0.4, "an alias");
    expect_close(assessed(one_kwh("microwave", "", "全国"))->ledger->total, 0.6205, "the standard's own");
    expect_close(assessed(one_kwh("fan", "", "电力碳足迹-全国-2024"))->ledger->total, 0.5777, "the library's");
    expect_close(assessed(one_kwh("fan", "", "grid-co2-guangdong-2022"))->ledger->total, 0.4403, "an id");
    assert_null(assess(cx, one_kwh("fan", "", "全国"))); /* a printed name holds within its own standard only */
}

static void a_clash_is_an_error(void **state)
{
    Context *cx = fresh();
    assert_null(assess(
        cx, one_kwh("fan", "<factor id='a' value='1 kgCO2e/kWh'/>\n<factor name='a' value='2 kgCO2e/kWh'/>", "a")));
    expect_holds(said(cx), "more than one factor is named a: test.xml:2, test.xml:3");
    cx = fresh();
    assert_null(assess_with(cx, one_kwh("fan", "", "a"),
                            with_table(cx, "clash", "id\tvalue\na\t1 kgCO2e/kWh\na\t2 kgCO2e/kWh\n")));
    expect_holds(said(cx), "table.csv:3");
}

static void a_faulty_table_is_refused_with_its_line(void **state)
{
    static const char *const CASES[][2] = {
        {"name,value,unit\n\"a,1,kgCO2e/kg\n", "a quote"},
        {"甲,乙\na,1\n", "1: a factor table's header"},
        {"名称,数值,排放因子,单位\na,1,2,kgCO2e/kg\n", "1: both \"数值\" and \"排放因子\""},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Context *cx = fresh();
        assert_null(with_table(cx, "faulty", CASES[i][0]));
        expect_holds(said(cx), CASES[i][1]);
    }
}

static void takes_each_gas_from_the_right_set(void **state)
{
    static const struct {
        const char *standard, *set, *gas;
        double gwp;
    } CASES[] = {
        {"microwave", "", "CH4", 27.9},
        {"microwave", "", "SF₆", 25200},
        {"microwave", "", "r-134a", 1530},
        {"microwave", "", "R22", 1960},
        {"microwave", "ar4", "CH4", 25},
        {"microwave", "ar5", "氧化亚氮", 265},
        {"microwave", "ar4", "HFC-41", 135},
        {"fan", "", "C2F6", 12400},
        {"compressor", "", "HFC-32", 771},
        {"compressor", "", "R600a", 1},
        {"refrigeration", "", "R410A", 2255.5},      /* (771 + 3740) / 2 */
        {"refrigeration", "", "R454B", 531.374811},  /* 0.689 × 771 + 0.311 × 0.501 */
        {"refrigeration", "annex", "R410A", 1725},   /* (650 + 2800) / 2 */
        {"refrigeration", "annex", "R407C", 1593.1}, /* 0.23 × 650 + 0.25 × 2800 + 0.52 × 1430 of AR4 */
        {"refrigeration", "annex", "CH4", 21},
        {"special-equipment", "", "CH4", 29.8},
        {"special-equipment", "", "CH4-biogenic", 27},
        {"special-equipment", "", "CH4-combustion", 27},
        {"special-equipment", "", "HFC-32", 770},
        {"special-equipment", "", "PFC-318", 13902},
        {"special-equipment", "ar5", "CH4", 30},
        {"special-equipment", "ar5", "CH4-combustion", 28},
        {"special-equipment", "ar6", "CH4", 29.8},
        {"special-equipment", "ar4", "CH4-fugitive", 25},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const char *xml =
            inventory(CASES[i].standard, "", *CASES[i].set ? format("gwp='%s'", CASES[i].set) : "",
                      format("<manufacturing><emission gas='%s' amount='1 kg'/></manufacturing>", CASES[i].gas));
        expect_close(assessed(xml)->ledger->total, CASES[i].gwp, xml);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_row_is_complete_and_has_its_names_to_itself),
        cmocka_unit_test(knows_parts_foreign_grids_and_densities),
        cmocka_unit_test(every_blend_adds_up),
        cmocka_unit_test(looks_up_in_order),
        cmocka_unit_test(a_clash_is_an_error),
        cmocka_unit_test(a_faulty_table_is_refused_with_its_line),
        cmocka_unit_test(takes_each_gas_from_the_right_set),
    };
    return RUN(tests);
}
