#include "trust/verify/glyph_places.h"

#include <math.h>
#include <utf8proc.h>

/* In ems. Kerning, the thin space beside a hanzi and justifying stay within these. */
static const double MOST_GAP = 0.4, MOST_OVERLAP = 0.3, MOST_FIGURE_GAP = 0.15, MOST_FIGURE_OVERLAP = 0.2,
                    MOST_SIGN_OVERLAP = 0.55, MOST_HANZI_OVERLAP = 0.05;
/* A space is as wide as that of a monospaced face at most, and justifying may add to it. */
static const double LEAST_SPACE = 0.1, MOST_SPACE = 0.65, MOST_WIDE_SPACE = 1, MOST_STRETCH = 0.75;
/* The distance between baselines. A line of subscripts alone has the leading of larger type. */
static const double LEAST_LEADING = 1.2, MOST_LEADING = 2.6;
static const double MOST_INDENT = 3.2, SHORT_LINE = 15, MOST_UNUSED = 1.4;
static const double LEAST_SCRIPT_SHIFT = 0.1, MOST_SCRIPT_SHIFT = 0.6;
/* In points, as the pages round positions. */
static const double BASELINE_SLACK = 0.03;

void letter_gap_add(LetterGap *gap, uint32_t c)
{
    if (c == '\n' || c == 0x2028 || c == 0x2029) {
        gap->breaks++;
    } else if (c == ' ' || c == '\t' || c == '\r' || c == 0xA0) {
        gap->least = LEAST_SPACE;
        gap->spaced = gap->spaced || c != 0xA0;
        gap->most += MOST_SPACE + MOST_STRETCH;
    } else if (utf8proc_category((utf8proc_int32_t)c) == UTF8PROC_CATEGORY_ZS) {
        gap->most += MOST_WIDE_SPACE + MOST_STRETCH;
    } else if (c < ' ') { /* it is drawn as a box */
        gap->unknown = true;
    }
}

static bool is_digit(uint32_t c)
{
    return c >= '0' && c <= '9';
}

static bool is_hanzi(uint32_t c)
{
    return c >= 0x3400 && c <= 0x9FFF;
}

/* A full-width sign, or a quote, gives up its empty half beside another. */
static bool is_sign(uint32_t c)
{
    return (c >= 0x2018 && c <= 0x201D) || (c >= 0x3001 && c <= 0x301F) || (c >= 0xFF01 && c <= 0xFF60);
}

static bool is_within_figure(uint32_t before, LetterGap gap, uint32_t after)
{
    return gap.most == 0 && !gap.breaks &&
           ((is_digit(after) && (is_digit(before) || before == '.' || before == 0x2212)) ||
            (is_digit(before) && after == '.'));
}

static bool stands_beside(const PlacedGlyph *last, LetterGap gap, const PlacedGlyph *glyph)
{
    const double room = (glyph->left - last->right) / fmax(last->size, glyph->size);
    /* A sign that opens a list's item reaches back towards the item's number with its empty half. */
    const double least = gap.least > 0 && !is_sign(glyph->first) ? gap.least : gap.least - MOST_SIGN_OVERLAP;
    if (gap.most > 0)
        return room <= gap.most + MOST_GAP && room >= least;
    if (is_within_figure(last->last, gap, glyph->first))
        return room <= MOST_FIGURE_GAP && room >= -MOST_FIGURE_OVERLAP;
    const double overlap = is_hanzi(last->last) && is_hanzi(glyph->first) ? MOST_HANZI_OVERLAP
                           : is_sign(last->last) || is_sign(glyph->first) ? MOST_SIGN_OVERLAP
                                                                          : MOST_OVERLAP;
    return room <= MOST_GAP && room >= -overlap;
}

/* A line may break between two hanzi, and at a space after a Latin word. */
static bool may_break(uint32_t before, LetterGap gap, uint32_t after)
{
    const bool in_word = (before | 0x20) >= 'a' && (before | 0x20) <= 'z';
    return (is_hanzi(before) && is_hanzi(after)) || (gap.spaced && in_word && is_digit(after));
}

bool glyph_places_finish(const GlyphPlaces *places)
{
    if (!places->has_above)
        return true;
    const LineExtent line = places->line, above = places->above;
    const double indent = MOST_INDENT * places->last.size;
    /* A figure is cut only where its line is full, so the next line is hardly longer. A long line may be indented.
     */
    const double full = above.right - above.left, em = places->last.size;
    if (places->cut_figure && line.right - line.left > full + (full < SHORT_LINE * em ? MOST_UNUSED * em : indent))
        return false;
    return line.right >= above.left - indent;
}

static bool starts_line(GlyphPlaces *places, LetterGap gap, const PlacedGlyph *glyph)
{
    const PlacedGlyph *last = &places->last;
    const double em = fmax(last->size, glyph->size), drop = (last->baseline - glyph->baseline) / em;
    const bool cuts_figure = is_within_figure(last->last, gap, glyph->first);
    const double reach = cuts_figure ? 0 : (gap.breaks ? MOST_INDENT : 0) + gap.most;
    const bool sound = glyph_places_finish(places) && !(cuts_figure && places->could_break) &&
                       drop >= LEAST_LEADING && drop <= MOST_LEADING * (double)(gap.breaks + 1) &&
                       glyph->left <= places->line.right + reach * em;
    *places = (GlyphPlaces){
        .line = {glyph->left, glyph->right}, .above = places->line, .has_above = true, .cut_figure = cuts_figure};
    return sound;
}

bool glyph_places_add(GlyphPlaces *places, LetterGap gap, PlacedGlyph glyph)
{
    bool sound = true;
    const double rise = places->last.size > 0 ? (glyph.baseline - places->last.baseline) / places->last.size : 0;
    if (gap.unknown || (gap.may_hang && rise <= -LEAST_LEADING)) {
        *places = (GlyphPlaces){.line = {-HUGE_VAL, glyph.right}};
    } else if (places->last.size == 0) {
        places->line = (LineExtent){glyph.left, glyph.right};
    } else if (gap.script) {
        sound = rise * gap.script >= LEAST_SCRIPT_SHIFT && rise * gap.script <= MOST_SCRIPT_SHIFT &&
                fabs(glyph.left - places->last.right) <= MOST_GAP * places->last.size;
        *places = (GlyphPlaces){.line = {glyph.left, glyph.right}};
    } else if (!gap.breaks && fabs(places->last.baseline - glyph.baseline) <= BASELINE_SLACK) {
        sound = stands_beside(&places->last, gap, &glyph);
        places->could_break = places->could_break || may_break(places->last.last, gap, glyph.first);
        places->line.right = glyph.right;
    } else {
        sound = starts_line(places, gap, &glyph);
    }
    places->last = glyph;
    return sound;
}
