#include "app/archive.h"
#include "study/standards/standards.h"
#include "trust/archive/facts.h"

static void check_choice(Context *cx, const char *option, const char *value, const char *choices)
{
    if (value && !text_among(value, choices))
        FAIL(cx, (Place){0}, "choice-unknown", plain(option), plain(value), plain(choices));
}

void app_archive_check_filter(Context *cx, const Filter *filter)
{
    if (filter->standard && !standard_named(filter->standard))
        FAIL(cx, (Place){0}, "standard-not-known", plain(filter->standard));
    check_choice(cx, "--kind", filter->kind, "report declaration statement");
    check_choice(cx, "--status", filter->status, "stands expired superseded withdrawn");
}

Records app_archive_list(Context *cx, const char *archive, const Filter *filter)
{
    Store *store = app_archive_open(cx, archive, STORE_READ);
    const Filter dated = app_archive_dated(cx, *filter);
    if (store && archive_hash_in(cx->arena, filter->word))
        facts_index_old_files(store);
    return store ? archive_find(store, cx->arena, &dated) : (Records){0};
}

json_t *app_archive_records_json(Records records)
{
    json_t *list = json_array();
    EACH(const Record, record, records)
        json_array_append_new(list, record_json(record));
    return list;
}

json_t *app_archive_show(Context *cx, const char *archive, const char *number)
{
    Store *store = app_archive_open(cx, archive, STORE_READ);
    const Filter filter = app_archive_dated(cx, (Filter){.number = number, .every_copy = true});
    const Records found = store ? archive_find(store, cx->arena, &filter) : (Records){0};
    if (!found.count && !cx->errors)
        FAIL(cx, (Place){0}, "number-unknown", plain(number));
    if (cx->errors)
        return NULL;
    return json_pack("{so so}", "documents", app_archive_records_json(found), "events",
                     archive_history(store, cx->arena, number));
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
