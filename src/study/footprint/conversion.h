/* From an amount as an invoice gives it to the unit that its factor is per. Each conversion becomes a term of the
 * working, and is kept on the item for the report's tables. */
#pragma once

#include "study/footprint/tally.h"

/* A mass of steam or hot water as heat, by the line's enthalpy, pressure and temperature. An amount with none of
 * them comes back as it is. */
Working convert_to_heat(Tally *tally, Item *item, Working amount, const Factor *factor);
/* A fuel's volume as a mass, or its mass as a volume, where the factor is per the other. It takes the line's
 * `density`, else the library's for a liquid of that name. */
Working convert_fuel(Tally *tally, Item *item, Working amount, const Factor *factor);
/* The same for water and waste water, at 1 t/m³. Any other line's amount comes back as it is. */
Working convert_water(Tally *tally, Item *item, Working amount, const Factor *factor);
