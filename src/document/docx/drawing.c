#include "document/docx/drawing.h"

#include <math.h>
#include <string.h>

long drawing_units(double points)
{
    return lround(points * 12700);
}

void drawing_open_paragraph(DocxWriter *w)
{
    docx_open_paragraph(w, "Figure", w->keep);
    docx_add_space(w, w->tree->theme.text_size * 0.6);
    buffer_add(&w->out, "</w:pPr><w:r>");
}

void drawing_open(DocxWriter *w, Point size, Point overhang, const char *name, const char *content_uri)
{
    const long across = drawing_units(overhang.x), down = drawing_units(overhang.y);
    buffer_format(
        &w->out,
        "<w:drawing><wp:inline distT=\"0\" distB=\"0\" distL=\"0\" distR=\"0\"><wp:extent cx=\"%ld\" cy=\"%ld\"/>"
        "<wp:effectExtent l=\"%ld\" t=\"%ld\" r=\"%ld\" b=\"%ld\"/><wp:docPr id=\"%zu\" name=\"",
        drawing_units(size.x), drawing_units(size.y), across, down, across, down, ++w->shapes);
    docx_add_escaped(&w->out, name, strlen(name));
    buffer_format(&w->out, "\"/><a:graphic><a:graphicData uri=\"%s\">", content_uri);
}

void drawing_close(DocxWriter *w)
{
    buffer_add(&w->out, "</a:graphicData></a:graphic></wp:inline></w:drawing>");
}
