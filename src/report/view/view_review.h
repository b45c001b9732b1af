/* The view of a review. It is made from the review's summary alone, which is all that a statement carries. */
#pragma once

#include "report/view/view_parts.h"

/* Where the GWPs of a set, such as "annex" or "ar6", come from. */
Phrase view_gwp_set(const Viewer *v, const char *set);
/* It comes last, as it puts the decisions into the conformance table and counts again what awaits a person. */
void view_add_review(const Viewer *v, Data *root);
/* view_engagement.c, for view_add_review(). */
void view_add_engagement(const Viewer *v, Data *review);
