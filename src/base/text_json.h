/* Text as a JSON value. */
#pragma once

#include <jansson.h>

/* A string, or null for NULL. A file name that is not UTF-8 has its bad bytes replaced. The caller owns it. */
json_t *text_json(const char *text);
