#include "pdf/pdf.h"

#include "base/digest.h"
#include "base/version.h"
#include "pdf/content.h"
#include "pdf/objects.h"

typedef struct {
    Arena *arena;
    HPDF_Doc doc;
    const Document *document;
    HPDF_Page *pages;
    Buffer fingerprint; /* of all that the file holds, for its ID */
} Output;

static void fingerprint(Output *out, Bytes bytes)
{
    const Digest digest = digest_sha256(bytes);
    buffer_append(&out->fingerprint, digest.bytes, sizeof digest.bytes);
}

/* libharu's own destinations must set a zoom; these leave the reader's as it is. */
static HPDF_Array destination(const Output *out, const Heading *heading)
{
    HPDF_Array array = HPDF_Array_New(out->doc->mmgr);
    HPDF_Array_Add(array, out->pages[heading->page]);
    HPDF_Array_AddName(array, "XYZ");
    HPDF_Array_Add(array, HPDF_Null_New(out->doc->mmgr));
    HPDF_Array_AddNumber(array, (HPDF_INT32)(out->document->size.y - heading->y + 12));
    HPDF_Array_Add(array, HPDF_Null_New(out->doc->mmgr));
    return array;
}

static void add_links(const Output *out, HPDF_Page page, const Marks *marks)
{
    enum { FLAG_PRINT = 4 };
    HPDF_Array links = NULL;
    EACH(const Mark, mark, *marks) {
        if (mark->kind != MARK_LINK)
            continue;
        if (!links) {
            links = HPDF_Array_New(out->doc->mmgr);
            HPDF_Dict_Add(page, "Annots", links);
        }
        const double top = out->document->size.y - mark->at.y;
        HPDF_Dict link = object_indirect(out->doc, "Annot");
        HPDF_Dict_AddName(link, "Subtype", "Link");
        HPDF_Dict_AddNumber(link, "F", FLAG_PRINT);
        object_set_numbers(
            out->doc, link, "Rect",
            (const double[]){mark->at.x, top - mark->area.size.y, mark->at.x + mark->area.size.x, top}, 4);
        object_set_numbers(out->doc, link, "Border", (const double[]){0, 0, 0}, 3);
        HPDF_Dict_Add(link, "Dest", destination(out, &out->document->headings.items[mark->area.heading]));
        HPDF_Array_Add(links, link);
    }
}

static void add_bookmarks(const Output *out)
{
    HPDF_Outline chapter = NULL;
    EACH(const Heading, heading, out->document->headings) {
        HPDF_Outline outline = HPDF_CreateOutline(out->doc, heading->level == 1 ? NULL : chapter, "", NULL);
        if (!outline)
            return;
        object_set_text(out->arena, out->doc, outline, "Title", text_printable(out->arena, heading->title));
        HPDF_Dict_Add(outline, "Dest", destination(out, heading));
        chapter = heading->level == 1 ? outline : chapter;
    }
    if (out->document->headings.count)
        HPDF_SetPageMode(out->doc, HPDF_PAGE_MODE_USE_OUTLINE);
}

static HPDF_Dict add_group(HPDF_Doc doc, HPDF_Dict resources, const char *key)
{
    HPDF_Dict group = HPDF_Dict_New(doc->mmgr);
    HPDF_Dict_Add(resources, key, group);
    return group;
}

static bool add_pages(Output *out, const Subsets *subsets)
{
    const Document *document = out->document;
    HPDF_Dict resources = object_indirect(out->doc, NULL);
    Images images = {0};
    out->pages = NEW_ARRAY(out->arena, HPDF_Page, document->pages.count);
    for (size_t i = 0; i < document->pages.count; i++) {
        HPDF_Page page = out->pages[i] = HPDF_AddPage(out->doc);
        if (!page)
            return false;
        HPDF_Page_SetWidth(page, (HPDF_REAL)document->size.x);
        HPDF_Page_SetHeight(page, (HPDF_REAL)document->size.y);
        Arena *scratch = arena_new();
        const Bytes content =
            content_write(scratch, &document->pages.items[i], document->size.y, subsets, out->arena, &images);
        object_fill_page(page, content, resources);
        fingerprint(out, content);
        arena_free(scratch);
    }
    for (size_t i = 0; i < document->pages.count; i++)
        add_links(out, out->pages[i], &document->pages.items[i]);

    HPDF_Dict fonts = add_group(out->doc, resources, "Font"), pictures = add_group(out->doc, resources, "XObject");
    EACH(Subset *const, subset, subsets->used) {
        HPDF_Dict_Add(fonts, text_format(out->arena, "F%zu", (*subset)->face->index),
                      object_font(out->arena, out->doc, *subset));
        buffer_add(&out->fingerprint, (*subset)->name);
    }
    for (size_t i = 0; i < images.count; i++) {
        HPDF_Dict_Add(pictures, text_format(out->arena, "I%zu", i), object_image(out->doc, images.items[i]));
        fingerprint(out, images.items[i]->data);
    }
    return true;
}

static void describe(Output *out, const PdfInfo *info)
{
    HPDF_Doc doc = out->doc;
    const char *date =
        text_format(out->arena, "D:%04d%02d%02d000000Z", info->date.year, info->date.month, info->date.day);
    HPDF_SetInfoAttr(doc, HPDF_INFO_CREATOR, "cfpress " CFPRESS_VERSION);
    HPDF_Dict_Add(doc->info, "CreationDate", HPDF_String_New(doc->mmgr, date, NULL));
    object_set_text(out->arena, doc, doc->info, "Title", info->title);
    object_set_text(out->arena, doc, doc->info, "Author", info->author);
    object_set_text(out->arena, doc, doc->info, "Subject", info->subject);
    HPDF_Dict_Add(doc->catalog, "Lang", HPDF_String_New(doc->mmgr, info->language, NULL));

    const Digest id = digest_sha256(buffer_bytes(&out->fingerprint));
    HPDF_Array ids = HPDF_Array_New(doc->mmgr);
    HPDF_Dict_Add(doc->trailer, "ID", ids);
    for (int i = 0; i < 2; i++)
        object_add_bytes(out->arena, doc, ids, (Bytes){(const char *)id.bytes, 16});
}

static bool save(const Output *out, Bytes *bytes)
{
    if (HPDF_GetError(out->doc) != HPDF_OK || HPDF_SaveToStream(out->doc) != HPDF_OK)
        return false;
    const HPDF_UINT32 size = HPDF_GetStreamSize(out->doc);
    HPDF_UINT32 read = size;
    HPDF_BYTE *data = NEW_ARRAY(out->arena, HPDF_BYTE, (size_t)size + 1);
    HPDF_ResetStream(out->doc);
    HPDF_ReadFromStream(out->doc, data, &read);
    *bytes = (Bytes){(const char *)data, size};
    return read == size;
}

bool pdf_write(Context *cx, const Document *document, const PdfInfo *info, Bytes *bytes)
{
    Subsets subsets;
    if (!subsets_make(cx, document, &subsets))
        return false;
    Output out = {
        .arena = cx->arena, .doc = HPDF_New(NULL, NULL), .document = document, .fingerprint = {.arena = cx->arena}};
    bool good = out.doc != NULL;
    if (good) {
        out.doc->pdf_version = HPDF_VER_17;
        HPDF_SetCompressionMode(out.doc, HPDF_COMP_ALL);
        good = add_pages(&out, &subsets);
    }
    if (good) {
        add_bookmarks(&out);
        describe(&out, info);
        good = save(&out, bytes);
    }
    if (!good)
        FAIL(cx, (Place){0}, "pdf-failed",
             plain(text_format(cx->arena, "0x%04lX", out.doc ? HPDF_GetError(out.doc) : 0)));
    HPDF_Free(out.doc);
    return good;
}
