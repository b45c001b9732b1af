/* Whether a chart shows the words of its data, in their styles. Its rows may come in any order, and a long line may
 * end in "…". */
#pragma once

#include "trust/verify/page_difference.h"
#include "trust/verify/styled_text.h"

/* The runs hold letters alone. Each row's label and text must follow each other, and stand clear of other rows.
 * `pages` tells for each run which page it is on. */
PageDifference chart_text_match(Arena *arena, const ExpectedBlock *chart, PageRuns runs, const size_t *pages,
                                DocumentType *type);
