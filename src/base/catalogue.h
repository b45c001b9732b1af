/* Labels and messages by key, from templates/catalogue/. */
#pragma once

#include "base/map.h"
#include "base/phrase.h"

typedef struct {
    Phrase text, hint; /* with {0}, {1} ... for the arguments */
} Wording;

typedef struct {
    Map wordings;
} Catalogue;

#define CATALOGUE_FOLDER "templates/catalogue/"

Catalogue *catalogue_builtin(Arena *arena);
/* Adds a file's entries over those that are there. Returns 0, or the number of the first line that is wrong. */
size_t catalogue_add(Arena *arena, Catalogue *catalogue, const char *source);
/* NULL for an unknown key. */
const Wording *catalogue_find(const Catalogue *catalogue, const char *key);
