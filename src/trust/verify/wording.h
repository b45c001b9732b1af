/* The text that the attachments give for the pages: their templates, filled with their record of the view. */
#pragma once

#include "report/attachments/view_record.h"
#include "trust/verify/figures.h"

typedef struct {
    const char *markdown; /* NULL where the attachments give none */
    PageWords words;
    bool custom; /* a template or a word is not ours */
} DocumentText;

/* Holds each recorded value against the study as it was computed again, or else against the summary; and each
 * template against ours. */
DocumentText wording_check(const Context *cx, Check *check, const Attachments *attachments,
                           const Recomputed *study);
/* Names each file of a house style that is not ours, with its lines that differ. Returns whether one holds words.
 */
bool wording_name_custom(const Context *cx, Check *check, Release release, Bundle files, Lang lang);
