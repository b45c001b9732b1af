/* A tree as a Word file, for editing. It has no signature fields and no QR code. The same tree gives the same
 * bytes. */
#pragma once

#include "document/tree/tree.h"
#include "document/typeset/document.h"

typedef struct {
    const char *title, *author, *subject; /* each may be NULL */
    const char *language;                 /* such as zh-CN */
    const char *notice;                   /* stands at the head of every page */
} DocxInfo;

/* `pages` is the tree's own layout, which gives the contents their first page numbers and a cover its spaces. The
 * bytes live in the context's arena. False after an error. */
bool docx_write(Context *cx, const Setup *setup, const DocumentTree *tree, const Document *pages,
                const DocxInfo *info, Bytes *bytes);
