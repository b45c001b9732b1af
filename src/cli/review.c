/* `review`: the record for a reviewer to fill in. */
#include "app/review.h"
#include "app/output.h"
#include "cli/session.h"

Status command_review(Session *session)
{
    Context *cx = &session->cx;
    const Options *options = &session->options;
    if (!session_has_output(session, "review") || !output_check_no_input(cx, options->output, options->operands) ||
        !session_open(session))
        return STATUS_BAD_INPUT;
    InputFile input, earlier;
    const ReviewRequest request = {.from = options->from ? &earlier : NULL,
                                   .as_workbook = app_review_is_workbook(cx, options->output),
                                   .lang = options->document_lang};
    if (cx->errors || !input_read(cx, options->operands.items[0], &input) ||
        (options->from && !input_read(cx, options->from, &earlier)))
        return STATUS_BAD_INPUT;
    input.model = options->model;
    ReviewResult result;
    if (!app_review(cx, session_setup(session), &input, &request, &result) ||
        !app_review_write(cx, options->output, result.bytes, options->from, options->force))
        return STATUS_BAD_INPUT;
    print_diagnostics(session, cx);
    print_wrote(session, cx, options->output);
    if (options->json)
        print_json(app_review_json(&result));
    else if (!options->quiet)
        print_line(session, cx, TO_ERR,
                   SAY(cx, options->from ? "review-carried" : "review-points",
                       count_phrase(cx->arena, result.points - result.carried),
                       count_phrase(cx->arena, result.carried), count_phrase(cx->arena, result.reopened)));
    return STATUS_DONE;
}
