/* The stage figures as every document and the terminal print them. Each is rounded once, from its exact value. */
#pragma once

#include "study/footprint/standard.h"

typedef struct {
    const char *stages[STAGE_COUNT], *total; /* NULL outside the boundary */
    bool adds_up;                            /* whether the printed stages give the printed total */
} Figures;

/* The symbol of the standard's unit of results: kgCO₂e or tCO₂e. */
Phrase figure_unit(Arena *arena, const Ledger *ledger);
/* The same, for each functional unit. */
Phrase figure_unit_per(Arena *arena, const Ledger *ledger);
/* How many kgCO2e the result's unit holds. */
double figure_kg_in_unit(const Ledger *ledger);
/* One product's kgCO2e in the unit of results, with as many places as the total. */
const char *figure_per_product(Arena *arena, const Ledger *ledger, double kgco2e);
const char *figure_per_unit(Arena *arena, const Ledger *ledger, double kgco2e);
/* For one entry, to a tenth of a gram. */
const char *figure_of_entry(Arena *arena, const Ledger *ledger, double kgco2e);
/* In percent of the total. NULL when the total is not above zero, where shares mean nothing. */
const char *figure_share(Arena *arena, const Ledger *ledger, double kgco2e);

Figures figures_by_stage(Arena *arena, const Ledger *ledger,
                         const char *(*figure)(Arena *, const Ledger *, double));
