#include "base/process/limits.h"

#include "base/process/child.h"

#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <sys/resource.h>
#include <time.h>
#include <unistd.h>

enum { SECONDS_A_FILE = 120, MEMORY_FOR_A_BYTE = 64, BYTES_FOR_A_SECOND = 256 << 10 };
#define USUAL_MEMORY ((rlim_t)3 << 30)

static void limit(int resource, rlim_t most)
{
    struct rlimit now;
    if (getrlimit(resource, &now) == 0 && now.rlim_cur > most)
        setrlimit(resource, &(struct rlimit){most, now.rlim_max});
}

/* Moves a limit that is in force, as far as the system lets it. */
static void move_limit(int resource, rlim_t wanted)
{
    struct rlimit now;
    if (getrlimit(resource, &now) == 0 && now.rlim_cur != RLIM_INFINITY)
        setrlimit(resource, &(struct rlimit){wanted < now.rlim_max ? wanted : now.rlim_max, now.rlim_max});
}

static void allow_seconds(rlim_t seconds)
{
    move_limit(RLIMIT_CPU, (rlim_t)(clock() / CLOCKS_PER_SEC) + seconds);
}

void limits_renew(void)
{
    allow_seconds(SECONDS_A_FILE);
}

void limits_allow_for(size_t pdf_bytes)
{
    const rlim_t memory = (rlim_t)pdf_bytes * MEMORY_FOR_A_BYTE;
    if (memory <= USUAL_MEMORY)
        return;
    move_limit(RLIMIT_AS, memory);
    allow_seconds(pdf_bytes / BYTES_FOR_A_SECOND);
}

void limits_apply(size_t files)
{
    limit(RLIMIT_CORE, 0);
    limit(RLIMIT_CPU, (rlim_t)SECONDS_A_FILE * (files ? files : 1));
#ifndef __SANITIZE_ADDRESS__
    limit(RLIMIT_AS, USUAL_MEMORY);
#endif
}

int limits_run(size_t files, int (*work)(void *data), void *data)
{
    const Child child = child_start(SIGTERM);
    if (child.process > 0) {
        const int status = child_wait(child);
        if (status == -SIGPIPE)
            raise(SIGPIPE);
        return status;
    }
    limits_apply(files); /* with no process to spare, the limits still hold */
    return work(data);
}

static _Noreturn void answer(int line, const char *(*work)(void *data), void *data)
{
    limits_apply(1);
    FILE *out = fdopen(line, "w");
    _exit(out && fputs(work(data), out) >= 0 && fclose(out) == 0 ? 0 : 1);
}

const char *limits_ask(Arena *arena, const char *(*work)(void *data), void *data)
{
    const Child child = child_start(SIGTERM);
    if (child.process < 0)
        return "";
    if (child.process == 0)
        answer(child.line, work, data);
    Buffer text = {.arena = arena};
    char piece[4096];
    for (ssize_t got; (got = read(child.line, piece, sizeof piece)) > 0 || (got < 0 && errno == EINTR);)
        buffer_append(&text, piece, got > 0 ? (size_t)got : 0);
    return child_wait(child) == 0 ? buffer_text(&text) : "";
}
