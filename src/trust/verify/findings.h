/* What the rules found: a file's findings, its rows of conformance, its draft flag and its reviewer's points. Rules
 * change more often than figures do, so this is the one place that decides which of them are held to today's. */
#pragma once

#include "study/review/review.h"
#include "trust/verify/figures.h"

/* Each of these needs `study->assessment`. */

/* Holds result.json's findings against today's, tells how they differ, and sets `study->own_findings`. */
void findings_check(const Context *cx, Check *check, const Attachments *attachments, Recomputed *study);
/* Binds the reviewer's record to the points that the reviewer had. NULL after an error. */
const Review *findings_bind_review(Context *cx, const Attachments *attachments, const Recomputed *study,
                                   const ReviewRecord *record);
/* The study's view, in the arena of `scratch`, with the findings that are the file's own in place of today's. Adds
 * a remark that fails where the others are not today's. */
const Data *findings_view(const Context *cx, const Context *scratch, Check *check, const Attachments *attachments,
                          const Recomputed *study);
