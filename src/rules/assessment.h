/* A ledger held against its standard's requirements. */
#pragma once

#include "analysis/analysis.h"

typedef enum {
    VERDICT_MET,
    VERDICT_NOT_MET,
    VERDICT_NOT_APPLICABLE,
    VERDICT_UNDECIDED, /* the inventory lacks what it would take to decide */
    VERDICT_BY_METHOD, /* the program computes or prints it so; no inventory can break it */
    VERDICT_BY_PERSON,
} Verdict;

typedef struct {
    Phrase clause, requirement;
    Verdict verdict;
    size_t first_finding, finding_count;
} Conformance;

/* One excluded item against the bases of the cut-off. A share is negative where it cannot be worked out. */
typedef struct {
    const Node *node;
    Phrase name;
    Stage stage; /* STAGE_COUNT when it is not given */
    bool in_boundary;
    bool by_mass; /* whether a rule by mass applies to it */
    double base_kgco2e, emission_share;
    double base_kg, mass_share;
} Exclusion;

typedef struct {
    const Ledger *ledger;
    Sources sources;
    Alternatives scenarios; /* the inventory's own */
    LIST(Exclusion) exclusions;
    Findings findings; /* those of the requirements in their order, then the slips, then the ledger's notes */
    LIST(Conformance) conformance;
    size_t errors, warnings;
} Assessment;

/* NULL after an input error in a scenario. */
const Assessment *assessment_make(Context *cx, const Ledger *ledger);
const char *verdict_name(Verdict verdict);
/* The rule's name and clause in brackets, to follow a finding's text. */
Phrase finding_label(const Context *cx, const Finding *finding);
