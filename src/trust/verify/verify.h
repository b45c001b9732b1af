/* The three verdicts on one of our PDFs. */
#pragma once

#include "report/attachments/read.h"
#include "trust/verify/cache.h"
#include "trust/verify/signatures.h"

typedef struct {
    PdfReader *file; /* NULL when it is damaged */
    Attachments attachments;
    const Assessment *study; /* as it was computed again, or NULL */
    const json_t *review;    /* the summary of the review that it carries, if that is sound; or NULL */
    Date day;                /* that was asked about */
    bool expired;            /* that review, on that day */
    bool draft;
    Signatures signers;
    Check signatures, figures, pages;
} Verification;

Verification verify_pdf(const Context *cx, const char *path, Bytes bytes, Trust trust, VerifyCache *cache);
/* No verdict failed, and it has a trusted signature, unless `unsigned_too`. */
bool verification_passes(const Verification *verification, bool unsigned_too);
/* Each verdict was checked in full, and passed. With `unsigned_too`, a file may lack a signature. */
bool verification_is_complete(const Verification *verification, bool unsigned_too);
json_t *verification_json(const Verification *verification, bool passes, Lang lang);
