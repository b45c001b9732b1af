/* What two of the built-in definitions take from C. The head of each file says why data cannot say it. */
#pragma once

#include "study/definition/definition.h"

extern const NamedFunctions REFRIGERATION_FUNCTIONS, SPECIAL_EQUIPMENT_FUNCTIONS;
extern const NamedRule REFRIGERATION_RULES[];
/* All of them. NULL ends the list. */
extern const NamedFunctions *const NAMED_FUNCTIONS[];

void refrigeration_find_doubts(Audit *audit);
