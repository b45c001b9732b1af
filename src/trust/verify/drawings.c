#include "trust/verify/drawings.h"

#include "trust/verify/qr_code.h"
#include "trust/verify/rules.h"

#include <math.h>

static const double LEAST_PANEL_BRIGHTNESS = 0.85, LEAST_PANEL_SIDE = 6;
/* The box that stands for a missing character: its width ÷ its height, and its line ÷ its height. */
static const double BOX_ASPECT = 0.875, BOX_LINE = 0.07;

static bool is_rectangle(const PagePath *path)
{
    PageBox box;
    return path->points.count == RECTANGLE_POINTS && page_rectangle(path->points.items, &box);
}

static bool is_panel(const PagePath *path)
{
    const PageBox box = path->box;
    return is_rectangle(path) && path->paint.stroke == NO_COLOUR &&
           colour_brightness(path->paint.fill) >= LEAST_PANEL_BRIGHTNESS &&
           fmin(box.right - box.left, box.top - box.bottom) >= LEAST_PANEL_SIDE;
}

static bool is_character_box(const PagePath *path)
{
    const double width = path->box.right - path->box.left, height = path->box.top - path->box.bottom;
    return is_rectangle(path) && path->paint.fill == NO_COLOUR && fabs(width - height * BOX_ASPECT) < 0.05 &&
           path->paint.width <= height * BOX_LINE;
}

static bool has_text(const ExpectedBlock *block)
{
    EACH(const ExpectedCell, cell, block->cells)
        if (*cell->text)
            return true;
    return false;
}

/* No other block's text stands level with the shape, or between it and the words of its own block. */
static bool is_within_block(const PageContent *page, const PagePath *path, const ExpectedBlock *block)
{
    PageBox band = {-HUGE_VAL, path->box.bottom, HUGE_VAL, path->box.top};
    bool labelled = false;
    EACH(const PageRun, run, page->runs)
        if (run->origin.block == path->origin.block) {
            band = page_box_union(band, run->box);
            labelled = true;
        }
    EACH(const PageRun, run, page->runs)
        if (run->origin.block != path->origin.block && !run->turned && page_boxes_meet(band, run->box))
            return false;
    return labelled || !has_text(block);
}

static bool is_level_line(const PagePath *path)
{
    return path->points.count == 2 && path->box.bottom == path->box.top && path->paint.fill == NO_COLOUR;
}

static bool is_fraction_bar(const PageContent *page, const PagePath *path)
{
    bool above = false, below = false;
    EACH(const PageRun, run, page->runs)
        if (run->origin.block == path->origin.block && run->box.left >= path->box.left - 1 &&
            run->box.right <= path->box.right + 1) {
            above = above || (run->box.bottom > path->box.top && run->box.bottom < path->box.top + 2 * run->size);
            below = below || (run->box.top < path->box.top && run->box.top > path->box.top - 2 * run->size);
        }
    return above && below;
}

/* Whether the shape is one that only this kind of block has. */
static bool suits_block(const PageContent *page, const PagePath *path, const ExpectedBlock *block)
{
    switch (block->kind) {
    case EXPECTED_CHART: return is_within_block(page, path, block);
    case EXPECTED_CONTENTS: return is_level_line(path) && is_within_block(page, path, block);
    case EXPECTED_FORMULA: return is_level_line(path) && is_fraction_bar(page, path);
    default: return false;
    }
}

/* Beside the words of a QR code stands the code, and no other shape. */
static bool shows_code(Arena *arena, const PageContent *page, uint32_t block, const char *code, bool boxes)
{
    size_t count = 0;
    EACH(const PagePath, path, page->paths)
        if (path->origin.block == block && !(boxes && is_character_box(path)) &&
            (count++ || !qr_code_holds(arena, path, code)))
            return false;
    return count > 0;
}

static bool codes_are_true(Arena *arena, const PageContent *page, const ExpectedText *expected, bool boxes)
{
    uint32_t last = 0;
    EACH(const PageRun, run, page->runs) {
        const ExpectedBlock *block = expected_block(expected, run->origin.block);
        if (block && block->code && run->origin.block != last &&
            !shows_code(arena, page, run->origin.block, block->code, boxes))
            return false;
        last = run->origin.block;
    }
    return true;
}

const char *drawings_fault(Arena *arena, const PageContent *page, const ExpectedText *expected, bool boxes)
{
    Rules rules = {0};
    EACH(const PagePath, path, page->paths) {
        const ExpectedBlock *block = expected_block(expected, path->origin.block);
        if (!is_panel(path) && !(boxes && is_character_box(path)) && !(block && suits_block(page, path, block)) &&
            !rules_add(arena, &rules, path))
            return "drawing-foreign";
    }
    return !rules_are_plain(arena, rules, page)            ? "drawing-foreign"
           : !codes_are_true(arena, page, expected, boxes) ? "code-differs"
                                                           : NULL;
}
