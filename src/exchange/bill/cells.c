/* The texts and numbers in a bill's cells. */
#include "base/decimal.h"
#include "exchange/bill/reader.h"
#include "study/inventory/value.h"

#include <math.h>
#include <string.h>

bool bill_has(const BillReader *reader, Field field)
{
    return reader->header.columns[field].text != NULL;
}

const char *bill_heading(const BillReader *reader, Field field)
{
    return reader->header.columns[field].text;
}

bool bill_is_mapped(const BillReader *reader, Field field)
{
    return bill_has(reader, field) && reader->columns.items[reader->header.columns[field].at].mapped;
}

Place bill_place(const BillReader *reader, const SheetRow *row, Field field)
{
    return header_place(&reader->header, row, field);
}

const char *bill_shown(const BillReader *reader, const SheetRow *row, size_t at)
{
    const SheetCell *cell = row_cell(row, at);
    return cell->shows && !forms_is_word(reader->words.forms, "nothing", cell->text) ? cell->text : NULL;
}

const char *bill_text(const BillReader *reader, const SheetRow *row, Field field)
{
    const char *text = header_text(reader->cx, &reader->header, row, field);
    const bool may_be_unknown = field == FIELD_MATERIAL || (field >= FIELD_PIECE_MASS && field <= FIELD_MASS);
    const Forms *forms = reader->words.forms;
    return forms_is_word(forms, "nothing", text) || (may_be_unknown && forms_is_word(forms, "no-value", text))
               ? NULL
               : text;
}

bool bill_peek(const BillReader *reader, const SheetRow *row, size_t at, double *number)
{
    const char *text = bill_shown(reader, row, at), *rest = NULL;
    const char *digits = text ? leading_number(reader->cx->arena, text, &rest) : NULL;
    Quantity quantity;
    if (!digits || quantity_parse(reader->cx->arena, digits, &quantity) != QUANTITY_OK)
        return false;
    *number = quantity.value * pieces_in_unit(&reader->words, rest);
    return true;
}

double bill_rounding(const char *digits)
{
    const char *point = strchr(digits, '.');
    return 0.5 * pow(10, point ? -(double)strspn(point + 1, "0123456789") : 0);
}

static bool units_agree(const BillReader *reader, const char *one, const char *other)
{
    Quantity a, b;
    return quantity_parse(reader->cx->arena, in_our_units(&reader->words, "1", one), &a) != QUANTITY_OK ||
           quantity_parse(reader->cx->arena, in_our_units(&reader->words, "1", other), &b) != QUANTITY_OK ||
           (!decimal_compare(a.value, b.value) && dimension_equal(a.unit.dimension, b.unit.dimension));
}

/* A cell that says 2 kg is still per metre if its heading's words say so, or --map does. */
static const char *mass_unit_under(const BillReader *reader, Field field, const char *unit)
{
    const Headed *column = &reader->header.columns[field];
    const char *per = column->unit && bill_is_mapped(reader, field) ? strchr(column->unit, '/') : NULL;
    return per && unit && !strchr(unit, '/') ? text_format(reader->cx->arena, "%s%s", unit, per)
                                             : unit_per_size(&reader->words, column->text, unit);
}

/* Two places that give a unit must give the same. NULL for a bare number. */
static const char *unit_for(BillReader *reader, const SheetRow *row, Field field, Field unit_field, const char *own)
{
    const char *const given[] = {*own ? own : NULL, bill_text(reader, row, unit_field),
                                 reader->header.columns[field].unit};
    const char *unit = given[0] ? given[0] : given[1] ? given[1] : given[2];
    const char *other = given[0] ? given[1] : given[2];
    if (unit && other && !units_agree(reader, unit, other))
        FAIL(reader->cx, bill_place(reader, row, field), "units-differ", plain(unit), plain(other));
    if (field == FIELD_PIECE_MASS || field == FIELD_MASS)
        return mass_unit_under(reader, field, unit);
    if (!unit || field != FIELD_COUNT || is_bill_unit(&reader->words, unit) || *unit == '%')
        return unit;
    if (bill_answered(reader, unit) == FIELD_COUNT && bill_answered_unit(reader, unit))
        return bill_answered_unit(reader, unit);
    if (strpbrk(unit, "0123456789") || text_mentions(&reader->words, "numeral", unit))
        FAIL(reader->cx, bill_place(reader, row, field), "bill-unit-number", plain(unit));
    else if (bill_answered(reader, unit) != FIELD_COUNT)
        bill_ask(reader, bill_place(reader, row, field), SAY(reader->cx, "bill-ask.unit", plain(unit)),
                 ANSWERS(bill_worded_answer(reader, unit, FIELD_COUNT, "pieces"),
                         bill_answer(reader, unit, FIELD_COUNT, "kg"), bill_answer(reader, unit, FIELD_COUNT, "t"),
                         bill_answer(reader, unit, FIELD_COUNT, "m")));
    return NULL;
}

/* As leading_number(). But in 1.2万 under a unit of 万只, the 万 is said twice and counts once. */
static const char *number_in(const BillReader *reader, const char *text, const char *unit, const char **rest)
{
    Arena *arena = reader->cx->arena;
    const char *folded = text_fold(arena, text), *end = folded + strspn(folded, "0123456789., ");
    if (!unit || !(place_at(unit) > 0) || !(place_at(end) > 0))
        return leading_number(arena, text, rest);
    const char *number = leading_number(arena, text_copy(arena, folded, (size_t)(end - folded)), rest);
    *rest = end;
    return number;
}

Attribute bill_measure(BillReader *reader, const SheetRow *row, Field field, Field unit_field, AttributeSpec spec)
{
    Context *cx = reader->cx;
    const char *text = bill_text(reader, row, field), *rest = NULL;
    if (!text)
        return (Attribute){0};
    const Place place = bill_place(reader, row, field);
    const char *beside = bill_text(reader, row, unit_field);
    const char *number = number_in(reader, text, beside ? beside : reader->header.columns[field].unit, &rest);
    Attribute attribute = {.name = bill_heading(reader, field), .text = text};
    if (number && (spec.type != VALUE_FACTOR || !*rest)) {
        const char *unit = unit_for(reader, row, field, unit_field, rest);
        attribute.text = in_our_units(&reader->words, number, text_equal(unit, "1") ? NULL : unit);
    }
    value_check(cx, place, &spec, &attribute);
    if (header_cell(&reader->header, row, field)->continued && spec.type != VALUE_FACTOR && field != FIELD_DISTANCE)
        context_fail(cx, place, "merged-amount");
    return attribute.broken ? (Attribute){0} : attribute;
}
