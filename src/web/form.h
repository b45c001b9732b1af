/* Reads multipart/form-data (RFC 7578) as it arrives. libmicrohttpd's own reader refuses a name without quotes,
 * which .NET sends, and takes a parameter after the boundary for a part of it. */
#pragma once

#include "base/text.h"

typedef struct {
    /* `file_name` is empty for a field that is no file. Returning false ends the reading. */
    bool (*begin_field)(void *owner, const char *key, const char *file_name);
    void (*add_bytes)(void *owner, const char *data, size_t size);
    void *owner;
} FormListener;

typedef struct FormReader FormReader;

/* NULL unless the Content-Type, which may be NULL, is that of a form with a boundary. */
FormReader *form_reader_new(Arena *arena, const char *content_type, FormListener listener);
/* False once the form is seen to be broken. */
bool form_reader_feed(FormReader *reader, const char *piece, size_t size);
/* Whether its closing boundary has come. */
bool form_reader_is_done(const FormReader *reader);
