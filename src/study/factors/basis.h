/* What a row's figure is for. A table may say so in the value's cell, in other cells, or in a heading. */
#pragma once

#include "study/factors/spellings.h"

/* All that one row says of its figure. */
typedef struct {
    const char *value;        /* a number, perhaps with its unit */
    Strings units;            /* cells such as "kgCO2e/kg", "kgCO2e", "t", "1吨", or an amount alone */
    const char *heading_unit; /* that the value's heading gives, or NULL */
    const char *quantity;     /* an amount that counts only where the unit has no divisor of its own, or NULL */
} StatedFigure;

typedef struct {
    const char *value, *unit; /* for one unit. Parts that are not understood are left as they were written. */
    const char *declared;     /* "10 kgCO2e / 5 kg" where the figure was divided, else NULL */
    const char *conflict;     /* the cells that do not fit together, or NULL */
    bool whole;               /* one cell or heading gave both halves of the unit */
    bool from_heading;        /* its CO2e is the heading's */
    const char *per;          /* the unit that the figure was stated for, or NULL */
    double amount;            /* of that unit */
} Basis;

Basis basis_of(Arena *arena, const Spellings *spellings, const StatedFigure *stated);
/* The unit of "/(kgCO2e/kg)", "[kg CO2 eq.]" or "kgCO2e/5 kg". NULL unless it is one of CO2e. */
const char *basis_co2e_unit(Arena *arena, const char *text);

/* Whether a title or a note, such as "All results per 1000 kg", names another basis than the row's cells do. It
 * cannot outweigh a whole unit. */
bool basis_contradicted(Arena *arena, const Spellings *spellings, const Basis *basis, const char *remark);

/* What a cell of a column that is not read could say of the basis. */
typedef enum { HINT_NONE, HINT_AMOUNT, HINT_UNIT, HINT_CO2E_UNIT, HINT_CO2E_FIGURE } BasisHint;

BasisHint basis_hint(Arena *arena, const Spellings *spellings, const char *cell);
