/* Processes, not threads: libharu does not promise to be safe in threads, a fork shares all that is loaded, and a
 * file that kills its worker harms no other. Each worker is handed the next file when it has finished one. */
#define _GNU_SOURCE // NOLINT(bugprone-reserved-identifier): for sched_getaffinity()
#include "cli/batch.h"

#include <errno.h>
#include <poll.h>
#include <sched.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/signalfd.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

typedef struct {
    pid_t process; /* 0 when there is none */
    size_t job;
} Worker;

typedef struct {
    const Session *session;
    const Batch *batch;
    Worker *workers;
    struct pollfd *lines; /* one for each worker, and then one for signals */
    size_t count, next, busy;
    sigset_t before;
} Crew;

typedef struct {
    Status status;
    size_t sizes[STREAM_COUNT + 1];
} Envelope;

static bool send_all(int line, const void *bytes, size_t size)
{
    for (size_t done = 0; done < size;) {
        const ssize_t sent = send(line, (const char *)bytes + done, size - done, MSG_NOSIGNAL);
        if (sent < 0 && errno != EINTR)
            return false;
        done += sent > 0 ? (size_t)sent : 0;
    }
    return true;
}

static bool receive_all(int line, void *bytes, size_t size)
{
    for (size_t done = 0; done < size;) {
        const ssize_t got = read(line, (char *)bytes + done, size - done);
        if (!got || (got < 0 && errno != EINTR))
            return false;
        done += got > 0 ? (size_t)got : 0;
    }
    return true;
}

static _Noreturn void serve(const Crew *crew, int line)
{
    for (size_t i = 0; i <= crew->count; i++)
        if (crew->lines[i].fd >= 0)
            close(crew->lines[i].fd);
    sigprocmask(SIG_SETMASK, &crew->before, NULL);
    bool good = true;
    for (size_t index; good && receive_all(line, &index, sizeof index);) {
        const Outcome outcome = batch_do_job(crew->session, crew->batch, index);
        Envelope envelope;
        memset(&envelope, 0, sizeof envelope);
        envelope.status = outcome.status;
        for (size_t i = 0; i < COUNT_OF(outcome.texts); i++)
            envelope.sizes[i] = strlen(outcome.texts[i]);
        good = send_all(line, &envelope, sizeof envelope);
        for (size_t i = 0; i < COUNT_OF(outcome.texts); i++) {
            good = good && send_all(line, outcome.texts[i], envelope.sizes[i]);
            free(outcome.texts[i]);
        }
    }
    _exit(0);
}

static void dismiss(Crew *crew, size_t i)
{
    close(crew->lines[i].fd);
    crew->lines[i].fd = -1;
    waitpid(crew->workers[i].process, NULL, 0);
    crew->workers[i].process = 0;
}

static bool hire(Crew *crew, size_t i)
{
    int ends[2];
    if (socketpair(AF_UNIX, SOCK_STREAM, 0, ends) != 0)
        return false;
    fflush(NULL);
    crew->lines[i] = (struct pollfd){.fd = ends[0], .events = POLLIN};
    const pid_t process = fork();
    if (process == 0)
        serve(crew, ends[1]);
    close(ends[1]);
    if (process < 0) {
        close(ends[0]);
        crew->lines[i].fd = -1;
    }
    crew->workers[i].process = process > 0 ? process : 0;
    return process > 0;
}

/* If the job cannot be sent, the worker's closed line shows that it failed. */
static void give_work(Crew *crew, size_t i)
{
    if (crew->next == crew->batch->inputs.count) {
        if (crew->workers[i].process)
            dismiss(crew, i);
    } else if (crew->workers[i].process || hire(crew, i)) {
        crew->workers[i].job = crew->next++;
        crew->busy++;
        send_all(crew->lines[i].fd, &crew->workers[i].job, sizeof crew->workers[i].job);
    }
}

/* A worker that has died gives an outcome with no texts. */
static Outcome receive(Crew *crew, size_t i)
{
    Envelope envelope;
    Outcome outcome = {0};
    bool good = receive_all(crew->lines[i].fd, &envelope, sizeof envelope);
    for (size_t text = 0; good && text < COUNT_OF(outcome.texts); text++) {
        outcome.texts[text] = calloc(envelope.sizes[text] + 1, 1);
        good = outcome.texts[text] && receive_all(crew->lines[i].fd, outcome.texts[text], envelope.sizes[text]);
    }
    crew->busy--;
    if (good) {
        outcome.status = envelope.status;
        return outcome;
    }
    for (size_t text = 0; text < COUNT_OF(outcome.texts); text++)
        free(outcome.texts[text]);
    dismiss(crew, i);
    return (Outcome){.status = STATUS_BAD_INPUT};
}

/* Those that this process may use, which in a container are fewer than the machine's. */
static size_t cores(void)
{
    cpu_set_t set;
    const long count =
        sched_getaffinity(0, sizeof set, &set) == 0 ? CPU_COUNT(&set) : sysconf(_SC_NPROCESSORS_ONLN);
    return count > 1 ? (size_t)count : 1;
}

/* One that the caller of the program ignores stays ignored. */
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

static int signal_come(const Crew *crew)
{
    struct signalfd_siginfo info;
    return read(crew->lines[crew->count].fd, &info, sizeof info) == sizeof info ? (int)info.ssi_signo : 0;
}

int workers_run(const Session *session, const Batch *batch, void (*deliver)(void *data, size_t index, Outcome),
                void *data)
{
    Arena *arena = session->cx.arena;
    const size_t wanted = session->options.workers ? session->options.workers : cores();
    const size_t count = wanted < batch->inputs.count ? wanted : batch->inputs.count;
    Crew crew = {.session = session,
                 .batch = batch,
                 .workers = NEW_ARRAY(arena, Worker, count),
                 .lines = NEW_ARRAY(arena, struct pollfd, count + 1),
                 .count = count};
    for (size_t i = 0; i < count; i++)
        crew.lines[i].fd = -1;
    crew.lines[count] = (struct pollfd){.fd = watch_signals(&crew.before), .events = POLLIN};
    for (size_t i = 0; i < count; i++)
        give_work(&crew, i);
    int interruption = 0;
    while (crew.busy && !interruption) {
        if (poll(crew.lines, count + 1, -1) < 0)
            continue;
        interruption = signal_come(&crew);
        for (size_t i = 0; i < count && !interruption; i++)
            if (crew.lines[i].fd >= 0 && crew.lines[i].revents) {
                const size_t job = crew.workers[i].job;
                const Outcome outcome = receive(&crew, i);
                give_work(&crew, i);
                deliver(data, job, outcome);
            }
    }
    for (size_t i = 0; i < count; i++)
        if (crew.workers[i].process) {
            kill(crew.workers[i].process, interruption); /* it first finishes any file that it is writing */
            dismiss(&crew, i);
        }
    close(crew.lines[count].fd);
    sigprocmask(SIG_SETMASK, &crew.before, NULL);
    return interruption;
}
