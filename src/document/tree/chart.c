/* A fenced table of figures into a chart: its kind, its numbers, and the styles of its words. */
#include "document/tree/parser.h"

#include <cmark-gfm-core-extensions.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_SLICES = 8, MOST_BOXES = 8, MOST_COLUMNS = 10 };

/* The heights are in points. A kind without them is as tall as its rows need. */
static const struct {
    const char *name;
    double usual_height, least_height, most_height;
} KINDS[CHART_KIND_COUNT] = {
    [CHART_PIE] = {"pie", 170, 60, 400},       [CHART_BARS] = {.name = "bars"},
    [CHART_FLOW] = {.name = "flow"},           [CHART_QR] = {.name = "qr"},
    [CHART_TORNADO] = {.name = "tornado"},     [CHART_HISTOGRAM] = {"histogram", 100, 40, 400},
    [CHART_TREND] = {"trend", 120, 40, 400},   [CHART_SANKEY] = {"sankey", 80, 40, 300},
    [CHART_WATERFALL] = {.name = "waterfall"},
};

static bool read_number(const char *text, double *number)
{
    char *end = NULL;
    *number = strtod(text, &end);
    return !*end;
}

static bool read_cell(Datum *datum, const char *column, const char *text)
{
    if (text_equal(column, "label"))
        datum->label = text;
    else if (text_equal(column, "text"))
        datum->text = text;
    else if (text_equal(column, "group"))
        datum->group = text;
    else if (text_equal(column, "colour"))
        return !*text || colour_parse(text, &datum->colour);
    else if (text_equal(column, "value"))
        return read_number(text, &datum->value);
    else if (text_equal(column, "low"))
        return read_number(text, &datum->low);
    else
        return text_equal(column, "high") && read_number(text, &datum->high);
    return true;
}

/* The fence holds a Markdown table, so users' text is escaped in it just as it is everywhere else. */
static bool read_rows(TreeParser *parser, const char *source, Chart *chart)
{
    cmark_node *table = cmark_node_first_child(markdown_parse(parser->scratch, source));
    if (table && cmark_node_get_type(table) == CMARK_NODE_PARAGRAPH) {
        chart->caption.text = parser_plain_text(parser, table);
        table = cmark_node_next(table);
    }
    if (!markdown_is_table(table) || cmark_node_next(table))
        return false;
    const MarkdownCells cells = markdown_cells(parser->scratch, table);
    const size_t columns = cmark_gfm_extensions_get_table_columns(table);
    const char **names = NEW_ARRAY(parser->scratch, const char *, columns);
    for (size_t i = 0; i < columns; i++)
        names[i] = parser_plain_text(parser, cells.items[i]);
    for (size_t first = columns; first + columns <= cells.count; first += columns) {
        Datum datum = {.label = "", .text = "", .group = "", .colour = parser->theme->accent};
        for (size_t i = 0; i < columns; i++)
            if (!read_cell(&datum, names[i], parser_plain_text(parser, cells.items[first + i])))
                return false;
        if (!isfinite(datum.value + datum.low + datum.high))
            return false;
        PUSH(parser->arena, chart->rows, datum);
    }
    return true;
}

/* A pie has no slice for what is negative. */
static bool suits_a_pie(const Chart *chart)
{
    double sum = 0;
    EACH(const Datum, datum, chart->rows) {
        if (datum->value < 0)
            return false;
        sum += datum->value;
    }
    return sum > 0 && chart->rows.count <= MOST_SLICES;
}

/* Whether the values give the chart anything to draw. */
static bool has_extent(const Chart *chart)
{
    double from = HUGE_VAL, to = -HUGE_VAL, tallest = 0, tallest_group = 0;
    EACH(const Datum, datum, chart->rows) {
        from = fmin(from, datum->low);
        to = fmax(to, *datum->label ? datum->low : datum->high);
        tallest = fmax(tallest, datum->value);
        tallest_group = fmax(tallest_group, *datum->group ? 0 : datum->value);
    }
    return chart->kind == CHART_HISTOGRAM ? to > from && tallest > 0
                                          : chart->kind != CHART_SANKEY || tallest_group > 0;
}

/* The first row's label is what the code holds. The texts of the first two rows are all that is printed. */
static void take_code(Chart *chart)
{
    chart->code = chart->rows.items[0].label;
    chart->rows.count = chart->rows.count < 2 ? chart->rows.count : 2;
    EACH(Datum, datum, chart->rows)
        datum->label = "";
}

/* A box outside the boundary is grey. Within it, the title is white or dark, whichever stands out from the box. */
static void style_flow_box(const Theme *theme, Datum *box)
{
    box->label_style.role = ROLE_BOLD;
    if (box->value == 0) {
        box->colour = colour_tint(theme->muted, 0.15);
        box->label_style.colour = box->text_style.colour = theme->muted;
    } else if (colour_brightness(box->colour) < 0.6) {
        box->label_style.colour = WHITE;
    } else if (colour_brightness(box->colour) - colour_brightness(theme->ink) < 0.3) {
        box->label_style.colour = 0;
    }
}

static void style_words(const Theme *theme, Chart *chart)
{
    const Style usual = {.role = ROLE_SANS, .size = theme->table_size, .colour = theme->ink};
    chart->caption.style = usual;
    chart->caption.style.role = chart->kind == CHART_TORNADO ? ROLE_SANS : ROLE_BOLD;
    chart->caption.style.colour = chart->kind == CHART_FLOW ? theme->accent : theme->ink;
    EACH(Datum, datum, chart->rows) {
        datum->label_style = datum->text_style = usual;
        if (chart->kind == CHART_PIE || chart->kind == CHART_HISTOGRAM)
            datum->label_style.role = ROLE_BOLD;
        else if (chart->kind == CHART_TREND)
            datum->text_style.role = ROLE_BOLD;
        else if (chart->kind == (*datum->group ? CHART_WATERFALL : CHART_SANKEY)) /* their totals */
            datum->label_style.role = datum->text_style.role = ROLE_BOLD;
        else if (chart->kind == CHART_QR && datum == chart->rows.items)
            datum->text_style.colour = theme->muted;
        else if (chart->kind == CHART_FLOW)
            style_flow_box(theme, datum);
    }
}

const Chart *parser_chart(TreeParser *parser, const char *words, const char *source)
{
    Chart *chart = NEW(parser->arena, Chart);
    chart->caption.text = "";
    const char *name = text_copy(parser->scratch, words, strcspn(words, " "));
    while (chart->kind < CHART_KIND_COUNT && !text_equal(name, KINDS[chart->kind].name))
        chart->kind++;
    if (chart->kind == CHART_KIND_COUNT || !read_rows(parser, source, chart) ||
        (chart->kind == CHART_FLOW && chart->rows.count > MOST_BOXES)) {
        parser_fail(parser, "markup-chart", words);
        return chart;
    }
    if (!chart->rows.count || !has_extent(chart)) {
        chart->rows.count = 0;
        return chart;
    }
    if ((chart->kind == CHART_PIE && !suits_a_pie(chart)) ||
        (chart->kind == CHART_TREND && chart->rows.count > MOST_COLUMNS))
        chart->kind = CHART_BARS;
    if (KINDS[chart->kind].usual_height > 0)
        chart->height = parser_number(parser, words, "height", KINDS[chart->kind].usual_height,
                                      KINDS[chart->kind].least_height, KINDS[chart->kind].most_height);
    chart->in_cell = text_among("cell", words);
    if (chart->kind == CHART_QR)
        take_code(chart);
    style_words(parser->theme, chart);
    return chart;
}
