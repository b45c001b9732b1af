/* What the measures share. Each prints its rows of the table in docs/speed.md, which also has their method.
 * Whatever fails ends the process. */
#pragma once

#include "base/file.h"
#include "timing.h"

/* What scripts/build-release.sh builds. */
#define RELEASED_COMMIT "f7023a2"

/* Goes before a command that must keep to one core. */
#define ONE_CORE "taskset\n-c\n0\n"

typedef struct {
    Context cx;
    const char *program;
    const char *released, *released_example; /* the last release's program, if it was built, and its example */
    const char *folder;                      /* the measure's own, and new */
    const char *log;                         /* holds what the last command printed */
} Bench;

_Noreturn void bench_fail(const Bench *b);
static inline void bench_require(const Bench *b, bool good)
{
    if (!good)
        bench_fail(b);
}
/* A path within the measure's folder. */
const char *bench_path(const Bench *b, const char *name);
Bytes bench_read(Bench *b, Arena *arena, const char *path);
/* It makes the file's folder too. */
void bench_write(Bench *b, const char *path, Bytes bytes);
/* Runs a program, whose arguments stand on a line each. */
Usage bench_run(const Bench *b, const char *pattern, ...) PRINTF_LIKE(2);
/* Runs cfpress after `launcher`, which may be empty. Its output is removed again, so that no run finds another's.
 */
Usage bench_make(const Bench *b, const char *launcher, const char *pattern, ...) PRINTF_LIKE(3);

/* Writes `count` variants of the microwave example into a new folder of that name, and returns its path. */
const char *bench_variants(Bench *b, const char *name, unsigned count);
/* The same, of another file. */
const char *bench_variants_of(Bench *b, const char *example_path, const char *name, unsigned count);
/* The path of one of those files, or of what was made from it. */
const char *bench_numbered(const Bench *b, const char *name, unsigned number, const char *ending);

/* `cells` gives the columns after the first: ours, what it is held against, the ratio and the aim. */
void bench_row(const char *measure, const char *cells, ...) PRINTF_LIKE(2);

void measure_cold(Bench *b);
void measure_batch(Bench *b);
void measure_cores(Bench *b);
void measure_signing(Bench *b);
void measure_release(Bench *b);
void measure_size(Bench *b);
void measure_growth(Bench *b);
void measure_lines(Bench *b);
void measure_workbook(Bench *b);
void measure_sampling(Bench *b);
void measure_archive(Bench *b);
void measure_family(Bench *b);
void measure_model(Bench *b);
void measure_serve(Bench *b);
