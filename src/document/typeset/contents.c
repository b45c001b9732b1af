/* The headings of a document, and the table of contents that lists them. */
#include "document/typeset/blocks.h"

bool contents_takes_heading(cmark_node *node)
{
    const int level = cmark_node_get_heading_level(node);
    return level == 2 || level == 3;
}

/* The contents come before the headings that they list. */
void contents_collect(Galley *galley, cmark_node *tree)
{
    EACH_NODE(node, tree) {
        if (!contents_takes_heading(node))
            continue;
        const char *directive =
            cmark_node_previous(node) ? markdown_directive(galley->scratch, cmark_node_previous(node)) : NULL;
        const Heading heading = {.title = markdown_text(galley, node),
                                 .level = cmark_node_get_heading_level(node) - 1,
                                 .listed = !directive || !text_among("unlisted", directive)};
        PUSH(galley->arena, galley->document->headings, heading);
    }
}

/* Each entry leaves room for its page number, which is added once the pages are cut. */
void contents_set(Galley *galley)
{
    for (size_t i = 0; i < galley->document->headings.count; i++) {
        const Heading *heading = &galley->document->headings.items[i];
        if (!heading->listed)
            continue;
        const Style style = {heading->level == 1 ? ROLE_BOLD : ROLE_SERIF, galley->theme->text_size,
                             galley->theme->ink, 0, false};
        const double left = (heading->level - 1) * 2 * style.size, end = galley->width - 2.4 * style.size;
        const Paragraph title = paragraph_make(galley, prose_plain(galley, heading->title, style), style.size,
                                               style.size * 1.65, end - left - style.size);
        galley_space(galley, heading->level == 1 ? style.size * 0.45 : 0);
        Strip *strip = galley_add(galley, title.height);
        strip->page_number_of = i + 1;
        paragraph_draw(galley, &strip->marks, &title, (Point){left, 0}, title.width, ALIGN_LEFT);
        const double y = title.height - title.leading * 0.34,
                     start = left + title.lines.items[title.lines.count - 1].width + style.size * 0.5;
        marks_add_line(galley->arena, &strip->marks, (Point){end, y}, (Point){start, y},
                       (Paint){NO_COLOUR, galley->theme->rule, 0.6F, 1.2F});
        PUSH(galley->arena, strip->marks,
             (Mark){.kind = MARK_LINK, .area = {.size = {galley->width, title.height}, .heading = i}});
    }
}
