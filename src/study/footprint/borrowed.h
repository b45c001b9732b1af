/* What a result takes from outside its inventory: rows of the user's tables, suppliers' files, and a standard of
 * the user's own. The inventory's hash does not cover them. */
#pragma once

#include "study/footprint/ledger.h"

/* All that the row says, or the file's hash. It does not depend on where the table or the file lies. */
const char *borrowed_data(Arena *arena, const Borrowed *borrowed);
/* The SHA-256 of them all. NULL where there is none. */
const char *borrowed_hash(Arena *arena, const Ledger *ledger);
