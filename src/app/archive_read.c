#include "app/archive.h"
#include "exchange/messages/messages.h"
#include "study/standards/own.h"
#include "trust/archive/loose_ends.h"

static void check_choice(Context *cx, const char *option, const char *value, const char *choices)
{
    if (value && !text_among(value, choices))
        FAIL(cx, (Place){0}, "choice-unknown", plain(option), plain(value), plain(choices));
}

void app_archive_check_filter(Context *cx, const Filter *filter)
{
    check_choice(cx, "--kind", filter->kind, "report declaration statement review-report");
    check_choice(cx, "--status", filter->status, "stands suspended expired superseded withdrawn");
}

/* The number as it was typed or, where the archive has none such, in any case and width. */
static Records find_numbered(Store *store, Arena *arena, Filter filter)
{
    const Records found = archive_find(store, arena, &filter);
    if (found.count || archive_find(store, arena, &(Filter){.number = filter.number}).count)
        return found;
    filter.similar_number = filter.number;
    filter.number = NULL;
    return archive_find(store, arena, &filter);
}

Records app_archive_numbered(Context *cx, Store *store, const Filter *filter)
{
    const Records found = store ? find_numbered(store, cx->arena, app_archive_dated(cx, *filter)) : (Records){0};
    if (!found.count && !cx->errors)
        FAIL(cx, (Place){0}, "number-unknown", plain(filter->number));
    EACH(const Record, one, found)
        if (!cx->errors && !records_share(one, found.items, FIELD_NUMBER))
            FAIL(cx, (Place){0}, "statement-number-shared", plain(filter->number),
                 plain(found.items[0].values[FIELD_NUMBER]), plain(one->values[FIELD_NUMBER]));
    return cx->errors ? (Records){0} : found;
}

static bool disagrees(Store *store, Arena *arena, const char *text)
{
    const Query query = query_read(arena, text);
    if (!query.number || archive_find(store, arena, &(Filter){.word = text}).count)
        return false;
    const Records named = archive_find(store, arena, &(Filter){.word = query.number});
    EACH(const Record, one, named)
        if (record_has_number(arena, one, query.number))
            return true;
    return archive_find(store, arena, &(Filter){.word = query.hash}).count > 0;
}

bool app_archive_text_disagrees(Context *cx, const char *archive, const char *text)
{
    Store *store = app_archive_open(cx, archive, STORE_READ);
    return store && disagrees(store, cx->arena, text);
}

const char *app_archive_day_within(Context *cx, const Filter *filter, size_t days)
{
    const char *today = app_archive_dated(cx, *filter).today;
    Date day;
    return today && date_parse(cx->arena, today, &day)
               ? date_phrase(cx->arena, date_add_days(day, (int)days)).in[LANG_EN]
               : NULL;
}

Records app_archive_list(Context *cx, const char *archive, const Filter *filter)
{
    Store *store = app_archive_open(cx, archive, STORE_READ);
    const Filter dated = app_archive_dated(cx, *filter);
    const Records found = store ? archive_find(store, cx->arena, &dated) : (Records){0};
    if (store && !found.count && disagrees(store, cx->arena, filter->word))
        context_warn(cx, (Place){0}, "number-and-hash-disagree");
    /* An archive may hold reports by a standard whose folder was not given. */
    if (store && !found.count && filter->standard && !standard_known(cx->catalogue, filter->standard) &&
        !archive_find(store, cx->arena, &(Filter){.standard = filter->standard, .today = dated.today}).count)
        FAIL(cx, (Place){0}, "standard-not-known", plain(filter->standard));
    return found;
}

json_t *app_archive_records_json(Records records)
{
    json_t *list = json_array();
    EACH(const Record, record, records)
        json_array_append_new(list, record_json(record));
    return list;
}

json_t *app_archive_show(Context *cx, const char *archive, const char *number, Lang lang)
{
    Store *store = app_archive_open(cx, archive, STORE_READ);
    const Records named = app_archive_numbered(cx, store, &(Filter){.number = number});
    if (!named.count)
        return NULL;
    const Filter all = {.number = named.items[0].values[FIELD_NUMBER], .every_copy = true};
    const Records documents = app_archive_numbered(cx, store, &all);
    EACH(const Record, one, documents)
        if (standing_is_current(one))
            loose_ends_warn(cx, store, (Place){0}, one);
    return json_pack("{so so so}", "documents", app_archive_records_json(documents), "events",
                     archive_history(store, cx->arena, all.number), "warnings",
                     messages_json(messages_of_context(cx, lang)));
}

Status app_archive_verify(Context *cx, const char *archive, const char *kept_head, ArchiveAudit *audit)
{
    Store *store = app_archive_open(cx, archive, STORE_READ);
    if (!store)
        return STATUS_BAD_INPUT;
    *audit = archive_audit(cx, store, kept_head ? text_lower(cx->arena, kept_head) : NULL);
    return audit->damage.count || cx->errors ? STATUS_FAILS : STATUS_DONE;
}

json_t *app_archive_audit_json(Arena *arena, const ArchiveAudit *audit, bool sound, Lang lang)
{
    json_t *damage = json_array();
    EACH(const Phrase, one, audit->damage)
        json_array_append_new(damage, json_string(text_printable(arena, one->in[lang])));
    return json_pack("{sb sI sI ss so}", "sound", sound, "documents", (json_int_t)audit->documents, "events",
                     (json_int_t)audit->events, "head", text_printable(arena, audit->head), "damage", damage);
}
