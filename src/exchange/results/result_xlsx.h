/* Results as workbooks. */
#pragma once

#include "exchange/results/models.h"

/* A row for each entry, with formulas that give the entry, the stages and the total. False after an error. */
bool workbook_of_ledger(Context *cx, const Ledger *ledger, Lang lang, Bytes *bytes);
/* The table of results/models.h. An error is reported at `path`. */
bool workbook_of_models(Context *cx, const json_t *rows, Lang lang, const char *path, Bytes *bytes);
/* Whether it is one of those two. */
bool workbook_is_of_results(Context *cx, Bytes bytes);
