#include "trust/archive/evidence.h"

#include "base/digest.h"
#include "trust/archive/register.h"

bool evidence_add(Store *store, Arena *arena, const Record *document, const Member *file)
{
    const char *id = document->values[FIELD_ID], *hash = digest_hex(arena, digest_sha256(file->bytes));
    if (QUERY(store, arena,
              "SELECT 1 FROM events WHERE document = ? AND action = 'evidence' AND reason = ? AND record = ?", id,
              file->name, hash)
            .count)
        return false;
    store_put_evidence(store, hash, file->bytes);
    archive_add_event(store, arena, "evidence", id, file->name, hash);
    return true;
}

EvidenceEntries evidence_of(Store *store, Arena *arena, const char *document)
{
    const Rows rows =
        QUERY(store, arena,
              text_format(
                  arena, "SELECT document, reason, record FROM events WHERE %s AND action = 'evidence' ORDER BY id",
                  document ? "document = ?" : "1"),
              document);
    EvidenceEntries entries = {0};
    EACH(const Strings, row, rows)
        PUSH(arena, entries, (EvidenceEntry){row->items[0], row->items[1], row->items[2]});
    return entries;
}

bool evidence_bytes(Store *store, Arena *arena, const EvidenceEntry *entry, Bytes *bytes)
{
    *bytes = store_evidence(store, arena, entry->sha256);
    return text_equal(digest_hex(arena, digest_sha256(*bytes)), entry->sha256);
}
