/* Each signature and document timestamp of a file, and whether it fits the bytes. Trust is not asked about here. */
#pragma once

#include "trust/pdfread/form.h"
#include "trust/sign/seal.h"
#include "trust/sign/timestamp.h"
#include "trust/sign/trust.h"

typedef struct {
    const FormField *field;
    size_t revision; /* the one that it was made in */
    size_t end;      /* of the bytes that it covers; 0 if its byte range is faulty */
    bool document_timestamp;
    CmsSignature signature; /* of a document timestamp, the authority's */
    Seal seal;              /* it has a maker only where the signature is an electronic seal */
    bool stamped;           /* it is a document timestamp, or carries a timestamp of its own */
    Timestamp stamp;
} SignedField;

typedef LIST(SignedField) SignedFields;

/* In the order in which they were made. `form` is the last revision's. */
SignedFields signed_fields_read(Arena *arena, const Revisions *revisions, const Form *form);
/* `lists`, and the certificates and lists of the signatures and of each revision's security store. */
Evidence signed_fields_evidence(Arena *arena, const Revisions *revisions, SignedFields all, RevocationLists lists);
/* For a file whose structure cannot be read: whether a signature is found in its bytes that shows them to have been
 * changed or lengthened since. */
bool signed_bytes_were_changed(Arena *arena, Bytes file);
