/* A functional unit of which one product delivers many: the product's `service` over the unit's size. */
#pragma once

#include "study/footprint/tally.h"

/* Makes `one` the unit, in the words of `service-name` or else of `label`. Reports a `service` that is missing or
 * of another dimension. */
void service_set_unit(Tally *tally, const Quantity *one, Phrase label);
/* The same for the product's `service-unit`. */
void service_set_own_unit(Tally *tally);
/* What tells the study's unit from another: its size, and the words that the study gives it. Results can be set
 * side by side only where this is the same. */
Phrase service_unit_identity(const Context *cx, const Ledger *ledger);
/* How many units one product holds where the unit is a plain count, as a panel holds 50 boards. Else, and for one,
 * 0. */
double service_units_in_piece(const FunctionalUnit *unit);
