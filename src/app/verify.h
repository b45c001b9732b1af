/* Checking a document: its three verdicts, and its standing in an archive. */
#pragma once

#include "app/input.h"
#include "app/status.h"
#include "trust/archive/record.h"

typedef struct {
    Trust trust;
    const char *fonts;   /* the user's folder, or NULL */
    const char *archive; /* the archive's path, or NULL to ask none */
    VerifyCache *cache;  /* made for that folder, where several files share one; else NULL */
    bool allow_unsigned;
    bool strict; /* it passes only if it is complete */
} VerifyRequest;

typedef struct {
    Verification verification;
    const char *archive_status; /* "absent", or the register's status; NULL where no archive was asked */
    const Record *entry;        /* what the archive has of it, or NULL */
    Check standing;
    bool passes;
    bool sound;    /* it would pass without `strict` */
    bool complete; /* each of the three verdicts was checked in full, and none failed */
} VerifyResult;

/* Trusts the certificates in those files, on the day `at`, or now if that is zero. The store is NULL after an
 * error. */
Trust app_trust(Context *cx, Strings paths, Date at);
/* False after an error, which means that there is no verdict. */
bool app_verify(Context *cx, const InputFile *pdf, const VerifyRequest *request, VerifyResult *result);
/* The caller owns the value. */
json_t *app_verify_json(const VerifyResult *result, Lang lang);
/* Adds one of several files to the array. `verdicts` is the text of its JSON, or empty where it gave none. */
void app_verify_add_file(json_t *files, const char *name, Status status, const char *verdicts);
/* The JSON for all of them, which takes over the array. The caller owns the value. */
json_t *app_verify_files_json(json_t *files, Status worst);
