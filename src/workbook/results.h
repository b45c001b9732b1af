/* Results as workbooks. */
#pragma once

#include "footprint/ledger.h"

/* A row for each entry, with formulas that give the entry, the stages and the total. False after an error. */
bool workbook_of_ledger(Context *cx, const Ledger *ledger, Lang lang, Bytes *bytes);
