/* Runs of text. */
#include "document/docx/writer.h"

#include <math.h>
#include <string.h>

long docx_twips(double points)
{
    return lround(points * 20);
}

void docx_add_escaped(Buffer *out, const char *text, size_t size)
{
    for (const char *end = text + size; text < end && *text;) {
        const uint32_t c = text_next(&text);
        if (c == '<' || c == '>' || c == '&' || c == '"')
            buffer_format(out, "&#%u;", (unsigned)c);
        else
            buffer_add_code_point(out, c < ' ' ? ' ' : c == 0xFFFE || c == 0xFFFF ? 0xFFFD : c);
    }
}

/* Every Chinese Windows has these faces: 宋体 and 黑体, with their usual Western companions. */
static const char *fonts_of(FontRole role)
{
    return role == ROLE_SERIF
               ? " w:ascii=\"Times New Roman\" w:hAnsi=\"Times New Roman\" w:cs=\"Times New Roman\" w:eastAsia=\"SimSun\""
               : " w:ascii=\"Arial\" w:hAnsi=\"Arial\" w:cs=\"Arial\" w:eastAsia=\"SimHei\"";
}

/* Word makes a subscript smaller by itself, so its size is given as that of the text around it. */
static long half_points(const DocxWriter *w, const Style *style)
{
    return lround(2 * w->pages->scale * style->size / (style->rise != 0 ? TREE_SCRIPT_SCALE : 1));
}

/* Quotes and dashes serve both scripts. `chinese` has Word take them from the Chinese face. */
static void add_properties(DocxWriter *w, const Style *style, const Style *base, bool chinese)
{
    Buffer *out = &w->out;
    const bool other_face = !base || (style->role == ROLE_SERIF) != (base->role == ROLE_SERIF);
    if (other_face || chinese)
        buffer_format(out, "<w:rFonts%s%s/>", other_face ? fonts_of(style->role) : "",
                      chinese ? " w:hint=\"eastAsia\"" : "");
    if ((style->role == ROLE_BOLD) != (base && base->role == ROLE_BOLD))
        buffer_add(out, style->role == ROLE_BOLD ? "<w:b/>" : "<w:b w:val=\"0\"/>");
    if (style->slanted)
        buffer_add(out, "<w:i/>");
    if (!base || style->colour != base->colour)
        buffer_format(out, "<w:color w:val=\"%06X\"/>", (unsigned)style->colour);
    if (!base || half_points(w, style) != half_points(w, base))
        buffer_format(out, "<w:sz w:val=\"%ld\"/>", half_points(w, style));
    if (style->rise != 0)
        buffer_format(out, "<w:vertAlign w:val=\"%s\"/>", style->rise > 0 ? "superscript" : "subscript");
}

void docx_add_style(DocxWriter *w, const Style *style, const Style *base)
{
    buffer_add(&w->out, "<w:rPr>");
    add_properties(w, style, base, false);
    buffer_add(&w->out, "</w:rPr>");
}

static bool has_chinese_quotes(const char *text)
{
    bool hanzi = false, quotes = false;
    while (*text) {
        const uint32_t c = text_next(&text);
        hanzi = hanzi || (c >= 0x3400 && c <= 0x9FFF);
        quotes = quotes || (c >= 0x2014 && c <= 0x2026);
    }
    return hanzi && quotes;
}

void docx_add_run(DocxWriter *w, Span span, const Style *base)
{
    Buffer *out = &w->out;
    buffer_add(out, "<w:r><w:rPr>");
    add_properties(w, &span.style, base, has_chinese_quotes(span.text));
    buffer_add(out, "</w:rPr>");
    for (const char *at = span.text; *at;) {
        const size_t size = strcspn(at, "\n");
        buffer_add(out, size ? "<w:t xml:space=\"preserve\">" : "<w:br/>");
        docx_add_escaped(out, at, size);
        buffer_add(out, size ? "</w:t>" : "");
        at += size ? size : 1;
    }
    buffer_add(out, "</w:r>");
}

void docx_add_spans(DocxWriter *w, Spans spans, const Style *base)
{
    EACH(const Span, span, spans)
        docx_add_run(w, *span, base);
}

void docx_add_field(DocxWriter *w, const char *instruction, const char *shown)
{
    buffer_format(&w->out,
                  "<w:r><w:fldChar w:fldCharType=\"begin\"/></w:r>"
                  "<w:r><w:instrText xml:space=\"preserve\"> %s </w:instrText></w:r>"
                  "<w:r><w:fldChar w:fldCharType=\"separate\"/></w:r><w:r><w:t>%s</w:t></w:r>"
                  "<w:r><w:fldChar w:fldCharType=\"end\"/></w:r>",
                  instruction, shown);
}

void docx_add_alignment(DocxWriter *w, Align align)
{
    static const char *const NAMES[] = {
        [ALIGN_LEFT] = "left", [ALIGN_CENTER] = "center", [ALIGN_RIGHT] = "right", [ALIGN_JUSTIFY] = "both"};
    buffer_format(&w->out, "<w:jc w:val=\"%s\"/>", NAMES[align]);
}
