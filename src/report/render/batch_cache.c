#include "report/render/batch_cache.h"

static void release(void *object)
{
    const BatchCache *cache = object;
    arena_free(cache->factors.arena);
}

BatchCache *batch_cache_new(Arena *arena)
{
    BatchCache *cache = NEW(arena, BatchCache);
    *cache = (BatchCache){.outlines = outlines_new(arena), .factors.arena = arena_new()};
    arena_defer(arena, release, cache);
    return cache;
}
