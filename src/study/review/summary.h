/* What a review found, as data in one language. Every document prints the review from it, and one that does not
 * carry its inventory carries this as review.json. docs/review.md lists its keys. */
#pragma once

#include "study/review/review.h"

#include <jansson.h>

/* With `for_public`, it names no line or evidence, and holds only the points that a reader must be told of. It
 * lives as long as the context's arena. */
const json_t *review_summary(const Context *cx, const Review *review, Lang lang, bool for_public);

/* Each takes NULL for a document without a review. */

/* NULL where the summary, or a part of it, has no such text. */
const char *review_summary_text(const json_t *summary, const char *key);
size_t review_summary_count(const json_t *summary, const char *key);
/* Whether one of its findings is a nonconformity that is still open. */
bool review_finding_summary_stands(const json_t *finding);
/* Whether `today` is after its last valid day. */
bool review_summary_expired(Arena *arena, const json_t *summary, Date today);
/* For one that a file carries: the first key that no finished review could have given, or NULL. */
const char *review_summary_fault(Arena *arena, const json_t *summary);
