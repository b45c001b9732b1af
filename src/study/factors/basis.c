#include "study/factors/basis.h"

#include "base/decimal.h"
#include "base/quantity.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { LONGEST_UNIT = 160 };

/* "5 kg" as its two parts. Either may be missing. */
typedef struct {
    const char *number, *unit;
} Measure;

static const char *trimmed(Arena *arena, const char *text)
{
    return text_trim(arena, text, strlen(text));
}

/* A number that is not understood, such as "1,5", stays in the first part, to be refused there. */
static Measure measure_of(Arena *arena, const char *text)
{
    text = trimmed(arena, text_fold(arena, text));
    size_t size = strspn(text, "+-0123456789.,");
    if (size && (text[size] == 'e' || text[size] == 'E') && strspn(text + size + 1, "+-0123456789"))
        size += 1 + strspn(text + size + 1, "+-0123456789");
    if (text[size] == '^') /* 10^4m3 is a unit */
        size = 0;
    return (Measure){text_copy(arena, text, size), trimmed(arena, text + size)};
}

static bool number_of(Arena *arena, const char *text, double *number)
{
    Quantity quantity;
    if (quantity_parse(arena, text, &quantity) != QUANTITY_OK || !quantity_is_bare(&quantity))
        return false;
    *number = quantity.value;
    return true;
}

static bool same_unit(Arena *arena, const char *a, const char *b)
{
    Unit one, other;
    return unit_parse(arena, a, &one) && unit_parse(arena, b, &other) &&
           dimension_equal(one.dimension, other.dimension) && !decimal_compare(one.scale, other.scale);
}

/* A unit may be given in two languages, as 吨二氧化碳当量/吨 (tCO2e/t). Where both say the same, this is the first.
 */
static const char *said_once(Arena *arena, const char *text)
{
    const char *key = text_key(arena, text);
    for (const char *at = key; *at && at < key + LONGEST_UNIT; at++) {
        const bool turns = at > key && (*at == '(' || (at[-1] & 0x80 && !(*at & 0x80)));
        const char *first = turns ? text_copy(arena, key, (size_t)(at - key)) : NULL;
        if (first && same_unit(arena, first, at))
            return first;
    }
    return text;
}

/* The size of the "/", "每" or "per " at the start of `text`, or 0. */
static size_t stroke_size(const char *text)
{
    return *text == '/'                ? 1
           : text_starts(text, "每")   ? strlen("每")
           : text_starts(text, "per ") ? strlen("per ")
                                       : 0;
}

/* The part of a unit before its stroke. `below` gets the rest, or "". */
static const char *split_at_stroke(Arena *arena, const char *text, const char **below)
{
    text = text_fold(arena, text);
    const char *at = text;
    while (*at && !stroke_size(at))
        at++;
    *below = trimmed(arena, at + stroke_size(at));
    return text_trim(arena, text, (size_t)(at - text));
}

static bool names_co2e(Arena *arena, const char *text)
{
    const char *below = NULL, *above = split_at_stroke(arena, text, &below);
    Unit unit;
    return *above && unit_parse(arena, above, &unit) && unit.dimension.power[BASE_CO2E] == 1;
}

static const char *unbracketed(Arena *arena, const char *text)
{
    const size_t size = strlen(text);
    const bool bracketed = size > 2 && strchr("([", *text) && strpbrk(text, ")]") == text + size - 1;
    return bracketed ? text_trim(arena, text + 1, size - 2) : text;
}

const char *basis_co2e_unit(Arena *arena, const char *text)
{
    text = text_fold(arena, text);
    text = trimmed(arena, text + strspn(text, "/,_ "));
    const size_t size = strlen(text);
    if (size > 2 && strchr("([", *text) && strchr(")]", text[size - 1]))
        text = text_trim(arena, text + 1, size - 2);
    text = said_once(arena, text + (text_starts(text, "单位:") ? strlen("单位:") : 0));
    const char *below = NULL, *above = split_at_stroke(arena, text, &below);
    if (text_among(text_key_lower(arena, below), "单位 unit 功能单位 声明单位")) /* each row then names its own */
        text = above;
    return names_co2e(arena, text) ? text : NULL;
}

/* What a figure is for, as in "/kg", "每 5 kg" or "1 item", with its unit in a spelling that unit.h knows. */
static Measure divisor_of(Arena *arena, const Spellings *spellings, const char *text)
{
    text = text_fold(arena, text);
    Measure measure = measure_of(arena, unbracketed(arena, trimmed(arena, text + stroke_size(text))));
    Unit unit;
    if (!unit_parse(arena, measure.unit, &unit)) {
        const char *known = spellings_code(arena, spellings, "measure", measure.unit);
        measure.unit = known ? known : measure.unit;
    }
    measure.unit = said_once(arena, measure.unit);
    return measure;
}

/* The parts of the basis, gathered from a row's cells. */
typedef struct {
    Arena *arena;
    const char *co2e; /* with its divisor, if it has one */
    const char *per;  /* the unit of the other cells */
    const char *amount_text;
    double amount;
    bool conflict, several_units;
} Parts;

static void add_co2e(Parts *parts, const char *unit)
{
    if (parts->co2e && !same_unit(parts->arena, parts->co2e, unit))
        parts->conflict = true;
    parts->co2e = unit;
}

static void add_amount(Parts *parts, const char *text)
{
    double amount = 0;
    if (!number_of(parts->arena, text, &amount) || amount <= 0) {
        parts->conflict = true;
    } else if (decimal_compare(amount, 1)) {
        /* Of "1000" and "1000 kg", one may repeat the other or multiply it. */
        parts->conflict = parts->conflict || parts->amount_text;
        parts->amount = amount;
        parts->amount_text = text;
    }
}

static void add_divisor(Parts *parts, Measure divisor)
{
    if (*divisor.number)
        add_amount(parts, divisor.number);
    if (*divisor.unit && parts->per && !same_unit(parts->arena, parts->per, divisor.unit))
        parts->several_units = true;
    parts->per = *divisor.unit ? divisor.unit : parts->per;
}

/* A unit that has its own divisor stands, but no other cell may give it an amount. Only a unit from the heading can
 * be contradicted by the row's: beside a whole unit in the row, "t" is just how the material is bought. */
static void take_own_divisor(Parts *parts, Measure own, bool from_heading)
{
    const char *other_amount = parts->amount_text;
    parts->amount_text = NULL;
    parts->amount = 1;
    if (*own.number)
        add_amount(parts, own.number);
    const bool same = !parts->per || (!parts->several_units && same_unit(parts->arena, parts->per, own.unit));
    if (other_amount ? !same || !text_equal(other_amount, parts->amount_text) : from_heading && !same)
        parts->conflict = true;
    parts->several_units = false;
    parts->per = own.unit;
}

static const char *all_cells(Arena *arena, const StatedFigure *stated)
{
    Buffer text = {.arena = arena};
    buffer_format(&text, "\"%s%s%s\"", stated->value, stated->heading_unit ? " " : "",
                  stated->heading_unit ? stated->heading_unit : "");
    EACH(const char *, cell, stated->units)
        buffer_format(&text, ", \"%s\"", *cell);
    if (stated->quantity)
        buffer_format(&text, ", \"%s\"", stated->quantity);
    return buffer_text(&text);
}

static const char *over(Arena *arena, const char *above, const char *below)
{
    const bool compound = *below != '(' && (strstr(below, "·") || strpbrk(below, " .*/"));
    return text_format(arena, compound ? "%s/(%s)" : "%s/%s", above, below);
}

Basis basis_of(Arena *arena, const Spellings *spellings, const StatedFigure *stated)
{
    Parts parts = {.arena = arena, .amount = 1};
    const Measure figure = measure_of(arena, stated->value);
    if (*figure.unit && !names_co2e(arena, said_once(arena, figure.unit)))
        return (Basis){
            .value = stated->value, .unit = "", .whole = true}; /* no figure, which the table's reader says */
    if (*figure.unit)
        add_co2e(&parts, said_once(arena, figure.unit));
    EACH(const char *, cell, stated->units) {
        const char *co2e = basis_co2e_unit(arena, *cell);
        if (co2e)
            add_co2e(&parts, co2e);
        else
            add_divisor(&parts, divisor_of(arena, spellings, *cell));
    }
    Basis basis = {.value = figure.number, .from_heading = !parts.co2e};
    parts.co2e = parts.co2e ? parts.co2e : stated->heading_unit;
    if (!parts.co2e)
        return (Basis){.value = figure.number, .unit = parts.per ? parts.per : "", .whole = true};

    const char *below = NULL, *above = split_at_stroke(arena, parts.co2e, &below);
    basis.whole = *below;
    if (basis.whole)
        take_own_divisor(&parts, divisor_of(arena, spellings, below), basis.from_heading);
    else if (stated->quantity)
        add_divisor(&parts, divisor_of(arena, spellings, stated->quantity));
    basis.per = parts.per;
    basis.amount = parts.amount;
    basis.unit = parts.per ? over(arena, above, parts.per) : above;
    double number = 0;
    if (parts.conflict || parts.several_units || (parts.amount_text && !parts.per)) {
        basis.conflict = all_cells(arena, stated);
    } else if (parts.amount_text && number_of(arena, figure.number, &number)) {
        basis.value = text_format(arena, "%.12g", number / parts.amount);
        basis.declared = text_format(arena, "%s %s / %s%s%s", figure.number, above, parts.amount_text,
                                     parts.per ? " " : "", parts.per ? parts.per : "");
    }
    return basis;
}

static bool within_word(const char *text, const char *at)
{
    return at > text && isalnum((unsigned char)at[-1]) && isalnum((unsigned char)*at);
}

/* The longest measure that the text begins with, as 1000 kg of "1000 kg of product". False if there is none. */
static bool leading_measure(Arena *arena, const Spellings *spellings, const char *text, Unit *measure)
{
    enum { LONGEST_MEASURE = 32 };
    bool found = false;
    for (const char *end = text; *end && end < text + LONGEST_MEASURE;) {
        text_next(&end);
        const Measure tried = divisor_of(arena, spellings, text_copy(arena, text, (size_t)(end - text)));
        double number = 1;
        Unit unit;
        if (within_word(text, end) || !*tried.unit || !unit_parse(arena, tried.unit, &unit) ||
            (*tried.number && !number_of(arena, tried.number, &number)))
            continue;
        unit.scale *= number;
        *measure = unit;
        found = true;
    }
    return found;
}

bool basis_contradicted(Arena *arena, const Spellings *spellings, const Basis *basis, const char *remark)
{
    enum { LONGEST_REMARK = 1000 };
    Unit own;
    if (basis->whole || strlen(remark) > LONGEST_REMARK || !unit_parse(arena, basis->per ? basis->per : "", &own))
        return false;
    const char *written = text_fold(arena, remark), *text = text_lower(arena, written);
    bool differs = false;
    for (const char *at = text; *at; at++) {
        const size_t before = (size_t)(at - text);
        const char *start = text_copy(arena, text, *at == '/' ? before : 0);
        const bool divides = *at == '/' ? strstr(start, "co2") || strstr(start, "二氧化碳")
                                        : stroke_size(at) && !within_word(text, at);
        Unit named;
        if (!divides || !leading_measure(arena, spellings, written + before + stroke_size(at), &named))
            continue;
        if (!dimension_equal(named.dimension, own.dimension))
            differs = differs || (!basis->per && dimension_equal(named.dimension, DIMENSION_OF(BASE_MASS)));
        else if (decimal_compare(named.scale, own.scale * basis->amount))
            differs = true;
        else
            return false; /* a title may name several, of which the row has one */
    }
    return differs;
}

BasisHint basis_hint(Arena *arena, const Spellings *spellings, const char *cell)
{
    if (strlen(cell) > LONGEST_UNIT)
        return HINT_NONE;
    const Measure measure = divisor_of(arena, spellings, cell);
    if (*measure.unit && basis_co2e_unit(arena, measure.unit))
        return *measure.number ? HINT_CO2E_FIGURE : HINT_CO2E_UNIT;
    Unit unit;
    if (!unit_parse(arena, measure.unit, &unit))
        return HINT_NONE;
    double number = 0;
    const bool is_date = strchr(measure.number + (*measure.number != '\0'), '-') && !strpbrk(measure.number, "eE");
    if (!strpbrk(measure.number, "0123456789") || is_date ||
        (number_of(arena, measure.number, &number) && !decimal_compare(number, 1)))
        return *measure.unit ? HINT_UNIT : HINT_NONE;
    return HINT_AMOUNT;
}
