/* What two of the built-in definitions take from C. For each, NAME.c has the formulas that data cannot say,
 * NAME_rules.c the rules that only it has, and NAME_doubts.c the doubts about its own elements. */
#pragma once

#include "study/definition/definition.h"

extern const NamedFunctions REFRIGERATION_FUNCTIONS, SPECIAL_EQUIPMENT_FUNCTIONS;
extern const NamedRule REFRIGERATION_RULES[], SPECIAL_EQUIPMENT_RULES[];
/* All of them. NULL ends the list. */
extern const NamedFunctions *const NAMED_FUNCTIONS[];

void refrigeration_find_doubts(Audit *audit);
void special_equipment_find_doubts(Audit *audit);
