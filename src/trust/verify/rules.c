#include "trust/verify/rules.h"

#include <math.h>

enum { MOST_RULES = 10000 };
/* In points. Lines that are parallel and nearer than LEAST_GAP could add up to a letter's stroke. */
static const double WIDEST_RULE = 1.25, LEAST_LONE_LENGTH = 24, LEAST_GAP = 4, SLACK = 0.05;
/* Cells that are no taller than a digit could spell one. */
static const double LEAST_UPRIGHT_EM = 1.1, NEAR_EM = 3;

bool rules_add(Arena *arena, Rules *rules, const PagePath *path)
{
    for (size_t i = 1; i < path->points.count; i++) {
        const Point a = path->points.items[i - 1].at, b = path->points.items[i].at;
        if (path->points.items[i].starts)
            continue;
        if (a.x != b.x && a.y != b.y)
            return false;
        PUSH(arena, *rules, (PageBox){fmin(a.x, b.x), fmin(a.y, b.y), fmax(a.x, b.x), fmax(a.y, b.y)});
    }
    return path->paint.fill == NO_COLOUR && path->paint.width <= WIDEST_RULE && rules->count <= MOST_RULES;
}

static bool is_upright(PageBox rule)
{
    return rule.top > rule.bottom;
}

/* Each question is about rules of one direction. */
typedef struct {
    Rules upright, level;
} RulesByDirection;

/* The rule with all those that continue it, as a table draws its lines cell by cell. */
static PageBox whole_line(Rules uprights, PageBox line)
{
    for (bool grown = true; grown;) {
        grown = false;
        EACH(const PageBox, other, uprights)
            if (page_boxes_meet(page_box_widened(line, SLACK, SLACK), *other) &&
                (other->bottom < line.bottom || other->top > line.top)) {
                line.bottom = fmin(line.bottom, other->bottom);
                line.top = fmax(line.top, other->top);
                grown = true;
            }
    }
    return line;
}

static bool ends_on_upright(Rules uprights, double x, double y)
{
    const PageBox end = page_box_widened((PageBox){x, y, x, y}, SLACK, SLACK);
    EACH(const PageBox, other, uprights)
        if (page_boxes_meet(end, *other))
            return true;
    return false;
}

/* It ends at a level line at one end at least, and is taller than the type beside it. */
static bool is_side_of_cell(Rules levels, PageBox line, const PageContent *page)
{
    bool joined = false;
    EACH(const PageBox, other, levels)
        joined = joined || page_boxes_meet(page_box_widened(line, SLACK, SLACK), *other);
    EACH(const PageRun, run, page->runs)
        if (line.top - line.bottom < run->size * LEAST_UPRIGHT_EM && !run->turned &&
            page_boxes_meet(page_box_widened(run->box, run->size * NEAR_EM, 0), line))
            return false;
    return joined;
}

static bool stands_alone(PageBox rule, const PageContent *page)
{
    EACH(const PageRun, run, page->runs)
        if (!run->turned && page_boxes_meet(page_box_widened(run->box, run->size * NEAR_EM, 0), rule))
            return false;
    return rule.right - rule.left >= LEAST_LONE_LENGTH;
}

static bool is_crowded(const RulesByDirection *all, PageBox rule)
{
    const bool upright = is_upright(rule);
    const PageBox near =
        upright ? page_box_widened(rule, LEAST_GAP, -SLACK) : page_box_widened(rule, -SLACK, LEAST_GAP);
    const Rules parallel = upright ? all->upright : all->level;
    EACH(const PageBox, other, parallel)
        if (page_boxes_meet(near, *other) &&
            fabs(upright ? other->left - rule.left : other->top - rule.top) > SLACK)
            return true;
    return false;
}

/* `sides` holds the whole lines that have passed. A table has one for each column, and a piece of it in each row.
 */
static bool is_plain_upright(Arena *arena, const RulesByDirection *all, PageBox rule, const PageContent *page,
                             Rules *sides)
{
    EACH(const PageBox, side, *sides)
        if (side->left == rule.left && side->bottom <= rule.bottom && side->top >= rule.top)
            return true;
    const PageBox line = whole_line(all->upright, rule);
    if (!is_side_of_cell(all->level, line, page))
        return false;
    PUSH(arena, *sides, line);
    return true;
}

bool rules_are_plain(Arena *arena, Rules rules, const PageContent *page)
{
    RulesByDirection all = {0};
    EACH(const PageBox, rule, rules) {
        Rules *parallel = is_upright(*rule) ? &all.upright : &all.level;
        PUSH(arena, *parallel, *rule);
    }
    Rules sides = {0};
    EACH(const PageBox, rule, rules) {
        const bool plain = is_upright(*rule) ? is_plain_upright(arena, &all, *rule, page, &sides)
                                             : (ends_on_upright(all.upright, rule->left, rule->top) &&
                                                ends_on_upright(all.upright, rule->right, rule->top)) ||
                                                   stands_alone(*rule, page);
        if (!plain || is_crowded(&all, *rule))
            return false;
    }
    return true;
}
