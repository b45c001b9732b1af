/* Units and their dimensions. */
#pragma once

#include "base/phrase.h"

/* The base units are kg, kWh, h, m, kgCO2e, kgC, a and yuan. A year is no number of hours here: a life given in
 * running hours must be refused, not converted. */
typedef enum {
    BASE_MASS,
    BASE_ENERGY,
    BASE_TIME,
    BASE_LENGTH,
    BASE_CO2E,
    BASE_CARBON,
    BASE_YEAR,
    BASE_MONEY,
    BASE_COUNT
} Base;

typedef struct {
    int8_t power[BASE_COUNT];
} Dimension;

#define DIMENSION_OF(base) ((Dimension){.power = {[base] = 1}})
#define DIMENSION_NONE ((Dimension){.power = {0}})

typedef struct {
    double scale; /* base units in one of this unit */
    Dimension dimension;
    Phrase symbol; /* as it is printed: kgCO₂e/(t·km). Absent for a bare number. */
    Phrase per;    /* what a factor in this unit is given per: t·km */
    double per_scale;
} Unit;

bool dimension_equal(Dimension a, Dimension b);
/* a × b, or a ÷ b when `sign` is -1. */
Dimension dimension_times(Dimension a, Dimension b, int sign);

/* All that follows a "/" divides, so kgCO2e/t·km is kgCO2e/(t·km). The empty text is the unit of a bare number.
 * Returns false for a unit that is not known. */
bool unit_parse(Arena *arena, const char *text, Unit *unit);
/* For a unit that the source code spells, or makes from one that was parsed. */
Unit unit_of(Arena *arena, const char *text);
/* Whether the dimension is that of one of the space-separated `units`. */
bool dimension_fits(Arena *arena, Dimension dimension, const char *units);
/* "above/below", with brackets where `below` needs them. */
Phrase unit_symbol_over(Arena *arena, Phrase above, Phrase below);
