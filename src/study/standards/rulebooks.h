/* Each standard's requirements. NAME.c has the formulas, and NAME_rules.c defines the rulebook. */
#pragma once

#include "study/rules/rules.h"

extern const Rulebook MICROWAVE_RULEBOOK, FAN_RULEBOOK, COMPRESSOR_RULEBOOK, REFRIGERATION_RULEBOOK,
    SPECIAL_EQUIPMENT_RULEBOOK, GENERAL_RULEBOOK;
