/* A number with its unit. */
#pragma once

#include "base/unit.h"

typedef struct {
    double value;       /* in base units; 0.6 for 60% */
    const char *digits; /* the number in `unit`, as it was written: 0.6000 keeps its zeros */
    Unit unit;
} Quantity;

typedef enum {
    QUANTITY_OK,
    QUANTITY_NO_NUMBER,
    QUANTITY_COMMA, /* a comma that is no thousands mark, as in 1,25 */
    QUANTITY_RANGE, /* so large or so small that a product of a few could overflow */
    QUANTITY_UNKNOWN_UNIT,
} QuantityFault;

/* Takes a sign, thousands marks, an exponent and full-width forms. The unit may be missing, or "%". */
QuantityFault quantity_parse(Arena *arena, const char *text, Quantity *quantity);
/* The catalogue's key for a fault. Its arguments are the name and the text. */
const char *quantity_fault_key(QuantityFault fault);

/* A computed value, given in base units and shown in `unit`. */
const Quantity *quantity_in(Arena *arena, double value, Unit unit);
/* `number` of a unit that the source code spells. */
const Quantity *quantity_of(Arena *arena, double number, const char *unit);
/* 0.6 as 60%. */
const Quantity *quantity_percent(Arena *arena, double ratio);

bool quantity_is_bare(const Quantity *quantity);
bool quantity_is_percent(const Quantity *quantity);
bool quantity_is(const Quantity *quantity, Base base);
/* "3.2 kg"; absent for NULL. */
Phrase quantity_phrase(Arena *arena, const Quantity *quantity);
