/* A Mustache template as a tree of tags. */
#pragma once

#include "document/template/mustache.h"

enum { MUSTACHE_MOST_LEVELS = 64 };

typedef enum { TAG_TEXT, TAG_ESCAPED, TAG_RAW, TAG_SECTION, TAG_INVERTED, TAG_PARTIAL } TagKind;

typedef struct Tag Tag;
typedef LIST(Tag) Tags;

struct Tag {
    TagKind kind;
    Place place;
    const char *text;   /* the text itself, or the name */
    Strings path;       /* the name split at its dots; empty for "." */
    const char *indent; /* of a partial that stands alone on its line; else NULL */
    Tags children;
};

/* Each line of the source is read as if `indent` stood before it. */
bool mustache_parse(Context *cx, TemplateSource source, const char *indent, Tags *tags);
/* The same, through a cache, which may be NULL. */
bool template_cache_parse(TemplateCache *cache, Context *cx, TemplateSource source, const char *indent, Tags *tags);
