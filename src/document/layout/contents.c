/* The table of contents. */
#include "document/layout/blocks.h"

/* Each entry leaves room for its page number, which is added once the pages are cut. */
void contents_set(Typesetter *setter)
{
    for (size_t i = 0; i < setter->document->headings.count; i++) {
        const Heading *heading = &setter->document->headings.items[i];
        if (!heading->listed)
            continue;
        const Style style = style_of_contents(setter->theme, heading->level);
        const double left = (heading->level - 1) * 2 * style.size, end = setter->width - 2.4 * style.size;
        const Paragraph title = paragraph_make(setter, prose_plain(setter, heading->title, style), style.size,
                                               style.size * 1.65, end - left - style.size);
        typesetter_space(setter, heading->level == 1 ? style.size * 0.45 : 0);
        Strip *strip = typesetter_add_strip(setter, title.height);
        strip->page_number_of = i + 1;
        paragraph_draw(setter, &strip->marks, &title, (Point){left, 0}, title.width, ALIGN_LEFT);
        const double y = title.height - title.leading * 0.34,
                     start = left + title.lines.items[title.lines.count - 1].width + style.size * 0.5;
        marks_add_line(setter->arena, &strip->marks, (Point){end, y}, (Point){start, y},
                       (Paint){NO_COLOUR, setter->theme->rule, 0.6F, 1.2F});
        PUSH(setter->arena, strip->marks,
             (Mark){.kind = MARK_LINK, .area = {.size = {setter->width, title.height}, .heading = i}});
    }
}
