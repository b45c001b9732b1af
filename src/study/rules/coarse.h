/* How much of a footprint rests on coarse factors, such as machinery by mass for a compressor. */
#pragma once

#include "study/rules/rules.h"

/* The part of raw materials and manufacturing that such factors give, from 0 to 1. */
double coarse_share(const Ledger *ledger);
/* The same as it is printed, "31.5%". Absent where no such factor is used. */
Phrase coarse_share_phrase(Arena *arena, const Ledger *ledger);
/* One doubt for each coarse factor, at its first line. */
void doubt_coarse_factors(Audit *audit);
