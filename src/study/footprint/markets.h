/* Where the product is sold. Each market's share of the units drives both distribution and the grid in use. */
#pragma once

#include "study/footprint/tally.h"

/* Reads <markets> into the ledger. Their grids are looked up only if the stage of use is within the boundary. */
void markets_read(Tally *tally);
/* Whether any market has a leg. Those fill the stage of distribution as its own lines do. */
bool markets_have_legs(const Inventory *inventory);
/* Posts each market's legs, which carry the gross mass times its share. */
void markets_post_legs(Tally *tally);
/* Posts electricity at its line's factor. Grid power in use that names none is shared among the markets' grids, and
 * any other power takes the standard's default. */
void markets_post_power(Tally *tally, Item *item, Entry entry);
/* After all stages: warns of legs and grids that are given, but count for nothing. */
void markets_doubt_unused(Tally *tally);
/* What the total would be with the markets' grids in use, under a standard that prescribes the national grid. */
double markets_total_with_grids(const Ledger *ledger);
