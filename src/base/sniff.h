/* What kind of file some bytes are, whatever their name says. */
#pragma once

#include "base/context.h"

/* Whether they begin as a ZIP package does, such as a workbook. */
bool sniff_is_package(Bytes bytes);
/* False, after an error that names it, for a known kind of file that holds no text. */
bool sniff_expect_text(Context *cx, const char *path, Bytes bytes);
/* The same for a known kind of text that is no inventory. */
bool sniff_expect_markup(Context *cx, const char *path, const char *text);
/* `kind` has an entry `file-kind.KIND` in the catalogue. */
void sniff_refuse(Context *cx, const char *path, const char *kind);
