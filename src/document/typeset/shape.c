/* Characters to glyphs, and where a line may break between them. */
#include "document/typeset/prose_cache.h"

#include <linebreak.h>
#include <string.h>
#include <utf8proc.h>

#define OPENING "（［｛〔〈《「『【〖“‘"
#define CLOSING_BLANK "）］｝〕〉》」』】〗”’，。、；：．"
#define CLOSING_OTHER "！？％…·,.;:!?)]}%"

enum { DOT_OPERATOR = 0x22C5 }; /* which Western faces have, and CJK faces lack */
static const double THIN_SPACE_EM = 0.2;

typedef struct {
    const char *text;
    const Style *style;
    const Face *face;
    uint32_t code_point, glyph;
    int32_t advance; /* when it is not shaped */
    uint16_t traits;
    uint8_t size;
} Character;

typedef struct {
    Character *items;
    size_t count;
} Characters;

static bool is_one_of(const Character *c, const char *set)
{
    char text[8] = {0};
    return strstr(set, memcpy(text, c->text, c->size)) != NULL;
}

static bool is_hanzi(uint32_t c)
{
    return (c >= 0x3040 && c <= 0x9FFF) || (c >= 0xF900 && c <= 0xFAFF) || (c >= 0x20000 && c <= 0x3FFFF);
}

static bool is_wide(uint32_t c)
{
    return is_hanzi(c) || (c >= 0x2E80 && c <= 0x303F) || (c >= 0xFF01 && c <= 0xFF60);
}

static bool is_digit(uint32_t c)
{
    return c >= '0' && c <= '9';
}

static bool is_latin(uint32_t c)
{
    if (c < 0x80)
        return c == '%' || is_digit(c) || (c >= 'A' && c <= 'Z') || (c >= 'a' && c <= 'z');
    if (is_wide(c))
        return false;
    const utf8proc_category_t category = utf8proc_category((utf8proc_int32_t)c);
    return category == UTF8PROC_CATEGORY_LU || category == UTF8PROC_CATEGORY_LL ||
           category == UTF8PROC_CATEGORY_ND || category == UTF8PROC_CATEGORY_NO;
}

/* Soft hyphens, joiners, variation selectors and direction marks have no shape of their own. */
static bool is_invisible(uint32_t c)
{
    return c >= 0xAD && !is_hanzi(c) &&
           (utf8proc_category((utf8proc_int32_t)c) == UTF8PROC_CATEGORY_CF || (c >= 0xFE00 && c <= 0xFE0F) ||
            (c >= 0xE0100 && c <= 0xE01EF));
}

static const char *join_spans(Typesetter *setter, Arena *passing, Spans spans, Characters *characters)
{
    size_t size = 0;
    EACH(const Span, span, spans)
        size += strlen(span->text);
    char *text = NEW_ARRAY(setter->arena, char, size + 1), *end = text;
    characters->items = NEW_ARRAY(passing, Character, size + 1);
    EACH(const Span, span, spans)
        for (const char *at = span->text; *at;) {
            const char *start = at;
            uint32_t c = text_next(&at);
            if (is_invisible(c))
                continue;
            if (c == '\t' || c == '\r' || c == 0x2028 || c == 0x2029) {
                start = c < 0x20 ? " " : "\n";
                c = (uint32_t)*start;
            }
            const size_t length = c < 0x80 ? 1 : (size_t)(at - start);
            characters->items[characters->count++] = (Character){.text = memcpy(end, start, length),
                                                                 .style = &span->style,
                                                                 .code_point = c,
                                                                 .size = (uint8_t)length};
            end += length;
        }
    return text;
}

/* Quotes, dashes and dots serve both scripts. Beside hanzi they are full-width. */
static bool is_wide_here(const Characters *all, size_t index)
{
    const Character *c = &all->items[index];
    if (is_wide(c->code_point))
        return true;
    if (c->code_point < 0x2014 || !is_one_of(c, "“”‘’—…"))
        return false;
    const bool quote = c->code_point >= 0x2018 && c->code_point <= 0x201D;
    for (size_t i = 0; quote && i < all->count; i++) /* a pair must match, whatever stands between */
        if (is_hanzi(all->items[i].code_point))
            return true;
    return (index && all->items[index - 1].traits & LETTER_WIDE) || is_wide(all->items[index + 1].code_point);
}

static void classify(Typesetter *setter, Characters *all)
{
    for (size_t i = 0; i < all->count; i++) {
        Character *c = &all->items[i];
        const bool wide = is_wide_here(all, i);
        unsigned traits = wide                    ? LETTER_WIDE
                          : c->code_point == ' '  ? LETTER_SPACE
                          : c->code_point == '\n' ? LETTER_NEWLINE
                                                  : 0;
        if (c->code_point == 0x3000 && i && c[-1].code_point != '\n') /* at the start it is an indent, and stays */
            traits |= LETTER_SPACE;
        if (!is_hanzi(c->code_point) && !is_latin(c->code_point) && c->code_point > ' ') {
            if (is_one_of(c, OPENING "([{"))
                traits |= LETTER_OPENS | (wide ? LETTER_BLANK_LEFT : 0);
            else if (is_one_of(c, CLOSING_BLANK))
                traits |= LETTER_CLOSES | (wide ? LETTER_BLANK_RIGHT : 0);
            else if (is_one_of(c, CLOSING_OTHER))
                traits |= LETTER_CLOSES;
        }
        c->traits = (uint16_t)(traits | (c->code_point == '%' ? LETTER_CLOSES : 0));
        if (c->code_point == '\n')
            continue;
        if (c->code_point >= ' ') {
            const Nominal nominal = shaper_nominal(setter->shaper, c->style->role, c->code_point);
            c->face = nominal.face;
            c->glyph = nominal.glyph;
            c->advance = nominal.advance;
        }
        /* A CJK face's middle dot is as wide as a hanzi, which suits a name but tears a unit such as t·km apart. */
        if (c->code_point == 0xB7 && i && !is_wide(c[-1].code_point)) {
            uint32_t glyph = 0;
            const Face *narrow = shaper_nominal(setter->shaper, c->style->role, DOT_OPERATOR).face;
            if (narrow && hb_font_get_nominal_glyph(narrow->font, c->code_point, &glyph)) {
                c->face = narrow;
                c->glyph = glyph;
            }
        }
        if (!c->face && map_add(setter->arena, &setter->missing, text_copy(setter->arena, c->text, c->size)))
            PUSH(setter->arena, setter->document->missing, c->code_point);
    }
}

/* A number stays with its unit, a label such as 表 with its number, and a rate such as m³/min stays whole. */
static bool is_tied(const Characters *all, size_t after)
{
    const Character *next = &all->items[after];
    const Character *last = next - (after > 1 && next[-1].code_point == ' ' ? 2 : 1);
    if (after > 1 && next[-1].code_point == '/' && is_one_of(&next[-2], "²³"))
        return true;
    if (is_digit(last->code_point))
        return is_hanzi(next->code_point) ? is_one_of(next, "年月日天台件个次页行万吨度元项千克米小分")
                                          : is_latin(next->code_point) && !is_digit(next->code_point);
    return is_latin(next->code_point) && is_hanzi(last->code_point) && is_one_of(last, "表图第");
}

static void mark_breaks(Arena *passing, Characters *all)
{
    utf32_t *code_points = NEW_ARRAY(passing, utf32_t, all->count);
    char *breaks = NEW_ARRAY(passing, char, all->count);
    for (size_t i = 0; i < all->count; i++) {
        /* libunibreak does not know which way a quote faces, nor that hanzi follow a bracket freely. */
        const Character *c = &all->items[i];
        const bool sided = c->traits & LETTER_WIDE && c->traits & (LETTER_OPENS | LETTER_CLOSES);
        code_points[i] = !sided ? c->code_point : c->traits & LETTER_OPENS ? 0xFF08 : 0xFF0C;
    }
    if (all->count)
        set_linebreaks_utf32(code_points, all->count, NULL, breaks);
    for (size_t i = 1; i < all->count; i++) {
        Character *c = &all->items[i];
        if (breaks[i - 1] == LINEBREAK_ALLOWBREAK && !(c->traits & LETTER_CLOSES) &&
            !(c[-1].traits & LETTER_OPENS) && !is_tied(all, i))
            c->traits |= LETTER_MAY_BREAK;
    }
}

typedef LIST(Letter) Letters;

static Letter letter_of(const Character *c)
{
    return (Letter){.text = c->text,
                    .face = c->face,
                    .style = c->style,
                    .glyph = (uint16_t)c->glyph,
                    .traits = c->traits,
                    .size = c->size};
}

/* Hanzi need no shaping, and are most of the text. */
static void add_unshaped(Typesetter *setter, Letters *letters, const Character *c)
{
    Letter letter = letter_of(c);
    const double em = c->face ? c->advance / c->face->em : c->traits & LETTER_NEWLINE ? 0 : 1;
    letter.advance = (float)(em * c->style->size);
    PUSH(setter->scratch, *letters, letter);
}

static void add_shaped(Typesetter *setter, Arena *passing, Letters *letters, const Character *run, size_t count)
{
    uint32_t *code_points = NEW_ARRAY(passing, uint32_t, count);
    for (size_t i = 0; i < count; i++)
        code_points[i] = run[i].code_point;
    const ShapedRun shaped = shaper_run(setter->shaper, run->face, code_points, count);
    const Shaped *glyphs = shaped.items;
    const double scale = run->style->size / run->face->em;
    for (size_t i = 0; i < shaped.count; i++) {
        const size_t first = glyphs[i].cluster;
        Letter letter = letter_of(&run[first]);
        size_t next = i + 1;
        while (next < shaped.count && glyphs[next].cluster == first)
            next++;
        const Character *last = &run[(next < shaped.count ? glyphs[next].cluster : count) - 1];
        const size_t size = (size_t)(last->text + last->size - letter.text);
        const bool attached = i && glyphs[i - 1].cluster == first;
        letter.size = attached ? 0 : size <= UINT8_MAX ? (uint8_t)size : letter.size;
        letter.traits = attached ? LETTER_ATTACHED : letter.traits;
        letter.glyph = (uint16_t)(glyphs[i].glyph ? glyphs[i].glyph : run[first].glyph);
        letter.advance = (float)(glyphs[i].advance * scale);
        letter.dx = (float)(glyphs[i].dx * scale);
        letter.dy = (float)(glyphs[i].dy * scale);
        PUSH(setter->scratch, *letters, letter);
    }
}

/* A thin space goes between hanzi and Latin text. Two full-width signs in a row lose one of their empty halves. */
static double gap_between(const Letter *before, const Letter *after)
{
    const char *left_text = before->text, *right_text = after->text;
    if (!((before->traits | after->traits) & LETTER_WIDE) || after->traits & LETTER_ATTACHED)
        return 0;
    const uint32_t left = text_next(&left_text), right = text_next(&right_text);
    if ((is_hanzi(left) && is_latin(right)) || (is_latin(left) && is_hanzi(right)))
        return THIN_SPACE_EM * after->style->size;
    const unsigned blank = LETTER_BLANK_LEFT | LETTER_BLANK_RIGHT;
    if (before->traits & LETTER_BLANK_RIGHT && after->traits & blank)
        return -before->advance / 2;
    return before->traits & after->traits & LETTER_BLANK_LEFT ? -after->advance / 2 : 0;
}

static Prose shape_spans(Typesetter *setter, Arena *passing, Spans spans)
{
    Characters all = {0};
    const char *text = join_spans(setter, passing, spans, &all);
    classify(setter, &all);
    mark_breaks(passing, &all);

    Letters letters = {.items = NEW_ARRAY(setter->scratch, Letter, all.count), .capacity = all.count};
    for (size_t i = 0, end; i < all.count; i = end) {
        const Character *c = &all.items[i];
        end = i + 1;
        if (!c->face || c->traits & LETTER_WIDE) {
            add_unshaped(setter, &letters, c);
            continue;
        }
        while (end < all.count && all.items[end].face == c->face && all.items[end].style == c->style &&
               !(all.items[end].traits & LETTER_WIDE))
            end++;
        add_shaped(setter, passing, &letters, c, end - i);
    }
    for (size_t i = 1; i < letters.count; i++)
        letters.items[i].gap = (float)gap_between(&letters.items[i - 1], &letters.items[i]);
    return (Prose){text, letters.items, letters.count};
}

/* What is needed only on the way takes more room than the letters, and a long table holds all its letters at once.
 */
Prose prose_shape(Typesetter *setter, Spans spans)
{
    uint64_t hash = 0;
    const Prose *kept = setter->cache ? prose_cache_find(setter->cache, spans, &hash) : NULL;
    if (kept)
        return *kept;
    Arena *passing = arena_new();
    const Prose prose = shape_spans(setter, passing, spans);
    arena_free(passing);
    if (setter->cache)
        prose_cache_offer(setter->cache, spans, hash, &prose);
    return prose;
}

Prose prose_of_tree(Typesetter *setter, Spans spans)
{
    if (setter->scale == 1)
        return prose_shape(setter, spans);
    Spans smaller = {0};
    EACH(const Span, span, spans)
        PUSH(setter->scratch, smaller, (Span){span->text, typesetter_scaled(setter, span->style)});
    return prose_shape(setter, smaller);
}

Prose prose_plain(Typesetter *setter, const char *text, Style style)
{
    Spans spans = {0};
    PUSH(setter->scratch, spans, (Span){text, style});
    return prose_shape(setter, spans);
}
