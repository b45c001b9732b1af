#include "document/chart/chart.h"

#include <math.h>
#include <qrencode.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_SLICES = 8, MOST_BOXES = 8, MOST_COLUMNS = 10 };

Paragraph chart_label(Galley *galley, const char *text, FontRole role, Colour colour, double width,
                      size_t most_lines)
{
    const Style style = {.role = role, .size = galley->theme->table_size, .colour = colour};
    Paragraph label =
        paragraph_make(galley, prose_plain(galley, text, style), style.size, style.size * 1.35, width);
    const Prose whole = label.prose;
    for (size_t keep = label.lines.count > most_lines ? label.lines.items[most_lines - 1].end : 0;
         label.lines.count > most_lines && keep; keep--) {
        const char *kept =
            text_copy(galley->scratch, whole.text, (size_t)(whole.letters[keep - 1].text - whole.text));
        label = paragraph_make(galley, prose_plain(galley, text_format(galley->scratch, "%s…", kept), style),
                               style.size, label.leading, width);
    }
    return label;
}

static bool read_cell(Datum *datum, const char *column, const char *text)
{
    char *end = NULL;
    if (text_equal(column, "label"))
        datum->label = text;
    else if (text_equal(column, "text"))
        datum->text = text;
    else if (text_equal(column, "colour"))
        return !*text || colour_parse(text, &datum->colour);
    else if (text_equal(column, "group"))
        datum->group = text;
    else if (text_among(column, "value low high"))
        *(*column == 'v'   ? &datum->value
          : *column == 'l' ? &datum->low
                           : &datum->high) = *text ? strtod(text, &end) : 0;
    else
        return false;
    return !end || (end != text && !*end && isfinite(datum->value + datum->low + datum->high));
}

/* The fence holds a Markdown table, so users' text is escaped in it just as it is everywhere else. */
static bool read_chart(Galley *galley, const char *source, Chart *chart, const char **caption)
{
    cmark_node *table = cmark_node_first_child(markdown_parse(galley->scratch, source));
    if (table && cmark_node_get_type(table) == CMARK_NODE_PARAGRAPH) {
        *caption = markdown_text(galley, table);
        table = cmark_node_next(table);
    }
    if (!markdown_is_table(table) || cmark_node_next(table))
        return false;
    cmark_node *header = cmark_node_first_child(table);
    for (cmark_node *row = cmark_node_next(header); row; row = cmark_node_next(row)) {
        Datum datum = {.label = "", .text = "", .group = "", .colour = galley->theme->accent};
        cmark_node *column = cmark_node_first_child(header);
        for (cmark_node *cell = cmark_node_first_child(row); cell && column;
             cell = cmark_node_next(cell), column = cmark_node_next(column))
            if (!read_cell(&datum, markdown_text(galley, column), markdown_text(galley, cell)))
                return false;
        PUSH(galley->scratch, *chart, datum);
    }
    return true;
}

/* A pie has no slice for what is negative. */
static bool suits_a_pie(Chart chart)
{
    double sum = 0;
    EACH(const Datum, datum, chart) {
        if (datum->value < 0)
            return false;
        sum += datum->value;
    }
    return sum > 0 && chart.count <= MOST_SLICES;
}

/* Whether the values give the chart anything to draw. */
static bool has_extent(const char *name, Chart chart)
{
    double from = HUGE_VAL, to = -HUGE_VAL, tallest = 0, tallest_group = 0;
    EACH(const Datum, datum, chart) {
        from = fmin(from, datum->low);
        to = fmax(to, *datum->label ? datum->low : datum->high);
        tallest = fmax(tallest, datum->value);
        tallest_group = fmax(tallest_group, *datum->group ? 0 : datum->value);
    }
    return text_equal(name, "histogram") ? to > from && tallest > 0
                                         : !text_equal(name, "sankey") || tallest_group > 0;
}

/* No rows after a fault, or where there is nothing to draw. */
static Chart drawn_rows(Galley *galley, const char *kind, const char *source, const char **caption)
{
    Chart chart = {0};
    const char *name = text_copy(galley->scratch, kind, strcspn(kind, " "));
    if (!text_among(name, "pie bars flow qr tornado histogram trend sankey") ||
        !read_chart(galley, source, &chart, caption) || (text_equal(name, "flow") && chart.count > MOST_BOXES)) {
        galley_fail(galley, "markup-chart", kind);
        return (Chart){0};
    }
    return has_extent(name, chart) ? chart : (Chart){0};
}

Colour chart_ink_on(const Galley *galley, Colour ground)
{
    const Colour ink = galley->theme->ink;
    return colour_brightness(ground) - colour_brightness(ink) < 0.3 ? 0 : ink;
}

ChartWords chart_words(Galley *galley, const char *kind, const char *source)
{
    ChartWords words = {.caption = ""};
    const Chart chart = drawn_rows(galley, kind, source, &words.caption);
    EACH(Datum, datum, chart) {
        if (text_starts(kind, "qr") ? datum > chart.items + 1 : text_starts(kind, "histogram") && !*datum->label)
            continue;
        if (text_starts(kind, "qr") && datum == chart.items)
            words.code = datum->label;
        datum->label = words.code ? "" : datum->label;
        PUSH(galley->scratch, words.rows, *datum);
    }
    return words;
}

void chart_set(Galley *galley, const char *kind, const char *source)
{
    const char *frame = "", *name = text_copy(galley->scratch, kind, strcspn(kind, " "));
    const Chart chart = drawn_rows(galley, kind, source, &frame);
    if (!chart.count)
        return;
    galley_space(galley, galley->theme->text_size * 0.7);
    if (text_equal(name, "flow"))
        chart_flow(galley, chart, frame, text_among("cell", kind));
    else if (text_equal(name, "qr"))
        chart_qr(galley, chart);
    else if (text_equal(name, "tornado"))
        chart_tornado(galley, chart, frame);
    else if (text_equal(name, "histogram"))
        chart_histogram(galley, chart, directive_number(galley, kind, "height", 100, 40, 400));
    else if (text_equal(name, "sankey"))
        chart_sankey(galley, chart, frame, directive_number(galley, kind, "height", 80, 40, 300));
    else if (text_equal(name, "trend") && chart.count <= MOST_COLUMNS)
        chart_trend(galley, chart, directive_number(galley, kind, "height", 120, 40, 400));
    else if (text_equal(name, "pie") && suits_a_pie(chart))
        chart_pie(galley, chart, directive_number(galley, kind, "height", 170, 60, 400));
    else
        chart_bars(galley, chart);
    galley_space(galley, galley->theme->text_size * 0.5);
}

/* One strip for each bar, all kept together, so that even a chart of many bars can run on. A row with a group is a
 * subtotal: it stands apart from the others, and is pale, so that nobody adds it to them. */
void chart_bars(Galley *galley, Chart chart)
{
    const Theme *theme = galley->theme;
    const double gap = theme->table_size * 0.8, thickness = theme->table_size * 1.25;
    Paragraph *labels = NEW_ARRAY(galley->scratch, Paragraph, chart.count),
              *texts = NEW_ARRAY(galley->scratch, Paragraph, chart.count);
    double label_width = 0, text_width = 0, low = 0, high = 0;
    for (size_t i = 0; i < chart.count; i++) {
        labels[i] = chart_label(galley, chart.items[i].label, ROLE_SANS, theme->ink, galley->width * 0.38, 2);
        texts[i] = chart_label(galley, chart.items[i].text, ROLE_SANS, theme->ink, galley->width * 0.36, 2);
        label_width = fmax(label_width, labels[i].width);
        text_width = fmax(text_width, texts[i].width);
        low = fmin(low, chart.items[i].value);
        high = fmax(high, chart.items[i].value);
    }
    const double room = galley->width - label_width - text_width - 2 * gap,
                 scale = high > low ? room / (high - low) : 0;
    const double zero = label_width + gap - low * scale;
    for (size_t i = 0; i < chart.count; i++) {
        const Datum *datum = &chart.items[i];
        const double height = fmax(thickness, fmax(labels[i].height, texts[i].height)) + theme->table_size * 0.75,
                     end = zero + datum->value * scale;
        galley_space(galley, *datum->group ? gap : 0);
        Strip *strip = galley_add(galley, height);
        strip->keep = i + 1 < chart.count;
        paragraph_draw(galley, &strip->marks, &labels[i], (Point){0, (height - labels[i].height) / 2}, label_width,
                       ALIGN_RIGHT);
        marks_add_rect(
            galley->arena, &strip->marks,
            (Rect){fmin(zero, end), (height - thickness) / 2, fabs(end - zero), thickness},
            (Paint){*datum->group ? colour_tint(datum->colour, 0.25) : datum->colour, theme->muted, 0.3F, 0});
        marks_add_line(galley->arena, &strip->marks, (Point){zero, 0}, (Point){zero, height},
                       paint_stroke(theme->muted, 0.6));
        paragraph_draw(galley, &strip->marks, &texts[i],
                       (Point){fmax(zero, end) + gap * 0.7, (height - texts[i].height) / 2}, text_width,
                       ALIGN_LEFT);
    }
}

static void draw_modules(Galley *galley, Marks *marks, const QRcode *code, double side)
{
    const double module = side / code->width;
    Steps steps = {0};
    for (int y = 0; y < code->width; y++) {
        const unsigned char *row = code->data + (ptrdiff_t)y * code->width;
        for (int x = 0, end; x < code->width; x = end + 1) {
            for (end = x; end < code->width && row[end] & 1;)
                end++;
            if (end > x)
                steps_add_rect(galley->arena, &steps, (Rect){x * module, y * module, (end - x) * module, module});
        }
    }
    marks_add_path(galley->arena, marks, steps, paint_fill(0));
}

/* The first row's label is what the code holds, and its text stands beside it. The right end is left to a seal, so
 * that none hides the text; a second row's text stands there, for the seal to go over. */
void chart_qr(Galley *galley, Chart chart)
{
    const Datum *datum = &chart.items[0];
    QRcode *code = QRcode_encodeString8bit(datum->label, 0, QR_ECLEVEL_M);
    if (!code) {
        galley_fail(galley, "markup-qr", datum->label);
        return;
    }
    const double side = fmin(fmax(72, code->width * 1.5), galley->width * 0.45), quiet = 14;
    const double seal = fmin(SEAL_SIDE, galley->width * 0.3);
    const Paragraph text = chart_label(galley, datum->text, ROLE_SANS, galley->theme->muted,
                                       galley->width - side - seal - 2 * quiet, 20);
    const Paragraph sealed =
        chart_label(galley, chart.count > 1 ? datum[1].text : "", ROLE_SANS, galley->theme->ink, seal, 20);
    galley_space(galley, quiet);
    Strip *strip = galley_add(galley, fmax(side, fmax(text.height, sealed.height)));
    draw_modules(galley, &strip->marks, code, side);
    paragraph_draw(galley, &strip->marks, &text, (Point){side + quiet, (strip->height - text.height) / 2},
                   text.width, ALIGN_LEFT);
    paragraph_draw(galley, &strip->marks, &sealed,
                   (Point){galley->width - seal, (strip->height - sealed.height) / 2}, seal, ALIGN_CENTER);
    galley_space(galley, quiet);
    QRcode_free(code);
}
