/* Single blocks as the layout sets them, for a writer whose format breaks its own lines and pages. `scale` is that
 * of the tree's pages. The results live in the context's arena. */
#pragma once

#include "document/tree/tree.h"
#include "document/typeset/document.h"

typedef struct {
    double left, width;
    double point; /* where its figures have their point, from its left edge */
} ColumnMeasures;

typedef struct {
    const ColumnMeasures *columns;
    Point padding;
    double leading;
} TableMeasures;

/* A line of a chart's words. */
typedef struct {
    Span span;
    Rect box;
    Align align; /* which of its edges, or its middle, must stay in place */
} DrawnLine;

typedef struct {
    Point size;
    Marks paths;
    LIST(DrawnLine) lines;
} DrawnChart;

typedef LIST(DrawnChart) DrawnCharts;
/* For each line of a formula, the place of its first part. */
typedef LIST(size_t) LineStarts;

TableMeasures layout_measure_table(Context *cx, const Setup *setup, const DocumentTree *tree, double scale,
                                   const TreeTable *table);
LineStarts layout_measure_formula(Context *cx, const Setup *setup, const DocumentTree *tree, double scale,
                                  const TreeFormula *formula);
/* In pieces that each fit a page. */
DrawnCharts layout_draw_chart(Context *cx, const Setup *setup, const DocumentTree *tree, double scale,
                              const Chart *chart);

/* NULL where the setup has no such picture. */
const Image *layout_image_named(const Setup *setup, const char *name);
Point layout_picture_size(const TreePicture *picture, const Image *image, double text_width);
