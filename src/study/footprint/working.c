#include "study/footprint/working.h"

#include "base/decimal.h"

Working working_one(void)
{
    return (Working){.value = 1};
}

static Working append(Arena *arena, Working working, const char *sign, Phrase shown)
{
    working.compound = working.compound || phrase_given(working.text);
    working.text = JOIN(arena, plain(sign), working.text, shown);
    return working;
}

static Working multiply(Arena *arena, Working working, const Quantity *quantity, int power)
{
    if (!quantity) {
        working.broken = true;
        return working;
    }
    if (power < 0 && !phrase_given(working.text))
        working.text = plain("1");
    working.value = power < 0 ? working.value / quantity->value : working.value * quantity->value;
    working.dimension = dimension_times(working.dimension, quantity->unit.dimension, power);
    if (power > 0 && !quantity_is_percent(quantity))
        working.units = JOIN(arena, plain("·"), working.units, quantity->unit.symbol);
    return append(arena, working, power < 0 ? " ÷ " : " × ", quantity_phrase(arena, quantity));
}

Working working_of(Arena *arena, const Quantity *quantity)
{
    return multiply(arena, working_one(), quantity, 1);
}

Working working_times(Arena *arena, Working working, const Quantity *quantity)
{
    return multiply(arena, working, quantity, 1);
}

Working working_over(Arena *arena, Working working, const Quantity *quantity)
{
    return multiply(arena, working, quantity, -1);
}

Working working_scaled(Arena *arena, Working working, Phrase shown, double number)
{
    working.value *= number;
    return append(arena, working, " × ", shown);
}

Working working_join(Arena *arena, Working first, Working second)
{
    first.value *= second.value;
    first.dimension = dimension_times(first.dimension, second.dimension, 1);
    first.broken = first.broken || second.broken;
    first.lifelong = first.lifelong || second.lifelong;
    if (!dimension_equal(second.dimension, DIMENSION_NONE))
        first.units = JOIN(arena, plain("·"), first.units, second.units);
    if (!phrase_given(second.text))
        return first;
    if (!phrase_given(first.text) || !text_starts(second.text.in[LANG_ZH], "1 ÷ "))
        return append(arena, first, " × ", second.text);
    return append(arena, first, " ", phrase_of(second.text.in[LANG_ZH] + 2, second.text.in[LANG_EN] + 2));
}

Working working_sum(Arena *arena, const Quantity *const *terms, size_t count, int sign)
{
    Working sum = {.broken = true};
    for (size_t i = 0; i < count; i++) {
        if (!terms[i])
            continue;
        if (sum.broken) {
            sum = working_of(arena, terms[i]);
            continue;
        }
        const double term = sign * terms[i]->value;
        sum.value = decimal_compare(sum.value, -term) ? sum.value + term : 0;
        sum = append(arena, sum, sign < 0 ? " − " : " + ", quantity_phrase(arena, terms[i]));
    }
    if (sum.compound)
        sum.text = JOIN(arena, plain(NULL), plain("("), sum.text, plain(")"));
    return sum;
}
