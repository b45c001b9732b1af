/* The routes that check a document, and those that read the register. */
#include "web/routes.h"

#include "app/archive.h"
#include "app/standing.h"
#include "base/path.h"
#include "web/mhd.h"

/* What the archive says of itself names its path, which is not the client's business. */
static void hide_archive_faults(WebJob *job)
{
    Context *cx = &job->cx;
    const char *archive = job->web_setup->settings->archive;
    bool faulty = false;
    EACH(const Diagnostic, diagnostic, cx->diagnostics)
        faulty = faulty || (archive && diagnostic->place.file == archive);
    if (!faulty)
        return;
    *cx = (Context){.arena = cx->arena, .catalogue = cx->catalogue};
    context_fail(cx, (Place){0}, "register-unreadable");
    job->head.http_status = MHD_HTTP_INTERNAL_SERVER_ERROR;
    job->body = (Bytes){0};
}

static bool verify(WebJob *job, InputFile *pdf, VerifyRequest *request, VerifyResult *result)
{
    const WebSetup *web_setup = job->web_setup;
    *request = (VerifyRequest){.trust = web_setup->verifying,
                               .fonts = web_setup->settings->fonts,
                               .archive = web_setup->settings->archive,
                               .allow_unsigned = job_has(job, "allow-unsigned"),
                               .strict = job_has(job, "strict")};
    request->trust.at = time(NULL);
    return job_file(job, "file", pdf) && app_verify(&job->cx, pdf, request, result);
}

static Status status_of(const VerifyResult *result)
{
    return result->passes ? STATUS_DONE : STATUS_FAILS;
}

void api_verify(WebJob *job)
{
    InputFile pdf;
    VerifyRequest request;
    VerifyResult result;
    if (verify(job, &pdf, &request, &result))
        job_answer_json(job, app_verify_json(&result, job->message_lang), status_of(&result));
    hide_archive_faults(job);
}

void api_explain(WebJob *job)
{
    InputFile pdf;
    VerifyRequest request;
    VerifyResult result;
    if (verify(job, &pdf, &request, &result))
        job_answer_json(job, app_explain(&job->cx, &pdf, &request, &result, job->message_lang), status_of(&result));
    hide_archive_faults(job);
}

/* NULL, after an error, where the server has none. */
static const char *archive_of(WebJob *job)
{
    const char *archive = job->web_setup->settings->archive;
    if (!archive) {
        context_fail(&job->cx, (Place){0}, "register-absent");
        job->head.http_status = MHD_HTTP_NOT_FOUND;
    }
    return archive;
}

void api_standing(WebJob *job)
{
    const char *archive = archive_of(job), *text = job_needed_text(job, "q");
    if (!job->cx.errors)
        job_answer_json(job, app_standing(&job->cx, archive, text, job->web_setup->settings->is_public),
                        STATUS_DONE);
    hide_archive_faults(job);
}

void api_archive_list(WebJob *job)
{
    const Filter filter = {
        .word = job_text(job, "q"), .kind = job_text(job, "kind"), .status = job_text(job, "status")};
    app_archive_check_filter(&job->cx, &filter);
    const Records found = app_archive_list(&job->cx, archive_of(job), &filter);
    if (!job->cx.errors)
        job_answer_json(job, app_archive_records_json(found), STATUS_DONE);
    hide_archive_faults(job);
}

void api_archive_show(WebJob *job)
{
    const char *archive = archive_of(job), *number = job_needed_text(job, "number");
    if (!job->cx.errors)
        job_answer_json(job, app_archive_show(&job->cx, archive, number), STATUS_DONE);
    hide_archive_faults(job);
}

void api_archive_get(WebJob *job)
{
    Context *cx = &job->cx;
    const char *archive = archive_of(job);
    const Filter filter = {.number = job_needed_text(job, "number"), .id = job_text(job, "id"), .every_copy = true};
    Bytes pdf;
    if (!cx->errors && app_archive_get(cx, archive, &filter, 0, &pdf) == STATUS_DONE)
        job_answer_file(
            job, MEDIA_PDF, pdf,
            &(InputFile){.name = text_format(cx->arena, "%s.pdf", path_safe_name(cx->arena, filter.number)),
                         .model = filter.id},
            ".pdf");
    hide_archive_faults(job);
}
