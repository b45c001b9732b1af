/* One table of many products. A row is JSON, so that another process can make it. All is in kgCO2e. */
#pragma once

#include "study/compare/comparison.h"

#include <jansson.h>

/* The caller owns it, and adds `file` and `status`. A file that could not be computed has only those. Its
 * warnings are the findings' and those of reading it. */
json_t *models_row(const Context *cx, const Assessment *assessment, Lang lang);

typedef struct {
    const char *key;    /* in CSV, and in the catalogue under "models" */
    const char *within; /* the object that holds it, or NULL for the row */
    const char *member;
} ModelColumn;

/* Ended by a NULL key. */
extern const ModelColumn MODEL_COLUMNS[];

/* NULL where the row has none. */
const json_t *models_value(const json_t *row, const ModelColumn *column);
Phrase models_heading(const Context *cx, const ModelColumn *column);
const char *models_csv(Arena *arena, const json_t *rows);
const char *models_text(const Context *cx, const json_t *rows, Lang lang);
