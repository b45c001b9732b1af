/* A change of a scenario or a model in the workbook's own words: its target may be 产品, its attribute a heading
 * such as 运输距离/km, and its value a choice such as 铁路运输. The inventory's own names are read too. */
#pragma once

#include "exchange/workbook/importer.h"

/* Puts every change of the importer's tree into the inventory's terms. */
void scenario_words_read(Importer *importer);
/* A copy of the tree whose scenarios are in the workbook's words, wherever those read back the same. */
const Node *scenario_words_write(const Forms *forms, const Node *root, Lang lang);
