#include "document/chart/chart.h"

#include <math.h>
#include <qrencode.h>

Paragraph chart_label(Typesetter *setter, const char *text, Style given, double width, size_t most_lines)
{
    const Style style = typesetter_scaled(setter, given);
    Paragraph label =
        paragraph_make(setter, prose_plain(setter, text, style), style.size, style.size * 1.35, width);
    const Prose whole = label.prose;
    for (size_t keep = label.lines.count > most_lines ? label.lines.items[most_lines - 1].end : 0;
         label.lines.count > most_lines && keep; keep--) {
        const char *kept =
            text_copy(setter->scratch, whole.text, (size_t)(whole.letters[keep - 1].text - whole.text));
        label = paragraph_make(setter, prose_plain(setter, text_format(setter->scratch, "%s…", kept), style),
                               style.size, label.leading, width);
    }
    return label;
}

void chart_set(Typesetter *setter, const Chart *chart)
{
    static void (*const DRAW[CHART_KIND_COUNT])(Typesetter *, const Chart *) = {
        [CHART_PIE] = chart_pie,     [CHART_BARS] = chart_bars,       [CHART_FLOW] = chart_flow,
        [CHART_QR] = chart_qr,       [CHART_TORNADO] = chart_tornado, [CHART_HISTOGRAM] = chart_histogram,
        [CHART_TREND] = chart_trend, [CHART_SANKEY] = chart_sankey,   [CHART_WATERFALL] = chart_waterfall,
    };
    if (!chart->rows.count)
        return;
    typesetter_space(setter, setter->theme->text_size * 0.7);
    DRAW[chart->kind](setter, chart);
    typesetter_space(setter, setter->theme->text_size * 0.5);
}

/* One strip for each bar, all kept together, so that even a chart of many bars can run on. A row with a group is a
 * subtotal: it stands apart from the others, and is pale, so that nobody adds it to them. */
void chart_bars(Typesetter *setter, const Chart *chart)
{
    const Theme *theme = setter->theme;
    const double gap = theme->table_size * 0.8, thickness = theme->table_size * 1.25;
    Paragraph *labels = NEW_ARRAY(setter->scratch, Paragraph, chart->rows.count),
              *texts = NEW_ARRAY(setter->scratch, Paragraph, chart->rows.count);
    double label_width = 0, text_width = 0, low = 0, high = 0;
    for (size_t i = 0; i < chart->rows.count; i++) {
        labels[i] = chart_label(setter, chart->rows.items[i].label, chart->rows.items[i].label_style,
                                setter->width * 0.38, 2);
        texts[i] = chart_label(setter, chart->rows.items[i].text, chart->rows.items[i].text_style,
                               setter->width * 0.36, 2);
        label_width = fmax(label_width, labels[i].width);
        text_width = fmax(text_width, texts[i].width);
        low = fmin(low, chart->rows.items[i].value);
        high = fmax(high, chart->rows.items[i].value);
    }
    const double room = setter->width - label_width - text_width - 2 * gap,
                 scale = high > low ? room / (high - low) : 0;
    const double zero = label_width + gap - low * scale;
    for (size_t i = 0; i < chart->rows.count; i++) {
        const Datum *datum = &chart->rows.items[i];
        const double height = fmax(thickness, fmax(labels[i].height, texts[i].height)) + theme->table_size * 0.75,
                     end = zero + datum->value * scale;
        typesetter_space(setter, *datum->group ? gap : 0);
        Strip *strip = typesetter_add_strip(setter, height);
        strip->keep = i + 1 < chart->rows.count;
        paragraph_draw(setter, &strip->marks, &labels[i], (Point){0, (height - labels[i].height) / 2}, label_width,
                       ALIGN_RIGHT);
        marks_add_rect(
            setter->arena, &strip->marks,
            (Rect){fmin(zero, end), (height - thickness) / 2, fabs(end - zero), thickness},
            (Paint){*datum->group ? colour_tint(datum->colour, 0.25) : datum->colour, theme->muted, 0.3F, 0});
        marks_add_line(setter->arena, &strip->marks, (Point){zero, 0}, (Point){zero, height},
                       paint_stroke(theme->muted, 0.6));
        paragraph_draw(setter, &strip->marks, &texts[i],
                       (Point){fmax(zero, end) + gap * 0.7, (height - texts[i].height) / 2}, text_width,
                       ALIGN_LEFT);
    }
}

static void draw_modules(Typesetter *setter, Marks *marks, const QRcode *code, double side)
{
    const double module = side / code->width;
    Steps steps = {0};
    for (int y = 0; y < code->width; y++) {
        const unsigned char *row = code->data + (ptrdiff_t)y * code->width;
        for (int x = 0, end; x < code->width; x = end + 1) {
            for (end = x; end < code->width && row[end] & 1;)
                end++;
            if (end > x)
                steps_add_rect(setter->arena, &steps, (Rect){x * module, y * module, (end - x) * module, module});
        }
    }
    marks_add_path(setter->arena, marks, steps, paint_fill(0));
}

/* The first row's text stands beside the code. The right end is left to a seal, so
 * that none hides the text; a second row's text stands there, for the seal to go over. */
void chart_qr(Typesetter *setter, const Chart *chart)
{
    const Datum *datum = &chart->rows.items[0], *last = &chart->rows.items[chart->rows.count - 1];
    QRcode *code = QRcode_encodeString8bit(chart->code, 0, QR_ECLEVEL_M);
    if (!code) {
        typesetter_fail(setter, "markup-qr", chart->code);
        return;
    }
    const double side = fmin(fmax(72, code->width * 1.5), setter->width * 0.45), quiet = 14;
    const double seal = fmin(SEAL_SIDE, setter->width * 0.3);
    const Paragraph text =
        chart_label(setter, datum->text, datum->text_style, setter->width - side - seal - 2 * quiet, 20);
    const Paragraph sealed = chart_label(setter, last == datum ? "" : last->text, last->text_style, seal, 20);
    typesetter_space(setter, quiet);
    Strip *strip = typesetter_add_strip(setter, fmax(side, fmax(text.height, sealed.height)));
    draw_modules(setter, &strip->marks, code, side);
    paragraph_draw(setter, &strip->marks, &text, (Point){side + quiet, (strip->height - text.height) / 2},
                   text.width, ALIGN_LEFT);
    paragraph_draw(setter, &strip->marks, &sealed,
                   (Point){setter->width - seal, (strip->height - sealed.height) / 2}, seal, ALIGN_CENTER);
    typesetter_space(setter, quiet);
    QRcode_free(code);
}
