/* Whether an entry is electricity, what its factor stands for, and how it is supplied. */
#pragma once

#include "study/footprint/ledger.h"

/* The ways of clause 6.4.2 of the appliance standards. */
typedef enum {
    SUPPLY_NONE,     /* the entry is not electricity */
    SUPPLY_GRID,     /* so stated, or nothing is stated and the factor is not that of one technology */
    SUPPLY_CONTRACT, /* through the grid, under a contract or certificates */
    SUPPLY_DIRECT,   /* by a line of its own from the power station */
    SUPPLY_OWN,      /* generated on site */
    SUPPLY_UNSTATED, /* the factor is that of one technology, and the line does not say how that power arrives */
} Supply;

/* What a factor of electricity is the average of. */
typedef enum {
    MIX_UNKNOWN, /* the user's own figure, or not electricity */
    MIX_NATIONAL,
    MIX_REGIONAL,
    MIX_RESIDUAL,     /* the national grid without the non-fossil power that is traded */
    MIX_TECHNOLOGY,   /* wind, coal, or all fossil power */
    MIX_TRANSMISSION, /* the lines alone, without generation */
} Mix;

typedef struct {
    Supply supply;
    Mix mix;
    const Factor *official; /* the library's row that the factor is, or equals; else NULL */
} Electricity;

Electricity electricity_of(const Ledger *ledger, const Entry *entry);
/* The value of the `supply` attribute; "unstated" for the last. */
const char *supply_name(Supply supply);
/* For a row of the library. */
Mix factor_mix(const Factor *official);
/* Whether a factor's table says that it is for electricity. */
bool factor_is_electric(const Factor *factor);
/* Whether the name is that of a place outside the mainland: one whose grid the library has, or a word such as 出口.
 */
bool place_is_abroad(const Context *cx, const Library *library, Phrase place);
/* Whether the entry's grid lies outside the mainland, by its library row, its factor's region or its market. */
bool electricity_is_abroad(const Context *cx, const Ledger *ledger, const Entry *entry);
