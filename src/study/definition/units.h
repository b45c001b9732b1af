/* The functional units and the scheme that a definition's <begin> may set. */
#pragma once

#include "study/footprint/tally.h"

/* One `unit` of the product's `attribute`. `key` words it, from the product's name, its life and that attribute. */
void unit_set_output(Tally *tally, const char *attribute, const char *unit, const char *key);
/* The unit that the study itself sizes and words, if it does. A partial footprint's unit is a declared one. */
void unit_set_service(Tally *tally);
/* So much of the product's service. `lifelong` says that a longer life gives more of it. */
void unit_set_sized_service(Tally *tally, const Quantity *size, Phrase label, bool lifelong);
/* The default life, these stages alone, and no transport of materials or components. */
void scheme_apply(Tally *tally, StageSet stages);
