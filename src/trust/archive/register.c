#include "trust/archive/register.h"

#include "trust/archive/facts.h"
#include "trust/pdfread/changes.h"

#include <math.h>
#include <stdlib.h>

/* An event's hash covers the one before it too. */
void archive_add_event(Store *store, Arena *arena, const char *action, const char *document, const char *reason,
                       const char *covered)
{
    const Rows head =
        QUERY(store, arena, "SELECT hash, events + 1, strftime('%Y-%m-%dT%H:%M:%SZ', 'now') FROM head", NULL);
    const char *const *h = head.count ? head.items[0].items : (const char *const[]){"", "1", ""};
    const char *const event[] = {h[0], h[1], h[2], action, document, reason ? reason : "", covered};
    const char *hash = texts_hash(arena, event, COUNT_OF(event));
    QUERY(store, arena, "INSERT INTO events VALUES (?, ?, ?, ?, ?, ?, ?)", event[1], event[2], event[3], event[4],
          event[5], event[6], hash);
    QUERY(store, arena, "UPDATE head SET events = ?, hash = ?", event[1], hash);
}

/* It covers the document's row, which holds the file's hash. */
static void add_event(Store *store, Arena *arena, const char *action, const Record *record, const char *reason)
{
    archive_add_event(store, arena, action, record->values[FIELD_ID], reason,
                      texts_hash(arena, record->values, FIELD_STATUS));
}

static bool same(const Record *a, const Record *b, Field field)
{
    return text_equal(a->values[field], b->values[field]);
}

static bool stands(const Record *record)
{
    return text_equal(record->values[FIELD_STATUS], "stands");
}

static bool same_slot(const Record *a, const Record *b)
{
    return same(a, b, FIELD_KIND) && same(a, b, FIELD_LANG);
}

/* Names may be translated, and an inventory may gain its English. The standard and the result may not change. */
static bool same_study(const Record *a, const Record *b)
{
    const double first = strtod(a->values[FIELD_TOTAL], NULL), second = strtod(b->values[FIELD_TOTAL], NULL);
    return same(a, b, FIELD_STANDARD) && fabs(first - second) <= 1e-9 * fabs(first) &&
           (!same(a, b, FIELD_LANG) || same(a, b, FIELD_MODEL));
}

/* Whether the file is the old one followed by updates that hold only signatures, timestamps and validation data. */
static bool only_adds_signatures(Bytes old, Bytes file)
{
    if (old.size >= file.size || !bytes_equal(old, (Bytes){file.data, old.size}))
        return false;
    Arena *arena = arena_new();
    const Revisions *revisions = revisions_read(arena, file);
    bool continues = false, gained = false, lawful = !revisions->fault;
    for (size_t i = 0; lawful && i < revisions->list.count; i++) {
        const Revision *revision = &revisions->list.items[i];
        if (continues) {
            const Changes changes = changes_between(arena, revision - 1, revision);
            lawful = !changes.forbidden;
            gained = gained || changes.signed_fields.count || changes.validation_data;
        }
        continues = continues || (revision->end <= old.size && old.size <= revision->end + revision->padding);
    }
    arena_free(arena);
    return lawful && gained;
}

static bool is_trusted(const Record *record)
{
    return text_equal(record->values[FIELD_TRUST], "trusted");
}

static void insert(Store *store, Arena *arena, Record *record, Bytes file, const char *reason)
{
    const Rows next = QUERY(store, arena, "SELECT coalesce(max(id), 0) + 1 FROM documents", NULL);
    record->values[FIELD_ID] = next.count ? next.items[0].items[0] : "";
    store_rows(store, arena, "INSERT INTO documents VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
               record->values, FIELD_STATUS);
    store_put_file(store, record->values[FIELD_ID], file);
    facts_put(store, arena, record);
    add_event(store, arena, "add", record, reason);
}

/* A statement vouches for one inventory, which a correction can change without changing the result. Whether it
 * still holds is for the body to say, since the inventory may only have gained its English. */
static void warn_of_other_inventory(Context *cx, Place place, const Record *record, Records known)
{
    EACH(const Record, one, known) {
        const bool is_statement = text_equal(record->values[FIELD_KIND], "statement");
        const Record *statement = is_statement ? record : one, *report = is_statement ? one : record;
        if (stands(one) && same_study(one, record) && same(one, record, FIELD_LANG) &&
            text_equal(statement->values[FIELD_KIND], "statement") &&
            text_equal(report->values[FIELD_KIND], "report") && !same(one, record, FIELD_INVENTORY)) {
            WARN(cx, place, "statement-of-other-inventory", plain(record->values[FIELD_NUMBER]));
            return;
        }
    }
}

Entered archive_add(Context *cx, Store *store, Place place, Record record, Bytes file, const char *reason)
{
    Arena *arena = cx->arena;
    const Records known =
        archive_find(store, arena, &(Filter){.number = record.values[FIELD_NUMBER], .every_copy = true});
    const Record *last = NULL;
    bool other_study = false;
    Bytes old;
    EACH(const Record, one, known) {
        if (same(one, &record, FIELD_SHA256))
            return archive_bytes(cx, store, one, &old) ? ENTERED_BEFORE : ENTERED_NOT;
        last = same_slot(one, &record) ? one : last;
        other_study = other_study || (stands(one) && !same_study(one, &record));
    }
    const Bytes standing = last && stands(last) ? store_file(store, arena, last->values[FIELD_ID]) : (Bytes){0};
    const bool continues = standing.size && only_adds_signatures(standing, file);
    /* Anyone can sign with a key of their own making. Such a copy does not take a trusted one's place unasked. */
    const bool signs = continues && (is_trusted(&record) || !is_trusted(last));
    const bool revises = !signs && (last || other_study);
    if (revises && !reason) {
        FAIL(cx, place,
             continues                              ? "archive-loses-trust"
             : only_adds_signatures(file, standing) ? "archive-has-later-copy"
             : last                                 ? "number-taken"
                                                    : "number-of-other-study",
             plain(record.values[FIELD_NUMBER]));
        return ENTERED_NOT;
    }
    record.values[FIELD_REVISION] =
        text_format(arena, "%ld", last ? strtol(last->values[FIELD_REVISION], NULL, 10) + !signs : 1);
    insert(store, arena, &record, file, revises ? reason : NULL);
    if (signs)
        add_event(store, arena, "countersign", last, NULL);
    EACH(const Record, one, known)
        if (revises && stands(one) && (same_slot(one, &record) || !same_study(one, &record)))
            add_event(store, arena, "supersede", one, reason);
    warn_of_other_inventory(cx, place, &record, known);
    return store_failed(store) ? ENTERED_NOT
           : signs             ? ENTERED_SIGNATURES
           : revises           ? ENTERED_REVISION
                               : ENTERED_NEW;
}

size_t archive_withdraw(Store *store, Arena *arena, Filter filter, const char *reason)
{
    filter.status = "stands";
    filter.today = NULL; /* one that has expired can still be withdrawn */
    filter.every_copy = true;
    const Records found = archive_find(store, arena, &filter);
    EACH(const Record, one, found)
        add_event(store, arena, "withdraw", one, reason);
    return found.count;
}
