#include "bench.h"

#include "variants.h"

#include <stdarg.h>
#include <stdio.h>

enum { LONGEST_COMMAND = 8192 };

void bench_fail(const Bench *b)
{
    EACH(const Diagnostic, fault, b->cx.diagnostics)
        fprintf(stderr, "%s: %s\n", fault->place.file ? fault->place.file : b->folder,
                fault->message.text.in[LANG_EN]);
    exit(EXIT_FAILURE);
}

const char *bench_path(const Bench *b, const char *name)
{
    return path_join(b->cx.arena, b->folder, name);
}

Bytes bench_read(Bench *b, Arena *arena, const char *path)
{
    Context own = {.arena = arena, .catalogue = b->cx.catalogue};
    Bytes bytes = {0};
    const bool good = file_read(&own, path, (Place){path, 0}, &bytes);
    b->cx.diagnostics = own.diagnostics;
    bench_require(b, good);
    return bytes;
}

void bench_write(Bench *b, const char *path, Bytes bytes)
{
    bench_require(b, file_make_folder(&b->cx, path_folder(b->cx.arena, path)) && file_write(&b->cx, path, bytes));
}

Usage bench_run(const Bench *b, const char *pattern, ...)
{
    char command[LONGEST_COMMAND];
    va_list arguments;
    va_start(arguments, pattern);
    vsnprintf(command, sizeof command, pattern, arguments);
    va_end(arguments);
    const Usage usage = timing_run(b->log, command);
    bench_require(b, usage.good);
    return usage;
}

Usage bench_make(const Bench *b, const char *launcher, const char *pattern, ...)
{
    char command[LONGEST_COMMAND];
    va_list arguments;
    va_start(arguments, pattern);
    vsnprintf(command, sizeof command, pattern, arguments);
    va_end(arguments);
    const char *output = bench_path(b, "made/");
    const Usage usage = bench_run(b, "%s%s\n%s\n-o\n%s\n--quiet", launcher, b->program, command, output);
    bench_run(b, "rm\n-r\n%s", output);
    return usage;
}

const char *bench_numbered(const Bench *b, const char *name, unsigned number, const char *ending)
{
    return text_format(b->cx.arena, "%s/%s/%04u.%s", b->folder, name, number, ending);
}

const char *bench_variants(Bench *b, const char *name, unsigned count)
{
    return bench_variants_of(b, VARIED_EXAMPLE, name, count);
}

const char *bench_variants_of(Bench *b, const char *example_path, const char *name, unsigned count)
{
    const char *example = bench_read(b, b->cx.arena, example_path).data;
    for (unsigned i = 0; i < count; i++) {
        Arena *arena = arena_new();
        bench_write(b, bench_numbered(b, name, i, "xml"), variant_of(arena, example, i));
        arena_free(arena);
    }
    return bench_path(b, name);
}

void bench_row(const char *measure, const char *cells, ...)
{
    va_list arguments;
    va_start(arguments, cells);
    printf("| %s | ", measure);
    vprintf(cells, arguments);
    puts(" |");
    va_end(arguments);
}
