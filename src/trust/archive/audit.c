#include "trust/archive/audit.h"

#include "base/digest.h"
#include "trust/archive/evidence.h"
#include "trust/archive/facts.h"

#include <stdio.h>
#include <stdlib.h>

typedef struct {
    Context *cx;
    Store *store;
    ArchiveAudit audit;
} Auditor;

/* The texts may lie in a passing arena; the message is made in the lasting one. */
static void damaged(Auditor *a, const char *key, const char *first, const char *second, const char *third)
{
    PUSH(a->cx->arena, a->audit.damage, SAY(a->cx, key, plain(first), plain(second), plain(third)));
}

static void check_chain(Auditor *a, const char *kept_head)
{
    char hash[2 * DIGEST_BYTES + 1] = "", id[24] = "0";
    bool kept = !kept_head;
    for (bool more = true; more;) {
        Arena *arena = arena_new();
        const Rows rows = QUERY(
            a->store, arena,
            "SELECT ?2, id, time, action, document, reason, record, hash FROM events WHERE id > ?1 ORDER BY id LIMIT 1",
            id, hash);
        if ((more = rows.count > 0)) {
            const char *const *event = rows.items[0].items;
            if (strtoll(event[1], NULL, 10) - 1 != strtoll(id, NULL, 10))
                damaged(a, "events-missing", id, NULL, NULL);
            else if (!text_equal(texts_hash(arena, event, 7), event[7]))
                damaged(a, "event-changed", event[1], NULL, NULL);
            snprintf(id, sizeof id, "%s", event[1]);
            snprintf(hash, sizeof hash, "%s", event[7]);
            kept = kept || text_equal(hash, kept_head);
            a->audit.events++;
        }
        arena_free(arena);
    }
    a->audit.head = text_format(a->cx->arena, "%s", hash);
    if (QUERY(a->store, a->cx->arena, "SELECT 1 FROM head WHERE events = ? AND hash = ?", id, hash).count != 1)
        damaged(a, "events-missing", id, NULL, NULL);
    if (!kept)
        damaged(a, "head-missing", kept_head, NULL, NULL);
}

/* The last field that the archive's version indexes of this file. Version 1 could hold no statement. */
static Field last_indexed(const Auditor *a, const Record *read, bool review_is_read)
{
    const long version = store_version_found(a->store);
    if (version == STORE_VERSION)
        return review_is_read ? FIELD_PREVIOUS : FIELD_INVENTORY;
    if (record_is_statement(read))
        return FIELD_VALID_UNTIL;
    return version == 1 ? FIELD_SIGNERS : FIELD_INVENTORY;
}

static void check_document(Auditor *a, Arena *arena, const Record *row)
{
    const char *number = row->values[FIELD_NUMBER], *id = row->values[FIELD_ID];
    const char *record = texts_hash(arena, row->values, FIELD_STATUS);
    if (!QUERY(a->store, arena, "SELECT 1 FROM events WHERE document = ? AND action = 'add' AND record = ?", id,
               record)
             .count)
        damaged(a, "row-unchained", number, id, NULL);
    const Bytes bytes = store_file(a->store, arena, id);
    PdfReader *file = text_equal(digest_hex(arena, digest_sha256(bytes)), row->values[FIELD_SHA256])
                          ? reader_open(arena, bytes)
                          : NULL;
    if (!file) {
        damaged(a, "archived-file-changed", number, id, NULL);
        return;
    }
    if (file->revisions->fault) { /* an earlier release may have let it in */
        damaged(a, "archived-file-ambiguous", number, id, NULL);
        return;
    }
    const Context own = {.arena = arena, .catalogue = a->cx->catalogue};
    const Signatures signers = signatures_list(&own, file);
    const Attachments attachments = attachments_open(arena, "", reader_attachments(file));
    Record read = record_of(arena, bytes, &attachments, signers);
    const Field last = last_indexed(a, &read, facts_read_review(&own, &attachments, &read));
    for (Field field = FIELD_NUMBER; field <= last; field++)
        if (!records_share(&read, row, field))
            damaged(a, "field-changed", read.values[FIELD_NUMBER], id, field_name(field));
}

static void check_documents(Auditor *a)
{
    char id[24] = "-9223372036854775808";
    for (bool more = true; more;) {
        Arena *arena = arena_new();
        const Rows next = QUERY(a->store, arena, "SELECT id FROM documents WHERE id > ? ORDER BY id LIMIT 1", id);
        Record found;
        if ((more = next.count && archive_indexed(a->store, arena, next.items[0].items[0], &found))) {
            snprintf(id, sizeof id, "%s", found.values[FIELD_ID]);
            check_document(a, arena, &found);
            a->audit.documents++;
        }
        arena_free(arena);
    }
    const Rows lost =
        QUERY(a->store, a->cx->arena,
              "SELECT DISTINCT document FROM events WHERE document NOT IN (SELECT id FROM documents)", NULL);
    EACH(const Strings, row, lost)
        damaged(a, "row-missing", row->items[0], NULL, NULL);
}

static void check_evidence(Auditor *a)
{
    const EvidenceEntries entries = evidence_of(a->store, a->cx->arena, NULL);
    EACH(const EvidenceEntry, entry, entries) {
        Arena *arena = arena_new();
        Bytes bytes;
        if (!evidence_bytes(a->store, arena, entry, &bytes))
            damaged(a, "evidence-changed", text_printable(arena, entry->name), entry->document, NULL);
        arena_free(arena);
    }
}

ArchiveAudit archive_audit(Context *cx, Store *store, const char *kept_head)
{
    Auditor a = {.cx = cx, .store = store};
    const Rows faults = QUERY(store, cx->arena, "PRAGMA integrity_check", NULL);
    EACH(const Strings, fault, faults)
        if (!text_equal(fault->items[0], "ok"))
            damaged(&a, "database-damaged", fault->items[0], NULL, NULL);
    store_begin(store);
    check_chain(&a, kept_head);
    store_commit(store); /* no stored file ever changes, so writers need not wait while each is read */
    check_documents(&a);
    check_evidence(&a);
    return a.audit;
}
