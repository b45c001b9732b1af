/* A job's file first holds the job's index, and then its outcome: an OutcomeHead, followed by the texts. */
#define _GNU_SOURCE // NOLINT(bugprone-reserved-identifier): for memfd_create()
#include "base/process/job_batch.h"

#include "base/process/job_queue.h"

#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/signalfd.h>
#include <unistd.h>

typedef struct {
    int status;
    size_t sizes[OUTCOME_TEXTS];
} OutcomeHead;

/* There is one for each worker. Its file serves one job after another. */
typedef struct {
    const JobBatch *batch;
    int file;
    size_t index;
    bool busy;
} Slot;

static bool write_at(int file, off_t *at, const void *bytes, size_t size)
{
    const bool whole = pwrite(file, bytes, size, *at) == (ssize_t)size;
    *at += (off_t)size;
    return whole;
}

static bool read_at(int file, off_t *at, void *bytes, size_t size)
{
    const bool whole = pread(file, bytes, size, *at) == (ssize_t)size;
    *at += (off_t)size;
    return whole;
}

static void free_texts(const JobOutcome *outcome)
{
    for (size_t i = 0; i < OUTCOME_TEXTS; i++)
        free(outcome->texts[i]);
}

static bool write_outcome(int file, const JobOutcome *outcome)
{
    OutcomeHead head;
    memset(&head, 0, sizeof head);
    head.status = outcome->status;
    for (size_t i = 0; i < OUTCOME_TEXTS; i++)
        head.sizes[i] = strlen(outcome->texts[i]);
    off_t at = 0;
    bool whole = write_at(file, &at, &head, sizeof head);
    for (size_t i = 0; whole && i < OUTCOME_TEXTS; i++)
        whole = write_at(file, &at, outcome->texts[i], head.sizes[i]);
    return whole;
}

static JobOutcome read_outcome(int file)
{
    OutcomeHead head;
    JobOutcome outcome = {0};
    off_t at = 0;
    bool whole = read_at(file, &at, &head, sizeof head);
    for (size_t i = 0; whole && i < OUTCOME_TEXTS; i++) {
        outcome.texts[i] = calloc(head.sizes[i] + 1, 1);
        whole = outcome.texts[i] && read_at(file, &at, outcome.texts[i], head.sizes[i]);
    }
    if (!whole) {
        free_texts(&outcome);
        return (JobOutcome){.died = true};
    }
    outcome.status = head.status;
    return outcome;
}

static bool run_job(const void *data, int file)
{
    const JobBatch *batch = data;
    size_t index = 0;
    if (!read_at(file, &(off_t){0}, &index, sizeof index))
        return false;
    const JobOutcome outcome = batch->run(batch->data, index);
    const bool written = write_outcome(file, &outcome);
    free_texts(&outcome);
    return written;
}

static void job_ended(void *owner, JobEnd end)
{
    Slot *slot = owner;
    slot->busy = false;
    if (end == JOB_DONE)
        slot->batch->deliver(slot->batch->data, slot->index, read_outcome(slot->file));
    else if (end == JOB_CRASHED)
        slot->batch->deliver(slot->batch->data, slot->index, (JobOutcome){.died = true});
}

static bool add_job(JobQueue *queue, Slot *slot, size_t index)
{
    if (ftruncate(slot->file, 0) != 0 || !write_at(slot->file, &(off_t){0}, &index, sizeof index) ||
        !job_queue_reserve(queue))
        return false;
    slot->index = index;
    slot->busy = true;
    job_queue_add(queue, slot->file, slot);
    return true;
}

static bool any_is_busy(const Slot *slots, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (slots[i].busy)
            return true;
    return false;
}

/* A signal that the caller of the program ignores stays ignored. */
static int watch_signals(sigset_t *before)
{
    static const int ENDING[] = {SIGINT, SIGTERM, SIGHUP};
    sigset_t watched;
    sigemptyset(&watched);
    for (size_t i = 0; i < COUNT_OF(ENDING); i++) {
        struct sigaction action;
        if (sigaction(ENDING[i], NULL, &action) == 0 && action.sa_handler != SIG_IGN)
            sigaddset(&watched, ENDING[i]);
    }
    const int line = signalfd(-1, &watched, SFD_NONBLOCK);
    sigprocmask(SIG_BLOCK, line < 0 ? NULL : &watched, before);
    return line;
}

/* 0 where none has come. */
static int take_signal(int line)
{
    struct signalfd_siginfo info;
    return read(line, &info, sizeof info) == sizeof info ? (int)info.ssi_signo : 0;
}

int job_batch_run(Arena *arena, const JobBatch *batch)
{
    const size_t wanted = batch->most_workers ? batch->most_workers : job_queue_cores();
    const size_t workers = wanted < batch->count ? wanted : batch->count;
    JobQueue *queue = job_queue_new(
        arena, &(JobQueueSetup){.workers = workers, .run = run_job, .data = batch, .ended = job_ended});
    Slot *slots = NEW_ARRAY(arena, Slot, workers);
    for (size_t i = 0; i < workers; i++)
        slots[i] = (Slot){.batch = batch, .file = memfd_create("cfpress-job", MFD_CLOEXEC)};
    struct pollfd *watched = NEW_ARRAY(arena, struct pollfd, workers + 1);
    sigset_t before;
    const int signals = watch_signals(&before);
    watched[workers] = (struct pollfd){.fd = signals, .events = POLLIN};

    int interruption = 0;
    for (size_t next = 0; !interruption;) {
        for (size_t i = 0; i < workers && next < batch->count; i++)
            if (!slots[i].busy && add_job(queue, &slots[i], next))
                next++;
        job_queue_start(queue);
        if (!any_is_busy(slots, workers))
            break;
        job_queue_watch(queue, watched);
        poll(watched, workers + 1, -1);
        interruption = take_signal(signals);
        if (!interruption)
            job_queue_collect(queue);
    }
    job_queue_stop(queue, interruption ? interruption : SIGKILL);
    for (size_t i = 0; i < workers; i++)
        close(slots[i].file);
    close(signals);
    sigprocmask(SIG_SETMASK, &before, NULL);
    return interruption;
}
