#include "support/forging.h"

#include "trust/verify/pages.h"

static PdfReader *opened(Bytes pdf)
{
    PdfReader *file = reader_open(fresh()->arena, pdf);
    EXPECT(file, "the PDF cannot be opened");
    return file;
}

static Bytes saved(const PdfReader *file)
{
    qpdf_init_write_memory(file->pdf);
    qpdf_set_static_ID(file->pdf, QPDF_TRUE);
    qpdf_set_decode_level(file->pdf, qpdf_dl_none);
    qpdf_set_compress_streams(file->pdf, QPDF_FALSE);
    EXPECT(!(qpdf_write(file->pdf) & QPDF_ERRORS), "the PDF cannot be written");
    const size_t size = qpdf_get_buffer_length(file->pdf);
    return (Bytes){text_copy(file->arena, (const char *)qpdf_get_buffer(file->pdf), size), size};
}

static void set_stream(const PdfReader *file, qpdf_oh stream, Bytes bytes)
{
    const qpdf_oh none = qpdf_oh_new_null(file->pdf);
    qpdf_oh_replace_stream_data(file->pdf, stream, (const unsigned char *)bytes.data, bytes.size, none, none);
}

static qpdf_oh attachment_stream(const PdfReader *file, const char *name)
{
    const qpdf_oh all = reader_root(file, "/AF");
    for (size_t i = 0; i < reader_count(file, all); i++)
        if (text_equal(reader_text(file, reader_get(file, reader_item(file, all, i), "/UF")), name))
            return reader_get(file, reader_item(file, all, i), "/EF/F");
    stop("no attachment %s", name);
}

const char *text_replaced(const char *text, const char *old, const char *new)
{
    const char *at = strstr(text, old);
    EXPECT(at, "no %s", old);
    return format("%.*s%s%s", (int)(at - text), text, new, at + strlen(old));
}

const char *attachment_text(Bytes pdf, const char *name)
{
    PdfReader *file = opened(pdf);
    return reader_stream(file, attachment_stream(file, name)).data;
}

Bytes with_attachment(Bytes pdf, const char *name, const char *text)
{
    const PdfReader *file = opened(pdf);
    set_stream(file, attachment_stream(file, name), bytes_of(text));
    return saved(file);
}

Bytes with_attachment_edited(Bytes pdf, const char *name, const char *old, const char *new)
{
    return with_attachment(pdf, name, text_replaced(attachment_text(pdf, name), old, new));
}

Bytes with_attachments_of(Bytes pdf, Bytes other)
{
    const PdfReader *file = opened(pdf);
    const Bundle files = reader_attachments(opened(other));
    EACH(const Member, one, files)
        set_stream(file, attachment_stream(file, one->name), one->bytes);
    return saved(file);
}

static qpdf_oh contents_of(const PdfReader *file, size_t page)
{
    return reader_get(file, reader_item(file, reader_root(file, "/Pages/Kids"), page), "/Contents");
}

const char *page_stream(Bytes pdf, size_t page)
{
    PdfReader *file = opened(pdf);
    return reader_stream(file, contents_of(file, page)).data;
}

Bytes with_page_stream(Bytes pdf, size_t page, const char *content)
{
    const PdfReader *file = opened(pdf);
    set_stream(file, contents_of(file, page), bytes_of(content));
    return saved(file);
}

Bytes with_object_changed(Bytes pdf, qpdf_oh (*find)(const PdfReader *), const char *key, const char *value)
{
    const PdfReader *file = opened(pdf);
    if (key)
        qpdf_oh_replace_key(file->pdf, find(file), key, qpdf_oh_parse(file->pdf, value));
    else
        set_stream(file, find(file), bytes_of(value));
    return saved(file);
}

const char *check_text(const Check *check)
{
    const char *text = format("%s\n", check_result_name(check->outcome));
    EACH(const Remark, remark, check->remarks)
        text = format("%s%s: %s\n", text, remark->key, remark->text.in[LANG_EN]);
    return text;
}

const char *content_verdicts(Bytes pdf)
{
    const Context cx = {.arena = arena_new(), .catalogue = fresh()->catalogue};
    const Verification v = verify_pdf(&cx, "x.pdf", pdf, (Trust){0}, verify_cache_new(cx.arena, NULL));
    const char *text = format("figures %spages %s", check_text(&v.figures), check_text(&v.pages));
    arena_free(cx.arena);
    return text;
}

const char *content_verdicts_under(Bytes pdf, Release release)
{
    Context *cx = fresh();
    PdfReader *file = reader_open(cx->arena, pdf);
    Attachments attachments = attachments_open(cx->arena, "x.pdf", reader_attachments(file));
    attachments.release = release;
    Recomputed study;
    const Check figures = figures_check(cx, &attachments, NULL, &study),
                pages = pages_check(cx, file, &attachments, &study, face_cache_new(cx->arena, NULL));
    return format("figures %spages %s", check_text(&figures), check_text(&pages));
}
