#include "trust/archive/register.h"

#include "trust/archive/facts.h"
#include "trust/archive/loose_ends.h"
#include "trust/pdfread/changes.h"

#include <stdlib.h>
#include <string.h>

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

/* That a reason is public is an event of its own, which follows the one that gave it. */
static void change_status(Store *store, Arena *arena, const char *action, const Record *record, Reason reason)
{
    add_event(store, arena, action, record, reason.text);
    if (reason.is_public)
        add_event(store, arena, "publish-reason", record, NULL);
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
        const bool is_statement = record_is_statement(record);
        const Record *statement = is_statement ? record : one, *report = is_statement ? one : record;
        if (standing_is_current(one) && records_of_one_study(one, record) &&
            records_share(one, record, FIELD_LANG) && record_is_statement(statement) &&
            text_equal(report->values[FIELD_KIND], "report") && !records_share(one, record, FIELD_INVENTORY)) {
            WARN(cx, place, "statement-of-other-inventory", plain(record->values[FIELD_NUMBER]));
            return;
        }
    }
}

/* Only one conclusion stands under a number, so the clerk is told which documents this one leaves without standing.
 */
static void warn_of_other_conclusion(Context *cx, Store *store, Place place, const char *number)
{
    const Records all = archive_find(store, cx->arena, &(Filter){.number = number});
    EACH(const Record, one, all)
        if (text_equal(one->values[FIELD_CAUSE], CAUSE_CONCLUSION))
            WARN(cx, place, "conclusions-differ", word_in(cx, "archived", one->values[FIELD_KIND]),
                 plain(one->values[FIELD_LANG]), word_in(cx, "review-conclusion", one->values[FIELD_CONCLUSION]));
}

/* A number is taken as a report's here, even where a statement has it as its own. */
static Records documents_of(Store *store, Arena *arena, const Record *record)
{
    const Records found =
        archive_find(store, arena, &(Filter){.number = record->values[FIELD_NUMBER], .every_copy = true});
    return found.count && records_share(found.items, record, FIELD_NUMBER) ? found : (Records){0};
}

/* Whether the file is another printing or a translation of the old document. A statement is new only by another
 * result or conclusion, a later day or a number of its own; an earlier day or a number left out does not make it
 * so. */
static bool repeats(Arena *arena, const Record *record, const Record *old)
{
    const char *number = record->values[FIELD_STATEMENT_NUMBER];
    if (!record_is_statement(record))
        return records_say_the_same(record, old);
    return record_is_statement(old) && records_of_one_study(record, old) &&
           records_share(record, old, FIELD_CONCLUSION) && (!*number || record_has_number(arena, old, number)) &&
           strcmp(record->values[FIELD_REVIEW_DATE], old->values[FIELD_REVIEW_DATE]) <= 0;
}

/* Whether the file would stand for a document that was withdrawn in every language that the archive has. Going back
 * to an earlier revision of that document does so too. */
static bool repeats_withdrawn(Arena *arena, const Record *record, Records known)
{
    bool repeated = false, withdrawn = false;
    EACH(const Record, one, known) {
        if (standing_is_current(one) && records_say_the_same(one, record))
            return false;
        const bool same = repeats(arena, record, one);
        repeated = repeated || (same && !standing_is_current(one));
        if (standing_own(one) == STANDING_WITHDRAWN)
            withdrawn = withdrawn || same || (repeated && records_share(one, record, FIELD_KIND));
    }
    return withdrawn;
}

/* Only `restore` ends a suspension. It passes to every later file of the document's kind. */
static void keep_suspension(Context *cx, Store *store, Place place, const Record *record, Records known)
{
    EACH(const Record, one, known)
        if (one->holds_suspension && records_share(one, record, FIELD_KIND)) {
            const Reason reason = {one->suspension.reason, one->suspension.is_public};
            change_status(store, cx->arena, "suspend", record, reason);
            WARN(cx, place, "added-as-suspended", plain(reason.text), plain(record->values[FIELD_NUMBER]));
            return;
        }
}

/* Whoever looks that number up finds the new statement beside the withdrawn one. */
static void warn_of_withdrawn_number(Context *cx, Place place, const Record *record, Records known)
{
    const char *number = record->values[FIELD_STATEMENT_NUMBER];
    const Record *last = NULL;
    EACH(const Record, one, known)
        if (record_is_statement(one) && record_has_number(cx->arena, one, number))
            last = one;
    if (record_is_statement(record) && last && standing_own(last) == STANDING_WITHDRAWN &&
        !records_say_the_same(last, record))
        WARN(cx, place, "withdrawn-number-used-again", plain(number));
}

Entered archive_add(Context *cx, Store *store, Place place, Record record, Bytes file, const Reason *reason)
{
    Arena *arena = cx->arena;
    const Records known = documents_of(store, arena, &record);
    const Record *last = NULL;
    bool other_study = false;
    Bytes old;
    EACH(const Record, one, known) {
        if (records_share(one, &record, FIELD_SHA256))
            return archive_bytes(cx, store, one, &old) ? ENTERED_BEFORE : ENTERED_NOT;
        last = records_share_slot(one, &record) ? one : last;
        other_study = other_study || (standing_is_current(one) && !records_of_one_study(one, &record));
    }
    const Bytes standing =
        last && standing_is_current(last) ? store_file(store, arena, last->values[FIELD_ID]) : (Bytes){0};
    const bool continues = standing.size && only_adds_signatures(standing, file);
    /* Anyone can sign with a key of their own making. Such a copy does not take a trusted one's place unasked. */
    const bool signs = continues && (is_trusted(&record) || !is_trusted(last));
    const bool revives = repeats_withdrawn(arena, &record, known);
    if (revives && record_is_statement(&record)) {
        FAIL(cx, place, "archive-repeats-withdrawn-statement", plain(record.values[FIELD_NUMBER]));
        return ENTERED_NOT;
    }
    const bool revises = !signs && (last || other_study || revives);
    if (revises && !reason) {
        FAIL(cx, place,
             continues                              ? "archive-loses-trust"
             : revives                              ? "archive-repeats-withdrawn"
             : only_adds_signatures(file, standing) ? "archive-has-later-copy"
             : last                                 ? "number-taken"
                                                    : "number-of-other-study",
             plain(record.values[FIELD_NUMBER]));
        return ENTERED_NOT;
    }
    record.values[FIELD_REVISION] =
        text_format(arena, "%ld", last ? strtol(last->values[FIELD_REVISION], NULL, 10) + !signs : 1);
    insert(store, arena, &record, file, revises ? reason->text : NULL);
    if (signs)
        add_event(store, arena, "countersign", last, NULL);
    EACH(const Record, one, known)
        if (revises && standing_is_current(one) &&
            (records_share_slot(one, &record) || !records_of_one_study(one, &record)))
            change_status(store, arena, "supersede", one, *reason);
    keep_suspension(cx, store, place, &record, known);
    if (revives)
        WARN(cx, place, "withdrawn-issued-again", plain(record.values[FIELD_NUMBER]));
    warn_of_withdrawn_number(cx, place, &record, known);
    loose_ends_warn(cx, store, place, &record);
    if (*record.values[FIELD_CONCLUSION])
        warn_of_other_conclusion(cx, store, place, record.values[FIELD_NUMBER]);
    warn_of_other_inventory(cx, place, &record, known);
    return store_failed(store) ? ENTERED_NOT
           : signs             ? ENTERED_SIGNATURES
           : revises           ? ENTERED_REVISION
                               : ENTERED_NEW;
}

static bool can_take(const Record *record, Marking marking)
{
    switch (marking) {
    case MARK_WITHDRAW: return standing_is_current(record);
    case MARK_SUSPEND: return standing_own(record) == STANDING_STANDS;
    case MARK_RESTORE: return record->holds_suspension;
    }
    return false;
}

size_t archive_mark(Store *store, Arena *arena, Records documents, Marking marking, Reason reason)
{
    static const char *const ACTIONS[] = {
        [MARK_WITHDRAW] = "withdraw", [MARK_SUSPEND] = "suspend", [MARK_RESTORE] = "restore"};
    size_t count = 0;
    EACH(const Record, one, documents)
        if (can_take(one, marking)) {
            change_status(store, arena, ACTIONS[marking], one, reason);
            count++;
        }
    return count;
}
