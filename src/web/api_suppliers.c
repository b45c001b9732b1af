/* The routes that ask suppliers for their data, and take their replies. */
#include "web/routes.h"

#include "app/replies.h"
#include "base/path.h"
#include "base/spreadsheet/zip_writer.h"
#include "present/replies_account.h"

#include <string.h>

/* Of all a family's models, since one request serves them all. */
static bool find_suppliers(WebJob *job, InputFile *input, StudySuppliers *found)
{
    if (!job_inventory(job, input))
        return false;
    input->model = NULL;
    return app_suppliers(&job->cx, &job->setup, input, found);
}

void api_suppliers(WebJob *job)
{
    InputFile input;
    StudySuppliers found;
    if (find_suppliers(job, &input, &found))
        job_answer_json(job, app_suppliers_json(&job->cx, &found, job->message_lang), STATUS_DONE);
}

void api_request(WebJob *job)
{
    Context *cx = &job->cx;
    InputFile input;
    StudySuppliers found;
    Bundle workbooks;
    Bytes bytes;
    const char *file = job_text(job, "supplier");
    if (!find_suppliers(job, &input, &found))
        return;
    if (!file) {
        if (app_requests(cx, &job->setup, &found, job->document_lang, &workbooks) &&
            zip_write(cx, input.name, &workbooks, &bytes))
            job_answer_file(job, MEDIA_BYTES, bytes, &input, "-requests.zip");
        return;
    }
    EACH(PartSupplier *const, supplier, found.suppliers.all)
        if (text_equal((*supplier)->file, file)) {
            if (app_request(cx, &job->setup, &found, *supplier, job->document_lang, &bytes))
                job_answer_file(job, MEDIA_WORKBOOK, bytes, &(InputFile){.name = file}, ".xlsx");
            return;
        }
    FAIL(cx, (Place){0}, "reply-supplier-unknown", plain(file));
}

/* False where it could not begin. */
static bool import_replies(WebJob *job, InputFile *into, RepliesResult *result)
{
    Context *cx = &job->cx;
    if (!job_inventory(job, into))
        return false;
    into->model = NULL;
    RepliesRequest request = {.into = into,
                              .output = job_successor_name(job, into, "replies", NULL),
                              .format = FORMAT_WORKBOOK,
                              .lang = job->document_lang,
                              .lang_given = job->lang_given};
    EACH(const FormField, field, job->fields) {
        const char *name = path_name(text_printable(cx->arena, field->file_name));
        if (text_equal(field->key, "reply"))
            PUSH(cx->arena, request.replies, (Member){*name ? name : field->key, field->value});
    }
    if (!request.replies.count) {
        FAIL(cx, (Place){0}, "field-missing", plain("reply"));
        return false;
    }
    app_import_replies(cx, &job->setup, &request, result);
    return true;
}

void api_replies(WebJob *job)
{
    InputFile into;
    RepliesResult result;
    if (import_replies(job, &into, &result))
        job_answer_json(job, replies_account_json(&job->cx, &result, job->message_lang), result.status);
}

void api_replies_workbook(WebJob *job)
{
    InputFile into;
    RepliesResult result;
    if (import_replies(job, &into, &result))
        job_answer_merged(job, result.status, result.merged, &result.about_merged, &into, "replies");
}
