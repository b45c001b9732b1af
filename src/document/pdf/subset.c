#include "document/pdf/subset.h"

#include "base/digest.h"
#include "document/pdf/cff.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_FACES = 16 };
static const char HEX[] = "0123456789ABCDEF";

/* Steps over one character. Returns how many units it takes. */
static size_t utf16_next(const char **text, uint16_t units[static 2])
{
    const uint32_t c = text_next(text);
    units[0] = (uint16_t)(c > 0xFFFF ? 0xD800 + ((c - 0x10000) >> 10) : c);
    units[1] = (uint16_t)(0xDC00 + (c & 0x3FF));
    return c > 0xFFFF ? 2 : 1;
}

void utf16_add(Buffer *out, const char *text, size_t size)
{
    uint16_t units[2];
    for (const char *end = text + size; text < end;)
        for (size_t i = 0, count = utf16_next(&text, units); i < count; i++) {
            const unsigned char bytes[2] = {(unsigned char)(units[i] >> 8), (unsigned char)units[i]};
            buffer_append(out, bytes, sizeof bytes);
        }
}

void utf16_hex_add(Buffer *out, const char *text, size_t size)
{
    uint16_t units[2];
    for (const char *end = text + size; text < end;)
        for (size_t i = 0, count = utf16_next(&text, units); i < count; i++)
            code_add(out, units[i]);
}

void hex_add(Buffer *out, Bytes bytes)
{
    for (size_t i = 0; i < bytes.size; i++) {
        const unsigned char byte = (unsigned char)bytes.data[i];
        const char digits[2] = {HEX[byte >> 4], HEX[byte & 0xF]};
        buffer_append(out, digits, sizeof digits);
    }
}

void code_write(char digits[static CODE_DIGITS], uint16_t code)
{
    for (int i = CODE_DIGITS - 1; i >= 0; i--, code >>= 4)
        digits[i] = HEX[code & 0xF];
}

void code_add(Buffer *out, uint16_t code)
{
    char digits[CODE_DIGITS];
    code_write(digits, code);
    buffer_append(out, digits, sizeof digits);
}

static void note_run(Arena *arena, Subsets *subsets, const Run *run)
{
    Subset *subset = subsets->by_face[run->face->index];
    if (!subset) {
        subset = subsets->by_face[run->face->index] = NEW(arena, Subset);
        subset->face = run->face;
        subset->slots = NEW_ARRAY(arena, uint16_t, UINT16_MAX + 1);
        PUSH(arena, subsets->used, subset);
    }
    for (const Glyph *glyph = run->glyphs; glyph < run->glyphs + run->count; glyph++) {
        if (subset->slots[glyph->id])
            continue;
        const double width = hb_font_get_glyph_h_advance(run->face->font, glyph->id) * 1000 / run->face->em;
        PUSH(arena, subset->glyphs,
             (UsedGlyph){.text = glyph->text, .size = glyph->size, .id = glyph->id, .width = (int)lround(width)});
        subset->slots[glyph->id] = (uint16_t)subset->glyphs.count;
    }
}

/* Six capitals that differ from subset to subset, then the face's name in what a PDF name may hold. */
static const char *tagged_name(Arena *arena, const Subset *subset)
{
    const Digest digest =
        digest_sha256((Bytes){(const char *)subset->cut.ids.items, subset->cut.ids.count * sizeof(uint16_t)});
    Buffer name = {.arena = arena};
    for (size_t i = 0; i < 6; i++)
        buffer_add_char(&name, (char)('A' + digest.bytes[i] % 26));
    return text_format(arena, "%s+%s", buffer_text(&name), fonts_pdf_name(arena, subset->face->name));
}

static bool cut(Arena *arena, Outlines *outlines, Subset *subset)
{
    hb_set_t *ids = hb_set_create();
    EACH(const UsedGlyph, glyph, subset->glyphs)
        hb_set_add(ids, glyph->id);
    subset->cut = outlines_cut(outlines, subset->face, ids);
    hb_set_destroy(ids);
    const Cut *made = &subset->cut;
    uint16_t *codes = NEW_ARRAY(arena, uint16_t, made->ids.count);
    if (!made->program.size || (made->cff && !cff_glyph_codes(made->program, codes, made->ids.count)))
        return false;
    subset->name = tagged_name(arena, subset);
    size_t found = 0;
    for (size_t place = 0; place < made->ids.count; place++) {
        const uint16_t slot = subset->slots[made->ids.items[place]];
        if (slot)
            subset->glyphs.items[slot - 1].code = made->cff ? codes[place] : (uint16_t)place;
        found += slot != 0;
    }
    return found == subset->glyphs.count;
}

bool subsets_make(Context *cx, const Document *document, Outlines *outlines, Subsets *subsets)
{
    *subsets = (Subsets){.by_face = NEW_ARRAY(cx->arena, Subset *, MOST_FACES)};
    EACH(const Marks, page, document->pages)
        EACH(const Mark, mark, *page)
            if (mark->kind == MARK_RUN)
                note_run(cx->arena, subsets, &mark->run);
    EACH(Subset *const, subset, subsets->used)
        if (!cut(cx->arena, outlines, *subset)) {
            FAIL(cx, (Place){0}, "font-subset", plain((*subset)->face->name));
            return false;
        }
    return true;
}

static int by_code(const void *a, const void *b)
{
    return ((const UsedGlyph *)a)->code - ((const UsedGlyph *)b)->code;
}

/* The codes mostly rise with the glyphs' numbers, so they seldom need sorting. */
static const UsedGlyph *sorted_by_code(Arena *arena, const Subset *subset)
{
    UsedGlyph *sorted = NEW_ARRAY(arena, UsedGlyph, subset->glyphs.count);
    size_t count = 0;
    bool rises = true;
    EACH(const uint16_t, id, subset->cut.ids)
        if (subset->slots[*id]) {
            sorted[count] = *subset_glyph(subset, *id);
            rises = rises && (!count || sorted[count - 1].code < sorted[count].code);
            count++;
        }
    if (!rises)
        qsort(sorted, count, sizeof *sorted, by_code);
    return sorted;
}

static void add_mapping(Buffer *out, const UsedGlyph *glyph)
{
    /* A glyph that only completes another has no text, and PDF/A forbids U+FEFF. Both get a word joiner. */
    const bool textless = !glyph->size || text_starts(glyph->text, "\uFEFF");
    char start[] = "<0000> <";
    code_write(start + 1, glyph->code);
    buffer_append(out, start, sizeof start - 1);
    utf16_hex_add(out, textless ? "\u2060" : glyph->text, textless ? strlen("\u2060") : glyph->size);
    buffer_add(out, ">\n");
}

/* In the order of the codes, which compresses better than that of first use. */
Bytes subset_unicode_map(Arena *arena, const Subset *subset)
{
    enum { BLOCK = 100 }; /* the most entries that one section may hold */
    const UsedGlyph *sorted = sorted_by_code(arena, subset);
    Buffer out = {.arena = arena};
    buffer_add(&out, "/CIDInit /ProcSet findresource begin\n12 dict begin\nbegincmap\n"
                     "/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def\n"
                     "/CMapName /Adobe-Identity-UCS def\n/CMapType 2 def\n"
                     "1 begincodespacerange\n<0000> <FFFF>\nendcodespacerange\n");
    for (size_t first = 0; first < subset->glyphs.count; first += BLOCK) {
        const size_t count = subset->glyphs.count - first < BLOCK ? subset->glyphs.count - first : BLOCK;
        buffer_format(&out, "%zu beginbfchar\n", count);
        for (const UsedGlyph *glyph = sorted + first; glyph < sorted + first + count; glyph++)
            add_mapping(&out, glyph);
        buffer_add(&out, "endbfchar\n");
    }
    buffer_add(&out, "endcmap\nCMapName currentdict /CMap defineresource pop\nend\nend\n");
    return buffer_bytes(&out);
}
