/* What the clerk should still see to: a `previous` that leads nowhere, a number that two reports use, and a
 * suspension that waits for a successor. They are warned of when a file is added, and again with its history. */
#pragma once

#include "trust/archive/search.h"

/* The document must be stored, and have its id. */
void loose_ends_warn(Context *cx, Store *store, Place place, const Record *document);
