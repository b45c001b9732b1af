#include "study/analysis/draws.h"

#include <math.h>

/* What may be kept. Past it, draws are made again each time. The orders of the first inputs serve every study. */
enum { KEPT_BYTES = 8 << 20, COMMON_INPUTS = 96 };

typedef struct {
    double variance;
    const double *values;
} Multipliers;

/* An input's multipliers, in its order. */
typedef struct {
    double variance;
    double *values; /* NULL until it is needed */
} Row;

struct Draws {
    Arena *arena; /* of all below */
    size_t count, bytes;
    uint32_t seed;
    const double *normal; /* the N quantiles of the standard normal */
    LIST(Multipliers) multipliers;
    LIST(const uint32_t *) orders; /* by input; NULL where it is not kept */
    Row rows[COMMON_INPUTS];       /* as the last study had them */
    bool reused;                   /* by a second study */
    double *passing_multipliers, *passing_row;
    uint32_t *passing_order;
};

/* SplitMix64 */
static uint64_t next_random(uint64_t *state)
{
    uint64_t z = *state += 0x9E3779B97F4A7C15U;
    z = (z ^ z >> 30) * 0xBF58476D1CE4E5B9U;
    z = (z ^ z >> 27) * 0x94D049BB133111EBU;
    return z ^ z >> 31;
}

/* Newton's method on the normal distribution, from the quantile before it, outwards from the middle. */
static double *normal_quantiles(Arena *arena, size_t count)
{
    double *z = NEW_ARRAY(arena, double, count), x = 0;
    for (size_t i = (count + 1) / 2; i < count; i++) {
        const double tail = ((double)(count - i) - 0.5) / (double)count;
        for (double step = 1; fabs(step) > 1e-7; x += step)
            step = (erfc(x * M_SQRT1_2) / 2 - tail) * sqrt(2 * M_PI) * exp(x * x / 2);
        z[i] = x;
        z[count - 1 - i] = -x;
    }
    return z;
}

static void release(void *object)
{
    const Draws *draws = object;
    arena_free(draws->arena);
}

Draws *draws_new(Arena *arena)
{
    Draws *draws = NEW(arena, Draws);
    draws->arena = arena_new();
    arena_defer(arena, release, draws);
    return draws;
}

void draws_begin(Draws *draws, size_t count, uint32_t seed)
{
    draws->reused = draws->count == count && draws->seed == seed;
    if (draws->reused)
        return;
    arena_free(draws->arena);
    Arena *arena = arena_new();
    *draws = (Draws){.arena = arena,
                     .count = count,
                     .seed = seed,
                     .normal = normal_quantiles(arena, count),
                     .passing_multipliers = NEW_ARRAY(arena, double, count),
                     .passing_row = NEW_ARRAY(arena, double, count),
                     .passing_order = NEW_ARRAY(arena, uint32_t, count)};
}

void draws_end(Draws *draws)
{
    if (draws->bytes <= KEPT_BYTES)
        return;
    arena_free(draws->arena);
    *draws = (Draws){.arena = arena_new()};
}

/* Room for a row that is to be kept, or NULL. */
static void *room_to_keep(Draws *draws, size_t item_size)
{
    if (draws->bytes <= KEPT_BYTES)
        draws->bytes += draws->count * item_size;
    return draws->bytes <= KEPT_BYTES ? arena_alloc(draws->arena, draws->count, item_size) : NULL;
}

/* The N multipliers of a lognormal input whose logarithm has this variance, in rising order. */
static const double *multipliers_of(Draws *draws, double variance)
{
    EACH(const Multipliers, kept, draws->multipliers)
        if (kept->variance == variance)
            return kept->values;
    double *room = room_to_keep(draws, sizeof *room), *values = room ? room : draws->passing_multipliers;
    const double deviation = sqrt(variance);
    for (size_t i = 0; i < draws->count; i++)
        values[i] = exp(deviation * draws->normal[i]);
    if (room)
        PUSH(draws->arena, draws->multipliers, (Multipliers){variance, room});
    return values;
}

static void insert(uint32_t *order, size_t last, uint64_t random_32_bits)
{
    const size_t place = (size_t)(random_32_bits * (last + 1) >> 32);
    order[last] = order[place];
    order[place] = (uint32_t)last;
}

/* Fisher and Yates's shuffle, inside out. Each random word serves two places. */
static void shuffle(uint32_t *order, size_t count, uint64_t state)
{
    state = next_random(&state);
    for (size_t i = 0; i < count; i += 2) {
        const uint64_t bits = next_random(&state);
        insert(order, i, bits & UINT32_MAX);
        if (i + 1 < count)
            insert(order, i + 1, bits >> 32);
    }
}

/* Whether a later study is likely to want the input's draws. A study that runs alone has none. */
static bool is_common(const Draws *draws, size_t input_index)
{
    return draws->reused && input_index < COMMON_INPUTS &&
           draws->count * sizeof(uint32_t) * COMMON_INPUTS <= KEPT_BYTES / 2;
}

/* For each sample, which of its multipliers the input takes. */
static const uint32_t *order_of(Draws *draws, size_t input_index, bool shared)
{
    if (input_index < draws->orders.count && draws->orders.items[input_index])
        return draws->orders.items[input_index];
    uint32_t *room = shared || is_common(draws, input_index) ? room_to_keep(draws, sizeof *room) : NULL;
    shuffle(room ? room : draws->passing_order, draws->count, (uint64_t)draws->seed << 32 | input_index);
    if (!room)
        return draws->passing_order;
    while (draws->orders.count <= input_index)
        PUSH(draws->arena, draws->orders, NULL);
    draws->orders.items[input_index] = room;
    return room;
}

static const double *put_in_order(Draws *draws, size_t input_index, double variance, bool shared,
                                  double *restrict row)
{
    const double *multipliers = multipliers_of(draws, variance);
    const uint32_t *order = order_of(draws, input_index, shared);
    for (size_t i = 0, count = draws->count; i < count; i++)
        row[i] = multipliers[order[i]];
    return row;
}

/* In a batch of like products, an input mostly has the variance that it had in the study before. */
const double *draws_row(Draws *draws, size_t input_index, double variance, bool shared)
{
    if (!is_common(draws, input_index))
        return put_in_order(draws, input_index, variance, shared, draws->passing_row);
    Row *row = &draws->rows[input_index];
    if (row->values && row->variance == variance)
        return row->values;
    *row = (Row){variance, row->values ? row->values : NEW_ARRAY(draws->arena, double, draws->count)};
    return put_in_order(draws, input_index, variance, shared, row->values);
}
