/* The user's own standards: loading them, and writing out a built-in one to start from. */
#pragma once

#include "base/context.h"

/* Adds the standards in the folders to `catalogue`, which is the context's. False after an error. */
bool app_load_standards(Context *cx, Catalogue *catalogue, Strings folders);
/* Writes the built-in standard `name` into the folder, as `new_name`. A file that is there and differs is replaced
 * only with `force`. False after an error. */
bool app_copy_standard(Context *cx, const char *name, const char *new_name, const char *folder, bool force);
