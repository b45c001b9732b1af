/* Shaped texts that have come more than once, kept across the documents of a batch. It is bounded. */
#pragma once

#include "document/typeset/prose.h"

/* It lasts as long as the arena. */
ProseCache *prose_cache_new(Arena *arena);
/* Begins a document. Once the cache is full it starts afresh here, so no earlier document may be read after this.
 */
Shaper *prose_cache_begin(ProseCache *cache, const Fonts *fonts);

/* The prose of equal spans, or NULL. Then `hash` is what prose_cache_offer() needs. */
const Prose *prose_cache_find(const ProseCache *cache, Spans spans, uint64_t *hash);
/* Keeps a copy, if these spans were offered before: most figures come only once. */
void prose_cache_offer(ProseCache *cache, Spans spans, uint64_t hash, const Prose *prose);
