/* Measures that a study's own data supports, for a study that names none. Each is a stated change with what it
 * would save, and no claim that the change can be made. Every factor in them is a row of the library. */
#pragma once

#include "study/analysis/groups.h"
#include "study/analysis/plan.h"

/* `grades` are those that the groups were made with. */
Plan plan_of_illustrations(const Context *cx, const Ledger *ledger, const Groups *groups, const Grades *grades,
                           const Quantity *target);
