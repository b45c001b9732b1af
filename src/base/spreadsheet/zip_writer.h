/* Several files as one ZIP file. */
#pragma once

#include "base/bundle.h"
#include "base/context.h"

/* The bytes depend on nothing but the files. False after an error, which is reported at `path`. */
bool zip_write(Context *cx, const char *path, const Bundle *files, Bytes *bytes);
