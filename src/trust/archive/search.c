#include "trust/archive/search.h"

#include "base/digest.h"
#include "base/text_json.h"
#include "exchange/results/result.h"

#include <stdlib.h>
#include <string.h>

#define LAST_END                                                                                                   \
    "FROM events e WHERE e.document = d.id AND action IN ('supersede', 'withdraw') ORDER BY e.id DESC LIMIT 1"

/* A shorter word, such as a year, would begin some hash by chance. */
enum { LEAST_HASH_DIGITS = 6 };

const char *archive_hash_in(Arena *arena, const char *word)
{
    static const char LABEL[] = "SHA-256";
    if (!word)
        return NULL;
    const char *labelled = strstr(word, LABEL),
               *hash = text_key_lower(arena, text_printable(arena, labelled ? labelled + strlen(LABEL) : word));
    return strlen(hash) >= LEAST_HASH_DIGITS && !hash[strspn(hash, "0123456789abcdef")] ? hash : NULL;
}

Records archive_find(Store *store, Arena *arena, const Filter *filter)
{
    const char *const tests[][2] = {
        {"id = ?", filter->id},
        {"sha256 = ?", filter->sha256},
        {"number = ?", filter->number},
        {"kind = ?", filter->kind},
        {"lang = ?", filter->lang},
        {"standard = ?", filter->standard},
        {"status = ?", filter->status},
        {"date >= ?", filter->from},
        {"date <= ?", filter->to},
        {"instr(fold(producer), fold(?))", filter->producer},
        {"instr(fold(model), fold(?))", filter->model},
        {"(instr(fold(number || '|' || product || '|' || model || '|' || producer || '|' || signers), fold(?))"
         " OR instr(sha256, ?2) = 1 OR instr(inventory_sha256, ?2) = 1)",
         filter->word},
    };
    Buffer sql = {.arena = arena};
    buffer_add(&sql, "SELECT ");
    for (Field field = 0; field < FIELD_STATUS; field++)
        buffer_format(&sql, "%s, ", field_name(field));
    buffer_add(
        &sql,
        "CASE (SELECT action " LAST_END ") WHEN 'withdraw' THEN 'withdrawn' WHEN 'supersede' THEN 'superseded' "
        " ELSE CASE WHEN valid_until <> '' AND valid_until < ?1 THEN 'expired' ELSE 'stands' END END AS status,"
        " (SELECT reason " LAST_END "), inventory_sha256, conclusion, valid_until"
        " FROM documents d LEFT JOIN facts ON facts.document = d.id WHERE ");
    /* A copy that has been signed further is still found by its own hash. */
    buffer_format(&sql, "(instr(sha256, ?2) = 1 OR %s)",
                  filter->every_copy
                      ? "1"
                      : "NOT EXISTS (SELECT 1 FROM events WHERE document = d.id AND action = 'countersign')");
    Strings parameters = {0};
    PUSH(arena, parameters, filter->today);
    PUSH(arena, parameters, archive_hash_in(arena, filter->word));
    for (size_t i = 0; i < COUNT_OF(tests); i++)
        if (tests[i][1]) {
            buffer_format(&sql, " AND %s", tests[i][0]);
            PUSH(arena, parameters, tests[i][1]);
        }
    buffer_add(&sql, " ORDER BY id");
    const Rows rows = store_rows(store, arena, buffer_text(&sql), parameters.items, parameters.count);
    Records records = {0};
    EACH(const Strings, row, rows) {
        Record record;
        memcpy(record.values, row->items, sizeof record.values);
        PUSH(arena, records, record);
    }
    return records;
}

bool archive_bytes(Context *cx, Store *store, const Record *record, Bytes *bytes)
{
    *bytes = store_file(store, cx->arena, record->values[FIELD_ID]);
    const bool same = text_equal(digest_hex(cx->arena, digest_sha256(*bytes)), record->values[FIELD_SHA256]);
    if (!same)
        FAIL(cx, (Place){0}, "archived-file-changed", plain(record->values[FIELD_NUMBER]),
             plain(record->values[FIELD_ID]));
    return same;
}

json_t *archive_history(Store *store, Arena *arena, const char *number)
{
    static const char *const KEYS[] = {"event", "document", "revision", "time", "action",         "number",
                                       "kind",  "lang",     "reason",   "hash", "evidence_sha256"};
    const Rows rows =
        QUERY(store, arena,
              text_format(arena,
                          "SELECT e.id, document, revision, time, action, number, kind, lang, reason, hash,"
                          " CASE action WHEN 'evidence' THEN record END"
                          " FROM documents d JOIN events e ON d.id = document WHERE %s ORDER BY e.id",
                          number ? "number = ?" : "1"),
              number);
    json_t *events = json_array();
    EACH(const Strings, row, rows) {
        json_t *event = json_object();
        for (size_t i = 0; i < COUNT_OF(KEYS); i++)
            json_object_set_new(event, KEYS[i],
                                i < 3 ? json_integer(strtoll(row->items[i], NULL, 10)) : text_json(row->items[i]));
        json_array_append_new(events, event);
    }
    return events;
}
