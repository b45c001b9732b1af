/* A message about many things names only the first few. */
#pragma once

#include "base/context.h"

enum { MOST_NAMED = 10 };

/* "a, b, c", and of a longer list the first MOST_NAMED with "and 7 more". */
Phrase few_named(const Context *cx, Phrases all);
