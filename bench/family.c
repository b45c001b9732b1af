/* A family of models against as many files. */
#include "study/inventory/family.h"
#include "bench.h"
#include "study/inventory/edit.h"
#include "study/inventory/tidy.h"
#include "study/inventory/xml.h"
#include "study/standards/standards.h"

enum { MODELS = 500 };

static const char *name_of(Arena *arena, unsigned number)
{
    return text_format(arena, "FC-%04u", number);
}

/* The example's first model takes each name in turn. Each gets an output in every allocation, and the lines that
 * were the first model's. */
static void multiply(Arena *arena, Node *parent, const char *first, unsigned count)
{
    Node *pattern = parent->first_child;
    if (node_is(parent, "models") || node_is(parent, "allocation")) {
        parent->first_child = NULL;
        for (unsigned number = count; number; number--) {
            Node *copy = edit_copy(arena, pattern, NULL);
            edit_set(arena, copy, "name", name_of(arena, number));
            edit_set(arena, copy, node_is(copy, "model") ? "number" : "count",
                     text_format(arena, "%u", 500 + number));
            edit_put(parent, NULL, copy);
        }
        return;
    }
    for (Node *node = pattern; node; node = node->next) {
        if (node_has(node, "for"))
            edit_set(arena, node, "for", text_starts(node_code(node, "for"), first) ? NULL : name_of(arena, 1));
        multiply(arena, node, first, count);
    }
}

/* The fans' example with `count` models, which share its allocations. */
static Bytes multiplied_family(Bench *b, unsigned count)
{
    static const char EXAMPLE[] = "examples/families/fans.xml";
    Context *cx = &b->cx;
    Node *root = xml_parse(cx, EXAMPLE, bench_read(b, cx->arena, EXAMPLE));
    bench_require(b, root);
    multiply(cx->arena, root, family_model_name(node_first(node_child(root, "models"))), count);
    const Schema schema = schema_build(cx->arena, standards_dialects());
    return bytes_of(tidy_write(cx->arena, &schema, root, &(LineNodes){0}));
}

/* The files are the models' own inventories, so both sides make the same documents. */
static void write_inputs(Bench *b, const char *family_path, const char *files)
{
    Context *cx = &b->cx;
    const Bytes bytes = multiplied_family(b, MODELS);
    const Family *family = family_of(cx, inventory_parse(cx, family_path, bytes, standards_dialects()));
    bench_require(b, family && file_make_folder(cx, files) && file_write(cx, family_path, bytes));
    EACH(const Node *const, model, family->models) {
        Context own = {.arena = arena_new(), .catalogue = cx->catalogue};
        const Inventory *alone = family_resolve(&own, family, *model);
        bench_require(b, alone &&
                             file_write(&own, text_format(own.arena, "%s/%s.xml", files, family_model_name(*model)),
                                        alone->bytes));
        arena_free(own.arena);
    }
}

static void print_times(const char *measure, double family, double files)
{
    bench_row(measure, "%.2f s | 500 files, %.2f s | %.2f |", family, files, family / files);
}

static double time_calc(const Bench *b, const char *input)
{
    return bench_run(b, "%s\ncalc\n%s\n-o\n%s.json\n--quiet", b->program, input, input).seconds;
}

void measure_family(Bench *b)
{
    const char *family = bench_path(b, "family.xml"), *files = bench_path(b, "files");
    write_inputs(b, family, files);
    print_times("`calc` of a family of 500 models", time_calc(b, family), time_calc(b, files));
    print_times("`report` of that family", bench_make(b, "", "report\n%s", family).seconds,
                bench_make(b, "", "report\n%s", files).seconds);
}

static const char *write_family(Bench *b, unsigned count)
{
    const char *path = bench_path(b, text_format(b->cx.arena, "family-%u.xml", count));
    bench_write(b, path, multiplied_family(b, count));
    return path;
}

void measure_model(Bench *b)
{
    enum { SIZES = 2, MODEL_ROUNDS = 5 };
    const char *const paths[SIZES] = {write_family(b, 100), write_family(b, 600)};
    double seconds[SIZES][MODEL_ROUNDS];
    for (size_t i = 0; i < MODEL_ROUNDS; i++)
        for (size_t size = 0; size < SIZES; size++)
            seconds[size][i] = bench_run(b, "%s\ncalc\n%s\n--model\n%s\n--quiet", b->program, paths[size],
                                         name_of(b->cx.arena, 50))
                                   .seconds;
    const double small = timing_median(seconds[0], MODEL_ROUNDS), large = timing_median(seconds[1], MODEL_ROUNDS);
    bench_row("`calc --model` for one of 600 models", "%.2f s | Of 100, %.2f s | %.1f | At most 6", large, small,
              large / small);
}
