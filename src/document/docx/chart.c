/* A chart as one group of shapes, drawn from the same marks as on a page. Each line of its words is a text box. */
#include "document/docx/drawing.h"
#include "document/layout/measures.h"

#include <math.h>

#define GROUP_URI "http://schemas.microsoft.com/office/word/2010/wordprocessingGroup"

static void open_shape(DocxWriter *w, Rect box, bool holds_text)
{
    w->shapes++;
    buffer_format(&w->out,
                  "<wps:wsp><wps:cNvPr id=\"%zu\" name=\"Shape %zu\"/><wps:cNvSpPr%s/><wps:spPr>"
                  "<a:xfrm><a:off x=\"%ld\" y=\"%ld\"/><a:ext cx=\"%ld\" cy=\"%ld\"/></a:xfrm>",
                  w->shapes, w->shapes, holds_text ? " txBox=\"1\"" : "", drawing_units(box.x),
                  drawing_units(box.y), drawing_units(box.width), drawing_units(box.height));
}

static void add_fill(Buffer *out, Colour colour)
{
    if (colour == NO_COLOUR)
        buffer_add(out, "<a:noFill/>");
    else
        buffer_format(out, "<a:solidFill><a:srgbClr val=\"%06X\"/></a:solidFill>", colour);
}

/* Relative to the path's origin. It is never quite flat, since a program scales the path by its sides. */
static Rect bounds_of(const Mark *mark)
{
    Point least = {HUGE_VAL, HUGE_VAL}, most = {-HUGE_VAL, -HUGE_VAL};
    for (const Step *step = mark->path.steps; step < mark->path.steps + mark->path.count; step++) {
        least = (Point){fmin(least.x, step->x), fmin(least.y, step->y)};
        most = (Point){fmax(most.x, step->x), fmax(most.y, step->y)};
    }
    return (Rect){least.x, least.y, fmax(most.x - least.x, 0.05), fmax(most.y - least.y, 0.05)};
}

static void add_steps(Buffer *out, const Mark *mark, Rect bounds)
{
    size_t curve_points = 0;
    for (const Step *step = mark->path.steps; step < mark->path.steps + mark->path.count; step++) {
        const bool curve = step->kind == STEP_CURVE;
        const char *name = curve ? "cubicBezTo" : step->kind == STEP_MOVE ? "moveTo" : "lnTo";
        if (step->kind == STEP_CLOSE) {
            buffer_add(out, "<a:close/>");
            continue;
        }
        if (!curve || curve_points % 3 == 0)
            buffer_format(out, "<a:%s>", name);
        buffer_format(out, "<a:pt x=\"%ld\" y=\"%ld\"/>", drawing_units(step->x - bounds.x),
                      drawing_units(step->y - bounds.y));
        if (!curve || ++curve_points % 3 == 0)
            buffer_format(out, "</a:%s>", name);
    }
}

static void add_path(DocxWriter *w, const Mark *mark)
{
    Buffer *out = &w->out;
    const Rect bounds = bounds_of(mark);
    const Paint *paint = &mark->path.paint;
    open_shape(w, (Rect){mark->at.x + bounds.x, mark->at.y + bounds.y, bounds.width, bounds.height}, false);
    buffer_format(out,
                  "<a:custGeom><a:avLst/><a:gdLst/><a:ahLst/><a:cxnLst/><a:rect l=\"0\" t=\"0\" r=\"r\" b=\"b\"/>"
                  "<a:pathLst><a:path w=\"%ld\" h=\"%ld\">",
                  drawing_units(bounds.width), drawing_units(bounds.height));
    add_steps(out, mark, bounds);
    buffer_add(out, "</a:path></a:pathLst></a:custGeom>");
    add_fill(out, paint->fill);
    buffer_format(out, "<a:ln w=\"%ld\">", drawing_units(paint->width));
    add_fill(out, paint->stroke);
    buffer_add(out, paint->dash > 0 ? "<a:prstDash val=\"dash\"/>" : "");
    buffer_add(out, "</a:ln></wps:spPr><wps:bodyPr/></wps:wsp>\n");
}

/* The box is wider than its line on the side where nothing else is drawn, so that wider letters neither wrap nor
 * run into a bar. */
static void add_line(DocxWriter *w, const DrawnLine *line)
{
    const double spare = line->box.width * 0.3 + 2 * line->box.height, before = line->align == ALIGN_RIGHT ? spare
                                                                                : line->align == ALIGN_CENTER
                                                                                    ? spare / 2
                                                                                    : 0;
    const Style style = {.role = line->span.style.role,
                         .colour = line->span.style.colour,
                         .size = line->span.style.size / w->pages->scale};
    const Style base = docx_table_style(&w->tree->theme);
    open_shape(w, (Rect){line->box.x - before, line->box.y, line->box.width + spare, line->box.height}, true);
    buffer_format(&w->out,
                  "<a:prstGeom prst=\"rect\"><a:avLst/></a:prstGeom><a:noFill/><a:ln><a:noFill/></a:ln></wps:spPr>"
                  "<wps:txbx><w:txbxContent><w:p><w:pPr><w:pStyle w:val=\"TableText\"/>"
                  "<w:spacing w:line=\"%ld\" w:lineRule=\"exact\"/>",
                  docx_twips(line->box.height) - 1);
    docx_add_alignment(w, line->align);
    buffer_add(&w->out, "</w:pPr>");
    docx_add_run(w, (Span){line->span.text, style}, &base);
    buffer_add(&w->out,
               "</w:p></w:txbxContent></wps:txbx><wps:bodyPr wrap=\"square\" lIns=\"0\" tIns=\"0\" rIns=\"0\""
               " bIns=\"0\" anchor=\"ctr\"><a:noAutofit/></wps:bodyPr></wps:wsp>\n");
}

/* A working copy has no QR code, nor the words that explain one. The words under the seal stay. */
static void add_words_beside_code(DocxWriter *w, const Chart *chart)
{
    if (chart->rows.count < 2)
        return;
    const Datum *sealed = &chart->rows.items[1];
    const Style base = docx_table_style(&w->tree->theme);
    docx_open_paragraph(w, "TableText", false);
    w->space = fmax(w->space, base.size);
    docx_add_space(w, 0);
    docx_add_alignment(w, ALIGN_RIGHT);
    buffer_add(&w->out, "</w:pPr>");
    docx_add_run(w, (Span){sealed->text, sealed->text_style}, &base);
    buffer_add(&w->out, "</w:p>\n");
}

/* The group must be as large as the shapes in it, or a program would stretch them. An empty frame sees to that. */
static void add_group(DocxWriter *w, const DrawnChart *drawn)
{
    const long width = drawing_units(drawn->size.x), height = drawing_units(drawn->size.y);
    buffer_format(
        &w->out,
        "<wpg:wgp><wpg:cNvGrpSpPr/><wpg:grpSpPr><a:xfrm><a:off x=\"0\" y=\"0\"/><a:ext cx=\"%ld\" cy=\"%ld\"/>"
        "<a:chOff x=\"0\" y=\"0\"/><a:chExt cx=\"%ld\" cy=\"%ld\"/></a:xfrm></wpg:grpSpPr>\n",
        width, height, width, height);
    open_shape(w, (Rect){0, 0, drawn->size.x, drawn->size.y}, false);
    buffer_add(&w->out, "<a:prstGeom prst=\"rect\"><a:avLst/></a:prstGeom><a:noFill/><a:ln><a:noFill/></a:ln>"
                        "</wps:spPr><wps:bodyPr/></wps:wsp>\n");
    EACH(const Mark, mark, drawn->paths)
        add_path(w, mark);
    EACH(const DrawnLine, line, drawn->lines)
        add_line(w, line);
    buffer_add(&w->out, "</wpg:wgp>");
}

void docx_add_chart(DocxWriter *w, const Chart *chart)
{
    if (chart->kind == CHART_QR) {
        add_words_beside_code(w, chart);
        return;
    }
    const DrawnCharts parts = layout_draw_chart(w->cx, w->setup, w->tree, w->pages->scale, chart);
    EACH(const DrawnChart, part, parts) {
        drawing_open_paragraph(w);
        buffer_add(&w->out, "<mc:AlternateContent><mc:Choice Requires=\"wpg\">");
        drawing_open(w, part->size, (Point){0, 0}, "Chart", GROUP_URI);
        add_group(w, part);
        drawing_close(w);
        buffer_add(&w->out, "</mc:Choice><mc:Fallback/></mc:AlternateContent></w:r></w:p>\n");
    }
}
