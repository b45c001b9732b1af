/* The blocks that have a file of their own. Each adds its strips to the typesetter. */
#pragma once

#include "document/layout/measures.h"
#include "document/typeset/prose.h"

/* Returns the first strip. No line is left alone at the foot or the head of a page. */
Strip *paragraph_set(Typesetter *setter, const TreeParagraph *paragraph);
void table_set(Typesetter *setter, const TreeTable *table);
void formula_set(Typesetter *setter, const TreeFormula *formula);
/* Where formula_set() would break it. The result lives in `arena`. */
LineStarts formula_line_starts(Typesetter *setter, Arena *arena, const TreeFormula *formula);
void contents_set(Typesetter *setter);
