#include "base/map.h"

#include "base/hash.h"

#include <string.h>

struct MapSlot {
    const char *key;
    void *value;
};

/* With linear probing. */
static MapSlot *find(const Map *map, const char *key)
{
    size_t at = (size_t)hash_text(0, key) & (map->capacity - 1);
    while (map->slots[at].key && (*map->slots[at].key != *key || strcmp(map->slots[at].key, key) != 0))
        at = (at + 1) & (map->capacity - 1);
    return &map->slots[at];
}

void *map_get(const Map *map, const char *key)
{
    return map->count ? find(map, key)->value : NULL;
}

void map_put(Arena *arena, Map *map, const char *key, void *value)
{
    if (map->count * 2 >= map->capacity) {
        const Map old = *map;
        map->capacity = old.capacity ? old.capacity * 2 : 16;
        map->slots = NEW_ARRAY(arena, MapSlot, map->capacity);
        for (size_t i = 0; i < old.capacity; i++)
            if (old.slots[i].key)
                *find(map, old.slots[i].key) = old.slots[i];
    }
    MapSlot *slot = find(map, key);
    map->count += !slot->key;
    *slot = (MapSlot){key, value};
}

bool map_add(Arena *arena, Map *map, const char *key)
{
    const size_t before = map->count;
    map_put(arena, map, key, map);
    return map->count > before;
}

const char *map_key_of(Arena *arena, const void *object)
{
    char *key = NEW_ARRAY(arena, char, 2 * sizeof object + 1), *at = key;
    for (uintptr_t address = (uintptr_t)object; address; address >>= 6)
        *at++ = (char)('0' + (address & 63));
    return key;
}
