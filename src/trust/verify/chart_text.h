/* Whether a chart shows the words of its data. Its rows may come in any order, and a long line may end in "…". */
#pragma once

#include "trust/pdfread/page_content.h"
#include "trust/verify/expected_text.h"

typedef LIST(PageRun) ChartRuns;

typedef struct {
    bool agrees;
    const char *shown, *wanted; /* where it does not; each may be "" */
} ChartMatch;

/* The runs hold letters alone. Each row's label and text must follow each other, and stand clear of other rows.
 * `pages` tells for each run which page it is on. */
ChartMatch chart_text_match(Arena *arena, const ExpectedBlock *chart, ChartRuns runs, const size_t *pages);
