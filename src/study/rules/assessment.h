/* A ledger held against its standard's requirements. Three things are kept apart: a requirement, which is the
 * standard's and has a row; a doubt, which is ours and has none; and an error, which makes the result unsound. */
#pragma once

#include "study/analysis/analysis.h"
#include "study/analysis/plan.h"

typedef enum {
    VERDICT_MET,     /* the inventory proves it */
    VERDICT_NOT_MET, /* the inventory disproves it */
    VERDICT_NOT_APPLICABLE,
    VERDICT_UNDECIDED, /* the inventory lacks a figure or an attribute that would decide it */
    VERDICT_BY_METHOD, /* the program computes or prints it so; no inventory can break it */
    VERDICT_BY_PERSON,
    VERDICT_NOT_FOLLOWED, /* the inventory disproves it, but it is only advice */
    VERDICT_COUNT,
} Verdict;

/* 应, and 宜 or 优先. */
typedef enum { SHALL, SHOULD } Force;

typedef struct Requirement Requirement;

/* One row of the conformance table. */
typedef struct {
    const char *id; /* never changes, and is unique within its standard */
    Force force;
    Phrase clause, requirement;
    Verdict verdict;
    LIST(size_t) findings;       /* the places of its errors and warnings among the assessment's findings */
    LIST(const Node *) subjects; /* the elements that kept the rule from deciding */
    const Requirement *definition;
} Conformance;

/* One excluded item against the bases of the cut-off. A share is negative where it cannot be worked out. */
typedef struct {
    const Node *node;
    Phrase name;
    Stage stage; /* STAGE_COUNT when it is not given */
    bool in_boundary;
    bool by_mass; /* whether a rule by mass applies to it */
    double base_kgco2e, emission_share;
    double unplaced_kgco2e; /* the part of that base that names no stage, and so may not belong in it */
    double base_kg, mass_share;
    bool base_unweighed; /* some line that belongs in the base has no mass */
} Exclusion;

typedef struct {
    const Ledger *ledger;
    Sources sources;
    Alternatives scenarios; /* the inventory's own */
    Plan plan;              /* of those that are measures */
    LIST(Exclusion) exclusions;
    Findings findings; /* those of the rows in their order, then the doubts, then the ledger's notes; none twice */
    LIST(Conformance) conformance;
    size_t errors, warnings;
    size_t rows[VERDICT_COUNT]; /* how many have each verdict */
    bool internal_only;         /* the standard does not let a result with this boundary be published */
} Assessment;

/* NULL after an input error in a scenario. */
const Assessment *assessment_make(Context *cx, const Ledger *ledger);
const char *verdict_name(Verdict verdict);
/* Whether a person has still to decide a row with this verdict. */
bool verdict_awaits_person(Verdict verdict);
size_t assessment_awaiting_person(const Assessment *assessment);
/* "shall" or "should". */
const char *force_name(Force force);
/* The rule's name and clause in brackets, to follow a finding's text. */
Phrase finding_label(const Context *cx, const Finding *finding);
