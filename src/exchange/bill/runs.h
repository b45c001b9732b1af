/* Runs of neighbouring rows that add up to the figure of one row, and how likely that is by chance. */
#pragma once

#include "exchange/bill/reader.h"

typedef LIST(const Row *) TakenRows;

/* The rows that follow one row, or those that come before it, nearest first. */
typedef struct {
    const TakenRows *rows;
    size_t from;
    bool upward;
} Neighbours;

/* What is compared with the neighbours' sum. */
typedef enum { BY_MASS, BY_PIECE_MASS, BY_FOOTPRINT } Measure;

/* The neighbours whose sum comes nearest to a row's figure. */
typedef struct {
    Neighbours side;
    Measure measure;
    size_t size;    /* 0 unless there are two at least */
    double gap;     /* between the sum and the figure, as a share of the figure; negative where the sum is less */
    double largest; /* the largest share that one of them has */
    double chance;  /* that unrelated rows would come as near */
} Run;

/* `distance` counts from 1. NULL beyond the list. */
const Row *neighbour(Neighbours side, size_t distance);
Run run_nearest(Neighbours side, Measure measure);
/* Whether the sum misses by no more than that share, and no single row makes it up. */
bool run_is_within(const Run *run, double tolerance);
/* Whether its chance stays within `most_luck`, given that each row as large as its own had a try. */
bool run_is_beyond_luck(const Run *run, double most_luck);
