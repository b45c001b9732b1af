/* The one place where a user's text file becomes UTF-8. */
#pragma once

#include "base/context.h"

/* Goes by the byte-order mark, then by whether the bytes are UTF-8, then by `declared` (which may be NULL).
 * What is none of these is tried as Windows-1252 or GB18030, with a warning. Line ends become "\n". NULL after an
 * error. Where nothing has to change, the result is the bytes themselves. */
const char *encoding_decode(Context *cx, const char *path, Bytes bytes, const char *declared);
/* file_read() and encoding_decode(). */
const char *encoding_read_file(Context *cx, const char *path);
