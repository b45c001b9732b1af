/* Users' texts that an English document prints in Chinese, for want of an English twin. */
#pragma once

#include "study/inventory/node.h"

#include <jansson.h>

/* Warns of the texts below `root` that have hanzi, have no English, and stand in `document`: of each of a few, at
 * its first place, and of many together. Those of `review`, a review's summary or NULL, are warned of together. */
void untranslated_warn(Context *cx, const Node *root, const json_t *review, const char *document);
