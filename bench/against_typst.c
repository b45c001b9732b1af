/* The time of a report, against Typst's for the same text and tables. */
#include "bench.h"
#include "typst_runs.h"
#include "typst_source.h"

enum { BATCH = 200, COLD_ROUNDS = 11, BATCH_ROUNDS = 3 };

/* Writes `count` inventories and their reports as Typst markup. Returns the folder of the inventories. */
static const char *write_inputs(Bench *b, unsigned count)
{
    const char *inventories = bench_variants(b, "inventories", count);
    bench_run(b, "%s\nreport\n--markdown\n%s\n-o\n%s", b->program, inventories, bench_path(b, "typst"));
    for (unsigned i = 0; i < count; i++) {
        Arena *arena = arena_new();
        const char *markdown = bench_read(b, arena, bench_numbered(b, "typst", i, "md")).data;
        const Bytes source = typst_source(&(Context){.arena = arena, .catalogue = b->cx.catalogue}, markdown);
        bench_require(b, source.data != NULL);
        bench_write(b, bench_numbered(b, "typst", i, "typ"), source);
        arena_free(arena);
    }
    return inventories;
}

void measure_cold(Bench *b)
{
    write_inputs(b, COLD_ROUNDS);
    double ours[COLD_ROUNDS], theirs[COLD_ROUNDS], memory[COLD_ROUNDS];
    for (unsigned i = 0; i < COLD_ROUNDS; i++) {
        const Usage usage = bench_make(b, "", "report\n%s", bench_numbered(b, "inventories", i, "xml"));
        ours[i] = usage.seconds;
        memory[i] = usage.megabytes;
        theirs[i] = typst_cold_seconds(b, i);
    }
    const double our = timing_median(ours, COLD_ROUNDS), their = timing_median(theirs, COLD_ROUNDS);
    bench_row("One report, a cold process", "%.0f ms | Typst %s cold, %.0f ms | %.1f | 6 or more", our * 1000,
              typst_version(b), their * 1000, their / our);
    bench_row("Memory for one report", "%.1f MB | | | Under 48 MB", timing_median(memory, COLD_ROUNDS));
}

/* Our time has the start-up and the first report in it. Typst's has neither. */
void measure_batch(Bench *b)
{
    const char *inventories = write_inputs(b, BATCH);
    double ours[BATCH_ROUNDS], their = 0;
    for (size_t i = 0; i < BATCH_ROUNDS; i++) {
        ours[i] = bench_make(b, ONE_CORE, "report\n%s\n-j\n1", inventories).seconds / BATCH;
        if (i == BATCH_ROUNDS / 2)
            their = typst_warm_seconds(b, BATCH);
    }
    const double our = timing_median(ours, BATCH_ROUNDS);
    bench_row("200 reports on one core, for each", "%.1f ms | Typst warm, %.0f ms | %.1f | 10 or more", our * 1000,
              their * 1000, their / our);
}
