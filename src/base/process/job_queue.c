/* Processes, not threads: libharu does not promise to be safe in threads, a fork shares all that is loaded, and a
 * file that kills its worker harms no other. A worker is started when there is work for it, and then stays, since
 * its second report is much faster than its first. */
#define _GNU_SOURCE // NOLINT(bugprone-reserved-identifier): for closefrom() and sched_getaffinity()
#include "base/process/job_queue.h"

#include "base/process/child.h"
#include "base/process/limits.h"

#include <errno.h>
#include <fcntl.h>
#include <sched.h>
#include <signal.h>
#include <string.h>
#include <sys/socket.h>
#include <time.h>
#include <unistd.h>

/* A worker is replaced after this many, so that no library's leak can add up. */
enum { JOBS_IN_A_LIFE = 500 };

typedef struct {
    int file;
    void *owner;
} QueuedJob;

typedef struct {
    Child child; /* its process is 0 while there is none */
    void *owner; /* of its job; NULL while it is idle */
    double deadline;
    size_t jobs;
} QueueWorker;

struct JobQueue {
    JobQueueSetup setup;
    QueueWorker *workers;
    QueuedJob *waiting; /* a ring */
    size_t places, taken, first, count;
};

/* One byte, with an open file beside it. */
typedef struct {
    char byte;
    struct iovec part;
    struct msghdr message;
    _Alignas(struct cmsghdr) char control[CMSG_SPACE(sizeof(int))];
} FileMessage;

static void file_message_init(FileMessage *m)
{
    memset(m, 0, sizeof *m);
    m->part = (struct iovec){&m->byte, 1};
    m->message = (struct msghdr){
        .msg_iov = &m->part, .msg_iovlen = 1, .msg_control = m->control, .msg_controllen = sizeof m->control};
}

static bool send_file(int line, int file)
{
    FileMessage m;
    file_message_init(&m);
    struct cmsghdr *header = (struct cmsghdr *)(void *)m.control;
    header->cmsg_len = CMSG_LEN(sizeof file);
    header->cmsg_level = SOL_SOCKET;
    header->cmsg_type = SCM_RIGHTS;
    memcpy(CMSG_DATA(header), &file, sizeof file);
    return sendmsg(line, &m.message, MSG_NOSIGNAL | MSG_DONTWAIT) == 1;
}

/* -1 when the line is closed. */
static int receive_file(int line)
{
    FileMessage m;
    file_message_init(&m);
    const struct cmsghdr *header = recvmsg(line, &m.message, 0) == 1 ? CMSG_FIRSTHDR(&m.message) : NULL;
    int file = -1;
    if (header)
        memcpy(&file, CMSG_DATA(header), sizeof file);
    return file;
}

/* Leaves the worker no open file but its line: neither a client's socket or upload, nor the server's log, where a
 * library might quote what it could not read. Returns the line. */
static int isolate(int line)
{
    enum { LINE = 3 };
    dup2(line, LINE);
    closefrom(LINE + 1);
    const int nowhere = open("/dev/null", O_RDWR);
    dup2(nowhere, STDIN_FILENO);
    dup2(nowhere, STDOUT_FILENO);
#ifndef __SANITIZE_ADDRESS__
    dup2(nowhere, STDERR_FILENO);
#endif
    close(nowhere);
    limits_apply(1);
    return LINE;
}

static _Noreturn void work(const JobQueueSetup *setup, int line)
{
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, NULL);
    if (setup->isolated)
        line = isolate(line);
    for (int file; (file = receive_file(line)) >= 0;) {
        limits_renew();
        const char goes_on = setup->run(setup->data, file) ? 1 : 0;
        close(file);
        if (send(line, &goes_on, 1, MSG_NOSIGNAL) != 1)
            break;
    }
    _exit(0);
}

static bool start_worker(const JobQueue *queue, QueueWorker *worker)
{
    const Child child = child_start(queue->setup.isolated ? SIGKILL : SIGTERM);
    if (child.process == 0)
        work(&queue->setup, child.line);
    if (child.process > 0)
        *worker = (QueueWorker){.child = child};
    return child.process > 0;
}

static void stop_worker(QueueWorker *worker, int ending)
{
    kill(worker->child.process, ending);
    shutdown(worker->child.line, SHUT_RDWR); /* closing it is not enough, as later workers may hold it too */
    child_wait(worker->child);
    *worker = (QueueWorker){0};
}

static void end_job(JobQueue *queue, void *owner, JobEnd end)
{
    if (!owner)
        return;
    queue->taken--;
    queue->setup.ended(owner, end);
}

static void look_after(JobQueue *queue, QueueWorker *worker)
{
    char goes_on = 0;
    const ssize_t got = recv(worker->child.line, &goes_on, 1, MSG_DONTWAIT);
    const bool silent = got < 0 && (errno == EAGAIN || errno == EINTR);
    void *owner = worker->owner;
    if (silent && (!owner || !queue->setup.seconds || job_clock() < worker->deadline))
        return;
    worker->owner = NULL;
    if (!goes_on || ++worker->jobs == JOBS_IN_A_LIFE)
        stop_worker(worker, SIGKILL);
    end_job(queue, owner, got == 1 ? JOB_DONE : silent ? JOB_TIMED_OUT : JOB_CRASHED);
}

static QueuedJob take_first(JobQueue *queue)
{
    const QueuedJob job = queue->waiting[queue->first];
    queue->first = (queue->first + 1) % queue->places;
    queue->count--;
    return job;
}

static void give_job(JobQueue *queue, QueueWorker *worker)
{
    const QueuedJob job = take_first(queue);
    if (worker->child.process && !send_file(worker->child.line, job.file))
        stop_worker(worker, SIGKILL); /* it has only just died, which is no fault of this job */
    if (!worker->child.process && !(start_worker(queue, worker) && send_file(worker->child.line, job.file))) {
        end_job(queue, job.owner, JOB_NOT_STARTED);
        return;
    }
    worker->owner = job.owner;
    worker->deadline = job_clock() + (double)queue->setup.seconds;
}

JobQueue *job_queue_new(Arena *arena, const JobQueueSetup *setup)
{
    JobQueue *queue = NEW(arena, JobQueue);
    const size_t places = setup->workers + setup->most_waiting;
    *queue = (JobQueue){.setup = *setup,
                        .workers = NEW_ARRAY(arena, QueueWorker, setup->workers),
                        .waiting = NEW_ARRAY(arena, QueuedJob, places),
                        .places = places};
    return queue;
}

bool job_queue_reserve(JobQueue *queue)
{
    const bool room = queue->taken < queue->places;
    queue->taken += room;
    return room;
}

void job_queue_unreserve(JobQueue *queue)
{
    queue->taken--;
}

void job_queue_add(JobQueue *queue, int file, void *owner)
{
    queue->waiting[(queue->first + queue->count++) % queue->places] = (QueuedJob){file, owner};
}

void job_queue_watch(const JobQueue *queue, struct pollfd *entries)
{
    for (size_t i = 0; i < queue->setup.workers; i++)
        entries[i] =
            (struct pollfd){queue->workers[i].child.process ? queue->workers[i].child.line : -1, POLLIN, 0};
}

void job_queue_collect(JobQueue *queue)
{
    for (QueueWorker *worker = queue->workers; worker < queue->workers + queue->setup.workers; worker++)
        if (worker->child.process)
            look_after(queue, worker);
}

void job_queue_start(JobQueue *queue)
{
    for (QueueWorker *worker = queue->workers; worker < queue->workers + queue->setup.workers; worker++)
        if (!worker->owner && queue->count)
            give_job(queue, worker);
}

void job_queue_stop(JobQueue *queue, int ending)
{
    while (queue->count)
        end_job(queue, take_first(queue).owner, JOB_CANCELLED);
    for (QueueWorker *worker = queue->workers; worker < queue->workers + queue->setup.workers; worker++) {
        void *owner = worker->owner;
        if (worker->child.process)
            stop_worker(worker, ending);
        end_job(queue, owner, JOB_CANCELLED);
    }
}

size_t job_queue_cores(void)
{
    cpu_set_t set;
    const long count =
        sched_getaffinity(0, sizeof set, &set) == 0 ? CPU_COUNT(&set) : sysconf(_SC_NPROCESSORS_ONLN);
    return count > 1 ? (size_t)count : 1;
}

double job_clock(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}
