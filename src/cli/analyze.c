#include "app/analyze.h"
#include "app/calc.h"
#include "app/family.h"
#include "cli/batch.h"
#include "cli/session.h"
#include "exchange/messages/json.h"

typedef struct {
    Batch batch;
    json_t *models;
} Analysing;

static Status analyze_one(const Session *session, Context *cx, const void *data, size_t index, Buffer *result)
{
    const Options *options = &session->options;
    const Batch *batch = &((const Analysing *)data)->batch;
    const Assessment *assessment = batch_study(session, cx, batch, index);
    if (!assessment)
        return STATUS_BAD_INPUT;
    print_diagnostics(session, cx);
    print_findings(session, cx, TO_ERR, assessment, SEVERITY_WARNING);
    const char *text =
        options->json
            ? json_text(cx->arena, app_analyze_json(cx, assessment, options->sampling, options->message_lang))
            : app_analyze_text(cx, session_setup(session), assessment, options->sampling, options->message_lang);
    if (!text)
        return STATUS_BAD_INPUT;
    if (batch->inputs.several && options->json)
        buffer_add(result, text);
    else if (batch->inputs.several)
        fprintf(session->streams[TO_OUT], "%s== %s ==\n\n%s", index ? "\n" : "",
                text_printable(cx->arena, app_study_name(cx->arena, &batch->inputs, index)), text);
    else
        print_text(text);
    return STATUS_DONE;
}

static void collect(void *data, size_t index, Status status, const char *result)
{
    Analysing *analysing = data;
    app_calc_add_row(analysing->models, analysing->batch.inputs.paths.items[index], status, result);
    app_name_model(&analysing->batch.inputs, index, analysing->models, json_array_size(analysing->models) - 1);
}

Status command_analyze(Session *session)
{
    Analysing analysing = {.batch = {.job = analyze_one, .data = &analysing}};
    if (!session_open(session) || !batch_find_inputs(session, FILES_INVENTORIES, &analysing.batch))
        return STATUS_BAD_INPUT;
    if (!analysing.batch.inputs.several || !session->options.json)
        return batch_run(session, &analysing.batch);
    analysing.models = json_array();
    analysing.batch.collect = collect;
    const Status status = batch_run(session, &analysing.batch);
    print_json(json_pack("{si so}", "version", 1, "models", analysing.models));
    return status;
}
