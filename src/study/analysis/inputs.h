/* The inputs that a result depends on. Every counted entry is proportional to each of its inputs, so changing one
 * needs no recomputing. */
#pragma once

#include "study/footprint/ledger.h"

typedef enum { INPUT_AMOUNT, INPUT_DISTANCE, INPUT_FACTOR, INPUT_GWP, INPUT_ALLOCATION, INPUT_LIFETIME } InputKind;

/* Where an input's spread comes from: the inventory, or one of our defaults. */
typedef enum {
    SPREAD_NONE,
    SPREAD_GIVEN,
    SPREAD_PEDIGREE,
    SPREAD_SITE,
    SPREAD_PRIMARY,
    SPREAD_OTHER,
    SPREAD_FACTOR,
    SPREAD_COARSE,
    SPREAD_COUNT
} Spread;

typedef struct {
    InputKind kind;
    Phrase name;
    size_t index;
    const Node *node; /* NULL for a factor or the lifetime */
    double kgco2e;    /* of all the entries that depend on it */
    size_t uses;
    Spread spread;
    double variance; /* of its logarithm */
} Input;

typedef struct {
    const Entry *entry;
    LIST(const Input *) inputs;
    double drawn_kgco2e; /* what the draws of its inputs multiply: the entry's, but see model_tie_credits() */
} Term;

typedef struct {
    LIST(Input *) inputs;
    LIST(Term) terms; /* one for each counted entry */
} Model;

enum { PEDIGREE_SCORES = 5 };

Model model_build(const Context *cx, const Ledger *ledger);
/* Makes the count of each own assembly as uncertain as any amount. */
void model_vary_assemblies(const Context *cx, const Model *model);
/* No more can be recycled than was bought. So in sampling, a recycling credit is a fixed share of the emissions of
 * what was bought, and rises and falls with them. One that exceeds those emissions keeps its own draws. */
void model_tie_credits(Arena *arena, const Model *model);
/* The geometric standard deviation that stands in; 0 where none does. */
double spread_default(Spread spread);
const char *spread_name(Spread spread);
/* The five scores of a `pedigree` attribute. */
void pedigree_read(Arena *arena, const char *text, int scores[PEDIGREE_SCORES]);
