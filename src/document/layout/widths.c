/* Column widths. Each column gets what it cannot do without; the rest goes where it saves the most lines. */
#include "document/layout/grid.h"

#include <math.h>

enum { MOST_ROWS_TRIED = 120, STEPS_TRIED = 8 };

/* Of one cell at its column's present width. */
typedef struct {
    double lines, cost;
} Wrapping;

typedef struct {
    const Grid *grid;
    double *least, *most, *widths; /* for each column, without padding */
    double room;                   /* for all of them */
    double *naturals;              /* of each sampled row's cells; 0 for a cell that spans columns */
    Wrapping *wrappings;           /* likewise */
    size_t samples;
} Fitting;

static double sum(const double *values, size_t count)
{
    double total = 0;
    for (size_t i = 0; i < count; i++)
        total += values[i];
    return total;
}

static void measure(Typesetter *setter, Fitting *f)
{
    const Grid *grid = f->grid;
    const size_t columns = grid->column_count, stride = grid->row_count / MOST_ROWS_TRIED + 1;
    f->naturals = NEW_ARRAY(setter->scratch, double, (grid->row_count / stride + 1) * columns);
    for (size_t row = 0; row < grid->row_count; row++) {
        for (size_t i = 0; i < columns; i++) {
            const Cell *cell = grid_cell(grid, row, i);
            if (cell->columns != 1)
                continue;
            const double natural = prose_natural_width(&cell->text->prose);
            const double least = cell->numeric ? grid->columns[i].head + grid->columns[i].tail
                                               : prose_least_width(&cell->text->prose);
            /* Hanzi break anywhere, but a column of one or two reads badly. */
            f->least[i] =
                fmax(f->least[i], fmax(least, fmin(natural, grid->size * (row < grid->head_rows ? 2 : 4))));
            f->most[i] = fmax(f->most[i], fmax(natural, f->least[i]));
            if (row % stride == 0)
                f->naturals[f->samples * columns + i] = natural / (double)cell->rows;
        }
        f->samples += row % stride == 0;
    }
    /* One long code must not starve the other columns: past this width it is broken. */
    for (size_t i = 0; i < columns; i++) {
        f->least[i] = fmax(fmin(f->least[i], fmax(f->room * 0.22, grid->columns[i].head + grid->columns[i].tail)),
                           grid->size);
        f->most[i] = fmax(f->most[i], f->least[i]);
    }
}

/* Lines wrap a little short of the measure. */
static double lines_of(double natural, double width)
{
    return natural <= width ? 1 : ceil(natural / (width * 0.93));
}

static double larger(double a, double b)
{
    return a > b ? a : b; /* fmax() is a call, and this is the innermost loop */
}

static void set_width(Fitting *f, size_t column, double width)
{
    f->widths[column] = width;
    for (size_t i = column; i < f->samples * f->grid->column_count; i += f->grid->column_count) {
        const double lines = lines_of(f->naturals[i], width);
        f->wrappings[i] = (Wrapping){lines, 0.3 * lines + 0.3 * larger(1, f->naturals[i] / width)};
    }
}

/* The table's height in lines, with more for a tall row or header, and a little for every wrapped cell. */
static double cost(const Fitting *f)
{
    const Wrapping *cell = f->wrappings;
    double total = 0;
    for (size_t row = 0; row < f->samples; row++) {
        double tallest = 1;
        for (size_t i = 0; i < f->grid->column_count; i++, cell++) {
            tallest = larger(tallest, cell->lines);
            total += cell->cost;
        }
        total += tallest * (1 + 0.15 * tallest) * (row < f->grid->head_rows ? 1.5 : 1);
    }
    return total;
}

/* Widens the column that gains most for each point. Returns what that took, or 0 when nothing gains. */
static double widen_best(Fitting *f, double spare)
{
    const double before = cost(f);
    double best_gain = 0, best_step = 0;
    size_t best = 0;
    for (size_t i = 0; i < f->grid->column_count; i++) {
        const double width = f->widths[i], limit = fmin(spare, f->most[i] - width);
        for (int k = 1; k <= STEPS_TRIED && limit > 0.01; k++) {
            const double step = fmin(limit, f->grid->size * k * (k + 1) / 4);
            set_width(f, i, width + step + 1e-6);
            const double gain = (before - cost(f)) / step;
            if (gain > best_gain) {
                best_gain = gain;
                best_step = step + 1e-6;
                best = i;
            }
            if (step == limit)
                break;
        }
        set_width(f, i, width);
    }
    set_width(f, best, f->widths[best] + best_step);
    return best_step;
}

/* Even the least widths do not fit: the widest give way first. */
static void squeeze(Fitting *f)
{
    const size_t columns = f->grid->column_count;
    double low = 0, high = f->room;
    for (int round = 0; round < 40; round++) {
        const double cap = (low + high) / 2;
        for (size_t i = 0; i < columns; i++)
            f->widths[i] = fmin(f->least[i], cap);
        *(sum(f->widths, columns) > f->room ? &high : &low) = cap;
    }
}

static void fit_to_content(Typesetter *setter, Fitting *f)
{
    const size_t columns = f->grid->column_count;
    measure(setter, f);
    const bool roomy = sum(f->most, columns) <= f->room;
    for (size_t i = 0; i < columns; i++)
        f->widths[i] = roomy ? f->most[i] : f->least[i];
    if (sum(f->widths, columns) > f->room)
        squeeze(f);
    f->wrappings = NEW_ARRAY(setter->scratch, Wrapping, f->samples * columns);
    for (size_t i = 0; i < columns; i++)
        set_width(f, i, f->widths[i]);
    double spare = f->room - sum(f->widths, columns);
    for (double taken = 1; !roomy && taken > 0 && spare > 0.01; spare -= taken)
        taken = widen_best(f, spare);

    /* What is left goes half evenly and half by width; among fields, all to the lines to be filled in. */
    const double used = sum(f->widths, columns);
    for (size_t i = 0; i < columns; i++)
        f->widths[i] += f->grid->fields ? (i == columns - 1 ? spare : 0)
                                        : spare * (1 / (double)columns + f->widths[i] / used) / 2;
}

static void fit_to_weights(Typesetter *setter, Fitting *f)
{
    const Grid *grid = f->grid;
    const double *weights = grid->table->weights;
    bool wide_enough = true;
    for (size_t i = 0; i < grid->column_count; i++) {
        f->widths[i] = grid->width * weights[i] / sum(weights, grid->column_count) - 2 * grid->padding.x;
        wide_enough = wide_enough && f->widths[i] >= grid->size;
    }
    if (!wide_enough)
        typesetter_fail(setter, "markup-widths", grid->table->weights_text);
}

void grid_fit(Typesetter *setter, Grid *grid)
{
    const size_t columns = grid->column_count;
    Fitting f = {.grid = grid, .room = grid->width - 2 * grid->padding.x * (double)columns};
    f.least = NEW_ARRAY(setter->scratch, double, columns);
    f.most = NEW_ARRAY(setter->scratch, double, columns);
    f.widths = NEW_ARRAY(setter->scratch, double, columns);
    if (f.room < grid->size * (double)columns)
        typesetter_fail(setter, "markup-widths", text_format(setter->arena, "%zu", columns));
    else if (!grid->table->weights)
        fit_to_content(setter, &f);
    else
        fit_to_weights(setter, &f);
    double x = grid->left;
    for (size_t i = 0; i < columns; i++) {
        grid->columns[i].x = x;
        grid->columns[i].width = f.widths[i] + 2 * grid->padding.x;
        x += grid->columns[i].width;
    }
}
