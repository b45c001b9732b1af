/* Measures, applied one upon another so that what they share is saved once, against a target. */
#pragma once

#include "study/footprint/ledger.h"

typedef struct {
    Phrase name;
    double total; /* of one product, after this step and all before it */
    double units; /* of the study's functional unit in that product */
} PlanStep;

typedef struct {
    const Quantity *target; /* the share of the result that is to be cut, or NULL */
    LIST(PlanStep) steps;
    bool illustrates; /* the steps are ours, since the inventory has no measure */
} Plan;

/* The inventory's own measures, in their order. One that cannot follow those before it adds its errors. */
Plan plan_of_measures(Context *cx, const Ledger *ledger);
/* What a step leaves of the result for one functional unit, as so many kgCO2e of the study's own product. */
double plan_step_result(const Ledger *ledger, const PlanStep *step);
/* The same after the last step; the study's total where there is none. */
double plan_result(const Ledger *ledger, const Plan *plan);
/* The plan must have a target. */
double plan_goal(const Ledger *ledger, const Plan *plan);
bool plan_reaches_target(const Ledger *ledger, const Plan *plan);
