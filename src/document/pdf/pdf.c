#include "document/pdf/pdf.h"

#include "base/digest.h"
#include "base/file.h"
#include "document/pdf/archival.h"
#include "document/pdf/content.h"
#include "document/pdf/flate.h"
#include "document/pdf/streams.h"

#include <lcms2.h>
#include <linebreak.h>
#include <math.h>

#ifndef UNIBREAK_VERSION /* its name in libunibreak 1 */
#define UNIBREAK_VERSION LINEBREAK_VERSION
#endif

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

/* `box` is measured up from the page's foot. */
static HPDF_Dict add_annotation(const Output *out, HPDF_Page page, const char *kind, Rect box)
{
    enum { FLAG_PRINT = 4 };
    HPDF_Array all = HPDF_Dict_GetItem(page, "Annots", HPDF_OCLASS_ARRAY);
    HPDF_Dict annotation = object_indirect(out->doc, "Annot");
    HPDF_Dict_AddName(annotation, "Subtype", kind);
    HPDF_Dict_AddNumber(annotation, "F", FLAG_PRINT);
    object_set_numbers(out->doc, annotation, "Rect",
                       (const double[]){box.x, box.y, box.x + box.width, box.y + box.height}, 4);
    HPDF_Array_Add(all ? all : object_set_array(out->doc, page, "Annots"), annotation);
    return annotation;
}

/* A link names its heading through the catalog. If it led straight to the page, a signature field there could be
 * reached from other pages too, and pyHanko would take its signing for a change of those. */
static void lead_to_heading(const Output *out, HPDF_Dict link, size_t index)
{
    const Heading *heading = &out->document->headings.items[index];
    if (index + 1 >= HPDF_LIMIT_MAX_DICT_ELEMENT) {
        HPDF_Dict_Add(link, "Dest", destination(out, heading));
        return;
    }
    HPDF_Dict names = HPDF_Dict_GetItem(out->doc->catalog, "Dests", HPDF_OCLASS_DICT);
    if (!names) {
        names = object_indirect(out->doc, NULL);
        HPDF_Dict_Add(out->doc->catalog, "Dests", names);
    }
    const char *name = text_format(out->arena, "heading-%zu", index + 1);
    HPDF_Dict_Add(names, name, destination(out, heading));
    HPDF_Dict_AddName(link, "Dest", name);
}

static void add_links(const Output *out, HPDF_Page page, const Marks *marks)
{
    EACH(const Mark, mark, *marks) {
        if (mark->kind != MARK_LINK)
            continue;
        const Point size = mark->area.size;
        HPDF_Dict link = add_annotation(
            out, page, "Link", (Rect){mark->at.x, out->document->size.y - mark->at.y - size.y, size.x, size.y});
        object_set_numbers(out->doc, link, "Border", (const double[]){0, 0, 0}, 3);
        lead_to_heading(out, link, mark->area.heading);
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

/* A field lies where the pages last mark it. One that they do not mark is invisible. */
static HPDF_Dict add_field(const Output *out, SignerRole role)
{
    HPDF_Doc doc = out->doc;
    size_t page = 0;
    Rect box = {0};
    for (size_t i = 0; i < out->document->pages.count; i++)
        EACH(const Mark, mark, out->document->pages.items[i])
            if (mark->kind == MARK_FIELD && mark->area.role == role) {
                page = i;
                box = (Rect){round(mark->at.x), round(out->document->size.y - mark->at.y - mark->area.size.y),
                             round(mark->area.size.x), round(mark->area.size.y)};
            }
    HPDF_Dict field = add_annotation(out, out->pages[page], "Widget", box);
    HPDF_Dict_AddName(field, "FT", "Sig");
    HPDF_Dict_Add(field, "T", HPDF_String_New(doc->mmgr, signer_role_name(role), NULL));
    HPDF_Dict_Add(field, "P", out->pages[page]);
    HPDF_Dict blank = object_stream(doc, bytes_of("q Q"), HPDF_STREAM_FILTER_NONE);
    HPDF_Dict_AddName(blank, "Type", "XObject");
    HPDF_Dict_AddName(blank, "Subtype", "Form");
    object_set_numbers(doc, blank, "BBox", (const double[]){0, 0, box.width, box.height}, 4);
    object_set_dict(doc, blank, "Resources");
    HPDF_Dict_Add(object_set_dict(doc, field, "AP"), "N", blank);
    return field;
}

static void add_fields(const Output *out, SignerRole first)
{
    if (first == SIGNER_COUNT)
        return;
    HPDF_Dict form = object_indirect(out->doc, NULL);
    HPDF_Dict_Add(out->doc->catalog, "AcroForm", form);
    HPDF_Array fields = object_set_array(out->doc, form, "Fields");
    for (SignerRole role = first; role < SIGNER_COUNT; role++)
        HPDF_Array_Add(fields, add_field(out, role));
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
        const Bytes packed = flate_pack(scratch, content);
        object_fill_page(page, packed, resources);
        fingerprint(out, packed);
        arena_free(scratch);
    }
    for (size_t i = 0; i < document->pages.count; i++)
        add_links(out, out->pages[i], &document->pages.items[i]);

    HPDF_Dict fonts = object_set_dict(out->doc, resources, "Font"),
              pictures = object_set_dict(out->doc, resources, "XObject");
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

static void identify(Output *out, const PdfInfo *info)
{
    HPDF_Doc doc = out->doc;
    EACH(const Member, file, info->attachments) {
        const Member *packed = bundle_find(&info->packed, file->name);
        fingerprint(out, packed ? packed->bytes : file->bytes);
    }
    const Digest id = digest_sha256(buffer_bytes(&out->fingerprint));
    HPDF_Array ids = HPDF_Array_New(doc->mmgr);
    HPDF_Dict_Add(doc->trailer, "ID", ids);
    for (int i = 0; i < 2; i++)
        object_add_bytes(out->arena, doc, ids, (Bytes){(const char *)id.bytes, 16});
}

bool pdf_write(Context *cx, const Document *document, const PdfInfo *info, Bytes *bytes)
{
    Subsets subsets;
    if (!subsets_make(cx, document, info->outlines ? info->outlines : outlines_new(cx->arena), &subsets))
        return false;
    /* No pool of HPDF_NewEx: libharu 2.3 aligns the objects in it to four bytes only. */
    Output out = {
        .arena = cx->arena, .doc = HPDF_New(NULL, NULL), .document = document, .fingerprint = {.arena = cx->arena}};
    bool good = out.doc != NULL;
    if (good) {
        out.doc->pdf_version = HPDF_VER_17;
        good = add_pages(&out, &subsets);
    }
    if (good) {
        add_bookmarks(&out);
        add_fields(&out, info->first_signer);
        archival_describe(cx->arena, out.doc, info);
        archival_add_intent(cx->arena, out.doc, info);
        archival_attach(cx->arena, out.doc, info);
        identify(&out, info);
        good = stream_save(cx->arena, out.doc, bytes);
    }
    if (!good)
        FAIL(cx, (Place){0}, "pdf-failed",
             plain(text_format(cx->arena, "0x%04lX", out.doc ? HPDF_GetError(out.doc) : 0)));
    HPDF_Free(out.doc);
    if (good && bytes->size > (size_t)FILE_MOST_PDF_MEGABYTES << 20) { /* no command could read it again */
        FAIL(cx, (Place){0}, "file-too-large", plain("PDF"), count_phrase(cx->arena, FILE_MOST_PDF_MEGABYTES));
        return false;
    }
    return good;
}

const char *pdf_libraries(Arena *arena)
{
    return text_format(arena, "HarfBuzz %s, libunibreak %x, libharu %s, Little CMS %d", hb_version_string(),
                       (unsigned)UNIBREAK_VERSION, HPDF_GetVersion(), cmsGetEncodedCMMversion());
}
