/* A text that may grow to many megabytes. It is gathered in parts, since one buffer would leave a copy behind each
 * time that it grew. */
#pragma once

#include "base/text.h"

typedef struct {
    LIST(Bytes) parts;
    size_t parts_size;
    Buffer last;
} LongText;

/* It has an arena of its own until long_text_finish(). */
LongText long_text_new(void);
/* Where to add the next piece. */
Buffer *long_text_end(LongText *text);
size_t long_text_size(const LongText *text);
/* Copies the whole into the arena, and frees the parts. */
Bytes long_text_finish(Arena *arena, LongText *text);

/* For a text whose size is known beforehand: a buffer that takes that many bytes without growing. */
Buffer buffer_with_room(Arena *arena, size_t bytes);
