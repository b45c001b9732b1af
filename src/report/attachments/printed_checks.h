/* What the rules found, as the templates were given it. Rules get stricter between releases, so result.json keeps
 * this under "printed_checks", and a later release holds the pages to it. */
#pragma once

#include "base/data.h"

#include <jansson.h>

#define PRINTED_CHECKS "printed_checks"
/* Within it: the points that the rules left to a reviewer, as the review's summary lists them. */
#define PRINTED_POINTS "points"

/* The part of the view that the rules decide. `review` is a summary, or NULL. The caller owns the value. */
json_t *printed_checks_json(const Data *view, const json_t *review, Lang lang);
/* Releases `checks`, and returns a copy without what doubts and notes decide. `decisive` is the number of errors
 * and of the rows' warnings, which come first among the findings. */
json_t *printed_checks_without_doubts(json_t *checks, size_t decisive);
/* Puts that part into the view, in place of its own. The value must outlast the view. */
void printed_checks_restore(Data *view, const json_t *checks);
