/* What the Monte Carlo samples add to a report. Usage: sampling PROGRAM INVENTORY PDF */
#include "analysis/uncertainty.h"
#include "standards/standards.h"

#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum { ROUNDS = 21 };

static double now(void)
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

static double median(double *times)
{
    qsort(times, ROUNDS, sizeof *times, rising);
    return times[ROUNDS / 2];
}

static bool run_report(const char *program, const char *inventory, const char *pdf)
{
    const pid_t child = fork();
    if (!child) {
        execl(program, program, "report", "--quiet", inventory, "-o", pdf, (char *)NULL);
        _exit(EXIT_FAILURE);
    }
    int status = 0;
    return child > 0 && waitpid(child, &status, 0) == child && status == 0;
}

int main(int argc, char **argv)
{
    if (argc != 4)
        return EXIT_FAILURE;
    Arena *arena = arena_new();
    Context cx = {.arena = arena, .catalogue = catalogue_builtin(arena)};
    const Library *library = library_load(&cx, (Strings){0});
    const Inventory *inventory = inventory_read(&cx, argv[2], standards_dialects());
    const Ledger *ledger =
        library && inventory ? ledger_compute(&cx, inventory, standard_of(inventory->dialect), library) : NULL;
    if (!ledger)
        return EXIT_FAILURE;
    const Model model = model_build(&cx, ledger);
    double reports[ROUNDS], samplings[ROUNDS];
    for (size_t i = 0; i < ROUNDS; i++) {
        const double start = now();
        if (!run_report(argv[1], argv[2], argv[3]))
            return EXIT_FAILURE;
        const double between = now();
        uncertainty_sample(&model, DEFAULT_SAMPLING);
        reports[i] = between - start;
        samplings[i] = now() - between;
    }
    const double report = median(reports), sampling = median(samplings);
    printf("%d samples add %.1f%% to the report (%.1f of %.1f ms; medians of %d rounds)\n", DEFAULT_SAMPLES,
           100 * sampling / (report - sampling), 1000 * sampling, 1000 * report, ROUNDS);
    arena_free(cx.arena);
    return EXIT_SUCCESS;
}
