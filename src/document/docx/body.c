/* The tree's blocks as the body of the document. */
#include "document/docx/writer.h"

#include <math.h>

#define BODY_NAMESPACES                                                                                            \
    WORD_NAMESPACE " xmlns:r=\"" OFFICE_SCHEMAS "officeDocument/2006/relationships\""                              \
                   " xmlns:m=\"" OFFICE_SCHEMAS "officeDocument/2006/math\""                                       \
                   " xmlns:wp=\"" OFFICE_SCHEMAS "drawingml/2006/wordprocessingDrawing\""                          \
                   " xmlns:a=\"" OFFICE_SCHEMAS "drawingml/2006/main\""                                            \
                   " xmlns:pic=\"" OFFICE_SCHEMAS "drawingml/2006/picture\""                                       \
                   " xmlns:mc=\"" OFFICE_SCHEMAS "markup-compatibility/2006\""                                     \
                   " xmlns:wpg=\"http://schemas.microsoft.com/office/word/2010/wordprocessingGroup\""              \
                   " xmlns:wps=\"http://schemas.microsoft.com/office/word/2010/wordprocessingShape\""

/* The page numbers are those of the tree's own layout, until Word updates the field. */
static void add_contents(DocxWriter *w)
{
    size_t last = 0;
    for (size_t i = 0; i < w->tree->headings.count; i++)
        last = w->tree->headings.items[i].listed ? i + 1 : last;
    bool first = true;
    for (size_t i = 0; i < last; i++) {
        const TreeHeading *heading = &w->tree->headings.items[i];
        const Style style = style_of_contents(&w->tree->theme, heading->level);
        if (!heading->listed)
            continue;
        docx_open_paragraph(w, heading->level == 1 ? "TOC1" : "TOC2", false);
        docx_add_space(w, 0);
        buffer_add(&w->out, "</w:pPr>");
        if (first)
            buffer_add(&w->out,
                       "<w:r><w:fldChar w:fldCharType=\"begin\"/></w:r>"
                       "<w:r><w:instrText xml:space=\"preserve\"> TOC \\o \"1-2\" \\h \\z </w:instrText></w:r>"
                       "<w:r><w:fldChar w:fldCharType=\"separate\"/></w:r>");
        first = false;
        buffer_format(&w->out, "<w:hyperlink w:anchor=\"_Toc%zu\">", i + 1);
        docx_add_run(w, (Span){heading->title, style}, &style);
        buffer_add(&w->out, "<w:r><w:tab/></w:r>");
        docx_add_field(w, text_format(w->cx->arena, "PAGEREF _Toc%zu \\h", i + 1),
                       text_format(w->cx->arena, "%zu", w->pages->headings.items[i].page + 1));
        buffer_add(&w->out, "</w:hyperlink>");
        buffer_add(&w->out, i + 1 == last ? "<w:r><w:fldChar w:fldCharType=\"end\"/></w:r></w:p>\n" : "</w:p>\n");
    }
}

static void add_rule(DocxWriter *w)
{
    const long half = docx_twips(w->tree->theme.text_size * 0.7);
    docx_open_paragraph(w, "Gap", w->keep);
    buffer_format(&w->out,
                  "<w:pBdr><w:bottom w:val=\"single\" w:sz=\"10\" w:space=\"0\" w:color=\"%06X\"/></w:pBdr>"
                  "<w:spacing w:before=\"%ld\" w:after=\"%ld\"/></w:pPr></w:p>\n",
                  w->tree->theme.accent, half + docx_twips(w->space), half);
    w->space = 0;
}

static void add_caption(DocxWriter *w, const TreeBlock *block, bool after_figure)
{
    TreeParagraph caption = block->paragraphs.items[0];
    if (block->before_table && !after_figure)
        caption.format = style_of_table_caption(&w->tree->theme);
    docx_add_paragraph(w, &caption, docx_style_id(TEXT_CAPTION, true), 0);
}

static void add_text(DocxWriter *w, const TreeBlock *block)
{
    const size_t heading = block->kind == BLOCK_HEADING ? block->heading : 0;
    const bool listed = !heading || w->tree->headings.items[heading - 1].listed;
    EACH(const TreeParagraph, paragraph, block->paragraphs)
        docx_add_paragraph(w, paragraph, docx_style_id(paragraph->kind, listed), heading);
}

/* Word cannot share out what is left of a page. It gets most of the space that the tree's own layout gave. */
static void add_fill(DocxWriter *w, size_t number)
{
    EACH(const FilledSpace, fill, w->pages->fills)
        if (fill->block == number)
            w->space += fill->height * 0.85;
}

/* The first block after this one that shows something or asks to be kept. NULL at the end. */
static const TreeBlock *next_block(const DocumentTree *tree, const TreeBlock *block)
{
    do
        block++;
    while (block < tree->blocks.items + tree->blocks.count &&
           (block->kind == BLOCK_EMPTY || block->kind == BLOCK_SEAL || block->kind == BLOCK_SPACE));
    return block < tree->blocks.items + tree->blocks.count ? block : NULL;
}

static bool stays_with_next(const DocumentTree *tree, const TreeBlock *block)
{
    const TreeBlock *next = next_block(tree, block);
    const bool leads_in =
        next && block->kind == BLOCK_TEXT && (next->kind == BLOCK_TABLE || next->kind == BLOCK_FORMULA);
    return next &&
           (next->kind == BLOCK_KEEP || leads_in || (next->kind == BLOCK_CAPTION && tree_is_figure(block)) ||
            (next->kind == BLOCK_TEXT && next->paragraphs.count && next->paragraphs.items->kind == TEXT_NOTE));
}

static void add_block(DocxWriter *w, const TreeBlock *block, bool after_figure)
{
    w->keep = stays_with_next(w->tree, block);
    switch (block->kind) {
    case BLOCK_HEADING:
    case BLOCK_TEXT: add_text(w, block); break;
    case BLOCK_CAPTION: add_caption(w, block, after_figure); break;
    case BLOCK_TABLE: docx_add_table(w, block->table); break;
    case BLOCK_FORMULA: docx_add_formula(w, block->formula); break;
    case BLOCK_CHART: docx_add_chart(w, block->chart); break;
    case BLOCK_PICTURE: docx_add_picture(w, &block->picture); break;
    case BLOCK_RULE: add_rule(w); break;
    case BLOCK_CONTENTS: add_contents(w); break;
    case BLOCK_NEW_PAGE:
        w->new_page = block > w->tree->blocks.items;
        w->space = 0;
        break;
    case BLOCK_JOIN: w->space = 0; break;
    case BLOCK_SPACE: w->space = fmax(w->space, block->amount); break;
    case BLOCK_FILL: add_fill(w, (size_t)(block - w->tree->blocks.items) + 1); break;
    case BLOCK_EMPTY:
    case BLOCK_SEAL:
    case BLOCK_COVER:
    case BLOCK_KEEP: break;
    }
}

static bool begins_with_cover(const DocumentTree *tree)
{
    EACH(const TreeBlock, block, tree->blocks)
        if (block->kind == BLOCK_COVER || block->kind == BLOCK_NEW_PAGE)
            return block->kind == BLOCK_COVER;
    return false;
}

static void add_section(DocxWriter *w)
{
    const Theme *theme = &w->tree->theme;
    buffer_format(&w->out,
                  "<w:sectPr><w:headerReference w:type=\"default\" r:id=\"header1\"/>"
                  "<w:headerReference w:type=\"first\" r:id=\"header2\"/>"
                  "<w:footerReference w:type=\"default\" r:id=\"footer1\"/><w:pgSz w:w=\"%ld\" w:h=\"%ld\"/>"
                  "<w:pgMar w:top=\"%ld\" w:right=\"%ld\" w:bottom=\"%ld\" w:left=\"%ld\" w:header=\"%ld\""
                  " w:footer=\"%ld\" w:gutter=\"0\"/>%s</w:sectPr>",
                  docx_twips(theme->page.x), docx_twips(theme->page.y), docx_twips(theme->top),
                  docx_twips(theme->right), docx_twips(theme->bottom), docx_twips(theme->left),
                  docx_twips(theme->top * 0.4), docx_twips(theme->bottom * 0.45),
                  begins_with_cover(w->tree) ? "<w:titlePg/>" : "");
}

void docx_write_body(DocxWriter *w)
{
    buffer_add(&w->out, XML_DECLARATION "<w:document" BODY_NAMESPACES "><w:body>\n");
    bool after_figure = false;
    EACH(const TreeBlock, block, w->tree->blocks) {
        add_block(w, block, after_figure);
        after_figure = tree_is_figure(block) || (after_figure && block->kind == BLOCK_EMPTY);
    }
    if (w->after_table) /* Word needs a paragraph after the last table */
        buffer_add(&w->out, "<w:p><w:pPr><w:pStyle w:val=\"Gap\"/></w:pPr></w:p>");
    add_section(w);
    buffer_add(&w->out, "</w:body></w:document>");
}
