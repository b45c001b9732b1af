#include "study/inventory/readings.h"

#include "base/decimal.h"
#include "study/inventory/periodic.h"
#include "study/inventory/value.h"

enum { SUM_DIGITS = 12 };

/* NULL after an error. `first` is the amount of the line's first sound reading, or NULL. */
static const Quantity *amount_to_add(Context *cx, const Node *reading, const Quantity *first)
{
    if (!node_quantity(reading, "amount"))
        return NULL;
    const size_t errors = cx->errors;
    Attribute amount = {.name = "amount", .text = node_code(reading, "amount")};
    value_check(cx, reading->place, schema_attribute(reading->parent->element, "amount"), &amount);
    if (amount.broken)
        return NULL;
    if (phrase_given(amount.quantity->unit.per))
        FAIL(cx, reading->place, "reading-is-rate", plain(amount.text));
    else if (first && !dimension_equal(first->unit.dimension, amount.quantity->unit.dimension))
        FAIL(cx, reading->place, "reading-units", plain(amount.text), quantity_phrase(cx->arena, first));
    if (cx->errors == errors)
        return amount.quantity;
    context_blame(cx, "amount");
    return NULL;
}

/* In the unit of the first reading. NULL if any of them is faulty. */
static const Quantity *sum_of(Context *cx, const Node *line)
{
    const Quantity *first = NULL;
    double total = 0;
    bool sound = true;
    EACH_CHILD(reading, line) {
        if (!node_is(reading, "reading") || periodic_is_blank_reading(reading))
            continue;
        const Quantity *amount = amount_to_add(cx, reading, first);
        first = first ? first : amount;
        total += amount ? amount->value : 0;
        sound = sound && amount;
    }
    if (!sound || !first)
        return NULL;
    Quantity *sum = NEW(cx->arena, Quantity);
    *sum = (Quantity){total, decimal_short(cx->arena, total / first->unit.scale, SUM_DIGITS), first->unit};
    return sum;
}

/* "Invoice 1 … Invoice 12". NULL unless every reading names its source. */
static const char *span_of_sources(Arena *arena, const Node *line, Lang lang)
{
    const char *first = NULL, *last = NULL;
    EACH_CHILD(reading, line) {
        if (!node_is(reading, "reading") || periodic_is_blank_reading(reading))
            continue;
        last = node_text(reading, "source").in[lang];
        if (!last)
            return NULL;
        first = first ? first : last;
    }
    return text_equal(first, last) ? first : text_format(arena, "%s … %s", first, last);
}

/* Until the first month is filled in, the last period's sum stands in, and is doubted as any old figure is. */
static void take_previous_sum(Context *cx, Node *line)
{
    Attribute amount = {.name = "amount", .text = node_code(line, "amount" PREVIOUS_SUFFIX)};
    value_check(cx, line->place, schema_attribute(line->element, "amount"), &amount);
    PUSH(cx->arena, line->derived, amount);
}

void readings_add_up(Context *cx, Node *line)
{
    Arena *arena = cx->arena;
    if (periodic_awaits_readings(line)) {
        take_previous_sum(cx, line);
        return;
    }
    const Quantity *sum = sum_of(cx, line), *stated = node_quantity(line, "amount");
    if (sum && stated &&
        (!dimension_equal(sum->unit.dimension, stated->unit.dimension) ||
         decimal_compare(sum->value, stated->value))) {
        FAIL(cx, line->place, "readings-differ", quantity_phrase(arena, stated), quantity_phrase(arena, sum));
        context_blame(cx, "amount");
    }
    PUSH(arena, line->derived,
         (Attribute){.name = "amount",
                     .text = sum ? quantity_phrase(arena, sum).in[LANG_ZH] : "",
                     .quantity = sum,
                     .broken = !sum});
    const char *sources = phrase_given(node_text(line, "source")) ? NULL : span_of_sources(arena, line, LANG_ZH);
    if (!sources)
        return;
    PUSH(arena, line->derived, (Attribute){.name = "source", .text = sources});
    PUSH(arena, line->derived, (Attribute){.name = "source-en", .text = span_of_sources(arena, line, LANG_EN)});
}
