/* The routes that list a study's texts for translation. */
#include "web/routes.h"

#include "app/translate.h"

static bool translate(WebJob *job, InputFile *input, TranslateResult *result)
{
    InputFile earlier;
    const TranslateRequest request = {
        .earlier = job_has(job, "from") ? &earlier : NULL,
        .output = {FORMAT_WORKBOOK, job->document_lang, job->lang_given && !job_has(job, "for-page")}};
    if (!job_inventory(job, input) || (request.earlier && !job_file(job, "from", &earlier)))
        return false;
    input->model = NULL; /* a workbook holds the whole family */
    return app_translate(&job->cx, &job->setup, input, &request, result);
}

void api_translate(WebJob *job)
{
    InputFile input;
    TranslateResult result;
    if (translate(job, &input, &result))
        job_answer_json(job, app_translate_json(&job->cx, &result, job->message_lang), STATUS_DONE);
}

void api_translate_workbook(WebJob *job)
{
    InputFile input;
    TranslateResult result;
    if (translate(job, &input, &result))
        job_answer_successor(job, result.bytes, &input, "en", NULL);
}
