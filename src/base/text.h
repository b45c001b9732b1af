/* UTF-8 strings. Every result lives in the arena that is passed in. */
#pragma once

#include "base/arena.h"

#include <stdint.h>

#define PRINTF_LIKE(at) __attribute__((format(printf, at, (at) + 1)))

typedef struct {
    const char *data; /* followed by a NUL that `size` leaves out */
    size_t size;
} Bytes;

typedef LIST(const char *) Strings;

/* Start one as `Buffer b = {.arena = arena}`. */
typedef struct {
    Arena *arena;
    char *data;
    size_t size, capacity;
} Buffer;

void buffer_append(Buffer *buffer, const void *bytes, size_t size);
void buffer_add(Buffer *buffer, const char *text);
void buffer_add_char(Buffer *buffer, char c);
void buffer_add_code_point(Buffer *buffer, uint32_t code_point);
void buffer_format(Buffer *buffer, const char *format, ...) PRINTF_LIKE(2);
/* Never NULL. */
const char *buffer_text(const Buffer *buffer);
Bytes buffer_bytes(const Buffer *buffer);

const char *text_copy(Arena *arena, const char *text, size_t size);
const char *text_format(Arena *arena, const char *format, ...) PRINTF_LIKE(2);
/* NULL equals only NULL. */
bool text_equal(const char *a, const char *b);
bool text_starts(const char *text, const char *prefix);
bool text_ends(const char *text, const char *suffix);
/* Whether `word` is one of the space-separated `words`. */
bool text_among(const char *word, const char *words);
/* Without white space at either end, no-break and ideographic spaces included. */
const char *text_trim(Arena *arena, const char *text, size_t size);
/* The width of the white space at its start. */
size_t text_indent(const char *text);
/* The trimmed pieces between separators, empty ones too. */
Strings text_split(Arena *arena, const char *text, char separator);
/* Sorts by bytes, so that no locale changes the order. */
void text_sort(Strings *texts);

bool text_is_utf8(Bytes bytes);
/* Steps over one character. A broken byte reads as U+FFFD. Returns 0 at the end, without stepping. */
uint32_t text_next(const char **text);
/* Columns on a terminal: two for a hanzi. */
size_t text_columns(const char *text);
/* Full-width forms, subscripts and the like become their plain twins: （１８ｔ） is (18t), CO₂ is CO2.
 * A power keeps its meaning: 10³ is 10^3, not 103. */
const char *text_fold(Arena *arena, const char *text);
/* Folded and without spaces: the form in which names are compared. */
const char *text_key(Arena *arena, const char *text);
const char *text_lower(Arena *arena, const char *text);
/* The key of a name in which case does not count. */
const char *text_key_lower(Arena *arena, const char *text);
/* For a terminal: control characters become spaces. */
const char *text_printable(Arena *arena, const char *text);
