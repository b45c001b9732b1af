/* Formulas in Office Math, which Word's equation editor can change. */
#include "document/docx/writer.h"
#include "document/layout/measures.h"

#include <string.h>

static void add_nodes(DocxWriter *w, const MathNode *nodes, size_t count);

/* Word slants the letters of a formula by itself, unless they are called plain or normal text. Figures and
 * operators are plain. All else that is upright is text, as LibreOffice would take a bracket for the start of a
 * group. */
static void add_word(DocxWriter *w, const char *text, bool slanted)
{
    const bool is_text = !slanted && text[strspn(text, "0123456789.")] && !text_among(text, "= + − × ÷ ·");
    if (is_text)
        buffer_add(&w->out, "<m:r><m:rPr><m:nor/></m:rPr>");
    else
        buffer_format(&w->out,
                      "<m:r>%s<w:rPr><w:rFonts w:ascii=\"Cambria Math\" w:hAnsi=\"Cambria Math\"/></w:rPr>",
                      slanted ? "" : "<m:rPr><m:sty m:val=\"p\"/></m:rPr>");
    buffer_add(&w->out, "<m:t xml:space=\"preserve\">");
    docx_add_escaped(&w->out, text, strlen(text));
    buffer_add(&w->out, "</m:t></m:r>");
}

static void add_within(DocxWriter *w, const char *element, const MathNode *nodes, size_t count)
{
    buffer_format(&w->out, "<m:%s>", element);
    add_nodes(w, nodes, count);
    buffer_format(&w->out, "</m:%s>", element);
}

static bool has_script(const MathNode *node, bool below)
{
    for (size_t i = 1; node->kind == MATH_SCRIPTED && i < node->parts.count; i++)
        if (node->parts.items[i].below == below)
            return true;
    return false;
}

static void add_scripts(DocxWriter *w, const MathNode *node, bool below)
{
    buffer_add(&w->out, below ? "<m:sub>" : "<m:sup>");
    for (size_t i = 1; node->kind == MATH_SCRIPTED && i < node->parts.count; i++)
        if (node->parts.items[i].below == below)
            add_nodes(w, &node->parts.items[i], 1);
    buffer_add(&w->out, below ? "</m:sub>" : "</m:sup>");
}

static void add_scripted(DocxWriter *w, const MathNode *node)
{
    const bool below = has_script(node, true), above = has_script(node, false);
    const char *element = below && above ? "sSubSup" : below ? "sSub" : "sSup";
    buffer_format(&w->out, "<m:%s>", element);
    add_within(w, "e", node->parts.items, 1);
    if (below)
        add_scripts(w, node, true);
    if (above)
        add_scripts(w, node, false);
    buffer_format(&w->out, "</m:%s>", element);
}

static bool is_sum(const MathNode *node)
{
    return (node->kind == MATH_SCRIPTED ? node->parts.items : node)->kind == MATH_SUM;
}

/* Word's sum holds its term, which here runs to the next "+", "−" or "=". Returns how many nodes it took. */
static size_t add_sum(DocxWriter *w, const MathNode *nodes, size_t count)
{
    size_t end = 1;
    while (end < count && nodes[end].kind != MATH_RELATION && nodes[end].kind != MATH_BREAK)
        end++;
    buffer_format(&w->out, "<m:nary><m:naryPr><m:chr m:val=\"∑\"/><m:limLoc m:val=\"subSup\"/>%s%s</m:naryPr>",
                  has_script(nodes, true) ? "" : "<m:subHide m:val=\"1\"/>",
                  has_script(nodes, false) ? "" : "<m:supHide m:val=\"1\"/>");
    add_scripts(w, nodes, true);
    add_scripts(w, nodes, false);
    add_within(w, "e", nodes + 1, end - 1);
    buffer_add(&w->out, "</m:nary>");
    return end;
}

static void add_node(DocxWriter *w, const MathNode *node)
{
    const MathNode *parts = node->parts.items;
    switch (node->kind) {
    case MATH_FRACTION:
        buffer_add(&w->out, "<m:f>");
        add_within(w, "num", &parts[0], 1);
        add_within(w, "den", &parts[1], 1);
        buffer_add(&w->out, "</m:f>");
        break;
    case MATH_BRACKETS:
        buffer_format(&w->out, "<m:d><m:dPr><m:begChr m:val=\"%s\"/><m:endChr m:val=\"%s\"/></m:dPr>",
                      parts[0].word.text, parts[2].word.text);
        add_within(w, "e", &parts[1], 1);
        buffer_add(&w->out, "</m:d>");
        break;
    case MATH_SCRIPTED: add_scripted(w, node); break;
    case MATH_GROUP: add_nodes(w, parts, node->parts.count); break;
    case MATH_SPACE: add_word(w, "\u2009", false); break;
    case MATH_BREAK: break;
    default: add_word(w, node->word.text, node->word.style.slanted);
    }
}

static void add_nodes(DocxWriter *w, const MathNode *nodes, size_t count)
{
    for (size_t i = 0; i < count;) {
        if (is_sum(&nodes[i]))
            i += add_sum(w, nodes + i, count - i);
        else
            add_node(w, &nodes[i++]);
    }
}

/* Word can break a long formula by itself, but other programs cannot. So it has the lines of the tree's own layout.
 * A line that begins with a sign needs something before that, or LibreOffice shows an error there. */
static void add_lines(DocxWriter *w, const TreeFormula *formula)
{
    const LineStarts starts = layout_measure_formula(w->cx, w->setup, w->tree, w->pages->scale, formula);
    const MathNode *nodes = formula->root.parts.items;
    buffer_add(&w->out, starts.count > 1 ? "<m:oMathPara><m:oMath><m:eqArr>" : "<m:oMathPara><m:oMath>");
    for (size_t i = 0; i < starts.count; i++) {
        const size_t end = i + 1 < starts.count ? starts.items[i + 1] : formula->root.parts.count;
        buffer_add(&w->out, starts.count > 1 ? "<m:e>" : "");
        if (i)
            add_word(w, "\u2003\u2003", false);
        add_nodes(w, nodes + starts.items[i], end - starts.items[i]);
        buffer_add(&w->out, starts.count > 1 ? "</m:e>" : "");
    }
    buffer_add(&w->out, starts.count > 1 ? "</m:eqArr></m:oMath></m:oMathPara>" : "</m:oMath></m:oMathPara>");
}

/* A formula and its number stand in a table without rules. Within a line of text, Word would shrink its fractions.
 */
void docx_add_formula(DocxWriter *w, const TreeFormula *formula)
{
    const long width = docx_twips(theme_text_area(&w->tree->theme).x),
               tag = docx_twips(w->tree->theme.text_size * 3.5);
    docx_prepare_table(w);
    buffer_format(
        &w->out,
        "<w:tbl><w:tblPr><w:tblW w:w=\"%ld\" w:type=\"dxa\"/><w:tblLayout w:type=\"fixed\"/><w:tblCellMar>"
        "<w:left w:w=\"0\" w:type=\"dxa\"/><w:right w:w=\"0\" w:type=\"dxa\"/></w:tblCellMar></w:tblPr>"
        "<w:tblGrid><w:gridCol w:w=\"%ld\"/><w:gridCol w:w=\"%ld\"/></w:tblGrid>"
        "<w:tr><w:trPr><w:cantSplit/></w:trPr><w:tc>",
        width, width - tag, tag);
    docx_open_paragraph(w, "Formula", w->keep);
    docx_add_alignment(w, ALIGN_CENTER);
    buffer_add(&w->out, "</w:pPr>");
    add_lines(w, formula);
    buffer_add(&w->out, "</w:p></w:tc><w:tc><w:tcPr><w:vAlign w:val=\"center\"/></w:tcPr>");
    docx_open_paragraph(w, "Formula", w->keep);
    docx_add_alignment(w, ALIGN_RIGHT);
    buffer_add(&w->out, "</w:pPr>");
    if (formula->tag.text)
        docx_add_run(w, formula->tag, &formula->tag.style);
    buffer_add(&w->out, "</w:p></w:tc></w:tr></w:tbl>\n");
    w->after_table = true;
}
