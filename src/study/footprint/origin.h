/* Where a line of raw materials comes from: whether it is bought, and whether anyone chose its factor. */
#pragma once

#include "study/footprint/ledger.h"

/* Whether a component around the line is bought, and so is no own assembly. */
bool item_is_in_bought_part(const Item *item);
/* A material or component that comes to the maker from outside: it is no own assembly, and stands in none but
 * such. */
bool item_is_brought_in(const Item *item);
/* Whether the line's factor is still the one that an import took by its grade. */
bool line_is_accepted(const Node *line);
/* Whether any line at or under the element is. */
bool holds_accepted_factor(const Node *node);
/* Takes that mark from every line of a tree that has not been checked yet. Returns how many factors it confirmed.
 */
size_t confirm_accepted_factors(Arena *arena, Node *node);
/* Whether the <supplier>'s figure was worked out with the factor that its line has now. */
bool supplier_rests_on_line(const Node *supplier);
/* Whether the entry's factor is an accepted line's, or was worked out with it. */
bool entry_is_accepted(const Entry *entry);
/* The line's name, with its model where it is no part's material: the grade stands in one of them. */
Phrase item_grade(const Context *cx, const Item *item);
