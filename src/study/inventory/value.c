#include "study/inventory/value.h"

#include "base/decimal.h"
#include "base/message.h"

#include <string.h>

/* Each check returns the catalogue's key for the fault that it finds, or NULL. */

static const char *check_ratio(const Quantity *q)
{
    if (!quantity_is_bare(q) && !quantity_is_percent(q))
        return "ratio-expected";
    if (decimal_compare(q->value, 1) > 0)
        return quantity_is_bare(q) ? "ratio-bare" : "ratio-over";
    return NULL;
}

static const char *check_dimension(Arena *arena, const AttributeSpec *spec, Dimension dimension)
{
    if (dimension_fits(arena, dimension, spec->detail))
        return NULL;
    const bool yearly = dimension_fits(arena, dimension_times(dimension, DIMENSION_OF(BASE_YEAR), 1), spec->detail);
    return yearly && text_equal(spec->name, "amount") ? "unit-yearly" : "unit-unfitting";
}

static const char *check_unit(Arena *arena, const AttributeSpec *spec, const Quantity *q)
{
    const bool bare = quantity_is_bare(q), percent = quantity_is_percent(q);
    switch (spec->type) {
    case VALUE_NUMBER: return bare ? NULL : "number-expected";
    case VALUE_GSD: return bare && q->value >= 1 ? NULL : "gsd-expected";
    case VALUE_COUNT:
        return !percent && dimension_equal(q->unit.dimension, DIMENSION_NONE) && q->unit.scale == 1
                   ? NULL
                   : "number-expected";
    case VALUE_RATIO: return check_ratio(q);
    case VALUE_RATE: return bare || percent ? check_ratio(q) : NULL;
    case VALUE_QUANTITY:
        if (bare || percent)
            return "unit-missing";
        return spec->detail ? check_dimension(arena, spec, q->unit.dimension) : NULL;
    default: return NULL;
    }
}

/* A bare number whose `detail` is its unit, as a temperature's is, may be typed with that unit. */
static const char *without_own_unit(Arena *arena, const AttributeSpec *spec, const char *text)
{
    if (spec->type != VALUE_NUMBER || !spec->detail)
        return text;
    const char *key = text_key(arena, text);
    return text_ends(key, spec->detail) ? text_copy(arena, key, strlen(key) - strlen(spec->detail)) : text;
}

static const char *check_number(Arena *arena, const AttributeSpec *spec, Attribute *attribute)
{
    Quantity *quantity = NEW(arena, Quantity);
    const QuantityFault fault = quantity_parse(arena, without_own_unit(arena, spec, attribute->text), quantity);
    if (fault == QUANTITY_UNKNOWN_UNIT && spec->type == VALUE_COUNT)
        return "number-expected"; /* a list of units would not help */
    if (fault == QUANTITY_UNKNOWN_UNIT && text_equal(spec->name, "pressure"))
        return "pressure-unit-unknown"; /* invoices give gauge pressure, as in "0.7 MPa(g)" */
    if (fault)
        return quantity_fault_key(fault);
    attribute->quantity = quantity;
    if (quantity->value < 0 && !(spec->traits & SIGNED))
        return "number-negative";
    if (quantity->value == 0 && spec->traits & POSITIVE)
        return "number-zero";
    return check_unit(arena, spec, quantity);
}

static const char *check_choice(Arena *arena, const char *choices, Attribute *attribute)
{
    const char *choice = text_key_lower(arena, attribute->text);
    if (!text_among(choice, choices))
        return "choice-unknown";
    attribute->text = choice;
    return NULL;
}

static const char *check_pedigree(Arena *arena, const Attribute *attribute)
{
    const char *scores = text_key(arena, attribute->text);
    return strlen(scores) == 5 && strspn(scores, "12345") == 5 ? NULL : "pedigree-expected";
}

/* The choices or the units that the attribute may have. */
static Phrase alternatives(const Context *cx, const AttributeSpec *spec, const char *words)
{
    const bool choices = spec->type == VALUE_CHOICE || spec->type == VALUE_FLAG;
    Phrases list = {0};
    const Strings each = text_split(cx->arena, words, ' ');
    EACH(const char *, one, each)
        PUSH(cx->arena, list, choices ? choice_phrase(cx, spec->name, *one) : plain(*one));
    return word_list(cx, list);
}

void value_check(Context *cx, Place place, const AttributeSpec *spec, Attribute *attribute)
{
    const char *fault = NULL, *detail = spec->type == VALUE_FLAG ? "true false" : spec->detail;
    switch (spec->type) {
    case VALUE_TEXT:
    case VALUE_CODE:
    case VALUE_FACTOR: break;
    case VALUE_FLAG:
    case VALUE_CHOICE: fault = check_choice(cx->arena, detail, attribute); break;
    case VALUE_DATE:
        fault = date_parse(cx->arena, attribute->text, &attribute->date) ? NULL : "date-expected";
        break;
    case VALUE_MONTH:
        fault = date_parse_month(cx->arena, attribute->text, &attribute->date) ? NULL : "month-expected";
        break;
    case VALUE_PEDIGREE: fault = check_pedigree(cx->arena, attribute); break;
    default: fault = check_number(cx->arena, spec, attribute);
    }
    if (!fault)
        return;
    attribute->broken = true;
    FAIL(cx, place, *attribute->text ? fault : "value-empty", plain(attribute->name), plain(attribute->text),
         alternatives(cx, spec, detail ? detail : "kg m3 kWh"));
    context_blame(cx, attribute->name);
}
