/* `request`, and `import DIR --into FILE`, which reads the replies. */
#include "app/output.h"
#include "app/replies.h"
#include "cli/convert.h"
#include "cli/session.h"
#include "present/replies_account.h"

static bool write_requests(Session *session, StudySuppliers *found)
{
    Context *cx = &session->cx;
    const Options *options = &session->options;
    InputFile input;
    Bundle workbooks;
    if (!session_has_output(session, "request") || !session_open(session) ||
        !input_read(cx, options->operands.items[0], &input))
        return false;
    input.model = options->model;
    return app_suppliers(cx, session_setup(session), &input, found) &&
           app_requests(cx, session_setup(session), found, options->document_lang, &workbooks) &&
           app_requests_write(cx, &workbooks, options->output, input.name, options->force);
}

Status command_request(Session *session)
{
    Context *cx = &session->cx;
    const Options *options = &session->options;
    StudySuppliers found;
    const bool written = write_requests(session, &found);
    if (options->json) {
        print_json(app_suppliers_json(cx, written ? &found : NULL, options->message_lang));
    } else if (written && !options->quiet) {
        print_diagnostics(session, cx);
        print_text(app_suppliers_text(cx, &found, options->message_lang));
        print_line(session, cx, TO_ERR,
                   SAY(cx, "requests-written", count_phrase(cx->arena, found.suppliers.all.count),
                       plain(options->output)));
    }
    return written ? STATUS_DONE : STATUS_BAD_INPUT;
}

static void print_account(Session *session, const char *output, RepliesResult *result)
{
    Context *cx = &session->cx;
    const Phrases account = session->options.quiet ? (Phrases){0} : replies_account(cx, result);
    print_diagnostics(session, cx);
    print_diagnostics(session, &result->about_merged);
    EACH(const Phrase, line, account)
        print_line(session, cx, TO_OUT, *line);
    if (result->status != STATUS_BAD_INPUT)
        print_wrote(session, cx, output);
    else
        print_line(session, cx, TO_ERR, word(cx, "replies-refused"));
}

Status import_replies(Session *session, const char *folder)
{
    Context *cx = &session->cx;
    const Options *options = &session->options;
    if (!options->into)
        FAIL(cx, (Place){0}, "option-needed", plain("--into"), word_in(cx, "usage", "import"));
    if (options->maps.count || options->sheet || options->accept || options->picks.count || options->choices ||
        options->drop_missing || options->drops.count || options->keeps.count || options->further || options->model)
        context_fail(cx, (Place){0}, "replies-bill-options");
    InputFile into;
    RepliesRequest request = {.into = &into, .lang = options->document_lang, .lang_given = options->lang_given};
    bool force = options->force;
    if (cx->errors || !input_read(cx, options->into, &into) ||
        !app_replies_output(cx, options->output, &force, &request) ||
        !app_read_replies(cx, folder, &request, &request.replies))
        return STATUS_BAD_INPUT;
    RepliesResult result;
    app_import_replies(cx, session_setup(session), &request, &result);
    if (result.status != STATUS_BAD_INPUT && !(output_check_inventory(cx, request.output, result.merged, force) &&
                                               output_write(cx, &(Output){.path = request.output}, result.merged)))
        result.status = STATUS_BAD_INPUT;
    if (options->json)
        print_json(replies_account_json(cx, &result, options->message_lang));
    else
        print_account(session, request.output, &result);
    return result.status;
}
