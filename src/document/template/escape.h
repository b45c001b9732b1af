#pragma once

#include "base/text.h"

/* Appends the text so that Markdown reads it as that text wherever it stands: at the start of a line, in a heading,
 * in a table cell or in a fenced chart. It stays on one line; a line break becomes <br>. */
void escape_markdown(Buffer *out, const char *text);
