/* A report's Markdown as Typst markup. */
#pragma once

#include "base/context.h"

/* It has all the text and the tables, in our faces and sizes, but no charts and no formulas. No data after an
 * error. */
Bytes typst_source(Context *cx, const char *markdown);
