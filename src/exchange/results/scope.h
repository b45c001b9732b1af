/* What a result is a result of: its unit, boundary, period and GWPs. A document without an inventory carries it. */
#pragma once

#include "study/footprint/ledger.h"

#include <jansson.h>

/* It holds no words, so it is the same in every language. The caller owns the value. */
json_t *scope_json(Arena *arena, const Ledger *ledger);
/* Each document that the study takes a figure from. The caller owns the value. */
json_t *scope_suppliers_json(Arena *arena, const Ledger *ledger);
