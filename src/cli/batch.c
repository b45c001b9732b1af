#include "cli/batch.h"

#include "app/family.h"
#include "base/few_named.h"
#include "base/process/job_batch.h"
#include "base/process/limits.h"

#include <signal.h>
#include <stdlib.h>
#include <unistd.h>

typedef struct {
    Session *session;
    const Batch *batch;
    JobOutcome *waiting; /* those that came before their turn */
    size_t come, printed, counts[STATUS_BAD_INPUT + 1];
    Status worst;
    bool bar;
    Strings unusable;
} Progress;

static Status do_job(const Session *session, const Batch *batch, size_t index, FILE *results)
{
    Context cx = {.arena = arena_new(), .catalogue = session->catalogue};
    Buffer result = {.arena = cx.arena};
    const Status status = batch->job(session, &cx, batch->data, index, &result);
    print_diagnostics(session, &cx);
    if (results)
        fputs(buffer_text(&result), results);
    else if (batch->collect)
        batch->collect(batch->data, index, status, buffer_text(&result));
    arena_free(cx.arena);
    return status;
}

/* The outcome's texts are what the job printed on each stream, and then its result. */
static JobOutcome capture_job(void *data, size_t index)
{
    _Static_assert(OUTCOME_TEXTS == STREAM_COUNT + 1, "one text for each stream, and the result");
    const Progress *p = data;
    JobOutcome outcome = {0};
    FILE *files[COUNT_OF(outcome.texts)];
    size_t sizes[COUNT_OF(files)];
    for (size_t i = 0; i < COUNT_OF(files); i++) {
        files[i] = open_memstream(&outcome.texts[i], &sizes[i]);
        if (!files[i])
            abort(); /* only for want of memory */
    }
    Session own = *p->session;
    own.streams[TO_OUT] = files[TO_OUT];
    own.streams[TO_ERR] = files[TO_ERR];
    outcome.status = (int)do_job(&own, p->batch, index, files[STREAM_COUNT]);
    for (size_t i = 0; i < COUNT_OF(files); i++)
        fclose(files[i]);
    return outcome;
}

static void draw_bar(const Progress *p, bool shown)
{
    enum { WIDTH = 30 };
    static const char FULL[WIDTH + 1] = "##############################";
    const size_t count = p->batch->inputs.paths.count;
    if (p->bar && shown)
        fprintf(stderr, "\r[%-*.*s] %zu/%zu", WIDTH, (int)(WIDTH * p->come / count), FULL, p->come, count);
    else if (p->bar)
        fprintf(stderr, "\r%*s\r", WIDTH + 20, "");
}

static void print_outcome(Progress *p, size_t index)
{
    const Batch *batch = p->batch;
    Context *cx = &p->session->cx;
    JobOutcome *outcome = &p->waiting[index];
    const Status status = outcome->died ? STATUS_BAD_INPUT : (Status)outcome->status;
    if (outcome->died) {
        context_fail(cx, (Place){batch->inputs.paths.items[index], 0}, "job-stopped");
        print_diagnostics(p->session, cx);
    }
    for (Stream stream = STREAM_COUNT; stream-- && outcome->texts[stream];) {
        fputs(outcome->texts[stream], p->session->streams[stream]);
        fflush(p->session->streams[stream]);
    }
    if (batch->collect)
        batch->collect(batch->data, index, status,
                       outcome->texts[STREAM_COUNT] ? outcome->texts[STREAM_COUNT] : "");
    for (size_t i = 0; i < COUNT_OF(outcome->texts); i++)
        free(outcome->texts[i]);
    if (status == STATUS_BAD_INPUT)
        PUSH(cx->arena, p->unusable, app_study_name(cx->arena, &batch->inputs, index));
    p->counts[status]++;
    p->worst = status_worse(p->worst, status);
    *outcome = (JobOutcome){0};
}

static bool has_come(const JobOutcome *outcome)
{
    return outcome->texts[STREAM_COUNT] || outcome->died;
}

static void deliver(void *data, size_t index, JobOutcome outcome)
{
    Progress *p = data;
    p->waiting[index] = outcome;
    p->come++;
    draw_bar(p, false);
    while (p->printed < p->batch->inputs.paths.count && has_come(&p->waiting[p->printed]))
        print_outcome(p, p->printed++);
    draw_bar(p, true);
}

static bool has_models(const InputPaths *inputs)
{
    for (size_t i = 0; i < inputs->paths.count; i++)
        if (input_paths_model(inputs, i))
            return true;
    return false;
}

static void print_summary(const Progress *p)
{
    Context *cx = &p->session->cx;
    Arena *arena = cx->arena;
    Phrases names = {0};
    EACH(const char *const, name, p->unusable)
        PUSH(arena, names, plain(*name));
    print_line(p->session, cx, TO_ERR,
               SAY(cx, has_models(&p->batch->inputs) ? "batch-summary-models" : "batch-summary",
                   count_phrase(arena, p->batch->inputs.paths.count), count_phrase(arena, p->counts[STATUS_DONE]),
                   count_phrase(arena, p->counts[STATUS_FAILS]), count_phrase(arena, p->counts[STATUS_BAD_INPUT])));
    if (names.count)
        print_line(p->session, cx, TO_ERR, SAY(cx, "batch-unusable", few_named(cx, names)));
}

bool batch_find_inputs(Session *session, FileKind kind, Batch *batch)
{
    const bool found =
        input_paths_find(&session->cx, session->options.operands, kind, &batch->inputs) &&
        (kind == FILES_PDFS || app_list_studies(&session->cx, &batch->inputs, session->options.model));
    print_diagnostics(session, &session->cx);
    return found;
}

const Assessment *batch_study(const Session *session, Context *cx, const Batch *batch, size_t index)
{
    InputFile input;
    return app_study_input(cx, &batch->inputs, index, &input)
               ? app_assess(cx, &session->setup, app_inventory(cx, &input))
               : NULL;
}

Status batch_run(Session *session, const Batch *batch)
{
    Context *cx = &session->cx;
    const size_t count = batch->inputs.paths.count;
    if (!batch->inputs.several)
        return do_job(session, batch, 0, NULL);
    Progress p = {.session = session,
                  .batch = batch,
                  .waiting = NEW_ARRAY(cx->arena, JobOutcome, count),
                  .bar = isatty(STDERR_FILENO) && !text_equal(getenv("TERM"), "dumb")};
    draw_bar(&p, true);
    const JobBatch jobs = {count, session->options.workers, capture_job, deliver, &p};
    const int interruption = batch->alone ? 0 : job_batch_run(cx->arena, &jobs);
    for (size_t i = p.printed; i < count && !interruption; i++) /* those that no worker could take */
        if (i >= p.printed && !has_come(&p.waiting[i])) {
            limits_renew();
            deliver(&p, i, capture_job(&p, i));
        }
    draw_bar(&p, false);
    for (; p.printed < count; p.printed++)
        if (has_come(&p.waiting[p.printed]))
            print_outcome(&p, p.printed);
    if (interruption || p.worst || !session->options.quiet)
        print_summary(&p);
    if (interruption) {
        print_line(session, cx, TO_ERR, word(cx, "batch-interrupted"));
        raise(interruption); /* so that a script around us stops too */
    }
    return interruption ? STATUS_BAD_INPUT : p.worst;
}
