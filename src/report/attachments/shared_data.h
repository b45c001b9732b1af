/* The words and the factor tables that a file is computed with. Reading them takes a quarter of the time of a
 * check, and in a batch most files carry the same. A file gets those of an earlier one only if it has the same
 * release, no words of its own, and a factors.json of the very same bytes; so it gets just what it would have read
 * itself. */
#pragma once

#include "document/template/mustache.h"
#include "study/factors/library.h"

/* A templates.json, and the templates in it. */
typedef struct {
    Bytes json;
    Bundle files;
} SharedTemplates;

typedef struct {
    Arena *arena;
    size_t users;
    const char *words; /* of its release; NULL for this program's */
    Bytes factors;     /* factors.json; empty where the file has none */
    Catalogue *catalogue;
    const Library *attached, *with_our_tables; /* each NULL until a file has needed it */
    LIST(SharedTemplates) templates;           /* the first few kinds that files had */
    TemplateCache *parsed_templates;
} SharedData;

typedef struct SharedDataCache SharedDataCache;

/* It keeps the last few, and lasts as long as the arena. */
SharedDataCache *shared_data_cache_new(Arena *arena);
/* The data last as long as `arena`, whatever the cache then drops. Without a cache they are the caller's alone. */
SharedData *shared_data_for(SharedDataCache *cache, Arena *arena, const char *words, Bytes factors);
