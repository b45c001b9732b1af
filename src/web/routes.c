#include "web/routes.h"

#include "trust/pdfread/reader.h"
#include "web/reply.h"

#include <stdlib.h>

static const Route ROUTES[] = {
    {"/api/calc", api_calc, .posted = true},
    {"/api/check", api_check, .posted = true},
    {"/api/report", api_report, .posted = true},
    {"/api/declare", api_declare, .posted = true},
    {"/api/review", api_review, .posted = true},
    {"/api/review/state", api_review_state, .posted = true},
    {"/api/review-report", api_review_report, .posted = true},
    {"/api/statement", api_statement, .posted = true},
    {"/api/ledger", api_ledger, .posted = true},
    {"/api/pact", api_pact, .posted = true},
    {"/api/track", api_track, .posted = true},
    {"/api/overview", api_overview, .posted = true},
    {"/api/identity", api_identity, .posted = true},
    {"/api/init", api_init, .posted = false},
    {"/api/export", api_export, .posted = true},
    {"/api/confirm-factors", api_confirm_factors, .posted = true},
    {"/api/renew", api_renew, .posted = true},
    {"/api/translate", api_translate, .posted = true},
    {"/api/translate/workbook", api_translate_workbook, .posted = true},
    {"/api/bill", api_bill, .posted = true},
    {"/api/bill/workbook", api_bill_workbook, .posted = true},
    {"/api/tables", api_tables, .posted = true},
    {"/api/suppliers", api_suppliers, .posted = true},
    {"/api/request", api_request, .posted = true},
    {"/api/replies", api_replies, .posted = true},
    {"/api/replies/workbook", api_replies_workbook, .posted = true},
    {"/api/factors", api_factors, .posted = false},
    {"/api/verify", api_verify, .posted = true, .is_public = true},
    {"/api/explain", api_explain, .posted = true, .is_public = true},
    {"/api/standing", api_standing, .posted = false, .is_public = true},
    {"/api/archive", api_archive_list, .posted = false},
    {"/api/archive/show", api_archive_show, .posted = false},
    {"/api/archive/get", api_archive_get, .posted = false},
    {"/api/archive/evidence", api_archive_evidence, .posted = false},
};

const Route *route_find(const char *path, bool only_public)
{
    for (size_t i = 0; i < COUNT_OF(ROUTES); i++)
        if (text_equal(ROUTES[i].path, path) && (ROUTES[i].is_public || !only_public))
            return &ROUTES[i];
    return NULL;
}

/* A PDF is what strangers send, and the likeliest file to take a worker over. After a large upload, a worker would
 * keep more memory than it needs. */
static bool spoils_worker(FormFields fields)
{
    enum { LARGE_BYTES = 2 << 20 };
    EACH(const FormField, field, fields)
        if (reader_is_pdf(field->value) || field->value.size > LARGE_BYTES)
            return true;
    return false;
}

bool route_run(const void *web_setup, int file)
{
    WebJob job = {.web_setup = web_setup, .head = {.http_status = MHD_HTTP_OK}};
    job.cx = (Context){.arena = arena_new(), .catalogue = job.web_setup->catalogue};
    job.setup = job.web_setup->setup;
    job.setup.trust.at = time(NULL);
    job.message_lang = job.web_setup->settings->message_lang;
    job.document_lang = job.web_setup->settings->document_lang;
    if (!job_file_read_fields(job.cx.arena, file, &job.fields))
        abort(); /* the server answers for a worker that has died */
    /* The pages send this flag, and get the advice of web/hints.txt where a message would name a command. */
    if (job_has(&job, "for-page"))
        job.cx.catalogue = catalogue_for_page(job.cx.arena, job.cx.catalogue);
    const Route *route = route_find(job.fields.items[0].key, false);
    if (job_read_lang(&job) && job_take_tables(&job, route))
        route->answer(&job);
    job.head.warnings = job.cx.warnings;
    if (job.body.data && job_has(&job, "warnings")) {
        job.head =
            (AnswerHead){.http_status = MHD_HTTP_OK, .status = job.head.status, .warnings = job.head.warnings};
        job.body = reply_diagnostics(&job.cx, job.message_lang);
    } else if (!job.body.data) {
        job.head.http_status =
            job.head.http_status == MHD_HTTP_OK ? MHD_HTTP_UNPROCESSABLE_CONTENT : job.head.http_status;
        job.head.status = STATUS_BAD_INPUT;
        job.body = reply_diagnostics(&job.cx, job.message_lang);
    }
    if (!job_file_write_answer(file, &job.head, job.body))
        abort();
    const bool goes_on = !spoils_worker(job.fields);
    arena_free(job.cx.arena);
    return goes_on;
}
