/* A stranger's PDF, through libqpdf. Nothing is repaired, and what streams inflate to is capped. */
#pragma once

#include "base/bundle.h"
#include "base/context.h"
#include "base/role.h"

#include <qpdf/qpdf-c.h>

typedef struct {
    Arena *arena;
    Bytes bytes;
    qpdf_data pdf;
    size_t inflated;
    bool refused; /* a stream was too large, or in a form that we never write */
} Reader;

/* Whether the bytes begin as a PDF does. */
bool reader_is_pdf(Bytes bytes);
/* NULL for a damaged file, an encrypted one, or one with cross-reference streams. It lasts as long as the arena. */
Reader *reader_open(Arena *arena, Bytes bytes);
/* Whether all that has been read so far was well formed. */
bool reader_sound(const Reader *reader);

/* Each gives a null object, no items or NULL where the file has something else. `path` is like
 * "/Names/EmbeddedFiles". */
qpdf_oh reader_get(const Reader *reader, qpdf_oh from, const char *path);
qpdf_oh reader_root(const Reader *reader, const char *path);
size_t reader_count(const Reader *reader, qpdf_oh array);
qpdf_oh reader_item(const Reader *reader, qpdf_oh array, size_t index);
const char *reader_text(const Reader *reader, qpdf_oh string);
/* Each with its slash, sorted. */
Strings reader_keys(const Reader *reader, qpdf_oh dictionary);
/* As it is stored. */
Bytes reader_raw(Reader *reader, qpdf_oh stream);
/* Inflated. A JPEG stays as it is. */
Bytes reader_stream(Reader *reader, qpdf_oh stream);

/* The signature field of a role, or a null object. */
qpdf_oh reader_field(const Reader *reader, SignerRole role);
bool reader_signed(const Reader *reader, SignerRole role);
Bundle reader_attachments(Reader *reader);
