/* The requirements that the standards for microwave ovens and for fans have in common. Each puts its own rows, on
 * use and on electricity, between the two tables. */
#pragma once

#include "study/rules/shared.h"
#include "study/standards/rulebooks.h"

extern const Requirement APPLIANCE_FIRST_ROWS[], APPLIANCE_LAST_ROWS[];
/* 6.1.1.5 b): the energy of use is that of annex C. */
extern const Rule RULE_USE_MODEL;

#define APPLIANCE_RULES(own_rows)                                                                                  \
    .tables = {APPLIANCE_FIRST_ROWS, own_rows, APPLIANCE_LAST_ROWS}, .emission_base = CUTOFF_TO_GATE,              \
    .mass_base = CUTOFF_PRODUCT_MASS, .upstream_prescribed = STAGE_BIT(STAGE_MANUFACTURING), .young_months = 1,    \
    .primary = {[STAGE_RAW_MATERIALS] = "material component", [STAGE_DISTRIBUTION] = "*"},                         \
    .site = {[STAGE_MANUFACTURING] = "electricity heat fuel resource emission waste"}
