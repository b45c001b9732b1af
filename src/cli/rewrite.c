#include "cli/rewrite.h"

#include "app/output.h"
#include "app/translate.h"
#include "cli/session.h"

static bool begin(Session *session, const char *command, RewriteRequest *request, InputFile *input)
{
    const Options *options = &session->options;
    *request = (RewriteRequest){.lang = options->document_lang, .lang_given = options->lang_given};
    return session_has_output(session, command) &&
           app_inventory_format(&session->cx, options->output, &request->format) && session_open(session) &&
           input_read(&session->cx, options->operands.items[0], input);
}

static bool write_output(Session *session, Bytes bytes)
{
    const Options *options = &session->options;
    return output_check_inventory(&session->cx, options->output, bytes, options->force) &&
           output_write(&session->cx, &(Output){.path = options->output}, bytes);
}

static void print_account(Session *session, const Phrase *lines, size_t count)
{
    print_diagnostics(session, &session->cx);
    for (size_t i = 0; i < count && !session->options.quiet; i++)
        print_line(session, &session->cx, TO_OUT, lines[i]);
    print_wrote(session, &session->cx, session->options.output);
}

Status command_translate(Session *session)
{
    Context *cx = &session->cx;
    const Options *options = &session->options;
    InputFile input, earlier;
    TranslateRequest request = {.earlier = options->from ? &earlier : NULL};
    TranslateResult result;
    const bool written = begin(session, "translate", &request.output, &input) &&
                         (!options->from || input_read(cx, options->from, &earlier)) &&
                         app_translate(cx, session_setup(session), &input, &request, &result) &&
                         write_output(session, result.bytes);
    if (options->json) {
        print_json(app_translate_json(cx, written ? &result : NULL, options->message_lang));
    } else if (written) {
        const Phrases account = app_translate_account(cx, &result);
        print_account(session, account.items, account.count);
    }
    return written ? STATUS_DONE : STATUS_BAD_INPUT;
}

Status command_confirm_factors(Session *session)
{
    Context *cx = &session->cx;
    InputFile input;
    RewriteRequest request;
    Bytes bytes;
    size_t confirmed = 0;
    if (!begin(session, "confirm-factors", &request, &input) ||
        !app_confirm_factors(cx, session_setup(session), &input, &request, &bytes, &confirmed) ||
        !write_output(session, bytes))
        return STATUS_BAD_INPUT;
    print_account(session, PHRASES(SAY(cx, "factors-confirmed", count_phrase(cx->arena, confirmed))));
    return STATUS_DONE;
}
