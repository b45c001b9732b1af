/* The user's own factor tables, in the fields `factors` and `factor-map`. */
#include "web/routes.h"

#include "app/factor_tables.h"
#include "base/path.h"

static Bundle table_files(const WebJob *job)
{
    Bundle files = {0};
    EACH(const FormField, field, job->fields) {
        const char *name = path_name(text_printable(job->cx.arena, field->file_name));
        if (text_equal(field->key, "factors"))
            PUSH(job->cx.arena, files, (Member){*name ? name : field->key, field->value});
    }
    return files;
}

bool job_take_tables(WebJob *job, const Route *route)
{
    if (route->posted && !route->is_public && route->answer != api_tables && job_has(job, "factors"))
        app_add_tables(&job->cx, &job->setup, table_files(job), job_texts(job, "factor-map"));
    return !job->cx.errors;
}

void api_tables(WebJob *job)
{
    const char *query = job_text(job, "q");
    const Strings maps = job_texts(job, "factor-map"), pieces = text_split(job->cx.arena, query ? query : "", ' ');
    Strings words = {0};
    EACH(const char *const, piece, pieces)
        if (**piece)
            PUSH(job->cx.arena, words, *piece);
    if (job->cx.errors)
        return;
    json_t *account = app_tables_account(&job->cx, &job->setup, table_files(job), maps, words, job->message_lang);
    job_answer_json(job, account, job->cx.errors ? STATUS_BAD_INPUT : STATUS_DONE);
}
