#include "trust/pdfread/page_fonts.h"

#include <math.h>

enum { MOST_FONTS = 64, MOST_WIDTH = 10000 };

long page_hex_unit(const char *text)
{
    long value = 0;
    for (const char *c = text; c < text + 4; c++) {
        const int lower = *c | 0x20;
        if ((*c < '0' || *c > '9') && (lower < 'a' || lower > 'f'))
            return -1;
        value = value << 4 | (*c <= '9' ? *c - '0' : lower - 'a' + 10);
    }
    return value;
}

const char *page_hex_text(Arena *arena, const char **at)
{
    Buffer text = {.arena = arena};
    for (long unit; (unit = page_hex_unit(*at)) >= 0; *at += 4) {
        const long low = unit >= 0xD800 && unit < 0xDC00 ? page_hex_unit(*at + 4) : -1;
        if (low >= 0xDC00 && low < 0xE000) {
            unit = 0x10000 + ((unit - 0xD800) << 10) + (low - 0xDC00);
            *at += 4;
        }
        buffer_add_code_point(&text, !unit || (unit >= 0xD800 && unit < 0xE000) ? 0xFFFD : (uint32_t)unit);
    }
    return buffer_text(&text);
}

bool page_keys_among(const PdfReader *file, qpdf_oh dictionary, const char *allowed)
{
    const Strings keys = reader_keys(file, dictionary);
    EACH(const char *, key, keys)
        if (!text_among(*key, allowed))
            return false;
    return true;
}

double page_number(const PdfReader *file, qpdf_oh object)
{
    double number = NAN;
    return file->lib.qpdf_oh_get_value_as_number(file->pdf, object, &number) ? number : NAN;
}

static bool is_name(const PdfReader *file, qpdf_oh from, const char *path, const char *name)
{
    return file->lib.qpdf_oh_is_name_and_equals(file->pdf, reader_get(file, from, path), name);
}

static PageCode *find_code(const PageFont *font, uint16_t code)
{
    return font->codes[code >> 8] ? &font->codes[code >> 8][code & 0xFF] : NULL;
}

/* Each entry is a line such as "<0012> <4E2D>". False where a code has two meanings, or ranges could give it one.
 */
static bool read_unicode_map(Arena *arena, PageFont *font, const char *map)
{
    if (strstr(map, "beginbfrange") || strstr(map, "usecmap"))
        return false;
    for (const char *at = strstr(map, "beginbfchar"); at && (at = strstr(at, "\n<"));) {
        const long code = page_hex_unit(at + 2);
        if (code < 0 || !text_starts(at + 6, "> <"))
            return false;
        if (!font->codes[code >> 8])
            font->codes[code >> 8] = NEW_ARRAY(arena, PageCode, 256);
        PageCode *entry = find_code(font, (uint16_t)code);
        if (entry->text)
            return false;
        at += strlen("\n<0012> <");
        *entry = (PageCode){page_hex_text(arena, &at), font->usual_width, false};
    }
    return true;
}

/* We write a range of one code for each width, in rising order. */
static bool read_widths(const PdfReader *file, PageFont *font, qpdf_oh widths)
{
    double last = -1;
    for (size_t i = 0, count = reader_count(file, widths); i < count; i += 3) {
        const double code = page_number(file, reader_item(file, widths, i)),
                     width = page_number(file, reader_item(file, widths, i + 2));
        if (!(code > last && code <= UINT16_MAX && width >= 0 && width <= MOST_WIDTH) ||
            page_number(file, reader_item(file, widths, i + 1)) != code)
            return false;
        PageCode *entry = find_code(font, (uint16_t)code);
        if (entry)
            entry->width = (int)width;
        last = code;
    }
    return true;
}

/* Whether a code picks its glyph directly, from a program that the file holds. */
static bool has_our_form(const PdfReader *file, qpdf_oh font, qpdf_oh inner, bool cff)
{
    const qpdf_oh descriptor = reader_get(file, inner, "/FontDescriptor");
    return is_name(file, font, "/Subtype", "/Type0") && is_name(file, font, "/Encoding", "/Identity-H") &&
           reader_count(file, reader_get(file, font, "/DescendantFonts")) == 1 &&
           page_keys_among(file, inner,
                           cff ? "/Type /Subtype /BaseFont /CIDSystemInfo /FontDescriptor /DW /W"
                               : "/Type /Subtype /BaseFont /CIDSystemInfo /FontDescriptor /DW /W /CIDToGIDMap") &&
           (cff ? is_name(file, descriptor, "/FontFile3/Subtype", "/CIDFontType0C")
                : is_name(file, inner, "/Subtype", "/CIDFontType2") &&
                      is_name(file, inner, "/CIDToGIDMap", "/Identity")) &&
           page_keys_among(file, descriptor,
                           text_format(file->arena,
                                       "/Type /FontName /Flags /FontBBox /ItalicAngle /Ascent /Descent "
                                       "/CapHeight /StemV /FontFile%d",
                                       cff ? 3 : 2));
}

static PageFont *read_font(PdfReader *file, qpdf_oh object)
{
    const qpdf_oh inner = reader_item(file, reader_get(file, object, "/DescendantFonts"), 0);
    const bool cff = is_name(file, inner, "/Subtype", "/CIDFontType0");
    const double usual_width = page_number(file, reader_get(file, inner, "/DW"));
    if (!has_our_form(file, object, inner, cff) || !(usual_width >= 0 && usual_width <= MOST_WIDTH))
        return NULL;
    const char *name =
        text_printable(file->arena, file->lib.qpdf_oh_unparse(file->pdf, reader_get(file, object, "/BaseFont")));
    PageFont *font = NEW(file->arena, PageFont);
    font->name = strchr(name, '+') ? strchr(name, '+') + 1 : name + (*name == '/');
    font->cff = cff;
    font->usual_width = (int)usual_width;
    font->program = reader_stream(
        file, reader_get(file, inner, cff ? "/FontDescriptor/FontFile3" : "/FontDescriptor/FontFile2"));
    return read_unicode_map(file->arena, font, reader_stream(file, reader_get(file, object, "/ToUnicode")).data) &&
                   read_widths(file, font, reader_get(file, inner, "/W"))
               ? font
               : NULL;
}

PageFont *page_font(PageFonts *fonts, qpdf_oh page, const char *name)
{
    PdfReader *file = fonts->file;
    const qpdf_oh object = reader_get(file, reader_get(file, page, "/Resources/Font"), name);
    if (!file->lib.qpdf_oh_is_indirect(file->pdf, object))
        return NULL;
    const char *key = text_format(file->arena, "%d", file->lib.qpdf_oh_get_object_id(file->pdf, object));
    PageFont *font = map_get(&fonts->by_object, key);
    if (!font && fonts->all.count < MOST_FONTS && (font = read_font(file, object))) {
        map_put(file->arena, &fonts->by_object, key, font);
        PUSH(file->arena, fonts->all, font);
    }
    return font;
}

const PageCode *page_font_show(PageFonts *fonts, PageFont *font, uint16_t code, const char *text)
{
    Arena *arena = fonts->file->arena;
    PageCode *entry = find_code(font, code);
    if (!entry || !entry->text)
        return NULL;
    if (text ? map_add(arena, &font->claimed, text_format(arena, "%u %s", code, text)) : !entry->shown)
        PUSH(arena, font->claims, (GlyphClaim){code, text ? text_copy(arena, text, strlen(text)) : entry->text});
    entry->shown = entry->shown || !text;
    return entry;
}
