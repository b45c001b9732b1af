/* Pages to a PDF file. The same document always gives the same bytes. */
#pragma once

#include "base/date.h"
#include "typeset/typeset.h"

typedef struct {
    const char *title, *author, *subject; /* each may be NULL */
    const char *language;                 /* such as zh-CN */
    Date date;
} PdfInfo;

/* The bytes live in the context's arena. */
bool pdf_write(Context *cx, const Document *document, const PdfInfo *info, Bytes *bytes);
