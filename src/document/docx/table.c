/* Tables, with merged cells and heads that repeat. Their columns are as wide as in the tree's own layout. */
#include "document/docx/writer.h"
#include "document/layout/measures.h"

#include <string.h>

/* Word cuts off a row that may not be split and is taller than a page, so a row with a longer text may be split. */
enum { LONGEST_WHOLE_BYTES = 300, MOST_ROWS_KEPT_WHOLE = 9 };

typedef struct {
    DocxWriter *w;
    const TreeTable *table;
    TableMeasures measures;
    const TreeCell **above; /* for each column, the last cell that began in it */
} TableWriter;

/* Each edge is rounded, so that the widths add up whichever cells are merged. */
static long span_twips(const TableWriter *t, size_t column, size_t count)
{
    const ColumnMeasures *first = &t->measures.columns[column], *last = first + count - 1;
    return docx_twips(last->left + last->width) - docx_twips(first->left);
}

static void open_table(const TableWriter *t)
{
    Buffer *out = &t->w->out;
    const long across = docx_twips(t->measures.padding.x), down = docx_twips(t->measures.padding.y);
    buffer_format(
        out,
        "<w:tbl><w:tblPr><w:tblStyle w:val=\"%s\"/><w:tblW w:w=\"%ld\" w:type=\"dxa\"/><w:jc w:val=\"center\"/>"
        "<w:tblLayout w:type=\"fixed\"/><w:tblCellMar><w:top w:w=\"%ld\" w:type=\"dxa\"/>"
        "<w:left w:w=\"%ld\" w:type=\"dxa\"/><w:bottom w:w=\"%ld\" w:type=\"dxa\"/>"
        "<w:right w:w=\"%ld\" w:type=\"dxa\"/></w:tblCellMar></w:tblPr><w:tblGrid>",
        t->table->fields ? "TableNormal" : "TableGrid", span_twips(t, 0, t->table->column_count), down,
        across * 2 / 3, down, across * 2 / 3); /* other faces need a little more room */
    for (size_t i = 0; i < t->table->column_count; i++)
        buffer_format(out, "<w:gridCol w:w=\"%ld\"/>", span_twips(t, i, 1));
    buffer_add(out, "</w:tblGrid>\n");
}

static void open_cell(const TableWriter *t, const TreeCell *cell, size_t column, bool continues)
{
    Buffer *out = &t->w->out;
    const Theme *theme = &t->w->tree->theme;
    buffer_format(out, "<w:tc><w:tcPr><w:tcW w:w=\"%ld\" w:type=\"dxa\"/>", span_twips(t, column, cell->columns));
    if (cell->columns > 1)
        buffer_format(out, "<w:gridSpan w:val=\"%u\"/>", cell->columns);
    if (cell->rows > 1)
        buffer_add(out, continues ? "<w:vMerge/>" : "<w:vMerge w:val=\"restart\"/>");
    if (t->table->fields && column)
        buffer_format(out, "<w:tcBorders><w:bottom w:val=\"single\" w:sz=\"4\" w:color=\"%06X\"/></w:tcBorders>",
                      theme->rule);
    if (cell->shaded && !t->table->fields)
        buffer_format(out, "<w:shd w:val=\"clear\" w:color=\"auto\" w:fill=\"%06X\"/>", style_shade(theme));
    buffer_add(out, t->table->fields ? "</w:tcPr>" : "<w:vAlign w:val=\"center\"/></w:tcPr>");
}

/* In a cell, Word aligns a figure at a decimal tab stop without a tab in the text. */
static void add_cell(const TableWriter *t, const TreeCell *cell, size_t column, bool continues, bool keep)
{
    DocxWriter *w = t->w;
    const Style base = docx_table_style(&w->tree->theme);
    const ColumnMeasures *measures = &t->measures.columns[column];
    const bool at_point = cell->numeric && cell->columns == 1;
    open_cell(t, cell, column, continues);
    docx_open_paragraph(w, "TableText", keep);
    if (at_point)
        buffer_format(&w->out, "<w:tabs><w:tab w:val=\"decimal\" w:pos=\"%ld\"/></w:tabs>",
                      docx_twips(measures->point - t->measures.padding.x * 2 / 3));
    if (t->table->size != base.size || t->table->fields)
        buffer_format(&w->out, "<w:spacing w:line=\"%ld\" w:lineRule=\"exact\"/>", docx_twips(t->measures.leading));
    if (at_point) /* wider digits may run over the rule, but must not be broken */
        buffer_format(&w->out, "<w:ind w:right=\"-%ld\"/>", docx_twips(t->table->size * 2));
    if (!at_point && cell->align != ALIGN_LEFT)
        docx_add_alignment(w, cell->align == ALIGN_RIGHT && !t->table->fields ? ALIGN_CENTER : cell->align);
    buffer_add(&w->out, "</w:pPr>");
    if (!continues)
        docx_add_spans(w, cell->text->spans, &base);
    buffer_add(&w->out, "</w:p></w:tc>");
}

static bool has_long_text(const TreeTable *table, size_t row)
{
    for (size_t i = 0; i < table->column_count; i++) {
        const CellText *text = tree_cell(table, row, i)->text;
        size_t size = 0;
        for (size_t k = 0; text && k < text->spans.count; k++)
            size += strlen(text->spans.items[k].text);
        if (size > LONGEST_WHOLE_BYTES)
            return true;
    }
    return false;
}

static void add_row(const TableWriter *t, size_t row, bool keep_last)
{
    const TreeTable *table = t->table;
    const bool head = row < table->head_rows, last = row + 1 == table->row_count;
    const bool before_last = row + 2 == table->row_count; /* so that the last row is never alone on a page */
    const bool keep =
        last ? keep_last : head || before_last || table->bands[row] || table->row_count <= MOST_ROWS_KEPT_WHOLE;
    buffer_format(&t->w->out, "<w:tr><w:trPr>%s%s</w:trPr>", has_long_text(table, row) ? "" : "<w:cantSplit/>",
                  head ? "<w:tblHeader/>" : "");
    for (size_t column = 0; column < table->column_count;) {
        const TreeCell *cell = tree_cell(table, row, column);
        const bool continues = !cell->text;
        cell = continues ? t->above[column] : cell;
        if (!cell) {
            column++;
            continue;
        }
        t->above[column] = cell;
        add_cell(t, cell, column, continues, keep);
        column += cell->columns;
    }
    buffer_add(&t->w->out, "</w:tr>\n");
}

void docx_add_table(DocxWriter *w, const TreeTable *table)
{
    const double size = w->tree->theme.text_size * w->pages->scale;
    const TableWriter t = {w, table, layout_measure_table(w->cx, w->setup, w->tree, w->pages->scale, table),
                           NEW_ARRAY(w->cx->arena, const TreeCell *, table->column_count)};
    docx_prepare_table(w);
    open_table(&t);
    for (size_t row = 0; row < table->row_count; row++)
        add_row(&t, row, w->keep);
    buffer_add(&w->out, "</w:tbl>\n");
    w->after_table = true;
    w->space = size * 0.8;
}
