/* Boxes in a row with arrows between them, and a dashed frame round those that are inside a boundary. */
#include "document/chart/chart.h"

#include <math.h>

enum { MOST_ITEMS = 8 };
static const double GAP = 15, INSET = 5, PAD = 4;

typedef struct {
    Paragraph title;
    LIST(Paragraph) items;
    double items_height;
    bool inside;
    Colour colour;
} FlowBox;

static FlowBox measure(Typesetter *setter, const Datum *datum, double width)
{
    FlowBox box = {.inside = datum->value != 0, .colour = datum->colour};
    box.title = chart_label(setter, datum->label, datum->label_style, width - 2 * PAD, 3);
    const Strings lines = text_split(setter->scratch, datum->text, '\n');
    for (size_t i = 0; i < lines.count && i < MOST_ITEMS; i++) {
        if (!*lines.items[i])
            continue;
        const Paragraph item = chart_label(setter, lines.items[i], datum->text_style, width - 2 * PAD, 3);
        box.items_height += item.height + PAD;
        PUSH(setter->scratch, box.items, item);
    }
    return box;
}

static void draw_box(Typesetter *setter, Marks *marks, const FlowBox *box, Rect rect, double head)
{
    marks_add_rect(setter->arena, marks, rect, (Paint){colour_tint(box->colour, 0.08), box->colour, 0.8F, 0});
    marks_add_rect(setter->arena, marks, (Rect){rect.x, rect.y, rect.width, head}, paint_fill(box->colour));
    paragraph_draw(setter, marks, &box->title, (Point){rect.x, rect.y + (head - box->title.height) / 2}, rect.width,
                   ALIGN_CENTER);
    double y = rect.y + head + PAD * 1.5;
    EACH(const Paragraph, item, box->items) {
        paragraph_draw(setter, marks, item, (Point){rect.x, y}, rect.width, ALIGN_CENTER);
        y += item->height + PAD;
    }
}

static void draw_arrow(Typesetter *setter, Marks *marks, Point from)
{
    const Point tip = {from.x + GAP - 1, from.y};
    Steps head = {0};
    steps_add_line(setter->arena, &head, tip, (Point){tip.x - 5.5, tip.y - 3.2});
    steps_add(setter->arena, &head, STEP_LINE, (Point){tip.x - 5.5, tip.y + 3.2});
    steps_add(setter->arena, &head, STEP_CLOSE, tip);
    marks_add_line(setter->arena, marks, (Point){from.x + 1, from.y}, (Point){tip.x - 4, tip.y},
                   paint_stroke(setter->theme->muted, 1.1));
    marks_add_path(setter->arena, marks, head, paint_fill(setter->theme->muted));
}

void chart_flow(Typesetter *setter, const Chart *chart)
{
    const double count = (double)chart->rows.count, margin = chart->in_cell ? 8 : 1;
    const double width = fmin(130, (setter->width - 2 * (INSET + margin) - GAP * (count - 1)) / count);
    const double left = (setter->width - width * count - GAP * (count - 1)) / 2;
    const Paragraph name = chart_label(setter, chart->caption.text, chart->caption.style, width, 2);
    FlowBox *boxes = NEW_ARRAY(setter->scratch, FlowBox, chart->rows.count);
    double head = 0, body = 0;
    for (size_t i = 0; i < chart->rows.count; i++) {
        boxes[i] = measure(setter, &chart->rows.items[i], width);
        head = fmax(head, boxes[i].title.height + 2 * PAD);
        body = fmax(body, boxes[i].items_height + 2 * PAD);
    }
    const double top = margin + name.height + 2 * PAD;
    Strip *strip = typesetter_add_strip(setter, top + head + body + INSET + margin);
    if (chart->in_cell)
        marks_add_rect(setter->arena, &strip->marks, (Rect){0, 0, setter->width, strip->height},
                       paint_stroke(setter->theme->rule, RULE_WIDTH));
    for (size_t i = 0; i < chart->rows.count; i++) {
        const double x = left + (width + GAP) * (double)i;
        draw_box(setter, &strip->marks, &boxes[i], (Rect){x, top, width, head + body}, head);
        if (i + 1 < chart->rows.count)
            draw_arrow(setter, &strip->marks, (Point){x + width, top + head / 2});
        if (!boxes[i].inside || (i && boxes[i - 1].inside))
            continue;
        size_t run = 1;
        while (i + run < chart->rows.count && boxes[i + run].inside)
            run++;
        const Rect outline = {x - INSET, margin, (width + GAP) * (double)run - GAP + 2 * INSET,
                              strip->height - 2 * margin};
        marks_add_rect(setter->arena, &strip->marks, outline,
                       (Paint){NO_COLOUR, setter->theme->accent, 0.9F, 3.5F});
        paragraph_draw(setter, &strip->marks, &name, (Point){x, margin + PAD}, width, ALIGN_LEFT);
    }
}
