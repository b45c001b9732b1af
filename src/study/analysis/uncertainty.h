/* Monte Carlo over lognormal inputs, each with its given value as its median. */
#pragma once

#include "study/analysis/draws.h"
#include "study/analysis/inputs.h"

enum {
    DEFAULT_SAMPLES = 10000,
    LEAST_SAMPLES = 100,
    MOST_SAMPLES = 1000000,
    DEFAULT_SEED = 14067,
    HISTOGRAM_BINS = 40
};

typedef struct {
    size_t samples;
    uint32_t seed;
    Draws *draws;     /* shared by the studies of a batch, or NULL. It changes no figure. */
    bool as_method_2; /* for checking its reports: own assemblies vary, and credits are drawn by themselves */
} Sampling;

#define DEFAULT_SAMPLING ((Sampling){.samples = DEFAULT_SAMPLES, .seed = DEFAULT_SEED})

typedef struct {
    Sampling sampling;
    double mean, sd, p2_5, p50, p97_5;
    /* The histogram runs from the 0.1% to the 99.9% point. */
    double lowest, bin_width;
    size_t bins[HISTOGRAM_BINS];
} Uncertainty;

Uncertainty uncertainty_sample(const Model *model, Sampling sampling);
/* For each input, the variance of the total that it alone accounts for: Var(E[total | input]). It is exact. */
double *uncertainty_first_order(Arena *arena, const Model *model);
