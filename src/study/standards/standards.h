/* The standards that the program knows. A new one is added to the list in standards.c. */
#pragma once

#include "study/footprint/standard.h"

Dialects standards_dialects(void);
const Standard *standard_of(const Dialect *dialect);
/* NULL for an unknown id. */
const Standard *standard_named(const char *id);
