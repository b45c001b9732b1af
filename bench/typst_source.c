#include "typst_source.h"

#include "document/typeset/markdown.h"

#include <cmark-gfm-core-extensions.h>
#include <stdlib.h>
#include <string.h>

/* The built-in house style. */
static const char PREAMBLE[] =
    "#let serif = (\"Noto Serif CJK SC\", \"Noto Sans CJK SC\", \"DejaVu Serif\", \"DejaVu Sans\")\n"
    "#let sans = (\"Noto Sans CJK SC\", \"DejaVu Sans\")\n"
    "#let shade = rgb(\"#E9EDF0\")\n"
    "#set document(title: \"产品碳足迹报告\", date: datetime(year: 2026, month: 3, day: 18))\n"
    "#set text(font: serif, size: 10.5pt, lang: \"zh\", region: \"cn\", top-edge: 0.88em, bottom-edge: -0.12em)\n"
    "#set par(justify: true, leading: 0.72em, spacing: 0.92em, first-line-indent: (amount: 2em, all: true))\n"
    "#set page(paper: \"a4\", margin: (top: 27mm, bottom: 24mm, x: 23mm),\n"
    "  header: text(font: sans, size: 8.5pt)[产品碳足迹报告],\n"
    "  footer: context align(center, text(font: sans, size: 8.5pt,\n"
    "    [第 #counter(page).display() 页　共 #counter(page).final().first() 页])))\n"
    "#set table(stroke: 0.5pt + rgb(\"#8A949B\"), inset: (x: 0.42em, y: 0.57em))\n"
    "#show table: set text(font: sans, size: 8.5pt)\n"
    "#show table: set par(justify: false, leading: 0.42em, first-line-indent: 0pt)\n"
    "#show selector.or(heading, strong): set text(font: sans)\n"
    "#show heading.where(level: 5): set align(center)\n"
    "#show heading.where(level: 5): set text(size: 9.45pt)\n\n";

static void add_escaped(Buffer *out, const char *text)
{
    for (; *text; text++) {
        if (strchr("\\#$*_`<>@[]~/=+-.'\"", *text))
            buffer_add_char(out, '\\');
        buffer_add_char(out, *text);
    }
}

static void add_html(Buffer *out, const char *html)
{
    static const char *const TAGS[][2] = {{"<br>", "\\ "},     {"<sub>", "#sub["}, {"<sup>", "#super["},
                                          {"<b>", "#strong["}, {"<i>", "#emph["},  {"</", "];"}};
    for (size_t i = 0; i < COUNT_OF(TAGS); i++)
        if (text_starts(html, TAGS[i][0]))
            buffer_add(out, TAGS[i][1]);
}

static void add_inlines(Buffer *out, cmark_node *parent)
{
    EACH_NODE(node, parent) {
        switch (cmark_node_get_type(node)) {
        case CMARK_NODE_TEXT:
        case CMARK_NODE_CODE: add_escaped(out, cmark_node_get_literal(node)); break;
        case CMARK_NODE_HTML_INLINE: add_html(out, cmark_node_get_literal(node)); break;
        case CMARK_NODE_LINEBREAK: add_html(out, "<br>"); break;
        case CMARK_NODE_STRONG:
        case CMARK_NODE_EMPH:
            add_html(out, cmark_node_get_type(node) == CMARK_NODE_STRONG ? "<b>" : "<i>");
            add_inlines(out, node);
            add_html(out, "</");
            break;
        default: add_inlines(out, node);
        }
    }
}

static bool is_marked(Arena *arena, cmark_node *cell, const char *name)
{
    EACH_NODE(node, cell)
        if (text_equal(markdown_directive(arena, node), name))
            return true;
    return false;
}

static cmark_node *cell_at(cmark_node *row, size_t column)
{
    cmark_node *cell = cmark_node_first_child(row);
    while (column--)
        cell = cmark_node_next(cell);
    return cell;
}

static void add_cell(Buffer *out, cmark_node *row, size_t column, bool shaded)
{
    cmark_node *cell = cell_at(row, column);
    size_t columns = 1, rows = 1;
    while (is_marked(out->arena, cell_at(row, column + columns), "left"))
        columns++;
    for (cmark_node *below = cmark_node_next(row); is_marked(out->arena, cell_at(below, column), "up");
         below = cmark_node_next(below))
        rows++;
    const bool plain_cell = columns == 1 && rows == 1 && !shaded;
    if (!plain_cell)
        buffer_format(out, "table.cell(colspan: %zu, rowspan: %zu%s)", columns, rows,
                      shaded ? ", fill: shade" : "");
    buffer_add(out, shaded ? "[#strong[" : "[");
    add_inlines(out, cell);
    buffer_add(out, shaded ? "]], " : "], ");
}

static void add_row(Buffer *out, cmark_node *row, bool head)
{
    size_t column = 0;
    EACH_NODE(cell, row) {
        head = head || is_marked(out->arena, cell, "band");
        if (!is_marked(out->arena, cell, "left") && !is_marked(out->arena, cell, "up"))
            add_cell(out, row, column, head || is_marked(out->arena, cell, "shade"));
        column++;
    }
    buffer_add(out, "\n");
}

/* Columns are equally wide unless the template gives widths, since Typst is slower when it fits them as we do. */
static void add_table(Buffer *out, cmark_node *table, const char *directive)
{
    const bool fields = directive && text_among("fields", directive);
    const char *widths = directive_option(out->arena, directive, "widths", NULL);
    const Strings weights = text_split(out->arena, widths ? widths : "", ',');
    const size_t columns = cmark_gfm_extensions_get_table_columns(table);
    const uint8_t *alignments = cmark_gfm_extensions_get_table_alignments(table);
    buffer_format(out, "#table(%scolumns: (", fields ? "stroke: none, " : "");
    for (size_t i = 0; i < columns; i++)
        buffer_add(out, widths ? text_format(out->arena, "%sfr, ", weights.items[i]) : "1fr, ");
    buffer_add(out, "), align: (");
    for (size_t i = 0; i < columns; i++)
        buffer_add(out, alignments[i] == 'c' ? "center, " : alignments[i] == 'r' ? "right, " : "left, ");
    long head = strtol(directive_option(out->arena, directive, "head", fields ? "0" : "1"), NULL, 10);
    buffer_add(out, head ? "),\ntable.header(" : "),\n");
    EACH_NODE(row, table) {
        add_row(out, row, head > 0);
        buffer_add(out, --head ? "" : "),\n");
    }
    buffer_add(out, ")");
}

static void add_heading(Buffer *out, cmark_node *node)
{
    const int level = cmark_node_get_heading_level(node);
    buffer_format(out, "#heading(level: %d, outlined: %s)[", level > 1 ? level - 1 : 1,
                  level == 2 || level == 3 ? "true" : "false");
    add_inlines(out, node);
    buffer_add(out, "]");
}

static void add_block(Buffer *out, cmark_node *node, const char *directive)
{
    switch (cmark_node_get_type(node)) {
    case CMARK_NODE_HEADING: add_heading(out, node); break;
    case CMARK_NODE_THEMATIC_BREAK: buffer_add(out, "#line(length: 100%)"); break;
    case CMARK_NODE_LIST:
        EACH_NODE(item, node) {
            buffer_add(out, cmark_node_get_list_type(node) == CMARK_ORDERED_LIST ? "\n+ " : "\n- ");
            add_inlines(out, item);
        }
        break;
    default:
        if (markdown_is_table(node))
            add_table(out, node, directive);
        else
            add_inlines(out, node);
    }
}

Bytes typst_source(Arena *arena, const char *markdown)
{
    Buffer out = {.arena = arena};
    buffer_add(&out, PREAMBLE);
    const char *before = NULL;
    cmark_node *tree = markdown_parse(arena, markdown);
    EACH_NODE(node, tree) {
        const char *directive = markdown_directive(arena, node);
        if (text_equal(directive, "page"))
            buffer_add(&out, "#pagebreak(weak: true)");
        else if (text_equal(directive, "contents"))
            buffer_add(&out, "#outline(title: none)");
        else
            add_block(&out, node, before);
        buffer_add(&out, "\n\n");
        before = directive;
    }
    return buffer_bytes(&out);
}
