/* Labels and messages by key, from templates/catalogue/. */
#pragma once

#include "base/map.h"
#include "base/phrase.h"

typedef struct {
    Phrase text, hint;                /* as they read for XML, with {0}, {1} ... for the arguments */
    struct WordingPatterns *patterns; /* NULL where a workbook and the web page read the same */
} Wording;

typedef struct {
    Map wordings;
    bool for_page; /* its messages are shown on the web page */
    /* The user's own standards, or NULL. A standard is of no use without its words, so it goes wherever they go. */
    const struct OwnStandards *standards;
} Catalogue;

#define CATALOGUE_FOLDER "templates/catalogue/"
#define CATALOGUE_PAGE_ADVICE "web/hints.txt"

Catalogue *catalogue_builtin(Arena *arena);
/* Adds a file's entries over those that are there. Returns 0, or the number of the first line that is wrong. */
size_t catalogue_add(Arena *arena, Catalogue *catalogue, const char *source);
/* The keys of a file's entries, in order. */
Strings catalogue_keys_in(Arena *arena, const char *source);
/* NULL for an unknown key. */
const Wording *catalogue_find(const Catalogue *catalogue, const char *key);
/* The same entries, for messages that the web page shows. */
const Catalogue *catalogue_for_page(Arena *arena, const Catalogue *catalogue);
/* An entry's text or hint with the marks of base/term.h, or the page's advice in its place. NULL where there is
 * none. */
const char *catalogue_pattern(const Catalogue *catalogue, const char *key, bool hint, Lang lang);
