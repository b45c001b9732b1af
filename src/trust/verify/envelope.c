#include "trust/verify/envelope.h"

#include "trust/pdfread/page_fonts.h"

/* Ours, and those that another program adds with a signature. */
#define CATALOG_KEYS                                                                                               \
    "/Type /Pages /AF /Names /Lang /Metadata /Outlines /OutputIntents /PageMode /AcroForm /Dests "                 \
    "/DSS /Extensions /Perms /Version"

static bool is_same_object(const PdfReader *file, qpdf_oh a, qpdf_oh b)
{
    return file->lib.qpdf_oh_is_indirect(file->pdf, a) &&
           file->lib.qpdf_oh_get_object_id(file->pdf, a) == file->lib.qpdf_oh_get_object_id(file->pdf, b);
}

static bool has_one_name(const PdfReader *file, qpdf_oh key, qpdf_oh specification)
{
    const char *name = reader_text(file, key);
    return name && text_equal(name, reader_text(file, reader_get(file, specification, "/F"))) &&
           text_equal(name, reader_text(file, reader_get(file, specification, "/UF"))) &&
           page_keys_among(file, specification, "/Type /F /UF /EF /AFRelationship") &&
           page_keys_among(file, reader_get(file, specification, "/EF"), "/F /UF") &&
           is_same_object(file, reader_get(file, specification, "/EF/F"),
                          reader_get(file, specification, "/EF/UF"));
}

bool envelope_has_one_set_of_files(const PdfReader *file)
{
    const qpdf_oh names = reader_root(file, "/Names/EmbeddedFiles/Names"), associated = reader_root(file, "/AF");
    const size_t count = reader_count(file, associated);
    if (reader_count(file, names) != 2 * count)
        return false;
    for (size_t i = 0; i < count; i++) {
        const qpdf_oh specification = reader_item(file, names, 2 * i + 1);
        bool listed = false;
        for (size_t k = 0; k < count && !listed; k++)
            listed = is_same_object(file, specification, reader_item(file, associated, (i + k) % count));
        if (!listed || !has_one_name(file, reader_item(file, names, 2 * i), specification))
            return false;
    }
    return true;
}

bool envelope_has_plain_links(const PdfReader *file, qpdf_oh page)
{
    const Revision *last = revisions_last(file->revisions);
    const PdfValues all =
        revision_items(file->arena, last, revision_get(last, reader_value(file, page), "/Annots"));
    EACH(const PdfValue *const, one, all) {
        const PdfValue *kind = revision_get(last, *one, "/Subtype");
        const PdfValues border = revision_items(file->arena, last, revision_get(last, *one, "/Border"));
        if (!value_is_name(kind, "/Widget") &&
            !(value_is_name(kind, "/Link") && value_has_only(*one, "/Type /Subtype /F /Rect /Border /Dest /P") &&
              border.count > 2 && page_value_number(border.items[2]) == 0))
            return false;
    }
    return true;
}

/* Some viewers go by the tree's count, and each page inherits from the parent that it names. */
static bool has_plain_page_tree(const PdfReader *file)
{
    const qpdf_oh tree = reader_root(file, "/Pages"), pages = reader_get(file, tree, "/Kids");
    const size_t count = reader_count(file, pages);
    for (size_t i = 0; i < count; i++)
        if (!is_same_object(file, tree, reader_get(file, reader_item(file, pages, i), "/Parent")))
            return false;
    return count && page_number(file, reader_get(file, tree, "/Count")) == (double)count &&
           page_keys_among(file, tree, "/Type /Kids /Count");
}

static const char *foreign_key(const PdfReader *file)
{
    const Strings keys = reader_keys(file, reader_root(file, ""));
    EACH(const char *, key, keys)
        if (!text_among(*key, CATALOG_KEYS))
            return *key;
    return !page_keys_among(file, reader_root(file, "/Names"), "/EmbeddedFiles /Dests") ? "/Names"
           : !has_plain_page_tree(file)                                                 ? "/Pages"
                                                                                        : NULL;
}

static const char *property(const PdfReader *file, const char *path)
{
    const char *text = reader_text(file, reader_get(file, file->lib.qpdf_get_trailer(file->pdf), path));
    return text ? text : "";
}

/* A property holds no more than the first 2,000 bytes of a text. */
static bool holds_name(Arena *arena, const char *text, const char *name)
{
    return !name || strlen(text) >= 2000 || strstr(text, text_printable(arena, name)) || strstr(text, "\uFFFD");
}

/* The key of the manifest that the file's properties or fields contradict, or NULL. */
static const char *contradicted_key(Arena *arena, const PdfReader *file, const Attachments *attachments,
                                    const ViewOptions *options)
{
    static const char *const NAMED[][2] = {
        {"number", "/Info/Title"}, {"product", "/Info/Subject"}, {"model", "/Info/Subject"}};
    for (size_t i = 0; i < COUNT_OF(NAMED); i++)
        if (!holds_name(arena, property(file, NAMED[i][1]), manifest_text(attachments, NAMED[i][0])))
            return NAMED[i][0];
    for (SignerRole role = 0; role < SIGNER_COUNT; role++)
        if (file->lib.qpdf_oh_is_null(file->pdf, reader_field(file, role)) !=
            (role < kind_traits(options->kind)->first_signer))
            return "kind";
    const Date date = options->date;
    if (!text_starts(property(file, "/Info/CreationDate"),
                     text_format(arena, "D:%04d%02d%02d", date.year, date.month, date.day)))
        return "date";
    return text_starts(property(file, "/Root/Lang"), lang_code(manifest_lang(attachments))) ? NULL : "lang";
}

void envelope_check(const Context *cx, Check *check, const PdfReader *file, const Attachments *attachments,
                    const ViewOptions *options)
{
    const char *foreign = foreign_key(file),
               *contradicted = contradicted_key(cx->arena, file, attachments, options);
    if (foreign)
        REMARK(cx, check, CHECK_FAILED, "foreign-structure", plain(text_printable(cx->arena, foreign)));
    if (contradicted)
        REMARK(cx, check, CHECK_FAILED, "manifest-false", plain(contradicted));
}
