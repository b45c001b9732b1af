#include "app/output.h"

#include "base/file.h"
#include "base/sniff.h"
#include "trust/pdfread/reader.h"

#include <string.h>

static bool holds(Bytes bytes, const char *text)
{
    for (size_t at = 0; at < bytes.size; at += strlen(bytes.data + at) + 1)
        if (strstr(bytes.data + at, text))
            return true;
    return false;
}

/* Whether the path names a PDF with a signature, in whichever field and however damaged. A signature's dictionary
 * is never compressed, and our own PDFs hold no text in the clear. */
static bool is_signed(const Context *cx, const char *path)
{
    Context own = {.arena = arena_new(), .catalogue = cx->catalogue};
    Bytes bytes;
    const bool found = file_is_ordinary(path) && file_read(&own, path, (Place){0}, &bytes) &&
                       reader_is_pdf(bytes) && holds(bytes, "/ByteRange");
    arena_free(own.arena);
    return found;
}

static bool has_no_rival(Context *cx, const Output *output)
{
    if (output->model && output->rival_model)
        FAIL(cx, ((Place){output->input, 0}), "models-one-file", plain(output->model), plain(output->rival_model),
             plain(output->path));
    else if (output->rival)
        FAIL(cx, ((Place){output->input, 0}), "output-taken", plain(output->path), plain(output->rival));
    return !output->rival;
}

bool output_check_no_input(Context *cx, const char *path, Strings inputs)
{
    EACH(const char *, input, inputs)
        if (file_same(path, *input))
            context_fail(cx, (Place){*input, 0}, "output-is-input");
    return !cx->errors;
}

bool output_check_document(Context *cx, const Output *output, bool force)
{
    if (file_same(output->path, output->input))
        context_fail(cx, (Place){output->input, 0}, "output-is-input");
    else if (!force && is_signed(cx, output->path))
        context_fail(cx, (Place){output->path, 0}, "output-signed");
    return !cx->errors && has_no_rival(cx, output);
}

bool output_check_signed_copy(Context *cx, const Output *output, bool force)
{
    const Place place = {output->path, 0};
    Bytes old;
    if (file_is_ordinary(output->path) && file_read(cx, output->path, place, &old) && old.size &&
        !reader_is_pdf(old))
        context_fail(cx, place, "output-not-pdf");
    else if (!output->named_in_full && !force && !file_same(output->input, output->path) &&
             is_signed(cx, output->path))
        context_fail(cx, place, "output-signed");
    return !cx->errors && has_no_rival(cx, output);
}

/* Signing only appends, so a further signed copy begins with the earlier one. */
static bool begins_with(Bytes bytes, Bytes start)
{
    return start.size <= bytes.size && bytes_equal(start, (Bytes){bytes.data, start.size});
}

bool output_check_archived_copy(Context *cx, const char *path, Bytes bytes, bool force)
{
    Bytes old;
    if (!force && is_signed(cx, path) && file_read(cx, path, (Place){0}, &old) && !begins_with(bytes, old))
        context_fail(cx, (Place){path, 0}, "output-signed");
    return !cx->errors;
}

bool output_check_inventory(Context *cx, const char *path, Bytes bytes, bool force)
{
    Bytes old;
    if (!force && file_is_ordinary(path) && file_read(cx, path, (Place){path, 0}, &old) && old.size &&
        !bytes_equal(old, bytes))
        context_fail(cx, (Place){path, 0}, "output-differs");
    return !cx->errors;
}

/* Whether writing `bytes` would cost a signature, whoever made it. What cannot be read might hold one. */
static bool loses_signature(const Context *cx, const char *path, Bytes bytes)
{
    if (!file_is_ordinary(path))
        return false;
    Context own = {.arena = arena_new(), .catalogue = cx->catalogue};
    Bytes old;
    const bool loses = !file_read(&own, path, (Place){0}, &old) ||
                       (reader_is_pdf(old) && holds(old, "/ByteRange") && !begins_with(bytes, old));
    arena_free(own.arena);
    return loses;
}

bool output_write_keeping(Context *cx, const char *path, Bytes bytes, Phrase why)
{
    const char *kept = file_write_keeping(cx, path, bytes);
    if (kept)
        context_report(cx, SEVERITY_NOTE, (Place){path, 0}, MESSAGE(cx, "replaced-kept", why, plain(kept)));
    return kept != NULL;
}

/* A file's ending says which program opens it. A name with none, as of a device, promises nothing. */
static void warn_of_ending(Context *cx, const char *path, Bytes bytes)
{
    enum { AS_PDF, AS_DOCX, AS_WORKBOOK, AS_TEXT };
    static const struct {
        const char *kind, *endings, *advised;
    } KINDS[] = {[AS_PDF] = {"pdf", ".pdf", ".pdf"},
                 [AS_DOCX] = {"docx", ".docx", ".docx"},
                 [AS_WORKBOOK] = {"workbook", ".xlsx", ".xlsx"},
                 [AS_TEXT] = {"text", ".md .markdown .json .csv .xml .xsd .txt", ".md, .json, .csv, .xml"}};
    const char *ending = strrchr(path_name(path), '.');
    const size_t kind = text_starts(bytes.data, "%PDF-")    ? AS_PDF
                        : !sniff_is_package(bytes)          ? AS_TEXT
                        : holds(bytes, "word/document.xml") ? AS_DOCX
                                                            : AS_WORKBOOK;
    if (ending && ending != path_name(path) && !text_among(text_lower(cx->arena, ending), KINDS[kind].endings))
        WARN(cx, ((Place){path, 0}), "ending-unsuited", plain(ending), word_in(cx, "written-as", KINDS[kind].kind),
             plain(KINDS[kind].advised));
}

bool output_write(Context *cx, const Output *output, Bytes bytes)
{
    warn_of_ending(cx, output->path, bytes);
    if (output->folder && !file_make_folder(cx, output->folder))
        return false;
    if (loses_signature(cx, output->path, bytes))
        return output_write_keeping(cx, output->path, bytes, word(cx, "replaced-signed"));
    return file_write(cx, output->path, bytes);
}
