/* Greenhouse gases, refrigerant blends and their global warming potentials. */
#pragma once

#include "study/factors/table.h"

typedef struct {
    const char *set; /* ar4, ar5, ar6, non-ipcc and so on, or the id of the standard whose annex prints it */
    const Quantity *value;
    Phrase source;
} Potential;

typedef struct Gas Gas;

typedef struct {
    const Gas *gas;
    double mass_share;
} BlendPart;

struct Gas {
    const char *id;
    Phrase name;
    Strings aliases;
    const char *formula; /* molecular, such as CH2F2; NULL for a blend */
    const Gas *parent;   /* plain methane, for one kind of methane */
    bool biogenic;
    LIST(Potential) potentials;
    LIST(BlendPart) parts; /* empty but for a blend */
    Phrase source;         /* of a blend's composition */
};

typedef struct {
    LIST(Gas *) all;
    Map by_name;
    Strings annexes; /* the standards that print a table of their own */
} Gases;

/* The gases and blends, and the sets that belong to no standard. */
Gases gases_load(Context *cx, const Bundle *tables);
/* Adds a table of potentials: to the set `set`, or to those that its rows name when that is NULL. */
void gases_add_potentials(Context *cx, Gases *gases, const CsvTable *table, const char *set);

/* Case, hyphens and subscripts do not count: r-410a is R410A. NULL when it is not known. */
const Gas *gases_find(Arena *arena, const Gases *gases, const char *name);
/* Every id, name and alias, for suggestions. */
Strings gases_names(Arena *arena, const Gases *gases);

typedef struct {
    BlendPart part;
    const Potential *potential;
} WeighedPart;

typedef LIST(WeighedPart) Weighing;

/* The GWP of a gas, or a blend's mean by mass, each gas from the first of `sets` that has it. Adds the potentials
 * used to `used`. Returns the gas that has none, or NULL. */
const Gas *gas_weigh(Arena *arena, const Gas *gas, const char *sets, double *gwp, Weighing *used);
/* kg of carbon in a kg of the gas or blend. False when a formula is missing. */
bool gas_carbon_share(const Gas *gas, double *share);
