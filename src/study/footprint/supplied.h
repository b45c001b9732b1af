/* Factors that come from suppliers' documents. */
#pragma once

#include "study/footprint/tally.h"

/* The factor of the document that the node's `report` names, for a line that is measured as `amount` is. It raises
 * the doubts about that document. NULL after an error. */
const Factor *supplied_factor(Tally *tally, const Item *item, const Node *node, const Quantity *amount,
                              Phrase name);
/* Whether that document gives a figure per mass, and none for a piece. */
bool supplied_is_only_per_mass(const Tally *tally, const Node *node);
/* The same doubts about a figure that stands on a <supplier>, by the boundary, the period and the GWPs stated
 * there. */
void supplied_doubt_stated(Tally *tally, const Node *supplier);
/* "Example Motors Ltd, declaration CFP-2026-0009". */
Phrase supplied_title(const Context *cx, const SupplierDocument *document);
/* Its signers' names, or those alone that are not trusted. Absent where there are none. */
Phrase supplied_signers(const Context *cx, const SupplierDocument *document, bool only_untrusted);
