/* The pool of worker processes, for a server and for a batch alike. A job is an open file: the worker reads its
 * task there, and leaves its result there. Nothing here waits for a job, so it fits into the caller's own loop
 * around poll(). */
#pragma once

#include "base/arena.h"

#include <poll.h>

typedef enum { JOB_DONE, JOB_NOT_STARTED, JOB_CRASHED, JOB_TIMED_OUT, JOB_CANCELLED } JobEnd;

typedef struct {
    size_t workers;
    size_t most_waiting; /* besides those that are being worked on */
    size_t seconds;      /* by the clock, from when a worker takes the job; 0 for no deadline */
    /* Called in a worker. False retires that worker, so that nothing of this job can meet the next. */
    bool (*run)(const void *data, int file);
    const void *data;
    /* Called in this process, by job_queue_collect(), job_queue_start() and job_queue_stop() alone. */
    void (*ended)(void *owner, JobEnd end);
    /* For jobs that strangers send: a worker then keeps none of this process's open files, and has caps on its
     * memory and time. Any other worker has the files and the caps of this process. */
    bool isolated;
} JobQueueSetup;

typedef struct JobQueue JobQueue;

JobQueue *job_queue_new(Arena *arena, const JobQueueSetup *setup);
/* Keeps a place for a job that is still arriving. False when the queue is full. */
bool job_queue_reserve(JobQueue *queue);
void job_queue_unreserve(JobQueue *queue);
/* Fills a reserved place. The file stays the caller's, and must stay open until the job has ended. */
void job_queue_add(JobQueue *queue, int file, void *owner);
/* Fills one entry for each worker. */
void job_queue_watch(const JobQueue *queue, struct pollfd *entries);
/* Ends the jobs that are finished or late. */
void job_queue_collect(JobQueue *queue);
/* Hands waiting jobs to idle workers. */
void job_queue_start(JobQueue *queue);
/* Cancels every job, and ends the workers with that signal. With any but SIGKILL, a worker first finishes the file
 * that it is writing. */
void job_queue_stop(JobQueue *queue, int ending);

/* The cores that this process may use, which in a container are fewer than the machine's. */
size_t job_queue_cores(void);
/* The clock of deadlines, in seconds. It never jumps. */
double job_clock(void);
