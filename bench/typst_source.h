/* A report's Markdown as Typst markup. */
#pragma once

#include "base/text.h"

/* It has all the text and the tables, in our faces and sizes, but no charts and no formulas. */
Bytes typst_source(Arena *arena, const char *markdown);
