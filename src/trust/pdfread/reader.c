#include "trust/pdfread/reader.h"

#include "base/file.h"
#include "trust/pdfread/filters.h"

#include <stdlib.h>

enum { MOST_ATTACHMENTS = 1000 };
/* A small file may inflate to these sizes. The streams of a very long report are larger, but so is its file. */
enum { STREAM_BYTES = FILE_MOST_MEGABYTES << 20, ALL_STREAMS_BYTES = 768 << 20, MOST_EXPANSION = 24 };

static size_t most_inflated(const PdfReader *reader, size_t least)
{
    const size_t in_proportion = reader->bytes.size * MOST_EXPANSION;
    return in_proportion > least ? in_proportion : least;
}

static void release(void *object)
{
    PdfReader *reader = object;
    reader->lib.qpdf_get_error(reader->pdf); /* or the library prints it */
    reader->lib.qpdf_cleanup(&reader->pdf);
}

bool reader_is_pdf(Bytes bytes)
{
    return text_starts(bytes.data, "%PDF-");
}

bool reader_intact(const PdfReader *reader)
{
    return !reader->refused && !reader->lib.qpdf_has_error(reader->pdf) &&
           !reader->lib.qpdf_more_warnings(reader->pdf);
}

bool reader_sound(const PdfReader *reader)
{
    return !reader->revisions->fault && reader_intact(reader);
}

PdfReader *reader_open(Arena *arena, Bytes bytes)
{
    PdfReader *reader = NEW(arena, PdfReader);
    void *library = loaded_library(SONAME_QPDF);
    *reader = (PdfReader){.arena = arena, .bytes = bytes, .lib = {QPDF_FUNCTIONS(LOADED_VALUE)}};
    qpdf_data pdf = reader->pdf = reader->lib.qpdf_init();
    arena_defer(arena, release, reader);
    reader->lib.qpdf_silence_errors(pdf);
    reader->lib.qpdf_set_suppress_warnings(pdf, QPDF_TRUE);
    reader->lib.qpdf_set_attempt_recovery(pdf, QPDF_FALSE);
    reader->revisions = revisions_read(arena, bytes);
    /* libqpdf inflates them without a limit, so it gets them only once they are known to be sound. */
    reader->lib.qpdf_set_ignore_xref_streams(pdf, reader->revisions->fault ? QPDF_TRUE : QPDF_FALSE);
    const QPDF_ERROR_CODE troubles = reader->lib.qpdf_read_memory(pdf, "", bytes.data, bytes.size, "");
    if ((troubles & (QPDF_ERRORS)) || (troubles != QPDF_SUCCESS && reader->revisions->fault) ||
        reader->lib.qpdf_is_encrypted(pdf))
        return NULL;
    /* Its warnings so far are about the cross-references, such as a /Size that is too large. Our own reading of
     * those is stricter in all that matters, and decides. */
    while (!reader->revisions->fault && reader->lib.qpdf_more_warnings(pdf))
        reader->lib.qpdf_next_warning(pdf);
    return reader;
}

static qpdf_oh dictionary_of(const PdfReader *reader, qpdf_oh object)
{
    return reader->lib.qpdf_oh_is_stream(reader->pdf, object) ? reader->lib.qpdf_oh_get_dict(reader->pdf, object)
                                                              : object;
}

qpdf_oh reader_get(const PdfReader *reader, qpdf_oh from, const char *path)
{
    while (*path) {
        const size_t size = 1 + strcspn(path + 1, "/");
        from = dictionary_of(reader, from);
        from = reader->lib.qpdf_oh_is_dictionary(reader->pdf, from)
                   ? reader->lib.qpdf_oh_get_key(reader->pdf, from, text_copy(reader->arena, path, size))
                   : reader->lib.qpdf_oh_new_null(reader->pdf);
        path += size;
    }
    return from;
}

qpdf_oh reader_root(const PdfReader *reader, const char *path)
{
    return reader_get(reader, reader_get(reader, reader->lib.qpdf_get_trailer(reader->pdf), "/Root"), path);
}

size_t reader_count(const PdfReader *reader, qpdf_oh array)
{
    return reader->lib.qpdf_oh_is_array(reader->pdf, array)
               ? (size_t)reader->lib.qpdf_oh_get_array_n_items(reader->pdf, array)
               : 0;
}

qpdf_oh reader_item(const PdfReader *reader, qpdf_oh array, size_t index)
{
    return index < reader_count(reader, array) ? reader->lib.qpdf_oh_get_array_item(reader->pdf, array, (int)index)
                                               : reader->lib.qpdf_oh_new_null(reader->pdf);
}

const char *reader_text(const PdfReader *reader, qpdf_oh string)
{
    return reader->lib.qpdf_oh_is_string(reader->pdf, string)
               ? text_printable(reader->arena, reader->lib.qpdf_oh_get_utf8_value(reader->pdf, string))
               : NULL;
}

Strings reader_keys(const PdfReader *reader, qpdf_oh dictionary)
{
    Strings keys = {0};
    dictionary = dictionary_of(reader, dictionary);
    if (!reader->lib.qpdf_oh_is_dictionary(reader->pdf, dictionary))
        return keys;
    for (reader->lib.qpdf_oh_begin_dict_key_iter(reader->pdf, dictionary);
         reader->lib.qpdf_oh_dict_more_keys(reader->pdf);)
        PUSH(reader->arena, keys, text_format(reader->arena, "%s", reader->lib.qpdf_oh_dict_next_key(reader->pdf)));
    return keys;
}

static Bytes refuse(PdfReader *reader)
{
    reader->refused = true;
    return bytes_of("");
}

Bytes reader_raw(PdfReader *reader, qpdf_oh stream)
{
    unsigned char *data = NULL;
    size_t size = 0;
    if (!reader->lib.qpdf_oh_is_stream(reader->pdf, stream) ||
        reader->inflated > most_inflated(reader, ALL_STREAMS_BYTES))
        return refuse(reader);
    reader->lib.qpdf_oh_get_stream_data(reader->pdf, stream, qpdf_dl_none, NULL, &data, &size);
    const Bytes bytes = size ? (Bytes){text_copy(reader->arena, (const char *)data, size), size} : bytes_of("");
    free(data);
    reader->inflated += size;
    return bytes;
}

Bytes reader_stream(PdfReader *reader, qpdf_oh stream)
{
    const Bytes raw = reader_raw(reader, stream);
    qpdf_oh filter = reader_get(reader, stream, "/Filter");
    filter = reader_count(reader, filter) == 1 ? reader_item(reader, filter, 0) : filter;
    if (reader->lib.qpdf_oh_is_null(reader->pdf, filter) ||
        reader->lib.qpdf_oh_is_name_and_equals(reader->pdf, filter, "/DCTDecode") || !raw.size)
        return raw;
    if (!reader->lib.qpdf_oh_is_name_and_equals(reader->pdf, filter, "/FlateDecode") ||
        !reader->lib.qpdf_oh_is_null(reader->pdf, reader_get(reader, stream, "/DecodeParms")))
        return refuse(reader);
    const bool picture =
        reader->lib.qpdf_oh_is_name_and_equals(reader->pdf, reader_get(reader, stream, "/Subtype"), "/Image");
    Bytes data;
    if (!filters_inflate(reader->arena, raw, most_inflated(reader, (size_t)STREAM_BYTES * (picture ? 3 : 1)),
                         &data))
        return refuse(reader);
    reader->inflated += data.size;
    return data;
}

Bytes reader_decode(PdfReader *reader, const PdfValue *stream)
{
    Bytes data;
    if (reader->inflated > most_inflated(reader, ALL_STREAMS_BYTES) ||
        !filters_decode(reader->arena, stream, most_inflated(reader, STREAM_BYTES), &data))
        return refuse(reader);
    reader->inflated += data.size;
    return data;
}

const PdfValue *reader_value(const PdfReader *reader, qpdf_oh object)
{
    if (reader->revisions->fault || !reader->lib.qpdf_oh_is_indirect(reader->pdf, object))
        return &PDF_NULL;
    const PdfValue reference = {.kind = SYNTAX_REFERENCE,
                                .number = reader->lib.qpdf_oh_get_object_id(reader->pdf, object)};
    return revision_resolve(revisions_last(reader->revisions), &reference);
}

qpdf_oh reader_field(const PdfReader *reader, SignerRole role)
{
    const qpdf_oh fields = reader_root(reader, "/AcroForm/Fields");
    for (size_t i = 0; i < reader_count(reader, fields); i++) {
        const qpdf_oh field = reader_item(reader, fields, i);
        if (reader->lib.qpdf_oh_is_indirect(reader->pdf, field) &&
            text_equal(reader_text(reader, reader_get(reader, field, "/T")), signer_role_name(role)))
            return field;
    }
    return reader->lib.qpdf_oh_new_null(reader->pdf);
}

Bundle reader_attachments(PdfReader *reader)
{
    Bundle files = {0};
    const qpdf_oh names = reader_root(reader, "/Names/EmbeddedFiles/Names");
    /* A nested tree, or two files under one name, could show a viewer other files than those that are checked. */
    if (reader_count(reader, names) / 2 > MOST_ATTACHMENTS ||
        reader_count(reader, reader_root(reader, "/Names/EmbeddedFiles/Kids")))
        refuse(reader);
    for (size_t i = 0; i + 1 < reader_count(reader, names) && !reader->refused; i += 2) {
        const qpdf_oh file = reader_item(reader, names, i + 1), stream = reader_get(reader, file, "/EF/F"),
                      twin = reader_get(reader, file, "/EF/UF");
        const char *name = reader_text(reader, reader_get(reader, file, "/UF"));
        name = name ? name : reader_text(reader, reader_item(reader, names, i));
        if (!name || bundle_find(&files, name) ||
            (reader->lib.qpdf_oh_is_stream(reader->pdf, twin) &&
             reader->lib.qpdf_oh_get_object_id(reader->pdf, twin) !=
                 reader->lib.qpdf_oh_get_object_id(reader->pdf, stream)))
            refuse(reader);
        else
            PUSH(reader->arena, files, (Member){name, reader_stream(reader, stream)});
    }
    return files;
}
