#include "app/archive.h"
#include "base/file.h"

#include <stdlib.h>

/* The newest that fits, provided that all that fit are of one kind and language. */
static const Record *choose(Context *cx, const Records *found, const char *number, size_t revision)
{
    const Record *chosen = NULL;
    EACH(const Record, one, *found) {
        if (revision && strtoul(one->values[FIELD_REVISION], NULL, 10) != revision)
            continue;
        if (chosen && (!text_equal(chosen->values[FIELD_KIND], one->values[FIELD_KIND]) ||
                       !text_equal(chosen->values[FIELD_LANG], one->values[FIELD_LANG]))) {
            FAIL(cx, (Place){0}, "number-has-several", plain(number));
            return NULL;
        }
        chosen = one;
    }
    if (!chosen && !cx->errors)
        FAIL(cx, (Place){0}, "number-unknown", plain(number));
    return chosen;
}

Status app_archive_get(Context *cx, const char *archive, const Filter *filter, size_t revision, Member *pdf)
{
    Store *store = app_archive_open(cx, archive, STORE_READ);
    const Records found = app_archive_numbered(cx, store, filter);
    const Record *record = choose(cx, &found, filter->number, revision);
    if (!record || cx->errors)
        return STATUS_BAD_INPUT;
    if (!archive_bytes(cx, store, record, &pdf->bytes))
        return STATUS_FAILS;
    const char *const *values = record->values;
    pdf->name = text_format(cx->arena, "%s-%s-%s-rev%s.pdf", path_safe_name(cx->arena, values[FIELD_NUMBER]),
                            values[FIELD_KIND], values[FIELD_LANG], values[FIELD_REVISION]);
    if (!text_equal(values[FIELD_STATUS], standing_name(STANDING_STANDS)))
        context_report(cx, SEVERITY_WARNING, (Place){0}, (Message){.text = standing_phrase(cx, record)});
    return STATUS_DONE;
}

/* One damaged file does not keep the rest in. Its bytes are held only during this call. Returns its name, or NULL.
 */
static const char *export_one(Context *cx, Store *store, const Record *record, const char *folder)
{
    Context own = {.arena = arena_new(), .catalogue = cx->catalogue};
    const char *const *v = record->values;
    const char *stem =
        text_format(own.arena, "%s_%s_%s_%s", v[FIELD_ID], v[FIELD_NUMBER], v[FIELD_KIND], v[FIELD_LANG]);
    const char *name = text_format(cx->arena, "%s.pdf", path_safe_name(own.arena, stem));
    Bytes bytes;
    const bool written =
        archive_bytes(&own, store, record, &bytes) && file_write(&own, path_join(cx->arena, folder, name), bytes);
    EACH(const Diagnostic, one, own.diagnostics) {
        const char *file = one->place.file ? text_format(cx->arena, "%s", one->place.file) : NULL;
        context_report(
            cx, one->severity, (Place){file, one->place.line},
            (Message){phrase_copy(cx->arena, one->message.text), phrase_copy(cx->arena, one->message.hint)});
    }
    arena_free(own.arena);
    return written ? name : NULL;
}

Status app_archive_export(Context *cx, const char *archive, const char *folder)
{
    Store *store = app_archive_open(cx, archive, STORE_READ);
    Strings there;
    if (!store || !file_make_folder(cx, folder) || !file_list(cx, folder, &there))
        return STATUS_BAD_INPUT;
    if (there.count) {
        context_fail(cx, (Place){folder, 0}, "output-exists");
        return STATUS_BAD_INPUT;
    }
    const Filter filter = app_archive_dated(cx, (Filter){.every_copy = true});
    const Records all = archive_find(store, cx->arena, &filter);
    json_t *documents = json_array();
    Status status = STATUS_DONE;
    EACH(Record, record, all) {
        const char *name = export_one(cx, store, record, folder);
        json_t *entry = record_json(record);
        json_object_set_new(entry, "file", name ? json_string(name) : json_null());
        json_array_append_new(documents, entry);
        size_t count = 0;
        const char *beside =
            path_join(cx->arena, folder, text_format(cx->arena, "evidence/%s", record->values[FIELD_ID]));
        status = status_worse(status, name ? STATUS_DONE : STATUS_FAILS);
        status =
            status_worse(status, app_archive_write_evidence(cx, store, (Records){record, 1, 1}, beside, &count));
    }
    json_t *index = json_pack("{so so}", "documents", documents, "events", archive_history(store, cx->arena, NULL));
    char *text = json_dumps(index, JSON_INDENT(1));
    json_decref(index);
    bool indexed = false;
    if (text && !store_failed(store) && file_write(cx, path_join(cx->arena, folder, "index.json"), bytes_of(text)))
        indexed = file_write(cx, path_join(cx->arena, folder, "index.csv"), bytes_of(records_csv(cx->arena, all)));
    free(text);
    return indexed ? status : STATUS_BAD_INPUT;
}

bool app_archive_backup(Context *cx, const char *archive, const char *path)
{
    Store *store = app_archive_open(cx, archive, STORE_READ);
    if (store && file_exists(path))
        context_fail(cx, (Place){path, 0}, "output-exists");
    return !cx->errors && store_backup(store, path);
}
