#include "document/typeset/text_block.h"

TextFormat body_format(const Galley *galley)
{
    const Theme *theme = galley->theme;
    const double apart = theme->indent ? 0.2 : 0.55;
    return (TextFormat){.style = {ROLE_SERIF, theme->text_size, theme->ink, 0, false},
                        .leading = theme->indent ? 1.72 : 1.5,
                        .before = apart,
                        .after = apart,
                        .indent = theme->indent ? 2 * theme->text_size : 0,
                        .align = galley->theme->indent ? ALIGN_JUSTIFY : ALIGN_LEFT,
                        .panel = NO_COLOUR};
}

TextFormat display_format(const Galley *galley, FontRole role, double scale, Colour colour, Align align)
{
    return (TextFormat){.style = {role, galley->theme->text_size * scale, colour, 0, false},
                        .leading = 1.5,
                        .align = align,
                        .panel = NO_COLOUR};
}

Style caption_style(const Galley *galley)
{
    return (Style){.role = ROLE_BOLD, .size = galley->theme->text_size * 0.9, .colour = galley->theme->ink};
}

Strip *text_set_lines(Galley *galley, Prose prose, const TextFormat *format)
{
    const double size = format->style.size, leading = size * format->leading;
    const double pad = format->panel == NO_COLOUR ? 0 : galley->theme->text_size * 0.7,
                 width = galley->width - format->left - 2 * pad;
    const Lines lines = prose_break(galley, &prose, width, format->indent);
    const size_t first = galley->strips.count;
    galley_space(galley, size * format->before);
    for (size_t i = 0; i < lines.count; i++) {
        const bool last = i + 1 == lines.count;
        const double above = i ? 0 : pad;
        Strip *strip = galley_add(galley, above + leading + (last ? pad : 0));
        if (format->panel != NO_COLOUR) /* a hair taller, or viewers show seams between the lines */
            marks_add_rect(galley->arena, &strip->marks,
                           (Rect){format->left, 0, width + 2 * pad, strip->height + (last ? 0 : 0.4)},
                           paint_fill(format->panel));
        prose_draw_line(galley, &strip->marks, &prose, &lines.items[i],
                        (Rect){format->left + pad, above, width, leading}, size, format->align);
        strip->keep = format->keep || (!last && (i == 0 || i + 2 == lines.count));
    }
    galley_space(galley, size * format->after);
    return galley->strips.items[first];
}

Strip *text_set_node(Galley *galley, cmark_node *node, const TextFormat *format)
{
    return text_set_lines(galley, prose_shape(galley, markdown_spans(galley, node, format->style, "")), format);
}
