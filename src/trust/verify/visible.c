#include "trust/verify/visible.h"

#include "document/tree/letters.h"

#include <math.h>
#include <stdlib.h>

/* In points. The smallest index that a house style can give is larger. */
static const double LEAST_SIZE = 3, LEAST_HEADER_SIZE = 1;
/* Out of 255, in the channel where two colours differ most. */
enum { LEAST_CONTRAST = 56, LEAST_WATERMARK_CONTRAST = 6 };
/* Of two luminances. */
static const double LEAST_RATIO_ON_WHITE = 1.5, LEAST_RATIO = 1.3;

static int contrast(Colour a, Colour b)
{
    int most = 0;
    for (unsigned shift = 0; shift < 24; shift += 8) {
        const int difference = abs((int)(a >> shift & 0xFF) - (int)(b >> shift & 0xFF));
        most = difference > most ? difference : most;
    }
    return most;
}

typedef struct {
    Colour text, ground;
    bool known;
} ColourPair;

/* The last pairs that were found to differ enough: on another ground, and on white. Most runs repeat them. */
typedef struct {
    ColourPair pairs[2];
} ClearColours;

/* Pale yellow differs from white in one channel, but hardly in luminance. */
static bool stands_out(ClearColours *clear, Colour text, Colour ground)
{
    const bool white = ground == WHITE;
    if (clear->pairs[white].known && clear->pairs[white].text == text && clear->pairs[white].ground == ground)
        return true;
    if (contrast(text, ground) < LEAST_CONTRAST ||
        colour_contrast(text, ground) < (white ? LEAST_RATIO_ON_WHITE : LEAST_RATIO))
        return false;
    clear->pairs[white] = (ColourPair){text, ground, true};
    return true;
}

/* Without the side bearings, which neighbours may share. */
static PageBox ink_of(const PageRun *run)
{
    return page_box_widened(run->box, -fmin(0.08 * run->size, (run->box.right - run->box.left) / 4),
                            -0.02 * run->size);
}

/* A line meets a box if their extents meet and the corners are not all on one side of it. */
static bool line_meets(Point a, Point b, PageBox box)
{
    if ((a.x < box.left && b.x < box.left) || (a.x > box.right && b.x > box.right) ||
        (a.y < box.bottom && b.y < box.bottom) || (a.y > box.top && b.y > box.top))
        return false;
    const double dx = b.x - a.x, dy = b.y - a.y;
    const double centre = dx * ((box.bottom + box.top) / 2 - a.y) - dy * ((box.left + box.right) / 2 - a.x);
    return fabs(centre) <= (fabs(dx) * (box.top - box.bottom) + fabs(dy) * (box.right - box.left)) / 2;
}

typedef enum { COVERS_NOTHING, COVERS_PART, COVERS_ALL } Cover;

static Cover fill_cover(const PagePath *path, PageBox box)
{
    const Point centre = {(box.left + box.right) / 2, (box.bottom + box.top) / 2};
    const PagePoint *points = path->points.items;
    int winding = 0;
    for (size_t i = 0, start = 0; i < path->points.count; i++) {
        start = points[i].starts ? i : start;
        const bool last = i + 1 == path->points.count || points[i + 1].starts;
        const Point a = points[i].at, b = points[last ? start : i + 1].at;
        if (line_meets(a, b, box))
            return COVERS_PART;
        if ((a.y <= centre.y) != (b.y <= centre.y) && a.x + (centre.y - a.y) / (b.y - a.y) * (b.x - a.x) > centre.x)
            winding += a.y <= centre.y ? 1 : -1;
    }
    return winding ? COVERS_ALL : COVERS_NOTHING;
}

static bool stroke_meets(const PagePath *path, PageBox box)
{
    const PageBox reach = page_box_widened(box, path->paint.width / 2, path->paint.width / 2);
    for (size_t i = 1; i < path->points.count; i++)
        if (!path->points.items[i].starts &&
            line_meets(path->points.items[i - 1].at, path->points.items[i].at, reach))
            return true;
    return false;
}

/* Nothing may be painted over a run, and it must stand out from all that shows beneath it. */
static const char *fault_in_paint(const PageContent *page, const PageRun *run, ClearColours *clear)
{
    const PageBox ink = ink_of(run), near = page_box_widened(ink, 2, 2);
    bool lost = !stands_out(clear, run->colour, WHITE);
    for (size_t i = 0; i < page->paths.count; i++) {
        const PagePath *path = &page->paths.items[i];
        if (!page_boxes_meet(path->box, near))
            continue;
        const Cover cover = path->paint.fill == NO_COLOUR ? COVERS_NOTHING : fill_cover(path, ink);
        const bool struck = path->paint.stroke != NO_COLOUR && stroke_meets(path, ink);
        if (i >= run->paths_before && (cover || struck))
            return "painted-over";
        lost = (lost && cover != COVERS_ALL) || (cover && !stands_out(clear, run->colour, path->paint.fill)) ||
               (struck && !stands_out(clear, run->colour, path->paint.stroke));
    }
    return lost && run->size > 0 ? "pale" : NULL;
}

static const char *fault_in_watermark(const PageContent *page, const PageRun *run)
{
    const bool first = !run->paths_before && (run == page->runs.items || run[-1].turned);
    if (!first || contrast(run->colour, WHITE) >= LEAST_CONTRAST)
        return "turned";
    return !page_boxes_meet(page->box, (PageBox){run->box.left, run->box.bottom, run->box.left, run->box.bottom})
               ? "off-page"
           : run->size < 20                                          ? "tiny"
           : contrast(run->colour, WHITE) < LEAST_WATERMARK_CONTRAST ? "pale"
                                                                     : NULL;
}

static const char *fault_in_run(const PageContent *page, const PageRun *run, ClearColours *clear)
{
    if (run->jumbled)
        return "jumbled";
    if (run->turned)
        return fault_in_watermark(page, run);
    const PageBox ink = ink_of(run);
    if (ink.left < page->box.left || ink.bottom < page->box.bottom || ink.right > page->box.right ||
        ink.top > page->box.top)
        return "off-page";
    if (run->size > 0 && run->size < (run->origin.part == PART_HEADER ? LEAST_HEADER_SIZE : LEAST_SIZE))
        return "tiny";
    for (const PageRun *later = run + 1; later < page->runs.items + page->runs.count; later++)
        if (page_boxes_meet(ink, later->box) && later->box.right > later->box.left &&
            page_boxes_meet(ink, ink_of(later)))
            return "painted-over";
    return fault_in_paint(page, run, clear);
}

static bool has_ink(const PageRun *run)
{
    for (const char *at = run->text; *at;)
        if (!letter_is_inkless(text_next(&at)))
            return true;
    return false;
}

HiddenText visible_find_hidden(const PageContent *page)
{
    ClearColours clear = {0};
    EACH(const PageRun, run, page->runs) {
        const char *key = has_ink(run) ? fault_in_run(page, run, &clear) : NULL;
        if (key)
            return (HiddenText){key, run};
    }
    return (HiddenText){0};
}
