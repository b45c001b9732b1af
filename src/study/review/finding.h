/* The body's own findings: those that the reviewer wrote, and one for each point that is not met. */
#pragma once

#include "study/review/record.h"
#include "study/review/sample.h"
#include "study/rules/open_points.h"

typedef struct {
    ReviewRow row;
    const Conformance *requirement; /* the row that it names, or NULL */
    bool open;
    bool of_unmet_point; /* it is open, and names a point that is decided "not-met" */
    bool overrules;      /* it makes its requirement not met, which neither the checks nor a decision had done */
} ReviewFinding;

typedef LIST(ReviewFinding) ReviewFindings;

/* The record's findings, and a new one for each point that it decides "not-met" and that no open finding names. */
ReviewRows review_findings_with_unmet(Arena *arena, const ReviewRecord *record);
ReviewFindings review_findings_bind(Arena *arena, const Assessment *assessment, const ReviewRecord *record);
/* The ids that a finding's item may be: the requirements, the points and the sample's lines. */
Map review_finding_items(Arena *arena, const Assessment *assessment, OpenPoints points, SampleLines lines);
bool review_finding_is_major(const ReviewFinding *finding);
/* Whether it is a nonconformity, and no mere observation. */
bool review_finding_is_nonconformity(const ReviewFinding *finding);
/* The first of NC1, NC2 and so on that is not taken. It then is. */
const char *review_finding_free_number(Arena *arena, Map *taken);
/* Its evidence is the corrected inventory, unless it has any. */
void review_finding_close_by_correction(const Context *cx, const Ledger *ledger, ReviewRow *finding, Date today);
