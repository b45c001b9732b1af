/* Which study a file holds, and which files belong to it. The web page asks before it opens a file. */
#pragma once

#include "app/input.h"

#include <jansson.h>

/* `is_inventory` says whether the file is meant as one, however faulty; if it is not, `diagnostics` say why.
 * `identity` lists the study's `producer`, `product`, `models` and `numbers`, each in the form in which names are
 * compared. It is null for a file that is too faulty to tell. The caller owns the value. */
json_t *app_identity(Context *cx, const InputFile *input, Lang lang);
/* The names of the files that came with the input, and that it names nowhere. There are none where the input cannot
 * be read. The caller owns the array. */
json_t *app_unused_files(const Context *cx, const InputFile *input);
