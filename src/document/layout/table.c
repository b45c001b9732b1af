/* A fitted grid into strips: rows that merged cells tie together stay together, and a tall row splits by lines. */
#include "document/layout/blocks.h"
#include "document/layout/grid.h"
#include "document/layout/mark_store.h"

#include <math.h>

/* What is taller than this share of a page may be split, so that no page is left with a large gap. */
static const double TALLEST_WHOLE = 0.2;
/* A table of up to this share of a page is never split. */
static const double SHORT_TABLE = 0.25;

typedef struct {
    Typesetter *setter;
    Grid grid;
    Paragraph *texts; /* for each cell of the rows that are being set */
    size_t first_text_row, first_strip;
    double *heights; /* for each row */
    const Strip *repeat;
    MarkStore *store;
    Arena *lasting; /* the typesetter's own, which draws in a passing one while a strip is open */
} Table;

static Paragraph *text_of(const Table *t, size_t row, size_t column)
{
    return &t->texts[(row - t->first_text_row) * t->grid.column_count + column];
}

static double span_width(const Grid *grid, size_t column, const Cell *cell)
{
    const Column *last = &grid->columns[column + cell->columns - 1];
    return last->x + last->width - grid->columns[column].x;
}

/* Breaks the cells of these rows into lines. The caller frees the arena that holds them. */
static Arena *break_rows(Table *t, size_t first, size_t end)
{
    const Grid *grid = &t->grid;
    Arena *scratch = t->setter->scratch, *own = arena_new();
    t->setter->scratch = own;
    t->first_text_row = first;
    t->texts = NEW_ARRAY(own, Paragraph, (end - first) * grid->column_count);
    for (size_t row = first; row < end; row++)
        for (size_t i = 0; i < grid->column_count; i++) {
            const Cell *cell = grid_cell(grid, row, i);
            if (cell->rows)
                *text_of(t, row, i) = paragraph_make(t->setter, cell->text->prose, grid->size, grid->leading,
                                                     span_width(grid, i, cell) - 2 * grid->padding.x);
        }
    t->setter->scratch = scratch;
    return own;
}

static double rows_height(const Table *t, size_t first, size_t count)
{
    double height = 0;
    for (size_t row = first; row < first + count; row++)
        height += t->heights[row];
    return height;
}

/* The row after the last one that merged cells tie to `first`. */
static size_t group_end(const Grid *grid, size_t first)
{
    size_t end = first + 1;
    for (size_t row = first; row < end; row++)
        for (size_t i = 0; i < grid->column_count; i++)
            end = row + grid_cell(grid, row, i)->rows > end ? row + grid_cell(grid, row, i)->rows : end;
    return end;
}

/* Single cells first, then those that span rows, which share out what more they need. */
static double measure_rows(Table *t, size_t first, size_t end)
{
    const Grid *grid = &t->grid;
    for (size_t row = first; row < end; row++)
        t->heights[row] = grid->leading + 2 * grid->padding.y;
    for (int spanning = 0; spanning < 2; spanning++)
        for (size_t row = first; row < end; row++)
            for (size_t i = 0; i < grid->column_count; i++) {
                const size_t rows = grid_cell(grid, row, i)->rows;
                if (!rows || (rows > 1) != spanning)
                    continue;
                const double lack = text_of(t, row, i)->height + 2 * grid->padding.y - rows_height(t, row, rows);
                for (size_t k = 0; k < rows && lack > 0; k++)
                    t->heights[row + k] += lack / (double)rows;
            }
    return rows_height(t, first, end - first);
}

/* Each merged cell keeps its text in its first row, and stays open to the rows below. */
static void part_rows(Table *t, size_t first, size_t end)
{
    for (size_t row = first; row < end; row++)
        for (size_t i = 0; i < t->grid.column_count; i++) {
            Cell *cell = grid_cell(&t->grid, row, i);
            if (cell->rows < 2)
                continue;
            Cell *below = grid_cell(&t->grid, row + 1, i);
            below->columns = cell->columns;
            below->rows = cell->rows - 1;
            below->shaded = cell->shaded;
            below->open_above = true;
            cell->rows = 1;
            cell->open_below = true;
        }
}

static void draw_text(const Table *t, Marks *marks, const Cell *cell, size_t index, const Paragraph *text, double y)
{
    const Grid *grid = &t->grid;
    const Column *column = &grid->columns[index];
    const double width = span_width(grid, index, cell) - 2 * grid->padding.x,
                 spare = width - column->head - column->tail;
    Point at = {column->x + grid->padding.x, y};
    Align align = cell->align == ALIGN_RIGHT && !grid->fields && !cell->numeric ? ALIGN_CENTER : (Align)cell->align;
    if (cell->numeric && spare > -0.01) {
        at.x += spare / 2 + column->head - cell->text->head;
        align = ALIGN_LEFT;
    }
    paragraph_draw(t->setter, marks, text, at, width, align);
}

/* A rule that goes on where an earlier one ends lengthens that one. */
static void add_level_rule(Arena *arena, Steps *rules, double left, double right, double y)
{
    for (size_t end = 1; end < rules->count; end += 2) {
        Step *step = &rules->items[end];
        if (step->y == (float)y && step[-1].y == step->y && fabs(step->x - left) < 0.001) {
            step->x = (float)right;
            return;
        }
    }
    steps_add_line(arena, rules, (Point){left, y}, (Point){right, y});
}

/* Adds the cell's shade to the strip, and its rules to `rules`. */
static void draw_frame(const Table *t, Strip *strip, Steps *rules, const Cell *cell, size_t index, Rect box,
                       bool top, bool bottom)
{
    Arena *arena = t->setter->arena;
    const double right = box.x + box.width, foot = box.y + box.height;
    if (t->grid.fields) {
        if (index && bottom)
            steps_add_line(arena, rules, (Point){box.x, foot}, (Point){right, foot});
        return;
    }
    if (cell->shaded)
        marks_add_rect(arena, &strip->marks, box, paint_fill(style_shade(t->setter->theme)));
    if (top && !cell->open_above)
        add_level_rule(arena, rules, box.x, right, box.y);
    if (bottom && !cell->open_below && foot >= strip->height - 0.01)
        add_level_rule(arena, rules, box.x, right, foot);
    if (!index)
        steps_add_line(arena, rules, (Point){box.x, box.y}, (Point){box.x, foot});
    steps_add_line(arena, rules, (Point){right, box.y}, (Point){right, foot});
}

/* A seal stays within a cell that is tall enough for one, over its middle. On a line of a form it goes over the end
 * of the text, where the form says "(seal)", however long the name before that is. */
static Rect seal_box(const Table *t, const Cell *cell, Rect box, const Paragraph *text)
{
    const bool tall = box.height >= SEAL_SIDE * 0.6;
    const double height = tall ? fmin(SEAL_SIDE, box.height - 4) : SEAL_SIDE,
                 width = fmin(SEAL_SIDE * 1.6, box.width);
    const double last_line = text->lines.count ? text->lines.items[text->lines.count - 1].width : 0;
    const double text_end = cell->align == ALIGN_CENTER  ? (box.width + last_line) / 2
                            : cell->align == ALIGN_RIGHT ? box.width - t->grid.padding.x
                                                         : t->grid.padding.x + last_line;
    const double middle = tall ? box.width / 2 : text_end - fmin(last_line / 2, SEAL_SIDE * 0.36);
    return (Rect){fmax(0, fmin(box.x + middle - width / 2, t->setter->width - width)),
                  box.y + (box.height - height) / 2, width, height};
}

/* A person signs to the right of the cell's text. */
static void add_field(const Table *t, Strip *strip, const Cell *cell, Rect box, const Paragraph *text)
{
    const double taken = fmin(text->width + 2 * t->grid.padding.x, box.width / 2);
    const Rect beside = {box.x + taken, box.y + 2, box.width - taken - 2, box.height - 4};
    if (cell->signer != SIGNER_COUNT)
        marks_add_field(t->setter->arena, &strip->marks,
                        cell->signer == SIGNER_SEAL ? seal_box(t, cell, box, text) : beside,
                        (SignerRole)cell->signer);
}

static Strip *open_strip(const Table *t, double height)
{
    Strip *strip = typesetter_add_strip(t->setter, height);
    strip->repeat = t->repeat;
    t->setter->arena = arena_new();
    return strip;
}

/* The newest strip takes over the arena of the one before it, or begins another. */
static void take_lists(const Table *t, Strip *strip)
{
    enum { STRIPS_IN_ARENA = 500 };
    const size_t index = t->setter->strips.count - 1;
    if ((index - t->first_strip) % STRIPS_IN_ARENA == 0) {
        strip->lists = arena_new();
        return;
    }
    Strip *before = t->setter->strips.items[index - 1];
    strip->lists = before->lists;
    before->lists = NULL;
}

static void close_strip(const Table *t, Strip *strip, Steps rules, bool open_below)
{
    const Grid *grid = &t->grid;
    const Paint paint = paint_stroke(t->setter->theme->rule, RULE_WIDTH);
    marks_add_path(t->setter->arena, &strip->marks, rules, paint);
    if (open_below && !grid->fields)
        marks_add_line(t->setter->arena, &strip->closing, (Point){grid->left, strip->height},
                       (Point){grid->left + grid->width, strip->height}, paint);
    take_lists(t, strip);
    strip->marks = mark_store_keep(t->store, strip->lists, strip->marks);
    strip->closing = mark_store_keep(t->store, strip->lists, strip->closing);
    arena_free(t->setter->arena);
    t->setter->arena = t->lasting;
}

static Strip *set_whole(const Table *t, size_t first, size_t end)
{
    const Grid *grid = &t->grid;
    Strip *strip = open_strip(t, rows_height(t, first, end - first));
    Steps rules = {0};
    bool open_below = false;
    for (size_t row = first; row < end; row++)
        for (size_t i = 0; i < grid->column_count; i++) {
            const Cell *cell = grid_cell(grid, row, i);
            if (!cell->rows)
                continue;
            const Rect box = {grid->columns[i].x, rows_height(t, first, row - first), span_width(grid, i, cell),
                              rows_height(t, row, cell->rows)};
            const Paragraph *text = text_of(t, row, i);
            draw_frame(t, strip, &rules, cell, i, box, true, true);
            draw_text(t, &strip->marks, cell, i, text,
                      box.y + (grid->fields ? grid->padding.y : (box.height - text->height) / 2));
            add_field(t, strip, cell, box, text);
            open_below = open_below || cell->open_below;
        }
    close_strip(t, strip, rules, open_below);
    return strip;
}

/* A strip for each line of text. Two lines at either end stay with their neighbours. */
static Strip *set_by_lines(const Table *t, size_t row)
{
    const Grid *grid = &t->grid;
    const size_t count = (size_t)lround((t->heights[row] - 2 * grid->padding.y) / grid->leading);
    Strip *strip = NULL;
    for (size_t line = 0; line < count; line++) {
        const bool first = !line, last = line + 1 == count;
        strip = open_strip(t, grid->leading + grid->padding.y * (first + last));
        strip->keep = !last && (first || line + 2 == count);
        Steps rules = {0};
        for (size_t i = 0; i < grid->column_count; i++) {
            const Cell *cell = grid_cell(grid, row, i);
            if (!cell->rows)
                continue;
            draw_frame(t, strip, &rules, cell, i,
                       (Rect){grid->columns[i].x, 0, span_width(grid, i, cell), strip->height}, first, last);
            Paragraph one = *text_of(t, row, i);
            if (first)
                add_field(t, strip, cell, (Rect){grid->columns[i].x, 0, span_width(grid, i, cell), strip->height},
                          &one);
            if (line >= one.lines.count)
                continue;
            one.lines.items += line;
            one.lines.count = 1;
            const size_t before = strip->marks.count;
            draw_text(t, &strip->marks, cell, i, &one, first ? grid->padding.y : 0);
            for (size_t k = before; k < strip->marks.count; k++)
                strip->marks.items[k].origin.column = (uint16_t)(i + 1);
        }
        close_strip(t, strip, rules, true);
    }
    return strip;
}

/* Returns the last strip. */
static Strip *set_group(Table *t, size_t first, size_t end)
{
    const double tallest = t->setter->height * TALLEST_WHOLE;
    if (measure_rows(t, first, end) <= tallest)
        return set_whole(t, first, end);
    part_rows(t, first, end);
    Strip *strip = NULL;
    for (size_t row = first; row < end; row++)
        strip = measure_rows(t, row, row + 1) <= tallest ? set_whole(t, row, row + 1) : set_by_lines(t, row);
    return strip;
}

/* The header again, under "表 n（续）", or under "（续）" where the table has no caption. A header that would fill
 * much of each page is not repeated. */
static const Strip *make_repeat(const Table *t, const char *label)
{
    Typesetter *setter = t->setter;
    Strip *repeat = NEW(setter->arena, Strip);
    if (label || !t->grid.fields) {
        const Style style = style_of_text(setter->theme, TEXT_CAPTION).style;
        const Prose prose = prose_plain(
            setter, pattern_fill(setter->arena, setter->setup->continued, label ? label : "", ""), style);
        const Paragraph caption = paragraph_make(setter, prose, style.size, style.size * 1.6, setter->width);
        paragraph_draw(setter, &repeat->marks, &caption, (Point){0, 0}, setter->width, ALIGN_CENTER);
        repeat->height = caption.height + style.size * 0.4;
    }
    for (size_t i = t->first_strip; t->grid.head_rows && i < setter->strips.count; i++) {
        marks_add_all(setter->arena, &repeat->marks, &setter->strips.items[i]->marks, (Point){0, repeat->height});
        repeat->height += setter->strips.items[i]->height;
    }
    return repeat->height <= setter->height * 0.3 ? repeat : NULL;
}

/* Where the next rows to be broken into lines end: a section's worth on, and never within a group. That many rows
 * are far more than a short table has. */
static size_t break_end(const Grid *grid, size_t first)
{
    size_t end = first;
    while (end < grid->row_count && end - first < GRID_SECTION_ROWS)
        end = group_end(grid, end);
    return end;
}

void table_set(Typesetter *setter, const TreeTable *table)
{
    const size_t errors = setter->cx->errors;
    Table t = {.setter = setter,
               .grid = grid_shape(setter, table),
               .first_strip = setter->strips.count,
               .lasting = setter->arena};
    Grid *grid = &t.grid;
    grid_fit(setter, grid);
    if (setter->cx->errors > errors)
        return;
    t.heights = NEW_ARRAY(setter->scratch, double, grid->row_count);
    t.store = mark_store_new(setter->scratch, setter->arena, grid->row_count);
    size_t broken = break_end(grid, 0);
    Arena *texts = break_rows(&t, 0, broken);

    /* A short table stays whole. In a long one, neither the first row nor the last stands alone on a page. */
    const bool short_table =
        broken == grid->row_count && measure_rows(&t, 0, broken) <= setter->height * SHORT_TABLE;
    for (size_t row = 0, end; row < grid->row_count; row = end) {
        if (row == (grid->head_rows ? grid->head_rows : group_end(grid, 0))) /* the first row continues nothing */
            t.repeat = make_repeat(&t, table->label);
        if (row == broken) {
            arena_free(texts);
            grid_release_rows(grid, row);
            broken = break_end(grid, row);
            texts = break_rows(&t, row, broken);
        }
        end = group_end(grid, row);
        Strip *strip = set_group(&t, row, end);
        const bool leads = end <= grid->head_rows || table->bands[end - 1];
        const bool at_an_end =
            (row == grid->head_rows || end + 1 == grid->row_count) && strip->height < setter->height * 0.08;
        strip->keep = end < grid->row_count && (short_table || leads || at_an_end);
    }
    arena_free(texts);
}
