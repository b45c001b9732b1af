#include "document/typeset/prose_cache.h"

#include "base/hash.h"

#include <string.h>

enum { PLACES = 8192, MOST_BYTES = 4 << 20 };

typedef struct KeptProse {
    const struct KeptProse *next; /* in the same place */
    uint64_t hash;
    Spans spans;
    Prose prose;
} KeptProse;

struct ProseCache {
    const Fonts *fonts;
    Arena *arena; /* of all below */
    Shaper *shaper;
    const KeptProse **kept;
    uint16_t *offered; /* a part of the hash that was last offered at each place */
    size_t bytes;
};

static void release(void *object)
{
    const ProseCache *cache = object;
    arena_free(cache->arena);
}

ProseCache *prose_cache_new(Arena *arena)
{
    ProseCache *cache = NEW(arena, ProseCache);
    cache->arena = arena_new();
    arena_defer(arena, release, cache);
    return cache;
}

Shaper *prose_cache_begin(ProseCache *cache, const Fonts *fonts)
{
    if (cache->fonts != fonts || cache->bytes >= MOST_BYTES) {
        arena_free(cache->arena);
        Arena *arena = arena_new();
        *cache = (ProseCache){.fonts = fonts,
                              .arena = arena,
                              .shaper = shaper_new(arena, fonts),
                              .kept = NEW_ARRAY(arena, const KeptProse *, PLACES),
                              .offered = NEW_ARRAY(arena, uint16_t, PLACES)};
    }
    return cache->shaper;
}

/* Of the texts with their faces and sizes. */
static uint64_t hash_of(Spans spans)
{
    uint64_t hash = 0;
    EACH(const Span, span, spans)
        hash = hash_text(hash ^ (uint64_t)span->style.role << 48 ^ (uint64_t)(span->style.size * 1024) << 24,
                         span->text);
    return hash;
}

static bool are_equal(Spans first, Spans second)
{
    bool equal = first.count == second.count;
    for (size_t i = 0; equal && i < first.count; i++) {
        const Style *a = &first.items[i].style, *b = &second.items[i].style;
        equal = a->role == b->role && a->colour == b->colour && a->size == b->size && a->rise == b->rise &&
                a->slanted == b->slanted && text_equal(first.items[i].text, second.items[i].text);
    }
    return equal;
}

const Prose *prose_cache_find(const ProseCache *cache, Spans spans, uint64_t *hash)
{
    *hash = hash_of(spans);
    for (const KeptProse *kept = cache->kept[*hash % PLACES]; kept; kept = kept->next)
        if (kept->hash == *hash && are_equal(kept->spans, spans))
            return &kept->prose;
    return NULL;
}

/* Each document must find for itself the characters that no face has. */
static bool has_missing_letters(const Prose *prose)
{
    for (size_t i = 0; i < prose->count; i++)
        if (!prose->letters[i].face && !(prose->letters[i].traits & LETTER_NEWLINE))
            return true;
    return false;
}

static KeptProse *copy_of(Arena *arena, Spans spans, const Prose *prose)
{
    KeptProse *kept = NEW(arena, KeptProse);
    kept->spans = (Spans){NEW_ARRAY(arena, Span, spans.count), spans.count, spans.count};
    for (size_t i = 0; i < spans.count; i++)
        kept->spans.items[i] =
            (Span){text_copy(arena, spans.items[i].text, strlen(spans.items[i].text)), spans.items[i].style};
    const char *text = text_copy(arena, prose->text, strlen(prose->text));
    Letter *letters = NEW_ARRAY(arena, Letter, prose->count);
    for (size_t i = 0, span = 0; i < prose->count; i++) {
        while (prose->letters[i].style != &spans.items[span].style)
            span++;
        letters[i] = prose->letters[i];
        letters[i].text = text + (prose->letters[i].text - prose->text);
        letters[i].style = &kept->spans.items[span].style;
    }
    kept->prose = (Prose){text, letters, prose->count};
    return kept;
}

void prose_cache_offer(ProseCache *cache, Spans spans, uint64_t hash, const Prose *prose)
{
    const size_t place = hash % PLACES;
    const uint16_t mark = (uint16_t)(hash >> 48);
    const bool again = cache->offered[place] == mark;
    cache->offered[place] = mark;
    if (!again || cache->bytes >= MOST_BYTES || has_missing_letters(prose))
        return;
    KeptProse *kept = copy_of(cache->arena, spans, prose);
    kept->hash = hash;
    kept->next = cache->kept[place];
    cache->kept[place] = kept;
    cache->bytes +=
        sizeof *kept + spans.count * sizeof(Span) + prose->count * sizeof(Letter) + 2 * strlen(prose->text);
}
