#include "base/text.h"

#include "base/arena_extend.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

static void buffer_grow(Buffer *buffer, size_t more)
{
    enum { STEP = 8 };
    const size_t needed = (buffer->size + more + STEP) / STEP * STEP;
    if (buffer->data && arena_extend(buffer->arena, buffer->data, buffer->capacity, needed)) {
        buffer->capacity = needed;
        return;
    }
    buffer->capacity = needed + buffer->size / STEP * STEP;
    char *larger = NEW_ARRAY(buffer->arena, char, buffer->capacity);
    if (buffer->data)
        memcpy(larger, buffer->data, buffer->size);
    buffer->data = larger;
}

static inline char *buffer_reserve(Buffer *buffer, size_t more)
{
    if (!buffer->data || buffer->size + more >= buffer->capacity)
        buffer_grow(buffer, more);
    return buffer->data + buffer->size;
}

void buffer_append(Buffer *buffer, const void *bytes, size_t size)
{
    char *end = buffer_reserve(buffer, size);
    if (size)
        memcpy(end, bytes, size);
    end[size] = '\0';
    buffer->size += size;
}

void buffer_add(Buffer *buffer, const char *text)
{
    buffer_append(buffer, text, strlen(text));
}

void buffer_add_char(Buffer *buffer, char c)
{
    char *end = buffer_reserve(buffer, 1);
    end[0] = c;
    end[1] = '\0';
    buffer->size++;
}

void buffer_add_code_point(Buffer *buffer, uint32_t code_point)
{
    if (code_point < 0x80) {
        buffer_add_char(buffer, (char)code_point);
        return;
    }
    utf8proc_uint8_t *end = (utf8proc_uint8_t *)buffer_reserve(buffer, 4);
    buffer->size += (size_t)utf8proc_encode_char((utf8proc_int32_t)code_point, end);
    buffer->data[buffer->size] = '\0';
}

enum { SHORT_TEXT_BYTES = 256 };

/* Most formats only join texts, which vsnprintf() takes long to begin on. Returns the size of the result, or
 * SHORT_TEXT_BYTES for a longer one and for a format with anything but "%s". */
static size_t join_texts(char joined[static SHORT_TEXT_BYTES], const char *format, va_list args)
{
    size_t size = 0;
    for (; *format && size < SHORT_TEXT_BYTES; format++) {
        if (*format != '%') {
            joined[size++] = *format;
            continue;
        }
        const char *text = *++format == 's' ? va_arg(args, const char *) : NULL;
        const size_t more = text ? strlen(text) : 0;
        if (!text || more >= SHORT_TEXT_BYTES - size)
            return SHORT_TEXT_BYTES;
        memcpy(joined + size, text, more + 1);
        size += more;
    }
    return size;
}

__attribute__((format(printf, 2, 0))) static void add_formatted(Buffer *buffer, const char *format, va_list args)
{
    char small[SHORT_TEXT_BYTES];
    va_list second, third;
    va_copy(second, args);
    va_copy(third, args);
    size_t size = join_texts(small, format, args);
    if (size == sizeof small)
        size = (size_t)vsnprintf(small, sizeof small, format, second);
    if (size < sizeof small)
        buffer_append(buffer, small, size);
    else
        buffer->size += (size_t)vsnprintf(buffer_reserve(buffer, size), size + 1, format, third);
    va_end(second);
    va_end(third);
}

void buffer_format(Buffer *buffer, const char *format, ...)
{
    va_list args;
    va_start(args, format);
    add_formatted(buffer, format, args);
    va_end(args);
}

const char *buffer_text(const Buffer *buffer)
{
    return buffer->data ? buffer->data : "";
}

Bytes buffer_bytes(const Buffer *buffer)
{
    return (Bytes){buffer_text(buffer), buffer->size};
}

const char *text_copy(Arena *arena, const char *text, size_t size)
{
    return memcpy(NEW_ARRAY(arena, char, size + 1), text, size);
}

const char *text_format(Arena *arena, const char *format, ...)
{
    Buffer buffer = {.arena = arena};
    va_list args;
    va_start(args, format);
    add_formatted(&buffer, format, args);
    va_end(args);
    return buffer_text(&buffer);
}

bool text_equal(const char *a, const char *b)
{
    return a == b || (a && b && a[0] == b[0] && (!a[0] || a[1] == b[1]) && strcmp(a, b) == 0);
}

bool text_starts(const char *text, const char *prefix)
{
    while (*prefix && *text == *prefix)
        text++, prefix++;
    return !*prefix;
}

bool text_ends(const char *text, const char *suffix)
{
    const size_t size = strlen(text), tail = strlen(suffix);
    return size >= tail && strcmp(text + size - tail, suffix) == 0;
}

bool text_among(const char *word, const char *words)
{
    while (*words) {
        const char *at = word;
        while (*at && *at == *words && *at != ' ')
            at++, words++;
        if (!*at && (!*words || *words == ' '))
            return true;
        while (*words && *words++ != ' ')
            continue;
    }
    return false;
}

/* The common hanzi have no case, no other form and no space among them, which saves most texts a look-up. */
static bool is_common_hanzi(uint32_t code_point)
{
    return code_point >= 0x4E00 && code_point <= 0x9FFF;
}

static bool text_is_space(uint32_t code_point)
{
    if (code_point < 0x80)
        return code_point == ' ' || (code_point >= '\t' && code_point <= '\r');
    if (is_common_hanzi(code_point))
        return false;
    return code_point == 0xFEFF || code_point == 0x200B ||
           utf8proc_category((utf8proc_int32_t)code_point) == UTF8PROC_CATEGORY_ZS;
}

static bool is_visible_ascii(char c)
{
    return c > ' ' && c <= '~';
}

/* Hanzi take three bytes, and after these first bytes any two continuation bytes are valid. */
static bool starts_with_three_bytes(const char *text)
{
    const unsigned char *bytes = (const unsigned char *)text;
    return bytes[0] >= 0xE1 && bytes[0] <= 0xEF && bytes[0] != 0xED && (bytes[1] & 0xC0) == 0x80 &&
           (bytes[2] & 0xC0) == 0x80;
}

/* Whether that can be told from its last bytes alone. */
static bool surely_ends_visibly(const char *text, size_t size)
{
    if (size && is_visible_ascii(text[size - 1]))
        return true;
    const char *last = size >= 3 ? text + size - 3 : "";
    return starts_with_three_bytes(last) && !text_is_space(text_next(&last));
}

const char *text_trim(Arena *arena, const char *text, size_t size)
{
    size = strnlen(text, size);
    const bool ends_visibly = surely_ends_visibly(text, size);
    const char *start = NULL, *end = text;
    for (const char *at = text; at < text + size;) {
        const char *here = at;
        if (text_is_space(text_next(&at)))
            continue;
        if (ends_visibly)
            return text_copy(arena, here, (size_t)(text + size - here));
        start = start ? start : here;
        end = at;
    }
    return start ? text_copy(arena, start, (size_t)(end - start)) : "";
}

Strings text_split(Arena *arena, const char *text, char separator)
{
    Strings pieces = {0};
    for (;;) {
        const char *end = strchr(text, separator);
        PUSH(arena, pieces, text_trim(arena, text, end ? (size_t)(end - text) : strlen(text)));
        if (!end)
            return pieces;
        text = end + 1;
    }
}

bool text_is_utf8(Bytes bytes)
{
    for (size_t at = 0; at < bytes.size;) {
        if ((unsigned char)bytes.data[at] < 0x80) {
            at++;
            continue;
        }
        if (bytes.size - at >= 3 && starts_with_three_bytes(bytes.data + at)) {
            at += 3;
            continue;
        }
        utf8proc_int32_t code_point = 0;
        const utf8proc_ssize_t size = utf8proc_iterate((const utf8proc_uint8_t *)bytes.data + at,
                                                       (utf8proc_ssize_t)(bytes.size - at), &code_point);
        if (size < 1)
            return false;
        at += (size_t)size;
    }
    return true;
}

/* Apart from text_next(), which then needs no frame on the stack for the usual characters. */
__attribute__((noinline)) static uint32_t next_rare(const char **text)
{
    utf8proc_int32_t code_point = 0;
    const utf8proc_ssize_t size =
        utf8proc_iterate((const utf8proc_uint8_t *)*text, (utf8proc_ssize_t)strnlen(*text, 4), &code_point);
    *text += size > 0 ? size : 1;
    return size > 0 ? (uint32_t)code_point : 0xFFFD;
}

uint32_t text_next(const char **text)
{
    const unsigned char *bytes = (const unsigned char *)*text;
    if (bytes[0] < 0x80) {
        *text += bytes[0] != 0;
        return bytes[0];
    }
    if (!starts_with_three_bytes(*text))
        return next_rare(text);
    *text += 3;
    return (bytes[0] & 0x0FU) << 12 | (bytes[1] & 0x3FU) << 6 | (bytes[2] & 0x3FU);
}

size_t text_columns(const char *text)
{
    size_t columns = 0;
    while (*text)
        columns += (size_t)utf8proc_charwidth((utf8proc_int32_t)text_next(&text));
    return columns;
}

static const char *fold(Arena *arena, const char *text, bool keep_spaces)
{
    Buffer out = {.arena = arena};
    while (*text) {
        const uint32_t c = text_next(&text);
        if (text_is_space(c)) {
            buffer_add(&out, keep_spaces ? " " : "");
            continue;
        }
        if (c < 0x80 || is_common_hanzi(c)) {
            buffer_add_code_point(&out, c);
            continue;
        }
        const utf8proc_property_t *property = utf8proc_get_property((utf8proc_int32_t)c);
        utf8proc_int32_t parts[20] = {(utf8proc_int32_t)c};
        utf8proc_ssize_t count = 1;
        if (property->decomp_type)
            count = utf8proc_decompose_char(parts[0], parts, COUNT_OF(parts), UTF8PROC_DECOMPOSE | UTF8PROC_COMPAT,
                                            NULL);
        /* A power, a fraction or a circled digit must not run into the digits before it. */
        const bool after_digit = out.size && out.data[out.size - 1] >= '0' && out.data[out.size - 1] <= '9';
        if (after_digit && property->category == UTF8PROC_CATEGORY_NO)
            buffer_add_char(&out, '^');
        for (utf8proc_ssize_t i = 0; i < count; i++)
            buffer_add_code_point(&out, parts[i] == 0x2212 ? '-' : (uint32_t)parts[i]);
    }
    return buffer_text(&out);
}

const char *text_fold(Arena *arena, const char *text)
{
    return fold(arena, text, true);
}

const char *text_key(Arena *arena, const char *text)
{
    return fold(arena, text, false);
}

const char *text_lower(Arena *arena, const char *text)
{
    Buffer out = {.arena = arena};
    while (*text) {
        const uint32_t c = text_next(&text);
        buffer_add_code_point(&out, is_common_hanzi(c) ? c : (uint32_t)utf8proc_tolower((utf8proc_int32_t)c));
    }
    return buffer_text(&out);
}

const char *text_key_lower(Arena *arena, const char *text)
{
    return text_lower(arena, text_key(arena, text));
}

const char *text_printable(Arena *arena, const char *text)
{
    Buffer out = {.arena = arena};
    while (*text) {
        const uint32_t c = text_next(&text);
        buffer_add_code_point(&out, c < 0x20 || (c >= 0x7F && c < 0xA0) ? ' ' : c);
    }
    return buffer_text(&out);
}

size_t text_indent(const char *text)
{
    size_t columns = 0;
    for (uint32_t c = text_next(&text); c == ' ' || c == '\t' || c == 0xA0 || c == 0x3000; c = text_next(&text))
        columns += c == 0x3000 ? 2 : 1;
    return columns;
}

static int by_bytes(const void *a, const void *b)
{
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

void text_sort(Strings *texts)
{
    if (texts->count)
        qsort(texts->items, texts->count, sizeof *texts->items, by_bytes);
}
