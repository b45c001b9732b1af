#include "web/form.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { WINDOW_BYTES = 16 << 10, LONGEST_BOUNDARY = 200, LONGEST_PARAMETER = 1024 };

typedef enum { IN_PREAMBLE, AFTER_BOUNDARY, IN_HEADERS, IN_VALUE, FORM_DONE, FORM_BROKEN } FormState;

struct FormReader {
    FormListener listener;
    const char *delimiter; /* a line end, two hyphens and the boundary */
    FormState state;
    char window[WINDOW_BYTES]; /* what has come, and is not yet passed on */
    size_t size;
};

static bool begins_in_any_case(const char *text, const char *prefix)
{
    return strncasecmp(text, prefix, strlen(prefix)) == 0;
}

/* The value of `name` in a header such as `form-data; name=file; filename="a;b.xml"`, or NULL. Browsers write a
 * quotation mark within a value as %22, and a backslash as itself, so nothing is unescaped. */
static const char *parameter_of(Arena *arena, const char *header, const char *name)
{
    for (const char *at = strchr(header, ';'); at; at = strchr(at, ';')) {
        const size_t key_size = strcspn(++at, "=;");
        const bool wanted = strcasecmp(text_trim(arena, at, key_size), name) == 0;
        at += key_size;
        if (*at != '=')
            continue;
        at += 1 + strspn(at + 1, " \t");
        const bool quoted = *at == '"';
        const size_t size = strcspn(at + quoted, quoted ? "\"" : "; \t");
        if (wanted)
            return size <= LONGEST_PARAMETER ? text_copy(arena, at + quoted, size) : NULL;
        at += quoted + size;
    }
    return NULL;
}

/* RFC 5987's form of a name, utf-8''%E9%A3%8E.xml. NULL for any other. */
static const char *decoded_name(Arena *arena, const char *encoded)
{
    const char *at =
        encoded && begins_in_any_case(encoded, "utf-8'") ? strchr(encoded + strlen("utf-8'"), '\'') : NULL;
    if (!at)
        return NULL;
    Buffer name = {.arena = arena};
    for (at++; *at; at++) {
        const bool escaped = *at == '%' && isxdigit((unsigned char)at[1]) && isxdigit((unsigned char)at[2]);
        if (escaped) {
            buffer_add_char(&name, (char)strtol(text_copy(arena, at + 1, 2), NULL, 16));
            at += 2;
        } else {
            buffer_add_char(&name, *at);
        }
    }
    return buffer_text(&name);
}

FormReader *form_reader_new(Arena *arena, const char *content_type, FormListener listener)
{
    const char *boundary = content_type && begins_in_any_case(content_type, "multipart/form-data")
                               ? parameter_of(arena, content_type, "boundary")
                               : NULL;
    if (!boundary || !*boundary || strlen(boundary) > LONGEST_BOUNDARY)
        return NULL;
    FormReader *reader = NEW(arena, FormReader);
    reader->listener = listener;
    reader->delimiter = text_format(arena, "\r\n--%s", boundary);
    /* The first boundary need not follow a line end. */
    reader->window[reader->size++] = '\r';
    reader->window[reader->size++] = '\n';
    return reader;
}

/* The offset of `wanted` in the bytes, or their size. */
static size_t find(Bytes bytes, const char *wanted)
{
    const size_t size = strlen(wanted);
    for (const char *at = bytes.data, *end = at + bytes.size; (at = memchr(at, *wanted, (size_t)(end - at))); at++)
        if ((size_t)(end - at) >= size && memcmp(at, wanted, size) == 0)
            return (size_t)(at - bytes.data);
    return bytes.size;
}

static bool begin_field(const FormReader *reader, Bytes headers)
{
    Arena *scratch = arena_new();
    const Strings lines = text_split(scratch, text_copy(scratch, headers.data, headers.size), '\n');
    const char *disposition = "";
    EACH(const char *, line, lines)
        if (begins_in_any_case(*line, "Content-Disposition:"))
            disposition = *line;
    const char *key = parameter_of(scratch, disposition, "name");
    const char *name = decoded_name(scratch, parameter_of(scratch, disposition, "filename*"));
    name = name ? name : parameter_of(scratch, disposition, "filename");
    const bool begun = key && reader->listener.begin_field(reader->listener.owner, key, name ? name : "");
    arena_free(scratch);
    return begun;
}

/* This and the next two return how many bytes they have used. */
static size_t read_to_boundary(FormReader *reader, Bytes rest)
{
    const size_t size = strlen(reader->delimiter), at = find(rest, reader->delimiter);
    const bool found = at < rest.size;
    const size_t content = found ? at : rest.size >= size ? rest.size - size + 1 : 0;
    if (reader->state == IN_VALUE && content)
        reader->listener.add_bytes(reader->listener.owner, rest.data, content);
    reader->state = found ? AFTER_BOUNDARY : reader->state;
    return found ? at + size : content;
}

static size_t read_after_boundary(FormReader *reader, Bytes rest)
{
    if (rest.size && (*rest.data == ' ' || *rest.data == '\t'))
        return 1;
    if (rest.size >= 2)
        reader->state = memcmp(rest.data, "--", 2) == 0     ? FORM_DONE
                        : memcmp(rest.data, "\r\n", 2) == 0 ? IN_HEADERS
                                                            : FORM_BROKEN;
    return 0;
}

static size_t read_headers(FormReader *reader, Bytes rest)
{
    const size_t at = find(rest, "\r\n\r\n");
    if (at == rest.size)
        return 0;
    reader->state = begin_field(reader, (Bytes){rest.data, at}) ? IN_VALUE : FORM_BROKEN;
    return at + strlen("\r\n\r\n");
}

static void read_window(FormReader *reader)
{
    size_t used = 0;
    for (bool moved = true; moved && reader->state < FORM_DONE;) {
        const FormState state = reader->state;
        const Bytes rest = {reader->window + used, reader->size - used};
        const size_t step = state == AFTER_BOUNDARY ? read_after_boundary(reader, rest)
                            : state == IN_HEADERS   ? read_headers(reader, rest)
                                                    : read_to_boundary(reader, rest);
        used += step;
        moved = step || reader->state != state;
    }
    reader->size -= used;
    memmove(reader->window, reader->window + used, reader->size);
    if (reader->size == WINDOW_BYTES && reader->state < FORM_DONE)
        reader->state = FORM_BROKEN; /* headers that fill the whole window */
}

bool form_reader_feed(FormReader *reader, const char *piece, size_t size)
{
    while (size && reader->state < FORM_DONE) {
        const size_t room = WINDOW_BYTES - reader->size, taken = size < room ? size : room;
        memcpy(reader->window + reader->size, piece, taken);
        reader->size += taken;
        piece += taken;
        size -= taken;
        read_window(reader);
    }
    return reader->state != FORM_BROKEN;
}

bool form_reader_is_done(const FormReader *reader)
{
    return reader->state == FORM_DONE;
}
