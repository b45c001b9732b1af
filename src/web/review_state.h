/* How far a record has come, for the web page. */
#pragma once

#include "app/review.h"

/* How the study relates to the record in `file`, and for the very same study what the record says.
 * The caller owns the value. NULL after an error. */
json_t *review_state_json(Context *cx, const AppSetup *setup, const InputFile *input, const InputFile *file,
                          Lang lang);
