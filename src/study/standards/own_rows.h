/* A row of a user's standard must not print a built-in row's words over a check that is another. */
#pragma once

#include "study/definition/definition.h"

/* Reports each row that would. */
void own_rows_check(Context *cx, const Definition *own);
