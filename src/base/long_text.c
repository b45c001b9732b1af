#include "base/long_text.h"

#include <string.h>

enum { PART_BYTES = 60 << 10 };

LongText long_text_new(void)
{
    return (LongText){.last = {.arena = arena_new()}};
}

Buffer *long_text_end(LongText *text)
{
    Buffer *last = &text->last;
    if (last->size > PART_BYTES) {
        PUSH(last->arena, text->parts, (Bytes){text_copy(last->arena, last->data, last->size), last->size});
        text->parts_size += last->size;
        last->size = 0;
    }
    return last;
}

size_t long_text_size(const LongText *text)
{
    return text->parts_size + text->last.size;
}

Bytes long_text_finish(Arena *arena, LongText *text)
{
    const size_t size = long_text_size(text);
    char *whole = NEW_ARRAY(arena, char, size + 1), *end = whole;
    PUSH(text->last.arena, text->parts, buffer_bytes(&text->last));
    EACH(const Bytes, part, text->parts) {
        memcpy(end, part->data, part->size);
        end += part->size;
    }
    arena_free(text->last.arena);
    *text = (LongText){0};
    return (Bytes){whole, size};
}

Buffer buffer_with_room(Arena *arena, size_t bytes)
{
    return (Buffer){.arena = arena, .data = NEW_ARRAY(arena, char, bytes + 1), .capacity = bytes + 1};
}
