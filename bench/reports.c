/* Reports against Typst, and how their costs grow. docs/speed.md has the method.
 * Usage: reports PROGRAM EXAMPLE TYPST.JS FOLDER, where the folder is new. */
#include "base/file.h"
#include "timing.h"
#include "typst_source.h"
#include "variants.h"

#include <stdio.h>

enum { BATCH = 200, LONG_BATCH = 1000, COLD_ROUNDS = 11, BATCH_ROUNDS = 9, FEW_LINES = 1000, MANY_LINES = 10000 };

/* Typst would spread one report over all cores. */
#define ONE_CORE "taskset\n-c\n0\n"

typedef struct {
    Context cx;
    const char *program, *example, *script, *folder, *log;
} Bench;

static void require(const Bench *b, bool good)
{
    EACH(const Diagnostic, fault, b->cx.diagnostics)
        fprintf(stderr, "%s: %s\n", fault->place.file, fault->message.text.in[LANG_EN]);
    if (!good)
        exit(EXIT_FAILURE);
}

static const char *read_file(Bench *b, Arena *arena, const char *path)
{
    Context own = {.arena = arena, .catalogue = b->cx.catalogue};
    Bytes bytes;
    const bool good = file_read(&own, path, (Place){path, 0}, &bytes);
    b->cx.diagnostics = own.diagnostics;
    require(b, good);
    return bytes.data;
}

static const char *numbered(const Bench *b, const char *folder, unsigned number, const char *ending)
{
    return text_format(b->cx.arena, "%s/%s/%04u.%s", b->folder, folder, number, ending);
}

static void write_file(Bench *b, const char *path, Bytes bytes)
{
    require(b, file_make_folder(&b->cx, path_folder(b->cx.arena, path)) && file_write(&b->cx, path, bytes));
}

static Usage run(const Bench *b, const char *command)
{
    const Usage usage = timing_run(b->log, command);
    require(b, usage.good);
    return usage;
}

/* Each run writes into a folder of its own, so that none finds the files of another. */
static Usage report(const Bench *b, const char *launcher, const char *input, unsigned workers)
{
    Arena *arena = b->cx.arena;
    const char *output = path_join(arena, b->folder, "pdf/");
    const Usage usage = run(b, text_format(arena, "%s%s\nreport\n%s\n-o\n%s\n-j\n%u\n--quiet", launcher, b->program,
                                           input, output, workers));
    run(b, text_format(arena, "rm\n-r\n%s", output));
    return usage;
}

typedef struct {
    double cold, warm; /* seconds for the first report, and for all the others */
} TypstTimes;

static TypstTimes typst(Bench *b, const char *launcher, unsigned first, unsigned count)
{
    run(b, text_format(b->cx.arena, "%snode\n%s\n%s/typst\n%u\n%u", launcher, b->script, b->folder, first, count));
    char *rest = NULL;
    const double cold = strtod(read_file(b, b->cx.arena, b->log), &rest);
    return (TypstTimes){cold, strtod(rest, NULL)};
}

/* A child's peak memory starts from its parent's, so nothing large stays in this process. */
static void write_inputs(Bench *b)
{
    const char *example = read_file(b, b->cx.arena, b->example);
    for (unsigned i = 0; i < LONG_BATCH; i++) {
        Arena *arena = arena_new();
        const Bytes xml = variant_of(arena, example, i);
        write_file(b, numbered(b, "long", i, "xml"), xml);
        if (i < BATCH)
            write_file(b, numbered(b, "batch", i, "xml"), xml);
        arena_free(arena);
    }
    for (unsigned lines = FEW_LINES; lines <= MANY_LINES; lines *= MANY_LINES / FEW_LINES) {
        Arena *arena = arena_new();
        write_file(b, numbered(b, "lines", lines, "xml"), variant_with_lines(arena, example, lines));
        arena_free(arena);
    }
    run(b, text_format(b->cx.arena, "%s\nreport\n--markdown\n%s/batch\n-o\n%s/typst", b->program, b->folder,
                       b->folder));
    for (unsigned i = 0; i < BATCH; i++) {
        Arena *arena = arena_new();
        write_file(b, numbered(b, "typst", i, "typ"),
                   typst_source(arena, read_file(b, arena, numbered(b, "typst", i, "md"))));
        arena_free(arena);
    }
}

static void measure_cold(Bench *b)
{
    double ours[COLD_ROUNDS], theirs[COLD_ROUNDS], memory[COLD_ROUNDS];
    for (unsigned i = 0; i < COLD_ROUNDS; i++) {
        const Usage usage = report(b, "", numbered(b, "batch", i, "xml"), 1);
        ours[i] = usage.seconds;
        memory[i] = usage.megabytes;
        theirs[i] = typst(b, "", i, 1).cold;
    }
    const double our = timing_median(ours, COLD_ROUNDS), their = timing_median(theirs, COLD_ROUNDS);
    printf("One report, a cold process: %.1f times as fast as Typst (%.0f ms against %.0f ms), in %.1f MB\n",
           their / our, our * 1000, their * 1000, timing_median(memory, COLD_ROUNDS));
}

/* Our time has the start-up and the first report in it. Typst's has neither. */
static void measure_batches(Bench *b)
{
    const char *batch = path_join(b->cx.arena, b->folder, "batch");
    double ones[BATCH_ROUNDS], gains[BATCH_ROUNDS], memory[BATCH_ROUNDS];
    for (size_t i = 0; i < BATCH_ROUNDS; i++) {
        const Usage usage = report(b, ONE_CORE, batch, 1);
        ones[i] = usage.seconds / BATCH;
        memory[i] = usage.megabytes;
        gains[i] = usage.seconds / report(b, "", batch, 2).seconds;
    }
    const double one = timing_median(ones, BATCH_ROUNDS), gain = timing_median(gains, BATCH_ROUNDS),
                 their = typst(b, ONE_CORE, 0, BATCH).warm / (BATCH - 1);
    printf("%d reports, one core: %.1f times as fast as Typst warm (%.1f ms against %.0f ms for each)\n", BATCH,
           their / one, one * 1000, their * 1000);
    printf("%d reports, two cores: %.2f times one core (from %.2f to %.2f in %d rounds)\n", BATCH, gain, gains[0],
           gains[BATCH_ROUNDS - 1], BATCH_ROUNDS);
    printf("Memory of one process: %.1f MB for %d reports, %.1f MB for %d\n", timing_median(memory, BATCH_ROUNDS),
           BATCH, report(b, "", path_join(b->cx.arena, b->folder, "long"), 1).megabytes, LONG_BATCH);
}

static void measure_lines(const Bench *b)
{
    double seconds[2][BATCH_ROUNDS], memory[2][BATCH_ROUNDS];
    for (size_t i = 0; i < BATCH_ROUNDS; i++)
        for (size_t side = 0; side < 2; side++) {
            const Usage usage = report(b, "", numbered(b, "lines", side ? MANY_LINES : FEW_LINES, "xml"), 1);
            seconds[side][i] = usage.seconds;
            memory[side][i] = usage.megabytes;
        }
    const double few = timing_median(seconds[0], BATCH_ROUNDS), many = timing_median(seconds[1], BATCH_ROUNDS),
                 small = timing_median(memory[0], BATCH_ROUNDS), large = timing_median(memory[1], BATCH_ROUNDS);
    printf("%d lines against %d: %.1f times the time (%.2f s, %.2f s), %.1f times the memory (%.0f MB, %.0f MB)\n",
           MANY_LINES, FEW_LINES, many / few, many, few, large / small, large, small);
}

static void measure_size(Bench *b)
{
    const char *path = path_join(b->cx.arena, b->folder, "example.pdf");
    run(b, text_format(b->cx.arena, "%s\nreport\n%s\n-o\n%s", b->program, b->example, path));
    Bytes pdf;
    require(b, file_read(&b->cx, path, (Place){path, 0}, &pdf));
    printf("The example's PDF: %.0f KB\n", (double)pdf.size / 1e3);
}

int main(int argc, char **argv)
{
    if (argc != 5)
        return EXIT_FAILURE;
    setvbuf(stdout, NULL, _IOLBF, 0);
    Arena *arena = arena_new();
    Bench b = {{.arena = arena, .catalogue = catalogue_builtin(arena)},
               argv[1],
               argv[2],
               argv[3],
               argv[4],
               path_join(arena, argv[4], "log")};
    write_inputs(&b);
    measure_cold(&b);
    measure_batches(&b);
    measure_lines(&b);
    measure_size(&b);
    arena_free(arena);
    return EXIT_SUCCESS;
}
