#include "trust/verify/styled_text.h"

#include <math.h>

enum { ELLIPSIS = 0x2026 };
/* In points, as the pages round sizes. */
static const double SIZE_SLACK = 0.004;
/* In ems: the most that a formula puts between two words of one line. */
static const double MOST_FORMULA_GAP = 2;

static bool is_boxed(const DocumentType *type, uint32_t c)
{
    for (const char *at = type->boxed; *at;)
        if (text_next(&at) == c)
            return true;
    return false;
}

static void open_span(StyledText *text, size_t span)
{
    text->span = span;
    text->rest = span < text->spans->count ? text->spans->items[span].text : "";
    if (!text->joins || span >= text->spans->count)
        return;
    text->gap.unknown =
        text->gap.unknown || text->gap.most > 0; /* the word before has no letter, or ends in spaces */
    text->gap.most += MOST_FORMULA_GAP;
    const SpanJoin join = text->joins[span];
    text->gap.may_hang = join == JOIN_BESIDE_OR_BELOW;
    text->gap.script = (join == JOIN_SUPERSCRIPT) - (join == JOIN_SUBSCRIPT);
    text->gap.unknown = text->gap.unknown || join == JOIN_FREE || join == JOIN_TAG;
}

/* Steps over all that leaves no letter, and notes it in the gap. Returns the next letter, or 0 at the end. */
static uint32_t peek_letter(StyledText *text, const DocumentType *type)
{
    if (!text->rest)
        open_span(text, 0);
    while (text->span < text->spans->count) {
        const char *after = text->rest;
        const uint32_t c = text_next(&after);
        if (!c) {
            open_span(text, text->span + 1);
            continue;
        }
        if (is_boxed(type, c))
            text->gap.unknown = true;
        else if (letter_is_inkless(c))
            letter_gap_add(&text->gap, c);
        else
            return c;
        text->rest = after;
    }
    return 0;
}

bool styled_text_is_done(StyledText *text, const DocumentType *type)
{
    return !peek_letter(text, type);
}

void styled_text_turn_page(StyledText *text)
{
    text->places = (GlyphPlaces){0};
}

/* Whether the size is the style's at `*scale`. The first run to be asked sets that, within the bounds. */
static bool has_scale(double *scale, double size, const Style *style, double least, double most)
{
    if (*scale == 0)
        *scale = fmin(most, fmax(least, size / style->size));
    return fabs(size - style->size * *scale) <= SIZE_SLACK;
}

static bool has_size(StyledText *text, DocumentType *type, const PageRun *run, const Style *style)
{
    if (text->shrinks && !(text->joins && text->joins[text->span] == JOIN_TAG))
        return has_scale(&text->own_scale, run->size, style, 0, type->scale > 0 ? type->scale : 1);
    return has_scale(&type->scale, run->size, style, type->least_scale, 1);
}

bool styled_run_has(DocumentType *type, const PageRun *run, const Style *style)
{
    return run->colour == style->colour && run->slanted == style->slanted &&
           face_roles_allow(type->faces, run, style->role);
}

/* A chart ends a line with "…" where it has no room for the rest. */
static void skip_rest_of_line(StyledText *text)
{
    text->rest += strcspn(text->rest, "\n");
    text->gap.unknown = true;
}

/* Steps over the glyph's letters, and gives the first and the last. False where it has none. */
static bool take_letters(StyledText *text, const DocumentType *type, const char *shown, PlacedGlyph *glyph,
                         LetterGap *gap)
{
    while (*shown) {
        const uint32_t c = text_next(&shown);
        if (letter_is_inkless(c)) {
            /* An accent may stand on a space, and is then not where a letter would be. */
            text->gap.unknown = text->gap.unknown || *shown;
            continue;
        }
        if (c != ELLIPSIS && c != peek_letter(text, type)) /* the line was cut at an ellipsis of its own */
            skip_rest_of_line(text);
        const uint32_t wanted = peek_letter(text, type);
        if (!glyph->first)
            *gap = text->gap;
        glyph->first = glyph->first ? glyph->first : c;
        glyph->last = c;
        text->gap = (LetterGap){0};
        if (c == ELLIPSIS && wanted != ELLIPSIS) {
            gap->unknown = true;
            skip_rest_of_line(text);
        } else {
            text_next(&text->rest);
        }
    }
    return glyph->first != 0;
}

const char *styled_text_add(StyledText *text, DocumentType *type, const PageRun *run)
{
    size_t checked = SIZE_MAX; /* the last span whose style the run was found to have */
    EACH(const PageGlyph, shown, run->glyphs) {
        PlacedGlyph glyph = {.left = shown->left, .right = shown->right, .size = run->size};
        LetterGap gap = {0};
        if (!take_letters(text, type, shown->text, &glyph, &gap))
            continue;
        if (text->span == text->spans->count)
            return "pages-differ";
        const Style *style = &text->spans->items[text->span].style;
        if (text->span != checked && !(styled_run_has(type, run, style) && has_size(text, type, run, style) &&
                                       (!run->stretched || text->joins)))
            return "text-restyled";
        checked = text->span;
        glyph.baseline = shown->baseline - style->rise * run->size / style->size;
        if (glyph.right == glyph.left) /* an accent, which stands over its letter */
            text->gap.unknown = true;
        else if (!glyph_places_add(&text->places, gap, glyph))
            return "text-misplaced";
    }
    return peek_letter(text, type) || glyph_places_finish(&text->places) ? NULL : "text-misplaced";
}
