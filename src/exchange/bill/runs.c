#include "exchange/bill/runs.h"

#include <math.h>

enum { LONGEST_RUN = 500 };

const Row *neighbour(Neighbours side, size_t distance)
{
    if (side.upward)
        return distance <= side.from ? side.rows->items[side.from - distance] : NULL;
    return side.from + distance < side.rows->count ? side.rows->items[side.from + distance] : NULL;
}

static double figure_of(const Row *row, Measure measure)
{
    return measure == BY_FOOTPRINT ? row->kgco2e : row->line->kg;
}

/* The largest step that both are multiples of: 0.5 for 3.5 and 2. */
static double common_step(double one, double other, double finest)
{
    while (other > finest) {
        const double rest = fabs(remainder(one, other));
        one = other;
        other = rest;
    }
    return one;
}

/* The running sum passes the figure in strides of one row, so it lands within a gap of it about as often as that
 * gap fits into a stride. Round numbers cannot miss by less than their common step. */
Run run_nearest(Neighbours side, Measure measure)
{
    static const double FINEST = 1e-7;
    const Row *row = side.rows->items[side.from];
    const double figure = measure == BY_PIECE_MASS ? row->piece_kg : figure_of(row, measure);
    Run run = {.side = side, .measure = measure, .gap = -1};
    double sum = 0;
    for (size_t size = 1; size <= LONGEST_RUN && neighbour(side, size) && sum < figure; size++) {
        sum += figure_of(neighbour(side, size), measure);
        if (fabs(sum / figure - 1) < fabs(run.gap) - FINEST) {
            run.size = size;
            run.gap = sum / figure - 1;
        }
    }
    double step = 1;
    for (size_t distance = 1; distance <= run.size; distance++) {
        const double share = figure_of(neighbour(side, distance), measure) / figure;
        step = common_step(step, share, FINEST);
        run.largest = fmax(run.largest, share);
    }
    run.chance = fmax(step, 2 * fabs(run.gap)) * (double)run.size;
    run.size = run.size > 1 && run.largest < 1 - FINEST ? run.size : 0;
    return run;
}

bool run_is_within(const Run *run, double tolerance)
{
    return run->size && fabs(run->gap) <= tolerance && run->largest < 1 - tolerance;
}

bool run_is_beyond_luck(const Run *run, double most_luck)
{
    const TakenRows *rows = run->side.rows;
    const double figure = figure_of(rows->items[run->side.from], run->measure);
    double luck = 0;
    for (size_t i = 0; i < rows->count && luck <= most_luck; i++)
        luck += figure_of(rows->items[i], run->measure) >= figure ? run->chance : 0;
    return luck <= most_luck;
}
