/* The total as it would be under other choices and in other scenarios, in kgCO2e for one product. */
#pragma once

#include "study/analysis/inputs.h"

typedef struct {
    Phrase name;
    double total;
    bool built_in;
    bool shortens_life;
    double units;  /* of the study's functional unit in one product; 0 where a scenario takes another unit */
    Phrase remark; /* what was held fixed or moved with it, where that is not plain from the name */
} Alternative;

typedef LIST(Alternative) Alternatives;

/* The inventory's own scenarios, each read, checked and computed in full. A faulty one adds its errors. */
Alternatives scenarios_named(Context *cx, const Ledger *ledger);
/* The ledger as the scenario would have it, in the context `own`. `reached` may be NULL; it gets the names of the
 * lines that were changed as members of a group. NULL after an error. */
const Ledger *scenario_compute(Context *own, const Ledger *ledger, const Node *scenario, Phrases *reached);
/* Repeats the diagnostics of `own`, each within the catalogue's entry `key`, which takes the scenario's name. */
void scenario_report(Context *cx, const Context *own, const char *key, const Node *scenario);
/* What the ledger `other` means beside the study's. Nothing that is returned points into it. */
Alternative scenario_outcome(const Context *cx, const Ledger *ledger, const Ledger *other, Phrase name);
/* Adds another lifetime and another grid, where the study depends on them. */
void scenarios_add_built_in(const Context *cx, const Ledger *ledger, Alternatives *scenarios);
/* Another basis of allocation, grid factor or set of GWPs, and the exclusions put back. */
Alternatives alternatives_of_method(const Context *cx, const Ledger *ledger, const Model *model);

/* The share that the other basis would give, by count or by value. False when the data allows none. */
bool allocation_other_share(const Allocation *allocation, double *share);
/* The total with each gas weighed by the first of `sets` that has it. `kept` gets the part that stays as it was. */
double total_reweighed(Arena *arena, const Ledger *ledger, const char *sets, double *kept);
/* In kgCO2e for one functional unit. The alternative must have `units`. */
double alternative_per_unit(const Alternative *alternative);
/* The total with the grid's electricity in `stages` at another factor. The residual mix also takes the place of
 * contracted power (6.4.2.3). Power from a direct line or from the site's own generators stays as it is. */
double total_with_grid(const Context *cx, const Ledger *ledger, StageSet stages, const Factor *factor);
