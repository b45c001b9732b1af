#include "document/typeset/grid.h"

#include "document/typeset/long_tables.h"

#include <cmark-gfm-core-extensions.h>
#include <math.h>
#include <string.h>

#define CELL_DIRECTIVES "left up band shade center flush sign-prepare sign-review sign-approve sign-seal"

Cell *grid_cell(const Grid *grid, size_t row, size_t column)
{
    return &grid->cells[row * grid->column_count + column];
}

static void check_options(Galley *galley, const char *directive)
{
    const Strings words = text_split(galley->scratch, directive ? directive : "table", ' ');
    EACH(const char *, one, words)
        if (**one && !text_among(text_copy(galley->scratch, *one, strcspn(*one, "=")),
                                 "table fields head size width widths pad"))
            galley_fail(galley, "markup-unknown", directive);
}

static Grid open_grid(Galley *galley, cmark_node *table, const char *directive)
{
    check_options(galley, directive);
    Grid grid = {.column_count = cmark_gfm_extensions_get_table_columns(table),
                 .fields = directive && text_among("fields", directive)};
    grid.row_count = long_tables_row_count(table);
    grid.head_rows = (size_t)fmin(directive_number(galley, directive, "head", grid.fields ? 0 : 1, 0, 4),
                                  (double)grid.row_count);
    grid.size = (grid.fields ? galley->theme->text_size : galley->theme->table_size) *
                directive_number(galley, directive, "size", 1, 0.5, 3);
    grid.leading = grid.size * (grid.fields ? 1.55 : 1.42);
    grid.padding = (Point){grid.size * 0.42, grid.size * (grid.fields ? 0.3 : 0.36) *
                                                 directive_number(galley, directive, "pad", 1, 0, 8)};
    grid.width = galley->width * directive_number(galley, directive, "width", 100, 20, 100) / 100;
    grid.left = (galley->width - grid.width) / 2;
    grid.widths = directive_option(galley->scratch, directive, "widths", NULL);
    grid.cells = NEW_ARRAY(galley->scratch, Cell, grid.row_count * grid.column_count);
    grid.columns = NEW_ARRAY(galley->scratch, Column, grid.column_count);
    grid.bands = NEW_ARRAY(galley->scratch, bool, grid.row_count);
    const uint8_t *alignments = cmark_gfm_extensions_get_table_alignments(table);
    for (size_t i = 0; i < grid.column_count; i++)
        grid.columns[i].align = alignments[i] == 'c'   ? ALIGN_CENTER
                                : alignments[i] == 'r' ? ALIGN_RIGHT
                                                       : ALIGN_LEFT;
    return grid;
}

/* Digits, with a sign, a point and a percent sign at most. */
static void measure_figure(Cell *cell, Column *column)
{
    const Prose *prose = &cell->prose;
    const char *digits = prose->text + (text_starts(prose->text, "−") ? strlen("−") : prose->text[0] == '-');
    const size_t whole = strspn(digits, "0123456789");
    const char *rest = digits + whole + (digits[whole] == '.' ? 1 + strspn(digits + whole + 1, "0123456789") : 0);
    if (!whole || (*rest && !text_equal(rest, "%")))
        return;
    size_t point = 0;
    while (point < prose->count && prose->letters[point].text < digits + whole)
        point++;
    cell->numeric = true;
    cell->head = prose_span_width(prose, 0, point);
    cell->tail = prose_span_width(prose, 0, prose->count) - cell->head;
    column->head = fmax(column->head, cell->head);
    column->tail = fmax(column->tail, cell->tail);
}

/* A table says the same things again and again. Those in one plain style are shaped once. */
static Prose shape_cell(Galley *galley, Grid *grid, Spans spans)
{
    const Span *only = spans.count == 1 ? spans.items : NULL;
    if (!only || only->style.size != grid->size || only->style.slanted)
        return prose_shape(galley, spans);
    Map *shaped = &grid->shaped[only->style.role];
    Prose *prose = map_get(shaped, only->text);
    if (!prose) {
        prose = NEW(grid->shaped_arena, Prose);
        *prose = prose_shape(galley, spans);
        map_put(grid->shaped_arena, shaped, text_copy(grid->shaped_arena, only->text, strlen(only->text)), prose);
    }
    return *prose;
}

static void read_cell(Galley *galley, Grid *grid, cmark_node *node, size_t row, size_t index)
{
    Cell *cell = grid_cell(grid, row, index);
    Column *column = &grid->columns[index];
    const bool head = row < grid->head_rows;
    grid->bands[row] = grid->bands[row] || markdown_has_directive(galley, node, "band");
    cell->columns = cell->rows = 1;
    cell->shaded = head || grid->bands[row] || markdown_has_directive(galley, node, "shade");
    cell->align = head || markdown_has_directive(galley, node, "center") ? ALIGN_CENTER
                  : markdown_has_directive(galley, node, "flush")        ? ALIGN_LEFT
                                                                         : column->align;
    for (SignerRole role = 0; role < SIGNER_COUNT && markdown_has_html(node); role++)
        if (markdown_has_directive(galley, node, text_format(galley->scratch, "sign-%s", signer_role_name(role)))) {
            cell->has_field = true;
            cell->role = role;
        }
    const Style style = {.role = cell->shaded            ? ROLE_BOLD
                                 : grid->fields && index ? ROLE_SERIF
                                                         : ROLE_SANS,
                         .size = grid->size,
                         .colour = galley->theme->ink};
    cell->prose = shape_cell(galley, grid, markdown_spans(galley, node, style, CELL_DIRECTIVES));
    if (cell->align == ALIGN_RIGHT && !grid->fields && cell->prose.count)
        measure_figure(cell, column);
}

/* A cell joins the one at its left in the same row, or the one above. `owners` has each column's last open cell. */
static bool merge(Galley *galley, Grid *grid, cmark_node *node, size_t row, size_t index, Cell **owners)
{
    const bool left = index && markdown_has_directive(galley, node, "left");
    const bool up = row && row != grid->head_rows && markdown_has_directive(galley, node, "up");
    if (!left && !up)
        return false;
    Cell *owner = owners[left ? index - 1 : index];
    const size_t at = (size_t)(owner - grid->cells), owner_row = at / grid->column_count,
                 owner_column = at % grid->column_count;
    if (left && owner_row == row) {
        owner->columns++;
        owner->numeric = false;
    } else if (up && owner_column == index) {
        owner->rows = row - owner_row + 1;
    } else if (index >= owner_column + owner->columns || row >= owner_row + owner->rows) {
        return false;
    }
    owners[index] = owner;
    return true;
}

/* A cell that spans rows covers its whole width in each. */
static bool is_covered(const Grid *grid, Cell **owners, size_t row, size_t index)
{
    if (!row || !owners[index])
        return false;
    const size_t at = (size_t)(owners[index] - grid->cells);
    return at % grid->column_count < index && at / grid->column_count + owners[index]->rows > row;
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

static Arena *open_section(Arena *scratch, Grid *grid, size_t index)
{
    release_arena(&grid->shaped_arena);
    grid->shaped_arena = arena_new();
    memset(grid->shaped, 0, sizeof grid->shaped);
    arena_defer(scratch, release_arena, &grid->sections[index]);
    return grid->sections[index] = arena_new();
}

Grid grid_read(Galley *galley, cmark_node *table, const char *directive)
{
    Grid grid = open_grid(galley, table, directive);
    Cell **owners = NEW_ARRAY(galley->scratch, Cell *, grid.column_count);
    Arena *scratch = galley->scratch;
    grid.sections = NEW_ARRAY(scratch, Arena *, grid.row_count / GRID_SECTION_ROWS + 1);
    for (size_t row = 0; row < grid.row_count; row++) {
        if (row % GRID_SECTION_ROWS == 0)
            galley->scratch = open_section(scratch, &grid, row / GRID_SECTION_ROWS);
        cmark_node *row_node = long_tables_take_row(table);
        size_t index = 0;
        EACH_NODE(node, row_node) {
            if (index < grid.column_count && !is_covered(&grid, owners, row, index) &&
                !merge(galley, &grid, node, row, index, owners)) {
                read_cell(galley, &grid, node, row, index);
                owners[index] = grid_cell(&grid, row, index);
            }
            index++;
        }
        cmark_node_free(row_node);
    }
    galley->scratch = scratch;
    release_arena(&grid.shaped_arena);
    return grid;
}
