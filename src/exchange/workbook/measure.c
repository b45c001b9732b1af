#include "exchange/workbook/measure.h"

#include "base/decimal.h"
#include "base/quantity.h"

bool measure_is_bare(Arena *arena, const char *text)
{
    Quantity quantity;
    return quantity_parse(arena, text, &quantity) == QUANTITY_OK && quantity_is_bare(&quantity);
}

const char *measure_of(Context *cx, const Forms *forms, const char *text, const char *unit, Place place)
{
    Quantity quantity;
    if (!text || forms_is_word(forms, "nothing", text))
        return NULL;
    if (!unit || quantity_parse(cx->arena, text, &quantity) != QUANTITY_OK || !quantity_is_bare(&quantity))
        return text;
    if (!text_equal(unit, "%"))
        return text_format(cx->arena, "%s %s", text, unit);
    if (quantity.value > 0 && quantity.value <= 1)
        WARN(cx, place, "percent-small", plain(text), plain(decimal_short(cx->arena, quantity.value * 100, 14)));
    return text_format(cx->arena, "%s%%", text);
}

static bool units_differ(Arena *arena, const char *text, const char *unit)
{
    Quantity own;
    Unit beside;
    return quantity_parse(arena, text, &own) == QUANTITY_OK && !quantity_is_bare(&own) &&
           unit_parse(arena, unit, &beside) &&
           (decimal_compare(own.unit.scale, beside.scale) ||
            !dimension_equal(own.unit.dimension, beside.dimension));
}

const char *measure_in_row(Context *cx, const Header *header, const SheetRow *row, size_t column,
                           size_t unit_column)
{
    const char *text = header_text(cx, header, row, column);
    if (!text)
        return NULL;
    const char *beside = header_text(cx, header, row, unit_column), *above = header->columns[column].unit;
    beside = forms_is_word(header->forms, "nothing", beside) ? NULL : beside;
    const bool doubtful = beside || text_equal(above, "%"); /* a place is dear, and only these need one */
    const Place place = doubtful ? header_place(header, row, column) : (Place){0};
    const char *measure = measure_of(cx, header->forms, text, beside ? beside : above, place);
    if (measure && beside && units_differ(cx->arena, text, beside))
        FAIL(cx, place, "units-differ", plain(text), plain(beside));
    return measure;
}
