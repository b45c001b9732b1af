/* Giving the merged lines of a bill their factors, a grade at a time. */
#pragma once

#include "exchange/bill/bill.h"
#include "exchange/bill/choices.h"
#include "study/factors/candidates.h"

/* The lines of a bill that are of one grade. */
typedef struct {
    const char *grade;
    LIST(const BillLine *) lines;
    Candidates candidates;
    double kg;
    size_t open, accepted; /* how many of its lines have no factor, and how many have one that was taken unasked */
    const char *factor;    /* the pick if a line took it, else that of its first line that has one */
    Phrases notes;         /* why a line did not take what was chosen for it */
} GradeGroup;

typedef LIST(GradeGroup *) GradeGroups;

typedef struct {
    const Library *library;
    const Schema *schema;
    CandidateFinder *finder;
    Strings picks;    /* each GRADE=FACTOR, for the lines of that grade whose factor has no source of its own */
    Choices *choices; /* for lines with no factor; it gets what the user has chosen */
    bool accept;      /* the rest take the first candidate, where their grade is known */
    Lang lang;        /* of the names that are written */
} FactorPicking;

/* The grades are in the bill's order. */
GradeGroups bill_pick_factors(Context *cx, const Node *root, const Bill *bill, const FactorPicking *picking);
/* Whether a material, a component or a leg has no factor, of its own or through its suppliers or parts. */
bool line_lacks_factor(const Schema *schema, const Node *node);
