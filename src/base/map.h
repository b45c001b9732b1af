/* A hash map from strings to pointers. It has no order, so nothing that is printed may iterate over it. */
#pragma once

#include "base/arena.h"

typedef struct MapSlot MapSlot;

/* Start one as `Map m = {0}`. */
typedef struct {
    MapSlot *slots;
    size_t count, capacity;
} Map;

/* NULL when the key is not there. */
void *map_get(const Map *map, const char *key);
/* Keeps the pointer `key`, not a copy. */
void map_put(Arena *arena, Map *map, const char *key, void *value);
/* Uses the map as a set: adds the key, and tells whether it is new. */
bool map_add(Arena *arena, Map *map, const char *key);
/* A key that stands for one object. */
const char *map_key_of(Arena *arena, const void *object);
