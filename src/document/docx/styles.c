/* The named styles. Those that Word knows have its own names, so that its contents and its outline find them. */
#include "document/docx/writer.h"
#include "document/typeset/typesetter.h"

#include <math.h>

static const struct {
    const char *id, *name;
} TEXT_STYLES[TEXT_KIND_COUNT] = {
    [TEXT_TITLE] = {"Title", "Title"},
    [TEXT_CHAPTER] = {"Heading1", "heading 1"},
    [TEXT_SECTION] = {"Heading2", "heading 2"},
    [TEXT_SUBSECTION] = {"Heading3", "heading 3"},
    [TEXT_MINOR_HEADING] = {"Heading4", "heading 4"},
    [TEXT_CAPTION] = {"Caption", "caption"},
    [TEXT_BODY] = {"BodyText", "Body Text"},
    [TEXT_NOTE] = {"Note", "Note"},
    [TEXT_LEAD] = {"Subtitle", "Subtitle"},
    [TEXT_RESULT] = {"Result", "Result"},
    [TEXT_LIST_ITEM] = {"ListParagraph", "List Paragraph"},
    [TEXT_WARNING] = {"Warning", "Warning"},
    [TEXT_CODE] = {"Code", "Code"},
};

/* A heading that the contents leave out must not have a heading's style, or Word would list it. */
const char *docx_style_id(TextKind kind, bool listed)
{
    return listed ? TEXT_STYLES[kind].id : kind == TEXT_CHAPTER ? "UnlistedHeading1" : "UnlistedHeading2";
}

Style docx_table_style(const Theme *theme)
{
    return (Style){.role = ROLE_SANS, .size = theme->table_size, .colour = theme->ink};
}

static void open_style(DocxWriter *w, const char *id, const char *name)
{
    buffer_format(
        &w->out,
        "<w:style w:type=\"paragraph\" w:styleId=\"%s\"><w:name w:val=\"%s\"/><w:basedOn w:val=\"Normal\"/>"
        "%s<w:qFormat/><w:pPr>",
        id, name, text_starts(id, "Heading") ? "<w:next w:val=\"BodyText\"/>" : "");
}

static void close_style(DocxWriter *w, Style style)
{
    buffer_add(&w->out, "</w:pPr>");
    docx_add_style(w, &style, NULL);
    buffer_add(&w->out, "</w:style>\n");
}

/* Borders in the panel's own colour give it its padding. */
static void add_panel(DocxWriter *w, Colour colour)
{
    static const char *const SIDES[] = {"top", "left", "bottom", "right"};
    buffer_add(&w->out, "<w:pBdr>");
    for (size_t i = 0; i < COUNT_OF(SIDES); i++)
        buffer_format(&w->out, "<w:%s w:val=\"single\" w:sz=\"4\" w:space=\"5\" w:color=\"%06X\"/>", SIDES[i],
                      colour);
    buffer_format(&w->out, "</w:pBdr><w:shd w:val=\"clear\" w:color=\"auto\" w:fill=\"%06X\"/>", colour);
}

static void add_text_style(DocxWriter *w, TextKind kind, bool listed)
{
    const TextFormat format = style_of_text(&w->tree->theme, kind);
    const double size = format.style.size * w->pages->scale;
    const char *id = docx_style_id(kind, listed);
    open_style(w, id, listed ? TEXT_STYLES[kind].name : id);
    buffer_add(&w->out, format.keep ? "<w:keepNext/><w:keepLines/>" : "");
    if (format.panel != NO_COLOUR)
        add_panel(w, format.panel);
    buffer_format(&w->out,
                  "<w:spacing w:before=\"%ld\" w:after=\"%ld\" w:line=\"%ld\" w:lineRule=\"exact\"/>"
                  "<w:ind w:firstLine=\"%ld\"/>",
                  docx_twips(size * format.before), docx_twips(size * format.after),
                  docx_twips(size * format.leading), docx_twips(size * format.indent));
    docx_add_alignment(w, format.align);
    if (listed && kind >= TEXT_CHAPTER && kind <= TEXT_MINOR_HEADING)
        buffer_format(&w->out, "<w:outlineLvl w:val=\"%d\"/>", (int)kind - TEXT_CHAPTER);
    close_style(w, format.style);
}

static void add_contents_style(DocxWriter *w, int level)
{
    const Style style = style_of_contents(&w->tree->theme, level);
    open_style(w, level == 1 ? "TOC1" : "TOC2", level == 1 ? "toc 1" : "toc 2");
    buffer_format(&w->out,
                  "<w:tabs><w:tab w:val=\"right\" w:leader=\"dot\" w:pos=\"%ld\"/></w:tabs>"
                  "<w:spacing w:before=\"%ld\" w:line=\"%ld\" w:lineRule=\"exact\"/><w:ind w:left=\"%ld\"/>",
                  docx_twips(theme_text_area(&w->tree->theme).x), docx_twips(level == 1 ? style.size * 0.45 : 0),
                  docx_twips(style.size * 1.65), docx_twips((level - 1) * 2 * style.size));
    close_style(w, style);
}

static void add_page_styles(DocxWriter *w)
{
    const Theme *theme = &w->tree->theme;
    const long width = docx_twips(theme_text_area(theme).x);
    open_style(w, "Header", "header");
    buffer_format(&w->out,
                  "<w:tabs><w:tab w:val=\"center\" w:pos=\"%ld\"/><w:tab w:val=\"right\" w:pos=\"%ld\"/></w:tabs>",
                  width / 2, width);
    close_style(w, style_of_running_text(theme));
    open_style(w, "Footer", "footer");
    docx_add_alignment(w, ALIGN_CENTER);
    close_style(w, style_of_running_text(theme));
}

static void add_block_styles(DocxWriter *w)
{
    const Theme *theme = &w->tree->theme;
    const Style body = style_of_text(theme, TEXT_BODY).style;
    open_style(w, "TableText", "Table Text");
    buffer_format(&w->out, "<w:spacing w:line=\"%ld\" w:lineRule=\"exact\"/>",
                  docx_twips(theme->table_size * w->pages->scale * 1.42));
    close_style(w, docx_table_style(theme));
    open_style(w, "Figure", "Figure");
    buffer_format(&w->out, "<w:spacing w:before=\"%ld\" w:after=\"%ld\"/>", docx_twips(body.size * 0.6),
                  docx_twips(body.size * 0.3));
    docx_add_alignment(w, ALIGN_CENTER);
    close_style(w, body);
    open_style(w, "Formula", "Formula");
    buffer_add(&w->out, "<w:spacing w:before=\"60\" w:after=\"60\"/>");
    close_style(w, body);
    open_style(w, "Gap", "Gap");
    buffer_add(&w->out, "<w:spacing w:line=\"20\" w:lineRule=\"exact\"/>");
    close_style(w, (Style){.size = 2, .colour = theme->ink});
}

static void add_table_styles(DocxWriter *w)
{
    static const char *const RULES[] = {"top", "left", "bottom", "right", "insideH", "insideV"};
    buffer_add(&w->out, "<w:style w:type=\"table\" w:default=\"1\" w:styleId=\"TableNormal\">"
                        "<w:name w:val=\"Normal Table\"/></w:style>"
                        "<w:style w:type=\"table\" w:styleId=\"TableGrid\"><w:name w:val=\"Table Grid\"/>"
                        "<w:basedOn w:val=\"TableNormal\"/><w:tblPr><w:tblBorders>");
    for (size_t i = 0; i < COUNT_OF(RULES); i++)
        buffer_format(&w->out, "<w:%s w:val=\"single\" w:sz=\"%ld\" w:space=\"0\" w:color=\"%06X\"/>", RULES[i],
                      lround(RULE_WIDTH * 8), w->tree->theme.rule);
    buffer_add(&w->out, "</w:tblBorders></w:tblPr></w:style>");
}

void docx_write_styles(DocxWriter *w)
{
    const Style body = style_of_text(&w->tree->theme, TEXT_BODY).style;
    buffer_add(&w->out, XML_DECLARATION "<w:styles" WORD_NAMESPACE "><w:docDefaults><w:rPrDefault>");
    docx_add_style(w, &body, NULL);
    buffer_add(&w->out,
               "</w:rPrDefault><w:pPrDefault/></w:docDefaults>"
               "<w:style w:type=\"paragraph\" w:default=\"1\" w:styleId=\"Normal\"><w:name w:val=\"Normal\"/>"
               "<w:qFormat/><w:pPr><w:widowControl/></w:pPr>"
               "<w:rPr><w:lang w:val=\"en-GB\" w:eastAsia=\"zh-CN\"/></w:rPr></w:style>\n");
    for (TextKind kind = 0; kind < TEXT_KIND_COUNT; kind++)
        add_text_style(w, kind, true);
    add_text_style(w, TEXT_CHAPTER, false);
    add_text_style(w, TEXT_SECTION, false);
    add_contents_style(w, 1);
    add_contents_style(w, 2);
    add_page_styles(w);
    add_block_styles(w);
    add_table_styles(w);
    buffer_add(&w->out, "</w:styles>");
}
