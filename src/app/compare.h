/* Comparing studies, or tracking one product over time. */
#pragma once

#include "app/study.h"
#include "trust/archive/search.h"

/* The studies that are gathered, and what reading each of them had to say. All lives in one arena. */
typedef struct {
    Studies studies;
    LIST(Context) readings;
    bool failed; /* a file gave no study. That does not stop the next from being read. */
    bool any_family;
} ComparedStudies;

/* Adds the reports of exactly the filter's model that still stand, one for each number. */
void app_compare_add_archived(Context *cx, const AppSetup *setup, const char *archive, Filter filter,
                              const char *fonts, ComparedStudies *compared);
/* Adds an inventory or a report. Of a family it adds `model`, or every model if that is NULL. */
void app_compare_add_file(Context *cx, const AppSetup *setup, const char *path, const char *model,
                          const char *fonts, ComparedStudies *compared);
void app_compare_add_all(Arena *arena, const ComparedStudies *more, ComparedStudies *compared);

/* STATUS_FAILS where the studies may not be compared; the comparison then says why. */
Status app_compare(Context *cx, Studies studies, bool track, const Comparison **comparison);
/* The caller owns the value. */
json_t *app_compare_json(const Comparison *comparison, Lang lang);
/* NULL, or false, after an error. */
const char *app_compare_text(Context *cx, const AppSetup *setup, const Comparison *comparison, Lang lang);
bool app_compare_pdf(Context *cx, const AppSetup *setup, const Comparison *comparison, const RenderRequest *request,
                     Bytes *pdf);
