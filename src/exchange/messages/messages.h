/* Diagnostics and findings as a user is shown them: in order, once each, and with their cells named. */
#pragma once

#include "study/rules/assessment.h"

#include <jansson.h>

typedef struct {
    Severity severity;
    const char *place; /* as context_place_name() gives it; NULL where no file is at fault */
    const char *text;
    Strings hints;
} ShownMessage;

typedef LIST(ShownMessage) ShownMessages;

ShownMessages messages_of_context(const Context *cx, Lang lang);
/* The findings of at least that severity. */
ShownMessages messages_of_findings(const Context *cx, const Assessment *assessment, Severity least, Lang lang);
/* An array of `severity`, `place`, `text` and `hints`. The caller owns it. */
json_t *messages_json(ShownMessages messages);
