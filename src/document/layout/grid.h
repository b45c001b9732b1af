/* A table as a grid of shaped cells, and the widths of its columns. */
#pragma once

#include "document/tree/tree.h"
#include "document/typeset/prose.h"

/* Equal cells share one of these. */
typedef struct {
    Prose prose;
    double head, tail; /* a figure's width before the point, and from it on */
} ShapedText;

typedef struct {
    const ShapedText *text;
    uint32_t columns, rows; /* that it spans; both 0 where it is covered by another cell */
    uint8_t align;          /* an Align */
    uint8_t signer;         /* the SignerRole that signs in its field, or SIGNER_COUNT */
    bool shaded;
    bool numeric;                /* a figure, to be aligned at its point */
    bool open_above, open_below; /* no rule there: a merged cell that has been parted */
} Cell;

typedef struct {
    double x, width;
    double head, tail; /* the widest of its figures' */
} Column;

/* The letters of a long table take much room, so they are held by sections, which go once they are drawn. */
enum { GRID_SECTION_ROWS = 500 };

typedef struct {
    const TreeTable *table;
    Arena **sections; /* for every GRID_SECTION_ROWS rows; NULL once released */
    Cell *cells;
    Column *columns;
    size_t row_count, column_count, head_rows;
    bool fields; /* labels with lines to fill in, and no rules */
    double size, leading;
    Point padding;
    double left, width;
} Grid;

/* The grid lasts as long as the typesetter's scratch arena. */
Grid grid_shape(Typesetter *setter, const TreeTable *table);
/* Says that the cells of the rows before `end` will not be measured or drawn again. */
void grid_release_rows(const Grid *grid, size_t end);
Cell *grid_cell(const Grid *grid, size_t row, size_t column);
/* Sets each column's place and width from what its cells hold. */
void grid_fit(Typesetter *setter, Grid *grid);
