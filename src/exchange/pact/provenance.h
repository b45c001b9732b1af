/* The fields of our PACT file that say where a footprint is from and what it rests on. PACT gives a meaning to
 * their absence: a file without a geography is global, and one without sources has used no secondary factor. */
#pragma once

#include "study/footprint/ledger.h"

#include <jansson.h>

/* Where the product is made, as a code of ISO 3166-1. NULL where the study does not tell. */
const char *pact_country(Context *cx, const Ledger *ledger);
/* Whether a line before the gate is named as packaging, or the product has none. */
bool pact_includes_packaging(const Context *cx, const Ledger *ledger);
/* The percentage of the first two stages that has primary data for both its amount and its factor. */
double pact_primary_percent(const Ledger *ledger);
/* Both lists are NULL where they would be empty, which PACT forbids. */
json_t *pact_secondary_sources(const Context *cx, const Ledger *ledger, Lang lang);
json_t *pact_product_rules(const Context *cx, const Ledger *ledger, Lang lang);
