/* The routes that check a document, and those that read the register. */
#include "web/routes.h"

#include "app/archive.h"
#include "base/path.h"
#include "web/mhd.h"
#include "web/standing.h"

#include <stdlib.h>
#include <string.h>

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
        job_answer_json(
            job, standing_explain(&job->cx, &pdf, &result, job->message_lang, job->web_setup->settings->is_public),
            status_of(&result));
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
        job_answer_json(job, standing_look_up(&job->cx, archive, text, job->web_setup->settings->is_public),
                        STATUS_DONE);
    hide_archive_faults(job);
}

/* The last day within as many days as the field `due` gives. NULL without it, and after an error. */
static const char *due_day(WebJob *job)
{
    enum { MOST_DIGITS = 5 };
    const char *days = job_text(job, "due");
    if (days && (days[strspn(days, "0123456789")] || strlen(days) > MOST_DIGITS))
        FAIL(&job->cx, (Place){0}, "setting-range", plain("due"), plain(days), plain("0–99999"));
    return days && !job->cx.errors ? app_archive_day_within(&job->cx, &(Filter){0}, strtoul(days, NULL, 10)) : NULL;
}

void api_archive_list(WebJob *job)
{
    const Filter filter = {.due = due_day(job),
                           .word = job_text(job, "q"),
                           .kind = job_text(job, "kind"),
                           .status = job_text(job, "status")};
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
        job_answer_json(job, app_archive_show(&job->cx, archive, number, job->message_lang), STATUS_DONE);
    hide_archive_faults(job);
}

static void answer_stored_file(WebJob *job, Media media, Member file)
{
    const char *dot = strrchr(file.name, '.');
    const char *ending =
        dot && dot[1] ? text_format(job->cx.arena, ".%s", path_safe_name(job->cx.arena, dot + 1)) : "";
    job_answer_file(job, media, file.bytes, &(InputFile){.name = file.name}, ending);
}

void api_archive_get(WebJob *job)
{
    const char *archive = archive_of(job);
    const Filter filter = {.number = job_needed_text(job, "number"), .id = job_text(job, "id"), .every_copy = true};
    Member pdf;
    if (!job->cx.errors && app_archive_get(&job->cx, archive, &filter, 0, &pdf) == STATUS_DONE)
        answer_stored_file(job, MEDIA_PDF, pdf);
    hide_archive_faults(job);
}

void api_archive_evidence(WebJob *job)
{
    const char *archive = archive_of(job), *number = job_needed_text(job, "number"),
               *hash = job_needed_text(job, "sha256");
    Member file;
    if (!job->cx.errors && app_archive_evidence_file(&job->cx, archive, number, hash, &file))
        answer_stored_file(job, MEDIA_BYTES, file);
    hide_archive_faults(job);
}
