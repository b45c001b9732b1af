#include "typst_source.h"

#include "document/tree/tree.h"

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
        if (strchr("\n\\#$*_`<>@[]~/=+-.'\"", *text))
            buffer_add_char(out, '\\');
        buffer_add_char(out, (char)(*text == '\n' ? ' ' : *text));
    }
}

static void add_spans(Buffer *out, Spans spans, FontRole usual)
{
    EACH(const Span, span, spans) {
        const Style *style = &span->style;
        const char *call = style->rise > 0                                  ? "#super["
                           : style->rise < 0                                ? "#sub["
                           : style->role == ROLE_BOLD && usual != ROLE_BOLD ? "#strong["
                           : style->slanted                                 ? "#emph["
                                                                            : "";
        buffer_add(out, call);
        add_escaped(out, span->text);
        buffer_add(out, *call ? "];" : "");
    }
}

static void add_cell(Buffer *out, const TreeCell *cell)
{
    if (cell->columns > 1 || cell->rows > 1 || cell->shaded)
        buffer_format(out, "table.cell(colspan: %u, rowspan: %u%s)", cell->columns, cell->rows,
                      cell->shaded ? ", fill: shade" : "");
    buffer_add(out, "[");
    add_spans(out, cell->text->spans, ROLE_SANS);
    buffer_add(out, "], ");
}

/* Columns are equally wide unless the template gives widths, since Typst is slower when it fits them as we do. */
static void add_table(Buffer *out, const TreeTable *table)
{
    buffer_format(out, "#table(%scolumns: (", table->fields ? "stroke: none, " : "");
    for (size_t i = 0; i < table->column_count; i++)
        buffer_format(out, "%gfr, ", table->weights ? table->weights[i] : 1);
    buffer_add(out, "), align: (");
    for (size_t i = 0; i < table->column_count; i++) {
        const Align align = tree_cell(table, table->row_count - 1, i)->align;
        buffer_add(out, align == ALIGN_CENTER ? "center, " : align == ALIGN_RIGHT ? "right, " : "left, ");
    }
    buffer_add(out, table->head_rows ? "),\ntable.header(" : "),\n");
    for (size_t row = 0; row < table->row_count; row++) {
        for (size_t i = 0; i < table->column_count; i++)
            if (tree_cell(table, row, i)->text)
                add_cell(out, tree_cell(table, row, i));
        buffer_add(out, row + 1 == table->head_rows ? "\n),\n" : "\n");
    }
    buffer_add(out, ")");
}

static void add_paragraph(Buffer *out, const TreeParagraph *paragraph)
{
    const TextKind kind = paragraph->kind;
    if (kind <= TEXT_CAPTION)
        buffer_format(out, "#heading(level: %d, outlined: %s)[", kind == TEXT_TITLE ? 1 : (int)kind,
                      kind == TEXT_CHAPTER || kind == TEXT_SECTION ? "true" : "false");
    else if (*paragraph->marker)
        buffer_add(out, text_equal(paragraph->marker, "•") ? "- " : "+ ");
    add_spans(out, paragraph->spans, paragraph->format.style.role);
    buffer_add(out, kind <= TEXT_CAPTION ? "]\n" : "\n");
}

static void add_block(Buffer *out, const TreeBlock *block)
{
    switch (block->kind) {
    case BLOCK_NEW_PAGE: buffer_add(out, "#pagebreak(weak: true)"); break;
    case BLOCK_CONTENTS: buffer_add(out, "#outline(title: none)"); break;
    case BLOCK_RULE: buffer_add(out, "#line(length: 100%)"); break;
    case BLOCK_TABLE: add_table(out, block->table); break;
    default: EACH(const TreeParagraph, paragraph, block->paragraphs) add_paragraph(out, paragraph);
    }
}

Bytes typst_source(Context *cx, const char *markdown)
{
    const Theme theme = {.page = {595, 842}, .text_size = 10.5, .table_size = 8.5};
    const DocumentTree *tree = tree_parse(cx, cx->arena, markdown, &theme, (Place){0});
    Buffer out = {.arena = cx->arena};
    if (!tree)
        return (Bytes){0};
    buffer_add(&out, PREAMBLE);
    EACH(const TreeBlock, block, tree->blocks) {
        add_block(&out, block);
        buffer_add(&out, "\n\n");
    }
    return buffer_bytes(&out);
}
