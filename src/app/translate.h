/* Listing each text that has no English in the inventory's table of translations, and filling in what is known. */
#pragma once

#include "app/rewrite.h"

#include <jansson.h>

typedef struct {
    const InputFile *earlier; /* a study whose English is taken over, or NULL */
    RewriteRequest output;
} TranslateRequest;

/* Where a text's English came from. Each text is looked for in this order. */
typedef enum {
    ENGLISH_IN_TABLE,
    ENGLISH_FROM_STUDY, /* the twin of the same text on another line */
    ENGLISH_FROM_EARLIER,
    ENGLISH_FROM_GLOSSARY,
    ENGLISH_MISSING,
    ENGLISH_ORIGIN_COUNT
} EnglishOrigin;

typedef struct {
    size_t counts[ENGLISH_ORIGIN_COUNT]; /* of distinct texts */
    Strings missing;
    Bytes bytes;
} TranslateResult;

/* It never changes English that the table has. False after an error. */
bool app_translate(Context *cx, const AppSetup *setup, const InputFile *input, const TranslateRequest *request,
                   TranslateResult *result);
/* What was done, as lines for a person. */
Phrases app_translate_account(const Context *cx, const TranslateResult *result);
/* The same with the context's diagnostics. `result` is NULL after an error. The caller owns the value. */
json_t *app_translate_json(const Context *cx, const TranslateResult *result, Lang lang);
