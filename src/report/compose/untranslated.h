/* Users' texts that an English document prints in Chinese, for want of an English twin. */
#pragma once

#include "study/inventory/node.h"

/* Warns of each text below `root` that has hanzi, has no twin, and stands in `document`. A text that is repeated in
 * the same attribute is named once, at its first place. */
void untranslated_warn(Context *cx, const Node *root, const char *document);
