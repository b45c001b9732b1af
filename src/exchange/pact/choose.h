/* Finding one footprint in a file that may list several. */
#pragma once

#include "base/context.h"

#include <jansson.h>

/* `file` is a footprint, a list of them, an answer of PACT's API or an event. `product` is a product's id or name
 * or a footprint's id, and may be NULL where there is only one. NULL after an error. */
const json_t *pact_choose(Context *cx, const json_t *file, const char *product);
