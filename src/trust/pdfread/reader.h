/* A stranger's PDF, through libqpdf. Nothing is repaired, and what streams inflate to is capped. */
#pragma once

#include "base/bundle.h"
#include "base/context.h"
#include "base/loaded.h"
#include "base/role.h"
#include "trust/pdfread/revisions.h"

#include <qpdf/qpdf-c.h>

/* clang-format off */
#define QPDF_FUNCTIONS(X) \
    X(qpdf_cleanup) X(qpdf_get_error) X(qpdf_get_page_n) X(qpdf_get_trailer) X(qpdf_has_error) X(qpdf_init) \
    X(qpdf_is_encrypted) X(qpdf_more_warnings) X(qpdf_next_warning) \
    X(qpdf_oh_begin_dict_key_iter) X(qpdf_oh_dict_more_keys) \
    X(qpdf_oh_dict_next_key) X(qpdf_oh_get_array_item) X(qpdf_oh_get_array_n_items) \
    X(qpdf_oh_get_binary_string_value) X(qpdf_oh_get_dict) X(qpdf_oh_get_key) X(qpdf_oh_get_object_id) \
    X(qpdf_oh_get_stream_data) X(qpdf_oh_get_type_code) X(qpdf_oh_get_utf8_value) X(qpdf_oh_get_value_as_int) \
    X(qpdf_oh_get_value_as_longlong) X(qpdf_oh_get_value_as_number) X(qpdf_oh_has_key) X(qpdf_oh_is_array) \
    X(qpdf_oh_is_dictionary) X(qpdf_oh_is_indirect) X(qpdf_oh_is_name_and_equals) X(qpdf_oh_is_null) \
    X(qpdf_oh_is_stream) X(qpdf_oh_is_string) X(qpdf_oh_new_null) X(qpdf_oh_unparse) \
    X(qpdf_oh_unparse_resolved) X(qpdf_read_memory) X(qpdf_set_attempt_recovery) \
    X(qpdf_set_ignore_xref_streams) X(qpdf_set_suppress_warnings) X(qpdf_silence_errors)
/* clang-format on */

typedef struct {
    QPDF_FUNCTIONS(LOADED_MEMBER)
} Qpdf;

typedef struct {
    Arena *arena;
    Bytes bytes;
    const Revisions *revisions;
    Qpdf lib;
    qpdf_data pdf;
    size_t inflated;
    bool refused; /* a stream was too large, or in a form that we never write */
} PdfReader;

/* Whether the bytes begin as a PDF does. */
bool reader_is_pdf(Bytes bytes);
/* NULL for an encrypted file, or one too damaged to look into. It lasts as long as the arena. */
PdfReader *reader_open(Arena *arena, Bytes bytes);
/* Whether all that has been read so far was well formed. */
bool reader_intact(const PdfReader *reader);
/* The same, and whether all readers would take the file alike. */
bool reader_sound(const PdfReader *reader);

/* Each gives a null object, no items or NULL where the file has something else. `path` is like
 * "/Names/EmbeddedFiles". */
qpdf_oh reader_get(const PdfReader *reader, qpdf_oh from, const char *path);
qpdf_oh reader_root(const PdfReader *reader, const char *path);
size_t reader_count(const PdfReader *reader, qpdf_oh array);
qpdf_oh reader_item(const PdfReader *reader, qpdf_oh array, size_t index);
const char *reader_text(const PdfReader *reader, qpdf_oh string);
/* Each with its slash, sorted. */
Strings reader_keys(const PdfReader *reader, qpdf_oh dictionary);
/* As it is stored. */
Bytes reader_raw(PdfReader *reader, qpdf_oh stream);
/* Inflated. A JPEG stays as it is. */
Bytes reader_stream(PdfReader *reader, qpdf_oh stream);
/* The same for a stream that our own parser has read. That parser is much faster than libqpdf's. */
Bytes reader_decode(PdfReader *reader, const PdfValue *stream);
/* What our own parser has read of an indirect object, as it last stands. PDF_NULL for any other. */
const PdfValue *reader_value(const PdfReader *reader, qpdf_oh object);

/* The signature field of a role, or a null object. */
qpdf_oh reader_field(const PdfReader *reader, SignerRole role);
Bundle reader_attachments(PdfReader *reader);
