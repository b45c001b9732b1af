#include "document/pdf/objects.h"

#include "document/pdf/flate.h"
#include "document/pdf/streams.h"

#include <hb-ot.h>
#include <hpdf_pages.h>
#include <math.h>
#include <string.h>

HPDF_Dict object_indirect(HPDF_Doc doc, const char *type)
{
    HPDF_Dict dict = HPDF_Dict_New(doc->mmgr);
    HPDF_Xref_Add(doc->xref, dict);
    if (type)
        HPDF_Dict_AddName(dict, "Type", type);
    return dict;
}

static HPDF_Binary binary_of(Arena *arena, HPDF_Doc doc, Bytes bytes)
{
    HPDF_BYTE *copy =
        memcpy(NEW_ARRAY(arena, HPDF_BYTE, bytes.size), bytes.data, bytes.size); /* libharu takes no const */
    return HPDF_Binary_New(doc->mmgr, copy, (HPDF_UINT)bytes.size);
}

void object_set_text(Arena *arena, HPDF_Doc doc, HPDF_Dict dict, const char *key, const char *text)
{
    enum { MOST_BYTES = 8000 }; /* well within what a PDF string may hold */
    if (!text)
        return;
    const char *end = text;
    while (*end && end - text < MOST_BYTES)
        text_next(&end);
    Buffer utf16 = {.arena = arena};
    buffer_add(&utf16, "\xFE\xFF");
    utf16_add(&utf16, text, (size_t)(end - text));
    HPDF_Dict_Add(dict, key, binary_of(arena, doc, buffer_bytes(&utf16)));
}

void object_add_bytes(Arena *arena, HPDF_Doc doc, HPDF_Array array, Bytes bytes)
{
    HPDF_Array_Add(array, binary_of(arena, doc, bytes));
}

HPDF_Array object_set_array(HPDF_Doc doc, HPDF_Dict dict, const char *key)
{
    HPDF_Array array = HPDF_Array_New(doc->mmgr);
    HPDF_Dict_Add(dict, key, array);
    return array;
}

HPDF_Dict object_set_dict(HPDF_Doc doc, HPDF_Dict dict, const char *key)
{
    HPDF_Dict inner = HPDF_Dict_New(doc->mmgr);
    HPDF_Dict_Add(dict, key, inner);
    return inner;
}

void object_set_numbers(HPDF_Doc doc, HPDF_Dict dict, const char *key, const double *numbers, size_t count)
{
    HPDF_Array array = object_set_array(doc, dict, key);
    for (size_t i = 0; i < count; i++)
        HPDF_Array_AddNumber(array, (HPDF_INT32)lround(numbers[i]));
}

/* libharu drops the Filter entry of a stream that it does not compress itself. */
static HPDF_STATUS write_flate_filter(HPDF_Dict dict, HPDF_Stream out)
{
    (void)dict;
    return HPDF_Stream_WriteStr(out, "/Filter [ /FlateDecode ]\n");
}

HPDF_Dict object_packed_stream(HPDF_Doc doc, Bytes packed)
{
    HPDF_Dict dict = object_stream(doc, packed, HPDF_STREAM_FILTER_NONE);
    dict->write_fn = write_flate_filter;
    return dict;
}

HPDF_Dict object_stream(HPDF_Doc doc, Bytes bytes, HPDF_UINT filter)
{
    const bool pack = filter == HPDF_STREAM_FILTER_FLATE_DECODE;
    Arena *scratch = arena_new();
    HPDF_Dict dict = HPDF_DictStream_New(doc->mmgr, doc->xref);
    dict->filter = pack ? HPDF_STREAM_FILTER_NONE : filter;
    dict->write_fn = pack ? write_flate_filter : NULL;
    stream_fill(dict, pack ? flate_pack(scratch, bytes) : bytes);
    arena_free(scratch);
    return dict;
}

/* xMin, yMin, xMax and yMax of the head table, in thousandths of an em. */
static void read_bounds(const Face *face, double bounds[4])
{
    hb_blob_t *head = hb_face_reference_table(face->face, HB_TAG('h', 'e', 'a', 'd'));
    unsigned size = 0;
    const unsigned char *bytes = (const unsigned char *)hb_blob_get_data(head, &size);
    for (size_t i = 0; i < 4; i++)
        bounds[i] = size >= 44 ? (int16_t)(bytes[36 + 2 * i] << 8 | bytes[37 + 2 * i]) * 1000 / face->em : 0;
    hb_blob_destroy(head);
}

static HPDF_Dict font_descriptor(HPDF_Doc doc, const Subset *subset)
{
    enum { FLAG_SERIF = 2, FLAG_SYMBOLIC = 4 };
    HPDF_Dict descriptor = object_indirect(doc, "FontDescriptor");
    double bounds[4];
    hb_position_t capitals = 0;
    read_bounds(subset->face, bounds);
    hb_ot_metrics_get_position(subset->face->font, HB_OT_METRICS_TAG_CAP_HEIGHT, &capitals);
    HPDF_Dict_AddName(descriptor, "FontName", subset->name);
    HPDF_Dict_AddNumber(descriptor, "Flags", FLAG_SYMBOLIC | (subset->face->serif ? FLAG_SERIF : 0));
    object_set_numbers(doc, descriptor, "FontBBox", bounds, COUNT_OF(bounds));
    HPDF_Dict_AddNumber(descriptor, "ItalicAngle", 0);
    /* One em box for every face, so that a viewer selects a mixed line as one. */
    HPDF_Dict_AddNumber(descriptor, "Ascent", 880);
    HPDF_Dict_AddNumber(descriptor, "Descent", -120);
    HPDF_Dict_AddNumber(descriptor, "CapHeight",
                        capitals ? (HPDF_INT32)lround(capitals * 1000 / subset->face->em) : 729);
    HPDF_Dict_AddNumber(descriptor, "StemV", 80);

    /* Packing would take a fourteenth of a report's time, and save an eighth of the program's size. */
    HPDF_Dict program = object_stream(doc, subset->cut.program, HPDF_STREAM_FILTER_NONE);
    if (subset->cut.cff)
        HPDF_Dict_AddName(program, "Subtype", "CIDFontType0C");
    else
        HPDF_Dict_AddNumber(program, "Length1", (HPDF_INT32)subset->cut.program.size);
    HPDF_Dict_Add(descriptor, subset->cut.cff ? "FontFile3" : "FontFile2", program);
    return descriptor;
}

static HPDF_Dict descendant_font(HPDF_Doc doc, const Subset *subset)
{
    enum { HANZI_WIDTH = 1000 };
    HPDF_Dict font = object_indirect(doc, "Font"), system = HPDF_Dict_New(doc->mmgr);
    HPDF_Dict_AddName(font, "Subtype", subset->cut.cff ? "CIDFontType0" : "CIDFontType2");
    HPDF_Dict_AddName(font, "BaseFont", subset->name);
    HPDF_Dict_Add(font, "CIDSystemInfo", system);
    HPDF_Dict_Add(system, "Registry", HPDF_String_New(doc->mmgr, "Adobe", NULL));
    HPDF_Dict_Add(system, "Ordering", HPDF_String_New(doc->mmgr, "Identity", NULL));
    HPDF_Dict_AddNumber(system, "Supplement", 0);
    HPDF_Dict_Add(font, "FontDescriptor", font_descriptor(doc, subset));
    if (!subset->cut.cff)
        HPDF_Dict_AddName(font, "CIDToGIDMap", "Identity");
    HPDF_Dict_AddNumber(font, "DW", HANZI_WIDTH);
    HPDF_Array widths = object_set_array(doc, font, "W");
    EACH(const uint16_t, id, subset->cut.ids) { /* in the order of the codes, which some readers expect */
        const UsedGlyph *glyph = subset->slots[*id] ? subset_glyph(subset, *id) : NULL;
        if (!glyph || glyph->width == HANZI_WIDTH)
            continue;
        HPDF_Array_AddNumber(widths, glyph->code);
        HPDF_Array_AddNumber(widths, glyph->code);
        HPDF_Array_AddNumber(widths, glyph->width);
    }
    return font;
}

HPDF_Dict object_font(Arena *arena, HPDF_Doc doc, const Subset *subset)
{
    HPDF_Dict font = object_indirect(doc, "Font");
    HPDF_Dict_AddName(font, "Subtype", "Type0");
    HPDF_Dict_AddName(font, "BaseFont", subset->name);
    HPDF_Dict_AddName(font, "Encoding", "Identity-H");
    HPDF_Array descendants = object_set_array(doc, font, "DescendantFonts");
    HPDF_Array_Add(descendants, descendant_font(doc, subset));
    HPDF_Dict_Add(font, "ToUnicode",
                  object_stream(doc, subset_unicode_map(arena, subset), HPDF_STREAM_FILTER_FLATE_DECODE));
    return font;
}

static HPDF_Dict samples_of(HPDF_Doc doc, const Image *image, Bytes bytes, size_t channels)
{
    HPDF_Dict dict =
        object_stream(doc, bytes, image->jpeg ? HPDF_STREAM_FILTER_DCT_DECODE : HPDF_STREAM_FILTER_FLATE_DECODE);
    HPDF_Dict_AddName(dict, "Type", "XObject");
    HPDF_Dict_AddName(dict, "Subtype", "Image");
    HPDF_Dict_AddNumber(dict, "Width", (HPDF_INT32)image->width);
    HPDF_Dict_AddNumber(dict, "Height", (HPDF_INT32)image->height);
    HPDF_Dict_AddNumber(dict, "BitsPerComponent", 8);
    HPDF_Dict_AddName(dict, "ColorSpace", channels == 1 ? "DeviceGray" : "DeviceRGB");
    return dict;
}

HPDF_Dict object_image(HPDF_Doc doc, const Image *image)
{
    HPDF_Dict dict = samples_of(doc, image, image->data, image->channels);
    if (image->alpha.size)
        HPDF_Dict_Add(dict, "SMask", samples_of(doc, image, image->alpha, 1));
    return dict;
}

void object_fill_page(HPDF_Page page, Bytes packed, HPDF_Dict resources)
{
    HPDF_PageAttr attributes = page->attr;
    stream_fill(attributes->contents, packed);
    attributes->contents->write_fn = write_flate_filter;
    attributes->stream = attributes->contents->stream;
    HPDF_Dict_Add(page, "Resources", resources);
}
