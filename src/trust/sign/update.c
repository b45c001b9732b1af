#include "trust/sign/update.h"

#include "document/pdf/pdf.h"
#include "document/pdf/subset.h"
#include "document/typeset/stamp.h"
#include "trust/pdfread/form.h"
#include "trust/sign/cms.h"
#include "trust/sign/timestamp.h"

#include <math.h>
#include <stdlib.h>

/* PDF/A allows a string fewer than 32,768 bytes. */
enum { SIGNATURE_BYTES = 16000, RANGE_WIDTH = 40 };

typedef struct {
    int number, generation;
    size_t offset;
} Written;

typedef struct {
    const PdfValue *object;
    int number;
} Copy;

typedef struct {
    Arena *arena;
    const Revision *last; /* of the file that it is added to */
    Buffer out;
    Buffer catalog; /* the entries that the catalog gains or changes */
    int next_number;
    LIST(Written) written;
    const Revision *stamp; /* the appearance, as a PDF of one page */
    LIST(Copy) copies;     /* its objects, and their numbers here */
} Update;

static void begin_generation(Update *u, int number, int generation)
{
    PUSH(u->arena, u->written, (Written){number, generation, u->out.size});
    buffer_format(&u->out, "%d %d obj\n", number, generation);
}

static void begin(Update *u, int number)
{
    begin_generation(u, number, 0);
}

static void add_value(Update *u, const PdfValue *value);

static void add_reference(Update *u, const PdfValue *reference)
{
    const PdfValue *object = revision_resolve(u->stamp, reference);
    size_t at = 0;
    while (at < u->copies.count && u->copies.items[at].object != object)
        at++;
    if (at == u->copies.count)
        PUSH(u->arena, u->copies, (Copy){object, u->next_number++});
    buffer_format(&u->out, "%d 0 R", u->copies.items[at].number);
}

/* The items of an array, or the entries of a dictionary but for a stream's length. */
static void add_entries(Update *u, const PdfValue *value)
{
    EACH(const PdfEntry, entry, value->entries) {
        if (entry->key && value_is_name(entry->key, "/Length"))
            continue;
        if (entry->key)
            buffer_format(&u->out, " %s", entry->key->data.data);
        buffer_add_char(&u->out, ' ');
        add_value(u, entry->value);
    }
}

/* Closes the dictionary that is open. */
static void add_stream(Update *u, const PdfValue *stream)
{
    add_entries(u, stream);
    buffer_format(&u->out, " /Length %zu >>\nstream\n", stream->data.size);
    buffer_append(&u->out, stream->data.data, stream->data.size);
    buffer_add(&u->out, "\nendstream");
}

/* Copies a value of the stamp. The objects that it names get new numbers, and are copied later. */
static void add_value(Update *u, const PdfValue *value)
{
    switch (value->kind) {
    case SYNTAX_REFERENCE: add_reference(u, value); break;
    case SYNTAX_ARRAY:
        buffer_add(&u->out, "[");
        add_entries(u, value);
        buffer_add(&u->out, " ]");
        break;
    case SYNTAX_DICTIONARY:
        buffer_add(&u->out, "<<");
        add_entries(u, value);
        buffer_add(&u->out, " >>");
        break;
    case SYNTAX_STREAM:
        buffer_add(&u->out, "<<");
        add_stream(u, value);
        break;
    default: buffer_append(&u->out, value->source.data, value->source.size);
    }
}

/* The stamp's page becomes a form, with all that it uses. Returns the form's number. */
static int add_appearance(Update *u, Point size)
{
    const PdfValue *pages = revision_get(u->stamp, revision_catalog(u->stamp), "/Pages/Kids");
    const PdfValue *page = revision_items(u->arena, u->stamp, pages).items[0];
    const int form = u->next_number++;
    begin(u, form);
    buffer_format(&u->out, "<< /Type /XObject /Subtype /Form /BBox [0 0 %.0f %.0f] /Resources ", size.x, size.y);
    add_value(u, value_at_key(page, "/Resources"));
    add_stream(u, revision_get(u->stamp, page, "/Contents"));
    buffer_add(&u->out, "\nendobj\n");
    for (size_t i = 0; i < u->copies.count; i++) {
        begin(u, u->copies.items[i].number);
        add_value(u, u->copies.items[i].object);
        buffer_add(&u->out, "\nendobj\n");
    }
    return form;
}

static Point field_size(const Update *u, const PdfValue *field)
{
    const PdfValues rectangle = revision_items(u->arena, u->last, revision_get(u->last, field, "/Rect"));
    double corners[4] = {0};
    for (size_t i = 0; i < COUNT_OF(corners) && i < rectangle.count; i++)
        corners[i] = rectangle.items[i]->number;
    return (Point){fmin(fmax(corners[2] - corners[0], 10), 1000), fmin(fmax(corners[3] - corners[1], 10), 1000)};
}

/* NULL after an error. */
static const Revision *make_stamp(Context *cx, const Signing *signing, const char *name, Point size)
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
    const PdfInfo info = {
        .language = "zh-CN", .date = date, .first_signer = SIGNER_COUNT, .outlines = signing->outlines};
    if (!pdf_write(cx, document, &info, &pdf))
        return NULL;
    const Revisions *stamp = revisions_read(cx->arena, pdf);
    if (stamp->fault)
        context_fail(cx, (Place){0}, "pdf-damaged");
    return stamp->fault ? NULL : revisions_last(stamp);
}

/* Copies the dictionary's entries as they were written, but for the space-separated keys `left_out`. */
static void copy_entries(Buffer *out, const PdfValue *dictionary, const char *left_out)
{
    EACH(const PdfEntry, entry, dictionary->entries)
        if (entry->key && !text_among(entry->key->data.data, left_out)) {
            buffer_append(out, entry->key->source.data, entry->key->source.size);
            buffer_add_char(out, ' ');
            buffer_append(out, entry->value->source.data, entry->value->source.size);
            buffer_add_char(out, ' ');
        }
}

/* Writes a dictionary of the file again, with `entries` in place of its keys among `replaced`. */
static void add_changed(Update *u, const PdfValue *reference, const char *replaced, const char *entries)
{
    begin_generation(u, (int)reference->number, reference->generation);
    buffer_add(&u->out, "<< ");
    copy_entries(&u->out, revision_resolve(u->last, reference), replaced);
    buffer_format(&u->out, "%s >>\nendobj\n", entries);
}

/* The entry `key` of the dictionary, which is an array of references or missing, with `more` at its end. */
static const char *longer_list(const Update *u, const PdfValue *dictionary, const char *key, const char *more)
{
    Buffer out = {.arena = u->arena};
    EACH(const PdfEntry, entry, revision_get(u->last, dictionary, key)->entries) {
        buffer_append(&out, entry->value->source.data, entry->value->source.size);
        buffer_add_char(&out, ' ');
    }
    return out.size || *more ? text_format(u->arena, "%s [%s%s] ", key, buffer_text(&out), more) : "";
}

/* Changes the dictionary that the catalog has under `key`. One that is no object of its own becomes one. */
static void change_in_catalog(Update *u, const char *key, const char *replaced, const char *entries)
{
    const PdfValue *old = value_at_key(revision_catalog(u->last), key);
    if (old->kind == SYNTAX_REFERENCE) {
        add_changed(u, old, replaced, entries);
        return;
    }
    buffer_format(&u->catalog, "%s %d 0 R ", key, u->next_number);
    begin(u, u->next_number++);
    buffer_add(&u->out, "<< ");
    copy_entries(&u->out, old, replaced);
    buffer_format(&u->out, "%s >>\nendobj\n", entries);
}

/* Adds the DER as a stream and names it in `references`, unless the security store's list `key` holds it already.
 */
static void add_to_store(Update *u, const char *key, Bytes der, Buffer *references)
{
    const PdfValue *store = revision_get(u->last, revision_catalog(u->last), "/DSS");
    const PdfValues held = revision_items(u->arena, u->last, revision_get(u->last, store, key));
    EACH(const PdfValue *const, stream, held)
        if (bytes_equal((*stream)->data, der))
            return;
    buffer_format(references, "%d 0 R ", u->next_number);
    begin(u, u->next_number++);
    buffer_format(&u->out, "<< /Length %zu >>\nstream\n", der.size);
    buffer_append(&u->out, der.data, der.size);
    buffer_add(&u->out, "\nendstream\nendobj\n");
}

/* The document security store of PAdES B-LT. */
static void add_evidence(Update *u, const Evidence *evidence)
{
    Buffer certificates = {.arena = u->arena}, lists = {.arena = u->arena};
    for (int i = 0; i < sk_X509_num(evidence->certificates); i++) {
        unsigned char *der = NULL;
        const int size = i2d_X509(sk_X509_value(evidence->certificates, i), &der);
        add_to_store(u, "/Certs", crypto_take(u->arena, der, size), &certificates);
    }
    EACH(X509_CRL *const, list, evidence->lists) {
        unsigned char *der = NULL;
        const int size = i2d_X509_CRL(*list, &der);
        add_to_store(u, "/CRLs", crypto_take(u->arena, der, size), &lists);
    }
    const PdfValue *store = revision_get(u->last, revision_catalog(u->last), "/DSS");
    change_in_catalog(u, "/DSS", "/Certs /CRLs",
                      text_format(u->arena, "%s%s", longer_list(u, store, "/Certs", buffer_text(&certificates)),
                                  longer_list(u, store, "/CRLs", buffer_text(&lists))));
}

/* Returns where its /Contents begins. Room for the byte range lies just before the key. */
static size_t add_signature(Update *u, int number, const char *entries)
{
    begin(u, number);
    buffer_format(&u->out, "<< %s /ByteRange %*s/Contents ", entries, RANGE_WIDTH, "");
    const size_t contents = u->out.size;
    buffer_format(&u->out, "<%0*d> >>\nendobj\n", 2 * SIGNATURE_BYTES, 0);
    return contents;
}

static const char *signature_entries(Arena *arena, const char *name, const Signing *signing)
{
    struct tm t;
    gmtime_r(&signing->time, &t);
    Buffer utf16 = {.arena = arena}, out = {.arena = arena};
    utf16_add(&utf16, name, strlen(name));
    buffer_format(&out, "/Type /Sig %s /M (D:%04d%02d%02d%02d%02d%02dZ) /Name <FEFF",
                  cms_filter_entries(signing->signer, signing->form), t.tm_year + 1900, t.tm_mon + 1, t.tm_mday,
                  t.tm_hour, t.tm_min, t.tm_sec);
    hex_add(&out, buffer_bytes(&utf16));
    buffer_add(&out, ">");
    return buffer_text(&out);
}

static int by_number(const void *a, const void *b)
{
    return ((const Written *)a)->number - ((const Written *)b)->number;
}

static void add_trailer_entries(Update *u)
{
    buffer_format(&u->out, "/Size %d /Prev %zu ", u->next_number, u->last->section);
    static const char *const KEPT[] = {"/Root", "/Info", "/ID"};
    for (size_t i = 0; i < COUNT_OF(KEPT); i++) {
        const PdfValue *value = value_at_key(u->last->trailer, KEPT[i]);
        if (value == &PDF_NULL)
            continue;
        buffer_format(&u->out, "%s ", KEPT[i]);
        buffer_append(&u->out, value->source.data, value->source.size);
        buffer_add_char(&u->out, ' ');
    }
}

static void add_table(Update *u)
{
    buffer_add(&u->out, "xref\n0 1\n0000000000 65535 f \n");
    EACH(const Written, one, u->written)
        buffer_format(&u->out, "%d 1\n%010zu %05d n \n", one->number, one->offset, one->generation);
    buffer_add(&u->out, "trailer\n<< ");
    add_trailer_entries(u);
    buffer_add(&u->out, ">>\n");
}

static void add_table_as_stream(Update *u)
{
    Buffer rows = {.arena = u->arena};
    begin(u, u->next_number++);
    buffer_add(&u->out, "<< /Type /XRef /W [1 4 2] /Index [");
    EACH(const Written, one, u->written) {
        const uint64_t row =
            (uint64_t)XREF_AT_OFFSET << 48 | (uint64_t)one->offset << 16 | (uint16_t)one->generation;
        for (int shift = 48; shift >= 0; shift -= 8)
            buffer_add_char(&rows, (char)(row >> shift & 0xFF));
        buffer_format(&u->out, "%d 1 ", one->number);
    }
    buffer_format(&u->out, "] /Length %zu ", rows.size);
    add_trailer_entries(u);
    buffer_add(&u->out, ">>\nstream\n");
    buffer_append(&u->out, rows.data, rows.size);
    buffer_add(&u->out, "\nendstream\nendobj\n");
}

/* Ends the update with cross-references of the kind that the file has. Returns what the signature is to be over. */
static SignedBytes finish(Update *u, size_t contents)
{
    if (u->catalog.size)
        add_changed(u, value_at_key(u->last->trailer, "/Root"), buffer_text(&u->catalog), buffer_text(&u->catalog));
    const size_t start = u->out.size;
    qsort(u->written.items, u->written.count, sizeof(Written), by_number);
    (u->last->trailer->kind == SYNTAX_STREAM ? add_table_as_stream : add_table)(u);
    buffer_format(&u->out, "startxref\n%zu\n%%%%EOF\n", start);

    const size_t after = contents + 2 * (size_t)SIGNATURE_BYTES + 2;
    const char *range = text_format(u->arena, "[0 %zu %zu %zu]", contents, after, u->out.size - after);
    memmove(u->out.data + contents - strlen("/Contents ") - RANGE_WIDTH, range, strlen(range));
    return (SignedBytes){.first = {u->out.data, contents}, .second = {u->out.data + after, u->out.size - after}};
}

static bool fill_signature(Context *cx, Update *u, size_t contents, Bytes der, Bytes *result)
{
    if (der.size > SIGNATURE_BYTES) {
        context_fail(cx, (Place){0}, "signature-too-large");
        return false;
    }
    Buffer digits = {.arena = u->arena};
    hex_add(&digits, der);
    memcpy(u->out.data + contents + 1, buffer_text(&digits), digits.size);
    *result = buffer_bytes(&u->out);
    return true;
}

/* False after an error. */
static bool start(Context *cx, const Revisions *file, const Evidence *evidence, Update *u)
{
    enum { MOST_OBJECTS = 2000000 };
    *u = (Update){.arena = cx->arena, .out = {.arena = cx->arena}, .catalog = {.arena = cx->arena}};
    u->last = file->fault ? NULL : revisions_last(file);
    size_t size = 0;
    if (!u->last || !value_count(value_at_key(u->last->trailer, "/Size"), &size) || size > MOST_OBJECTS) {
        context_fail(cx, (Place){0}, "pdf-damaged");
        return false;
    }
    u->next_number = (int)size;
    buffer_append(&u->out, file->bytes.data, file->bytes.size);
    buffer_add(&u->out, "\n");
    if (evidence)
        add_evidence(u, evidence);
    return true;
}

bool update_sign(Context *cx, const Revisions *file, const Signing *signing, Bytes *signed_file)
{
    Evidence evidence = signer_evidence(cx->arena, signing->signer, signing->lists);
    Update u;
    if (!start(cx, file, signing->lists.count ? &evidence : NULL, &u))
        return false;
    const Form form = form_read(cx->arena, u.last);
    const FormField *field = form_field_named(&form, signer_role_name(signing->role));
    if (!field || form_is_closed(cx->arena, u.last, &form)) {
        context_fail(cx, (Place){0}, field ? "sign-closed" : "pdf-damaged");
        return false;
    }
    if (form_locks_field(cx->arena, u.last, &form, field->name)) {
        context_fail(cx, (Place){0}, "sign-locked");
        return false;
    }
    const char *name = crypto_name(cx->arena, X509_get_subject_name(signing->signer->certificate));
    const Point size = field_size(&u, field->dictionary);
    if (!(u.stamp = make_stamp(cx, signing, name, size)))
        return false;
    const int appearance = add_appearance(&u, size), signature = u.next_number++;
    add_changed(&u, field->reference, "/V /AP",
                text_format(cx->arena, "/V %d 0 R /AP << /N %d 0 R >>", signature, appearance));
    change_in_catalog(&u, "/AcroForm", "/SigFlags", "/SigFlags 3");
    const size_t contents = add_signature(&u, signature, signature_entries(cx->arena, name, signing));
    Bytes der;
    return cms_sign(cx, signing->signer, signing->form, finish(&u, contents), signing->tsa, &der) &&
           fill_signature(cx, &u, contents, der, signed_file);
}

/* A field of no size on the first page, which must be given as a reference. */
static void add_invisible_field(Update *u, const Form *form, const PdfValue *page, int signature)
{
    enum { FLAGS_PRINT_AND_LOCKED = 132 };
    const char *name = "timestamp-1";
    for (size_t i = 2; form_field_named(form, name); i++)
        name = text_format(u->arena, "timestamp-%zu", i);
    const char *field = text_format(u->arena, "%d 0 R", u->next_number);
    begin(u, u->next_number++);
    buffer_format(
        &u->out,
        "<< /Type /Annot /Subtype /Widget /FT /Sig /T (%s) /F %d /Rect [0 0 0 0] /P %d %d R /V %d 0 R >>\n"
        "endobj\n",
        name, FLAGS_PRINT_AND_LOCKED, (int)page->number, page->generation, signature);
    add_changed(u, page, "/Annots", longer_list(u, revision_resolve(u->last, page), "/Annots", field));
    change_in_catalog(u, "/AcroForm", "/Fields /SigFlags",
                      text_format(u->arena, "%s/SigFlags 3", longer_list(u, form->dictionary, "/Fields", field)));
}

bool update_timestamp(Context *cx, const Revisions *file, const char *tsa, const Evidence *evidence,
                      Bytes *stamped_file)
{
    Update u;
    if (!start(cx, file, evidence, &u))
        return false;
    const Form form = form_read(cx->arena, u.last);
    const PdfValue *pages = revision_get(u.last, revision_catalog(u.last), "/Pages/Kids");
    const PdfValue *page = pages->entries.count ? pages->entries.items[0].value : &PDF_NULL;
    if (page->kind != SYNTAX_REFERENCE || !form.sound || revision_resolve(u.last, page) != form.pages.items[0]) {
        context_fail(cx, (Place){0}, "pdf-damaged");
        return false;
    }
    const int signature = u.next_number++;
    add_invisible_field(&u, &form, page, signature);
    const size_t contents =
        add_signature(&u, signature, "/Type /DocTimeStamp /Filter /Adobe.PPKLite /SubFilter /ETSI.RFC3161");
    Bytes token;
    return timestamp_fetch(cx, tsa, finish(&u, contents), &token) &&
           fill_signature(cx, &u, contents, token, stamped_file);
}
