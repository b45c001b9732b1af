#include "base/file.h"
#include "cli/archive.h"

#include <stdlib.h>

static Store *open_for_output(Session *session, const char *command)
{
    Context *cx = &session->cx;
    if (!session->options.output)
        FAIL(cx, (Place){0}, "option-needed", plain("-o"), word_in(cx, "usage", command));
    return archive_open(session, cx, STORE_READ);
}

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

Status command_archive_get(Session *session)
{
    Context *cx = &session->cx;
    const Options *options = &session->options;
    const Filter filter = archive_filter(session, options->operands.items[0]);
    Store *store = open_for_output(session, "archive get");
    const Records found = store ? archive_find(store, cx->arena, &filter) : (Records){0};
    const Record *record = choose(cx, &found, filter.number, options->revision);
    Bytes bytes, old;
    if (!record || cx->errors)
        return STATUS_BAD_INPUT;
    if (!archive_bytes(cx, store, record, &bytes))
        return STATUS_FAILS;
    if (!options->force && session_is_signed(cx, options->output) &&
        file_read(cx, options->output, (Place){0}, &old) &&
        (old.size > bytes.size || !bytes_equal(old, (Bytes){bytes.data, old.size})))
        context_fail(cx, (Place){options->output, 0}, "output-signed");
    if (!text_equal(record->values[FIELD_STATUS], "stands"))
        WARN(cx, (Place){0}, "no-longer-stands", word_in(cx, "archived", record->values[FIELD_STATUS]),
             plain(record->values[FIELD_REASON]));
    return !cx->errors && file_write(cx, options->output, bytes) ? STATUS_DONE : STATUS_BAD_INPUT;
}

/* One damaged file does not keep the rest in. Returns its name, or NULL. */
static const char *export_one(Session *session, Store *store, const Record *record)
{
    Context cx = {.arena = arena_new(), .catalogue = session->catalogue};
    const char *const *v = record->values;
    const char *name =
        text_format(session->cx.arena, "%s.pdf",
                    path_safe_name(cx.arena, text_format(cx.arena, "%s_%s_%s_%s", v[FIELD_ID], v[FIELD_NUMBER],
                                                         v[FIELD_KIND], v[FIELD_LANG])));
    Bytes bytes;
    const bool written = archive_bytes(&cx, store, record, &bytes) &&
                         file_write(&cx, path_join(cx.arena, session->options.output, name), bytes);
    print_diagnostics(session, &cx);
    arena_free(cx.arena);
    return written ? name : NULL;
}

Status command_archive_export(Session *session)
{
    Context *cx = &session->cx;
    const char *folder = session->options.output;
    Store *store = open_for_output(session, "archive export");
    Strings there;
    if (!store || !file_make_folder(cx, folder) || !file_list(cx, folder, &there))
        return STATUS_BAD_INPUT;
    if (there.count) {
        context_fail(cx, (Place){folder, 0}, "output-exists");
        return STATUS_BAD_INPUT;
    }
    const Records all = archive_find(store, cx->arena, &(Filter){.every_copy = true});
    json_t *documents = json_array();
    Status status = STATUS_DONE;
    EACH(const Record, record, all) {
        const char *name = export_one(session, store, record);
        json_t *entry = record_json(record);
        json_object_set_new(entry, "file", name ? json_string(name) : json_null());
        json_array_append_new(documents, entry);
        status = name ? status : STATUS_FAILS;
    }
    json_t *index = json_pack("{so so}", "documents", documents, "events", archive_history(store, cx->arena, NULL));
    char *text = json_dumps(index, JSON_INDENT(1));
    json_decref(index);
    if (text && !cx->errors && file_write(cx, path_join(cx->arena, folder, "index.json"), bytes_of(text)))
        file_write(cx, path_join(cx->arena, folder, "index.csv"), bytes_of(records_csv(cx->arena, all)));
    free(text);
    return cx->errors ? STATUS_BAD_INPUT : status;
}

Status command_archive_backup(Session *session)
{
    const char *output = session->options.output;
    Store *store = open_for_output(session, "archive backup");
    if (store && file_exists(output))
        context_fail(&session->cx, (Place){output, 0}, "output-exists");
    return !session->cx.errors && store_backup(store, output) ? STATUS_DONE : STATUS_BAD_INPUT;
}
