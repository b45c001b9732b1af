/* A pie whose labels stand in a column on either side, each with a line to its slice. Labels never sit on the pie,
 * so a slice of 0.1% is named as clearly as one of 95%. */
#include "document/chart/chart.h"

#include <math.h>
#include <stdlib.h>

typedef struct {
    const Datum *datum;
    double from, to;
    Point rim; /* the middle of its edge, from the pie's centre */
    Paragraph label, text;
    double top, height; /* of its label */
    size_t order;
} Slice;

/* Down one side, then down the other. Slices of no size keep their order around the pie. */
static int by_side_and_height(const void *a, const void *b)
{
    const Slice *first = a, *second = b;
    const bool left = first->rim.x < 0;
    if (left != (second->rim.x < 0))
        return left ? -1 : 1;
    if (first->rim.y != second->rim.y)
        return first->rim.y < second->rim.y ? -1 : 1;
    return (first->order < second->order) != left ? -1 : 1;
}

/* Each label wants to be level with its slice. A run of them that would overlap is centred on its slices. */
static void spread(Slice *side, size_t count, double height)
{
    for (size_t end = 0; end < count; end++)
        for (size_t start = end;; start--) {
            double total = 0, wish = 0;
            for (size_t i = start; i <= end; i++) {
                wish += height / 2 + side[i].rim.y * 1.15 - total - side[i].height / 2;
                total += side[i].height;
            }
            double top = fmax(0, fmin(wish / (double)(end - start + 1), height - total));
            if (start && top < side[start - 1].top + side[start - 1].height)
                continue;
            for (size_t i = start; i <= end; top += side[i++].height)
                side[i].top = top;
            break;
        }
}

static void draw_wedge(Typesetter *setter, Marks *marks, const Slice *slice, Point centre, double radius)
{
    Steps steps = {0};
    const bool whole = slice->to - slice->from > 2 * M_PI - 1e-9;
    const Point start = {centre.x + radius * cos(slice->from), centre.y + radius * sin(slice->from)};
    steps_add_line(setter->arena, &steps, whole ? start : centre, start);
    steps_add_arc(setter->arena, &steps, centre, radius, slice->from, slice->to);
    steps_add(setter->arena, &steps, STEP_CLOSE, centre);
    marks_add_path(setter->arena, marks, steps, paint_fill(slice->datum->colour));
}

static void draw_label(Typesetter *setter, Marks *marks, const Slice *slice, Point centre, double radius)
{
    const double side = slice->rim.x < 0 ? -1 : 1, swatch = slice->label.size * 0.9, pad = slice->label.size * 0.35;
    const double edge = centre.x + side * (radius + 34), y = slice->top + pad + slice->label.leading / 2;
    const Point out = {centre.x + slice->rim.x * (1 + 7 / radius), centre.y + slice->rim.y * (1 + 7 / radius)};
    Steps leader = {0};
    steps_add_line(setter->arena, &leader, (Point){centre.x + slice->rim.x, centre.y + slice->rim.y}, out);
    steps_add(setter->arena, &leader, STEP_LINE, (Point){edge - side * 10, y});
    steps_add(setter->arena, &leader, STEP_LINE, (Point){edge - side * 2, y});
    marks_add_path(setter->arena, marks, leader, paint_stroke(setter->theme->muted, 0.45));
    marks_add_rect(setter->arena, marks, (Rect){side < 0 ? edge - swatch : edge, y - swatch / 2, swatch, swatch},
                   (Paint){slice->datum->colour, setter->theme->muted, 0.3F, 0});

    const double width = fmax(slice->label.width, slice->text.width),
                 x = side < 0 ? edge - swatch - 4 - width : edge + swatch + 4;
    const Align align = side < 0 ? ALIGN_RIGHT : ALIGN_LEFT;
    paragraph_draw(setter, marks, &slice->label, (Point){x, slice->top + pad}, width, align);
    paragraph_draw(setter, marks, &slice->text, (Point){x, slice->top + pad + slice->label.height}, width, align);
}

void chart_pie(Typesetter *setter, const Chart *chart)
{
    const double height = chart->height;
    const double radius = fmin(height / 2 - 10, setter->width * 0.17),
                 label_width = setter->width / 2 - radius - 48;
    double sum = 0, before_largest = 0, largest = 0;
    EACH(const Datum, datum, chart->rows) {
        if (datum->value > largest) {
            largest = datum->value;
            before_largest = sum;
        }
        sum += datum->value;
    }
    /* The largest slice faces left, which turns the thin ones to where their labels have most room. */
    double angle = M_PI - 2 * M_PI * (before_largest + largest / 2) / sum, stacks[2] = {0, 0};
    Slice *slices = NEW_ARRAY(setter->scratch, Slice, chart->rows.count);
    size_t at_left = 0;
    for (size_t i = 0; i < chart->rows.count; i++) {
        Slice *slice = &slices[i];
        const double turn = 2 * M_PI * chart->rows.items[i].value / sum;
        *slice = (Slice){.datum = &chart->rows.items[i],
                         .from = angle,
                         .to = angle + turn,
                         .order = i,
                         .rim = {radius * cos(angle + turn / 2), radius * sin(angle + turn / 2)},
                         .label = chart_label(setter, chart->rows.items[i].label, chart->rows.items[i].label_style,
                                              label_width, 2),
                         .text = chart_label(setter, chart->rows.items[i].text, chart->rows.items[i].text_style,
                                             label_width, 2)};
        slice->height = slice->label.height + slice->text.height + slice->label.size * 0.7;
        stacks[slice->rim.x < 0] += slice->height;
        at_left += slice->rim.x < 0;
        angle += turn;
    }
    Strip *strip = typesetter_add_strip(setter, fmax(2 * radius + 20, fmax(stacks[0], stacks[1])));
    const Point centre = {setter->width / 2, strip->height / 2};
    for (size_t i = 0; i < chart->rows.count; i++)
        draw_wedge(setter, &strip->marks, &slices[i], centre, radius);
    qsort(slices, chart->rows.count, sizeof *slices, by_side_and_height);
    spread(slices, at_left, strip->height);
    spread(slices + at_left, chart->rows.count - at_left, strip->height);
    for (size_t i = 0; i < chart->rows.count; i++)
        draw_label(setter, &strip->marks, &slices[i], centre, radius);
}
