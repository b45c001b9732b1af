/* Lines that a revised bill no longer has, which the user has neither dropped nor kept. */
#pragma once

#include "study/rules/rules.h"

void doubt_missing_parts(Audit *audit);
