/* Appends an update to a PDF in $T, as another program or a forger would. */
#pragma once

#include "support/signing.h"

#include "trust/pdfread/form.h"

typedef struct {
    Buffer out, rows;
    const Revision *last; /* of the file as it was */
    int next_number;
    size_t contents; /* where the signature's string begins, or 0 */
} Patch;

Patch patch_begin(const char *name);
/* The reference that `path`, such as "/AcroForm", leads to from the catalog. "" gives the catalog's own. */
const PdfValue *patch_reference(const Patch *patch, const char *path);
const PdfValue *patch_page(const Patch *patch, size_t index);
/* Writes an object under the number of `reference`, or under a new one for NULL. Returns "12 0 R". */
const char *patch_object(Patch *patch, const PdfValue *reference, const char *body);
/* Writes the dictionary again, with `value` under `key`. */
void patch_set(Patch *patch, const PdfValue *reference, const char *key, const char *value);
/* Writes the dictionary again, with `item` at the end of its array `key`. */
void patch_extend(Patch *patch, const PdfValue *reference, const char *key, const char *item);
const char *pdf_stream(const char *entries, const char *data);
/* Adds a signature with these entries, which patch_sign() fills in. Returns its reference. */
const char *patch_signature(Patch *patch, const char *entries);
/* Ends the update, with more entries for its trailer, and writes the file. */
void patch_end(Patch *patch, const char *name, const char *trailer);
/* The same for an update with a signature. `command` runs in $T, and turns the file `covered` into DER. */
void patch_sign(Patch *patch, const char *name, const char *command);

/* The verdict on the signatures, and then the keys of its remarks, under the test authority. */
const char *signatures_of(const char *name);
