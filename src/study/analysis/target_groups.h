/* The lines that a scenario means by a family of materials or by a factor. */
#pragma once

#include "study/footprint/ledger.h"
#include "study/inventory/scenario.h"

/* It works in the context's arena, and reads the table of grades only when a family is asked for. */
TargetGroups target_groups_of(Context *cx, const Ledger *ledger);
