/* The kinds of document that carry attachments and can be signed. */
#pragma once

#include "base/role.h"

#include <stdbool.h>

typedef enum { DOCUMENT_REPORT, DOCUMENT_DECLARATION, DOCUMENT_STATEMENT, DOCUMENT_REVIEW_REPORT } DocumentKind;

typedef struct {
    const char *name;          /* in the manifest, and in the catalogue's group "document" */
    const char *template_name; /* NULL where each standard has its own */
    SignerRole first_signer;   /* it has fields for this role and those after it */
    bool may_carry_inventory;  /* else it carries a summary alone */
    bool by_body;              /* the reviewing body issues it, from its record and on its own date */
} KindTraits;

const KindTraits *kind_traits(DocumentKind kind);
/* False for NULL and for an unknown name. */
bool kind_named(const char *name, DocumentKind *kind);
const char *kind_template(DocumentKind kind, const char *standard_id);
