/* `renew`: the next period's inventory. */
#include "app/renew.h"
#include "app/output.h"
#include "cli/session.h"

/* The last period's file is the evidence for its report, so a new period never takes its place. */
static bool renew(Session *session, RenewResult *result)
{
    Context *cx = &session->cx;
    const Options *options = &session->options;
    RenewRequest request = {.number = options->number,
                            .from = options->from,
                            .to = date_phrase(cx->arena, options->to).in[LANG_EN],
                            .confirm = options->confirm,
                            .lang = options->document_lang,
                            .lang_given = options->lang_given};
    InputFile input;
    return session_has_output(session, "renew") && app_inventory_format(cx, options->output, &request.format) &&
           (!request.number || output_check_no_input(cx, options->output, options->operands)) &&
           session_open(session) && input_read(cx, options->operands.items[0], &input) &&
           app_renew(cx, session_setup(session), &input, &request, result) &&
           output_check_inventory(cx, options->output, result->bytes, options->force) &&
           output_write(cx, &(Output){.path = options->output}, result->bytes);
}

Status command_renew(Session *session)
{
    Context *cx = &session->cx;
    const Options *options = &session->options;
    RenewResult result;
    const bool written = renew(session, &result);
    if (options->json) {
        print_json(app_renew_json(cx, written ? &result : NULL, options->message_lang));
    } else if (written) {
        print_diagnostics(session, cx);
        const Phrases account = options->quiet ? (Phrases){0} : app_renew_account(cx, &result);
        EACH(const Phrase, line, account)
            print_line(session, cx, TO_OUT, *line);
        print_wrote(session, cx, options->output);
    }
    return written ? STATUS_DONE : STATUS_BAD_INPUT;
}
