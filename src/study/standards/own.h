/* The standards of the user's own. Each is a folder, which docs/extending.md describes. The catalogue holds them,
 * so they are known wherever their words are. */
#pragma once

#include "study/definition/definition.h"

#define OWN_WORDS "words.txt"
#define OWN_SHEETS "sheets.csv"
#define OWN_TABLES "factors/"
#define OWN_TEMPLATES "templates/"
#define OWN_REPORT "report"
#define NEUTRAL_REPORT "neutral" /* the built-in template for a standard that has none */

/* Each folder is one standard's, or holds such folders. False after adding each problem. */
bool own_standards_load(Context *cx, Catalogue *catalogue, Strings folders);
/* One standard from its files in memory; `folder` is only for messages. NULL after adding each problem. */
const Definition *own_standard_add(Context *cx, Catalogue *catalogue, const char *folder, Bundle files);
/* Reports a name that a user's standard cannot have. */
bool own_name_is_free(Context *cx, Place place, const char *name);

/* The built-in standards, and then the user's. */
Dialects standards_known(const Catalogue *catalogue);
/* NULL for an unknown id. */
const Standard *standard_known(const Catalogue *catalogue, const char *id);
/* NULL unless the id is that of a user's standard. */
const Definition *own_standard(const Catalogue *catalogue, const char *id);

/* The files that decide a document's figures and pages: all but the workbook's. */
Bundle own_deciding_files(Arena *arena, Bundle files);
/* Whether the built-in template of that name prints a built-in standard's formulas, clauses or limits. */
bool template_is_particular(const char *name);
/* The template NAME is that standard's report, and NAME/PART another of its templates. Its name is its path, for
 * messages. It has no data where there is none. */
Member own_template(Arena *arena, const Catalogue *catalogue, Lang lang, const char *name);
