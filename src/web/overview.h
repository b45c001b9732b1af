/* A study at a glance, for a screen. Its figures are those of the report's view, so they read as the report's do.
 */
#pragma once

#include "app/family.h"

/* The diagnostics and the `study` of the input's model, or of a family's first; and for a family, a row for each of
 * its `models`. The `study` is null after an error. The caller owns the value. */
json_t *overview_json(Context *cx, const AppSetup *setup, const InputFile *input, Lang lang);
