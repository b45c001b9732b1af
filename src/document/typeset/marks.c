#include "document/typeset/marks.h"

#include <math.h>

const char *mark_part_tag(MarkPart part)
{
    static const char *const TAGS[PART_COUNT] = {
        [PART_BODY] = "/Block <<",
        [PART_REPEAT] = "/Artifact << /Type /Layout",
        [PART_HEADER] = "/Artifact << /Type /Pagination /Subtype /Header",
        [PART_FOOTER] = "/Artifact << /Type /Pagination /Subtype /Footer",
        [PART_WATERMARK] = "/Artifact << /Type /Pagination /Subtype /Watermark",
    };
    return TAGS[part];
}

Paint paint_fill(Colour colour)
{
    return (Paint){.fill = colour, .stroke = NO_COLOUR};
}

Paint paint_stroke(Colour colour, double width)
{
    return (Paint){.fill = NO_COLOUR, .stroke = colour, .width = (float)width};
}

void steps_add(Arena *arena, Steps *steps, StepKind kind, Point to)
{
    PUSH(arena, *steps, (Step){kind, (float)to.x, (float)to.y});
}

void steps_add_line(Arena *arena, Steps *steps, Point from, Point to)
{
    steps_add(arena, steps, STEP_MOVE, from);
    steps_add(arena, steps, STEP_LINE, to);
}

void steps_add_rect(Arena *arena, Steps *steps, Rect rect)
{
    const Point corner = {rect.x, rect.y};
    steps_add_line(arena, steps, corner, (Point){rect.x + rect.width, rect.y});
    steps_add(arena, steps, STEP_LINE, (Point){rect.x + rect.width, rect.y + rect.height});
    steps_add(arena, steps, STEP_LINE, (Point){rect.x, rect.y + rect.height});
    steps_add(arena, steps, STEP_CLOSE, corner);
}

/* In pieces of at most an eighth of a turn, each a cubic whose handles are 4/3·tan(θ/4) of the radius long. */
void steps_add_arc(Arena *arena, Steps *steps, Point centre, double radius, double from, double to)
{
    const int pieces = (int)fmax(1, ceil(fabs(to - from) / M_PI_4));
    const double turn = (to - from) / pieces, handle = radius * 4 / 3 * tan(turn / 4);
    for (int i = 0; i < pieces; i++) {
        const double a = from + turn * i, b = a + turn;
        const Point start = {centre.x + radius * cos(a), centre.y + radius * sin(a)};
        const Point end = {centre.x + radius * cos(b), centre.y + radius * sin(b)};
        steps_add(arena, steps, STEP_CURVE, (Point){start.x - handle * sin(a), start.y + handle * cos(a)});
        steps_add(arena, steps, STEP_CURVE, (Point){end.x + handle * sin(b), end.y - handle * cos(b)});
        steps_add(arena, steps, STEP_CURVE, end);
    }
}

void marks_add_path(Arena *arena, Marks *marks, Steps steps, Paint paint)
{
    if (steps.count)
        PUSH(arena, *marks, (Mark){.kind = MARK_PATH, .path = {steps.items, steps.count, paint}});
}

void marks_add_rect(Arena *arena, Marks *marks, Rect rect, Paint paint)
{
    Steps steps = {0};
    steps_add_rect(arena, &steps, rect);
    marks_add_path(arena, marks, steps, paint);
}

void marks_add_line(Arena *arena, Marks *marks, Point from, Point to, Paint paint)
{
    Steps steps = {0};
    steps_add_line(arena, &steps, from, to);
    marks_add_path(arena, marks, steps, paint);
}

void marks_add_field(Arena *arena, Marks *marks, Rect box, SignerRole role)
{
    PUSH(arena, *marks,
         (Mark){.kind = MARK_FIELD, .at = {box.x, box.y}, .area = {.size = {box.width, box.height}, .role = role}});
}

void marks_add_all(Arena *arena, Marks *marks, const Marks *from, Point offset)
{
    EACH(const Mark, mark, *from) {
        Mark moved = *mark;
        moved.at = (Point){mark->at.x + offset.x, mark->at.y + offset.y};
        PUSH(arena, *marks, moved);
    }
}
