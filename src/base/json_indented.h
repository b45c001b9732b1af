/* A JSON value as text. */
#pragma once

#include "base/long_text.h"

#include <jansson.h>

/* What json_dumps() gives with JSON_INDENT(1), and a line's end, but sooner. The value must not hold
 * itself. */
LongText json_indented(json_t *value);
