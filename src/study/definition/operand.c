#include "study/definition/operand.h"

#include "base/decimal.h"

#include <math.h>

static const double LARGEST = 1e30;

Operand operand_of(Arena *arena, const Quantity *quantity)
{
    return quantity ? (Operand){.figure = working_of(arena, quantity)} : (Operand){.lack = LACKS_FACT};
}

Operand operand_bracketed(Arena *arena, Operand operand, char open)
{
    if (operand.shape != SHAPE_TERM)
        operand.figure.text = JOIN(arena, plain(NULL), plain(open == '(' ? "(" : "["), operand.figure.text,
                                   plain(open == '(' ? ")" : "]"));
    operand.shape = SHAPE_TERM;
    return operand;
}

Working operand_working(Arena *arena, Operand operand)
{
    if (operand.lack)
        return (Working){.broken = true};
    return operand.shape == SHAPE_SUM ? operand_bracketed(arena, operand, '(').figure : operand.figure;
}

static Operand add(Arena *arena, Operand left, bool subtract, Operand right)
{
    const Working term = subtract ? operand_working(arena, right) : right.figure;
    const double value = subtract ? -term.value : term.value;
    Working sum = left.figure;
    sum.value = decimal_compare(sum.value, -value) ? sum.value + value : 0;
    sum.text = JOIN(arena, plain(subtract ? " − " : " + "), sum.text, term.text);
    sum.compound = true;
    sum.lifelong = sum.lifelong || term.lifelong;
    return (Operand){.figure = sum, .shape = SHAPE_SUM};
}

static Operand multiply(Arena *arena, Operand left, Operand right)
{
    return (Operand){.figure = working_join(arena, operand_working(arena, left), operand_working(arena, right)),
                     .shape = SHAPE_PRODUCT};
}

static Operand divide(Arena *arena, Operand left, Operand right)
{
    const Working divisor = operand_bracketed(arena, right, '(').figure;
    if (divisor.value == 0)
        return (Operand){.lack = LACKS_RESULT};
    Working quotient = operand_working(arena, left);
    quotient.value /= divisor.value;
    quotient.dimension = dimension_times(quotient.dimension, divisor.dimension, -1);
    quotient.text = JOIN(arena, plain(" ÷ "), quotient.text, divisor.text);
    quotient.units = plain(dimension_text(arena, quotient.dimension));
    quotient.compound = true;
    return (Operand){.figure = quotient, .shape = SHAPE_PRODUCT};
}

Operand operand_combine(Arena *arena, Operand left, char sign, Operand right)
{
    const Operand result = sign == '*'   ? multiply(arena, left, right)
                           : sign == '/' ? divide(arena, left, right)
                                         : add(arena, left, sign == '-', right);
    return fabs(result.figure.value) < LARGEST ? result : (Operand){.lack = LACKS_RESULT};
}

Phrase operand_phrase(Operand operand)
{
    return operand.lack ? plain(NULL) : phrase_or(operand.words, operand.figure.text);
}

const char *dimension_text(Arena *arena, Dimension dimension)
{
    static const char *const UNITS[BASE_COUNT] = {"kg", "kWh", "h", "m", "kgCO2e", "kgC", "a", "CNY"};
    if (dimension_equal(dimension, unit_of(arena, "kW").dimension))
        return "kW";
    Buffer above = {.arena = arena}, below = {.arena = arena};
    for (Base base = 0; base < BASE_COUNT; base++) {
        const int power = dimension.power[base] < 0 ? -dimension.power[base] : dimension.power[base];
        Buffer *side = dimension.power[base] < 0 ? &below : &above;
        if (power)
            buffer_format(side, "%s%s", side->size ? "·" : "", UNITS[base]);
        if (power > 1)
            buffer_format(side, "%d", power);
    }
    return text_format(arena, "%s%s%s", above.size ? buffer_text(&above) : "1", below.size ? "/" : "",
                       buffer_text(&below));
}
