/* `report`, `declare`, `statement` and `review-report`: one way of working, four kinds of document. */
#include "app/family.h"
#include "app/output.h"
#include "app/publish.h"
#include "app/suppliers.h"
#include "base/file.h"
#include "cli/batch.h"
#include "cli/session.h"
#include "cli/sign_options.h"

typedef struct {
    Batch batch;
    Publisher publisher;
    const Output *outputs;
} Publishing;

static Status publish_one(const Session *session, Context *cx, const void *data, size_t index, Buffer *result)
{
    (void)result;
    const Publishing *publishing = data;
    const Output *output = &publishing->outputs[index];
    const char *record = session->options.review;
    InputFile input;
    if ((record && !output_check_no_input(cx, output->path, (Strings){&record, 1, 1})) ||
        !output_check_document(cx, output, session->options.force) ||
        !app_study_input(cx, &publishing->batch.inputs, index, &input))
        return STATUS_BAD_INPUT;
    Published published;
    const Status status = app_publish(cx, &publishing->publisher, &input, &published);
    if (status == STATUS_BAD_INPUT || !app_output_spares_suppliers(cx, published.assessment, output->path) ||
        !output_write(cx, output, published.bytes))
        return STATUS_BAD_INPUT;
    print_diagnostics(session, cx);
    if (!kind_traits(publishing->publisher.render.kind)->by_body ||
        status == STATUS_FAILS) /* the body has them in its record */
        print_findings(session, cx, TO_ERR, published.assessment, SEVERITY_WARNING);
    if (status == STATUS_FAILS)
        print_line(
            session, cx, TO_ERR,
            SAY(cx, publishing->publisher.signer ? "wrote-draft-unsigned" : "wrote-draft", plain(output->path)));
    else
        print_wrote(session, cx, output->path);
    return status;
}

static bool asks_for_docx(Arena *arena, const Options *options)
{
    const char *output = options->output;
    return options->docx || (output && text_ends(text_lower(arena, output), ".docx") && !file_is_folder(output));
}

static Status publish(Session *session, DocumentKind kind, const char *command)
{
    Context *cx = &session->cx;
    RenderRequest request = session_render_request(session, kind);
    if (asks_for_docx(cx->arena, &session->options) && request.format == WRITE_PDF)
        request.format = WRITE_DOCX;
    else if (session->options.docx)
        context_fail(cx, (Place){0}, "markdown-and-docx");
    InputFile record;
    if (session->options.review && input_read(cx, session->options.review, &record))
        request.review = &record;
    Publishing publishing = {.batch = {.job = publish_one, .data = &publishing}};
    const bool signs = sign_options_given(&session->options);
    const SignRequest signing = signs ? sign_options_read(session, command) : (SignRequest){0};
    if (cx->errors || !session_open(session) || !batch_find_inputs(session, FILES_INVENTORIES, &publishing.batch) ||
        !app_publisher(cx, session_setup(session), &request, &publishing.publisher))
        return STATUS_BAD_INPUT;
    publishing.outputs = outputs_name(cx, &publishing.batch.inputs, session->options.output,
                                      app_publish_ending(cx->arena, &publishing.publisher));
    if (!publishing.outputs || (signs && !app_publisher_sign(cx, &publishing.publisher, signing)))
        return STATUS_BAD_INPUT;
    publishing.batch.alone = signs && publishing.publisher.signer->one_process;
    print_diagnostics(session, cx);
    return batch_run(session, &publishing.batch);
}

Status command_report(Session *session)
{
    return publish(session, DOCUMENT_REPORT, "report");
}

Status command_declare(Session *session)
{
    return publish(session, DOCUMENT_DECLARATION, "declare");
}

Status command_statement(Session *session)
{
    return publish(session, DOCUMENT_STATEMENT, "statement");
}

Status command_review_report(Session *session)
{
    return publish(session, DOCUMENT_REVIEW_REPORT, "review-report");
}
