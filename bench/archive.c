/* How the archive's costs grow with its size. Its documents have one empty page, so that the index is what is
 * measured. */
#include "bench.h"
#include "document/pdf/pdf.h"
#include "trust/archive/register.h"

static bool add(const Catalogue *catalogue, const char *path, size_t number, double *seconds)
{
    Context cx = {.arena = arena_new(), .catalogue = catalogue};
    Document document = {.size = {595, 842}};
    PUSH(cx.arena, document.pages, (Marks){0});
    Bundle files = {0};
    PUSH(cx.arena, files,
         (Member){ATTACHED_MANIFEST,
                  bytes_of(text_format(cx.arena, "{\"number\": \"%zu\", \"kind\": \"report\"}", number))});
    Bytes pdf = {0};
    pdf_write(&cx, &document, &(PdfInfo){.language = "en", .date = {2026, 1, 1}, .attachments = files}, &pdf);
    const Attachments attachments = attachments_open(cx.arena, "", files);
    const double start = timing_now();
    Store *store = store_open(&cx, path, STORE_CREATE);
    const bool good = store &&
                      archive_add(&cx, store, (Place){0}, record_of(cx.arena, pdf, &attachments, (Signatures){0}),
                                  pdf, NULL) == ENTERED_NEW &&
                      store_commit(store);
    arena_free(cx.arena);
    *seconds = timing_now() - start;
    return good;
}

static bool get(const Catalogue *catalogue, const char *path, size_t number, double *seconds)
{
    Context cx = {.arena = arena_new(), .catalogue = catalogue};
    const double start = timing_now();
    Store *store = store_open(&cx, path, STORE_READ);
    const Records found =
        store ? archive_find(store, cx.arena, &(Filter){.number = text_format(cx.arena, "%zu", number)})
              : (Records){0};
    Bytes pdf;
    const bool good = found.count == 1 && archive_bytes(&cx, store, found.items, &pdf);
    arena_free(cx.arena);
    *seconds = timing_now() - start;
    return good;
}

static void print_times(const char *measure, double seconds[2][ROUNDS])
{
    const double small = timing_median(seconds[0], ROUNDS), large = timing_median(seconds[1], ROUNDS);
    bench_row(measure, "%.2f ms | With 1,000, %.2f ms | %.2f |", large * 1000, small * 1000, large / small);
}

void measure_archive(Bench *b)
{
    static const size_t SIZES[] = {1000, 10000};
    const Catalogue *catalogue = b->cx.catalogue;
    const char *const paths[] = {bench_path(b, "small.db"), bench_path(b, "large.db")};
    double adds[2][ROUNDS], gets[2][ROUNDS], memory[2];
    for (size_t side = 0; side < 2; side++)
        for (size_t i = 0; i < SIZES[side]; i++)
            bench_require(b, add(catalogue, paths[side], i, adds[side]));
    for (size_t i = 0; i < ROUNDS; i++)
        for (size_t side = 0; side < 2; side++)
            bench_require(b, add(catalogue, paths[side], SIZES[side] + i, &adds[side][i]) &&
                                 get(catalogue, paths[side], SIZES[side] / ROUNDS * i, &gets[side][i]));
    for (size_t side = 0; side < 2; side++)
        memory[side] = bench_run(b, "%s\narchive\nverify\n--db\n%s", b->program, paths[side]).megabytes;
    print_times("`archive add` with 10,000 documents", adds);
    print_times("`archive get`, likewise", gets);
    bench_row("Memory of `archive verify`, likewise", "%.1f MB | With 1,000, %.1f MB | %.2f |", memory[1],
              memory[0], memory[1] / memory[0]);
}
