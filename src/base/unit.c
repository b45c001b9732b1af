#include "base/unit.h"

#include <assert.h>
#include <string.h>

typedef struct {
    const char *zh, *en;   /* the printed symbol; `en` is NULL where it is the same */
    const char *spellings; /* matched exactly */
    const char *any_case;  /* matched in any case. Never one that starts with m or M: mW is not MW. */
    double scale;
    Dimension dimension;
} Symbol;

// clang-format off
#define MASS {{[BASE_MASS] = 1}}
#define ENERGY {{[BASE_ENERGY] = 1}}
#define POWER {{[BASE_ENERGY] = 1, [BASE_TIME] = -1}}
#define PRESSURE {{[BASE_ENERGY] = 1, [BASE_LENGTH] = -3}} /* a pascal is a joule in a cubic metre */
#define TIME {{[BASE_TIME] = 1}}
#define LENGTH(n) {{[BASE_LENGTH] = (n)}}
#define CO2E {{[BASE_CO2E] = 1}}
// clang-format on

static const Symbol SYMBOLS[] = {
    {"kg", NULL, "千克 公斤", "kg kgs", 1, MASS},
    {"kgCO₂e", NULL, "", "kgco2e", 1, CO2E},
    {"km", NULL, "千米 公里", "km", 1000, LENGTH(1)},
    {"kWh", NULL, "千瓦时 度", "kwh", 1, ENERGY},
    {"t", NULL, "吨 公吨", "t tonne tonnes", 1000, MASS},
    {"g", NULL, "g 克", "", 1e-3, MASS},
    {"mg", NULL, "mg 毫克", "", 1e-6, MASS},
    {"Wh", NULL, "瓦时", "wh", 1e-3, ENERGY},
    {"MWh", NULL, "MWh MWH Mwh 兆瓦时", "", 1e3, ENERGY},
    {"万kWh", "10⁴ kWh", "万千瓦时 万度", "万kwh 10^4kwh", 1e4, ENERGY},
    {"kJ", NULL, "千焦", "kj", 1 / 3600.0, ENERGY},
    {"MJ", NULL, "MJ 兆焦", "", 1e3 / 3600, ENERGY},
    {"GJ", NULL, "吉焦", "gj", 1e6 / 3600, ENERGY},
    {"TJ", NULL, "太焦", "tj", 1e9 / 3600, ENERGY},
    {"W", NULL, "瓦", "w", 1e-3, POWER},
    {"kW", NULL, "千瓦", "kw", 1, POWER},
    {"MW", NULL, "MW 兆瓦", "", 1e3, POWER},
    {"万kW", "10⁴ kW", "万千瓦", "万kw", 1e4, POWER},
    {"MPa", NULL, "MPa Mpa MPA 兆帕", "", 1e3 / 3600, PRESSURE},
    {"kPa", NULL, "千帕", "kpa", 1 / 3600.0, PRESSURE},
    {"bar", NULL, "", "bar", 1e2 / 3600, PRESSURE},
    {"L", NULL, "升", "l litre litres liter liters", 1e-3, LENGTH(3)},
    {"m³", NULL, "m3 M3 m^3 立方米 立方 方", "", 1, LENGTH(3)},
    {"Nm³", NULL, "Nm3 NM3 Nm^3 标立方米 标准立方米 标方", "", 1, LENGTH(3)},
    {"万m³", "10⁴ m³", "万m3 10^4m3 万立方米", "", 1e4, LENGTH(3)},
    {"万Nm³", "10⁴ Nm³", "万Nm3 10^4Nm3 万标立方米 万标准立方米 万标方", "", 1e4, LENGTH(3)},
    {"cm²", NULL, "平方厘米", "cm2 cm^2", 1e-4, LENGTH(2)},
    {"m²", NULL, "m2 M2 m^2 平方米", "", 1, LENGTH(2)},
    {"mm", NULL, "mm 毫米", "", 1e-3, LENGTH(1)},
    {"cm", NULL, "厘米", "cm", 1e-2, LENGTH(1)},
    {"m", NULL, "m 米", "", 1, LENGTH(1)},
    {"s", NULL, "s 秒", "", 1 / 3600.0, TIME},
    {"min", NULL, "min Min MIN 分 分钟", "", 1 / 60.0, TIME},
    {"h", NULL, "小时 时", "h hr", 1, TIME},
    {"d", NULL, "d 天 日", "day days", 24, TIME},
    {"a", NULL, "a 年", "yr year years", 1, {{[BASE_YEAR] = 1}}},
    {"gCO₂e", NULL, "", "gco2e", 1e-3, CO2E},
    {"tCO₂e", NULL, "", "tco2e", 1e3, CO2E},
    {"gCO₂", NULL, "", "gco2", 1e-3, CO2E},
    {"kgCO₂", NULL, "", "kgco2", 1, CO2E},
    {"tCO₂", NULL, "", "tco2", 1e3, CO2E},
    {"kgC", NULL, "千克碳", "kgc", 1, {{[BASE_CARBON] = 1}}},
    {"tC", NULL, "吨碳", "tc", 1e3, {{[BASE_CARBON] = 1}}},
    {"t·km", NULL, "吨千米 吨公里", "tkm", 1e6, {{[BASE_MASS] = 1, [BASE_LENGTH] = 1}}},
    {"件", "pc", "件 个 台 只 套", "pc pcs piece pieces", 1, {{0}}},
    {"元", "CNY", "元", "cny rmb", 1, {{[BASE_MONEY] = 1}}},
    {"万元", "10⁴ CNY", "万元", "", 1e4, {{[BASE_MONEY] = 1}}},
};

/* A unit that we make from a typed one may be longer: tkm is printed as two symbols, and a factor adds another. */
enum { MOST_TYPED = 8, MOST_SYMBOLS = 2 * MOST_TYPED + 1 };

typedef struct {
    const Symbol *above[MOST_SYMBOLS], *below[MOST_SYMBOLS];
    size_t above_count, below_count, most;
} Fraction;

bool dimension_equal(Dimension a, Dimension b)
{
    return memcmp(a.power, b.power, sizeof a.power) == 0;
}

Dimension dimension_times(Dimension a, Dimension b, int sign)
{
    for (Base base = 0; base < BASE_COUNT; base++)
        a.power[base] = (int8_t)(a.power[base] + sign * b.power[base]);
    return a;
}

/* The size of the first of `words` that `text` begins with, or 0. */
static size_t leading_word(const char *text, const char *const *words)
{
    for (; *words; words++)
        if (*text == **words && text_starts(text, *words))
            return strlen(*words);
    return 0;
}

/* A mass of CO2 has many spellings, such as "kg-co2eq" and "千克co2当量". This is the one that SYMBOLS has for
 * `lower`, or `lower` itself if it is no such mass. */
static const char *usual_co2_spelling(const char *lower)
{
    static const struct {
        const char *const prefixes[6], *co2, *co2e;
    } MASSES[] = {
        {{"kg", "千克", "公斤"}, "kgco2", "kgco2e"},
        {{"g", "克"}, "gco2", "gco2e"},
        {{"tonnes", "tonne", "t", "吨", "公吨"}, "tco2", "tco2e"},
    };
    static const char *const GAS[] = {"co2", "-co2", "二氧化碳", NULL};
    static const char EQUIVALENT[] = "e eq equiv equivalent equivalents 当量 當量 äq Äq äqv Äqv éq";
    for (size_t i = 0; i < COUNT_OF(MASSES); i++) {
        const char *gas = lower + leading_word(lower, MASSES[i].prefixes), *rest = gas + leading_word(gas, GAS);
        if (gas == lower || rest == gas)
            continue;
        if (!*rest || text_among(rest + (*rest == '-'), EQUIVALENT))
            return *rest ? MASSES[i].co2e : MASSES[i].co2;
    }
    return lower;
}

static const Symbol *find_symbol(const char *text, size_t size)
{
    char exact[48] = {0}, lower[48] = {0};
    if (!size || size >= sizeof exact)
        return NULL;
    for (size_t i = 0; i < size; i++) {
        exact[i] = text[i];
        lower[i] = (char)(text[i] >= 'A' && text[i] <= 'Z' ? text[i] - 'A' + 'a' : text[i]);
    }
    const char *any_case = usual_co2_spelling(lower);
    for (size_t i = 0; i < COUNT_OF(SYMBOLS); i++)
        if (text_among(any_case, SYMBOLS[i].any_case) || text_among(exact, SYMBOLS[i].spellings))
            return &SYMBOLS[i];
    return NULL;
}

/* The size of the sign at the start of `text`, or 0. */
static size_t sign_size(const char *text)
{
    static const char *const SIGNS[] = {"/", "每", "*", ".", "·", "•", "⋅", "∙", "・", "×"};
    for (size_t i = 0; i < COUNT_OF(SIGNS); i++)
        if (*text == *SIGNS[i] && text_starts(text, SIGNS[i]))
            return strlen(SIGNS[i]);
    return 0;
}

/* What a factor is per may be written with its number: "/1吨" is per tonne, and so is "/1000 kg". */
static const Symbol *find_divisor(const char *text, size_t size)
{
    const size_t digits = strspn(text, "0123456789");
    const Symbol *counted = digits && digits < size ? find_symbol(text + digits, size - digits) : NULL;
    if (counted && digits == 1 && *text == '1')
        return counted;
    if (counted && digits == 4 && text_starts(text, "1000") && text_equal(counted->zh, "kg"))
        return find_symbol("t", 1);
    return find_symbol(text, size);
}

static bool read_product(const char **text, bool inverted, int depth, Fraction *fraction);

static bool read_symbol(const char **text, bool inverted, int depth, Fraction *fraction)
{
    if (**text == '(') {
        ++*text;
        if (depth > MOST_TYPED || !read_product(text, inverted, depth + 1, fraction) || **text != ')')
            return false;
        ++*text;
        return true;
    }
    const char *start = *text;
    while (**text && **text != '(' && **text != ')' && !sign_size(*text))
        text_next(text);
    const Symbol *symbol = (inverted ? find_divisor : find_symbol)(start, (size_t)(*text - start));
    if (!symbol || fraction->above_count + fraction->below_count == fraction->most)
        return false;
    if (symbol->dimension.power[BASE_CO2E] && **text == '.' && strchr("/)", (*text)[1]))
        ++*text; /* the point of "eq." before a stroke, a bracket or the end */
    if (inverted)
        fraction->below[fraction->below_count++] = symbol;
    else
        fraction->above[fraction->above_count++] = symbol;
    return true;
}

static bool read_product(const char **text, bool inverted, int depth, Fraction *fraction)
{
    for (bool dividing = false; read_symbol(text, inverted != dividing, depth, fraction);
         *text += sign_size(*text)) {
        if (!sign_size(*text))
            return true;
        dividing = dividing || **text == '/' || text_starts(*text, "每");
    }
    return false;
}

static Phrase product_symbol(Arena *arena, const Symbol *const *symbols, size_t count)
{
    Phrase parts[MOST_SYMBOLS] = {0};
    for (size_t i = 0; i < count; i++)
        parts[i] = phrase_of(symbols[i]->zh, symbols[i]->en);
    return count == 1 ? parts[0] : phrase_join(arena, parts, count, plain("·"));
}

Phrase unit_symbol_over(Arena *arena, Phrase above, Phrase below)
{
    if (!phrase_given(above) || !phrase_given(below))
        return above;
    for (Lang lang = 0; lang < LANG_COUNT; lang++) {
        const bool compound = strstr(below.in[lang], "·") || strpbrk(below.in[lang], " /");
        above.in[lang] = text_format(arena, compound ? "%s/(%s)" : "%s/%s", above.in[lang], below.in[lang]);
    }
    return above;
}

static bool parse(Arena *arena, const char *text, size_t most, Unit *unit)
{
    Fraction f = {.most = most};
    text = text_key(arena, text);
    if (*text && (!read_product(&text, false, 0, &f) || *text))
        return false;

    *unit = (Unit){.scale = 1, .per_scale = 1};
    const Symbol *besides_co2e[MOST_SYMBOLS];
    size_t besides = 0;
    for (size_t i = 0; i < f.above_count; i++) {
        unit->scale *= f.above[i]->scale;
        unit->dimension = dimension_times(unit->dimension, f.above[i]->dimension, 1);
        if (!f.above[i]->dimension.power[BASE_CO2E]) {
            besides_co2e[besides++] = f.above[i];
            unit->per_scale /= f.above[i]->scale;
        }
    }
    for (size_t i = 0; i < f.below_count; i++) {
        unit->scale /= f.below[i]->scale;
        unit->per_scale *= f.below[i]->scale;
        unit->dimension = dimension_times(unit->dimension, f.below[i]->dimension, -1);
    }
    const Phrase below = product_symbol(arena, f.below, f.below_count);
    unit->symbol = unit_symbol_over(arena, product_symbol(arena, f.above, f.above_count), below);
    unit->per = unit_symbol_over(arena, below, product_symbol(arena, besides_co2e, besides));
    return true;
}

bool unit_parse(Arena *arena, const char *text, Unit *unit)
{
    return parse(arena, text, MOST_TYPED, unit);
}

Unit unit_of(Arena *arena, const char *text)
{
    Unit unit = {0};
    const bool known = parse(arena, text, MOST_SYMBOLS, &unit);
    assert(known);
    (void)known;
    return unit;
}

bool dimension_fits(Arena *arena, Dimension dimension, const char *units)
{
    const Strings each = text_split(arena, units, ' ');
    EACH(const char *, text, each)
        if (dimension_equal(dimension, unit_of(arena, *text).dimension))
            return true;
    return false;
}
