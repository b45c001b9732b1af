#include "app/verify.h"
#include "cli/archive.h"

const char *archive_path(Session *session)
{
    return app_archive_path(&session->cx, session->options.db, session->options.output);
}

Filter archive_filter(Session *session, const char *number)
{
    Context *cx = &session->cx;
    const Options *o = &session->options;
    Date from = {0};
    if (o->from && !date_parse(cx->arena, o->from, &from))
        FAIL(cx, (Place){0}, "option-not-date", plain(o->from));
    const Filter filter = {.number = number,
                           .kind = o->kind,
                           .status = o->status,
                           .standard = o->standard,
                           .producer = o->producer,
                           .model = o->model,
                           .lang = number && o->lang_given ? lang_code(o->document_lang) : NULL,
                           .from = date_phrase(cx->arena, from).in[LANG_EN],
                           .today = date_phrase(cx->arena, o->at).in[LANG_EN],
                           .to = date_phrase(cx->arena, o->to).in[LANG_EN]};
    app_archive_check_filter(cx, &filter);
    return filter;
}

static bool has_reason(Session *session, const char *command)
{
    Context *cx = &session->cx;
    const bool given = app_archive_reason_counts(cx->arena, session->options.reason);
    if (!given)
        FAIL(cx, (Place){0}, "option-needed", plain("--reason"), word_in(cx, "usage", command));
    return given;
}

static Status add_one(const Session *session, Context *cx, const char *path, const ArchiveAddRequest *request)
{
    static const char *const DONE[] = {NULL, "before", "new", "signatures", "revision"};
    InputFile pdf;
    ArchiveAddResult added;
    const Status status =
        input_read(cx, path, &pdf) ? app_archive_add(cx, &pdf, request, &added) : STATUS_BAD_INPUT;
    if (status == STATUS_DONE && !session->options.quiet)
        print_line(session, cx, TO_OUT,
                   SAY(cx, text_format(cx->arena, "entered.%s", DONE[added.entered]), plain(path),
                       plain(added.record.values[FIELD_NUMBER]),
                       word_in(cx, "trust", added.record.values[FIELD_TRUST])));
    if (status == STATUS_DONE && request->evidence.count && !session->options.quiet)
        print_line(session, cx, TO_OUT,
                   SAY(cx, "evidence-kept", count_phrase(cx->arena, added.evidence_added),
                       count_phrase(cx->arena, request->evidence.count - added.evidence_added)));
    fflush(stdout);
    return status;
}

Status command_archive_add(Session *session)
{
    const Options *options = &session->options;
    const Reason reason = {options->reason, options->public_reason};
    ArchiveAddRequest request = {.trust = app_trust(&session->cx, options->trust, options->at),
                                 .fonts = options->fonts,
                                 .reason = options->supersede ? &reason : NULL};
    request.evidence = app_archive_read_evidence(&session->cx, options->evidence);
    request.trust.lists = trust_read_lists(&session->cx, options->crls);
    if (session->cx.errors || (options->supersede && !has_reason(session, "archive add")))
        return STATUS_BAD_INPUT;
    request.archive = archive_path(session);
    if (!request.archive)
        return STATUS_BAD_INPUT;
    Status status = STATUS_DONE;
    EACH(const char *, path, options->operands) {
        Context cx = {.arena = arena_new(), .catalogue = session->catalogue};
        status = status_worse(status, add_one(session, &cx, *path, &request));
        print_diagnostics(session, &cx);
        arena_free(cx.arena);
    }
    return status;
}

/* `done` is the catalogue's key for what it then says. */
static Status mark(Session *session, Marking marking, const char *command, const char *done)
{
    Context *cx = &session->cx;
    const Options *options = &session->options;
    const Filter filter = archive_filter(session, options->operands.items[0]);
    if (!has_reason(session, command) || !app_archive_mark(cx, archive_path(session), &filter, marking,
                                                           (Reason){options->reason, options->public_reason}))
        return STATUS_BAD_INPUT;
    print_line(session, cx, TO_OUT, SAY(cx, done, plain(filter.number)));
    return STATUS_DONE;
}

Status command_archive_withdraw(Session *session)
{
    return mark(session, MARK_WITHDRAW, "archive withdraw", "withdrew");
}

Status command_archive_suspend(Session *session)
{
    return mark(session, MARK_SUSPEND, "archive suspend", "suspended");
}

Status command_archive_restore(Session *session)
{
    return mark(session, MARK_RESTORE, "archive restore", "restored");
}
