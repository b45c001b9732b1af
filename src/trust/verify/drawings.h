/* Shapes could be made to look like text: a minus sign, a point or a digit. So each must be one that we draw. */
#pragma once

#include "trust/pdfread/page_content.h"
#include "trust/verify/expected_text.h"

/* The catalogue's key for the first fault in the page's shapes, or NULL. With `boxes`, the document has characters
 * that are printed as boxes. */
const char *drawings_fault(Arena *arena, const PageContent *page, const ExpectedText *expected, bool boxes);
