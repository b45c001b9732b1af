/* The result for programs and for the terminal. JSON and CSV hold unrounded kgCO2e for one product. */
#pragma once

#include "study/compare/comparison.h"

#include <jansson.h>

/* The caller owns each JSON value. */
json_t *result_json(const Context *cx, const Assessment *assessment, Lang lang);
json_t *result_finding_json(const Finding *finding, Lang lang);
json_t *result_conformance_json(const Assessment *assessment, Lang lang);
json_t *result_stages_json(const Ledger *ledger, double scale);
/* The study's `number`, `producer`, `product` and `model`. */
json_t *result_names_json(const Inventory *inventory, Lang lang);
json_t *analysis_json(const Analysis *analysis, Lang lang);
json_t *comparison_json(const Comparison *comparison, Lang lang);
/* A unit in plain letters, as an inventory spells it: kgCO2e/m3. */
const char *result_unit_text(Arena *arena, Phrase symbol);

const char *result_csv(const Context *cx, const Ledger *ledger, Lang lang);
/* The stage table, in aligned columns. */
const char *result_text(const Context *cx, const Ledger *ledger, Lang lang);
