/* Memory that is freed all at once, and the growing lists that live in it. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

typedef struct Arena Arena;

Arena *arena_new(void);
/* Runs the deferred releases, last first, then frees all memory. */
void arena_free(Arena *arena);
/* Zeroed memory. Never NULL: the process aborts when memory runs out. */
void *arena_alloc(Arena *arena, size_t count, size_t size) __attribute__((returns_nonnull));
/* Ties a library's object to the arena's life. */
void arena_defer(Arena *arena, void (*release)(void *), void *object);
/* Returns `items`, or a larger copy of it, with room for `count + 1`. */
void *arena_grow(Arena *arena, void *items, size_t count, size_t *capacity, size_t size)
    __attribute__((returns_nonnull));

#define NEW(arena, Type) ((Type *)arena_alloc(arena, 1, sizeof(Type)))
#define NEW_ARRAY(arena, Type, count) ((Type *)arena_alloc(arena, count, sizeof(Type)))
#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

#define LIST(Type)                                                                                                 \
    struct {                                                                                                       \
        Type *items;                                                                                               \
        size_t count, capacity;                                                                                    \
    }

/* The value must not itself push to `list`. A push may move the items. */
#define PUSH(arena, list, ...)                                                                                     \
    do {                                                                                                           \
        (list).items = arena_grow(arena, (list).items, (list).count, &(list).capacity, sizeof *(list).items);      \
        (list).items[(list).count] = (__VA_ARGS__);                                                                \
        (list).count++;                                                                                            \
    } while (0)

/* Declares `item` as a pointer to each element in turn. */
#define EACH(Type, item, list) for (Type *item = (list).items; item && item < (list).items + (list).count; item++)
