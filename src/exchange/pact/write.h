/* A study as a ProductFootprint of WBCSD's PACT, version 3: from cradle to gate, for a customer's system. */
#pragma once

#include "study/rules/assessment.h"

#include <jansson.h>

/* The caller owns the value. NULL after an error for each mandatory field that the inventory lacks. `today` dates a
 * study that has no date of its own. */
json_t *pact_json(Context *cx, const Assessment *assessment, Lang lang, Date today);
