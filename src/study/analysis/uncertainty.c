#include "study/analysis/uncertainty.h"

#include "study/analysis/samples.h"

#include <math.h>

/* The place of the last of the term's inputs that varies, or their count if none does. */
static size_t last_varying(const Term *term)
{
    for (size_t i = term->inputs.count; i--;)
        if (term->inputs.items[i]->variance > 0)
            return i;
    return term->inputs.count;
}

/* Adds the term's value times the draws of its inputs. `product` is room for a row. */
static void add_term(Draws *draws, const Term *term, double *totals, double *product, size_t count)
{
    const size_t last = last_varying(term);
    samples_fill(product, term->drawn_kgco2e, count);
    if (last == term->inputs.count)
        samples_add(totals, product, count);
    for (size_t i = 0; i < term->inputs.count; i++) {
        const Input *input = term->inputs.items[i];
        if (input->variance <= 0)
            continue;
        const double *drawn = draws_row(draws, input->index, input->variance, input->uses > 1);
        if (i == last)
            samples_add_product(totals, product, drawn, count);
        else
            samples_multiply(product, drawn, count);
    }
}

static double *sample_totals(Arena *arena, const Model *model, Sampling sampling)
{
    const size_t count = sampling.samples;
    Draws *draws = sampling.draws ? sampling.draws : draws_new(arena);
    draws_begin(draws, count, sampling.seed);
    double *totals = NEW_ARRAY(arena, double, count), *product = NEW_ARRAY(arena, double, count);
    EACH(const Term, term, model->terms)
        add_term(draws, term, totals, product, count);
    draws_end(draws);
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
            variances[(*input)->index] += term->drawn_kgco2e * exp(log_variance / 2);
    }
    EACH(Input *const, input, model->inputs)
        variances[(*input)->index] *= variances[(*input)->index] * expm1((*input)->variance);
    return variances;
}
