/* A known number of jobs, run through a queue of workers until all have ended. */
#pragma once

#include "base/arena.h"

enum { OUTCOME_TEXTS = 3 };

/* What a job leaves. Its status and texts mean what the caller makes of them. The texts come from malloc(), and
 * whoever gets them frees them. */
typedef struct {
    bool died; /* its process ended before the job did, and the rest is empty */
    int status;
    char *texts[OUTCOME_TEXTS];
} JobOutcome;

typedef struct {
    size_t count;
    size_t most_workers;                                           /* 0 for one on each core */
    JobOutcome (*run)(void *data, size_t index);                   /* called in a worker */
    void (*deliver)(void *data, size_t index, JobOutcome outcome); /* called in this process, as each job ends */
    void *data;
} JobBatch;

/* A job that no worker could be started for is not delivered. Returns 0, or the signal that interrupted the work.
 */
int job_batch_run(Arena *arena, const JobBatch *batch);
