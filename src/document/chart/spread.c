/* Charts of how far a figure may move: the tornado, the histogram and the trend. */
#include "document/chart/chart.h"

#include <math.h>

static double reach_of(const Chart *chart)
{
    double reach = 0;
    EACH(const Datum, datum, chart->rows)
        reach = fmax(reach, fmax(fabs(datum->low), fabs(datum->high)));
    return reach;
}

static void draw_key(Typesetter *setter, Span key, double middle, const Colour colours[2])
{
    const Strings names = text_split(setter->scratch, key.text, '\n');
    const double size = setter->theme->table_size;
    Strip *strip = typesetter_add_strip(setter, size * 2.2);
    strip->keep = true;
    for (size_t i = 0; i < 2 && i < names.count; i++) {
        const Paragraph name = chart_label(setter, names.items[i], key.style, setter->width * 0.2, 1);
        const double x = i ? middle + size : middle - 2.4 * size - name.width;
        marks_add_rect(setter->arena, &strip->marks, (Rect){x, (name.height - size) / 2, size, size},
                       paint_fill(colours[i]));
        paragraph_draw(setter, &strip->marks, &name, (Point){x + size * 1.4, 0}, name.width, ALIGN_LEFT);
    }
}

void chart_tornado(Typesetter *setter, const Chart *chart)
{
    const Theme *theme = setter->theme;
    const Colour colours[2] = {colour_tint(theme->accent, 0.4), theme->accent};
    const double gap = theme->table_size, labels = setter->width * 0.36, texts = setter->width * 0.24;
    const double half = (setter->width - labels - texts) / 2 - gap, middle = labels + gap + half,
                 reach = reach_of(chart), thickness = gap * 1.2;
    draw_key(setter, chart->caption, middle, colours);
    EACH(const Datum, datum, chart->rows) {
        const Paragraph label = chart_label(setter, datum->label, datum->label_style, labels, 2);
        const Paragraph text = chart_label(setter, datum->text, datum->text_style, texts, 2);
        Strip *strip = typesetter_add_strip(setter, fmax(label.height, text.height) + gap * 0.65);
        strip->keep = datum != &chart->rows.items[chart->rows.count - 1];
        const double moves[2] = {datum->low, datum->high};
        for (size_t i = 0; i < 2 && reach > 0; i++) {
            const double length = moves[i] / reach * half;
            marks_add_rect(
                setter->arena, &strip->marks,
                (Rect){middle + fmin(length, 0), (strip->height - thickness) / 2, fabs(length), thickness},
                paint_fill(colours[i]));
        }
        marks_add_line(setter->arena, &strip->marks, (Point){middle, 0}, (Point){middle, strip->height},
                       paint_stroke(theme->muted, 0.6));
        paragraph_draw(setter, &strip->marks, &label, (Point){0, (strip->height - label.height) / 2}, labels,
                       ALIGN_RIGHT);
        paragraph_draw(setter, &strip->marks, &text,
                       (Point){setter->width - texts, (strip->height - text.height) / 2}, texts, ALIGN_LEFT);
    }
}

/* A mark's label stands under it, unless it would collide with the one before or leave no room for those after. */
void chart_histogram(Typesetter *setter, const Chart *chart)
{
    const double height = chart->height;
    const Theme *theme = setter->theme;
    const double left = setter->width * 0.08, width = setter->width - 2 * left, drop = 12;
    double from = HUGE_VAL, to = -HUGE_VAL, tallest = 0, marks = 0, placed = 0, free_from = left;
    EACH(const Datum, datum, chart->rows) {
        from = fmin(from, datum->low);
        to = fmax(to, *datum->label ? datum->low : datum->high);
        tallest = fmax(tallest, datum->value);
        marks += *datum->label != '\0';
    }
    Strip *strip = typesetter_add_strip(setter, height + drop + theme->table_size * 2.8);
    const double scale = width / (to - from);
    EACH(const Datum, bin, chart->rows)
        if (!*bin->label && bin->value > 0) {
            const double tall = bin->value / tallest * (height - 4);
            marks_add_rect(
                setter->arena, &strip->marks,
                (Rect){left + (bin->low - from) * scale, height - tall, (bin->high - bin->low) * scale, tall},
                (Paint){colour_tint(bin->colour, *bin->text ? 0.25 : 0.7), WHITE, 0.5F, 0});
        }
    marks_add_line(setter->arena, &strip->marks, (Point){left, height}, (Point){left + width, height},
                   paint_stroke(theme->muted, 0.6));
    EACH(const Datum, mark, chart->rows) {
        if (!*mark->label)
            continue;
        const double x = left + (mark->low - from) * scale, slot = width / marks, start = left + slot * placed++;
        const Paragraph label = chart_label(setter, mark->label, mark->label_style, slot - 4, 1),
                        text = chart_label(setter, mark->text, mark->text_style, slot - 4, 1);
        const double wide = fmax(label.width, text.width),
                     centre = fmin(fmax(x, free_from + wide / 2 + 2), start + slot - wide / 2 - 2);
        free_from = centre + wide / 2 + 2;
        marks_add_line(setter->arena, &strip->marks, (Point){x, 0}, (Point){x, height},
                       (Paint){NO_COLOUR, theme->ink, 0.7F, 2.5F});
        marks_add_line(setter->arena, &strip->marks, (Point){x, height}, (Point){centre, height + drop - 2},
                       paint_stroke(theme->muted, 0.45));
        paragraph_draw(setter, &strip->marks, &label, (Point){centre - wide / 2, height + drop}, wide,
                       ALIGN_CENTER);
        paragraph_draw(setter, &strip->marks, &text, (Point){centre - wide / 2, height + drop + label.height}, wide,
                       ALIGN_CENTER);
    }
}

/* Columns from zero, so that a small change looks small, with a line through their ends. */
void chart_trend(Typesetter *setter, const Chart *chart)
{
    const double height = chart->height;
    const Theme *theme = setter->theme;
    const double slot = fmin(setter->width / (double)chart->rows.count, 110),
                 left = (setter->width - slot * (double)chart->rows.count) / 2, band = theme->table_size * 3.2;
    double low = 0, high = 0;
    EACH(const Datum, datum, chart->rows) {
        low = fmin(low, datum->value);
        high = fmax(high, datum->value);
    }
    const double scale = high > low ? height / (high - low) : 0, zero = band + high * scale;
    Strip *strip = typesetter_add_strip(setter, height + 2 * band);
    Steps line = {0};
    for (size_t i = 0; i < chart->rows.count; i++) {
        const Datum *datum = &chart->rows.items[i];
        const double x = left + slot * (double)i, y = zero - datum->value * scale;
        const Paragraph text = chart_label(setter, datum->text, datum->text_style, slot - 4, 2),
                        label = chart_label(setter, datum->label, datum->label_style, slot - 4, 2);
        marks_add_rect(setter->arena, &strip->marks,
                       (Rect){x + slot * 0.3, fmin(y, zero), slot * 0.4, fabs(y - zero)},
                       paint_fill(colour_tint(datum->colour, 0.3)));
        marks_add_rect(setter->arena, &strip->marks, (Rect){x + slot / 2 - 2, y - 2, 4, 4},
                       paint_fill(datum->colour));
        steps_add(setter->arena, &line, i ? STEP_LINE : STEP_MOVE, (Point){x + slot / 2, y});
        paragraph_draw(setter, &strip->marks, &text, (Point){x, band - 4 - text.height}, slot, ALIGN_CENTER);
        paragraph_draw(setter, &strip->marks, &label, (Point){x, band + height + 4}, slot, ALIGN_CENTER);
    }
    marks_add_path(setter->arena, &strip->marks, line, paint_stroke(theme->accent, 1.4));
    marks_add_line(setter->arena, &strip->marks, (Point){left, zero}, (Point){setter->width - left, zero},
                   paint_stroke(theme->muted, 0.6));
}
