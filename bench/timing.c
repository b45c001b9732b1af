#define _DEFAULT_SOURCE /* NOLINT(bugprone-reserved-identifier): for wait4, which gives one child's own peak */
#include "timing.h"

#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

double timing_now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

static int rising(const void *a, const void *b)
{
    const double first = *(const double *)a, second = *(const double *)b;
    return first < second ? -1 : first > second;
}

double timing_median(double *values, size_t count)
{
    qsort(values, count, sizeof *values, rising);
    return values[count / 2];
}

Usage timing_run(const char *log, const char *command)
{
    Arena *arena = arena_new();
    const Strings words = text_split(arena, command, '\n');
    char **arguments = memcpy(NEW_ARRAY(arena, char *, words.count + 1), words.items, words.count * sizeof(char *));
    const double start = timing_now();
    const pid_t child = fork();
    if (!child) {
        const int file = open(log, O_WRONLY | O_CREAT | O_TRUNC, 0666);
        if (file >= 0 && dup2(file, STDOUT_FILENO) >= 0 && dup2(file, STDERR_FILENO) >= 0)
            execvp(arguments[0], arguments);
        _exit(EXIT_FAILURE);
    }
    int status = 0;
    struct rusage used = {0};
    const bool good = child > 0 && wait4(child, &status, 0, &used) == child && status == 0;
    const Usage usage = {good, timing_now() - start, (double)used.ru_maxrss * 1024 / 1e6};
    if (!good)
        fprintf(stderr, "%s failed: see %s\n", arguments[0], log);
    arena_free(arena);
    return usage;
}
