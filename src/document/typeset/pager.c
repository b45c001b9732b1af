/* Cuts the strips into pages, and adds what stands around the text. */
#include "document/typeset/prose.h"

#include <math.h>
#include <string.h>

typedef struct {
    size_t first, end; /* strips */
    double spare;
    bool bare;
} Page;

static double repeat_height(const Strip *strip)
{
    return strip->repeat ? strip->repeat->height : 0;
}

/* As many strips as fit, cut back to the last place where none is kept with the next. Keeping gives way when it
 * would leave more than half of the page empty. */
static Page cut_page(const Typesetter *setter, size_t first)
{
    Strip *const *strips = setter->strips.items;
    Page page = {.first = first, .end = first}, kept = page;
    double y = repeat_height(strips[first]) - strips[first]->space;
    for (size_t i = first; i < setter->strips.count; i++) {
        if (i > first && strips[i]->new_page)
            return page;
        y += strips[i]->space + strips[i]->height;
        if (i > first && y > setter->height + 0.01)
            return kept.end > first && (kept.spare < setter->height / 2 || strips[i]->height > setter->height / 4)
                       ? kept
                       : page;
        page = (Page){first, i + 1, setter->height - y, page.bare || strips[i]->bare};
        kept = strips[i]->keep ? kept : page;
    }
    return page;
}

/* Where a figure opens the next page, the blocks after it in its section go first, until they fill this one. */
static bool float_figure(Typesetter *setter, const Page *page)
{
    Strip **strips = setter->strips.items;
    const size_t count = setter->strips.count;
    if (page->end == count || !strips[page->end]->floats || strips[page->end]->new_page ||
        page->spare < setter->height / 8)
        return false;
    size_t end = page->end + 1;
    while (end < count && (strips[end - 1]->keep || !strips[end - 1]->ends_block))
        end++;
    size_t passed = end;
    double y = 0;
    for (size_t i = end; i < count && !strips[i]->fixed && !strips[i]->new_page; i++) {
        y += strips[i]->space + strips[i]->height;
        if (!strips[i]->ends_block || strips[i]->keep)
            continue;
        passed = y <= page->spare || passed == end ? i + 1 : passed;
        if (y > page->spare)
            break;
    }
    if (passed == end)
        return false;
    strips[page->end]->floats = false;
    if (passed < count)
        strips[passed]->space = fmax(strips[passed]->space, strips[end]->space);
    for (size_t i = end; i-- > page->end;) {
        Strip *moved = strips[i];
        memmove(strips + i, strips + i + 1, (passed - end) * sizeof(Strip *));
        strips[i + passed - end] = moved;
    }
    return true;
}

/* Copies marks onto a page, and notes where they come from. */
static void place_marks(Typesetter *setter, Marks *page, const Marks *marks, Point at, MarkPart part,
                        uint32_t block)
{
    const size_t first = page->count;
    marks_add_all(setter->arena, page, marks, at);
    for (size_t i = first; i < page->count; i++) {
        page->items[i].origin.part = (uint8_t)part;
        page->items[i].origin.block = block;
    }
}

/* Returns each strip's distance from the top of the page through `tops`. */
static void place_strips(Typesetter *setter, const Page *page, Marks *marks, double *tops)
{
    const Theme *theme = setter->theme;
    Strip *const *strips = setter->strips.items;
    double fills = 0, y = theme->top;
    for (size_t i = page->first; i < page->end; i++)
        fills += strips[i]->fill;
    if (strips[page->first]->repeat)
        place_marks(setter, marks, &strips[page->first]->repeat->marks, (Point){theme->left, y}, PART_REPEAT, 0);
    y += repeat_height(strips[page->first]);
    for (size_t i = page->first; i < page->end; i++) {
        const Strip *strip = strips[i];
        const double filled = fills > 0 ? fmax(0, page->spare) * strip->fill / fills : 0;
        if (filled > 0)
            PUSH(setter->arena, setter->document->fills, (FilledSpace){strip->block, filled});
        y += (i > page->first ? strip->space : 0) + filled;
        tops[i] = y;
        place_marks(setter, marks, &strip->marks, (Point){theme->left, y}, PART_BODY, strip->block);
        if (i + 1 == page->end)
            place_marks(setter, marks, &strip->closing, (Point){theme->left, y}, PART_BODY, strip->block);
        y += strip->height;
        if (strip->lists)
            arena_free(strip->lists);
    }
}

static Paragraph one_line(Typesetter *setter, const char *text, Style style)
{
    return paragraph_make(setter, prose_plain(setter, text, style), style.size, style.size * 1.65, HUGE_VAL);
}

/* Smaller and smaller, until it fits in the margin above the header's rule. */
static void draw_header_part(Typesetter *setter, Marks *marks, const char *text, Style style, Rect box, Align align)
{
    Paragraph part = {.height = HUGE_VAL};
    for (int step = 0; text && part.height > box.height && step < 30; step++, style.size *= 0.85)
        part = paragraph_make(setter, prose_plain(setter, text, style), style.size, style.size * 1.3, box.width);
    if (text)
        paragraph_draw(setter, marks, &part, (Point){box.x, box.y + box.height - part.height}, box.width, align);
}

static Marks make_header(Typesetter *setter)
{
    const Theme *theme = setter->theme;
    const Setup *setup = setter->setup;
    const Style style = style_of_running_text(theme);
    const double rule = theme->top - 14, top = fmin(18, rule / 3), height = rule - 3 - top, width = setter->width;
    Marks marks = {0};
    draw_header_part(setter, &marks, setup->title, style, (Rect){theme->left, top, width * 0.42, height},
                     ALIGN_LEFT);
    draw_header_part(setter, &marks, setup->watermark, style_of_draft_mark(theme),
                     (Rect){theme->left + width * 0.43, top, width * 0.14, height}, ALIGN_CENTER);
    draw_header_part(setter, &marks, setup->number, style,
                     (Rect){theme->left + width * 0.58, top, width * 0.42, height}, ALIGN_RIGHT);
    marks_add_line(setter->arena, &marks, (Point){theme->left, rule}, (Point){theme->left + width, rule},
                   paint_stroke(theme->rule, 0.5));
    return marks;
}

/* Large and pale across the middle of the page, under the text. */
static Marks make_watermark(Typesetter *setter)
{
    const Theme *theme = setter->theme;
    Marks marks = {0};
    if (!setter->setup->watermark)
        return marks;
    Style style = style_of_watermark(theme);
    style.size = fmin(170, style.size * theme->page.x * 0.7 /
                               fmax(1, one_line(setter, setter->setup->watermark, style).width));
    const Paragraph text = one_line(setter, setter->setup->watermark, style);
    const double angle = 35 * M_PI / 180;
    paragraph_draw(setter, &marks, &text, (Point){-text.width / 2, -text.height / 2}, text.width, ALIGN_LEFT);
    EACH(Mark, mark, marks) {
        const Point at = mark->at;
        mark->at = (Point){theme->page.x / 2 + at.x * cos(angle) + at.y * sin(angle),
                           theme->page.y / 2 - at.x * sin(angle) + at.y * cos(angle)};
        if (mark->kind == MARK_RUN)
            mark->run.angle = 35;
    }
    return marks;
}

static void add_footer(Typesetter *setter, Marks *marks, size_t number, size_t count)
{
    const Theme *theme = setter->theme;
    const char *text =
        pattern_fill(setter->arena, setter->setup->footer, text_format(setter->scratch, "%zu", number),
                     text_format(setter->scratch, "%zu", count));
    const Paragraph line = one_line(setter, text, style_of_running_text(theme));
    Marks footer = {0};
    paragraph_draw(setter, &footer, &line,
                   (Point){theme->left, theme->page.y - theme->bottom * 0.58 - line.height / 2}, setter->width,
                   ALIGN_CENTER);
    place_marks(setter, marks, &footer, (Point){0, 0}, PART_FOOTER, 0);
}

static void add_page_number(Typesetter *setter, Strip *strip)
{
    const Heading *heading = &setter->document->headings.items[strip->page_number_of - 1];
    const Style style = style_of_contents(setter->theme, heading->level);
    const Paragraph number = one_line(setter, text_format(setter->scratch, "%zu", heading->page + 1), style);
    paragraph_draw(setter, &strip->marks, &number, (Point){0, strip->height - number.height}, setter->width,
                   ALIGN_RIGHT);
}

/* An empty list that the page will fill without growing, as a list that grows leaves its old copies behind. */
static Marks room_for_marks(Typesetter *setter, const Page *page, size_t others)
{
    enum { USUAL_FOOTER_MARKS = 4 };
    Strip *const *strips = setter->strips.items;
    const Strip *repeat = strips[page->first]->repeat;
    size_t count =
        others + USUAL_FOOTER_MARKS + (repeat ? repeat->marks.count : 0) + strips[page->end - 1]->closing.count;
    for (size_t i = page->first; i < page->end; i++)
        count += strips[i]->marks.count;
    return (Marks){NEW_ARRAY(setter->arena, Mark, count), 0, count};
}

void typesetter_paginate(Typesetter *setter)
{
    Document *document = setter->document;
    if (!setter->strips.count)
        typesetter_add_strip(setter, 0);
    LIST(Page) pages = {0};
    for (size_t first = 0; first < setter->strips.count;) {
        const Page page = cut_page(setter, first);
        if (float_figure(setter, &page))
            continue;
        for (; first < page.end; first++)
            if (setter->strips.items[first]->heading)
                document->headings.items[setter->strips.items[first]->heading - 1].page = pages.count;
        PUSH(setter->scratch, pages, page);
    }
    EACH(Strip *const, strip, setter->strips)
        if ((*strip)->page_number_of)
            add_page_number(setter, *strip);

    const Marks header = make_header(setter), watermark = make_watermark(setter);
    double *tops = NEW_ARRAY(setter->scratch, double, setter->strips.count);
    EACH(const Page, page, pages) {
        Marks marks = room_for_marks(setter, page, watermark.count + header.count);
        place_marks(setter, &marks, &watermark, (Point){0, 0}, PART_WATERMARK, 0);
        if (!page->bare)
            place_marks(setter, &marks, &header, (Point){0, 0}, PART_HEADER, 0);
        place_strips(setter, page, &marks, tops);
        if (!page->bare)
            add_footer(setter, &marks, document->pages.count + 1, pages.count);
        PUSH(setter->arena, document->pages, marks);
    }
    for (size_t i = 0; i < setter->strips.count; i++)
        if (setter->strips.items[i]->heading)
            document->headings.items[setter->strips.items[i]->heading - 1].y = tops[i];
}
