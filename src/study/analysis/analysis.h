/* The interpretation of a ledger. Figures are kgCO2e for one product. */
#pragma once

#include "study/analysis/alternatives.h"
#include "study/analysis/groups.h"
#include "study/analysis/plan.h"
#include "study/analysis/sources.h"
#include "study/analysis/uncertainty.h"

#define SENSITIVITY_STEP 0.1

/* What becomes of the result when one input is lowered and raised by SENSITIVITY_STEP. */
typedef struct {
    Phrase name;
    double move;                        /* of one product's total, when the input rises */
    double low_per_unit, high_per_unit; /* the result for one functional unit, with the input lowered and raised */
    double width;                       /* between those two */
    size_t order;
} Swing;

typedef enum { TYPE_SITE, TYPE_PRIMARY, TYPE_SECONDARY, TYPE_UNSTATED, TYPE_COUNT } DataType;

/* Its shares are of the sum of all entries' sizes, so that a credit does not cancel an emission. */
typedef struct {
    double by_type[TYPE_COUNT];
    double scored;                  /* the share that has pedigree scores */
    double scores[PEDIGREE_SCORES]; /* their means over that share */
    double by_spread[SPREAD_COUNT]; /* the share that has an input of each spread */
    size_t inputs[SPREAD_COUNT];
} Quality;

typedef struct {
    const Ledger *ledger;
    Sources sources;
    size_t main_sources; /* the first so many make up 80% of what is emitted */
    double emitted;      /* the sum of the sources above zero */
    Parts materials, gases;
    Groups groups;
    Plan plan;               /* the inventory's measures, or else illustrations */
    LIST(Swing) sensitivity; /* the widest for one functional unit first */
    Alternatives choices, scenarios;
    Uncertainty uncertainty;
    Parts drivers;         /* shares of the variance that single inputs account for */
    double given_variance; /* the share of it that comes from inputs whose deviation the inventory gives */
    Quality quality;
    double gtp100, not_reweighed;
    bool gtp100_stands; /* enough was weighed again for it to be called a footprint */
} Analysis;

/* `named` and `measures` are the inventory's own. */
const Analysis *analysis_make(const Context *cx, const Ledger *ledger, Alternatives named, const Plan *measures,
                              Sampling sampling);
const char *data_type_name(DataType type);
/* The type that an element's `data` states. */
DataType data_type_of(const Node *node);
