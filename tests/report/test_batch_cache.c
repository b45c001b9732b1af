/* What one document leaves for the next changes no byte of it. */
#include "support/support.h"

typedef struct {
    const Assessment *study;
    DocumentKind kind;
    Lang lang;
    Bytes alone;
} Job;

typedef LIST(Job) Jobs;

static Bytes pdf_of(Arena *arena, const Job *job, BatchCache *cache)
{
    Context cx = {.arena = arena, .catalogue = fresh()->catalogue};
    const RenderOptions render = {
        job->kind, job->lang, {2026, 1, 1}, house_style(), fonts(), .sampling = {100, 1}, .cache = cache};
    Bytes pdf;
    EXPECT(compose_pdf(&cx, job->study, &render, &pdf), "%s", said(&cx));
    return pdf;
}

static void add_job(Jobs *jobs, const Assessment *study, DocumentKind kind, Lang lang)
{
    assert_non_null(study);
    Job job = {study, kind, lang};
    Arena *arena = arena_new();
    const Bytes pdf = pdf_of(arena, &job, NULL);
    job.alone = (Bytes){text_copy(fresh()->arena, pdf.data, pdf.size), pdf.size};
    arena_free(arena);
    PUSH(fresh()->arena, *jobs, job);
}

static const char *with_material(const char *name, const char *factor)
{
    return inventory(
        "fan", "", "",
        format("<raw-materials><material name='%s' amount='1 kg' factor='%s'/></raw-materials>", name, factor));
}

/* More outlines than are kept. */
static const char *many_hanzi(void)
{
    Buffer name = {.arena = fresh()->arena};
    for (uint32_t c = 0x8000; c < 0x8000 + 2500; c++)
        buffer_add_code_point(&name, c);
    return buffer_text(&name);
}

static void a_pdf_is_the_same_alone_and_anywhere_in_a_batch(void **state)
{
    Jobs jobs = {0};
    const Strings examples = example_paths();
    for (size_t i = 0; i < examples.count; i++)
        add_job(&jobs, assessed(read_text(examples.items[i])), i % 3 == 2 ? DOCUMENT_DECLARATION : DOCUMENT_REPORT,
                i % LANG_COUNT);
    Strings folders = {0};
    write_scratch("own/table.csv", "name,value,unit\n甲,1,kgCO2e/kg\n乙,2,kgCO2e/kg\n");
    PUSH(fresh()->arena, folders, scratch("own"));
    const Library *own = library_load(fresh(), folders);
    static const char *const FACTORS[] = {"甲", "乙", "玻璃"}; /* each gives another factors.json */
    for (size_t i = 0; i < COUNT_OF(FACTORS); i++)
        add_job(&jobs, assess_with(fresh(), with_material("料", FACTORS[i]), own), DOCUMENT_REPORT, LANG_ZH);
    add_job(&jobs, assessed(with_material(many_hanzi(), "玻璃")), DOCUMENT_REPORT, LANG_ZH);

    BatchCache *cache = batch_cache_new(fresh()->arena);
    uint64_t seed = 3;
    for (size_t turn = 0; turn < 3 * jobs.count; turn++) {
        const size_t index = turn < jobs.count       ? turn
                             : turn < 2 * jobs.count ? 2 * jobs.count - 1 - turn
                                                     : random_below(&seed, (uint32_t)jobs.count);
        Arena *arena = arena_new();
        EXPECT(bytes_equal(pdf_of(arena, &jobs.items[index], cache), jobs.items[index].alone),
               "document %zu differs at turn %zu", index, turn);
        arena_free(arena);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_pdf_is_the_same_alone_and_anywhere_in_a_batch),
    };
    return RUN(tests);
}
