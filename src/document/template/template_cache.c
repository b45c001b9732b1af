#include "base/map.h"
#include "document/template/mustache_parse.h"

#include <string.h>

/* Past this many, or this much of their text, templates are parsed each time. */
enum { MOST_TEMPLATES = 512, MOST_BYTES = 1 << 20 };

typedef struct {
    TemplateSource source;
    Tags tags;
} ParsedTemplate;

struct TemplateCache {
    Arena *arena;
    Map by_indent_and_file;
    size_t bytes;
};

TemplateCache *template_cache_new(Arena *arena)
{
    TemplateCache *cache = NEW(arena, TemplateCache);
    cache->arena = arena;
    return cache;
}

static const char *copy_of(Arena *arena, const char *text)
{
    return text_copy(arena, text, strlen(text));
}

/* A faulty template is kept without its text, so that it is parsed again for each document that must report it. */
static ParsedTemplate *keep(TemplateCache *cache, const Context *cx, const char *key, TemplateSource source,
                            const char *indent)
{
    Context own = {.arena = cache->arena, .catalogue = cx->catalogue};
    ParsedTemplate *parsed = NEW(own.arena, ParsedTemplate);
    parsed->source = (TemplateSource){copy_of(own.arena, source.file), copy_of(own.arena, source.text)};
    if (!mustache_parse(&own, parsed->source, copy_of(own.arena, indent), &parsed->tags))
        parsed->source.text = NULL;
    map_put(own.arena, &cache->by_indent_and_file, copy_of(own.arena, key), parsed);
    cache->bytes += strlen(key) + strlen(source.text);
    return parsed;
}

bool template_cache_parse(TemplateCache *cache, Context *cx, TemplateSource source, const char *indent, Tags *tags)
{
    if (!cache || !source.file || !source.text)
        return mustache_parse(cx, source, indent, tags);
    const char *key = *indent ? text_format(cx->arena, "%s>%s", indent, source.file) : source.file;
    const ParsedTemplate *parsed = map_get(&cache->by_indent_and_file, key);
    if (!parsed && cache->by_indent_and_file.count < MOST_TEMPLATES &&
        cache->bytes + strlen(key) + strlen(source.text) <= MOST_BYTES)
        parsed = keep(cache, cx, key, source, indent);
    if (!parsed || !text_equal(parsed->source.text, source.text))
        return mustache_parse(cx, source, indent, tags);
    *tags = parsed->tags;
    return true;
}
