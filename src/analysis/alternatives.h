/* The total as it would be under other choices and in other scenarios, in kgCO2e for one product. */
#pragma once

#include "analysis/inputs.h"

typedef struct {
    Phrase name;
    double total;
    bool built_in;
} Alternative;

typedef LIST(Alternative) Alternatives;

/* The inventory's own scenarios, each read, checked and computed in full. A faulty one adds its errors. */
Alternatives scenarios_named(Context *cx, const Ledger *ledger);
/* Adds another lifetime and another grid, where the study depends on them. */
void scenarios_add_built_in(const Context *cx, const Ledger *ledger, Alternatives *scenarios);
/* Another basis of allocation, grid factor or set of GWPs, and the exclusions put back. */
Alternatives alternatives_of_method(const Context *cx, const Ledger *ledger, const Model *model);

/* The share that the other basis would give, by count or by value. False when the data allows none. */
bool allocation_other_share(const Allocation *allocation, double *share);
/* The total with each gas weighed by the first of `sets` that has it. `kept` gets the part that stays as it was. */
double total_reweighed(Arena *arena, const Ledger *ledger, const char *sets, double *kept);
/* The total with the grid's electricity in `stages` at another factor. */
double total_with_grid(const Ledger *ledger, StageSet stages, const Factor *factor);
