#include "document/pdf/archival.h"

#include "document/pdf/flate.h"

#include <lcms2.h>
#include <libxml/entities.h>
#include <stdlib.h>
#include <string.h>

/* What both XML and a PDF string can hold, so that the two descriptions agree. */
static const char *storable(Arena *arena, const char *text)
{
    enum { MOST_BYTES = 2000 };
    Buffer out = {.arena = arena};
    for (const char *at = text_printable(arena, text); *at && out.size < MOST_BYTES;) {
        const uint32_t c = text_next(&at);
        buffer_add_code_point(&out, c == 0xFFFE || c == 0xFFFF ? 0xFFFD : c);
    }
    return buffer_text(&out);
}

static void add_property(HPDF_Doc doc, Buffer *xmp, const char *key, const char *property, const char *container,
                         const char *text)
{
    if (!text)
        return;
    text = storable(xmp->arena, text);
    object_set_text(xmp->arena, doc, doc->info, key, text);
    xmlChar *escaped = xmlEncodeSpecialChars(NULL, (const xmlChar *)text);
    buffer_format(xmp, "<%s>", property);
    if (container)
        buffer_format(xmp, "<rdf:%s><rdf:li%s>", container,
                      text_equal(container, "Alt") ? " xml:lang=\"x-default\"" : "");
    buffer_add(xmp, escaped ? (const char *)escaped : "");
    if (container)
        buffer_format(xmp, "</rdf:li></rdf:%s>", container);
    buffer_format(xmp, "</%s>\n", property);
    xmlFree(escaped);
}

static HPDF_String date_string(Arena *arena, HPDF_Doc doc, Date date)
{
    return HPDF_String_New(doc->mmgr, text_format(arena, "D:%04d%02d%02d000000Z", date.year, date.month, date.day),
                           NULL);
}

void archival_describe(Arena *arena, HPDF_Doc doc, const PdfInfo *info)
{
    Buffer xmp = {.arena = arena};
    buffer_add(&xmp, "<?xpacket begin=\"\xEF\xBB\xBF\" id=\"W5M0MpCehiHzreSzNTczkc9d\"?>\n"
                     "<x:xmpmeta xmlns:x=\"adobe:ns:meta/\">\n"
                     "<rdf:RDF xmlns:rdf=\"http://www.w3.org/1999/02/22-rdf-syntax-ns#\">\n"
                     "<rdf:Description rdf:about=\"\" xmlns:dc=\"http://purl.org/dc/elements/1.1/\"\n"
                     " xmlns:xmp=\"http://ns.adobe.com/xap/1.0/\" xmlns:pdf=\"http://ns.adobe.com/pdf/1.3/\"\n"
                     " xmlns:pdfaid=\"http://www.aiim.org/pdfa/ns/id/\">\n"
                     "<pdfaid:part>3</pdfaid:part>\n<pdfaid:conformance>U</pdfaid:conformance>\n");
    add_property(doc, &xmp, "Title", "dc:title", "Alt", info->title);
    add_property(doc, &xmp, "Author", "dc:creator", "Seq", info->author);
    add_property(doc, &xmp, "Subject", "dc:description", "Alt", info->subject);
    add_property(doc, &xmp, "Creator", "xmp:CreatorTool", NULL, info->program);
    add_property(doc, &xmp, "Producer", "pdf:Producer", NULL, "libharu");
    HPDF_Dict_Add(doc->info, "CreationDate", date_string(arena, doc, info->date));
    buffer_format(&xmp, "<xmp:CreateDate>%04d-%02d-%02dT00:00:00Z</xmp:CreateDate>\n", info->date.year,
                  info->date.month, info->date.day);
    buffer_add(&xmp, "</rdf:Description>\n</rdf:RDF>\n</x:xmpmeta>\n<?xpacket end=\"r\"?>");

    HPDF_Dict metadata = object_stream(doc, buffer_bytes(&xmp), HPDF_STREAM_FILTER_NONE);
    HPDF_Dict_AddName(metadata, "Type", "Metadata");
    HPDF_Dict_AddName(metadata, "Subtype", "XML");
    HPDF_Dict_Add(doc->catalog, "Metadata", metadata);
    HPDF_Dict_Add(doc->catalog, "Lang", HPDF_String_New(doc->mmgr, info->language, NULL));
}

/* Little CMS puts the clock into a profile's header. A fixed date takes its place. */
Bytes pdf_colour_profile(Arena *arena)
{
    enum { DATE_AT = 24 };
    static const unsigned char DATE[12] = {2000 >> 8, 2000 & 0xFF, 0, 1, 0, 1};
    cmsHPROFILE profile = cmsCreate_sRGBProfile();
    cmsUInt32Number size = 0;
    if (!profile || !cmsSaveProfileToMem(profile, NULL, &size))
        abort(); /* only for want of memory */
    char *data = NEW_ARRAY(arena, char, (size_t)size + 1);
    cmsSaveProfileToMem(profile, data, &size);
    cmsCloseProfile(profile);
    memcpy(data + DATE_AT, DATE, sizeof DATE);
    return flate_pack(arena, (Bytes){data, size});
}

void archival_add_intent(Arena *arena, HPDF_Doc doc, const PdfInfo *info)
{
    HPDF_Dict intent = object_indirect(doc, "OutputIntent");
    HPDF_Dict profile =
        object_packed_stream(doc, info->colour_profile.size ? info->colour_profile : pdf_colour_profile(arena));
    HPDF_Dict_AddNumber(profile, "N", 3);
    HPDF_Dict_AddName(intent, "S", "GTS_PDFA1");
    HPDF_Dict_Add(intent, "OutputConditionIdentifier", HPDF_String_New(doc->mmgr, "sRGB IEC61966-2.1", NULL));
    HPDF_Dict_Add(intent, "DestOutputProfile", profile);
    HPDF_Array_Add(object_set_array(doc, doc->catalog, "OutputIntents"), intent);
}

static const char *media_type(const char *name)
{
    static const char *const TYPES[][2] = {{".xml", "application/xml"}, {".json", "application/json"},
                                           {".md", "text/markdown"},    {".txt", "text/plain"},
                                           {".png", "image/png"},       {".jpg", "image/jpeg"}};
    for (size_t i = 0; i < COUNT_OF(TYPES); i++)
        if (text_ends(name, TYPES[i][0]))
            return TYPES[i][1];
    return "application/octet-stream";
}

static HPDF_Dict file_specification(Arena *arena, HPDF_Doc doc, const Member *member, const PdfInfo *info)
{
    const Member *packed = bundle_find(&info->packed, member->name);
    HPDF_Dict file = packed ? object_packed_stream(doc, packed->bytes)
                            : object_stream(doc, member->bytes, HPDF_STREAM_FILTER_FLATE_DECODE);
    HPDF_Dict_AddName(file, "Type", "EmbeddedFile");
    HPDF_Dict_AddName(file, "Subtype", media_type(member->name));
    HPDF_Dict parameters = object_set_dict(doc, file, "Params");
    HPDF_Dict_AddNumber(parameters, "Size", (HPDF_INT32)member->bytes.size);
    HPDF_Dict_Add(parameters, "ModDate", date_string(arena, doc, info->date));

    HPDF_Dict specification = object_indirect(doc, "Filespec"), streams = object_set_dict(doc, specification, "EF");
    HPDF_Dict_Add(specification, "F", HPDF_String_New(doc->mmgr, member->name, NULL));
    object_set_text(arena, doc, specification, "UF", member->name);
    HPDF_Dict_AddName(specification, "AFRelationship", text_equal(member->name, "result.json") ? "Data" : "Source");
    HPDF_Dict_Add(streams, "F", file);
    HPDF_Dict_Add(streams, "UF", file);
    return specification;
}

static int by_name(const void *a, const void *b)
{
    return strcmp(((const Member *)a)->name, ((const Member *)b)->name);
}

void archival_attach(Arena *arena, HPDF_Doc doc, const PdfInfo *info)
{
    const size_t count = info->attachments.count;
    if (!count)
        return;
    Member *sorted = memcpy(NEW_ARRAY(arena, Member, count), info->attachments.items, count * sizeof(Member));
    qsort(sorted, count, sizeof *sorted, by_name); /* as a name tree must be */
    HPDF_Dict tree = object_set_dict(doc, object_set_dict(doc, doc->catalog, "Names"), "EmbeddedFiles");
    HPDF_Array names = object_set_array(doc, tree, "Names"), associated = object_set_array(doc, doc->catalog, "AF");
    for (size_t i = 0; i < count; i++) {
        HPDF_Dict specification = file_specification(arena, doc, &sorted[i], info);
        HPDF_Array_Add(names, HPDF_String_New(doc->mmgr, sorted[i].name, NULL));
        HPDF_Array_Add(names, specification);
        HPDF_Array_Add(associated, specification);
    }
}
