#include "base/json_indented.h"

#include <string.h>

static void add_escape(Buffer *out, char c)
{
    static const char SHORT[] = "\"\\\b\f\n\r\t", LETTERS[] = "\"\\bfnrt";
    const char *found = c ? strchr(SHORT, c) : NULL;
    buffer_add_char(out, '\\');
    if (found)
        buffer_add_char(out, LETTERS[found - SHORT]);
    else
        buffer_format(out, "u%04X", (unsigned)c);
}

static void add_string(Buffer *out, const char *text, size_t size)
{
    buffer_add_char(out, '"');
    const char *unwritten = text, *end = text + size;
    for (const char *at = text; at < end; at++)
        if ((unsigned char)*at < ' ' || *at == '"' || *at == '\\') {
            buffer_append(out, unwritten, (size_t)(at - unwritten));
            add_escape(out, *at);
            unwritten = at + 1;
        }
    buffer_append(out, unwritten, (size_t)(end - unwritten));
    buffer_add_char(out, '"');
}

/* Versions of jansson differ in the digits of a real, so it still writes those. */
static void add_scalar(Buffer *out, const json_t *value)
{
    char text[64];
    buffer_append(out, text, json_dumpb(value, text, sizeof text, JSON_ENCODE_ANY));
}

static void start_line(LongText *text, bool after_member, size_t depth)
{
    Buffer *out = long_text_end(text);
    if (after_member)
        buffer_add_char(out, ',');
    buffer_add_char(out, '\n');
    while (depth--)
        buffer_add_char(out, ' ');
}

static void add_value(LongText *text, json_t *value, size_t depth);

static void add_array(LongText *text, const json_t *array, size_t depth)
{
    buffer_add_char(&text->last, '[');
    for (size_t i = 0; i < json_array_size(array); i++) {
        start_line(text, i > 0, depth + 1);
        add_value(text, json_array_get(array, i), depth + 1);
    }
    if (json_array_size(array))
        start_line(text, false, depth);
    buffer_add_char(&text->last, ']');
}

static void add_object(LongText *text, json_t *object, size_t depth)
{
    buffer_add_char(&text->last, '{');
    void *first = json_object_iter(object);
    for (void *member = first; member; member = json_object_iter_next(object, member)) {
        const char *key = json_object_iter_key(member);
        start_line(text, member != first, depth + 1);
        add_string(&text->last, key, strlen(key));
        buffer_add(&text->last, ": ");
        add_value(text, json_object_iter_value(member), depth + 1);
    }
    if (first)
        start_line(text, false, depth);
    buffer_add_char(&text->last, '}');
}

static void add_value(LongText *text, json_t *value, size_t depth)
{
    if (json_is_array(value))
        add_array(text, value, depth);
    else if (json_is_object(value))
        add_object(text, value, depth);
    else if (json_is_string(value))
        add_string(&text->last, json_string_value(value), json_string_length(value));
    else
        add_scalar(&text->last, value);
}

LongText json_indented(json_t *value)
{
    LongText text = long_text_new();
    add_value(&text, value, 0);
    buffer_add_char(&text.last, '\n');
    return text;
}
