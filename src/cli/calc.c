#include "cli/cli.h"
#include "report/result.h"

Status command_calc(Session *session)
{
    Context *cx = &session->cx;
    const Options *options = &session->options;
    const Assessment *assessment =
        session_open(session) ? session_assess(session, cx, options->operands.items[0], NULL) : NULL;
    if (!assessment)
        return STATUS_BAD_INPUT;
    if (options->json) {
        print_json(result_json(cx, assessment, options->message_lang));
        return STATUS_DONE;
    }
    print_diagnostics(session, cx);
    print_findings(session, cx, stderr, assessment, SEVERITY_WARNING);
    fputs((options->csv ? result_csv : result_text)(cx, assessment->ledger, options->message_lang), stdout);
    return STATUS_DONE;
}
