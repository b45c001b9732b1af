/* What the kinds of chart share: their data, and their labels. */
#pragma once

#include "document/typeset/blocks.h"

/* One row of the fenced table. Columns that it lacks are empty. */
typedef struct {
    const char *label, *text, *group;
    double value, low, high;
    Colour colour;
} Datum;

typedef LIST(Datum) Chart;

/* The words that a chart shows. It has no rows if it is not drawn. */
typedef struct {
    Chart rows;
    const char *caption;
    const char *code; /* what a QR code holds, or NULL */
} ChartWords;

/* The arguments are those of chart_set(). The rows last for one block. */
ChartWords chart_words(Galley *galley, const char *kind, const char *source);

/* Each draws into a new strip. */
void chart_pie(Galley *galley, Chart chart, double height);
void chart_bars(Galley *galley, Chart chart);
/* Boxes in a row. A dashed frame, named `frame`, goes round those whose value is not 0.
 * `in_cell` rules a box round it all, as a cell of a form. */
void chart_flow(Galley *galley, Chart chart, const char *frame, bool in_cell);
void chart_qr(Galley *galley, Chart chart);
/* Two bars from the middle, `low` and `high` long. The two lines of `key` name them. */
void chart_tornado(Galley *galley, Chart chart, const char *key);
/* A row with no label is a bin from `low` to `high`, pale if it has a text. One with a label marks the place `low`.
 */
void chart_histogram(Galley *galley, Chart chart, double height);
void chart_trend(Galley *galley, Chart chart, double height);
/* `height` is the thickness of the whole, which `whole` names. */
void chart_sankey(Galley *galley, Chart chart, const char *whole, double height);

/* Text in the charts' type size. What would take more than `most_lines` ends in "…": a chart only points at figures
 * that a table gives in full. */
Paragraph chart_label(Galley *galley, const char *text, FontRole role, Colour colour, double width,
                      size_t most_lines);
/* The colour of text, or black where that would not stand out from this ground. */
Colour chart_ink_on(const Galley *galley, Colour ground);
