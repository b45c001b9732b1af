/* A paragraph as lines across the text area, with one strip for each. */
#include "document/layout/blocks.h"

#include <math.h>

static Strip *set_lines(Typesetter *setter, Prose prose, const TextFormat *format)
{
    const double size = format->style.size * setter->scale, leading = size * format->leading;
    const double left = size * format->left, pad = format->panel == NO_COLOUR ? 0 : setter->theme->text_size * 0.7,
                 width = setter->width - left - 2 * pad;
    const Lines lines = prose_break(setter, &prose, width, size * format->indent);
    const size_t first = setter->strips.count;
    typesetter_space(setter, size * format->before);
    for (size_t i = 0; i < lines.count; i++) {
        const bool last = i + 1 == lines.count;
        const double above = i ? 0 : pad;
        Strip *strip = typesetter_add_strip(setter, above + leading + (last ? pad : 0));
        if (format->panel != NO_COLOUR) /* a hair taller, or viewers show seams between the lines */
            marks_add_rect(setter->arena, &strip->marks,
                           (Rect){left, 0, width + 2 * pad, strip->height + (last ? 0 : 0.4)},
                           paint_fill(format->panel));
        prose_draw_line(setter, &strip->marks, &prose, &lines.items[i], (Rect){left + pad, above, width, leading},
                        size, format->align);
        strip->keep = format->keep || (!last && (i == 0 || i + 2 == lines.count));
    }
    typesetter_space(setter, size * format->after);
    return setter->strips.items[first];
}

/* The marker is drawn first, as it is read. */
static void add_marker(Typesetter *setter, Strip *strip, const TreeParagraph *item)
{
    const Style style = typesetter_scaled(setter, item->format.style);
    const Paragraph marker =
        paragraph_make(setter, prose_plain(setter, item->marker, style), style.size, strip->height, HUGE_VAL);
    const Marks text = strip->marks;
    strip->marks = (Marks){0};
    paragraph_draw(setter, &strip->marks, &marker, (Point){0, 0},
                   style.size * item->format.left - style.size * 0.45, ALIGN_RIGHT);
    marks_add_all(setter->arena, &strip->marks, &text, (Point){0, 0});
}

/* Whether the paragraph leads into what follows it. */
static bool leads_on(const TreeParagraph *paragraph, const char *text)
{
    const TextKind kind = paragraph->kind;
    return (kind == TEXT_BODY || kind == TEXT_NOTE || kind == TEXT_LEAD || kind == TEXT_RESULT) &&
           (text_ends(text, "：") || text_ends(text, ":"));
}

Strip *paragraph_set(Typesetter *setter, const TreeParagraph *paragraph)
{
    if (paragraph->kind == TEXT_NOTE) { /* it belongs to what stands above it */
        setter->space = fmin(setter->space, paragraph->format.style.size * setter->scale * 0.45);
        typesetter_keep(setter);
    }
    const Prose prose = prose_of_tree(setter, paragraph->spans);
    Strip *first = set_lines(setter, prose, &paragraph->format);
    if (*paragraph->marker)
        add_marker(setter, first, paragraph);
    if (leads_on(paragraph, prose.text))
        typesetter_keep(setter);
    return first;
}
