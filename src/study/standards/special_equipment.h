/* What the formulas and the rules for special equipment share. */
#pragma once

#include "study/footprint/standard.h"

#define BOUNDARY_1 STAGES_TO_GATE
#define BOUNDARY_2 (STAGES_TO_GATE | STAGE_BIT(STAGE_USE) | STAGE_BIT(STAGE_END_OF_LIFE))

/* The boundary that table 1 recommends for the product, or no stages if the table lacks its category. */
StageSet special_equipment_boundary(Arena *arena, const Node *product);
