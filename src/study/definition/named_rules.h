/* The rules that any definition's rows may name. A new shared rule is added to the list in named_rules.c. */
#pragma once

#include "study/definition/definition.h"

/* A NULL name ends them. Where `rests_on` is NULL, the row's `reads` gives it. */
extern const NamedRule SHARED_RULES[];
/* The use stage is computed by the row's `element`. */
extern const Rule RULE_USE_MODEL;
/* The study follows the definition's <scheme>. */
extern const Rule RULE_SCHEME;
