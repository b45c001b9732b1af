#include "report/attachments/shared_data.h"

enum { MOST_KEPT = 4, MOST_KEPT_BYTES = 2 << 20 };

struct SharedDataCache {
    SharedData *kept[MOST_KEPT];
    size_t next; /* the place that the next new data take */
};

static void release_data(void *object)
{
    SharedData *data = object;
    if (data && !--data->users)
        arena_free(data->arena);
}

static void release_cache(void *object)
{
    SharedDataCache *cache = object;
    for (size_t i = 0; i < MOST_KEPT; i++)
        release_data(cache->kept[i]);
}

SharedDataCache *shared_data_cache_new(Arena *arena)
{
    SharedDataCache *cache = NEW(arena, SharedDataCache);
    arena_defer(arena, release_cache, cache);
    return cache;
}

static SharedData *data_new(const char *words, Bytes factors)
{
    Arena *arena = arena_new();
    SharedData *data = NEW(arena, SharedData);
    *data = (SharedData){.arena = arena,
                         .words = words,
                         .factors = {text_copy(arena, factors.data, factors.size), factors.size},
                         .catalogue = catalogue_builtin(arena),
                         .parsed_templates = template_cache_new(arena)};
    if (words)
        catalogue_add(arena, data->catalogue, words);
    return data;
}

static SharedData *kept_or_new(SharedDataCache *cache, const char *words, Bytes factors)
{
    for (size_t i = 0; i < MOST_KEPT; i++)
        if (cache->kept[i] && cache->kept[i]->words == words && bytes_equal(cache->kept[i]->factors, factors))
            return cache->kept[i];
    SharedData *data = data_new(words, factors);
    data->users++;
    release_data(cache->kept[cache->next]);
    cache->kept[cache->next] = data;
    cache->next = (cache->next + 1) % MOST_KEPT;
    return data;
}

SharedData *shared_data_for(SharedDataCache *cache, Arena *arena, const char *words, Bytes factors)
{
    SharedData *data =
        cache && factors.size <= MOST_KEPT_BYTES ? kept_or_new(cache, words, factors) : data_new(words, factors);
    data->users++;
    arena_defer(arena, release_data, data);
    return data;
}
