/* What a formula may know of a study besides its attributes, such as `study.total` or `stages.use`. */
#pragma once

#include "study/definition/names.h"

/* Whether the name is a fact's, at any moment. */
bool fact_is_named(const char *name);
/* False where there is no such fact, or it is not known at the scope's moment. */
bool fact_type(const NameScope *scope, const char *name, OperandType *type);
Strings facts_known(const NameScope *scope);
Operand fact_value(const Situation *situation, const char *name);
