/* What long inputs take, and how large a report is. */
#include "bench.h"
#include "variants.h"

void measure_growth(Bench *b)
{
    const double few = bench_make(b, "", "report\n%s\n-j\n2", bench_variants(b, "few", 200)).megabytes,
                 many = bench_make(b, "", "report\n%s\n-j\n2", bench_variants(b, "many", 1000)).megabytes;
    bench_row("Memory of a worker for 1,000 reports", "%.1f MB | 200 reports, %.1f MB | %.2f | No growth", many,
              few, many / few);
}

/* Returns the inventory's path. */
static const char *write_long_inventory(Bench *b, unsigned lines, bool with_legs)
{
    const char *path = bench_path(b, text_format(b->cx.arena, "%u.xml", lines));
    Arena *arena = arena_new();
    bench_write(b, path, variant_with_lines(arena, bench_read(b, arena, VARIED_EXAMPLE).data, lines, with_legs));
    arena_free(arena);
    return path;
}

void measure_lines(Bench *b)
{
    enum { LINES_ROUNDS = 3 };
    const char *const inputs[] = {write_long_inventory(b, 1000, true), write_long_inventory(b, 10000, true)};
    double seconds[COUNT_OF(inputs)][LINES_ROUNDS], memory = 0;
    for (size_t i = 0; i < LINES_ROUNDS; i++)
        for (size_t side = 0; side < COUNT_OF(inputs); side++) {
            const Usage usage = bench_make(b, "", "report\n%s", inputs[side]);
            seconds[side][i] = usage.seconds;
            memory = usage.megabytes;
        }
    const double few = timing_median(seconds[0], LINES_ROUNDS), many = timing_median(seconds[1], LINES_ROUNDS);
    bench_row("Memory for 10,000 lines, each with a transport leg", "%.0f MB | | | Under 150 MB", memory);
    bench_row("Time for them", "%.2f s | 1,000 lines, %.2f s | %.1f | At most 12", many, few, many / few);
}

void measure_workbook(Bench *b)
{
    enum { ADDED_LINES = 99900 }; /* with the example's own, just under the most that an inventory may have */
    const char *book = bench_path(b, "long.xlsx");
    bench_run(b, "%s\nexport\n%s\n-o\n%s", b->program, write_long_inventory(b, ADDED_LINES, false), book);
    bench_row("Memory for `calc` of a workbook of 100,000 lines", "%.0f MB | | | Under 400 MB",
              bench_run(b, "%s\ncalc\n%s", b->program, book).megabytes);
}

void measure_size(Bench *b)
{
    const char *path = bench_path(b, "example.pdf");
    bench_run(b, "%s\nreport\n%s\n-o\n%s", b->program, VARIED_EXAMPLE, path);
    bench_row("The microwave example's PDF", "%.0f KB | | | Under 480 KB",
              (double)bench_read(b, b->cx.arena, path).size / 1e3);
}
