#include "base/quantity.h"

#include "base/decimal.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define DIGITS "0123456789"

enum { SHOWN_DIGITS = 7 };
static const double LARGEST = 1e15, SMALLEST = 1e-15;
static const Unit PERCENT = {.scale = 0.01, .symbol = {.in = {"%", "%"}}, .per_scale = 1};

/* Copies the whole part without its thousands marks, and steps over it. */
static bool read_whole_part(const char **text, Buffer *number)
{
    const size_t first = strspn(*text, DIGITS);
    const bool may_group = first >= 1 && first <= 3 && **text != '0';
    buffer_append(number, *text, first);
    for (*text += first; **text == ','; *text += 4) {
        if (!may_group || strspn(*text + 1, DIGITS) != 3)
            return false;
        buffer_append(number, *text + 1, 3);
    }
    return true;
}

static size_t exponent_size(const char *text)
{
    if (*text != 'e' && *text != 'E')
        return 0;
    const size_t sign = text[1] == '+' || text[1] == '-', digits = strspn(text + 1 + sign, DIGITS);
    return digits ? 1 + sign + digits : 0;
}

QuantityFault quantity_parse(Arena *arena, const char *text, Quantity *quantity)
{
    text = text_fold(arena, text);
    text += strspn(text, " ");
    Buffer number = {.arena = arena};
    buffer_add(&number, *text == '-' ? "-" : "");
    text += *text == '-' || *text == '+';
    if (!strspn(text + (*text == '.'), DIGITS))
        return QUANTITY_NO_NUMBER;
    if (!read_whole_part(&text, &number))
        return QUANTITY_COMMA;
    const bool bare_point = !number.size || number.data[number.size - 1] == '-';
    const size_t fraction = *text == '.' ? 1 + strspn(text + 1, DIGITS) : 0,
                 exponent = exponent_size(text + fraction);
    buffer_append(&number, text, fraction + exponent);
    text += fraction + exponent;
    if (*text == ',')
        return QUANTITY_COMMA;

    const double written = strtod(number.data, NULL);
    const bool zero = strcspn(number.data, "123456789") >= number.size - exponent;
    if (!zero && !(fabs(written) >= SMALLEST && fabs(written) <= LARGEST))
        return QUANTITY_RANGE;
    if (text_equal(text_key(arena, text), "%"))
        quantity->unit = PERCENT;
    else if (!unit_parse(arena, text, &quantity->unit))
        return QUANTITY_UNKNOWN_UNIT;
    quantity->value = zero ? 0 : quantity_is_percent(quantity) ? written / 100 : written * quantity->unit.scale;
    const bool tidy = !exponent && !bare_point && fraction != 1 && !(zero && *number.data == '-');
    quantity->digits = tidy ? number.data : decimal_short(arena, written, 14);
    return QUANTITY_OK;
}

const char *quantity_fault_key(QuantityFault fault)
{
    static const char *const KEYS[] = {
        [QUANTITY_NO_NUMBER] = "number-missing",
        [QUANTITY_COMMA] = "number-comma",
        [QUANTITY_RANGE] = "number-range",
        [QUANTITY_UNKNOWN_UNIT] = "unit-unknown",
    };
    return KEYS[fault];
}

const Quantity *quantity_in(Arena *arena, double value, Unit unit)
{
    Quantity *quantity = NEW(arena, Quantity);
    *quantity = (Quantity){value, decimal_short(arena, value / unit.scale, SHOWN_DIGITS), unit};
    return quantity;
}

const Quantity *quantity_of(Arena *arena, double number, const char *unit)
{
    const Unit parsed = unit_of(arena, unit);
    return quantity_in(arena, number * parsed.scale, parsed);
}

const Quantity *quantity_percent(Arena *arena, double ratio)
{
    return quantity_in(arena, ratio, PERCENT);
}

bool quantity_is_bare(const Quantity *quantity)
{
    return !phrase_given(quantity->unit.symbol);
}

bool quantity_is_percent(const Quantity *quantity)
{
    return text_equal(quantity->unit.symbol.in[LANG_ZH], "%");
}

bool quantity_is(const Quantity *quantity, Base base)
{
    Dimension wanted = {0};
    wanted.power[base] = 1;
    return quantity && dimension_equal(quantity->unit.dimension, wanted);
}

Phrase quantity_phrase(Arena *arena, const Quantity *quantity)
{
    if (!quantity)
        return plain(NULL);
    if (quantity_is_bare(quantity))
        return plain(quantity->digits);
    Phrase phrase = quantity->unit.symbol;
    for (Lang lang = 0; lang < LANG_COUNT; lang++) {
        const char *gap = quantity_is_percent(quantity) ? "" : text_starts(phrase.in[lang], "10⁴") ? " × " : " ";
        Buffer text = {.arena = arena};
        buffer_add(&text, quantity->digits);
        buffer_add(&text, gap);
        buffer_add(&text, phrase.in[lang]);
        if (text_equal(quantity->unit.symbol.in[LANG_ZH], quantity->unit.symbol.in[LANG_EN]))
            return plain(text.data);
        phrase.in[lang] = text.data;
    }
    return phrase;
}
