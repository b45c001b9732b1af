#include "app/output.h"
#include "cli/archive.h"

static Status get_evidence(Session *session, const Filter *filter)
{
    Context *cx = &session->cx;
    const Options *options = &session->options;
    size_t count = 0;
    const Status status =
        app_archive_get_evidence(cx, archive_path(session), filter, options->revision, options->output, &count);
    if (status == STATUS_DONE)
        print_line(session, cx, TO_ERR,
                   SAY(cx, "evidence-written", count_phrase(cx->arena, count), plain(options->output)));
    return status;
}

Status command_archive_get(Session *session)
{
    Context *cx = &session->cx;
    const Options *options = &session->options;
    const Filter filter = archive_filter(session, options->operands.items[0]);
    if (!session_has_output(session, "archive get"))
        return STATUS_BAD_INPUT;
    if (options->evidence.count)
        return get_evidence(session, &filter);
    Member pdf;
    const Status status = app_archive_get(cx, archive_path(session), &filter, options->revision, &pdf);
    if (status != STATUS_DONE)
        return status;
    const bool written = output_check_archived_copy(cx, options->output, pdf.bytes, options->force) &&
                         output_write(cx, &(Output){.path = options->output}, pdf.bytes);
    return written ? STATUS_DONE : STATUS_BAD_INPUT;
}

Status command_archive_export(Session *session)
{
    if (!session_has_output(session, "archive export"))
        return STATUS_BAD_INPUT;
    return app_archive_export(&session->cx, archive_path(session), session->options.output);
}

Status command_archive_backup(Session *session)
{
    const bool written = session_has_output(session, "archive backup") &&
                         app_archive_backup(&session->cx, archive_path(session), session->options.output);
    return written ? STATUS_DONE : STATUS_BAD_INPUT;
}
