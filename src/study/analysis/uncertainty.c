/* The draws are a Latin hypercube: each input takes every one of N equally likely values once, in an order of its
 * own. That converges faster than free draws, and needs no exponential for each draw. An input's order depends only
 * on the seed and its index. */
#include "study/analysis/uncertainty.h"

#include "study/analysis/samples.h"

#include <math.h>

/* What may be kept of the draws of inputs that several entries share. Past it, they are drawn again. */
enum { KEPT_BYTES = 8 << 20 };

typedef struct {
    Arena *arena;
    size_t count;
    uint32_t seed;
    double *normal;            /* the N quantiles of the standard normal */
    Map quantiles_by_variance; /* by variance: the N multipliers in rising order */
    double **kept;             /* by input */
    size_t *uses_left;         /* likewise */
    LIST(double *) spare;
    size_t bytes;
    double *passing;
} Sampler;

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

static bool may_keep_another(Sampler *s)
{
    s->bytes += s->count * sizeof(double);
    return s->bytes <= KEPT_BYTES;
}

static const double *quantiles_for(Sampler *s, double variance)
{
    const char *key = text_format(s->arena, "%a", variance);
    double *quantiles = map_get(&s->quantiles_by_variance, key);
    if (quantiles)
        return quantiles;
    quantiles = may_keep_another(s) ? NEW_ARRAY(s->arena, double, s->count) : s->passing + s->count;
    for (size_t i = 0; i < s->count; i++)
        quantiles[i] = exp(sqrt(variance) * s->normal[i]);
    if (quantiles != s->passing + s->count)
        map_put(s->arena, &s->quantiles_by_variance, key, quantiles);
    return quantiles;
}

static void insert(double *draws, size_t last, double value, uint64_t random_32_bits)
{
    const size_t place = (size_t)(random_32_bits * (last + 1) >> 32);
    draws[last] = draws[place];
    draws[place] = value;
}

/* Fisher and Yates's shuffle, inside out. Each random word serves two places. */
static void shuffle(Sampler *s, const Input *input, double *draws)
{
    const double *quantiles = quantiles_for(s, input->variance);
    const size_t count = s->count;
    uint64_t state = (uint64_t)s->seed << 32 | input->index;
    state = next_random(&state);
    for (size_t i = 0; i < count; i += 2) {
        const uint64_t bits = next_random(&state);
        insert(draws, i, quantiles[i], bits & UINT32_MAX);
        if (i + 1 < count)
            insert(draws, i + 1, quantiles[i + 1], bits >> 32);
    }
}

static void multiply_by(Sampler *s, const Input *input, double *product)
{
    double *draws = s->kept[input->index];
    const bool needed_again = --s->uses_left[input->index] > 0;
    if (!draws) {
        draws = !needed_again         ? s->passing
                : s->spare.count      ? s->spare.items[--s->spare.count]
                : may_keep_another(s) ? NEW_ARRAY(s->arena, double, s->count)
                                      : s->passing;
        shuffle(s, input, draws);
        s->kept[input->index] = draws == s->passing ? NULL : draws;
    }
    samples_multiply(product, draws, s->count);
    if (!needed_again && draws != s->passing)
        PUSH(s->arena, s->spare, draws);
}

static double *sample_totals(Arena *arena, const Model *model, Sampling sampling)
{
    const size_t count = sampling.samples;
    Sampler s = {.arena = arena,
                 .count = count,
                 .seed = sampling.seed,
                 .normal = normal_quantiles(arena, count),
                 .kept = NEW_ARRAY(arena, double *, model->inputs.count),
                 .uses_left = NEW_ARRAY(arena, size_t, model->inputs.count),
                 .passing = NEW_ARRAY(arena, double, 2 * count)};
    EACH(Input *const, input, model->inputs)
        s.uses_left[(*input)->index] = (*input)->uses;
    double *totals = NEW_ARRAY(arena, double, count), *product = NEW_ARRAY(arena, double, count);
    EACH(const Term, term, model->terms) {
        samples_fill(product, term->entry->kgco2e, count);
        EACH(const Input *const, input, term->inputs)
            if ((*input)->variance > 0)
                multiply_by(&s, *input, product);
        samples_add(totals, product, count);
    }
    return totals;
}

/* The i-th of N sorted values stands for the share (i + ½) ÷ N. */
static double quantile(const double *sorted, size_t count, double share)
{
    const double place = fmin(fmax(share * (double)count - 0.5, 0), (double)(count - 1));
    const size_t below = (size_t)place;
    return below + 1 < count ? sorted[below] + (place - (double)below) * (sorted[below + 1] - sorted[below])
                             : sorted[below];
}

Uncertainty uncertainty_sample(const Model *model, Sampling sampling)
{
    Arena *arena = arena_new();
    const size_t count = sampling.samples;
    double *totals = sample_totals(arena, model, sampling), offset = 0, squares = 0;
    samples_sort(arena, totals, count);
    Uncertainty u = {.sampling = sampling,
                     .p2_5 = quantile(totals, count, 0.025),
                     .p50 = quantile(totals, count, 0.5),
                     .p97_5 = quantile(totals, count, 0.975),
                     .lowest = quantile(totals, count, 0.001)};
    u.bin_width = (quantile(totals, count, 0.999) - u.lowest) / HISTOGRAM_BINS;
    for (size_t i = 0; i < count; i++)
        offset += totals[i] - u.p50;
    u.mean = u.p50 + offset / (double)count;
    for (size_t i = 0; i < count; i++) {
        squares += (totals[i] - u.mean) * (totals[i] - u.mean);
        const double bin = u.bin_width > 0 ? (totals[i] - u.lowest) / u.bin_width : -1;
        if (bin >= 0 && bin < HISTOGRAM_BINS)
            u.bins[(size_t)bin]++;
    }
    u.sd = sqrt(squares / (double)(count - 1));
    arena_free(arena);
    return u;
}

/* A lognormal multiplier has the mean e^(σ²/2), and its square's mean is that squared, times e^σ². */
double *uncertainty_first_order(Arena *arena, const Model *model)
{
    double *variances = NEW_ARRAY(arena, double, model->inputs.count);
    EACH(const Term, term, model->terms) {
        double log_variance = 0;
        EACH(const Input *const, input, term->inputs)
            log_variance += (*input)->variance;
        EACH(const Input *const, input, term->inputs)
            variances[(*input)->index] += term->entry->kgco2e * exp(log_variance / 2);
    }
    EACH(Input *const, input, model->inputs)
        variances[(*input)->index] *= variances[(*input)->index] * expm1((*input)->variance);
    return variances;
}
