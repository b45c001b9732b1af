/* Several studies side by side, or one product over time. Figures are kgCO2e for each functional unit. */
#pragma once

#include "study/rules/assessment.h"

typedef struct {
    const char *name;
    Phrase text;
    Verdict verdict;
    Phrase detail; /* what differs, where it is not met */
} Condition;

/* `activity` and `factor` add up to after − before. */
typedef struct {
    Stage stage;
    Phrase name;
    double before, after, activity, factor;
} Change;

typedef struct {
    size_t from, to;      /* among the studies */
    LIST(Change) changes; /* largest first, without lines that are the same */
    LIST(Change) stages;
    Change total; /* its stage is STAGE_COUNT */
} Difference;

typedef LIST(const Assessment *) Studies;

typedef struct {
    bool tracking;
    Studies studies; /* when tracking, in the order of their periods */
    Phrases labels;  /* one for each study, all different */
    LIST(Condition) conditions;
    bool valid;
    /* Whether it is valid, or else tracks one product in one unit. Its producer may then see what has changed,
     * though that is no performance by 6.3. Different products show no figure, so that nobody reads a winner. */
    bool has_figures;
    /* Each study against the first; when tracking, against the one before it. None without `has_figures`. */
    LIST(Difference) differences;
} Comparison;

const Comparison *comparison_make(const Context *cx, Studies studies, bool tracking);
/* What differs between two ledgers, line by line. */
Difference difference_between(const Context *cx, const Ledger *before, const Ledger *after);
