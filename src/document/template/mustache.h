/* Mustache, as its specification's six required parts have it: no lambdas and no inheritance. */
#pragma once

#include "base/context.h"
#include "base/data.h"

typedef struct {
    const char *file; /* for messages */
    const char *text; /* NULL when there is no such template */
} TemplateSource;

/* What a witness is told of a section whose name the data lacks. */
#define MUSTACHE_UNKNOWN SIZE_MAX

/* Sees all that a template takes from its data, in order, and says what the template gets in its place. */
typedef struct {
    /* `found` is NULL where the data has no such text. */
    const char *(*value)(void *state, const char *name, const char *found);
    /* How many times a section's name holds: 0, 1, or the length of a list. */
    size_t (*count)(void *state, const char *name, size_t found);
    void *state;
    bool replays; /* it supplies the text, so the data may lack names */
} MustacheWitness;

/* Parsed templates, kept from one rendering to the next. It lasts as long as the arena. */
typedef struct TemplateCache TemplateCache;
TemplateCache *template_cache_new(Arena *arena);

typedef struct {
    Lang lang;
    void (*escape)(Buffer *out, const char *text);
    const char *absent; /* printed for a text that was not given */
    /* A name or a partial that is not there is an error. The specification makes it a blank. */
    bool strict;
    /* A partial within a line drops the line break that ends its file, which would otherwise end a table's row. */
    bool inline_partials;
    TemplateSource (*find_partial)(Context *cx, const void *templates, Lang lang, const char *name);
    const void *templates;
    const MustacheWitness *witness; /* may be NULL */
    TemplateCache *cache;           /* may be NULL */
    Arena *text_arena;              /* where the result goes; NULL for the context's */
} MustacheOptions;

/* NULL after adding each fault, with its template's line. */
const char *mustache_render(Context *cx, TemplateSource source, const Data *data, const MustacheOptions *options);
