#include "document/layout/grid.h"

#include <math.h>

/* The text of a cell that another one covers. */
static const ShapedText NO_TEXT = {.prose = {.text = ""}};

/* Where one of the table's different texts was last shaped. */
typedef struct {
    ShapedText *text;
    size_t section;
} LastShaped;

Cell *grid_cell(const Grid *grid, size_t row, size_t column)
{
    return &grid->cells[row * grid->column_count + column];
}

static Grid open_grid(const Typesetter *setter, const TreeTable *table)
{
    Grid grid = {.table = table,
                 .row_count = table->row_count,
                 .column_count = table->column_count,
                 .head_rows = table->head_rows,
                 .fields = table->fields,
                 .size = table->size * setter->scale,
                 .width = setter->width * table->width_percent / 100};
    grid.leading = grid.size * (grid.fields ? 1.55 : 1.42);
    grid.padding = (Point){grid.size * 0.42, grid.size * (grid.fields ? 0.3 : 0.36) * table->padding};
    grid.left = (setter->width - grid.width) / 2;
    grid.cells = NEW_ARRAY(setter->scratch, Cell, grid.row_count * grid.column_count);
    grid.columns = NEW_ARRAY(setter->scratch, Column, grid.column_count);
    grid.sections = NEW_ARRAY(setter->scratch, Arena *, grid.row_count / GRID_SECTION_ROWS + 1);
    return grid;
}

static void measure_figure(ShapedText *figure, Column *column)
{
    const Prose *prose = &figure->prose;
    size_t point = 0;
    while (point < prose->count && *prose->letters[point].text != '.' && *prose->letters[point].text != '%')
        point++;
    figure->head = prose_span_width(prose, 0, point);
    figure->tail = prose_span_width(prose, 0, prose->count) - figure->head;
    column->head = fmax(column->head, figure->head);
    column->tail = fmax(column->tail, figure->tail);
}

/* A table says the same things again and again. Each is shaped once in a section. */
static ShapedText *shape_text(Typesetter *setter, LastShaped *shaped, const CellText *text, size_t section)
{
    LastShaped *last = &shaped[text->index];
    if (!last->text || last->section != section) {
        *last = (LastShaped){NEW(setter->scratch, ShapedText), section};
        last->text->prose = prose_of_tree(setter, text->spans);
    }
    return last->text;
}

static void shape_row(Typesetter *setter, const Grid *grid, LastShaped *shaped, size_t row)
{
    for (size_t column = 0; column < grid->column_count; column++) {
        const TreeCell *given = tree_cell(grid->table, row, column);
        ShapedText *text = given->text ? shape_text(setter, shaped, given->text, row / GRID_SECTION_ROWS) : NULL;
        if (text && given->numeric)
            measure_figure(text, &grid->columns[column]);
        *grid_cell(grid, row, column) = (Cell){.text = text ? text : &NO_TEXT,
                                               .columns = given->columns,
                                               .rows = given->rows,
                                               .align = (uint8_t)given->align,
                                               .signer = given->signer,
                                               .shaded = given->shaded,
                                               .numeric = given->numeric && given->columns == 1};
    }
}

static void release_arena(void *place)
{
    Arena **arena = place;
    if (*arena)
        arena_free(*arena);
    *arena = NULL;
}

void grid_release_rows(const Grid *grid, size_t end)
{
    for (size_t i = end / GRID_SECTION_ROWS; i && grid->sections[i - 1]; i--)
        release_arena(&grid->sections[i - 1]);
}

Grid grid_shape(Typesetter *setter, const TreeTable *table)
{
    const Grid grid = open_grid(setter, table);
    Arena *scratch = setter->scratch;
    LastShaped *shaped = NEW_ARRAY(scratch, LastShaped, table->text_count);
    for (size_t row = 0; row < grid.row_count; row++) {
        if (row % GRID_SECTION_ROWS == 0) {
            Arena **section = &grid.sections[row / GRID_SECTION_ROWS];
            setter->scratch = *section = arena_new();
            arena_defer(scratch, release_arena, section);
        }
        shape_row(setter, &grid, shaped, row);
    }
    setter->scratch = scratch;
    return grid;
}
