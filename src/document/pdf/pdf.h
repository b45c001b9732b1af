/* Pages to a PDF file. The same document always gives the same bytes. */
#pragma once

#include "base/bundle.h"
#include "base/date.h"
#include "document/pdf/outlines.h"
#include "document/typeset/document.h"

typedef struct {
    const char *title, *author, *subject; /* each may be NULL */
    const char *language;                 /* such as zh-CN */
    const char *program;
    Date date;
    SignerRole first_signer; /* it gets a field for this role and each after it; SIGNER_COUNT for none */
    Bundle attachments;      /* their names are ASCII */
    Bundle packed;           /* those of them that flate_pack() has been through already */
    Outlines *outlines;      /* of earlier documents, or NULL */
    Bytes colour_profile;    /* from pdf_colour_profile(), or empty */
} PdfInfo;

/* The bytes live in the context's arena. */
bool pdf_write(Context *cx, const Document *document, const PdfInfo *info, Bytes *bytes);
/* The sRGB profile that every file holds, packed. */
Bytes pdf_colour_profile(Arena *arena);
/* The versions of the libraries whose output ends up in a file. */
const char *pdf_libraries(Arena *arena);
