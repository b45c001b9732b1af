/* The built-in standards. Each is defined by standards/NAME/standard.xml, and named in the list in standards.c. */
#pragma once

#include "study/footprint/standard.h"

Dialects standards_dialects(void);
/* Of a built-in dialect or of a user's. */
const Standard *standard_of(const Dialect *dialect);
/* NULL for an id that is not built in. */
const Standard *standard_named(const char *id);
