/* The waterfall: how a total changes step by step. */
#include "document/chart/chart.h"

#include <math.h>

/* The axis starts short of the least end, so that a step of a few per cent can be seen. A total's bar is then cut,
 * and a gap near its start says so. */
static double axis_start(const Chart *chart, double most)
{
    double least = most;
    EACH(const Datum, datum, chart->rows)
        least = fmin(least, *datum->group ? datum->high : fmin(datum->low, datum->high));
    return least <= 0 ? least : fmax(least - (most - least) * 0.6, 0);
}

/* A row with a group is a total, and reaches to `high`. Any other is a step from `low` to `high`. */
void chart_waterfall(Typesetter *setter, const Chart *chart)
{
    const Theme *theme = setter->theme;
    const double gap = theme->table_size, labels = setter->width * 0.38, texts = setter->width * 0.17;
    const double left = labels + gap, room = setter->width - labels - texts - 2 * gap, thickness = gap * 1.25;
    double most = 0;
    EACH(const Datum, datum, chart->rows)
        most = fmax(most, fmax(datum->low, datum->high));
    const double start = axis_start(chart, most), scale = most > start ? room / (most - start) : 0;
    const Datum *last = &chart->rows.items[chart->rows.count - 1];
    EACH(const Datum, datum, chart->rows) {
        const Paragraph label = chart_label(setter, datum->label, datum->label_style, labels, 2);
        const Paragraph text = chart_label(setter, datum->text, datum->text_style, texts, 2);
        Strip *strip = typesetter_add_strip(setter, fmax(thickness, fmax(label.height, text.height)) + gap * 0.75);
        strip->keep = datum != last;
        const bool total = *datum->group;
        const double top = (strip->height - thickness) / 2;
        const double from = left + ((total ? fmax(start, 0) : datum->low) - start) * scale,
                     to = left + (datum->high - start) * scale;
        marks_add_rect(setter->arena, &strip->marks, (Rect){fmin(from, to), top, fabs(to - from), thickness},
                       (Paint){colour_tint(datum->colour, total ? 0.3 : 1), theme->muted, 0.3F, 0});
        if (total && start > 0)
            marks_add_rect(setter->arena, &strip->marks, (Rect){left + gap, top - 1, gap * 0.35, thickness + 2},
                           paint_fill(WHITE));
        if (!total)
            marks_add_line(setter->arena, &strip->marks, (Point){from, 0}, (Point){from, top},
                           paint_stroke(theme->muted, 0.45));
        if (datum != last && !(total && *datum[1].group))
            marks_add_line(setter->arena, &strip->marks, (Point){to, top + thickness}, (Point){to, strip->height},
                           paint_stroke(theme->muted, 0.45));
        paragraph_draw(setter, &strip->marks, &label, (Point){0, (strip->height - label.height) / 2}, labels,
                       ALIGN_RIGHT);
        paragraph_draw(setter, &strip->marks, &text,
                       (Point){setter->width - texts, (strip->height - text.height) / 2}, texts, ALIGN_LEFT);
    }
}
