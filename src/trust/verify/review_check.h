/* The review that a document carries. */
#pragma once

#include "trust/verify/figures.h"

/* Gives the study's options the review's summary, so that the pages are then held against it. Where there is an
 * inventory, the summary is worked out again from the carried record. */
void review_check(const Context *cx, Check *check, const Attachments *attachments, Recomputed *study);
/* Tells what the review concluded, and whether that still holds. `summary` may be NULL. */
void review_tell(const Context *cx, Check *check, const json_t *summary, bool expired);
