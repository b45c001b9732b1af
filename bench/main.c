/* Usage: measure PROGRAM RELEASE FOLDER [MEASURE...], from the project's root. RELEASE is the built tree of the
 * last release, and FOLDER is new. Without a name it takes all the measures. */
#include "bench.h"
#include "variants.h"

#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

typedef struct {
    const char *name;
    void (*take)(Bench *b);
} Measure;

static const Measure MEASURES[] = {
    {"cold", measure_cold},         {"batch", measure_batch},       {"cores", measure_cores},
    {"signing", measure_signing},   {"release", measure_release},   {"growth", measure_growth},
    {"lines", measure_lines},       {"workbook", measure_workbook}, {"size", measure_size},
    {"sampling", measure_sampling}, {"family", measure_family},     {"model", measure_model},
    {"archive", measure_archive},   {"serve", measure_serve},
};

/* In a process of its own, since a child's peak memory starts from that of its parent. */
static bool take_apart(const Measure *measure, const char *program, const char *release, const char *folder)
{
    const pid_t child = fork();
    if (!child) {
        Arena *arena = arena_new();
        Bench b = {.cx = {.arena = arena, .catalogue = catalogue_builtin(arena)},
                   .program = program,
                   .released = path_join(arena, release, "out/bin/cfpress"),
                   .released_example = path_join(arena, release, VARIED_EXAMPLE),
                   .folder = path_join(arena, folder, measure->name)};
        b.log = bench_path(&b, "log");
        bench_require(&b, file_make_folder(&b.cx, b.folder));
        measure->take(&b);
        arena_free(arena);
        exit(EXIT_SUCCESS);
    }
    int status = 0;
    return child > 0 && waitpid(child, &status, 0) == child && status == 0;
}

static const Measure *measure_named(const char *name)
{
    for (size_t i = 0; i < COUNT_OF(MEASURES); i++)
        if (text_equal(MEASURES[i].name, name))
            return &MEASURES[i];
    fprintf(stderr, "There is no measure %s. There are:", name);
    for (size_t i = 0; i < COUNT_OF(MEASURES); i++)
        fprintf(stderr, " %s", MEASURES[i].name);
    fputc('\n', stderr);
    exit(EXIT_FAILURE);
}

int main(int argc, char **argv)
{
    enum { FIRST_NAME = 4 };
    if (argc < FIRST_NAME)
        return EXIT_FAILURE;
    setvbuf(stdout, NULL, _IOLBF, 0);
    puts("| Measure | cfpress | Against | Ratio | Aim |\n|---|--:|--:|--:|---|");
    const size_t named = (size_t)(argc - FIRST_NAME);
    bool good = true;
    for (size_t i = 0; i < (named ? named : COUNT_OF(MEASURES)); i++)
        good = take_apart(named ? measure_named(argv[FIRST_NAME + i]) : &MEASURES[i], argv[1], argv[2], argv[3]) &&
               good;
    return good ? EXIT_SUCCESS : EXIT_FAILURE;
}
