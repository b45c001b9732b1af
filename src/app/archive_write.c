#include "app/admit.h"
#include "app/archive.h"
#include "app/setup.h"
#include "base/file.h"
#include "trust/archive/evidence.h"
#include "trust/archive/facts.h"

#include <stdlib.h>

const char *app_archive_path(Context *cx, const char *given, const char *output)
{
    const char *data = getenv("XDG_DATA_HOME"), *home = getenv("HOME");
    data = data && data[0] == '/' ? data : home && *home ? path_join(cx->arena, home, ".local/share") : NULL;
    const char *path = given ? given : data ? path_join(cx->arena, data, "cfpress/archive.db") : NULL;
    if (!path)
        FAIL(cx, (Place){0}, "option-needed", plain("--db"), word_in(cx, "usage", "archive list"));
    else if (output && file_same(output, path))
        context_fail(cx, (Place){path, 0}, "output-is-input");
    return cx->errors ? NULL : path;
}

Store *app_archive_open(Context *cx, const char *archive, StoreAccess access)
{
    Store *store = cx->errors ? NULL : store_open(cx, archive, access);
    if (store && access != STORE_READ)
        facts_index_old_files(store, "1", (Strings){0});
    return store;
}

Filter app_archive_dated(Context *cx, Filter filter)
{
    Date today;
    if (!filter.today && app_today(cx, &today))
        filter.today = date_phrase(cx->arena, today).in[LANG_EN];
    return filter;
}

bool app_archive_reason_counts(Arena *arena, const char *reason)
{
    return reason && text_is_utf8(bytes_of(reason)) && *text_trim(arena, reason, strlen(reason));
}

static size_t keep_evidence(Arena *arena, Store *store, const char *sha256, Bundle evidence)
{
    const Records stored =
        evidence.count ? archive_find(store, arena, &(Filter){.sha256 = sha256, .every_copy = true}) : (Records){0};
    size_t added = 0;
    EACH(const Member, file, evidence)
        added += stored.count && evidence_add(store, arena, stored.items, file);
    return added;
}

Status app_archive_add(Context *cx, const InputFile *pdf, const ArchiveAddRequest *request,
                       ArchiveAddResult *result)
{
    const Place place = {pdf->name, 0};
    if (!input_require_pdf(cx, pdf))
        return STATUS_BAD_INPUT;
    const Verification v =
        verify_pdf(cx, pdf->name, pdf->bytes, request->trust, verify_cache_new(cx->arena, request->fonts));
    if (admit_pdf(cx, place, &v, PDF_TO_ARCHIVE) && !manifest_text(&v.attachments, "number"))
        context_fail(cx, place, "archive-needs-number");
    if (cx->errors)
        return STATUS_FAILS;
    result->record = record_of(cx->arena, pdf->bytes, &v.attachments, v.signers);
    record_set_review(cx->arena, &result->record, v.review);
    Store *store = app_archive_open(cx, request->archive, STORE_CREATE);
    if (!store)
        return STATUS_BAD_INPUT;
    result->entered = archive_add(cx, store, place, result->record, pdf->bytes, request->reason);
    if (result->entered != ENTERED_NOT)
        result->evidence_added =
            keep_evidence(cx->arena, store, result->record.values[FIELD_SHA256], request->evidence);
    if (result->entered == ENTERED_NOT || !store_commit(store))
        return store_failed(store) ? STATUS_BAD_INPUT : STATUS_FAILS;
    return STATUS_DONE;
}

/* A suspension passes to a statement's successor, which may have another number. The old number still ends it. */
static Records with_successors(Context *cx, Store *store, Records named, Filter filter)
{
    EACH(const Record, one, named)
        if (!record_is_statement(one) || standing_own(one) != STANDING_SUPERSEDED)
            return named;
    filter.number = named.items[0].values[FIELD_NUMBER];
    filter.kind = named.items[0].values[FIELD_KIND];
    return app_archive_numbered(cx, store, &filter);
}

bool app_archive_mark(Context *cx, const char *archive, const Filter *filter, Marking marking, Reason reason)
{
    Store *store = app_archive_open(cx, archive, STORE_WRITE);
    Filter all = *filter;
    all.every_copy = true;
    Records found = app_archive_numbered(cx, store, &all);
    if (found.count && marking == MARK_RESTORE)
        found = with_successors(cx, store, found, all);
    if (!cx->errors && !archive_mark(store, cx->arena, found, marking, reason) && !cx->errors)
        FAIL(cx, (Place){0}, marking == MARK_RESTORE ? "nothing-suspended" : "nothing-stands",
             plain(filter->number));
    return !cx->errors && store_commit(store);
}
