/* Whether a reader can see each piece of text on a page. */
#pragma once

#include "trust/pdfread/page_content.h"

typedef struct {
    const char *key; /* of the catalogue's group "hidden"; NULL when all can be seen */
    const PageRun *run;
} HiddenText;

/* The first text that is off the page, tiny, jumbled, too pale for its ground, or painted over. Text that is turned
 * is taken for a watermark, which must be pale and come before all else. */
HiddenText visible_find_hidden(const PageContent *page);
