/* Factors that an import took by grade, which nobody has confirmed. */
#pragma once

#include "study/rules/rules.h"

/* One doubt for each grade and factor, at its first line. */
void doubt_accepted_factors(Audit *audit);
