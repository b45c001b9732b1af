/* The routes that compute an inventory. */
#include "web/routes.h"

#include "app/calc_input.h"
#include "app/check.h"
#include "app/compare.h"
#include "app/identity.h"
#include "app/pact.h"
#include "app/review.h"
#include "web/overview.h"

static bool list_studies(WebJob *job, InputFile *input, InputPaths *studies)
{
    return job_inventory(job, input) && app_list_studies_of(&job->cx, input, studies);
}

static bool read_study(const WebJob *job, Context *cx, const InputPaths *studies, size_t index, CalcInput *study)
{
    InputFile input;
    return app_study_input(cx, studies, index, &input) && app_calc_input(cx, &job->setup, &input, study);
}

static Context context_of_model(const WebJob *job)
{
    return (Context){.arena = arena_new(), .catalogue = job->cx.catalogue};
}

/* A model that gives no study has a row all the same, with its status. */
static bool calculate_family(WebJob *job, const InputPaths *studies, CalcLayout layout, Lang lang, Bytes *bytes)
{
    json_t *rows = json_array();
    for (size_t i = 0; i < studies->paths.count; i++) {
        Context own = context_of_model(job);
        CalcInput study;
        const bool is_read = read_study(job, &own, studies, i, &study);
        const Status status = is_read ? STATUS_DONE : STATUS_BAD_INPUT;
        app_calc_add_row(rows, studies->paths.items[i], status,
                         is_read ? app_calc_row_of_input(&own, &study, lang) : "");
        app_name_model(studies, i, rows, i);
        job->head.status = status_worse(job->head.status, status);
        arena_free(own.arena);
    }
    const bool made = app_calc_table(&job->cx, rows, layout, lang, studies->paths.items[0], bytes);
    json_decref(rows);
    return made;
}

static bool calculate(WebJob *job, InputFile *input, CalcLayout layout, Lang lang, Bytes *bytes)
{
    InputPaths studies;
    if (!list_studies(job, input, &studies))
        return false;
    if (studies.several)
        return calculate_family(job, &studies, layout, lang, bytes);
    CalcInput study;
    return read_study(job, &job->cx, &studies, 0, &study) &&
           app_calc_of_input(&job->cx, &study, layout, lang, bytes);
}

void api_calc(WebJob *job)
{
    InputFile input;
    Bytes json;
    if (calculate(job, &input, CALC_JSON, job->message_lang, &json))
        job->body = json;
}

void api_ledger(WebJob *job)
{
    InputFile input;
    Bytes workbook;
    if (calculate(job, &input, CALC_WORKBOOK, job->document_lang, &workbook))
        job_answer_file(job, MEDIA_WORKBOOK, app_calc_file_bytes(job->cx.arena, CALC_WORKBOOK, workbook), &input,
                        "-ledger.xlsx");
}

static Status check_study(const WebJob *job, Context *cx, const InputPaths *studies, size_t index, json_t *result)
{
    InputFile input;
    const Assessment *assessment =
        app_study_input(cx, studies, index, &input) ? app_check(cx, &job->setup, &input) : NULL;
    const Status status = app_study_status(assessment);
    app_check_add_study(result, studies, index, status,
                        assessment ? app_check_part(cx, assessment, job->message_lang) : "");
    return status;
}

void api_check(WebJob *job)
{
    InputFile input;
    InputPaths studies;
    if (!list_studies(job, &input, &studies))
        return;
    json_t *result = app_check_result();
    Status worst = studies.several ? STATUS_DONE : check_study(job, &job->cx, &studies, 0, result);
    for (size_t i = 0; studies.several && i < studies.paths.count; i++) {
        Context own = context_of_model(job);
        worst = status_worse(worst, check_study(job, &own, &studies, i, result));
        arena_free(own.arena);
    }
    if (job->cx.errors)
        json_decref(result);
    else
        job_answer_json(job, result, worst);
}

/* Without a review the worker's own publisher serves, which has the fonts open and knows their glyphs. */
static bool find_publisher(WebJob *job, DocumentKind kind, Publisher *publisher)
{
    const WebSetup *web_setup = job->web_setup;
    if (!kind_traits(kind)->by_body && !job_has(job, "review")) {
        *publisher = web_setup->publisher;
        publisher->setup = &job->setup;
        publisher->render.kind = kind;
        publisher->render.lang = job->document_lang;
        return app_today(&job->cx, &publisher->render.today);
    }
    InputFile record;
    const RenderRequest request = {.kind = kind,
                                   .lang = job->document_lang,
                                   .sampling = DEFAULT_SAMPLING,
                                   .fonts = web_setup->settings->fonts,
                                   .review = &record};
    return job_file(job, "review", &record) && app_publisher(&job->cx, &job->setup, &request, publisher);
}

static bool read_format(WebJob *job, DocumentFormat *format)
{
    const char *name = job_text(job, "format");
    *format = text_equal(name, "docx") ? WRITE_DOCX : WRITE_PDF;
    if (name && !text_among(name, "pdf docx"))
        FAIL(&job->cx, (Place){0}, "choice-unknown", plain("format"), plain(name), plain("pdf, docx"));
    return !job->cx.errors;
}

static void publish(WebJob *job, DocumentKind kind)
{
    Publisher publisher;
    InputFile input;
    Published published;
    if (!job_inventory(job, &input) || !find_publisher(job, kind, &publisher) ||
        !read_format(job, &publisher.format))
        return;
    job->head.status = app_publish(&job->cx, &publisher, &input, &published);
    if (job->head.status != STATUS_BAD_INPUT)
        job_answer_file(job, publisher.format == WRITE_DOCX ? MEDIA_DOCX : MEDIA_PDF, published.bytes, &input,
                        app_publish_ending(job->cx.arena, &publisher));
}

void api_report(WebJob *job)
{
    publish(job, DOCUMENT_REPORT);
}

void api_declare(WebJob *job)
{
    publish(job, DOCUMENT_DECLARATION);
}

void api_statement(WebJob *job)
{
    publish(job, DOCUMENT_STATEMENT);
}

void api_review_report(WebJob *job)
{
    publish(job, DOCUMENT_REVIEW_REPORT);
}

void api_review(WebJob *job)
{
    InputFile input, earlier;
    ReviewResult record;
    const ReviewRequest request = {
        .from = job_has(job, "from") ? &earlier : NULL, .as_workbook = true, .lang = job->document_lang};
    if (job_inventory(job, &input) && (!request.from || job_file(job, "from", &earlier)) &&
        app_review(&job->cx, &job->setup, &input, &request, &record))
        job_answer_file(job, MEDIA_WORKBOOK, record.bytes, &input, "-review.xlsx");
}

void api_pact(WebJob *job)
{
    const WebSetup *web_setup = job->web_setup;
    InputFile input;
    PactResult pact;
    if (job_inventory(job, &input) && app_pact(&job->cx, &job->setup, &input, job->document_lang,
                                               web_setup->settings->fonts, &pact) == STATUS_DONE)
        job_answer_file(job, MEDIA_JSON, pact.json, &input, "-pact.json");
}

/* The earlier study has a context of its own, since its messages name the cells of another workbook. */
void api_track(WebJob *job)
{
    const char *fonts = job->web_setup->settings->fonts;
    Context *cx = &job->cx, of_earlier = *cx;
    InputFile input, earlier_input;
    if (!job_inventory(job, &input) || !job_file(job, "earlier", &earlier_input))
        return;
    const Assessment *later = app_study(cx, &job->setup, &input, fonts);
    if (!later)
        return;
    earlier_input.model = node_code(later->ledger->inventory->product, "model");
    const Assessment *earlier = app_study(&of_earlier, &job->setup, &earlier_input, fonts);
    if (!earlier) {
        job->cx = of_earlier;
        return;
    }
    Studies studies = {0};
    PUSH(cx->arena, studies, earlier);
    PUSH(cx->arena, studies, later);
    const Comparison *comparison;
    job->head.status = app_compare(cx, studies, true, &comparison);
    const RenderRequest request = {
        .kind = DOCUMENT_REPORT, .lang = job->document_lang, .sampling = DEFAULT_SAMPLING, .fonts = fonts};
    Bytes pdf;
    if (app_compare_pdf(cx, &job->setup, comparison, &request, &pdf))
        job_answer_file(job, MEDIA_PDF, pdf, &input, "-tracking.pdf");
}

void api_overview(WebJob *job)
{
    InputFile input;
    if (!job_inventory(job, &input))
        return;
    json_t *overview = overview_json(&job->cx, &job->setup, &input, job->message_lang);
    job_answer_json(job, overview, job->cx.errors ? STATUS_BAD_INPUT : STATUS_DONE);
}

void api_identity(WebJob *job)
{
    InputFile input;
    if (job_file(job, "file", &input))
        job_answer_json(job, app_identity(&job->cx, &input, job->message_lang), STATUS_DONE);
}
