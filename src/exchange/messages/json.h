/* What the commands' JSON has in common. */
#pragma once

#include "study/rules/assessment.h"

#include <jansson.h>

/* As every front end hands it out: indented, and ended by a newline. It releases the value. */
const char *json_text(Arena *arena, json_t *value);
/* Gives each object with a `line` in the array a `cell` too, where the document came from a workbook. A model's
 * `line` becomes that of its family's file. */
void json_add_cells(const Context *cx, json_t *array);
/* The same for the array of the assessment's findings, whose messages then speak of sheets and columns. */
void json_place_findings(const Context *cx, const Assessment *assessment, Lang lang, json_t *array);
