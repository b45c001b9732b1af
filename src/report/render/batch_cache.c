#include "report/render/batch_cache.h"

#include "document/pdf/pdf.h"
#include "document/typeset/prose_cache.h"

static void release(void *object)
{
    const BatchCache *cache = object;
    arena_free(cache->factors.arena);
    for (size_t i = 0; i < KEPT_TEMPLATE_SETS; i++)
        if (cache->templates[i].arena)
            arena_free(cache->templates[i].arena);
}

BatchCache *batch_cache_new(Arena *arena)
{
    BatchCache *cache = NEW(arena, BatchCache);
    *cache = (BatchCache){.outlines = outlines_new(arena),
                          .colour_profile = pdf_colour_profile(arena),
                          .draws = draws_new(arena),
                          .prose = prose_cache_new(arena),
                          .parsed_templates = template_cache_new(arena),
                          .factors.arena = arena_new()};
    arena_defer(arena, release, cache);
    return cache;
}
