/* Sources on the left flow into their groups, and the groups into one whole. A row with no group is a group, and
 * takes the sources that follow it. Each label has a slot of its own, however thin its band. */
#include "document/chart/chart.h"

#include <math.h>

static const double BAR = 6, GAP = 4, THINNEST = 0.5, BAND_TINT = 0.35, THIN_BAND_TINT = 0.7;
enum { EDGE_POINTS = 5 };

typedef struct {
    const Datum *datum;
    Paragraph label, figure;
    double top, thickness;
} Knot;

/* A line, the three points of a curve, and a line. */
static void add_edge(Arena *arena, Steps *steps, const Point points[static EDGE_POINTS])
{
    for (size_t i = 0; i < EDGE_POINTS; i++)
        steps_add(arena, steps, i == 0 || i == EDGE_POINTS - 1 ? STEP_LINE : STEP_CURVE, points[i]);
}

/* A band runs level from `from` to the x of `bend_start`, and again from that of `bend_end` to `to`. */
typedef struct {
    Point from, to;
    double bend_start, bend_end, thickness;
} Band;

static void draw_band(Typesetter *setter, Marks *marks, Band band, Colour colour)
{
    const Point from = band.from, to = band.to;
    const double start = band.bend_start, end = band.bend_end, middle = (start + end) / 2;
    const double wide = fmax(band.thickness, THINNEST);
    const Point upper[] = {{start, from.y}, {middle, from.y}, {middle, to.y}, {end, to.y}, to};
    const Point lower[] = {{end, to.y + wide},
                           {middle, to.y + wide},
                           {middle, from.y + wide},
                           {start, from.y + wide},
                           {from.x, from.y + wide}};
    Steps steps = {0};
    steps_add(setter->arena, &steps, STEP_MOVE, from);
    add_edge(setter->arena, &steps, upper);
    steps_add(setter->arena, &steps, STEP_LINE, (Point){to.x, to.y + wide});
    add_edge(setter->arena, &steps, lower);
    steps_add(setter->arena, &steps, STEP_CLOSE, from);
    marks_add_path(setter->arena, marks, steps,
                   paint_fill(colour_tint(colour, band.thickness < 3 ? THIN_BAND_TINT : BAND_TINT)));
}

static bool is_group(const Knot *knot)
{
    return !*knot->datum->group;
}

/* Stacks the sources, and sets each group level with the middle of its own. Returns the height. */
static double stack(Knot *knots, size_t count)
{
    double y = 0;
    for (size_t group = 0, end; group < count; group = end) {
        const double start = y;
        for (end = group + 1; end < count && !is_group(&knots[end]); end++) {
            const double slot = fmax(knots[end].thickness, knots[end].label.height) + GAP;
            knots[end].top = y + (slot - knots[end].thickness) / 2;
            y += slot;
        }
        const double own = knots[group].thickness + knots[group].label.height + GAP;
        y = fmax(y, start + own) + GAP;
        knots[group].top = start + (y - start - own) / 2 + knots[group].label.height;
    }
    return y;
}

void chart_sankey(Typesetter *setter, const Chart *chart)
{
    const double height = chart->height;
    const Theme *theme = setter->theme;
    const double sources = setter->width * 0.34, groups = setter->width * 0.57, end = setter->width * 0.8;
    double sum = 0;
    double level = 0; /* how far the bands run level on each side of the groups, to keep clear of their labels */
    EACH(const Datum, datum, chart->rows)
        sum += *datum->group ? 0 : fmax(datum->value, 0);
    Knot *knots = NEW_ARRAY(setter->scratch, Knot, chart->rows.count);
    for (size_t i = 0; i < chart->rows.count; i++) {
        const Datum *datum = &chart->rows.items[i];
        const Paragraph figure = chart_label(setter, datum->text, datum->text_style, sources * 0.5, 1);
        const double room = (*datum->group ? sources : setter->width * 0.34) - figure.width - 3 * GAP;
        knots[i] =
            (Knot){.datum = datum,
                   .thickness = fmax(datum->value, 0) / sum * height,
                   .label = chart_label(setter, datum->label, datum->label_style, room, *datum->group ? 2 : 1),
                   .figure = figure};
        if (is_group(&knots[i]))
            level = fmax(level, (knots[i].label.width + GAP + figure.width - BAR) / 2);
    }
    const Paragraph total =
        chart_label(setter, chart->caption.text, chart->caption.style, setter->width - end - BAR - GAP, 8);
    Strip *strip = typesetter_add_strip(setter, fmax(stack(knots, chart->rows.count), total.height));
    const double top = (strip->height - height) / 2;
    double into_group = 0, into_whole = top;
    for (const Knot *knot = knots; knot < knots + chart->rows.count; knot++) {
        const double x = is_group(knot) ? groups : sources;
        double *into = is_group(knot) ? &into_whole : &into_group;
        const Point from = {x + BAR, knot->top};
        const Band band = is_group(knot) ? (Band){from, {end, *into}, from.x + level, end, knot->thickness}
                                         : (Band){from, {groups, *into}, from.x, groups - level, knot->thickness};
        draw_band(setter, &strip->marks, band, knot->datum->colour);
        marks_add_rect(setter->arena, &strip->marks, (Rect){x, knot->top, BAR, fmax(knot->thickness, 1)},
                       paint_fill(knot->datum->colour));
        *into += knot->thickness;
        into_group = is_group(knot) ? knot->top : into_group;
    }
    marks_add_rect(setter->arena, &strip->marks, (Rect){end, top, BAR, height}, paint_fill(theme->muted));
    for (const Knot *knot = knots; knot < knots + chart->rows.count; knot++) {
        const Paragraph *label = &knot->label, *figure = &knot->figure;
        const double width = label->width + GAP + figure->width;
        const Point at = is_group(knot)
                             ? (Point){groups + (BAR - width) / 2, knot->top - label->height - 1}
                             : (Point){sources - GAP - width, knot->top + (knot->thickness - label->height) / 2};
        paragraph_draw(setter, &strip->marks, label, at, label->width, ALIGN_RIGHT);
        paragraph_draw(setter, &strip->marks, figure,
                       (Point){at.x + label->width + GAP, at.y + (label->height - figure->height) / 2},
                       figure->width, ALIGN_LEFT);
    }
    paragraph_draw(setter, &strip->marks, &total, (Point){end + BAR + GAP, (strip->height - total.height) / 2},
                   total.width, ALIGN_LEFT);
}
