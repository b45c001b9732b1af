/* PDF/A-3u, by the clauses of ISO 19005-3 that veraPDF's rules name. qpdf reads the files and FreeType their fonts.
 * Most rules govern things that we never write; for those, the test holds the files to a closed list of keys,
 * names and operators. */
#include "support/signing.h"

#include "trust/pdfread/reader.h"

#include <ft2build.h>
#include FT_FREETYPE_H
#include <libxml/xpath.h>
#include <math.h>

#define KEYS                                                                                                                     \
    "Type Subtype Pages Kids Count Parent MediaBox Contents Resources Font XObject Annots Outlines First Last Next Prev "        \
    "Title Dest Dests PageMode Lang Metadata OutputIntents S OutputConditionIdentifier DestOutputProfile N Names EmbeddedFiles " \
    "AF AFRelationship F UF EF Params Size ModDate AcroForm Fields SigFlags FT T P V AP Rect Border BBox Filter SubFilter "      \
    "M Name ByteRange Length Length1 BaseFont Encoding DescendantFonts ToUnicode CIDSystemInfo Registry Ordering Supplement "    \
    "FontDescriptor CIDToGIDMap DW W FontName Flags FontBBox ItalicAngle Ascent Descent CapHeight StemV FontFile2 FontFile3 "    \
    "Width Height BitsPerComponent ColorSpace SMask Author Subject Creator Producer CreationDate"
#define OPERATORS "q Q cm Do rg RG w d m l c h f S B BT ET Tf Td Tm Ts Tj TJ BDC EMC"
#define RULE(clause, condition) EXPECT(condition, "clause %s: %s", clause, #condition)

static PdfReader *file;
static FT_Library freetype;

static const char *text_at(qpdf_oh from, const char *path)
{
    return format("%s", qpdf_oh_unparse_resolved(file->pdf, reader_get(file, from, path)));
}

static bool is(qpdf_oh from, const char *path, const char *values)
{
    return text_among(text_at(from, path), values);
}

static double number(qpdf_oh object)
{
    return qpdf_oh_get_numeric_value(file->pdf, object);
}

static void check_values(qpdf_oh object, bool top)
{
    if (!top && qpdf_oh_is_indirect(file->pdf, object))
        return;
    const Strings keys = reader_keys(file, object);
    EACH(const char *, key, keys) {
        const bool resource =
            text_starts(*key, "/heading-") || (strchr("FI", (*key)[1]) && (*key)[2] >= '0' && (*key)[2] <= '9');
        EXPECT(resource || text_among(*key + 1, KEYS), "the key %s has rules of its own", *key);
        check_values(reader_get(file, object, *key), false);
    }
    for (size_t i = 0; i < reader_count(file, object); i++)
        check_values(reader_item(file, object, i), false);
    size_t size = 0;
    if (qpdf_oh_is_string(file->pdf, object))
        qpdf_oh_get_binary_string_value(file->pdf, object, &size);
    RULE("6.1.13", size < 32768);
    if (qpdf_oh_is_name(file->pdf, object))
        RULE("6.1.8, 6.1.13", strlen(text_at(object, "")) <= 127 && text_is_utf8(bytes_of(text_at(object, ""))));
    if (qpdf_oh_is_number(file->pdf, object))
        RULE("6.1.13", fabs(number(object)) <= 2147483647);
}

static double stated_width(qpdf_oh font, unsigned long code)
{
    const qpdf_oh widths = reader_get(file, font, "/W");
    for (size_t i = 0; i < reader_count(file, widths); i += 3)
        if (number(reader_item(file, widths, i)) == (double)code)
            return number(reader_item(file, widths, i + 2));
    return number(reader_get(file, font, "/DW"));
}

/* FreeType takes a CID for the index of a glyph in a bare CFF font. */
static void check_font(qpdf_oh composite)
{
    const qpdf_oh font = reader_item(file, reader_get(file, composite, "/DescendantFonts"), 0);
    const bool cff = is(font, "/Subtype", "/CIDFontType0");
    const qpdf_oh stream = reader_get(file, font, cff ? "/FontDescriptor/FontFile3" : "/FontDescriptor/FontFile2");
    RULE("6.2.11.2",
         is(font, "/Type", "/Font") && !is(font, "/BaseFont", "null") && !is(composite, "/BaseFont", "null"));
    RULE("6.2.11.3", is(composite, "/Encoding", "/Identity-H") &&
                         (cff ? is(stream, "/Subtype", "/CIDFontType0C") : is(font, "/CIDToGIDMap", "/Identity")));
    const Bytes program = reader_stream(file, stream);
    FT_Face face;
    RULE("6.2.11.4", !FT_New_Memory_Face(freetype, (const FT_Byte *)program.data, (FT_Long)program.size, 0, &face));
    const char *map = strstr(reader_stream(file, reader_get(file, composite, "/ToUnicode")).data, "beginbfchar");
    RULE("6.2.11.7", map && !strstr(map, "> <0000") && !strstr(map, "> <FEFF") && !strstr(map, "> <FFFE"));
    for (const char *at = map; (at = strstr(at, "\n<")); at++) {
        const unsigned long code = strtoul(at + 2, NULL, 16);
        RULE("6.2.11.4, 6.2.11.8", code && !FT_Load_Glyph(face, (FT_UInt)code, FT_LOAD_NO_SCALE));
        RULE("6.2.11.5",
             fabs((double)face->glyph->advance.x * 1000 / face->units_per_EM - stated_width(font, code)) <= 1);
    }
    FT_Done_Face(face);
}

static void check_content(qpdf_oh stream, qpdf_oh resources)
{
    const char *map = "";
    int depth = 0;
    for (const char *at = reader_stream(file, stream).data; *at;) {
        const size_t size = *at == '<' && at[1] != '<' ? strcspn(at, ">")
                                                       : 1 + strcspn(at + 1, " \n<>[]") * !strchr(" \n<>[]", *at);
        const char *token = text_copy(file->arena, at, size);
        at += text_starts(at, "<<") ? 2 : text_equal(token, "/ActualText") ? strcspn(at, ">") : size;
        if (text_starts(token, "/F") && token[2] <= '9')
            map = reader_stream(file, reader_get(file, resources, format("/Font%s/ToUnicode", token))).data;
        if (text_starts(token, "/I"))
            RULE("6.2.2", is(resources, format("/XObject%s/Subtype", token), "/Image"));
        for (size_t i = 1; *token == '<' && i < size; i += 4) {
            char entry[8] = "\n<    >";
            RULE("6.1.6", i + 4 <= size);
            memcpy(entry + 2, token + i, 4);
            RULE("6.2.11.7", strstr(map, entry));
        }
        if (*token >= 'A' && !strchr("[]", *token))
            EXPECT(text_among(token, OPERATORS), "the operator %s has rules of its own", token);
        depth += text_equal(token, "q") - text_equal(token, "Q");
        RULE("6.1.13", depth >= 0 && depth <= 28);
    }
}

static void check_object(qpdf_oh object)
{
    check_values(object, true);
    if (qpdf_oh_is_stream(file->pdf, object)) {
        const qpdf_oh filter = reader_get(file, object, "/Filter");
        RULE("6.1.7",
             is(object, "/F", "null") && is(reader_count(file, filter) == 1 ? reader_item(file, filter, 0) : filter,
                                            "", "null /FlateDecode /DCTDecode"));
    }
    if (is(object, "/Type", "/Page")) {
        RULE("6.1.13", fabs(number(reader_item(file, reader_get(file, object, "/MediaBox"), 3)) - 842) < 1);
        check_content(reader_get(file, object, "/Contents"), reader_get(file, object, "/Resources"));
    } else if (is(object, "/Subtype", "/Form")) {
        check_content(object, reader_get(file, object, "/Resources"));
    } else if (is(object, "/Type", "/XObject")) {
        RULE("6.2.4, 6.2.8, 6.2.9", is(object, "/Subtype", "/Image") && is(object, "/BitsPerComponent", "8") &&
                                        is(object, "/ColorSpace", "/DeviceRGB /DeviceGray"));
    } else if (is(object, "/Type", "/Font")) {
        RULE("6.2.11.2", is(object, "/Subtype", "/Type0 /CIDFontType0 /CIDFontType2"));
        if (is(object, "/Subtype", "/Type0"))
            check_font(object);
    } else if (is(object, "/Type", "/Annot")) {
        RULE("6.3", is(object, "/F", "4") && is(object, "/Subtype", "/Link /Widget"));
        RULE("6.3.3",
             is(object, "/Subtype", "/Link") || (is(object, "/AP/N/Subtype", "/Form") &&
                                                 reader_keys(file, reader_get(file, object, "/AP")).count == 1));
    } else if (is(object, "/Type", "/Filespec")) {
        RULE("6.8", !is(object, "/F", "null") && !is(object, "/UF", "null") &&
                        is(object, "/AFRelationship", "/Source /Data") &&
                        strstr(text_at(object, "/EF/F/Subtype"), "#2f"));
        RULE("6.8", strstr(text_at(reader_root(file, "/AF"), ""),
                           format(" %d 0 R", qpdf_oh_get_object_id(file->pdf, object))));
    } else if (is(object, "/Type", "/Sig")) {
        const qpdf_oh range = reader_get(file, object, "/ByteRange");
        const size_t end = (size_t)(number(reader_item(file, range, 2)) + number(reader_item(file, range, 3)));
        RULE("6.4.3", end <= file->bytes.size && text_starts(file->bytes.data + end - 6, "%%EOF\n"));
    }
}

static const char *in_xmp(xmlXPathContext *xmp, const char *expression)
{
    xmlXPathObject *value = xmlXPathEvalExpression(BAD_CAST format("string(%s)", expression), xmp);
    const char *text = format("%s", (const char *)value->stringval);
    xmlXPathFreeObject(value);
    return text;
}

static void check_metadata(void)
{
    static const char *const TWINS[][2] = {{"/Title", "dc:title']/*[name()='rdf:Alt']/*[@xml:lang='x-default"},
                                           {"/Author", "dc:creator']/*[name()='rdf:Seq"},
                                           {"/Subject", "dc:description']/*[name()='rdf:Alt"},
                                           {"/Creator", "xmp:CreatorTool"},
                                           {"/Producer", "pdf:Producer"}};
    const Bytes packet = reader_raw(file, reader_root(file, "/Metadata"));
    xmlDoc *tree = xmlReadMemory(packet.data, (int)packet.size, NULL, "UTF-8", XML_PARSE_NONET);
    RULE("6.6.2.1",
         tree && text_starts(packet.data, "<?xpacket begin=\"\xEF\xBB\xBF\" id=\"W5M0MpCehiHzreSzNTczkc9d\"?>"));
    xmlXPathContext *xmp = xmlXPathNewContext(tree);
    RULE("6.6.4",
         text_equal(in_xmp(xmp, "concat(//*[name()='pdfaid:part'], //*[name()='pdfaid:conformance'])"), "3U"));
    const qpdf_oh info = reader_get(file, qpdf_get_trailer(file->pdf), "/Info");
    for (size_t i = 0; i < COUNT_OF(TWINS); i++) {
        const char *stated = reader_text(file, reader_get(file, info, TWINS[i][0]));
        assert_string_equal(in_xmp(xmp, format("//*[name()='%s']", TWINS[i][1])), stated ? stated : "");
    }
    assert_string_equal(in_xmp(xmp, "concat('(D:', translate(//*[name()='xmp:CreateDate'], '-T:', ''), ')')"),
                        text_at(info, "/CreationDate"));
    RULE("6.6.2.3", text_equal(in_xmp(xmp, "count(//*[name()='rdf:Description']/*)"),
                               format("%zu", reader_keys(file, info).count + 2)));
    xmlXPathFreeContext(xmp);
    xmlFreeDoc(tree);
}

/* How objects, streams and tables are spaced, at the offsets that qpdf gives. */
static void check_spacing(const char *name)
{
    const char *data = file->bytes.data;
    RULE("6.1.2", text_starts(data, "%PDF-1.7\n%") && (data[10] & data[11] & data[12] & data[13] & 0x80));
    RULE("6.1.3", text_ends(data + file->bytes.size - 6, "%%EOF\n") &&
                      reader_count(file, reader_get(file, qpdf_get_trailer(file->pdf), "/ID")) == 2);
    RULE("6.1.4",
         text_starts(data + strtol(strstr(data + file->bytes.size - 30, "startxref") + 9, NULL, 10), "xref\n0 "));
    const Strings table = text_split(file->arena, succeed("qpdf --show-xref $T/%s", name), '\n');
    for (size_t i = 0; i + 1 < table.count; i++) {
        const long id = strtol(table.items[i], NULL, 10);
        const char *at = data + strtol(strrchr(table.items[i], '=') + 1, NULL, 10);
        RULE("6.1.9", at[-1] == '\n' && text_starts(at, format("%ld 0 obj\n", id)));
        const qpdf_oh object = qpdf_get_object_by_id(file->pdf, (int)id, 0);
        check_object(object);
        if (!qpdf_oh_is_stream(file->pdf, object)) {
            RULE("6.1.9", strstr(at, "\nendobj\n") + 1 == strstr(at, "endobj"));
            continue;
        }
        at = strstr(at, "\nstream") + strlen("\nstream");
        at += *at == '\r';
        RULE("6.1.7.1, 6.1.9",
             *at == '\n' && text_starts(at + 1 + (size_t)number(reader_get(file, object, "/Length")),
                                        "\nendstream\nendobj\n"));
    }
}

static void check_file(const char *name)
{
    file = reader_open(fresh()->arena, read_bytes(name));
    EXPECT(file && !FT_Init_FreeType(&freetype), "cannot open %s", name);
    check_spacing(name);
    check_metadata();
    const qpdf_oh intents = reader_root(file, "/OutputIntents"), intent = reader_item(file, intents, 0);
    const Bytes profile = reader_stream(file, reader_get(file, intent, "/DestOutputProfile"));
    RULE("6.2.3", reader_count(file, intents) == 1 && is(intent, "/S", "/GTS_PDFA1") && profile.size > 128 &&
                      profile.data[8] < 5 && text_starts(profile.data + 12, "mntrRGB "));
    assert_true(reader_sound(file));
    FT_Done_FreeType(freetype);
}

static void signed_reports_conform(void **state)
{
    succeed("$CFPRESS report -q examples/refrigeration.xml -o $T/report.pdf");
    check_file("report.pdf");
    sign_all("report.pdf");
    check_file("report.pdf");
}

static void declarations_and_comparisons_conform(void **state)
{
    succeed(
        "$CFPRESS declare -q examples/boiler.xml --lang en -o $T/a.pdf && $CFPRESS compare examples/fan.xml examples/fan.xml -o $T/b.pdf");
    check_file("a.pdf");
    check_file("b.pdf");
}

static void awkward_text_and_pictures_conform(void **state)
{
    make_keys();
    write_scratch(
        "odd.xml",
        "<inventory version='1' standard='fan'><report number='&lt;/rdf:li>&amp;\"(𠮷\\' issuer='a&#xFEFF;b&#10;c' logo='seal.png'/>"
        "<product name='e&#x301; ☑ &#x10FFFD; &#xE000;' model=']]>'/><raw-materials><material name='a' amount='1 kg' factor='玻璃'/></raw-materials></inventory>");
    assert_int_equal(shell("$CFPRESS report $T/odd.xml").status, 1);
    check_file("odd.pdf");
    succeed("$CFPRESS verify $T/odd.pdf --allow-unsigned");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(signed_reports_conform),
        cmocka_unit_test(declarations_and_comparisons_conform),
        cmocka_unit_test(awkward_text_and_pictures_conform),
    };
    return RUN(tests);
}
