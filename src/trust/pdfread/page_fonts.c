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

PageCode *page_font_code(const PageFont *font, uint16_t code)
{
    const uint32_t place = font->places[code >> 8] ? font->places[code >> 8][code & 0xFF] : 0;
    return place ? &font->codes.items[place - 1] : NULL;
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
        if (page_font_code(font, (uint16_t)code))
            return false;
        at += strlen("\n<0012> <");
        PUSH(arena, font->codes, (PageCode){page_hex_text(arena, &at), font->usual_width, false});
        if (!font->places[code >> 8])
            font->places[code >> 8] = NEW_ARRAY(arena, uint32_t, 256);
        font->places[code >> 8][code & 0xFF] = (uint32_t)font->codes.count;
    }
    return true;
}

double page_value_number(const PdfValue *value)
{
    return value->kind == SYNTAX_NUMBER ? value->number : NAN;
}

/* We write a range of one code for each width, in rising order. */
static bool read_widths(PageFont *font, PdfValues widths)
{
    double last = -1;
    for (size_t i = 0; i + 2 < widths.count; i += 3) {
        const double code = page_value_number(widths.items[i]), width = page_value_number(widths.items[i + 2]);
        if (!(code > last && code <= UINT16_MAX && width >= 0 && width <= MOST_WIDTH) ||
            page_value_number(widths.items[i + 1]) != code)
            return false;
        PageCode *entry = page_font_code(font, (uint16_t)code);
        if (entry)
            entry->width = (int)width;
        last = code;
    }
    return widths.count % 3 == 0;
}

#define INNER_KEYS "/Type /Subtype /BaseFont /CIDSystemInfo /FontDescriptor /DW /W"
#define DESCRIPTOR_KEYS "/Type /FontName /Flags /FontBBox /ItalicAngle /Ascent /Descent /CapHeight /StemV"

static bool is_name(const Revision *last, const PdfValue *from, const char *path, const char *name)
{
    return value_is_name(revision_get(last, from, path), name);
}

/* Whether a code picks its glyph directly, from a program that the file holds. */
static bool has_our_form(const Revision *last, const PdfValue *font, const PdfValue *inner, bool cff)
{
    const PdfValue *descriptor = revision_get(last, inner, "/FontDescriptor");
    if (!is_name(last, font, "/Subtype", "/Type0") || !is_name(last, font, "/Encoding", "/Identity-H"))
        return false;
    if (cff)
        return value_has_only(inner, INNER_KEYS) && value_has_only(descriptor, DESCRIPTOR_KEYS " /FontFile3") &&
               is_name(last, descriptor, "/FontFile3/Subtype", "/CIDFontType0C");
    return value_has_only(inner, INNER_KEYS " /CIDToGIDMap") &&
           value_has_only(descriptor, DESCRIPTOR_KEYS " /FontFile2") &&
           is_name(last, inner, "/Subtype", "/CIDFontType2") && is_name(last, inner, "/CIDToGIDMap", "/Identity");
}

/* Without the slash and the subset's tag. */
static const char *face_name_of(Arena *arena, const PdfValue *base_font)
{
    const char *name =
        base_font->kind == SYNTAX_NAME
            ? text_printable(arena, text_copy(arena, base_font->data.data + 1, base_font->data.size - 1))
            : "";
    return strchr(name, '+') ? strchr(name, '+') + 1 : name;
}

static PageFont *read_font(PdfReader *file, const PdfValue *object)
{
    const Revision *last = revisions_last(file->revisions);
    const PdfValues descendants = revision_items(file->arena, last, revision_get(last, object, "/DescendantFonts"));
    const PdfValue *inner = descendants.count == 1 ? descendants.items[0] : &PDF_NULL;
    const bool cff = is_name(last, inner, "/Subtype", "/CIDFontType0");
    const double usual_width = page_value_number(revision_get(last, inner, "/DW"));
    if (!has_our_form(last, object, inner, cff) || !(usual_width >= 0 && usual_width <= MOST_WIDTH))
        return NULL;
    PageFont *font = NEW(file->arena, PageFont);
    font->name = face_name_of(file->arena, revision_get(last, object, "/BaseFont"));
    font->cff = cff;
    font->usual_width = (int)usual_width;
    font->program = revision_get(last, inner, cff ? "/FontDescriptor/FontFile3" : "/FontDescriptor/FontFile2");
    const char *map = reader_decode(file, revision_get(last, object, "/ToUnicode")).data;
    return read_unicode_map(file->arena, font, map) &&
                   read_widths(font, revision_items(file->arena, last, revision_get(last, inner, "/W")))
               ? font
               : NULL;
}

PageFont *page_font(PageFonts *fonts, const PdfValue *page, const char *name)
{
    PdfReader *file = fonts->file;
    const Revision *last = revisions_last(file->revisions);
    const PdfValue *object = revision_get(last, revision_get(last, page, "/Resources/Font"), name);
    if (object->kind != SYNTAX_DICTIONARY)
        return NULL;
    const char *key = map_key_of(file->arena, object);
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
    PageCode *entry = page_font_code(font, code);
    if (!entry)
        return NULL;
    if (text ? map_add(arena, &font->claimed, text_format(arena, "%u %s", code, text)) : !entry->shown)
        PUSH(arena, font->claims, (GlyphClaim){code, text ? text_copy(arena, text, strlen(text)) : entry->text});
    entry->shown = entry->shown || !text;
    return entry;
}
