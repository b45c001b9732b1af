#include "sign/update.h"

#include "pdf/pdf.h"
#include "pdf/subset.h"
#include "sign/cms.h"
#include "typeset/stamp.h"

#include <math.h>
#include <stdlib.h>

/* PDF/A allows a string fewer than 32,768 bytes. */
enum { SIGNATURE_BYTES = 16000, RANGE_WIDTH = 40 };

typedef struct {
    int number;
    size_t offset;
} Written;

typedef struct {
    qpdf_oh object;
    int number;
} Copy;

typedef struct {
    Arena *arena;
    Buffer out;
    int next_number;
    LIST(Written) written;
    Reader *stamp;     /* the appearance, as a PDF of one page */
    LIST(Copy) copies; /* its objects, and their numbers here */
} Update;

static void begin(Update *u, int number)
{
    PUSH(u->arena, u->written, (Written){number, u->out.size});
    buffer_format(&u->out, "%d 0 obj\n", number);
}

static void add_value(Update *u, qpdf_oh object);

static void add_reference(Update *u, qpdf_oh object)
{
    qpdf_data pdf = u->stamp->pdf;
    size_t at = 0;
    while (at < u->copies.count && u->stamp->lib.qpdf_oh_get_object_id(pdf, u->copies.items[at].object) !=
                                       u->stamp->lib.qpdf_oh_get_object_id(pdf, object))
        at++;
    if (at == u->copies.count)
        PUSH(u->arena, u->copies, (Copy){object, u->next_number++});
    buffer_format(&u->out, "%d 0 R", u->copies.items[at].number);
}

static void add_member(Update *u, qpdf_oh object)
{
    buffer_add_char(&u->out, ' ');
    (u->stamp->lib.qpdf_oh_is_indirect(u->stamp->pdf, object) ? add_reference : add_value)(u, object);
}

static void add_entries(Update *u, qpdf_oh object)
{
    const Strings keys = reader_keys(u->stamp, object);
    EACH(const char *, key, keys)
        if (!text_equal(*key, "/Length")) {
            buffer_format(&u->out, " %s", *key);
            add_member(u, reader_get(u->stamp, object, *key));
        }
}

/* Closes the dictionary that is open. */
static void add_stream(Update *u, qpdf_oh stream)
{
    const Bytes data = reader_raw(u->stamp, stream);
    add_entries(u, stream);
    buffer_format(&u->out, " /Length %zu >>\nstream\n", data.size);
    buffer_append(&u->out, data.data, data.size);
    buffer_add(&u->out, "\nendstream");
}

static void add_value(Update *u, qpdf_oh object)
{
    switch (u->stamp->lib.qpdf_oh_get_type_code(u->stamp->pdf, object)) {
    case ot_array:
        buffer_add(&u->out, "[");
        for (size_t i = 0; i < reader_count(u->stamp, object); i++)
            add_member(u, reader_item(u->stamp, object, i));
        buffer_add(&u->out, " ]");
        break;
    case ot_dictionary:
        buffer_add(&u->out, "<<");
        add_entries(u, object);
        buffer_add(&u->out, " >>");
        break;
    case ot_stream:
        buffer_add(&u->out, "<<");
        add_stream(u, object);
        break;
    default: buffer_add(&u->out, u->stamp->lib.qpdf_oh_unparse_resolved(u->stamp->pdf, object));
    }
}

/* The stamp's page becomes a form, with all that it uses. Returns the form's number. */
static int add_appearance(Update *u, Point size)
{
    const qpdf_oh page = u->stamp->lib.qpdf_get_page_n(u->stamp->pdf, 0);
    const int form = u->next_number++;
    begin(u, form);
    buffer_format(&u->out, "<< /Type /XObject /Subtype /Form /BBox [0 0 %.0f %.0f] /Resources", size.x, size.y);
    add_member(u, reader_get(u->stamp, page, "/Resources"));
    add_stream(u, reader_get(u->stamp, page, "/Contents"));
    buffer_add(&u->out, "\nendobj\n");
    for (size_t i = 0; i < u->copies.count; i++) {
        begin(u, u->copies.items[i].number);
        add_value(u, u->copies.items[i].object);
        buffer_add(&u->out, "\nendobj\n");
    }
    return form;
}

static Point field_size(const Reader *file, qpdf_oh field)
{
    double corners[4] = {0};
    for (size_t i = 0; i < COUNT_OF(corners); i++)
        file->lib.qpdf_oh_get_value_as_number(file->pdf, reader_item(file, reader_get(file, field, "/Rect"), i),
                                              &corners[i]);
    return (Point){fmin(fmax(corners[2] - corners[0], 10), 1000), fmin(fmax(corners[3] - corners[1], 10), 1000)};
}

static Reader *make_stamp(Context *cx, const Signing *signing, const char *name, Point size)
{
    struct tm day;
    localtime_r(&signing->time, &day);
    const Date date = date_of(&day);
    const char *text = text_format(cx->arena, "%s\n%s", name, date_phrase(cx->arena, date).in[LANG_ZH]);
    const Document *document =
        stamp_make(cx, signing->fonts, size, text, signing->role == SIGNER_SEAL, signing->image);
    EACH(const uint32_t, missing, document->missing)
        WARN(cx, (Place){0}, "glyph-missing", plain(text_format(cx->arena, "U+%04X", *missing)));
    Bytes pdf;
    const PdfInfo info = {.language = "zh-CN", .date = date, .first_signer = SIGNER_COUNT};
    return pdf_write(cx, document, &info, &pdf) ? reader_open(cx->arena, pdf) : NULL;
}

/* Writes an object of the file again, with `entries` in place of its keys among `replaced`. */
static void add_changed(Update *u, const Reader *file, qpdf_oh object, const char *replaced, const char *entries)
{
    begin(u, file->lib.qpdf_oh_get_object_id(file->pdf, object));
    buffer_add(&u->out, "<<");
    const Strings keys = reader_keys(file, object);
    EACH(const char *, key, keys)
        if (!text_among(*key, replaced))
            buffer_format(&u->out, " %s %s", *key,
                          file->lib.qpdf_oh_unparse(file->pdf, reader_get(file, object, *key)));
    buffer_format(&u->out, " %s >>\nendobj\n", entries);
}

/* Returns where its /Contents begins. Room for the byte range lies just before the key. */
static size_t add_signature(Update *u, int number, const char *name, time_t time)
{
    struct tm t;
    gmtime_r(&time, &t);
    Buffer utf16 = {.arena = u->arena};
    utf16_add(&utf16, name, strlen(name));
    begin(u, number);
    buffer_format(
        &u->out,
        "<< /Type /Sig /Filter /Adobe.PPKLite /SubFilter /ETSI.CAdES.detached /M (D:%04d%02d%02d%02d%02d%02dZ) /Name <FEFF",
        t.tm_year + 1900, t.tm_mon + 1, t.tm_mday, t.tm_hour, t.tm_min, t.tm_sec);
    hex_add(&u->out, buffer_bytes(&utf16));
    buffer_format(&u->out, "> /ByteRange %*s/Contents ", RANGE_WIDTH, "");
    const size_t contents = u->out.size;
    buffer_format(&u->out, "<%0*d> >>\nendobj\n", 2 * SIGNATURE_BYTES, 0);
    return contents;
}

static int by_number(const void *a, const void *b)
{
    return ((const Written *)a)->number - ((const Written *)b)->number;
}

static size_t last_table(Bytes file)
{
    size_t at = file.size;
    while (at && !text_starts(file.data + at, "startxref"))
        at--;
    return strtoul(file.data + at + strlen("startxref"), NULL, 10);
}

static void add_table(Update *u, const Reader *file)
{
    const size_t start = u->out.size;
    qsort(u->written.items, u->written.count, sizeof(Written), by_number);
    buffer_add(&u->out, "xref\n0 1\n0000000000 65535 f \n");
    EACH(const Written, one, u->written)
        buffer_format(&u->out, "%d 1\n%010zu 00000 n \n", one->number, one->offset);
    buffer_format(&u->out, "trailer\n<< /Size %d /Prev %zu", u->next_number, last_table(file->bytes));
    static const char *const KEPT[] = {"/Root", "/Info", "/ID"};
    for (size_t i = 0; i < COUNT_OF(KEPT); i++)
        buffer_format(
            &u->out, " %s %s", KEPT[i],
            file->lib.qpdf_oh_unparse(file->pdf, reader_get(file, file->lib.qpdf_get_trailer(file->pdf), KEPT[i])));
    buffer_format(&u->out, " >>\nstartxref\n%zu\n%%%%EOF\n", start);
}

static bool fill_signature(Context *cx, Update *u, const Signing *signing, size_t contents)
{
    const size_t after = contents + 2 * (size_t)SIGNATURE_BYTES + 2;
    const char *range = text_format(u->arena, "[0 %zu %zu %zu]", contents, after, u->out.size - after);
    memmove(u->out.data + contents - strlen("/Contents ") - RANGE_WIDTH, range, strlen(range));
    Buffer covered = {.arena = u->arena}, digits = {.arena = u->arena};
    buffer_append(&covered, u->out.data, contents);
    buffer_append(&covered, u->out.data + after, u->out.size - after);
    Bytes der;
    if (!cms_sign(cx, signing->signer, buffer_bytes(&covered), signing->tsa, &der))
        return false;
    if (der.size > SIGNATURE_BYTES) {
        context_fail(cx, (Place){0}, "signature-too-large");
        return false;
    }
    hex_add(&digits, der);
    memcpy(u->out.data + contents + 1, buffer_text(&digits), digits.size);
    return true;
}

bool update_sign(Context *cx, Reader *file, const Signing *signing, Bytes *signed_file)
{
    const char *name = crypto_name(cx->arena, X509_get_subject_name(signing->signer->certificate));
    const qpdf_oh field = reader_field(file, signing->role);
    const Point size = field_size(file, field);
    Update u = {.arena = cx->arena, .out = {.arena = cx->arena}, .stamp = make_stamp(cx, signing, name, size)};
    file->lib.qpdf_oh_get_value_as_int(file->pdf, reader_get(file, file->lib.qpdf_get_trailer(file->pdf), "/Size"),
                                       &u.next_number);
    if (!u.stamp || u.next_number < 1 || u.next_number > 8000000) {
        context_fail(cx, (Place){0}, "pdf-damaged");
        return false;
    }
    buffer_append(&u.out, file->bytes.data, file->bytes.size);
    buffer_add(&u.out, "\n");
    const int appearance = add_appearance(&u, size), signature = u.next_number++;
    add_changed(&u, file, field, "/V /AP",
                text_format(cx->arena, "/V %d 0 R /AP << /N %d 0 R >>", signature, appearance));
    add_changed(&u, file, reader_root(file, "/AcroForm"), "/SigFlags", "/SigFlags 3");
    const size_t contents = add_signature(&u, signature, name, signing->time);
    add_table(&u, file);
    *signed_file = buffer_bytes(&u.out);
    return fill_signature(cx, &u, signing, contents);
}
