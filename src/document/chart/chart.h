/* The tree's charts, as strips of marks. */
#pragma once

#include "document/tree/tree.h"
#include "document/typeset/prose.h"

/* Adds nothing for a chart that has no rows. */
void chart_set(Typesetter *setter, const Chart *chart);

/* Each draws one kind, as docs/templates.md describes it. */
void chart_pie(Typesetter *setter, const Chart *chart);
void chart_bars(Typesetter *setter, const Chart *chart);
void chart_flow(Typesetter *setter, const Chart *chart);
void chart_qr(Typesetter *setter, const Chart *chart);
void chart_tornado(Typesetter *setter, const Chart *chart);
void chart_histogram(Typesetter *setter, const Chart *chart);
void chart_trend(Typesetter *setter, const Chart *chart);
void chart_sankey(Typesetter *setter, const Chart *chart);
void chart_waterfall(Typesetter *setter, const Chart *chart);

/* Text in a style of the tree. What would take more than `most_lines` ends in "…": a chart only points at figures
 * that a table gives in full. */
Paragraph chart_label(Typesetter *setter, const char *text, Style given, double width, size_t most_lines);
