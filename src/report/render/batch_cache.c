#include "report/render/batch_cache.h"

#include "document/typeset/prose_cache.h"

static void release(void *object)
{
    const BatchCache *cache = object;
    arena_free(cache->factors.arena);
    arena_free(cache->templates.arena);
}

BatchCache *batch_cache_new(Arena *arena)
{
    BatchCache *cache = NEW(arena, BatchCache);
    *cache = (BatchCache){.outlines = outlines_new(arena),
                          .draws = draws_new(arena),
                          .prose = prose_cache_new(arena),
                          .parsed_templates = template_cache_new(arena),
                          .templates.arena = arena_new(),
                          .factors.arena = arena_new()};
    arena_defer(arena, release, cache);
    return cache;
}
