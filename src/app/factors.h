/* Searching the factor library. */
#pragma once

#include "app/setup.h"
#include "study/factors/search.h"

#include <jansson.h>

Search app_factors(Context *cx, const AppSetup *setup, Strings words);
/* The caller owns the array. */
json_t *app_factors_json(Hits hits, Lang lang);
