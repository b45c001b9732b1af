/* The ways in which users' tables spell a heading or a cell, from factors/names/headings.csv. */
#pragma once

#include "base/context.h"

/* A word that gives its meaning to any text that holds it. */
typedef struct {
    const char *group, *word, *code;
} Keyword;

typedef struct {
    Map by_key;
    LIST(Keyword) keywords;
} Spellings;

const Spellings *spellings_load(Context *cx);
/* Without case, spaces, hyphens, underscores, or the star that marks a needed column. */
const char *spelling_key(Arena *arena, const char *text);
/* The code that `text` spells within a group, such as "true" for 是 in the group "proxy". Headings are the group
 * "". Whole spellings come first, and then keywords in the order of the table. NULL when there is none. */
const char *spellings_code(Arena *arena, const Spellings *spellings, const char *group, const char *text);
