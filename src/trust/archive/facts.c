#include "trust/archive/facts.h"

#include "trust/verify/figures.h"

void facts_put(Store *store, Arena *arena, const Record *record)
{
    const char *const *values = record->values;
    QUERY(store, arena, "INSERT OR REPLACE INTO facts VALUES (?, ?, ?, ?, ?, ?, ?, ?)", values[FIELD_ID],
          values[FIELD_INVENTORY], values[FIELD_CONCLUSION], values[FIELD_VALID_UNTIL],
          values[FIELD_STATEMENT_NUMBER], values[FIELD_REVIEW_DATE], values[FIELD_SURVEILLANCE_DUE],
          values[FIELD_PREVIOUS]);
}

bool facts_read_review(const Context *cx, const Attachments *attachments, Record *record)
{
    if (!bundle_find(&attachments->files, ATTACHED_RECORD))
        return true;
    Recomputed study;
    figures_check(cx, attachments, NULL, &study);
    record_set_review(cx->arena, record, study.options.review);
    return study.options.review != NULL;
}

/* A damaged file must not keep an archive from migrating. It gets no facts, and the audit names it. */
static void index_file(Store *store, const char *id)
{
    const Context cx = {.arena = arena_new(), .catalogue = store_catalogue(store)};
    const Bytes bytes = store_file(store, cx.arena, id);
    PdfReader *file = reader_open(cx.arena, bytes);
    if (file) {
        const Attachments attachments = attachments_open(cx.arena, "", reader_attachments(file));
        Record record = record_of(cx.arena, bytes, &attachments, (Signatures){0});
        record.values[FIELD_ID] = id;
        facts_read_review(&cx, &attachments, &record);
        facts_put(store, cx.arena, &record);
    }
    arena_free(cx.arena);
}

/* Version 2 has all facts but those of a review. Its files name their attachments in plain bytes, so those without
 * a review need not be opened. */
void facts_index_old_files(Store *store, const char *condition, Strings parameters)
{
    if (store_version_found(store) == STORE_VERSION)
        return;
    Arena *arena = arena_new();
    const char *sql = text_format(
        arena,
        "SELECT id FROM documents d LEFT JOIN facts ON document = id WHERE review_date IS NULL AND (%s) AND (document IS NULL"
        " OR EXISTS (SELECT 1 FROM files f WHERE f.id = d.id AND instr(bytes, CAST('(review.' AS BLOB)))) ORDER BY id",
        condition);
    const Rows ids = store_rows(store, arena, sql, parameters.items, parameters.count);
    EACH(const Strings, id, ids)
        index_file(store, id->items[0]);
    arena_free(arena);
}
