#include "support/support.h"

#include "base/csv.h"
#include "base/decimal.h"
#include "base/digest.h"
#include "base/encoding.h"
#include "base/json_indented.h"
#include "base/resource.h"

#include <stdlib.h>

static void rounds_half_to_even_on_the_decimal_value(void **state)
{
    static const struct {
        double value;
        int places;
        const char *printed;
    } CASES[] = {
        {2.675, 2, "2.68"},
        {2.665, 2, "2.66"},
        {1.005, 2, "1.00"},
        {1.015, 2, "1.02"},
        {1.00500001, 2, "1.01"},
        {0.5, 0, "0"},
        {1.5, 0, "2"},
        {2.5, 0, "2"},
        {9.995, 2, "10.00"},
        {999.5, 0, "1000"},
        {-2.675, 2, "-2.68"},
        {-0.001, 2, "0.00"},
        {0, 2, "0.00"},
        {0.1 + 0.2, 1, "0.3"},
        {69435036, 2, "69435036.00"},
        {0.006, 2, "0.01"},
        {1e15, 0, "1000000000000000"},
        {0.35 * 3, 1, "1.0"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++)
        assert_string_equal(decimal_fixed(fresh()->arena, CASES[i].value, CASES[i].places), CASES[i].printed);
}

static void never_prints_a_small_figure_as_zero(void **state)
{
    Arena *arena = fresh()->arena;
    assert_string_equal(decimal_figure(arena, 0.000123, 2, 2), "0.00012");
    assert_string_equal(decimal_figure(arena, 123.456, 2, 2), "123.46");
    assert_string_equal(decimal_short(arena, 1234567.89, 3), "1234568");
    assert_string_equal(decimal_short(arena, 0.25, 7), "0.25");
    assert_string_equal(decimal_short(arena, 100, 7), "100");
    assert_string_equal(decimal_short(arena, 0, 7), "0");
}

static void converts_quantities(void **state)
{
    static const struct {
        const char *text, *unit;
        double number;
    } CASES[] = {
        {"3.2 kg", "g", 3200},
        {"3.2kg", "t", 0.0032},
        {"500 mg", "g", 0.5},
        {"2 吨", "kg", 2000},
        {"３．２　ｋｇ", "kg", 3.2},
        {"1,250 km", "m", 1250000},
        {"1.2E3 KG", "t", 1.2},
        {"96 万kWh", "MWh", 960},
        {"3.6 MJ", "kWh", 1},
        {"1 TJ", "GJ", 1000},
        {"7200 kJ", "Wh", 2000},
        {"5 度", "kWh", 5},
        {"2 kW·h", "kWh", 2},
        {"1 MW", "W", 1e6},
        {"14 L", "m3", 0.014},
        {"2 万Nm3", "m³", 20000},
        {"120 cm2", "m2", 0.012},
        {"90 min", "h", 1.5},
        {"2 d", "s", 172800},
        {"5 mm", "m", 0.005},
        {"0.11 tCO2e/GJ", "kgCO2e/MJ", 0.11},
        {"0.5 kg CO₂e/kg", "gCO2e/g", 0.5},
        {"0.129 kgCO2e/t.km", "gCO2e/(kg*km)", 0.129},
        {"0.6 kgCO2/kW·h", "tCO2e/MWh", 0.6},
        {"15.3 tC/TJ", "kgC/GJ", 15.3},
        {"389.31 GJ/万Nm3", "MJ/m3", 38.931},
        {"42 m3/min", "m3/h", 2520},
        {"2 千克二氧化碳当量每千克", "kgCO2e/kg", 2},
        {"1 GJ/10⁴Nm³", "MJ/m3", 0.1},
        {".5 t", "kg", 500},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Arena *arena = fresh()->arena;
        Quantity quantity;
        const Unit unit = unit_of(arena, CASES[i].unit);
        EXPECT(!quantity_parse(arena, CASES[i].text, &quantity) &&
                   dimension_equal(quantity.unit.dimension, unit.dimension),
               "%s", CASES[i].text);
        expect_close(quantity.value / unit.scale, CASES[i].number, CASES[i].text);
    }
}

static void refuses_what_it_would_have_to_guess(void **state)
{
    static const struct {
        const char *text;
        QuantityFault fault;
    } CASES[] = {
        {"1,25 kg", QUANTITY_COMMA},        {"0,125 kg", QUANTITY_COMMA},
        {"1.250,5 kg", QUANTITY_COMMA},     {"1234,567 kg", QUANTITY_COMMA},
        {"kg", QUANTITY_NO_NUMBER},         {"nan kg", QUANTITY_NO_NUMBER},
        {"inf", QUANTITY_NO_NUMBER},        {"", QUANTITY_NO_NUMBER},
        {"1e999 kg", QUANTITY_RANGE},       {"1e-999 kg", QUANTITY_RANGE},
        {"5 mW", QUANTITY_UNKNOWN_UNIT},    {"5 mwh", QUANTITY_UNKNOWN_UNIT},
        {"5 Mg", QUANTITY_UNKNOWN_UNIT},    {"10³ kg", QUANTITY_UNKNOWN_UNIT},
        {"1½ kg", QUANTITY_UNKNOWN_UNIT},   {"1 000 kg", QUANTITY_UNKNOWN_UNIT},
        {"0x10 kg", QUANTITY_UNKNOWN_UNIT}, {"3 kg/", QUANTITY_UNKNOWN_UNIT},
        {"3 kg/(t", QUANTITY_UNKNOWN_UNIT}, {"1.2.3 kg", QUANTITY_UNKNOWN_UNIT},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Quantity quantity;
        EXPECT(quantity_parse(fresh()->arena, CASES[i].text, &quantity) == CASES[i].fault, "%s", CASES[i].text);
    }
}

static void reads_dates(void **state)
{
    static const char *const GOOD[] = {"2024-02-29", "2024/2/29", "2024.2.29", "2024年2月29日",
                                       "２０２４－０２－２９"};
    static const char *const BAD[] = {"2025-02-29", "2025-13-01",  "01/02/2024",
                                      "2025-1",     "2025-01-01x", "25-01-01"};
    Date date;
    for (size_t i = 0; i < COUNT_OF(GOOD); i++)
        EXPECT(date_parse(fresh()->arena, GOOD[i], &date) && date_serial(date) == 19782, "%s", GOOD[i]);
    for (size_t i = 0; i < COUNT_OF(BAD); i++)
        EXPECT(!date_parse(fresh()->arena, BAD[i], &date), "%s", BAD[i]);
    assert_string_equal(date_phrase(fresh()->arena, date_add_months((Date){2025, 1, 31}, 1)).in[0], "2025-03-01");
}

static void decodes_text_as_it_was_saved(void **state)
{
    static const struct {
        Bytes bytes;
        const char *declared;
        size_t warnings;
    } CASES[] = {
        {{"铜\r\n板", 8}},
        {{"\xEF\xBB\xBF铜\r板", 10}},
        {{"\xFF\xFE\xDC\x94\n\0\x7F\x67", 8}},
        {{"\xFE\xFF\x94\xDC\0\n\x67\x7F", 8}},
        {{"\xCD\xAD\n\xB0\xE5", 5}, "GBK"},
        {{"\xCD\xAD\n\xB0\xE5", 5}, "UTF-8", 1},
        {{"铜\n板", 7}, "GB2312"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Context *cx = fresh();
        EXPECT(text_equal(encoding_decode(cx, "f", CASES[i].bytes, CASES[i].declared), "铜\n板"), "case %zu", i);
        assert_int_equal(cx->diagnostics.count, CASES[i].warnings);
    }
    Context *cx = fresh();
    assert_null(encoding_decode(cx, "f", (Bytes){"冷轧板\n镀\xE9\x94x", 16}, NULL));
    expect_holds(said(cx), "2: the bytes here are not UTF-8");
}

static void keeps_text_from_becoming_a_formula(void **state)
{
    static const char *const CASES[][2] = {{"铜", "铜"},  {"=1+1", "'=1+1"}, {"＝A1", "'＝A1"},
                                           {"-5", "'-5"}, {"@x", "'@x"},     {"a,\"b\"", "\"a,\"\"b\"\"\""}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Buffer out = {.arena = fresh()->arena};
        csv_add_text(&out, CASES[i][0]);
        assert_string_equal(buffer_text(&out), CASES[i][1]);
    }
}

static void counts_two_columns_for_a_hanzi(void **state)
{
    assert_int_equal(text_columns("原材料 kgCO₂e"), 13);
}

static void hashes_as_fips_180_says(void **state)
{
    assert_string_equal(digest_hex(fresh()->arena, digest_sha256((Bytes){"abc", 3})),
                        "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
}

static void formats_as_printf_does_at_every_length(void **state)
{
    char word[300] = "", wanted[700];
    for (size_t size = 0; size + 1 < sizeof word; word[size++] = 'x') {
        snprintf(wanted, sizeof wanted, "<%s>%s", word, "钢");
        assert_string_equal(text_format(fresh()->arena, "<%s>%s", word, "钢"), wanted);
        snprintf(wanted, sizeof wanted, "%s%%%zu %s", word, size, word);
        assert_string_equal(text_format(fresh()->arena, "%s%%%zu %s", word, size, word), wanted);
    }
}

static void trims_every_kind_of_space(void **state)
{
    static const char *const CASES[][2] = {
        {"", ""},
        {" \u3000\t", ""},
        {" a", "a"},
        {"\u3000钢 板", "钢 板"},
        {"钢\u3000", "钢"},
        {"钢。\uFEFF", "钢。"},
        {"\u00A0é\u00A0", "é"},
        {" （钢）", "（钢）"},
        {" \xE9\x92", "\xE9\x92"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++)
        assert_string_equal(text_trim(fresh()->arena, CASES[i][0], strlen(CASES[i][0])), CASES[i][1]);
}

static void finds_every_built_in_file(void **state)
{
    for (const Resource *resource = RESOURCES; resource->path; resource++)
        assert_ptr_equal(resource_find(resource->path), resource);
    assert_null(resource_find("templates"));
}

/* The list is long enough for several parts. */
static void writes_json_as_jansson_does(void **state)
{
    char every_byte[0x80];
    for (size_t i = 0; i < sizeof every_byte; i++)
        every_byte[i] = (char)i;
    json_t *list = json_array();
    for (int i = 0; i < 2000; i++)
        json_array_append_new(list, json_pack("{s[] s{} s[ifbn] ss%}", "none", "钢\"\n", "values", -i,
                                              1e20 / (i * i * 1e9 + 3), i % 2, "text", every_byte,
                                              (size_t)i % (sizeof every_byte + 1)));
    char *wanted = json_dumps(list, JSON_INDENT(1));
    LongText text = json_indented(list);
    Arena *arena = fresh()->arena;
    assert_int_equal(json_array_size(list), 2000);
    assert_true(text_equal(long_text_finish(arena, &text).data, text_format(arena, "%s\n", wanted)));
    free(wanted);
    json_decref(list);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(rounds_half_to_even_on_the_decimal_value),
        cmocka_unit_test(never_prints_a_small_figure_as_zero),
        cmocka_unit_test(converts_quantities),
        cmocka_unit_test(refuses_what_it_would_have_to_guess),
        cmocka_unit_test(reads_dates),
        cmocka_unit_test(decodes_text_as_it_was_saved),
        cmocka_unit_test(keeps_text_from_becoming_a_formula),
        cmocka_unit_test(counts_two_columns_for_a_hanzi),
        cmocka_unit_test(hashes_as_fips_180_says),
        cmocka_unit_test(formats_as_printf_does_at_every_length),
        cmocka_unit_test(trims_every_kind_of_space),
        cmocka_unit_test(finds_every_built_in_file),
        cmocka_unit_test(writes_json_as_jansson_does),
    };
    return RUN(tests);
}
