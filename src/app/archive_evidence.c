/* Evidence between folders and the archive. */
#include "app/archive.h"
#include "base/file.h"
#include "trust/archive/evidence.h"

#include <stdlib.h>

enum { MOST_LEVELS = 16, HASH_SHOWN = 12 };

/* `prefix` is the path within `root`, with its slash. A link that leaves the tree is refused, not followed. */
static void read_folder(Context *cx, const char *root, const char *prefix, size_t level, Bundle *files)
{
    const char *folder = *prefix ? path_join(cx->arena, root, prefix) : root;
    Strings paths;
    if (level > MOST_LEVELS)
        context_fail(cx, (Place){folder, 0}, "evidence-too-deep");
    if (cx->errors || !file_list(cx, folder, &paths))
        return;
    EACH(const char *, path, paths) {
        Member file = {.name = text_format(cx->arena, "%s%s", prefix, path_name(*path))};
        if (file_is_folder(*path))
            read_folder(cx, root, text_format(cx->arena, "%s/", file.name), level + 1, files);
        else if (file_read_inside(cx, root, file.name, (Place){*path, 0}, &file.bytes))
            PUSH(cx->arena, *files, file);
    }
}

Bundle app_archive_read_evidence(Context *cx, Strings paths)
{
    Bundle files = {0};
    EACH(const char *, path, paths) {
        const size_t before = files.count;
        Member file = {.name = path_name(*path)};
        if (file_is_folder(*path))
            read_folder(cx, *path, "", 0, &files);
        else if (file_read(cx, *path, (Place){*path, 0}, &file.bytes))
            PUSH(cx->arena, files, file);
        if (files.count == before && !cx->errors)
            context_fail(cx, (Place){*path, 0}, "evidence-folder-empty");
    }
    return files;
}

/* A name from an upload, or from an archive that was tampered with, must not lead out of the folder. */
static bool stays_inside(Arena *arena, const char *name)
{
    const Strings steps = text_split(arena, name, '/');
    EACH(const char *, step, steps)
        if (!**step || text_equal(*step, ".") || text_equal(*step, ".."))
            return false;
    return steps.count > 0;
}

/* The newest file of a name keeps it. An earlier one with other bytes has the start of its hash put before it. */
static const char *path_for(Arena *arena, const char *folder, const EvidenceEntry *entry, Map *names)
{
    const char *name = stays_inside(arena, entry->name) ? entry->name : path_safe_name(arena, entry->name);
    const char *path = path_join(arena, folder, name);
    if (map_add(arena, names, path))
        return path;
    return path_join(
        arena, path_folder(arena, path),
        text_format(arena, "%.*s-%s", HASH_SHOWN, path_safe_name(arena, entry->sha256), path_name(path)));
}

/* The bytes are held only during this call. It replaces no file. */
static Status write_entry(Context *cx, Store *store, const EvidenceEntry *entry, const char *path)
{
    Context own = {.arena = arena_new(), .catalogue = cx->catalogue};
    Bytes bytes, there;
    Status status = STATUS_BAD_INPUT;
    if (!evidence_bytes(store, own.arena, entry, &bytes)) {
        FAIL(cx, (Place){0}, "evidence-changed", plain(entry->name), plain(entry->document));
        status = STATUS_FAILS;
    } else if (!file_exists(path)) {
        if (file_make_folder(cx, path_folder(cx->arena, path)) && file_write(cx, path, bytes))
            status = STATUS_DONE;
    } else if (file_read(&own, path, (Place){0}, &there) && bytes_equal(there, bytes)) {
        status = STATUS_DONE;
    } else {
        context_fail(cx, (Place){path, 0}, "output-exists");
    }
    arena_free(own.arena);
    return status;
}

Status app_archive_write_evidence(Context *cx, Store *store, Records documents, const char *folder, size_t *count)
{
    Map names = {0}, written = {0};
    Status status = STATUS_DONE;
    *count = 0;
    for (size_t d = documents.count; d--;) {
        const EvidenceEntries entries = evidence_of(store, cx->arena, documents.items[d].values[FIELD_ID]);
        for (size_t i = entries.count; i--;) {
            const EvidenceEntry *entry = &entries.items[i];
            if (!map_add(cx->arena, &written, text_format(cx->arena, "%s %s", entry->sha256, entry->name)))
                continue;
            status =
                status_worse(status, write_entry(cx, store, entry, path_for(cx->arena, folder, entry, &names)));
            ++*count;
        }
    }
    return store_failed(store) ? STATUS_BAD_INPUT : status;
}

Status app_archive_get_evidence(Context *cx, const char *archive, const Filter *filter, size_t revision,
                                const char *folder, size_t *count)
{
    Store *store = app_archive_open(cx, archive, STORE_READ);
    if (!store)
        return STATUS_BAD_INPUT;
    Filter all = *filter;
    all.every_copy = true;
    const Records found = app_archive_numbered(cx, store, &all);
    if (!found.count)
        return STATUS_BAD_INPUT;
    Records documents = {0};
    EACH(const Record, one, found)
        if (!revision || strtoul(one->values[FIELD_REVISION], NULL, 10) == revision)
            PUSH(cx->arena, documents, *one);
    const Status status = app_archive_write_evidence(cx, store, documents, folder, count);
    if (status != STATUS_DONE || *count)
        return status;
    FAIL(cx, (Place){0}, documents.count ? "evidence-none" : "number-unknown", plain(filter->number));
    return STATUS_BAD_INPUT;
}

bool app_archive_evidence_file(Context *cx, const char *archive, const char *number, const char *sha256,
                               Member *file)
{
    Store *store = app_archive_open(cx, archive, STORE_READ);
    const Records documents = app_archive_numbered(cx, store, &(Filter){.number = number, .every_copy = true});
    EACH(const Record, document, documents) {
        const EvidenceEntries entries = evidence_of(store, cx->arena, document->values[FIELD_ID]);
        EACH(const EvidenceEntry, entry, entries) {
            if (!text_equal(entry->sha256, sha256))
                continue;
            file->name = path_name(entry->name);
            if (!evidence_bytes(store, cx->arena, entry, &file->bytes))
                FAIL(cx, (Place){0}, "evidence-changed", plain(entry->name), plain(entry->document));
            return !cx->errors;
        }
    }
    if (!cx->errors)
        FAIL(cx, (Place){0}, "evidence-none", plain(number));
    return false;
}
