/* The factors that could stand for a material, a grade or a part, best first. */
#pragma once

#include "study/factors/library.h"

typedef struct CandidateFinder CandidateFinder;

typedef struct {
    Factors rows;  /* never of waste, energy or transport; some are given per metre or per piece */
    Phrase family; /* what the name was read as; absent when the table of grades does not know it */
    Phrase
        advice; /* what the rows leave out, or what to ask the supplier for; absent when there is nothing to say */
    bool known; /* the name has one reading, and every row stands for it, so one may be taken unasked */
} Candidates;

/* Reads the table of grades, which takes some milliseconds: make one finder for all of a document's names.
 * The rows that `standard` prints come before others that are as good. It may be NULL. */
CandidateFinder *candidate_finder_new(Context *cx, const Library *library, const char *standard);
/* The name may have sizes, tempers and fillers attached: "SPCC-SD t0.8", "PA66+GF30", "紫铜管 Φ9.52". */
Candidates candidates_for(CandidateFinder *finder, const char *name);
/* What to write in an inventory to get that row: its name in `lang`, or its id where the name means another. */
const char *candidate_name(const CandidateFinder *finder, const Factor *row, Lang lang);
/* One sentence for a message: how the name was read, its first rows, and the advice. Absent with none of these. */
Phrase candidates_hint(const CandidateFinder *finder, const Candidates *candidates);
