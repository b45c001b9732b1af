#include "trust/archive/facts.h"

void facts_put(Store *store, Arena *arena, const Record *record)
{
    const char *const *values = record->values;
    QUERY(store, arena, "INSERT INTO facts VALUES (?, ?, ?, ?)", values[FIELD_ID], values[FIELD_INVENTORY],
          values[FIELD_CONCLUSION], values[FIELD_VALID_UNTIL]);
}

/* A damaged file must not keep an archive from migrating. It gets no facts, and the audit names it. */
static void index_file(Store *store, const char *id)
{
    Arena *arena = arena_new();
    const Bytes bytes = store_file(store, arena, id);
    PdfReader *file = reader_open(arena, bytes);
    if (file) {
        const Attachments attachments = attachments_open(arena, "", reader_attachments(file));
        Record record = record_of(arena, bytes, &attachments, (Signatures){0});
        record.values[FIELD_ID] = id;
        facts_put(store, arena, &record);
    }
    arena_free(arena);
}

void facts_index_old_files(Store *store)
{
    if (!store_was_version_1(store))
        return;
    Arena *arena = arena_new();
    const Rows ids = QUERY(
        store, arena, "SELECT id FROM documents WHERE id NOT IN (SELECT document FROM facts) ORDER BY id", NULL);
    EACH(const Strings, id, ids)
        index_file(store, id->items[0]);
    arena_free(arena);
}
