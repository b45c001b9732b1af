/* What a user does with the archive. `archive` is its path. Each function does nothing once the context has an
 * error, so that path may be the NULL of a failed app_archive_path(). */
#pragma once

#include "app/input.h"
#include "app/status.h"
#include "trust/archive/audit.h"
#include "trust/archive/register.h"

/* archive_write.c */

/* `given`, or if that is NULL the archive in the user's data folder. `output` is a file that the caller means to
 * write, or NULL; it must not be the archive. NULL after an error. */
const char *app_archive_path(Context *cx, const char *given, const char *output);
/* For the functions of this header. NULL after an error. */
Store *app_archive_open(Context *cx, const char *archive, StoreAccess access);
/* The filter, with today as its day unless it has one. */
Filter app_archive_dated(Context *cx, Filter filter);
/* Whether a reason for superseding or withdrawing says anything. It may be NULL. */
bool app_archive_reason_counts(Arena *arena, const char *reason);

typedef struct {
    const char *archive;
    Trust trust;
    const char *fonts;    /* the user's folder, or NULL */
    const Reason *reason; /* allows the file to supersede another; or NULL */
    Bundle evidence; /* to keep with it, by names that may hold folders; a file that is stored already gains them */
} ArchiveAddRequest;

typedef struct {
    Entered entered;
    Record record;
    size_t evidence_added;
} ArchiveAddResult;

/* The result is set only with STATUS_DONE, and the file is then on the disk. */
Status app_archive_add(Context *cx, const InputFile *pdf, const ArchiveAddRequest *request,
                       ArchiveAddResult *result);
/* Withdraws, suspends or restores what the filter finds. False after an error, as when none can be marked so. */
bool app_archive_mark(Context *cx, const char *archive, const Filter *filter, Marking marking, Reason reason);

/* archive_read.c. The caller owns each JSON value. */

/* Adds an error for each standard, kind or status in the filter that there is not. */
void app_archive_check_filter(Context *cx, const Filter *filter);
/* What the filter's number names, for the functions of this header. It is an error where that is nothing, or the
 * own number of statements on several reports. */
Records app_archive_numbered(Context *cx, Store *store, const Filter *filter);
/* Whether the text gives a number and a hash that the archive does not have together, though it has one of them. */
bool app_archive_text_disagrees(Context *cx, const char *archive, const char *text);
/* The last day that lies within so many days of the filter's day. */
const char *app_archive_day_within(Context *cx, const Filter *filter, size_t days);
/* It warns where the filter's word is a number and a hash that disagree. */
Records app_archive_list(Context *cx, const char *archive, const Filter *filter);
json_t *app_archive_records_json(Records records);
/* The `documents`, `events` and `warnings` of a number. The context gets the warnings too. NULL after an error. */
json_t *app_archive_show(Context *cx, const char *archive, const char *number, Lang lang);
/* STATUS_FAILS for a damaged archive; STATUS_BAD_INPUT, with no audit, for one that cannot be opened. `kept_head`
 * may be NULL. */
Status app_archive_verify(Context *cx, const char *archive, const char *kept_head, ArchiveAudit *audit);
json_t *app_archive_audit_json(Arena *arena, const ArchiveAudit *audit, bool sound, Lang lang);

/* archive_copy.c */

/* The newest file of the filter's number, or that `revision` unless it is 0. It warns of one that has ended.
 * The file is named by its number, kind, language and revision. */
Status app_archive_get(Context *cx, const char *archive, const Filter *filter, size_t revision, Member *pdf);
/* Writes every file, its evidence and an index into an empty folder. STATUS_FAILS where a damaged file was left
 * out. */
Status app_archive_export(Context *cx, const char *archive, const char *folder);
/* To a path where there is no file yet. False after an error. */
bool app_archive_backup(Context *cx, const char *archive, const char *path);

/* archive_evidence.c */

/* Each path is a file, or a folder whose whole tree is read but for hidden files. */
Bundle app_archive_read_evidence(Context *cx, Strings paths);
/* Writes the evidence of every file that the filter finds, or of that `revision` unless it is 0, under the names
 * that it came with. It replaces nothing. STATUS_FAILS where a damaged file was left out. */
Status app_archive_get_evidence(Context *cx, const char *archive, const Filter *filter, size_t revision,
                                const char *folder, size_t *count);
/* The piece of evidence with this hash that is kept under the number. False after an error. */
bool app_archive_evidence_file(Context *cx, const char *archive, const char *number, const char *sha256,
                               Member *file);
/* The same as app_archive_get_evidence() for documents that have been found, for the functions of this header. */
Status app_archive_write_evidence(Context *cx, Store *store, Records documents, const char *folder, size_t *count);
