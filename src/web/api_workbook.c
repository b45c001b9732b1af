/* The routes that help to fill a workbook. */
#include "web/routes.h"

#include "app/factors.h"
#include "app/import_bill.h"
#include "app/renew.h"
#include "app/rewrite.h"
#include "present/bill_account.h"

/* The starter of the field `standard`. False after an error. */
static bool make_starter(WebJob *job, bool empty, InputFile *starter)
{
    Context *cx = &job->cx;
    const char *id = job_needed_text(job, "standard");
    const Dialect *standard = id ? app_standard(cx, id) : NULL;
    if (!standard)
        return false;
    *starter = (InputFile){.name = text_format(cx->arena, "%s.xlsx", standard->id)};
    return (empty ? app_empty_starter : app_starter)(cx, &job->setup, standard, FORMAT_WORKBOOK, job->document_lang,
                                                     starter->name, &starter->bytes);
}

void api_init(WebJob *job)
{
    InputFile starter;
    if (make_starter(job, job_has(job, "empty"), &starter))
        job_answer_file(job, MEDIA_WORKBOOK, starter.bytes, &starter, ".xlsx");
}

void api_export(WebJob *job)
{
    InputFile input;
    Bytes workbook;
    if (!job_inventory(job, &input))
        return;
    input.model = NULL; /* a workbook holds the whole family */
    if (app_export(&job->cx, &job->setup, &input, job->document_lang, &workbook))
        job_answer_file(job, MEDIA_WORKBOOK, workbook, &input, ".xlsx");
}

void api_confirm_factors(WebJob *job)
{
    InputFile input;
    Bytes workbook;
    size_t confirmed = 0;
    const RewriteRequest request = {FORMAT_WORKBOOK, job->document_lang,
                                    job->lang_given && !job_has(job, "for-page")};
    if (!job_inventory(job, &input))
        return;
    input.model = NULL; /* a workbook holds the whole family */
    if (app_confirm_factors(&job->cx, &job->setup, &input, &request, &workbook, &confirmed))
        job_answer_successor(job, workbook, &input, "confirmed", NULL);
}

void api_renew(WebJob *job)
{
    InputFile input;
    RenewResult result;
    const RenewRequest request = {.number = job_text(job, "number"),
                                  .from = job_text(job, "from"),
                                  .to = job_text(job, "to"),
                                  .confirm = job_texts(job, "confirm"),
                                  .format = FORMAT_WORKBOOK,
                                  .lang = job->document_lang,
                                  .lang_given = job->lang_given && !job_has(job, "for-page")};
    if (job_inventory(job, &input) && app_renew(&job->cx, &job->setup, &input, &request, &result))
        job_answer_successor(job, result.bytes, &input, request.number ? request.number : "confirmed",
                             request.number ? result.former_number : NULL);
}

/* Merges the `bill` into the inventory, or into the empty starter of a `standard`. False where it could not begin.
 */
static bool import_bill(WebJob *job, InputFile *into, BillResult *result)
{
    InputFile bill, choices;
    const bool has_choices = job_has(job, "choices");
    if (!job_file(job, "bill", &bill) || (has_choices && !job_file(job, "choices", &choices)) ||
        !(job_has(job, "standard") ? make_starter(job, true, into) : job_inventory(job, into)))
        return false;
    const BillRequest request = {.bill = &bill,
                                 .into = into,
                                 .choices = has_choices ? &choices : NULL,
                                 .sheet = job_text(job, "sheet"),
                                 .maps = job_texts(job, "map"),
                                 .picks = job_texts(job, "pick"),
                                 .accept = job_has(job, "accept"),
                                 .merging = {.further = job_has(job, "further"),
                                             .drop_missing = job_has(job, "drop-missing"),
                                             .drop = job_texts(job, "drop"),
                                             .keep = job_texts(job, "keep")},
                                 .output = job_successor_name(job, into, "bill", NULL),
                                 .format = FORMAT_WORKBOOK,
                                 .lang = job->document_lang,
                                 .lang_given = job->lang_given};
    if (job->cx.errors)
        return false;
    app_import_bill(&job->cx, &job->setup, &request, result);
    return true;
}

void api_bill(WebJob *job)
{
    InputFile into;
    BillResult result;
    if (import_bill(job, &into, &result))
        job_answer_json(job, bill_account_json(&job->cx, &result, job->message_lang), result.status);
}

void api_bill_workbook(WebJob *job)
{
    InputFile into;
    BillResult result;
    if (import_bill(job, &into, &result))
        job_answer_merged(job, result.status, result.merged, &result.about_merged, &into, "bill");
}

void api_factors(WebJob *job)
{
    const char *query = job_text(job, "q");
    const Strings pieces = text_split(job->cx.arena, query ? query : "", ' ');
    Strings words = {0};
    EACH(const char *const, piece, pieces)
        if (**piece)
            PUSH(job->cx.arena, words, *piece);
    if (!job->cx.errors)
        job_answer_json(job, app_factors_json(app_factors(&job->cx, &job->setup, words).hits, job->message_lang),
                        STATUS_DONE);
}
