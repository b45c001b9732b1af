/* Shaped text into lines. */
#include "document/typeset/prose.h"

#include <math.h>

/* The middle of a hanzi lies this far above the baseline. */
static const double MIDDLE_EM = 0.38;
static const double SLACK = 0.001;
static const double MOST_LETTER_STRETCH_EM = 0.1, MOST_SPACE_STRETCH_EM = 0.5;

static bool has(const Prose *prose, size_t index, unsigned traits)
{
    return prose->letters[index].traits & traits;
}

/* The empty half of a full-width sign falls away at the ends of a line. */
static double blank_half(const Letter *letter, LetterTrait side)
{
    return letter->traits & side ? letter->advance / 2 : 0;
}

static size_t without_trailing_spaces(const Prose *prose, size_t start, size_t end)
{
    while (end > start && has(prose, end - 1, LETTER_SPACE))
        end--;
    return end;
}

double prose_span_width(const Prose *prose, size_t start, size_t end)
{
    end = without_trailing_spaces(prose, start, end);
    if (start == end)
        return 0;
    const Letter *first = &prose->letters[start];
    double width = -first->gap - blank_half(first, LETTER_BLANK_LEFT) -
                   blank_half(&prose->letters[end - 1], LETTER_BLANK_RIGHT);
    for (size_t i = start; i < end; i++)
        width += prose->letters[i].gap + prose->letters[i].advance;
    return width;
}

static double widest_piece(const Prose *prose, unsigned cut_at)
{
    double widest = 0;
    for (size_t start = 0, i = 0; i <= prose->count; i++) {
        if (i < prose->count && !has(prose, i, cut_at))
            continue;
        widest = fmax(widest, prose_span_width(prose, start, i));
        start = i + (i < prose->count && has(prose, i, LETTER_NEWLINE));
    }
    return widest;
}

double prose_natural_width(const Prose *prose)
{
    return widest_piece(prose, LETTER_NEWLINE);
}

double prose_least_width(const Prose *prose)
{
    return widest_piece(prose, LETTER_NEWLINE | LETTER_MAY_BREAK);
}

/* The first letter that does not fit, a newline, or the end. */
static size_t first_overflow(const Prose *prose, size_t start, double width)
{
    double x = 0;
    for (size_t i = start; i < prose->count; i++) {
        const Letter *letter = &prose->letters[i];
        if (letter->traits & LETTER_NEWLINE)
            return i;
        x += (i == start ? -blank_half(letter, LETTER_BLANK_LEFT) : letter->gap) + letter->advance;
        if (i > start && !(letter->traits & (LETTER_SPACE | LETTER_ATTACHED)) &&
            x - blank_half(letter, LETTER_BLANK_RIGHT) > width + SLACK)
            return i;
    }
    return prose->count;
}

/* The last break up to `limit`: a proper one, else any that parts no sign from its text, else the limit itself. */
static size_t best_break(const Prose *prose, size_t start, size_t limit)
{
    for (size_t i = limit; i > start; i--)
        if (has(prose, i, LETTER_MAY_BREAK))
            return i;
    for (size_t i = limit; i > start; i--)
        if (!has(prose, i, LETTER_CLOSES | LETTER_ATTACHED | LETTER_SPACE) && !has(prose, i - 1, LETTER_OPENS))
            return i;
    return limit;
}

/* Whether a break at `at` leaves one hanzi, and its stops, alone on the last line. */
static bool strands_a_hanzi(const Prose *prose, size_t at)
{
    size_t end = at + 1;
    while (end < prose->count && has(prose, end, LETTER_CLOSES))
        end++;
    return has(prose, at, LETTER_WIDE) && (end == prose->count || has(prose, end, LETTER_NEWLINE));
}

static size_t choose_break(const Prose *prose, size_t start, size_t limit, double width)
{
    const size_t at = best_break(prose, start, limit);
    if (!strands_a_hanzi(prose, at) || at < start + 3 || !has(prose, at - 1, LETTER_MAY_BREAK))
        return at;
    const size_t reach = first_overflow(prose, at - 1, width);
    return reach == prose->count || has(prose, reach, LETTER_NEWLINE) ? at - 1 : at;
}

Lines prose_break(Typesetter *setter, const Prose *prose, double width, double indent)
{
    Lines lines = {0};
    bool fresh = true;
    for (size_t start = 0;;) {
        while (start < prose->count && has(prose, start, LETTER_SPACE))
            start++;
        Line line = {.start = start, .indent = fresh ? indent : 0};
        size_t end = first_overflow(prose, start, width - line.indent);
        line.last = end == prose->count || has(prose, end, LETTER_NEWLINE);
        if (!line.last)
            end = choose_break(prose, start, end, width);
        line.end = without_trailing_spaces(prose, start, end);
        line.width = prose_span_width(prose, start, end);
        PUSH(setter->scratch, lines, line);
        if (end == prose->count)
            return lines;
        start = end + line.last;
        fresh = line.last;
    }
}

/* Justifying widens spaces and the gaps beside hanzi, but parts no sign from its text. */
static bool stretches(const Prose *prose, size_t index)
{
    if (has(prose, index - 1, LETTER_SPACE))
        return true;
    return (has(prose, index - 1, LETTER_WIDE) || has(prose, index, LETTER_WIDE)) &&
           !has(prose, index, LETTER_CLOSES | LETTER_ATTACHED | LETTER_SPACE) &&
           !has(prose, index - 1, LETTER_OPENS);
}

/* A line that would need more than the eye overlooks stays ragged. Hanzi bear much less than word spaces do. */
static double stretch_of(const Prose *prose, const Line *line, double spare, double size)
{
    size_t gaps = 0;
    bool between_letters = false;
    for (size_t i = line->start + 1; i < line->end; i++) {
        gaps += stretches(prose, i);
        between_letters = between_letters || (stretches(prose, i) && !has(prose, i - 1, LETTER_SPACE));
    }
    const double stretch = gaps && !line->last ? spare / (double)gaps : 0;
    return stretch > 0 && stretch <= size * (between_letters ? MOST_LETTER_STRETCH_EM : MOST_SPACE_STRETCH_EM)
               ? stretch
               : 0;
}

static void draw_missing(Typesetter *setter, Marks *marks, const Letter *letter, Point at)
{
    const double size = letter->style->size;
    marks_add_rect(setter->arena, marks, (Rect){at.x + size * 0.15, at.y - size * 0.76, size * 0.7, size * 0.8},
                   paint_stroke(letter->style->colour, size / 20));
}

void prose_draw_line(Typesetter *setter, Marks *marks, const Prose *prose, const Line *line, Rect box, double size,
                     Align align)
{
    const double spare = box.width - line->indent - line->width,
                 baseline = box.y + box.height / 2 + size * MIDDLE_EM;
    const double stretch = align == ALIGN_JUSTIFY ? stretch_of(prose, line, spare, size) : 0;
    double x = box.x + line->indent + (align == ALIGN_CENTER ? spare / 2 : align == ALIGN_RIGHT ? spare : 0);
    Glyph *glyph = NEW_ARRAY(setter->arena, Glyph, line->end - line->start);
    for (size_t i = line->start; i < line->end; i++) {
        const Letter *letter = &prose->letters[i];
        const Style *style = letter->style;
        x += i == line->start ? -blank_half(letter, LETTER_BLANK_LEFT)
                              : letter->gap + (stretches(prose, i) ? stretch : 0);
        const Point at = {x, baseline - style->rise};
        x += letter->advance;
        if (!letter->face) {
            draw_missing(setter, marks, letter, at);
            continue;
        }
        if (i == line->start || letter[-1].face != letter->face || letter[-1].style != style)
            PUSH(setter->arena, *marks,
                 (Mark){.kind = MARK_RUN,
                        .at = at,
                        .run = {.face = letter->face,
                                .glyphs = glyph,
                                .colour = style->colour,
                                .size = (float)style->size,
                                .tall = 1,
                                .slanted = style->slanted,
                                .align = (uint8_t)align}});
        Mark *mark = &marks->items[marks->count - 1];
        *glyph++ =
            (Glyph){letter->text, (float)(at.x - mark->at.x) + letter->dx, letter->dy, letter->glyph, letter->size};
        mark->run.count++;
        mark->run.width = (float)(x - mark->at.x - blank_half(letter, LETTER_BLANK_RIGHT));
    }
}

Paragraph paragraph_make(Typesetter *setter, Prose prose, double size, double leading, double width)
{
    Paragraph paragraph = {
        .prose = prose, .lines = prose_break(setter, &prose, width, 0), .size = size, .leading = leading};
    paragraph.height = (double)paragraph.lines.count * leading;
    EACH(const Line, line, paragraph.lines)
        paragraph.width = fmax(paragraph.width, line->width);
    return paragraph;
}

void paragraph_draw(Typesetter *setter, Marks *marks, const Paragraph *paragraph, Point at, double width,
                    Align align)
{
    EACH(const Line, line, paragraph->lines) {
        prose_draw_line(setter, marks, &paragraph->prose, line, (Rect){at.x, at.y, width, paragraph->leading},
                        paragraph->size, align);
        at.y += paragraph->leading;
    }
}
