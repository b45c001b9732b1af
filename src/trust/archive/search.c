#include "trust/archive/search.h"

#include "base/digest.h"
#include "base/text_json.h"
#include "trust/archive/facts.h"
#include "trust/archive/succession.h"

#include <stdlib.h>
#include <string.h>

/* What follows a record's indexed fields in a row of rows_with(). An event takes three columns. */
enum { AT_ENDING = FIELD_NEXT, AT_SUSPENSION = AT_ENDING + 3, AT_WANTED = AT_SUSPENSION + 3 };

/* A condition on `documents` and `facts` together, with its parameters. */
typedef struct {
    Buffer sql;
    Strings parameters;
} Selection;

/* Each "?" of the test stands for the value. */
static void require(Selection *selection, const char *test, const char *value)
{
    if (!value)
        return;
    PUSH(selection->sql.arena, selection->parameters, value);
    buffer_add(&selection->sql, " AND (");
    for (const char *at = test; *at; at++)
        if (*at == '?')
            buffer_format(&selection->sql, "?%zu", selection->parameters.count);
        else
            buffer_add_char(&selection->sql, *at);
    buffer_add(&selection->sql, ")");
}

static void require_query(Selection *selection, Query query)
{
    static const char HASH[] = "instr(sha256, ?) = 1 OR instr(inventory_sha256, ?) = 1";
    static const char WORD[] =
        "instr(fold(number || '|' || product || '|' || model || '|' || producer || '|' || signers"
        " || '|' || coalesce(statement_number, '')), fold(?))";
    Arena *arena = selection->sql.arena;
    require(selection, "fold(?) IN (fold(number), fold(statement_number))", query.number);
    if (query.hash)
        require(selection, query.words.count ? text_format(arena, "%s OR %s", HASH, WORD) : HASH, query.hash);
    else
        EACH(const char *, word, query.words)
            require(selection, WORD, *word);
}

static Selection selection_of(Arena *arena, const Filter *filter, Query query)
{
    static const char NUMBER[] =
        "id IN (SELECT id FROM documents WHERE number = ? UNION ALL SELECT id FROM facts JOIN documents ON id = document"
        " WHERE statement_number = ? AND kind = 'statement' AND NOT EXISTS (SELECT 1 FROM documents WHERE number = ?))";
    static const char SIMILAR_NUMBER[] = "fold(number) = fold(?) OR (kind = 'statement' AND statement_number <> ''"
                                         " AND fold(statement_number) = fold(?))";
    static const char LAST_COPY[] =
        "NOT EXISTS (SELECT 1 FROM events WHERE events.document = d.id AND action = 'countersign')";
    Selection selection = {.sql = {.arena = arena}};
    buffer_add(&selection.sql, "1");
    require(&selection, "id = ?", filter->id);
    require(&selection, "sha256 = ?", filter->sha256);
    require(&selection, NUMBER, filter->number);
    require(&selection, SIMILAR_NUMBER, filter->similar_number);
    require(&selection, "kind = ?", filter->kind);
    require(&selection, "lang = ?", filter->lang);
    require(&selection, "standard = ?", filter->standard);
    require(&selection, "date >= ?", filter->from);
    require(&selection, "date <= ?", filter->to);
    require(&selection, "instr(fold(producer), fold(?))", filter->producer);
    require(&selection, "instr(fold(model), fold(?))", filter->model);
    require_query(&selection, query);
    /* A copy that has been signed further is still found by its own hash. */
    if (!filter->every_copy)
        require(&selection, text_format(arena, "instr(sha256, ?) = 1 OR %s", LAST_COPY),
                query.hash ? query.hash : "-");
    return selection;
}

/* The columns that event_in() reads, of the event that the query calls `name`. */
static void add_event_columns(Buffer *sql, const char *name)
{
    buffer_format(sql,
                  "%s.action, %s.reason, EXISTS (SELECT 1 FROM events p"
                  " WHERE p.id = %s.id + 1 AND p.document = d.id AND p.action = 'publish-reason'), ",
                  name, name, name);
}

/* Every document that shares its number with one that the condition selects, by number. One statement reads them
 * all, so that it sees one state of the archive. */
static Rows rows_with(Store *store, Arena *arena, const Selection *selection)
{
    static const char LAST_EVENT[] = "SELECT max(id) FROM events WHERE document = d.id AND action IN";
    Buffer sql = {.arena = arena};
    buffer_format(
        &sql,
        "WITH wanted AS MATERIALIZED (SELECT id, number FROM documents d LEFT JOIN facts ON document = id WHERE %s) SELECT ",
        buffer_text(&selection->sql));
    for (Field field = 0; field < FIELD_NEXT; field++)
        if (field == FIELD_STATUS || field == FIELD_REASON)
            buffer_add(&sql, "'', ");
        else
            buffer_format(&sql, "%s.%s, ", field < FIELD_STATUS ? "d" : "facts", field_name(field));
    add_event_columns(&sql, "ending");
    add_event_columns(&sql, "suspension");
    buffer_format(&sql,
                  "d.id IN (SELECT id FROM wanted) FROM documents d LEFT JOIN facts ON facts.document = d.id"
                  " LEFT JOIN events ending ON ending.id = (%s ('supersede', 'withdraw'))"
                  " LEFT JOIN events suspension ON suspension.id = (%s ('suspend', 'restore'))"
                  " WHERE d.number IN (SELECT number FROM wanted) ORDER BY d.number, d.id",
                  LAST_EVENT, LAST_EVENT);
    return store_rows(store, arena, buffer_text(&sql), selection->parameters.items, selection->parameters.count);
}

static StatusEvent event_in(const char *const *columns)
{
    return (StatusEvent){.action = columns[0], .reason = columns[1], .is_public = text_equal(columns[2], "1")};
}

static Record record_in(const Strings *row)
{
    Record record = {.ending = event_in(row->items + AT_ENDING),
                     .suspension = event_in(row->items + AT_SUSPENSION)};
    for (Field field = 0; field < FIELD_COUNT; field++)
        record.values[field] = field < FIELD_NEXT ? row->items[field] : "";
    return record;
}

static bool is_wanted(const Strings *row)
{
    return text_equal(row->items[AT_WANTED], "1");
}

/* An archive that has not migrated yet is indexed as far as the search needs. Version 1 held no reviews. */
static void index_for(Store *store, Arena *arena, const Selection *selection, Query query)
{
    if (store_version_found(store) == 1 && query.hash)
        facts_index_old_files(store, "1", (Strings){0});
    if (store_version_found(store) != 2)
        return;
    facts_index_old_files(store, "kind = 'statement'", (Strings){0});
    facts_index_old_files(
        store,
        text_format(arena, "number IN (SELECT number FROM documents d LEFT JOIN facts ON document = id WHERE %s)",
                    buffer_text(&selection->sql)),
        selection->parameters);
}

static int by_id(const void *a, const void *b)
{
    const long long first = record_id(a), second = record_id(b);
    return (first > second) - (first < second);
}

static bool has_wanted_standing(const Record *record, const Filter *filter)
{
    return (!filter->status || text_equal(record->values[FIELD_STATUS], filter->status)) &&
           (!filter->due || standing_is_due(record, filter->due));
}

Records archive_find(Store *store, Arena *arena, const Filter *filter)
{
    const Query query = query_read(arena, filter->word);
    const Selection selection = selection_of(arena, filter, query);
    index_for(store, arena, &selection, query);
    const Rows rows = rows_with(store, arena, &selection);
    Record *all = NEW_ARRAY(arena, Record, rows.count);
    for (size_t i = 0; i < rows.count; i++)
        all[i] = record_in(&rows.items[i]);
    for (size_t first = 0, end = 0; first < rows.count; first = end) {
        while (end < rows.count && records_share(&all[first], &all[end], FIELD_NUMBER))
            end++;
        standing_decide((Records){all + first, end - first, end - first}, filter->today);
    }
    succession_set_next(store, arena, (Records){all, rows.count, rows.count});
    Records found = {.items = all, .capacity = rows.count};
    for (size_t i = 0; i < rows.count; i++)
        if (is_wanted(&rows.items[i]) && has_wanted_standing(&all[i], filter))
            all[found.count++] = all[i];
    qsort(all, found.count, sizeof *all, by_id);
    return found;
}

bool archive_indexed(Store *store, Arena *arena, const char *id, Record *record)
{
    const Selection selection = selection_of(arena, &(Filter){.id = id, .every_copy = true}, (Query){0});
    const Rows rows = rows_with(store, arena, &selection);
    EACH(const Strings, row, rows)
        if (is_wanted(row)) {
            *record = record_in(row);
            return true;
        }
    return false;
}

static bool one_begins_the_other(Store *store, const Record *record, Bytes file)
{
    Arena *arena = arena_new();
    const Bytes stored = store_file(store, arena, record->values[FIELD_ID]);
    const size_t size = stored.size < file.size ? stored.size : file.size;
    const bool same = size && bytes_equal((Bytes){stored.data, size}, (Bytes){file.data, size});
    arena_free(arena);
    return same;
}

const Record *archive_find_file(Store *store, Arena *arena, Bytes file, const char *number, const char *today)
{
    const Filter exact = {.sha256 = digest_hex(arena, digest_sha256(file)), .today = today, .every_copy = true};
    const Records same = archive_find(store, arena, &exact);
    if (same.count || !number)
        return same.count ? same.items : NULL;
    const Records others =
        archive_find(store, arena, &(Filter){.number = number, .today = today, .every_copy = true});
    for (size_t i = others.count; i--;)
        if (one_begins_the_other(store, &others.items[i], file))
            return text_equal(others.items[i].values[FIELD_STATUS], standing_name(STANDING_STANDS))
                       ? NULL
                       : &others.items[i];
    return NULL;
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
