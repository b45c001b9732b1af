/* Paragraphs and lists. A paragraph states only what differs from its named style. */
#include "document/docx/writer.h"

#include <math.h>

enum { LIST_LEVELS = 9 }; /* as many as Word has */

void docx_open_paragraph(DocxWriter *w, const char *style_id, bool keep)
{
    buffer_format(&w->out, "<w:p><w:pPr><w:pStyle w:val=\"%s\"/>%s%s", style_id, keep ? "<w:keepNext/>" : "",
                  w->new_page ? "<w:pageBreakBefore/>" : "");
    w->new_page = w->after_table = false;
}

void docx_add_space(DocxWriter *w, double own)
{
    if (w->space > own)
        buffer_format(&w->out, "<w:spacing w:before=\"%ld\"/>", docx_twips(w->space));
    w->space = 0;
}

void docx_prepare_table(DocxWriter *w)
{
    if (w->space > 0 || w->new_page || w->after_table) {
        docx_open_paragraph(w, "Gap", true);
        buffer_format(&w->out, "<w:spacing w:line=\"%ld\" w:lineRule=\"exact\"/></w:pPr></w:p>",
                      docx_twips(fmax(w->space, 1)));
    }
    w->space = 0;
    w->after_table = true;
}

/* The number of the list that the item continues, or of a new one. */
static size_t list_of(DocxWriter *w, const TreeParagraph *item)
{
    for (size_t i = w->lists.count; i--;) {
        DocxList *list = &w->lists.items[i];
        if (list->depth != item->depth)
            continue;
        if (list->last == TREE_BULLET ? item->number != TREE_BULLET : item->number != list->last + 1)
            break;
        list->last = item->number;
        return i + 1;
    }
    PUSH(w->cx->arena, w->lists, (DocxList){item->depth, item->number, item->number});
    return w->lists.count;
}

static int level_of(int depth)
{
    return depth <= LIST_LEVELS ? depth - 1 : LIST_LEVELS - 1;
}

/* Word would keep a heading's own space at the top of a new page, where the PDF drops it. */
static void add_spacing(DocxWriter *w, const TextFormat *format, const TextFormat *usual, bool opens_page)
{
    const double size = format->style.size * w->pages->scale;
    const double before = fmax(w->space, opens_page ? 0 : size * format->before);
    if (opens_page || w->space > size * format->before || format->before != usual->before ||
        format->after != usual->after || format->style.size != usual->style.size)
        buffer_format(&w->out, "<w:spacing w:before=\"%ld\" w:after=\"%ld\" w:line=\"%ld\" w:lineRule=\"exact\"/>",
                      docx_twips(before), docx_twips(size * format->after), docx_twips(size * format->leading));
    w->space = 0;
}

void docx_add_paragraph(DocxWriter *w, const TreeParagraph *paragraph, const char *style_id, size_t bookmark)
{
    const TextFormat *format = &paragraph->format, usual = style_of_text(&w->tree->theme, paragraph->kind);
    const double size = format->style.size * w->pages->scale;
    const bool opens_page = w->new_page;
    docx_open_paragraph(w, style_id, (w->keep || format->keep) && !usual.keep);
    if (*paragraph->marker)
        buffer_format(&w->out, "<w:numPr><w:ilvl w:val=\"%d\"/><w:numId w:val=\"%zu\"/></w:numPr>",
                      level_of(paragraph->depth), list_of(w, paragraph));
    add_spacing(w, format, &usual, opens_page);
    if (format->left != usual.left || format->indent != usual.indent)
        buffer_format(&w->out, "<w:ind w:left=\"%ld\" w:%s=\"%ld\"/>", docx_twips(size * format->left),
                      *paragraph->marker ? "hanging" : "firstLine",
                      docx_twips(size * (*paragraph->marker ? 1.5 : format->indent)));
    if (format->align != usual.align)
        docx_add_alignment(w, format->align);
    buffer_add(&w->out, "</w:pPr>");
    if (bookmark)
        buffer_format(&w->out, "<w:bookmarkStart w:id=\"%zu\" w:name=\"_Toc%zu\"/>", bookmark, bookmark);
    docx_add_spans(w, paragraph->spans, &usual.style);
    if (bookmark)
        buffer_format(&w->out, "<w:bookmarkEnd w:id=\"%zu\"/>", bookmark);
    buffer_add(&w->out, "</w:p>\n");
}

void docx_write_numbering(DocxWriter *w)
{
    Buffer *out = &w->out;
    buffer_add(out, XML_DECLARATION "<w:numbering" WORD_NAMESPACE ">");
    for (size_t i = 0; i < w->lists.count; i++) {
        const DocxList *list = &w->lists.items[i];
        const bool bullets = list->first == TREE_BULLET;
        buffer_format(out, "<w:abstractNum w:abstractNumId=\"%zu\">", i + 1);
        for (int level = 0; level < LIST_LEVELS; level++)
            buffer_format(out,
                          "<w:lvl w:ilvl=\"%d\"><w:start w:val=\"%d\"/><w:numFmt w:val=\"%s\"/>"
                          "<w:lvlText w:val=\"%s\"/></w:lvl>",
                          level, bullets || level != level_of(list->depth) ? 1 : list->first,
                          bullets ? "bullet" : "decimal",
                          bullets ? "•" : text_format(w->cx->arena, "%%%d.", level + 1));
        buffer_add(out, "</w:abstractNum>");
    }
    for (size_t i = 1; i <= w->lists.count; i++)
        buffer_format(out, "<w:num w:numId=\"%zu\"><w:abstractNumId w:val=\"%zu\"/></w:num>", i, i);
    buffer_add(out, "</w:numbering>");
}
