/* A table as a grid of shaped cells, and the widths of its columns. */
#pragma once

#include "document/typeset/markdown.h"

typedef struct {
    Prose prose;
    size_t columns, rows; /* that it spans; both 0 where it is covered by another cell */
    double head, tail;    /* a figure's width before the point, and from it on */
    Align align;
    SignerRole role; /* that signs in its field */
    bool shaded;
    bool has_field;
    bool numeric;                /* a figure, to be aligned at its point */
    bool open_above, open_below; /* no rule there: a merged cell that has been parted */
} Cell;

typedef struct {
    double x, width;
    Align align;
    double head, tail; /* the widest of its figures' */
} Column;

/* The letters of a long table take much room, so they are held by sections, which go once they are drawn. */
enum { GRID_SECTION_ROWS = 500 };

typedef struct {
    Arena **sections; /* for every GRID_SECTION_ROWS rows; NULL once released */
    Cell *cells;
    Column *columns;
    bool *bands; /* for each row: whether it heads a group of rows */
    size_t row_count, column_count, head_rows;
    bool fields; /* labels with lines to fill in, and no rules */
    double size, leading;
    Point padding;
    double left, width;
    const char *widths;     /* weights that the template gives, or NULL */
    Arena *shaped_arena;    /* holds those below */
    Map shaped[ROLE_COUNT]; /* from a cell's text to its Prose, within the section that is being read */
} Grid;

/* `directive` is the "table …" comment before it, or NULL. The rows are taken out of the tree as they are read.
 * The grid lasts as long as the galley's scratch arena. */
Grid grid_read(Galley *galley, cmark_node *table, const char *directive);
/* Says that the cells of the rows before `end` will not be measured or drawn again. */
void grid_release_rows(const Grid *grid, size_t end);
Cell *grid_cell(const Grid *grid, size_t row, size_t column);
/* Sets each column's place and width from what its cells hold. */
void grid_fit(Galley *galley, Grid *grid);
