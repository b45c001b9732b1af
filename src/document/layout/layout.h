/* A tree into pages. */
#pragma once

#include "document/tree/tree.h"
#include "document/typeset/document.h"

/* The document lives in the context's arena, and needs nothing of the tree. NULL after reporting what cannot be
 * set, such as a table that is too wide. */
const Document *layout_pages(Context *cx, const Setup *setup, const DocumentTree *tree);
/* Parses the Markdown, and lays its tree out. */
const Document *layout_markdown(Context *cx, const Setup *setup, const Theme *theme, const char *markdown);
