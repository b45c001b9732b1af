/* Who signed, and whether anything came after but what a signing program may add. */
#pragma once

#include "trust/pdfread/reader.h"
#include "trust/sign/trust.h"
#include "trust/verify/check.h"

typedef struct {
    X509_STORE *store;     /* NULL when trust is not asked about */
    time_t at;             /* for a signature that has no trusted timestamp */
    RevocationLists lists; /* besides those in the file */
} Trust;

/* `signatures` gets them in the order in which they were made. Document timestamps, and signatures of a kind that
 * cannot be checked, are only named in remarks: neither makes a file a signed one. */
Check signatures_check(const Context *cx, PdfReader *file, Trust trust, Signatures *signatures);
/* The same signatures with no verdict, which takes less time. The file must have no fault of structure. */
Signatures signatures_list(const Context *cx, const PdfReader *file);
/* All the certificates and revocation lists that the file carries, after `lists`. */
Evidence signatures_evidence(const PdfReader *file, RevocationLists lists);
