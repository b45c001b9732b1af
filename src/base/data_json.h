/* A part of a view as JSON. */
#pragma once

#include "base/data.h"

#include <jansson.h>

/* Its texts are taken in one language. The caller owns the value. */
json_t *data_json(const Data *data, Lang lang);
