/* A line's monthly readings in the ledger, and the doubts about them. */
#pragma once

#include "study/footprint/tally.h"

/* Lists the line's readings on its item. A month that is missing, doubled, outside the data period or far from the
 * others becomes a warning. */
void readings_enter(Tally *tally, Item *item, const LineContext *setting);
