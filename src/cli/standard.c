#include "app/standards.h"
#include "cli/cli.h"

Status command_standard(Session *session)
{
    Context *cx = &session->cx;
    const Options *options = &session->options;
    if (!options->new_name)
        FAIL(cx, (Place){0}, "option-needed", plain("--as"), word(cx, "usage.standard"));
    if (!session_has_output(session, "standard") || cx->errors ||
        !app_copy_standard(cx, options->operands.items[0], options->new_name, options->output, options->force))
        return STATUS_BAD_INPUT;
    print_wrote(session, cx, options->output);
    return STATUS_DONE;
}
